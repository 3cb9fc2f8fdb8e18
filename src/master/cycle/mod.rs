//! The process data cycle. Once it runs, it never pauses, allocates or waits for anyone.

pub(super) mod exchange;
mod image;
mod membership;
mod roster;
mod statistics;
mod streaming;
mod supervise;

use std::{
    cell::{Cell, RefCell},
    future::poll_fn,
    rc::Rc,
    task::{Poll, Waker},
    time::Duration,
};

pub use self::statistics::CycleStatistics;
pub(super) use self::supervise::Trouble;
use self::{
    exchange::{Exchange, Findings},
    image::Image,
    membership::Membership,
    roster::Roster,
    supervise::FaultLatch,
};
pub(crate) use self::{
    image::{Copying, Fallback, Variable},
    streaming::Streaming,
};
use crate::{
    Error, ErrorKind, Result,
    config::{RingConfig, Slot, Timing},
    link::{Bus, Ticket, Time},
    master::{
        clocks::{Clocks, phase::PhaseLock},
        device::Device,
    },
    wire::frame::FrameBuilder,
};

/// One finished cycle.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Tick {
    /// Counts periods, so it jumps where the host slept through some.
    pub number: u64,
    /// When the cycle was due.
    pub at: Time,
    /// Whether all its frames came back as they should, so that all inputs are fresh.
    pub valid: bool,
    /// How long after `at` it was sent, and how long after that its last reply came.
    pub lateness: Duration,
    pub round_trip: Duration,
}

pub(crate) struct Cycle {
    pub(super) bus: Rc<Bus>,
    /// Counts the ring's cycles that were started, so that what was learnt in one can be told apart.
    pub id: u64,
    pub timing: Timing,
    roster: RefCell<Rc<Roster>>,
    pub(super) clocks: Option<Clocks>,
    pub(super) membership: RefCell<Membership>,
    /// Held while devices are being brought back.
    pub(super) rejoining: futures::lock::Mutex<()>,
    image: RefCell<Image>,
    exchange: RefCell<Exchange>,
    /// Takes over from `exchange` between two cycles.
    next_exchange: Cell<Option<Exchange>>,
    phase: RefCell<Option<PhaseLock>>,
    pub(super) fault_latch: RefCell<FaultLatch>,
    /// The latched fault in words, once somebody has asked.
    pub(super) diagnosis: futures::lock::Mutex<Option<Error>>,
    statistics: Cell<CycleStatistics>,
    latest: Cell<(Tick, Findings)>,
    listeners: RefCell<Vec<Waker>>,
    /// How many motions stream set-points.
    streams: Cell<usize>,
    halted: Cell<bool>,
}

impl Cycle {
    pub(super) fn new(
        id: u64,
        bus: Rc<Bus>,
        config: RingConfig,
        devices: Vec<Rc<Device>>,
        clocks: Option<(Clocks, PhaseLock)>,
    ) -> Self {
        let without_lrw = config.slots.iter().filter(|it| it.no_lrw).map(|it| it.slot).collect();
        let (clocks, phase) = clocks.unzip();
        Self {
            bus,
            id,
            image: Image::new(&config).into(),
            timing: config.timing,
            roster: Rc::new(Roster { revision: 0, config, devices }).into(),
            clocks,
            membership: Membership { without_lrw, ..Membership::default() }.into(),
            rejoining: Default::default(),
            exchange: RefCell::default(),
            next_exchange: Cell::new(None),
            phase: phase.into(),
            fault_latch: RefCell::default(),
            diagnosis: Default::default(),
            statistics: Cell::default(),
            latest: Cell::default(),
            listeners: Vec::with_capacity(16).into(),
            streams: Cell::new(0),
            halted: Cell::new(false),
        }
    }

    pub fn period(&self) -> Duration {
        self.timing.cycle
    }

    /// Whether a device gets LRD and LWR, be it declared or found out.
    pub fn avoids_lrw(&self, slot: Slot) -> bool {
        self.membership.borrow().without_lrw.contains(&slot)
    }

