//! Takes the ring as a whole up to OP and down again.

mod arrivals;
mod census;
mod climb;
mod clocks;
mod commands;
mod configure;
mod idns;
mod incidents;
mod mapping;
mod modules;
mod preop;
mod recovery;
mod redundancy;
mod sync_managers;
mod undo;
mod watch;

use std::{collections::HashSet, rc::Rc};

pub use self::incidents::Incident;
pub(crate) use self::mapping::MappingWrite;
use crate::{
    Error, ErrorKind, Result,
    config::{RingConfig, SmStyle, plan::TooFewFmmus},
    link::{Addressee, Request, join_all, together},
    master::{
        Master,
        cycle::Cycle,
        device::{Device, persist},
    },
    wire::{
        AlState,
        registers::{self, MAX_CHANNELS, fmmu},
    },
};

/// How often the last outputs are sent while frames get lost.
const LAST_CYCLES: usize = 5;

/// What a start does about a device that fails in it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum OnFailure {
    Fail,
    LeaveOut,
}

impl Master {
    /// Takes `devices` to `target`. The cycle runs afterwards only if that is OP.
    pub async fn set_state(&self, devices: &[Rc<Device>], target: AlState) -> Result<()> {
        self.stop().await?;
        let _changing = self.changing.lock().await;
        match target {
            AlState::SafeOp | AlState::Op => {
                self.bring_up(devices, target, OnFailure::Fail).await.map(drop)
            }
            _ => together(devices.iter().map(|device| device.enter(target))).await.map(drop),
        }
    }

    /// Takes every device that gets there to OP and warns of the others, unless the ring is there
    /// already. A latched fault is then cleared, but only once the ring is whole again.
    pub async fn start(&self) -> Result<Rc<Cycle>> {
        self.scan().await?;
        self.start_chosen(|_| true).await
    }

    /// As [`start`](Self::start), but all other devices are left as they are.
    pub async fn start_only(&self, devices: &[Rc<Device>]) -> Result<Rc<Cycle>> {
        self.start_chosen(|device| devices.iter().any(|it| it.slot == device.slot)).await
    }

    async fn start_chosen(&self, is_chosen: impl Fn(&Rc<Device>) -> bool) -> Result<Rc<Cycle>> {
        let _changing = self.changing.lock().await;
        if let Some(cycle) = self.cycle() {
            if cycle.has_fault() {
                cycle.resume().await?;
            }
            return Ok(cycle);
        }
        let chosen = self.devices().into_iter().filter(|it| is_chosen(it) && !it.esc.is_away());
        let (usable, unusable): (Vec<_>, Vec<_>) = chosen.partition(|device| device.is_usable());
        for error in unusable.iter().filter_map(|device| device.require_usable().err()) {
            if usable.is_empty() {
                return Err(error);
            }
            self.warnings.leave_out(&error);
        }
        self.bring_up(&usable, AlState::Op, OnFailure::LeaveOut).await
    }

    /// Takes the devices of a running cycle to PRE-OP, then ends the cycle.
    pub async fn stop(&self) -> Result<()> {
        let _changing = self.changing.lock().await;
        self.wind_down().await
    }

    async fn wind_down(&self) -> Result<()> {
        let Some(cycle) = self.cycle() else { return Ok(()) };
        let was_in_op = cycle.fault_latch.borrow_mut().expected.take().is_some();
        drop(cycle.rejoining.lock().await);
        // What was set last must go out first.
        cycle.next_any().await.ok();
        // The pins of a terminal keep their last outputs in any state, until its watchdog runs out.
        cycle.fall_back(0..usize::MAX);
        for _ in 0..if was_in_op { LAST_CYCLES } else { 0 } {
            if cycle.next_any().await.is_ok_and(|tick| tick.valid) {
                break;
            }
        }
        let roster = cycle.roster();
        let present = || roster.devices.iter().filter(|device| !device.esc.is_away());
        let outcomes = join_all(present().map(async |device| {
            // An optional device may be leaving just now.
            device
                .enter(AlState::PreOp)
                .await
                .or_else(|it| if device.esc.is_optional { Ok(()) } else { Err(it) })
        }))
        .await;
        self.halt_cycle();
        join_all(present().map(|device| device.attempt.loans.put_back(device))).await;
        // After a fault, devices that cannot be reached are no news.
        if cycle.has_fault() { Ok(()) } else { outcomes.into_iter().collect() }
    }

    fn halt_cycle(&self) {
        if let Some(cycle) = self.cycle.take() {
            cycle.halt();
            self.past_statistics.update(|past| past.followed_by(cycle.statistics()));
        }
    }

