//! Which PDOs a device is to exchange, and what is known of those that it shows.

use super::{Sources, sync_managers::may_have_mailbox};
use crate::{
    Error, ErrorKind, Result, esi,
    sii::{Layout, Pdo, PdoEntry, SmKind, SyncManager},
    wire::{
        ObjectId,
        mailbox::coe::{ASSIGNMENTS, is_mapping},
    },
};

/// Whether `index` is a list that a master writes: a mapping, an assignment or its modules.
pub(crate) fn is_list(index: u16) -> bool {
    is_mapping(index) || ASSIGNMENTS.contains(&index) || index == esi::Device::CONFIGURED_MODULES
}

/// One sync manager's worth of process data.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Channel {
    pub number: u8,
    /// Its settings, with the length that the PDOs need.
    pub sm: SyncManager,
    pub pdos: Vec<Pdo>,
}

impl Channel {
    /// Makes it part of `layout`, in place of the sync manager and the PDOs with its numbers.
    pub fn put_into(self, layout: &mut Layout) {
        let (number, all) = (usize::from(self.number), &mut layout.sync_managers);
        all.resize(all.len().max(number + 1), SyncManager::default());
        all[number] = self.sm;
        let pdos = if self.is_output() { &mut layout.rx_pdos } else { &mut layout.tx_pdos };
        pdos.retain(|known| self.pdos.iter().all(|pdo| pdo.index != known.index));
        pdos.extend(self.pdos.into_iter().map(|pdo| Pdo { sm: Some(self.number), ..pdo }));
    }

    pub fn is_output(&self) -> bool {
        self.sm.kind == SmKind::Outputs
    }

    pub fn bits(&self) -> usize {
        bits(&self.pdos)
    }

    pub fn entries(&self) -> impl Iterator<Item = &PdoEntry> {
        self.pdos.iter().flat_map(|pdo| &pdo.entries)
    }
}

