//! Asking a device again and again without flooding the wire.

use std::{cell::Cell, time::Duration};

use crate::link::{Clock, Time};

/// The shortest and longest pause, as powers of two nanoseconds: about 66 µs and 8 ms.
const SHORTEST: u32 = 16;
const LONGEST: u32 = 23;

/// How long one kind of wait usually takes, learnt as it goes, so that most need a single poll.
#[derive(Debug, Default)]
pub(in crate::master) struct Usual(Cell<Duration>);

impl Usual {
    const STEP: Duration = Duration::from_nanos(1 << SHORTEST);
    /// Longer waits are exceptions, and their polls are far enough apart anyway.
    const LONGEST: Duration = Duration::from_millis(2);

    /// Takes in a wait that has ended well.
    pub fn learn(&self, poller: &Poller<'_>) {
        self.0.update(|usual| match poller.polls {
            // It may have been over sooner, which only trying can show.
            ..=1 => usual - usual / 32,
            _ => poller.paused.min(2 * usual + 4 * Self::STEP).min(Self::LONGEST),
        });
    }
}

/// Paces the polls of one wait.
pub(crate) struct Poller<'a> {
    clock: &'a Clock,
    started: Time,
    limit: Duration,
    expired: bool,
    first_pause: Duration,
    pub(in crate::master) polls: u32,
    /// How long after the start the latest poll was due.
    paused: Duration,
}

impl<'a> Poller<'a> {
    pub fn new(clock: &'a Clock, limit: Duration) -> Self {
        Self {
            clock,
            started: clock.now(),
            limit,
            expired: false,
            first_pause: Duration::ZERO,
            polls: 0,
            paused: Duration::ZERO,
        }
    }

    /// Puts the first poll off until the wait is usually over.
    pub(in crate::master) fn expecting(self, usual: &Usual) -> Self {
        Self { first_pause: usual.0.get(), ..self }
    }

    /// Pauses before the next poll; false when the time is up. One poll always follows the limit,
    /// so that a stalled host is not taken for a slow device.
    ///
    /// Pauses grow with the time waited. They end on a common grid, so that the polls of many
    /// devices meet in the same frames.
    pub async fn again(&mut self) -> bool {
        if self.expired {
            return false;
        }
        let now = self.clock.now();
        let waited = now - self.started;
        self.expired = waited >= self.limit;
        let step = 1 << (waited.as_nanos() / 4).max(1).ilog2().clamp(SHORTEST, LONGEST);
        let earliest =
            (now.0 + 1).max((self.started + self.first_pause).0.saturating_sub(step / 2));
        let due = Time(earliest.next_multiple_of(step));
        (self.polls, self.paused) = (self.polls.saturating_add(1), due - self.started);
        self.clock.sleep_until(due).await;
        true
    }
}
