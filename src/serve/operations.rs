//! All that can be asked for by name: a session's operations, and the tests and lines above them.

use std::sync::Arc;

use serde_json::Value as Json;

use crate::{
    Result,
    ops::{self, Call, Declaration, Session},
};
#[cfg(feature = "script")]
use crate::{line, script::served};

/// Answers with the [declaration](Declaration) of each operation.
const SCHEMA: &str = "serve.schema";

pub(crate) struct Operations {
    pub session: Arc<Session>,
    #[cfg(feature = "script")]
    runs: served::Runs,
}

impl Operations {
    pub fn new(session: Arc<Session>) -> Self {
        Self {
            session,
            #[cfg(feature = "script")]
            runs: served::Runs::default(),
        }
    }

    pub fn run(&self, name: &str, request: Json, call: &Call) -> Result<Json> {
        let session = &self.session;
        match name {
            SCHEMA => ops::to_json(SCHEMA, declarations()),
            #[cfg(feature = "script")]
            _ if name.starts_with("test.") => self.runs.answer(session, name, request, call),
            #[cfg(feature = "script")]
            line::OPERATION => {
                self.runs.turn().and_then(|_turn| line::answer(session, request, call))
            }
            _ => session.run_json(name, request, call),
        }
    }

    /// False for an operation that only looks at files or at the host.
    pub fn needs_ring(name: &str) -> bool {
        ![SCHEMA, "test.compare"].contains(&name) && ops::needs_ring(name)
    }

    /// Once all clients are gone. What has happened since is in the log, and no news to the next.
    pub fn forget_clients(&self) {
        #[cfg(feature = "script")]
        self.runs.forget_steps();
        let _ = self.session.forget_news();
    }
}

fn declarations() -> Vec<Declaration> {
    let all = ops::declarations().into_iter();
    #[cfg(feature = "script")]
    let all = all.chain(served::declarations()).chain([line::declaration()]);
    all.collect()
}
