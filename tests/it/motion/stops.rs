//! Every way in which a motion is broken off brings all its axes to rest, and nothing restarts.

use std::{
    io::{BufRead, BufReader, Read},
    process::Stdio,
};

use ecatctl::{
    ErrorKind,
    ops::axis::{DriveState, Enable, Stop},
    sim::{DriverFault, Switch},
};
use nix::{
    sys::signal::{Signal, kill},
    unistd::Pid,
};

use super::*;
use crate::support::assert_mentions;

/// From 256000 a second at 2560000.
const BRAKING_DISTANCE: i64 = 12_800;

/// Two modules, with axes 0 and 3 at full speed on their way to far targets.
fn running(sync: bool, call: &Call) -> Stand {
    let stand = Stand::held(&MODULE.repeat(2), &steppers(6, ""));
    let request = Move { sync, background: true, ..Move::to([(0, 100 * TURN), (3, -100 * TURN)]) };
    stand.session.run_with(request, call).unwrap();
    stand.run_for(220);
    assert_near(stand.motor(3).velocity, -256_000, 1_000);
    stand
}

#[track_caller]
fn assert_stays_off(stand: &Stand) {
    stand.assert_all_off();
    let before = stand.bench.axes();
    stand.idle(200);
    assert_eq!(stand.bench.axes(), before);
}

#[test]
fn cancelling_is_a_quick_stop_then_standstill_then_disable() {
    for sync in [false, true] {
        let call = Call::default();
        let stand = running(sync, &call);
        let position = stand.motor(0).position;
        call.cancel_token().cancel();
        let error = stand.fails(Wait::default());
        assert_eq!(error.kind, ErrorKind::Interrupted);
        assert_near(stand.motor(0).position, position + BRAKING_DISTANCE, 1_500);
        let report = format!("axis 3 is disabled at {}", stand.motor(3).position);
        assert_mentions(error, &[&report]);
        assert_stays_off(&stand);
    }
}

#[test]
fn a_signal_ends_the_program_after_its_axes() {
    for signal in [Signal::SIGINT, Signal::SIGTERM] {
        let folder = workspace(MODULE, &format!("[axis.0]\n{BRISK}limit_switches = \"none\""));
        let mut command = folder.command("--sim=bench.toml axis jog 0=51200");
        let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
        let (mut stderr, mut text) = (BufReader::new(child.stderr.take().unwrap()), String::new());
        // The warning about the current shows that the command has the axis.
        stderr.read_line(&mut text).unwrap();
        kill(Pid::from_raw(child.id() as i32), signal).unwrap();
        stderr.read_to_string(&mut text).unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(130), "{text}");
        assert_mentions(text, &["interrupted", "axis 0 is disabled at"]);
    }
}

#[test]
fn stopping_one_axis_stops_its_group() {
    let stand = running(false, &Call::default());
    stand.run(Stop { axes: axes(&[3]) });
    assert_stays_off(&stand);
    stand.run(Move { relative: true, ..Move::to([(0, 64)]) });
}

#[test]
fn closing_the_session_brakes_a_motion_in_the_background() {
    let Stand { session, bench, .. } = running(false, &Call::default());
    let position = bench.axes()[0].position;
    drop(session);
    assert_near(bench.axes()[0].position, position + BRAKING_DISTANCE, 1_500);
}

#[test]
fn a_fault_or_a_switch_on_one_axis_stops_its_group() {
    for (fault, words) in [
        (AxisFault::Driver(DriverFault::OvercurrentA), "overcurrent on coil A"),
        (AxisFault::Driver(DriverFault::Shutdown), "shutdown input"),
    ] {
        for sync in [false, true] {
            let stand = running(sync, &Call::default());
            let position = stand.motor(0).position;
            stand.upset(3, fault);
            assert_mentions(stand.fails(Wait::default()), &["axis 3 on device 1", words]);
            assert!(stand.motor(0).position > position + BRAKING_DISTANCE);
            stand.upset(3, AxisFault::Clear);
            assert_stays_off(&stand);
        }
    }
}

