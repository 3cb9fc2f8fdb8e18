//! The ring's time, and a limit on it, for a thread that must not wait for the ring to ask.

use std::{
    sync::{
        Arc, Mutex, PoisonError,
        atomic::{AtomicU64, Ordering::SeqCst},
    },
    time::Duration,
};

use super::Ring;
use crate::call::CancelToken;

/// It runs until this is dropped.
pub(crate) struct Stopwatch {
    shared: Arc<Shared>,
    /// When it was started, on the ring's clock.
    pub start_ns: u64,
}

#[derive(Default)]
struct Shared {
    elapsed_ns: AtomicU64,
    /// A deadline, and what is cancelled at it. The ring thread only tries this lock.
    limit: Mutex<Option<(Duration, CancelToken)>>,
}

impl Stopwatch {
    /// Cancelling `whole` ends every limit at once.
    pub fn start(ring: &Ring, whole: CancelToken) -> Self {
        let (master, shared) = (ring.master.clone(), Arc::<Shared>::default());
        let (start, weak) = (master.clock().now(), Arc::downgrade(&shared));
        ring.master.spawn(async move {
            loop {
                let elapsed =
                    master.next_tick().await.map_or(master.clock().now(), |it| it.at) - start;
                let Some(shared) = weak.upgrade() else { return };
                shared.elapsed_ns.fetch_max(elapsed.as_nanos() as u64, SeqCst);
                if let Ok(Some((deadline, token))) = shared.limit.try_lock().as_deref()
                    && (elapsed >= *deadline || whole.is_cancelled())
                {
                    token.cancel();
                }
            }
        });
        Self { shared, start_ns: start.0 }
    }

    /// The time from its start to the latest cycle.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.shared.elapsed_ns.load(SeqCst))
    }

    /// The time that `work` takes does not count towards the limit.
    pub fn excuse<T>(&self, work: impl FnOnce() -> T) -> T {
        let lock = || self.shared.limit.lock().unwrap_or_else(PoisonError::into_inner);
        let (limit, before) = (lock().take(), self.now());
        let outcome = work();
        *lock() =
            limit.map(|(deadline, token)| (deadline.saturating_add(self.now() - before), token));
        outcome
    }

    /// A token that is cancelled after `limit` of ring time. It replaces the one before.
    pub fn limit(&self, limit: Duration) -> CancelToken {
        let (deadline, token) = (self.now().saturating_add(limit), CancelToken::default());
        *self.shared.limit.lock().unwrap_or_else(PoisonError::into_inner) =
            Some((deadline, token.clone()));
        token
    }
}
