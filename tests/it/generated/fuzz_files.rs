//! The fuzzer's targets for the text files that users write.

use ecatctl::{
    ops::{Session, Target},
    sim::Bench,
};
use serde_json::{Value, json};

use super::{Format, attempt, fuzz};
use crate::support::Workspace;

/// Runs `op` on a built-in `bench`, with a `request` that is made of the file and one to write.
fn with_file(seed: &str, bench: &'static str, op: &'static str, request: fn(&str, &str) -> Value) {
    fuzz(Format::Text, vec![seed.into()], 12, move |input| {
        let folder = Workspace::new();
        let [file, output] = ["in", "out"].map(|name| folder.write("in", input).path(name));
        let request = request(file.to_str().unwrap(), output.to_str().unwrap());
        let session = Session::open(Target::Sim(bench.into())).unwrap();
        attempt(&session, op, request).replace(folder.path("").to_str().unwrap(), "")
    });
}

#[test]
fn bench_files() {
    let seeds = [
        include_str!("../../../examples/cell/bench.toml"),
        include_str!("../../../examples/gantry/bench.toml"),
    ];
    fuzz(Format::Text, seeds.map(Vec::from).into(), 30, |input| {
        let bench = Bench::from_toml(&String::from_utf8_lossy(input));
        bench.map_or_else(|error| error.message, |bench| "x".repeat(bench.devices().len()))
    });
}

#[test]
fn board_files() {
    let seed = include_str!("../../../examples/tmc8462.board.toml");
    with_file(seed, "blank", "mfc.build", |board, image| json!({ "board": board, "image": image }));
}

#[test]
fn parameter_files() {
    let seed = "version = 1\n[device]\nvendor_id = 646\n[parameters]\n'0x2004' = 8\n\
                '0x2003:0' = { value = 128, type = 'uint8' }\n'Profile velocity (axis 1)' = 51200\n";
    with_file(seed, "tmcm3213", "param.diff", |path, _| json!({ "path": path }));
}

#[test]
fn path_files() {
    let seed = "A title\ntime [s];x [rev];y\n0;0;0\n0,5;0,25;100\n1;1;-200\n";
    with_file(seed, "tmcm3213", "axis.path", |file, _| json!({ "file": file, "background": true }));
}

#[test]
fn recordings() {
    let seed = "time [s],x.position [mm],1/in0\n0,0.5,0\n0.001,,1\n0.002,-3e2,1\n";
    with_file(seed, "blank", "plot", |file, output| json!({ "file": file, "output": output }));
}

#[test]
fn intel_hex() {
    let seed = ":020000040000FA\n:060000003412CDAB01003B\n:020FFE00EFBE44\n:00000001FF\n";
    with_file(seed, "tamagawa", "encoder.load", |file, _| json!({ "firmware": file }));
}
