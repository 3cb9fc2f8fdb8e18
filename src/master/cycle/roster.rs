//! The devices of a running cycle with their configuration. An optional one that comes changes them.

use std::rc::Rc;

use super::{Cycle, Variable};
use crate::{
    ErrorKind, Result,
    config::{Placement, RingConfig, Slot, SlotConfig},
    master::device::Device,
    wire::ObjectId,
};

#[derive(Clone)]
pub(crate) struct Roster {
    /// Counts the changes, so that what was learnt before one can be told apart.
    pub revision: u64,
    pub config: RingConfig,
    /// The device in each of the configuration's slots.
    pub devices: Vec<Rc<Device>>,
}

impl Cycle {
    pub fn roster(&self) -> Rc<Roster> {
        self.roster.borrow().clone()
    }

    /// Where a device's process data lies, if it takes part.
    pub fn placement(&self, slot: Slot) -> Option<Placement> {
        self.roster().config.get(slot).map(|(_, placement)| placement.clone())
    }

    /// Where a device's object is mapped, if it is.
    pub fn variable(&self, slot: Slot, object: ObjectId) -> Option<Variable> {
        let roster = self.roster();
        let found = roster.config.get(slot)?.1.variables().find(|it| it.entry.object == object);
        found.map(|it| it.variable)
    }

    /// Whether the device that has `variable` is in OP, so that an input is fresh.
    pub fn is_present(&self, variable: Variable) -> bool {
        let has_it = |it: &&Placement| it.bytes().contains(&(variable.bit_offset / 8));
        self.roster().config.plan.iter().find(has_it).is_some_and(|it| !self.is_out(it.slot))
    }

    /// Makes room for an optional `device`, unless it has it. No other device's data moves.
    pub(in crate::master) fn admit(&self, device: &Rc<Device>, config: SlotConfig) -> Result<()> {
        let old = self.roster();
        let known = old.devices.iter().position(|it| Rc::ptr_eq(it, device));
        if known.is_some_and(|rank| old.config.slots[rank] == config) {
            return Ok(());
        }
        let mut new = Roster { revision: old.revision + 1, ..Roster::clone(&old) };
        if config.no_lrw {
            self.membership.borrow_mut().without_lrw.insert(device.slot);
        }
        let rank = new.config.insert(config).map_err(|_| device.lacks_fmmus())?;
        new.devices.retain(|other| other.slot != device.slot);
        new.devices.insert(rank, device.clone());
        self.require_time_for(&new.config).map_err(|error| {
            let what = format!("cannot join, since {}", error.message);
            crate::Error { hint: error.hint, ..device.error(ErrorKind::Refused, what) }
        })?;
        self.image.borrow_mut().grow(&new.config);
        self.roster.replace(Rc::new(new));
        self.replan();
        Ok(())
    }
}

impl Device {
    pub(in crate::master) fn lacks_fmmus(&self) -> crate::Error {
        self.error(ErrorKind::Refused, "has too few FMMUs for its process data")
    }
}
