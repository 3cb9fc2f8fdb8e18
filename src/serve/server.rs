//! Listening, and admitting clients.

use std::{
    fs::{self, Permissions},
    io::ErrorKind as IoKind,
    os::{
        fd::AsFd,
        unix::{
            fs::{FileTypeExt, PermissionsExt},
            net::{UnixListener, UnixStream},
        },
    },
    path::{Path, PathBuf},
    thread,
    time::Duration,
};

use nix::{
    sys::socket::{getsockopt, sockopt::PeerCredentials},
    unistd::Uid,
};

use super::{Handler, Info, connection, wait_for_input};
use crate::{Error, ErrorKind, Result, ops::CancelToken};

const MOST_CLIENTS: usize = 256;
/// The pause after a client could not be accepted, as when descriptors have run out.
const BACK_OFF: Duration = Duration::from_millis(20);

/// A socket that only its owner can open. Dropping this removes it.
pub(crate) struct Server {
    listener: UnixListener,
    path: PathBuf,
}

impl Server {
    /// Takes `path`, unless another server listens there. Clients wait until [`run`](Self::run).
    pub fn bind(path: &Path) -> Result<Self> {
        let failed = |cause| Error::io("listen on", path, &cause);
        match UnixStream::connect(path) {
            Ok(_) => {
                let message =
                    format!("another ecatctl serves this ring already, at {}", path.display());
                return Err(Error::new(ErrorKind::NoRing, message)
                    .hint("commands go through that one; stop it to start anew"));
            }
            // A server that was killed leaves its socket behind.
            Err(cause) if cause.kind() == IoKind::ConnectionRefused => {
                if fs::symlink_metadata(path).is_ok_and(|found| found.file_type().is_socket()) {
                    fs::remove_file(path).map_err(failed)?;
                }
            }
            Err(_) => {}
        }
        let full_path = std::path::absolute(path).map_err(failed)?;
        let server = Self { listener: UnixListener::bind(path).map_err(failed)?, path: full_path };
        fs::set_permissions(path, Permissions::from_mode(0o600)).map_err(failed)?;
        server.listener.set_nonblocking(true).map_err(failed)?;
        Ok(server)
    }

    /// What [`Info`] says of any server; `ring` is what this one holds, in words.
    pub fn info(&self, ring: String) -> Info {
        let (version, pid) = (env!("CARGO_PKG_VERSION").into(), std::process::id());
        Info { version, pid, socket: self.path.clone(), ring, ..Info::default() }
    }

    /// Serves clients until `stop`, then cancels their requests and waits for those to end.
    /// It calls `wake` before it admits a client while it has no other.
    pub fn run(
        &self,
        info: &Info,
        handler: Handler<'_>,
        stop: &CancelToken,
        wake: impl Fn(),
    ) -> Result<()> {
        stop.descriptor()?;
        thread::scope(|scope| {
            let mut clients = Vec::<thread::ScopedJoinHandle<()>>::new();
            while wait_for_input(self.listener.as_fd(), stop) {
                clients.retain(|client| !client.is_finished());
                match self.listener.accept() {
                    Ok((stream, _)) => match admit(&stream, clients.len()) {
                        Ok(()) => {
                            if clients.is_empty() {
                                wake();
                            }
                            let serve = move || connection::serve(stream, info, handler, stop);
                            clients.extend(
                                thread::Builder::new()
                                    .name("client".into())
                                    .spawn_scoped(scope, serve),
                            );
                        }
                        Err(refusal) => connection::turn_away(&stream, refusal),
                    },
                    Err(cause) if cause.kind() != IoKind::WouldBlock => thread::sleep(BACK_OFF),
                    Err(_) => {}
                }
            }
        });
        Ok(())
    }
}

fn admit(stream: &UnixStream, others: usize) -> Result<()> {
    let peer = getsockopt(stream, PeerCredentials).map(|peer| Uid::from_raw(peer.uid()));
    if !peer.is_ok_and(|peer| peer == Uid::effective() || peer.is_root()) {
        Err(Error::new(ErrorKind::Permission, "this server belongs to another user"))
    } else if others >= MOST_CLIENTS {
        Err(Error::new(
            ErrorKind::Refused,
            format!("the server has {MOST_CLIENTS} clients already"),
        ))
    } else {
        Ok(())
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}
