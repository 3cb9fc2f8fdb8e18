//! Opens a ring, real or virtual, runs it on a thread of its own, and owns its state.
//!
//! Fronts hand the thread async jobs with [`RingHandle::run`] and block until they are done. On a
//! virtual ring, time passes only meanwhile, so results do not depend on the host's speed.

mod bench_server;
mod cycle_counter;
mod handle;
mod op_users;
pub(crate) mod os;
mod realtime;
mod scope;
mod signals;
mod start;
mod steward;
mod stopwatch;
mod switch;
#[cfg(test)]
pub(crate) mod tests;
mod thread;
mod tunnel;
mod wiring;

use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
    path::PathBuf,
    rc::Rc,
    sync::Arc,
    time::Duration,
};

pub(crate) use self::{
    bench_server::serve_bench,
    cycle_counter::CycleCounter,
    handle::{RingHandle, Task, erase},
    stopwatch::Stopwatch,
    tunnel::Tunnel,
};
use self::{cycle_counter::Waiters, op_users::OpUsers};
pub(crate) use crate::link::interface::{candidates, interfaces};
use crate::{
    call::Scope,
    devices::{
        family::Families,
        io::{Channel, Counters, NamedSignal},
        process_data::{PerCycle, ProcessVariable},
        tmc8462::Boards,
    },
    esi,
    link::{noise::Noise, pcap::PcapFeed},
    machine::Machine,
    master::Master,
    motion::Axes,
    sim::{Bench, Remedies},
};

/// Where the ring is.
#[derive(Clone)]
pub(crate) enum Medium {
    Interface(String),
    Bench(Bench),
}

pub(crate) struct Options {
    pub medium: Medium,
    /// The interface at the ring's other end. On a bench, any name closes the ring.
    pub redundant: Option<String>,
    /// Whether an interface without a carrier is an error.
    pub needs_carrier: bool,
    pub machine: Arc<Machine>,
    pub families: Arc<Families>,
    pub library: Arc<esi::Library>,
    /// In place of the machine file's.
    pub cycle: Option<Duration>,
    /// A file in which to record all frames.
    pub pcap: Option<PathBuf>,
    /// The one CPU for the ring thread, and the priority that it asks for when it starts to cycle.
    pub cpu: Option<usize>,
    pub priority: Option<u8>,
}

/// All that lives on the ring thread, for as long as the ring is open.
pub(crate) struct Ring {
    pub master: Rc<Master>,
    pub machine: Arc<Machine>,
    pub families: Arc<Families>,
    /// The scan whose devices have been given the machine file's wishes.
    wished_in_scan: Cell<u64>,
    /// `None` unless this is a view of a part of the ring.
    scope: Option<Scope>,
    pub views: RefCell<BTreeMap<Scope, Rc<Ring>>>,
    pub op_users: Rc<OpUsers>,
    pub axes: Rc<Axes>,
    pub boards: Boards,
    pub process_variables: PerCycle<ProcessVariable>,
    channels: PerCycle<Channel>,
    named_signals: PerCycle<NamedSignal>,
    pub counters: Counters,
    /// Where its frames are recorded for a while, beside the file of [`Options::pcap`].
    pub tap: Rc<RefCell<Option<PcapFeed>>>,
    /// For injecting faults; `None` on a real ring.
    pub bench: Option<Bench>,
    pub remedies: RefCell<Remedies>,
    /// How a virtual ring's link misbehaves.
    pub noise: Rc<Cell<Noise>>,
    /// Keeps a virtual clock running at the host's pace, with or without a job.
    pub wall_pace: Cell<bool>,
    /// Else it runs only while there are at least this many jobs, and one.
    pub callers: Cell<usize>,
    pub waiters: Arc<Waiters>,
}
