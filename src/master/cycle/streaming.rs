//! While devices follow a new set-point in every cycle, one that the host sleeps through is a bad one.

use std::rc::Rc;

use super::{Cycle, Trouble};
use crate::link::Time;

/// Says that set-points are streamed, for as long as it lives.
pub(crate) struct Streaming(pub Rc<Cycle>);

impl Streaming {
    pub fn on(cycle: &Rc<Cycle>) -> Self {
        cycle.streams.update(|count| count + 1);
        cycle.image.borrow_mut().note_sent();
        Self(cycle.clone())
    }
}

impl Drop for Streaming {
    fn drop(&mut self) {
        self.0.streams.update(|count| count - 1);
    }
}

impl Cycle {
    /// Before each cycle is sent. After a long sleep the motors stand, and the set-points that are
    /// waiting would start them at full speed.
    pub(super) fn count_sleep(&self, skipped: u64, now: Time) {
        if self.streams.get() == 0 {
            return;
        }
        let mut image = self.image.borrow_mut();
        let (trouble, cycles) =
            (Trouble::Overslept(skipped), skipped.try_into().unwrap_or(u32::MAX));
        if skipped > 0
            && self.fault_latch.borrow_mut().count(Some(trouble), cycles, now, &self.timing)
        {
            image.take_back();
            image.fall_back(0..usize::MAX);
        }
        image.note_sent();
    }
}
