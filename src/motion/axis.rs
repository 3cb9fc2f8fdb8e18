//! One axis: a drive together with what the machine file says about it.

use std::{
    cell::{Cell, RefCell},
    ops::RangeInclusive,
    rc::Rc,
    sync::Arc,
};

use super::{AxisGroup, Dynamics, jog::JogOrder};
use crate::{
    Error, ErrorKind, Result,
    devices::{
        cia402::{
            Drive, Ramp,
            objects::{self, Object},
        },
        family::Families,
    },
    machine::{
        Machine,
        axis::AxisConfig,
        units::{Distance, Quantity, Scale},
    },
};

/// A stepper that slips does so by four full steps; under load it lags by less than two.
const SLIP_IN_FULL_STEPS: i64 = 2;

pub(crate) struct Axis {
    pub drive: Rc<Drive>,
    pub config: AxisConfig,
    pub(super) families: Arc<Families>,
    pub(super) scale: Cell<Scale>,
    /// Whether the drive has the machine file's settings for measuring, and those for moving.
    pub(super) measures: Cell<bool>,
    pub(super) is_set_up: Cell<bool>,
    /// The run current that `--current` has replaced.
    pub(super) usual_current: Cell<Option<i64>>,
    /// The running group, or an ended one whose failure nobody has been told of.
    pub(super) group: RefCell<Option<Rc<AxisGroup>>>,
    pub(super) jog: Cell<Option<JogOrder>>,
}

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
    pub(super) fn new(mut drive: Drive, machine: &Machine, families: Arc<Families>) -> Self {
        let config = machine.axes.get(&drive.number).cloned().unwrap_or_default();
        drive.name = config.name.clone();
        drive.disables_to_change_mode = config.disable_to_change_mode;
        if let Some(brake) = &config.brake {
            drive.brake_delay = brake.apply_delay.unwrap_or_default();
            drive.release_delay =
                [brake.enable_delay, brake.release_delay].into_iter().flatten().sum();
        }
        let scale = Scale {
            counts_per_rev: config.counts_per_rev.map(|counts| counts.get().into()),
            travel_per_rev: config.travel_per_rev,
        };
        Self {
            drive: Rc::new(drive),
            config,
            families,
            scale: Cell::new(scale),
            measures: Cell::new(false),
            is_set_up: Cell::new(false),
            usual_current: Cell::new(None),
            group: RefCell::default(),
            jog: Cell::default(),
        }
    }

    /// The cycle has ended or failed. The drive may come back without its settings.
    pub(super) fn lose_cycle(&self) {
        self.drive.detach();
        self.measures.set(false);
        self.is_set_up.set(false);
    }

    /// Its name, or else its number.
    pub fn name(&self) -> String {
        self.drive.name.clone().unwrap_or_else(|| self.drive.number.to_string())
    }

    /// Where this axis's keys go, for hints.
    pub fn section(&self) -> String {
        format!("under [axis.{}] in the machine file", self.drive.number)
    }

    /// `position` in the machine file's unit, with that unit's name.
    pub fn in_units(&self, position: i32) -> Option<(f64, String)> {
        self.scale.get().in_units(position.into()).map(|(value, unit)| (value, unit.into()))
    }

    /// `quantity` in counts, unrounded.
    pub(super) fn exact<const ORDER: usize>(&self, quantity: Quantity<ORDER>) -> Result<f64> {
        self.scale.get().counts(quantity).map_err(|line| {
            Error::usage(format!("{} has no scale for {quantity}", self.drive))
                .hint(format!("give counts, or put a line like {line} {}", self.section()))
        })
    }

    /// `quantity` in whole counts.
    pub fn counts<const ORDER: usize>(&self, quantity: Quantity<ORDER>) -> Result<i32> {
        i32::try_from(self.exact(quantity)?.round() as i64).map_err(|_| {
            Error::usage(format!("{quantity} does not fit the 32-bit counts of {}", self.drive))
        })
    }

    /// A speed, an acceleration or a span, which must come to one count or more.
    pub(super) fn magnitude<const ORDER: usize>(&self, quantity: Quantity<ORDER>) -> Result<u32> {
        u32::try_from(self.counts(quantity)?).ok().filter(|&counts| counts > 0).ok_or_else(|| {
            let drive = &self.drive;
            Error::usage(format!("{drive} cannot use {quantity}: it must be one count or more"))
        })
    }

    /// A rate that is `given` by flag or file, else the drive's own if that is not zero.
    pub(super) async fn rate<const ORDER: usize>(
        &self,
        given: Option<Quantity<ORDER>>,
        source: &RateSource,
    ) -> Result<u32> {
        if let Some(given) = given {
            return self.magnitude(given);
        }
        self.own_rate(source.object).await?.ok_or_else(|| {
            let RateSource { what, flag, key, object } = source;
            let object = object.on(self.drive.channel);
            let what = format!("has no {what}: none is given, and the drive's own ({object}) is 0");
            (self.drive.error(ErrorKind::Refused, what))
                .hint(format!("give {flag}, or set `{key}` {}", self.section()))
        })
    }

    pub(super) async fn own_rate(&self, object: Object) -> Result<Option<u32>> {
        Ok(self.drive.read_optional(object).await?.map(|own| own as u32).filter(|&own| own > 0))
    }

    /// The limits for a motion.
    pub async fn ramp(&self, dynamics: &Dynamics) -> Result<Ramp> {
        let given = dynamics.acceleration.or(self.config.acceleration);
        let speed = self.rate(dynamics.speed.or(self.config.speed), &SPEED).await;
        let (speed, acceleration) = match (speed, self.rate(given, &ACCELERATION).await) {
            (Err(speed), Err(acceleration))
                if [speed.kind, acceleration.kind] == [ErrorKind::Refused; 2] =>
            {
                let keys = "`speed` and `acceleration`";
                return Err(speed
                    .detail("it has no acceleration either")
                    .hint(format!("give --vel and --acc, or set {keys} {}", self.section())));
            }
            (speed, acceleration) => (speed?, acceleration?),
        };
        let deceleration = match dynamics.deceleration.or(self.config.deceleration) {
            Some(deceleration) => self.magnitude(deceleration)?,
            None if given.is_some() => acceleration,
            None => self.own_rate(objects::DECELERATION).await?.unwrap_or(acceleration),
        };
        Ok(Ramp { speed, acceleration, deceleration })
    }

    /// The soft limits: the machine file's, else the drive's own.
    pub async fn limits(&self) -> Result<RangeInclusive<i32>> {
        let (min, max) = (self.config.min_position, self.config.max_position);
        let mut own = [i32::MIN, i32::MAX];
        if (min.is_none() || max.is_none())
            && let Some(low) = self.drive.read_optional(objects::MIN_POSITION).await?
            && let Some(high) = self.drive.read_optional(objects::MAX_POSITION).await?
            // Drives switch their limits off by making them equal, or as wide as they can be.
            && low < high
            && [low, high] != own.map(i64::from)
        {
            let offset = self.drive.read_optional(objects::HOME_OFFSET).await?.unwrap_or(0);
            own = [low, high].map(|limit| match limit as i32 {
                off @ (i32::MIN | i32::MAX) => off,
                limit => limit.saturating_sub(offset as i32),
            });
        }
        let limit = |given: Option<Distance>, own| given.map_or(Ok(own), |at| self.counts(at));
        Ok(limit(min, own[0])?..=limit(max, own[1])?)
    }

    /// Whether a stepper at rest whose encoder is `difference` from its steps has slipped.
    pub async fn has_slipped(&self, difference: i32) -> Result<bool> {
        // A full step is at least one microstep, so small differences need no question.
        if i64::from(difference).abs() <= SLIP_IN_FULL_STEPS {
            return Ok(false);
        }
        let Some((microsteps, full_steps)) = self.drive.step_sizes().await? else {
            return Ok(false);
        };
        let increment =
            microsteps * full_steps / self.drive.read(objects::ENCODER_INCREMENTS).await?.max(1);
        Ok(i64::from(difference).abs() > SLIP_IN_FULL_STEPS * microsteps + increment)
    }

    /// `position` as a target for an axis at `start`, if it is within `limits` or on the way back.
    pub fn allowed(&self, start: i32, position: i64, limits: &RangeInclusive<i32>) -> Result<i32> {
        let refusal = |why: String| {
            self.drive.error(ErrorKind::Refused, format!("cannot go to {position}: {why}"))
        };
        let target =
            i32::try_from(position).ok().filter(|target| target.checked_sub(start).is_some());
        let Some(target) = target else {
            return Err(refusal(format!("from {start} that is beyond the drive's 32 bits")));
        };
        let (key, limit) = match target {
            _ if target < start.min(*limits.start()) => ("min_position", limits.start()),
            _ if target > start.max(*limits.end()) => ("max_position", limits.end()),
            _ => return Ok(target),
        };
        let object = objects::MIN_POSITION.on(self.drive.channel).index;
        Err(refusal(format!("its soft limit is at {limit}")).hint(format!(
            "the limit is `{key}` {}, or else object 0x{object:04X}",
            self.section()
        )))
    }
}
