//! The one clock that every wait on the ring goes through: the host's, or a virtual one.

use std::{
    cell::{Cell, RefCell},
    future::poll_fn,
    ops::{Add, Sub},
    pin::pin,
    rc::Rc,
    task::{Poll, Waker},
    time::{Duration, SystemTime},
};

use futures::future::{Either, select};
use nix::time::{ClockId, clock_gettime};

use super::Doorbell;

/// A reading of the ring's clock, in nanoseconds.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Time(pub u64);

impl Time {
    /// The host's monotonic clock.
    pub fn of_host() -> Self {
        Self::default()
            + clock_gettime(ClockId::CLOCK_MONOTONIC).map_or(Duration::ZERO, Duration::from)
    }
}

impl Add<Duration> for Time {
    type Output = Self;

    fn add(self, span: Duration) -> Self {
        Self(self.0.saturating_add(span.as_nanos().try_into().unwrap_or(u64::MAX)))
    }
}

/// The time from `earlier` to `self`; zero if `earlier` is later.
impl Sub for Time {
    type Output = Duration;

    fn sub(self, earlier: Self) -> Duration {
        Duration::from_nanos(self.0.saturating_sub(earlier.0))
    }
}

/// How a virtual clock advances. The host's clock ignores it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pace {
    /// Not at all: nobody is waiting on the ring.
    Frozen,
    /// Straight to the next event.
    Free,
    /// No faster than the host's clock.
    Wall,
}

/// A handle to the ring thread's clock.
#[derive(Debug, Clone)]
pub(crate) struct Clock(Rc<Shared>);

#[derive(Debug)]
struct Shared {
    virtual_now: Option<Cell<Time>>,
    pace: Cell<Pace>,
    /// The host's time and the virtual time at which wall pace began.
    paced_from: Cell<(Time, Time)>,
    /// The Unix time at which this clock read zero.
    unix_origin: Duration,
    /// Sleepers by deadline and id, latest first. A `Vec` keeps its capacity, so the cycle's
    /// sleeps do not allocate.
    sleepers: RefCell<Vec<((Time, u64), Waker)>>,
    next_id: Cell<u64>,
}

/// Virtual rings all start on 2025-01-01, so that a run does not depend on the date.
const VIRTUAL_ORIGIN: Duration = Duration::from_secs(1_735_689_600);

impl Clock {
    pub fn host() -> Self {
        let unix_now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
        Self::new(None, unix_now.saturating_sub(Time::of_host() - Time(0)))
    }

    pub fn virtual_from(start: Time) -> Self {
        Self::new(Some(Cell::new(start)), VIRTUAL_ORIGIN)
    }

    fn new(virtual_now: Option<Cell<Time>>, unix_origin: Duration) -> Self {
        Self(Rc::new(Shared {
            virtual_now,
            pace: Cell::new(Pace::Free),
            paced_from: Cell::default(),
            unix_origin,
            sleepers: RefCell::new(Vec::with_capacity(64)),
            next_id: Cell::new(0),
        }))
    }

    pub fn now(&self) -> Time {
        self.0.virtual_now.as_ref().map_or_else(Time::of_host, Cell::get)
    }

    /// `time` as time since 1970.
    pub fn unix_time(&self, time: Time) -> Duration {
        self.0.unix_origin + (time - Time(0))
    }

    pub async fn sleep(&self, span: Duration) {
        self.sleep_until(self.now() + span).await;
    }

    pub async fn sleep_until(&self, deadline: Time) {
        let mut sleeper = Sleeper { clock: self, key: None };
        poll_fn(|context| {
            sleeper.cancel();
            if self.now() >= deadline {
                return Poll::Ready(());
            }
            sleeper.register(deadline, context.waker());
            Poll::Pending
        })
        .await;
    }

