//! The same few values of each axis, in counts.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
    time::Duration,
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::axis_values::AxisValues;
use crate::{
    devices::cia402::objects,
    link::queue::Feed,
    master::{Cycle, Master},
    motion::Axis,
};

/// How often what is not mapped is asked for.
const POLL_PERIOD: Duration = Duration::from_millis(20);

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
    /// Object 0x6062. Where it is not mapped it is polled, and is then some cycles old.
    pub demand: Option<i32>,
    /// Where the drive holds the axis to be; on a stepper, the step counter.
    pub position: Option<i32>,
    /// The measured position.
    pub encoder: Option<i32>,
    /// The drive's own, or else worked out from its positions.
    pub velocity: Option<i32>,
    /// Object 0x6041.
    pub status: Option<u16>,
    /// Object 0x60F4, or the demand less the measured position if both are of this cycle.
    #[serde(default)]
    pub following_error: Option<i32>,
}

impl Sample {
    /// The field of that name.
    pub fn following_error(&self) -> Option<i32> {
        self.following_error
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
                for Sampler { axis, values, .. } in &samplers {
                    values.replace(Some(AxisValues::new(axis, &cycle)));
                }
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

struct Sampler {
    axis: Rc<Axis>,
    values: RefCell<Option<AxisValues>>,
    /// What has come by SDO since the last cycle.
    polled_demand: Cell<Option<i64>>,
    polled_error: Cell<Option<i64>>,
}

impl Sampler {
    fn new(axis: Rc<Axis>) -> Self {
        let (values, polled_demand, polled_error) = Default::default();
        Self { axis, values, polled_demand, polled_error }
    }

    /// Asks by SDO for what the cycle does not bring.
    async fn poll(&self) {
        let drive = &self.axis.drive;
        let mapped = |it: &AxisValues| [it.status, it.demand, it.error].map(|it| it.is_some());
        let Some([true, has_demand, has_error]) = self.values.borrow().as_ref().map(mapped) else {
            return;
        };
        if drive.has_encoder.get().is_none() {
            drive.ask_for_encoder().await.ok();
        }
        // Without an encoder, the position is the demand.
        if has_demand || drive.has_encoder.get() == Some(false) || !drive.is_enabled() {
            return;
        }
        let read = async |object| drive.read_optional(object).await.ok().flatten();
        let demand = read(objects::POSITION_DEMAND).await;
        self.polled_demand.set(demand.map(|raw| drive.frame.get().position_at(raw as i32)));
        if !has_error && drive.has(objects::FOLLOWING_ERROR).await == Ok(true) {
            self.polled_error.set(read(objects::FOLLOWING_ERROR).await.map(|it| it * drive.sign()));
        }
    }

    fn take(&self, cycle: &Cycle, time_ns: u64) -> Sample {
        let (drive, values) = (&self.axis.drive, self.values.borrow());
        let empty = Sample { time_ns, axis: drive.number, ..Sample::default() };
        let Some(values) = values.as_ref().filter(|_| !cycle.is_out(drive.device.slot)) else {
            drive.has_encoder.take();
            return empty;
        };
        let low = |value: Option<i64>| value.map(|value| value as i32);
        let demand = low(values.demand(cycle).or(self.polled_demand.take()));
        let encoder = low(values.encoder(cycle));
        Sample {
            target: low(values.target(cycle)),
            demand,
            position: if drive.is_open_loop() { demand } else { encoder },
            encoder,
            velocity: values.velocity(cycle, time_ns).map(|velocity| velocity as i32),
            status: values.status(cycle),
            following_error: low(values.following_error(cycle).or(self.polled_error.take())),
            ..empty
        }
    }
}
