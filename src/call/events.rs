//! A call's events, and the queue in which they wait for their reader.

use std::{
    collections::VecDeque,
    fmt,
    sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError},
    thread,
    time::Duration,
};

use serde::{Deserialize, Serialize};

use super::{CancelToken, relay::Relay};

/// How many events wait for a slow reader. Progress may take only a quarter of the places.
pub(super) const QUEUE_LEN: usize = 1024;
/// How often the progress of a motion is fetched once its request has been answered.
const BACKGROUND_PERIOD: Duration = Duration::from_millis(40);
/// How long a cancelled call waits for a reader that takes nothing.
const READER_PATIENCE: Duration = Duration::from_millis(500);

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
        /// A `script::Progress`.
        news: serde_json::Value,
    },
    /// A subscription that was asked for by name has begun.
    Subscribed,
    /// Its next item.
    Item {
        /// A [`Subscription::Item`](crate::ops::Subscription::Item).
        item: serde_json::Value,
    },
}

#[derive(Default)]
pub(super) struct Sink {
    queue: Mutex<Queue>,
    changed: Condvar,
}

impl fmt::Debug for Sink {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sink").finish_non_exhaustive()
    }
}

#[derive(Default)]
struct Queue {
    events: VecDeque<Event>,
    lost_warnings: usize,
    /// From motions that go on after their requests.
    background: Vec<Relay>,
    /// No event is awaited any more.
    is_closed: bool,
}

impl Queue {
    fn take(&mut self) -> Vec<Event> {
        let mut events = Vec::from(std::mem::take(&mut self.events));
        self.background.retain_mut(|relay| relay.pass_on(|event| events.push(event)));
        events.extend(not_shown(std::mem::take(&mut self.lost_warnings)));
        events
    }
}

pub(super) fn not_shown(warnings: usize) -> Option<Event> {
    let message = || format!("{warnings} more warnings are not shown");
    (warnings > 0).then(|| Event::Warning { message: message() })
}

impl Sink {
    fn queue(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn put(&self, event: Event, cancel: &CancelToken) {
        let mut queue = self.queue();
        let is_full = |queue: &mut Queue| queue.events.len() >= QUEUE_LEN && !queue.is_closed;
        match event {
            Event::Progress { .. } if queue.events.len() >= QUEUE_LEN / 4 => return,
            Event::Warning { .. } if is_full(&mut queue) => return queue.lost_warnings += 1,
            _ => {}
        }
        while is_full(&mut queue) {
            let waited = self.changed.wait_timeout_while(queue, READER_PATIENCE, is_full);
            queue = waited.unwrap_or_else(PoisonError::into_inner).0;
            queue.is_closed |= is_full(&mut queue) && cancel.is_cancelled();
        }
        if !queue.is_closed {
            queue.events.push_back(event);
            self.changed.notify_all();
        }
    }

    pub fn keep_reading(&self, relay: Relay) {
        let mut queue = self.queue();
        queue.background.retain(Relay::is_alive);
        if !queue.is_closed {
            queue.background.push(relay);
            self.changed.notify_all();
        }
    }
}

/// The events of one [`Call`](super::Call). A slow reader misses progress; it never delays the ring.
#[derive(Debug)]
pub struct Events(pub(super) Arc<Sink>);

impl Events {
    /// Runs `work`, while another thread hands each event to `show`. None is left at the end.
    pub fn during<T>(self, mut show: impl FnMut(Event) + Send, work: impl FnOnce() -> T) -> T {
        let reader = Self(self.0.clone());
        thread::scope(|scope| {
            let _closes_at_the_end = self;
            scope.spawn(move || {
                while let Some(events) = reader.wait() {
                    events.into_iter().for_each(&mut show);
                }
            });
            work()
        })
    }

    /// The next events; `None` once no more will come.
    fn wait(&self) -> Option<Vec<Event>> {
        let mut queue = self.0.queue();
        loop {
            let events = queue.take();
            if !events.is_empty() {
                self.0.changed.notify_all();
                return Some(events);
            } else if queue.is_closed {
                return None;
            }
            let limit = if queue.background.is_empty() { Duration::MAX } else { BACKGROUND_PERIOD };
            queue =
                self.0.changed.wait_timeout(queue, limit).unwrap_or_else(PoisonError::into_inner).0;
        }
    }

    /// The events since the last look, oldest first. It does not wait.
    pub fn drain(&self) -> Vec<Event> {
        let events = self.0.queue().take();
        self.0.changed.notify_all();
        events
    }

    /// The warnings among those.
    pub(crate) fn warnings(&self) -> impl Iterator<Item = String> + use<> {
        self.drain().into_iter().filter_map(|event| match event {
            Event::Warning { message } => Some(message),
            _ => None,
        })
    }
}

impl Drop for Events {
    fn drop(&mut self) {
        self.0.queue().is_closed = true;
        self.0.changed.notify_all();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::call::{Call, CancelToken};

    fn progress(done: u64) -> Event {
        Event::Progress { label: "axis 0".into(), done, total: 10_000, note: String::new() }
    }

    #[test]
    fn a_flood_of_progress_neither_blocks_nor_hides_a_warning() {
        let (call, events) = Call::new(CancelToken::default());
        (0..10_000).for_each(|done| call.report(progress(done)));
        call.warn("hot");
        assert_eq!(events.drain().last(), Some(&Event::Warning { message: "hot".into() }));
        call.report(progress(1));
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
