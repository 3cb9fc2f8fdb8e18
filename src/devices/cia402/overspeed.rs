//! Notices a drive that runs much faster than it was told to.
//!
//! A drive that declares no unit is sent counts a second. One that takes rpm does so all the same.

use super::{Drive, drive::Feedback};
use crate::{ErrorKind, Result, link::Time};

/// How much faster than commanded a drive may be for any length of time.
const TOLERATED_FACTOR: f64 = 2.0;
/// How far it may get ahead of that, in counts, unless its position window is wider.
const LEAST_MARGIN: i64 = 1000;

pub(super) struct Overspeed {
    /// The highest speed commanded so far, in counts a second.
    commanded: f64,
    margin: f64,
    /// How far the axis is ahead of the tolerated speed, forwards and backwards.
    lead: [f64; 2],
    last: (Time, i64),
}

impl Overspeed {
    /// `window` is the drive's position window.
    pub fn new(drive: &Drive, commanded: f64, window: Option<i64>) -> Result<Self> {
        let margin = window.unwrap_or(0).max(LEAST_MARGIN) as f64;
        let last = (drive.clock.now(), drive.feedback()?.position);
        Ok(Self { commanded, margin, lead: [0.0; 2], last })
    }

    pub fn allow(&mut self, speed: f64) {
        self.commanded = self.commanded.max(speed);
    }

    pub fn check(&mut self, drive: &Drive, Feedback { position, .. }: Feedback) -> Result<()> {
        // A stepper's unit is known, and its encoder may be set up wrongly.
        if drive.is_open_loop() || !self.is_exceeded(drive.clock.now(), position) {
            return Ok(());
        }
        let what = format!("ran more than twice as fast as {}", drive.speed(self.commanded));
        Err(drive.error(ErrorKind::Fault, what).hint(format!(
            "give the drive's units of velocity and acceleration, such as velocity_unit = \"rpm\", {}",
            drive.section()
        )))
    }

    fn is_exceeded(&mut self, now: Time, position: i64) -> bool {
        let (then, from) = std::mem::replace(&mut self.last, (now, position));
        let step = (position - from) as f64;
        let tolerated = TOLERATED_FACTOR * self.commanded * (now - then).as_secs_f64();
        for (lead, step) in self.lead.iter_mut().zip([step, -step]) {
            // One leap, as when homing sets the zero, is no speed.
            *lead = (*lead + (step - tolerated).min(self.margin / 4.0)).max(0.0);
        }
        self.lead.iter().any(|&lead| lead > self.margin)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first millisecond in which `position` counts as too fast for 10,000 counts/s.
    fn first_alarm(position: impl Fn(i64) -> i64) -> Option<i64> {
        let last = (Time(0), position(0));
        let mut watch = Overspeed { commanded: 10_000.0, margin: 1000.0, lead: [0.0; 2], last };
        (1..5000).find(|&ms| watch.is_exceeded(Time(ms as u64 * 1_000_000), position(ms)))
    }

    #[test]
    fn jitter_and_a_leap_are_no_speed_but_a_wrong_unit_is() {
        assert_eq!(first_alarm(|ms| 10 * ms + [400, 0, -400][ms as usize % 3]), None);
        assert_eq!(first_alarm(|ms| if ms < 99 { 10 * ms } else { -9_000_000 }), None);
        assert_eq!(first_alarm(|ms| 19 * ms), None);
        assert_eq!(first_alarm(|ms| -100 * ms), Some(13));
        assert_eq!(first_alarm(|ms| 100_000 * ms), Some(5));
    }
}
