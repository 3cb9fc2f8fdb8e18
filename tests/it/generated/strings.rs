//! Text from a device cannot steer a terminal, or become TOML, markup or a formula.

use std::fs;

use super::{DEVICE, bench_of};
use crate::support::Workspace;

/// A formula, an escape sequence in two forms, a change of direction, and ways out of a TOML
/// string, a comment and an XML element.
const HOSTILE: &str = "=1+1\x1b[2J\u{9b}31m\u{202e}\"'\ninjected = 1\n<injected/>]]>";

/// A device that has [`HOSTILE`] for every name, and as the value of a parameter.
fn hostile_device() -> Workspace {
    let escaped: String = HOSTILE.chars().map(|c| format!("&#{};", u32::from(c))).collect();
    let hex: String = HOSTILE.bytes().map(|byte| format!("{byte:02X}")).collect();
    let text = format!(
        "<Object><Index>#x2002</Index><Name>Note</Name><Type>STRING(80)</Type><BitSize>640</BitSize>
         <Info><DefaultData>{hex}</DefaultData></Info><Flags><Access>rw</Access></Flags></Object></Objects>"
    );
    let mut esi = DEVICE.replace("</Objects>", &text);
    for name in ["Probe", "Note", "Gain", "Settings", "Level", "Value", "Short", "DC"] {
        esi = esi.replace(&format!(">{name}<"), &format!(">{escaped}<"));
    }
    bench_of(esi, "")
}

#[track_caller]
fn assert_harmless(text: &str, source: &str) {
    let steers = |c: char| c.is_control() && c != '\n' || c == '\u{202e}';
    assert!(!text.contains(steers), "{source}: {text:?}");
    assert!(!text.lines().any(|line| line.trim().starts_with("injected")), "{source}: {text}");
}

#[test]
fn no_command_passes_it_to_the_terminal() {
    let folder = hostile_device();
    let mut shown = 0;
    for command in [
        "scan",
        "state op",
        "sii show",
        "sdo list",
        "sdo read 0x2002",
        "sdo write 0x8000:2 1",
        "sdo write 0x6000:2 1",
        "pdo list",
        "pdo read",
        "pdo watch -n 1",
        "param dump",
        "init -o -",
        "dc status",
        "doctor",
        "foe read log",
    ] {
        for options in ["-vv", "--json", "--esi device.xml", "--json --esi device.xml"] {
            let run = folder.run(&format!("--sim=bench.toml {options} {command}"));
            assert!(matches!(run.code, Some(0 | 1)), "{command} {options}: {run:?}");
            let text = run.stdout + run.stderr.as_str();
            assert_harmless(&text, &format!("{command} {options}"));
            shown += usize::from(text.contains("=1+1"));
        }
    }
    assert!(shown > 40, "{shown}");
}

#[test]
fn json_still_carries_the_exact_value() {
    assert_eq!(hostile_device().json("--sim=bench.toml sdo read 0x2002")["value"], HOSTILE);
}

#[test]
fn written_files_keep_their_structure_and_read_back() {
    let folder = hostile_device();
    for (write, file, read) in [
        ("init", "machine.toml", "state op"),
        ("param dump -o saved.toml", "saved.toml", "param diff saved.toml"),
        ("esi export -o saved.xml", "saved.xml", "esi show saved.xml"),
    ] {
        folder.run(&format!("--sim=bench.toml {write}")).exits(0);
        let text = fs::read_to_string(folder.path(file)).unwrap();
        assert_harmless(&text, file);
        assert!(!file.ends_with("xml") || !text.contains("<injected"), "{text}");
        folder.run(&format!("--sim=bench.toml {read}")).exits(0);
    }
    let table = folder.run("--sim=bench.toml pdo watch -n 1 --csv").exits(0).stdout;
    assert_harmless(&table, "CSV");
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(table.as_bytes());
    let rows: Vec<_> = reader.records().map(Result::unwrap).collect();
    assert!(rows.len() == 2 && rows.iter().flatten().all(|cell| !cell.starts_with('=')), "{table}");
}
