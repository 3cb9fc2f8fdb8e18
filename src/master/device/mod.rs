//! One device on the ring: what it is, what the master keeps for it, and what needs no mailbox.

mod abridged;
mod attempt;
mod controller;
mod descriptions;
mod eeprom;
mod eeprom_write;
mod id;
pub(super) mod mailbox_state;
mod mark;
mod poll;
mod scan;
mod state;
pub(super) mod topology;
mod wire;

use std::{
    cell::{Cell, OnceCell, RefCell},
    collections::{BTreeSet, VecDeque},
    fmt,
    rc::Rc,
    sync::Arc,
};

use futures::lock::Mutex;

use self::mailbox_state::{MailboxState, Silences};
pub(super) use self::{
    attempt::{Attempt, Earlier, UndoLog},
    controller::{ATTEMPTS, Break},
    mailbox_state::Restart,
    poll::Poller,
    scan::{Scanner, addressed, count},
    wire::Wire,
};
pub(crate) use self::{
    controller::{Controller, persist},
    descriptions::Descriptions,
    topology::Uplink,
};
use crate::{
    Error, ErrorKind, Result,
    call::Warnings,
    config::{Credentials, DeviceId, Slot, SmStyle, Sources, Wishes},
    esi,
    link::Time,
    sii::{Layout, Sii},
    wire::{
        Emergency, Identity, ObjectId, Position,
        diagnosis::Diagnosis,
        registers::{ControllerInfo, DlStatus},
    },
};

/// An emergency message, when it was collected, and its number among this device's, from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct ReceivedEmergency {
    pub number: u64,
    pub at: Time,
    pub message: Emergency,
}

pub(crate) struct Device {
    pub slot: Slot,
    pub position: Position,
    /// The scan found a station address, so a master has seen it since its power came on.
    pub had_address: bool,
    pub alias: u16,
    pub identity: Identity,
    pub name: String,
    /// Its registers and memory.
    pub esc: Controller,
    pub info: ControllerInfo,
    /// What it has shown when it was asked for its ID.
    pub(super) ids: RefCell<Vec<DeviceId>>,
    /// Its ports when they were last looked at.
    pub links: Cell<DlStatus>,
    /// Where it is plugged in; `None` for the first device.
    pub uplink: Cell<Option<Uplink>>,
    /// How long a frame takes through the cable to it, if that has been measured.
    pub(super) hop: Cell<Option<u64>>,
    /// It has come while the cycle ran, and has yet to be given the machine file's wishes.
    pub(super) is_new: Cell<bool>,
    /// It has no firmware that runs the state machine: AL status just follows AL control.
    pub emulated: bool,
    /// Its controller has taken the EEPROM's configuration.
    pub(super) is_loaded: bool,
    /// Without PDOs and vendor categories if the device has CoE and an ESI.
    pub sii: Sii,
    /// The SII's layout with its PDOs, once those have been [needed](Self::whole_sources).
    pub(super) whole_layout: OnceCell<Layout>,
    pub esi: Option<Arc<esi::Device>>,
    /// The ESI of a modular device, once its modules are known.
    pub(super) fitted: OnceCell<Arc<esi::Device>>,
    /// What the scan found wrong with it.
    pub warnings: Vec<String>,
    wishes: RefCell<Rc<Wishes>>,
    /// This master has taken it from INIT to PRE-OP, with all that belongs to that step.
    pub(super) left_init: Cell<bool>,
    /// How its sync managers were last written.
    pub sm_style: Cell<SmStyle>,
    /// The objects to which it has refused a write from its ESI, since they have that value for good.
    pub needless_writes: RefCell<BTreeSet<ObjectId>>,
    pub(super) attempt: Attempt,
    pub(super) mailbox: Mutex<MailboxState>,
    /// How many transfers have its mailbox or wait for it.
    pub(super) mailbox_users: Cell<usize>,
    /// The EoE tunnel keeps emptying its mailbox.
    pub is_tunnelled: Cell<bool>,
    pub(super) lacks_history: Cell<bool>,
    /// When the monitor last looked at its diagnosis history, and what it found.
    pub(super) glance: RefCell<(Option<Time>, Vec<Diagnosis>)>,
    /// Counts its mailbox messages that could be replies, usable or not.
    pub(super) replies_heard: Cell<u64>,
    pub(super) silences: RefCell<Silences>,
    pub(super) has_warned_of_silence: Cell<bool>,
    /// Held on the way to INIT, PRE-OP or BOOT, for which several tasks may ask at once.
    pub(super) entering: Mutex<()>,
    pub(super) restart: Cell<Restart>,
    pub(super) emergencies: RefCell<VecDeque<ReceivedEmergency>>,
    pub ring_warnings: Warnings,
}

