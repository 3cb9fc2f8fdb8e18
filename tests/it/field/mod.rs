//! Devices as they are in the field: other people's stacks, quirks and sloppy descriptions.

mod descriptions;
mod drives;
mod machines;
mod mailbox;
mod module;
mod neighbours;
mod set_up;
mod stacks;
mod standard;
mod states;

use ecatctl::{
    AlState, Error, Result,
    ops::{Call, CancelToken, Event, Options, Session, Target},
    sim::{Bench, Fault},
};
use serde_json::{Value, json};

use crate::support::{Workspace, assert_mentions};

const BOX: &str = include_str!("device.xml");
const MODULE: &str = "[[device]]\nkind = 'tmcm3213'\n";
const SERVO: &str = "[[device]]\nkind = 'servo'\ndrive.axis = [{ encoder_counts = 51200 }]\n";
const STACKS: [&str; 3] = ["ssc-5.11", "ssc-5.12", "soes"];
const BRISK: &str = "speed = 256000\nacceleration = 2560000\n";

/// The machine file's tables for the stepper axes with these numbers.
fn steppers(numbers: std::ops::Range<usize>) -> String {
    let keys = "current = 200\nlimit_switches = 'none'\nencoder_resolution = 51200";
    numbers.map(|axis| format!("[axis.{axis}]\n{BRISK}{keys}\n")).collect()
}

/// A module with these further bench keys, and fine encoders.
fn module(keys: &str) -> String {
    let axis = "{ encoder_counts = 51200, home_switch = [40000, 50000] }";
    format!("{MODULE}drive.axis = [{axis}, {axis}, {axis}]\n{keys}\n")
}

#[track_caller]
fn edited(text: &str, from: &str, to: &str) -> String {
    assert!(text.contains(from), "{from}");
    text.replacen(from, to, 1)
}

/// `esi` without the text from `start` to the next `end`.
#[track_caller]
fn without(esi: &str, start: &str, end: &str) -> String {
    let (before, rest) = esi.split_once(start).unwrap();
    format!("{before}{}", rest.split_once(end).unwrap().1)
}

/// A bench, and the files of the master that runs on it.
struct Site {
    bench: Bench,
    session: std::sync::Arc<Session>,
    folder: Workspace,
}

impl Site {
    /// The bench file can name `truth.xml`. The master knows no ESI.
    fn described(truth: &str, bench: &str, machine: &str) -> Self {
        let folder = Workspace::new();
        folder.write("truth.xml", truth).write("bench.toml", format!("version = 1\n{bench}"));
        let bench = Bench::open(folder.path("bench.toml").to_str().unwrap()).unwrap();
        Self::on(bench, folder, machine)
    }

    fn new(bench: &str, machine: &str) -> Self {
        Self::described(BOX, bench, machine)
    }

    /// One device built from `truth`, with these bench keys.
    fn of(truth: &str, keys: &str) -> Self {
        Self::described(truth, &format!("[[device]]\nesi = 'truth.xml'\n{keys}\n"), "")
    }

    fn on(bench: Bench, folder: Workspace, machine: &str) -> Self {
        let mut options = Options::from(Target::Bench(bench.clone()));
        options.machine_file = Some(folder.write("machine.toml", machine).path("machine.toml"));
        options.esi.extend(Some(folder.path("known.xml")).filter(|path| path.exists()));
        Self { bench, session: Session::open(options).unwrap().into(), folder }
    }

    /// The next run of the program, with this machine file.
    fn next_run(self, machine: &str) -> Self {
        drop(self.session);
        Self::on(self.bench, self.folder, machine)
    }

    /// The next run, with this ESI.
    fn knowing(self, esi: &str) -> Self {
        let machine = std::fs::read_to_string(self.folder.path("machine.toml")).unwrap();
        self.folder.write("known.xml", esi);
        self.next_run(&machine)
    }

    /// The next run, a second after this one was killed.
    fn after_a_kill(self) -> Self {
        std::mem::forget(self.session.clone());
        self.bench.advance_to(self.bench.now_ns() + 1_000_000_000);
        let machine = std::fs::read_to_string(self.folder.path("machine.toml")).unwrap();
        self.next_run(&machine)
    }

