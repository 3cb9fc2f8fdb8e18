//! The process data watchdog.

use super::Controller;
use crate::wire::registers as reg;

const DIVIDER_TICK_NS: u64 = 40;

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Watchdog {
    triggered_at: u64,
    /// `None` if the watchdog is off or was never triggered.
    pub deadline: Option<u64>,
    running: bool,
}

impl Controller {
    /// The process data watchdog's period; `None` if the master has turned it off.
    pub fn watchdog_period(&self) -> Option<u64> {
        let increment = (self.load(reg::WATCHDOG_DIVIDER, 2) + 2) * DIVIDER_TICK_NS;
        Some(self.load(reg::WATCHDOG_TIME_PROCESS_DATA, 2) * increment).filter(|&time| time > 0)
    }

    pub(super) fn trigger_watchdog(&mut self) {
        let deadline = self.watchdog_period().map(|period| self.now.saturating_add(period));
        self.watchdog = Watchdog { triggered_at: self.now, deadline, running: true };
    }

    /// A new period applies at once, but does not undo an expiry.
    pub(super) fn configure_watchdog(&mut self) {
        let Watchdog { triggered_at, deadline, running } = self.watchdog;
        self.watchdog.deadline = self.watchdog_period().and_then(|period| match running {
            true => Some(triggered_at.saturating_add(period).max(self.now)),
            false => deadline,
        });
    }

    pub(super) fn count_watchdog_expiry(&mut self) {
        if self.watchdog.running && self.watchdog.deadline.is_some_and(|at| at <= self.now) {
            self.watchdog.running = false;
            self.count(reg::WATCHDOG_COUNTER_PROCESS_DATA);
        }
    }

    pub(super) fn watchdog_is_content(&self) -> bool {
        self.watchdog.running || self.watchdog_period().is_none()
    }
}
