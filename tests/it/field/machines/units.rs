//! Units, gears, directions and turns.

use super::*;

/// Increments, rpm and rpm a second, as maxon declares them.
const RPM: &str = "drive.si_units = [0xB50000, 0xB44700, 0xC00300]";

#[test]
fn a_drive_that_declares_rpm_moves_at_the_speed_asked() {
    let bench = servo_with("encoder_counts = 4096\nhome_switch = [600000, 700000]", RPM);
    let keys = "[axis.0]\ncounts_per_rev = 4096\nspeed = '120rpm'\nacceleration = '20rev/s2'";
    for (operation, request) in [
        ("axis.move", to("3rev")),
        ("axis.jog", jog(8_192, Some("1s"))),
        ("axis.home", json!({ "axes": [0], "method": 19, "speed": "2rev/s" })),
    ] {
        let site = Site::new(&bench, keys).held();
        site.ask(operation, in_background(request));
        assert_near(site.cruising_speed(), 2 * TURN, 500);
    }
}

#[test]
fn the_machine_file_gives_the_unit_that_a_drive_does_not_declare() {
    let site = servo("drive.velocity_unit = 512", "velocity_unit = 512\nacceleration_unit = 1");
    site.ask("axis.move", to(2 * TURN));
    assert_near(site.motor(0).fastest, 256_000, 1_500);

    let in_degrees = servo("drive.si_units = [0xFF410000, 0xB44700, 0]", "counts_per_rev = 51200");
    in_degrees.refuses(
        "axis.move",
        to("1rev"),
        &["declares 3600 counts in a turn", "velocity_unit"],
    );

    let unknown = "drive.si_units = [0, 0xAC0300, 0]\ndrive.modes = ['pp', 'pv']";
    servo(unknown, "").refuses("axis.move", to(TURN), &["0x60A9", "velocity_unit"]);
}

#[test]
fn a_wide_position_window_does_not_end_a_move_early() {
    for sync in [false, true] {
        let site = servo("", "");
        site.set("0x6067", 5_872);
        site.moves(&[(0, 5_000)], sync);
    }
}

#[test]
fn rounding_does_not_add_up() {
    let site = stepper("travel_per_rev = '360deg'");
    site.ask("axis.enable", json!({ "axes": [0] }));
    (0..360).for_each(|_| drop(site.ask("axis.move", by("1deg"))));
    assert_eq!(site.motor(0).position, TURN);
}

#[test]
fn an_angle_stays_true_when_the_counter_wraps() {
    let bench = servo_with("encoder_counts = 10000000\ntop_speed = 20000000", "");
    let keys = "counts_per_rev = 10000000\ntravel_per_rev = '360deg'\nmodulo = '360deg'";
    let site = Site::new(
        &bench,
        &format!("[axis.0]\n{keys}\nspeed = '9rev/s'\nacceleration = '257rev/s2'"),
    );
    let reply = site.ask("axis.jog", jog("100rev/s", Some("5s")));
    assert!(site.motor(0).position > 430 * TURN);
    let angle = reply["axes"][0]["scaled_position"].as_f64().unwrap();
    assert_near((angle / 360.0 * TURN as f64) as i64, site.motor(0).position % TURN, 3);
    site.ask("axis.move", to("90deg"));
    assert_near(site.motor(0).position % TURN, TURN / 4, 12);
}

#[test]
fn an_acceleration_may_fill_all_32_bits() {
    let bench = servo_with("encoder_counts = 8388608", "drive.modes = ['pp']");
    let site = Site::new(&bench, "[axis.0]\nspeed = '2rev/s'\nacceleration = '257rev/s2'");
    site.ask("axis.move", to("1rev"));
    site.assert_at(0, TURN);
    assert_eq!(site.object("0x6083"), 257_i64 << 23);
    let steeper = json!({ "dynamics": { "acceleration": "513rev/s2" } });
    site.refuses("axis.move", with(to(0), steeper), &["0x6083", "at most"]);
}

#[test]
fn a_geared_joint_turns_the_shortest_or_the_given_way() {
    let site = stepper("gear_ratio = '10/3'\ntravel_per_rev = '360deg'\nmodulo = '360deg'");
    let degrees = |angle: i64| (angle as f64 * TURN as f64 / 108.0).round() as i64;
    for (target, direction, turned) in [
        ("350deg", None, -10),
        ("10deg", None, 10),
        ("20deg", Some("negative"), -340),
        ("20deg", Some("positive"), -340),
        ("3.14159265rad", Some("positive"), -180),
        ("730deg", None, -350),
    ] {
        let reply = site.ask("axis.move", with(to(target), json!({ "direction": direction })));
        assert_near(site.motor(0).position, degrees(turned), 1);
        let shown = reply["axes"][0]["scaled_position"].as_f64().unwrap();
        assert!((shown - turned.rem_euclid(360) as f64).abs() < 0.01, "{shown}");
    }
}

#[test]
fn a_reversed_axis_moves_jogs_homes_and_keeps_its_limits_the_other_way() {
    let keys = "reversed = true\nmax_position = 9000\nhoming = { method = 'negative-limit', speed = 51200 }";
    let switches = "encoder_counts = 51200\nnegative_switch = -90000\npositive_switch = 20000";
    let module = format!("{MODULE}[[device.drive.axis]]\n{switches}");
    for (bench, own) in [(servo_with(switches, ""), ""), (module, "current = 200\n")] {
        let site = Site::new(&bench, &format!("[axis.0]\n{BRISK}{own}{keys}"));
        for (target, sync) in [(4_000, false), (-3_000, true)] {
            let reply = site.ask("axis.move", with(to(target), json!({ "sync": sync })));
            site.assert_at(0, -target);
            assert_near(reply["axes"][0]["position"].as_i64().unwrap(), target, 12);
        }
        site.home();
        assert_near(site.motor(0).position, 20_000, 30);
        assert_mentions(site.fails("axis.jog", jog(50_000, None)), &["soft limit at 9000"]);
        assert_near(site.motor(0).position, 11_500, 500);
    }
}

#[test]
fn nothing_is_taken_above_max_speed_and_the_refusal_has_the_unit() {
    let site = stepper("travel_per_rev = '5mm'\nmax_speed = '25mm/s'\nmax_position = '100mm'");
    let fast = json!({ "dynamics": { "speed": "26mm/s" } });
    site.refuses("axis.move", with(to("1mm"), fast), &["26", "mm/s", "`max_speed` is 25mm/s"]);
    site.refuses("axis.jog", jog("-26mm/s", None), &["max_speed"]);
    site.refuses(
        "axis.home",
        json!({ "axes": [0], "method": 19, "speed": "26mm/s" }),
        &["max_speed"],
    );
    site.refuses("axis.move", to("101mm"), &["cannot go to 101", "soft limit is at 100", "mm"]);
    site.ask("axis.jog", in_background(jog("25mm/s", None)));
    assert_mentions(site.fails("axis.jog", in_background(jog("30mm/s", None))), &["max_speed"]);
}

#[test]
fn a_value_that_the_machine_file_will_replace_is_said_to_be() {
    let site = stepper("");
    let write = |object| site.told("sdo.write", json!({ "object": object, "value": 99 })).1;
    assert_mentions(site.told("param.dump", json!({})).1, &["0x2003", "machine file"]);
    assert_mentions(write("0x2003"), &["0x2003", "replaced by `current`"]);
    assert_eq!(write("0x2004"), "");
}
