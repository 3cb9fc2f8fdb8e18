//! Serves a virtual bench on a network interface, in real time, for any master.

use std::{
    collections::VecDeque,
    sync::atomic::{AtomicBool, Ordering},
    time::Duration,
};

use super::{os, realtime, wiring::Claim};
use crate::{
    Error, Result,
    link::{Doorbell, FrameBuffer, Link, Time, Waiter, interface, socket::SocketLink},
    sim::Bench,
    wire::frame,
};

/// How often the bench is brought up to date, and `stop` looked at, while no frame comes.
const IDLE_STEP: Duration = Duration::from_millis(20);
/// A wait this short is spun, since sleeping would overshoot it by more.
const SPIN_BELOW: Duration = Duration::from_micros(40);

/// Answers the frames on `interface` until `stop` is set. Calls `ready` once it listens.
pub(crate) fn serve_bench(
    bench: &Bench,
    interface: &str,
    stop: &AtomicBool,
    ready: impl FnOnce(),
) -> Result<()> {
    let found = interface::find(interface)?;
    let mut link = SocketLink::open(&found)?;
    found.require_up()?;
    let _claim = Claim::on(interface)?;
    let doorbell = Doorbell::new().map_err(|cause| Error::host("serve the bench", cause))?;
    let mut waiter = link.waiter(doorbell.into())?;
    // Devices are never preempted; where the host allows it, neither is the bench.
    os::schedule(realtime::PRIORITY);
    let (host_start, bench_start) = (Time::of_host(), bench.now_ns());
    let bench_now = || bench_start + (Time::of_host().0 - host_start.0);
    let mut returning = VecDeque::<(Time, usize, FrameBuffer)>::new();
    let mut buffer = [0; _];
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
                    link.follow_adapter();
                }
                may_have_frames
            }
        };
        loop {
            while let Some((_, len, reply)) =
                returning.pop_front_if(|(due, ..)| *due <= Time::of_host())
            {
                link.send(&reply[..len]);
            }
            let Some(len) = may_have_frames.then(|| link.receive(&mut buffer)).flatten() else {
                break;
            };
            if frame::is_ethercat(&buffer[..len])
                && let Some(back_at) = bench.exchange(&mut buffer[..len], bench_now())
            {
                returning.push_back((
                    Time(host_start.0 + back_at.saturating_sub(bench_start)),
                    len,
                    buffer,
                ));
            }
        }
    }
    Ok(())
}
