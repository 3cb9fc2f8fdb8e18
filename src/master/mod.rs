//! The EtherCAT protocol: scan, states, mailbox, mapping, clocks and the cycle.
//!
//! It knows no product, and not whether the ring is real. All of it runs as tasks on the ring
//! thread; work on many devices runs concurrently, and the [`Bus`] packs it into shared frames.

mod abridged;
mod attempt;
mod clocks;
mod configure;
pub(crate) mod controller;
pub(crate) mod cycle;
mod descriptions;
mod device;
pub(crate) mod eeprom;
mod eeprom_write;
mod exchange;
pub(crate) mod foe;
mod image;
mod incidents;
mod lists;
pub(crate) mod mailbox;
mod mailbox_access;
pub(crate) mod mapping;
mod modules;
mod phase;
mod plan;
mod poll;
mod preop;
mod probe;
mod recovery;
mod roll;
mod scan;
mod sdo;
mod sdo_info;
mod setup;
mod startup;
mod state;
mod supervise;
mod sync;
mod sync_managers;
pub(crate) mod topology;
mod undo;
mod whole_object;

use std::{
    cell::RefCell,
    collections::VecDeque,
    rc::{Rc, Weak},
    time::Duration,
};

use futures::{executor::LocalSpawner, future::LocalBoxFuture, lock::Mutex, task::LocalSpawnExt};

pub(crate) use clocks::ClockStatus;
pub use cycle::CycleStatistics;
pub(crate) use cycle::{Cycle, Tick};
pub(crate) use descriptions::Descriptions;
pub(crate) use device::Device;
pub(crate) use image::{Fallback, Variable};
pub use incidents::Incident;
pub(crate) use setup::{Setup, StartupWrite, SyncChoice};

use crate::{
    Result,
    call::Warnings,
    link::{Bus, Clock},
};

/// How the master runs the cycle.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Settings {
    pub cycle: Duration,
    /// How long a device waits for outputs before it stops; `None` for 100 ms or three cycles,
    /// whichever is longer.
    pub watchdog: Option<Duration>,
    /// A fault is latched after a run of this many bad cycles that also lasts `fault_time`.
    pub fault_cycles: u32,
    pub fault_time: Duration,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            cycle: Duration::from_millis(1),
            watchdog: None,
            fault_cycles: 3,
            fault_time: Duration::from_millis(20),
        }
    }
}

impl Settings {
    pub fn watchdog_time(&self) -> Duration {
        self.watchdog.unwrap_or(self.cycle.saturating_mul(3).max(Duration::from_millis(100)))
    }
}

/// Runs before a cycle's first frame, as for giving outputs their first values.
pub(crate) type BeforeCycle = Box<dyn for<'a> Fn(&'a Cycle) -> LocalBoxFuture<'a, Result<()>>>;

pub(crate) struct Master {
    this: Weak<Self>,
    bus: Rc<Bus>,
    spawner: LocalSpawner,
    descriptions: Descriptions,
    pub settings: Settings,
    pub warnings: Warnings,
    incidents: RefCell<VecDeque<Incident>>,
    /// Empty until the first scan.
    devices: RefCell<Vec<Rc<Device>>>,
    cycle: RefCell<Option<Rc<Cycle>>>,
    /// Held while the ring as a whole is scanned, started or stopped.
    changing: Mutex<()>,
    before_cycle: BeforeCycle,
}

impl Master {
    pub fn new(
        bus: Rc<Bus>,
        spawner: LocalSpawner,
        settings: Settings,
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
            settings,
            warnings,
            devices: RefCell::default(),
            cycle: RefCell::default(),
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

    /// The devices that the last scan found, by position.
    pub fn devices(&self) -> Vec<Rc<Device>> {
        self.devices.borrow().clone()
    }

    /// The cycle, while it runs.
    pub fn cycle(&self) -> Option<Rc<Cycle>> {
        self.cycle.borrow().clone()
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
