//! Starts the cycle of a configured ring, and takes that from PRE-OP to OP.

use std::{collections::HashSet, rc::Rc, time::Duration};

use crate::{
    Result,
    config::{RingConfig, SlotConfig, plan},
    link::{Addressee, Request, together},
    master::{
        Master,
        clocks::phase::PhaseLock,
        cycle::Cycle,
        device::{Device, Poller, persist},
    },
    wire::{
        AlState,
        al::ERROR_BIT,
        frame::{self, Address, Command, Datagram, MAX_DATA},
        registers,
    },
};

/// Before OP, clocks get this long to come within `CLOCK_TOLERANCE_NS` of the reference.
const CLOCK_LIMIT: Duration = Duration::from_secs(5);
const CLOCK_TOLERANCE_NS: u32 = 250;

impl Device {
    pub(super) fn drop_sync_unless(&self, has_clock: bool, config: &mut SlotConfig) {
        if config.sync.take_if(|_| !has_clock).is_some() {
            self.warn("runs without sync signals: its EEPROM leaves its clock switched off (0x0141 bit 2)");
        }
    }
}

impl Master {
    /// Brings the clocks into step, if any device needs them, and starts sending.
    pub(super) async fn start_cycle(
        &self,
        devices: &[Rc<Device>],
        mut config: RingConfig,
    ) -> Result<Rc<Cycle>> {
        let period = config.timing.cycle;
        let earliest_shift = config.slots.iter().filter_map(|it| Some(it.sync?.shift)).min();
        // One that comes later may need them.
        let awaits_device = self.devices.borrow().iter().any(|device| device.esc.is_away());
        let earliest_shift = earliest_shift.or(awaits_device.then_some(0));
        let clocks = match earliest_shift {
            Some(_) => Some(self.synchronise().await?),
            None => None,
        };
        let members = clocks.iter().flat_map(|clocks| clocks.members.borrow().clone());
        let members = HashSet::<_>::from_iter(members.map(|member| member.slot));
        for (device, slot) in devices.iter().zip(&mut config.slots) {
            device.drop_sync_unless(members.contains(&device.slot), slot);
        }
        let clocks = clocks.zip(earliest_shift).map(|(clocks, shift)| {
            let phase =
                PhaseLock::new(period.as_nanos() as u64, shift, clocks.anchor.0, clocks.anchor.1.0);
            (clocks, phase)
        });
        self.cycles_started.update(|count| count + 1);
        let id = self.cycles_started.get();
        let cycle = Rc::new(Cycle::new(id, self.bus.clone(), config, devices.to_vec(), clocks));
        cycle.require_time_for(&cycle.roster().config)?;
        cycle.replan();
        self.steward.before_outputs(&cycle, devices).await?;
        self.cycle.replace(Some(cycle.clone()));
        self.spawn(cycle.clone().run());
        self.spawn(cycle.clone().collect_emergencies());
        Ok(cycle)
    }

    /// From PRE-OP with the cycle running, to `target`.
    pub(super) async fn climb(&self, cycle: &Rc<Cycle>, target: AlState) -> Result<()> {
        let roster = cycle.roster();
        let members = || roster.devices.iter().zip(&roster.config.slots);
        // The first frame tells the reference clock's time.
        cycle.next_any().await?;
        let first_pulses = together(members().map(async |(device, config)| {
            let first_pulse = device.attempting(device.reach_safe_op(config, cycle)).await?;
            together(config.sync.map(|signals| device.confirm_sync(signals))).await?;
            Ok(first_pulse)
        }))
        .await?;
        if target != AlState::Op {
            return Ok(());
        }
        self.await_clocks(cycle, &roster.devices, first_pulses.into_iter().max().unwrap_or(0))
            .await?;
        together(members().map(|(device, config)| device.enable_op_only(config))).await?;
        // The frames of the first may have left before those writes.
        for _ in 0..2 {
            if cycle.next_any().await?.valid {
                break;
            }
        }
        if cycle.findings().miscount.is_some() || cycle.findings().has_silent {
            self.avoid_lrw_where_it_fails(cycle, &roster.devices).await;
        }
        together(
            members().map(|(device, config)| device.attempting(device.reach_op(config, cycle))),
        )
        .await?;
        self.begin_supervision(cycle).await
    }

