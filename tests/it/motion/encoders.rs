//! Encoders against step counters.

use ecatctl::ops::encoder::{Check, Latch, Read};

use super::*;
use crate::support::{assert_mentions, ecatctl, failure, json};

fn check() -> Check {
    Check { axis: 0.into(), distance: "1.25rev".parse().unwrap(), dynamics: Default::default() }
}

fn without_encoder() -> String {
    steppers(1, "").replace("encoder_resolution = 4000", "")
}

#[test]
fn a_blocked_motor_shows_as_steps_against_encoder() {
    let stand = Stand::new(&module_with("end_stops = [0, 12800]"), &steppers(2, ""));
    let warnings = stand.warnings(Move::to([(0, TURN), (1, TURN)]));
    assert_mentions(&warnings, &["axis 0 has stepped to 51200", "lost"]);
    assert!(!warnings.contains("axis 1"));
    let readings = stand.run(Read::default()).encoders;
    assert_eq!(readings.len(), 2, "the third has no encoder set up");
    assert_near(readings[0].position, stand.motor(0).position, 13);
    assert_near(readings[0].difference.unwrap(), TURN - 12_800, 1_024);
    assert_eq!((readings[1].position, readings[1].steps), (TURN, Some(51_200)));
}

#[test]
fn a_step_count_is_never_shown_as_an_encoder_value() {
    let stand = Stand::new(MODULE, &without_encoder());
    assert_eq!(stand.run(Move::to([(0, 640)])).axes[0].encoder, None);
    assert_mentions(stand.fails(Read::default()), &["no encoder set up", "encoder_resolution"]);
}

#[test]
fn readings_have_the_promised_keys_and_can_be_watched() {
    let reading = &json("--sim encoder read y")["encoders"][0];
    assert_eq!((reading["name"].as_str(), reading["position"].as_i64()), (Some("y"), Some(0)));
    assert_mentions(&reading["source"], &["TMCM-3213", "0x6864"]);
    let csv = ecatctl("--sim encoder watch x --every 50ms -n 3 --csv").exits(0).stdout;
    let rows: Vec<_> = csv.lines().map(|line| line.split_once(',').unwrap()).collect();
    assert_eq!((rows.len(), rows[0], rows[3].1), (4, ("time", "x,x_steps"), "0,0"));
    assert!(rows[3].0.parse::<f64>().unwrap() > 0.0);
    let lines = ecatctl("--sim --json encoder watch --interval 1ms --count 2").exits(0).stdout;
    assert_eq!(lines.lines().flat_map(serde_json::from_str::<serde_json::Value>).count(), 2);
}

#[test]
fn a_check_finds_the_lines_that_make_the_encoder_right() {
    let bench = module_with("encoder_counts = 2000\nencoder_reversed = true\nbacklash = 300");
    let stand = Stand::new(&bench, &without_encoder());
    let reply = stand.run(check());
    assert_eq!((reply.resolution, reply.reversed, reply.lost_steps), (2000, true, 0));
    assert_eq!((stand.status(0).position, stand.status(0).encoder), (0, None));
    let stand = Stand::new(&bench, &without_encoder().replace("[axis.0]\n", &reply.machine_file));
    assert_eq!(stand.run(check()).problems, [""; 0]);
    assert_near(stand.run(Move::to([(0, TURN)])).axes[0].encoder.unwrap(), TURN, 330);
}

#[test]
fn a_check_names_a_wrong_set_up_lost_steps_and_a_dead_encoder() {
    let problems =
        |keys| Stand::new(&module_with(keys), &steppers(1, "")).run(check()).problems.join("\n");
    assert_mentions(problems("encoder_counts = 4096"), &["set to 4000, but measures 409"]);
    assert_mentions(problems("encoder_reversed = true"), &["against the motor"]);
    assert_mentions(problems("end_stops = [-99000, 40000]"), &["the motor lost"]);
    let stand = Stand::new(&module_with("encoder_counts = 0"), &steppers(1, ""));
    assert_mentions(stand.fails(check()), &["did not count"]);
    assert_mentions(failure("--sim encoder check x", 2), &["-y"]);
}

#[test]
fn the_index_pulse_is_latched_or_missed_aloud() {
    let stand = Stand::new(&module_with("index_at = 6400"), &steppers(1, ""));
    let latch = |distance: Option<i64>| Latch {
        axis: 0.into(),
        distance: distance.map(Into::into),
        dynamics: Default::default(),
        timeout: Some(Duration::from_millis(50)),
    };
    assert_mentions(stand.fails(latch(None)), &["no index pulse in 50ms"]);
    assert_mentions(stand.fails(latch(Some(1_000))), &["no index pulse on the way"]);
    let reply = stand.run(latch(Some(9_000)));
    assert_near(reply.position, 6_400, 13);
    assert_near(reply.steps.unwrap(), 6_400, 13);
}
