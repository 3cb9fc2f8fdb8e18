//! The ring's configuration as a value. Nothing here sends a frame.
//!
//! Pure functions make a [`SlotConfig`] from a device's [`Sources`] and from what it has reported,
//! and a [`RingConfig`] from those. The master applies that, and again to a device that returns.

pub(crate) mod commands;
mod expected;
pub(crate) mod idns;
pub(crate) mod mailbox;
pub(crate) mod mapping;
mod modules;
pub(crate) mod plan;
mod seating;
mod sources;
mod sync;
mod sync_managers;
mod timing;
mod wishes;

use std::{sync::Arc, time::Duration};

pub(crate) use self::{
    commands::InitCommand,
    expected::{Credentials, DeviceId, Expected, IdSource},
    idns::{IdnValue, IdnWrite},
    mapping::Channel,
    plan::Placement,
    seating::{Candidate, Seating},
    sources::Sources,
    sync::SyncSignals,
    sync_managers::SmStyle,
    timing::Timing,
    wishes::{StartupWrite, SyncChoice, Wishes},
};
use crate::{
    Result,
    sii::{FmmuUsage, MailboxLayout, SyncManager},
    wire::{
        Identity,
        registers::{ControllerInfo, MAX_CHANNELS},
    },
};

/// A device's place in the configuration, from 0. Unlike its position on the wire, that does not
/// depend on which other devices are there.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Slot(pub u16);

/// All that takes one device to OP.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct SlotConfig {
    pub slot: Slot,
    pub identity: Identity,
    /// It may come and go, so it shares no byte and no datagram with another.
    pub optional: bool,
    pub mailbox: Option<MailboxLayout>,
    /// One for each process data sync manager, also if it carries nothing.
    pub channels: Vec<Arc<Channel>>,
    /// The sync managers that are declared beside the mailbox and carry nothing.
    pub unused_sync_managers: Vec<(u8, SyncManager)>,
    /// One entry for each FMMU that it has.
    pub fmmus: Vec<FmmuUsage>,
    /// It may share a logical byte with its neighbours.
    pub packs_bits: bool,
    /// It gets LRD and LWR in place of LRW.
    pub no_lrw: bool,
    /// It has no firmware that runs the state machine.
    pub emulated: bool,
    pub init_commands: Vec<InitCommand>,
    pub sync: Option<SyncSignals>,
    /// A pause between configuring it and asking for SAFE-OP.
    pub settle: Duration,
}

/// What a device shows in PRE-OP, once its mapping is settled.
pub(crate) struct Report {
    pub mailbox: Option<MailboxLayout>,
    pub channels: Vec<Channel>,
}

impl SlotConfig {
    pub fn new(
        slot: Slot,
        sources: &Sources<'_>,
        report: Report,
        sync: Option<SyncSignals>,
    ) -> Result<Self> {
        let mut usages = sources.layouts().map(|layout| &layout.fmmus[..]);
        let usages = usages.find(|usages| !usages.is_empty()).unwrap_or_default();
        let usages = usages.iter().copied().chain(std::iter::repeat(FmmuUsage::Unused));
        let Sources { controller, wishes, .. } = sources;
        Ok(Self {
            slot,
            identity: sources.sii.identity,
            optional: false,
            mailbox: report.mailbox,
            unused_sync_managers: sources.unused_sync_managers(&report.channels)?,
            channels: report.channels.into_iter().map(Arc::new).collect(),
            fmmus: usages.take(controller.fmmus.min(MAX_CHANNELS).into()).collect(),
            packs_bits: !controller.has(ControllerInfo::BYTE_FMMUS) && !sources.has_coe(),
            no_lrw: wishes.no_lrw
                || controller.has(ControllerInfo::NO_LRW)
                || sources.layouts().any(|layout| layout.no_lrw),
            emulated: sources.emulated,
            init_commands: sources.init_commands(),
            sync,
            settle: wishes.settle,
        })
    }

    /// The channels that carry data.
    pub fn used_channels(&self) -> impl Iterator<Item = &Arc<Channel>> {
        self.channels.iter().filter(|channel| channel.sm.len > 0)
    }
}

/// The slots that take part in the cycle, in their order. Those of absent devices are left out.
#[derive(Debug, Clone)]
pub(crate) struct RingConfig {
    pub timing: Timing,
    pub slots: Vec<SlotConfig>,
    /// Where the process data of each of `slots` lies.
    pub plan: Vec<Placement>,
}

impl RingConfig {
    pub fn new(timing: Timing, slots: Vec<SlotConfig>) -> Result<Self, plan::TooFewFmmus> {
        Ok(Self { timing, plan: plan::place(&slots)?, slots })
    }

    /// A slot's configuration and its part of the plan, if it takes part.
    pub fn get(&self, slot: Slot) -> Option<(&SlotConfig, &Placement)> {
        let rank = self.slots.binary_search_by_key(&slot, |config| config.slot).ok()?;
        Some((&self.slots[rank], &self.plan[rank]))
    }

    /// Puts `config` in its slot, and says at which rank. Process data that is not what the slot had
    /// goes past all other, which thus stays where it is.
    pub fn insert(&mut self, config: SlotConfig) -> Result<usize, plan::TooFewFmmus> {
        let found = self.slots.binary_search_by_key(&config.slot, |it| it.slot);
        let kept =
            found.ok().filter(|&it| self.slots[it].used_channels().eq(config.used_channels()));
        let start = kept.map_or(self.image_len(), |rank| self.plan[rank].bytes().start);
        let placement = plan::place_one(&config, &mut (8 * start))?;
        let (Ok(rank) | Err(rank)) = found;
        let replaced = rank..rank + usize::from(found.is_ok());
        self.slots.splice(replaced.clone(), [config]);
        self.plan.splice(replaced, [placement]);
        Ok(rank)
    }

    /// The length of the process image.
    pub fn image_len(&self) -> usize {
        self.plan.iter().map(|placement| placement.bytes().end).max().unwrap_or(0)
    }
}

#[cfg(test)]
mod tests;
