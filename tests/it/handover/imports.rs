//! Other tools' files, as they are saved and as they are damaged.

use ecatctl::ops::import::Import;

use super::*;

const STARTUP: &str = "<EtherCATMailbox><CoE><InitCmds>
<InitCmd CompleteAccess='1'><Transition>PS</Transition><Ccs>1</Ccs><Index>7187</Index><SubIndex>0</SubIndex><Data>0100011A</Data></InitCmd>
<InitCmd><Transition>PS</Transition><Comment>Fenster
größer</Comment><Ccs>1</Ccs><Index>#x6065</Index><SubIndex>0</SubIndex><Data>01000000</Data></InitCmd>
<InitCmd><Transition>SO</Transition><Ccs>1</Ccs><Index>#x6065</Index><SubIndex>0</SubIndex><Data>09030000</Data></InitCmd>
<InitCmd><Transition>OS</Transition><Ccs>1</Ccs><Index>#x6067</Index><SubIndex>0</SubIndex><Data>01000000</Data></InitCmd>
<InitCmd><Transition>PS</Transition><Ccs>1</Ccs><Index>#x6068</Index><SubIndex>0</SubIndex><Data>0100</Data><Disabled>true</Disabled></InitCmd>
</InitCmds></CoE></EtherCATMailbox>";
const LCEC: &str = r#"<masters><master idx="0" appTimePeriod="2000000" refClockSyncCycles="5">
<slave idx="0" type="generic" vid="0EC47C71" pid="00000100"/>
<slave idx="1" type="generic" vid="0EC47C71" pid="00000402" configPdos="true" name="A">
<dcConf assignActivate="300" sync0Cycle="*1" sync0Shift="0"/>
<sdoConfig idx="6065" subIdx="0"><sdoDataRaw data="09 03 00 00"/></sdoConfig>
<syncManager idx="2" dir="out"><pdo idx="1600">
<pdoEntry idx="6040" subIdx="00" bitLen="16" halPin="control" halType="u32"/></pdo></syncManager>
<syncManager idx="3" dir="in"><pdo idx="1A00">
<pdoEntry idx="6041" subIdx="00" bitLen="16" halType="complex"><complexEntry bitLen="6"/><complexEntry bitLen="1" halPin="off" halType="bit"/></pdoEntry>
<pdoEntry idx="60FD" subIdx="00" bitLen="32" halPin="height" halType="float" scale="0.5" offset="3"/></pdo></syncManager>
</slave></master></masters>"#;
const ROS2: &str = "vendor_id: 0x0ec47c71\nproduct_id: 0x402\nassign_activate: 0x0300
sdo:\n  - {index: 0x6065, sub_index: 0, type: uint32, value: 777}
rpdo:\n  - index: 0x1600\n    channels:\n      - {index: 0x6040, sub_index: 0, type: uint16, default: 0}
tpdo:\n  - index: 0x1a00\n    channels:\n      - {index: 0x6041, sub_index: 0, type: uint16}
      - {index: 0x60fd, sub_index: 0, type: uint32, state_interface: height, factor: 0.5, offset: 3}\n";

/// Imports `file` as the machine file of a plant.
fn imported(file: impl AsRef<[u8]>, devices: &[&str]) -> (Workspace, Value) {
    let folder = plant(devices, "");
    let reply = folder.write("theirs", file).json("import theirs --force");
    (folder, reply)
}

/// The value of an object of the servo once the ring runs.
fn value_in_op(folder: &Workspace, object: &str) -> Value {
    held(folder).1("sdo.read", json!({ "axis": 0, "object": object }))["value"].take()
}

#[test]
fn a_start_up_list_is_written_in_its_order_and_the_rest_is_listed() {
    let (folder, reply) = imported(STARTUP, &[SERVO]);
    assert_mentions(
        &reply["skipped"],
        &["0x6067:0 outside start-up (OS)", "0x6068:0, which is disabled"],
    );
    assert_mentions(read(&folder, "machine.toml"), &["größer"]);
    assert_eq!(
        ["0x6065", "0x1C13:0", "0x1C13:1"].map(|it| value_in_op(&folder, it)),
        [777, 1, 0x1A01]
    );
}

