//! What connects a running operation to its caller: cancellation one way, events the other.
//!
//! A [`Call`] stays on the fronts' threads. The ring thread gets a [`RingCall`] in its place, which
//! neither logs nor takes a lock.

mod cancel;
mod errand;
mod events;
mod relay;
mod warnings;

use std::path::PathBuf;
use std::sync::{
    Arc,
    atomic::{AtomicU64, Ordering},
};

use self::events::Sink;
pub use self::{
    cancel::CancelToken,
    events::{Event, Events},
};
pub(crate) use self::{
    errand::Errands,
    relay::{RingCall, RingEnd},
    warnings::Warnings,
};
use crate::{Position, Result};

/// Who asks: a client of the socket or, by default, this program itself.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct ClientId(u64);

impl ClientId {
    pub fn new() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(1);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// The part of a production panel that a request is about. The machine file describes each board.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Scope {
    /// These boards, or all devices.
    Panel(Option<Arc<[Position]>>),
    /// One board, whose axes count from 0.
    Board(Position),
}

impl Scope {
    pub fn board(&self) -> Option<Position> {
        if let Self::Board(position) = self { Some(*position) } else { None }
    }

    pub fn has(&self, position: Position) -> bool {
        match self {
            Self::Panel(boards) => boards.as_ref().is_none_or(|it| it.contains(&position)),
            Self::Board(own) => *own == position,
        }
    }
}

/// One run of an operation. Without [`Events`], its warnings go to the `tracing` log.
#[derive(Debug, Clone, Default)]
pub struct Call {
    cancel: CancelToken,
    sink: Option<Arc<Sink>>,
    pub(crate) client: ClientId,
    /// Where the relative paths of a client start.
    pub(crate) cwd: Option<PathBuf>,
    /// `None` for the ring as a machine.
    pub(crate) scope: Option<Scope>,
}

impl Call {
    /// A call that `cancel` can stop, and the receiving end of its events.
    pub fn new(cancel: CancelToken) -> (Self, Events) {
        let sink = Arc::<Sink>::default();
        (Self { cancel, sink: Some(sink.clone()), ..Self::default() }, Events(sink))
    }

    /// The same call, with events that go on after this one's have ended.
    pub(crate) fn with_own_events(&self) -> (Self, Events) {
        let sink = Arc::<Sink>::default();
        (Self { sink: Some(sink.clone()), ..self.clone() }, Events(sink))
    }

    /// The same call, which `cancel` stops in place of its own token.
    pub(crate) fn with_token(&self, cancel: CancelToken) -> Self {
        Self { cancel, ..self.clone() }
    }

    /// The token that stops this call.
    pub fn cancel_token(&self) -> &CancelToken {
        &self.cancel
    }

    /// Fails as interrupted once the call is cancelled.
    pub(crate) fn check(&self) -> Result<()> {
        self.cancel.check()
    }

    pub(crate) fn warn(&self, message: impl Into<String>) {
        self.report(Event::Warning { message: message.into() });
    }

    /// A slow reader misses progress and, at last, warnings. For other events this waits, but not
    /// for long once it is cancelled.
    pub(crate) fn report(&self, event: Event) {
        match (&self.sink, event) {
            (Some(sink), event) => sink.put(event, &self.cancel),
            (None, Event::Warning { message }) => tracing::warn!("{message}"),
            (None, _) => {}
        }
    }
}
