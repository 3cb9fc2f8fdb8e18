//! Set-points that are pushed ahead of the cycle.

use std::f64::consts::TAU;

use ecatctl::{
    ErrorKind,
    ops::{
        axis::{Enable, Stop},
        inject::Stall,
        sleep::Sleep,
        stream::{Open, Stream, StreamMode},
    },
};
use serde_json::json;

use super::*;
use crate::support::assert_mentions;

/// A servo that can take a torque, with the further `keys`.
fn servo(keys: &str) -> Stand {
    let outputs = "['0x6040:0/16', '0x6060:0/8', '0x607A:0/32', '0x6071:0/16']";
    Stand::held(SERVO, &format!("{}[[device]]\nrx_pdo.'0x1600' = {outputs}", servo_axis(keys)))
}

fn open(stand: &Stand, request: serde_json::Value) -> Stream {
    stand.session.stream(serde_json::from_value(request).unwrap(), &Call::default()).unwrap()
}

fn of_axis_0(stand: &Stand, mode: &str) -> Stream {
    open(stand, json!({"axes": [0], "mode": mode, "dynamics": {"speed": 256_000}}))
}

/// Out to `height` and back, from rest to rest.
fn hill(height: f64, cycles: u32) -> Vec<f64> {
    let at = |cycle| height / 2.0 * (1.0 - (TAU * f64::from(cycle) / f64::from(cycles)).cos());
    (1..=cycles).map(at).collect()
}

/// All rows that are there, or `least` if those are more.
fn rows(stream: &Stream, least: usize) -> Vec<Vec<f64>> {
    let width = stream.info().columns.len();
    let mut numbers = vec![0.0; 20_000 * width];
    let count = stream.read(&mut numbers, least).unwrap();
    numbers.chunks(width).take(count).map(Vec::from).collect()
}

fn sleep(stand: &Stand, millis: u64) {
    stand.run(Sleep { duration: Some(Duration::from_millis(millis)) });
}

#[test]
fn each_position_goes_out_in_a_cycle_of_its_own_and_in_its_unit() {
    let stand = Stand::new(MODULE, &steppers(2, "travel_per_rev = '8mm'"));
    let stream = open(&stand, json!({"axes": [1, 0], "units": ["mm", "rev"]}));
    assert_eq!(
        stream.info().columns,
        ["time", "1.actual", "0.actual", "1.set_point", "0.set_point"]
    );
    let millimetres = hill(4.0, 1000);
    stream.push(&Vec::from_iter(millimetres.iter().flat_map(|&it| [it, -it / 16.0]))).unwrap();
    stream.finish().unwrap();
    assert_eq!((stand.motor(1).highest, stand.motor(0).lowest), (TURN / 2, -TURN / 4));
    assert_eq!((stand.motor(1).position, stand.motor(0).position), (0, 0));
    stand.assert_all_off();
    for (cycle, (row, sent)) in rows(&stream, 0)[1..].iter().zip(millimetres).enumerate() {
        assert!((row[0] - (cycle + 1) as f64 / 1e3).abs() < 1e-4, "{row:?}");
        assert!((row[3] - sent).abs() < 1e-9 && (row[1] - sent).abs() < 0.06, "{row:?}");
    }
    assert_eq!(stream.push(&[0.0; 2]).unwrap_err().message, "the stream has ended");
}

#[test]
fn virtual_time_passes_only_while_the_program_waits() {
    let stand = Stand::held(MODULE, &steppers(1, ""));
    let (stream, mut row) = (open(&stand, json!({"axes": [0], "lead": "0ms"})), [0.0; 3]);
    for (cycle, point) in hill(5000.0, 300).into_iter().enumerate() {
        assert_eq!(stream.read(&mut row, 1), Ok(1));
        assert!((row[0] - cycle as f64 / 1e3).abs() < 1e-4, "{row:?}");
        if cycle == 70 {
            std::thread::sleep(Duration::from_millis(30));
        }
        stream.push(&[point]).unwrap();
    }
    stream.finish().unwrap();
    assert_eq!((stand.motor(0).highest, stand.motor(0).position), (5000, 0));
}

#[test]
fn a_lead_lets_a_program_fall_behind_by_as_much() {
    for (lead, is_enough) in [("20ms", true), ("5ms", false)] {
        let stand = Stand::held(MODULE, &steppers(1, ""));
        let (stream, mut row) = (open(&stand, json!({"axes": [0], "lead": lead})), [0.0; 3]);
        let pushed = hill(5000.0, 300).into_iter().enumerate().try_for_each(|(cycle, point)| {
            if cycle == 70 {
                sleep(&stand, 15);
            }
            stream.read(&mut row, 1).and_then(|_| stream.push(&[point]))
        });
        assert_eq!(pushed.and(stream.finish()).is_ok(), is_enough, "{lead}");
    }
}

