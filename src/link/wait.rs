//! Waiting for a frame, a deadline or another thread. It is apart from sending, so that one wait
//! can serve all ports of a link.

use std::{io, os::fd::BorrowedFd, sync::Arc, time::Duration};

use nix::sys::{
    epoll::{Epoll, EpollCreateFlags, EpollEvent, EpollFlags, EpollTimeout},
    timerfd::{ClockId, Expiration, TimerFd, TimerFlags, TimerSetTimeFlags},
};

use super::{Clock, Doorbell, Time};

pub(crate) trait Waiter {
    /// Blocks until a frame arrives, `deadline` passes or the doorbell rings. False if no frame can
    /// have arrived, which saves asking the link.
    fn wait(&mut self, deadline: Option<Time>) -> bool;
}

/// Waits by moving a virtual clock.
pub(crate) struct VirtualWaiter(pub Clock, pub Arc<Doorbell>);

impl Waiter for VirtualWaiter {
    fn wait(&mut self, deadline: Option<Time>) -> bool {
        self.0.advance(deadline, &self.1);
        true
    }
}

/// What ends a wait on the host.
#[derive(Clone, Copy)]
enum Source {
    Socket,
    Timer,
    Doorbell,
}

/// Waits for sockets, on the host's clock.
pub(crate) struct SocketWaiter {
    timer: TimerFd,
    armed_for: Option<Time>,
    doorbell: Arc<Doorbell>,
    /// Unlike `poll`, it does not sign up with every source anew for each wait.
    sources: Epoll,
}

impl SocketWaiter {
    pub fn new(sockets: &[BorrowedFd<'_>], doorbell: Arc<Doorbell>) -> io::Result<Self> {
        let readable = |source: Source| EpollEvent::new(EpollFlags::EPOLLIN, source as u64);
        let timer = TimerFd::new(ClockId::CLOCK_MONOTONIC, TimerFlags::TFD_CLOEXEC)?;
        let sources = Epoll::new(EpollCreateFlags::EPOLL_CLOEXEC)?;
        sockets.iter().try_for_each(|socket| sources.add(socket, readable(Source::Socket)))?;
        sources.add(&timer, readable(Source::Timer))?;
        sources.add(&doorbell, readable(Source::Doorbell))?;
        Ok(Self { timer, armed_for: None, doorbell, sources })
    }
}

impl Waiter for SocketWaiter {
    fn wait(&mut self, deadline: Option<Time>) -> bool {
        if self.armed_for != deadline {
            // Setting the timer also clears an earlier expiry. Zero would switch it off.
            let armed = match deadline {
                Some(Time(nanos)) => self.timer.set(
                    Expiration::OneShot(Duration::from_nanos(nanos.max(1)).into()),
                    TimerSetTimeFlags::TFD_TIMER_ABSTIME,
                ),
                None => self.timer.unset(),
            };
            if armed.is_err() {
                return true;
            }
            self.armed_for = deadline;
        }
        let mut events = [EpollEvent::empty(); 4];
        // A signal ends the wait early, which is harmless.
        let count = self.sources.wait(&mut events, EpollTimeout::NONE).ok();
        let is_ready = |source: Source| {
            count.is_none_or(|count| events[..count].iter().any(|it| it.data() == source as u64))
        };
        if is_ready(Source::Doorbell) {
            self.doorbell.answer();
        }
        is_ready(Source::Socket)
    }
}
