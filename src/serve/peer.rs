//! The process at the other end of a socket.

use std::{fs, os::unix::net::UnixStream};

use nix::sys::socket::{getsockopt, sockopt::PeerCredentials};

pub(super) fn peer_process(stream: &UnixStream) -> Option<i32> {
    getsockopt(stream, PeerCredentials).ok().map(|peer| peer.pid())
}

/// Whether a process is stopped, as by Ctrl-Z.
pub(super) fn is_suspended(process: i32) -> bool {
    let stat = fs::read_to_string(format!("/proc/{process}/stat")).unwrap_or_default();
    stat.rsplit_once(") ").is_some_and(|(_, rest)| rest.starts_with('T'))
}
