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

/// By how much the timer is set early. A host takes at least some microseconds to wake a thread,
/// and this settles where one wake-up in ten is quicker, which then spins for the rest.
#[derive(Default)]
struct HeadStart(Duration);

impl HeadStart {
    const STEP: Duration = Duration::from_nanos(40);
    const MOST: Duration = Duration::from_micros(30);

    fn learn(&mut self, wake_up: Duration) {
        self.0 = match wake_up < self.0 {
            true => self.0.saturating_sub(9 * Self::STEP),
            false => (self.0 + Self::STEP).min(Self::MOST),
        };
    }
}

/// Waits for sockets, on the host's clock.
pub(crate) struct SocketWaiter {
    timer: TimerFd,
    armed_for: Option<Time>,
    /// When the timer expires, unless that was past as it was set.
    expiry: Option<Time>,
    head_start: HeadStart,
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
        let head_start = HeadStart::default();
        Ok(Self { timer, armed_for: None, expiry: None, head_start, doorbell, sources })
    }

    /// Setting the timer also clears an earlier expiry.
    fn arm(&mut self, deadline: Option<Time>) -> nix::Result<()> {
        // Zero would switch it off.
        let expiry =
            deadline.map(|at| (at - (Time(0) + self.head_start.0)).max(Duration::from_nanos(1)));
        match expiry {
            Some(at) => {
                self.timer.set(Expiration::OneShot(at.into()), TimerSetTimeFlags::TFD_TIMER_ABSTIME)
            }
            None => self.timer.unset(),
        }?;
        self.armed_for = deadline;
        self.expiry = expiry.map(|at| Time(0) + at).filter(|&at| at > Time::of_host());
        Ok(())
    }

    /// After the timer has expired. Says whether there was time left.
    fn spin_until(&mut self, deadline: Time) -> bool {
        let woken = Time::of_host();
        if let Some(expiry) = self.expiry.take() {
            self.head_start.learn(woken - expiry);
        }
        while Time::of_host() < deadline {
            std::hint::spin_loop();
        }
        woken < deadline
    }
}

impl Waiter for SocketWaiter {
    fn wait(&mut self, deadline: Option<Time>) -> bool {
        if self.armed_for != deadline && self.arm(deadline).is_err() {
            return true;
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
        // A frame may come while it spins.
        is_ready(Source::Socket)
            || is_ready(Source::Timer) && deadline.is_some_and(|at| self.spin_until(at))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_head_start_settles_at_the_quickest_tenth_and_has_a_limit() {
        let (mut head_start, mut random) = (HeadStart::default(), fastrand::Rng::with_seed(1));
        (0..20_000)
            .for_each(|_| head_start.learn(Duration::from_nanos(random.u64(10_000..30_000))));
        assert!((10_000..14_000).contains(&head_start.0.as_nanos()), "{:?}", head_start.0);
        (0..20_000).for_each(|_| head_start.learn(Duration::from_millis(5)));
        assert_eq!(head_start.0, HeadStart::MOST);
    }

    #[test]
    fn a_head_start_ends_no_wait_early() {
        let mut waiter = SocketWaiter::new(&[], Arc::new(Doorbell::new().unwrap())).unwrap();
        waiter.head_start = HeadStart(Duration::from_millis(20));
        let deadline = Time::of_host() + Duration::from_millis(25);
        waiter.wait(Some(deadline));
        assert!(Time::of_host() >= deadline);
    }
}
