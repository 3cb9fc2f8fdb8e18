//! What connects a running operation to its caller: cancellation one way, events the other.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst},
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::Duration,
};

use serde::{Deserialize, Serialize};

use crate::{Error, Result, link::queue};

/// How many events wait for a slow reader. Progress may take only a quarter of the places.
const QUEUE_LEN: usize = 1024;

/// Asks operations to stop. Its clones share one flag, which stays set.
#[derive(Debug, Clone, Default)]
pub struct CancelToken(Arc<AtomicBool>);

impl CancelToken {
    /// Makes the operation stop what it moves and fail as interrupted.
    pub fn cancel(&self) {
        self.0.store(true, SeqCst);
    }

    /// Whether [`cancel`](Self::cancel) was called.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(SeqCst)
    }

    pub(crate) fn flag(&self) -> &Arc<AtomicBool> {
        &self.0
    }
}

/// News from a running operation.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// How far one part of the work has come.
    Progress {
        /// Names the part, such as `axis 0`.
        label: String,
        /// The work done, in the unit of `total`.
        done: u64,
        /// All the work, or 0 if that is not known.
        total: u64,
        /// A few words on the present state.
        note: String,
    },
    /// Something that the user should know, but that does not stop the work.
    Warning {
        /// What is amiss.
        message: String,
    },
    /// News from scripted tests that a server runs.
    Test {
        /// A [`script::Progress`](crate::script::Progress).
        news: serde_json::Value,
    },
}

#[derive(Debug)]
struct Sink {
    events: queue::Sender<Event>,
    lost_warnings: Arc<AtomicUsize>,
}

/// One run of an operation. Nothing on it blocks, so the ring thread may hold a clone.
#[derive(Debug, Clone, Default)]
pub struct Call {
    cancel: CancelToken,
    sink: Option<Arc<Sink>>,
    /// The thread that serves the client, if the call came through the socket.
    pub(crate) client: Option<thread::ThreadId>,
}

impl Call {
    /// A call that `cancel` can stop, and the receiving end of its events.
    pub fn new(cancel: CancelToken) -> (Self, Events) {
        let ((events, receiver), lost_warnings) =
            (queue::outbox(QUEUE_LEN), Arc::<AtomicUsize>::default());
        let sink = Arc::new(Sink { events, lost_warnings: lost_warnings.clone() });
        (Self { cancel, sink: Some(sink), client: None }, Events { receiver, lost_warnings })
    }

    /// The token that stops this call.
    pub fn cancel_token(&self) -> &CancelToken {
        &self.cancel
    }

    /// Fails as interrupted once the call is cancelled.
    pub(crate) fn check(&self) -> Result<()> {
        if self.cancel.is_cancelled() { Err(Error::interrupted()) } else { Ok(()) }
    }

    /// Reports progress, unless the reader is behind. `total` is 0 if it is not known.
    pub(crate) fn progress(&self, label: &str, done: u64, total: u64, note: impl ToString) {
        if let Some(sink) = self.sink.as_ref().filter(|sink| sink.events.queued() < QUEUE_LEN / 4) {
            sink.events.offer(Event::Progress {
                label: label.into(),
                done,
                total,
                note: note.to_string(),
            });
        }
    }

    pub(crate) fn warn(&self, message: impl Into<String>) {
        let message = message.into();
        match &self.sink {
            None => tracing::warn!("{message}"),
            Some(sink) => {
                if !sink.events.offer(Event::Warning { message }) {
                    sink.lost_warnings.fetch_add(1, SeqCst);
                }
            }
        }
    }

    /// Unlike all else here, this waits for a slow reader, so it is not for the ring thread.
    pub(crate) fn test_news(&self, news: serde_json::Value) {
        if let Some(sink) = &self.sink {
            sink.events.send(Event::Test { news });
        }
    }

    /// Reports an event that happened elsewhere.
    pub(crate) fn pass_on(&self, event: Event) {
        match event {
            Event::Progress { label, done, total, note } => {
                self.progress(&label, done, total, note)
            }
            Event::Warning { message } => self.warn(message),
            Event::Test { news } => self.test_news(news),
        }
    }
}

/// The events of one [`Call`]. A slow reader misses progress; it never delays the ring.
#[derive(Debug)]
pub struct Events {
    receiver: queue::Receiver<Event>,
    lost_warnings: Arc<AtomicUsize>,
}

impl Events {
    /// Runs `work`, while another thread hands each event to `show`. None is left at the end.
    pub fn during<T>(self, mut show: impl FnMut(Event) + Send, work: impl FnOnce() -> T) -> T {
        const PERIOD: Duration = Duration::from_millis(40);
        thread::scope(|scope| {
            let (_working, ended) = mpsc::channel::<()>();
            scope.spawn(move || {
                let mut running = true;
                while running {
                    running = ended.recv_timeout(PERIOD) == Err(RecvTimeoutError::Timeout);
                    self.drain().into_iter().for_each(&mut show);
                }
            });
            work()
        })
    }

    /// The events since the last look, oldest first. It does not wait.
    pub fn drain(&self) -> Vec<Event> {
        let mut events: Vec<Event> = self.receiver.waiting().take(QUEUE_LEN).collect();
        let lost = self.lost_warnings.swap(0, SeqCst);
        if lost > 0 {
            events.push(Event::Warning { message: format!("{lost} more warnings are not shown") });
        }
        events
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_flood_of_progress_neither_blocks_nor_hides_a_warning() {
        let (call, events) = Call::new(CancelToken::default());
        (0..10_000).for_each(|done| call.progress("axis 0", done, 10_000, ""));
        call.warn("hot");
        assert_eq!(events.drain().last(), Some(&Event::Warning { message: "hot".into() }));
        call.progress("axis 0", 1, 1, "");
        assert_eq!(events.drain().len(), 1);
    }

    #[test]
    fn warnings_that_do_not_fit_are_counted() {
        let (call, events) = Call::new(CancelToken::default());
        (0..QUEUE_LEN + 7).for_each(|_| call.warn("hot"));
        let last = Event::Warning { message: "7 more warnings are not shown".into() };
        assert_eq!(events.drain().last(), Some(&last));
    }
}
