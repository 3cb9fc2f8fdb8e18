//! `ecatctl produce`, and what it says of a wrong recipe.

use std::{fs, process::Stdio};

use super::*;
use crate::support::{Run, assert_mentions};

fn station(keys: &str, boards: &[&str]) -> Workspace {
    let folder = Station::new(keys).0;
    folder.write("bench.toml", modules(boards));
    folder
}

fn produce(folder: &Workspace, options: &str, input: &str) -> Run {
    let input = fs::File::open(folder.write("input", input).path("input")).unwrap();
    let mut command = folder.command(&format!("--sim=bench.toml produce recipe.toml {options}"));
    command.stdin(Stdio::from(input)).output().unwrap().into()
}

#[test]
fn each_position_is_shown_and_a_failure_sets_the_exit_code() {
    let folder = station("", &[BLANK, PROTECTED]);
    let run = produce(&folder, "--panels 2", "").exits(1);
    let lines = [
        "PASS position 0, serial 1000",
        "FAIL position 1, serial 1001",
        "panel 2: 1 passed, 1 failed",
    ];
    assert_mentions(run.stdout, &lines);
    let panel = produce(&folder, "--json", "").exits(1).json();
    assert_eq!((&panel["boards"][0]["serial"], &panel["passed"]), (&1004.into(), &false.into()));
}

#[test]
fn each_panel_needs_its_own_start_key_whatever_the_flags() {
    let folder = station(&format!("{EVERY_STEP}\nserial = 'barcode'"), &[BLANK]);
    let run = produce(&folder, "--panels 2 -y", "\u{FEFF}0017\r\n\r\n18\n19\n").exits(2);
    assert_mentions(run.stdout, &["PASS position 0, serial 17"]);
    assert_mentions(run.stderr, &["ended before the start key"]);
    assert_eq!(records(&folder), [(17, vec!["pass".into()]), (18, vec!["unfinished".into()])]);
}

#[test]
fn a_panel_goes_through_a_server_which_then_holds_the_ring_again() {
    let folder = station("firmware = 'new.bin'\nparameters = 'parameters.toml'", &["", ""]);
    let mut server = folder.spawn("--sim=bench.toml serve");
    server.line();
    folder.run("axis enable x").exits(0);
    assert_mentions(produce(&folder, "--panels 1", "").exits(1).stderr, &["in use in OP"]);
    folder.run("axis disable").exits(0);
    assert_mentions(produce(&folder, "--panels 1", "").exits(0).stdout, &["2 passed"]);
    let last = folder.json("scan")["devices"][1].take();
    assert_eq!((&last["serial"], &last["state"]), (&1001.into(), &"OP".into()));
    assert_eq!(folder.json("sdo read 0x100A -p 1")["value"], "1.11");
}

#[test]
fn a_mistake_is_named_before_any_board_is_touched() {
    for (keys, words) in [
        ("test = 'turn.rhai'", "did you mean `tests`"),
        ("serial = 0", "neither a first serial number"),
        ("serial = 'scan'", "\"barcode\""),
        ("alias = 0", "`alias` must be"),
        ("firmware_version = '1'", "names no file"),
        ("firmware = 'missing.bin'", "missing.bin"),
        ("parameters = 'new.bin'", "new.bin:1"),
        ("tests = ['turn.rhai', 'machine.toml']", "machine.toml:"),
        ("tests = ''", "a path is empty"),
        ("tests = 5", "a path in quotes"),
        ("device = 'EL2004'", "no device with the type"),
    ] {
        let folder = station(keys, &[BLANK]);
        assert_mentions(produce(&folder, "", "").exits(2).stderr, &[words]);
        assert!(!folder.path("backups").exists(), "{keys}");
    }
    let folder = station("", &[BLANK]);
    let recipe = fs::read_to_string(folder.path("recipe.toml")).unwrap();
    for (from, to, code, words) in [
        ("version = 1", "version = 2", 2, "format version 2"),
        ("'serials.csv'", "'recipe.toml'", 2, "both source and output"),
        ("force = true", "", 1, "`force = true` in the recipe"),
    ] {
        let run =
            produce(folder.write("recipe.toml", recipe.replace(from, to)), "", "").exits(code);
        assert_mentions(run.stdout + run.stderr.as_str(), &[words]);
    }
}

#[test]
fn a_record_that_cannot_be_read_is_kept_and_fails_its_board() {
    let folder = station("", &["eeprom.serial = 7", "eeprom.serial = 8"]);
    let name = "records/00000286-00000c8d-7.json";
    fs::create_dir(folder.path("records")).unwrap();
    let run = produce(folder.write(name, "notes"), "", "").exits(1);
    assert_mentions(run.stdout, &["FAIL position 0", "is not replaced", "PASS position 1"]);
    assert_eq!(fs::read_to_string(folder.path(name)).unwrap(), "notes");
}
