//! Sets up one device's process data, and takes it to SAFE-OP and OP.

use std::{collections::BTreeSet, time::Duration};

use ethercrab_wire::EtherCrabWireWriteSized;

use super::{
    Cycle, Device, Settings,
    mapping::{Channel, Write},
    plan::{Participant, Placement},
    sync::SyncSignals,
    sync_managers::SmStyle,
};
use crate::{
    Error, ErrorKind, Result,
    link::Request,
    sii::{FmmuUsage, Layout, Pdo},
    wire::{
        AlState, AlStatusCode,
        registers::{self, ControllerInfo, MAX_CHANNELS, SyncManager},
    },
};

/// With this divider the watchdog counts in steps of 100 µs.
const WATCHDOG_DIVIDER: u16 = 2498;
pub(super) const WATCHDOG_STEP: Duration = Duration::from_micros(100);
/// How long a device that refused is left to itself before the one retry.
const SETTLING_TIME: Duration = Duration::from_millis(1500);

const NO_ADDRESSES: &str = "neither its SII nor an ESI gives its sync managers' addresses";
const GIVE_ADDRESSES: &str =
    "give the vendor's file with --esi, or [device.sm] in the machine file";

impl Device {
    /// Takes the device to PRE-OP, writes its parameters and mapping, and returns its process data.
    pub(super) async fn prepare(&self) -> Result<Participant> {
        self.setup.borrow().obstacle.clone().map_or(Ok(()), Err)?;
        if !self.left_init.get() && self.has_commands_for(AlState::Init, AlState::PreOp) {
            self.enter(AlState::Init).await?;
        }
        self.enter(AlState::PreOp).await?;
        self.confirm_modules().await?;
        if let Some(skipped) = self.skipped_commands() {
            self.warn(format_args!("may not start or work: {skipped}"));
        }
        // The ESI's commands may themselves map PDOs, so they follow the mapping and precede the
        // final look at it. The user's writes have the last word.
        let mut channels = self.channels(Write::WhatDiffers).await?;
        self.run_init_commands(AlState::PreOp, AlState::SafeOp).await?;
        let setup = self.setup.borrow().clone();
        for write in &setup.writes {
            self.attempt.changes.note(self, write.object.into()).await?;
            let written = self.download(write.object, &write.data).await;
            written.map_err(|error| {
                error.detail(format_args!("this is a start-up write from {}", write.origin))
            })?;
        }
        let esi_objects = self
            .description()
            .into_iter()
            .flat_map(|esi| &esi.init_commands)
            .map(|command| command.object);
        let mut written = esi_objects.chain(setup.writes.iter().map(|write| write.object));
        if written.any(|object| (0x1600..0x1C30).contains(&object.index) || object.index >= 0xF000)
        {
            let asked = setup.rx_pdos.is_some() || setup.tx_pdos.is_some();
            channels =
                self.channels(if asked { Write::WhatDiffers } else { Write::Nothing }).await?;
        }
        self.require_process_data(&channels).await?;
        self.swap_inputs(&mut channels).await?;
        let usages = self
            .layouts()
            .map(|layout| &layout.fmmus[..])
            .find(|usages| !usages.is_empty())
            .unwrap_or_default();
        let usages = usages.iter().copied().chain(std::iter::repeat(FmmuUsage::Unused));
        Ok(Participant {
            position: self.position,
            channels,
            fmmus: usages.take(self.info.fmmus.min(MAX_CHANNELS).into()).collect(),
            packs_bits: !self.info.has(ControllerInfo::BYTE_FMMUS) && !self.has_coe(),
        })
    }

    /// A sentence about the start-up commands of its ESI that are not sent, if there are any.
    fn skipped_commands(&self) -> Option<String> {
        let names: BTreeSet<&str> =
            self.description()?.skipped_commands.iter().map(String::as_str).collect();
        let names = Vec::from_iter(names).join(", ");
        (!names.is_empty())
            .then(|| format!("its ESI's start-up commands outside CoE are skipped: {names}"))
    }

    /// Refuses a device that would reach OP without the process data that it is meant to have.
    async fn require_process_data(&self, channels: &[Channel]) -> Result<()> {
        if channels.is_empty() {
            return self.require_sync_managers().await;
        }
        let is_asked = |is_output| {
            let setup = self.setup.borrow();
            if is_output { setup.rx_pdos.is_some() } else { setup.tx_pdos.is_some() }
        };
        let is_modular = self.description().is_some_and(|esi| !esi.slots.is_empty());
        for ((number, declared), channel) in self.process_data_sync_managers().zip(channels) {
            if channel.sm.len > 0
                || declared.len == 0
                || is_modular
                || is_asked(channel.is_output())
            {
                continue;
            }
            let what =
                format!("has no PDO on SM{number}, which is described with {} bytes", declared.len);
            if channels.iter().all(|channel| channel.sm.len == 0) {
                return Err(self.error(ErrorKind::Refused, what).hint(
                    "a set-up may have been cut short: power-cycle it, or give [device.rx_pdo] \
                     and [device.tx_pdo] in the machine file, which may be empty",
                ));
            }
            self.warn(what);
        }
        Ok(())
    }

