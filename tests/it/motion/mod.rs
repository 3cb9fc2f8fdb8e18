//! Motion and encoders, judged by what the bench's motors truly do.

mod control;
mod encoders;
mod families;
mod homing;
mod io;
mod monitor;
mod moves;
mod other_drives;
mod paths;
mod recording;
mod refusals;
mod stops;
mod streams;
mod threads;
mod tuning;
mod vendors;

use std::{path::PathBuf, time::Duration};

use ecatctl::{
    Error, ObjectId,
    ops::{
        Call, CancelToken, Event, Operation, Options, Session, Target,
        axis::{AxisRef, AxisReport, Jog, JogVelocity, Move, Status, Wait},
        sdo,
    },
    sim::{AxisFault, AxisTruth, Bench, Fault},
};

use crate::support::Workspace;

const TURN: i64 = 51_200;
const MODULE: &str = "[[device]]\nkind = \"tmcm3213\"\n";
const SERVO: &str = "[[device]]\nkind = \"servo\"\ndrive.axis = [{ encoder_counts = 51200 }]\n";
/// Keys for any drive's axis: quick, so that tests need few cycles.
const BRISK: &str = "speed = 256000\nacceleration = 2560000\n";
/// The further keys for a motor of [`MODULE`].
const STEPPER: &str = "current = 200\nlimit_switches = \"none\"\nencoder_resolution = 4000\n";

/// A module whose first motor has these bench keys.
fn module_with(keys: &str) -> String {
    format!("{MODULE}[[device.drive.axis]]\n{keys}\n")
}

/// A machine file with `count` stepper axes, each with the further `keys`.
fn steppers(count: usize, keys: &str) -> String {
    (0..count).map(|axis| format!("[axis.{axis}]\n{BRISK}{STEPPER}{keys}\n")).collect()
}

fn servo_axis(keys: &str) -> String {
    format!("[axis.0]\n{BRISK}{keys}\n")
}

/// A folder with `bench.toml` and `machine.toml`.
fn workspace(bench: &str, machine: &str) -> Workspace {
    let folder = Workspace::new();
    folder.write("bench.toml", format!("version = 1\n{bench}")).write("machine.toml", machine);
    folder
}

fn jog(axis: usize, velocity: i64, duration: Option<Duration>) -> Jog {
    let velocities = vec![JogVelocity { axis: axis.into(), velocity: velocity.into() }];
    Jog { velocities, duration, ..Jog::default() }
}

fn axes(numbers: &[usize]) -> Vec<AxisRef> {
    numbers.iter().map(|&number| number.into()).collect()
}

fn in_background(request: Move) -> Move {
    Move { background: true, ..request }
}

#[track_caller]
fn assert_near(actual: impl Into<i64>, expected: i64, tolerance: i64) {
    let actual = actual.into();
    assert!((actual - expected).abs() <= tolerance, "{actual} is not {expected} ± {tolerance}");
}

/// A bench with a session on it.
struct Stand {
    session: Session,
    bench: Bench,
    folder: Workspace,
}

impl Stand {
    fn new(bench: &str, machine: &str) -> Self {
        Self::with_esi(bench, machine, None)
    }

    fn with_esi(bench: &str, machine: &str, esi: Option<PathBuf>) -> Self {
        let folder = workspace(bench, machine);
        let bench = Bench::open(folder.path("bench.toml").to_str().unwrap()).unwrap();
        let mut options = Options::from(Target::Bench(bench.clone()));
        options.machine_file = Some(folder.path("machine.toml"));
        options.esi.extend(esi);
        Self { session: Session::open(options).unwrap(), bench, folder }
    }

    /// One whose ring stays in OP.
    fn held(bench: &str, machine: &str) -> Self {
        let stand = Self::new(bench, machine);
        stand.session.hold(&Call::default()).unwrap();
        stand
    }

    #[track_caller]
    fn run<O: Operation>(&self, request: O) -> O::Reply {
        match self.session.run(request) {
            Ok(reply) => reply,
            Err(error) => panic!("{error}"),
        }
    }

    #[track_caller]
    fn fails<O: Operation>(&self, request: O) -> Error {
        self.session.run(request).err().expect("the request must fail")
    }

    /// The warnings of a request that must succeed.
    #[track_caller]
    fn warnings<O: Operation>(&self, request: O) -> String {
        let (call, events) = Call::new(CancelToken::default());
        self.session.run_with(request, &call).unwrap();
        let warning = |event| match event {
            Event::Warning { message } => Some(message + "\n"),
            _ => None,
        };
        events.drain().into_iter().filter_map(warning).collect()
    }

    /// Lets a motion in the background run on.
    #[track_caller]
    fn run_for(&self, millis: u64) {
        let reply = self.run(Wait { axes: vec![], at_most: Some(Duration::from_millis(millis)) });
        assert!(reply.axes.iter().any(|axis| axis.busy), "the motion has ended");
    }

    /// Lets time pass, with requests that change nothing.
    fn idle(&self, millis: u64) {
        let end = self.bench.now_ns() + millis * 1_000_000;
        while self.bench.now_ns() < end {
            let _ = self.session.run(Status::default());
        }
    }

    fn status(&self, axis: usize) -> AxisReport {
        self.run(Status { axes: axes(&[axis]) }).axes.remove(0)
    }

    /// The value of an object of the only device.
    fn object(&self, index: u16) -> i128 {
        self.run(sdo::Read::new(ObjectId::new(index, 0))).value.as_integer().unwrap()
    }

    fn motor(&self, axis: usize) -> AxisTruth {
        self.bench.axes().remove(axis)
    }

    fn upset(&self, axis: usize, fault: AxisFault) {
        self.bench.inject(Fault::Axis { axis, fault }).unwrap();
    }

    #[track_caller]
    fn assert_all_off(&self) {
        for motor in self.bench.axes() {
            assert!(motor.velocity == 0 && !motor.powered, "{motor:?}");
        }
    }

    #[track_caller]
    fn assert_nothing_moved(&self) {
        self.assert_all_off();
        assert!(self.bench.axes().iter().all(|motor| motor.fastest == 0));
    }
}
