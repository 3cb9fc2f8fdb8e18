//! What a caller can be told as it happens. Subscribing starts nothing and moves nothing.
//!
//! ```
//! use ecatctl::ops::{Call, Session, Target, axis::Move, subscribe::Samples};
//!
//! let (session, call) = (Session::open(Target::Sim("mixed".into()))?, Call::default());
//! let mut samples = session.subscribe(Samples::of(["spindle"]), &call)?;
//! session.run(Move::to([("spindle", 5120)]))?;
//! let speeds = std::iter::from_fn(|| samples.try_next()).filter_map(|sample| sample.velocity);
//! assert!(speeds.max() > Some(10_000));
//! # Ok::<(), ecatctl::Error>(())
//! ```

use std::mem;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::{Call, CancelToken, Session, axis::AxisRef};
pub use crate::record::{RingEmergency, Sample, SignalInfo};
use crate::{
    Result,
    link::queue::{self, Feed, Reader},
    record::{self, Rows},
};

/// A request whose answer is a stream.
pub trait Subscription: Serialize + DeserializeOwned {
    /// The name for [`Session::run_json`], such as `axis.samples`.
    const NAME: &'static str;

    /// What the stream consists of.
    type Item: Serialize + DeserializeOwned;

    /// Starts the stream. Use [`Session::subscribe`].
    fn open(self, session: &Session, call: &Call) -> Result<Subscriber<Self::Item>>;
}

/// The receiving end of a [`Subscription`], which ends when this is dropped.
///
/// As an iterator it waits for each item, until its call is cancelled or the session closed. A slow
/// reader loses items; it never delays the ring.
#[derive(Debug)]
#[non_exhaustive]
pub struct Subscriber<T> {
    source: Source<T>,
    cancel: CancelToken,
}

#[derive(Debug)]
enum Source<T> {
    Items(Reader<T>),
    /// The function makes an item of the present row, and is told whether that is the first.
    Rows(Rows, fn(&Rows, bool) -> T, bool),
}

impl<T> Subscriber<T> {
    fn with_room_for(len: usize, call: &Call) -> Result<(Feed<T>, Self)> {
        let ((feed, reader), cancel) = (queue::feed(len)?, call.cancel_token().clone());
        cancel.descriptor()?;
        Ok((feed, Self { source: Source::Items(reader), cancel }))
    }

    /// The next item, if one has come. It does not wait.
    pub fn try_next(&mut self) -> Option<T> {
        match &mut self.source {
            Source::Items(reader) => reader.take(),
            Source::Rows(rows, item, is_first) => {
                rows.advance().then(|| item(rows, mem::take(is_first)))
            }
        }
    }

    /// How many items have been lost because they were not read in time.
    pub fn lost(&self) -> u64 {
        match &self.source {
            Source::Items(reader) => reader.lost(),
            Source::Rows(rows, ..) => rows.dropped(),
        }
    }
}

impl<T> Iterator for Subscriber<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.cancel.check().ok()?;
        match &mut self.source {
            Source::Items(reader) => reader.wait(self.cancel.descriptor().ok()),
            Source::Rows(rows, item, is_first) => {
                rows.wait(|| self.cancel.is_cancelled()).then(|| item(rows, mem::take(is_first)))
            }
        }
    }
}

impl Session {
    /// Starts a stream, which `call` can end.
    pub fn subscribe<S: Subscription>(
        &self,
        request: S,
        call: &Call,
    ) -> Result<Subscriber<S::Item>> {
        call.check()?;
        request.open(self, call)
    }
}

/// The ring's warnings, such as lost and returning devices, and those that any request is told.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Log {}

impl Subscription for Log {
    const NAME: &'static str = "ring.log";
    type Item = String;

    fn open(self, session: &Session, call: &Call) -> Result<Subscriber<String>> {
        let (feed, subscriber) = Subscriber::with_room_for(2048, call)?;
        session.ring()?.run(|ring| async move {
            ring.master.warnings.subscribe(feed);
            Ok(subscriber)
        })
    }
}

/// The devices' emergency messages.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Emergencies {}

impl Subscription for Emergencies {
    const NAME: &'static str = "ring.emergencies";
    type Item = RingEmergency;

    fn open(self, session: &Session, call: &Call) -> Result<Subscriber<RingEmergency>> {
        let (feed, subscriber) = Subscriber::with_room_for(1024, call)?;
        session.on_ring(call, |ring, _| async move {
            let axes = ring.axes.all().await?;
            ring.master.spawn(record::record_emergencies(
                ring.master.clone(),
                ring.devices(),
                axes,
                feed,
            ));
            Ok(subscriber)
        })
    }
}

/// The values of axes in every cycle, while the ring is in OP.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Samples {
    /// The axes; none means all.
    pub axes: Vec<AxisRef>,
    /// A virtual ring waits for the reader, which must then have a thread of its own.
    #[serde(skip)]
    pub(crate) lossless: bool,
}

impl Samples {
    /// Of the axes with these numbers or names.
    pub fn of<A: Into<AxisRef>>(axes: impl IntoIterator<Item = A>) -> Self {
        Self { axes: axes.into_iter().map(Into::into).collect(), lossless: false }
    }
}

impl Subscription for Samples {
    const NAME: &'static str = "axis.samples";
    type Item = Sample;

    fn open(self, session: &Session, call: &Call) -> Result<Subscriber<Sample>> {
        // Some seconds' worth.
        let (feed, subscriber) = Subscriber::with_room_for(1 << 15, call)?;
        session.on_axes(call, self.axes, async move |ring, _, axes| {
            ring.master.spawn(record::record_samples(
                ring.master.clone(),
                axes,
                feed,
                self.lossless,
            ));
            Ok(subscriber)
        })
    }
}

/// Any signals in every cycle, in their units. The ring must be in OP when it begins.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Signals {
    /// As a recording names them; none means the usual ones of every axis.
    pub signals: Vec<String>,
}

/// One cycle of [`Signals`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct SignalValues {
    /// When the cycle was due, on the ring's clock. Only differences have a meaning.
    pub time_ns: u64,
    /// One for each signal; `None` where the cycle did not bring it.
    pub values: Vec<Option<f64>>,
    /// What the values are. Only the first item has this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub signals: Option<Vec<SignalInfo>>,
}

impl Signals {
    /// Of the signals with these names.
    pub fn of(signals: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { signals: signals.into_iter().map(Into::into).collect() }
    }
}

impl Subscription for Signals {
    const NAME: &'static str = "ring.signals";
    type Item = SignalValues;

    fn open(self, session: &Session, call: &Call) -> Result<Subscriber<SignalValues>> {
        let rows = session.sample(session.signal_names(&self.signals, call)?, false, call)?;
        let item = |rows: &Rows, is_first: bool| {
            let values = rows.columns.iter().zip(rows.row().values());
            SignalValues {
                time_ns: rows.row().time_ns(),
                values: values.map(|(it, &raw)| (!raw.is_nan()).then(|| it.value(raw))).collect(),
                signals: is_first.then(|| rows.columns.iter().map(|it| it.info.clone()).collect()),
            }
        };
        Ok(Subscriber {
            source: Source::Rows(rows, item, true),
            cancel: call.cancel_token().clone(),
        })
    }
}
