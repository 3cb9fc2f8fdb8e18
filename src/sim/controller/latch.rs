//! The two latch inputs, which note the system time of their edges.

use std::ops::Range;

use super::Controller;
use crate::{Error, Result, wire::registers as reg};

/// In a latch's status register. The bits below it say that a rising or falling edge is held.
const PIN_IS_HIGH: u8 = 1 << 2;

impl Controller {
    /// Sets the level at a latch input.
    pub fn set_latch_input(&mut self, input: u8, high: bool) -> Result<()> {
        let (input, edge) = (u16::from(input), u16::from(!high));
        let status_at = reg::DC_LATCH_STATUS + input;
        if input > 1 || self.writable_bits(status_at).is_none() {
            return Err(Error::usage(format!("the device has no latch input {input}")));
        }
        let mut status = self.byte(status_at);
        if (status & PIN_IS_HIGH != 0) == high {
            return Ok(());
        }
        // In single-event mode the first edge is held until its time has been read.
        let single = self.byte(reg::DC_LATCH_CONTROL + input) & 1 << edge;
        if status & single == 0 {
            let time = self.clock.system_time(self.now);
            self.store(reg::DC_LATCH_TIMES + 16 * input + 8 * edge, &time.to_le_bytes());
            status |= single;
        }
        self.store(status_at, &[status ^ PIN_IS_HIGH]);
        Ok(())
    }

    /// The master has read these registers, which frees the edges whose times are among them.
    pub(super) fn acknowledge_latches(&mut self, read: Range<usize>) {
        for number in 0..4 {
            let (input, edge) = (number / 2, number % 2);
            let is_the_masters = || self.byte(reg::DC_UNIT_CONTROL) & 0x10 << input == 0;
            if read.contains(&usize::from(reg::DC_LATCH_TIMES + 8 * number)) && is_the_masters() {
                self.memory[usize::from(reg::DC_LATCH_STATUS + input)] &= !(1 << edge);
            }
        }
    }
}
