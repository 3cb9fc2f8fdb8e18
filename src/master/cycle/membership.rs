//! Who takes part in the cycle, and how: the one source from which its frames are planned.

use std::collections::{BTreeMap, BTreeSet};

use super::{Cycle, Tick, exchange::Exchange};
use crate::{Error, Result, config::Slot, master::device::Device};

/// Enough for a break to be found and planned around.
const MOST_BAD_CYCLES: u32 = 100;

#[derive(Debug, Default)]
pub(in crate::master) struct Membership {
    /// The devices that have dropped out, and why.
    pub out: BTreeMap<Slot, Error>,
    /// Those of them whose clock has not been set again, and so can be nobody's reference.
    pub adrift: BTreeSet<Slot>,
    pub without_lrw: BTreeSet<Slot>,
}

impl Cycle {
    /// Whether every device that was started is in OP.
    pub fn is_whole(&self) -> bool {
        self.membership.borrow().out.is_empty()
    }

    pub fn is_out(&self, slot: Slot) -> bool {
        self.membership.borrow().out.contains_key(&slot)
    }

    /// Why a device is out, if it is. Its inputs are then stale.
    pub fn complaint(&self, slot: Slot) -> Option<Error> {
        self.membership.borrow().out.get(&slot).cloned()
    }

    /// Why a device has no fresh process data, if so: it has dropped out, or has never started.
    pub fn absence(&self, device: &Device) -> Option<Error> {
        self.complaint(device.slot).or_else(|| device.require_started().err())
    }

    /// Whether a device runs with sync signals.
    pub fn has_sync_signals(&self, slot: Slot) -> bool {
        self.config.get(slot).is_some_and(|(config, _)| config.sync.is_some())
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
    pub(in crate::master) fn set_out(&self, slot: Slot, reason: Option<Error>) {
        let mut membership = self.membership.borrow_mut();
        if let Some(reason) = reason {
            membership.out.insert(slot, reason);
            membership.adrift.insert(slot);
        } else {
            membership.out.remove(&slot);
            membership.adrift.remove(&slot);
        }
    }

    /// The clock that all others follow: the first that can be trusted.
    pub(in crate::master) fn reference(&self) -> Option<&Device> {
        let membership = self.membership.borrow();
        let mut members = self.clocks.iter().flat_map(|clocks| &clocks.members);
        members.find(|device| !membership.adrift.contains(&device.slot)).map(|device| &**device)
    }

    pub(in crate::master) fn plan_exchange(&self) -> Exchange {
        let clock = self.reference().map(Device::distribution);
        Exchange::new(&self.config.plan, clock, &self.membership.borrow())
    }

    /// Makes the frames fit the membership, from the next cycle on.
    pub(in crate::master) fn replan(&self) {
        self.replace_exchange(self.plan_exchange());
        self.fault_latch.borrow_mut().is_degraded = !self.is_whole();
    }
}
