//! The generic servo.

use super::*;
use crate::sim::products::servo::{SERVO, Servo};

fn servo(settings: &str) -> Fixture {
    let mut fixture = Fixture::of(&SERVO, Servo::drive, settings);
    fixture.set(&[("6081", 4000), ("6083", 40_000), ("6084", 40_000)]);
    fixture
}

fn enable(fixture: &mut Fixture, mode: i64) {
    fixture.enable(mode);
    fixture.wait(100);
    assert_eq!(fixture.state(), ENABLED);
}

#[test]
fn it_moves_in_encoder_counts_and_wins_back_a_disturbance() {
    let mut fixture = servo("");
    enable(&mut fixture, 1);
    fixture.move_to(6000);
    fixture.inject(AxisFault::Slip(-6400));
    fixture.wait(100);
    assert!(fixture.shows(REACHED));
    assert_eq!(
        (fixture.get("6064"), fixture.truth().position, fixture.get("60FD")),
        (6000, 76_800, 0)
    );
}

#[test]
fn a_stale_target_trips_it_and_a_reset_does_not_make_it_jump() {
    let mut fixture = servo("");
    fixture.inject(AxisFault::Slip(512_000));
    fixture.enable(8);
    fixture.wait(100);
    assert_eq!((fixture.state(), fixture.get("603F")), (FAULT, 0x8611));
    let (position, counts) = (fixture.truth().position, fixture.get("6064"));
    assert_near(position, 512_000, 5000);
    fixture.set(&[("6040", 0x80), ("607A", counts)]);
    enable(&mut fixture, 8);
    assert_eq!((fixture.get("603F"), fixture.truth().position), (0, position));
}

#[test]
fn it_works_its_own_brake() {
    let mut fixture =
        servo("axis = [{ vertical = true, brake = { apply_ms = 30, release_ms = 40 } }]");
    enable(&mut fixture, 1);
    fixture.move_to(1000);
    fixture.go_to(AlState::SafeOp);
    fixture.wait(1000);
    let truth = fixture.truth();
    assert_eq!((truth.position, truth.fallen, truth.braked), (12_800, 0, true));
}

#[test]
fn it_homes_on_its_switch_and_index() {
    let mut fixture = servo("axis = [{ negative_switch = -50000 }]");
    fixture.set(&[("6099:1", 4000), ("6099:2", 1000), ("609A", 40_000), ("6098", 1)]);
    enable(&mut fixture, 6);
    fixture.set(&[("6040", 31)]);
    fixture.wait(10_000);
    assert!(fixture.shows(ACKNOWLEDGED));
    assert_eq!(fixture.get("6064"), 0);
    assert_near(fixture.truth().position, -38_400, 13);
}

#[test]
fn it_has_only_the_modes_that_the_bench_file_lists() {
    let mut fixture = servo("modes = ['csp']");
    assert_eq!(fixture.get("6502"), 0x80);
    assert_eq!([1, 8].map(|mode| fixture.try_set("6060", mode).is_ok()), [false, true]);
}

#[test]
fn only_stored_parameters_outlast_a_power_cycle() {
    let mut fixture = servo("");
    assert_eq!(fixture.try_set("1010:1", 1), Err(AbortCode(0x0800_0020)));
    fixture.set(&[("607A", 5), ("1010:1", 0x6576_6173), ("6081", 1)]);
    for expected in [4000, 0] {
        fixture.device.objects = SERVO.as_ref().unwrap().plan.objects.clone();
        fixture.drive.power_on(&mut fixture.device);
        assert_eq!((fixture.get("6081"), fixture.get("607A")), (expected, 0));
        fixture.set(&[("1011:1", 0x6461_6F6C)]);
    }
}
