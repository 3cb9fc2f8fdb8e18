//! Takes the ring as a whole up to OP and down again.

use std::{collections::HashSet, rc::Rc, time::Duration};

use super::{
    Cycle, Device, Master,
    configure::WATCHDOG_STEP,
    controller::persist,
    exchange,
    phase::PhaseLock,
    plan::{self, Placement, TooFewFmmus},
    poll::Poller,
    sync::SyncSignals,
    sync_managers::SmStyle,
};
use crate::{
    Error, ErrorKind, Result,
    link::{Addressee, Request, join_all, together},
    wire::{
        AlState,
        al::ERROR_BIT,
        frame::{self, Address, Command, Datagram, MAX_DATA},
        registers::{self, MAX_CHANNELS, fmmu},
        text::format_duration,
    },
};

/// Before OP, clocks get this long to come within `CLOCK_TOLERANCE_NS` of the reference.
const CLOCK_LIMIT: Duration = Duration::from_secs(5);
const CLOCK_TOLERANCE_NS: u32 = 250;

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
        let _changing = self.changing.lock().await;
        if let Some(cycle) = self.cycle() {
            if cycle.has_fault() {
                cycle.resume().await?;
            }
            return Ok(cycle);
        }
        let (usable, unusable): (Vec<_>, Vec<_>) =
            self.devices().into_iter().partition(|device| device.is_usable());
        for error in unusable.iter().filter_map(|device| device.require_usable().err()) {
            if usable.is_empty() {
                return Err(error);
            }
            self.warn_of_absence(&error);
        }
        self.bring_up(&usable, AlState::Op, OnFailure::LeaveOut).await
    }

    /// Says that work goes on without the device that `error` is about.
    pub fn warn_of_absence(&self, error: &Error) {
        self.warnings.leave_out(error);
    }

    /// Takes the devices of a running cycle to PRE-OP, then ends the cycle.
    pub async fn stop(&self) -> Result<()> {
        let _changing = self.changing.lock().await;
        self.wind_down().await
    }

    async fn wind_down(&self) -> Result<()> {
        let Some(cycle) = self.cycle() else { return Ok(()) };
        let was_in_op = cycle.judge.borrow_mut().expected.take().is_some();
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
        let outcomes =
            join_all(cycle.devices.iter().map(|device| device.enter(AlState::PreOp))).await;
        self.halt_cycle();
        join_all(cycle.devices.iter().map(|device| device.attempt.loans.put_back(device))).await;
        // After a fault, devices that cannot be reached are no news.
        if cycle.has_fault() { Ok(()) } else { outcomes.into_iter().collect() }
    }

    fn halt_cycle(&self) {
        self.cycle.take().inspect(|cycle| cycle.halt());
    }

    /// Starts over for as long as a device that has failed gets a second try or is left out.
    async fn bring_up(
        &self,
        devices: &[Rc<Device>],
        target: AlState,
        on_failure: OnFailure,
    ) -> Result<Rc<Cycle>> {
        self.check_settings()?;
        self.open_ports().await?;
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
            failures.iter().for_each(|failure| self.warn_of_absence(failure));
        }
    }

    async fn attempt(&self, devices: &[Rc<Device>], target: AlState) -> Result<Rc<Cycle>> {
        let signals = devices
            .iter()
            .map(|device| device.sync_signals(self.settings.cycle))
            .collect::<Result<Vec<_>>>()?;
        let participants = together(devices.iter().zip(&signals).map(|(device, signals)| {
            device.attempting(async {
                let participant = device.prepare().await?;
                together(signals.map(|signals| device.check_cycle(signals))).await?;
                Ok(participant)
            })
        }))
        .await?;
        let placements = plan::place(&participants).map_err(|TooFewFmmus(position)| {
            self.devices()[position.index()]
                .error(ErrorKind::Refused, "has too few FMMUs for its process data")
        })?;
        together(devices.iter().zip(&placements).map(|(device, placement)| {
            device.attempting(device.configure(placement, &self.settings, SmStyle::ALL[0]))
        }))
        .await?;
        self.unmap_all_but(devices).await?;
        let cycle = self.start_cycle(devices, placements, signals).await?;
        let outcome = self.climb(&cycle, target).await;
        if outcome.is_err() {
            self.wind_down().await.ok();
        } else if target != AlState::Op {
            self.halt_cycle();
        }
        outcome.map(|()| cycle)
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
        let (found, scanned) = (usize::from(self.count().await?), self.devices.borrow().len());
        if found <= scanned {
            return Ok(());
        }
        self.devices.take();
        let message = format!(
            "the ring has {found} devices now that all its ports are open, and had {scanned}"
        );
        Err(Error::new(ErrorKind::Difference, message)
            .hint("look at it with `ecatctl scan`, then try again"))
    }

    fn check_settings(&self) -> Result<()> {
        let (cycle, watchdog) = (self.settings.cycle, self.settings.watchdog_time());
        let longest = WATCHDOG_STEP * u16::MAX.into();
        let [cycle_text, watchdog_text, longest_text] =
            [cycle, watchdog, longest].map(format_duration);
        if watchdog > longest {
            Err(Error::usage(format!(
                "a cycle of {cycle_text} with a watchdog of {watchdog_text} cannot be set: devices count to {longest_text}"
            )))
        } else if cycle >= watchdog {
            Err(Error::usage(format!(
                "a cycle of {cycle_text} would starve the watchdog of {watchdog_text}"
            )))
        } else {
            Ok(())
        }
    }

    /// Brings the clocks into step, if any device needs them, and starts sending.
    async fn start_cycle(
        &self,
        devices: &[Rc<Device>],
        placements: Vec<Placement>,
        mut signals: Vec<Option<SyncSignals>>,
    ) -> Result<Rc<Cycle>> {
        let period = self.settings.cycle;
        let earliest_shift = signals.iter().flatten().map(|signals| signals.shift).min();
        let clocks =
            if earliest_shift.is_some() { Some(self.synchronise_clocks().await?) } else { None };
        let members = clocks.as_ref().map_or(&[][..], |clocks| &clocks.members);
        for (device, signals) in devices.iter().zip(&mut signals) {
            let has_clock =
                members.binary_search_by_key(&device.position, |member| member.position).is_ok();
            if signals.take_if(|_| !has_clock).is_some() {
                device.warn("runs without sync signals: its EEPROM leaves its clock switched off (0x0141 bit 2)");
            }
        }
        let clocks = clocks.zip(earliest_shift).map(|(clocks, shift)| {
            let phase =
                PhaseLock::new(period.as_nanos() as u64, shift, clocks.anchor.0, clocks.anchor.1.0);
            (clocks, phase)
        });
        let cycle = Rc::new(Cycle::new(
            self.bus.clone(),
            self.settings,
            devices.to_vec(),
            placements,
            clocks,
            signals,
        ));
        let exchange = cycle.plan_exchange();
        // The frames must be back before the next ones are due, and each device delays them a little.
        let needed =
            exchange.wire_time() + Duration::from_micros(10 + self.devices.borrow().len() as u64);
        if period < needed {
            let needed = format_duration(Duration::from_micros(needed.as_micros() as u64 + 1));
            let message = format!(
                "a cycle of {} is too short: this ring's process data takes {needed} on the wire",
                format_duration(period)
            );
            return Err(Error::usage(message).hint("give a longer --cycle"));
        }
        cycle.replace_exchange(exchange);
        (self.before_cycle)(&cycle).await?;
        self.cycle.replace(Some(cycle.clone()));
        self.spawn(cycle.clone().run());
        self.spawn(cycle.clone().collect_emergencies());
        Ok(cycle)
    }

    /// From PRE-OP with the cycle running, to `target`.
    async fn climb(&self, cycle: &Rc<Cycle>, target: AlState) -> Result<()> {
        let members = || cycle.devices.iter().zip(&cycle.placements).zip(&cycle.signals);
        // The first frame tells the reference clock's time.
        cycle.next_any().await?;
        let first_pulses = together(members().map(async |((device, placement), &signals)| {
            let first_pulse =
                device.attempting(device.reach_safe_op(placement, signals, cycle)).await?;
            together(signals.map(|signals| device.confirm_sync(signals))).await?;
            Ok(first_pulse)
        }))
        .await?;
        if target != AlState::Op {
            return Ok(());
        }
        self.await_clocks(cycle, &cycle.devices, first_pulses.into_iter().max().unwrap_or(0))
            .await?;
        together(members().map(async |((device, placement), _)| {
            device.enable_op_only(&placement.used_channels()).await
        }))
        .await?;
        // The frames of the first may have left before those writes.
        for _ in 0..2 {
            if cycle.next_any().await?.valid {
                break;
            }
        }
        if cycle.findings().miscount.is_some() {
            self.avoid_lrw_where_it_fails(cycle).await;
        }
        together(cycle.devices.iter().map(|device| device.attempting(device.reach_op(cycle))))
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
        let is_follower = |device: &&Rc<Device>| {
            cycle.reference().is_some_and(|first| first.position < device.position)
                && clocks.members.iter().any(|member| member.position == device.position)
        };
        together(devices.iter().filter(is_follower).map(async |device| {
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
    async fn avoid_lrw_where_it_fails(&self, cycle: &Cycle) {
        for (device, placement) in cycle.devices.iter().zip(&cycle.placements) {
            let start = placement.bytes().start;
            let bytes = start..placement.bytes().end.min(start + MAX_DATA);
            let count = async |command| self.probe(command, bytes.clone()).await;
            if !bytes.is_empty()
                && !device.refuses_lrw()
                && let Some(both) = count(Command::Lrw).await
                && both < exchange::share(placement, Command::Lrw, &bytes)
                && let Some((reads, writes)) =
                    count(Command::Lrd).await.zip(count(Command::Lwr).await)
                && u32::from(both) < u32::from(reads) + 2 * u32::from(writes)
            {
                let expected = exchange::share(placement, Command::Lrw, &bytes);
                device.warn(format_args!(
                    "counts {both} under LRW where {expected} is due, so it gets LRD and LWR"
                ));
                cycle.roll.borrow_mut().without_lrw.insert(device.position);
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
        let others = self
            .devices()
            .into_iter()
            .filter(|device| cycle.devices.iter().all(|member| member.position != device.position));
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
        cycle.judge.borrow_mut().expected = Some((self.devices.borrow().len() as u16, bits));
        cycle.next_any().await?;
        cycle.resume().await?;
        cycle.reset_statistics();
        self.this
            .upgrade()
            .into_iter()
            .for_each(|master| self.spawn(master.keep_up(cycle.clone())));
        Ok(())
    }
}
