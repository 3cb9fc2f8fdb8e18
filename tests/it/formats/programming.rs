//! Writing EEPROMs on the bench: what is kept, what is refused, and what survives a cut.

use std::fs;

use ecatctl::{
    ErrorKind, Result,
    ops::{
        Session, Target,
        sii::{Confirmation, RestoreSii, SetAlias, WriteOptions, WriteReport, WriteSii},
    },
    sii::Sii,
    sim::{Bench, EepromFault, Fault},
};

use super::{device, edited};
use crate::support::{Workspace, assert_mentions};

const BLANK: &str = "eeprom = { erased = true, bytes = 512 }";
const IN_USE: &str = "eeprom = { alias = 7, serial = 70000 }";

/// Boards with chips of 512 bytes, `old.xml` that describes them, and `new.xml` to write.
struct Rig {
    files: Workspace,
    bench: Bench,
}

impl Rig {
    fn new(boards: &[&str]) -> Self {
        let (files, old) = (Workspace::new(), edited(">2048<", ">512<"));
        let new = old.replace("#x00020001", "#x00030001").replace(">Drive<", ">Drive, mark 3<");
        files.write("old.xml", old).write("new.xml", new);
        let tables = boards.iter().map(|board| format!("[[device]]\nesi = \"old.xml\"\n{board}\n"));
        files.write("bench.toml", format!("version = 1\n{}", String::from_iter(tables)));
        let bench = Bench::open(files.path("bench.toml").to_str().unwrap()).unwrap();
        Self { files, bench }
    }

    fn edit(&self, from: &str, to: &str) {
        let text = fs::read_to_string(self.files.path("new.xml")).unwrap();
        assert!(text.contains(from));
        self.files.write("new.xml", text.replace(from, to));
    }

    fn options(&self) -> WriteOptions {
        let mut options = WriteOptions::default();
        (options.confirm, options.backup_dir) =
            (Confirmation::Yes, Some(self.files.path("backups")));
        options
    }

    fn session(&self) -> Session {
        Session::open(Target::Bench(self.bench.clone())).unwrap()
    }

    fn write(&self, change: impl FnOnce(&mut WriteSii)) -> Result<WriteReport> {
        let mut request = WriteSii::default();
        (request.image, request.options) = (self.files.path("new.xml").into(), self.options());
        change(&mut request);
        self.session().run(request)
    }

    fn restore(&self, file: Option<&str>) -> Result<WriteReport> {
        let mut request = RestoreSii::default();
        (request.file, request.options) = (file.map(|name| self.files.path(name)), self.options());
        self.session().run(request)
    }

    fn alias(&self, alias: u16) -> Result<WriteReport> {
        let mut request = SetAlias::default();
        (request.alias, request.options) = (alias, self.options());
        self.session().run(request)
    }

    fn fault(&self, device: usize, fault: EepromFault) {
        self.bench.inject(Fault::Eeprom { device, fault }).unwrap();
    }

    /// Lets `write` fail after so many words, and brings the power back.
    fn cut(&self, words: usize, write: impl FnOnce() -> Result<WriteReport>) {
        self.fault(0, EepromFault::FailsAfterWords(words as u32));
        assert_mentions(write().unwrap_err(), &["the old content of device 0 is in"]);
        self.bench.inject(Fault::PowerCycle { device: 0 }).unwrap();
    }

    fn chip(&self) -> Vec<u8> {
        self.bench.eeprom(0).unwrap()
    }

    fn ids(&self, device: usize) -> (u16, u32) {
        let sii = Sii::parse(&self.bench.eeprom(device).unwrap());
        assert_eq!(sii.warnings, [""; 0]);
        (sii.alias, sii.identity.serial)
    }

    fn backups(&self) -> Vec<Vec<u8>> {
        let entries = fs::read_dir(self.files.path("backups")).unwrap();
        let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
        paths.retain(|path| path.extension().unwrap() == "bin");
        paths.sort();
        paths.iter().map(|path| fs::read(path).unwrap()).collect()
    }
}

/// Cuts a write after each `stride` words from its end. Each cut is once finished and once undone.
fn cut_everywhere(board: &str, stride: usize, prepare: fn(&Rig), change: fn(&mut WriteSii)) {
    let fresh = || {
        let rig = Rig::new(&[board]);
        prepare(&rig);
        rig
    };
    let whole = fresh();
    let old = whole.chip();
    let words = whole.write(change).unwrap().devices[0].words;
    assert_eq!(whole.ids(0), (7, 70000));
    let rig = fresh();
    for cut in (1..=words).rev().step_by(stride) {
        rig.cut(cut, || rig.write(change));
        let report = rig.write(change).unwrap();
        assert_eq!((report.devices[0].words, rig.chip()), (words - cut, whole.chip()), "{cut}");
        assert_eq!(rig.backups(), std::slice::from_ref(&old), "{cut}");
        rig.restore(None).unwrap();

        rig.cut(cut, || rig.write(change));
        rig.restore(None).unwrap();
        assert_eq!(rig.chip(), old, "{cut}");
        fs::remove_dir_all(rig.files.path("backups")).unwrap();
    }
}

