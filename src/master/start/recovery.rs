//! Takes devices that have returned to a running ring, or have come to it, to OP.

use std::rc::Rc;

use crate::{
    ErrorKind, Result,
    config::SmStyle,
    link::join_all,
    master::{
        Master, clocks,
        cycle::Cycle,
        device::{Device, Restart},
    },
    wire::{AlState, Identity, reader::Reader},
};

/// Where the identity lies in the EEPROM, in words.
const IDENTITY_WORD: u32 = 8;

impl Device {
    /// Takes a returning device through INIT to PRE-OP, if it is the one that is `expected`.
    pub(super) async fn start_over(&self, expected: Identity) -> Result<()> {
        self.restart.set(Restart::Begun);
        let steps = async {
            confirm_identity(self, expected).await?;
            self.enter(AlState::Init).await?;
            self.enter(AlState::PreOp).await
        };
        let outcome = steps.await;
        self.restart.set(Restart::None);
        outcome
    }

    /// Makes sure that a required device still has the configuration of its slot.
    async fn prepare_again(&self, cycle: &Cycle) -> Result<()> {
        let roster = cycle.roster();
        let Some((config, _)) = roster.config.get(self.slot) else { return Ok(()) };
        self.start_over(config.identity).await?;
        if self.prepare(config.sync).await?.used_channels().ne(config.used_channels()) {
            return Err(self
                .error(ErrorKind::Difference, "has come back with other process data than it had")
                .hint("put its PDO mapping in the machine file, and start again"));
        }
        Ok(())
    }
}

impl Master {
    /// Brings in the devices that are on the wire and not in the cycle. False if one of them failed.
    pub(super) async fn recover(&self, cycle: &Cycle) -> bool {
        let _rejoining = cycle.rejoining.lock().await;
        if !cycle.is_supervised() {
            return true;
        }
        self.review_strangers().await;
        let are_seated = self.seat_newcomers(cycle).await;
        let mut returned = self.in_wire_order();
        returned.retain(|device| cycle.membership.borrow().out.contains_key(&device.slot));
        if returned.is_empty() {
            return are_seated;
        }
        let outcomes = self.rejoin(cycle, &returned).await;
        for (device, outcome) in returned.iter().zip(&outcomes) {
            match outcome {
                // It has gone again, which has been noted.
                _ if device.esc.is_away() => continue,
                Ok(()) if device.esc.is_optional => {
                    self.note_change(cycle, Some(device), format!("{device} has joined the ring"))
                }
                Ok(()) => {
                    self.note_recovery(cycle, Some(device), format!("{device} is back in OP"))
                }
                Err(error) if cycle.complaint(device.slot).as_ref() == Some(error) => {}
                Err(error) => self.note(cycle, Some(device), error.clone()),
            }
            cycle.set_out(device, outcome.clone().err());
        }
        cycle.replan();
        are_seated && outcomes.iter().all(Result::is_ok)
    }

    /// Takes `devices` through the whole start-up again, while the cycle runs.
    async fn rejoin(&self, cycle: &Cycle, devices: &[Rc<Device>]) -> Vec<Result<()>> {
        let mut outcomes = join_all(devices.iter().map(async |device| {
            match device.esc.is_optional {
                true => self.admit(cycle, device).await?,
                false => device.prepare_again(cycle).await?,
            }
            device.configure(&cycle.roster().config, SmStyle::ALL[0]).await
        }))
        .await;
        let ready = devices.iter().zip(&outcomes).filter(|(_, outcome)| outcome.is_ok());
        let ready: Vec<_> = ready.map(|(device, _)| device.clone()).collect();
        let clocks = self.rejoin_clocks(cycle, &ready).await;
        let roster = cycle.roster();
        let climbs = devices.iter().zip(&mut outcomes).map(async |(device, outcome)| {
            let climb = async {
                clocks.clone()?;
                let Some((config, placement)) = roster.config.get(device.slot) else {
                    return Ok(());
                };
                let (first_pulse, alone) =
                    (device.reach_safe_op(config, cycle).await?, std::slice::from_ref(device));
                self.await_clocks(cycle, alone, first_pulse).await?;
                cycle.fall_back(placement.outputs.clone());
                device.enable_op_only(config).await?;
                if device.esc.is_optional {
                    self.avoid_lrw_where_it_fails(cycle, alone).await;
                }
                device.reach_op(config, cycle).await
            };
            if outcome.is_ok() {
                *outcome = climb.await;
            }
            match outcome {
                Ok(()) => device.attempt.changes.forget(),
                Err(_) if device.esc.is_away() => device.attempt.changes.forget(),
                Err(error) if error.is_misbehaviour() => device.withdraw().await,
                Err(_) => {}
            }
        });
        join_all(climbs).await;
        outcomes
    }

    /// Gives the clocks the delays of the ring as it is now, and sets those of `returned` devices.
    /// Says whether any of those has a clock.
    pub(super) async fn follow_clocks(
        &self,
        cycle: &Cycle,
        returned: &[Rc<Device>],
    ) -> Result<bool> {
        let Some(clocks) = &cycle.clocks else { return Ok(false) };
        let reference = cycle.reference().map(|reference| reference.position);
        let any_set =
            self.follow_cables(clocks, returned, reference, |at| cycle.system_time(at)).await?;
        let adrift = |slot: &_| returned.iter().all(|device| device.slot != *slot);
        cycle.membership.borrow_mut().adrift.retain(adrift);
        cycle.replan();
        Ok(any_set && clocks.members.borrow().len() > 1)
    }

    async fn rejoin_clocks(&self, cycle: &Cycle, returned: &[Rc<Device>]) -> Result<()> {
        if self.follow_clocks(cycle, returned).await?
            && let Some(reference) = cycle.reference()
        {
            let after_its_frames = async || cycle.next_any().await.is_ok();
            clocks::compensate_drift(&self.bus, &reference, Some(cycle.period()), after_its_frames)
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
