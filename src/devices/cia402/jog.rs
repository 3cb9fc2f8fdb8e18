//! Turning at a velocity, in whichever mode the drive has for it.

use std::{ops::RangeInclusive, time::Duration};

use super::{
    Drive, Ramp,
    drive::Feedback,
    objects::TARGET_VELOCITY,
    overspeed::Overspeed,
    positioning::{MotionWatch, NOTICEABLE, SERVO_PLAY},
    power::Rest,
    state::Mode,
    streaming::Follower,
};
use crate::{ErrorKind, Result};

/// How long a drive may lag behind the master's idea of its ramp.
const STOP_LIMIT: Duration = Duration::from_secs(5);
/// The cycles between a decision to brake and the drive's reaction, with a margin.
const REACTION_CYCLES: f64 = 8.0;

pub(crate) struct Jog {
    pub mode: Mode,
    pub ramp: Ramp,
    /// Where the axis must stay. At an end of the 32 bits there is no limit: the position wraps.
    limits: RangeInclusive<i32>,
}

impl Jog {
    /// The modes that can jog, best first.
    pub const MODES: [Mode; 3] =
        [Mode::ProfileVelocity, Mode::CyclicVelocity, Mode::CyclicPosition];

    pub fn new(drive: &Drive, mode: Mode, mut ramp: Ramp, limits: RangeInclusive<i32>) -> Self {
        // The gentler ramp must then serve for both.
        if drive.family.modes.pv_brakes_with_acceleration && mode == Mode::ProfileVelocity {
            ramp.acceleration = ramp.acceleration.min(ramp.deceleration);
            ramp.deceleration = ramp.acceleration;
        }
        Self { mode, ramp, limits }
    }

    /// `velocity` one cycle later, on its way to `goal`.
    fn ramped(&self, velocity: f64, goal: f64, period: f64) -> f64 {
        let is_slowing = (goal - velocity) * velocity < 0.0;
        let rate = if is_slowing { self.ramp.deceleration } else { self.ramp.acceleration };
        let most = f64::from(rate) * period;
        if (goal - velocity).abs() <= most {
            goal
        } else {
            velocity + most.copysign(goal - velocity)
        }
    }

    /// The limit before which the axis must start braking now.
    fn limit_ahead(&self, position: i32, velocity: f64, period: f64) -> Option<i32> {
        let limit = if velocity > 0.0 { *self.limits.end() } else { *self.limits.start() };
        if velocity == 0.0 || [i32::MIN, i32::MAX].contains(&limit) {
            return None;
        }
        let room = (f64::from(limit) - f64::from(position)) * velocity.signum();
        let delay = REACTION_CYCLES * period;
        let speed = velocity.abs() + f64::from(self.ramp.acceleration) * delay;
        let braking = speed * speed / (2.0 * f64::from(self.ramp.deceleration));
        (room <= braking + speed * delay).then_some(limit)
    }
}

impl Drive {
    pub async fn load_jog(&self, jog: &Jog) -> Result<()> {
        if jog.mode == Mode::ProfileVelocity { self.set_ramp(jog.ramp).await } else { Ok(()) }
    }

    /// Turns a drive that is enabled in `jog.mode` from `start`, at the velocity that `wanted`
    /// gives in each cycle. Once that is `None`, the drive slows down and this ends.
    pub async fn jog(&self, jog: &Jog, start: i32, wanted: impl Fn() -> Option<i32>) -> Result<()> {
        let period = self.period()?.as_secs_f64();
        self.holds_at.set(None);
        let mut overspeed = Overspeed::new(self, 0, self.position_window().await?)?;
        let mut watch = MotionWatch::new(self)?;
        let mut follower = Follower::new(self, start)?;
        // A stepper's feedback may be its encoder, which lags by the steps lost so far.
        let lag = start.wrapping_sub(self.feedback()?.position);
        let (mut velocity, mut travel, mut sent, mut limit) = (0.0, 0.0, 0, None);
        loop {
            let feedback = self.next().await?;
            let wish = wanted().filter(|_| limit.is_none());
            let heading = jog.ramped(velocity, wish.unwrap_or(0).into(), period);
            limit = limit.or(jog.limit_ahead(feedback.position.wrapping_add(lag), heading, period));
            let goal = wish.filter(|_| limit.is_none());
            velocity = jog.ramped(velocity, goal.unwrap_or(0).into(), period);
            travel += velocity * period;
            if jog.mode == Mode::CyclicPosition {
                follower.send(start.wrapping_add(travel.round() as i64 as i32))?;
            } else {
                watch.check(self, feedback, (velocity as i32).signum())?;
                overspeed.allow(goal.map_or(0, i32::unsigned_abs));
                overspeed.check(self, feedback)?;
                let is_profile = jog.mode == Mode::ProfileVelocity;
                let set_point =
                    if is_profile { goal.unwrap_or(0) } else { velocity.round() as i32 };
                if std::mem::replace(&mut sent, set_point) != set_point {
                    self.write(TARGET_VELOCITY, set_point.into()).await?;
                }
            }
            if goal.is_none() && velocity == 0.0 {
                break;
            }
        }
        self.wait_for_rest().await?;
        self.check_travel(start, travel)?;
        match limit {
            Some(limit) => {
                Err(self
                    .error(ErrorKind::Refused, format!("stopped before its soft limit at {limit}")))
            }
            None => Ok(()),
        }
    }

    /// Notices a servo that has stood through a jog too short for the [`MotionWatch`].
    fn check_travel(&self, start: i32, commanded: f64) -> Result<()> {
        let Feedback { status, position } = self.feedback()?;
        // Past half of the 32 bits, the position does not tell how far it has come.
        let Ok(commanded) = i32::try_from(commanded as i64).map(i32::unsigned_abs) else {
            return Ok(());
        };
        let moved = position.wrapping_sub(start).unsigned_abs();
        let is_short = if moved == 0 { commanded < NOTICEABLE } else { commanded <= SERVO_PLAY };
        if self.is_open_loop() || is_short || moved >= commanded / 10 {
            return Ok(());
        }
        let what = format!("moved only {moved} of {commanded} counts: {status}");
        Err(self
            .error(ErrorKind::Fault, what)
            .hint("check that the axis is free, and that the drive's unit of velocity is counts/s"))
    }

    /// Waits for an enabled drive to finish slowing down.
    pub(super) async fn wait_for_rest(&self) -> Result<()> {
        let deadline = self.clock.now() + STOP_LIMIT;
        let mut rest = Rest::default();
        loop {
            let feedback = self.next().await?;
            if rest.is_reached(self, feedback.status, feedback.position) {
                return Ok(());
            } else if self.clock.now() > deadline {
                let what = format!("did not come to rest: {}", feedback.status);
                return Err(self.error(ErrorKind::Timeout, what));
            }
        }
    }
}
