//! A run as one request to a server that holds the ring.

use std::sync::{Arc, Mutex, TryLockError};

use serde_json::Value as Json;

use super::{Options, Progress};
use crate::{
    Error, ErrorKind, Result,
    ops::{Call, Event, Session},
};

/// The request's name. It takes [`Options`], and its reply is a [`Run`](super::Run).
pub(crate) const OPERATION: &str = "test.run";

/// Runs the tests of a server's clients, one run at a time.
#[derive(Default)]
pub(crate) struct Runs(Mutex<()>);

impl Runs {
    pub fn answer(&self, session: &Arc<Session>, request: Json, call: &Call) -> Result<Json> {
        let bad = |cause| Error::usage(format!("bad {OPERATION} request: {cause}"));
        let options: Options = serde_json::from_value(request).map_err(bad)?;
        let turn = self.0.try_lock();
        if let Err(TryLockError::WouldBlock) = turn {
            return Err(Error::new(ErrorKind::Refused, "another client is running tests")
                .hint("wait for their end"));
        }
        let listener = call.clone();
        let show = move |progress: Progress| match progress {
            Progress::Warning(message) => listener.warn(message),
            other => listener
                .report(Event::Test { news: serde_json::to_value(other).unwrap_or_default() }),
        };
        serde_json::to_value(super::run(session, &options, call.cancel_token(), show)?).map_err(bad)
    }
}