impl Device {
    pub const RESTART_HINT: &str =
        "unless that was meant, check its supply; it has lost every setting that it does not store";

    /// An error about this device. `what` follows the device's name.
    pub fn error(&self, kind: ErrorKind, what: impl fmt::Display) -> Error {
        self.esc.error(kind, what)
    }

    /// Makes an error of its [`Sources`] one about this device.
    pub fn about(&self, error: Error) -> Error {
        Error { hint: error.hint, ..self.error(error.kind, error.message) }
    }

    /// Tells the user something. `what` follows the device's name.
    pub fn warn(&self, what: impl fmt::Display) {
        self.ring_warnings.push(format!("{self} {what}"));
    }

    /// Whether its controller has loaded a configuration. If not, it cannot leave INIT.
    pub fn is_usable(&self) -> bool {
        !self.sii.blank && self.is_loaded && !self.esc.is_away()
    }

    /// Its ESI, with its modules once those are [found](Self::find_modules).
    pub fn description(&self) -> Option<&Arc<esi::Device>> {
        self.fitted.get().or(self.esi.as_ref())
    }

    pub fn require_usable(&self) -> Result<()> {
        if self.is_usable() {
            return Ok(());
        } else if let Some(absence) = self.esc.absence().filter(|_| self.esc.is_away()) {
            return Err(absence);
        }
        let program = format!("program it with `ecatctl sii write -p {} ESI`", self.position);
        let (why, hint) = match self.sii.blank {
            true => ("is blank", program),
            false if !self.sii.checksum_ok => ("has no valid header", program),
            false => ("has not been loaded (0x0502)", "power-cycle it".to_owned()),
        };
        Err(self
            .error(ErrorKind::Refused, format_args!("cannot leave INIT: its EEPROM {why}"))
            .hint(hint))
    }

    pub fn credentials(&self) -> Credentials {
        Credentials { identity: self.identity, alias: self.alias, ids: self.ids.borrow().clone() }
    }

    /// What the next start applies on top of the ESI.
    pub fn wishes(&self) -> Rc<Wishes> {
        self.wishes.borrow().clone()
    }

    pub fn change_wishes(&self, change: impl FnOnce(&mut Wishes)) {
        change(Rc::make_mut(&mut self.wishes.borrow_mut()));
    }

    /// What is written down about it, as far as that is known now.
    pub fn sources(&self) -> Sources<'_> {
        Sources {
            sii: &self.sii,
            own_layout: self.whole_layout.get().unwrap_or(&self.sii.layout),
            esi: self.description().map(Arc::as_ref),
            wishes: self.wishes(),
            controller: self.info,
            emulated: self.emulated,
        }
    }

    pub fn has_coe(&self) -> bool {
        self.sources().has_coe()
    }

    pub fn timeouts(&self) -> esi::Timeouts {
        self.esi.as_ref().map(|esi| esi.timeouts).unwrap_or_default()
    }

    /// The latest emergencies, oldest first.
    pub fn emergencies(&self) -> Vec<ReceivedEmergency> {
        self.emergencies.borrow().iter().copied().collect()
    }

    /// How many emergencies it has sent, which is the number that the next one gets.
    pub fn emergency_count(&self) -> u64 {
        self.emergencies.borrow().back().map_or(0, |last| last.number + 1)
    }

    pub(super) fn keep_emergency(&self, message: Emergency) {
        const MOST_KEPT: usize = 64;
        let received = ReceivedEmergency {
            number: self.emergency_count(),
            at: self.esc.clock().now(),
            message,
        };
        let mut kept = self.emergencies.borrow_mut();
        if kept.len() == MOST_KEPT {
            kept.pop_front();
        }
        kept.push_back(received);
    }
}

impl fmt::Display for Device {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.esc.fmt(f)
    }
}
