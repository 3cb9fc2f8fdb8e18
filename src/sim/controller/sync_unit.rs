//! The unit that makes the SYNC0 and SYNC1 pulses from the system time.

use super::{SyncSettings, clock::Clock};

const RUN: u8 = 1 << 0;
const SYNC0: u8 = 1 << 1;
const SYNC1: u8 = 1 << 2;

#[derive(Debug, Clone, Default)]
pub(super) struct SyncUnit {
    /// The start time as the master wrote it.
    pub start: [u8; 8],
    /// When the latest SYNC0 edge came, in bench time.
    pub last_edge: Option<u64>,
    settings: SyncSettings,
    /// The system times of the first pulse and the next one.
    first: u64,
    next: u64,
    /// False also when the next pulse is due only after a 64-bit clock has wrapped.
    running: bool,
}

impl SyncUnit {
    pub fn is_running(&self) -> bool {
        self.running
    }

    pub fn configure(&mut self, settings: SyncSettings, system_time: u64, wide: bool) {
        let was_on = self.is_on();
        self.settings = settings;
        if !self.is_on() {
            self.running = false;
        } else if !was_on {
            self.next = u64::from_le_bytes(self.start);
            self.wait_for_next(system_time, wide);
            self.first = self.next;
        }
    }

    /// The system time has been set. If it jumped past the next pulse, that pulse is missed.
    pub fn follow_jump(&mut self, system_time: u64, wide: bool) {
        if self.running {
            self.wait_for_next(system_time, wide);
        }
    }

    fn is_on(&self) -> bool {
        self.settings.activation & RUN != 0
    }

    fn wait_for_next(&mut self, system_time: u64, wide: bool) {
        let ahead = self.next.wrapping_sub(system_time);
        let ahead = if wide { ahead } else { u64::from(ahead as u32) };
        self.next = system_time.wrapping_add(ahead);
        self.running = ahead < 1 << 62;
    }

    /// The bench time of the next SYNC0 edge. SYNC1 alone takes its place.
    pub fn next_edge(&self, clock: &Clock) -> Option<u64> {
        let has_signal = self.settings.activation & (SYNC0 | SYNC1) != 0;
        (self.running && has_signal).then(|| clock.bench_time(self.next))
    }

    /// Passes the next pulse if it is due by `until`, and gives its edge.
    pub fn take_edge(&mut self, clock: &Clock, until: u64) -> Option<u64> {
        let edge = self.next_edge(clock).filter(|&edge| edge <= until)?;
        self.last_edge = Some(edge);
        self.pass(1);
        Some(edge)
    }

    /// Passes every pulse up to `now`.
    pub fn skip_to(&mut self, clock: &Clock, now: u64) {
        while self.running && clock.bench_time(self.next) <= now {
            let behind = (clock.system_time(now).wrapping_sub(self.next) as i64).max(0) as u64;
            match behind.checked_div(self.settings.sync0_cycle_ns.into()) {
                Some(pulses @ 2..) => self.pass(pulses - 1),
                _ if self.take_edge(clock, now).is_some() => {}
                _ => self.pass(1),
            }
        }
    }

    fn pass(&mut self, pulses: u64) {
        let cycle = u64::from(self.settings.sync0_cycle_ns);
        self.next = self.next.wrapping_add(pulses.wrapping_mul(cycle));
        self.running = cycle != 0;
    }

    /// The system times of the next SYNC0 and SYNC1 pulses, as the master reads them.
    ///
    /// SYNC1 follows a SYNC0 pulse after its own cycle time, then waits for another SYNC0.
    pub fn next_pulses(&self, system_time: u64) -> [u64; 2] {
        if !self.is_on() {
            return [u64::from_le_bytes(self.start), 0];
        }
        let cycle = u64::from(self.settings.sync0_cycle_ns).max(1);
        let lag = u64::from(self.settings.sync1_cycle_ns);
        let period = (lag / cycle + 1) * cycle;
        let first = self.first.wrapping_add(lag);
        let passed = match u64::try_from(system_time.wrapping_sub(first) as i64) {
            Ok(since) if self.running => since / period + 1,
            _ => 0,
        };
        [self.next, first.wrapping_add(passed * period)]
    }
}
