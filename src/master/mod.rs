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

use self::device::{Scanner, Wire};
use futures::{executor::LocalSpawner, future::LocalBoxFuture, lock::Mutex, task::LocalSpawnExt};

#[cfg(test)]
pub(crate) use self::mailbox::Patience;
pub(crate) use self::{
    clocks::{ClockStatus, latch_port_times},
    cycle::{Copying, Cycle, Fallback, Streaming, Tick, Variable},
    device::{Descriptions, Device, Uplink},
    mailbox::RemoteFile,
    start::MappingWrite,
};
pub use self::{cycle::CycleStatistics, start::Incident};
use crate::{
    Result,
    call::Warnings,
    config::{Seating, Timing},
    link::{Bus, Clock},
};

/// What the layers above do for devices that are about to take part in the cycle.
pub(crate) trait Steward {
    /// Gives a device that has come to a running ring its wishes.
    fn welcome<'a>(&'a self, device: &'a Rc<Device>) -> LocalBoxFuture<'a, Result<()>>;

    /// Before `devices` get their first outputs.
    fn before_outputs<'a>(
        &'a self,
        cycle: &'a Cycle,
        devices: &'a [Rc<Device>],
    ) -> LocalBoxFuture<'a, Result<()>>;
}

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
    pub seating: Seating,
    /// The devices that nobody expects.
    strangers: RefCell<Vec<Rc<Device>>>,
    wire: RefCell<Wire>,
    /// Where a redundant ring last led to the second port.
    return_port: Cell<Option<Uplink>>,
    scans: Cell<u64>,
    /// Counts the devices that have come to a running ring, and were not known.
    arrivals: Cell<u64>,
    cycle: RefCell<Option<Rc<Cycle>>>,
    cycles_started: Cell<u64>,
    /// Of the cycles that have ended since this was last taken.
    pub past_statistics: Cell<CycleStatistics>,
    /// Held while the ring as a whole is scanned, started or stopped.
    changing: Mutex<()>,
    /// Held while station addresses are looked at or given out beside the cycle.
    addressing: Mutex<()>,
    /// Held from latching the port times until they are read.
    pub latching: Mutex<()>,
    steward: Box<dyn Steward>,
}

impl Master {
    pub fn new(
        bus: Rc<Bus>,
        spawner: LocalSpawner,
        timing: Timing,
        descriptions: Descriptions,
        warnings: Warnings,
        seating: Seating,
        steward: Box<dyn Steward>,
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
            seating,
            strangers: RefCell::default(),
            wire: RefCell::default(),
            return_port: Cell::new(None),
            arrivals: Cell::new(0),
            addressing: Mutex::new(()),
            latching: Mutex::new(()),
            steward,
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
            let found = self.scanner().scan().await?;
            self.devices.replace(found.devices);
            self.strangers.replace(found.strangers);
            self.take_wire(found.wire);
            self.scans.update(|count| count + 1);
        }
        Ok(())
    }

    fn scanner(&self) -> Scanner<'_> {
        let Self { bus, descriptions, warnings, seating, .. } = self;
        Scanner { bus, descriptions, warnings, seating }
    }

    fn take_wire(&self, wire: Wire) {
        wire.apply(&self.bus, &self.devices.borrow(), &self.strangers.borrow());
        self.return_port.update(|known| wire.return_port().or(known));
        self.wire.replace(wire);
    }

    /// Where the ring may change by design and no cycle watches it, looks whether it has.
    pub async fn refresh(&self) -> Result<()> {
        let may_change = self.seating.has_optional() || self.bus.redundancy.is_some();
        let _changing = self.changing.lock().await;
        if may_change && self.cycle().is_none() && !self.devices.borrow().is_empty() {
            let addresses =
                |wire: &Wire| Vec::from_iter(wire.occupants.iter().map(|it| it.address));
            match Wire::read(&self.bus).await? {
                Some(now) if addresses(&now) == addresses(&self.wire.borrow()) => {
                    self.take_wire(now)
                }
                _ if self.seating.has_optional() => drop(self.devices.take()),
                _ => {}
            }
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

    /// With [`scan_number`](Self::scan_number), it changes whenever a position gets a new device.
    pub fn arrivals(&self) -> u64 {
        self.arrivals.get()
    }

    /// How many devices answered when the ring was last looked at.
    pub fn known_count(&self) -> usize {
        self.wire.borrow().occupants.len()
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
        Ok(self.measure_clocks(self.cycle().is_some()).await?.0)
    }

    /// By position. Those that are absent are [away](device::Controller::is_away).
    pub fn devices(&self) -> Vec<Rc<Device>> {
        self.devices.borrow().clone()
    }

    /// Those that are there, in the order in which frames pass them.
    pub fn in_wire_order(&self) -> Vec<Rc<Device>> {
        self.wire.borrow().order(&self.devices.borrow())
    }

    pub fn strangers(&self) -> Vec<Rc<Device>> {
        self.strangers.borrow().clone()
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
