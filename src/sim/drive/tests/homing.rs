//! Homing, judged by where the load ends up.

use super::*;
use crate::sim::drive::Switch;

const SWITCHES: &str = "negative_switch = -60000\npositive_switch = 90000\nindex_at = 1000";

fn ready(mechanics: &str, method: i64) -> Rig {
    let mut rig = Rig::tuned(&format!("{SWITCHES}\n{mechanics}"));
    rig.set(&[("2005", 0), ("6099:1", 50_000), ("6099:2", 10_000), ("609A", 500_000)]);
    rig.set(&[("6098", method)]);
    rig.enable(6);
    rig
}

fn home(rig: &mut Rig) {
    rig.set(&[("6040", 31)]);
    assert!(!rig.shows(ACKNOWLEDGED));
    rig.wait(20_000);
    assert!(rig.shows(ACKNOWLEDGED | REACHED));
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
            let mut rig = ready("home_switch = [20000, 21000]", method);
            rig.inject(AxisFault::Slip(start));
            home(&mut rig);
            assert_near(rig.truth().position - rig.get("6064"), expected, 1);
            assert_near(rig.get("6064"), 0, 10);
            assert_eq!(rig.emergencies(), [], "method {method} from {start}");
        }
    }
}

#[test]
fn the_manuals_sequence_homes_on_a_switch_pressed_by_hand() {
    let mut rig = ready("home_switch = [80000, 81000]", 19);
    rig.set(&[("607C", 700), ("6040", 31)]);
    rig.wait(500);
    rig.inject(AxisFault::Press(Switch::Home));
    rig.wait(500);
    let released_at = rig.truth().position;
    rig.inject(AxisFault::Release(Switch::Home));
    rig.wait(500);
    rig.set(&[("6040", 15)]);
    assert!(rig.shows(ACKNOWLEDGED | REACHED));
    assert_near(rig.truth().position, released_at, 1);
    assert_eq!(rig.get("6064"), -700);
}

#[test]
fn homing_ignores_halt_and_stops_with_its_start_bit() {
    let mut rig = ready("", 18);
    rig.set(&[("6040", 0x11F)]);
    rig.wait(200);
    assert_eq!(rig.truth().velocity, 50_000);
    rig.set(&[("6040", 15)]);
    rig.wait(200);
    assert!(rig.shows(REACHED) && !rig.shows(ACKNOWLEDGED));
}

#[test]
fn method_35_zeroes_both_counters_without_power() {
    let mut rig = Rig::tuned("");
    rig.set(&[("606A", 0), ("608F:1", 4000)]);
    rig.enable(1);
    rig.move_to(12_800);
    rig.set(&[("6040", 0), ("6060", 6), ("6098", 35), ("6040", 0x10)]);
    assert!(rig.shows(ACKNOWLEDGED));
    assert_eq!((rig.get("6062"), rig.get("6064"), rig.truth().position), (0, 0, 12_800));
}

#[test]
fn a_scattering_switch_gives_homes_within_its_scatter() {
    let mut rig = ready("home_switch = [2000, 30000]\nswitch_scatter = 40", 19);
    let homes = [(); 8].map(|()| {
        rig.inject(AxisFault::Slip(-1000));
        home(&mut rig);
        rig.set(&[("6040", 15)]);
        rig.truth().position
    });
    assert!(homes.iter().all(|home| (1960..=2040).contains(home)), "{homes:?}");
    assert!(homes.iter().any(|home| (home - homes[0]).abs() > 10), "{homes:?}");
}
