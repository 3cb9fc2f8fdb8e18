//! What is refused before anything is switched on, and why.

use ecatctl::{
    ErrorKind,
    ops::axis::{Dynamics, Enable, Reset},
    sim::DriverFault,
};

use super::*;
use crate::support::{assert_mentions, failure};

#[track_caller]
fn refused<O: Operation>(bench: &str, machine: &str, request: O, words: &[&str]) {
    let stand = Stand::new(bench, machine);
    let error = stand.fails(request);
    assert_mentions(&error, words);
    assert_eq!(error.kind, ErrorKind::Refused, "{error}");
    stand.assert_nothing_moved();
}

#[test]
fn no_speed_is_guessed() {
    let bare = format!("[axis.0]\n{STEPPER}");
    let go = || Move::to([(0, TURN)]);
    refused(MODULE, &bare, go(), &["no speed", "0x6081", "--vel and --acc", "[axis.0]"]);
    refused(MODULE, &format!("{bare}speed = 100"), go(), &["no acceleration", "--acc"]);
    refused(MODULE, &format!("{bare}acceleration = 100"), go(), &["no speed", "--vel"]);
}

#[test]
fn flags_come_before_the_file_and_the_file_before_the_drive() {
    let fastest = |stand: &Stand, speed: Option<i64>, target| {
        let (speed, acceleration) = (speed.map(Into::into), speed.map(|_| 2_000_000.into()));
        let dynamics = Dynamics { speed, acceleration, ..Dynamics::default() };
        stand.run(Move { dynamics, ..Move::to([(0, target)]) });
        stand.object(0x6081)
    };
    let stand = Stand::new(MODULE, &steppers(1, ""));
    assert_eq!([fastest(&stand, Some(90_000), 640), fastest(&stand, None, 0)], [90_000, 256_000]);
    assert_eq!(stand.object(0x6085), 2_560_000, "the quick stop is as steep as the move");
    let stand = Stand::new(MODULE, &format!("[axis.0]\n{STEPPER}"));
    assert_eq!([fastest(&stand, Some(90_000), 640), fastest(&stand, None, 0)], [90_000; 2]);
}

#[test]
fn limit_switches_that_are_not_wired_are_named_and_left_on() {
    let stand = Stand::new(MODULE, &format!("[axis.2]\n{BRISK}"));
    let error = stand.fails(Move::to([(2, TURN)]));
    assert_mentions(error, &["axis 2", "none is wired", "limit_switches = \"none\"", "0x2405"]);
    assert_eq!(stand.object(0x2405), 0);
    stand.assert_nothing_moved();
}

#[test]
fn the_factory_current_gets_a_warning_unless_one_is_given() {
    let machine = format!("[axis.0]\n{BRISK}limit_switches = \"none\"");
    let warnings = Stand::new(MODULE, &machine).warnings(Move::to([(0, 64)]));
    assert_mentions(warnings, &["factory current", "--current"]);
    let run = workspace(MODULE, &machine).run("--sim=bench.toml axis move 0=64 --current 30%");
    assert_eq!(run.exits(0).stderr, "");
}

#[test]
fn one_target_beyond_its_limit_keeps_all_axes_still() {
    let machine = steppers(2, "min_position = -1000");
    let request = Move::to([(0, TURN), (1, -1001)]);
    refused(MODULE, &machine, request, &["axis 1", "soft limit is at -1000", "min_position"]);
}

#[test]
fn a_vertical_axis_needs_its_brake() {
    let request = Enable { axes: axes(&[0]), current: None };
    refused(MODULE, &steppers(1, "vertical = true"), request, &["vertical", "brake = {"]);
}

#[test]
fn old_firmware_moves_in_pp_and_names_the_update_for_csp() {
    let (bench, machine) = (format!("{MODULE}drive.firmware = \"1.01\""), steppers(1, ""));
    let request = Move { sync: true, ..Move::to([(0, 640)]) };
    refused(&bench, &machine, request, &["no csp mode", "1.01", "1.07"]);
    let stand = Stand::new(&bench, &machine);
    assert_mentions(stand.warnings(Move::to([(0, 640)])), &["1.08", "clocks"]);
    assert_eq!(stand.motor(0).position, 640);
}

#[test]
fn csp_on_the_module_needs_whole_milliseconds() {
    let request = || Move { sync: true, ..Move::to([(0, 6_400)]) };
    let machine = |cycle| format!("cycle = \"{cycle}\"\n{}", steppers(1, ""));
    refused(MODULE, &machine("1500us"), request(), &["1500us", "whole milliseconds"]);
    let stand = Stand::new(MODULE, &machine("4ms"));
    stand.run(request());
    assert_eq!(stand.motor(0).position, 6_400);
    assert!(stand.motor(0).fastest < 256_000);
}

#[test]
fn a_fault_is_explained_and_cleared_only_when_asked() {
    for (fault, words) in [
        (DriverFault::Undervoltage, "undervoltage"),
        (DriverFault::Shutdown, "shutdown input"),
        (DriverFault::OvercurrentHighSide, "overcurrent"),
    ] {
        let stand = Stand::held(MODULE, &steppers(1, ""));
        stand.upset(0, AxisFault::Driver(fault));
        assert_mentions(stand.fails(Move::to([(0, 640)])), &["axis 0", words, "axis reset 0"]);
        assert_mentions(stand.fails(Reset { axes: axes(&[0]) }), &["after 3 resets", words]);
        let emergencies = stand.status(0).diagnosis.unwrap().emergencies;
        assert!(emergencies.iter().any(|emergency| emergency.meaning.contains(words)));
        stand.upset(0, AxisFault::Clear);
        assert_eq!(stand.fails(Move::to([(0, 640)])).kind, ErrorKind::Fault);
        stand.assert_nothing_moved();
        stand.run(Reset { axes: axes(&[0]) });
        stand.run(Move::to([(0, 640)]));
        assert_eq!(stand.motor(0).position, 640);
    }
}

#[test]
fn a_machine_file_for_more_axes_than_the_ring_has_moves_nothing() {
    let error = Stand::new(MODULE, &steppers(4, "")).fails(Move::to([(0, 64)]));
    assert_mentions(error, &["describes axis 3", "axes 0 to 2"]);
}

#[test]
fn bad_usage_exits_with_2() {
    for (arguments, words) in [
        ("move 3=1", "axes 0 to 2"),
        ("move xx=1", "did you mean `x`"),
        ("move 0=1 x=2", "named twice"),
        ("move 0", "such as 0=51200"),
        ("move 0=1.5", "not a position"),
        ("move 0=1mm", "travel_per_rev"),
        ("move 0=9999999999", "32-bit"),
        ("move 0=1 --vel 0", "one count or more"),
        ("move 0=1 --acc -5", "one count or more"),
        ("move 0=1 --current 300", "not a current"),
        ("move 0=1 -p 0", "along the whole ring"),
        ("home 0 --method left", "negative-limit"),
    ] {
        assert_mentions(failure(&format!("--sim axis {arguments}"), 2), &[words]);
    }
}

#[test]
fn a_current_from_a_flag_lasts_only_while_the_axis_stays_on() {
    let stand = Stand::held(MODULE, &steppers(1, ""));
    let current = Some("255".parse().unwrap());
    stand.run(ecatctl::ops::axis::Enable { axes: axes(&[0]), current });
    stand.run(Move::to([(0, 100)]));
    assert_eq!(stand.object(0x2003), 255);
    stand.run(ecatctl::ops::axis::Disable::default());
    stand.run(Move::to([(0, 0)]));
    assert_eq!(stand.object(0x2003), 200);
}
