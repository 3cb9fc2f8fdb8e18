//! `param dump`, `diff` and `load`.

use std::fs;

use ecatctl::{
    ErrorKind,
    ops::{
        Call, Session, Target,
        axis::Enable,
        param::{Diff, Dump, Load},
        sdo,
    },
    sim::{Bench, Fault},
};

use super::{SERVO, bench_of};
use crate::support::{Workspace, assert_mentions};

fn module() -> Session {
    Session::open(Target::Sim("tmcm3213".into())).unwrap()
}

fn file(text: &str) -> Diff {
    let mut file = Diff::default();
    (file.text, file.file_name) = (text.into(), "p.toml".into());
    file
}

fn value(session: &Session, object: &str) -> i128 {
    session.run(sdo::Read::new(object)).unwrap().value.as_integer().unwrap()
}

#[test]
fn a_dump_has_the_settings_by_name_and_nothing_that_moves() {
    let folder = Workspace::new();
    folder.run("--sim param dump -o p.toml").exits(0);
    let text = fs::read_to_string(folder.path("p.toml")).unwrap();
    assert_mentions(
        &text,
        &["\"0x2403:0\" = { value = 128, type = \"uint8\" }", "# Maximum current"],
    );
    for left_out in ["0x6040", "0x687A", "0x70FF", "0x6060", "0x1600", "0x2703", "0x6064"] {
        assert!(!text.contains(left_out), "{left_out}");
    }
    assert_eq!(folder.json("--sim param diff p.toml")["differences"], serde_json::json!([]));

    folder.write("p.toml", text.replacen("value = 128", "value = 64", 1));
    let difference =
        &folder.run("--sim --json param diff p.toml").exits(1).json()["differences"][0];
    assert_eq!(
        [&difference["index"], &difference["file"], &difference["device"]],
        [0x2003, 64, 128]
    );
    assert_mentions(
        folder.failure("--sim=mixed -p 4 param load p.toml", 1),
        &["TMCM-3213", "--force"],
    );
}

#[test]
fn a_replacement_gets_the_old_drives_settings_and_keeps_them_without_power() {
    let open = |bench: &Bench| Session::open(Target::Bench(bench.clone())).unwrap();
    let servo = || Bench::from_toml(&format!("version = 1\n[[device]]\n{SERVO}")).unwrap();
    let (old, new) = (open(&servo()), servo());
    old.run(sdo::Write::new("profile velocity", 4321)).unwrap();
    let backup = old.run(Dump::default()).unwrap().to_toml();
    let loaded = open(&new).run(Load::from(file(&backup))).unwrap();
    assert_eq!((loaded.differences.len(), loaded.stored), (1, true));
    new.inject(Fault::PowerCycle { device: 0 }).unwrap();
    new.advance_to(new.now_ns() + 1_000_000_000);
    assert_eq!(value(&open(&new), "0x6081"), 4321);
}

#[test]
fn every_mistake_is_named_with_its_line_and_nothing_is_written() {
    let session = module();
    let text = "[parameters]\n2003 = 1\n2000 = 9\n\"0x5FFF\" = { value = 1, type = \"uint8\" }\n\
        1000 = 1\n\"2003h\" = 2\n2004 = { value = 1, type = \"uint32\" }\nstandby_curent = 1\n";
    let error = session.run(Load::from(file(text))).unwrap_err();
    assert_eq!(error.kind, ErrorKind::File);
    assert_mentions(
        &error,
        &["p.toml:3: ", "range", "p.toml:4: ", "p.toml:6: ", "twice", "p.toml:7: ", "p.toml:8: "],
    );
    assert_eq!(value(&session, "0x2003"), 128);
}

#[test]
fn a_load_skips_what_would_move_an_axis_and_says_so() {
    let folder = bench_of(&[SERVO]);
    folder.write("p.toml", "[parameters]\n6040 = 15\ntarget_position = 1000\n6081 = 77\n");
    let run = folder.run("--sim=bench.toml --json param load p.toml --no-store").exits(0);
    assert_eq!((&run.json()["compared"], &run.json()["stored"]), (&1.into(), &false.into()));
    assert_mentions(run.stderr, &["p.toml:2", "p.toml:3", "could move an axis"]);
}

#[test]
fn a_load_waits_for_enabled_axes_to_be_disabled() {
    let session = module();
    session.hold(&Call::default()).unwrap();
    let load = |text| session.run(Load::from(file(text)));
    assert!(!load("[parameters]\n2004 = 5").unwrap().stored);
    session.run(Enable::default()).unwrap();
    assert_mentions(load("[parameters]\n2004 = 6").unwrap_err(), &["enabled", "axis disable"]);
    assert_eq!(value(&session, "0x2004"), 5);
}
