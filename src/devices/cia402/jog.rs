//! A jog: turning for as long as that is wanted, and no further than the limits.

use std::time::Duration;

use super::{
    Drive, Limits, Ramp,
    drive::Feedback,
    overspeed::Overspeed,
    positioning::{MotionWatch, NOTICEABLE, SERVO_PLAY},
    state::Mode,
    turning::Turning,
};
use crate::{ErrorKind, Result, link::Time};

/// How long an inverter may be far from the speed that its ramp should have reached.
const INVERTER_LAG: Duration = Duration::from_secs(3);

pub(crate) struct Jog {
    pub mode: Mode,
    pub ramp: Ramp,
    pub limits: Limits,
}

impl Jog {
    /// The modes that can jog, best first.
    pub const MODES: [Mode; 4] =
        [Mode::ProfileVelocity, Mode::CyclicVelocity, Mode::CyclicPosition, Mode::Velocity];

    pub fn new(drive: &Drive, mode: Mode, mut ramp: Ramp, limits: Limits) -> Self {
        // The gentler ramp must then serve for both.
        if drive.family.modes.pv_brakes_with_acceleration && mode == Mode::ProfileVelocity {
            ramp.acceleration = ramp.acceleration.min(ramp.deceleration);
            ramp.deceleration = ramp.acceleration;
        }
        Self { mode, ramp, limits }
    }
}

impl Drive {
    /// Turns a drive that is enabled in `jog.mode` from `start`, at the velocity that `wanted`
    /// gives in each cycle. Once that is `None`, the drive slows down and this ends.
    pub async fn jog(&self, jog: &Jog, start: i64, wanted: impl Fn() -> Option<f64>) -> Result<()> {
        let mut overspeed = Overspeed::new(self, 0.0, self.position_window().await?)?;
        let mut turning = Turning::new(self, jog.mode, jog.ramp, start).await?;
        if !self.maps_position() {
            return self.jog_by_speed(turning, wanted).await;
        }
        let (period, mut watch) = (self.period()?, MotionWatch::new(self)?);
        let deceleration = turning.ramp.deceleration;
        // A stepper's feedback may be its encoder, which lags by the steps lost so far.
        let lag = start - self.feedback()?.position;
        // The limit that it brakes for, and where it began to.
        let mut braking: Option<(i64, i64)> = None;
        loop {
            let feedback = self.next().await?;
            let (position, wish) =
                (feedback.position + lag, wanted().filter(|_| braking.is_none()));
            let heading = turning.ramped(wish.unwrap_or(0.0));
            let gain = if wish == Some(turning.velocity) { 0.0 } else { turning.ramp.acceleration };
            let ahead = jog.limits.ahead(position, heading, [gain, deceleration], period);
            braking = braking.or(ahead.zip(Some(position)));
            let goal = wish.filter(|_| braking.is_none());
            turning.step(goal.unwrap_or(0.0)).await?;
            if jog.mode != Mode::CyclicPosition {
                watch.check(self, feedback, (turning.velocity as i64).signum())?;
                overspeed.allow(goal.map_or(0.0, f64::abs));
                overspeed.check(self, feedback)?;
                let rest = turning.velocity * turning.velocity.abs() / (2.0 * deceleration);
                self.check_braking(jog, braking, position + rest as i64)?;
            }
            if goal.is_none() && turning.velocity == 0.0 {
                break;
            }
        }
        self.wait_for_rest(|feedback| self.check_braking(jog, braking, feedback.position + lag))
            .await?;
        self.check_travel(start, turning.travel.abs() as i64)?;
        match braking {
            Some((limit, from)) => {
                Err(jog.limits.stopped(self, limit, from, self.position().await?))
            }
            None => Ok(()),
        }
    }

    /// Fails, and so orders a quick stop, if a servo that brakes for a limit is going to `end`
    /// beyond it.
    fn check_braking(&self, jog: &Jog, braking: Option<(i64, i64)>, end: i64) -> Result<()> {
        let Some((_, from)) = braking.filter(|_| !self.is_open_loop()) else { return Ok(()) };
        let Some(limit) = jog.limits.passed(from, end).filter(|_| (end - from).abs() > NOTICEABLE)
        else {
            return Ok(());
        };
        let what = format!("brakes too gently to stop before {}", jog.limits.name(self, limit));
        Err(self.error(ErrorKind::Fault, what).hint(format!(
            "check the drive's own limits on its ramps, and `acceleration_unit` {}",
            self.section()
        )))
    }

    /// The jog of an inverter, which shows its speed alone.
    async fn jog_by_speed(
        &self,
        mut turning: Turning<'_>,
        wanted: impl Fn() -> Option<f64>,
    ) -> Result<()> {
        let (mut near_at, mut has_turned, mut fastest): (Time, _, f64) =
            (self.clock.now(), false, 0.0);
        loop {
            let status = self.next().await?.status;
            let goal = wanted();
            turning.step(goal.unwrap_or(0.0)).await?;
            let (shown, due) = (turning.shown_velocity(), turning.velocity);
            has_turned |= shown != 0.0;
            fastest = fastest.max(due.abs());
            if (shown - due).abs() <= fastest / 2.0 {
                near_at = self.clock.now();
            }
            let is_over = goal.is_none() && due == 0.0;
            if self.clock.now() > near_at + INVERTER_LAG || is_over && !has_turned && fastest > 0.0
            {
                let (shown, due) =
                    (self.speed(shown), self.speed(if is_over { fastest } else { due }));
                return Err(self
                    .error(ErrorKind::Fault, format!("turns at {shown}, not at {due}: {status}")));
            } else if is_over {
                return self.wait_for_rest(|_| Ok(())).await;
            }
        }
    }

    /// Notices a servo that has stood through a jog too short for the [`MotionWatch`].
    fn check_travel(&self, start: i64, commanded: i64) -> Result<()> {
        let Feedback { status, position } = self.feedback()?;
        let moved = (position - start).abs();
        let is_short = if moved == 0 { commanded < NOTICEABLE } else { commanded <= SERVO_PLAY };
        if self.is_open_loop() || is_short || moved >= commanded / 10 {
            return Ok(());
        }
        let what = format!(
            "moved only {} of {}: {status}",
            self.scale.get().bare(moved),
            self.length(commanded)
        );
        Err(self
            .error(ErrorKind::Fault, what)
            .hint(format!("check that the axis is free, and `velocity_unit` {}", self.section())))
    }
}
