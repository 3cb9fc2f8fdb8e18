//! Tuning finds what the bench hides, keeps to its travel, and leaves the drive as it was.

use std::f64::consts::TAU;

use ecatctl::{
    ErrorKind,
    ops::{
        axis::{Home, HomingMethod, Tune, TuneMethod, Tuned},
        param,
    },
    sim::DriverFault,
};

use super::*;
use crate::support::assert_mentions;

const WEAK: &str = "load = 0.25\ntop_speed = 512000\n";

fn tune(method: TuneMethod, turns: i64) -> Tune {
    let mut request = Tune::new(0, method);
    request.travel = Some((turns * TURN).into());
    request
}

fn servo_with(keys: &str) -> String {
    format!("[[device]]\nkind = 'servo'\n[[device.drive.axis]]\nencoder_counts = 51200\n{keys}\n")
}

#[track_caller]
fn found(tuned: &Tuned, name: &str) -> Vec<f64> {
    let named = tuned.findings.iter().filter(|it| it.name == name);
    named.flat_map(|it| it.value.into_iter().chain(it.to)).collect()
}

#[track_caller]
fn assert_finds(tuned: &Tuned, name: &str, hidden: &[f64], share: f64) {
    let found = found(tuned, name);
    let is_near = |(found, hidden): (&f64, &f64)| (found / hidden - 1.0).abs() <= share;
    assert!(
        found.len() == hidden.len() && found.iter().zip(hidden).all(is_near),
        "{name} is not {hidden:?}: {:#?}",
        tuned.findings
    );
}

impl Stand {
    fn homed(bench: &str, machine: &str) -> Self {
        let stand = Self::held(bench, machine);
        let method = Some("here".parse::<HomingMethod>().unwrap());
        stand.run(Home { axes: axes(&[0]), method, ..Home::default() });
        stand
    }

    /// Every object that a parameter file would hold, once the machine file's are written.
    fn settings(&self) -> Vec<String> {
        let reply =
            self.session.run_json(param::Dump::NAME, serde_json::json!({}), &Call::default());
        let entries = reply.unwrap()["parameters"].take();
        entries.as_array().unwrap().iter().map(ToString::to_string).collect()
    }

    #[track_caller]
    fn assert_has(&self, settings: &[String]) {
        let changed =
            Vec::from_iter(self.settings().into_iter().filter(|it| !settings.contains(it)));
        assert!(changed.is_empty() && settings.len() > 10, "{changed:#?}");
    }

    #[track_caller]
    fn assert_kept_to(&self, turns: i64) {
        let (motor, end) = (self.motor(0), turns * TURN);
        assert!(motor.lowest >= end.min(0) - 300 && motor.highest <= end.max(0) + 300, "{motor:?}");
        self.assert_all_off();
    }
}

#[test]
fn a_steppers_limits_and_resonance_are_found_and_its_advice_holds() {
    let hidden =
        "rated_acceleration = 20480000\nresonance = { speeds = [61440, 81920], loss = 0.3 }";
    let bench = module_with(&format!("{WEAK}{hidden}"));
    let machine = |keys: &str| {
        format!("[axis.0]\nlimit_switches = 'none'\nencoder_resolution = 4000\n{keys}")
    };
    let working = "speed = 25600\nacceleration = 256000\ncurrent = '75%'\nfollowing_error = 2000";
    let stand = Stand::homed(&bench, &machine(working));
    let before = stand.settings();
    let tuned = stand.run(tune(TuneMethod::Current, 10));

    // The torque is the current's share, and falls to nothing at the top speed.
    let fastest = 512_000.0 * (1.0 - 0.25 / 0.75);
    assert_finds(&tuned, "greatest_speed", &[fastest], 0.05);
    let advised = 0.7 * found(&tuned, "greatest_speed")[0];
    let spare = 0.75 * (1.0 - advised / 512_000.0) - 0.25;
    assert_finds(&tuned, "greatest_acceleration", &[spare * 20_480_000.0], 0.1);
    assert_finds(&tuned, "least_current", &[100.0 * (0.25 + 0.0125) / 0.95], 0.1);
    assert_finds(&tuned, "resonance", &[61_440.0, 81_920.0], 0.03);
    stand.assert_kept_to(10);
    assert_near(stand.motor(0).position, 0, 30);
    assert_near(tuned.axis.counts, 0, 30);
    assert!(!tuned.axis.homed);
    assert_mentions(tuned.axis.zero_lost.unwrap(), &["lost steps"]);
    stand.assert_has(&before);

    assert_eq!(tuned.advice.len(), 2);
    for advice in tuned.advice {
        let stand = Stand::new(&bench, &machine(&advice.lines.join("\n")));
        stand.run(Move::to([(0, 5 * TURN)]));
        assert_near(stand.motor(0).position, 5 * TURN, 20);
    }
}

