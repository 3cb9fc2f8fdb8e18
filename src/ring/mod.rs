//! Opens a ring, real or virtual, and runs it on a thread of its own.
//!
//! Fronts hand the thread async jobs with [`Ring::run`] and block until they are done. On a virtual
//! ring, time passes only meanwhile, so results do not depend on the host's speed.

mod bench_server;
pub(crate) mod os;
mod realtime;
#[cfg(test)]
pub(crate) mod tests;
mod thread;
mod wiring;

use std::{
    any::Any,
    cell::{Cell, RefCell},
    path::PathBuf,
    rc::Rc,
    sync::Arc,
    thread::{JoinHandle, Thread},
    time::Duration,
};

pub(crate) use bench_server::serve_bench;
use futures::{channel::oneshot, future::LocalBoxFuture};

pub(crate) use crate::link::interface::{candidates, interfaces};
use crate::{
    Error, ErrorKind, Result, esi,
    link::{Doorbell, noise::Noise, pcap::Recording, queue::Inbox},
    machine::Machine,
    master::Master,
    sim::Bench,
};

/// Where the ring is.
#[derive(Clone)]
pub(crate) enum Target {
    Interface(String),
    Bench(Bench),
}

pub(crate) struct Options {
    pub target: Target,
    pub machine: Arc<Machine>,
    pub library: Arc<esi::Library>,
    /// In place of the machine file's.
    pub cycle: Option<Duration>,
    /// A file in which to record all frames.
    pub pcap: Option<PathBuf>,
}

/// What a job on the ring thread has to work with.
pub(crate) struct Rig {
    pub master: Rc<Master>,
    pub machine: Arc<Machine>,
    /// For injecting faults; `None` on a real ring.
    pub bench: Option<Bench>,
    /// How a virtual ring's link misbehaves.
    pub noise: Rc<Cell<Noise>>,
    /// Keeps a virtual clock running at the host's pace, with or without a job.
    pub wall_pace: Cell<bool>,
    states: RefCell<Vec<Rc<dyn Any>>>,
}

impl Rig {
    /// The one value of type `T` that lives as long as the ring.
    pub fn state<T: Default + 'static>(&self) -> Rc<T> {
        let found = self.states.borrow().iter().find_map(|state| state.clone().downcast().ok());
        found.unwrap_or_else(|| {
            let state = Rc::<T>::default();
            self.states.borrow_mut().push(state.clone());
            state
        })
    }
}

/// A job whose result goes elsewhere. Code that takes this is compiled once, not for every job.
pub(crate) type Task = Box<dyn FnOnce(Rc<Rig>) -> LocalBoxFuture<'static, Result<()>> + Send>;

/// Hands `job` to `run` as a [`Task`], and returns the job's result if `run` succeeds.
pub(crate) fn erase<T: Send + 'static, F: Future<Output = Result<T>> + 'static>(
    job: impl FnOnce(Rc<Rig>) -> F + Send + 'static,
    run: impl FnOnce(Task) -> Result<()>,
) -> Result<T> {
    let (reply, mut result) = oneshot::channel();
    run(Box::new(move |rig| {
        Box::pin(async move { job(rig).await.map(|value| drop(reply.send(value))) })
    }))?;
    result.try_recv().ok().flatten().ok_or_else(ended)
}

fn ended() -> Error {
    Error::new(ErrorKind::NoRing, "the ring thread has ended")
}

/// The way back to a job's caller, on which the ring thread takes no lock. The fields are dropped
/// in this order, so the caller wakes to find the outcome, or that none will come.
struct Reply {
    sender: oneshot::Sender<Result<()>>,
    _caller: WakesOnDrop,
}

impl Reply {
    fn send(self, outcome: Result<()>) {
        drop(self.sender.send(outcome));
    }
}

struct WakesOnDrop(Thread);

impl Drop for WakesOnDrop {
    fn drop(&mut self) {
        self.0.unpark();
    }
}

/// However the ring thread ends, no caller is left waiting.
struct ClosesOnDrop(Arc<Inbox<thread::Job>>);

