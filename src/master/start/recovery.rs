//! Finds the devices that have dropped out of a running ring, and brings them back.
//!
//! The others keep cycling meanwhile. The fault stays latched, so that nothing moves again until
//! the ring is whole and a new command comes.

use std::{mem::replace, rc::Rc, time::Duration};

use crate::{
    Error, ErrorKind, Result,
    config::{SlotConfig, SmStyle},
    link::{Addressee, Request, join_all},
    master::{
        Master, clocks,
        cycle::{Cycle, Trouble},
        device::{Break, Device, Restart, Uplink, persist},
    },
    wire::{
        AlState, Identity,
        reader::Reader,
        registers::{self, DlStatus},
    },
};

/// How often a ring with a device out is looked at.
const SURVEY_PERIOD: Duration = Duration::from_millis(20);
/// The pause after a device has failed to come back.
const RETRY_PAUSE: Duration = Duration::from_secs(1);
/// Frames that are lost this many cycles in a row are worth reporting.
const SILENT_CYCLES: u32 = 3;
const SILENCE: &str = "no frame comes back from the ring";
/// Where the identity lies in the EEPROM, in words.
const IDENTITY_WORD: u32 = 8;

impl Device {
    /// Takes a returning device through INIT to PRE-OP, if it is the one that left.
    async fn start_over(&self, config: &SlotConfig) -> Result<()> {
        self.restart.set(Restart::Begun);
        let steps = async {
            confirm_identity(self, config.identity).await?;
            self.enter(AlState::Init).await?;
            self.enter(AlState::PreOp).await
        };
        let outcome = steps.await;
        self.restart.set(Restart::None);
        outcome
    }

    /// Gives a returning device the configuration of its slot.
    async fn reconfigure(&self, cycle: &Cycle) -> Result<()> {
        let Some((config, _)) = cycle.config.get(self.slot) else { return Ok(()) };
        self.start_over(config).await?;
        if self.prepare(config.sync).await?.used_channels().ne(config.used_channels()) {
            return Err(self
                .error(ErrorKind::Difference, "has come back with other process data than it had")
                .hint("put its PDO mapping in the machine file, and start again"));
        }
        self.configure(&cycle.config, SmStyle::ALL[0]).await
    }
}

impl Master {
    /// Runs for as long as `cycle` is supervised.
    pub(super) async fn keep_up(self: Rc<Self>, cycle: Rc<Cycle>) {
        let (mut silent, mut next_survey, mut next_try) =
            (0, self.clock().now(), self.clock().now());
        let mut has_warned = false;
        while let Ok(tick) = cycle.next_any().await
            && cycle.is_supervised()
        {
            let trouble = cycle.fault_latch.borrow().trouble(&cycle.findings());
            if trouble == Some(Trouble::Lost) {
                silent += 1;
                if silent == SILENT_CYCLES {
                    let error = Error::new(ErrorKind::NoRing, SILENCE)
                        .hint("check the cable to device 0, and that device's power");
                    self.note(&cycle, None, error);
                }
                if silent >= SILENT_CYCLES && cycle.has_fault() && !replace(&mut has_warned, true) {
                    self.warn(SILENCE.to_owned());
                }
                continue;
            }
            has_warned = false;
            if std::mem::take(&mut silent) >= SILENT_CYCLES {
                self.note_recovery(&cycle, None, "frames come back from the ring again".to_owned());
            }
            if trouble.is_none() && cycle.is_whole() || tick.at < next_survey {
                continue;
            }
            self.survey(&cycle).await;
            if !cycle.is_whole() && tick.at >= next_try && !self.recover(&cycle).await {
                next_try = self.clock().now() + RETRY_PAUSE;
            }
            next_survey = if cycle.is_whole() && trouble.is_none() {
                tick.at
            } else {
                tick.at + SURVEY_PERIOD
            };
        }
    }

    /// Asks the devices that are thought to be in OP, and sets aside those that are not.
    async fn survey(&self, cycle: &Cycle) {
        let members: Vec<_> =
            cycle.devices.iter().filter(|device| !cycle.is_out(device.slot)).collect();
        let complaints = join_all(members.iter().map(|device| cycle.examine(device))).await;
        let mut silent = Vec::new();
        for (device, complaint) in members.into_iter().zip(complaints) {
            // With no frame back, nothing is known about any one device.
            let Some(complaint) = complaint.filter(|error| error.kind != ErrorKind::NoRing) else {
                continue;
            };
            if !cycle.is_supervised() {
                return;
            }
            // One break is one incident, not one for each device behind it.
            let is_cut_off = device.uplink.is_some_and(|uplink| silent.contains(&uplink.parent));
            if complaint.al_status_code.is_none() {
                silent.push(device.position);
                device.esc.cut_off_by.set(Some(Break(device.uplink)));
            }
            if !is_cut_off {
                self.note(cycle, Some(device), complaint.clone());
            }
            cycle.set_out(device.slot, Some(complaint.clone()));
            cycle.latch(complaint).await;
        }
        self.locate_breaks(cycle);
        cycle.replan();
    }

    /// Puts each device that is gone down to the first break on the way to it.
    fn locate_breaks(&self, cycle: &Cycle) {
        let all = self.devices.borrow();
        for device in cycle.devices.iter() {
            let Some(before) = device.esc.cut_off_by.get() else { continue };
            let further_up = |uplink: Uplink| all.get(uplink.parent.index())?.esc.cut_off_by.get();
            let now = device.uplink.and_then(further_up).unwrap_or(Break(device.uplink));
            if now != before {
                device.esc.cut_off_by.set(Some(now));
                cycle.set_out(device.slot, device.esc.absence());
            }
        }
    }

