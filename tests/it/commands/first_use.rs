//! What someone meets who tries the commands for the first time.

use std::fs::File;

use crate::support::{Run, Workspace, assert_mentions, json};

#[test]
fn a_name_from_the_profile_finds_only_objects_that_the_device_has() {
    let folder = Workspace::new();
    let error = folder.command("--sim sdo read").arg("max current").output().unwrap();
    assert_mentions(Run::from(error).exits(2).stderr, &["no object called `max current`"]);
}

#[test]
fn a_reset_with_nothing_to_clear_still_shows_the_encoder() {
    assert_eq!(json("--sim axis reset 0")["axes"][0]["encoder"], 0);
}

#[test]
fn a_full_disk_is_named() {
    let mut help = Workspace::new().command("--help");
    let help = help.current_dir("/").stdout(File::create("/dev/full").unwrap()).output().unwrap();
    assert_mentions(Run::from(help).exits(2).stderr, &["No space left"]);
    let recorded = Workspace::new().run("--sim scan --pcap /dev/full");
    assert_mentions(recorded.exits(2).stderr, &["No space left"]);
}

#[test]
fn a_recording_replaces_only_a_capture() {
    let folder = Workspace::new();
    folder.write("notes.toml", "version = 1");
    assert_mentions(folder.failure("--sim --pcap notes.toml scan", 2), &["is no capture"]);
    assert_eq!(std::fs::read(folder.path("notes.toml")).unwrap(), b"version = 1");
    for _ in 0..2 {
        folder.json("--sim --pcap scan.pcap scan");
    }
}
