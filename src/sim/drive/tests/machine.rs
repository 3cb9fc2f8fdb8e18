//! Motors, encoders, switches and brakes.

use super::*;

const ENCODER: [(&str, i64); 2] = [("606A", 0), ("608F:1", 4000)];

#[test]
fn only_the_encoder_shows_that_a_motor_is_blocked() {
    let mut rig = Rig::tuned("end_stops = [0, 12800]");
    rig.enable(1);
    rig.move_to(51_200);
    assert!(rig.shows(REACHED));
    assert_eq!((rig.get("6062"), rig.get("6064")), (51_200, 51_200));
    rig.set(&[("606A", 0)]);
    assert_eq!(rig.get("6064"), 1000 * 51_200, "one increment a turn, by default");
    rig.set(&ENCODER);
    assert_eq!((rig.get("6062"), rig.get("6063"), rig.get("6064")), (51_200, 12_800, 12_800));
}

#[test]
fn the_step_counter_starts_from_the_encoder_if_told_to() {
    for (initialise, steps) in [(1, 1280), (0, 0)] {
        let mut rig = Rig::tuned("encoder_reversed = true");
        rig.set(&ENCODER);
        rig.inject(AxisFault::Slip(1280));
        assert_eq!(rig.get("6064"), -1280);
        rig.set(&[("200B:2", 1), ("200B:3", initialise), ("6040", 6)]);
        assert_eq!((rig.get("6062"), rig.get("6064")), (steps, 1280));
    }
}

#[test]
fn coarser_microsteps_turn_the_motor_further() {
    let mut rig = Rig::tuned("");
    rig.set(&[("2000", 4), ("6081", 3200)]);
    rig.set(&ENCODER);
    rig.enable(1);
    rig.move_to(3200);
    assert_eq!((rig.get("6064"), rig.truth().position), (3200, 51_200));
}

#[test]
fn the_index_pulse_latches_both_counters_once() {
    let mut rig = Rig::tuned("");
    rig.set(&ENCODER);
    rig.enable(1);
    rig.inject(AxisFault::Slip(-1280));
    rig.set(&[("200F:1", 1)]);
    assert_eq!(rig.get("200F:1"), 1);
    rig.move_to(100_000);
    assert_eq!(["200F:1", "200F:2", "200F:3"].map(|object| rig.get(object)), [0, 14_080, 12_800]);
}

#[test]
fn unwired_limit_switches_stop_both_directions() {
    let mut rig = Rig::tuned("");
    rig.set(&[("2005", 0)]);
    rig.enable(1);
    rig.move_to(1000);
    rig.move_to(-1000);
    assert!(rig.shows(LIMIT) && !rig.shows(REACHED));
    assert_eq!((rig.get("60FD") & 3, rig.get("6064"), rig.truth().fastest), (3, 0, 0));
    assert_eq!(rig.emergencies(), [(0xFF01, 3, 0), (0xFF01, 4, 0)]);
}

#[test]
fn a_limit_switch_ends_a_move_and_allows_the_way_back() {
    let mut rig = Rig::tuned("negative_switch = -9000\npositive_switch = 9000");
    rig.set(&[("2005", 0)]);
    rig.enable(1);
    rig.move_to(20_000);
    assert_near(rig.truth().position, 9026, 26);
    assert_eq!(rig.emergencies(), [(0xFF01, 3, 0)]);
    rig.move_to(0);
    assert!(rig.shows(REACHED) && !rig.shows(LIMIT));
}

#[test]
fn backlash_is_lost_on_each_reversal() {
    let mut rig = Rig::tuned("backlash = 100");
    rig.enable(1);
    let positions = [5000, 2000, 5000].map(|target| {
        rig.move_to(target);
        rig.truth().position
    });
    assert_eq!(positions, [5000, 2100, 5000]);
}

#[test]
fn a_loaded_motor_loses_steps_when_too_fast_or_too_weak() {
    for (speed, current, arrives) in
        [(40_000, 128, true), (60_000, 128, false), (60_000, 255, true)]
    {
        let mut rig = Rig::tuned("load = 0.27\ntop_speed = 100000");
        rig.set(&[("6081", speed), ("2003", current)]);
        rig.enable(1);
        rig.move_to(50_000);
        assert_eq!(rig.truth().position == 50_000, arrives, "{speed} {current}");
    }
}

#[test]
fn a_vertical_load_falls_unless_the_brake_delays_cover_the_brake() {
    for (delay, safe) in [(30, true), (10, false)] {
        let mut rig = Rig::tuned("vertical = true\nbrake = { apply_ms = 25, release_ms = 25 }");
        rig.set(&[("200C:2", 200), ("2002:1", delay), ("2002:2", delay)]);
        rig.enable(1);
        assert_eq!(rig.state(), 0x23);
        rig.wait(delay as u64);
        assert_eq!((rig.state(), rig.truth().braked), (ENABLED, !safe));
        rig.move_to(10_000);
        assert_eq!(rig.truth().position == 10_000, safe);
        rig.set(&[("6040", 0)]);
        rig.wait(1000);
        let truth = rig.truth();
        assert_eq!((truth.fallen == 0, truth.braked, truth.powered), (safe, true, false));
    }
}

#[test]
fn a_power_cycle_clears_the_counters_and_leaves_the_load() {
    let mut rig = Rig::tuned("");
    rig.set(&ENCODER);
    rig.enable(1);
    rig.move_to(5000);
    rig.drive.power_off(&mut rig.device);
    assert!(!rig.truth().powered);
    rig.device.now += 1_000_000_000;
    rig.drive.power_on(&mut rig.device);
    assert_eq!((rig.state(), rig.get("6064"), rig.truth().position), (DISABLED, 0, 5000));
}
