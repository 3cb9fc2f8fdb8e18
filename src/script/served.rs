//! A run as one request to a server that holds the ring.

use std::sync::{Arc, Mutex, MutexGuard, TryLockError};

use serde_json::Value as Json;

use super::{Options, Progress, Run};
use crate::{
    Error, ErrorKind, Result,
    ops::{Call, Declaration, Event, ResolvedPaths, Session, from_json, to_json},
};

pub(crate) const OPERATION: &str = "test.run";

pub(crate) fn declaration() -> Declaration {
    Declaration::of::<Options, Run>(OPERATION)
}

/// Runs the tests of a server's clients, one run at a time.
#[derive(Default)]
pub(crate) struct Runs(Mutex<()>);

impl Runs {
    pub fn turn(&self) -> Result<MutexGuard<'_, ()>> {
        match self.0.try_lock() {
            Ok(turn) => Ok(turn),
            Err(TryLockError::Poisoned(left)) => Ok(left.into_inner()),
            Err(TryLockError::WouldBlock) => {
                Err(Error::new(ErrorKind::Refused, "another client is running tests or a line")
                    .hint("wait for their end"))
            }
        }
    }

    pub fn answer(&self, session: &Arc<Session>, request: Json, call: &Call) -> Result<Json> {
        let mut options: Options = from_json(OPERATION, request)?;
        let Options { scripts, junit, report, trace, .. } = &mut options;
        let named = scripts.iter_mut().chain([junit, report, trace].into_iter().flatten());
        let paths = ResolvedPaths::resolve(named.collect(), call)?;
        let _turn = self.turn()?;
        let listener = call.clone();
        let show = move |progress: Progress| match progress {
            Progress::Warning(message) => listener.warn(message),
            other => listener
                .report(Event::Test { news: serde_json::to_value(other).unwrap_or_default() }),
        };
        let run =
            super::run_with_paths(session, &options, paths.clone(), call.cancel_token(), show);
        paths.answer(run.and_then(|run| to_json(OPERATION, run)))
    }
}
