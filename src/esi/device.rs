//! What an ESI says about one device.

use std::{sync::Arc, time::Duration};

use super::{Dictionary, Module, Slot};
use crate::{
    sii::{Category, General, Layout, Pdo},
    wire::{AlState, Identity, ObjectId, idn::IdnAddress},
};

/// One `Device` element.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Device {
    /// Vendor, product and revision. The serial number is 0 unless the file gives one.
    pub identity: Identity,
    /// The maker's name.
    pub vendor_name: String,
    /// The order code (`Type`), the long name and physical facts.
    pub general: General,
    /// The file that describes it.
    pub file: String,
    /// Whether the sync managers and clock modes are only assumed, so that the SII's rank higher.
    pub assumed_layout: bool,
    /// Mailboxes, sync managers, PDOs and clock modes, without those of modules.
    pub layout: Layout,
    /// For each of the layout's clock modes, the PDOs that it puts on sync managers in place of
    /// their usual ones.
    pub mode_pdos: Vec<Vec<Pdo>>,
    /// The SDO downloads that belong to state changes, in order.
    pub init_commands: Vec<InitCommand>,
    /// The same for SoE.
    pub(crate) idn_commands: Vec<IdnCommand>,
    /// The start-up commands in other protocols, which are not sent.
    pub(crate) skipped_commands: Vec<String>,
    /// The `DiagMessages`, by their text ids.
    pub(crate) diag_messages: Vec<(u32, String)>,
    /// The register writes that belong to state changes, in order.
    pub register_commands: Vec<RegisterCommand>,
    /// How long the device may take.
    pub timeouts: Timeouts,
    /// What goes into the EEPROM beside the above.
    pub eeprom: Eeprom,
    /// The object dictionary; empty if the file has none.
    pub dictionary: Dictionary,
    /// The places for modules.
    pub slots: Vec<Slot>,
    /// The modules that the file describes.
    pub modules: Arc<[Module]>,
    /// The idents of those that [`with_modules`](Self::with_modules) has put in the slots.
    pub fitted: Vec<u32>,
}

impl Device {
    /// The short name to show: the order code, else the long name.
    pub fn name(&self) -> &str {
        if self.general.order.is_empty() { &self.general.name } else { &self.general.order }
    }
}

/// A change of state, which an ESI writes as two letters: `PS` is PRE-OP to SAFE-OP.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Transition {
    /// The state that is left.
    pub from: AlState,
    /// The state that is entered.
    pub to: AlState,
}

impl Transition {
    pub(crate) const INIT_TO_PRE_OP: Self = Self { from: AlState::Init, to: AlState::PreOp };
    pub(crate) const PRE_OP_TO_SAFE_OP: Self = Self { from: AlState::PreOp, to: AlState::SafeOp };
    pub(crate) const SAFE_OP_TO_OP: Self = Self { from: AlState::SafeOp, to: AlState::Op };

    /// Such as `PS`.
    pub(crate) fn letters(self) -> String {
        [self.from, self.to].iter().filter_map(|state| state.to_string().chars().next()).collect()
    }
}

/// An SDO download that the master makes during state changes.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct InitCommand {
    /// When it is made.
    pub transitions: Vec<Transition>,
    /// Where it writes.
    pub object: ObjectId,
    /// Whether `data` holds the whole object.
    pub complete_access: bool,
    /// What it writes.
    pub data: Vec<u8>,
    /// What it is for.
    pub comment: String,
}

/// The write of an IDN's value that the master makes during state changes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct IdnCommand {
    pub transitions: Vec<Transition>,
    pub address: IdnAddress,
    pub data: Vec<u8>,
    pub comment: String,
}

/// A write to the slave controller's memory that the master makes during state changes.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct RegisterCommand {
    /// When it is made.
    pub transitions: Vec<Transition>,
    /// Where it writes.
    pub address: u16,
    /// What it writes.
    pub data: Vec<u8>,
    /// What it is for.
    pub comment: String,
}

/// The time limits that a file gives. `None` leaves the choice to the master.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Timeouts {
    /// From INIT to PRE-OP or BOOT.
    pub pre_op: Option<Duration>,
    /// From PRE-OP to SAFE-OP, and from SAFE-OP to OP.
    pub safe_op_op: Option<Duration>,
    /// Down to INIT or PRE-OP.
    pub back_to_init: Option<Duration>,
    /// From OP to SAFE-OP.
    pub back_to_safe_op: Option<Duration>,
    /// Until the mailbox takes a request.
    pub mailbox_request: Option<Duration>,
    /// Until a mailbox request is answered.
    pub mailbox_response: Option<Duration>,
}

/// The `Eeprom` element.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Eeprom {
    /// The chip's size in bytes.
    pub size: Option<usize>,
    /// The start of the configuration area.
    pub config: Vec<u8>,
    /// Categories that are given as raw data.
    pub categories: Vec<Category>,
    /// The whole image, where the file gives it in place of all the above.
    pub image: Option<Vec<u8>>,
    /// Whether the firmware needs the EEPROM while it goes from INIT to PRE-OP.
    pub assign_to_pdi: bool,
}
