//! A stream by its number, for callers that speak JSON.

use std::{collections::BTreeMap, sync::Arc};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Open, Stream, StreamInfo, task::ROWS_LEN};
use crate::{
    Error, Result,
    ops::{Call, Operation, Session},
    wire::text::printable,
};

/// The reply to [`Open`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Opened {
    /// The number by which later requests name it.
    pub stream: u64,
    /// What it takes and gives.
    #[serde(flatten)]
    pub info: StreamInfo,
}

impl Operation for Open {
    const NAME: &'static str = "stream.open";
    type Reply = Opened;

    fn run(self, session: &Session, call: &Call) -> Result<Opened> {
        session.streams.make_room(Stream::has_ended)?;
        let stream = session.stream(self, call)?;
        Ok(Opened { info: stream.info().clone(), stream: session.streams.add(stream) })
    }
}

/// Does `work` on a stream, and passes on the warnings that it has had.
fn on<T>(
    session: &Session,
    number: u64,
    call: &Call,
    work: impl FnOnce(&Stream) -> Result<T>,
) -> Result<T> {
    let stream: Arc<Stream> = session.streams.get(number)?;
    let outcome = work(&stream);
    stream.warnings().into_iter().for_each(|warning| call.warn(warning));
    if stream.has_ended() {
        session.keep_zeros(call, false);
    }
    outcome
}

/// Adds set-points to a stream, and sets its outputs. It waits while there is no room.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Push {
    /// The stream.
    pub stream: u64,
    /// Each has a number for every axis.
    #[serde(default)]
    pub points: Vec<Vec<f64>>,
    /// Values for the next cycle on, by the names that the stream was opened with.
    #[serde(default)]
    pub outputs: BTreeMap<String, f64>,
}

/// How far a stream's program is ahead.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Queued {
    /// The set-points that are still to be carried out.
    pub queued: u64,
}

impl Operation for Push {
    const NAME: &'static str = "stream.push";
    type Reply = Queued;

    fn run(self, session: &Session, call: &Call) -> Result<Queued> {
        on(session, self.stream, call, |stream| {
            let StreamInfo { axes, outputs, .. } = stream.info();
            if let Some(at) = self.points.iter().position(|point| point.len() != axes.len()) {
                let (count, axes) = (self.points[at].len(), axes.len());
                let message = format!("set-point {at} has {count} numbers, for {axes} axes");
                return Err(Error::usage(message));
            }
            let indexed = self.outputs.iter().map(|(name, &value)| {
                let index = outputs.iter().position(|known| known == name).ok_or_else(|| {
                    Error::usage(format!("the stream has no output `{}`", printable(name)))
                        .hint("name it in `outputs` when the stream is opened")
                });
                Ok((index?, value))
            });
            stream.set_all(indexed.collect::<Result<Vec<_>>>()?.into_iter())?;
            stream.push_until(&self.points.concat(), call.cancel_token())?;
            Ok(Queued { queued: stream.queued() })
        })
    }
}

/// Waits until a stream's set-points have been sent, or its target is reached.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "WaitForStream")]
#[non_exhaustive]
pub struct Wait {
    /// The stream.
    pub stream: u64,
    /// Answers as soon as no more than this many are left.
    #[serde(default)]
    pub queued: u64,
}

impl Operation for Wait {
    const NAME: &'static str = "stream.wait";
    type Reply = Queued;

    fn run(self, session: &Session, call: &Call) -> Result<Queued> {
        on(session, self.stream, call, |stream| {
            stream.wait_until(self.queued, call.cancel_token())?;
            Ok(Queued { queued: stream.queued() })
        })
    }
}

/// Reads a stream's rows, one for each cycle, oldest first. They can still be read after its end.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "ReadStream")]
#[non_exhaustive]
pub struct Read {
    /// The stream.
    pub stream: u64,
    /// How many to wait for; by default, those that are there.
    #[serde(default)]
    pub count: Option<usize>,
    /// Gives all that are there, if those are more than `count`.
    #[serde(default)]
    pub more: bool,
    /// First drops those that are there.
    #[serde(default)]
    pub skip: bool,
}

/// The reply to [`Read`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Rows {
    /// Fewer than were asked for only at the stream's end. `None` is a value that is not known.
    pub rows: Vec<Vec<Option<f64>>>,
    /// How many have been lost so far, because too many had not been read.
    pub lost: u64,
}

impl Operation for Read {
    const NAME: &'static str = "stream.read";
    type Reply = Rows;

    fn run(self, session: &Session, call: &Call) -> Result<Rows> {
        on(session, self.stream, call, |stream| {
            let width = stream.info().columns.len();
            if self.count.is_some_and(|count| count > ROWS_LEN / width) {
                let most = ROWS_LEN / width;
                return Err(Error::usage(format!("one request reads {most} such rows at most")));
            } else if self.skip {
                stream.skip();
            }
            let there = if self.more || self.count.is_none() { stream.unread() } else { 0 };
            let mut numbers = vec![0.0; there.max(self.count.unwrap_or(0) * width)];
            let count = stream.read_until(&mut numbers, usize::MAX, call.cancel_token())?;
            let known = |row: &[f64]| row.iter().map(|&it| (!it.is_nan()).then_some(it)).collect();
            let rows = numbers.chunks(width).take(count).map(known).collect();
            Ok(Rows { rows, lost: stream.lost() })
        })
    }
}

/// Waits until a stream's set-points are carried out, and ends it. Its axes are left as it found
/// them. Velocities and torques are braked first; positions must end at rest.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Finish {
    /// The stream.
    pub stream: u64,
}

impl Operation for Finish {
    const NAME: &'static str = "stream.finish";
    type Reply = ();

    fn run(self, session: &Session, call: &Call) -> Result<()> {
        on(session, self.stream, call, |stream| stream.finish_until(call.cancel_token()))
    }
}

/// Ends a stream with a quick stop, and disables its axes.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "StopStream")]
#[non_exhaustive]
pub struct Stop {
    /// The stream.
    pub stream: u64,
}

impl Operation for Stop {
    const NAME: &'static str = "stream.stop";
    type Reply = ();

    fn run(self, session: &Session, call: &Call) -> Result<()> {
        on(session, self.stream, call, Stream::stop)
    }
}
