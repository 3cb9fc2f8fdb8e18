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
    let mut fixture = Fixture::new("");
    fixture.set(&[("6081", 250_000), ("6083", 250_000), ("6084", 500_000)]);
    fixture.set(&SECTION_6_2);
    fixture.wait(2700);
    assert!(fixture.shows(1 << 14) && !fixture.shows(REACHED));
    fixture.wait(60);
    assert!(fixture.shows(REACHED) && !fixture.shows(1 << 14));
    let positions: Vec<_> = fixture.drive.truth().iter().map(|axis| axis.position).collect();
    assert_eq!((fixture.get("6064"), positions), (500_000, vec![500_000, 0, 0]));
    assert_eq!(fixture.get("210B:3"), 500_000);
}

#[test]
fn a_move_with_any_ramp_value_at_zero_never_ends() {
    for zero in ["6081", "6083", "6084"] {
        let mut fixture = Fixture::tuned("");
        fixture.set(&[(zero, 0)]);
        fixture.set(&SECTION_6_2);
        fixture.wait(36_000_000);
        assert_eq!((fixture.state(), fixture.truth().position), (ENABLED, 0), "{zero}");
        assert!(!fixture.shows(REACHED), "{zero}");
    }
}

#[test]
fn a_set_point_needs_an_edge_and_waits_behind_the_running_one() {
    let mut fixture = Fixture::tuned("");
    fixture.enable(1);
    fixture.set(&[("607A", 10_000), ("6040", 31), ("607A", 20_000)]);
    fixture.wait(1000);
    assert!(fixture.shows(ACKNOWLEDGED | REACHED));
    assert_eq!(fixture.truth().position, 10_000);

    fixture.set(&[("6040", 15)]);
    fixture.start(40_000);
    assert!(!fixture.shows(ACKNOWLEDGED) && !fixture.shows(REACHED));
    fixture.set(&[("607A", -5000), ("6040", 0x5F), ("6040", 15)]);
    assert!(fixture.shows(ACKNOWLEDGED));
    fixture.wait(2000);
    assert!(!fixture.shows(ACKNOWLEDGED));
    assert_eq!((fixture.truth().highest, fixture.truth().position), (40_000, 35_000));
}

#[test]
fn halt_pauses_a_move() {
    let mut fixture = Fixture::tuned("");
    fixture.enable(1);
    fixture.start(51_200);
    fixture.wait(498);
    fixture.set(&[("6040", 0x10F)]);
    fixture.wait(200);
    assert!(fixture.shows(REACHED));
    assert_near(fixture.truth().position, 25_600, 1);
    fixture.set(&[("6040", 15)]);
    fixture.wait(1000);
    assert_eq!(fixture.truth().position, 51_200);
}

#[test]
fn quick_stop_takes_the_ramp_and_the_state_that_its_option_names() {
    for (option, distance, state) in
        [(1, 2560, DISABLED), (2, 25_600, DISABLED), (5, 2560, 0x07), (6, 25_600, 0x07)]
    {
        let mut fixture = Fixture::tuned("");
        fixture.set(&[("605A", option)]);
        fixture.enable(1);
        fixture.start(500_000);
        fixture.wait(200);
        let from = fixture.truth().position;
        fixture.set(&[("6040", 2)]);
        assert_eq!(fixture.state(), 0x07);
        fixture.wait(2000);
        assert_eq!(fixture.state(), state);
        fixture.set(&[("6040", 15)]);
        fixture.wait(2000);
        assert_near(fixture.truth().position - from, distance, 1);
    }
}

#[test]
fn a_target_beyond_a_software_limit_is_cut_back() {
    let mut fixture = Fixture::tuned("");
    fixture.set(&[("607D:2", 9000), ("607C", 1000)]);
    fixture.enable(1);
    fixture.move_to(20_000);
    assert!(fixture.shows(LIMIT));
    assert_eq!(fixture.truth().position, 8000);
}

#[test]
fn a_position_window_is_judged_by_the_encoder() {
    let mut fixture = Fixture::tuned("end_stops = [0, 9000]");
    fixture.set(&[("606A", 0), ("608F:1", 4000), ("6067", 500), ("6068", 300)]);
    fixture.enable(1);
    fixture.start(1000);
    fixture.wait(200);
    assert!(!fixture.shows(REACHED));
    fixture.wait(200);
    assert!(fixture.shows(REACHED));
    fixture.move_to(10_000);
    assert!(!fixture.shows(REACHED));
}

#[test]
fn cyclic_position_follows_each_target_within_its_period() {
    let mut fixture = Fixture::tuned("");
    fixture.enable(8);
    assert!(fixture.shows(ACKNOWLEDGED));
    for target in (0..100).map(|cycle| cycle * cycle) {
        fixture.output("607A", target);
        assert_eq!(fixture.truth().position, target);
    }
    fixture.set(&[("60C2:1", 4)]);
    fixture.output("607A", 99 * 99 + 400);
    assert_eq!(fixture.truth().position, 99 * 99 + 100);
}

#[test]
fn cyclic_position_jumps_to_a_stale_target_and_loses_the_steps() {
    let mut fixture = Fixture::tuned("");
    fixture.enable(1);
    fixture.move_to(51_200);
    fixture.set(&[("607A", 0), ("6060", 8)]);
    assert_eq!((fixture.get("6062"), fixture.truth().position), (0, 51_200));
    assert_eq!(fixture.truth().fastest, 51_200_000);
}
