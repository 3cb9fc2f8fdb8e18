//! Homing by the drive, watched by the master: not every drive reports a search that fails.

use std::time::Duration;

use super::{
    Drive, Ramp,
    objects::*,
    overspeed::Overspeed,
    positioning::NOTICEABLE,
    state::{ControlWord, STALE_BITS, StatusWord},
};
use crate::{
    ErrorKind, Result, link::Time, machine::axis::HomingMethod, wire::text::format_duration,
};

/// More than one increment of a coarse encoder, in counts.
const JUMP_MARGIN: f64 = 512.0;
/// How long a drive may go on at its slow speed before it has noticed home, in seconds.
const NOTICING: f64 = 0.02;

/// In counts and seconds.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Search {
    pub speed: f64,
    pub slow_speed: f64,
    pub acceleration: f64,
}

impl Search {
    pub fn ramp(self) -> Ramp {
        Ramp { speed: self.speed, acceleration: self.acceleration, deceleration: self.acceleration }
    }
}

/// In the axis's direction.
#[derive(Debug, Clone, Copy)]
pub(crate) struct HomingRun {
    pub method: HomingMethod,
    /// `None` for a method that does not move.
    pub search: Option<Search>,
    /// What the drive is given.
    pub offset: Option<i64>,
    pub max_travel: Option<i64>,
    pub timeout: Duration,
}

impl HomingRun {
    /// How far from home a drive may be when it says that it is there.
    pub fn overshoot(&self) -> i64 {
        let braking = |it: Search| it.slow_speed * (it.slow_speed / it.acceleration + NOTICING);
        NOTICEABLE + self.search.map_or(0.0, braking) as i64
    }
}

impl Drive {
    /// Refuses a search that the drive cannot be given.
    pub fn check_homing(&self, search: Search) -> Result<()> {
        self.check_rate(HOMING_SPEED, search.speed, self.unit(1)?, 1)?;
        self.check_rate(HOMING_ACCELERATION, search.acceleration, self.unit(2)?, 2)
    }

    pub async fn load_homing(&self, homing: &HomingRun) -> Result<()> {
        let is_reversed = self.frame.get().is_reversed;
        let method = if is_reversed { homing.method.mirrored() } else { homing.method };
        match self.write(HOMING_METHOD, method.0.into()).await {
            // The profile has renumbered this method, and a drive may know either number.
            Err(error) if error.kind == ErrorKind::Abort && method.stands_still() => {
                self.write(HOMING_METHOD, (35 + 37 - method.0).into()).await.map_err(|_| error)?;
            }
            outcome => outcome?,
        }
        if let Some(Search { speed, slow_speed, acceleration }) = homing.search {
            self.write(HOMING_SPEED, self.rate_value(speed, 1)?).await?;
            self.write(HOMING_SLOW_SPEED, self.rate_value(slow_speed, 1)?).await?;
            self.write(HOMING_ACCELERATION, self.rate_value(acceleration, 2)?).await?;
        }
        match homing.offset {
            Some(offset) if offset != 0 || self.has(HOME_OFFSET).await? => {
                self.write(HOME_OFFSET, offset * self.sign()).await
            }
            _ => Ok(()),
        }
    }

    /// Runs the loaded homing on a drive that is enabled in hm and has this position `window`.
    /// Returns where its position landed when it was set anew, if that could be seen.
    pub async fn run_homing(&self, homing: &HomingRun, window: Option<i64>) -> Result<Option<i64>> {
        let is_done = |status: StatusWord| {
            status.has(StatusWord::ACKNOWLEDGED) && status.has(StatusWord::TARGET_REACHED)
        };
        let has_failed = |status: StatusWord| status.has(StatusWord::MODE_ERROR);
        self.flush().await?;
        let speed = homing.search.map_or(0.0, |search| search.speed.max(search.slow_speed));
        let mut overspeed = Overspeed::new(self, speed, window)?;
        let started = self.clock.now();
        let (mut last, mut seen, mut landing) = (self.feedback()?.position, started, None);
        self.command(ControlWord::START)?;
        let stale = STALE_BITS + 5 * self.period()?;
        self.wait_for(stale, |status| !is_done(status) && !has_failed(status)).await?;
        loop {
            let feedback = self.next().await?;
            let (status, now) = (feedback.status, self.clock.now());
            // The position jumps when the drive sets its zero; that is no travel.
            let step = feedback.position - last;
            if step.abs() as f64 <= 4.0 * speed * (now - seen).as_secs_f64() + JUMP_MARGIN {
                self.searched.update(|travel| travel + step);
            } else {
                self.set_origin(0);
                landing = Some(self.feedback()?.position);
            }
            (last, seen) = (self.feedback()?.position, now);
            if has_failed(status) {
                return Err(
                    self.error(ErrorKind::Fault, format!("reports a homing error: {status}"))
                );
            } else if is_done(status) {
                break;
            }
            overspeed.check(self, feedback)?;
            self.check_search(homing, started)?;
        }
        self.wait_for_rest(|_| Ok(())).await?;
        self.command(ControlWord::ENABLE_OPERATION)?;
        self.holds_at.set(None);
        self.hold_position().await?;
        self.set_origin(0);
        Ok(landing)
    }

    /// Ends a search that has gone too far, or has taken too long since it was `started`.
    pub(super) fn check_search(&self, homing: &HomingRun, started: Time) -> Result<()> {
        let (bound, flag) = match homing.max_travel {
            Some(most) if self.searched.get().abs() > most => {
                (self.length(most).to_string(), "--max-travel")
            }
            _ if self.clock.now() > started + homing.timeout => {
                (format_duration(homing.timeout), "--timeout")
            }
            _ => return Ok(()),
        };
        let error = self.error(
            ErrorKind::Timeout,
            format!("found no home by method {} within {bound}", homing.method.0),
        );
        let Some(search) = homing.search.filter(|_| homing.method.toward_stop().is_none()) else {
            return Err(error.hint(format!("check the way, or raise {flag}")));
        };
        let (fast, slow) = (self.speed(search.speed), self.speed(search.slow_speed));
        Err(error
            .detail(format_args!(
                "it searched at {fast} for the switch, and at {slow} for the exact point"
            ))
            .hint(format!("check the switch in `ecatctl axis status`, or raise {flag}")))
    }
}