impl Sources<'_> {
    /// The PDOs that the wishes, else the clock mode, put on a sync manager. `is_first` says whether
    /// it is the first of its direction.
    pub fn asked_for(&self, number: u8, kind: SmKind, is_first: bool) -> Option<Vec<Pdo>> {
        let is_here = |pdo: &&Pdo| pdo.sm.map_or(is_first, |sm| sm == number);
        match self.wishes.pdos(kind == SmKind::Outputs) {
            Some(pdos) => Some(pdos.iter().filter(is_here).cloned().collect()),
            None => self.of_dc_mode(number),
        }
    }

    /// The PDOs that the ESI, else the SII, assigns to a sync manager.
    pub fn declared(&self, number: u8) -> Vec<Pdo> {
        let layout = self.layouts().find(|layout| layout.pdos().next().is_some());
        layout.into_iter().flat_map(|layout| layout.assigned(number)).cloned().collect()
    }

    /// What fills an assignment that a set-up which was cut short has left empty.
    pub fn refill(&self, number: u8) -> Vec<Pdo> {
        let declared = self.declared(number).into_iter().filter(|pdo| !pdo.is_virtual);
        declared.map(|pdo| if pdo.fixed { bare(&pdo) } else { pdo }).collect()
    }

    /// A sync manager with `pdos`, which the device itself has shown if they are `online`.
    pub fn channel(
        &self,
        number: u8,
        sm: SyncManager,
        pdos: Vec<Pdo>,
        online: bool,
    ) -> Result<Channel> {
        let needed = u16::try_from(bits(&pdos).div_ceil(8)).map_err(|_| {
            let what = format!("maps {} bits to SM{number}, more than it can hold", bits(&pdos));
            Error::new(ErrorKind::Protocol, what)
        })?;
        // Firmware checks the length against its PDOs. Plain hardware may need a longer one.
        let is_plain = |layout: &Layout| layout.mailbox.is_none() || !may_have_mailbox(layout);
        let keeps_declared = !online && (needed == 0 || self.layouts().all(is_plain));
        let len = if keeps_declared { needed.max(sm.len) } else { needed };
        Ok(Channel { number, sm: SyncManager { len, ..sm }, pdos })
    }

    /// A warning for each described PDO whose sync manager is none of `channels`.
    pub fn unplaced_pdos(&self, channels: &[Channel]) -> Vec<String> {
        let layout = self.layouts().find(|layout| layout.pdos().next().is_some());
        let pdos = layout.filter(|_| !channels.is_empty()).into_iter().flat_map(Layout::pdos);
        let warning = |pdo: &Pdo| {
            let number = pdo.sm.filter(|&sm| channels.iter().all(|it| it.number != sm))?;
            Some(format!(
                "has PDO 0x{:04X} left out: its SM{number} is not described as inputs or \
                 outputs; [device.sm] in the machine file can say what it is",
                pdo.index
            ))
        };
        pdos.filter(|pdo| pdo.bits() > 0 && !pdo.is_virtual).filter_map(warning).collect()
    }

    /// A description of an assigned PDO that the device does not show.
    pub fn unshown_pdo(&self, index: u16) -> Option<Pdo> {
        self.known_pdo(index).cloned().or_else(|| self.pdo_of_any_module(index))
    }

    /// The PDO with this index of whichever module could bring it, in whichever slot.
    fn pdo_of_any_module(&self, index: u16) -> Option<Pdo> {
        let esi = self.esi?;
        let (place, ident) = esi.places().enumerate().find_map(|(place, (slot, _))| {
            let in_first_slot = index.wrapping_sub(slot.pdo_increment.wrapping_mul(place as u16));
            let brings_it = |module: &&esi::Module| {
                module.rx_pdos.iter().chain(&module.tx_pdos).any(|pdo| pdo.index == in_first_slot)
            };
            Some((place, esi.modules.iter().find(brings_it)?.ident))
        })?;
        let idents = Vec::from_iter(std::iter::repeat_n(0, place).chain([ident]));
        esi.with_modules(&idents).layout.pdos().find(|pdo| pdo.index == index).cloned()
    }

    /// The PDOs that the chosen clock mode puts on a sync manager, if it has any of its own.
    fn of_dc_mode(&self, number: u8) -> Option<Vec<Pdo>> {
        let (esi, mode) = (self.vendor_esi()?, self.dc_mode().ok()??);
        let pdos = esi.mode_pdos.get(esi.layout.dc_modes.iter().position(|it| *it == mode)?)?;
        let own: Vec<Pdo> = pdos.iter().filter(|pdo| pdo.sm == Some(number)).cloned().collect();
        (!own.is_empty()).then_some(own)
    }

    /// What the ESI, else the SII, says about the PDO with `index`.
    fn known_pdo(&self, index: u16) -> Option<&Pdo> {
        self.layouts().flat_map(Layout::pdos).find(|pdo| pdo.index == index)
    }

    /// A PDO that is wished for, with the names and, if it lists none, the entries that are known.
    pub fn with_known_entries(&self, pdo: &Pdo) -> Pdo {
        match self.known_pdo(pdo.index) {
            Some(known) if pdo.entries.is_empty() || words(known) == words(pdo) => known.clone(),
            _ => pdo.clone(),
        }
    }

    /// The vendor's mapping as far as the device lets it be written; for the rest, the device's own.
    pub fn default_mapping(&self, number: u8, current: &[Pdo], keeps_own: bool) -> Vec<Pdo> {
        // A modular device's PDOs depend on what is fitted, which the device knows best.
        let esi = self.vendor_esi().filter(|esi| esi.slots.is_empty());
        let layout = esi.map(|esi| &esi.layout).filter(|layout| layout.pdos().next().is_some());
        let Some(layout) = layout.filter(|_| !keeps_own) else {
            return current.to_vec();
        };
        let assigned = layout.assigned(number).filter(|pdo| !pdo.is_virtual);
        let mut pdos: Vec<Pdo> =
            if layout.coe.pdo_assign { assigned.cloned().collect() } else { current.to_vec() };
        for pdo in &mut pdos {
            let writable = layout
                .pdos()
                .find(|known| known.index == pdo.index && !known.fixed && layout.coe.pdo_config);
            pdo.entries = writable.map(|known| known.entries.clone()).unwrap_or_default();
        }
        pdos
    }

    /// A PDO with the device's entries, and the names and types that are known for them. Where the
    /// description's entries are taken instead, which `keeps_own` rules out, a warning comes with it.
    pub fn with_online_entries(
        &self,
        index: u16,
        online: &[u32],
        keeps_own: bool,
    ) -> (Pdo, Option<String>) {
        let named = || self.esi?.layout.pdos().find(|pdo| pdo.index == index);
        let mut pdo = match self.known_pdo(index) {
            Some(known) => known.clone(),
            None => {
                let name = named().map(|pdo| pdo.name.clone()).unwrap_or_default();
                Pdo { index, name, ..Pdo::default() }
            }
        };
        let described = words(&pdo);
        if described == online {
            return (pdo, None);
        }
        let is_variable = |word: &&u32| **word >> 16 != 0;
        if online.iter().all(|word| is_variable(&word))
            && described.iter().filter(is_variable).eq(online)
            && !keeps_own
        {
            let (bits, full) = (online.iter().map(|word| word & 0xFF).sum::<u32>(), pdo.bits());
            let warning = format!(
                "lists PDO 0x{index:04X} without its gaps ({bits} bits); its description's \
                 {full} bits go first"
            );
            return (pdo, Some(warning));
        }
        pdo.entries = online.iter().map(|&word| self.describe_entry(word)).collect();
        (pdo, None)
    }

    pub fn describe_entry(&self, word: u32) -> PdoEntry {
        let (object, bits) = ObjectId::from_mapping(word);
        let mut entry = PdoEntry::new(object, bits.into());
        let mut described = self.layouts().flat_map(Layout::pdos).flat_map(|pdo| &pdo.entries);
        if let Some(known) = described.find(|known| known.object == object) {
            (entry.name, entry.data_type) = (known.name.clone(), known.data_type);
        } else if let Some(known) = self.esi.and_then(|esi| esi.dictionary.entry(object)) {
            (entry.name, entry.data_type) = (known.name.clone(), Some(known.data_type));
        }
        entry
    }
}

/// A PDO to be assigned with whatever entries it has.
fn bare(pdo: &Pdo) -> Pdo {
    Pdo { index: pdo.index, ..Pdo::default() }
}

pub(crate) fn bits(pdos: &[Pdo]) -> usize {
    pdos.iter().map(Pdo::bits).sum()
}

pub(crate) fn indexes(pdos: &[Pdo]) -> Vec<u32> {
    pdos.iter().map(|pdo| pdo.index.into()).collect()
}

/// Whether `pdo` names entries that are not in force.
pub(crate) fn differs(pdo: &Pdo, current: &[Pdo]) -> bool {
    let now = current.iter().find(|other| other.index == pdo.index);
    !pdo.entries.is_empty() && now.is_none_or(|now| words(now) != words(pdo))
}

pub(crate) fn is_in_force(wanted: &[Pdo], current: &[Pdo]) -> bool {
    indexes(wanted) == indexes(current) && !wanted.iter().any(|pdo| differs(pdo, current))
}

/// A PDO's entries as its mapping object holds them.
pub(crate) fn words(pdo: &Pdo) -> Vec<u32> {
    let pieces = pdo.entries.iter().flat_map(PdoEntry::split);
    pieces.map(|piece| piece.object.to_mapping(piece.bits as u8)).collect()
}
