//! Profile position and cyclic position.

use super::*;

const SECTION_6_2: [(&str, i64); 8] = [
    ("2005", 3),
    ("6060", 1),
    ("6040", 6),
    ("6040", 7),
    ("6040", 15),
    ("607A", 500_000),
    ("6040", 31),
    ("6040", 15),
];

#[test]
fn the_manuals_sequence_moves_one_motor_once_it_has_ramps() {
    let mut rig = Rig::new("");
    rig.set(&[("6081", 250_000), ("6083", 250_000), ("6084", 500_000)]);
    rig.set(&SECTION_6_2);
    rig.wait(2700);
    assert!(rig.shows(1 << 14) && !rig.shows(REACHED));
    rig.wait(60);
    assert!(rig.shows(REACHED) && !rig.shows(1 << 14));
    let positions: Vec<_> = rig.drive.truth().iter().map(|axis| axis.position).collect();
    assert_eq!((rig.get("6064"), positions), (500_000, vec![500_000, 0, 0]));
    assert_eq!(rig.get("210B:3"), 500_000);
}

#[test]
fn a_move_with_any_ramp_value_at_zero_never_ends() {
    for zero in ["6081", "6083", "6084"] {
        let mut rig = Rig::tuned("");
        rig.set(&[(zero, 0)]);
        rig.set(&SECTION_6_2);
        rig.wait(36_000_000);
        assert_eq!((rig.state(), rig.truth().position), (ENABLED, 0), "{zero}");
        assert!(!rig.shows(REACHED), "{zero}");
    }
}

#[test]
fn a_set_point_needs_an_edge_and_waits_behind_the_running_one() {
    let mut rig = Rig::tuned("");
    rig.enable(1);
    rig.set(&[("607A", 10_000), ("6040", 31), ("607A", 20_000)]);
    rig.wait(1000);
    assert!(rig.shows(ACKNOWLEDGED | REACHED));
    assert_eq!(rig.truth().position, 10_000);

    rig.set(&[("6040", 15)]);
    rig.start(40_000);
    assert!(!rig.shows(ACKNOWLEDGED) && !rig.shows(REACHED));
    rig.set(&[("607A", -5000), ("6040", 0x5F), ("6040", 15)]);
    assert!(rig.shows(ACKNOWLEDGED));
    rig.wait(2000);
    assert!(!rig.shows(ACKNOWLEDGED));
    assert_eq!((rig.truth().highest, rig.truth().position), (40_000, 35_000));
}

#[test]
fn halt_pauses_a_move() {
    let mut rig = Rig::tuned("");
    rig.enable(1);
    rig.start(51_200);
    rig.wait(498);
    rig.set(&[("6040", 0x10F)]);
    rig.wait(200);
    assert!(rig.shows(REACHED));
    assert_near(rig.truth().position, 25_600, 1);
    rig.set(&[("6040", 15)]);
    rig.wait(1000);
    assert_eq!(rig.truth().position, 51_200);
}

#[test]
fn quick_stop_takes_the_ramp_and_the_state_that_its_option_names() {
    for (option, distance, state) in
        [(1, 2560, DISABLED), (2, 25_600, DISABLED), (5, 2560, 0x07), (6, 25_600, 0x07)]
    {
        let mut rig = Rig::tuned("");
        rig.set(&[("605A", option)]);
        rig.enable(1);
        rig.start(500_000);
        rig.wait(200);
        let from = rig.truth().position;
        rig.set(&[("6040", 2)]);
        assert_eq!(rig.state(), 0x07);
        rig.wait(2000);
        assert_eq!(rig.state(), state);
        rig.set(&[("6040", 15)]);
        rig.wait(2000);
        assert_near(rig.truth().position - from, distance, 1);
    }
}

#[test]
fn a_target_beyond_a_software_limit_is_cut_back() {
    let mut rig = Rig::tuned("");
    rig.set(&[("607D:2", 9000), ("607C", 1000)]);
    rig.enable(1);
    rig.move_to(20_000);
    assert!(rig.shows(LIMIT));
    assert_eq!(rig.truth().position, 8000);
}

#[test]
fn a_position_window_is_judged_by_the_encoder() {
    let mut rig = Rig::tuned("end_stops = [0, 9000]");
    rig.set(&[("606A", 0), ("608F:1", 4000), ("6067", 500), ("6068", 300)]);
    rig.enable(1);
    rig.start(1000);
    rig.wait(200);
    assert!(!rig.shows(REACHED));
    rig.wait(200);
    assert!(rig.shows(REACHED));
    rig.move_to(10_000);
    assert!(!rig.shows(REACHED));
}

#[test]
fn cyclic_position_follows_each_target_within_its_period() {
    let mut rig = Rig::tuned("");
    rig.enable(8);
    assert!(rig.shows(ACKNOWLEDGED));
    for target in (0..100).map(|cycle| cycle * cycle) {
        rig.output("607A", target);
        assert_eq!(rig.truth().position, target);
    }
    rig.set(&[("60C2:1", 4)]);
    rig.output("607A", 99 * 99 + 400);
    assert_eq!(rig.truth().position, 99 * 99 + 100);
}

#[test]
fn cyclic_position_jumps_to_a_stale_target_and_loses_the_steps() {
    let mut rig = Rig::tuned("");
    rig.enable(1);
    rig.move_to(51_200);
    rig.set(&[("607A", 0), ("6060", 8)]);
    assert_eq!((rig.get("6062"), rig.truth().position), (0, 51_200));
    assert_eq!(rig.truth().fastest, 51_200_000);
}