    /// Waits until the pulses run, the frames are in phase with them, and the clocks agree.
    pub(super) async fn await_clocks(
        &self,
        cycle: &Cycle,
        devices: &[Rc<Device>],
        last_start: u64,
    ) -> Result<()> {
        let Some(clocks) = &cycle.clocks else { return Ok(()) };
        let give_up = self.clock().now() + CLOCK_LIMIT;
        while cycle.system_time(cycle.next_any().await?.at) < last_start || !cycle.is_in_phase() {
            if self.clock().now() > give_up {
                break;
            }
        }
        let (reference, members) =
            (cycle.reference().map(|it| it.slot), clocks.members.borrow().clone());
        let followers = members.iter().skip_while(|it| Some(it.slot) != reference).skip(1);
        // Behind a break they get the reference's time by way of this host, with its jitter.
        let followers =
            followers.take_while(|it| it.links.get().is_open(0) || self.bus.redundancy.is_none());
        let followers = HashSet::<_>::from_iter(followers.map(|it| it.slot));
        together(devices.iter().filter(|it| followers.contains(&it.slot)).map(async |device| {
            let mut poller = Poller::new(self.clock(), CLOCK_LIMIT);
            while let difference = device.clock_difference().await?
                && difference.unsigned_abs() > CLOCK_TOLERANCE_NS
            {
                if !poller.again().await {
                    device.warn(format_args!(
                        "has a clock that is still {difference} ns from the reference"
                    ));
                    break;
                }
                cycle.next_any().await?;
            }
            Ok(())
        }))
        .await
        .map(drop)
    }

    /// Finds the devices that count under LRD and LWR but not under LRW, without saying so.
    pub(super) async fn avoid_lrw_where_it_fails(&self, cycle: &Cycle, devices: &[Rc<Device>]) {
        let roster = cycle.roster();
        for device in devices {
            let Some((_, placement)) = roster.config.get(device.slot) else { continue };
            let start = placement.bytes().start;
            let bytes = start..placement.bytes().end.min(start + MAX_DATA);
            let count = async |command| self.probe(command, bytes.clone()).await;
            if !bytes.is_empty()
                && !cycle.avoids_lrw(device.slot)
                && let Some(both) = count(Command::Lrw).await
                && both < plan::share(placement, Command::Lrw, &bytes)
                && let Some((reads, writes)) =
                    count(Command::Lrd).await.zip(count(Command::Lwr).await)
                && u32::from(both) < u32::from(reads) + 2 * u32::from(writes)
            {
                let expected = plan::share(placement, Command::Lrw, &bytes);
                device.warn(format_args!(
                    "counts {both} under LRW where {expected} is due, so it gets LRD and LWR"
                ));
                cycle.membership.borrow_mut().without_lrw.insert(device.slot);
            }
        }
        cycle.replan();
    }

    /// The working counter of one datagram of zeros over `bytes`. Only for use before OP.
    async fn probe(&self, command: Command, bytes: std::ops::Range<usize>) -> Option<u16> {
        let mut probe = self.bus.frame();
        probe
            .push(&Datagram::request(command, Address(bytes.start as u32), &vec![0; bytes.len()]))
            .then_some(())?;
        for _ in 0..3 {
            let counter =
                |reply: &[u8], _| Some(frame::datagrams(reply).ok()?.next()?.working_counter);
            if let Ok(count) =
                self.bus.land(self.bus.launch(&probe)?, self.bus.reply_deadline(), counter).await
            {
                return count;
            }
        }
        None
    }

    /// Waits for a good cycle in OP, and takes that as the measure of all later ones.
    async fn begin_supervision(&self, cycle: &Rc<Cycle>) -> Result<()> {
        let roster = cycle.roster();
        let mut required = self.in_wire_order();
        required.retain(|device| !device.esc.is_optional);
        let others = required.iter().filter(|device| roster.config.get(device.slot).is_none());
        // What becomes of those below SAFE-OP is no concern of the cycle.
        let below = AlState::Init as u8 | AlState::PreOp as u8 | ERROR_BIT as u8;
        let others =
            together(others.map(async |device| Ok(device.status().await?.register as u8 | below)))
                .await?;
        // From here on, an expiry means something.
        let restart =
            Request::Write { register: registers::WATCHDOG_COUNTER_PROCESS_DATA, data: &[0] };
        persist(&self.bus, Addressee::All, [restart]).await?;
        let bits = others.into_iter().fold(AlState::Op as u8, |bits, other| bits | other);
        cycle.fault_latch.borrow_mut().expected = Some((required.len() as u16, bits));
        cycle.next_any().await?;
        cycle.resume().await?;
        cycle.reset_statistics();
        if let Some(master) = self.this.upgrade() {
            self.spawn(master.keep_up(cycle.clone()));
        }
        Ok(())
    }
}