fn cut_a_first_write(stride: usize) {
    // A chip of 256 bytes keeps the number of cuts small; its header is as long as any.
    let shrink = |rig: &Rig| {
        rig.edit(">512<", ">256<");
        rig.edit("<Dc>", "<!--");
        rig.edit("</Dc>", "-->");
    };
    let ids = |write: &mut WriteSii| (write.serial, write.alias) = (Some(70000), Some(7));
    cut_everywhere("eeprom = { erased = true, bytes = 256 }", stride, shrink, ids);
}

#[test]
fn a_first_write_that_is_cut_is_finished_or_undone() {
    cut_a_first_write(11);
}

#[test]
#[ignore = "takes half a minute"]
fn a_first_write_cut_at_any_word_is_finished_or_undone() {
    cut_a_first_write(1);
}

#[test]
fn a_rewrite_cut_at_any_word_keeps_alias_and_serial() {
    let another_product = |rig: &Rig| {
        rig.edit("Drive, mark 3", "Drove");
        rig.edit("ProductCode=\"#x42\"", "ProductCode=\"#x10043\"");
        rig.edit("0401000000000F", "050E03440A00");
    };
    cut_everywhere(IN_USE, 1, another_product, |write| write.options.force = true);
}

#[test]
fn a_cut_write_can_be_replaced_by_another_and_a_cut_restore_finished() {
    let rig = Rig::new(&[IN_USE]);
    let old = rig.chip();
    rig.cut(9, || rig.write(|_| ()));
    rig.edit("mark 3", "the fourth");
    rig.cut(20, || rig.write(|_| ()));
    assert!(rig.write(|_| ()).unwrap().devices[0].resumed);
    assert_eq!(rig.ids(0), (7, 70000));
    rig.cut(5, || rig.restore(None));
    rig.restore(None).unwrap();
    assert_eq!((rig.chip(), &rig.backups()[0]), (old.clone(), &old));
    assert_eq!(rig.restore(None).unwrap().devices[0].words, 0);
}

#[test]
fn an_alias_comes_with_its_checksum_even_after_a_cut() {
    let rig = Rig::new(&[IN_USE]);
    rig.cut(1, || rig.alias(1001));
    assert!(!Sii::parse(&rig.chip()).checksum_ok);
    let report = rig.alias(1001).unwrap().devices.remove(0);
    assert_eq!((report.words, report.power_cycle, rig.ids(0)), (1, true, (1001, 70000)));
    assert_mentions(Rig::new(&[BLANK]).alias(1).unwrap_err(), &["blank"]);
}

#[test]
fn nothing_is_written_without_confirmation_of_the_very_plan() {
    let rig = Rig::new(&[IN_USE]);
    let old = rig.chip();
    let plan = rig.write(|write| write.options.confirm = Confirmation::No).unwrap();
    let changed: Vec<_> = plan.devices[0].changes.iter().map(|change| &change.field).collect();
    assert_eq!(changed, ["revision", "name"]);
    assert!(!plan.written && !plan.devices[0].power_cycle);
    rig.edit("mark 3", "mark 4");
    let error = rig.write(|write| write.options.confirm = Confirmation::Plan(plan.plan));
    assert_mentions(error.unwrap_err(), &["has changed since"]);
    assert_eq!((rig.chip(), rig.backups().len()), (old, 0));
}

#[test]
fn dangerous_images_need_force() {
    for (from, to, reason) in [
        ("#x42", "#x43", "another product"),
        ("0401000000000F", "05", "changes the PDI configuration"),
        ("<CatNo>1<", "<CatNo>2048<", "drops or moves category 1"),
        ("</Eeprom>", "</Eeprom><VendorSpecific><AssumedLayout/></VendorSpecific>", "assumed"),
    ] {
        let rig = Rig::new(&[IN_USE]);
        let old = rig.chip();
        rig.edit(from, to);
        assert_mentions(rig.write(|_| ()).unwrap_err(), &[reason, "--force"]);
        assert_eq!(rig.chip(), old);
        let forced = rig.write(|write| write.options.force = true).unwrap();
        assert_mentions(&forced.devices[0].warnings[0], &[reason]);
    }
}

