//! `reg`, and what `scan` and `dc status` say of a controller.

use ecatctl::{
    AlState,
    ops::{
        Call, Session, Target, dc,
        reg::{Dump, Read, Write},
        scan::SetState,
    },
    sim::{Bench, Fault},
};
use serde_json::{Value, json};

use super::{MODULE, bench_of};
use crate::support::{Workspace, assert_mentions, ecatctl, failure, json};

const MINIMAL_CORE: &str = "esi = 'fpga.xml'
inputs = [0x05]
[device.controller]
model = 'ip-core'
fmmus = 2
sync_managers = 2
ram_kib = 1
clock_bits = 0
ip_core = { version = [2, 4, 4], ports = 1, product_id = 0x1234, vendor_id = 0xABC, features = [] }";

fn minimal_core() -> Workspace {
    let folder = bench_of(&[MINIMAL_CORE]);
    folder.write("fpga.xml", include_str!("fpga.xml"));
    folder
}

fn named<'a>(dump: &'a Value, name: &str) -> &'a Value {
    dump["registers"].as_array().unwrap().iter().find(|it| it["name"] == name).unwrap()
}

fn module() -> (Bench, Session) {
    let bench = Bench::open("tmcm3213").unwrap();
    (bench.clone(), Session::open(Target::Bench(bench)).unwrap())
}

#[test]
fn a_register_is_read_by_name_address_or_field() {
    for typed in ["al-status", "AL_STATUS", "0x0130", "304", "130h", "al-status.state"] {
        assert_eq!(json(&format!("--sim reg read {typed}"))["value"], 1, "{typed}");
    }
    assert_eq!(json("--sim reg read 0x0004 3")["hex"], "080808");
    assert_eq!(json("--sim reg read 0x1000 5000")["hex"].as_str().unwrap().len(), 10_000);
    assert_mentions(ecatctl("--sim reg read al-status").exits(0).stdout, &["0x0001", "INIT"]);
}

#[test]
fn mistakes_are_named() {
    for (line, code, part) in [
        ("read al-staus", 2, "did you mean `al-status`"),
        ("read sm0.lenght", 2, "`length`"),
        ("read 0x10000", 2, "16-bit"),
        ("read 0 0", 2, "at least 1"),
        ("read 0xFFFF 65535", 1, "no memory beyond 0x2FFF"),
        ("read fmmu9", 1, "absent"),
        ("read 0x0700", 1, "absent"),
        ("write al-status 2", 1, "read-only"),
        ("write run-led 1", 1, "absent"),
        ("write watchdog-time 70000", 2, "70000"),
        ("write dl-control.loop1 ajar", 2, "closed"),
        ("write sm0 1", 2, "sm0.start"),
    ] {
        assert_mentions(failure(&format!("--sim reg {line}"), code), &[part]);
    }
    assert_mentions(bench_of(&[MODULE, MODULE]).failure("--sim=bench.toml reg dump", 2), &["-p"]);
}

#[test]
fn a_write_is_as_wide_as_its_register_its_field_or_its_digits() {
    let (_, session) = module();
    let write = |place: &str, value: &str| session.run(Write::new(place, value)).unwrap().length;
    let read = |place: &str| session.run(Read::new(place)).unwrap().value.unwrap();
    assert_eq!((write("watchdog-time", "5"), read("0x0420")), (2, 5));
    assert_eq!((write("dl-control.loop3", "closed"), read("dl-control")), (1, 0x0007_C001));
    assert_eq!((write("0x0820", "0x1800"), write("sm4.length", "6")), (2, 2));
    assert_eq!(read("sm4") & 0xFFFF_FFFF, 0x0006_1800);
    let widths = ["0x01", "0x0001", "000001h", "255", "256", "-128", "-129"];
    assert_eq!(widths.map(|value| write("0x1F00", value)), [1, 2, 4, 1, 2, 1, 2]);
}

