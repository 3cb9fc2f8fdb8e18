//! Queues out of the ring thread, at which it never waits, allocates or takes a page fault.
//!
//! Even the `try_` calls of the standard channels spin while another thread is in the middle of the
//! same slot. If the ring thread has preempted that thread, its priority keeps the other from ever
//! finishing, until the kernel steps in after a second. Those of `rtrb` are wait-free.

use std::{
    hint::black_box,
    mem::MaybeUninit,
    os::fd::{AsFd, BorrowedFd},
    sync::{
        Arc,
        atomic::{AtomicBool, AtomicU64, Ordering::SeqCst, fence},
    },
    time::Duration,
};

use nix::poll::{PollFd, PollFlags, ppoll};
use rtrb::{Consumer, Producer, RingBuffer};

use super::Doorbell;
use crate::{Error, Result};

/// A queue of `len` items, all of whose memory has been touched.
pub(crate) fn prefaulted<T>(len: usize) -> (Producer<T>, Consumer<T>) {
    let (mut producer, consumer) = RingBuffer::new(len);
    if let Ok(mut room) = producer.write_chunk_uninit(len) {
        black_box(room.as_mut_slices().0).fill_with(MaybeUninit::zeroed);
    }
    (producer, consumer)
}

/// A queue of `len` items whose reader can sleep until one comes.
pub(crate) fn feed<T>(len: usize) -> Result<(Feed<T>, Reader<T>)> {
    let doorbell = Doorbell::new().map_err(|cause| Error::host("make a queue", cause))?;
    let (is_asleep, has_ended, lost) = Default::default();
    let shared = Arc::new(Shared { doorbell, is_asleep, has_ended, lost });
    let (producer, consumer) = prefaulted(len);
    Ok((Feed { producer, shared: shared.clone() }, Reader { consumer, shared }))
}

#[derive(Debug)]
struct Shared {
    doorbell: Doorbell,
    is_asleep: AtomicBool,
    has_ended: AtomicBool,
    lost: AtomicU64,
}

/// The ring thread's end.
#[derive(Debug)]
pub(crate) struct Feed<T> {
    producer: Producer<T>,
    shared: Arc<Shared>,
}

impl<T> Feed<T> {
    /// An item that finds no room is counted as lost, unless the ring `may_wait` for the reader.
    /// Only one whose time is virtual can afford that.
    pub fn put(&mut self, item: T, may_wait: bool) {
        while may_wait && self.producer.is_full() && self.is_read() {
            std::thread::sleep(Duration::from_micros(200));
        }
        self.shared.lost.fetch_add(self.producer.push(item).is_err().into(), SeqCst);
        fence(SeqCst);
        if self.shared.is_asleep.swap(false, SeqCst) {
            self.shared.doorbell.ring();
        }
    }

    /// As [`put`](Self::put), for items that arrive or are lost together. It wakes no reader.
    pub fn put_all(&mut self, items: &[T], may_wait: bool)
    where
        T: Copy,
    {
        while self.producer.push_entire_slice(items).is_err() {
            if !may_wait || !self.is_read() {
                self.shared.lost.fetch_add(1, SeqCst);
                break;
            }
            std::thread::sleep(Duration::from_micros(200));
        }
    }

    /// Whether its reader is still there.
    pub fn is_read(&self) -> bool {
        !self.producer.is_abandoned()
    }
}

impl<T> Drop for Feed<T> {
    fn drop(&mut self) {
        self.shared.has_ended.store(true, SeqCst);
        self.shared.doorbell.ring();
    }
}

#[derive(Debug)]
pub(crate) struct Reader<T> {
    consumer: Consumer<T>,
    shared: Arc<Shared>,
}

impl<T> Reader<T> {
    /// The oldest item that is there now.
    pub fn take(&mut self) -> Option<T> {
        self.consumer.pop().ok()
    }

    /// Fills `items`, if so many are there now.
    pub fn take_all(&mut self, items: &mut [T]) -> bool
    where
        T: Copy,
    {
        self.consumer.pop_entire_slice(items).is_ok()
    }

    /// How many items are there now.
    pub fn len(&self) -> usize {
        self.consumer.slots()
    }

    /// Drops them.
    pub fn skip_all(&mut self) {
        if let Ok(items) = self.consumer.read_chunk(self.len()) {
            items.commit_all();
        }
    }

    pub fn has_ended(&self) -> bool {
        self.shared.has_ended.load(SeqCst)
    }

    /// Sleeps until an item comes. `None` once the feed has ended, or `stop` can be read.
    pub fn wait(&mut self, stop: Option<BorrowedFd<'_>>) -> Option<T> {
        let mut is_stopped = false;
        while self.consumer.is_empty() && !is_stopped && !self.has_ended() {
            self.shared.is_asleep.store(true, SeqCst);
            fence(SeqCst);
            if self.consumer.is_empty() {
                let bell = self.shared.doorbell.as_fd();
                let mut sources =
                    [bell, stop.unwrap_or(bell)].map(|it| PollFd::new(it, PollFlags::POLLIN));
                let _ = ppoll(&mut sources, None, None);
                is_stopped = stop.is_some() && sources[1].any() == Some(true);
                self.shared.doorbell.answer();
            }
        }
        self.take()
    }

    /// How many items have found no room.
    pub fn lost(&self) -> u64 {
        self.shared.lost.load(SeqCst)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_feed_counts_what_it_loses() {
        let (mut feed, mut reader) = feed(2).unwrap();
        (0..5).for_each(|item| feed.put(item, false));
        assert_eq!([reader.take(), reader.take(), reader.take()], [Some(0), Some(1), None]);
        assert_eq!(reader.lost(), 3);
    }

    #[test]
    fn a_sleeping_reader_gets_every_item_and_then_the_end() {
        let (mut feed, mut reader) = feed(4).unwrap();
        std::thread::spawn(move || (0..2000).for_each(|item| feed.put(item, true)));
        assert!(std::iter::from_fn(|| reader.wait(None)).eq(0..2000));
    }
}
