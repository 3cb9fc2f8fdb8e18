//! What a running script is connected to: the ring, its limits, and the result being written.

use std::{
    cell::{Cell, OnceCell, RefCell},
    path::{Path, PathBuf},
    rc::Rc,
    sync::Arc,
    time::Duration,
};

use rhai::{Dynamic, EvalAltResult, NativeCallContext, Position};
use serde_json::{Value as Json, json};

use super::{
    Outcome, Problem, Progress, TestResult,
    answers::Source,
    boards::{self, BoardUnderTest},
    helpers::{self, Imports},
    memory::{self, MemoryWatch},
    suite::Declarations,
};
use crate::{
    Error, ErrorKind,
    ops::{
        Call, CancelToken, Event, Events, ResolvedPaths, Session, panel::Scope, test_run::Stopwatch,
    },
    report::{LONGEST_LINE, Room},
    wire::text::format_duration,
};

pub(super) type ScriptResult<T = ()> = Result<T, Box<EvalAltResult>>;

/// A script that computes for this many steps without waiting for the ring is taken to hang. No
/// time passes on a virtual ring meanwhile, so its time limit would never come.
const MOST_IDLE_STEPS: u64 = 20_000_000;
/// After this many commands in which no time has passed, one cycle does: a loop that polls the
/// process data would otherwise keep a virtual ring from ever changing it.
const MOST_INSTANT_CALLS: u32 = 16;

/// The part of a test that is running.
struct Stage {
    call: Call,
    events: Events,
    limit: Duration,
}

pub(super) struct Host {
    pub session: Arc<Session>,
    paths: ResolvedPaths,
    board: Option<BoardUnderTest>,
    pub cancel: CancelToken,
    pub show: Box<dyn Fn(Progress)>,
    pub stopwatch: OnceCell<Stopwatch>,
    /// By number, once the tests have begun.
    pub axis_names: OnceCell<Vec<String>>,
    pub declarations: RefCell<Declarations>,
    pub imports: RefCell<Imports>,
    pub answers: RefCell<Source>,
    pub result: RefCell<TestResult>,
    pub room: Room,
    /// The running test's file, as this process finds it.
    pub script: RefCell<PathBuf>,
    /// When the test started.
    pub start: Cell<Duration>,
    /// `None` while a script's top level runs.
    stage: RefCell<Option<Rc<Stage>>>,
    /// Why the script has to end. It cannot catch that.
    verdict: RefCell<Option<(Outcome, Problem)>>,
    idle_steps: Cell<u64>,
    instant_calls: Cell<u32>,
    pub memory: MemoryWatch,
}

/// An error that a script can catch, as a map with `kind`, `message` and `hint`.
pub(super) fn raise(error: impl Into<Error>) -> Box<EvalAltResult> {
    let map = rhai::serde::to_dynamic(error.into()).unwrap_or_default();
    EvalAltResult::ErrorRuntime(map, Position::NONE).into()
}

/// A script's mistake.
pub(super) fn misuse(message: impl Into<String>) -> Box<EvalAltResult> {
    raise(Error::usage(message))
}

/// What [`raise`] was given, if that is where `error` comes from.
pub(super) fn raised(error: &EvalAltResult) -> Option<Error> {
    match error.unwrap_inner() {
        EvalAltResult::ErrorRuntime(map, _) => rhai::serde::from_dynamic(map).ok(),
        _ => None,
    }
}

impl Host {
    pub fn new(
        session: Arc<Session>,
        paths: ResolvedPaths,
        board: Option<BoardUnderTest>,
        cancel: CancelToken,
        show: impl Fn(Progress) + 'static,
    ) -> Rc<Self> {
        Rc::new(Self {
            session,
            paths,
            board,
            cancel,
            show: Box::new(show),
            stopwatch: OnceCell::new(),
            axis_names: OnceCell::new(),
            declarations: RefCell::default(),
            imports: RefCell::default(),
            answers: RefCell::default(),
            result: RefCell::default(),
            room: Room::default(),
            script: RefCell::default(),
            start: Cell::default(),
            stage: RefCell::default(),
            verdict: RefCell::default(),
            idle_steps: Cell::new(0),
            instant_calls: Cell::new(0),
            memory: MemoryWatch::start(board.map_or(0, |board| board.count)),
        })
    }