#[test]
fn a_bad_checksum_or_too_large_an_image_is_refused_even_by_force() {
    let image = device(&edited(">2048<", ">512<")).to_sii().unwrap();
    let (mut bad, mut long) = (image.clone(), image);
    bad[14] ^= 1;
    long.resize(1024, 0xFF);
    for (image, size, reason) in [
        (&bad, None, "checksum"),
        (&long, None, "1024 bytes and its EEPROM 512"),
        (&long, Some(1024), "1024 bytes and its EEPROM 512"),
    ] {
        let rig = Rig::new(&[IN_USE]);
        let old = rig.chip();
        rig.files.write("image", image);
        let refused = rig.write(|write| {
            write.image = rig.files.path("image").into();
            (write.options.force, write.options.eeprom_size) = (true, size);
        });
        assert_mentions(refused.unwrap_err(), &[reason]);
        assert_eq!(rig.chip(), old);
    }
}

#[test]
fn a_blank_chip_that_is_smaller_than_its_esi_says_stays_blank() {
    let rig = Rig::new(&["eeprom = { erased = true, bytes = 256 }"]);
    assert_mentions(rig.write(|_| ()).unwrap_err(), &["no more than 256 bytes"]);
    assert_eq!(rig.chip()[..128], [0xFF; 128]);
}

#[test]
fn write_protection_is_named_and_lost_frames_are_not_noticed() {
    let rig = Rig::new(&[IN_USE]);
    rig.fault(0, EepromFault::WriteProtected);
    let error = rig.write(|_| ()).unwrap_err();
    assert_eq!(error.kind, ErrorKind::Refused);
    assert_mentions(error, &["write-protected", "WP"]);
    rig.fault(0, EepromFault::None);
    rig.bench.inject(Fault::BadCable { device: 0, every: 7 }).unwrap();
    rig.write(|_| ()).unwrap();
    assert_eq!(Sii::parse(&rig.chip()).general.name, "Drive, mark 3");
    assert_eq!(rig.backups().len(), 1);
}

#[test]
fn ids_come_from_the_image_only_on_request() {
    let rig = Rig::new(&[IN_USE]);
    rig.write(|write| write.serial = Some(5)).unwrap();
    assert_eq!(rig.ids(0), (7, 5));
    rig.write(|write| write.ids_from_image = true).unwrap();
    assert_eq!(rig.ids(0), (0, 0));
}

#[test]
fn a_named_backup_is_restored_exactly_but_not_onto_another_product() {
    let rig = Rig::new(&[IN_USE]);
    let old = rig.chip();
    rig.files.write("saved.bin", &old);
    assert_mentions(rig.restore(None).unwrap_err(), &["no backup"]);
    rig.write(|write| write.serial = Some(5)).unwrap();
    rig.alias(9).unwrap();
    rig.restore(Some("saved.bin")).unwrap();
    assert_eq!(rig.chip(), old);
    rig.files.write("other.bin", device(&edited("#x42", "#x43")).to_sii().unwrap());
    assert_mentions(rig.restore(Some("other.bin")).unwrap_err(), &["another product"]);
}

#[test]
fn a_batch_gives_no_serial_number_twice() {
    let mut rig = Rig::new(&[BLANK, BLANK, IN_USE]);
    let batch = |write: &mut WriteSii| (write.all, write.serial) = (true, Some(100));
    let words = rig.write(|write| {
        batch(write);
        write.options.confirm = Confirmation::No;
    });
    // The cut comes between the two words of the serial number.
    rig.cut(words.unwrap().devices[0].words - 9, || rig.write(batch));
    assert_eq!([rig.ids(1), rig.ids(2)], [(0, 101), (7, 70000)]);
    let rerun = rig.write(batch).unwrap();
    assert_eq!(Vec::from_iter(rerun.devices.iter().map(|device| device.words)), [9, 0, 0]);
    assert_eq!(rig.ids(0), (0, 100));

    let next = "[[device]]\nkind = \"tmcm3213\"\n[[device]]\nesi = \"old.xml\"\ncount = 2\n";
    rig.files.write("next.toml", format!("version = 1\n{next}{BLANK}"));
    rig.bench = Bench::open(rig.files.path("next.toml").to_str().unwrap()).unwrap();
    let neighbour = rig.chip();
    assert_mentions(rig.write(|_| ()).unwrap_err(), &["2 devices have a blank EEPROM"]);
    rig.write(batch).unwrap();
    assert_eq!([rig.ids(1), rig.ids(2)], [(0, 102), (0, 103)]);
    assert_eq!(rig.chip(), neighbour);
    let log = fs::read_to_string(rig.files.path("backups/serials.csv")).unwrap();
    assert_eq!(log.matches(",written,").count(), 4);
    assert_mentions(log, &[",0,0x00001234,0x00000042,100,failed,0001-pos0-blank.bin"]);
}
