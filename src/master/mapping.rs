//! Which PDOs a device exchanges: writes the wanted mapping, and reads back the one in force.

use super::{Device, lists::assignment_of, sync_managers::may_have_mailbox, undo::UndoLog};
use crate::{
    ErrorKind, Result,
    sii::{Layout, Pdo, PdoEntry, SmKind, SyncManager},
    wire::{AbortCode, ObjectId},
};

/// One sync manager's worth of process data.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Channel {
    pub number: u8,
    /// Its settings, with the length that the PDOs need.
    pub sm: SyncManager,
    pub pdos: Vec<Pdo>,
}

impl Channel {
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

/// How much of the mapping to write.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Write {
    Nothing,
    WhatDiffers,
}

impl Device {
    /// The device's process data, after `write` has been applied. With CoE it must be in PRE-OP to
    /// write, and at least there to read.
    pub async fn channels(&self, write: Write) -> Result<Vec<Channel>> {
        self.find_modules().await?;
        let mut channels = Vec::new();
        for (number, sm) in self.process_data_sync_managers() {
            let is_first = channels.iter().all(|other: &Channel| other.sm.kind != sm.kind);
            let asked =
                self.asked_for(number, sm.kind, is_first).or_else(|| self.of_dc_mode(number));
            let online = self.settle_online(number, asked.as_deref(), write).await?;
            let is_online = online.is_some();
            let pdos = match (online, asked) {
                (Some(online), _) => online,
                (None, Some(asked)) => {
                    asked.iter().map(|pdo| self.with_known_entries(pdo)).collect()
                }
                (None, None) => self.declared(number).await?,
            };
            let mut channel = Channel { number, sm, pdos };
            let needed = u16::try_from(channel.bits().div_ceil(8)).map_err(|_| {
                let what =
                    format!("maps {} bits to SM{number}, more than it can hold", channel.bits());
                self.error(ErrorKind::Protocol, what)
            })?;
            // Firmware checks the length against its PDOs. Plain hardware may need a longer one.
            let is_plain = |layout: &Layout| layout.mailbox.is_none() || !may_have_mailbox(layout);
            let keeps_declared = !is_online && (needed == 0 || self.layouts().all(is_plain));
            channel.sm.len = if keeps_declared { needed.max(sm.len) } else { needed };
            if channel.sm.len > 0 && (sm.len == 0 || !sm.enable) {
                self.ring_warnings.info(format!(
                    "{self}: SM{number} is off or empty by default, and is enabled with {} bytes",
                    channel.sm.len
                ));
            }
            channels.push(channel);
        }
        self.warn_of_unplaced_pdos(&channels);
        Ok(channels)
    }

    /// Gives a device in PRE-OP the mapping that a start would. If it refuses, it keeps its own.
    pub async fn adopt_mapping(&self) -> Result<Vec<Channel>> {
        match self.channels(Write::WhatDiffers).await {
            Err(error) if error.is_misbehaviour() => {
                self.attempt.changes.put_back(self).await;
                self.ring_warnings.push(error.message);
                self.channels(Write::Nothing).await
            }
            outcome => outcome.inspect(|_| self.attempt.changes.forget()),
        }
    }

    fn warn_of_unplaced_pdos(&self, channels: &[Channel]) {
        let layout = self.layouts().find(|layout| layout.pdos().next().is_some());
        for pdo in layout.into_iter().flat_map(Layout::pdos).filter(|pdo| pdo.bits() > 0) {
            if let Some(number) = pdo.sm.filter(|&sm| channels.iter().all(|it| it.number != sm))
                && !channels.is_empty()
                && !pdo.is_virtual
            {
                self.warn(format_args!(
                    "has PDO 0x{:04X} left out: its SM{number} is not described as inputs or \
                     outputs; [device.sm] in the machine file can say what it is",
                    pdo.index
                ));
            }
        }
    }

    /// The PDOs that the set-up wants on a sync manager.
    fn asked_for(&self, number: u8, kind: SmKind, is_first: bool) -> Option<Vec<Pdo>> {
        let setup = self.setup.borrow();
        let pdos = if kind == SmKind::Outputs { &setup.rx_pdos } else { &setup.tx_pdos };
        let is_here = |pdo: &&Pdo| pdo.sm.map_or(is_first, |sm| sm == number);
        Some(pdos.as_ref()?.iter().filter(is_here).cloned().collect())
    }

    /// The PDOs that the chosen clock mode puts on a sync manager, if it has any of its own.
    fn of_dc_mode(&self, number: u8) -> Option<Vec<Pdo>> {
        let (esi, mode) = (self.vendor_description()?, self.dc_mode().ok()??);
        let pdos = esi.mode_pdos.get(esi.layout.dc_modes.iter().position(|it| *it == mode)?)?;
        let own: Vec<Pdo> = pdos.iter().filter(|pdo| pdo.sm == Some(number)).cloned().collect();
        (!own.is_empty()).then_some(own)
    }