#[test]
fn a_limit_switch_ends_a_motion_and_lets_the_axis_leave() {
    let bench = module_with("negative_switch = -99000\npositive_switch = 6400");
    let machine = steppers(2, "").replacen("\"none\"", "\"both\"", 1);
    for mode in ["pp", "csp", "pv"] {
        let stand = Stand::new(&bench, &machine);
        let go = |target| Move { sync: mode == "csp", ..Move::to([(0, target), (1, target)]) };
        for _ in 0..2 {
            let error = match mode {
                "pv" => stand.fails(jog(0, 100_000, None)),
                _ => stand.fails(go(20 * TURN)),
            };
            assert_mentions(error, &["axis 0", "positive limit"]);
            stand.assert_all_off();
        }
        assert!(stand.motor(0).highest < 7_000 && stand.motor(1).highest < 2 * TURN, "{mode}");
        stand.run(go(0));
        assert_eq!(stand.motor(0).position, 0);
        stand.upset(0, AxisFault::Press(Switch::Negative));
        assert!(stand.status(0).diagnosis.unwrap().switches.unwrap().negative);
    }
}

#[test]
fn a_blocked_motor_is_named_by_the_means_that_is_set_up() {
    for (bench, machine, words) in [
        (MODULE, steppers(1, "following_error = 1024"), "following error"),
        (MODULE, steppers(1, "stall_guard.stop_above = 1000"), "stalled"),
        (SERVO, servo_axis("following_error = 2000"), "following error (error code 0x8611)"),
    ] {
        let stand = Stand::new(bench, &machine);
        stand.upset(0, AxisFault::Block);
        assert_mentions(stand.fails(Move::to([(0, 5 * TURN)])), &[words]);
        stand.assert_all_off();
    }
}

#[test]
fn a_pulled_cable_stops_the_axes_on_both_sides_for_good() {
    // The first outage is over before a watchdog can end it.
    for (outage_ms, sync) in [(30, false), (30, true), (400, false)] {
        let stand = running(sync, &Call::default());
        stand.bench.inject(Fault::Unplug { device: 1 }).unwrap();
        let end = stand.bench.now_ns() + outage_ms * 1_000_000;
        let pause = Wait { axes: axes(&[0]), at_most: Some(Duration::from_millis(outage_ms)) };
        let early = stand.session.run(pause).err();
        stand.idle(end.saturating_sub(stand.bench.now_ns()) / 1_000_000);
        stand.bench.inject(Fault::Plug { device: 1 }).unwrap();
        let error = early.unwrap_or_else(|| stand.fails(Wait::default()));
        assert_eq!(error.kind, ErrorKind::Fault, "{error}");
        stand.idle(200);
        assert_stays_off(&stand);
        assert!(stand.motor(3).fastest < 260_000);
        let position = stand.motor(3).position;
        stand.run(Move { relative: true, ..Move::to([(3, 640)]) });
        assert_eq!(stand.motor(3).position, position + 640);
    }
}

#[test]
fn the_watchdog_stops_the_axes_of_a_master_that_falls_silent() {
    let stand = running(false, &Call::default());
    // No request runs, so the ring sends nothing while the bench's time passes.
    stand.bench.advance_to(stand.bench.now_ns() + 500_000_000);
    assert!(stand.bench.axes().iter().all(|motor| motor.velocity == 0));
    assert!(stand.motor(0).position < 3 * TURN);
}

#[test]
fn a_power_cycled_module_stays_off_and_gets_its_settings_again() {
    let stand = Stand::held(MODULE, &steppers(1, ""));
    stand.run(Enable { axes: axes(&[0]), current: None });
    stand.bench.inject(Fault::PowerCycle { device: 0 }).unwrap();
    stand.idle(300);
    assert_stays_off(&stand);
    let report = stand.run(Move::to([(0, 640)])).axes.remove(0);
    assert_eq!((report.state, report.encoder), (DriveState::SwitchOnDisabled, Some(640)));
    assert_eq!(stand.object(0x2003), 200);
}
