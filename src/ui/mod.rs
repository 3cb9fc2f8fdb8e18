//! The ring in a browser: one page, and a WebSocket on which it asks for operations.
//!
//! Each tab is a client of the server that holds the ring, be that this process or another. This
//! front adds only who may ask for what.

mod assets;
mod control;
mod folder;
mod guard;
mod jog;
mod messages;
mod rights;
mod routes;
mod socket;
mod tab;

use std::{
    io,
    net::{Ipv4Addr, TcpListener},
    os::unix::net::UnixStream,
    sync::Arc,
    time::Instant,
};

use axum::serve::ListenerExt;
use tokio::{runtime, sync::Semaphore};

use self::{control::Control, folder::Folder, guard::Token};
use crate::{Error, Result, ops::CancelToken, serve::Info};

const USUAL_PORT: u16 = 8402;
/// With all their requests running, so many stay within a server's clients.
const MOST_TABS: usize = 8;

/// What the page shows.
pub(crate) struct Subject {
    pub server: Info,
    /// The options with which a command reaches that server.
    pub options: Vec<String>,
    /// Why the ring was not in OP when the server began.
    pub failed_start: Option<Error>,
}

/// A port on this host, and the secret that opens it.
pub(crate) struct Site {
    listener: TcpListener,
    port: u16,
    token: Token,
    folder: Folder,
}

/// What all requests share.
struct Shared {
    subject: Subject,
    token: Token,
    folder: Folder,
    control: Control,
    tabs: Semaphore,
    began: Instant,
}

impl Site {
    pub fn bind(port: Option<u16>) -> Result<Self> {
        let bind = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        let listener = port.map_or_else(|| bind(USUAL_PORT).or_else(|_| bind(0)), bind);
        let failed = |cause| {
            Error::usage(format!("cannot listen on port {}: {cause}", port.unwrap_or(USUAL_PORT)))
                .hint("give another --port, or 0 for any")
        };
        let listener = listener.map_err(failed)?;
        let port = listener.local_addr().map_err(failed)?.port();
        Ok(Self { listener, port, token: Token::new()?, folder: Folder::open()? })
    }

    pub fn port(&self) -> u16 {
        self.port
    }

    pub fn url(&self) -> String {
        format!("http://127.0.0.1:{}/?token={}", self.port, self.token.as_str())
    }

    /// Serves until `stop`. Every tab then ends, and what it has set moving stops.
    pub fn run(self, subject: Subject, stop: &CancelToken) -> Result<()> {
        let Self { listener, token, folder, .. } = self;
        if subject.server.interface.is_none() {
            folder.add_examples()?;
        }
        let (control, tabs, began) =
            (Control::default(), Semaphore::new(MOST_TABS), Instant::now());
        let router = routes::all(Arc::new(Shared { subject, token, folder, control, tabs, began }));
        let stop = stop.descriptor()?;
        let serve = async {
            listener.set_nonblocking(true)?;
            let listener = tokio::net::TcpListener::from_std(listener)?;
            let listener = listener.tap_io(|stream| drop(stream.set_nodelay(true)));
            let stop = UnixStream::from(stop.try_clone_to_owned()?);
            stop.set_nonblocking(true)?;
            let stop = tokio::net::UnixStream::from_std(stop)?;
            tokio::select! {
                served = axum::serve(listener, router) => served,
                stopped = stop.readable() => stopped,
            }
        };
        // Dropping the runtime drops the tabs, and then waits for their requests.
        let mut builder = runtime::Builder::new_current_thread();
        let outcome: io::Result<()> =
            builder.enable_all().build().and_then(|runtime| runtime.block_on(serve));
        outcome.map_err(|cause| Error::host("serve the page", cause))
    }
}
