//! Which PDOs a device exchanges: writes the wanted mapping, and reads back the one in force.

use super::{Device, sdo::MAX_NUMBERS};
use crate::{
    ErrorKind, Result,
    sii::{Layout, Pdo, PdoEntry, SmKind, SyncManager},
    wire::{ObjectId, coe::Target, reader},
};

/// The assignment object of SM0; the others follow.
const ASSIGNMENT_BASE: u16 = 0x1C10;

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
        self.pdos.iter().map(Pdo::bits).sum()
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
    /// Also what the device shows already: some take no mapping for granted.
    Everything,
}

fn carries_process_data(sm: &SyncManager) -> bool {
    matches!(sm.kind, SmKind::Outputs | SmKind::Inputs)
}

impl Device {
    /// The device's process data, after `write` has been applied. With CoE it must be in PRE-OP to
    /// write, and at least there to read.
    pub async fn channels(&self, write: Write) -> Result<Vec<Channel>> {
        self.find_modules().await?;
        let mut layouts = std::iter::once(&self.sii.layout).chain(self.layouts());
        let Some(layout) =
            layouts.find(|layout| layout.sync_managers.iter().any(carries_process_data))
        else {
            return Ok(Vec::new());
        };
        let mut channels = Vec::new();
        for (number, &sm) in
            (0..16).zip(&layout.sync_managers).filter(|(_, sm)| carries_process_data(sm))
        {
            let is_first = channels.iter().all(|other: &Channel| other.sm.kind != sm.kind);
            let asked =
                self.asked_for(number, sm.kind, is_first).or_else(|| self.of_dc_mode(number));
            let online = if self.has_coe() {
                self.settle_online(number, asked.as_deref(), write).await?
            } else {
                None
            };
            let is_online = online.is_some();
            let pdos = match (online, asked) {
                (Some(online), _) => online,
                (None, Some(asked)) => {
                    asked.iter().map(|pdo| self.with_known_entries(pdo)).collect()
                }
                (None, None) => self.declared(number),
            };
            let mut channel = Channel { number, sm, pdos };
            let needed = u16::try_from(channel.bits().div_ceil(8)).map_err(|_| {
                self.error(
                    ErrorKind::Protocol,
                    format_args!(
                        "maps {} bits to SM{number}, more than it can hold",
                        channel.bits()
                    ),
                )
            })?;
            // Firmware checks the length against its PDOs. Plain hardware may need a longer one.
            let keeps_declared = !is_online
                && (needed == 0 || self.layouts().all(|layout| layout.mailbox.is_none()));
            channel.sm.len = if keeps_declared { needed.max(sm.len) } else { needed };
            if channel.sm.len > 0 && (sm.len == 0 || !sm.enable) {
                tracing::info!(
                    "{self}: SM{number} is off or empty by default, and is enabled with {} bytes",
                    channel.sm.len
                );
            }
            channels.push(channel);
        }
        Ok(channels)
    }

    /// The PDOs that the set-up wants on a sync manager.
    fn asked_for(&self, number: u8, kind: SmKind, is_first: bool) -> Option<Vec<Pdo>> {
        let setup = self.setup.borrow();
        let pdos = if kind == SmKind::Outputs { &setup.rx_pdos } else { &setup.tx_pdos };
        Some(
            pdos.as_ref()?
                .iter()
                .filter(|pdo| pdo.sm.map_or(is_first, |sm| sm == number))
                .cloned()
                .collect(),
        )
    }

    /// The PDOs that the chosen clock mode puts on a sync manager, if it has any of its own.
    fn of_dc_mode(&self, number: u8) -> Option<Vec<Pdo>> {
        let (esi, mode) = (self.description()?, self.dc_mode().ok()??);
        let pdos = esi.mode_pdos.get(esi.layout.dc_modes.iter().position(|it| *it == mode)?)?;
        let own: Vec<Pdo> = pdos.iter().filter(|pdo| pdo.sm == Some(number)).cloned().collect();
        (!own.is_empty()).then_some(own)
    }

    /// The PDOs that the ESI, else the SII, assigns to a sync manager.
    fn declared(&self, number: u8) -> Vec<Pdo> {
        let layout = self.layouts().find(|layout| layout.pdos().next().is_some());
        layout.into_iter().flat_map(|layout| layout.assigned(number)).cloned().collect()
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
        let wanted = match (write, asked) {
            (Write::Nothing, _) => return Ok(Some(current)),
            (_, Some(asked)) => asked.to_vec(),
            (_, None) => self.default_mapping(number, &current),
        };
        let differs = |pdo: &Pdo| {
            let now = current.iter().find(|other| other.index == pdo.index);
            !pdo.entries.is_empty() && now.is_none_or(|now| words(now) != words(pdo))
        };
        let same_pdos = wanted.iter().map(|pdo| pdo.index).eq(current.iter().map(|pdo| pdo.index));
        if write == Write::WhatDiffers && same_pdos && !wanted.iter().any(differs) {
            return Ok(Some(current));
        }
        // Devices take a list only while its count is zero, and some a PDO only while unassigned.
        let assignment = ASSIGNMENT_BASE + u16::from(number);
        let reassign =
            !same_pdos || self.offers(|coe| coe.pdo_assign) || write == Write::Everything;
        if reassign {
            self.write(ObjectId::new(assignment, 0), 0u8).await?;
        }
        for pdo in wanted.iter().filter(|pdo| differs(pdo)) {
            if self.read_list(pdo.index, 4).await? != Some(words(pdo)) {
                self.write(ObjectId::new(pdo.index, 0), 0u8).await?;
                self.fill_list(pdo.index, words(pdo).into_iter()).await?;
            }
        }
        if reassign {
            self.fill_list(assignment, wanted.iter().map(|pdo| pdo.index)).await?;
        }
        self.read_mapping(number).await
    }

