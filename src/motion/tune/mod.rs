//! Tuning: trials within a confirmed travel, and what they say of an axis.
//!
//! Whatever a trial sets in the drive is a loan, which the axis's group puts back.

mod current;
mod findings;
mod response;
mod search;
mod servo;
mod stall;
mod step;
mod strokes;

use std::{
    cell::{Cell, RefCell},
    fmt,
    rc::Rc,
    time::Duration,
};

use futures::future::join;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use self::findings::Findings;
pub use self::findings::{Advice, Finding};
use super::{Axis, AxisGroup, Dynamics, Ending};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::cia402::{Ramp, objects},
    machine::units::{Acceleration, Distance, Speed, Torque},
    master::Master,
};

/// The share of the travel that trials keep free at each end, for an axis that overruns.
const RUN_OUT: f64 = 0.05;

/// What tuning is to find.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum TuneMethod {
    /// A stepper's least current, greatest speed and acceleration, and resonances.
    Current,
    /// StallGuard's threshold and range of speeds.
    Stall,
    /// A servo's rise time, overshoot, settling time and following error.
    Step,
    /// A servo's frequency response.
    Response,
}

impl fmt::Display for TuneMethod {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["current", "stall", "step", "response"][*self as usize])
    }
}

/// What the trials keep to, beside the axis's own limits.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct TuneLimits {
    /// A stepper's highest speed; by default its `max_speed`, else 50 turns a second, or 10 for `stall`.
    pub max_speed: Option<Speed>,
    /// A stepper's highest acceleration; by default that which reaches its speed in 5 ms.
    pub max_acceleration: Option<Acceleration>,
    /// The height of a step, by default a degree of the motor; or the greatest amplitude of a chirp,
    /// by default a hundredth of a turn.
    pub amplitude: Option<Distance>,
    /// The torque limit in a chirp; by default 50%.
    pub max_torque: Option<Torque>,
    /// Where a chirp starts; by default at 1 Hz.
    pub from_hz: Option<f64>,
    /// Where it ends; by default at a quarter of the cycle's rate, and at 500 Hz at most.
    pub to_hz: Option<f64>,
    /// How long it takes; by default 10 s.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
}

#[derive(Clone, Copy)]
pub(crate) struct Tuning {
    pub method: TuneMethod,
    /// From where the axis stands. Its sign is the direction.
    pub travel: Option<Distance>,
    /// How the axis works.
    pub dynamics: Dynamics,
    pub limits: TuneLimits,
}

/// Where and how fast tuning would move an axis, in counts.
#[derive(Clone, Copy)]
pub(crate) struct Course {
    pub start: i64,
    pub travel: i64,
    pub max_speed: f64,
    /// That with which the axis works.
    ramp: Ramp,
}

/// What the ring thread hands over.
pub(crate) enum Outcome {
    Found(Findings),
    Swept(response::Sweep),
}

impl Outcome {
    /// This may take a while, and so is not for the ring thread.
    pub fn findings(self) -> Findings {
        match self {
            Self::Found(findings) => findings,
            Self::Swept(sweep) => sweep.findings(),
        }
    }
}

impl Tuning {
    fn is_for_steppers(&self) -> bool {
        matches!(self.method, TuneMethod::Current | TuneMethod::Stall)
    }

    async fn check(&self, axis: &Axis) -> Result<()> {
        let (drive, family) = (&axis.drive, &axis.drive.family);
        let has_stall_guard = family.key(stall::THRESHOLD).and(family.diagnosis.load).is_some();
        let in_family = "a family file can name its objects; see docs/families.md";
        let (why, hint) = match self.method {
            _ if axis.config.vertical => (
                "it is vertical, and a stall would drop its load",
                "tune it lying flat or without its load, and with a machine file that says so"
                    .into(),
            ),
            _ if axis.is_coupled() => (
                "it is part of a gantry, whose beam would skew",
                "tune the motor apart from the beam, with a machine file that says so".into(),
            ),
            _ if self.is_for_steppers() && !drive.is_open_loop() => (
                "it is not known to be a stepper",
                format!("a servo takes `step` and `response`; for a stepper, {in_family}"),
            ),
            _ if !self.is_for_steppers() && drive.is_open_loop() => {
                ("a stepper has no position loop", "it takes `current` and `stall`".into())
            }
            TuneMethod::Current if family.run_current().is_none() => {
                ("its family has no key `current`", in_family.into())
            }
            TuneMethod::Current if !drive.ask_for_encoder().await? => (
                "without an encoder, lost steps do not show",
                format!("set `encoder_resolution` {}", axis.section()),
            ),
            TuneMethod::Stall if !has_stall_guard => (
                "its family has no load value, or no key `stall_guard.threshold`",
                in_family.into(),
            ),
            _ => return axis.require_zero(),
        };
        let what = format!("takes no `tune {}`: {why}", self.method);
        Err(drive.error(ErrorKind::Refused, what).hint(hint))
    }