    /// Starts over for as long as a device that has failed gets a second try or is left out.
    async fn bring_up(
        &self,
        devices: &[Rc<Device>],
        target: AlState,
        on_failure: OnFailure,
    ) -> Result<Rc<Cycle>> {
        self.timing.check()?;
        self.open_ports().await?;
        for stranger in self.strangers() {
            self.warn(stranger.dismiss().await.message);
        }
        self.break_in_ring().into_iter().for_each(|it| self.warn(it.message));
        let mut members = devices.to_vec();
        members.iter().for_each(|device| device.attempt.begin());
        loop {
            let error = match self.attempt(&members, target).await {
                Ok(cycle) => {
                    members.iter().for_each(|device| device.keep_changes());
                    return Ok(cycle);
                }
                Err(error) => error,
            };
            if let Some(device) = members.iter().find(|it| Some(it.position) == error.position) {
                device.attempt.blame(&error);
            }
            let mut failed = members.clone();
            failed.retain(|device| device.attempt.failure().is_some());
            join_all(failed.iter().map(|device| device.withdraw())).await;
            let is_hopeless = failed.is_empty();
            failed.retain(|device| !device.attempt.grants_second_try());
            let failures = Vec::from_iter(failed.iter().filter_map(|it| it.attempt.failure()));
            members.retain(|device| device.attempt.failure().is_none());
            if is_hopeless
                || members.is_empty()
                || on_failure == OnFailure::Fail && !failed.is_empty()
            {
                if error.kind != ErrorKind::NoRing {
                    join_all(members.iter().map(|device| device.withdraw())).await;
                }
                return Err(failures.into_iter().next().unwrap_or(error));
            }
            failures.iter().for_each(|failure| self.warnings.leave_out(failure));
        }
    }

    /// The configuration that a start would apply, without leaving PRE-OP.
    pub async fn preview_config(&self, devices: &[Rc<Device>]) -> Result<RingConfig> {
        let _changing = self.changing.lock().await;
        self.timing.check()?;
        devices.iter().for_each(|device| device.attempt.begin());
        let config = self.work_out_config(devices).await;
        match config {
            Ok(_) => devices.iter().for_each(|device| device.keep_changes()),
            Err(_) => drop(join_all(devices.iter().map(|device| device.withdraw())).await),
        }
        config
    }

    async fn attempt(&self, devices: &[Rc<Device>], target: AlState) -> Result<Rc<Cycle>> {
        let config = self.work_out_config(devices).await?;
        together(devices.iter().map(|it| it.attempting(it.configure(&config, SmStyle::ALL[0]))))
            .await?;
        self.unmap_all_but(devices).await?;
        let cycle = self.start_cycle(devices, config).await?;
        let outcome = self.climb(&cycle, target).await;
        if outcome.is_err() {
            self.wind_down().await.ok();
        } else if target != AlState::Op {
            self.halt_cycle();
        }
        outcome.map(|()| cycle)
    }

    /// Takes `devices` to PRE-OP, where they show what their descriptions leave open.
    async fn work_out_config(&self, devices: &[Rc<Device>]) -> Result<RingConfig> {
        let signals = devices.iter().map(|device| device.sync_signals(self.timing.cycle));
        let signals = signals.collect::<Result<Vec<_>>>()?;
        let slots = together(devices.iter().zip(signals).map(|(device, signals)| {
            device.attempting(async move {
                let config = device.prepare(signals).await?;
                together(signals.map(|signals| device.check_cycle(signals))).await?;
                Ok(config)
            })
        }));
        RingConfig::new(self.timing, slots.await?).map_err(|TooFewFmmus(slot)| {
            devices[devices.partition_point(|device| device.slot < slot)].lacks_fmmus()
        })
    }

    /// A device that was left mapped by an earlier run would take other devices' outputs for its own.
    async fn unmap_all_but(&self, members: &[Rc<Device>]) -> Result<()> {
        let members: HashSet<_> = members.iter().map(|member| member.position).collect();
        let others = self.devices().into_iter().filter(|it| !members.contains(&it.position));
        together(others.map(async |device| {
            let zeros = vec![0; 16 * usize::from(device.info.fmmus.clamp(1, MAX_CHANNELS))];
            device.esc.unchecked([Request::Write { register: fmmu(0), data: &zeros }]).await
        }))
        .await
        .map(drop)
    }

    /// Lets every port follow its link. Other masters close those that they do not use.
    async fn open_ports(&self) -> Result<()> {
        persist(
            &self.bus,
            Addressee::All,
            [Request::Write { register: registers::LOOP_CONTROL, data: &[0] }],
        )
        .await?;
        let (found, scanned) = (usize::from(self.count().await?), self.known_count());
        // Where devices come and go, the cycle takes them in.
        if found <= scanned || self.seating.has_optional() {
            return Ok(());
        }
        self.devices.take();
        let message = format!(
            "the ring has {found} devices now that all its ports are open, and had {scanned}"
        );
        Err(Error::new(ErrorKind::Difference, message)
            .hint("look at it with `ecatctl scan`, then try again"))
    }
}