    fn call(&self, cancel: CancelToken) -> (Call, Events) {
        let (mut call, events) = Call::new(cancel);
        call.scope = self.board.map(|board| Scope::Board(board.position));
        (call, events)
    }

    /// What results call a script.
    pub fn name_of(&self, script: &Path) -> String {
        self.paths.as_typed(script.display().to_string())
    }

    pub fn now(&self) -> Duration {
        self.stopwatch.get().map_or(Duration::ZERO, Stopwatch::now)
    }

    pub fn is_in_test(&self) -> bool {
        self.stage.borrow().is_some()
    }

    pub fn require_test(&self, function: &str) -> ScriptResult {
        if self.is_in_test() {
            Ok(())
        } else {
            Err(misuse(format!("`{function}` belongs in a test")))
        }
    }

    /// Waits for a person, whose time is not the test's.
    pub fn untimed<T>(&self, wait: impl FnOnce() -> T) -> T {
        self.idle_steps.set(0);
        match self.stopwatch.get() {
            Some(stopwatch) => stopwatch.excuse(wait),
            None => wait(),
        }
    }

    pub fn is_virtual(&self) -> bool {
        self.session.is_virtual()
    }

    /// Runs part of a script, for at most `limit` of ring time or else away from the ring, and
    /// notes in the result why it did not end well.
    pub fn attempt(&self, limit: Option<Duration>, part: impl FnOnce() -> ScriptResult) {
        self.stage.replace(limit.zip(self.stopwatch.get()).map(|(limit, stopwatch)| {
            let (call, events) = self.call(stopwatch.limit(limit));
            Rc::new(Stage { call, events, limit })
        }));
        self.idle_steps.set(0);
        self.memory.begin_part();
        let error = part().err();
        let line = error.as_ref().and_then(|error| error.unwrap_inner().position().line());
        let file = error.as_deref().and_then(helpers::file_of).map(String::from);
        let ending = self.verdict.take().or_else(|| {
            let error = error?;
            let problem = match (raised(&error), error.unwrap_inner()) {
                (Some(error), _) => self.problem_of(error),
                (None, EvalAltResult::ErrorRuntime(thrown, _)) => self.problem(thrown.to_string()),
                (None, other) => {
                    let place = format!(" ({})", other.position());
                    self.problem(other.to_string().trim_end_matches(&place))
                }
            };
            Some((Outcome::Error, Problem { file: file.unwrap_or(problem.file), ..problem }))
        });
        if let Some((outcome, problem)) = ending {
            self.note(outcome, Problem { line: problem.line.or(line), ..problem });
        }
        self.stage.take();
        // What is still moving must not be stopped by a limit that no longer applies.
        self.stopwatch.get().map(|stopwatch| stopwatch.limit(Duration::MAX));
    }

    pub fn note(&self, outcome: Outcome, problem: Problem) {
        self.result.borrow_mut().note(outcome, problem);
    }

    pub fn problem(&self, message: impl Into<String>) -> Problem {
        Problem {
            message: message.into(),
            file: self.result.borrow().file.clone(),
            ..Problem::default()
        }
    }

    pub fn problem_at(&self, context: &NativeCallContext, message: impl Into<String>) -> Problem {
        let problem = self.problem(message);
        let file = context.call_source().map_or(problem.file, Into::into);
        Problem { line: context.call_position().line(), file, ..problem }
    }

    pub fn problem_of(&self, error: Error) -> Problem {
        self.result.borrow().problem_of(error)
    }

    /// Ends the script.
    pub fn end(&self, outcome: Outcome, problem: Problem) -> Box<EvalAltResult> {
        self.verdict.borrow_mut().get_or_insert((outcome, problem));
        EvalAltResult::ErrorTerminated(Dynamic::UNIT, Position::NONE).into()
    }

