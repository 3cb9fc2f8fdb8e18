//! How fast and how far an axis may go.

use super::{Axis, Dynamics};
use crate::{
    ErrorKind, Result,
    devices::cia402::{
        Limits, Ramp,
        objects::{self, Object},
    },
    machine::units::{Distance, Quantity},
};

/// Where a rate may come from, and what to say if it comes from nowhere.
pub(super) struct RateSource {
    pub what: &'static str,
    pub flag: &'static str,
    pub key: &'static str,
    pub object: Object,
}

const SPEED: RateSource =
    RateSource { what: "speed", flag: "--vel", key: "speed", object: objects::PROFILE_VELOCITY };
const ACCELERATION: RateSource = RateSource {
    what: "acceleration",
    flag: "--acc",
    key: "acceleration",
    object: objects::ACCELERATION,
};

impl Axis {
    /// A rate that is `given` by flag or file, else the drive's own if that is not zero.
    pub(super) async fn rate<const ORDER: usize>(
        &self,
        given: Option<Quantity<ORDER>>,
        source: &RateSource,
    ) -> Result<f64> {
        if let Some(given) = given {
            return self.magnitude(given);
        }
        self.drive.own_rate(source.object, ORDER).await?.ok_or_else(|| {
            let RateSource { what, flag, key, object } = source;
            let object = object.on(self.drive.channel);
            let what = format!("has no {what}: none is given, and the drive's own ({object}) is 0");
            (self.drive.error(ErrorKind::Refused, what))
                .hint(format!("give {flag}, or set `{key}` {}", self.section()))
        })
    }

    /// Refuses a speed above its `max_speed`, or that of a follower.
    pub(super) fn check_speed(&self, speed: f64) -> Result<()> {
        for axis in self.and_followers() {
            let speed = speed.abs() * self.ratio_to(axis);
            if let Some(most) = axis.config.max_speed
                && speed > axis.exact(most)?.round()
            {
                let what =
                    format!("cannot go at {}: its `max_speed` is {most}", axis.drive.speed(speed));
                return Err(axis.drive.error(ErrorKind::Refused, what).hint("give a lower speed"));
            }
        }
        Ok(())
    }

    /// The limits for a motion.
    pub async fn ramp(&self, dynamics: &Dynamics) -> Result<Ramp> {
        let given = dynamics.acceleration.or(self.config.acceleration);
        let speed = self.rate(dynamics.speed.or(self.config.speed), &SPEED).await;
        let (speed, acceleration) = match (speed, self.rate(given, &ACCELERATION).await) {
            (Err(speed), Err(acceleration))
                if [speed.kind, acceleration.kind] == [ErrorKind::Refused; 2]
                    && self.drive.unit(1).is_ok() =>
            {
                let keys = "`speed` and `acceleration`";
                return Err(speed
                    .detail("it has no acceleration either")
                    .hint(format!("give --vel and --acc, or set {keys} {}", self.section())));
            }
            (speed, acceleration) => (speed?, acceleration?),
        };
        self.check_speed(speed)?;
        let deceleration = match dynamics.deceleration.or(self.config.deceleration) {
            Some(deceleration) => self.magnitude(deceleration)?,
            None if given.is_some() => acceleration,
            None => self.drive.own_rate(objects::DECELERATION, 2).await?.unwrap_or(acceleration),
        };
        Ok(Ramp { speed, acceleration, deceleration })
    }

    /// The machine file's soft limits.
    pub(super) fn limits_in_file(&self) -> Result<[Option<i64>; 2]> {
        let counts = |limit: Option<Distance>| limit.map(|limit| self.counts(limit)).transpose();
        Ok([counts(self.config.min_position)?, counts(self.config.max_position)?])
    }

    /// The soft limits: the machine file's, else the drive's own. Those of its followers count too.
    pub async fn limits(&self) -> Result<Limits> {
        let (in_file, own) = (self.limits_in_file()?, self.own_limits().await?);
        let [mut min, mut max] = [0, 1].map(|at| in_file[at].or(own[at]));
        for follower in self.followers() {
            let mine = |limit: i64| (limit as f64 / self.ratio_to(follower)) as i64;
            let [low, high] = follower.limits_in_file()?.map(|limit| limit.map(mine));
            (min, max) = (min.max(low), max.into_iter().chain(high).min());
        }
        Ok(Limits { min, max, are_allowance: false })
    }

    /// The greatest speed and the limits for a motion that needs no zero. An axis that lacks its
    /// zero has those of its homing in place of the soft limits.
    pub async fn confines(&self) -> Result<(f64, Limits)> {
        let Err(refusal) = self.require_zero() else {
            return Ok((f64::INFINITY, self.limits().await?));
        };
        for axis in self.and_followers() {
            axis.allow_for_slip().await?;
        }
        let (drive, homing) = (&self.drive, &self.config.homing);
        let speed = match homing.speed {
            Some(speed) => Some(self.magnitude(speed)?),
            None => drive.own_rate(objects::HOMING_SPEED, 1).await.ok().flatten(),
        };
        let travel = match (homing.max_travel, self.limits_in_file()?) {
            (Some(travel), _) => Some(self.magnitude(travel)?.round() as i64),
            (None, [min, max]) => max.zip(min).map(|(max, min)| max - min),
        };
        let bounds = [
            speed.map(|speed| format!(", no faster than {}", drive.speed(speed))),
            travel.map(|travel| format!(", no further than {}", drive.length(travel))),
        ];
        let bounds = String::from_iter(bounds.into_iter().flatten());
        drive
            .device
            .ring_warnings
            .push(format!("{}; it moves without soft limits{bounds}", refusal.summary()));
        let start = drive.start_position().await?;
        let [min, max] = [-1, 1].map(|sign| travel.map(|travel| start + sign * travel));
        Ok((speed.unwrap_or(f64::INFINITY), Limits { min, max, are_allowance: true }))
    }

    /// Refuses a `target` for an axis at `start`, unless it is within `limits` or on the way back.
    pub fn check_target(&self, start: i64, target: i64, limits: Limits) -> Result<()> {
        let Some(limit) = limits.passed(start, target) else { return Ok(()) };
        let (drive, section) = (&self.drive, self.section());
        let (why, hint) = if limits.are_allowance {
            let why = format!(
                "without its zero it may go {} at most",
                drive.length((limit - start).abs())
            );
            (why, format!("home it with `ecatctl axis home {}`", self.name()))
        } else {
            let key = if target < limit { "min_position" } else { "max_position" };
            let object = objects::MIN_POSITION.on(drive.channel).index;
            let hint = format!("the limit is `{key}` {section}, or else object 0x{object:04X}");
            (format!("its soft limit is at {}", drive.at(limit)), hint)
        };
        Err(drive
            .error(ErrorKind::Refused, format!("cannot go to {}: {why}", drive.at(target)))
            .hint(hint))
    }
}
