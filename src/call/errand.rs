//! Work that the ring thread hands to the thread of a waiting request, such as reading a file.

use std::{
    cell::RefCell,
    future::poll_fn,
    sync::Arc,
    task::{Poll, Waker},
};

use futures::{channel::oneshot, lock::Mutex};

use super::{RingCall, relay::Notice};
use crate::{Error, Result, link::Doorbell};

/// One errand is out at a time.
pub(crate) struct Errands {
    doorbell: Arc<Doorbell>,
    turn: Mutex<()>,
    /// It is woken only from the ring thread, which could otherwise spin on the other's wake-up.
    waiting: RefCell<Option<Waker>>,
}

impl Errands {
    pub fn new(doorbell: Arc<Doorbell>) -> Self {
        Self { doorbell, turn: Mutex::default(), waiting: RefCell::default() }
    }

    /// Has the thread that waits for `call` do `work`.
    pub async fn run<T: Send + 'static>(
        &self,
        call: &RingCall,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        let _turn = self.turn.lock().await;
        let (sender, mut result) = oneshot::channel();
        let doorbell = self.doorbell.clone();
        let mut errand = Some(Notice::Errand(Box::new(move || {
            drop(sender.send(work()));
            doorbell.ring();
        })));
        poll_fn(|context| {
            // It waits at least once, so that the order of tasks does not depend on the host.
            if let Some(errand) = errand.take() {
                call.send(errand);
            } else if let Some(outcome) = result.try_recv().transpose() {
                return Poll::Ready(outcome.map_err(|_| Error::interrupted()));
            }
            self.waiting.replace(Some(context.waker().clone()));
            Poll::Pending
        })
        .await
    }

    pub fn is_one_out(&self) -> bool {
        self.waiting.borrow().is_some()
    }

    /// For each wake-up of the ring thread: lets the task that waits look for its result.
    pub fn look(&self) {
        if let Some(waiting) = self.waiting.take() {
            waiting.wake();
        }
    }
}