#[test]
fn axes_brake_when_their_set_points_run_out() {
    let cases = [
        ("position", hill(20_000.0, 400)[..100].to_vec(), "was still moving at"),
        ("velocity", vec![100_000.0; 100], "was still to move at 100000"),
        ("torque", vec![20.0; 100], "was still pushing with 20%"),
    ];
    for (mode, points, words) in cases {
        let stand = servo("");
        let stream = of_axis_0(&stand, mode);
        stream.push(&points).unwrap();
        sleep(&stand, 90);
        assert!(stand.motor(0).velocity > 0, "{mode}");
        sleep(&stand, 400);
        stand.assert_all_off();
        assert!(stand.motor(0).highest < 20_000, "{mode}: {:?}", stand.motor(0));
        assert_eq!(rows(&stream, 1).len(), 101, "{mode}");
        let error = stream.read(&mut [0.0; 3], 1).unwrap_err();
        assert_eq!((error.kind, stream.push(&[0.0])), (ErrorKind::Fault, Err(error.clone())));
        assert_mentions(error, &[words, "its stream ran dry", "axis 0 is disabled at", "`lead`"]);
    }
}

#[test]
fn a_stream_that_runs_out_at_rest_goes_on_later() {
    for (mode, points, end) in
        [("position", hill(3000.0, 200), 0), ("velocity", hill(20_000.0, 200), 4000)]
    {
        let stand = Stand::held(MODULE, &steppers(1, ""));
        stand.run(Enable { axes: axes(&[0]), current: None });
        let stream = of_axis_0(&stand, mode);
        for _ in 0..2 {
            stream.push(&points).unwrap();
            stream.wait().unwrap();
            sleep(&stand, 300);
        }
        stream.finish().unwrap();
        assert!(stand.motor(0).powered && stand.motor(0).highest >= 3000, "{mode}");
        assert_near(stand.motor(0).position, end, 1);
    }
}

#[test]
fn velocities_are_ramped_and_brake_before_a_soft_limit() {
    let stand = Stand::held(MODULE, &steppers(1, "max_position = 60000"));
    let stream = of_axis_0(&stand, "velocity");
    stream.push(&[256_000.0; 2000]).unwrap();
    assert_mentions(stream.finish().unwrap_err(), &["stopped before its soft limit at 60000"]);
    assert!((55_000..=60_000).contains(&stand.motor(0).highest), "{:?}", stand.motor(0));
    assert!(rows(&stream, 0).windows(2).all(|pair| (pair[1][2] - pair[0][2]).abs() <= 2560.001));
    // Away from it, and braked at the end.
    let stream = of_axis_0(&stand, "velocity");
    stream.push(&[-128_000.0; 300]).unwrap();
    stream.finish().unwrap();
    assert_near(stand.motor(0).highest - stand.motor(0).position, 38_400, 200);
}

#[test]
fn a_new_target_turns_an_axis_round_within_its_limits() {
    let stand = Stand::held(MODULE, &steppers(1, "jerk = 51200000"));
    let stream = of_axis_0(&stand, "target");
    for (target, millis) in [(200_000.0, 300), (-50_000.0, 40), (90_000.0, 3), (1234.0, 0)] {
        stream.push(&[target]).unwrap();
        sleep(&stand, millis);
    }
    assert!(stream.queued() > 0);
    stream.wait().unwrap();
    sleep(&stand, 20);
    assert_eq!((stand.motor(0).position, stream.queued()), (1234, 0));
    assert!((60_000..100_000).contains(&stand.motor(0).highest), "{:?}", stand.motor(0));
    let mut rates = Vec::from_iter(rows(&stream, 0).iter().map(|row| row[2]));
    for limit in [256e3, 256e4, 512e5] {
        rates = rates.windows(2).map(|pair| (pair[1] - pair[0]) * 1e3).collect();
        let most = rates.iter().fold(0.0, |most, rate| rate.abs().max(most));
        assert!((0.99 * limit..1.001 * limit).contains(&most), "{most} for {limit}");
    }
}

#[test]
fn bad_set_points_are_refused_whole_and_the_stream_goes_on() {
    for (mode, bad, words) in [
        ("position", 7000.0, "set-point 1 of axis 0 is 7000, beyond its soft limit at 6000"),
        ("target", 7000.0, "beyond its soft limit"),
        ("velocity", -256_001.0, "above its speed of 256000"),
        ("position", f64::NAN, "which no drive can take"),
        ("torque", f64::INFINITY, "which no drive can take"),
    ] {
        let stand = servo("max_position = 6000");
        let stream = of_axis_0(&stand, mode);
        assert_mentions(
            stream.push(&[100.0, bad]).unwrap_err(),
            &[words, "none of them was taken"],
        );
        sleep(&stand, 50);
        stream.finish().unwrap();
        stand.assert_nothing_moved();
    }
}

