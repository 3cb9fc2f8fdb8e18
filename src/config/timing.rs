//! The cycle time, the watchdog, and when bad cycles are a fault.

use std::time::Duration;

use crate::{Error, Result, wire::text::format_duration};

/// With this divider the watchdog counts in steps of 100 µs.
const WATCHDOG_DIVIDER: u16 = 2498;
const WATCHDOG_STEP: Duration = Duration::from_micros(100);

/// How the master runs the cycle.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Timing {
    pub cycle: Duration,
    /// How long a device waits for outputs before it stops; `None` for 100 ms or three cycles,
    /// whichever is longer.
    pub watchdog: Option<Duration>,
    /// A fault is latched after a run of this many bad cycles that also lasts `fault_time`.
    pub fault_cycles: u32,
    pub fault_time: Duration,
}

impl Default for Timing {
    fn default() -> Self {
        Self {
            cycle: Duration::from_millis(1),
            watchdog: None,
            fault_cycles: 3,
            fault_time: Duration::from_millis(20),
        }
    }
}

impl Timing {
    pub fn watchdog_time(&self) -> Duration {
        self.watchdog.unwrap_or(self.cycle.saturating_mul(3).max(Duration::from_millis(100)))
    }

    /// The values of the divider register and of the process data watchdog's.
    pub fn watchdog_registers(&self) -> [u16; 2] {
        [
            WATCHDOG_DIVIDER,
            self.watchdog_time().as_nanos().div_ceil(WATCHDOG_STEP.as_nanos()) as u16,
        ]
    }

    /// Refuses a cycle and a watchdog that cannot work together.
    pub fn check(&self) -> Result<()> {
        let (cycle, watchdog) = (self.cycle, self.watchdog_time());
        let longest = WATCHDOG_STEP * u16::MAX.into();
        let [cycle_text, watchdog_text, longest_text] =
            [cycle, watchdog, longest].map(format_duration);
        if watchdog > longest {
            Err(Error::usage(format!(
                "a cycle of {cycle_text} with a watchdog of {watchdog_text} cannot be set: devices count to {longest_text}"
            )))
        } else if cycle >= watchdog {
            Err(Error::usage(format!(
                "a cycle of {cycle_text} would starve the watchdog of {watchdog_text}"
            )))
        } else {
            Ok(())
        }
    }
}
