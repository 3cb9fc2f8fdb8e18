//! The ways in which CiA 402 drives trip up a master, shown on a servo.

use ecatctl::{
    ops::{
        axis::{DriveState, Enable, Reset, Stop},
        pdo,
    },
    sim::DriverFault,
};

use super::*;
use crate::support::assert_mentions;

fn enable() -> Enable {
    Enable { axes: axes(&[0]), current: None }
}

#[test]
fn a_drive_that_follows_its_target_at_once_is_enabled_where_it_stands() {
    let stand = Stand::held(&format!("{SERVO}drive.modes = [\"csp\"]"), &servo_axis(""));
    for position in [30_000, 60_000] {
        // Away from zero, and then from the last target too, after a fault.
        stand.upset(0, AxisFault::Slip(30_000));
        stand.idle(10);
        stand.run(enable());
        stand.idle(50);
        assert_eq!((stand.motor(0).position, stand.motor(0).fastest), (position, 0));
        stand.upset(0, AxisFault::Driver(DriverFault::Overtemperature));
        stand.idle(50);
        stand.upset(0, AxisFault::Clear);
        stand.run(Reset::default());
    }
}

#[test]
fn every_move_gets_a_new_edge_and_relative_ones_add_up_exactly() {
    let stand = Stand::held(SERVO, &servo_axis(""));
    stand.run(enable());
    for (count, sync) in (1..=6).zip([false, false, true, true, false, true]) {
        stand.run(Move { relative: true, sync, ..Move::to([(0, 3_000)]) });
        assert_near(stand.motor(0).position, count * 3_000, 10);
    }
    assert_eq!(stand.object(0x607A), 18_000);
}

#[test]
fn a_reset_that_failed_does_not_spoil_the_next() {
    let stand = Stand::held(SERVO, &servo_axis(""));
    stand.upset(0, AxisFault::Driver(DriverFault::Overtemperature));
    stand.idle(20);
    let words = ["after 3 resets", "status word 0x", "temperature fault (error code 0x43"];
    assert_mentions(stand.fails(Reset::default()), &words);
    // Another client has left the reset bit set.
    stand.run(pdo::Write::new([("0x6040", "0x80")]));
    stand.upset(0, AxisFault::Clear);
    stand.idle(20);
    assert_eq!(stand.status(0).state, DriveState::Fault);
    assert_eq!(stand.run(Reset::default()).axes[0].state, DriveState::SwitchOnDisabled);
}

#[test]
fn a_mapped_mode_is_set_through_the_process_image() {
    let stand = Stand::held(SERVO, &servo_axis(""));
    stand.run(enable());
    stand.run(jog(0, 10_000, Some(Duration::from_millis(20))));
    stand.idle(20);
    let mapped = stand.run(pdo::Read::new(["0x6060"])).entries.remove(0).value;
    assert_eq!((mapped.as_integer(), stand.object(0x6061)), (Some(3), 3));
}

#[test]
fn a_key_of_the_stepper_module_is_not_ignored_on_another_drive() {
    let stand = Stand::new(SERVO, &servo_axis("current = \"10%\""));
    assert_mentions(stand.fails(enable()), &["`current`", "for the TMCM-3213"]);
    stand.assert_nothing_moved();
}

/// A machine file that maps the servo's torque limit, after these start-up writes.
fn with_torque_limit_mapped(writes: &str) -> String {
    let mapping = r#"rx_pdo = { 0x1600 = [], 0x1601 = ["0x6072/16"] }"#;
    format!("[[device]]\n{mapping}\nsdo = {{ {writes} }}\n{}", servo_axis(""))
}

#[test]
fn a_mapped_limit_survives_any_command_that_runs_the_cycle() {
    let stand = Stand::new(SERVO, &with_torque_limit_mapped(""));
    stand.run(pdo::Read::new(["0x6041"]));
    assert_eq!(stand.object(0x6072), 1000);
    stand.run(Move::to([(0, 3_000)]));
    assert_eq!(stand.object(0x6072), 1000);
}

