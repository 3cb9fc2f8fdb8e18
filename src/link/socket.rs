//! A link on a Linux packet socket.

use std::{
    io::{self, Read},
    os::fd::{AsFd, AsRawFd},
    sync::Arc,
    time::Duration,
};

use nix::{
    ifaddrs::getifaddrs,
    net::if_::if_nametoindex,
    sys::socket::{LinkAddr, bind, getsockname},
};
use socket2::{Domain, Socket, Type};

use super::{Doorbell, FrameBuffer, Link, SocketWaiter, Time, interface::Interface};
use crate::{Error, ErrorKind, Result, wire::frame};

/// Room for every frame that can be in flight, even if the thread is held up.
const RECEIVE_BUFFER: usize = 1 << 20;
const ADAPTER_LOOK_PERIOD: Duration = Duration::from_millis(250);

pub(crate) struct SocketLink {
    socket: Socket,
    mac: [u8; 6],
    name: String,
    /// When to look next for an adapter that has gone.
    next_look: Time,
}

/// How this program gets all the capabilities that it can use.
pub(crate) fn privilege_hint() -> String {
    hint_for(&std::env::current_exe().unwrap_or_else(|_| "ecatctl".into()))
}

fn hint_for(program: &std::path::Path) -> String {
    if program.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"python")) {
        return "let `ecatctl serve` hold the ring, as \"Running without root\" in the manual shows; \
            setcap on Python would give the same rights to every script"
            .into();
    }
    let program = program.display().to_string();
    let program = if program.contains(' ') { format!("'{program}'") } else { program };
    format!("run `sudo setcap cap_net_raw,cap_sys_nice,cap_ipc_lock+ep {program}`")
}

fn failure(name: &str, cause: &io::Error) -> Error {
    if cause.kind() == io::ErrorKind::PermissionDenied {
        let message = format!("no permission to send raw frames on {name}: that needs CAP_NET_RAW");
        return Error::new(ErrorKind::Permission, message).hint(privilege_hint());
    }
    Error::new(ErrorKind::NoRing, format!("cannot open {name}: {cause}"))
}

/// A non-blocking socket for one EtherType on one interface, and that interface's address.
fn bound_socket(name: &str, ethertype: u16) -> io::Result<(Socket, [u8; 6])> {
    let socket = Socket::new(Domain::PACKET, Type::RAW, Some(i32::from(ethertype.to_be()).into()))?;
    let mac = bind_to(&socket, name)?;
    socket.set_nonblocking(true)?;
    socket.set_recv_buffer_size(RECEIVE_BUFFER)?;
    // Until the bind, it listened on every interface.
    while (&socket).read(&mut [0]).is_ok() {}
    Ok((socket, mac))
}

fn bind_to(socket: &Socket, name: &str) -> io::Result<[u8; 6]> {
    let address = getifaddrs()?
        .filter(|entry| entry.interface_name == name)
        .find_map(|entry| entry.address?.as_link_addr().copied())
        .ok_or(io::ErrorKind::NotFound)?;
    bind(socket.as_raw_fd(), &address)?;
    Ok(address.addr().unwrap_or_default())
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
        // A socket for one EtherType, unlike one for all, is not shown the host's outgoing frames.
        let (socket, mac) = bound_socket(&interface.name, frame::ETHERTYPE)
            .map_err(|cause| failure(&interface.name, &cause))?;
        Ok(Self { socket, mac, name: interface.name.clone(), next_look: Time(0) })
    }

    /// What waits for the frames of `links` and for `doorbell`.
    pub fn waiter(links: &[Self], doorbell: Arc<Doorbell>) -> Result<SocketWaiter> {
        SocketWaiter::new(&Vec::from_iter(links.iter().map(|it| it.socket.as_fd())), doorbell)
            .map_err(|cause| Error::host("wait for frames", cause))
    }

    pub fn mac(&self) -> [u8; 6] {
        self.mac
    }

    /// An adapter that was unplugged comes back as a new interface with the old name.
    pub fn follow_adapter(&mut self) {
        if Time::of_host() < self.next_look {
            return;
        }
        self.next_look = Time::of_host() + ADAPTER_LOOK_PERIOD;
        let bound = getsockname::<LinkAddr>(self.socket.as_raw_fd()).map(|it| it.ifindex());
        if if_nametoindex(&*self.name).is_ok_and(|index| bound != Ok(index as usize)) {
            let _ = bind_to(&self.socket, &self.name);
        }
    }
}

impl Link for SocketLink {
    fn send(&mut self, frame: &[u8]) {
        // A full queue or a pulled cable loses the frame, which the layer above notices.
        if self.socket.send(frame).is_err() {
            self.follow_adapter();
        }
    }

    fn receive(&mut self, buffer: &mut FrameBuffer) -> Option<usize> {
        (&self.socket).read(buffer).ok()
    }
}