#[test]
fn looking_takes_neither_a_message_nor_a_held_edge() {
    let (bench, session) = module();
    session.run(SetState::new(AlState::PreOp)).unwrap();
    let read = |place: &str| session.run(Read::new(place)).unwrap().value.unwrap();
    // An upload request for 0x1000, padded to the length of the mailbox.
    let request = format!("{:0<1$}", "0a0000000013002040001000", 2 * read("sm0.length") as usize);
    let mut write = Write::new(read("sm0.start"), request);
    write.data_type = Some(ecatctl::DataType::OctetString);
    session.run(write).unwrap();
    session.run(Write::new("latch0-control.hold-rising", 1)).unwrap();
    bench.inject(Fault::Latch { device: 0, input: 0, high: true }).unwrap();
    assert!((0..1000).any(|_| read("sm1.full") == 1));

    session.run(Dump::default()).unwrap();
    session.run(dc::Status::default()).unwrap();
    let mut mailbox = Read::new(read("sm1.start"));
    mailbox.length = Some(read("sm1.length") as u16);
    assert_mentions(session.run(mailbox.clone()).unwrap_err(), &["SM1 guards a mailbox"]);
    assert_eq!((read("sm1.full"), read("latch0-status.rose")), (1, 1));

    mailbox.force = true;
    session.run(mailbox).unwrap();
    assert_ne!(read("latch0-rising"), 0);
    assert_eq!((read("sm1.full"), read("latch0-status.rose")), (0, 0));
}

#[test]
fn dc_status_shows_latches_and_a_missed_start() {
    let (bench, session) = module();
    let clock = || session.run(dc::Status::default()).unwrap().devices.remove(0).clock.unwrap();
    let write = |place: &str, value: u64| drop(session.run(Write::new(place, value)).unwrap());
    bench.inject(Fault::Latch { device: 0, input: 1, high: true }).unwrap();
    let seen = clock();
    assert_eq!(
        (seen.sync, seen.latches[0].high, seen.latches[1].high),
        (dc::SyncState::Off, false, true)
    );
    assert!(seen.system_time_ns - seen.latches[1].rising.time_ns.unwrap() < 1_000_000_000);
    write("sync0-cycle", 1_000_000);
    for (start, state) in [(1, dc::SyncState::Missed), (1 << 50, dc::SyncState::Waiting)] {
        write("sync-activation", 0);
        write("sync0-next", start);
        write("sync-activation", 3);
        assert_eq!(clock().sync, state);
    }
    assert_eq!(json("--sim dc status --for 50ms")["devices"][0]["clock"]["sync"], "running");
}

#[test]
fn scan_names_the_controller() {
    let text = ecatctl("--sim=tmc8462 scan -v").exits(0).stdout;
    assert_mentions(text, &["TMC8462", "8 FMMUs, 8 sync managers, 16 KiB RAM, 64-bit clock"]);
    let folder = bench_of(&["kind = 'servo'\ncontroller.model = 'ip-core'"]);
    let text = folder.run("--sim=bench.toml scan -v").exits(0).stdout;
    assert_mentions(text, &["IP core 3.0.10", "al-status-code", "watchdog-counters"]);
}

#[test]
fn a_minimal_ip_core_scans_dumps_and_reaches_op() {
    let folder = minimal_core();
    let controller = &folder.json("--sim=bench.toml scan")["devices"][0]["controller"];
    assert_eq!(controller["ports"], json!(["Ethernet", "none", "none", "none"]));
    let core = &controller["ip_core"];
    assert_eq!((&controller["clock_bits"], &core["version"]), (&json!(0), &json!("2.4.4 (2.04e)")));
    assert_eq!((&core["product_id"], &core["vendor_id"]), (&json!(0x1234), &json!(0xABC)));

    let dump = folder.json("--sim=bench.toml reg dump");
    for name in
        ["al-status-code", "station-alias", "sm2", "rx-errors1", "system-time", "latch0-rising"]
    {
        assert_eq!(named(&dump, name)["absent"], true, "{name}");
    }
    assert_eq!(named(&dump, "digital-inputs")["value"], 5);
    assert_mentions(folder.run("--sim=bench.toml reg dump").exits(0).stdout, &["fmmu2 to fmmu15"]);
    assert_eq!(folder.json("--sim=bench.toml state op")["devices"][0]["state"], "OP");
}

#[test]
fn io_drives_a_plain_controllers_pins_whatever_they_are_called() {
    let folder = minimal_core();
    let inputs = folder.json("--sim=bench.toml io read in0 in1 in2");
    let levels: Vec<_> = (0..3).map(|n| inputs["channels"][n]["value"].clone()).collect();
    assert_eq!(levels, [true, false, true]);

    let bench = Bench::open(folder.path("bench.toml").to_str().unwrap()).unwrap();
    let (session, call) = (Session::open(Target::Bench(bench.clone())).unwrap(), Call::default());
    session.hold(&call).unwrap();
    let request = json!({ "values": [{ "channel": "out3", "value": "on" }] });
    session.run_json("io.write", request, &call).unwrap();
    assert_eq!(bench.devices()[0].digital_outputs, 0x0800);
}
