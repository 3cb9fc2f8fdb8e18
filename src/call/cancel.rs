//! Asking an operation to stop.

use std::{
    io::Write,
    os::{
        fd::{AsFd, BorrowedFd},
        unix::net::UnixStream,
    },
    sync::{
        Arc, OnceLock,
        atomic::{AtomicBool, Ordering::SeqCst, fence},
    },
};

use crate::{Error, Result};

/// Asks operations to stop. Its clones share one flag, which stays set.
#[derive(Debug, Clone, Default)]
pub struct CancelToken {
    flag: Arc<AtomicBool>,
    /// The end to wait on and the end to write to, made once somebody waits.
    sockets: Arc<OnceLock<(UnixStream, UnixStream)>>,
}

impl CancelToken {
    /// Makes the operation stop what it moves and fail as interrupted.
    pub fn cancel(&self) {
        self.flag.store(true, SeqCst);
        fence(SeqCst);
        if let Some((_, bell)) = self.sockets.get() {
            // Fails only when it is full, and then it can be read already.
            let _ = (&*bell).write(&[1]);
        }
    }

    /// Whether [`cancel`](Self::cancel) was called.
    pub fn is_cancelled(&self) -> bool {
        self.flag.load(SeqCst)
    }

    /// Fails as interrupted once it is cancelled.
    pub(crate) fn check(&self) -> Result<()> {
        if self.is_cancelled() { Err(Error::interrupted()) } else { Ok(()) }
    }

    /// Whether it is a clone of `other`.
    pub(crate) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.flag, &other.flag)
    }

    pub(crate) fn flag(&self) -> &Arc<AtomicBool> {
        &self.flag
    }

    /// A descriptor that can be read once it is cancelled.
    pub(crate) fn descriptor(&self) -> Result<BorrowedFd<'_>> {
        Ok(self.sockets()?.0.as_fd())
    }

    /// What a signal handler that sets the [`flag`](Self::flag) writes to, to wake those who wait.
    pub(crate) fn bell(&self) -> Result<&UnixStream> {
        Ok(&self.sockets()?.1)
    }

    fn sockets(&self) -> Result<&(UnixStream, UnixStream)> {
        if let Some(sockets) = self.sockets.get() {
            return Ok(sockets);
        }
        let pair = UnixStream::pair().and_then(|pair| pair.1.set_nonblocking(true).map(|()| pair));
        let pair = pair.map_err(|cause| Error::host("wait for a cancellation", cause))?;
        let sockets = self.sockets.get_or_init(|| pair);
        fence(SeqCst);
        if self.is_cancelled() {
            self.cancel();
        }
        Ok(sockets)
    }
}