    /// As [`sleep_until`](Self::sleep_until), but the ring thread has a turn even if `deadline` is past.
    pub async fn yield_until(&self, deadline: Time) {
        let mut sleeper = Sleeper { clock: self, key: None };
        poll_fn(|context| {
            if sleeper.key.is_some() {
                return Poll::Ready(());
            }
            sleeper.register(deadline, context.waker());
            Poll::Pending
        })
        .await;
    }

    /// Runs `work` until `deadline`; `None` if it had not finished by then.
    pub async fn timeout_at<T>(&self, deadline: Time, work: impl Future<Output = T>) -> Option<T> {
        match select(pin!(work), pin!(self.sleep_until(deadline))).await {
            Either::Left((output, _)) => Some(output),
            Either::Right(_) => None,
        }
    }

    /// When the next sleeper is due.
    pub fn next_deadline(&self) -> Option<Time> {
        self.0.sleepers.borrow().last().map(|&((deadline, _), _)| deadline)
    }

    /// Wakes the sleepers that are due `now`: in order from the deadline `first` on, then the earlier.
    pub fn wake_sleepers(&self, now: Time, first: Time) {
        let mut sleepers = self.0.sleepers.borrow_mut();
        let due = sleepers.partition_point(|((deadline, _), _)| *deadline > now);
        let later = sleepers[due..].partition_point(|((deadline, _), _)| *deadline >= first);
        sleepers[due..].rotate_left(later);
        sleepers.drain(due..).rev().for_each(|(_, waker)| waker.wake());
    }

    pub fn set_pace(&self, pace: Pace) {
        if self.0.pace.replace(pace) != pace && pace == Pace::Wall {
            self.0.paced_from.set((Time::of_host(), self.now()));
        }
    }

    /// Lets `span` pass on a virtual clock with nothing done, as on a host that stalls.
    pub fn leap(&self, span: Duration) {
        if let Some(now) = &self.0.virtual_now {
            now.set(now.get() + span);
            self.0.paced_from.set((Time::of_host(), now.get()));
        }
    }

    /// Whether it is a virtual clock that does not keep the host's pace.
    pub fn is_racing(&self) -> bool {
        self.0.virtual_now.is_some() && self.0.pace.get() != Pace::Wall
    }

    /// Moves a virtual clock toward the next `event` at its pace, unless `doorbell` rings first.
    pub fn advance(&self, event: Option<Time>, doorbell: &Doorbell) {
        let Some(now) = &self.0.virtual_now else { return };
        let reached = match (self.0.pace.get(), event) {
            (Pace::Frozen, _) | (Pace::Free, None) => {
                doorbell.wait(None);
                return;
            }
            (Pace::Free, Some(event)) => event,
            (Pace::Wall, event) => {
                let (host_start, start) = self.0.paced_from.get();
                let paced_now = || start + (Time::of_host() - host_start);
                let left = event.map(|event| event - paced_now());
                if left != Some(Duration::ZERO) {
                    doorbell.wait(left);
                }
                event.map_or_else(paced_now, |event| event.min(paced_now()))
            }
        };
        now.set(now.get().max(reached));
    }
}

/// A place in the list of sleepers, given up on drop.
struct Sleeper<'a> {
    clock: &'a Clock,
    key: Option<(Time, u64)>,
}

impl Sleeper<'_> {
    fn register(&mut self, deadline: Time, waker: &Waker) {
        let shared = &self.clock.0;
        let key = (deadline, shared.next_id.replace(shared.next_id.get() + 1));
        let mut sleepers = shared.sleepers.borrow_mut();
        let place = sleepers.partition_point(|(other, _)| *other > key);
        sleepers.insert(place, (key, waker.clone()));
        self.key = Some(key);
    }

    fn cancel(&mut self) {
        let Some(key) = self.key.take() else { return };
        let mut sleepers = self.clock.0.sleepers.borrow_mut();
        if let Ok(place) = sleepers.binary_search_by(|(other, _)| key.cmp(other)) {
            sleepers.remove(place);
        }
    }
}

impl Drop for Sleeper<'_> {
    fn drop(&mut self) {
        self.cancel();
    }
}
