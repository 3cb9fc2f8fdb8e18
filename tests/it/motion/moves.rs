//! Moves and jogs that end where they should.

use ecatctl::ops::axis::{Disable, DriveState, Enable, Reset};
use serde_json::json;

use super::*;
use crate::support::{assert_mentions, ecatctl, json};

const MAIN_JOB: &str = "--sim axis move 0=51200 1=-25600 2=12800";

#[test]
fn the_main_job_prints_each_position_beside_its_encoder() {
    let run = ecatctl(MAIN_JOB).exits(0);
    assert_eq!(run.stderr, "");
    let rows: Vec<Vec<_>> =
        run.stdout.lines().map(|line| line.split_whitespace().collect()).collect();
    let ends: Vec<_> = rows.iter().map(|row| row[row.len() - 2..].join(" ")).collect();
    assert_eq!(ends, ["POSITION ENCODER", "51200 51200", "-25600 -25600", "12800 12800"]);
}

#[test]
fn a_reply_has_the_promised_keys() {
    let reply = json("--sim axis move y=-90deg");
    let keys = ["axis", "name", "state", "mode", "position", "velocity"];
    let values = keys.map(|key| reply["axes"][0][key].clone());
    assert_eq!(json!(values), json!([1, "y", "switch_on_disabled", "pp", -12800, 0]));
}

#[test]
fn three_modules_move_nine_axes() {
    let bench = [-50, 0, 50].map(|ppm| format!("{MODULE}crystal_ppm = {ppm}\n")).concat();
    let stand = Stand::new(&bench, &steppers(9, ""));
    let targets: Vec<_> = (0..9).map(|axis| (axis, (axis as i64 - 4) * 6_400 + 64)).collect();
    let reply = stand.run(Move::to(targets.clone()));
    for (report, (axis, target)) in reply.axes.iter().zip(targets) {
        assert_eq!((stand.motor(axis).position, report.position.into()), (target, target));
        assert_near(report.encoder.unwrap(), target, 13);
        assert_eq!(usize::from(report.device.0), axis / 3);
    }
    stand.assert_all_off();
}

#[test]
fn only_the_named_axis_is_switched_on() {
    let stand = Stand::held(MODULE, &steppers(3, ""));
    stand.run(in_background(Move::to([(1, TURN)])));
    stand.run_for(50);
    assert_eq!([0, 1, 2].map(|axis| stand.motor(axis).powered), [false, true, false]);
    assert_mentions(stand.fails(Move::to([(1, 0)])), &["axis 1", "is busy"]);
    stand.run(Move::to([(2, 640)]));
    stand.run(Wait::default());
    assert_eq!([0, 1, 2].map(|axis| stand.motor(axis).position), [0, TURN, 640]);
    stand.assert_all_off();
}

#[test]
fn each_move_of_an_enabled_axis_is_waited_for() {
    for (bench, machine) in [(MODULE, steppers(1, "")), (SERVO, servo_axis(""))] {
        let stand = Stand::held(bench, &machine);
        stand.run(Enable { axes: axes(&[0]), current: None });
        for target in [6_400, 6_401, 6_401, -3_200] {
            let report = stand.run(Move::to([(0, target)])).axes.remove(0);
            assert_eq!(report.state, DriveState::OperationEnabled);
            assert_near(report.position, target, if bench == MODULE { 0 } else { 30 });
        }
        stand.run(Disable::default());
        stand.assert_all_off();
    }
}

#[test]
fn relative_moves_in_units_add_up() {
    let stand = Stand::new(MODULE, &steppers(1, "name = \"x\"\ntravel_per_rev = \"5mm\""));
    let mut request = Move { relative: true, ..Move::to([("X", 0)]) };
    request.targets[0].position = "0.01mm".parse().unwrap();
    let reports = [(); 3].map(|()| stand.run(request.clone()).axes.remove(0));
    assert_eq!((stand.motor(0).position, reports[2].position), (307, 307));
    assert_eq!(reports[2].unit.as_deref(), Some("mm"));
}

