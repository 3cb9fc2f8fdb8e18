//! Finding a zero, keeping it and losing it.

use std::ops::ControlFlow::Break;

use ecatctl::ops::control::{Control, Cycle};

use super::*;

#[test]
fn after_a_power_cycle_no_absolute_target_is_taken_until_homing() {
    let keys = format!("max_position = 200000\n{HOMING}");
    for site in [servo("", &keys), stepper(&keys)] {
        assert_eq!([&site.status(0)["homed"], &site.home()["homed"]], [false, true]);
        site.ask("axis.move", to(190_000));
        site.power_cycle(0);
        let lost = ["has lost its zero", "lost power", "axis home 0"];
        site.refuses("axis.move", to(191_000), &lost);
        site.refuses("axis.move", with(to(191_000), json!({ "sync": true })), &lost);
        site.refuses("axis.path", json!({ "file": "p.csv", "csv": "axis 0\n0\n9\n" }), &lost);
        let control = Control { axes: vec![0.into()], ..Control::default() };
        let body = |_: &mut Cycle| Break(());
        assert_mentions(
            site.session.control(control, &Call::default(), move |_| Ok(body)).unwrap_err(),
            &lost,
        );
        assert_near(site.motor(0).highest, 230_000, 60);

        site.ask("axis.home", json!({ "axes": [0], "method": "here" }));
        site.ask("axis.move", to(-1_000));
        assert_near(site.motor(0).position, 229_000, 60);
    }
}

#[test]
fn without_its_zero_an_axis_moves_only_slowly_and_not_far() {
    let keys = format!("require_homing = true\nmin_position = -10\nmax_position = 10\n{HOMING}");
    for site in [servo("", &keys), stepper(&keys)] {
        site.refuses("axis.move", to(5), &["has not been homed"]);
        site.refuses("axis.move", by(-100_001), &["may go 100000 counts at most"]);
        assert_mentions(site.told("axis.move", by(-30_000)).1, &["without soft limits"]);
        site.assert_at(0, -30_000);
        site.fails("axis.jog", jog(-256_000, None));
        assert_near(site.motor(0).lowest, -129_000, 1_000);
        assert_near(site.motor(0).fastest, 51_200, 600);
    }
}

#[test]
fn a_limit_switch_that_is_run_into_is_not_blamed_on_its_wiring() {
    let bench =
        format!("{MODULE}drive.axis = [{{ negative_switch = -9000, positive_switch = 9000 }}]");
    let site = Site::new(&bench, &format!("[axis.0]\n{BRISK}current = 200"));
    let error = site.fails("axis.move", to(20_000)).to_string();
    assert!(error.contains("limit switch") && !error.contains("limit_switches"), "{error}");
}

#[test]
fn lost_steps_a_stall_and_an_aborted_homing_cost_the_zero() {
    type Upset = fn(&Site);
    let upsets: [(&str, &str, Upset); 3] = [
        ("", "lost steps", |site| site.upset(0, AxisFault::Slip(4_096))),
        ("following_error = 2000", "its zero", |site| {
            site.upset(0, AxisFault::Block);
            site.fails("axis.move", to(50_000));
            site.upset(0, AxisFault::Clear);
            site.ask("axis.reset", json!({}));
            site.ask("axis.move", by(-500));
        }),
        ("", "homing did not end well", |site| {
            site.ask("axis.move", to(-30_000));
            site.ask("axis.home", in_background(json!({ "axes": [0] })));
            site.sleep("50ms");
            site.ask("axis.stop", json!({}));
        }),
    ];
    for (keys, cause, upset) in upsets {
        let site = stepper(&format!("{keys}\n{HOMING}"));
        site.home();
        upset(&site);
        site.sleep("50ms");
        site.refuses("axis.move", to(0), &[cause]);
        assert_eq!(site.status(0)["homed"], false);
        assert_eq!(site.home()["homed"], true);
        assert_eq!(site.object("0x6065"), if keys.is_empty() { 0 } else { 2000 });
    }
}

#[test]
fn a_pulled_cable_does_not_cost_the_zero() {
    let bench = format!("[[device]]\nkind = 'coupler'\n{}", module(""));
    let site = Site::new(&bench, &format!("{}{HOMING}", steppers(0..1))).held();
    site.home();
    site.ask("axis.move", to(5_000));
    for fault in [Fault::Unplug { device: 1 }, Fault::Plug { device: 1 }] {
        site.inject(fault);
        (0..30).for_each(|_| drop(site.try_to("ring.sleep", json!({ "duration": "100ms" }))));
    }
    site.ask("axis.move", to(6_000));
    assert_near(site.motor(0).position, 46_000, 30);
}

