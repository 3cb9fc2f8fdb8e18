//! A run as one request to a server that holds the ring.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError, TryLockError};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use super::{Operator, Options, Progress, Run};
use crate::{
    Error, ErrorKind, Result,
    ops::{
        Call, Declaration, Event, Operation, ResolvedPaths, Session, from_json, run_as_json,
        to_json,
    },
    report::{BeginRun, Compare, Compared, Problem, RunStep, SteppedRun},
};

pub(crate) const OPERATION: &str = "test.run";
pub(crate) const ANSWER: &str = "test.answer";
const BEGIN: &str = "test.begin";
const STEP: &str = "test.step";

/// Answers the question that an `interactive` run has asked, from another connection.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Answer {
    /// As the operator has typed it; none if no answer will come.
    pub text: Option<String>,
}

pub(crate) fn declarations() -> [Declaration; 5] {
    [
        Declaration::of::<Options, Run>(OPERATION),
        Declaration::of::<Answer, ()>(ANSWER),
        Declaration::of::<BeginRun, ()>(BEGIN),
        Declaration::of::<RunStep, Vec<Problem>>(STEP),
        Declaration { needs_ring: false, ..Declaration::of::<Compare, Compared>(Compare::NAME) },
    ]
}

/// Runs the tests of a server's clients, one run at a time.
#[derive(Default)]
pub(crate) struct Runs {
    turn: Mutex<()>,
    stepped: Mutex<Option<SteppedRun>>,
    /// Of the run that waits for an answer.
    operator: Arc<Mutex<Option<Operator>>>,
}

impl Runs {
    pub fn turn(&self) -> Result<MutexGuard<'_, ()>> {
        self.stepped().take_if(|run| run.is_abandoned());
        match self.turn.try_lock() {
            Ok(turn) if self.stepped().is_none() => Ok(turn),
            Err(TryLockError::Poisoned(left)) => Ok(left.into_inner()),
            _ => Err(Error::new(ErrorKind::Refused, "another client is running tests or a line")
                .hint("wait for their end")),
        }
    }

    fn stepped(&self) -> MutexGuard<'_, Option<SteppedRun>> {
        self.stepped.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Drops a run whose client will tell of no further step.
    pub fn forget_steps(&self) {
        self.stepped().take();
    }

    /// Does a request whose `name` is one of the [`declarations`].
    pub fn answer(
        &self,
        session: &Arc<Session>,
        name: &str,
        request: Json,
        call: &Call,
    ) -> Result<Json> {
        match name {
            OPERATION => self.run(session, request, call),
            ANSWER => {
                let Answer { text } = from_json(ANSWER, request)?;
                let waiting = self.operator.lock().unwrap_or_else(PoisonError::into_inner).take();
                let refusal = || Error::new(ErrorKind::Refused, "no test waits for an answer");
                waiting.ok_or_else(refusal)?.answer(text);
                Ok(Json::Null)
            }
            BEGIN => {
                let (request, _turn) = (from_json(BEGIN, request)?, self.turn()?);
                let run = SteppedRun::begin(session, request, call)?;
                *self.stepped() = Some(run);
                Ok(Json::Null)
            }
            STEP => {
                let step = from_json(STEP, request)?;
                to_json(STEP, SteppedRun::step(&mut self.stepped(), session, step, call)?)
            }
            Compare::NAME => run_as_json::<Compare>(session, request, call),
            _ => session.run_json(name, request, call),
        }
    }

    fn run(&self, session: &Arc<Session>, request: Json, call: &Call) -> Result<Json> {
        let mut options: Options = from_json(OPERATION, request)?;
        let paths = ResolvedPaths::resolve(options.paths(), call)?;
        let _turn = self.turn()?;
        let (listener, waiting) = (call.clone(), self.operator.clone());
        let (operator, answers) = Operator::connect();
        let show = move |progress: Progress| {
            *waiting.lock().unwrap_or_else(PoisonError::into_inner) =
                matches!(progress, Progress::Asked(_)).then(|| operator.clone());
            match progress {
                Progress::Warning(message) => listener.warn(message),
                other => listener
                    .report(Event::Test { news: serde_json::to_value(other).unwrap_or_default() }),
            }
        };
        let (answers, cancel) = (options.interactive.then_some(answers), call.cancel_token());
        let run = super::run_with_paths(session, &options, paths.clone(), answers, cancel, show);
        paths.answer(run.and_then(|run| to_json(OPERATION, run)))
    }
}
