//! Queues between the ring thread and others, at which the ring thread never waits.
//!
//! Even the `try_` calls of the standard channels spin while another thread is in the middle of the
//! same slot. If the ring thread has preempted that thread, its priority keeps the other from ever
//! finishing, until the kernel steps in after a second.

use std::{
    collections::VecDeque,
    sync::{
        Arc, Mutex, PoisonError, TryLockError,
        atomic::{AtomicUsize, Ordering::SeqCst},
        mpsc,
    },
};

/// A queue out of the ring thread, with room for `len` items.
pub(crate) fn outbox<T>(len: usize) -> (Sender<T>, Receiver<T>) {
    let ((sender, receiver), queued) = (mpsc::sync_channel(len), Arc::<AtomicUsize>::default());
    (Sender { sender, queued: queued.clone(), len }, Receiver { receiver, queued })
}

#[derive(Debug)]
pub(crate) struct Sender<T> {
    sender: mpsc::SyncSender<T>,
    /// An item counts until it is wholly read, so a sender never meets the reader in a slot.
    queued: Arc<AtomicUsize>,
    len: usize,
}

impl<T> Sender<T> {
    pub fn queued(&self) -> usize {
        self.queued.load(SeqCst)
    }

    /// False if the queue is full, or its reader gone.
    pub fn offer(&self, item: T) -> bool {
        let is_sent =
            self.queued.fetch_add(1, SeqCst) < self.len && self.sender.try_send(item).is_ok();
        self.queued.fetch_sub((!is_sent).into(), SeqCst);
        is_sent
    }

    /// Waits for room, which only a virtual ring can afford. False if the reader is gone.
    pub fn send(&self, item: T) -> bool {
        self.queued.fetch_add(1, SeqCst);
        self.sender.send(item).is_ok()
    }
}

#[derive(Debug)]
pub(crate) struct Receiver<T> {
    receiver: mpsc::Receiver<T>,
    queued: Arc<AtomicUsize>,
}

impl<T> Receiver<T> {
    /// The items that are there now.
    pub fn waiting(&self) -> impl Iterator<Item = T> {
        self.counted(self.receiver.try_iter())
    }

    /// All items, until the sender is gone.
    pub fn all(&self) -> impl Iterator<Item = T> {
        self.counted(self.receiver.iter())
    }

    fn counted(&self, items: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
        items.inspect(|_| _ = self.queued.fetch_sub(1, SeqCst))
    }
}

/// A queue into the ring thread. Whoever puts something in must wake that thread afterwards.
pub(crate) struct Inbox<T>(Mutex<Option<VecDeque<T>>>);

/// Nothing more goes through an [`Inbox`].
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Closed;

impl<T> Inbox<T> {
    pub fn new() -> Self {
        Self(Mutex::new(Some(VecDeque::new())))
    }

    /// Drops `item` if the inbox is closed.
    pub fn put(&self, item: T) {
        if let Some(items) = &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner) {
            items.push_back(item);
        }
    }

    /// Drops what is waiting.
    pub fn close(&self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).take();
    }

    /// The oldest item; none while another thread is at the inbox.
    pub fn take(&self) -> Result<Option<T>, Closed> {
        match self.0.try_lock() {
            Ok(mut items) => items.as_mut().map(VecDeque::pop_front).ok_or(Closed),
            Err(TryLockError::WouldBlock) => Ok(None),
            Err(TryLockError::Poisoned(_)) => Err(Closed),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_outbox_refuses_items_until_one_is_read() {
        let (sender, receiver) = outbox(2);
        assert_eq!([1, 2, 3].map(|item| sender.offer(item)), [true, true, false]);
        assert_eq!(receiver.waiting().next(), Some(1));
        assert_eq!([4, 5].map(|item| sender.offer(item)), [true, false]);
        assert_eq!(Vec::from_iter(receiver.waiting()), [2, 4]);
    }

    #[test]
    fn a_thread_that_is_stopped_at_the_inbox_does_not_hold_up_its_reader() {
        let inbox = Inbox::new();
        inbox.put(7);
        let stopped = inbox.0.lock();
        assert_eq!(inbox.take(), Ok(None));
        drop(stopped);
        assert_eq!(inbox.take(), Ok(Some(7)));
        inbox.close();
        assert_eq!(inbox.take(), Err(Closed));
    }
}
