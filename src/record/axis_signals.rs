//! The signals that every axis has by name.

use std::rc::Rc;

use super::{
    Signal, Tap,
    axis_values::{AxisValues, VELOCITY_SPAN},
};
use crate::{
    Result,
    devices::cia402::objects::{self, Object},
    master::Cycle,
    motion::Axis,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum AxisSignal {
    Target,
    Demand,
    Position,
    Encoder,
    Velocity,
    FollowingError,
    Torque,
    Load,
    Status,
}

use AxisSignal::*;

impl AxisSignal {
    pub const ALL: [Self; 9] =
        [Target, Demand, Position, Encoder, Velocity, FollowingError, Torque, Load, Status];
    /// Those that an axis's name alone stands for.
    pub const USUAL: [Self; 6] = [Position, Encoder, Velocity, FollowingError, Torque, Load];

    pub fn name(self) -> &'static str {
        "target demand position encoder velocity following_error torque load status"
            .split(' ')
            .nth(self as usize)
            .unwrap_or_default()
    }

    /// Whether a stepper with an encoder needs its step counter in the process data for it.
    pub fn needs_step_counter(self) -> bool {
        matches!(self, Demand | Position | FollowingError)
    }

    /// The object that has it, if the drive's family names one.
    fn object(self, axis: &Axis) -> Option<Object> {
        Some(match self {
            Target => objects::TARGET_POSITION,
            Position if axis.drive.is_open_loop() => objects::POSITION_DEMAND,
            Demand => objects::POSITION_DEMAND,
            Position | Encoder => objects::POSITION,
            Velocity => objects::VELOCITY,
            FollowingError => objects::FOLLOWING_ERROR,
            Torque => objects::TORQUE,
            Load => axis.drive.family.diagnosis.load?,
            Status => objects::STATUS_WORD,
        })
    }

    /// From the process data alone. Whether a stepper's 0x6064 is its encoder may change while it
    /// is sampled, so a signal that depends on that can be empty.
    pub fn mapped(self, axis: &Rc<Axis>, cycle: &Cycle) -> Option<Signal> {
        let (values, drive) = (AxisValues::new(axis, cycle), &axis.drive);
        let (object, sign) = (self.object(axis)?, drive.sign() as f64);
        let own = drive.variable(cycle, object, self == Target);
        let (has_demand, has_actual) = (values.demand.is_some(), values.actual.is_some());
        let [demand, actual] = [objects::POSITION_DEMAND, objects::POSITION];
        let [demand, actual] = [demand.on(drive.channel), actual.on(drive.channel)];
        let source = match self {
            Velocity if has_actual && own.zip(drive.units.get().velocity).is_none() => {
                format!("the change of its position over {VELOCITY_SPAN} cycles")
            }
            _ if own.is_some() => drive.id(object).ok()?.to_string(),
            Demand | Position if has_actual && drive.is_open_loop() => actual.to_string(),
            FollowingError if has_demand && has_actual => format!("{demand} less {actual}"),
            _ => return None,
        };
        let place = |pick: fn(&AxisValues, &Cycle) -> Option<i64>, values: AxisValues| {
            Tap::cyclic(move |cycle, _| Some(values.axis.wrapped(pick(&values, cycle)?)))
        };
        let tap = match self {
            Target => place(AxisValues::target, values),
            Demand => place(AxisValues::demand, values),
            Position => place(AxisValues::position, values),
            Encoder => place(AxisValues::encoder, values),
            Velocity => Tap::cyclic(move |cycle, time_ns| values.velocity(cycle, time_ns)),
            FollowingError => {
                Tap::cyclic(move |cycle, _| Some(values.following_error(cycle)? as f64))
            }
            Torque | Load | Status => {
                let factor = if self == Torque { sign } else { 1.0 };
                Tap::cyclic(move |cycle, _| Some(object.value_of(cycle.get(own?)) as f64 * factor))
            }
        };
        Some(self.signal(axis, source, tap))
    }

    /// From the process data if it is there, and else by SDO; `None` if the axis does not have it.
    pub async fn find(self, axis: &Rc<Axis>, cycle: &Cycle) -> Result<Option<Signal>> {
        let drive = &axis.drive;
        let is_measured = drive.ask_for_encoder().await?;
        let has_steps = !is_measured || AxisValues::new(axis, cycle).demand.is_some();
        let lacks_steps = drive.is_open_loop() && matches!(self, Demand | Position) && !has_steps;
        if matches!(self, Encoder | FollowingError) && !is_measured {
            return Ok(None);
        } else if let Some(signal) = self.mapped(axis, cycle).filter(|_| !lacks_steps) {
            return Ok(Some(signal));
        }
        let found = match self {
            Velocity => {
                drive.velocity_object().await.map(|(object, size)| Some(object).zip(size))?
            }
            _ => self.object(axis).zip(Some(1.0)),
        };
        let Some((object, size)) = found else { return Ok(None) };
        let value = move |axis: &Axis, raw: i64| match (self, axis.drive.frame.get()) {
            (Target | Demand | Position | Encoder, frame) => {
                axis.wrapped(frame.position_at(raw as i32))
            }
            (Velocity | FollowingError | Torque, frame) => (raw * frame.sign()) as f64 * size,
            (Load | Status, _) => raw as f64,
        };
        let own = axis.clone();
        let tap = match drive.variable(cycle, object, false) {
            Some(it) => {
                Tap::cyclic(move |cycle, _| Some(value(&own, object.value_of(cycle.get(it)))))
            }
            None if drive.read_optional(object).await?.is_none() => return Ok(None),
            None => {
                Tap::polled(async move || Ok(Some(value(&own, own.drive.upload(object).await?))))
            }
        };
        Ok(Some(self.signal(axis, drive.id(object)?, tap)))
    }

    /// A signal that never has a value.
    pub fn empty(self, axis: &Axis) -> Signal {
        self.signal(axis, "not known", Tap::cyclic(|_, _| None))
    }

    fn signal(self, axis: &Axis, source: impl std::fmt::Display, tap: Tap) -> Signal {
        let signal = Signal::new(&axis.drive.device, source, tap);
        let signal = signal.named(format!("{}.{}", axis.name(), self.name()));
        match self {
            Torque => signal.in_unit(10.0, "%"),
            Load | Status => signal,
            _ => signal.in_counts(axis.drive.scale.get(), (self == Velocity).into()),
        }
    }
}
