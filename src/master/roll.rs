//! Who takes part in the cycle, and how: the one source from which its frames are planned.

use std::collections::{BTreeMap, BTreeSet};

use super::{Cycle, Device, Tick, exchange::Exchange, plan::Placement, sync::SyncSignals};
use crate::{Error, Result, wire::Position};

/// Enough for a break to be found and planned around.
const MOST_BAD_CYCLES: u32 = 100;

#[derive(Debug, Default)]
pub(super) struct Roll {
    /// The devices that have dropped out, and why.
    pub out: BTreeMap<Position, Error>,
    /// Those of them whose clock has not been set again, and so can be nobody's reference.
    pub adrift: BTreeSet<Position>,
    pub without_lrw: BTreeSet<Position>,
}

impl Cycle {
    /// Whether every device that was started is in OP.
    pub fn is_whole(&self) -> bool {
        self.roll.borrow().out.is_empty()
    }

    pub(super) fn is_out(&self, position: Position) -> bool {
        self.roll.borrow().out.contains_key(&position)
    }

    /// Why a device is out, if it is. Its inputs are then stale.
    pub fn complaint(&self, position: Position) -> Option<Error> {
        self.roll.borrow().out.get(&position).cloned()
    }

    /// Why a device has no fresh process data, if so: it has dropped out, or has never started.
    pub fn absence(&self, device: &Device) -> Option<Error> {
        self.complaint(device.position).or_else(|| device.require_started().err())
    }

    /// Whether a device runs with sync signals.
    pub fn has_sync_signals(&self, position: Position) -> bool {
        let rank = self.devices.binary_search_by_key(&position, |device| device.position);
        rank.is_ok_and(|rank| self.signals[rank].is_some())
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
    pub(super) fn set_out(&self, position: Position, reason: Option<Error>) {
        let mut roll = self.roll.borrow_mut();
        if let Some(reason) = reason {
            roll.out.insert(position, reason);
            roll.adrift.insert(position);
        } else {
            roll.out.remove(&position);
            roll.adrift.remove(&position);
        }
    }

    /// Where a member's data lies, and its sync signals.
    pub(super) fn part_of(&self, position: Position) -> (&Placement, Option<SyncSignals>) {
        let rank = self.devices.partition_point(|device| device.position < position);
        (&self.placements[rank], self.signals[rank])
    }

    /// The clock that all others follow: the first that can be trusted.
    pub(super) fn reference(&self) -> Option<&Device> {
        let roll = self.roll.borrow();
        let mut members = self.clocks.iter().flat_map(|clocks| &clocks.members);
        members.find(|device| !roll.adrift.contains(&device.position)).map(|device| &**device)
    }

    pub(super) fn plan_exchange(&self) -> Exchange {
        let clock = self.reference().map(Device::distribution);
        Exchange::new(&self.placements, clock, &self.roll.borrow())
    }

    /// Makes the frames fit the roll, from the next cycle on.
    pub(super) fn replan(&self) {
        self.replace_exchange(self.plan_exchange());
        self.judge.borrow_mut().is_degraded = !self.is_whole();
    }
}
