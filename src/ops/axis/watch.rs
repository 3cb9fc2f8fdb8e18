//! Watches a ring that is held in OP: its time, its emergencies, and its axes in every cycle.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
    sync::{
        Arc, Mutex, Weak,
        atomic::{AtomicU64, Ordering::SeqCst},
    },
    time::Duration,
};

use super::{
    Roster,
    sampler::{Sample, Sampler},
};
use crate::{
    Emergency, Result,
    devices::cia402::objects::{POSITION_DEMAND, VELOCITY},
    link::queue,
    master::{Cycle, CycleStatistics, Device},
    ops::{Call, CancelToken, Session},
    ring::Ring,
};

/// How many records wait for their reader: some seconds' worth.
const QUEUE_LEN: usize = 1 << 15;
const POLL_PERIOD: Duration = Duration::from_millis(20);

/// Something that was seen, and when, in nanoseconds since the watch began.
type Record = (u64, Seen);
pub(crate) type Records = queue::Reader<Record>;

#[derive(Debug)]
pub(crate) enum Seen {
    Sample(Sample),
    Emergency(Box<str>),
}

#[derive(Default)]
struct Shared {
    now_ns: AtomicU64,
    deadline_ns: AtomicU64,
    /// Cancelled at the deadline, or with the whole watch.
    token: Mutex<CancelToken>,
}

/// The watch ends when this is dropped.
pub(crate) struct Watch {
    shared: Arc<Shared>,
    /// By axis number.
    pub axis_names: Vec<String>,
}

/// The ring thread's side.
#[derive(Default)]
struct Watched {
    samplers: RefCell<Rc<[Sampler]>>,
    /// Of the cycles that have ended: a ring that recovers starts a new one.
    earlier: Cell<CycleStatistics>,
}

impl Watch {
    /// Takes the ring to OP and holds it there. Axes are recorded only `with_samples`.
    pub fn start(session: &Session, call: &Call, with_samples: bool) -> Result<(Self, Records)> {
        hold_with_step_counters(session, call)?;
        let (shared, (records, receiver)) = (Arc::<Shared>::default(), queue::feed(QUEUE_LEN)?);
        let weak = Arc::downgrade(&shared);
        let axis_names = session.on_ring(call, move |ring, call| async move {
            let axes = Roster::all(&ring).await?;
            let samplers: Rc<[Sampler]> = axes.iter().cloned().map(Sampler::new).collect();
            ring.state::<Watched>().samplers.replace(samplers.clone());
            ring.master.spawn(poll(ring.clone(), samplers.clone(), weak.clone()));
            let whole = call.cancel_token().clone();
            let task =
                Task { ring: ring.clone(), samplers, with_samples, records: records.into(), whole };
            ring.master.spawn(task.run(weak));
            Ok(axes.iter().map(|axis| axis.name()).collect())
        })?;
        Ok((Self { shared, axis_names }, receiver))
    }

    /// Brings the ring back to OP if it has left, and readies the encoders.
    pub fn prepare(&self, session: &Session, call: &Call) -> Result<()> {
        session.in_op(call, |ring, call| async move {
            Roster::all(&ring).await?;
            let samplers = ring.state::<Watched>().samplers.borrow().clone();
            for sampler in samplers.iter() {
                let axis = &sampler.axis;
                if axis.drive.device.require_started().is_err() {
                    continue;
                } else if let Err(error) = axis.set_up_measuring().await {
                    call.warn(error.message);
                }
                let encoder = axis.drive.encoder().await;
                sampler.has_encoder.set(Some(encoder.is_ok_and(|encoder| encoder.is_some())));
            }
            Ok(())
        })
    }

    /// The time of the latest cycle.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.shared.now_ns.load(SeqCst))
    }

    /// A token that is cancelled after `limit` of ring time. It replaces the one before.
    pub fn limit(&self, limit: Duration) -> CancelToken {
        let token = CancelToken::default();
        let deadline = self.now().saturating_add(limit).as_nanos();
        let mut current = self.shared.token.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        self.shared.deadline_ns.store(deadline.try_into().unwrap_or(u64::MAX), SeqCst);
        current.clone_from(&token);
        token
    }

    pub fn statistics(&self, session: &Session) -> Result<CycleStatistics> {
        session.ring()?.run(|ring| async move {
            let earlier = ring.state::<Watched>().earlier.get();
            Ok(ring.master.cycle().map_or(earlier, |cycle| joined(earlier, cycle.statistics())))
        })
    }
}

