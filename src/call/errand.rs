//! Work that the ring thread hands to another, such as reading a file.

use std::{
    cell::RefCell,
    future::poll_fn,
    sync::Arc,
    task::{Poll, Waker},
};

use futures::{channel::oneshot, lock::Mutex};

use super::{RingCall, relay::Notice};
use crate::{
    Error, Result,
    link::{
        Doorbell,
        queue::{self, Feed},
    },
};

type Work = Box<dyn FnOnce() + Send>;

/// One errand is out at a time.
pub(crate) struct Errands {
    doorbell: Arc<Doorbell>,
    turn: Mutex<()>,
    /// It is woken only from the ring thread, which could otherwise spin on the other's wake-up.
    waiting: RefCell<Option<Waker>>,
    /// The way to the thread that does those of the ring itself.
    helper: RefCell<Option<Feed<Work>>>,
}

impl Errands {
    pub fn new(doorbell: Arc<Doorbell>) -> Self {
        Self {
            doorbell,
            turn: Mutex::default(),
            waiting: RefCell::default(),
            helper: RefCell::default(),
        }
    }

    /// Starts the helper. That must come before this thread has a priority, which it would inherit.
    pub fn start_helper(&self) {
        let Ok((feed, mut errands)) = queue::feed::<Work>(2) else { return };
        let run = move || std::iter::from_fn(|| errands.wait(None)).for_each(|errand| errand());
        let thread = std::thread::Builder::new().name("errands".into()).spawn(run);
        self.helper.replace(thread.ok().map(|_| feed));
    }

    /// Has the thread that waits for `call`, or else the helper, do `work`.
    pub async fn run<T: Send + 'static>(
        &self,
        call: Option<&RingCall>,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        let _turn = self.turn.lock().await;
        let (sender, mut result) = oneshot::channel();
        let doorbell = self.doorbell.clone();
        let mut errand = Some::<Work>(Box::new(move || {
            drop(sender.send(work()));
            doorbell.ring();
        }));
        poll_fn(|context| {
            // It waits at least once, so that the order of tasks does not depend on the host.
            if let Some(errand) = errand.take() {
                match (call, &mut *self.helper.borrow_mut()) {
                    (Some(call), _) => call.send(Notice::Errand(errand)),
                    (None, Some(helper)) => helper.put(errand, false),
                    (None, None) => return Poll::Ready(Err(Error::interrupted())),
                }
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
