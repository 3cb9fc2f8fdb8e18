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
    sync::Arc,
    time::Duration,
};

use futures::{executor::LocalSpawner, lock::Mutex, task::LocalSpawnExt};

pub(crate) use clocks::ClockStatus;
pub use cycle::CycleStatistics;
pub(crate) use cycle::{Cycle, Tick};
pub(crate) use device::Device;
pub(crate) use image::{Fallback, Variable};
pub use incidents::Incident;
pub(crate) use setup::{Setup, StartupWrite, SyncChoice};

use crate::{
    Result, esi,
    link::{Bus, Clock, join_all},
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

/// Things that the user should hear of, kept until a front collects them.
#[derive(Debug, Clone, Default)]
pub(crate) struct Warnings(Rc<RefCell<Untold>>);

#[derive(Debug, Default)]
struct Untold {
    for_request: Vec<String>,
    /// A second copy, once a log has been asked for.
    for_log: Option<Vec<String>>,
}

impl Warnings {
    pub fn push(&self, warning: String) {
        const MOST_KEPT: usize = 2000;
        let Untold { for_request, for_log } = &mut *self.0.borrow_mut();
        for kept in for_log.iter_mut().chain([for_request]) {
            if kept.len() < MOST_KEPT && !kept.contains(&warning) {
                kept.push(warning.clone());
            }
        }
    }

    /// Says that work goes on without what `error` is about.
    pub fn leave_out(&self, error: &crate::Error) {
        self.push(format!("{}, so it is left out", error.summary()));
    }
}

/// Prepares the thread for cycling, and returns a warning if the host did not allow it.
pub(crate) type CycleHook = Box<dyn FnOnce() -> Option<String>>;

/// Gives the outputs of a cycle that has not sent yet their first values.
pub(crate) type Primer = for<'a> fn(&'a Cycle) -> futures::future::LocalBoxFuture<'a, Result<()>>;

pub(crate) struct Master {
    this: Weak<Self>,
    bus: Rc<Bus>,
    spawner: LocalSpawner,
    library: Arc<esi::Library>,
    pub settings: Settings,
    warnings: Warnings,
    incidents: RefCell<VecDeque<Incident>>,
    /// Empty until the first scan.
    devices: RefCell<Vec<Rc<Device>>>,
    cycle: RefCell<Option<Rc<Cycle>>>,
    /// Held while the ring as a whole is scanned, started or stopped.
    changing: Mutex<()>,
    pub before_first_cycle: RefCell<Option<CycleHook>>,
    pub primer: std::cell::Cell<Option<Primer>>,
}

impl Master {
    pub fn new(
        bus: Rc<Bus>,
        spawner: LocalSpawner,
        library: Arc<esi::Library>,
        settings: Settings,
    ) -> Rc<Self> {
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            incidents: RefCell::default(),
            bus,
            spawner,
            library,
            settings,
            warnings: Warnings::default(),
            devices: RefCell::default(),
            cycle: RefCell::default(),
            changing: Mutex::new(()),
            before_first_cycle: RefCell::default(),
            primer: None.into(),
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

    /// The warnings since the last call.
    pub fn take_warnings(&self) -> Vec<String> {
        std::mem::take(&mut self.warnings.0.borrow_mut().for_request)
    }

    /// As [`take_warnings`](Self::take_warnings), for a log that also gets what requests are told.
    /// It starts with the first call.
    pub fn take_log(&self) -> Vec<String> {
        self.warnings.0.borrow_mut().for_log.replace(Vec::new()).unwrap_or_default()
    }
}

/// Runs all `jobs` together and each to its end, so that none is left half done, then returns their
/// results or the first one's error.
pub(crate) async fn together<T>(
    jobs: impl IntoIterator<Item = impl Future<Output = Result<T>>>,
) -> Result<Vec<T>> {
    join_all(jobs).await.into_iter().collect()
}
