//! The ring thread's part: a row of signals in every cycle, and the polling beside it.

use std::{cell::Cell, rc::Rc, time::Duration};

use futures::future::LocalBoxFuture;

use super::{Row, Rows, Signal, Tap, rows::HEADER};
use crate::{
    Result,
    devices::cia402::{objects, state::StatusWord},
    link::queue::{self, Feed},
    master::{Cycle, Master, Tick, Variable},
    motion::Axis,
};

/// The least time between two readings of a polled signal.
const POLL_PERIOD: Duration = Duration::from_millis(10);
/// For how long rows can wait for their reader, as far as 32 MiB hold them.
const BACKLOG: Duration = Duration::from_secs(2);
const MOST_QUEUED: usize = 4 << 20;
/// How long a ring on which the signals were not found is left alone.
const RETRY_PERIOD: Duration = Duration::from_secs(1);

/// What is sampled in one cycle's mapping.
#[derive(Default)]
pub(crate) struct Signals {
    pub signals: Vec<Signal>,
    /// Those that the signals are of, and those whose faults count.
    pub axes: Vec<Rc<Axis>>,
}

/// Finds the signals again, on a ring that has been started anew.
pub(crate) type Finder = Box<dyn Fn(Rc<Cycle>) -> LocalBoxFuture<'static, Result<Signals>>>;

/// Samples until the rows are dropped. If it is `lossless`, a virtual ring waits for their reader.
pub(crate) fn sample(
    master: &Rc<Master>,
    (cycle, found): (Rc<Cycle>, Signals),
    find: Finder,
    lossless: bool,
) -> Result<Rows> {
    let columns = Vec::from_iter(found.signals.iter().map(|signal| signal.column.clone()));
    let (names, period) = (columns.iter().map(|it| it.info.name.clone()).collect(), cycle.period());
    let width = HEADER + columns.len();
    let rows = (BACKLOG.div_duration_f64(period) as usize).min(MOST_QUEUED / width).max(16);
    let (feed, reader) = queue::feed(rows * width)?;
    let (row, row_time) = (vec![0.0; width], Duration::ZERO);
    let sampler = Sampler { master: master.clone(), names, feed, row, row_time, lossless };
    master.spawn(sampler.run(cycle, found, find));
    Ok(Rows::new(reader, columns, period, master.clock().now().0))
}

struct Sampler {
    master: Rc<Master>,
    names: Vec<String>,
    feed: Feed<f64>,
    row: Vec<f64>,
    /// How long the last row took.
    row_time: Duration,
    lossless: bool,
}

/// What the tasks for one cycle's mapping share.
struct Tapped {
    cycle: Rc<Cycle>,
    /// By column, each with the value that has come by SDO since the last row.
    signals: Vec<Option<(Signal, Cell<Option<f64>>)>>,
    axes: Vec<Rc<Axis>>,
    status_words: Vec<Variable>,
    is_over: Cell<bool>,
}

impl Sampler {
    async fn run(mut self, cycle: Rc<Cycle>, found: Signals, find: Finder) {
        let (mut next, find) = (Some((cycle, found)), Rc::new(find));
        while self.feed.is_read() {
            if let Some((cycle, found)) = next.take() {
                let (mut tapped, mut arrivals) = (self.tap(cycle, found), self.master.arrivals());
                let again = Rc::new(Cell::new(None));
                while self.feed.is_read()
                    && let Ok(tick) = tapped.cycle.next_any().await
                {
                    if self.master.arrivals() != arrivals {
                        arrivals = self.master.arrivals();
                        self.master.spawn(find_again(
                            find.clone(),
                            tapped.cycle.clone(),
                            again.clone(),
                        ));
                    }
                    if let Some(found) = again.take() {
                        tapped.is_over.set(true);
                        tapped = self.tap(tapped.cycle.clone(), found);
                    }
                    self.put_row(&tapped, tick).await;
                }
                tapped.is_over.set(true);
            } else if self.master.next_tick().await.is_some_and(|tick| tick.valid)
                && let Some(cycle) = self.master.cycle().filter(|cycle| !cycle.has_fault())
            {
                next = find(cycle.clone()).await.ok().map(|found| (cycle, found));
                if next.is_none() {
                    self.master.clock().sleep(RETRY_PERIOD).await;
                }
            }
        }
    }

