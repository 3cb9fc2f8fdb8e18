//! Stops that must really happen.

use nix::sys::signal::Signal;

use super::*;
use crate::support::eventually;

#[test]
fn a_jog_plans_for_the_gentler_of_its_ramps() {
    for (acceleration, deceleration) in [(256_000, 2_560_000), (2_560_000, 256_000)] {
        let site = servo("", "max_position = 200000");
        let ramps =
            json!({ "dynamics": { "acceleration": acceleration, "deceleration": deceleration } });
        assert_mentions(
            site.fails("axis.jog", with(jog(256_000, None), ramps)),
            &["before its soft limit"],
        );
        assert_near(site.motor(0).highest, 197_000, 3_000);
    }
}

#[test]
fn a_drive_that_brakes_too_gently_for_its_limit_gets_a_quick_stop() {
    let site = servo("quirks.brakes_weakly = true", "max_position = 200000");
    assert_mentions(site.fails("axis.jog", jog(256_000, None)), &["brakes too gently"]);
    // Left to itself, it would go 115,000 further.
    assert_near(site.motor(0).highest, 200_000, 5_000);
    site.assert_all_off();
}

#[test]
fn a_long_stall_of_the_master_ends_a_cyclic_motion_and_a_short_one_is_a_warning() {
    for site in [servo("", ""), stepper("")] {
        let far = in_background(with(by(4 * TURN), json!({ "sync": true })));
        site.ask("axis.move", far.clone());
        site.sleep("300ms");
        site.ask("sim.stall", json!({ "duration": "75ms" }));
        let stalled_at = site.motor(0).position;
        assert_mentions(site.fails("axis.wait", json!({})), &["slept"]);
        site.assert_all_off();
        assert_near(site.motor(0).highest, stalled_at, 600);

        site.ask("axis.move", far);
        site.sleep("50ms");
        let mut warnings = site.told("sim.stall", json!({ "duration": "5ms" })).1;
        warnings += &site.told("axis.wait", json!({})).1;
        assert_mentions(warnings, &["no new set-point for"]);
    }
}

#[test]
fn a_long_stall_of_the_master_ends_a_cyclic_jog_and_a_torque() {
    for (site, operation, request) in [
        (servo("drive.modes = ['csv']", ""), "axis.jog", jog(TURN, None)),
        (servo("drive.modes = ['cst']", MAPPING), "axis.torque", push("5%", TURN)),
    ] {
        site.ask(operation, in_background(request));
        site.sleep("300ms");
        assert!(site.motor(0).velocity > 0, "{operation}");
        site.ask("sim.stall", json!({ "duration": "75ms" }));
        assert_mentions(site.fails("axis.wait", json!({})), &["slept"]);
        site.assert_all_off();
    }
}

#[test]
fn a_stall_of_the_master_does_not_disturb_a_drive_on_its_own_ramp() {
    let site = servo("", "");
    site.ask("axis.move", in_background(to(4 * TURN)));
    site.sleep("300ms");
    site.ask("sim.stall", json!({ "duration": "75ms" }));
    site.ask("axis.wait", json!({}));
    site.assert_at(0, 4 * TURN);
}

#[test]
fn stop_halts_what_a_killed_command_has_left_running() {
    let servo = (servo_with("", ""), format!("[[device]]\ndc_mode = 'off'\n[axis.0]\n{BRISK}"));
    for (bench, axes) in [servo, (module(""), steppers(0..1))] {
        let site = Site::new(&bench, &format!("watchdog = '6s'\n{axes}")).held();
        site.ask("axis.jog", in_background(jog(50_000, None)));
        site.sleep("100ms");
        let site = site.after_a_kill();
        assert_eq!(site.motor(0).velocity, 50_000, "{bench}");
        assert!(site.time(|| drop(site.ask("axis.stop", json!({})))) < 2_000);
        site.assert_all_off();
    }
}

#[test]
fn a_suspended_client_leaves_no_jog_running() {
    let folder = Workspace::new();
    let mut server = folder.spawn("--json serve --sim");
    server.line();
    let axis = || folder.json("--sim axis status x")["axes"][0].take();
    for signal in [Signal::SIGTSTP, Signal::SIGSTOP] {
        let client = folder.spawn("--sim axis jog x=500");
        eventually(|| axis()["velocity"] == 500);
        client.send(signal);
        eventually(|| axis()["state"] == "switch_on_disabled");
        assert_eq!(axis()["velocity"], 0);
    }
}

#[test]
fn an_axis_beyond_a_limit_does_not_leap_to_it_in_csp() {
    let back = with(to(30_000), json!({ "sync": true }));
    for site in [servo("", "min_position = 20000"), stepper("min_position = 20000")] {
        site.ask("axis.move", back.clone());
        site.assert_at(0, 30_000);
        assert!(site.motor(0).fastest < 260_000, "{:?}", site.motor(0));
        site.ask("axis.enable", json!({ "axes": [0] }));
        assert_eq!(site.object("0x607D:1"), 20_000);
    }
    let site = servo("", "");
    site.set("0x607D:1", 20_000);
    site.refuses("axis.move", back, &["would leap", "min_position"]);
}

#[test]
fn a_hard_stop_beyond_the_drives_own_limit_ends_in_no_leap_to_it() {
    let bench = servo_with("end_stops = [-30000, 900000]", "drive.modes = ['csp']");
    let homing = "homing = { method = 'negative-stop', speed = 51200, torque = '20%' }";
    for (limit, is_clear) in [(-40_000, true), (-5_000, false)] {
        let site = Site::new(&bench, &format!("[axis.0]\n{BRISK}{homing}")).held();
        site.set("0x607D:1", limit);
        if is_clear {
            assert_eq!(site.home()["homed"], true);
        } else {
            let error = site.fails("axis.home", json!({ "axes": [0] }));
            assert_mentions(error, &["would leap", "min_position"]);
        }
        assert_near(site.motor(0).position, -24_500, 1_000);
        assert_eq!(site.object("0x607D:1"), limit);
        site.assert_all_off();
    }
}
