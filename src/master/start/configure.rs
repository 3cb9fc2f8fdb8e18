//! Sets up one device's process data, and takes it to SAFE-OP and OP.

use std::time::Duration;

use ethercrab_wire::EtherCrabWireWriteSized;

use super::MappingWrite;
use crate::{
    Error, ErrorKind, Result,
    config::{Channel, InitCommand, Report, RingConfig, SlotConfig, SmStyle, SyncSignals},
    link::{Request, together},
    master::{cycle::Cycle, device::Device},
    sii::{Layout, Pdo},
    wire::{AlState, AlStatusCode, registers},
};

/// How long a device that refused is left to itself before the one retry.
const SETTLING_TIME: Duration = Duration::from_millis(1500);

const NO_ADDRESSES: &str = "neither its SII nor an ESI gives its sync managers' addresses";
const GIVE_ADDRESSES: &str =
    "give the vendor's file with --esi, or [device.sm] in the machine file";

impl Device {
    pub(super) fn sync_signals(&self, cycle: Duration) -> Result<Option<SyncSignals>> {
        self.sources().sync_signals(cycle, |it| self.warn(it)).map_err(|error| self.about(error))
    }

    /// Takes the device to PRE-OP, writes its parameters and mapping, and returns what follows from them.
    pub(super) async fn prepare(&self, sync: Option<SyncSignals>) -> Result<SlotConfig> {
        self.wishes().obstacle.clone().map_or(Ok(()), Err)?;
        let leaves_init = |command: &InitCommand| command.is_for(AlState::Init, AlState::PreOp);
        let needs_init = || {
            self.sources().init_commands().iter().any(leaves_init)
                || self.sources().idn_writes().iter().any(|it| it.transition.from == AlState::Init)
        };
        if !self.left_init.get() && needs_init() {
            self.enter(AlState::Init).await?;
        }
        self.enter(AlState::PreOp).await?;
        self.confirm_modules().await?;
        if let Some(skipped) = self.sources().skipped_commands() {
            self.warn(format_args!("may not start or work: {skipped}"));
        }
        // The commands may themselves map PDOs, so they follow the mapping and precede the final
        // look at it.
        let maps_by_idns = self.sources().maps_by_idns();
        let mut channels = if maps_by_idns {
            Vec::new()
        } else {
            self.channels(MappingWrite::WhatDiffers).await?
        };
        let (commands, wishes) = (self.sources().init_commands(), self.wishes());
        if let Some(settings) = &wishes.eoe {
            self.set_ip(settings).await.map_err(|it| it.detail("this is its `eoe` setting"))?;
        }
        self.run_mailbox_commands(&commands, AlState::PreOp, AlState::SafeOp).await?;
        if maps_by_idns || commands.iter().any(InitCommand::may_change_mapping) {
            let asked = wishes.has_mapping() && !maps_by_idns;
            channels = self
                .channels(if asked { MappingWrite::WhatDiffers } else { MappingWrite::Nothing })
                .await?;
        }
        self.require_process_data(&channels).await?;
        self.swap_inputs(&mut channels).await?;
        // A controller need not have any sync manager.
        let report = Report { mailbox: self.mailbox_in_force().await.ok().flatten(), channels };
        let config = SlotConfig::new(self.slot, &self.sources(), report, sync);
        Ok(SlotConfig { optional: self.esc.is_optional, ..config.map_err(|it| self.about(it))? })
    }