    /// The ESI's mapping as far as the device lets it be written; for the rest, the device's own.
    fn default_mapping(&self, number: u8, current: &[Pdo]) -> Vec<Pdo> {
        // A modular device's PDOs depend on what is fitted, which the device knows best.
        let esi = self.description().filter(|esi| esi.slots.is_empty() || current.is_empty());
        let esi = esi.filter(|esi| esi.layout.pdos().next().is_some());
        let Some(layout) = esi.map(|esi| &esi.layout) else { return current.to_vec() };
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

    /// Writes the entries of a list whose count is zero, then its count.
    pub(super) async fn fill_list<T: super::sdo::Integer>(
        &self,
        index: u16,
        items: impl ExactSizeIterator<Item = T>,
    ) -> Result<()> {
        let count = u8::try_from(items.len()).map_err(|_| {
            self.error(
                ErrorKind::Usage,
                format_args!(
                    "cannot take {} entries in 0x{index:04X}; 255 is the most",
                    items.len()
                ),
            )
        })?;
        for (subindex, item) in (1..=count).zip(items) {
            self.write(ObjectId::new(index, subindex), item).await?;
        }
        self.write(ObjectId::new(index, 0), count).await
    }

    async fn read_mapping(&self, number: u8) -> Result<Option<Vec<Pdo>>> {
        let Some(indices) = self.read_list(ASSIGNMENT_BASE + u16::from(number), 2).await? else {
            return Ok(None);
        };
        let mut pdos = Vec::new();
        for index in indices.into_iter().map(|index| index as u16).filter(|&index| index != 0) {
            let known = self.known_pdo(index);
            let mut pdo = Pdo { index, sm: Some(number), ..known.cloned().unwrap_or_default() };
            match self.read_list(index, 4).await? {
                Some(online) => self.adopt_entries(&mut pdo, &online),
                None if known.is_some() => {}
                None => return Ok(None),
            }
            pdos.push(pdo);
        }
        Ok(Some(pdos))
    }

    /// Replaces the described entries of `pdo` by the device's, keeping their names and types.
    fn adopt_entries(&self, pdo: &mut Pdo, online: &[u32]) {
        let described = words(pdo);
        if described == online {
            return;
        }
        let is_variable = |word: &&u32| **word >> 16 != 0;
        if online.iter().all(|word| is_variable(&word))
            && described.iter().filter(is_variable).eq(online)
        {
            let bits: u32 = online.iter().map(|word| word & 0xFF).sum();
            let (index, full) = (pdo.index, pdo.bits());
            self.warn(format_args!("lists PDO 0x{index:04X} without its gaps ({bits} bits); its description's {full} bits are used"));
            return;
        }
        pdo.entries = online.iter().map(|&word| self.describe_entry(word)).collect();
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

    /// The entries, each `width` bytes, of a list object; `None` if the device does not show it.
    pub async fn read_list(&self, index: u16, width: usize) -> Result<Option<Vec<u32>>> {
        let count = ObjectId::new(index, 0);
        if self.offers(|coe| coe.complete_access) {
            match self.upload_at_most(Target { object: count, complete: true }, MAX_NUMBERS).await {
                // The count is padded to 16 bits.
                Ok(bytes) => {
                    let items = bytes
                        .first()
                        .and_then(|&count| bytes.get(2..2 + width * usize::from(count)));
                    if let Some(items) = items {
                        return Ok(Some(
                            items.chunks(width).map(|item| reader::unsigned(item) as u32).collect(),
                        ));
                    }
                }
                Err(error) if error.kind == ErrorKind::Abort => {}
                Err(error) => return Err(error),
            }
        }
        let Some(count) = self.read_optional::<u8>(count).await? else { return Ok(None) };
        let mut items = Vec::new();
        for subindex in 1..=count {
            let bytes =
                self.upload_at_most(ObjectId::new(index, subindex).into(), MAX_NUMBERS).await?;
            items.push(reader::get_bits(&bytes, 0, 8 * width) as u32);
        }
        Ok(Some(items))
    }
}

/// A PDO's entries as its mapping object holds them.
fn words(pdo: &Pdo) -> Vec<u32> {
    let pieces = pdo.entries.iter().flat_map(PdoEntry::split);
    pieces.map(|piece| piece.object.to_mapping(piece.bits as u8)).collect()
}
