//! Writes that a78e28e left cut short are finished or undone, by what is then on the chips.
//!
//! `eeprom/record.sh` beside the data tells how the chips and their backups came to be.

use std::{fs, path::Path};

use ecatctl::{
    ops::{Call, Session, Target},
    sii::Sii,
    sim::Bench,
};
use serde_json::{Value, json};

use super::{ROOT, files_of};
use crate::support::Workspace;

struct Boards {
    folder: Workspace,
    bench: Bench,
}

impl Boards {
    fn of(bench: &str) -> Self {
        let folder = files_of(&Path::new(ROOT).join("a78e28e"));
        let bench = Bench::open(folder.path(&format!("eeprom/{bench}")).to_str().unwrap()).unwrap();
        Self { folder, bench }
    }

    fn run(&self, operation: &str, mut request: Value) -> Value {
        let backups = self.folder.path("eeprom/backups");
        request["options"] = json!({"confirm": "yes", "backup_dir": backups});
        let session = Session::open(Target::Bench(self.bench.clone())).unwrap();
        session.run_json(operation, request, &Call::default()).unwrap()
    }

    fn write(&self, image: &str, mut request: Value) -> Value {
        request["image"] = json!({"path": self.folder.path(&format!("eeprom/{image}"))});
        self.run("sii.write", request)
    }

    fn file(&self, name: &str) -> Vec<u8> {
        fs::read(self.folder.path(&format!("eeprom/{name}"))).unwrap()
    }

    fn chip(&self, device: usize) -> Vec<u8> {
        self.bench.eeprom(device).unwrap()
    }

    fn serials(&self) -> Vec<u32> {
        let serial = |device| Sii::parse(&self.chip(device)).identity.serial;
        (0..self.bench.devices().len()).map(serial).collect()
    }
}

#[test]
fn an_update_that_was_cut_twice_is_finished_with_its_alias_and_serial() {
    let boards = Boards::of("update.toml");
    assert_ne!(boards.chip(0), boards.file("update-finished.bin"));
    assert_eq!(boards.write("mark3.bin", json!({}))["devices"][0]["resumed"], true);
    assert_eq!(boards.chip(0), boards.file("update-finished.bin"));
    assert_eq!((Sii::parse(&boards.chip(0)).alias, boards.serials()), (7, vec![70000]));
}

#[test]
fn an_update_that_was_cut_twice_is_undone_to_before_the_first_cut() {
    let boards = Boards::of("update.toml");
    assert_ne!(boards.chip(0), boards.file("update-before.bin"));
    boards.run("sii.restore", json!({}));
    assert_eq!(boards.chip(0), boards.file("update-before.bin"));
}

#[test]
fn a_first_write_that_was_cut_or_finished_is_undone() {
    let boards = Boards::of("batch.toml");
    for device in [1, 0] {
        assert!(boards.chip(device).iter().any(|&byte| byte != 0xFF));
        boards.run("sii.restore", json!({"device": {"position": device}}));
        assert!(boards.chip(device).iter().all(|&byte| byte == 0xFF));
    }
}

#[test]
fn a_batch_that_was_cut_goes_on_with_its_numbers_and_keeps_its_records() {
    let (boards, before) = (Boards::of("batch.toml"), Boards::of("batch.toml"));
    boards.write("mark1.bin", json!({"all": true, "serial": 1000}));
    assert_eq!(boards.serials(), [1000, 1001, 1002]);
    assert_eq!(boards.chip(1), boards.file("batch-1-finished.bin"));
    let log = "backups/serials.csv";
    let added = boards.file(log).strip_prefix(&before.file(log)[..]).unwrap().to_vec();
    assert!(String::from_utf8(added).unwrap().contains(",2,0x00001234,0x00000042,1002,written,"));
    let stored = super::entries(&before.folder.path("eeprom/backups"));
    for backup in stored.iter().filter(|path| path.extension().unwrap() == "bin") {
        let name = format!("backups/{}", backup.file_name().unwrap().display());
        assert_eq!(boards.file(&name), before.file(&name), "{name}");
    }
}
