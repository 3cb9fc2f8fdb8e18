//! Waiting for a cycle without a job, and so without allocating.

use std::{
    os::fd::AsFd,
    sync::{
        Arc,
        atomic::{AtomicU64, AtomicUsize, Ordering::SeqCst},
    },
};

use nix::poll::{PollFd, PollFlags, ppoll};

use crate::{Error, Result, call::CancelToken, link::Doorbell};

/// The threads that wait so. As jobs do, they let a virtual ring's time pass.
pub(crate) struct Waiters {
    count: AtomicUsize,
    /// That of the ring thread, if its time is virtual.
    doorbell: Option<Arc<Doorbell>>,
}

impl Waiters {
    pub(super) fn new(doorbell: Option<Arc<Doorbell>>) -> Self {
        Self { count: 0.into(), doorbell }
    }

    pub(super) fn count(&self) -> usize {
        self.count.load(SeqCst)
    }
}

/// One thread's wait.
struct Seat {
    /// The count that it waits for; 0 for none.
    until: AtomicU64,
    bell: Doorbell,
}

/// Counts the cycles of a task on the ring thread. Three threads can wait for it, each in its seat.
pub(crate) struct CycleCounter {
    count: AtomicU64,
    seats: [Seat; 3],
    waiters: Arc<Waiters>,
}

impl CycleCounter {
    /// The count once the task has ended.
    pub const END: u64 = u64::MAX;

    pub fn new(waiters: Arc<Waiters>) -> Result<Self> {
        let seat = || match Doorbell::new() {
            Ok(bell) => Ok(Seat { until: 0.into(), bell }),
            Err(cause) => Err(Error::host("wait for a cycle", cause)),
        };
        Ok(Self { count: 0.into(), seats: [seat()?, seat()?, seat()?], waiters })
    }

    pub fn get(&self) -> u64 {
        self.count.load(SeqCst)
    }

    /// The ring thread ends the waits itself, so that virtual time stops in this very cycle.
    pub fn set(&self, count: u64) {
        self.count.store(count, SeqCst);
        for seat in &self.seats {
            let is_due = |until| (1..=count).contains(&until).then_some(0);
            if seat.until.fetch_update(SeqCst, SeqCst, is_due).is_ok() {
                self.waiters.count.fetch_sub(1, SeqCst);
                seat.bell.ring();
            }
        }
    }

    /// Sleeps until the count is at least `until`.
    pub fn wait(&self, seat: usize, until: u64, cancel: Option<&CancelToken>) -> Result<()> {
        let (seat, until) = (&self.seats[seat], until.max(1));
        let bell = seat.bell.as_fd();
        let stop = cancel.map_or(Ok(bell), CancelToken::descriptor)?;
        self.waiters.count.fetch_add(1, SeqCst);
        seat.until.store(until, SeqCst);
        if let Some(doorbell) = &self.waiters.doorbell {
            doorbell.ring();
        }
        while self.get() < until && !cancel.is_some_and(CancelToken::is_cancelled) {
            let mut sources = [bell, stop].map(|it| PollFd::new(it, PollFlags::POLLIN));
            let _ = ppoll(&mut sources, None, None);
            seat.bell.answer();
        }
        if seat.until.swap(0, SeqCst) != 0 {
            self.waiters.count.fetch_sub(1, SeqCst);
        }
        if self.get() < until { Err(Error::interrupted()) } else { Ok(()) }
    }
}
