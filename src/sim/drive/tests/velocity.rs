//! Profile velocity and cyclic velocity.

use super::*;

#[test]
fn the_manuals_sequence_runs_and_stops_on_one_ramp() {
    let mut rig = Rig::new("");
    rig.set(&[("6083", 100_000), ("2005", 3)]);
    rig.enable(3);
    rig.set(&[("60FF", 100_000)]);
    assert!(!rig.shows(REACHED));
    rig.wait(1999);
    assert!(rig.shows(REACHED));
    assert_eq!(rig.get("606C"), 100_000);
    rig.set(&[("60FF", 0)]);
    rig.wait(2000);
    assert_eq!((rig.truth().position, rig.truth().velocity), (200_000, 0));
}

#[test]
fn the_position_wraps_in_a_long_run() {
    let mut rig = Rig::tuned("");
    rig.enable(9);
    rig.output("60FF", 1_000_000_000);
    rig.wait(3000);
    assert_eq!(rig.get("6064"), 3_000_500_000 - (1 << 32));
    assert_eq!(rig.emergencies(), []);
}

#[test]
fn a_software_limit_stops_a_run_and_lets_it_come_back() {
    for mode in [3, 9] {
        let mut rig = Rig::tuned("");
        rig.set(&[("607D:1", -10_000), ("6085", 512_000)]);
        rig.enable(mode);
        rig.output("60FF", -51_200);
        rig.wait(1000);
        assert!(rig.shows(LIMIT));
        assert_near(rig.truth().position, -12_560, 52);
        assert_eq!(rig.emergencies(), [(0xFF01, 2, 0)]);
        rig.output("60FF", 51_200);
        rig.wait(1000);
        assert!(!rig.shows(LIMIT) && rig.truth().position > 0);
    }
}

#[test]
fn disabling_operation_slows_down_first() {
    let mut rig = Rig::tuned("");
    rig.enable(3);
    rig.set(&[("60FF", 51_200)]);
    rig.wait(200);
    rig.set(&[("6040", 7)]);
    rig.wait(49);
    assert_eq!((rig.state(), rig.truth().velocity), (ENABLED, 25_600));
    rig.wait(55);
    assert_eq!((rig.state(), rig.truth().powered), (0x23, false));
}

#[test]
fn leaving_op_stops_the_motor_for_good() {
    let mut rig = Rig::tuned("");
    rig.enable(3);
    rig.set(&[("60FF", 51_200)]);
    rig.wait(200);
    let position = rig.truth().position;
    rig.go_to(AlState::SafeOp);
    rig.enable(3);
    rig.go_to(AlState::Op);
    rig.output("6040", 15);
    rig.wait(200);
    assert_eq!((rig.state(), rig.truth().position), (DISABLED, position));
}
