//! Wakes the ring thread from another thread.

use std::{
    io,
    os::fd::{AsFd, BorrowedFd},
    time::Duration,
};

use nix::{
    poll::{PollFd, PollFlags, ppoll},
    sys::eventfd::{EfdFlags, EventFd},
};

#[derive(Debug)]
pub(crate) struct Doorbell(EventFd);

impl Doorbell {
    pub fn new() -> io::Result<Self> {
        Ok(Self(EventFd::from_flags(EfdFlags::EFD_CLOEXEC | EfdFlags::EFD_NONBLOCK)?))
    }

    pub fn ring(&self) {
        // Fails only when the counter is full, and then the bell is ringing already.
        let _ = self.0.write(1);
    }

    /// Silences the bell and says whether it had rung.
    pub fn answer(&self) -> bool {
        self.0.read().is_ok()
    }

    /// Blocks until the bell rings or `limit` has passed, and says whether it rang.
    pub fn wait(&self, limit: Option<Duration>) -> bool {
        let ready =
            ppoll(&mut [PollFd::new(self.as_fd(), PollFlags::POLLIN)], limit.map(Into::into), None);
        ready != Ok(0) && self.answer()
    }
}

impl AsFd for Doorbell {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.0.as_fd()
    }
}