    /// The PDOs that the ESI, else the SII, assigns to a sync manager.
    async fn declared(&self, number: u8) -> Result<Vec<Pdo>> {
        self.complete_sii().await?;
        let layout = self.layouts().find(|layout| layout.pdos().next().is_some());
        Ok(layout.into_iter().flat_map(|layout| layout.assigned(number)).cloned().collect())
    }

    /// What the ESI, else the SII, says about the PDO with `index`.
    fn known_pdo(&self, index: u16) -> Option<&Pdo> {
        self.layouts().flat_map(Layout::pdos).find(|pdo| pdo.index == index)
    }

    fn with_known_entries(&self, pdo: &Pdo) -> Pdo {
        self.known_pdo(pdo.index).filter(|_| pdo.entries.is_empty()).unwrap_or(pdo).clone()
    }

    /// Brings one sync manager's mapping to what is wanted and returns it; `None` if the device
    /// does not show its mapping.
    async fn settle_online(
        &self,
        number: u8,
        asked: Option<&[Pdo]>,
        write: Write,
    ) -> Result<Option<Vec<Pdo>>> {
        let Some(current) = self.read_mapping(number).await? else { return Ok(None) };
        let is_empty = bits(&current) == 0;
        let wanted = match (write, asked) {
            (Write::Nothing, _) => return Ok(Some(current)),
            (_, Some(asked)) => asked.to_vec(),
            // A set-up that was cut short leaves it so, and the device would reach OP with no data.
            (_, None) if is_empty => {
                let declared = self.declared(number).await?.into_iter().filter(|it| !it.is_virtual);
                declared.map(|pdo| if pdo.fixed { bare(&pdo) } else { pdo }).collect()
            }
            (_, None) => self.default_mapping(number, &current),
        };
        if is_in_force(&wanted, &current) || asked.is_none() && is_empty && wanted.is_empty() {
            return Ok(Some(current));
        }
        let is_optional = asked.is_none() && !is_empty;
        self.attempt.mapping_is_in_doubt.update(|doubt| doubt || is_optional);
        match self.write_mapping(number, &wanted, &current, &self.attempt.changes).await {
            // What cannot be written has not been emptied by a master either.
            Err(error) if asked.is_none() && is_empty && is_fixed(error.abort_code) => {}
            Err(error) => {
                self.attempt.refused_mapping.set(is_optional);
                return Err(error);
            }
            Ok(()) => {}
        }
        self.read_mapping(number).await
    }

    async fn write_mapping(
        &self,
        number: u8,
        wanted: &[Pdo],
        current: &[Pdo],
        log: &UndoLog,
    ) -> Result<()> {
        // Some devices take a PDO's entries only while it is unassigned.
        let assignment = ObjectId::new(assignment_of(number), 0);
        let reassign = indexes(wanted) != indexes(current) || self.offers(|coe| coe.pdo_assign);
        log.note(self, assignment.into()).await?;
        if reassign {
            self.write(assignment, 0u8).await?;
        }
        for pdo in wanted.iter().filter(|pdo| differs(pdo, current)) {
            if self.read_list(pdo.index).await? != Some(words(pdo)) {
                log.note(self, ObjectId::new(pdo.index, 0).into()).await?;
                self.write_list(pdo.index, &words(pdo)).await?;
            }
        }
        if reassign { self.write_list(assignment.index, &indexes(wanted)).await } else { Ok(()) }
    }

    /// Writes the assignment that is in force: some devices take none for granted.
    pub(super) async fn assign_again(&self, channel: &Channel) -> Result<()> {
        let assignment = ObjectId::new(assignment_of(channel.number), 0);
        self.attempt.changes.note(self, assignment.into()).await?;
        self.write_list(assignment.index, &indexes(&channel.pdos)).await
    }

    /// Maps the inputs that the set-up wants in place of others, until the cycle ends.
    pub(super) async fn swap_inputs(&self, channels: &mut [Channel]) -> Result<()> {
        let mut swaps = self.setup.borrow().input_swaps.clone();
        let is_mapped = |id| channels.iter().flat_map(Channel::entries).any(|it| it.object == id);
        swaps.retain(|&(_, new)| !is_mapped(new) && !self.attempt.keeps_own_mapping());
        for channel in channels.iter_mut().filter(|channel| !channel.is_output()) {
            let mut wanted = channel.pdos.clone();
            for entry in wanted.iter_mut().flat_map(|pdo| &mut pdo.entries) {
                if let Some(&(_, new)) = swaps.iter().find(|(old, _)| *old == entry.object) {
                    *entry = self.describe_entry(new.to_mapping(entry.bits as u8));
                }
            }
            if wanted != channel.pdos && self.read_mapping(channel.number).await?.is_some() {
                self.attempt.mapping_is_in_doubt.set(true);
                let loans = &self.attempt.loans;
                let written = self.write_mapping(channel.number, &wanted, &channel.pdos, loans);
                written.await.inspect_err(|_| self.attempt.refused_mapping.set(true))?;
                channel.pdos = self.read_mapping(channel.number).await?.unwrap_or(wanted);
            }
        }
        Ok(())
    }

