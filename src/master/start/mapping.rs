//! Writes a device's wanted PDO mapping, and reads back the one in force.

use crate::{
    Result,
    config::{
        Channel,
        mapping::{bits, differs, indexes, is_in_force, words},
    },
    esi::Transition,
    master::device::{Device, UndoLog},
    sii::{Pdo, SmKind},
    wire::{AbortCode, ObjectId, idn::Idn, mailbox::coe::assignment_of},
};

/// How much of the mapping to write.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum MappingWrite {
    Nothing,
    WhatDiffers,
}

impl Device {
    /// The device's process data, after `write` has been applied. With a mailbox it must be in
    /// PRE-OP to write, and at least there to read.
    pub async fn channels(&self, write: MappingWrite) -> Result<Vec<Channel>> {
        self.find_modules().await?;
        if write == MappingWrite::WhatDiffers && self.sources().maps_by_idns() {
            self.write_idns(Transition::PRE_OP_TO_SAFE_OP, Idn::is_mapping).await?;
        }
        let mut channels = Vec::new();
        for (number, sm) in self.sources().process_data_sync_managers() {
            let is_first = channels.iter().all(|other: &Channel| other.sm.kind != sm.kind);
            let asked = self.sources().asked_for(number, sm.kind, is_first);
            let online = match self.sources().maps_by_idns() {
                true if is_first => self.read_telegrams(number, sm.kind == SmKind::Outputs).await?,
                true => None,
                false => self.settle_online(number, asked.as_deref(), write).await?,
            };
            let is_online = online.is_some();
            let pdos = match (online, asked) {
                (Some(online), _) => online,
                (None, Some(asked)) => {
                    asked.iter().map(|pdo| self.sources().with_known_entries(pdo)).collect()
                }
                (None, None) => self.whole_sources().await?.declared(number),
            };
            let channel =
                self.sources().channel(number, sm, pdos, is_online).map_err(|it| self.about(it))?;
            if channel.sm.len > 0 && (sm.len == 0 || !sm.enable) {
                self.ring_warnings.info(format!(
                    "{self}: SM{number} is off or empty by default, and is enabled with {} bytes",
                    channel.sm.len
                ));
            }
            channels.push(channel);
        }
        self.sources().unplaced_pdos(&channels).iter().for_each(|warning| self.warn(warning));
        Ok(channels)
    }

    /// Gives a device in PRE-OP the mapping that a start would. If it refuses, it keeps its own.
    pub async fn adopt_mapping(&self) -> Result<Vec<Channel>> {
        match self.channels(MappingWrite::WhatDiffers).await {
            Err(error) if error.is_misbehaviour() => {
                self.attempt.changes.put_back(self).await;
                self.ring_warnings.push(error.message);
                self.channels(MappingWrite::Nothing).await
            }
            outcome => outcome.inspect(|_| self.attempt.changes.forget()),
        }
    }

    /// Brings one sync manager's mapping to what is wanted and returns it; `None` if the device
    /// does not show its mapping.
    async fn settle_online(
        &self,
        number: u8,
        asked: Option<&[Pdo]>,
        write: MappingWrite,
    ) -> Result<Option<Vec<Pdo>>> {
        let Some(current) = self.read_mapping(number).await? else { return Ok(None) };
        let is_empty = bits(&current) == 0;
        let wanted = match (write, asked) {
            (MappingWrite::Nothing, _) => return Ok(Some(current)),
            (_, Some(asked)) => asked.to_vec(),
            // A set-up that was cut short leaves it so, and the device would reach OP with no data.
            (_, None) if is_empty => self.whole_sources().await?.refill(number),
            (_, None) => {
                self.sources().default_mapping(number, &current, self.attempt.keeps_own_mapping())
            }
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
        let reassign =
            indexes(wanted) != indexes(current) || self.sources().offers(|coe| coe.pdo_assign);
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

    /// Maps the inputs that are wished for in place of others, until the cycle ends.
    pub(super) async fn swap_inputs(&self, channels: &mut [Channel]) -> Result<()> {
        let mut swaps = self.wishes().input_swaps.clone();
        let is_mapped = |id| channels.iter().flat_map(Channel::entries).any(|it| it.object == id);
        swaps.retain(|&(_, new)| !is_mapped(new) && !self.attempt.keeps_own_mapping());
        for channel in channels.iter_mut().filter(|channel| !channel.is_output()) {
            let mut wanted = channel.pdos.clone();
            for entry in wanted.iter_mut().flat_map(|pdo| &mut pdo.entries) {
                if let Some(&(_, new)) = swaps.iter().find(|(old, _)| *old == entry.object) {
                    *entry = self.sources().describe_entry(new.to_mapping(entry.bits as u8));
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

    /// Whether a mapping or an assignment can be written at all, which writing its own count back
    /// tells. The device must be in PRE-OP.
    pub async fn takes_list(&self, index: u16) -> Result<bool> {
        let count = ObjectId::new(index, 0);
        let Some(present) = self.read_optional::<u8>(count).await? else { return Ok(false) };
        match self.write(count, present).await {
            Err(error) if error.is_misbehaviour() => Ok(!is_fixed(error.abort_code)),
            outcome => outcome.map(|()| true),
        }
    }

    pub(super) async fn read_mapping(&self, number: u8) -> Result<Option<Vec<Pdo>>> {
        let Some(indices) = self.read_list(assignment_of(number)).await? else { return Ok(None) };
        let mut pdos = Vec::new();
        for index in indices.into_iter().map(|index| index as u16).filter(|&index| index != 0) {
            let pdo = match self.read_list(index).await? {
                Some(online) => {
                    let keeps_own = self.attempt.keeps_own_mapping();
                    let (pdo, doubt) =
                        self.sources().with_online_entries(index, &online, keeps_own);
                    if let Some(doubt) = doubt {
                        self.attempt.mapping_is_in_doubt.set(true);
                        self.warn(doubt);
                    }
                    pdo
                }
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
        Ok(self.whole_sources().await?.unshown_pdo(index))
    }
}

fn is_fixed(refusal: Option<AbortCode>) -> bool {
    matches!(refusal, Some(AbortCode::READ_ONLY | AbortCode::UNSUPPORTED_ACCESS))
}