#[test]
fn synchronised_axes_keep_to_a_line() {
    let stand = Stand::held(MODULE, &steppers(2, ""));
    stand.run(in_background(Move { sync: true, ..Move::to([(0, 2 * TURN), (1, -TURN / 2)]) }));
    for _ in 0..5 {
        stand.run_for(40);
        assert_near(stand.motor(1).position, -stand.motor(0).position / 4, 2);
    }
    assert_eq!(stand.run(Wait::default()).axes[0].mode, "csp");
    assert_eq!([0, 1].map(|axis| stand.motor(axis).position), [2 * TURN, -TURN / 2]);
    assert_near(stand.motor(0).fastest, 256_000, 1_500);
}

#[test]
fn a_drive_with_one_mode_does_what_that_mode_can() {
    for modes in ["csp", "csv", "pv"] {
        let bench = format!("{SERVO}drive.modes = [\"{modes}\"]");
        let stand = Stand::new(&bench, &servo_axis(""));
        let report = stand.run(jog(0, -100_000, Some(Duration::from_millis(200)))).axes.remove(0);
        assert_eq!(report.mode, modes);
        assert_near(report.position, -20_000, 400);
        if modes == "csp" {
            assert_near(stand.run(Move::to([(0, 5_000)])).axes[0].position, 5_000, 30);
        } else {
            assert_mentions(stand.fails(Move::to([(0, 5_000)])), &["has no pp or csp mode"]);
        }
    }
}

#[test]
fn a_jog_in_the_background_takes_new_velocities() {
    let stand = Stand::held(MODULE, &steppers(1, ""));
    for velocity in [100_000, -50_000] {
        stand.run(Jog { background: true, ..jog(0, velocity, None) });
        stand.run_for(100);
        assert_eq!(stand.motor(0).velocity, velocity);
    }
    assert!(!stand.run(jog(0, 0, None)).axes[0].busy);
    stand.assert_all_off();
}

#[test]
fn a_long_jog_wraps_and_the_axis_goes_on_from_there() {
    let stand = Stand::new(MODULE, &format!("[axis.0]\n{STEPPER}speed = 9000\nacceleration = 2e9"));
    let reply = stand.run(jog(0, 2_000_000_000, Some(Duration::from_millis(1_200))));
    let wrapped = reply.axes[0].position;
    assert_near(wrapped, 2_400_000_000 - (1 << 32), 4_000_000);
    let before = stand.motor(0).position;
    let reply = stand.run(Move { relative: true, ..Move::to([(0, 640)]) });
    assert_eq!((reply.axes[0].position, stand.motor(0).position), (wrapped + 640, before + 640));
    assert_mentions(stand.fails(Move::to([(0, 9_000_000_000)])), &["32-bit counts"]);
}

#[test]
fn a_jog_stops_before_a_soft_limit_and_can_come_back() {
    let stand = Stand::new(MODULE, &steppers(1, "max_position = \"1rev\""));
    assert_mentions(stand.fails(jog(0, 200_000, None)), &["before its soft limit at 51200"]);
    assert_near(stand.motor(0).highest, TURN - 2_500, 2_500);
    stand.run(jog(0, -100_000, Some(Duration::from_millis(100))));
    assert_near(stand.motor(0).position, stand.motor(0).highest - 10_000, 200);
}

