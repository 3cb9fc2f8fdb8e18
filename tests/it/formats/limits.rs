//! Input past the limits is refused in words, and failed output is a plain error.

use std::{fs, io::Write, process::Stdio};

use zip::{ZipWriter, write::SimpleFileOptions};

use super::{DRIVE, edited};
use crate::support::{Run, Workspace, assert_mentions};

#[test]
fn oversized_files_are_refused_unread() {
    let workspace = Workspace::new();
    fs::File::create(workspace.path("huge")).unwrap().set_len(1 << 32).unwrap();
    for (line, limit) in [
        ("esi list huge", "256 MiB"),
        ("sii show huge", "256 MiB"),
        ("--sim -c huge scan", "16 MiB"),
        ("--sim=huge scan", "16 MiB"),
        ("--sim param diff huge", "16 MiB"),
        ("--sim axis path huge", "16 MiB"),
        ("mfc build huge -o out", "16 MiB"),
        ("--sim foe write huge -y", "larger than"),
    ] {
        assert_mentions(workspace.failure(line, 2), &["huge", limit]);
    }
}

#[test]
fn deep_nesting_is_refused() {
    let workspace = Workspace::new();
    workspace.write("a.xml", "<a>".repeat(100_000));
    workspace.write("a.toml", format!("version = {}", "[".repeat(100_000)));
    assert_mentions(workspace.failure("esi list a.xml", 2), &["a.xml:1: elements nest over 100"]);
    assert_mentions(workspace.failure("--sim -c a.toml scan", 2), &["a.toml:1:"]);
}

#[test]
fn a_small_esi_cannot_expand_without_bound() {
    let entry = "<Entry><Index>1</Index><BitLen>1</BitLen></Entry>".repeat(1000);
    let text = edited("</Pdo>", &format!("{entry}</Pdo>"));
    let text =
        text.replace("<Mailbox ", &format!("{}<Mailbox ", "<TxPdo Ref='Input'/>".repeat(5000)));
    assert_mentions(
        Workspace::new().write("a.xml", text).failure("esi list a.xml", 2),
        &["expand"],
    );
}

#[test]
fn a_zip_is_held_to_the_sizes_that_it_declares() {
    let mut zip = ZipWriter::new(std::io::Cursor::new(Vec::new()));
    zip.start_file("a.xml", SimpleFileOptions::default()).unwrap();
    zip.write_all(DRIVE.as_bytes()).unwrap();
    let mut bytes = zip.finish().unwrap().into_inner();
    let size_at = bytes.windows(4).rposition(|magic| magic == b"PK\x01\x02").unwrap() + 24;
    for (declared, message) in [(1u32 << 30, "larger than 256 MiB"), (2048, "cannot read")] {
        bytes[size_at..][..4].copy_from_slice(&declared.to_le_bytes());
        let error = Workspace::new().write("a.zip", &bytes).failure("esi list a.zip", 2);
        assert_mentions(error, &["a.zip/a.xml", message]);
    }
}

#[test]
fn a_full_disk_and_a_closed_pipe_are_plain_errors() {
    let workspace = Workspace::new();
    workspace.write("a.xml", DRIVE);
    for line in [
        "sii build a.xml -o /dev/full",
        "--sim esi export -o /dev/full",
        "--sim --pcap /dev/full scan",
    ] {
        assert_mentions(workspace.run(line).exits(2).stderr, &["cannot write /dev/full"]);
    }
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = workspace.command("esi show a.xml");
    let run = Run::from(command.stdout(Stdio::from(writer)).output().unwrap()).exits(2);
    assert_mentions(run.stderr, &["cannot write to standard output"]);
}

#[test]
fn a_devices_strings_cannot_steer_a_terminal_or_break_a_file() {
    let workspace = Workspace::new();
    let name = "&#27;[2J&#10;\"'&lt;b&gt;&#x202E;";
    workspace
        .write("a.xml", edited("0401000000000F", "050E").replace(">D1<", &format!(">{name}<")));
    workspace.write("bench.toml", "version = 1\n[[device]]\nesi = 'a.xml'");
    for line in ["esi show a.xml", "scan", "sii show", "esi export -o b.xml", "init", "scan"] {
        let run = workspace.run(&format!("--sim=bench.toml {line}")).exits(0);
        assert!(!format!("{}{}", run.stdout, run.stderr).contains(['\x1b', '\u{202E}']), "{line}");
    }
    let [old, new] = ["a", "b"].map(|file| workspace.json(&format!("esi list {file}.xml")));
    assert_eq!(old["devices"][0]["type"], new["devices"][0]["type"]);
}
