//! Shares the ring thread between the cycle and all other work, which runs in slices.

use std::{cell::Cell, time::Duration};

use super::Time;

/// How long tasks may compute before frames are looked for again.
const SLICE: Duration = Duration::from_micros(25);
/// For so long before the cycle is due, nothing else begins: it would end too late.
const QUIET_TIME: Duration = Duration::from_micros(80);

#[derive(Default)]
pub(super) struct Slices {
    /// When the quiet time begins, and when the cycle is due; `None` while no cycle runs.
    quiet: Cell<Option<(Time, Time)>>,
    began: Cell<Time>,
}

impl Slices {
    /// When the cycle sends next, if it runs.
    pub fn due(&self) -> Option<Time> {
        self.quiet.get().map(|(_, due)| due)
    }

    pub fn set_due(&self, due: Option<Time>) {
        let began = self.began.get();
        // A short cycle must leave the rest some time.
        let start = |free: Duration| began + (free - QUIET_TIME.min(free / 4));
        self.quiet.set(due.map(|due| (start(due - began), due)));
    }

    pub fn begin(&self, now: Time) {
        self.began.set(now);
    }

    pub fn began(&self) -> Time {
        self.began.get()
    }

    /// Whether work at `time` would hold the cycle up.
    pub fn is_quiet(&self, time: Time) -> bool {
        self.quiet.get().is_some_and(|(start, _)| time >= start)
    }

    pub fn is_over(&self, now: Time) -> bool {
        self.due().is_some() && now - self.began.get() > SLICE || self.is_quiet(now)
    }

    /// When, from `now` on, work for `time` may begin.
    pub fn postpone(&self, time: Time, now: Time) -> Time {
        self.due().filter(|_| self.is_quiet(time.max(now))).map_or(time, |due| due.max(time))
    }
}
