//! The ring thread's loop: run the tasks until all wait, then move frames and time.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
    sync::Arc,
};

use futures::executor::LocalPool;
use rtrb::Consumer;

use super::{
    Medium, Options, Ring, Waiters, handle::Order, realtime, steward::RingSteward, wiring::Port,
};
use crate::{
    call::{Errands, RingCall, Warnings},
    config::Timing,
    link::{Doorbell, Pace, pcap::PcapFeed},
    master::{Descriptions, Master},
    motion::Axes,
};

pub(super) fn main(
    options: Options,
    port: Port,
    frames: Option<PcapFeed>,
    mut inbox: Consumer<Order>,
    doorbell: &Arc<Doorbell>,
) {
    let Options { medium, machine, families, library, cycle, priority, .. } = options;
    let (bench, priority) = match medium {
        Medium::Bench(bench) => (Some(bench), None),
        Medium::Interface(_) => (None, priority.or(Some(realtime::PRIORITY))),
    };
    let (noise, tap) = (Rc::default(), Rc::default());
    let (bus, mut waiter, _claim) = port.connect(&noise, frames, &tap, doorbell);
    let (bus, mut pool) = (Rc::new(bus), LocalPool::new());
    let (warnings, errands) = (Warnings::default(), Rc::new(Errands::new(doorbell.clone())));
    let defaults = Timing::default();
    let timing = Timing {
        cycle: cycle.or(machine.cycle).unwrap_or(defaults.cycle),
        watchdog: machine.watchdog,
        fault_cycles: machine.fault_cycles.unwrap_or(defaults.fault_cycles),
        fault_time: machine.fault_time.unwrap_or(defaults.fault_time),
    };
    if library.has_files() {
        errands.start_helper();
    }
    let descriptions = Descriptions::new(library, errands.clone(), warnings.clone());
    let ring = Rc::new_cyclic(|this| {
        let (steward, seating) =
            (Box::new(RingSteward::new(this.clone(), priority)), machine.seating());
        let master = Master::new(
            bus.clone(),
            pool.spawner(),
            timing,
            descriptions,
            warnings,
            seating,
            steward,
        );
        Ring {
            axes: Axes::new(master.clone(), machine.clone(), families.clone(), None),
            master,
            machine,
            families,
            wished_in_scan: Cell::new(0),
            scope: None,
            views: RefCell::default(),
            callers: Cell::new(0),
            waiters: Waiters::new(bench.is_some().then(|| doorbell.clone())).into(),
            op_users: Default::default(),
            bench,
            noise,
            wall_pace: Cell::new(false),
            boards: Default::default(),
            process_variables: Default::default(),
            channels: Default::default(),
            named_signals: Default::default(),
            counters: Default::default(),
            tap,
            remedies: RefCell::default(),
        }
    });
    let (finished, mut running) = (Rc::new(RefCell::new(Vec::new())), 0);
    while !inbox.is_abandoned() {
        while let Ok(Order { task, call, reply }) = inbox.pop() {
            let (own_ring, call, finished) = (ring.clone(), RingCall::from(call), finished.clone());
            ring.master.spawn(async move {
                let work = task(own_ring.clone(), call.clone());
                let outcome = own_ring.master.warnings.on_behalf_of(&call, work).await;
                finished.borrow_mut().push((reply, outcome));
            });
            running += 1;
        }
        pool.run_until_stalled();
        if bus.wake_callers() {
            continue;
        }
        for (reply, outcome) in finished.borrow_mut().drain(..) {
            // The caller may look at the bench next, and must find it at the ring's time.
            if let Some(bench) = &ring.bench {
                bench.advance_to(bus.clock().now().0);
            }
            running -= 1;
            reply.send(outcome);
        }
        bus.clock().set_pace(match running + ring.waiters.count() {
            _ if ring.wall_pace.get() => Pace::Wall,
            count if count < ring.callers.get().max(1) => Pace::Frozen,
            _ => Pace::Free,
        });
        // An errand takes no virtual time.
        if errands.is_one_out() && bus.clock().is_racing() {
            doorbell.wait(None);
        } else {
            bus.turn(&mut *waiter);
        }
        errands.look();
    }
}