#[test]
fn the_guards_of_a_control_loop_and_of_a_torque_apply() {
    let stand = servo("max_torque = '50%'\nmin_position = -9000");
    for (mode, points, words) in [
        ("position", vec![5000.0], "was sent from 0 to 5000 in one cycle"),
        ("torque", vec![60.0], "its torque limit is 50%"),
        ("torque", vec![-30.0; 3000], "had to brake for its soft limit"),
    ] {
        let stream = of_axis_0(&stand, mode);
        stream.push(&points).unwrap();
        assert_mentions(stream.finish().unwrap_err(), &[words]);
        stand.assert_all_off();
    }
    assert!((-9000..-1000).contains(&stand.motor(0).lowest), "{:?}", stand.motor(0));
    let refusal = |stand: &Stand, mode| {
        stand.session.stream(Open::new([0], mode), &Call::default()).err().unwrap()
    };
    assert_mentions(refusal(&stand, StreamMode::Torque), &["needs a speed limit"]);
    let unhomed = Stand::new(SERVO, &servo_axis("require_homing = true"));
    assert_mentions(refusal(&unhomed, StreamMode::Target), &["axis home"]);
    unhomed.assert_nothing_moved();
}

#[test]
fn whatever_ends_a_stream_early_stops_its_axes() {
    type Ending = fn(&Stand, Stream, &CancelToken) -> Option<Stream>;
    let endings: [Ending; 5] = [
        |_, _, _| None,
        |_, stream, token| (token.cancel(), Some(stream)).1,
        |stand, stream, _| (stand.run(Stop::default()), Some(stream)).1,
        |stand, stream, _| (stand.run(Stall::of(Duration::from_millis(500))), Some(stream)).1,
        |stand, stream, _| (stand.bench.inject(Fault::Unplug { device: 0 }), Some(stream)).1,
    ];
    for (case, ending) in endings.into_iter().enumerate() {
        let (stand, token) = (Stand::held(MODULE, &steppers(1, "")), CancelToken::default());
        let call = Call::new(token.clone()).0;
        let stream = stand.session.stream(Open::new([0], StreamMode::Velocity), &call).unwrap();
        stream.push(&[50_000.0; 9000]).unwrap();
        sleep(&stand, 100);
        if let Some(stream) = ending(&stand, stream, &token) {
            assert!(stream.finish().is_err(), "{case}");
        }
        stand.idle(500);
        assert!(stand.motor(0).velocity == 0 && stand.motor(0).highest < 20_000, "{case}");
    }
}

#[test]
fn more_set_points_than_there_is_room_for_wait_their_turn() {
    let stand = Stand::held(&MODULE.repeat(8), &steppers(24, ""));
    let stream = open(&stand, json!({"axes": Vec::from_iter(0..24)}));
    stream.push(&Vec::from_iter(hill(9000.0, 5600).into_iter().flat_map(|it| [it; 24]))).unwrap();
    assert!((5000..5600).contains(&stream.queued()));
    assert!(stream.push(&[0.0; 25]).is_err());
    stream.stop().unwrap();
    stand.assert_all_off();
}

#[test]
fn a_stream_reads_inputs_and_lends_outputs() {
    let bench = Bench::open("mixed").unwrap();
    let (session, call) = (Session::open(Target::Bench(bench.clone())).unwrap(), Call::default());
    session.hold(&call).unwrap();
    let open = |request| session.stream(serde_json::from_value(request).unwrap(), &call);
    let stream = open(json!({"inputs": ["1/in1", "2/out0"], "outputs": ["2/Output 1"]})).unwrap();
    assert_mentions(stream.set(0, 2.0).unwrap_err(), &["is bool, and cannot be 2"]);
    stream.set(0, 1.0).unwrap();
    bench.inject(Fault::Inputs { device: 1, bytes: vec![0b10] }).unwrap();
    assert_eq!(rows(&stream, 4)[3][1..], [1.0, 1.0]);
    stream.finish().unwrap();
    let lamp = session.run_json("io.read", json!({"channels": ["2/out0"]}), &call).unwrap();
    assert_eq!(lamp["channels"][0]["value"], false);
    for (request, words) in [
        (json!({"inputs": ["x.load"]}), "`x.load` is not in the process data"),
        (json!({"outputs": ["4/0x6040"]}), "could move a motor"),
        (json!({"axes": ["x"], "units": ["5mm"]}), "`5mm` is no unit"),
        (json!({"axes": ["x"], "units": ["mm", "mm"]}), "but not 2"),
        (json!({"axes": ["x", "x"]}), "twice"),
    ] {
        assert_mentions(open(request).err().unwrap(), &[words]);
    }
}
