//! Bench files, good and bad.

use ecatctl::{
    AlState, ErrorKind,
    sii::Sii,
    sim::{AxisFault, Bench, Fault},
};

use crate::support::{Workspace, assert_mentions};

const STORAGE: &str = include_str!("../../peers/storage.xml");

fn open(workspace: &Workspace) -> ecatctl::Result<Bench> {
    Bench::open(workspace.path("bench.toml").to_str().unwrap())
}

#[test]
fn every_built_in_bench_opens_with_its_devices_in_init() {
    for name in Bench::built_in_names() {
        let devices = Bench::open(name).unwrap().devices();
        assert!(!devices.is_empty(), "{name}");
        assert!(devices.iter().all(|device| device.state == AlState::Init), "{name}");
    }
    assert!(Bench::open("TMCM-3213").unwrap().machine_file().is_some());
    assert_mentions(Bench::open("tmcm").unwrap_err(), &["no bench `tmcm`", "tmcm3213, "]);
    assert_mentions(Bench::open("none.toml").unwrap_err(), &["cannot read none.toml"]);
}

#[test]
fn copies_count_their_aliases_serial_numbers_and_axes_up() {
    let text = "version = 1\n[[device]]\nkind = 'tmcm3213'\ncount = 3\neeprom = { alias = 7, serial = 100 }";
    let bench = Bench::from_toml(text).unwrap();
    let last = Sii::parse(&bench.eeprom(2).unwrap());
    assert_eq!((last.alias, last.identity.serial, last.checksum_ok), (9, 102, true));

    bench.inject(Fault::Axis { axis: 7, fault: AxisFault::Slip(500) }).unwrap();
    let positions: Vec<_> = bench.axes().iter().map(|axis| axis.position).collect();
    assert_eq!(positions, [0, 0, 0, 0, 0, 0, 0, 500, 0]);
    let beyond = bench.inject(Fault::Axis { axis: 9, fault: AxisFault::Block });
    assert_mentions(beyond.unwrap_err(), &["no axis 9", "has 9"]);
    assert_mentions(bench.inject(Fault::Unplug { device: 3 }).unwrap_err(), &["no device 3"]);
}

#[test]
fn paths_start_at_the_bench_file_however_that_was_saved() {
    let image = Bench::open("tmcm3213").unwrap().eeprom(0).unwrap();
    let text = "version = 1\r\nmachine = 'm.toml'\r\n[[device]]\r\nesi = 's.xml'\r\n[[device]]\r\neeprom.image = 'i.bin'\r\n";
    let utf_16 = format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.into(), format!("\u{FEFF}{text}").into_bytes(), utf_16] {
        let workspace = Workspace::new();
        workspace.write("s.xml", STORAGE).write("i.bin", &image).write("m.toml", "version = 1");
        let bench = open(workspace.write("bench.toml", bytes)).unwrap();
        assert_eq!(Sii::parse(&bench.eeprom(0).unwrap()).name(), Some("Storage"));
        assert_eq!(bench.eeprom(1).unwrap(), image);
        assert_eq!(bench.machine_file().as_deref(), Some("version = 1"));
    }
}

#[test]
fn a_wrong_bench_file_is_refused_with_line_and_cause() {
    let workspace = Workspace::new();
    workspace.write("s.xml", STORAGE);
    let refusal = |text: &str| {
        let error = open(workspace.write("bench.toml", text)).unwrap_err();
        assert_eq!(error.kind, ErrorKind::File, "{error}");
        error
    };
    assert_mentions(refusal("version = 2\nnew = 1"), &["version 2"]);
    assert_mentions(refusal("version = 1"), &["no device"]);
    let first = "version = 1\n[[device]]\nkind = 'tmcm3213'\n";
    assert_mentions(refusal(&format!("{first}cable.from_port = 1")), &["from the master"]);
    for (keys, parts) in [
        ("", &[":4: device 1", "`kind`"][..]),
        ("knd = 'tmcm3213'", &[":5:", "did you mean `kind`"]),
        ("esi = 's.xml'\ntype = 'Storge'", &["\"Storge\"", "such as Storage"]),
        ("esi = 'none.xml'", &["cannot read", "none.xml"]),
        ("esi = 's.xml'\nkind = 'tmcm3213'", &["not both"]),
        ("esi = 's.xml'\ncount = 0", &["`count` is 0"]),
        ("esi = 's.xml'\ncount = 4096", &["at most 4096"]),
        ("esi = 's.xml'\ncrystal_ppm = nan", &["`crystal_ppm` is NaN"]),
        ("esi = 's.xml'\ncable.from_device = 1", &["`from_device` is 1"]),
        ("esi = 's.xml'\ncable.from_port = 0", &["port 0 of device 0 already"]),
        ("esi = 's.xml'\ncable.to_port = 4", &["`to_port` is 4"]),
        ("esi = 's.xml'\ncable.length_m = -1", &["`length_m` is -1"]),
        ("esi = 's.xml'\ncontroller.model = 'z80'", &["\"z80\"", "et1100"]),
        ("esi = 's.xml'\ncontroller.fmmus = 17", &["`fmmus` is 17"]),
        ("esi = 's.xml'\ncontroller.clock_bits = 16", &["`clock_bits` is 16"]),
        ("esi = 's.xml'\neeprom.bytes = 2", &["`bytes` is 2"]),
        ("kind = 'tmcm3213'\n[[device.drive.axis]]\nload = 2.0", &["device 1", "load"]),
    ] {
        assert_mentions(refusal(&format!("{first}[[device]]\n{keys}")), parts);
    }
}
