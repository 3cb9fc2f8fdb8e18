//! How an axis is to be homed, worked out and checked before anything moves.

use std::time::Duration;

use super::{Axis, limits::RateSource};
use crate::{
    ErrorKind, Result,
    devices::cia402::{HomingRun, Search, objects, state::Mode},
    machine::axis::{Homing, HomingMethod, LimitSwitches},
};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(120);
const SPEED: RateSource = RateSource {
    what: "homing speed",
    flag: "--vel",
    key: "homing.speed",
    object: objects::HOMING_SPEED,
};
const ACCELERATION: RateSource = RateSource {
    what: "homing acceleration",
    flag: "--acc",
    key: "homing.acceleration",
    object: objects::HOMING_ACCELERATION,
};
pub(super) const HERE: HomingMethod = HomingMethod(35);

/// Who finds home.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Finder {
    /// The drive, in its homing mode.
    Drive,
    /// The master, by running into a hard stop in this mode and direction.
    HardStop(Mode, f64),
    /// Nobody: the master takes the present position, on a drive without a homing mode.
    Nobody,
    /// The drive's absolute encoder, with the machine file's `zero_offset`.
    Encoder,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct HomingPlan {
    pub finder: Finder,
    pub run: HomingRun,
    /// How far from home zero is to be, if that is given.
    pub offset: Option<i64>,
    /// That offset is the machine file's, and is meant for another method than this one.
    pub has_foreign_offset: bool,
    /// In thousandths.
    pub torque: Option<i64>,
}

impl HomingPlan {
    /// What is not `given` comes from the machine file, else from the drive.
    pub async fn of(axis: &Axis, given: &Homing) -> Result<Self> {
        let file = &axis.config.homing;
        let is_absolute = axis.has_absolute_drive() && given.method.or(file.method).is_none();
        let method = if is_absolute { HERE } else { method_for(given, axis).await? };
        if !method.stands_still() && method.toward_stop().is_none() {
            axis.drive.choose_mode(&[Mode::Homing]).await?;
            check_method(axis, method)?;
        }
        let search =
            if method.stands_still() { None } else { Some(search_for(given, axis).await?) };
        let max_travel = given.max_travel.or(file.max_travel).map(|travel| axis.magnitude(travel));
        let run = HomingRun {
            method,
            search,
            offset: None,
            max_travel: max_travel.transpose()?.map(|travel| travel as i64),
            timeout: given.timeout.or(file.timeout).unwrap_or(DEFAULT_TIMEOUT),
        };
        Self {
            finder: if is_absolute { Finder::Encoder } else { Finder::Drive },
            run,
            offset: given.offset.or(file.offset).map(|offset| axis.counts(offset)).transpose()?,
            has_foreign_offset: method.stands_still()
                && given.offset.is_none()
                && !file.method.is_some_and(HomingMethod::stands_still),
            torque: file.torque.map(|torque| torque.thousandths()),
        }
        .fitted_to(axis)
        .await
    }

    /// That of a `follower` of this plan's axis. It searches as fast, so that the beam stays as it is.
    pub async fn for_follower(
        self,
        leader: &Axis,
        follower: &Axis,
        given: &Homing,
    ) -> Result<Self> {
        let (ratio, file) = (leader.ratio_to(follower), &follower.config.homing);
        let scaled = |counts: i64| (counts as f64 * ratio).round() as i64;
        let search = |it: Search| Search {
            speed: it.speed * ratio,
            slow_speed: it.slow_speed * ratio,
            acceleration: it.acceleration * ratio,
        };
        let method = given.method.or(file.method).unwrap_or(self.run.method);
        if method.stands_still() != self.run.method.stands_still()
            || method.way_out() != self.run.method.way_out()
            || self.finder == Finder::Encoder && !follower.has_absolute_drive()
        {
            let what = format!("would not find its zero in the same way as {}", leader.drive);
            let hint = "give both the same `homing.method`, or both a `zero_offset`";
            return Err(follower.drive.error(ErrorKind::Refused, what).hint(hint));
        }
        let own_offset =
            file.offset.filter(|_| given.offset.is_none()).map(|it| follower.counts(it));
        Self {
            run: HomingRun {
                method,
                search: self.run.search.map(search),
                max_travel: self.run.max_travel.map(scaled),
                ..self.run
            },
            offset: own_offset.transpose()?.or(self.offset.map(scaled)),
            torque: file.torque.map(|torque| torque.thousandths()).or(self.torque),
            ..self
        }
        .fitted_to(follower)
        .await
    }

