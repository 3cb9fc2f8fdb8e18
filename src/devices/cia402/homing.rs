//! Homing by the drive, watched by the master: not every drive reports a search that fails.

use std::time::Duration;

use super::{
    Drive,
    objects::*,
    overspeed::Overspeed,
    state::{ControlWord, STALE_BITS, StatusWord},
};
use crate::{ErrorKind, Result, wire::text::format_duration};

/// More than one increment of a coarse encoder, in counts.
const JUMP_MARGIN: f64 = 512.0;

/// In counts and seconds.
pub(crate) struct HomingRun {
    pub method: i8,
    /// The fast speed, the slow speed and the acceleration; `None` for a method that does not move.
    pub search: Option<[u32; 3]>,
    pub offset: Option<i32>,
    pub max_travel: Option<u32>,
    pub timeout: Duration,
}

impl HomingRun {
    /// Whether `method` takes the present position as home.
    pub fn stands_still(method: i8) -> bool {
        matches!(method, 35 | 37)
    }
}

impl Drive {
    pub async fn load_homing(&self, homing: &HomingRun) -> Result<()> {
        self.write(HOMING_METHOD, homing.method.into()).await?;
        let objects = [HOMING_SPEED, HOMING_SLOW_SPEED, HOMING_ACCELERATION];
        for (object, value) in objects.into_iter().zip(homing.search.into_iter().flatten()) {
            self.write(object, value.into()).await?;
        }
        if let Some(offset) = homing.offset {
            self.write(HOME_OFFSET, offset.into()).await?;
        }
        Ok(())
    }

    /// Runs the loaded homing on a drive that is enabled in hm.
    pub async fn run_homing(&self, homing: &HomingRun) -> Result<()> {
        let is_done = |status: StatusWord| {
            status.has(StatusWord::ACKNOWLEDGED) && status.has(StatusWord::TARGET_REACHED)
        };
        let has_failed = |status: StatusWord| status.has(StatusWord::MODE_ERROR);
        self.flush().await?;
        let speed = homing.search.map_or(0, |[fast, slow, _]| fast.max(slow));
        let mut overspeed = Overspeed::new(self, speed, self.position_window().await?)?;
        let started = self.clock.now();
        let (mut last, mut seen) = (self.feedback()?.position, started);
        self.command(ControlWord::START)?;
        let stale = STALE_BITS + 5 * self.period()?;
        self.wait_for(stale, |status| !is_done(status) && !has_failed(status)).await?;
        let mut travel = 0i64;
        loop {
            let feedback = self.next().await?;
            let (status, now) = (feedback.status, self.clock.now());
            if is_done(status) && !has_failed(status) {
                break;
            }
            overspeed.check(self, feedback)?;
            // The position jumps when the drive sets its zero; that is no travel.
            let step = feedback.position.wrapping_sub(last);
            let possible = 4.0 * f64::from(speed) * (now - seen).as_secs_f64() + JUMP_MARGIN;
            travel += i64::from(if f64::from(step).abs() <= possible { step } else { 0 });
            (last, seen) = (feedback.position, now);
            if has_failed(status) {
                return Err(
                    self.error(ErrorKind::Fault, format!("reports a homing error: {status}"))
                );
            }
            let (bound, flag) = match homing.max_travel {
                Some(most) if travel.abs() > most.into() => {
                    (format!("{most} counts"), "--max-travel")
                }
                _ if now > started + homing.timeout => {
                    (format_duration(homing.timeout), "--timeout")
                }
                _ => continue,
            };
            let what = format!("found no home by method {} within {bound}", homing.method);
            let mut error = self
                .error(ErrorKind::Timeout, what)
                .hint(format!("check the switch in `ecatctl axis status`, or raise {flag}"));
            if let Some([fast, slow, _]) = homing.search {
                error = error.detail(format_args!(
                    "it searched at {fast} counts/s for the switch, and at {slow} for the exact point"
                ));
            }
            return Err(error);
        }
        self.wait_for_rest().await?;
        self.command(ControlWord::ENABLE_OPERATION)?;
        self.holds_at.set(None);
        self.hold_position().await
    }
}
