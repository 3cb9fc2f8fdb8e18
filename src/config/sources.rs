//! What is written down about a device, and who is believed first.

use std::{collections::BTreeSet, rc::Rc};

use super::Wishes;
use crate::{
    esi,
    sii::{CoeDetails, Layout, Protocols, Sii},
    wire::{ObjectId, registers::ControllerInfo},
};

/// The functions on this word their errors and warnings to follow the device's name.
#[derive(Clone)]
pub(crate) struct Sources<'a> {
    pub sii: &'a Sii,
    /// The SII's layout, with its PDOs if those have been read.
    pub own_layout: &'a Layout,
    /// With its modules, once those are known.
    pub esi: Option<&'a esi::Device>,
    pub wishes: Rc<Wishes>,
    pub controller: ControllerInfo,
    /// It has no firmware that runs the state machine.
    pub emulated: bool,
}

impl<'a> Sources<'a> {
    /// Its ESI, unless that only assumes its layout.
    pub fn vendor_esi(&self) -> Option<&'a esi::Device> {
        self.esi.filter(|esi| !esi.assumed_layout)
    }

    /// Its ESI's layout, then its SII's. An assumed one is left out, so none of it is ever written.
    pub fn layouts(&self) -> impl Iterator<Item = &'a Layout> + Clone + use<'a> {
        self.vendor_esi().map(|esi| &esi.layout).into_iter().chain([self.own_layout])
    }

    /// Whether its SII or any description declares a mailbox protocol.
    pub fn declares(&self, protocol: impl Fn(Protocols) -> bool) -> bool {
        protocol(self.sii.layout.protocols)
            || self.esi.is_some_and(|esi| protocol(esi.layout.protocols))
    }

    pub fn has_coe(&self) -> bool {
        self.wishes.coe.unwrap_or_else(|| self.declares(|protocols| protocols.coe))
    }

    pub fn has_eoe(&self) -> bool {
        self.declares(|protocols| protocols.eoe) || self.wishes.eoe.is_some()
    }

    /// Whether its SII or its ESI declares a CoE service.
    pub fn offers(&self, service: impl Fn(CoeDetails) -> bool) -> bool {
        self.layouts().any(|layout| service(layout.coe))
    }

    pub fn is_modular(&self) -> bool {
        self.esi.is_some_and(|esi| !esi.slots.is_empty())
    }

    /// False if the device is known to lack `object`.
    pub fn may_have(&self, object: ObjectId) -> bool {
        let dictionary = self.vendor_esi().map(|esi| &esi.dictionary);
        let dictionary = dictionary.filter(|known| !known.objects.is_empty());
        self.has_coe() && dictionary.is_none_or(|known| known.entry(object).is_some())
    }

    /// A sentence about the start-up commands of its ESI that are not sent, if there are any.
    pub fn skipped_commands(&self) -> Option<String> {
        let names: BTreeSet<&str> = self.esi?.skipped_commands.iter().map(String::as_str).collect();
        let names = Vec::from_iter(names).join(", ");
        (!names.is_empty()).then(|| {
            format!("its ESI's start-up commands outside CoE and SoE are skipped: {names}")
        })
    }
}
