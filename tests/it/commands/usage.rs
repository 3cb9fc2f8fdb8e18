//! What holds for every command: options, usage errors and output streams.

use std::{fs::File, io};

use crate::support::{Run, Workspace, assert_mentions, ecatctl, failure, json};

#[test]
fn help_and_version_succeed_and_no_command_does_not() {
    assert_mentions(ecatctl("--help").exits(0).stdout, &["scan", "--sim[=<BENCH>]", "Examples:"]);
    assert_mentions(ecatctl("--version").exits(0).stdout, &[env!("CARGO_PKG_VERSION")]);
    assert_mentions(ecatctl("").exits(2).stderr, &["Usage:"]);
}

#[test]
fn usage_errors_are_json_too_and_name_the_mistake() {
    for (line, parts) in [
        ("scna", &["scna", "scan"][..]),
        ("sdo", &["subcommand"]),
        ("--sim sdo read", &["OBJECT"]),
        ("--sim scan --cycle 1", &["--cycle", "unit"]),
        ("--sim scan -p -1", &["--position", "range"]),
        ("--sim state running", &["running", "safeop"]),
        ("--sim mixed scan", &["--sim=mixed"]),
        ("-p 0 --sim scan -a 1", &["-p and -a"]),
        ("--sim scan -i no-such-port", &["--sim and --iface"]),
    ] {
        let error = failure(line, 2);
        assert_eq!(error["kind"], "usage", "{line}");
        assert!(error["message"].is_string() && error["hint"].is_string(), "{error}");
        assert_mentions(error, parts);
    }
}

#[test]
fn global_options_go_anywhere() {
    let before = json("--sim -p 0 sdo read 0x1018:1");
    assert_eq!(json("sdo --sim read 0x1018:1 -p 0x0"), before);
    assert_eq!(ecatctl("sdo read 0x1018:1 --json --sim").exits(0).json(), before);
}

#[test]
fn esi_paths_count_both_before_and_after_the_command() {
    for line in ["--sim --esi missing.xml scan --esi .", "--sim --esi . scan --esi missing.xml"] {
        assert_mentions(failure(line, 2), &["missing.xml"]);
    }
}

#[test]
fn without_a_ring_the_error_says_how_to_name_one() {
    assert_mentions(failure("scan", 2), &["no interface", "--sim", "-i"]);
}

#[test]
fn the_interface_comes_from_flag_then_environment_then_machine_file() {
    let folder = Workspace::new();
    folder.write("machine.toml", "version = 1\ninterface = \"no-such-c\"\n");
    let with_variable =
        |line| Run::from(folder.command(line).env("ECATCTL_IFACE", "no-such-b").output().unwrap());
    assert_mentions(with_variable("scan -i no-such-a").exits(3).stderr, &["no-such-a"]);
    assert_mentions(with_variable("scan").exits(3).stderr, &["no-such-b"]);
    assert_mentions(folder.failure("scan", 3), &["no_ring", "no-such-c"]);
    with_variable("scan --sim").exits(0);
}

#[test]
fn a_bad_file_is_exit_code_2_but_only_for_commands_that_need_it() {
    assert_mentions(failure("--sim -c missing.toml scan", 2), &["missing.toml"]);
    assert_mentions(failure("--sim=missing.toml scan", 2), &["missing.toml"]);
    let folder = Workspace::new();
    folder.write("machine.toml", "[[[");
    assert_mentions(folder.failure("--sim scan", 2), &["machine.toml"]);
    folder.json("ifaces");
}

#[test]
fn a_closed_pipe_or_a_full_disk_is_a_plain_error() {
    let folder = Workspace::new();
    let (reader, closed) = io::pipe().unwrap();
    drop(reader);
    let piped = folder.command("--sim scan").stdout(closed).output();
    let full =
        folder.command("--sim --json scan").stdout(File::create("/dev/full").unwrap()).output();
    for output in [piped, full] {
        assert_mentions(Run::from(output.unwrap()).exits(2).stderr, &["standard output"]);
    }
}

#[test]
fn pipes_get_no_escape_sequences() {
    for line in ["--sim -vv state op", "--sim sdo read 0x5FFF", "\x1b[2J", "--sim=\x1b[2J scan"] {
        let run = ecatctl(line);
        assert!(!run.stdout.contains('\x1b') && !run.stderr.contains('\x1b'), "{run:?}");
    }
}
