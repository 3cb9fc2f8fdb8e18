//! The fronts' side of the ring thread: starting it, handing it jobs, and ending it.

use std::{
    rc::Rc,
    sync::{Arc, Mutex, PoisonError},
    thread::{self, JoinHandle, Thread},
};

use futures::{channel::oneshot, future::LocalBoxFuture};
use rtrb::{Consumer, Producer, RingBuffer};

use super::{Medium, Options, Ring, realtime, wiring::Port};
use crate::{
    Error, ErrorKind, Result,
    call::{Call, RingCall, RingEnd},
    link::{Doorbell, pcap::PcapFile},
};

/// Each caller has one job at most, and the ring thread takes them at its next turn.
const INBOX_LEN: usize = 64;

/// A job whose result goes elsewhere. Code that takes this is compiled once, not for every job.
pub(crate) type Task =
    Box<dyn FnOnce(Rc<Ring>, RingCall) -> LocalBoxFuture<'static, Result<()>> + Send>;

/// Hands `job` to `run` as a [`Task`], and returns the job's result if `run` succeeds.
pub(crate) fn erase<T: Send + 'static, F: Future<Output = Result<T>> + 'static>(
    job: impl FnOnce(Rc<Ring>, RingCall) -> F + Send + 'static,
    run: impl FnOnce(Task) -> Result<()>,
) -> Result<T> {
    let (reply, mut result) = oneshot::channel();
    run(Box::new(move |ring, call| {
        Box::pin(async move { job(ring, call).await.map(|value| drop(reply.send(value))) })
    }))?;
    result.try_recv().ok().flatten().ok_or_else(ended)
}

fn ended() -> Error {
    Error::new(ErrorKind::NoRing, "the ring thread has ended")
}

/// A task on its way to the ring thread.
pub(super) struct Order {
    pub task: Task,
    pub call: RingEnd,
    pub reply: Reply,
}

/// The way back to a job's caller, on which the ring thread takes no lock. The fields are dropped
/// in this order, so the caller wakes to find the outcome, or that none will come.
pub(super) struct Reply {
    sender: oneshot::Sender<Result<()>>,
    _caller: WakesOnDrop,
}

impl Reply {
    pub fn send(self, outcome: Result<()>) {
        drop(self.sender.send(outcome));
    }
}

struct WakesOnDrop(Thread);

impl Drop for WakesOnDrop {
    fn drop(&mut self) {
        self.0.unpark();
    }
}

/// The fronts' end of the inbox, for which only they take turns. `None` once it is closed.
#[derive(Clone)]
struct Sender(Arc<Mutex<Option<Producer<Order>>>>);

impl Sender {
    /// Drops `order` if the inbox is closed.
    fn put(&self, order: Order) {
        if let Some(inbox) = &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner) {
            while inbox.is_full() && !inbox.is_abandoned() {
                thread::yield_now();
            }
            drop(inbox.push(order));
        }
    }
}

/// Closes the inbox, so that no caller is left waiting however the ring thread ends.
impl Drop for Sender {
    fn drop(&mut self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).take();
    }
}

/// Dropping it takes a running ring to PRE-OP and ends the thread.
pub(crate) struct RingHandle {
    doorbell: Arc<Doorbell>,
    running: Option<(Sender, JoinHandle<()>)>,
    pcap: Option<PcapFile>,
}

impl RingHandle {
    /// Opens the link. No frame is sent yet.
    pub fn open(options: Options) -> Result<Self> {
        let (cpu, highest) = (options.cpu, realtime::HIGHEST_PRIORITY);
        let host_error = |cause| Error::host("start the ring thread", cause);
        let doorbell = Arc::new(Doorbell::new().map_err(host_error)?);
        let port = Port::open(&options, &doorbell)?;
        if let Some(priority) = options.priority.filter(|&priority| priority > highest) {
            let message = format!("the priority {priority} is not from 0 to {highest}");
            return Err(Error::usage(message));
        }
        let is_virtual = matches!(options.medium, Medium::Bench(_));
        let pcap = options.pcap.as_deref().map(|path| PcapFile::start(path, is_virtual));
        let (pcap, frames) = pcap.transpose()?.unzip();
        let (producer, inbox): (_, Consumer<Order>) = RingBuffer::new(INBOX_LEN);
        let sender = Sender(Arc::new(Mutex::new(Some(producer))));
        let (closer, bell) = (sender.clone(), doorbell.clone());
        let main = move || {
            let _closes_at_the_end = closer;
            super::thread::main(options, port, frames, inbox, &bell);
        };
        let thread = thread::Builder::new().name("ring".to_owned()).stack_size(8 << 20);
        let running = Some((sender, thread.spawn(main).map_err(host_error)?));
        let handle = Self { doorbell, running, pcap };
        if let Some(cpu) = cpu {
            handle.run(move |_| async move { realtime::pin(cpu) })?;
        }
        Ok(handle)
    }

    /// Runs `job` on the ring thread and waits for its result. Jobs of several callers interleave.
    pub fn run<T, F>(&self, job: impl FnOnce(Rc<Ring>) -> F + Send + 'static) -> Result<T>
    where
        T: Send + 'static,
        F: Future<Output = Result<T>> + 'static,
    {
        erase(|ring, _| job(ring), |task| self.run_task(&Call::default(), task))
    }

    /// As [`run`](Self::run), for a job that has been through [`erase`]. Meanwhile this thread
    /// passes on the job's events to `call`, and runs its errands.
    pub fn run_task(&self, call: &Call, task: Task) -> Result<()> {
        let (inbox, ring_thread) = self.running.as_ref().ok_or_else(ended)?;
        if ring_thread.thread().id() == thread::current().id() {
            return Err(Error::usage("a control loop cannot run requests on its own ring")
                .detail("it would wait for the thread that it holds up")
                .hint("run the request on another thread, or before or after the loop"));
        }
        let ((sender, mut result), (end, mut relay)) = (oneshot::channel(), call.connect());
        let reply = Reply { sender, _caller: WakesOnDrop(thread::current()) };
        inbox.put(Order { task, call: end, reply });
        self.doorbell.ring();
        let outcome = loop {
            match result.try_recv().transpose() {
                Some(outcome) => break outcome.unwrap_or_else(|_| Err(ended())),
                None => thread::park(),
            }
            relay.pass_on(|event| call.report(event));
        };
        call.disconnect(relay);
        outcome
    }

    /// As dropping it, but reports what went wrong.
    pub fn close(mut self) -> Result<()> {
        self.shut_down()
    }

    fn shut_down(&mut self) -> Result<()> {
        let stopped = self.run(|ring| async move { ring.master.stop().await });
        let Some((inbox, thread)) = self.running.take() else { return Ok(()) };
        drop(inbox);
        self.doorbell.ring();
        // If the thread failed, `run` has said so.
        let _ = thread.join();
        stopped.and(self.pcap.take().map_or(Ok(()), PcapFile::finish))
    }
}

impl Drop for RingHandle {
    fn drop(&mut self) {
        let _ = self.shut_down();
    }
}