    /// Refuses what can be refused before anything moves.
    pub async fn course(&self, axis: &Axis) -> Result<Course> {
        axis.set_up_measuring().await?;
        self.check(axis).await?;
        let (start, limits) = (axis.drive.start_position().await?, axis.limits().await?);
        let travel = match self.travel {
            Some(travel) => axis.counts(travel)?,
            None => {
                let turns = if self.is_for_steppers() { 10.0 } else { 1.0 };
                let turn = axis.motor_turn().map_err(|error| error.hint("give --travel"))?;
                let usual = (turns * turn) as i64;
                let up = limits.max.map_or(usual, |max| (max - start).min(usual));
                let down = limits.min.map_or(usual, |min| (start - min).min(usual));
                if up >= down { up } else { -down }
            }
        };
        axis.check_target(start, start + travel, limits)?;
        let (ramp, drive) = (axis.ramp(&self.dynamics).await?, &axis.drive);
        let (least, max_speed) = match self.is_for_steppers() {
            true => ((axis.motor_turn()? / 2.0) as i64, self.max_speed(axis)?),
            false => (4 * servo::amplitude(self, axis)? as i64, ramp.speed),
        };
        if travel.abs() < least {
            let (least, travel) = (drive.length(least), drive.length(travel.abs()));
            let what = format!("needs a travel of {least} to be tuned, and has {travel}");
            return Err(drive.error(ErrorKind::Usage, what).hint("give a longer --travel"));
        } else if self.method == TuneMethod::Response {
            response::check(&self.limits)?;
            response::torque_limits(drive).await?;
        }
        Ok(Course { start, travel, max_speed, ramp })
    }

    fn max_speed(&self, axis: &Axis) -> Result<f64> {
        let turns = if self.method == TuneMethod::Stall { 10.0 } else { 50.0 };
        let speed = match self.limits.max_speed.or(axis.config.max_speed) {
            Some(speed) => axis.magnitude(speed)?,
            None => turns * axis.motor_turn()?,
        };
        axis.check_speed(speed).map(|()| speed)
    }

    /// The axis ends disabled.
    pub async fn run(self, master: &Master, call: &RingCall, axis: &Rc<Axis>) -> Result<Outcome> {
        // Before the group, whose word for a follower would be another.
        self.course(axis).await?;
        let outcome = Rc::new(RefCell::new(None));
        let (result, own) = (outcome.clone(), call.clone());
        let work = async move |group: &AxisGroup, axes: &[Rc<Axis>]| {
            let axis = &axes[0];
            let course = self.course(axis).await?;
            let origin = Cell::new(course.start);
            let stage = Stage { tuning: self, group, axis, call: own, course, origin };
            let found = group.each(axes, async |_, _| stage.perform().await).await?;
            result.replace(found.into_iter().next());
            Ok(())
        };
        let axes = std::slice::from_ref(axis);
        let ended = AxisGroup::run(master, call, axes, None, Ending::Awaited, work).await;
        // The stop itself may have cost steps.
        let noticed = axis.confirm_zero().await;
        ended.and(noticed)?;
        outcome.take().ok_or_else(Error::interrupted)
    }
}

/// An axis while it is tuned.
struct Stage<'a> {
    tuning: Tuning,
    group: &'a AxisGroup,
    axis: &'a Rc<Axis>,
    call: RingCall,
    course: Course,
    /// Where the travel starts, by object 0x6064.
    origin: Cell<i64>,
}

impl Stage<'_> {
    async fn perform(&self) -> Result<Outcome> {
        let drive = &self.axis.drive;
        // Every move leaves these as it has needed them.
        for object in [
            objects::PROFILE_VELOCITY,
            objects::ACCELERATION,
            objects::DECELERATION,
            objects::QUICK_STOP_DECELERATION,
            objects::QUICK_STOP_OPTION,
        ] {
            drive.remember(object).await?;
        }
        if let Some(current) = self.tuning.dynamics.current {
            let key = drive.family.run_current().ok_or_else(|| {
                drive.error(ErrorKind::Usage, "takes no --current, which is for steppers")
            })?;
            drive.borrow(key.object(), key.of_current(current)).await?;
        }
        let outcome = match self.tuning.method {
            TuneMethod::Current => Outcome::Found(current::tune(self).await?),
            TuneMethod::Stall => Outcome::Found(stall::tune(self).await?),
            TuneMethod::Step => Outcome::Found(step::tune(self).await?),
            TuneMethod::Response => Outcome::Swept(response::sweep(self).await?),
        };
        drive.disable().await.map(|()| outcome)
    }

    fn axes(&self) -> &[Rc<Axis>] {
        std::slice::from_ref(self.axis)
    }

    fn findings(&self) -> Findings {
        Findings::new(self.axis.drive.scale.get())
    }

    /// The place at this `share` of the travel.
    fn place(&self, share: f64) -> i64 {
        self.origin.get() + (self.course.travel as f64 * share).round() as i64
    }

    fn tell(&self, note: impl fmt::Display) {
        self.call.progress("tuning", 0, 0, note);
    }

    /// Stops an axis that has left its travel by a hundredth; a stepper may lag by two full steps.
    fn keep_within(&self, position: i64) {
        let [low, high] = [self.place(-0.01), self.place(1.01)];
        let turn = self.axis.motor_turn().ok().filter(|_| self.axis.drive.is_open_loop());
        let play = turn.map_or(self.axis.play(), |turn| (turn / 100.0) as i64);
        if !(low.min(high) - play..=low.max(high) + play).contains(&position) {
            let what = format!("has left its travel, at {}", self.axis.drive.at(position));
            self.group.stop(self.axis.drive.error(ErrorKind::Fault, what));
        }
    }

    /// Lets `look` see the position in each cycle of `motion`, as far as it keeps up.
    async fn watch(
        &self,
        motion: impl Future<Output = Result<()>>,
        mut look: impl AsyncFnMut(i64) -> Result<()>,
    ) -> Result<()> {
        let is_over = Cell::new(false);
        let moving = async {
            let outcome = motion.await;
            is_over.set(true);
            outcome
        };
        let looking = async {
            while !is_over.get() {
                let position = self.axis.drive.next().await?.position;
                self.keep_within(position);
                look(position).await.inspect_err(|error| self.group.stop(error.clone()))?;
            }
            Ok(())
        };
        let (moved, looked) = join(moving, looking).await;
        moved.and(looked)
    }
}