impl Drop for ClosesOnDrop {
    fn drop(&mut self) {
        self.0.close();
    }
}

/// A handle to the ring thread. Dropping it takes a running ring to PRE-OP and ends the thread.
pub(crate) struct Ring {
    jobs: Arc<Inbox<thread::Job>>,
    doorbell: Arc<Doorbell>,
    thread: Option<JoinHandle<()>>,
    recording: Option<Recording>,
}

impl Ring {
    /// Opens the link. No frame is sent yet.
    pub fn open(options: Options) -> Result<Self> {
        let host_error =
            |cause| Error::new(ErrorKind::NoRing, format!("cannot start the ring thread: {cause}"));
        let port = wiring::Port::open(&options.target)?;
        let is_virtual = matches!(options.target, Target::Bench(_));
        let recording = options.pcap.as_deref().map(|path| Recording::start(path, is_virtual));
        let (recording, recorder) = recording.transpose()?.unzip();
        let doorbell = Arc::new(Doorbell::new().map_err(host_error)?);
        let jobs = Arc::new(Inbox::new());
        let (inbox, bell) = (ClosesOnDrop(jobs.clone()), doorbell.clone());
        let thread = std::thread::Builder::new()
            .name("ring".to_owned())
            .stack_size(8 << 20)
            .spawn(move || thread::main(options, port, recorder, &inbox.0, &bell))
            .map_err(host_error)?;
        Ok(Self { jobs, doorbell, thread: Some(thread), recording })
    }

    /// Keeps the ring thread on `cpu`, and sets the priority that it asks for when it starts to cycle.
    pub fn schedule(&self, cpu: Option<usize>, priority: Option<u8>) -> Result<()> {
        let highest = realtime::HIGHEST_PRIORITY;
        if let Some(priority) = priority.filter(|&priority| priority > highest) {
            return Err(Error::usage(format!(
                "the priority {priority} is not from 0 to {highest}"
            )));
        }
        self.run(move |rig| async move {
            if let Some(priority) = priority
                && let Some(hook) = &mut *rig.master.before_first_cycle.borrow_mut()
            {
                *hook = Box::new(move || realtime::request(priority));
            }
            cpu.map_or(Ok(()), realtime::pin)
        })
    }

    /// Runs `job` on the ring thread and waits for its result. Jobs of several callers interleave.
    pub fn run<T, F>(&self, job: impl FnOnce(Rc<Rig>) -> F + Send + 'static) -> Result<T>
    where
        T: Send + 'static,
        F: Future<Output = Result<T>> + 'static,
    {
        erase(job, |task| self.run_task(task))
    }

    /// As [`run`](Self::run), for a job that has been through [`erase`].
    pub fn run_task(&self, job: Task) -> Result<()> {
        let (sender, mut result) = oneshot::channel();
        let reply = Reply { sender, _caller: WakesOnDrop(std::thread::current()) };
        let job: thread::Job = Box::new(move |rig| {
            Box::pin(async move {
                let outcome = job(rig).await;
                Box::new(move || reply.send(outcome)) as thread::Delivery
            })
        });
        self.jobs.put(job);
        self.doorbell.ring();
        loop {
            match result.try_recv() {
                Ok(None) => std::thread::park(),
                Ok(Some(outcome)) => return outcome,
                Err(_) => return Err(ended()),
            }
        }
    }

    /// As dropping it, but reports what went wrong.
    pub fn close(mut self) -> Result<()> {
        self.shut_down()
    }

    fn shut_down(&mut self) -> Result<()> {
        let Some(thread) = self.thread.take() else { return Ok(()) };
        let stopped = self.run(|rig| async move { rig.master.stop().await });
        self.jobs.close();
        self.doorbell.ring();
        // If the thread failed, `run` has said so.
        let _ = thread.join();
        stopped.and(self.recording.take().map_or(Ok(()), Recording::finish))
    }
}

impl Drop for Ring {
    fn drop(&mut self) {
        let _ = self.shut_down();
    }
}
