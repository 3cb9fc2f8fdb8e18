//! Profile velocity and cyclic velocity.

use super::*;

#[test]
fn the_manuals_sequence_runs_and_stops_on_one_ramp() {
    let mut fixture = Fixture::new("");
    fixture.set(&[("6083", 100_000), ("2005", 3)]);
    fixture.enable(3);
    fixture.set(&[("60FF", 100_000)]);
    assert!(!fixture.shows(REACHED));
    fixture.wait(1999);
    assert!(fixture.shows(REACHED));
    assert_eq!(fixture.get("606C"), 100_000);
    fixture.set(&[("60FF", 0)]);
    fixture.wait(2000);
    assert_eq!((fixture.truth().position, fixture.truth().velocity), (200_000, 0));
}

#[test]
fn the_position_wraps_in_a_long_run() {
    let mut fixture = Fixture::tuned("");
    fixture.enable(9);
    fixture.output("60FF", 1_000_000_000);
    fixture.wait(3000);
    assert_eq!(fixture.get("6064"), 3_000_500_000 - (1 << 32));
    assert_eq!(fixture.emergencies(), []);
}

#[test]
fn a_software_limit_stops_a_run_and_lets_it_come_back() {
    for mode in [3, 9] {
        let mut fixture = Fixture::tuned("");
        fixture.set(&[("607D:1", -10_000), ("6085", 512_000)]);
        fixture.enable(mode);
        fixture.output("60FF", -51_200);
        fixture.wait(1000);
        assert!(fixture.shows(LIMIT));
        assert_near(fixture.truth().position, -12_560, 52);
        assert_eq!(fixture.emergencies(), [(0xFF01, 2, 0)]);
        fixture.output("60FF", 51_200);
        fixture.wait(1000);
        assert!(!fixture.shows(LIMIT) && fixture.truth().position > 0);
    }
}

#[test]
fn disabling_operation_slows_down_first() {
    let mut fixture = Fixture::tuned("");
    fixture.enable(3);
    fixture.set(&[("60FF", 51_200)]);
    fixture.wait(200);
    fixture.set(&[("6040", 7)]);
    fixture.wait(49);
    assert_eq!((fixture.state(), fixture.truth().velocity), (ENABLED, 25_600));
    fixture.wait(55);
    assert_eq!((fixture.state(), fixture.truth().powered), (0x23, false));
}

#[test]
fn leaving_op_stops_the_motor_for_good() {
    let mut fixture = Fixture::tuned("");
    fixture.enable(3);
    fixture.set(&[("60FF", 51_200)]);
    fixture.wait(200);
    let position = fixture.truth().position;
    fixture.go_to(AlState::SafeOp);
    fixture.enable(3);
    fixture.go_to(AlState::Op);
    fixture.output("6040", 15);
    fixture.wait(200);
    assert_eq!((fixture.state(), fixture.truth().position), (DISABLED, position));
}