    /// An input's latest valid value, or what an output is set to.
    pub fn get(&self, variable: Variable) -> u64 {
        self.image.borrow().get(variable)
    }

    /// Shows `read` the outputs as the latest cycle left them, whoever has set one since.
    pub fn as_ended(&self, read: impl FnOnce()) {
        self.image.borrow_mut().swap_ended();
        read();
        self.image.borrow_mut().swap_ended();
    }

    /// Sets an output, from the next cycle on, to the low bits of `value`.
    pub fn set(&self, variable: Variable, value: u64) {
        self.image.borrow_mut().set(variable, value);
    }

    /// Says what an output becomes at the moment when a fault is latched. It can be set again after.
    pub fn set_fallback(&self, variable: Variable, fallback: Fallback) {
        self.image.borrow_mut().set_fallback(variable, fallback);
    }

    /// Says which inputs become outputs after every valid cycle in OP.
    pub fn set_copies(&self, copies: Vec<Copying>) {
        self.image.borrow_mut().copies = copies;
    }

    /// Whether a copy writes any of `variable`.
    pub fn is_copied_to(&self, variable: Variable) -> bool {
        self.image.borrow().copies.iter().any(|copy| copy.to.overlaps(variable))
    }

    /// Waits for the next cycle with fresh inputs. Fails while a fault is latched, and once the
    /// cycle has stopped.
    pub async fn next(&self) -> Result<Tick> {
        loop {
            self.check().await?;
            let tick = self.next_any().await?;
            if tick.valid && !self.has_fault() {
                return Ok(tick);
            }
        }
    }

    /// Waits for the end of the next cycle, good or bad. Fails only once the cycle has stopped.
    pub async fn next_any(&self) -> Result<Tick> {
        let seen = self.latest().number;
        poll_fn(|context| {
            if self.halted.get() {
                return Poll::Ready(Err(Error::new(ErrorKind::Fault, "the ring has left OP")));
            }
            if self.latest().number != seen {
                return Poll::Ready(Ok(self.latest()));
            }
            self.listeners.borrow_mut().push(context.waker().clone());
            Poll::Pending
        })
        .await
    }

    /// The cycle that ended last.
    pub fn latest(&self) -> Tick {
        self.latest.get().0
    }

    pub(super) fn findings(&self) -> Findings {
        self.latest.get().1
    }

    pub fn statistics(&self) -> CycleStatistics {
        let (period_ns, frames) =
            (self.period().as_nanos() as u64, self.exchange.borrow().frame_count());
        CycleStatistics { period_ns, frames, ..self.statistics.get() }
    }

    pub(super) fn reset_statistics(&self) {
        self.statistics.take();
    }

    /// The reference clock's reading at `time`; without clocks, `time` itself.
    pub fn system_time(&self, time: Time) -> u64 {
        self.phase.borrow().as_ref().map_or(time.0, |phase| phase.system_time(time.0))
    }

    /// Whether frames come at their place between the SYNC0 pulses, if there are any.
    pub(super) fn is_in_phase(&self) -> bool {
        self.phase.borrow().as_ref().is_none_or(PhaseLock::is_locked)
    }

    /// Gives the outputs in `bytes` their fallback values.
    pub(super) fn fall_back(&self, bytes: std::ops::Range<usize>) {
        self.image.borrow_mut().fall_back(bytes);
    }

    pub(super) fn halt(&self) {
        self.halted.set(true);
        self.bus.reserve_wire(None);
        self.listeners.borrow_mut().drain(..).for_each(Waker::wake);
    }

