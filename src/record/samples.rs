//! Takes the axes' values out of each cycle's process data.

use std::{cell::Cell, rc::Rc, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    devices::cia402::objects,
    link::queue::Feed,
    master::{Cycle, Master, Variable},
    motion::Axis,
};

/// How often what is not mapped is asked for.
const POLL_PERIOD: Duration = Duration::from_millis(20);
/// Over how many cycles a velocity is worked out, where the drive's own is not mapped.
const VELOCITY_SPAN: usize = 8;
/// Further than a motor goes in the cycle in which it comes to rest.
const LEAP: u32 = 32;

/// One axis in one cycle. `None` is a value that the cycle did not bring. Positions are the low 32
/// bits of the axis's own, and do not wrap at its `modulo`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Sample {
    /// When the cycle was due, on the ring's clock. Only differences have a meaning.
    pub time_ns: u64,
    /// The axis's number.
    pub axis: usize,
    /// Object 0x607A, as the master sent it.
    pub target: Option<i32>,
    /// Object 0x6062.
    pub demand: Option<i32>,
    /// Where the drive holds the axis to be; on a stepper, the step counter.
    pub position: Option<i32>,
    /// The measured position.
    pub encoder: Option<i32>,
    /// The drive's own, or else worked out from its positions.
    pub velocity: Option<i32>,
    /// Object 0x6041.
    pub status: Option<u16>,
}

impl Sample {
    /// The demand less the measured position.
    pub fn following_error(&self) -> Option<i32> {
        Some(self.demand?.wrapping_sub(self.encoder?))
    }
}

/// Has the next start map the step counters of steppers in place of their velocities, to have them
/// beside their encoders. Where a drive refuses that, or a mapping is given, they are polled.
pub(crate) fn map_step_counters(axes: &[Rc<Axis>]) {
    for drive in axes.iter().map(|axis| &axis.drive).filter(|drive| drive.is_open_loop()) {
        let swap =
            (objects::VELOCITY.on(drive.channel), objects::POSITION_DEMAND.on(drive.channel));
        drive.device.change_wishes(|wishes| {
            if wishes.tx_pdos.is_none() && !wishes.input_swaps.contains(&swap) {
                wishes.input_swaps.push(swap);
            }
        });
    }
}

/// Samples `axes` in each good cycle. If it is `lossless`, a virtual ring waits for the reader.
pub(crate) async fn record_samples(
    master: Rc<Master>,
    axes: Vec<Rc<Axis>>,
    mut feed: Feed<Sample>,
    lossless: bool,
) {
    let (samplers, is_read) = (Vec::from_iter(axes.into_iter().map(Sampler::new)), Cell::new(true));
    let take = async {
        let mut attached_to = None;
        while feed.is_read() {
            let (Some(tick), Some(cycle)) = (master.next_tick().await, master.cycle()) else {
                continue;
            };
            if attached_to.replace(cycle.id) != Some(cycle.id) {
                samplers.iter().for_each(|sampler| sampler.attach(&cycle));
            }
            for sampler in samplers.iter().filter(|_| tick.valid) {
                feed.put(sampler.take(&cycle, tick.at.0), lossless && master.clock().is_racing());
            }
        }
        is_read.set(false);
    };
    let poll = async {
        while is_read.get() {
            master.clock().sleep(POLL_PERIOD).await;
            for sampler in &samplers {
                if master.cycle().is_some_and(|cycle| !cycle.has_fault()) {
                    sampler.poll().await;
                }
            }
        }
    };
    futures::join!(take, poll);
}

#[derive(Default, Clone, Copy)]
struct Variables {
    target: Option<Variable>,
    demand: Option<Variable>,
    position: Option<Variable>,
    velocity: Option<Variable>,
    status: Option<Variable>,
}

struct Sampler {
    axis: Rc<Axis>,
    variables: Cell<Variables>,
    /// A demand that has come by SDO since the last cycle.
    polled: Cell<Option<i32>>,
    /// The latest times and positions, newest first.
    history: Cell<[Option<(u64, i32)>; VELOCITY_SPAN]>,
}

impl Sampler {
    fn new(axis: Rc<Axis>) -> Self {
        let (variables, polled, history) = Default::default();
        Self { axis, variables, polled, history }
    }

    fn attach(&self, cycle: &Cycle) {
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
    }

    /// Asks by SDO for what the cycle does not bring.
    async fn poll(&self) {
        let drive = &self.axis.drive;
        if self.variables.get().status.is_none() {
            return;
        } else if drive.has_encoder.get().is_none() {
            drive.encoder().await.ok();
        }
        // Without an encoder, the position is the demand.
        let lacks = self.variables.get().demand.is_none() && drive.has_encoder.get() != Some(false);
        if lacks && drive.is_enabled() {
            let demand = drive.read_optional(objects::POSITION_DEMAND).await;
            self.polled.set(demand.ok().flatten().map(|demand| demand as i32));
        }
    }

    fn take(&self, cycle: &Cycle, time_ns: u64) -> Sample {
        let (variables, drive) = (self.variables.get(), &self.axis.drive);
        let get = |variable: Option<Variable>| variable.map(|variable| cycle.get(variable) as i32);
        let frame = drive.frame.get();
        let place = |raw: i32| frame.position_at(raw) as i32;
        let unit = drive.units.get().velocity.map(|unit| unit * frame.sign() as f64);
        let velocity = get(variables.velocity)
            .zip(unit)
            .map(|(own, unit)| (f64::from(own) * unit).round() as i32);
        let (actual, status) =
            (get(variables.position).map(place), get(variables.status).map(|s| s as u16));
        let steps = actual.filter(|_| drive.has_encoder.get() == Some(false));
        let demand = get(variables.demand).map(place).or(steps).or(self.polled.take().map(place));
        let position = if drive.is_open_loop() { demand } else { actual };
        let rests = status.and_then(|status| drive.family.is_moving(status)) == Some(false);
        Sample {
            time_ns,
            axis: drive.number,
            target: get(variables.target).map(place),
            demand,
            position,
            encoder: actual.filter(|_| drive.has_encoder.get() == Some(true)),
            velocity: velocity.or_else(|| self.velocity(time_ns, position?, rests)),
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