    /// Ends the script if it is cancelled or out of time.
    pub fn check(&self) -> ScriptResult {
        let stage = self.stage.borrow();
        let expired = stage.as_ref().filter(|stage| stage.call.cancel_token().is_cancelled());
        if self.cancel.is_cancelled() {
            Err(self.end(Outcome::Interrupted, self.problem("interrupted")))
        } else if let Some(stage) = expired {
            let message = format!("the test has not ended after {}", format_duration(stage.limit));
            let hint = "allow more with test(name, #{ timeout: \"1h\" }, || ...) or --timeout";
            Err(self.end(Outcome::TimedOut, self.problem_of(Error::usage(message).hint(hint))))
        } else {
            Ok(())
        }
    }

    /// Counts one step of the script, and says whether it may go on.
    pub fn step(&self) -> bool {
        self.idle_steps.update(|steps| steps + 1);
        if self.idle_steps.get() > MOST_IDLE_STEPS {
            let millions = MOST_IDLE_STEPS / 1_000_000;
            let error = Error::usage(format!(
                "the script has run {millions} million steps without waiting for the ring"
            ));
            let error = error.hint("is this loop endless? To wait, use sleep or wait_until");
            drop(self.end(Outcome::TimedOut, self.problem_of(error)));
        } else if self.memory.is_exceeded() {
            let mib = memory::LIMIT >> 20;
            let error = Error::usage(format!("the script holds more than {mib} MiB of memory"));
            let error = error.hint("`measure` and --record keep many values in less room");
            drop(self.end(Outcome::Error, self.problem_of(error)));
        }
        self.check().is_ok() && self.verdict.borrow().is_none()
    }

    /// Runs an operation for the script.
    pub fn op(&self, name: &str, mut request: Json) -> ScriptResult<Json> {
        let stage = self.stage.borrow().clone();
        let stage = stage
            .ok_or_else(|| misuse("the ring can be used only in a test, setup or teardown"))?;
        if let Some(board) = self.board {
            if !board.is_started && boards::acts(name) {
                let error = Error::usage(format!(
                    "`{name}` may move something, but the start key was not asked for"
                ));
                return Err(raise(
                    error.hint("write the name of each function and operation out in the script"),
                ));
            } else if let Some(position) =
                request.pointer_mut("/device/position").filter(|it| **it == 0)
            {
                *position = board.position.0.into();
            }
        }
        let before = self.now();
        let mut reply = self.session.run_json(name, request, &stage.call);
        self.relay(&stage.events);
        self.instant_calls.update(|calls| if self.now() == before { calls + 1 } else { 0 });
        if self.instant_calls.get() >= MOST_INSTANT_CALLS {
            self.instant_calls.set(0);
            let slept = self.session.run_json("ring.sleep", json!({}), &stage.call);
            reply = reply.and_then(|reply| slept.map(|_| reply));
        }
        if self.now() != before {
            self.idle_steps.set(0);
        }
        if reply.as_ref().is_err_and(|error| error.kind == ErrorKind::Interrupted) {
            self.check()?;
        }
        reply.map_err(raise)
    }

    /// Does work of the runner's own, which `cancel` alone can stop.
    pub fn own<T>(&self, cancel: &CancelToken, work: impl FnOnce(&Session, &Call) -> T) -> T {
        let (call, events) = self.call(cancel.clone());
        let outcome = work(&self.session, &call);
        self.relay(&events);
        outcome
    }

    fn relay(&self, events: &Events) {
        for event in events.drain() {
            if let Event::Warning { message } = event {
                let line = format!("warning: {message}");
                if !self.result.borrow().output.contains(&line) {
                    self.result.borrow_mut().print(line);
                    (self.show)(Progress::Warning(message));
                }
            }
        }
    }

    pub fn print(&self, text: &str) {
        let line: String = text.chars().take(LONGEST_LINE).collect();
        self.result.borrow_mut().print(line.clone());
        (self.show)(Progress::Printed(line));
    }
}
