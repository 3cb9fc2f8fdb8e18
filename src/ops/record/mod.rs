//! Recording signals to a file, and plotting such a file.
//!
//! A signal is an axis's (`x.position`, or just `x` for its usual ones), an encoder on a board, a
//! channel (`2/in0`) or any object (`4/0x6064`). One that is mapped is taken in every cycle, and any
//! other is polled.

mod background;
mod columns;
mod faults;
mod names;
mod plot;
mod recorder;

use std::{
    path::{Path, PathBuf},
    time::Duration,
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

pub(super) use self::{background::Background, names::Names};
pub use self::{
    background::{StartRecording, StopRecording},
    columns::{ReadRecording, RecordedColumn, Recording, read_columns},
    plot::{Plot, Plotted},
};
pub(crate) use self::{faults::FaultRecorder, recorder::Recorder};
use super::{Call, Event, Operation, Session, registry::moves, sleep::Sleep};
pub use crate::record::{Recorded, SignalInfo};
use crate::{Error, ErrorKind, Result, wire::text::printable};

/// How often a running recording looks whether it is done.
const LOOK_PERIOD: Duration = Duration::from_millis(50);

/// Records signals as CSV, with a JSON file beside it. Cancelled, it keeps what it has and answers.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Record {
    /// The signals; none means the usual ones of every axis.
    pub signals: Vec<String>,
    /// The CSV file.
    pub output: PathBuf,
    /// For how long, counted from the trigger if there is one; by default until it is cancelled.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
    /// What to wait for, such as `x.position > 5mm`, `2/in0 rises` or `fault`.
    pub trigger: Option<String>,
    /// How much to keep from before the trigger; by default a second.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub before: Option<Duration>,
}

impl Record {
    /// A recording of `signals` into `output`, until it is cancelled.
    pub fn new(
        signals: impl IntoIterator<Item = impl Into<String>>,
        output: impl Into<PathBuf>,
    ) -> Self {
        let signals = signals.into_iter().map(Into::into).collect();
        Self { signals, output: output.into(), ..Self::default() }
    }
}

impl Operation for Record {
    const NAME: &'static str = "record";
    type Reply = Recorded;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.output]
    }

    fn outputs(&self) -> Vec<&Path> {
        vec![&self.output]
    }

    fn run(self, session: &Session, call: &Call) -> Result<Recorded> {
        session.prepare_recording(&self, call)?;
        session.while_in_op(call, true, || {
            let recorder = session.start_recording(&self, call)?;
            call.report(Event::Subscribed);
            while !recorder.is_done() {
                let (done, note) = recorder.progress();
                let total = self.duration.map_or(0, |it| it.as_millis() as u64);
                call.report(Event::Progress { label: "recording".into(), done, total, note });
                match session.run_with(Sleep { duration: Some(LOOK_PERIOD) }, call) {
                    Err(error) if error.kind == ErrorKind::Interrupted => break,
                    outcome => outcome?,
                }
            }
            recorder.finish(call)
        })
    }
}

/// Records signals while a motion runs. The files are kept if it fails, too.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct RecordMotion {
    /// The signals; none means the usual ones of every axis.
    pub signals: Vec<String>,
    /// The CSV file.
    pub output: PathBuf,
    /// The name of the motion's operation, such as `axis.move`.
    pub op: String,
    /// Its request.
    pub request: Json,
}

/// The reply to [`RecordMotion`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct RecordedMotion {
    /// That of the motion.
    pub reply: Json,
    /// What was recorded.
    pub recording: Recorded,
}

impl RecordMotion {
    /// A recording of `signals` into `output` during `motion`.
    pub fn new<O: Operation>(signals: Vec<String>, output: PathBuf, motion: &O) -> Result<Self> {
        Ok(Self { signals, output, op: O::NAME.into(), request: super::to_json(O::NAME, motion)? })
    }
}

impl Operation for RecordMotion {
    const NAME: &'static str = "record.motion";
    type Reply = RecordedMotion;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.output]
    }

    fn outputs(&self) -> Vec<&Path> {
        vec![&self.output]
    }

    fn run(self, session: &Session, call: &Call) -> Result<RecordedMotion> {
        let Self { signals, output, op, request } = self;
        if !moves(&op) {
            return Err(Error::usage(format!("`{}` is no motion", printable(&op)))
                .hint("`record` records beside any request of another connection"));
        }
        let theirs = super::registry::paths_of(&op, request.clone(), call)?;
        session.check_outputs(&[Recorded::beside(&output), output.clone()], &theirs)?;
        let record = Record::new(signals, output);
        session.prepare_recording(&record, call)?;
        session.while_in_op(call, false, || {
            let recorder = session.start_recording(&record, call)?;
            let reply = session.run_json(&op, request, call);
            let recording = recorder.finish(call);
            Ok(RecordedMotion { reply: reply?, recording: recording? })
        })
    }
}
