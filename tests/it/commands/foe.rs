use super::{MODULE, bench_of};
use crate::support::assert_mentions;

#[test]
fn a_firmware_update_shows_the_version_before_and_after() {
    let folder = bench_of(&[MODULE]);
    folder.write("new.bin", [&b"TMCM-3213 V1.08"[..], &[0xAA; 5000]].concat());
    let reply = folder.json("--sim=bench.toml firmware update new.bin -y");
    assert_eq!((&reply["name"], &reply["bytes"]), (&"new.bin".into(), &5015.into()));
    assert_eq!(reply["before"]["revision"], 0x1_0009);
    assert_eq!(reply["after"]["revision"], 0x1_0008);
}

#[test]
fn nothing_is_sent_without_consent_or_without_content() {
    let folder = bench_of(&[MODULE]);
    folder.write("new.bin", "x").write("empty.bin", "");
    for (line, words) in [
        ("firmware update new.bin", "-y"),
        ("foe write new.bin", "-y"),
        ("firmware update empty.bin -y", "empty.bin is empty"),
        ("firmware update missing.bin -y", "missing.bin"),
        ("foe read log -o no/such/log", "no such folder"),
    ] {
        assert_mentions(folder.failure(&format!("--sim=bench.toml {line}"), 2), &[words]);
    }
}

#[test]
fn a_refusal_names_the_file_the_state_and_the_remedy_but_not_the_password() {
    let folder = bench_of(&[&format!("{MODULE}\nquirks.foe_password = 7")]);
    folder.write("app", "x");
    let run = |options| format!("--sim=bench.toml foe write app -y {options}");
    let error = folder.failure(&run("--password 7"), 1);
    assert_mentions(error, &["`app`", "0x8008", "PRE-OP", "--boot"]);
    let error = folder.failure(&run("--boot --password 987654"), 1).to_string();
    assert_mentions(&error, &["access denied", "0x8002", "BOOT", "--password"]);
    assert!(!error.contains("987654"));
    assert_eq!(folder.json(&run("--boot --password 7"))["bytes"], 1);
}

#[test]
fn a_failed_read_leaves_the_local_file_alone() {
    let folder = bench_of(&[MODULE]);
    folder.write("log", "mine");
    let error = folder.failure("--sim=bench.toml foe read log --boot -y", 1);
    assert_mentions(error, &["no such file", "0x8001"]);
    assert_eq!(std::fs::read(folder.path("log")).unwrap(), b"mine");
}
