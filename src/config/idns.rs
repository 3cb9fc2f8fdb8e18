//! The IDNs that an SoE device gets at its start.

use super::{Sources, commands::esi_origin};
use crate::{
    esi::Transition,
    sii::Pdo,
    wire::idn::{self, Idn, IdnAddress, MOST_DRIVES},
};

/// A value for an IDN.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum IdnValue {
    /// As a person types it. The IDN's attribute says what bytes that is.
    Typed(String),
    /// With a list's two lengths.
    Bytes(Vec<u8>),
    /// The ring's cycle time, in microseconds.
    Cycle,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct IdnWrite {
    pub transition: Transition,
    pub address: IdnAddress,
    pub value: IdnValue,
    /// Where it comes from, as a line for the error if it fails.
    pub origin: String,
}

/// The list that a drive's telegram amounts to, if `pdo` is one.
pub(crate) fn telegram_list(pdo: &Pdo) -> Option<(IdnAddress, Vec<Idn>)> {
    let (drive, list) = (IdnAddress::drive_of_pdo(pdo.index)?, Idn(pdo.index & 0x0FFF));
    let (_, word) = Idn::telegram(list == Idn::MDT_LIST);
    let idns = pdo.entries.iter().map(|entry| Idn(entry.object.index));
    Some((list.on(drive), idns.filter(|&idn| idn != word && idn.0 != 0).collect()))
}

impl Sources<'_> {
    pub fn has_soe(&self) -> bool {
        self.declares(|protocols| protocols.soe) || !self.wishes.idns.is_empty()
    }

    /// Whether its AT and MDT lists say what its process data is.
    pub fn maps_by_idns(&self) -> bool {
        self.has_soe() && !self.has_coe() && self.layouts().all(|layout| layout.has_telegrams())
    }

    pub fn soe_drives(&self) -> u8 {
        let declared = self.vendor_esi().map_or(&self.sii.general, |esi| &esi.general).soe_channels;
        let wished = self.wishes.idns.iter().map(|write| write.address.drive + 1);
        wished.fold(declared.clamp(1, MOST_DRIVES), u8::max)
    }

    /// The telegrams of its description, its ESI's commands, and the machine file's lines. What the
    /// file writes is written by nobody else.
    pub fn idn_writes(&self) -> Vec<IdnWrite> {
        let mapping = |address, bytes| IdnWrite {
            transition: Transition::PRE_OP_TO_SAFE_OP,
            address,
            value: IdnValue::Bytes(bytes),
            origin: "this sets up the process data".into(),
        };
        let layout = self.layouts().find(|layout| layout.pdos().next().is_some());
        let pdos = layout.filter(|_| self.maps_by_idns()).into_iter().flat_map(|it| it.pdos());
        let lists = pdos.filter(|pdo| pdo.sm.is_some()).filter_map(telegram_list);
        let mut all = Vec::from_iter(lists.map(|(at, idns)| mapping(at, idn::list_of_idns(idns))));
        for command in self.vendor_esi().iter().flat_map(|esi| &esi.idn_commands) {
            let value = match command.address.idn.is_cycle_time() {
                // An ESI has whichever cycle its author used.
                true => IdnValue::Cycle,
                false => IdnValue::Bytes(command.data.clone()),
            };
            all.extend(command.transitions.iter().map(|&transition| IdnWrite {
                transition,
                address: command.address,
                value: value.clone(),
                origin: esi_origin(&command.comment),
            }));
        }
        all.retain(|write| self.wishes.idns.iter().all(|own| own.address != write.address));
        all.extend(self.wishes.idns.iter().cloned());
        for drive in (0..self.soe_drives()).rev() {
            let kind = Idn::TELEGRAM_TYPE.on(drive);
            let own = all.iter().map(|it| it.address).filter(|it| it.drive == drive);
            if own.clone().any(|it| it.idn.is_mapping()) && own.clone().all(|it| it != kind) {
                all.insert(0, mapping(kind, Idn::CONFIGURED_TELEGRAM.to_le_bytes().into()));
            }
        }
        all
    }
}