    /// For a device of which no process data sync manager is known.
    async fn require_sync_managers(&self) -> Result<()> {
        let assigned = |pdo: &Pdo| pdo.sm.is_some() && !pdo.is_virtual && pdo.bits() > 0;
        let mut has_pdos = self.layouts().flat_map(Layout::pdos).any(assigned);
        for number in [2, 3] {
            has_pdos =
                has_pdos || self.read_mapping(number).await?.is_some_and(|it| !it.is_empty());
        }
        if has_pdos {
            let what = format!("has PDOs, but {NO_ADDRESSES}");
            return Err(self.error(ErrorKind::Refused, what).hint(GIVE_ADDRESSES));
        } else if self.sii.categories.is_empty() && self.vendor_description().is_none() {
            self.warn(format_args!("runs without process data: {NO_ADDRESSES}; {GIVE_ADDRESSES}"));
        }
        Ok(())
    }

    /// Whether the device, its description or the user rules out LRW.
    pub(super) fn refuses_lrw(&self) -> bool {
        self.setup.borrow().no_lrw
            || self.info.has(ControllerInfo::NO_LRW)
            || self.layouts().any(|layout| layout.no_lrw)
    }

    /// Writes sync managers, FMMUs and the watchdog.
    pub(super) async fn configure(
        &self,
        placement: &Placement,
        settings: &Settings,
        style: SmStyle,
    ) -> Result<()> {
        let channels = placement.used_channels();
        let first = self.esc.read::<SyncManager>(registers::sync_manager(0)).await;
        let has_mailbox = first.is_ok_and(|sm| sm.is_mailbox())
            && channels.iter().all(|channel| channel.number > 1);
        self.clear_channels(if has_mailbox { 2 } else { 0 }).await?;
        self.write_sync_managers(&channels, style).await?;
        let used = placement.fmmus.iter().rposition(|fmmu| fmmu.enabled).map_or(0, |last| last + 1);
        if used > 0 {
            let fmmus: Vec<u8> =
                placement.fmmus[..used].iter().flat_map(|fmmu| fmmu.pack()).collect();
            self.esc.write(registers::fmmu(0), &fmmus).await?;
        }
        if !placement.outputs.is_empty() {
            let steps =
                settings.watchdog_time().as_nanos().div_ceil(WATCHDOG_STEP.as_nanos()) as u16;
            let requests = [
                Request::Write {
                    register: registers::WATCHDOG_DIVIDER,
                    data: &WATCHDOG_DIVIDER.to_le_bytes(),
                },
                Request::Write {
                    register: registers::WATCHDOG_TIME_PROCESS_DATA,
                    data: &steps.to_le_bytes(),
                },
            ];
            if self.esc.unchecked(requests).await?[1].working_counter == 0 {
                self.warn("has a watchdog that cannot be set");
            }
        }
        Ok(())
    }

    /// Starts the sync signals and asks for SAFE-OP, with further tries where they are known to help.
    /// Returns the system time of the first sync pulse.
    pub(super) async fn reach_safe_op(
        &self,
        placement: &Placement,
        signals: Option<SyncSignals>,
        cycle: &Cycle,
    ) -> Result<u64> {
        let attempt = async || {
            let first_pulse = match signals {
                Some(signals) => self.start_sync(signals, cycle).await?,
                None => 0,
            };
            let settle = self.setup.borrow().settle;
            self.esc.clock().sleep(settle).await;
            self.run_register_commands(AlState::PreOp, AlState::SafeOp).await?;
            self.request(AlState::PreOp, AlState::SafeOp).await.map(|()| first_pulse)
        };
        let refusal = match attempt().await {
            Ok(first_pulse) => return Ok(first_pulse),
            Err(error) => self.with_omissions(describe_refusal(error, placement, signals)),
        };
        let channels = placement.used_channels();
        match refusal.al_status_code {
            Some(AlStatusCode::INVALID_INPUT_MAPPING | AlStatusCode::INVALID_OUTPUT_MAPPING)
                if self.has_coe() =>
            {
                self.acknowledge().await?;
                self.esc.clock().sleep(SETTLING_TIME).await;
                for channel in channels {
                    // A fixed assignment needs only the pause.
                    self.assign_again(channel).await.ok();
                }
                let first_pulse = attempt().await.map_err(|_| refusal)?;
                self.warn("took its mapping only at the second try, after a pause and an explicit assignment");
                return Ok(first_pulse);
            }
            Some(
                AlStatusCode::INVALID_OUTPUT_CONFIG
                | AlStatusCode::INVALID_INPUT_CONFIG
                | AlStatusCode::INVALID_SYNC_MANAGER,
            ) => {}
            _ => return Err(refusal),
        }
        let is_unwatched =
            |it: &&Channel| it.is_output() && it.sm.control & SyncManager::WATCHDOG == 0;
        let (has_unwatched, has_unused) =
            (channels.iter().any(is_unwatched), !self.unused_sync_managers(&channels).is_empty());
        let matters = |style: &&SmStyle| {
            (style.forces_watchdog || has_unwatched) && (!style.enables_unused || has_unused)
        };
        for &style in SmStyle::ALL[1..].iter().filter(matters) {
            self.acknowledge().await?;
            self.configure(placement, &cycle.settings, style).await?;
            if let Ok(first_pulse) = attempt().await {
                if !style.forces_watchdog {
                    self.warn("refuses the sync manager watchdog: only its own firmware can stop it if this program dies");
                }
                return Ok(first_pulse);
            }
        }
        Err(refusal)
    }

