//! The operations as JSON lines on a Unix socket: the server, its client, and how they meet.
//!
//! Every client has threads of its own, and reaches the ring as any caller of a
//! [`Session`](crate::ops::Session) does. So no client can delay a cycle. Each thread
//! sleeps until it has something to do.

mod client;
mod connection;
mod gateway;
mod info;
mod lines;
mod operations;
mod peer;
mod places;
mod server;
#[cfg(feature = "cli")]
mod tap;
mod weight;

use std::{os::fd::BorrowedFd, path::PathBuf};

use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

#[cfg(feature = "cli")]
pub(crate) use self::tap::Tap;
pub(crate) use self::{
    client::Client, gateway::GatewayServer, info::Info, operations::Operations, places::Place,
    server::Server,
};
use crate::{
    Error, Result,
    ops::{Call, CancelToken, Event},
};

/// Stops the running request of this connection, and the motions that it has started.
const CANCEL: &str = "cancel";
/// Answers with the server's [`Info`].
const INFO: &str = "serve.info";
/// A key of that request. The motions then end with the client's process, even if a child that it
/// has forked keeps the connection open.
const ONE_PROCESS: &str = "one_process";

/// Carries out a request, given the operation's name.
pub(crate) type Handler<'a> = &'a (dyn Fn(&str, Json, &Call) -> Result<Json> + Sync);

/// Sleeps until `source` can be read; false once `stop` is cancelled.
fn wait_for_input(source: BorrowedFd<'_>, stop: &CancelToken) -> bool {
    let Ok(stopper) = stop.descriptor() else { return false };
    let mut sources = [source, stopper].map(|it| PollFd::new(it, PollFlags::POLLIN));
    let _ = poll(&mut sources, PollTimeout::NONE);
    !stop.is_cancelled()
}

/// One line from a client.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Request {
    /// Comes back in every line that answers this one.
    #[serde(default, skip_serializing_if = "Json::is_null")]
    id: Json,
    op: String,
    #[serde(default, skip_serializing_if = "Json::is_null")]
    request: Json,
    /// Asks for progress events; warnings are always sent.
    #[serde(default)]
    progress: bool,
    /// Where relative paths in the request start.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    cwd: Option<PathBuf>,
}

/// One line from the server.
#[derive(Debug, Serialize, Deserialize)]
struct Answer {
    #[serde(default, skip_serializing_if = "Json::is_null")]
    id: Json,
    #[serde(flatten)]
    content: Content,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Content {
    Event(Event),
    Reply(Json),
    Error(Error),
}
