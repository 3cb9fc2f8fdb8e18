//! The process at the other end of a socket.

use std::{fs, os::unix::net::UnixStream};

use nix::{
    errno::Errno,
    sys::{
        signal::kill,
        socket::{getsockopt, sockopt::PeerCredentials},
    },
    unistd::Pid,
};

pub(super) fn peer_process(stream: &UnixStream) -> Option<i32> {
    getsockopt(stream, PeerCredentials).ok().map(|peer| peer.pid())
}

fn is_in_state(process: i32, state: char) -> bool {
    let stat = fs::read_to_string(format!("/proc/{process}/stat")).unwrap_or_default();
    stat.rsplit_once(") ").is_some_and(|(_, rest)| rest.starts_with(state))
}

/// Whether a process is stopped, as by Ctrl-Z.
pub(super) fn is_suspended(process: i32) -> bool {
    is_in_state(process, 'T')
}

/// One in another PID namespace has the number 0, and is never found to have ended.
pub(super) fn has_ended(process: i32) -> bool {
    process > 0
        && (kill(Pid::from_raw(process), None) == Err(Errno::ESRCH) || is_in_state(process, 'Z'))
}
