//! What one cycle's process data says of an axis.

use std::{cell::Cell, rc::Rc};

use crate::{
    devices::cia402::objects::{self, Object},
    master::{Cycle, Variable},
    motion::Axis,
};

/// Over how many cycles a velocity is worked out, where the drive's own is not mapped.
pub(super) const VELOCITY_SPAN: usize = 8;
/// Further than a motor goes in the cycle in which it comes to rest.
const LEAP: u64 = 32;

/// Values are in the axis's counts and direction. `None` is one that the cycle does not bring.
pub(super) struct AxisValues {
    pub axis: Rc<Axis>,
    pub target: Option<Variable>,
    pub demand: Option<Variable>,
    pub actual: Option<Variable>,
    pub error: Option<Variable>,
    pub velocity: Option<Variable>,
    pub status: Option<Variable>,
    /// The latest times and positions, newest first.
    history: Cell<[Option<(u64, i64)>; VELOCITY_SPAN]>,
}

impl AxisValues {
    pub fn new(axis: &Rc<Axis>, cycle: &Cycle) -> Self {
        let input = |object: Object| axis.drive.variable(cycle, object, false);
        Self {
            axis: axis.clone(),
            target: axis.drive.variable(cycle, objects::TARGET_POSITION, true),
            demand: input(objects::POSITION_DEMAND),
            actual: input(objects::POSITION),
            error: input(objects::FOLLOWING_ERROR),
            velocity: input(objects::VELOCITY),
            status: input(objects::STATUS_WORD),
            history: Cell::default(),
        }
    }

    /// Whether 0x6064 is measured; `None` while that is not known.
    fn has_encoder(&self) -> Option<bool> {
        let drive = &self.axis.drive;
        if drive.is_open_loop() { drive.has_encoder.get() } else { Some(true) }
    }

    fn place(&self, cycle: &Cycle, variable: Option<Variable>) -> Option<i64> {
        Some(self.axis.drive.frame.get().position_at(cycle.get(variable?) as i32))
    }

    pub fn target(&self, cycle: &Cycle) -> Option<i64> {
        self.place(cycle, self.target)
    }

    /// Without an encoder, the position is the demand.
    pub fn demand(&self, cycle: &Cycle) -> Option<i64> {
        self.place(cycle, self.demand.or(self.actual.filter(|_| self.has_encoder() == Some(false))))
    }

    pub fn encoder(&self, cycle: &Cycle) -> Option<i64> {
        self.place(cycle, self.actual.filter(|_| self.has_encoder() == Some(true)))
    }

    /// Where the drive holds the axis to be; on a stepper, the step counter.
    pub fn position(&self, cycle: &Cycle) -> Option<i64> {
        if self.axis.drive.is_open_loop() { self.demand(cycle) } else { self.encoder(cycle) }
    }

    /// A demand from any other moment would be off by the way that the axis has made since.
    pub fn following_error(&self, cycle: &Cycle) -> Option<i64> {
        match self.error {
            Some(own) => Some(i64::from(cycle.get(own) as i32) * self.axis.drive.sign()),
            None => Some(self.demand(cycle)? - self.encoder(cycle)?),
        }
    }

    pub fn status(&self, cycle: &Cycle) -> Option<u16> {
        Some(cycle.get(self.status?) as u16)
    }

    /// The drive's own, or else worked out from the positions that earlier calls have seen.
    pub fn velocity(&self, cycle: &Cycle, time_ns: u64) -> Option<f64> {
        let drive = &self.axis.drive;
        if let Some((own, unit)) = self.velocity.zip(drive.units.get().velocity) {
            return Some((f64::from(cycle.get(own) as i32) * unit * drive.sign() as f64).round());
        }
        let position = self.position(cycle).or(self.encoder(cycle))?;
        let rests = self.status(cycle).and_then(|it| drive.family.is_moving(it)) == Some(false);
        let mut history = self.history.get();
        // A position that leaps while the motor rests was set anew, as by homing. One from before
        // a long gap says nothing of the present.
        let stale = 2 * VELOCITY_SPAN as u64 * cycle.period().as_nanos() as u64;
        let is_cut =
            |(then, last)| rests && position.abs_diff(last) > LEAP || time_ns - then > stale;
        if history[0].is_some_and(is_cut) {
            history = Default::default();
        }
        let oldest = history.iter().flatten().last().copied();
        history.rotate_right(1);
        history[0] = Some((time_ns, position));
        self.history.set(history);
        let Some((then, from)) = oldest else { return rests.then_some(0.0) };
        Some(((position - from) as f64 * 1e9 / (time_ns - then) as f64).round())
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
