//! The MFC IO block's own watchdog, which takes pins away from the crossbar (data sheet 7.19).

use super::{
    block::{Block, irq},
    config::*,
};

// Bits of the configuration register.
const PERSISTENT: u64 = 1 << 0;
const FED_BY_FRAMES: u64 = 1 << 3;
const FED_WHEN_INPUTS_MATCH: u64 = 1 << 4;

/// In the two registers of masks and polarities, where the mask starts.
const MASK_AT: usize = 32;

#[derive(Debug, Default)]
pub(super) struct Watchdog {
    pub expired: bool,
    /// Its time is written again without a pause, so it never runs out.
    pub held: bool,
    fed_at: u64,
    peak_ns: u64,
    inputs_match: bool,
}

impl Block {
    pub fn watchdog_deadline(&self) -> Option<u64> {
        let (watchdog, ticks) = (&self.watchdog, self.registers[WD_TIME]);
        (ticks > 0 && !watchdog.expired && !watchdog.held)
            .then(|| watchdog.fed_at + ticks * TICK_NS)
    }

    pub fn expire_watchdog(&mut self) {
        self.watchdog.expired = true;
        self.irq_flags |= irq::WATCHDOG;
        self.settle_pins();
    }

    pub fn restart_watchdog(&mut self) {
        let watchdog = &mut self.watchdog;
        (watchdog.expired, watchdog.fed_at, watchdog.peak_ns) = (false, self.now, 0);
    }

    pub fn watchdog_holds(&self, pin: usize) -> bool {
        self.watchdog.expired && self.is_set(WD_OUT_MASK_POL, 1 << (MASK_AT + pin))
    }

    /// The highest count so far. The counter stops at the watchdog's time.
    pub fn watchdog_peak(&self) -> u64 {
        let longest = self.watchdog.peak_ns.max(self.now - self.watchdog.fed_at);
        (longest / TICK_NS).min(self.registers[WD_TIME])
    }

    pub fn frame_starts(&mut self) {
        if self.is_set(WD_CFG, FED_BY_FRAMES) {
            self.feed_watchdog();
        }
    }

    pub fn watch_inputs(&mut self) {
        let bit = |number: usize| self.is_set(WD_IN_MASK_POL, 1 << number);
        let mut watched = (0..PINS).filter(|pin| bit(MASK_AT + pin)).peekable();
        let matching = watched.peek().is_some() && watched.all(|pin| self.is_high(pin) == bit(pin));
        let changed = std::mem::replace(&mut self.watchdog.inputs_match, matching) != matching;
        if changed && matching == self.is_set(WD_CFG, FED_WHEN_INPUTS_MATCH) {
            self.feed_watchdog();
        }
    }

    fn feed_watchdog(&mut self) {
        self.watchdog.expired &= self.is_set(WD_CFG, PERSISTENT);
        self.watchdog.peak_ns = self.watchdog.peak_ns.max(self.now - self.watchdog.fed_at);
        self.watchdog.fed_at = self.now;
    }
}
