//! No output replaces an input.

use std::os::unix::fs::symlink;

use super::*;
use crate::support::assert_mentions;

#[test]
fn every_output_spares_every_file_in_use() {
    let folder = Station::new("").0;
    let esi = include_str!("../field/device.xml");
    fs::create_dir(folder.path("esi")).unwrap();
    folder.write("esi/known.xml", esi).write("truth.xml", esi).write("path.csv", "x\n0\n5\n");
    folder.write("bench.toml", format!("{MODULE}[[device]]\nesi = 'truth.xml'"));
    folder.write("follow.rhai", r#"test("f", || axis("x").follow_file("path.csv"));"#);
    symlink("machine.toml", folder.path("link")).unwrap();
    fs::hard_link(folder.path("machine.toml"), folder.path("twin")).unwrap();
    let run = |line: &str| folder.run(&format!("--sim=bench.toml --esi esi -y {line}"));
    let refuses = |command: &str, file: &str| {
        let before = fs::read(folder.path(file)).unwrap();
        assert_mentions(
            run(&format!("{command} {file}")).exits(2).stderr,
            &["so it is not written"],
        );
        assert_eq!(fs::read(folder.path(file)).unwrap(), before, "{command} {file}");
    };
    for command in [
        "-p 0 param dump -o",
        "-p 0 sii read -o",
        "-p 0 esi export -o",
        "-p 0 foe read x -o",
        "scan --pcap",
        "test run turn.rhai --trace",
        "test run turn.rhai --junit",
        "test run turn.rhai --report",
    ] {
        for file in
            ["machine.toml", "esi/../link", "twin", "bench.toml", "truth.xml", "esi/known.xml"]
        {
            refuses(command, file);
        }
    }
    refuses("init --force -o", "bench.toml");
    refuses("sii build esi -o", "esi/known.xml");
    refuses("test run follow.rhai --trace", "path.csv");
    assert_mentions(run("-p 0 sii read -o both --pcap both").exits(2).stderr, &["two outputs"]);
    for _ in 0..2 {
        run("test run follow.rhai --trace trace.csv --junit esi/junit.xml").exits(0);
    }
    run("init --force").exits(0);
}
