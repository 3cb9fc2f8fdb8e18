//! Touch probe 1 of CiA 402. Nothing is wired to its input, so only the index pulse triggers it.

use super::{motor::Motor, ramp::wrap};

const ENABLE: i64 = 1 << 0;
const CONTINUOUS: i64 = 1 << 1;
const BY_INDEX: i64 = 1 << 2;
const RISING_EDGE: i64 = 1 << 4;
const STORED: u16 = 1 << 1;

#[derive(Debug, Default)]
pub(super) struct TouchProbe {
    /// Objects 60B9h and 60BAh.
    pub status: u16,
    pub position: i32,
}

impl TouchProbe {
    /// One pass of the control loop, with the value of 60B8h.
    pub fn run(&mut self, function: i64, motor: &mut Motor) {
        let has = |bits| function & bits == bits;
        let pulse = motor.probe_latch.take().filter(|_| self.status != 0);
        if !has(ENABLE | RISING_EDGE) {
            self.status = has(ENABLE).into();
            return;
        }
        self.status |= ENABLE as u16;
        let is_armed = has(BY_INDEX) && (has(CONTINUOUS) || self.status & STORED == 0);
        if let Some(pulse) = pulse.filter(|_| is_armed) {
            (self.status, self.position) = (self.status | STORED, wrap(pulse.actual));
        }
    }
}
