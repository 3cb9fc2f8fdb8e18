//! The program on a raw socket, with Wireshark looking on.

use std::{thread, time::Duration};

use serde_json::{Value, json};

use super::veth::{IFACE, Served, with_bench};
use crate::support::assert_mentions;

/// Settings that outlast a busy host.
const PATIENT: &str = "cycle = '10ms'\nwatchdog = '5s'\nfault_time = '5s'\n";

/// Writes the machine file of a built-in bench, with patient settings.
fn write_machine(bench: &Served, name: &str) {
    let machine = ecatctl::sim::Bench::open(name).unwrap().machine_file().unwrap();
    bench.workspace.write("machine.toml", format!("{PATIENT}{machine}"));
}

fn of_axes(reply: &Value, key: &str) -> Value {
    reply["axes"].as_array().unwrap().iter().map(|axis| axis[key].clone()).collect()
}

#[test]
#[ignore = "needs tshark and a network namespace"]
fn three_axes_move_and_no_frame_is_malformed() {
    with_bench(include_str!("../../../src/sim/benches/tmcm3213.toml"), |bench| {
        write_machine(bench, "tmcm3213");
        let capture = bench.capture(|| {
            let moved =
                bench.workspace.json(&format!("-i {IFACE} axis move 0=51200 1=-25600 2=12800"));
            assert_eq!(of_axes(&moved, "position"), json!([51200, -25600, 12800]));
            assert_eq!(of_axes(&moved, "encoder"), json!([51200, -25600, 12800]));
        });
        assert!(capture.frames("ecat.cmd == 12 && ecat.cnt == 3").len() > 20);
        assert!(!capture.frames("ecat_mailbox.coe.sdoidx == 0x6081").is_empty());
        assert_eq!(
            capture.frames("_ws.malformed || _ws.expert.severity >= warning || !ecat"),
            [""; 0]
        );
    });
}

#[test]
#[ignore = "needs tshark and a network namespace"]
fn a_servo_and_a_stepper_move_behind_a_coupler() {
    with_bench(include_str!("../../../src/sim/benches/mixed.toml"), |bench| {
        write_machine(bench, "mixed");
        let capture = bench.capture(|| {
            let moved = bench.workspace.json(&format!("-i {IFACE} axis move spindle=6400 z=-6400"));
            assert_eq!(of_axes(&moved, "position"), json!([6400, -6400]));
        });
        assert!(!capture.frames("ecat_mailbox.coe").is_empty());
        assert_eq!(capture.frames("_ws.malformed"), [""; 0]);
    });
}

#[test]
#[ignore = "needs a network namespace"]
fn the_axes_of_a_killed_master_stop_by_their_watchdog() {
    with_bench(include_str!("../../../src/sim/benches/tmcm3213.toml"), |bench| {
        let folder = &bench.workspace;
        folder.write("machine.toml", PATIENT.replacen("5s", "1s", 1));
        let jog = format!("-i {IFACE} axis jog 0=5000 2=-5000 --acc 50000 --current 30%");
        let mut master = folder.command(&jog).spawn().unwrap();
        thread::sleep(Duration::from_secs(5));
        assert_eq!(master.try_wait().unwrap(), None, "the jog has ended by itself");
        master.kill().unwrap();
        master.wait().unwrap();
        let [first, later] = [2, 1].map(|seconds| {
            thread::sleep(Duration::from_secs(seconds));
            folder.json(&format!("-i {IFACE} axis status 0 2"))
        });
        assert_eq!(of_axes(&first, "state"), json!(["switch_on_disabled", "switch_on_disabled"]));
        assert!(first["axes"][0]["position"].as_i64() > Some(0));
        assert_eq!(of_axes(&first, "position"), of_axes(&later, "position"));
    });
}

#[test]
#[ignore = "needs a network namespace"]
fn a_zero_lasts_from_one_command_to_the_next_until_the_direction_changes() {
    with_bench(include_str!("../../../src/sim/benches/tmcm3213.toml"), |bench| {
        let axis = "[axis.0]\nrequire_homing = true\nspeed = 51200\nacceleration = 512000\ncurrent = 200\n";
        let folder = bench.workspace.write("machine.toml", format!("{PATIENT}{axis}"));
        let line = |words: &str| format!("-i {IFACE} axis {words}");
        let refusal = || folder.failure(&line("move 0=100"), 1)["message"].take();
        assert_mentions(refusal(), &["has not been homed"]);
        folder.json(&line("home 0 --method here"));
        for target in [6400, -100] {
            let reply = folder.json(&line(&format!("move 0={target}")));
            assert_eq!(of_axes(&reply, "position"), json!([target]));
            assert_eq!(of_axes(&folder.json(&line("status 0")), "homed"), json!([true]));
        }
        folder.write("machine.toml", format!("{PATIENT}{axis}reversed = true"));
        assert_mentions(refusal(), &["scale or direction has changed"]);
    });
}

#[test]
#[ignore = "needs a network namespace"]
fn a_script_runs_on_a_socket_and_skips_what_needs_the_bench() {
    with_bench(include_str!("../../../src/sim/benches/tmcm3213.toml"), |bench| {
        write_machine(bench, "tmcm3213");
        let script = r#"let x = axis(0);
            test("moves", || { x.move_to(6400); assert_eq(x.encoder(), 6400); });
            test("injects", || { x.block(); fail("went on"); });
            test("declared", #{ bench: true }, || fail("ran"));
            test("cycles go on", || { while now() < 0.02 {} });"#;
        let reply =
            bench.workspace.write("t.rhai", script).json(&format!("-i {IFACE} test run t.rhai"));
        let outcomes = [0, 1, 2, 3].map(|test| &reply["tests"][test]["outcome"]);
        assert_eq!(outcomes, ["passed", "skipped", "skipped", "passed"]);
    });
}
