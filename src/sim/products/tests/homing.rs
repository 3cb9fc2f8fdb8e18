//! Homing, judged by where the load ends up.

use super::*;
use crate::sim::drive::Switch;

const SWITCHES: &str = "negative_switch = -60000\npositive_switch = 90000\nindex_at = 1000";

fn ready(mechanics: &str, method: i64) -> Fixture {
    let mut fixture = Fixture::tuned(&format!("{SWITCHES}\n{mechanics}"));
    fixture.set(&[("2005", 0), ("6099:1", 50_000), ("6099:2", 10_000), ("609A", 500_000)]);
    fixture.set(&[("6098", method)]);
    fixture.enable(6);
    fixture
}

fn home(fixture: &mut Fixture) {
    fixture.set(&[("6040", 31)]);
    assert!(!fixture.shows(ACKNOWLEDGED));
    fixture.wait(20_000);
    assert!(fixture.shows(ACKNOWLEDGED | REACHED));
}

#[test]
fn every_method_finds_its_home_from_either_side() {
    for (method, starts, expected) in [
        (17, vec![0, -61_000], -60_000),
        (1, vec![0, -61_000], -50_200),
        (18, vec![0, 91_000], 90_000),
        (2, vec![0, 91_000], 52_200),
        (19, vec![0, 20_500, 40_000], 20_000),
        (3, vec![0, 20_500, 40_000], 1000),
        (21, vec![0, 20_500, 40_000], 21_000),
        (5, vec![0, 20_500, 40_000], 52_200),
        (33, vec![2000, 50_000], 1000),
        (34, vec![2000, 50_000], 52_200),
    ] {
        for start in starts {
            let mut fixture = ready("home_switch = [20000, 21000]", method);
            fixture.inject(AxisFault::Slip(start));
            home(&mut fixture);
            assert_near(fixture.truth().position - fixture.get("6064"), expected, 1);
            assert_near(fixture.get("6064"), 0, 10);
            assert_eq!(fixture.emergencies(), [], "method {method} from {start}");
        }
    }
}

#[test]
fn the_manuals_sequence_homes_on_a_switch_pressed_by_hand() {
    let mut fixture = ready("home_switch = [80000, 81000]", 19);
    fixture.set(&[("607C", 700), ("6040", 31)]);
    fixture.wait(500);
    fixture.inject(AxisFault::Press(Switch::Home));
    fixture.wait(500);
    let released_at = fixture.truth().position;
    fixture.inject(AxisFault::Release(Switch::Home));
    fixture.wait(500);
    fixture.set(&[("6040", 15)]);
    assert!(fixture.shows(ACKNOWLEDGED | REACHED));
    assert_near(fixture.truth().position, released_at, 1);
    assert_eq!(fixture.get("6064"), -700);
}

#[test]
fn homing_ignores_halt_and_stops_with_its_start_bit() {
    let mut fixture = ready("", 18);
    fixture.set(&[("6040", 0x11F)]);
    fixture.wait(200);
    assert_eq!(fixture.truth().velocity, 50_000);
    fixture.set(&[("6040", 15)]);
    fixture.wait(200);
    assert!(fixture.shows(REACHED) && !fixture.shows(ACKNOWLEDGED));
}

#[test]
fn method_35_zeroes_both_counters_without_power() {
    let mut fixture = Fixture::tuned("");
    fixture.set(&[("606A", 0), ("608F:1", 4000)]);
    fixture.enable(1);
    fixture.move_to(12_800);
    fixture.set(&[("6040", 0), ("6060", 6), ("6098", 35), ("6040", 0x10)]);
    assert!(fixture.shows(ACKNOWLEDGED));
    assert_eq!(
        (fixture.get("6062"), fixture.get("6064"), fixture.truth().position),
        (0, 0, 12_800)
    );
}

#[test]
fn a_scattering_switch_gives_homes_within_its_scatter() {
    let mut fixture = ready("home_switch = [2000, 30000]\nswitch_scatter = 40", 19);
    let homes = [(); 8].map(|()| {
        fixture.inject(AxisFault::Slip(-1000));
        home(&mut fixture);
        fixture.set(&[("6040", 15)]);
        fixture.truth().position
    });
    assert!(homes.iter().all(|home| (1960..=2040).contains(home)), "{homes:?}");
    assert!(homes.iter().any(|home| (home - homes[0]).abs() > 10), "{homes:?}");
}