    /// Adds to a refusal of SAFE-OP what the device could not be given.
    fn with_omissions(&self, mut error: Error) -> Error {
        for index in self.attempt.unreadable_pdos.borrow().iter() {
            error = error.detail(format_args!("its assigned PDO 0x{index:04X} could not be read"));
        }
        if let Some(skipped) = self.skipped_commands() {
            error = error.detail(skipped);
        }
        if self.process_data_sync_managers().next().is_none() && error.al_status_code.is_some() {
            error = error.detail(NO_ADDRESSES).hint(GIVE_ADDRESSES);
        }
        error
    }

    /// Asks for OP while the cycle runs. A device whose clock wants longer gets one more try.
    pub(super) async fn reach_op(&self, cycle: &Cycle) -> Result<()> {
        let mut outcome = self.step(AlState::SafeOp, AlState::Op).await;
        let code = outcome.as_ref().err().and_then(|error| error.al_status_code);
        if let Some(
            AlStatusCode::SYNC_ERROR
            | AlStatusCode::NO_SYNC
            | AlStatusCode::PLL_ERROR
            | AlStatusCode::INVALID_DC_CONFIG,
        ) = code
            && self.acknowledge().await? == AlState::SafeOp
        {
            self.esc.clock().sleep(SETTLING_TIME).await;
            let again = async { self.request(self.acknowledge().await?, AlState::Op).await };
            outcome = again.await.or(outcome);
        }
        outcome.map_err(|error| cycle.explain(error))
    }
}

/// Adds what was written to a refusal of SAFE-OP.
fn describe_refusal(error: Error, placement: &Placement, signals: Option<SyncSignals>) -> Error {
    let (outputs, inputs) = match (error.al_status_code, signals) {
        (Some(AlStatusCode::INVALID_OUTPUT_CONFIG | AlStatusCode::INVALID_OUTPUT_MAPPING), _) => {
            (true, false)
        }
        (Some(AlStatusCode::INVALID_INPUT_CONFIG | AlStatusCode::INVALID_INPUT_MAPPING), _) => {
            (false, true)
        }
        (Some(AlStatusCode::INVALID_SYNC_MANAGER), _) => (true, true),
        (Some(AlStatusCode(0x0027..=0x0037)), Some(signals)) => {
            return error.detail(format_args!("it was given {signals}"));
        }
        (Some(AlStatusCode(0x0027..=0x0037)), None) => {
            return error.detail("it was given no sync signals");
        }
        _ => return error,
    };
    let concerned = placement
        .channels
        .iter()
        .filter(|(channel, _)| if channel.is_output() { outputs } else { inputs });
    concerned.fold(error, |error, (channel, _)| {
        let (number, len, start, bits) =
            (channel.number, channel.sm.len, channel.sm.start, channel.bits());
        let error = error.detail(format_args!(
            "SM{number} is set to {len} bytes at 0x{start:04X}, for a mapping of {bits} bits"
        ));
        let error = channel.pdos.iter().take(8).fold(error, |error, pdo| {
            let entries: Vec<_> = pdo
                .entries
                .iter()
                .take(12)
                .map(|entry| format!("{}/{}", entry.object, entry.bits))
                .collect();
            error.detail(format_args!("  0x{:04X}: {}", pdo.index, entries.join(" ")))
        });
        let mut offsets = channel.entries().scan(0, |next, entry| {
            Some((entry, std::mem::replace(next, *next + usize::from(entry.bits))))
        });
        match offsets.find(|(entry, offset)| !entry.is_gap() && entry.bits > 8 && offset % 8 != 0) {
            Some((entry, offset)) => error.detail(format_args!(
                "{} starts at bit {offset}, so the mapping may lack a gap before it",
                entry.object
            )),
            None => error,
        }
    })
}
