//! The step generators, and everything that must stop them.

use ecatctl::{
    ErrorKind,
    sim::{BoardFault, BoardTruth, Fault},
};
use serde_json::{Value, json};

use super::Lab;
use crate::support::assert_mentions;

fn run_on() -> (&'static str, Value) {
    ("mfc.step", json!({"channel": 0, "rate": 2000, "acceleration": 100_000}))
}

fn is_running(truth: &BoardTruth) -> bool {
    truth.steps[0] > 50
}

impl Lab {
    #[track_caller]
    fn assert_at_rest(&self) {
        let steps = self.truth().steps;
        self.sleep("20ms");
        assert_eq!((self.truth().steps, self.truth().step_rates), (steps, [0.0; 3]));
    }
}

#[test]
fn a_move_makes_exactly_its_steps_and_the_encoder_follows() {
    let lab = Lab::built_in("tmc8462");
    for (request, end) in [
        (json!({"channel": 0, "count": 3000, "rate": 50_000, "acceleration": 1e6}), 3000),
        (json!({"channel": 0, "count": -1, "rate": 400_000}), 2999),
        (json!({"channel": 0, "position": -500, "rate": 400_000}), -500),
        (json!({"channel": 0, "position": -497, "rate": 100, "acceleration": 500}), -497),
    ] {
        assert_eq!(lab.op("mfc.step", request)["channels"][0]["position"], end);
        assert_eq!((lab.truth().steps, &lab.encoder()["position"]), ([end, 0, 0], &json!(end)));
    }
    assert_eq!(
        lab.op("mfc.step", json!({"channel": 0, "zero": true}))["channels"][0]["position"],
        0
    );
    lab.op("mfc.step", json!({"channel": 1, "rate": -1000, "duration": "100ms"}));
    assert!((-101..=-99).contains(&lab.truth().steps[1]), "{:?}", lab.truth().steps);
    lab.assert_at_rest();
}

#[test]
fn a_move_never_passes_its_target() {
    // The encoder latches its count at the index, which lies one step beyond the target.
    for acceleration in [json!(null), json!(2e6), json!(2e4)] {
        let lab = Lab::built_in("tmc8462");
        lab.op(
            "mfc.step",
            json!({"channel": 0, "count": 999, "rate": 300_000, "acceleration": acceleration}),
        );
        assert_eq!(
            lab.op("mfc.read", json!({"registers": ["ENC_LATCH"]}))["registers"][0]["value"],
            0
        );
    }
}

#[test]
fn a_pulled_cable_stops_the_outputs_and_nothing_restarts() {
    let lab = Lab::built_in("tmc8462");
    lab.op("mfc.pwm", json!({"duty": 0.5}));
    let outcome = lab.during(run_on(), is_running, |_| lab.inject(Fault::Unplug { device: 0 }));
    assert!(outcome.is_err());
    let pause = || _ = lab.attempt("ring.sleep", json!({"duration": "150ms"}));
    pause();
    let stopped = lab.truth();
    assert!(stopped.watchdog_expired && stopped.step_rates == [0.0; 3], "{stopped:?}");
    assert_eq!(stopped.pins[12..14], [Some(0.0); 2]);
    lab.inject(Fault::Plug { device: 0 });
    pause();
    lab.op("mfc.step", json!({}));
    lab.assert_at_rest();
    let back = lab.truth();
    assert!(back.steps[0] - stopped.steps[0] <= 1, "{:?} after {:?}", back.steps, stopped.steps);
    assert_eq!(back.pins[12..14], [Some(0.0); 2]);
}

#[test]
fn cancelling_slows_the_channel_down() {
    let lab = Lab::built_in("tmc8462");
    let outcome = lab.during(run_on(), is_running, |call| call.cancel_token().cancel());
    assert_eq!(outcome.unwrap_err().kind, ErrorKind::Interrupted);
    lab.assert_at_rest();
}

