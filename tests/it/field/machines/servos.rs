//! Torque, feed-forward, the touch probe, inverters and fault texts.

use std::ops::ControlFlow::{Break, Continue};

use ecatctl::ops::{
    axis::Dynamics,
    control::{Control, Cycle},
};

use super::*;

const SERVO_ESI: &str = include_str!("../../../../src/sim/products/servo.xml");

#[test]
fn a_torque_is_given_in_full_against_an_obstacle() {
    for modes in ["", "drive.modes = ['pt', 'pp']"] {
        let site = servo(modes, "reversed = true");
        site.upset(0, AxisFault::Block);
        site.ask("axis.torque", in_background(push("25%", 51_200)));
        site.sleep("400ms");
        assert_eq!(site.motor(0).torque, -250);
        assert_eq!(site.ask("axis.probe", json!({ "what": "torque" })), json!([25.0]));
        site.ask("axis.wait", json!({}));
        site.assert_all_off();
    }
}

#[test]
fn the_speed_limit_holds_whether_or_not_the_drive_keeps_it() {
    for device in ["", "quirks.ignores_speed_limit = true"] {
        let site = servo(device, "");
        let own_limit = site.object("0x6080");
        site.ask("axis.torque", in_background(push("-30%", 102_400)));
        site.sleep("500ms");
        assert_eq!(site.object("0x6080"), 120);
        assert_near(site.motor(0).velocity, -95_000, 10_000);
        site.ask("axis.wait", json!({}));
        assert!(site.motor(0).fastest <= 108_000, "{:?}", site.motor(0));
        assert_eq!(site.object("0x6080"), own_limit);
        site.assert_all_off();
    }
}

#[test]
fn soft_limits_hold_under_torque() {
    let site = servo("", "max_position = 30000");
    assert_mentions(site.fails("axis.torque", push("30%", 200_000)), &["soft limit at 30000"]);
    assert_near(site.motor(0).highest, 27_000, 3_000);
}

#[test]
fn what_cannot_take_a_torque_refuses_it() {
    let request = || push("30%", 9_000);
    let vertical = "vertical = true\nbrake.apply_delay = '50ms'";
    servo("", vertical).refuses("axis.torque", request(), &["vertical"]);
    servo("", "max_torque = '20%'").refuses("axis.torque", request(), &["torque limit is 20%"]);
    servo("", "").refuses(
        "axis.torque",
        with(request(), json!({ "dynamics": {} })),
        &["speed limit"],
    );
    stepper("").refuses("axis.torque", request(), &["cst"]);
}

#[test]
fn max_torque_limits_a_move_into_an_obstacle() {
    let site = servo("", "max_torque = '35%'\nfollowing_error = 5000");
    site.upset(0, AxisFault::Block);
    site.fails("axis.move", to(TURN));
    assert_eq!(site.motor(0).strongest, 350);
}

#[test]
fn a_control_loop_pushes_by_torque() {
    let site = servo("", MAPPING);
    let dynamics = serde_json::from_value::<Dynamics>(json!({ "speed": 200_000 })).unwrap();
    let control = Control { axes: vec![0.into()], dynamics };
    let body = |cycle: &mut Cycle| {
        cycle.set_torque(0, 10.0);
        if cycle.position(0) > 20_000 { Break(()) } else { Continue(()) }
    };
    site.session.control_torque(control, &Call::default(), move |_| Ok(body)).unwrap();
    assert_near(site.motor(0).position, 23_000, 3_000);
    site.assert_all_off();
}

#[test]
fn feed_forward_takes_the_lag_out_of_csp() {
    let [plain, fed] = ["", "feed_forward = { velocity = true, rated_acceleration = 5120000 }"]
        .map(|keys| {
            let machine = format!("{MAPPING}\n[axis.0]\n{BRISK}{keys}");
            let site = Site::new(&servo_with("position_gain = 100", ""), &machine).held();
            site.ask("axis.move", in_background(with(to(4 * TURN), json!({ "sync": true }))));
            site.sleep("100ms");
            let torque = site.object("0x60B2").as_i64().unwrap();
            site.sleep("300ms");
            let position = site.motor(0).position;
            site.ask("axis.wait", json!({}));
            site.assert_at(0, 4 * TURN);
            (position, torque)
        });
    assert_near(fed.0 - plain.0, 2_560, 300);
    assert_eq!(plain.1, 0);
    assert_near(fed.1, 480, 40);
    servo("", "feed_forward.velocity = true").refuses(
        "axis.move",
        with(to(9), json!({ "sync": true })),
        &["0x60B1"],
    );
}

#[test]
fn any_drive_with_a_touch_probe_latches_and_checks_its_encoder() {
    let site = servo("", "");
    let latched = site.ask("encoder.latch", json!({ "axis": 0, "distance": "1.1rev" }));
    assert_near(latched["position"].as_i64().unwrap(), 12_800, 1);
    let check = json!({ "axis": 0, "distance": 120_000 });
    assert_eq!(site.ask("encoder.check", check.clone())["problems"], json!([]));
    let reply = servo("", "counts_per_rev = 40000").ask("encoder.check", check);
    assert_mentions(&reply["machine_file"], &["counts_per_rev = 51200"]);
}

#[test]
fn an_inverter_jogs_in_rpm_and_takes_no_position() {
    let bench = servo_with("", "esi = 'truth.xml'");
    let site = Site::described(
        include_str!("inverter.xml"),
        &bench,
        "[axis.0]\nacceleration = '3000rpm/s'",
    )
    .held();
    site.refuses("axis.move", with(to(9), json!({ "dynamics": { "speed": 9 } })), &["mode"]);
    site.ask("axis.jog", in_background(jog("-600rpm", Some("1s"))));
    site.sleep("800ms");
    assert_near(site.motor(0).velocity, -10 * TURN, 1_000);
    site.ask("axis.wait", json!({}));
    site.assert_all_off();
}

#[test]
fn a_fault_code_has_the_text_of_the_esi() {
    let message = |(code, text)| {
        format!(
            "<DiagMessage><TextId>#x{code}</TextId><MessageText LcId='1033'>{text}</MessageText></DiagMessage>"
        )
    };
    let texts = [("2310", "Overcurrent"), ("3210", "Overvoltage"), ("8611", "Load lags too far")];
    let messages =
        format!("<DiagMessages>{}</DiagMessages></Profile>", texts.map(message).concat());
    let site =
        servo("", "following_error = 2000").knowing(&edited(SERVO_ESI, "</Profile>", &messages));
    site.upset(0, AxisFault::Block);
    assert_mentions(site.fails("axis.move", to(TURN)), &["Load lags too far"]);
}
