//! Who takes part in the cycle, and how: the one source from which its frames are planned.

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
    time::Duration,
};

use super::{Cycle, Tick, exchange::Exchange};
use crate::{
    Error, ErrorKind, Result,
    config::{RingConfig, Slot},
    master::device::Device,
    wire::text::format_duration,
};

/// Enough for a break to be found and planned around.
const MOST_BAD_CYCLES: u32 = 100;

#[derive(Debug, Default)]
pub(in crate::master) struct Membership {
    /// The devices that have dropped out, and why.
    pub out: BTreeMap<Slot, Error>,
    /// Those of them whose clock has not been set again, and so can be nobody's reference.
    pub adrift: BTreeSet<Slot>,
    pub without_lrw: BTreeSet<Slot>,
    /// Those of the devices that have been out which the ring can do without.
    pub optional: BTreeSet<Slot>,
}

impl Membership {
    /// Why each device is out that the ring cannot do without.
    pub fn lost(&self) -> impl Iterator<Item = &Error> {
        self.out.iter().filter(|(slot, _)| !self.optional.contains(slot)).map(|(_, why)| why)
    }
}

impl Cycle {
    /// Whether every device that was started is in OP, optional ones aside.
    pub fn is_whole(&self) -> bool {
        self.membership.borrow().lost().next().is_none()
    }

    pub fn is_out(&self, slot: Slot) -> bool {
        self.membership.borrow().out.contains_key(&slot) || self.image.borrow().is_silent(slot)
    }

    /// Why a device is out, if it is. Its inputs then say nothing.
    pub fn complaint(&self, slot: Slot) -> Option<Error> {
        let known = self.membership.borrow().out.get(&slot).cloned();
        known.or_else(|| {
            let roster = Some(self.roster()).filter(|_| self.is_out(slot))?;
            let device = roster.devices.iter().find(|device| device.slot == slot)?;
            Some(device.error(ErrorKind::Refused, "is absent: its process data has stopped"))
        })
    }

    /// Why a device has no fresh process data, if so: it has dropped out, or has never started.
    pub fn absence(&self, device: &Device) -> Option<Error> {
        self.complaint(device.slot).or_else(|| device.require_started().err())
    }

    /// Whether a device runs with sync signals.
    pub fn has_sync_signals(&self, slot: Slot) -> bool {
        self.roster().config.get(slot).is_some_and(|(config, _)| config.sync.is_some())
    }

    /// Waits for fresh inputs of the devices that are not out, also while a fault is latched.
    pub async fn next_inputs(&self) -> Result<Tick> {
        for _ in 0..MOST_BAD_CYCLES {
            let tick = self.next_any().await?;
            if tick.valid {
                return Ok(tick);
            }
        }
        self.next().await
    }

    /// Sets a device aside for a reason, or takes it in again. [`replan`](Self::replan) applies it.
    pub(in crate::master) fn set_out(&self, device: &Device, reason: Option<Error>) {
        let (mut membership, slot) = (self.membership.borrow_mut(), device.slot);
        if device.esc.is_optional {
            membership.optional.insert(slot);
        }
        if let Some(reason) = reason {
            membership.out.insert(slot, reason);
            membership.adrift.insert(slot);
        } else {
            membership.out.remove(&slot);
            membership.adrift.remove(&slot);
        }
    }

    /// The clock that all others follow: the first that can be trusted.
    pub(in crate::master) fn reference(&self) -> Option<Rc<Device>> {
        let (membership, members) =
            (self.membership.borrow(), self.clocks.as_ref()?.members.borrow());
        members.iter().find(|device| !membership.adrift.contains(&device.slot)).cloned()
    }

    fn plan_exchange(&self, config: &RingConfig) -> Exchange {
        let clock = self.reference().map(|reference| reference.distribution());
        Exchange::new(config, clock, &self.membership.borrow())
    }

    /// The frames must be back before the next ones are due, and each device delays them a little.
    /// On a redundant ring with a break they travel twice.
    pub(in crate::master) fn require_time_for(&self, config: &RingConfig) -> Result<()> {
        let devices = config.slots.last().map_or(0, |last| u64::from(last.slot.0) + 1);
        let once = self.plan_exchange(config).wire_time() + Duration::from_micros(10 + devices);
        let needed = once * if self.bus.redundancy.is_some() { 2 } else { 1 };
        if self.period() >= needed {
            return Ok(());
        }
        let message = format!(
            "a cycle of {} is too short: this ring's process data takes {} on the wire",
            format_duration(self.period()),
            format_duration(Duration::from_micros(needed.as_micros() as u64 + 1))
        );
        Err(Error::usage(message).hint("give a longer --cycle"))
    }

    /// Makes the frames fit the membership, from the next cycle on.
    pub(in crate::master) fn replan(&self) {
        self.next_exchange.set(Some(self.plan_exchange(&self.roster().config)));
        self.fault_latch.borrow_mut().is_degraded = !self.is_whole();
    }
}
