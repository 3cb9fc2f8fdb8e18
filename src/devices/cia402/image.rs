//! An axis's variables in the process data.

use std::{cell::Cell, rc::Rc};

use super::{
    Drive,
    objects::*,
    state::{ControlWord, DriveState, StatusWord},
};
use crate::master::{Cycle, Variable};

/// Feedback that is more cycles old than this cannot stand in for a stale one.
const MOST_CYCLES_BRIDGED: u64 = 4;

/// The status word and object 0x6064.
type Inputs = (StatusWord, i32);

/// Where the variables that each cycle needs are.
pub(super) struct Image {
    pub cycle: Rc<Cycle>,
    control: Variable,
    status: Variable,
    /// A frequency inverter may show its speed in place of this.
    pub position: Option<Variable>,
    target_position: Option<Variable>,
    pub target_velocity: Option<Variable>,
    pub target_torque: Option<Variable>,
    pub velocity_offset: Option<Variable>,
    pub torque_offset: Option<Variable>,
    /// The latest cycle that was looked at, its inputs, and whether those are an earlier cycle's.
    latest: Cell<Option<(u64, Inputs, bool)>>,
}

impl Image {
    /// `None` if `drive` maps too little to be moved.
    pub fn of(drive: &Drive, cycle: &Rc<Cycle>) -> Option<Self> {
        let input = |object| drive.variable(cycle, object, false);
        let output = |object| drive.variable(cycle, object, true);
        input(POSITION).or_else(|| input(VL_VELOCITY))?;
        Some(Self {
            cycle: cycle.clone(),
            control: output(CONTROL_WORD)?,
            status: input(STATUS_WORD)?,
            position: input(POSITION),
            target_position: output(TARGET_POSITION),
            target_velocity: output(TARGET_VELOCITY),
            target_torque: output(TARGET_TORQUE),
            velocity_offset: output(VELOCITY_OFFSET),
            torque_offset: output(TORQUE_OFFSET),
            latest: Cell::new(None),
        })
    }

    /// Some drives show "switch on disabled" for one stale cycle, so that counts only from its
    /// second, where the control word has not asked for it. Nothing starts from that state.
    pub fn inputs(&self) -> Inputs {
        let tick = self.cycle.latest();
        let position = self.position.map_or(0, |position| self.cycle.get(position) as i32);
        let fresh = (StatusWord(self.cycle.get(self.status) as u16), position);
        let is_off = |(status, _): Inputs| status.state() == DriveState::SwitchOnDisabled;
        let is_unasked = ControlWord(self.cycle.get(self.control) as u16).keeps_ready();
        let (inputs, is_bridged) = match self.latest.get() {
            Some((seen, known, is_bridged)) if seen == tick.number || is_bridged && !tick.valid => {
                return known;
            }
            Some((seen, known, false)) if is_off(fresh) && !is_off(known) && is_unasked => {
                let is_recent = tick.number - seen <= MOST_CYCLES_BRIDGED;
                if is_recent { (known, true) } else { (fresh, false) }
            }
            _ => (fresh, false),
        };
        self.latest.set(Some((tick.number, inputs, is_bridged)));
        inputs
    }

    pub fn control(&self, word: ControlWord) {
        self.cycle.set(self.control, word.0.into());
    }

    /// Sets the target position, if that is mapped.
    pub fn aim(&self, raw: i32) {
        self.set(self.target_position, raw.into());
    }

    /// Sets an output, if it is mapped.
    pub fn set(&self, output: Option<Variable>, value: i64) {
        if let Some(output) = output {
            self.cycle.set(output, value as u64);
        }
    }
}
