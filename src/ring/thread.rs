//! The ring thread's loop: run the tasks until all wait, then move frames and time.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use futures::{executor::LocalPool, future::LocalBoxFuture};

use super::{Options, Rig, Target, realtime, wiring::Port};
use crate::{
    link::{
        Doorbell, Pace,
        pcap::Recorder,
        queue::{Closed, Inbox},
    },
    master::{Master, Settings},
};

/// Hands a finished job's result to its caller.
pub(super) type Delivery = Box<dyn FnOnce()>;
pub(super) type Job = Box<dyn FnOnce(Rc<Rig>) -> LocalBoxFuture<'static, Delivery> + Send>;

pub(super) fn main(
    options: Options,
    port: Port,
    recorder: Option<Recorder>,
    inbox: &Inbox<Job>,
    doorbell: &Doorbell,
) {
    let Options { target, machine, library, cycle, .. } = options;
    let noise = Rc::default();
    let (bus, _claim) = port.connect(&noise, recorder);
    let (bus, mut pool) = (Rc::new(bus), LocalPool::new());
    let defaults = Settings::default();
    let settings = Settings {
        cycle: cycle.or(machine.cycle).unwrap_or(defaults.cycle),
        watchdog: machine.watchdog,
        fault_cycles: machine.fault_cycles.unwrap_or(defaults.fault_cycles),
        fault_time: machine.fault_time.unwrap_or(defaults.fault_time),
    };
    let master = Master::new(bus.clone(), pool.spawner(), library, settings);
    master.primer.set(Some(|cycle| Box::pin(crate::devices::prime(cycle))));
    let bench = match target {
        Target::Bench(bench) => Some(bench),
        Target::Interface(_) => {
            master
                .before_first_cycle
                .replace(Some(Box::new(|| realtime::request(realtime::PRIORITY))));
            None
        }
    };
    let rig = Rc::new(Rig {
        master,
        machine,
        bench,
        noise,
        wall_pace: Cell::new(false),
        states: RefCell::default(),
    });
    let finished = Rc::new(RefCell::new(Vec::<Delivery>::new()));
    let mut running = 0;
    loop {
        match inbox.take() {
            Ok(Some(job)) => {
                let (work, finished) = (job(rig.clone()), finished.clone());
                rig.master.spawn(async move {
                    let delivery = work.await;
                    finished.borrow_mut().push(delivery);
                });
                running += 1;
                continue;
            }
            Err(Closed) => return,
            Ok(None) => {}
        }
        pool.run_until_stalled();
        if bus.admit_waiting() {
            continue;
        }
        for deliver in finished.borrow_mut().drain(..) {
            // The caller may look at the bench next, and must find it at the ring's time.
            rig.bench.iter().for_each(|bench| bench.advance_to(bus.clock().now().0));
            running -= 1;
            deliver();
        }
        bus.clock().set_pace(match running {
            _ if rig.wall_pace.get() => Pace::Wall,
            0 => Pace::Frozen,
            _ => Pace::Free,
        });
        bus.turn(doorbell);
    }
}