#[test]
fn a_resonance_that_stalls_the_motor_is_not_taken_for_its_top_speed() {
    let hidden =
        "rated_acceleration = 204800000\nresonance = { speeds = [51200, 66560], loss = 0.9 }";
    let machine =
        steppers(1, "reversed = true").replace("2560000", "512000").replace("256000", "25600");
    let stand = Stand::new(&module_with(&format!("{WEAK}{hidden}\nbacklash = 700")), &machine);
    let tuned = stand.run(tune(TuneMethod::Current, -4));
    assert_finds(&tuned, "resonance", &[51_200.0, 66_560.0], 0.1);
    assert_finds(&tuned, "greatest_speed", &[512_000.0 * (1.0 - 0.25 / 0.8125)], 0.1);
    assert!(stand.motor(0).highest <= 4 * TURN && stand.motor(0).lowest >= -700);
}

#[test]
fn a_motor_that_loses_nothing_keeps_its_zero_and_its_speed_limit() {
    let stand = Stand::homed(
        &module_with(""),
        &steppers(1, "max_speed = 20000").replace("speed = 256000", "speed = 16000"),
    );
    let tuned = stand.run(tune(TuneMethod::Current, 1));
    assert!(tuned.findings[0].is_bound && tuned.findings[1].is_bound, "{:?}", tuned.findings);
    assert_eq!((found(&tuned, "greatest_speed"), stand.motor(0).fastest), (vec![20_000.0], 20_000));
    assert!(tuned.axis.homed && found(&tuned, "resonance").is_empty());
}

#[test]
fn stall_guard_is_tuned_without_an_encoder_and_then_finds_a_hard_stop() {
    let hidden = "encoder_counts = 0\nload = 0.1\nend_stops = [-30000, 900000]
        stall_guard = { threshold = 24, from = 25600, to = 153600 }";
    let keys = format!("[axis.0]\n{BRISK}limit_switches = 'none'\n");
    let stand = Stand::homed(&module_with(hidden), &format!("{keys}current = '50%'"));
    let before = stand.settings();
    let tuned = stand.run(tune(TuneMethod::Stall, 4));
    // At half of the current, of which 0.8 is in reserve. It reads 102 with an eighth of its signal.
    assert_finds(&tuned, "threshold", &[12.0], 0.0);
    assert_finds(&tuned, "speed_range", &[25_600.0 * 1.125, 153_600.0 * 0.975], 0.05);
    stand.assert_kept_to(4);
    assert_mentions(tuned.axis.zero_lost.unwrap(), &["no encoder watched"]);
    stand.assert_has(&before);

    let advice = tuned.advice[0].lines.join("\n");
    let homing = "homing.method = 'negative-stop'\nhoming.max_travel = 100000";
    let stand = Stand::new(&module_with(hidden), &format!("{keys}{advice}\n{homing}"));
    let home = stand.run(Home { axes: axes(&[0]), ..Home::default() }).axes.remove(0);
    assert_near(stand.motor(0).position - home.counts, -30_000, 512);
}