#[test]
fn the_emergency_input_stops_until_it_is_released_and_reset() {
    let lab = Lab::built_in("tmc8462");
    lab.op("mfc.pwm", json!({"duty": 0.5}));
    let outcome = lab.during(run_on(), is_running, |_| lab.upset(BoardFault::Emergency(true)));
    assert_mentions(outcome.unwrap_err(), &["emergency stop"]);
    assert_mentions(lab.refused("mfc.emergency", json!({"reset": true})), &["emergency stop"]);
    lab.upset(BoardFault::Emergency(false));
    assert_eq!(lab.op("mfc.emergency", json!({}))["stopped"], true);
    assert_eq!(lab.op("mfc.emergency", json!({"reset": true}))["stopped"], false);
    lab.assert_at_rest();
    assert_eq!(lab.truth().pins[12], Some(0.0));
}

#[test]
fn nothing_steps_without_a_rate_or_a_watchdog() {
    let lab = Lab::built_in("tmc8462");
    for (request, cause) in [
        (json!({"channel": 0, "count": 5}), "no rate"),
        (json!({"channel": 0, "rate": 600_000}), "pulse length"),
        (json!({"channel": 3, "rate": 1}), "no step channel 3"),
    ] {
        assert_mentions(lab.refused("mfc.step", request), &[cause]);
    }
    lab.op("mfc.write", json!({"register": "WD_TIME", "value": 0}));
    assert_mentions(lab.refused("mfc.step", run_on().1), &["no watchdog for step0"]);
    assert_mentions(lab.refused("mfc.pwm", json!({"duty": 0.1})), &["no watchdog for pwm0.high"]);
    assert_mentions(
        lab.refused("mfc.write", json!({"register": "18", "value": 9})),
        &["no watchdog"],
    );
    assert_eq!(lab.truth().steps, [0; 3]);
}

#[test]
fn after_the_masters_death_no_frame_releases_the_old_outputs() {
    let lab = Lab::built_in("tmc8462");
    lab.op("mfc.write", json!({"register": "SD_CFG", "value": 3}));
    lab.op("mfc.write", json!({"register": "SD_CH0_STEPRATE", "value": 17_000_000}));
    assert!(lab.truth().step_rates[0] > 9e4);
    let lab = lab.after_a_kill(200_000_000);
    let steps = lab.truth().steps;
    lab.op("scan", json!({}));
    lab.assert_at_rest();
    assert_eq!(lab.truth().steps, steps);
    lab.op("mfc.step", json!({"channel": 0, "count": 10, "rate": 1000}));
    assert_eq!(lab.truth().steps[0], steps[0] + 10);
}

#[test]
fn a_time_out_that_the_master_outlives_ends_the_move() {
    // Fewer lost frames than make a fault of the ring, but more than this watchdog bears.
    let lab =
        Lab::with_board("pins = { io0 = 'step0', io1 = 'dir0' }\nwatchdog.time = '3ms'").held();
    let outcome = lab.during(run_on(), is_running, |_| lab.inject(Fault::LoseFrames { count: 8 }));
    assert_mentions(outcome.unwrap_err(), &["stopped by its MFC watchdog"]);
    lab.assert_at_rest();
    let steps = lab.truth().steps[0];
    lab.op("mfc.step", json!({"channel": 0, "count": -10, "rate": 1000}));
    assert_eq!(lab.truth().steps[0], steps - 10);
}

#[test]
fn no_general_command_starts_a_step_generator_unasked() {
    let lab = Lab::built_in("tmc8462");
    let analog = json!({"values": [{"channel": "aout1", "value": 17_000_000}]});
    assert_mentions(lab.attempt("io.write", analog).unwrap_err(), &["ecatctl mfc gpio"]);
    let rate = json!({"values": [{"entry": "SD_CH0_STEPRATE", "value": 17_000_000}]});
    assert_mentions(lab.attempt("pdo.write", rate).unwrap_err(), &["ecatctl mfc write", "--force"]);
    lab.assert_at_rest();
}
