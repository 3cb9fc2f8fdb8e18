//! The terminal's input.

use std::{
    io,
    os::fd::AsFd,
    sync::mpsc::{self, Receiver},
    thread,
    time::Duration,
};

use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use ratatui::crossterm::event::{self, Event};

/// Read on a thread that nobody waits for: on a closed terminal, crossterm's read never returns.
pub(super) struct Keys(Receiver<io::Result<Event>>);

impl Keys {
    pub fn start() -> io::Result<Self> {
        let (sender, events) = mpsc::sync_channel(0);
        let read = move || while sender.send(event::read()).is_ok() {};
        thread::Builder::new().name("keys".into()).spawn(read).map(|_| Self(events))
    }

    pub fn next_within(&self, limit: Duration) -> io::Result<Option<Event>> {
        self.0.recv_timeout(limit).ok().transpose()
    }
}

pub(super) fn has_terminal_closed() -> bool {
    let input = io::stdin();
    poll(&mut [PollFd::new(input.as_fd(), PollFlags::empty())], PollTimeout::ZERO) == Ok(1)
}
