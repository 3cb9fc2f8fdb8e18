//! Snapshots, and the benches that they open as.

use std::io::{Read, Write};

use ecatctl::ops::snapshot::Snapshot;
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use super::*;
use crate::support::eventually;

/// Compares what `original` and `--sim=ring.zip` say of themselves.
#[track_caller]
fn assert_twins(folder: &Workspace, original: &str) {
    let devices = folder.json(&format!("{original} scan"))["devices"].as_array().unwrap().len();
    let objects = (0..devices).map(|position| format!("sdo list -p {position}"));
    for line in objects.chain(["scan".into(), "pdo list".into()]) {
        let [real, twin] = [original, "--sim=ring.zip"].map(|ring| {
            let mut reply = folder.run(&format!("--json {ring} {line}")).json();
            // Where the ESI lies.
            for device in reply["devices"].as_array_mut().into_iter().flatten() {
                device["esi"] = device["esi"].is_null().into();
            }
            reply
        });
        assert_eq!(twin, real, "{original} {line}");
    }
}

fn members(folder: &Workspace) -> Vec<(String, Vec<u8>)> {
    let mut zip = ZipArchive::new(fs::File::open(folder.path("ring.zip")).unwrap()).unwrap();
    let member = |number| {
        let (mut file, mut bytes) = (zip.by_index(number).unwrap(), Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        (file.name().unwrap().into_owned(), bytes)
    };
    (0..ZipArchive::new(fs::File::open(folder.path("ring.zip")).unwrap()).unwrap().len())
        .map(member)
        .collect()
}

fn pack(folder: &Workspace, members: impl IntoIterator<Item = (String, Vec<u8>)>) {
    let mut zip = ZipWriter::new(fs::File::create(folder.path("ring.zip")).unwrap());
    for (name, bytes) in members {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(&bytes).unwrap();
    }
    zip.finish().unwrap();
}

#[test]
fn the_twin_of_each_built_in_bench_is_that_bench() {
    for name in Bench::built_in_names() {
        let (folder, original) = (Workspace::new(), format!("--sim={name}"));
        folder.json(&format!("{original} snapshot -o ring.zip"));
        assert_twins(&folder, &original);
    }
}

#[test]
fn the_twin_of_a_plant_needs_none_of_its_files() {
    for original in [PLANT, "--sim=bench.toml"] {
        let branch = "digital-in\ncable = { from_device = 0, from_port = 3 }\neeprom.alias = 77";
        let folder = plant(
            &["coupler", branch, "AI\ncable.from_device = 0\nstack = 'soes'", RACK, "ODD"],
            "",
        );
        folder.json(&format!("{original} snapshot -o ring.zip"));
        assert_twins(&folder, original);
        let desk = Workspace::new();
        desk.write("ring.zip", fs::read(folder.path("ring.zip")).unwrap());
        assert_eq!(
            desk.json("--sim=ring.zip pdo list"),
            folder.json(&format!("{original} pdo list"))
        );
    }
}

#[test]
fn a_twins_drives_home_and_move_with_the_machine_file_that_it_brings() {
    let folder = Workspace::new();
    folder.json("--sim=mixed snapshot -o ring.zip");
    let bench = open_bench(&folder, "ring.zip");
    let session = Session::open(Target::Bench(bench.clone())).unwrap();
    session.hold(&Call::default()).unwrap();
    let ask = |name, request| session.run_json(name, request, &Call::default()).unwrap();
    for (axis, name) in [(0, "spindle"), (2, "y")] {
        ask("axis.home", json!({ "axes": [name] }));
        let home = bench.axes()[axis].position;
        ask("axis.move", json!({ "targets": [{ "axis": name, "position": 7000 }] }));
        assert!(
            (bench.axes()[axis].position - home - 7000).abs() <= 13,
            "{:?}",
            bench.axes()[axis]
        );
    }
}

#[test]
fn the_twin_of_a_drive_that_hides_its_modes_hides_them_and_moves() {
    let folder = plant(&[&format!("{SERVO}\nquirks.hides_modes = true")], "");
    folder.json("--sim=bench.toml snapshot -o ring.zip");
    assert_twins(&folder, "--sim=bench.toml");
    let reply = folder.json("--sim=ring.zip axis move 0=900 --vel 9000 --acc 90000");
    assert_eq!(reply["axes"][0]["position"], 900);
}

#[test]
fn a_drive_that_stands_in_for_a_vendors_has_every_method_for_a_home_switch() {
    let machine =
        "[axis.0]\nhoming = { speed = 200000, slow_speed = 50000, acceleration = 9000000 }";
    for (method, switch, point) in [
        (20, [6000, 999_000], 6000),
        (4, [6000, 999_000], 12_800),
        (23, [6000, 20_000], 6000),
        (8, [6000, 20_000], 12_800),
        (25, [6000, 20_000], 20_000),
        (10, [6000, 20_000], 12_800 + 51_200),
        (28, [-20_000, -6000], -6000),
        (14, [-20_000, -6000], 12_800 - 51_200),
    ] {
        let motor = format!("{{ encoder_counts = 51200, home_switch = {switch:?} }}");
        let (bench, ask) =
            held(&plant(&[&format!("DRIVE\nkind = 'servo'\ndrive.axis = [{motor}]")], machine));
        ask("axis.home", json!({ "axes": [0], "method": method }));
        assert!((bench.axes()[0].position - point).abs() <= 64, "{method}: {:?}", bench.axes());
    }
}

#[test]
fn a_snapshot_writes_no_object_and_no_eeprom_and_keeps_a_changed_value() {
    let (folder, bench) = (Workspace::new(), Bench::open("mixed").unwrap());
    let open = |capture: Option<&str>| {
        let mut options = Options::from(Target::Bench(bench.clone()));
        options.pcap = capture.map(|name| folder.path(name));
        Session::open(options).unwrap()
    };
    let write = json!({ "axis": 1, "object": "0x2003", "value": 55 });
    open(None).run_json("sdo.write", write, &Call::default()).unwrap();
    let truth = || ((0..6).map(|it| bench.eeprom(it).unwrap()).collect::<Vec<_>>(), bench.axes());
    let before = truth();
    open(Some("a.pcap")).run(Snapshot::new(folder.path("ring.zip"))).unwrap();
    assert_eq!(truth(), before);
    assert!(
        bench
            .devices()
            .iter()
            .all(|it| it.digital_outputs == 0 && it.state as u8 <= ecatctl::AlState::PreOp as u8)
    );
    let decoded = folder.run("capture decode a.pcap").exits(0).stdout;
    assert!(decoded.contains(" read 0x") && !decoded.contains(" write 0x"));
    assert_eq!(folder.json("--sim=ring.zip sdo read -p 5 0x2003")["value"], 55);
}

#[test]
fn a_running_ring_is_saved_through_its_server_and_goes_on() {
    let folder = plant(&[SERVO, "AI\ninputs = [0, 0, 0x39, 0x30]"], "");
    let _server = folder.spawn(&format!("{PLANT} --socket s serve"));
    eventually(|| folder.path("s").exists());
    folder.json("--socket s snapshot -o ring.zip");
    folder.json("--socket s export eni -o ring.xml");
    assert_eq!(column(&folder.json("--socket s scan")["devices"], "state"), json!(["OP", "OP"]));
    assert_eq!(folder.json("--sim=ring.zip io read 1/ain0")["channels"][0]["value"], 12345);
    folder.json("--sim=ring.zip export eni -o twin.xml");
    assert_eq!(read(&folder, "twin.xml"), read(&folder, "ring.xml"));
}

#[test]
fn a_snapshot_may_be_packed_again_and_one_that_is_not_whole_says_what_it_lacks() {
    let folder = plant(&["AI"], "");
    folder.json(&format!("{PLANT} snapshot -o ring.zip"));
    let whole = members(&folder);
    pack(&folder, whole.iter().map(|(name, bytes)| (format!("ring/{name}"), bytes.clone())));
    assert_twins(&folder, PLANT);
    for (member, content, words) in [
        ("snapshot.json", Some(r#"{"version": 2}"#), "version 2"),
        ("snapshot.json", None, "no snapshot"),
        ("devices/0.json", None, "devices/0.json"),
        ("devices/0.json", Some("{"), "devices/0.json"),
        (
            "bench.toml",
            Some("version = 1\n[[device]]\neeprom.image = '../plant.xml'"),
            "ring.zip/../plant.xml",
        ),
    ] {
        let others = whole.iter().filter(|(name, _)| name != member).cloned();
        pack(&folder, others.chain(content.map(|text| (member.into(), text.into()))));
        assert_mentions(folder.failure("--sim=ring.zip scan", 2), &[words]);
    }
}

#[test]
fn no_recorded_device_makes_the_bench_panic() {
    let folder = plant(&[SERVO], "");
    folder.json("--sim=bench.toml snapshot -o ring.zip");
    let mut whole = members(&folder);
    whole.retain(|(name, _)| name != "capture.pcap");
    let record = whole.remove(whole.iter().position(|(name, _)| name == "devices/0.json").unwrap());
    fuzz(Format::Text, vec![record.1], 100, move |input| {
        let folder = Workspace::new();
        pack(&folder, whole.iter().cloned().chain([(record.0.clone(), input.to_vec())]));
        let bench = Bench::open(folder.path("ring.zip").to_str().unwrap());
        let started = bench.and_then(|bench| {
            Session::open(Target::Bench(bench))?.run_json("pdo.read", json!({}), &Call::default())
        });
        let outcome = format!("{:?}", started.err().map(|error| error.message));
        assert!(!outcome.contains("ring thread"), "{outcome}");
        outcome.replace(folder.path("").to_str().unwrap(), "")
    });
}