#[test]
fn no_enable_mode_change_or_reset_makes_an_axis_jump() {
    let stay = |sync| Move { relative: true, sync, ..Move::to([(0, 0)]) };
    let rigs = [
        (MODULE, steppers(1, "")),
        (MODULE, steppers(1, "start_from_encoder = true")),
        (SERVO, servo_axis("")),
    ];
    for (bench, machine) in rigs {
        let stand = Stand::held(bench, &machine);
        stand.run(Move::to([(0, -6_400)]));
        stand.upset(0, AxisFault::Slip(-4_096));
        stand.idle(30);
        let before = stand.motor(0);
        stand.run(stay(true));
        stand.run(Enable { axes: axes(&[0]), current: None });
        stand.run(jog(0, 0, None));
        stand.run(stay(true));
        stand.upset(0, AxisFault::Driver(ecatctl::sim::DriverFault::OvercurrentHighSide));
        stand.idle(50);
        assert_eq!(stand.status(0).state, DriveState::Fault);
        stand.upset(0, AxisFault::Clear);
        stand.run(Reset::default());
        stand.run(stay(true));
        stand.run(stay(false));
        let after = stand.motor(0);
        assert_near(after.position, before.position, 2);
        assert_near(after.lowest, before.lowest, 2);
        assert_eq!((after.highest, after.fastest), (before.highest, before.fastest));
    }
}

#[test]
fn a_vertical_axis_never_drops() {
    let brake = "{ release_current = \"100%\", apply_delay = \"80ms\", release_delay = \"60ms\" }";
    let machine = steppers(1, &format!("vertical = true\nbrake = {brake}"));
    let bench = module_with("vertical = true\nbrake = { apply_ms = 70, release_ms = 50 }");
    let stand = Stand::new(&bench, &machine);
    stand.run(Move::to([(0, 6_400)]));
    assert_eq!(stand.motor(0).position, 6_400);
    stand.session.hold(&Call::default()).unwrap();
    stand.run(in_background(Move::to([(0, 10 * TURN)])));
    stand.run_for(100);
    stand.run(Disable::default());
    assert!(stand.motor(0).braked);
    stand.run(Enable { axes: axes(&[0]), current: None });
    let Stand { session, bench, .. } = stand;
    session.close().unwrap();
    bench.advance_to(bench.now_ns() + 1_000_000_000);
    assert_eq!(bench.axes()[0].fallen, 0);
}

#[test]
fn machine_file_keys_reach_their_objects() {
    let keys = "microsteps = 16\nstandby_current = \"10%\"\nstandby_delay = \"2s\"\n\
        inverted_switches = [\"home\"]\nfollowing_error = \"0.5rev\"\nmin_position = -9000\n\
        six_point_ramp = { start_speed = 11, first_acceleration = 900000, transition_speed = 13, \
        transition_deceleration = 800000, stop_speed = 15, wait = \"32ms\" }\n\
        stall_guard = { threshold = -5, filter = true, stop_above = 9999999 }\n\
        cool_step = { above = 21, lower_threshold = 2, hysteresis = 4, step_up = 3, step_down = 1 }\n\
        stealth_chop = { below = 31, gradient = 32, amplitude = 133 }\n\
        dc_step = { above = 4100000, time = 42, stall_sensitivity = 43 }";
    let stand = Stand::new(MODULE, &format!("[axis.1]\n{BRISK}{STEPPER}{keys}"));
    stand.run(Enable { axes: axes(&[1]), current: "50%".parse().ok() });
    #[rustfmt::skip]
    let expected = [
        (0x2200, 4), (0x2203, 128), (0x2204, 26), (0x2289, 200), (0x2205, 0b10_0011),
        (0x6865, 1600), (0x2210, 11), (0x2211, 900_000), (0x2212, 13), (0x2213, 800_000),
        (0x6882, 15), (0x2215, 1000), (0x229E, -5), (0x229D, 1), (0x22A4, 9_999_999), (0x22A5, 21),
        (0x229C, 2), (0x229A, 4), (0x229B, 3), (0x2299, 1), (0x22B0, 31), (0x22B1, 32),
        (0x22B2, 133), (0x22B3, 4_100_000), (0x22B4, 42), (0x22B5, 43), (0x2000, 8),
    ];
    assert_eq!(expected.map(|(index, _)| (index, stand.object(index))), expected);
}