    /// Refuses a device that would reach OP without the process data that it is meant to have.
    async fn require_process_data(&self, channels: &[Channel]) -> Result<()> {
        if channels.is_empty() {
            return self.require_sync_managers().await;
        }
        let sources = self.sources();
        for ((number, declared), channel) in sources.process_data_sync_managers().zip(channels) {
            if channel.sm.len > 0
                || declared.len == 0
                || sources.is_modular()
                || sources.wishes.pdos(channel.is_output()).is_some()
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
        let mut has_pdos = self.sources().layouts().flat_map(Layout::pdos).any(assigned);
        for number in [2, 3] {
            has_pdos =
                has_pdos || self.read_mapping(number).await?.is_some_and(|it| !it.is_empty());
        }
        if has_pdos {
            let what = format!("has PDOs, but {NO_ADDRESSES}");
            return Err(self.error(ErrorKind::Refused, what).hint(GIVE_ADDRESSES));
        } else if self.sii.categories.is_empty() && self.sources().vendor_esi().is_none() {
            self.warn(format_args!("runs without process data: {NO_ADDRESSES}; {GIVE_ADDRESSES}"));
        }
        Ok(())
    }

    /// Writes sync managers, FMMUs and the watchdog.
    pub(super) async fn configure(&self, ring: &RingConfig, style: SmStyle) -> Result<()> {
        let Some((config, placement)) = ring.get(self.slot) else { return Ok(()) };
        self.sm_style.set(style);
        self.clear_channels(config.first_data_sync_manager()).await?;
        together(config.sync_manager_registers(style).into_iter().map(async |(number, value)| {
            self.esc.write(registers::sync_manager(number), &value.pack()).await
        }))
        .await?;
        let used = placement.fmmus.iter().rposition(|fmmu| fmmu.enabled).map_or(0, |last| last + 1);
        if used > 0 {
            let fmmus: Vec<u8> =
                placement.fmmus[..used].iter().flat_map(|fmmu| fmmu.pack()).collect();
            self.esc.write(registers::fmmu(0), &fmmus).await?;
        }
        if !placement.outputs.is_empty() {
            let [divider, steps] = ring.timing.watchdog_registers().map(u16::to_le_bytes);
            let requests = [
                Request::Write { register: registers::WATCHDOG_DIVIDER, data: &divider },
                Request::Write { register: registers::WATCHDOG_TIME_PROCESS_DATA, data: &steps },
            ];
            if self.esc.unchecked(requests).await?[1].working_counter == 0 {
                self.warn("has a watchdog that cannot be set");
            }
        }
        Ok(())
    }

    /// Starts the sync signals and asks for SAFE-OP, with further tries where they are known to help.
    /// Returns the system time of the first sync pulse.
    pub(super) async fn reach_safe_op(&self, config: &SlotConfig, cycle: &Cycle) -> Result<u64> {
        let attempt = async || {
            let first_pulse = match config.sync {
                Some(signals) => {
                    self.start_sync(signals, cycle.period(), |at| cycle.system_time(at)).await?
                }
                None => 0,
            };
            self.esc.clock().sleep(config.settle).await;
            self.run_register_commands(&config.init_commands, AlState::PreOp, AlState::SafeOp)
                .await?;
            self.request(AlState::PreOp, AlState::SafeOp).await.map(|()| first_pulse)
        };
        let refusal = match attempt().await {
            Ok(first_pulse) => return Ok(first_pulse),
            Err(error) => {
                self.explained(self.with_omissions(describe_refusal(error, config))).await
            }
        };
        match refusal.al_status_code {
            Some(AlStatusCode::INVALID_INPUT_MAPPING | AlStatusCode::INVALID_OUTPUT_MAPPING)
                if self.has_coe() =>
            {
                self.acknowledge().await?;
                self.esc.clock().sleep(SETTLING_TIME).await;
                for channel in config.used_channels() {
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
        for style in config.other_styles() {
            self.acknowledge().await?;
            self.configure(&cycle.roster().config, style).await?;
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
        if let Some(skipped) = self.sources().skipped_commands() {
            error = error.detail(skipped);
        }
        if self.sources().process_data_sync_managers().next().is_none()
            && error.al_status_code.is_some()
        {
            error = error.detail(NO_ADDRESSES).hint(GIVE_ADDRESSES);
        }
        error
    }

    /// Asks for OP while the cycle runs. A device whose clock wants longer gets one more try.
    pub(super) async fn reach_op(&self, config: &SlotConfig, cycle: &Cycle) -> Result<()> {
        let mut outcome = self.step(&config.init_commands, AlState::SafeOp, AlState::Op).await;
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
        match outcome {
            Ok(()) => Ok(()),
            Err(error) => Err(self.explained(cycle.explain(error)).await),
        }
    }

    /// Adds the device's own words to its refusal of a state.
    async fn explained(&self, error: Error) -> Error {
        if error.al_status_code.is_some() { self.with_own_account(error).await } else { error }
    }
}

/// Adds what was written to a refusal of SAFE-OP.
fn describe_refusal(error: Error, config: &SlotConfig) -> Error {
    let (outputs, inputs) = match (error.al_status_code, config.sync) {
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
    let concerned =
        config.used_channels().filter(|channel| if channel.is_output() { outputs } else { inputs });
    concerned.fold(error, |error, channel| {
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
