//! A call's way out of the ring thread. The thread that waits for the request does the rest: it
//! formats, logs and reads files.

use std::{
    cell::RefCell,
    rc::Rc,
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::SeqCst},
    },
    thread::{self, Thread},
};

use rtrb::{Consumer, Producer, RingBuffer};

use super::{
    Call, CancelToken, ClientId, Event,
    events::{QUEUE_LEN, not_shown},
};
use crate::{Result, link::queue};

pub(super) enum Notice {
    Event(Event),
    /// The progress of a motion, which must not allocate.
    Position {
        label: Arc<str>,
        done: u64,
        total: u64,
        /// With its unit, or else in counts.
        position: (f64, &'static str),
    },
    /// For the log at its levels of information and debugging.
    Info(String),
    Debug(String),
    Errand(Box<dyn FnOnce() + Send>),
}

/// The caller's end.
pub(crate) struct Relay {
    notices: Consumer<Notice>,
    lost_warnings: Arc<AtomicUsize>,
}

impl Relay {
    /// Deals with what has come, and says whether more can come.
    pub fn pass_on(&mut self, mut report: impl FnMut(Event)) -> bool {
        let is_alive = self.is_alive();
        while let Ok(notice) = self.notices.pop() {
            match notice {
                Notice::Event(event) => report(event),
                Notice::Position { label, done, total, position } => report(Event::Progress {
                    label: label.as_ref().into(),
                    done,
                    total,
                    note: match position {
                        (counts, "") => format!("{counts:.0}"),
                        (value, unit) => format!("{value:.4} {unit}"),
                    },
                }),
                Notice::Info(line) => tracing::info!("{line}"),
                Notice::Debug(line) => tracing::debug!("{line}"),
                Notice::Errand(errand) => errand(),
            }
        }
        if let Some(count) = not_shown(self.lost_warnings.swap(0, SeqCst)) {
            report(count);
        }
        is_alive
    }

    pub(super) fn is_alive(&self) -> bool {
        !self.notices.is_abandoned()
    }
}

/// The other end, on its way to the ring thread.
pub(crate) struct RingEnd {
    cancel: CancelToken,
    client: ClientId,
    wants_progress: bool,
    notices: RefCell<Producer<Notice>>,
    lost_warnings: Arc<AtomicUsize>,
    caller: Thread,
    /// The warnings so far, since none is given twice.
    told: RefCell<Vec<String>>,
}

impl Call {
    /// For one job on the ring thread. That wakes this thread whenever the relay has something.
    pub(crate) fn connect(&self) -> (RingEnd, Relay) {
        let wants_progress = self.sink.is_some();
        // Touching the queue costs more than a short request. Only progress is sent in steady cycles.
        let (producer, notices) =
            if wants_progress { queue::prefaulted(QUEUE_LEN) } else { RingBuffer::new(QUEUE_LEN) };
        let relay = Relay { notices, lost_warnings: Arc::default() };
        let end = RingEnd {
            cancel: self.cancel.clone(),
            client: self.client,
            wants_progress,
            notices: producer.into(),
            lost_warnings: relay.lost_warnings.clone(),
            caller: thread::current(),
            told: RefCell::default(),
        };
        (end, relay)
    }

    /// The job is done, but a motion that it has started may go on reporting.
    pub(crate) fn disconnect(&self, mut relay: Relay) {
        if relay.pass_on(|event| self.report(event))
            && let Some(sink) = &self.sink
        {
            sink.keep_reading(relay);
        }
    }
}

/// A [`Call`] as the ring thread has it. Nothing on it blocks.
#[derive(Clone)]
pub(crate) struct RingCall(Rc<RingEnd>);

impl From<RingEnd> for RingCall {
    fn from(end: RingEnd) -> Self {
        Self(Rc::new(end))
    }
}

impl PartialEq for RingCall {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl RingCall {
    pub fn client(&self) -> ClientId {
        self.0.client
    }

    pub fn cancel_token(&self) -> &CancelToken {
        &self.0.cancel
    }

    /// Fails as interrupted once the call is cancelled.
    pub fn check(&self) -> Result<()> {
        self.0.cancel.check()
    }

    /// Reports progress, unless the reader is behind. `total` is 0 if it is not known.
    pub fn progress(&self, label: &str, done: u64, total: u64, note: impl ToString) {
        if self.0.wants_progress {
            let (label, note) = (label.into(), note.to_string());
            self.offer(Notice::Event(Event::Progress { label, done, total, note }));
        }
    }

    /// As [`progress`](Self::progress), for a moving axis.
    pub fn position(&self, label: &Arc<str>, done: u64, total: u64, position: (f64, &'static str)) {
        if self.0.wants_progress {
            self.offer(Notice::Position { label: label.clone(), done, total, position });
        }
    }

    pub fn warn(&self, message: impl Into<String>) {
        // The last place is kept for an errand.
        if self.0.notices.borrow().slots() > 1 {
            self.send(Notice::Event(Event::Warning { message: message.into() }));
        } else {
            self.0.lost_warnings.fetch_add(1, SeqCst);
        }
    }

    /// True only the first time that it is asked about `warning`.
    pub(super) fn is_news(&self, warning: &str) -> bool {
        let mut told = self.0.told.borrow_mut();
        let is_news = told.iter().all(|old| old != warning);
        if is_news && told.len() < QUEUE_LEN {
            told.push(warning.to_owned());
        }
        is_news
    }

    /// Sends what can be done without, unless the reader is behind.
    pub(super) fn offer(&self, notice: Notice) {
        if self.0.notices.borrow().slots() > QUEUE_LEN - QUEUE_LEN / 4 {
            self.send(notice);
        }
    }

    pub(super) fn send(&self, notice: Notice) {
        if self.0.notices.borrow_mut().push(notice).is_ok() {
            self.0.caller.unpark();
        }
    }
}
