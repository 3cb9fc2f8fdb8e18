//! Two motors on one beam.

use super::*;

const KEYS: &str = "travel_per_rev = '5mm'\nspeed = '20mm/s'\nacceleration = '400mm/s2'\n\
                    homing = { method = 'negative-limit', speed = '10mm/s' }\n";

/// A gantry of steppers or servos, whose second switch is `askew` further out than the first.
fn gantry(of_servos: bool, askew: i64) -> Site {
    let axis = |switch| {
        format!(
            "encoder_counts = 51200\nnegative_switch = {switch}\npositive_switch = 900000\nbeam.name = 'y'"
        )
    };
    let axes = [axis(-30_000), axis(-30_000 - askew)];
    let (bench, own) = match of_servos {
        true => (axes.map(|axis| servo_with(&axis, "")).concat(), ""),
        false => (
            MODULE.to_owned()
                + &*axes.map(|axis| format!("[[device.drive.axis]]\n{axis}\n")).concat(),
            "current = 200\nencoder_resolution = 51200\n",
        ),
    };
    let machine = format!(
        "[axis.0]\nname = 'y'\n{own}{KEYS}[axis.1]\nname = 'y2'\n{own}{KEYS}follows = 'y'\nmax_skew = '0.5mm'"
    );
    Site::new(&bench, &machine).held()
}

#[test]
fn a_follower_moves_with_its_leader_and_never_alone() {
    for site in [false, true].map(|of_servos| gantry(of_servos, 0)) {
        let follower = json!([{ "axis": "y2", "position": 500 }]);
        site.refuses("axis.move", json!({ "targets": follower }), &["follows axis y"]);
        site.refuses("axis.home", json!({ "axes": ["y2"] }), &["follows axis y"]);
        site.ask("axis.move", to("5mm"));
        site.assert_at(1, TURN);
        site.ask("axis.jog", jog("-10mm/s", Some("200ms")));
        site.ask("axis.path", json!({ "file": "p.csv", "csv": "y [mm]\n2\n1\n" }));
        site.assert_at(1, TURN / 5);
        site.ask("axis.jog", in_background(jog("20mm/s", None)));
        site.sleep("200ms");
        site.ask("axis.stop", json!({ "axes": ["y2"] }));
        site.assert_all_off();
        assert!(site.motor(0).worst_skew < 300, "{:?}", site.motor(0));
    }
}

#[test]
fn homing_squares_the_beam() {
    for site in [false, true].map(|of_servos| gantry(of_servos, 3_000)) {
        site.home();
        site.ask("axis.move", to("5mm"));
        assert_near(site.motor(0).position, TURN - 30_000, 40);
        assert_near(site.motor(1).position, TURN - 33_000, 40);
        assert_eq!(site.status(1)["homed"], true);
    }
}

#[test]
fn a_switch_that_fails_in_homing_does_not_wreck_the_beam() {
    for site in [false, true].map(|of_servos| gantry(of_servos, 100_000)) {
        assert_mentions(site.fails("axis.home", json!({ "axes": [0] })), &["skewed", "switches"]);
        site.assert_all_off();
        assert!(site.motor(0).worst_skew < 13_000, "{:?}", site.motor(0));
    }
}

#[test]
fn a_jam_on_one_side_stops_both_and_asks_for_homing() {
    for site in [false, true].map(|of_servos| gantry(of_servos, 0)) {
        site.home();
        site.upset(1, AxisFault::Block);
        let slow = json!({ "dynamics": { "speed": "5mm/s" } });
        assert_mentions(
            site.fails("axis.move", with(to("50mm"), slow)),
            &["is skewed by", "0.5mm"],
        );
        site.assert_all_off();
        assert_near(site.motor(0).worst_skew, 5_500, 500);
        site.upset(1, AxisFault::Clear);
        site.refuses("axis.move", to("1mm"), &["lost its zero"]);
        site.home();
        assert_near(site.motor(0).position, site.motor(1).position, 40);
    }
}

#[test]
fn a_gantry_takes_no_torque() {
    let request = json!({
        "torques": [{ "axis": 0, "torque": "5%" }], "duration": "1s", "dynamics": { "speed": 9000 },
    });
    gantry(true, 0).refuses("axis.torque", request, &["gantry"]);
}

#[test]
fn the_example_machine_homes_square_and_works() {
    let folder = Workspace::new();
    let bench = Bench::open(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/gantry/bench.toml"));
    let site =
        Site::on(bench.unwrap(), folder, include_str!("../../../../examples/gantry/machine.toml"));
    for _ in 0..2 {
        assert_eq!(site.told("axis.home", json!({ "axes": ["x", "y", "z"] })).1, "");
        let targets = [("x", "10mm"), ("y", "20mm"), ("z", "-5mm"), ("c", "9deg")];
        let targets = targets.map(|(axis, position)| json!({ "axis": axis, "position": position }));
        site.ask("axis.move", json!({ "targets": targets, "sync": true }));
        let mm = TURN / 5;
        let places = [23 * mm - 100_000, 103_072 - 23 * mm, 100_000 - 8 * mm, 13 * mm - 100_000];
        for (axis, place) in places.into_iter().enumerate() {
            assert_near(site.motor(axis).position, place, 40);
        }
        assert_near(site.motor(4).position, TURN * 5 / 6 - 150_000 * TURN / 131_072, 12);
    }
    assert_eq!(site.motor(2).fallen, 0);
}