    /// Sends the frames, period after period, until [`halt`](Self::halt).
    pub(super) async fn run(self: Rc<Self>) {
        let (clock, period) = (self.bus.clock(), self.period());
        let (mut frame, mut tickets) = (self.bus.frame(), Vec::new());
        let mut tick = Tick { number: 1, at: clock.now(), ..Tick::default() };
        let mut last_sent = tick.at;
        // Applied a cycle late, so that one timer serves for the replies and the next send.
        let mut correction = 0;
        while !self.halted.get() {
            let sent = clock.now();
            let skipped = ((sent - tick.at).as_nanos() / period.as_nanos()) as u64;
            self.count_sleep(skipped, sent);
            self.send(&mut frame, &mut tickets);
            let steered = tick.at.0.saturating_add_signed(correction);
            let next_due = Time(steered + (skipped + 1) * period.as_nanos() as u64);
            self.bus.reserve_wire(Some(next_due));
            let (findings, back) = self.receive(&tickets, next_due.max(sent + period / 2)).await;
            correction = self.steer(&findings, Time(steered), sent);
            self.statistics.update(|mut all| {
                let worsen =
                    |worst: &mut u64, time: Duration| *worst = (*worst).max(time.as_nanos() as u64);
                all.cycles += 1;
                all.skipped += skipped;
                all.lost += u64::from(findings.lost_frames > 0);
                all.miscounted += u64::from(findings.miscount.is_some());
                worsen(&mut all.worst_lateness_ns, sent - tick.at);
                worsen(&mut all.longest_gap_ns, sent - last_sent);
                worsen(&mut all.worst_round_trip_ns, back - sent);
                all
            });
            tick.number += skipped;
            (tick.lateness, tick.round_trip) = (sent - tick.at, back - sent);
            self.finish(tick, findings);
            tick = Tick { number: tick.number + 1, at: next_due, ..Tick::default() };
            last_sent = sent;
            clock.sleep_until(tick.at).await;
        }
    }

    fn send(&self, frame: &mut FrameBuilder, tickets: &mut Vec<Option<Ticket>>) {
        if let Some(exchange) = self.next_exchange.take() {
            self.exchange.replace(exchange);
        }
        let (exchange, mut image) = (self.exchange.borrow(), self.image.borrow_mut());
        exchange.idle_outputs().for_each(|bytes| image.fall_back(bytes));
        tickets.clear();
        tickets.extend((0..exchange.frame_count()).map(|number| {
            exchange.build(number, &image, frame);
            self.bus.launch(frame)
        }));
    }

    /// Takes in the replies that are back by `deadline`, and says when the last one came.
    async fn receive(&self, tickets: &[Option<Ticket>], deadline: Time) -> (Findings, Time) {
        let (mut findings, mut back) =
            (Findings { lost_frames: tickets.len(), ..Findings::default() }, Time(0));
        for (number, ticket) in tickets.iter().enumerate() {
            let Some(ticket) = *ticket else { continue };
            let digest = |reply: &[u8], at| {
                self.exchange.borrow().digest(
                    number,
                    reply,
                    &mut self.image.borrow_mut(),
                    &mut findings,
                );
                back = at;
            };
            let landed = self.bus.land(ticket, deadline, digest).await;
            findings.lost_frames -= usize::from(landed.is_ok());
        }
        (findings, back)
    }

    /// By how much to lengthen this period, to stay in step with the reference clock.
    fn steer(&self, findings: &Findings, due: Time, sent: Time) -> i64 {
        let mut phase = self.phase.borrow_mut();
        let Some((phase, reference)) = phase.as_mut().zip(findings.reference_time) else {
            return 0;
        };
        let correction = phase.observe(reference, due.0, sent.0);
        self.statistics.update(|all| CycleStatistics { phase_error_ns: phase.error, ..all });
        correction
    }

    fn finish(&self, mut tick: Tick, findings: Findings) {
        let mut fault_latch = self.fault_latch.borrow_mut();
        let trouble: Option<Trouble> = fault_latch.trouble(&findings);
        tick.valid = trouble.is_none();
        if fault_latch.count(trouble, 1, self.bus.clock().now(), &self.timing) {
            self.fall_back(0..usize::MAX);
        } else if tick.valid && fault_latch.fault.is_none() && fault_latch.expected.is_some() {
            self.image.borrow_mut().copy();
        }
        self.image.borrow_mut().note_end();
        self.latest.set((tick, findings));
        self.listeners.borrow_mut().drain(..).for_each(Waker::wake);
    }
}