/// Maps the step counters of steppers in place of their velocities, to have them beside their
/// encoders. Where a module refuses that, or a mapping is given, they are polled.
fn hold_with_step_counters(session: &Session, call: &Call) -> Result<()> {
    session.on_ring(call, |ring, _| async move {
        for axis in Roster::all(&ring).await?.iter().filter(|axis| axis.drive.is_stepper()) {
            let (setup, channel) = (axis.drive.device.wishes(), axis.drive.channel);
            let swap = (VELOCITY.on(channel), POSITION_DEMAND.on(channel));
            // A ring that is running keeps the mapping that it was started with.
            if ring.master.cycle().is_none()
                && setup.tx_pdos.is_none()
                && !setup.input_swaps.contains(&swap)
            {
                axis.drive.device.change_wishes(|it| it.input_swaps.push(swap));
            }
        }
        Ok(())
    })?;
    session.hold(call)
}

fn joined(earlier: CycleStatistics, later: CycleStatistics) -> CycleStatistics {
    CycleStatistics {
        cycles: earlier.cycles + later.cycles,
        lost: earlier.lost + later.lost,
        miscounted: earlier.miscounted + later.miscounted,
        skipped: earlier.skipped + later.skipped,
        worst_lateness_ns: earlier.worst_lateness_ns.max(later.worst_lateness_ns),
        longest_gap_ns: earlier.longest_gap_ns.max(later.longest_gap_ns),
        worst_round_trip_ns: earlier.worst_round_trip_ns.max(later.worst_round_trip_ns),
        ..later
    }
}

async fn poll(ring: Rc<Ring>, samplers: Rc<[Sampler]>, shared: Weak<Shared>) {
    while shared.strong_count() > 0 {
        ring.master.clock().sleep(POLL_PERIOD).await;
        for sampler in samplers.iter() {
            if ring.master.cycle().is_some_and(|cycle| !cycle.has_fault()) {
                sampler.poll().await;
            }
        }
    }
}

struct Task {
    ring: Rc<Ring>,
    samplers: Rc<[Sampler]>,
    with_samples: bool,
    records: RefCell<queue::Feed<Record>>,
    /// Cancels the whole watch.
    whole: CancelToken,
}

impl Task {
    async fn run(self, shared: Weak<Shared>) {
        let (master, devices) = (&self.ring.master, self.ring.master.devices());
        let mut reported: Vec<u64> =
            devices.iter().map(|device| device.emergency_count()).collect();
        let (start, mut current) = (master.clock().now(), None::<Rc<Cycle>>);
        loop {
            self.follow(&mut current);
            let tick = match &current {
                Some(cycle) => cycle.next_any().await.ok(),
                None => None,
            };
            if tick.is_none() {
                master.clock().sleep(master.timing.cycle).await;
            }
            let Some(shared) = shared.upgrade() else { return };
            let now = tick.map_or(master.clock().now(), |tick| tick.at).0.saturating_sub(start.0);
            shared.now_ns.fetch_max(now, SeqCst);
            if let Ok(token) = shared.token.try_lock()
                && (now >= shared.deadline_ns.load(SeqCst) || self.whole.is_cancelled())
            {
                token.cancel();
            }
            let fresh = self.with_samples && tick.is_some_and(|tick| tick.valid);
            if let Some(cycle) = current.as_ref().filter(|_| fresh) {
                for sampler in self.samplers.iter() {
                    self.send((now, Seen::Sample(sampler.take(cycle, now))));
                }
            }
            for (device, reported) in devices.iter().zip(&mut reported) {
                if device.emergency_count() > *reported {
                    for received in device.emergencies().iter().filter(|e| e.number >= *reported) {
                        let words = self.describe(device, &received.message);
                        self.send((now, Seen::Emergency(words.into())));
                    }
                    *reported = device.emergency_count();
                }
            }
        }
    }

    /// Makes `current` the cycle that runs now.
    fn follow(&self, current: &mut Option<Rc<Cycle>>) {
        let running = self.ring.master.cycle();
        if running.as_ref().map(Rc::as_ptr) == current.as_ref().map(Rc::as_ptr) {
            return;
        }
        if let Some(cycle) = &running {
            self.samplers.iter().for_each(|sampler| sampler.attach(cycle));
        }
        if let Some(ended) = std::mem::replace(current, running) {
            self.ring.state::<Watched>().earlier.update(|all| joined(all, ended.statistics()));
        }
    }

    fn send(&self, record: Record) {
        // Waiting costs a virtual ring no time, and a real one would miss cycles.
        self.records.borrow_mut().put(record, self.ring.master.clock().is_racing());
    }

    fn describe(&self, device: &Rc<Device>, message: &Emergency) -> String {
        let drives = self.samplers.iter().map(|sampler| &sampler.axis.drive);
        let concerned: Vec<_> = (drives.filter(|drive| Rc::ptr_eq(&drive.device, device)))
            .filter_map(|drive| Some((drive, drive.describe(message)?)))
            .collect();
        match concerned.as_slice() {
            [] => format!("{device}: emergency 0x{:04X}", message.code),
            [(drive, words)] => format!("{drive}: {words}"),
            [(_, words), ..] => format!("{device}: {words}"),
        }
    }
}