#[test]
fn a_drive_without_torque_is_not_enabled() {
    let stand = Stand::new(SERVO, &with_torque_limit_mapped("0x6072 = 0"));
    assert_mentions(stand.fails(enable()), &["torque limit (0x6072:0) of 0"]);
    stand.assert_nothing_moved();
}

#[test]
fn a_quick_stop_does_not_use_a_ramp_that_the_motion_has_not_set() {
    for (own, armed) in [(1, 2), (5, 6)] {
        let writes = format!("[[device]]\nsdo = {{ 0x605A = {own}, 0x6084 = 1 }}\n");
        let stand = Stand::held(SERVO, &(writes + servo_axis("").as_str()));
        stand.run(in_background(Move { sync: true, ..Move::to([(0, 50 * TURN)]) }));
        stand.run_for(300);
        let before = stand.motor(0).position;
        stand.run(Stop::default());
        assert_near(stand.motor(0).position, before, TURN / 2);
        assert_eq!(stand.object(0x605A), armed);
    }
}

#[test]
fn a_drive_with_another_unit_of_velocity_is_stopped() {
    let bench = format!("{SERVO}drive.velocity_unit = 853");
    let stand = Stand::held(&bench, "[axis.0]\nspeed = 1000\nacceleration = 2560000");
    let words = ["more than twice as fast as 1000 counts/s", "units of velocity"];
    assert_mentions(stand.fails(Move::to([(0, 50 * TURN)])), &words);
    assert_mentions(stand.fails(jog(0, 1000, None)), &words);
    stand.assert_all_off();
    assert_near(stand.motor(0).position, 0, TURN / 8);
}

#[test]
fn nothing_moves_until_the_brake_has_let_go() {
    let stand = Stand::held(SERVO, &servo_axis("brake.release_delay = \"400ms\""));
    let start = stand.bench.now_ns();
    stand.run(in_background(Move::to([(0, TURN)])));
    assert!(stand.bench.now_ns() - start > 400_000_000);
    assert_near(stand.motor(0).position, 0, 10);
}

/// A drive that has little more than control word, status word, target and position.
fn plain_drive(keys: &str) -> String {
    let esi = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/it/motion/plain-drive.xml");
    format!(
        "[[device]]\nkind = \"servo\"\nesi = {esi:?}\ndrive.axis = [{{ encoder_counts = 51200, {keys} }}]\n"
    )
}

#[test]
fn a_drive_whose_only_mode_cannot_be_set_moves_and_jogs() {
    let stand = Stand::new(&plain_drive("blocked = false"), &servo_axis(""));
    assert_eq!(stand.run(Move::to([(0, 20_000)])).axes[0].mode, "csp");
    assert_near(stand.motor(0).position, 20_000, 10);
    stand.run(jog(0, -50_000, Some(Duration::from_millis(200))));
    assert_near(stand.motor(0).position, 10_000, 200);
}

#[test]
fn a_servo_that_does_not_follow_and_does_not_say_so_is_no_success() {
    let short_jog = || jog(0, 50_000, Some(Duration::from_millis(200)));
    let plain = Stand::new(&plain_drive("blocked = true"), &servo_axis(""));
    assert_mentions(plain.fails(Move::to([(0, 20_000)])), &["ended 20000 counts from 20000"]);
    assert_mentions(plain.fails(short_jog()), &["moved only 0 of"]);
    plain.assert_all_off();

    let blocked = SERVO.replace("51200", "51200, blocked = true");
    let windows_off = "[[device]]\nsdo = { 6065 = 0xFFFFFFFF, 6067 = 0xFFFFFFFF }\n";
    let usual = Stand::new(&blocked, &(servo_axis("") + windows_off));
    assert_mentions(usual.fails(Move::to([(0, 20_000)])), &["stands at 0; the target is 20000"]);
    assert_mentions(usual.fails(short_jog()), &["moved only 0 of"]);
    usual.assert_all_off();
}

#[test]
fn a_mapped_polarity_is_not_zeroed_by_the_cycle() {
    let stand = Stand::held(&plain_drive("blocked = false"), "");
    stand.idle(10);
    assert_eq!(stand.object(0x607E), 192);
}
