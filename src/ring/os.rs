//! The two system calls that no safe wrapper covers. The crate's only `unsafe`.

#![allow(unsafe_code)]

use std::os::{fd::AsRawFd, unix::net::UnixDatagram};

use nix::libc;

/// Gives the calling thread SCHED_FIFO, and says whether that was allowed.
pub(super) fn schedule(priority: u8) -> bool {
    // SAFETY: `sched_param` is plain integers, for which zero is valid, and the call only reads it.
    unsafe {
        let mut parameters: libc::sched_param = std::mem::zeroed();
        parameters.sched_priority = priority.into();
        libc::pthread_setschedparam(libc::pthread_self(), libc::SCHED_FIFO, &parameters) == 0
    }
}

/// Whether a thread of this process may have real-time scheduling.
pub(crate) fn may_schedule() -> bool {
    std::thread::spawn(|| schedule(1)).join().unwrap_or(false)
}

/// The commands of `linux/ethtool.h` that read `ethtool_cmd` and `ethtool_coalesce`.
#[derive(Clone, Copy)]
enum Query {
    Settings = 0x01,
    Coalescing = 0x0E,
}

/// The driver's answer as 32-bit words; `None` if it has none.
fn ethtool(interface: &str, query: Query) -> Option<[u32; 32]> {
    let mut answer = [0; 32];
    answer[0] = query as u32;
    let socket = UnixDatagram::unbound().ok()?;
    // SAFETY: zero is a valid `ifreq`, and its name keeps a final NUL. Both queries only write their
    // structure, of 44 or 92 bytes, to `answer`, which is larger and outlives the call.
    let status = unsafe {
        let mut request: libc::ifreq = std::mem::zeroed();
        let name = request.ifr_name.iter_mut().take(libc::IFNAMSIZ - 1);
        name.zip(interface.bytes()).for_each(|(to, from)| *to = from as libc::c_char);
        request.ifr_ifru.ifru_data = answer.as_mut_ptr().cast();
        libc::ioctl(socket.as_raw_fd(), libc::SIOCETHTOOL as _, &raw mut request)
    };
    (status == 0).then_some(answer)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct LinkMode {
    pub megabits: u32,
    pub full_duplex: bool,
}

pub(crate) fn link_mode(interface: &str) -> Option<LinkMode> {
    let words = ethtool(interface, Query::Settings)?;
    let ([a, b, duplex, _], [c, d, _, _]) = (words[3].to_ne_bytes(), words[7].to_ne_bytes());
    let megabits =
        u32::from(u16::from_ne_bytes([c, d])) << 16 | u32::from(u16::from_ne_bytes([a, b]));
    (![0, u32::MAX].contains(&megabits)).then_some(LinkMode { megabits, full_duplex: duplex == 1 })
}

/// How long an adapter may hold back the interrupt for received frames.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Coalescing {
    pub rx_micros: u32,
    pub rx_frames: u32,
    pub adaptive: bool,
}

pub(crate) fn coalescing(interface: &str) -> Option<Coalescing> {
    let words = ethtool(interface, Query::Coalescing)?;
    Some(Coalescing { rx_micros: words[1], rx_frames: words[2], adaptive: words[10] != 0 })
}
