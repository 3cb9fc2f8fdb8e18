//! The generic servo.

use super::*;
use crate::sim::drive::{SERVO, Servo};

fn servo(settings: &str) -> Rig {
    let mut rig = Rig::of(&SERVO, Servo::drive, settings);
    rig.set(&[("6081", 4000), ("6083", 40_000), ("6084", 40_000)]);
    rig
}

fn enable(rig: &mut Rig, mode: i64) {
    rig.enable(mode);
    rig.wait(100);
    assert_eq!(rig.state(), ENABLED);
}

#[test]
fn it_moves_in_encoder_counts_and_wins_back_a_disturbance() {
    let mut rig = servo("");
    enable(&mut rig, 1);
    rig.move_to(6000);
    rig.inject(AxisFault::Slip(-6400));
    rig.wait(100);
    assert!(rig.shows(REACHED));
    assert_eq!((rig.get("6064"), rig.truth().position, rig.get("60FD")), (6000, 76_800, 0));
}

#[test]
fn a_stale_target_trips_it_and_a_reset_does_not_make_it_jump() {
    let mut rig = servo("");
    rig.inject(AxisFault::Slip(512_000));
    rig.enable(8);
    rig.wait(100);
    assert_eq!((rig.state(), rig.get("603F")), (FAULT, 0x8611));
    let (position, counts) = (rig.truth().position, rig.get("6064"));
    assert_near(position, 512_000, 5000);
    rig.set(&[("6040", 0x80), ("607A", counts)]);
    enable(&mut rig, 8);
    assert_eq!((rig.get("603F"), rig.truth().position), (0, position));
}

#[test]
fn it_works_its_own_brake() {
    let mut rig = servo("axis = [{ vertical = true, brake = { apply_ms = 30, release_ms = 40 } }]");
    enable(&mut rig, 1);
    rig.move_to(1000);
    rig.go_to(AlState::SafeOp);
    rig.wait(1000);
    let truth = rig.truth();
    assert_eq!((truth.position, truth.fallen, truth.braked), (12_800, 0, true));
}

#[test]
fn it_homes_on_its_switch_and_index() {
    let mut rig = servo("axis = [{ negative_switch = -50000 }]");
    rig.set(&[("6099:1", 4000), ("6099:2", 1000), ("609A", 40_000), ("6098", 1)]);
    enable(&mut rig, 6);
    rig.set(&[("6040", 31)]);
    rig.wait(10_000);
    assert!(rig.shows(ACKNOWLEDGED));
    assert_eq!(rig.get("6064"), 0);
    assert_near(rig.truth().position, -38_400, 13);
}

#[test]
fn it_has_only_the_modes_that_the_bench_file_lists() {
    let mut rig = servo("modes = ['csp']");
    assert_eq!(rig.get("6502"), 0x80);
    assert_eq!([1, 8].map(|mode| rig.try_set("6060", mode).is_ok()), [false, true]);
}

#[test]
fn only_stored_parameters_outlast_a_power_cycle() {
    let mut rig = servo("");
    assert_eq!(rig.try_set("1010:1", 1), Err(AbortCode(0x0800_0020)));
    rig.set(&[("607A", 5), ("1010:1", 0x6576_6173), ("6081", 1)]);
    for expected in [4000, 0] {
        rig.device.objects = SERVO.as_ref().unwrap().plan.objects.clone();
        rig.drive.power_on(&mut rig.device);
        assert_eq!((rig.get("6081"), rig.get("607A")), (expected, 0));
        rig.set(&[("1011:1", 0x6461_6F6C)]);
    }
}