    /// The row of a large ring takes long, so after late replies it waits until the next cycle is sent.
    async fn put_row(&mut self, tapped: &Tapped, tick: Tick) {
        let clock = self.master.clock();
        self.master.bus().make_room(self.row_time).await;
        let start = clock.now();
        tapped.cycle.as_ended(|| tapped.fill(&mut self.row, tick));
        self.feed.put_all(&self.row, self.lossless && clock.is_racing());
        self.row_time = clock.now() - start;
    }

    fn tap(&self, cycle: Rc<Cycle>, Signals { mut signals, axes }: Signals) -> Rc<Tapped> {
        let mut take = |name: &String| {
            let at = signals.iter().position(|signal| signal.column.info.name == *name)?;
            Some((signals.remove(at), Cell::new(None)))
        };
        let status = |axis: &Rc<Axis>| axis.drive.variable(&cycle, objects::STATUS_WORD, false);
        let tapped = Rc::new(Tapped {
            signals: self.names.iter().map(&mut take).collect(),
            status_words: axes.iter().filter_map(status).collect(),
            cycle,
            axes,
            is_over: Cell::new(false),
        });
        let polled = tapped.signals.iter().flatten().filter(|it| it.0.column.info.polled);
        let mut slots = Vec::from_iter(polled.map(|(signal, _)| signal.device.slot));
        slots.sort();
        slots.dedup();
        for slot in slots {
            self.master.spawn(tapped.clone().poll(slot, self.master.clone()));
        }
        self.master.spawn(tapped.clone().ask_for_encoders(self.master.clone()));
        tapped
    }
}

/// An optional slot has a new device, whose signals may lie elsewhere.
async fn find_again(find: Rc<Finder>, cycle: Rc<Cycle>, found: Rc<Cell<Option<Signals>>>) {
    found.set(find(cycle).await.ok());
}

impl Tapped {
    fn fill(&self, row: &mut [f64], tick: Tick) {
        let (cycle, mut is_lost) = (&*self.cycle, true);
        for (value, tapped) in row[HEADER..].iter_mut().zip(&self.signals) {
            let is_there = |it: &&(Signal, _)| !cycle.is_out(it.0.device.slot);
            let tapped = tapped.as_ref().filter(|it| tick.valid && is_there(it));
            is_lost &= tapped.is_none();
            let known = tapped.and_then(|(signal, polled)| match &signal.tap {
                Tap::Cyclic(take) => take(cycle, tick.at.0),
                Tap::Polled(_) => polled.take(),
            });
            *value = known.unwrap_or(f64::NAN);
        }
        // A drive that comes back may have lost its settings.
        for drive in self.axes.iter().map(|axis| &axis.drive) {
            drive.has_encoder.update(|it| it.filter(|_| !cycle.is_out(drive.device.slot)));
        }
        let is_fault = |word: &&Variable| StatusWord(cycle.get(**word) as u16).state().is_fault();
        let faults =
            self.status_words.iter().filter(is_fault).count() + usize::from(cycle.has_fault());
        Row::write_header(row, tick.at.0, is_lost, faults);
    }

    /// Reads one device's polled signals in turn. A reading that fails leaves a gap.
    async fn poll(self: Rc<Self>, slot: crate::config::Slot, master: Rc<Master>) {
        while !self.is_over.get() {
            let due = master.clock().now() + POLL_PERIOD;
            for (signal, polled) in self.signals.iter().flatten() {
                if let Tap::Polled(ask) = &signal.tap
                    && signal.device.slot == slot
                    && !self.is_over.get()
                    && !self.cycle.is_out(slot)
                {
                    polled.set(ask().await.ok().flatten());
                    // Whoever else waits for the mailbox gets it now.
                    master.next_tick().await;
                }
            }
            master.clock().sleep_until(due).await;
        }
    }

    /// Finds out what the steppers' positions are, whenever that may have changed.
    async fn ask_for_encoders(self: Rc<Self>, master: Rc<Master>) {
        while !self.is_over.get() {
            for drive in self.axes.iter().map(|axis| &axis.drive) {
                let is_unknown = drive.is_open_loop() && drive.has_encoder.get().is_none();
                if is_unknown && !self.is_over.get() && !self.cycle.is_out(drive.device.slot) {
                    drive.ask_for_encoder().await.ok();
                }
            }
            master.clock().sleep(POLL_PERIOD).await;
        }
    }
}
