//! The EtherCAT protocol: scan, states, mailbox, mapping, clocks and the cycle.
//!
//! It knows no product, and not whether the ring is real. All of it runs as tasks on the ring
//! thread; work on many devices runs concurrently, and the [`Bus`] packs it into shared frames.
//!
//! Each room uses only those above it:
//!
//! | room | job |
//! |---|---|
//! | `device` | One device: its registers, EEPROM and AL state, and finding it. |
//! | `mailbox` | Its mailbox, and the protocols in that. |
//! | `clocks` | Distributed clocks and sync signals. |
//! | `cycle` | Process data, and noticing that it fails. |
//! | `start` | Applies a configuration: up to OP, down again, and back after a fault. |

mod clocks;
mod cycle;
mod device;
mod mailbox;
mod start;

use std::{
    cell::{Cell, RefCell},
    collections::VecDeque,
    rc::{Rc, Weak},
};

use futures::{executor::LocalSpawner, future::LocalBoxFuture, lock::Mutex, task::LocalSpawnExt};

#[cfg(test)]
pub(crate) use self::mailbox::Patience;
pub(crate) use self::{
    clocks::{ClockStatus, latch_port_times},
    cycle::{Cycle, Fallback, Streaming, Tick, Variable},
    device::{Descriptions, Device, Uplink},
    mailbox::RemoteFile,
    start::MappingWrite,
};
pub use self::{cycle::CycleStatistics, start::Incident};
use crate::{
    Result,
    call::Warnings,
    config::Timing,
    link::{Bus, Clock},
};

/// Runs before a cycle's first frame, as for giving outputs their first values.
pub(crate) type BeforeCycle = Box<dyn for<'a> Fn(&'a Cycle) -> LocalBoxFuture<'a, Result<()>>>;

pub(crate) struct Master {
    this: Weak<Self>,
    bus: Rc<Bus>,
    spawner: LocalSpawner,
    descriptions: Descriptions,
    pub timing: Timing,
    pub warnings: Warnings,
    incidents: RefCell<VecDeque<Incident>>,
    /// Empty until the first scan.
    devices: RefCell<Vec<Rc<Device>>>,
    scans: Cell<u64>,
    cycle: RefCell<Option<Rc<Cycle>>>,
    cycles_started: Cell<u64>,
    /// Of the cycles that have ended since this was last taken.
    pub past_statistics: Cell<CycleStatistics>,
    /// Held while the ring as a whole is scanned, started or stopped.
    changing: Mutex<()>,
    before_cycle: BeforeCycle,
}

impl Master {
    pub fn new(
        bus: Rc<Bus>,
        spawner: LocalSpawner,
        timing: Timing,
        descriptions: Descriptions,
        warnings: Warnings,
        before_cycle: BeforeCycle,
    ) -> Rc<Self> {
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            incidents: RefCell::default(),
            bus,
            spawner,
            descriptions,
            timing,
            warnings,
            devices: RefCell::default(),
            cycle: RefCell::default(),
            scans: Cell::new(0),
            cycles_started: Cell::new(0),
            past_statistics: Cell::default(),
            changing: Mutex::new(()),
            before_cycle,
        })
    }

    pub fn bus(&self) -> &Rc<Bus> {
        &self.bus
    }

    pub fn clock(&self) -> &Clock {
        self.bus.clock()
    }

    /// Finds the devices, unless that has been done.
    pub async fn scan(&self) -> Result<()> {
        let _changing = self.changing.lock().await;
        if self.devices.borrow().is_empty() {
            self.devices
                .replace(device::scan(&self.bus, &self.descriptions, &self.warnings).await?);
            self.scans.update(|count| count + 1);
        }
        Ok(())
    }

    /// Stops the cycle and scans afresh, as is needed once an EEPROM or the cabling has changed.
    pub async fn rescan(&self) -> Result<()> {
        self.stop().await?;
        self.devices.take();
        self.scan().await
    }

    /// Counts the scans. Each makes new devices, so what was learnt of the old ones is void.
    pub fn scan_number(&self) -> u64 {
        self.scans.get()
    }

    /// How many devices answer.
    pub async fn count(&self) -> Result<u16> {
        device::count(&self.bus).await
    }

    /// For each device that answers, whether it has a station address, which a restart takes away.
    pub async fn addressed(&self) -> Vec<bool> {
        device::addressed(&self.bus).await
    }

    /// Every clock on the ring, the reference first. Latches the port times and changes nothing else.
    pub async fn clock_status(&self) -> Result<Vec<ClockStatus>> {
        self.scan().await?;
        Ok(clocks::measure(&self.bus, &self.devices()).await?.0)
    }

    /// The devices that the last scan found, by position.
    pub fn devices(&self) -> Vec<Rc<Device>> {
        self.devices.borrow().clone()
    }

    /// The cycle, while it runs.
    pub fn cycle(&self) -> Option<Rc<Cycle>> {
        self.cycle.borrow().clone()
    }

    /// Waits for the end of the next cycle, good or bad. Without one, it waits for a period.
    pub async fn next_tick(&self) -> Option<Tick> {
        if let Some(cycle) = self.cycle()
            && let Ok(tick) = cycle.next_any().await
        {
            return Some(tick);
        }
        self.clock().sleep(self.timing.cycle).await;
        None
    }

    /// Runs `task` in the background. It does not by itself keep a virtual clock running.
    pub fn spawn(&self, task: impl Future<Output = ()> + 'static) {
        // Fails only once the ring thread is ending.
        let _ = self.spawner.spawn_local(task);
    }

    pub fn warn(&self, warning: String) {
        self.warnings.push(warning);
    }
}
