//! A link on a Linux packet socket.

use std::{
    io::{self, Read},
    os::fd::AsRawFd,
    time::Duration,
};

use nix::{
    ifaddrs::getifaddrs,
    sys::{
        epoll::{Epoll, EpollCreateFlags, EpollEvent, EpollFlags, EpollTimeout},
        socket::bind,
        timerfd::{ClockId, Expiration, TimerFd, TimerFlags, TimerSetTimeFlags},
    },
};
use socket2::{Domain, Socket, Type};

use super::{Doorbell, FrameBuffer, Link, Time, interface::Interface};
use crate::{Error, ErrorKind, Result, wire::frame};

/// Room for every frame that can be in flight, even if the thread is held up.
const RECEIVE_BUFFER: usize = 1 << 20;

/// What ends a wait.
#[derive(Clone, Copy)]
enum Source {
    Socket,
    Timer,
    Doorbell,
}

impl Source {
    fn readable(self) -> EpollEvent {
        EpollEvent::new(EpollFlags::EPOLLIN, self as u64)
    }
}

pub(crate) struct SocketLink {
    socket: Socket,
    mac: [u8; 6],
    timer: TimerFd,
    armed_for: Option<Time>,
    /// Unlike `poll`, it does not sign up with every source anew for each wait.
    sources: Epoll,
    has_doorbell: bool,
    /// False once the socket is known to be empty, which saves a system call.
    may_have_frames: bool,
}

/// The command that gives this program all that it can use.
pub(crate) fn setcap_command() -> String {
    let program =
        std::env::current_exe().unwrap_or_else(|_| "ecatctl".into()).display().to_string();
    let program = if program.contains(' ') { format!("'{program}'") } else { program };
    format!("sudo setcap cap_net_raw,cap_sys_nice,cap_ipc_lock+ep {program}")
}

fn failure(name: &str, cause: &io::Error) -> Error {
    if cause.kind() == io::ErrorKind::PermissionDenied {
        let message = format!("no permission to send raw frames on {name}: that needs CAP_NET_RAW");
        return Error::new(ErrorKind::Permission, message)
            .hint(format!("run `{}`", setcap_command()));
    }
    Error::new(ErrorKind::NoRing, format!("cannot open {name}: {cause}"))
}

/// A non-blocking socket for one EtherType on one interface, and that interface's address.
fn bound_socket(name: &str, ethertype: u16) -> io::Result<(Socket, [u8; 6])> {
    let socket = Socket::new(Domain::PACKET, Type::RAW, Some(i32::from(ethertype.to_be()).into()))?;
    let address = getifaddrs()?
        .filter(|entry| entry.interface_name == name)
        .find_map(|entry| entry.address?.as_link_addr().copied())
        .ok_or(io::ErrorKind::NotFound)?;
    bind(socket.as_raw_fd(), &address)?;
    socket.set_nonblocking(true)?;
    socket.set_recv_buffer_size(RECEIVE_BUFFER)?;
    // Until the bind, it listened on every interface.
    while (&socket).read(&mut [0]).is_ok() {}
    Ok((socket, address.addr().unwrap_or_default()))
}

/// How many frames passed an interface, either way.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Traffic {
    pub ethercat: usize,
    pub other: usize,
}

/// Counts the frames on `interface` for `time`, and sends none.
pub(crate) fn listen(interface: &Interface, time: Duration) -> Result<Traffic> {
    let (socket, _) = bound_socket(&interface.name, nix::libc::ETH_P_ALL as u16)
        .map_err(|cause| failure(&interface.name, &cause))?;
    let (mut traffic, mut header, end) = (Traffic::default(), [0; 18], Time::of_host() + time);
    while Time::of_host() < end {
        match (&socket).read(&mut header) {
            Ok(len) if frame::is_ethercat(&header[..len]) => traffic.ethercat += 1,
            Ok(_) => traffic.other += 1,
            Err(_) => std::thread::sleep(Duration::from_millis(10)),
        }
    }
    Ok(traffic)
}

impl SocketLink {
    pub fn open(interface: &Interface) -> Result<Self> {
        let open = || -> io::Result<Self> {
            // A socket for one EtherType, unlike one for all, is not shown the host's outgoing frames.
            let (socket, mac) = bound_socket(&interface.name, frame::ETHERTYPE)?;
            let timer = TimerFd::new(ClockId::CLOCK_MONOTONIC, TimerFlags::TFD_CLOEXEC)?;
            let sources = Epoll::new(EpollCreateFlags::EPOLL_CLOEXEC)?;
            sources.add(&socket, Source::Socket.readable())?;
            sources.add(&timer, Source::Timer.readable())?;
            Ok(Self {
                socket,
                mac,
                timer,
                armed_for: None,
                sources,
                has_doorbell: false,
                may_have_frames: false,
            })
        };
        open().map_err(|cause| failure(&interface.name, &cause))
    }

    pub fn mac(&self) -> [u8; 6] {
        self.mac
    }
}

impl Link for SocketLink {
    fn send(&mut self, frame: &[u8]) {
        // A full queue or a pulled cable loses the frame, which the layer above notices.
        let _ = self.socket.send(frame);
    }

    fn receive(&mut self, buffer: &mut FrameBuffer) -> Option<usize> {
        if !self.may_have_frames {
            return None;
        }
        let len = (&self.socket).read(buffer).ok();
        self.may_have_frames = len.is_some();
        len
    }

    fn wait(&mut self, deadline: Option<Time>, doorbell: &Doorbell) {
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
                return;
            }
            self.armed_for = deadline;
        }
        self.has_doorbell =
            self.has_doorbell || self.sources.add(doorbell, Source::Doorbell.readable()).is_ok();
        let limit = if self.has_doorbell { EpollTimeout::NONE } else { 1u8.into() };
        let mut events = [EpollEvent::empty(); 3];
        // A signal ends the wait early, which is harmless.
        let count = self.sources.wait(&mut events, limit).ok();
        let is_ready = |source: Source| {
            count.is_none_or(|count| events[..count].iter().any(|it| it.data() == source as u64))
        };
        self.may_have_frames = is_ready(Source::Socket);
        if is_ready(Source::Doorbell) {
            doorbell.answer();
        }
    }
}
