//! Takes one axis's values out of each cycle's process data.

use std::{cell::Cell, rc::Rc};

use super::Axis;
use crate::{
    devices::{cia402::objects, tmcm3213},
    master::{Cycle, Variable},
};

/// Over how many cycles a velocity is worked out, where the drive's own is not mapped.
const VELOCITY_SPAN: usize = 8;
/// Further than a motor goes in the cycle in which it comes to rest.
const LEAP: u32 = 32;

/// One axis in one cycle. `None` is a value that the cycle did not bring.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sample {
    pub axis: usize,
    /// Object 0x607A, as the master sent it.
    pub target: Option<i32>,
    /// Object 0x6062.
    pub demand: Option<i32>,
    /// Where the drive holds the axis to be; on a stepper, the step counter.
    pub position: Option<i32>,
    pub encoder: Option<i32>,
    pub velocity: Option<i32>,
    pub status: Option<u16>,
}

impl Sample {
    pub fn following_error(&self) -> Option<i32> {
        Some(self.demand?.wrapping_sub(self.encoder?))
    }
}

#[derive(Default, Clone, Copy)]
struct Variables {
    target: Option<Variable>,
    demand: Option<Variable>,
    position: Option<Variable>,
    velocity: Option<Variable>,
    status: Option<Variable>,
}

pub(super) struct Sampler {
    pub axis: Rc<Axis>,
    variables: Cell<Variables>,
    /// Whether 0x6064 is an encoder's value; `None` until that has been asked.
    pub has_encoder: Cell<Option<bool>>,
    /// A demand that has come by SDO since the last cycle.
    polled: Cell<Option<i32>>,
    /// The latest times and positions, newest first.
    history: Cell<[Option<(u64, i32)>; VELOCITY_SPAN]>,
}

impl Sampler {
    pub fn new(axis: Rc<Axis>) -> Self {
        let (variables, has_encoder, polled, history) = Default::default();
        Self { axis, variables, has_encoder, polled, history }
    }

    pub fn attach(&self, cycle: &Cycle) {
        let drive = &self.axis.drive;
        let find =
            |object: objects::Object| cycle.variable(drive.device.slot, object.on(drive.channel));
        self.variables.set(Variables {
            target: find(objects::TARGET_POSITION),
            demand: find(objects::POSITION_DEMAND),
            position: find(objects::POSITION),
            velocity: find(objects::VELOCITY),
            status: find(objects::STATUS_WORD),
        });
        self.has_encoder.set(None);
    }

    /// Asks by SDO for what the cycle does not bring.
    pub async fn poll(&self) {
        let drive = &self.axis.drive;
        if self.variables.get().status.is_none() {
            return;
        } else if self.has_encoder.get().is_none() {
            self.has_encoder.set(drive.encoder().await.ok().map(|encoder| encoder.is_some()));
        }
        if self.variables.get().demand.is_none() && drive.is_enabled() {
            let demand = drive.read_optional(objects::POSITION_DEMAND).await;
            self.polled.set(demand.ok().flatten().map(|demand| demand as i32));
        }
    }

    pub fn take(&self, cycle: &Cycle, time_ns: u64) -> Sample {
        let (variables, drive) = (self.variables.get(), &self.axis.drive);
        let get = |variable: Option<Variable>| variable.map(|variable| cycle.get(variable) as i32);
        let (actual, status) = (get(variables.position), get(variables.status).map(|s| s as u16));
        let steps = actual.filter(|_| self.has_encoder.get() == Some(false));
        let demand = get(variables.demand).or(steps).or(self.polled.take());
        let position = if drive.is_stepper() { demand } else { actual };
        let rests = drive.is_stepper() && status.is_some_and(|s| s & tmcm3213::STATUS_MOVING == 0);
        Sample {
            axis: drive.number,
            target: get(variables.target),
            demand,
            position,
            encoder: actual.filter(|_| self.has_encoder.get() == Some(true)),
            velocity: get(variables.velocity).or_else(|| self.velocity(time_ns, position?, rests)),
            status,
        }
    }

    /// A position that leaps while the motor `rests` was set anew, as by homing.
    fn velocity(&self, time_ns: u64, position: i32, rests: bool) -> Option<i32> {
        let leaps = |(_, last): (u64, i32)| position.abs_diff(last) > LEAP;
        let mut history = self.history.get();
        if rests && history[0].is_some_and(leaps) {
            history = Default::default();
        }
        let oldest = history.iter().flatten().last().copied();
        history.rotate_right(1);
        history[0] = Some((time_ns, position));
        self.history.set(history);
        let Some((then, from)) = oldest else { return rests.then_some(0) };
        Some((f64::from(position.wrapping_sub(from)) * 1e9 / (time_ns - then) as f64).round() as i32)
    }
}
