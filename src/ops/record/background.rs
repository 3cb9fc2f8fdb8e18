//! A recording that runs beside the caller's further requests.

use std::sync::{Mutex, MutexGuard, PoisonError};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Record, Recorded, Recorder};
use crate::{
    Error, Result,
    ops::{Call, Operation, Session},
};

/// `None` once it has been stopped.
pub(in crate::ops) struct Background(Mutex<Option<Recorder>>);

impl Background {
    fn recorder(&self) -> MutexGuard<'_, Option<Recorder>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Starts a recording on a ring that is held in OP, and answers with its number. It ends at its
/// time, at `record.stop`, or when it is cancelled.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
#[non_exhaustive]
pub struct StartRecording(pub Record);

impl From<Record> for StartRecording {
    fn from(record: Record) -> Self {
        Self(record)
    }
}

impl Operation for StartRecording {
    const NAME: &'static str = "record.start";
    type Reply = u64;

    fn paths(&mut self) -> Vec<&mut std::path::PathBuf> {
        self.0.paths()
    }

    fn outputs(&self) -> Vec<&std::path::Path> {
        self.0.outputs()
    }

    fn run(self, session: &Session, call: &Call) -> Result<u64> {
        session.recordings.make_room(|it| it.recorder().as_ref().is_none_or(Recorder::is_done))?;
        session.prepare_recording(&self.0, call)?;
        session.with_inputs(call, |_, _| async { Ok(()) })?;
        let recorder = session.start_recording(&self.0, call)?;
        recorder.end_with(call.cancel_token().clone());
        Ok(session.recordings.add(Background(Some(recorder).into())))
    }
}

/// Ends a recording that `record.start` has started, and says what it holds.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct StopRecording {
    /// Its number.
    pub recording: u64,
}

impl From<u64> for StopRecording {
    fn from(recording: u64) -> Self {
        Self { recording }
    }
}

impl Operation for StopRecording {
    const NAME: &'static str = "record.stop";
    type Reply = Recorded;

    fn run(self, session: &Session, call: &Call) -> Result<Recorded> {
        let recorder = session.recordings.get(self.recording)?.recorder().take();
        recorder
            .ok_or_else(|| Error::usage("that recording has been stopped already"))?
            .finish(call)
    }
}
