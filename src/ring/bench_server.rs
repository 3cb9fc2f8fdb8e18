//! Serves a virtual bench on a network interface, in real time, for any master.

use std::{
    collections::VecDeque,
    sync::atomic::{AtomicBool, Ordering},
    time::Duration,
};

use super::{os, realtime, wiring::open_sockets};
use crate::{
    Error, Result,
    link::{Doorbell, FrameBuffer, Link, Time, Waiter, interface, socket::SocketLink},
    sim::{Bench, Fault},
    wire::frame,
};

/// How often the bench is brought up to date, and `stop` looked at, while no frame comes.
const IDLE_STEP: Duration = Duration::from_millis(20);
/// A wait this short is spun, since sleeping would overshoot it by more.
const SPIN_BELOW: Duration = Duration::from_micros(40);

/// One of the two interfaces of a closed ring, and the bench's cable that stands for it.
struct RingEnd<'a> {
    name: &'a str,
    cable: usize,
    has_carrier: bool,
}

impl RingEnd<'_> {
    /// A device closes a port that has lost its link, so that frames turn round there.
    fn follow_carrier(&mut self, bench: &Bench) -> Result<()> {
        let (device, carrier) = (self.cable, interface::find(self.name).is_ok_and(|it| it.carrier));
        match (std::mem::replace(&mut self.has_carrier, carrier), carrier) {
            (true, false) => bench.inject(Fault::Unplug { device }),
            (false, true) => bench.inject(Fault::Plug { device }),
            _ => Ok(()),
        }
    }
}

/// Answers the frames on `interface`, and on a `second` at the ring's end, until `stop` is set. Calls
/// `ready` once it listens.
pub(crate) fn serve_bench(
    bench: &Bench,
    interface: &str,
    second: Option<&str>,
    stop: &AtomicBool,
    ready: impl FnOnce(),
) -> Result<()> {
    let (mut links, _claims) = open_sockets(interface, second, false)?;
    second.map_or(Ok(()), |_| bench.close_ring())?;
    let doorbell = Doorbell::new().map_err(|cause| Error::host("serve the bench", cause))?;
    let mut waiter = SocketLink::waiter(&links, doorbell.into())?;
    // Devices are never preempted; where the host allows it, neither is the bench.
    os::schedule(realtime::PRIORITY);
    let (host_start, bench_start) = (Time::of_host(), bench.now_ns());
    let bench_now = || bench_start + (Time::of_host().0 - host_start.0);
    let mut returning = VecDeque::<(Time, usize, usize, FrameBuffer)>::new();
    let mut buffer = [0; _];
    let mut ends = second.map(|second| {
        [(interface, 0), (second, bench.devices().len())].map(|(name, cable)| RingEnd {
            name,
            cable,
            has_carrier: true,
        })
    });
    ready();
    while !stop.load(Ordering::Relaxed) {
        let may_have_frames = match returning.front() {
            Some((due, ..)) if *due - Time::of_host() < SPIN_BELOW => {
                std::hint::spin_loop();
                false
            }
            Some((due, ..)) => waiter.wait(Some(Time(due.0 - SPIN_BELOW.as_nanos() as u64 / 2))),
            None => {
                let idle_until =
                    Time((Time::of_host().0 + 1).next_multiple_of(IDLE_STEP.as_nanos() as u64));
                let may_have_frames = waiter.wait(Some(idle_until));
                if Time::of_host() >= idle_until {
                    bench.advance_to(bench_now());
                    links.iter_mut().for_each(SocketLink::follow_adapter);
                    ends.iter_mut().flatten().try_for_each(|end| end.follow_carrier(bench))?;
                }
                may_have_frames
            }
        };
        loop {
            while let Some((_, port, len, reply)) =
                returning.pop_front_if(|(due, ..)| *due <= Time::of_host())
            {
                links[port].send(&reply[..len]);
            }
            let mut ports = links.iter_mut().enumerate().filter(|_| may_have_frames);
            let received = ports.find_map(|(port, link)| Some((port, link.receive(&mut buffer)?)));
            let Some((port, len)) = received else { break };
            if frame::is_ethercat(&buffer[..len])
                && let Some((port, back_at)) =
                    bench.exchange_at(port, &mut buffer[..len], bench_now())
                && port < links.len()
            {
                let due = Time(host_start.0 + back_at.saturating_sub(bench_start));
                returning.push_back((due, port, len, buffer));
            }
        }
    }
    Ok(())
}
