//! What the user or a driver wants of a device, beyond what its ESI says.

use std::{ops::RangeInclusive, time::Duration};

use super::IdnWrite;
use crate::{
    Error,
    sii::{DcMode, MailboxLayout, Pdo, SyncManager},
    wire::{
        ObjectId,
        mailbox::{coe::SdoAddress, eoe::IpSettings},
    },
};

/// Applied at every start, since devices forget it when they lose power.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Wishes {
    pub mailbox: Option<MailboxLayout>,
    /// Every access to a mailbox moves all of it.
    pub whole_mailbox: bool,
    /// Whether it speaks CoE, in place of what it declares.
    pub coe: Option<bool>,
    /// How many motion axes it may be taken to have.
    pub axes: Option<RangeInclusive<u8>>,
    /// The modules that it must have, from the first slot: each by its type or its ident.
    pub modules: Option<Vec<String>>,
    /// By number, in place of the declared ones.
    pub sync_managers: Vec<(u8, SyncManager)>,
    /// Why `writes` or the PDOs could not be made out. The device then does not start.
    pub obstacle: Option<Error>,
    /// Written in order, after the ESI's start-up commands.
    pub writes: Vec<StartupWrite>,
    pub idns: Vec<IdnWrite>,
    /// The ring's cycle time, for the IDNs that take it.
    pub cycle: Duration,
    pub eoe: Option<IpSettings>,
    /// The output PDOs to assign. One without entries keeps the device's own; one without a sync
    /// manager goes to the first that carries outputs.
    pub rx_pdos: Option<Vec<Pdo>>,
    /// The input PDOs to assign, likewise.
    pub tx_pdos: Option<Vec<Pdo>>,
    /// Mapped inputs, each with an object of its size to take its place while the cycle runs. A
    /// device that refuses keeps its mapping.
    pub input_swaps: Vec<(ObjectId, ObjectId)>,
    pub sync: SyncChoice,
    /// Replaces the SYNC0 shift of the chosen mode, in nanoseconds.
    pub sync_shift: Option<i32>,
    /// Use LRD and LWR in place of LRW.
    pub no_lrw: bool,
    /// A pause between configuring the device and asking for SAFE-OP.
    pub settle: Duration,
}

impl Wishes {
    /// The PDOs to assign in one direction.
    pub fn pdos(&self, is_output: bool) -> Option<&[Pdo]> {
        if is_output { &self.rx_pdos } else { &self.tx_pdos }.as_deref()
    }

    pub fn has_mapping(&self) -> bool {
        self.rx_pdos.is_some() || self.tx_pdos.is_some()
    }
}

/// An SDO download that belongs to every start.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct StartupWrite {
    pub target: SdoAddress,
    /// Whether it is made in SAFE-OP, and not in PRE-OP.
    pub in_safe_op: bool,
    pub data: Vec<u8>,
    /// Where it comes from, for the error if it fails: "machine.toml:12", say.
    pub origin: String,
}

/// Which of a device's synchronisation modes to use.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) enum SyncChoice {
    /// The first that its ESI or SII lists.
    #[default]
    Default,
    /// No sync signals.
    Off,
    /// The first that uses the distributed clock; plain SYNC0 if none is listed.
    On,
    /// The mode with this name or description.
    Named(String),
    /// A mode that no description need list.
    Given(DcMode),
}