    /// Settles who finds home on `axis` and who applies the offset, or refuses.
    async fn fitted_to(mut self, axis: &Axis) -> Result<Self> {
        let (drive, HomingRun { method, search, .. }) = (&axis.drive, self.run);
        let by_master = axis.config.homing.offset_by_master;
        self.run.offset = None;
        if let Some(search) = search {
            axis.check_speed(search.speed)?;
        }
        if self.finder == Finder::Encoder {
            return Ok(self);
        } else if let Some((search, direction)) = search.zip(method.toward_stop()) {
            let mode = drive.mode_to_find_stop(search, self.torque).await?;
            return Ok(Self { finder: Finder::HardStop(mode, direction), ..self });
        }
        match drive.choose_mode(&[Mode::Homing]).await {
            Err(error)
                if error.kind == ErrorKind::Refused
                    && search.is_none()
                    && drive.maps_position() =>
            {
                return Ok(Self { finder: Finder::Nobody, ..self });
            }
            outcome => outcome?,
        };
        check_method(axis, method)?;
        search.map(|search| drive.check_homing(search)).transpose()?;
        let is_ignored = search.is_none() && drive.family.homing.here_ignores_offset;
        if is_ignored
            && !by_master
            && !self.has_foreign_offset
            && self.offset.is_some_and(|it| it != 0)
        {
            let what = format!(
                "takes no offset with method {}, which always makes its position 0",
                method.0
            );
            return Err(drive.error(ErrorKind::Refused, what).hint(offset_hint(axis)));
        }
        self.run.offset = if by_master { Some(0) } else { self.offset };
        Ok(Self { finder: Finder::Drive, ..self })
    }
}

pub(super) fn offset_hint(axis: &Axis) -> String {
    format!("put homing.offset_by_master = true {}", axis.section())
}

async fn method_for(given: &Homing, axis: &Axis) -> Result<HomingMethod> {
    if let Some(method) = given.method.or(axis.config.homing.method) {
        return Ok(method);
    }
    let own =
        HomingMethod(axis.drive.read_optional(objects::HOMING_METHOD).await?.unwrap_or(0) as i8);
    match own.0 {
        0 => Err(method_error(axis, "has no homing method".into())),
        // The drive's own is meant in the drive's direction.
        _ if axis.config.reversed => Ok(own.mirrored()),
        _ => Ok(own),
    }
}

fn method_error(axis: &Axis, what: String) -> crate::Error {
    let known = axis.drive.family.homing.methods.as_deref();
    (axis.drive.error(ErrorKind::Refused, what))
        .detail(format!(
            "the methods are {}",
            known.map_or_else(HomingMethod::choices, HomingMethod::list)
        ))
        .hint(format!("give --method, or set `homing.method` {}", axis.section()))
}

/// Refuses a method that the drive lacks, and a search for a limit switch that is not there, which
/// would end at the hard stop.
fn check_method(axis: &Axis, method: HomingMethod) -> Result<()> {
    let sent = if axis.config.reversed { method.mirrored() } else { method };
    let is_it =
        |&known: &i8| known == sent.0 || sent.stands_still() && HomingMethod(known).stands_still();
    if axis.drive.family.homing.methods.as_ref().is_some_and(|known| !known.iter().any(is_it)) {
        return Err(method_error(axis, format!("does not have homing method {method}")));
    }
    let side = match (method.0, axis.config.limit_switches) {
        (1 | 17, Some(LimitSwitches::None | LimitSwitches::Positive)) => "negative",
        (2 | 18, Some(LimitSwitches::None | LimitSwitches::Negative)) => "positive",
        _ => return Ok(()),
    };
    let what = format!("has no {side} limit switch, which homing method {method} looks for");
    let hint = format!("choose another method, or correct `limit_switches` {}", axis.section());
    Err(axis.drive.error(ErrorKind::Refused, what).hint(hint))
}

async fn search_for(given: &Homing, axis: &Axis) -> Result<Search> {
    let file = &axis.config.homing;
    let speed = axis.rate(given.speed.or(file.speed), &SPEED).await?;
    let slow_speed = match given.slow_speed.or(file.slow_speed) {
        Some(slow) => axis.magnitude(slow)?,
        None => match axis.drive.own_rate(objects::HOMING_SLOW_SPEED, 1).await.ok().flatten() {
            Some(own) if own <= speed => own,
            _ => (speed / 10.0).ceil(),
        },
    };
    let acceleration = given.acceleration.or(file.acceleration).or(axis.config.acceleration);
    Ok(Search { speed, slow_speed, acceleration: axis.rate(acceleration, &ACCELERATION).await? })
}