#[test]
fn an_absolute_encoder_gives_the_zero_again_after_a_power_cycle() {
    let keys = format!("[axis.0]\n{BRISK}zero_offset = 70000\nrequire_homing = true");
    let site = Site::new(&servo_with("absolute = 50000", ""), &keys).held();
    assert_eq!(
        [&site.status(0)["homed"], &site.status(0)["position"]],
        [&json!(true), &json!(-20_000)]
    );
    site.ask("axis.move", to(1_000));
    site.assert_at(0, 21_000);
    site.power_cycle(0);
    site.ask("axis.move", to(2_000));
    site.assert_at(0, 22_000);
}

#[test]
fn the_zero_offset_does_not_hold_for_a_replaced_drive() {
    let keys = format!("[axis.0]\n{BRISK}zero_offset = 70000");
    let site = Site::new(&servo_with("absolute = 50000", ""), &keys).held();
    site.ask("axis.move", to(1_000));
    // Another serial number.
    site.inject(Fault::PatchEeprom { device: 0, word: 0x0E, value: 777 });
    site.power_cycle(0);
    site.refuses("axis.move", to(2_000), &["has been replaced"]);
}

#[test]
fn a_homing_offset_that_the_drive_ignores_or_turns_round_is_noticed() {
    let homing = HOMING.replace('}', ", offset = 7000 }");
    servo("", &homing).home();
    for quirk in ["ignores_home_offset", "home_is_offset"] {
        let quirk = format!("quirks.{quirk} = true");
        let site = servo(&quirk, &homing);
        let error = site.fails("axis.home", json!({ "axes": [0] }));
        assert_mentions(error, &["has not applied its homing offset", "offset_by_master"]);
        assert_eq!(site.status(0)["homed"], false);

        let site =
            servo(&quirk, &homing.replace('}', ", offset_by_master = true, to_zero = true }"));
        assert_near(site.home()["position"].as_i64().unwrap(), 0, 12);
        assert_near(site.motor(0).position, 47_000, 30);
    }
}

#[test]
fn the_present_position_becomes_home_by_method_35_or_37() {
    for (device, method) in
        [("", 37), ("quirks.no_method_35 = true", 35), ("drive.modes = ['csp']", 37)]
    {
        let site = servo(device, "");
        site.ask("axis.move", to(9_000));
        site.ask("axis.home", json!({ "axes": [0], "method": method }));
        site.ask("axis.move", to(1_000));
        site.assert_at(0, 10_000);
    }
}

#[test]
fn axes_home_in_their_order() {
    let axis =
        |number, order| format!("{}{}\n", steppers(number..number + 1), HOMING.replace('}', order));
    let machine = [
        axis(0, "}"),
        axis(1, ", order = 2 }"),
        axis(2, ", order = 1, offset = -9000, to_zero = true }"),
    ];
    let site = Site::new(&module(""), &machine.concat()).held();
    site.ask("axis.home", in_background(json!({ "axes": [0, 1, 2] })));
    for (first, then) in [(2, 1), (1, 0)] {
        while site.motor(then).fastest == 0 {
            site.sleep("10ms");
        }
        assert_near(site.motor(first).position, if first == 2 { 31_000 } else { 40_000 }, 30);
    }
    site.ask("axis.wait", json!({}));
    assert_near(site.motor(0).position, 40_000, 30);
}

#[test]
fn a_hard_stop_is_found_by_torque_or_by_the_stall() {
    let stops = "end_stops = [-30000, 900000]";
    let homing =
        "homing = { method = 'negative-stop', speed = 51200, offset = 5000, to_zero = true";
    let module = format!("{MODULE}[[device.drive.axis]]\n{stops}\nencoder_counts = 51200");
    for (bench, machine) in [
        (servo_with(stops, ""), format!("[axis.0]\n{BRISK}{homing}, torque = '20%' }}")),
        (module, format!("{}{homing} }}", steppers(0..1))),
    ] {
        let site = Site::new(&bench, &machine);
        assert_eq!(site.home()["homed"], true);
        assert_near(site.motor(0).position, -25_000, 300);
        site.assert_all_off();
    }
    let site = Site::new(&servo_with(stops, ""), &format!("[axis.0]\n{BRISK}{homing} }}"));
    site.refuses("axis.home", json!({ "axes": [0] }), &["homing.torque"]);
}

#[test]
fn a_missing_drive_renumbers_no_bound_axis() {
    let drive = |alias| servo_with("", &format!("eeprom.alias = {alias}"));
    let axis = |number, alias| format!("[axis.{number}]\n{BRISK}device = {alias}\n");
    let site = Site::new(
        &[drive(13), drive(11)].concat(),
        &[axis(0, 11), axis(1, 12), axis(2, 13)].concat(),
    );
    site.refuses("axis.move", move_to(&[(1, 500)], false), &["axis 1", "12"]);
    site.ask("axis.move", move_to(&[(0, 1_000), (2, 3_000)], false));
    site.assert_at(0, 3_000);
    site.assert_at(1, 1_000);
}