    /// The vendor's mapping as far as the device lets it be written; for the rest, the device's own.
    fn default_mapping(&self, number: u8, current: &[Pdo]) -> Vec<Pdo> {
        // A modular device's PDOs depend on what is fitted, which the device knows best.
        let esi = self.vendor_description().filter(|esi| esi.slots.is_empty());
        let layout = esi.map(|esi| &esi.layout).filter(|layout| layout.pdos().next().is_some());
        let Some(layout) = layout.filter(|_| !self.attempt.keeps_own_mapping()) else {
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

    pub(super) async fn read_mapping(&self, number: u8) -> Result<Option<Vec<Pdo>>> {
        let Some(indices) = self.read_list(assignment_of(number)).await? else { return Ok(None) };
        let mut pdos = Vec::new();
        for index in indices.into_iter().map(|index| index as u16).filter(|&index| index != 0) {
            let pdo = match self.read_list(index).await? {
                Some(online) => self.with_online_entries(index, &online),
                None => match self.unreadable_pdo(index).await? {
                    Some(described) => described,
                    None => return Ok(None),
                },
            };
            pdos.push(Pdo { sm: Some(number), ..pdo });
        }
        Ok(Some(pdos))
    }

    /// A description of an assigned PDO that the device does not show, or not yet.
    async fn unreadable_pdo(&self, index: u16) -> Result<Option<Pdo>> {
        self.attempt.mapping_is_in_doubt.set(true);
        if !self.attempt.unreadable_pdos.borrow().contains(&index) {
            self.attempt.unreadable_pdos.borrow_mut().push(index);
        }
        self.complete_sii().await?;
        Ok(self.known_pdo(index).cloned().or_else(|| self.pdo_of_any_module(index)))
    }

    /// A PDO with the device's entries, and the names and types that are known for them.
    fn with_online_entries(&self, index: u16, online: &[u32]) -> Pdo {
        let named = || self.description()?.layout.pdos().find(|pdo| pdo.index == index);
        let mut pdo = match self.known_pdo(index) {
            Some(known) => known.clone(),
            None => {
                let name = named().map(|pdo| pdo.name.clone()).unwrap_or_default();
                Pdo { index, name, ..Pdo::default() }
            }
        };
        let described = words(&pdo);
        if described == online {
            return pdo;
        }
        let is_variable = |word: &&u32| **word >> 16 != 0;
        if online.iter().all(|word| is_variable(&word))
            && described.iter().filter(is_variable).eq(online)
            && !self.attempt.keeps_own_mapping()
        {
            self.attempt.mapping_is_in_doubt.set(true);
            let (bits, full) = (online.iter().map(|word| word & 0xFF).sum::<u32>(), pdo.bits());
            self.warn(format_args!(
                "lists PDO 0x{index:04X} without its gaps ({bits} bits); its description's \
                 {full} bits go first"
            ));
            return pdo;
        }
        pdo.entries = online.iter().map(|&word| self.describe_entry(word)).collect();
        pdo
    }

    fn describe_entry(&self, word: u32) -> PdoEntry {
        let (object, bits) = ObjectId::from_mapping(word);
        let mut entry = PdoEntry::new(object, bits.into());
        let mut described = self.layouts().flat_map(Layout::pdos).flat_map(|pdo| &pdo.entries);
        if let Some(known) = described.find(|known| known.object == object) {
            (entry.name, entry.data_type) = (known.name.clone(), known.data_type);
        } else if let Some(known) = self.description().and_then(|esi| esi.dictionary.entry(object))
        {
            (entry.name, entry.data_type) = (known.name.clone(), Some(known.data_type));
        }
        entry
    }
}

fn is_fixed(refusal: Option<AbortCode>) -> bool {
    matches!(refusal, Some(AbortCode::READ_ONLY | AbortCode::UNSUPPORTED_ACCESS))
}

/// A PDO to be assigned with whatever entries it has.
fn bare(pdo: &Pdo) -> Pdo {
    Pdo { index: pdo.index, ..Pdo::default() }
}

fn bits(pdos: &[Pdo]) -> usize {
    pdos.iter().map(Pdo::bits).sum()
}

fn indexes(pdos: &[Pdo]) -> Vec<u32> {
    pdos.iter().map(|pdo| pdo.index.into()).collect()
}

/// Whether `pdo` names entries that are not in force.
fn differs(pdo: &Pdo, current: &[Pdo]) -> bool {
    let now = current.iter().find(|other| other.index == pdo.index);
    !pdo.entries.is_empty() && now.is_none_or(|now| words(now) != words(pdo))
}

fn is_in_force(wanted: &[Pdo], current: &[Pdo]) -> bool {
    indexes(wanted) == indexes(current) && !wanted.iter().any(|pdo| differs(pdo, current))
}

/// A PDO's entries as its mapping object holds them.
fn words(pdo: &Pdo) -> Vec<u32> {
    let pieces = pdo.entries.iter().flat_map(PdoEntry::split);
    pieces.map(|piece| piece.object.to_mapping(piece.bits as u8)).collect()
}
