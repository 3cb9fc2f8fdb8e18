//! Motors, encoders, switches and brakes.

use super::*;

const ENCODER: [(&str, i64); 2] = [("606A", 0), ("608F:1", 4000)];

#[test]
fn only_the_encoder_shows_that_a_motor_is_blocked() {
    let mut fixture = Fixture::tuned("end_stops = [0, 12800]");
    fixture.enable(1);
    fixture.move_to(51_200);
    assert!(fixture.shows(REACHED));
    assert_eq!((fixture.get("6062"), fixture.get("6064")), (51_200, 51_200));
    fixture.set(&[("606A", 0)]);
    assert_eq!(fixture.get("6064"), 1000 * 51_200, "one increment a turn, by default");
    fixture.set(&ENCODER);
    assert_eq!(
        (fixture.get("6062"), fixture.get("6063"), fixture.get("6064")),
        (51_200, 12_800, 12_800)
    );
}

#[test]
fn the_step_counter_starts_from_the_encoder_if_told_to() {
    for (initialise, steps) in [(1, 1280), (0, 0)] {
        let mut fixture = Fixture::tuned("encoder_reversed = true");
        fixture.set(&ENCODER);
        fixture.inject(AxisFault::Slip(1280));
        assert_eq!(fixture.get("6064"), -1280);
        fixture.set(&[("200B:2", 1), ("200B:3", initialise), ("6040", 6)]);
        assert_eq!((fixture.get("6062"), fixture.get("6064")), (steps, 1280));
    }
}

#[test]
fn coarser_microsteps_turn_the_motor_further() {
    let mut fixture = Fixture::tuned("");
    fixture.set(&[("2000", 4), ("6081", 3200)]);
    fixture.set(&ENCODER);
    fixture.enable(1);
    fixture.move_to(3200);
    assert_eq!((fixture.get("6064"), fixture.truth().position), (3200, 51_200));
}

#[test]
fn the_index_pulse_latches_both_counters_once() {
    let mut fixture = Fixture::tuned("");
    fixture.set(&ENCODER);
    fixture.enable(1);
    fixture.inject(AxisFault::Slip(-1280));
    fixture.set(&[("200F:1", 1)]);
    assert_eq!(fixture.get("200F:1"), 1);
    fixture.move_to(100_000);
    assert_eq!(
        ["200F:1", "200F:2", "200F:3"].map(|object| fixture.get(object)),
        [0, 14_080, 12_800]
    );
}

#[test]
fn unwired_limit_switches_stop_both_directions() {
    let mut fixture = Fixture::tuned("");
    fixture.set(&[("2005", 0)]);
    fixture.enable(1);
    fixture.move_to(1000);
    fixture.move_to(-1000);
    assert!(fixture.shows(LIMIT) && !fixture.shows(REACHED));
    assert_eq!((fixture.get("60FD") & 3, fixture.get("6064"), fixture.truth().fastest), (3, 0, 0));
    assert_eq!(fixture.emergencies(), [(0xFF01, 3, 0), (0xFF01, 4, 0)]);
}

#[test]
fn a_limit_switch_ends_a_move_and_allows_the_way_back() {
    let mut fixture = Fixture::tuned("negative_switch = -9000\npositive_switch = 9000");
    fixture.set(&[("2005", 0)]);
    fixture.enable(1);
    fixture.move_to(20_000);
    assert_near(fixture.truth().position, 9026, 26);
    assert_eq!(fixture.emergencies(), [(0xFF01, 3, 0)]);
    fixture.move_to(0);
    assert!(fixture.shows(REACHED) && !fixture.shows(LIMIT));
}

#[test]
fn backlash_is_lost_on_each_reversal() {
    let mut fixture = Fixture::tuned("backlash = 100");
    fixture.enable(1);
    let positions = [5000, 2000, 5000].map(|target| {
        fixture.move_to(target);
        fixture.truth().position
    });
    assert_eq!(positions, [5000, 2100, 5000]);
}

#[test]
fn a_loaded_motor_loses_steps_when_too_fast_or_too_weak() {
    for (speed, current, arrives) in
        [(40_000, 128, true), (60_000, 128, false), (60_000, 255, true)]
    {
        let mut fixture = Fixture::tuned("load = 0.27\ntop_speed = 100000");
        fixture.set(&[("6081", speed), ("2003", current)]);
        fixture.enable(1);
        fixture.move_to(50_000);
        assert_eq!(fixture.truth().position == 50_000, arrives, "{speed} {current}");
    }
}

#[test]
fn a_vertical_load_falls_unless_the_brake_delays_cover_the_brake() {
    for (delay, safe) in [(30, true), (10, false)] {
        let mut fixture =
            Fixture::tuned("vertical = true\nbrake = { apply_ms = 25, release_ms = 25 }");
        fixture.set(&[("200C:2", 200), ("2002:1", delay), ("2002:2", delay)]);
        fixture.enable(1);
        assert_eq!(fixture.state(), 0x23);
        fixture.wait(delay as u64);
        assert_eq!((fixture.state(), fixture.truth().braked), (ENABLED, !safe));
        fixture.move_to(10_000);
        assert_eq!(fixture.truth().position == 10_000, safe);
        fixture.set(&[("6040", 0)]);
        fixture.wait(1000);
        let truth = fixture.truth();
        assert_eq!((truth.fallen == 0, truth.braked, truth.powered), (safe, true, false));
    }
}

#[test]
fn a_power_cycle_clears_the_counters_and_leaves_the_load() {
    let mut fixture = Fixture::tuned("");
    fixture.set(&ENCODER);
    fixture.enable(1);
    fixture.move_to(5000);
    fixture.drive.power_off(&mut fixture.device);
    assert!(!fixture.truth().powered);
    fixture.device.now += 1_000_000_000;
    fixture.drive.power_on(&mut fixture.device);
    assert_eq!(
        (fixture.state(), fixture.get("6064"), fixture.truth().position),
        (DISABLED, 0, 5000)
    );
}
