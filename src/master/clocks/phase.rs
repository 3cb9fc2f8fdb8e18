//! Keeps the host's cycle in step with the reference clock. Pure.
//!
//! Frames aim to pass the reference clock half a cycle before SYNC0, which leaves the most room for
//! jitter on both sides.

/// Samples in a row that must be near the aim.
const LOCK_SAMPLES: u32 = 4;

/// The 64-bit time nearest to `estimate` whose low half is `low`.
pub(in crate::master) fn extend(low: u32, estimate: u64) -> u64 {
    estimate.wrapping_add_signed((low.wrapping_sub(estimate as u32) as i32).into())
}

#[derive(Debug, Clone)]
pub(in crate::master) struct PhaseLock {
    period: i64,
    /// The system time, modulo the period, at which frames should pass.
    aim: i64,
    /// The latest reading of the reference clock, extended to 64 bits, and the host's time for it.
    last: (u64, u64),
    /// How much longer a period is on the host's clock, in 1/256 ns.
    drift: i64,
    acquired: bool,
    near_in_a_row: u32,
    /// How late the last frame would have been, had the host woken on time.
    pub error: i64,
}

impl PhaseLock {
    /// `system_time` is about what the reference clock read at the host's time `host`. SYNC0 comes
    /// `shift` after each multiple of `period`.
    pub fn new(period: u64, shift: i64, system_time: u64, host: u64) -> Self {
        let period = period as i64;
        let aim = (shift + period / 2).rem_euclid(period);
        Self {
            period,
            aim,
            last: (system_time, host),
            drift: 0,
            acquired: false,
            near_in_a_row: 0,
            error: 0,
        }
    }

    /// The reference clock's time at the host's time `host`.
    pub fn system_time(&self, host: u64) -> u64 {
        self.last.0.wrapping_add(host.wrapping_sub(self.last.1))
    }

    /// Takes the low half of the reference clock from a frame that was `due` and left at `sent`, and
    /// returns by how many nanoseconds to lengthen the next period.
    pub fn observe(&mut self, reference: u32, due: u64, sent: u64) -> i64 {
        let passed = extend(reference, self.system_time(sent));
        self.last = (passed, sent);
        let phase = (passed.wrapping_sub(sent.wrapping_sub(due)) % self.period as u64) as i64;
        self.error = (phase - self.aim + self.period / 2).rem_euclid(self.period) - self.period / 2;
        self.near_in_a_row = if self.error.abs() < self.period / 8 {
            self.near_in_a_row.saturating_add(1)
        } else {
            0
        };
        if !std::mem::replace(&mut self.acquired, true) {
            return (-self.error).rem_euclid(self.period);
        }
        // One delayed frame must not throw the cycle off, so large errors count as moderate ones.
        let error = self.error.clamp(-self.period / 16, self.period / 16);
        let most_drift = self.period / 4;
        self.drift = (self.drift - error / 2).clamp(-most_drift, most_drift);
        self.drift / 256 - error / 8
    }

    pub fn is_locked(&self) -> bool {
        self.near_in_a_row >= LOCK_SAMPLES
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_follows_a_drifting_clock_through_its_32_bit_wraps() {
        const PERIOD: u64 = 1_000_000;
        const START: u64 = 7 << 32;
        // The reference runs 200 ppm fast.
        let reference = |host: u64| START + 123_456 + host + host / 5000;
        let mut lock = PhaseLock::new(PERIOD, 0, START, 0);
        let mut due = 0;
        for cycle in 0..20_000 {
            let sent = due + cycle % 7 * 30_000;
            let correction = lock.observe(reference(sent) as u32, due, sent);
            if cycle > 500 {
                assert!((reference(due) % PERIOD).abs_diff(PERIOD / 2) < 200, "cycle {cycle}");
            }
            due = (due + PERIOD).saturating_add_signed(correction);
        }
        assert!(lock.is_locked());
        assert!(lock.system_time(due).abs_diff(reference(due)) < 1000);
    }
}
