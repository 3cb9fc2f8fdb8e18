//! One device on the ring: what it is, and what the master keeps for it.

use std::{
    cell::{Cell, OnceCell, RefCell},
    collections::VecDeque,
    fmt,
    sync::Arc,
};

use futures::lock::Mutex;

use super::{
    Setup, attempt::Attempt, controller::Controller, mailbox::MailboxState, probe::Silences,
    recovery::Restart, topology::Uplink,
};
use crate::{
    Error, ErrorKind,
    call::Warnings,
    esi,
    link::Time,
    sii::{CoeDetails, Layout, Protocols, Sii},
    wire::{
        Emergency, Identity, Position,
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
    pub position: Position,
    pub alias: u16,
    pub identity: Identity,
    pub name: String,
    /// Its registers and memory.
    pub esc: Controller,
    pub info: ControllerInfo,
    /// Its ports at the time of the scan.
    pub links: DlStatus,
    /// Where it is plugged in; `None` for the first device.
    pub uplink: Option<Uplink>,
    /// It has no firmware that runs the state machine: AL status just follows AL control.
    pub emulated: bool,
    /// Its controller has taken the EEPROM's configuration.
    pub(super) is_loaded: bool,
    /// Without PDOs and vendor categories if the device has CoE and an ESI.
    pub sii: Sii,
    /// The SII's layout with its PDOs, once those have been [needed](Self::complete_sii).
    pub(super) whole_layout: OnceCell<Layout>,
    pub esi: Option<Arc<esi::Device>>,
    /// The ESI of a modular device, once its modules are known.
    pub(super) fitted: OnceCell<Arc<esi::Device>>,
    /// What the scan found wrong with it.
    pub warnings: Vec<String>,
    /// What the next start applies on top of the ESI.
    pub setup: RefCell<Setup>,
    /// This master has taken it from INIT to PRE-OP, with all that belongs to that step.
    pub(super) left_init: Cell<bool>,
    pub(super) attempt: Attempt,
    pub(super) mailbox: Mutex<MailboxState>,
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
    /// An error about this device. `what` follows the device's name.
    pub fn error(&self, kind: ErrorKind, what: impl fmt::Display) -> Error {
        self.esc.error(kind, what)
    }

    /// Tells the user something. `what` follows the device's name.
    pub fn warn(&self, what: impl fmt::Display) {
        self.ring_warnings.push(format!("{self} {what}"));
    }

    /// Whether its controller has loaded a configuration. If not, it cannot leave INIT.
    pub fn is_usable(&self) -> bool {
        !self.sii.blank && self.is_loaded
    }

    /// Its ESI, with its modules once those are [found](Self::find_modules).
    pub fn description(&self) -> Option<&Arc<esi::Device>> {
        self.fitted.get().or(self.esi.as_ref())
    }

    /// Its description, unless that only assumes its layout.
    pub fn vendor_description(&self) -> Option<&Arc<esi::Device>> {
        self.description().filter(|esi| !esi.assumed_layout)
    }

    /// Its ESI's layout, then its SII's. An assumed one is left out, so none of it is ever written.
    pub fn layouts(&self) -> impl Iterator<Item = &Layout> + Clone {
        let own = self.whole_layout.get().unwrap_or(&self.sii.layout);
        self.vendor_description().map(|esi| &esi.layout).into_iter().chain([own])
    }

    /// Whether its SII or any description declares a mailbox protocol.
    pub(super) fn declares(&self, protocol: impl Fn(Protocols) -> bool) -> bool {
        protocol(self.sii.layout.protocols)
            || self.esi.as_ref().is_some_and(|esi| protocol(esi.layout.protocols))
    }

    pub fn has_coe(&self) -> bool {
        self.setup.borrow().coe.unwrap_or_else(|| self.declares(|protocols| protocols.coe))
    }

    /// Whether its SII or its ESI declares a CoE service.
    pub fn offers(&self, service: impl Fn(CoeDetails) -> bool) -> bool {
        self.layouts().any(|layout| service(layout.coe))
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
