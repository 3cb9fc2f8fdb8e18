//! Each example passes on the default bench, and fails on one with the defect that it looks for.

use std::{fs, path::Path};

use crate::support::{Workspace, assert_mentions};

/// `defect` replaces `healthy` in the default bench's first axis.
#[track_caller]
fn finds(example: &str, flags: &str, [healthy, defect]: [&str; 2], complaint: &str) {
    let read =
        |path: &str| fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap();
    let folder = Workspace::new();
    folder
        .write("t.rhai", read(&format!("examples/scripts/{example}.rhai")))
        .write("machine.toml", read("src/sim/benches/tmcm3213.machine.toml"))
        .write("bad.toml", read("src/sim/benches/tmcm3213.toml").replacen(healthy, defect, 1));
    folder.run(&format!("--sim test run t.rhai {flags}")).exits(0);
    let run = folder.run(&format!("--sim=bad.toml --json test run t.rhai --fail-fast {flags}"));
    let test = &run.exits(1).json()["tests"][0];
    assert_eq!(test["outcome"], "failed", "{test}");
    assert_mentions(&test["problems"][0]["message"], &[complaint]);
}

#[track_caller]
fn finds_added(example: &str, flags: &str, key: &str, complaint: &str) {
    finds(example, flags, ["encoder_counts", &format!("{key}\nencoder_counts")], complaint);
}

#[test]
fn the_smoke_test_finds_a_reversed_encoder() {
    finds_added("smoke", "", "encoder_reversed = true", "did not follow");
}

#[test]
fn homing_repeatability_finds_a_scattering_switch() {
    finds_added("homing", "--set runs=4", "switch_scatter = 100", "spread");
}

#[test]
fn the_backlash_test_finds_backlash() {
    finds_added("backlash", "--set approach=400", "backlash = 60", "backlash");
}

#[test]
fn the_speed_test_finds_a_heavy_load() {
    finds_added("lost-steps", "", "load = 0.36", "fastest without loss");
}

#[test]
fn the_switch_test_finds_a_switch_out_of_reach() {
    let moved = ["positive_switch = 5_120_000", "positive_switch = 9_000_000"];
    finds(
        "limit-switches",
        "--set speed=20rev/s --set acceleration=400rev/s2",
        moved,
        "expected fault",
    );
}

#[test]
fn the_circle_finds_play_in_one_axis() {
    finds_added("circle", "--set radius=2000 --set seconds=2", "backlash = 100", "path error");
}

#[test]
fn the_endurance_test_finds_an_obstacle() {
    finds_added("endurance", "--set minutes=0.01", "end_stops = [-1000, 100000]", "lost steps");
}