#[test]
fn lcec_and_ros2_files_start_their_drive_with_its_mapping_settings_and_scale() {
    for (file, devices) in [(LCEC, &["coupler", SERVO][..]), (ROS2, &[SERVO])] {
        let (folder, _) = imported(file, devices);
        let mapped = ["0x6065", "0x1A00:0", "0x1A00:2"].map(|it| value_in_op(&folder, it));
        assert_eq!(mapped, [777, 2, 0x60FD_0020]);
        assert!(held(&folder).0.devices().last().unwrap().next_sync0_ns.is_some());
        assert_eq!(folder.json("--sim=bench.toml io read height")["channels"][0]["value"], 3.0);
    }
    let (folder, reply) = imported(LCEC, &["coupler", SERVO]);
    assert_eq!(reply["cycle_ns"], 2_000_000);
    assert_eq!(folder.json("--sim=bench.toml io read off")["channels"][0]["value"], true);
}

#[test]
fn the_way_that_a_file_is_saved_changes_nothing() {
    for file in [STARTUP, LCEC, ROS2] {
        let wide =
            Vec::from_iter(format!("\u{FEFF}{file}").encode_utf16().flat_map(u16::to_le_bytes));
        let clean = imported(file, &[]).1;
        for saved in [format!("\u{FEFF}{}", file.replace('\n', "\r\n")).into_bytes(), wide] {
            assert_eq!(imported(saved, &[]).1, clean);
        }
    }
}

#[test]
fn another_tools_file_is_no_machine_file_and_nothing_is_overwritten_unasked() {
    let folder = Workspace::new();
    folder.json("--sim export eni -o eni");
    for (name, file) in
        [("eni", &*read(&folder, "eni")), ("list", STARTUP), ("lcec", LCEC), ("ros2", ROS2)]
    {
        let error = folder.write(name, file).failure(&format!("--sim -c {name} scan"), 2);
        assert_mentions(error, &[&format!("ecatctl import {name}")]);
    }
    folder.write("machine.toml", "# mine");
    for (line, words) in [
        ("import eni", "--force"),
        ("import eni -o new.toml --bench -", "standard output"),
        ("--sim export eni -o -", "standard output"),
        ("import eni -o eni --force", "eni"),
        ("import lcec -o new.toml --bench bench.toml", "a bench needs an ENI"),
    ] {
        assert_mentions(folder.failure(line, 2), &[words]);
    }
    assert_eq!(read(&folder, "machine.toml"), "# mine");
    assert!(read(&folder, "eni").starts_with("<?xml") && !folder.path("new.toml").exists());
}

#[test]
fn a_wrong_or_oversized_file_is_refused_with_its_cause() {
    let slaves =
        String::from_iter((0..4097).map(|at| format!("<slave idx='{at}' type='EK1100'/>")));
    let laughs =
        (1..12).map(|at| format!("k{at}: &k{at} [{}]\n", format!("*k{}, ", at - 1).repeat(9)));
    let folder = Workspace::new();
    for (file, words) in [
        (descriptions(), "ESI"),
        (STARTUP.replace("09030000", "0903000"), "theirs:5"),
        (LCEC.replace("6065", "60G5"), "60G5"),
        (LCEC[..400].into(), "theirs:"),
        (ROS2.replace("uint32", "quad"), "quad"),
        (format!("<masters><master idx='0'>{slaves}</master></masters>"), "4096"),
        (format!("{ROS2}#{}", "x".repeat(1 << 20)), "1 MiB"),
        (format!("{ROS2}k0: &k0 [1]\n{}", String::from_iter(laughs)), "theirs"),
    ] {
        assert_mentions(folder.write("theirs", file).failure("import theirs", 2), &[words]);
    }
    fs::File::create(folder.path("huge")).unwrap().set_len(1 << 32).unwrap();
    assert_mentions(folder.failure("import huge", 2), &["64 MiB"]);
    assert!(!folder.path("machine.toml").exists());
}

/// Imports `input`, and opens what comes of it.
fn try_import(input: &[u8]) -> String {
    let folder = Workspace::new();
    let mut request = Import::new(folder.write("theirs", input).path("theirs"));
    request.bench = input.starts_with(b"<?xml").then(|| folder.path("bench.toml"));
    let reply = Session::open(Target::Bench(Bench::open("blank").unwrap())).unwrap().run(request);
    let bench = Bench::open(folder.path("bench.toml").to_str().unwrap()).err();
    format!("{:?} {bench:?}", reply.map(|it| it.skipped))
        .replace(folder.path("").to_str().unwrap(), "")
}

#[test]
fn no_file_makes_the_import_panic() {
    let folder = plant(&[SERVO, "digital-out"], "[[device]]\ndc_mode = 'on'\n[[device]]");
    folder.json("--sim=bench.toml export eni -o eni");
    fuzz(
        Format::Xml,
        vec![read(&folder, "eni").into(), STARTUP.into(), LCEC.into()],
        300,
        try_import,
    );
    fuzz(Format::Text, vec![ROS2.into()], 200, try_import);
}