#[test]
fn a_step_shows_the_servos_loop_also_after_its_gains_are_changed() {
    let bench = servo_with("position_gain = 60\nvelocity_gain = 60");
    let stand = Stand::held(&bench, "[axis.0]\nspeed = 25600\nacceleration = 102400");
    let before = stand.settings();
    let tuned = stand.run(tune(TuneMethod::Step, 1));
    // A loop of the second order, with 60 rad/s and a damping of 0.5.
    assert_finds(&tuned, "rise_time", &[1638.0 / 60.0], 0.05);
    assert_finds(&tuned, "overshoot", &[16.3], 0.05);
    assert_finds(&tuned, "settling_time", &[8080.0 / 60.0], 0.05);
    assert_finds(&tuned, "following_error", &[25_600.0 / 60.0], 0.05);
    stand.assert_kept_to(1);
    stand.assert_has(&before);

    for (object, value) in [("0x2100", 20), ("0x2101", 2000)] {
        let request = serde_json::json!({ "object": object, "value": value });
        stand.session.run_json("sdo.write", request, &Call::default()).unwrap();
    }
    let tuned = stand.run(tune(TuneMethod::Step, -1));
    assert_finds(&tuned, "rise_time", &[1e3 * 9f64.ln() / 20.0], 0.1);
    assert_finds(&tuned, "following_error", &[25_600.0 / 20.0], 0.05);
}

#[test]
fn a_soft_servo_comes_back_without_swinging_out_of_its_travel() {
    let bench = servo_with("position_gain = 15\nvelocity_gain = 20");
    let stand = Stand::new(&bench, "[axis.0]\nspeed = 51200\nacceleration = 512000");
    assert!(found(&stand.run(tune(TuneMethod::Step, 1)), "overshoot")[0] > 8.0);
    stand.assert_kept_to(1);
}

#[test]
fn a_chirp_finds_bandwidth_and_resonance_within_its_torque() {
    let plain = Stand::new(&servo_with("position_gain = 60\nvelocity_gain = 60"), &servo_axis(""));
    let tuned = plain.run(tune(TuneMethod::Response, 1));
    assert_finds(&tuned, "bandwidth", &[1.272 * 60.0 / TAU], 0.03);
    assert_finds(&tuned, "peak_gain", &[1.25], 0.1);
    assert_finds(&tuned, "resonance", &[], 0.0);

    let keys = "load = 0.05\nposition_gain = 30\nvelocity_gain = 300\nspring = { hz = 55, damping = 0.05 }";
    let stand = Stand::held(&servo_with(keys), "[axis.0]\nspeed = 25600\nacceleration = 102400");
    let (before, mut request) = (stand.settings(), tune(TuneMethod::Response, 1));
    request.limits.max_torque = "20%".parse().ok();
    assert_finds(&stand.run(request), "resonance", &[55.0], 0.05);
    assert!((130..=200).contains(&stand.motor(0).strongest), "{:?}", stand.motor(0));
    stand.assert_kept_to(1);
    stand.assert_has(&before);
}

#[test]
fn what_could_fall_skew_or_not_be_seen_is_refused_before_it_moves() {
    use TuneMethod::*;
    let brake = "vertical = true\nbrake = { release_current = '100%', apply_delay = '50ms' }";
    let gantry = format!("{}[axis.1]\nfollows = 0\nmax_skew = 500\n{STEPPER}", steppers(1, ""));
    let blind = format!("[axis.0]\n{BRISK}limit_switches = 'none'");
    for (bench, machine, method, turns, words) in [
        (MODULE, steppers(1, brake), Stall, 5, "vertical"),
        (SERVO, servo_axis("vertical = true"), Response, 1, "vertical"),
        (MODULE, gantry.clone(), Current, 5, "gantry"),
        (MODULE, blind, Current, 5, "without an encoder"),
        (MODULE, steppers(1, ""), Step, 1, "no position loop"),
        (SERVO, servo_axis(""), Stall, 1, "not known to be a stepper"),
        (MODULE, steppers(1, "max_position = 200000"), Current, 5, "soft limit"),
        (MODULE, steppers(1, "require_homing = true"), Current, 5, "not been homed"),
        (MODULE, steppers(1, ""), Current, 0, "needs a travel of"),
    ] {
        let stand = Stand::new(bench, &machine);
        assert_mentions(stand.fails(tune(method, turns).plan()), &[words]);
        assert_mentions(stand.fails(tune(method, turns)), &[words]);
        stand.assert_nothing_moved();
    }
    let stand = Stand::new(MODULE, &gantry);
    assert_mentions(stand.fails(Tune::new(1, Stall).plan()), &["gantry"]);
    assert_mentions(stand.fails(Tune::new(2, Stall)), &["needs the `travel`"]);
}

