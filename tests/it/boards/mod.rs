//! TMC8462 boards and their encoders, judged by what the bench's pins and chips truly do.

mod blocks;
mod bridge;
mod files;
mod steps;
mod tamagawa;

use ecatctl::{
    Error, Result,
    ops::{Call, Options, Session, Target},
    sim::{Bench, BoardFault, BoardTruth, Fault},
};
use serde_json::{Value, json};

use crate::support::Workspace;

const DEMO_FILE: &str = include_str!("../../../examples/tmc8462.board.toml");
/// The top of a board file.
const HEAD: &str = "name = \"Test\"\nvendor_id = 0\nproduct_code = 7\n";

/// A session on a bench whose first board is under test.
struct Lab {
    session: Session,
    bench: Bench,
    folder: Workspace,
}

impl Lab {
    /// A built-in bench, held in OP.
    fn built_in(name: &str) -> Self {
        let bench = Bench::open(name).unwrap();
        let session = Session::open(Target::Bench(bench.clone())).unwrap();
        Self { session, bench, folder: Workspace::new() }.held()
    }

    fn new(folder: Workspace, devices: &str, machine: &str) -> Self {
        folder
            .write("bench.toml", format!("version = 1\n{devices}"))
            .write("machine.toml", machine);
        let bench = Bench::open(folder.path("bench.toml").to_str().unwrap()).unwrap();
        let mut options = Options::from(Target::Bench(bench.clone()));
        options.machine_file = Some(folder.path("machine.toml"));
        Self { session: Session::open(options).unwrap(), bench, folder }
    }

    /// A board that is programmed from the board file `text`.
    fn with_board(text: &str) -> Self {
        let folder = Workspace::new();
        folder.write("b.toml", format!("{HEAD}{text}")).run("mfc build b.toml").exits(0);
        Self::new(folder, "[[device]]\nkind = \"tmc8462\"\nesi = \"b.xml\"\n", "")
    }

    fn held(self) -> Self {
        self.session.hold(&Call::default()).unwrap();
        self
    }

    /// With a new session after `pause_ns`. The old one sends nothing more, as if it was killed.
    fn after_a_kill(self, pause_ns: u64) -> Self {
        let Self { session, bench, folder } = self;
        std::mem::forget(session);
        bench.advance_to(bench.now_ns() + pause_ns);
        Self { session: Session::open(Target::Bench(bench.clone())).unwrap(), bench, folder }
    }

    fn attempt(&self, name: &str, request: Value) -> Result<Value> {
        self.session.run_json(name, request, &Call::default())
    }

    #[track_caller]
    fn op(&self, name: &str, request: Value) -> Value {
        match self.attempt(name, request) {
            Ok(reply) => reply,
            Err(error) => panic!("{name}: {error}"),
        }
    }

    #[track_caller]
    fn refused(&self, name: &str, request: Value) -> Error {
        self.attempt(name, request).unwrap_err()
    }

    #[track_caller]
    fn encoder(&self) -> Value {
        self.op("encoder.read", json!({}))["encoders"][0].take()
    }

    fn sleep(&self, time: &str) {
        self.op("ring.sleep", json!({"duration": time}));
    }

    fn truth(&self) -> BoardTruth {
        self.bench.boards().remove(0)
    }

    fn inject(&self, fault: Fault) {
        self.bench.inject(fault).unwrap();
    }

    fn upset(&self, fault: BoardFault) {
        self.inject(Fault::Board { device: self.truth().device, fault });
    }

    /// Starts `request`, calls `meanwhile` once `is_time` holds, and gives the request's outcome.
    fn during(
        &self,
        (name, request): (&str, Value),
        is_time: impl Fn(&BoardTruth) -> bool,
        meanwhile: impl FnOnce(&Call),
    ) -> Result<Value> {
        let call = Call::default();
        std::thread::scope(|scope| {
            let running = scope.spawn(|| self.session.run_json(name, request, &call));
            while !running.is_finished() && !is_time(&self.truth()) {
                std::thread::sleep(std::time::Duration::from_millis(1));
            }
            meanwhile(&call);
            running.join().unwrap()
        })
    }
}
