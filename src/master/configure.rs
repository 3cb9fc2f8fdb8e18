//! Sets up one device's process data, and takes it to SAFE-OP and OP.

use std::time::Duration;

use ethercrab_wire::EtherCrabWireWriteSized;

use super::{
    Cycle, Device, Settings,
    mapping::{Channel, Write},
    plan::{Participant, Placement},
    sync::SyncSignals,
};
use crate::{
    Error, ErrorKind, Result,
    link::Request,
    sii::FmmuUsage,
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

impl Device {
    /// Takes the device to PRE-OP, writes its parameters and mapping, and returns its process data.
    pub(super) async fn prepare(&self) -> Result<Participant> {
        if !self.left_init.get() && self.has_commands_for(AlState::Init, AlState::PreOp) {
            self.enter(AlState::Init).await?;
        }
        self.enter(AlState::PreOp).await?;
        self.confirm_modules().await?;
        // The ESI's commands may themselves map PDOs, so they follow the mapping and precede the
        // final look at it. The user's writes have the last word.
        let mut channels = self.channels(Write::WhatDiffers).await?;
        self.run_init_commands(AlState::PreOp, AlState::SafeOp).await?;
        let setup = self.setup.borrow().clone();
        for write in &setup.writes {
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

    /// Whether the device, its description or the user rules out LRW.
    pub(super) fn refuses_lrw(&self) -> bool {
        self.setup.borrow().no_lrw
            || self.info.has(ControllerInfo::NO_LRW)
            || self.layouts().any(|layout| layout.no_lrw)
    }

    /// Writes sync managers, FMMUs and the watchdog. With `force_watchdog`, outputs feed the
    /// watchdog even where the device's description does not ask for that.
    pub(super) async fn configure(
        &self,
        placement: &Placement,
        settings: &Settings,
        force_watchdog: bool,
    ) -> Result<()> {
        let has_mailbox = self
            .esc
            .read::<SyncManager>(registers::sync_manager(0))
            .await
            .is_ok_and(|sm| sm.is_mailbox());
        self.clear_channels(if has_mailbox { 2 } else { 0 }).await?;
        let hardware = placement
            .channels
            .iter()
            .map(|(channel, _)| channel)
            .filter(|channel| !channel.sm.is_virtual);
        super::together(hardware.map(|channel| self.enable_channel(channel, force_watchdog)))
            .await?;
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

    async fn enable_channel(&self, channel: &Channel, force_watchdog: bool) -> Result<()> {
        if channel.number >= self.info.sync_managers {
            let what = format!(
                "is described with SM{}, but has only {} sync managers",
                channel.number, self.info.sync_managers
            );
            return Err(self
                .error(ErrorKind::Refused, what)
                .hint("its EEPROM or ESI may be another device's"));
        }
        let watchdog =
            if force_watchdog && channel.is_output() { SyncManager::WATCHDOG } else { 0 };
        let settings =
            SyncManager::new(channel.sm.start, channel.sm.len, channel.sm.control | watchdog);
        self.esc.write(registers::sync_manager(channel.number), &settings.pack()).await
    }

    /// Starts the sync signals and asks for SAFE-OP, with one retry where that is known to help.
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
            Err(error) => describe_refusal(error, placement, signals),
        };
        let watchdog_was_forced = placement.channels.iter().any(|(channel, _)| {
            channel.is_output() && channel.sm.control & SyncManager::WATCHDOG == 0
        });
        let remark = match refusal.al_status_code {
            Some(AlStatusCode::INVALID_INPUT_MAPPING | AlStatusCode::INVALID_OUTPUT_MAPPING)
                if self.has_coe() =>
            {
                self.acknowledge().await?;
                self.esc.clock().sleep(SETTLING_TIME).await;
                self.channels(Write::Everything).await.map_err(|_| refusal.clone())?;
                "took its mapping only at the second try, after a pause and an explicit assignment"
            }
            // Some firmware wants the control byte exactly as described.
            Some(AlStatusCode::INVALID_OUTPUT_CONFIG | AlStatusCode::INVALID_SYNC_MANAGER)
                if watchdog_was_forced =>
            {
                self.acknowledge().await?;
                self.configure(placement, &cycle.settings, false).await?;
                "refuses the sync manager watchdog: only its own firmware can stop it if this program dies"
            }
            _ => return Err(refusal),
        };
        let first_pulse = attempt().await.map_err(|_| refusal)?;
        self.warn(remark);
        Ok(first_pulse)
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