#[test]
fn an_encoder_that_is_set_up_wrongly_ends_tuning_at_once() {
    for keys in ["encoder_reversed = true", "encoder_counts = 4096", "blocked = true"] {
        let stand = Stand::new(&module_with(keys), &steppers(1, ""));
        assert_mentions(stand.fails(tune(TuneMethod::Current, 5)), &["does not follow its steps"]);
        assert!(stand.motor(0).fastest <= TURN / 4, "{keys}");
        stand.assert_kept_to(5);
    }
}

#[test]
fn settings_are_put_back_when_tuning_is_cancelled_or_fails() {
    for (method, note, by_fault) in [
        (TuneMethod::Current, "current", false),
        (TuneMethod::Current, "acceleration", true),
        (TuneMethod::Stall, "threshold", false),
        (TuneMethod::Response, "chirp", false),
    ] {
        let stand = match method {
            TuneMethod::Response => {
                Stand::homed(&servo_with("position_gain = 60"), &servo_axis(""))
            }
            _ => Stand::homed(&module_with(WEAK), &steppers(1, "following_error = 900")),
        };
        let (before, mut request, cancel) =
            (stand.settings(), tune(method, 2), CancelToken::default());
        request.dynamics.current = "90%".parse().ok().filter(|_| method != TuneMethod::Response);
        let (call, events) = Call::new(cancel.clone());
        let upset = |event| match event {
            Event::Progress { note: said, .. } if said.contains(note) && by_fault => {
                stand.upset(0, AxisFault::Driver(DriverFault::Overtemperature));
            }
            Event::Progress { note: said, .. } if said.contains(note) => cancel.cancel(),
            _ => {}
        };
        let error = events.during(upset, || stand.session.run_with(request, &call)).unwrap_err();
        assert_eq!(error.kind, if by_fault { ErrorKind::Fault } else { ErrorKind::Interrupted });
        stand.assert_kept_to(2);
        stand.assert_has(&before);
        assert_eq!(stand.status(0).homed, method != TuneMethod::Current, "{method}");
    }
}

#[test]
fn the_command_asks_first_and_prints_lines_that_can_be_pasted() {
    let machine = "[axis.0]\nname = 's'\ntravel_per_rev = '10mm'\nspeed = '10mm/s'
        acceleration = '100mm/s2'\nmin_position = '-4mm'\nmax_position = '1mm'\n";
    let folder = workspace(&servo_with("position_gain = 50"), machine);
    let unasked = folder.failure("--sim=bench.toml axis tune step s", 2);
    assert_mentions(unasked, &["between 0mm and -4mm", "-y"]);
    let shown = folder.run("--sim=bench.toml axis tune step s -y").exits(0).stdout;
    assert_mentions(&shown, &["rise time", "following_error = \"0.", "tune-s-step.html"]);
    let pasted = shown.lines().skip_while(|line| !line.starts_with('#')).take(2);
    folder.write("machine.toml", pasted.fold(machine.to_owned(), |text, it| text + it + "\n"));
    folder.run("--sim=bench.toml axis move s=-4mm").exits(0);
    folder.run("--sim=bench.toml axis move s=-4mm --vel 30mm/s --acc 1000mm/s2").exits(1);
    let page = std::fs::read_to_string(folder.path("tune-s-step.html")).unwrap();
    assert_mentions(page, &["Tuning of axis 0 (s): step", "following error"]);
    let line = "--sim=bench.toml axis tune step s -y -o machine.toml";
    assert_mentions(folder.failure(line, 2), &["machine file in use"]);
}
