//! Keeps scripts from taking the host's memory. Rhai limits each value, but not their number.

use std::{
    cell::Cell,
    fs,
    time::{Duration, Instant},
};

/// By how much the process may grow during a run.
pub(super) const LIMIT: u64 = 256 << 20;
/// A script cannot fill more than a few values of the greatest size in this time.
const LOOK_PERIOD: Duration = Duration::from_millis(2);
/// What an earlier test has left is not held against one that takes no more than this.
const SLACK: u64 = 1 << 20;
/// What a run takes before its script does anything.
const RUN_SIZE: u64 = 4 << 20;

pub(super) struct MemoryWatch {
    at_start: u64,
    /// The highest use that is not the present part's doing.
    excused: Cell<u64>,
    /// What requests have taken and not given back, such as for a long path.
    of_requests: Cell<u64>,
    last_look: Cell<Instant>,
}

fn resident() -> u64 {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let kib = status.lines().find_map(|line| line.strip_prefix("RssAnon:")?.strip_suffix("kB"));
    kib.and_then(|kib| kib.trim().parse::<u64>().ok()).unwrap_or(0) << 10
}

impl MemoryWatch {
    /// `runs` others start at the same time.
    pub fn start(runs: usize) -> Self {
        let (excused, of_requests) = Default::default();
        Self {
            at_start: resident() + runs as u64 * RUN_SIZE,
            excused,
            of_requests,
            last_look: Instant::now().into(),
        }
    }

    pub fn begin_part(&self) {
        self.excused.set(resident() + SLACK);
    }

    /// Does `request` without counting its memory as the script's.
    pub fn excuse<T>(&self, request: impl FnOnce() -> T) -> T {
        let (before, outcome) = (resident(), request());
        self.of_requests.update(|most| most.max(resident().saturating_sub(before)));
        outcome
    }

    pub fn is_exceeded(&self) -> bool {
        if self.last_look.get().elapsed() < LOOK_PERIOD {
            return false;
        }
        self.last_look.set(Instant::now());
        resident() > self.excused.get().max(self.at_start + LIMIT + self.of_requests.get())
    }
}
