//! How steady the cycle has been.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How steady the cycle has been since the ring reached OP. Times are in nanoseconds.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct CycleStatistics {
    /// The cycle time.
    pub period_ns: u64,
    /// Frames in each cycle.
    pub frames: usize,
    /// Cycles run.
    pub cycles: u64,
    /// Cycles with a frame that was not back in time.
    pub lost: u64,
    /// Cycles with a wrong working counter.
    pub miscounted: u64,
    /// Cycles that the host slept through.
    pub skipped: u64,
    /// The latest that a cycle was sent.
    pub worst_lateness_ns: u64,
    /// The longest time between two cycles.
    pub longest_gap_ns: u64,
    /// The longest that a cycle's frames took to come back.
    pub worst_round_trip_ns: u64,
    /// How far from its place between two SYNC0 pulses the latest cycle was due.
    pub phase_error_ns: i64,
}

impl CycleStatistics {
    /// The figures of two runs together.
    pub(crate) fn followed_by(self, later: Self) -> Self {
        Self {
            cycles: self.cycles + later.cycles,
            lost: self.lost + later.lost,
            miscounted: self.miscounted + later.miscounted,
            skipped: self.skipped + later.skipped,
            worst_lateness_ns: self.worst_lateness_ns.max(later.worst_lateness_ns),
            longest_gap_ns: self.longest_gap_ns.max(later.longest_gap_ns),
            worst_round_trip_ns: self.worst_round_trip_ns.max(later.worst_round_trip_ns),
            ..later
        }
    }
}