    fn held(self) -> Self {
        self.session.hold(&Call::default()).unwrap();
        self
    }

    /// The outcome of an operation, and its warnings.
    fn try_to(&self, operation: &str, request: Value) -> (Result<Value>, String) {
        let (call, events) = Call::new(CancelToken::default());
        let outcome = self.session.run_json(operation, request, &call);
        let warning = |event| match event {
            Event::Warning { message } => Some(message + "\n"),
            _ => None,
        };
        (outcome, events.drain().into_iter().filter_map(warning).collect())
    }

    #[track_caller]
    fn told(&self, operation: &str, request: Value) -> (Value, String) {
        match self.try_to(operation, request) {
            (Ok(reply), warnings) => (reply, warnings),
            (Err(error), warnings) => panic!("{operation}: {error}\nafter: {warnings}"),
        }
    }

    #[track_caller]
    fn ask(&self, operation: &str, request: Value) -> Value {
        self.told(operation, request).0
    }

    #[track_caller]
    fn fails(&self, operation: &str, request: Value) -> Error {
        self.try_to(operation, request).0.expect_err(operation)
    }

    /// Takes all devices to OP, and returns the warnings.
    #[track_caller]
    fn reaches_op(&self) -> String {
        let (reply, warnings) = self.told("state", json!({ "state": AlState::Op }));
        assert!(
            reply["devices"].as_array().unwrap().iter().all(|it| it["state"] == json!(AlState::Op))
        );
        warnings
    }

    #[track_caller]
    fn refuses_op(&self) -> Error {
        self.fails("state", json!({ "state": AlState::Op }))
    }

    /// An object of the only device with CoE.
    #[track_caller]
    fn object(&self, object: &str) -> Value {
        self.ask("sdo.read", json!({ "object": object }))["value"].take()
    }

    #[track_caller]
    fn set(&self, object: &str, value: impl Into<Value>) {
        self.ask("sdo.write", json!({ "object": object, "value": value.into() }));
    }

    /// The items of a mapping or an assignment.
    #[track_caller]
    fn list(&self, index: u16) -> Vec<u64> {
        let at = |subindex| self.object(&format!("0x{index:04X}:{subindex}")).as_u64().unwrap();
        (1..=at(0)).map(at).collect()
    }

    /// Moves axes, checks where the motors truly are, and returns the warnings.
    #[track_caller]
    fn moves(&self, targets: &[(usize, i64)], sync: bool) -> String {
        let warnings = self.told("axis.move", move_to(targets, sync)).1;
        for &(axis, position) in targets {
            self.assert_at(axis, position);
        }
        warnings
    }

    #[track_caller]
    fn assert_at(&self, axis: usize, position: i64) {
        let motor = self.bench.axes().remove(axis);
        assert!((motor.position - position).abs() <= 12, "not at {position}: {motor:?}");
    }

    fn inject(&self, fault: Fault) {
        self.bench.inject(fault).unwrap();
    }

    fn sleep(&self, time: &str) {
        self.ask("ring.sleep", json!({ "duration": time }));
    }

    /// The milliseconds of bench time that `work` takes.
    fn time(&self, work: impl FnOnce()) -> u64 {
        let start = self.bench.now_ns();
        work();
        (self.bench.now_ns() - start) / 1_000_000
    }
}

fn move_to(targets: &[(usize, i64)], sync: bool) -> Value {
    let target = |(axis, position): &(usize, i64)| json!({ "axis": axis, "position": position });
    json!({ "targets": Vec::from_iter(targets.iter().map(target)), "sync": sync })
}

/// The objects among a reply's `entries`, as `6000:1`.
fn objects_in(entries: &Value) -> Vec<String> {
    let name = |it: &Value| format!("{:04X}:{}", it["index"].as_u64().unwrap(), it["subindex"]);
    entries.as_array().unwrap().iter().map(name).collect()
}

/// The text of a parameter file for a device.
fn backup(site: &Site, device: Value) -> String {
    let dump = site.ask("param.dump", json!({ "device": device }));
    serde_json::from_value::<ecatctl::ops::param::Parameters>(dump).unwrap().to_toml()
}

fn load(text: &str, device: Value) -> Value {
    json!({ "file": { "device": device, "text": text, "file_name": "backup.toml" } })
}
