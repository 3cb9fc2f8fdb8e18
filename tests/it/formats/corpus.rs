//! Real vendors' files and EEPROM images.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use ecatctl::{
    Identity,
    esi::{File, Library, Severity},
    sii::{self, Sii},
};

pub fn corpus(path: &str) -> PathBuf {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    env::var_os("ECATCTL_SHARED").map_or_else(beside, PathBuf::from).join("corpus").join(path)
}

fn table(name: &str) -> Vec<Vec<String>> {
    let text = fs::read_to_string(corpus(name)).unwrap();
    text.lines().skip(1).map(|line| line.split('\t').map(str::to_owned).collect()).collect()
}

fn hex(text: &str) -> u64 {
    u64::from_str_radix(text.trim_start_matches("0x"), 16).unwrap()
}

#[test]
#[ignore = "needs the corpus"]
fn every_file_has_its_expected_devices_and_each_an_image() {
    for row in table("expected-devices.tsv") {
        let loaded = File::load(&corpus(&row[0]));
        if row[0].ends_with("EL3064-140000.xml") {
            assert!(loaded.unwrap_err().message.ends_with(":28: the tag <Info> is malformed"));
            continue;
        }
        let file = loaded.unwrap();
        assert_eq!(file.devices.len().to_string(), row[1], "{}", row[0]);
        let Some(first) = file.devices.first().map(|device| device.identity) else { continue };
        // One vendor id has 37 bits, of which an EEPROM holds the low 32.
        let cut = hex(&row[2]) > u32::MAX.into();
        assert_eq!(file.warnings.iter().any(|warning| warning.contains("vendor's Id")), cut);
        assert_eq!(
            [first.vendor_id, first.product_code, first.revision],
            [2, 3, 4].map(|column| hex(&row[column]) as u32),
            "{}",
            row[0]
        );
        for device in &file.devices {
            let built = Sii::parse(&device.to_sii().unwrap());
            assert_eq!(built.identity, device.identity);
            assert_eq!(built.layout.mailbox, device.layout.mailbox, "{}", device.name());
            let rewritten = super::device(&device.to_xml());
            assert!(rewritten.layout == device.layout, "{}", device.name());
            assert_eq!(rewritten.eeprom, device.eeprom, "{}", device.name());
            for (new, old) in rewritten.dictionary.fields().iter().zip(device.dictionary.fields()) {
                assert_eq!(*new, old, "{}", device.name());
            }
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn every_image_parses_and_every_sound_one_emits_byte_for_byte() {
    let damaged = [
        ("akd-null-strings.bin", "cut short"),
        ("issue-286-near-blank.bin", "checksum"),
        ("odot-cn8033-header-only.bin", "cut short"),
    ];
    for entry in fs::read_dir(corpus("sii")).unwrap().map(Result::unwrap) {
        let (name, bytes) = (entry.file_name(), fs::read(entry.path()).unwrap());
        let parsed = Sii::parse(&bytes);
        match damaged.iter().find(|row| row.0 == name) {
            Some((_, fault)) => assert!(parsed.warnings[0].contains(fault), "{name:?}"),
            None => assert!(parsed.warnings.is_empty(), "{name:?}: {:?}", parsed.warnings),
        }
        let needed = sii::needed_len(&bytes).min(bytes.len());
        assert_eq!(Sii::parse(&bytes[..needed]).categories, parsed.categories, "{name:?}");
        if parsed.warnings.is_empty() {
            assert_eq!(parsed.emit().unwrap(), bytes, "{name:?}");
            // Encoded afresh from its values alone, it says the same.
            let mut values = parsed.clone();
            values.categories.clear();
            assert_eq!(Sii::parse(&values.emit().unwrap()).layout, parsed.layout, "{name:?}");
        }
    }
}

/// Where a real image differs from its ESI, and why.
const DIFFERENCES: &[(&str, &[&str], &str)] = &[
    ("el2262", &["dc"], "the chip holds 4 of the ESI's many oversampling modes"),
    ("akd", &["config", "boot", "protocols", "pdos", "dc"], "the XML is an export of one setup"),
    ("barkour", &["config", "boot", "protocols", "pdos"], "the XML has no Eeprom or Mailbox"),
    ("somanet-cia402", &["dc"], "the image has other factors and AssignActivate than the XML"),
    ("ax58100-evb-dio", &["op_only", "pdos", "dc"], "the image has no OpOnly, PDOs or DC modes"),
    ("easycat-ds402", &["dc"], "a mode without CycleTimeSync0 has factor 0; dumps have 1"),
    ("easycat-3dworks", &["dc"], "a mode without CycleTimeSync0 has factor 0; dumps have 1"),
    ("easycat-blinkled", &["mailbox", "dc"], "the image has a mailbox and modes; the XML none"),
    ("soes-am335x", &["pdos"], "the image has no PDOs"),
    ("soes-rtl-ato", &["dc"], "the image has no DC modes"),
    ("stmbl-ax58100", &["pdos", "dc"], "the image has no PDOs or DC modes"),
    ("lan9252-spi-demo", &["pdos"], "the image has no PDOs"),
    ("easercat-3000", &["pdos", "dc"], "the image has no PDOs or DC modes"),
    ("wandercraft-foot", &["pdos"], "the image's entries have other indexes than the XML's"),
    ("march-pdbm4", &["protocols", "pdos"], "the image omits CoE, and has other entries"),
];

/// The parts of an image that decide whether a device works, each as text.
fn essentials(sii: &Sii) -> [(&'static str, String); 9] {
    let layout = &sii.layout;
    let mut config = sii.config;
    config[8..10].fill(0);
    let sms = || layout.sync_managers.iter();
    let settings = sms().map(|s| (s.kind, s.start, s.len, s.control, s.enable, s.is_virtual));
    let pdos = layout.pdos().map(|pdo| {
        (pdo.index, pdo.sm, Vec::from_iter(pdo.entries.iter().map(|e| (e.object, e.bits))))
    });
    let modes = layout.dc_modes.iter().map(|m| {
        let sync0 = (m.sync0_cycle, m.sync0_factor, m.sync0_shift);
        (m.assign_activate, sync0, m.sync1_factor, m.sync1_shift)
    });
    [
        ("config", format!("{config:?}")),
        ("identity", format!("{:?}", Identity { serial: 0, ..sii.identity })),
        ("mailbox", format!("{:?}", layout.mailbox)),
        ("boot", format!("{:?}", layout.boot_mailbox)),
        ("protocols", format!("{:?}", layout.protocols)),
        ("sync managers", format!("{:?}", Vec::from_iter(settings))),
        ("op_only", format!("{:?}", Vec::from_iter(sms().map(|sm| sm.op_only)))),
        ("pdos", format!("{:?}", Vec::from_iter(pdos))),
        ("dc", format!("{:?}", Vec::from_iter(modes))),
    ]
}

#[test]
#[ignore = "needs the corpus"]
fn built_images_match_real_ones() {
    for row in table("pairs.tsv") {
        let real = Sii::parse(&fs::read(corpus(&row[0])).unwrap());
        let device = Library::open(&[corpus(&row[1])]).unwrap().find(&real.identity).unwrap();
        let built = Sii::parse(&device.to_sii().unwrap());
        assert!(built.checksum_ok);
        let pairs = essentials(&real).into_iter().zip(essentials(&built));
        let differing: Vec<_> = pairs.filter(|(a, b)| a != b).map(|(a, _)| a.0).collect();
        let known = DIFFERENCES.iter().find(|known| row[0] == format!("sii/{}.bin", known.0));
        assert_eq!(differing, known.map_or(&[][..], |known| known.1), "{}", row[0]);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn references_and_raw_categories_of_real_files_are_followed() {
    let first = |path| File::load(&corpus(path)).unwrap().devices.remove(0);
    let coupler = first("esi/weidmueller/Weidmueller_UR20_FBC.xml");
    assert!(coupler.modules.iter().any(|module| module.type_name == "UR20-4AO-UI-16"));
    let board = Sii::parse(&first("esi/trinamic/TMC8462-BOB_GPIO.xml").to_sii().unwrap());
    assert_eq!((board.categories[0].kind, board.categories[0].data.len()), (1, 2 * 0x2F));
}

#[test]
#[ignore = "needs the corpus"]
fn shipping_devices_pass_the_check() {
    let files = File::load_each(&corpus("esi")).unwrap().flatten();
    let devices = files.flat_map(|file| file.devices);
    let problems = devices.flat_map(|device| device.check());
    let errors: Vec<_> = problems.filter(|it| it.severity == Severity::Error).collect();
    // One file maps 641 bytes to an SM2 whose StartAddress leaves room for a single buffer.
    assert_eq!(errors.len(), 1, "{errors:?}");
    assert!(errors[0].message.starts_with("SM2 (0x1100 to 0x1882) and SM3"));
}