    /// Brings back those devices that can be reached again. False if one of them failed.
    async fn recover(&self, cycle: &Cycle) -> bool {
        let _rejoining = cycle.rejoining.lock().await;
        let mut returned = Vec::new();
        // In ring order, since a device's position holds only while all before it are there.
        for device in self.devices() {
            match self.find_again(cycle, &device).await {
                Ok(true) if cycle.is_out(device.slot) => returned.push(device),
                Ok(true) => {}
                Ok(false) | Err(_) => break,
            }
        }
        if returned.is_empty() || !cycle.is_supervised() {
            return true;
        }
        let outcomes = self.rejoin(cycle, &returned).await;
        for (device, outcome) in returned.iter().zip(&outcomes) {
            match outcome {
                Ok(()) => {
                    self.note_recovery(cycle, Some(device), format!("{device} is back in OP"))
                }
                Err(error) if cycle.complaint(device.slot).as_ref() == Some(error) => {}
                Err(error) => self.note(cycle, Some(device), error.clone()),
            }
            cycle.set_out(device.slot, outcome.clone().err());
        }
        cycle.replan();
        outcomes.iter().all(Result::is_ok)
    }

    /// Whether a device stands at `device`'s place that can be it. One that has restarted, and so
    /// has no station address, gets it back.
    async fn find_again(&self, cycle: &Cycle, device: &Device) -> Result<bool> {
        if let Some(uplink) = device.uplink {
            let parent = self.devices.borrow()[uplink.parent.index()].clone();
            if !DlStatus(parent.esc.read(registers::DL_STATUS).await?).is_open(uplink.port) {
                return Ok(false);
            }
        }
        let (place, own) =
            (Addressee::Position(device.position), device.esc.address().0.to_le_bytes());
        let [found] = persist(
            &self.bus,
            place,
            [Request::Read { register: registers::STATION_ADDRESS, len: 2 }],
        )
        .await?;
        if found.working_counter == 1 && found.data == [0, 0] {
            persist(
                &self.bus,
                place,
                [Request::Write { register: registers::STATION_ADDRESS, data: &own }],
            )
            .await?;
            let restart = device.error(ErrorKind::Fault, "has restarted");
            self.note(cycle, Some(device), restart.hint(Device::RESTART_HINT));
            return Ok(true);
        }
        Ok(found.working_counter == 1 && found.data == own)
    }

    /// Takes `devices` through the whole start-up again, while the cycle runs.
    async fn rejoin(&self, cycle: &Cycle, devices: &[Rc<Device>]) -> Vec<Result<()>> {
        let mut outcomes = join_all(devices.iter().map(|device| device.reconfigure(cycle))).await;
        let ready = devices.iter().zip(&outcomes).filter(|(_, outcome)| outcome.is_ok());
        let ready: Vec<_> = ready.map(|(device, _)| device.clone()).collect();
        let clocks = self.rejoin_clocks(cycle, &ready).await;
        let climbs = devices.iter().zip(&mut outcomes).map(async |(device, outcome)| {
            let climb = async {
                clocks.clone()?;
                let Some((config, placement)) = cycle.config.get(device.slot) else {
                    return Ok(());
                };
                let first_pulse = device.reach_safe_op(config, cycle).await?;
                self.await_clocks(cycle, std::slice::from_ref(device), first_pulse).await?;
                cycle.fall_back(placement.outputs.clone());
                device.enable_op_only(config).await?;
                device.reach_op(config, cycle).await
            };
            if outcome.is_ok() {
                *outcome = climb.await;
            }
            match outcome {
                Ok(()) => device.attempt.changes.forget(),
                Err(error) if error.is_misbehaviour() => device.withdraw().await,
                Err(_) => {}
            }
        });
        join_all(climbs).await;
        outcomes
    }

    /// Sets the clocks of `returned` devices by one that has kept running, while the cycle runs.
    async fn rejoin_clocks(&self, cycle: &Cycle, returned: &[Rc<Device>]) -> Result<()> {
        let Some(clocks) = &cycle.clocks else { return Ok(()) };
        let estimate = |at| cycle.system_time(at);
        let any_set = clocks.rejoin(&self.bus, returned, cycle.reference(), estimate).await?;
        cycle
            .membership
            .borrow_mut()
            .adrift
            .retain(|&it| returned.iter().all(|device| device.slot != it));
        cycle.replan();
        if let Some(reference) = cycle.reference().filter(|_| any_set && clocks.members.len() > 1) {
            let after_its_frames = async || cycle.next_any().await.is_ok();
            clocks::compensate_drift(&self.bus, reference, Some(cycle.period()), after_its_frames)
                .await;
        }
        Ok(())
    }
}

async fn confirm_identity(device: &Device, expected: Identity) -> Result<()> {
    let bytes = device.esc.with_eeprom(async |eeprom| eeprom.read(IDENTITY_WORD, 16).await).await?;
    let mut reader = Reader::new(&bytes, "identity");
    let [vendor_id, product_code, revision, serial] =
        std::array::from_fn(|_| reader.u32().unwrap_or(0));
    let found = Identity { vendor_id, product_code, revision, serial };
    if found == expected {
        return Ok(());
    }
    Err(device
        .error(ErrorKind::Difference, "has been replaced by another device, which is left alone")
        .detail(format_args!("it was {expected}"))
        .detail(format_args!("it is {found}"))
        .hint("put the first one back, or start again to accept this one"))
}
