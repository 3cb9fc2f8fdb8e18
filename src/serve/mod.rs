//! The operations as JSON lines on a Unix socket: the server, its client, and how they meet.
//!
//! Every client has threads of its own, and reaches the ring as any caller of a
//! [`Session`](crate::ops::Session) does. So no client can delay a cycle. Each thread
//! sleeps until it has something to do.

mod client;
mod connection;
mod lines;
mod peer;
mod places;
mod server;
mod weight;

use std::{path::PathBuf, time::SystemTime};

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

pub(crate) use self::{client::Client, places::Place, server::Server};
use crate::{
    Error, Result,
    ops::{Call, Event},
};

/// Stops the running request of this connection, and the motions that it has started.
const CANCEL: &str = "cancel";
/// Answers with the server's [`Info`].
const INFO: &str = "serve.info";
/// Answers with the [declaration](crate::ops::Declaration) of each operation.
pub(crate) const SCHEMA: &str = "serve.schema";

/// Carries out a request, given the operation's name.
pub(crate) type Handler<'a> = &'a (dyn Fn(&str, Json, &Call) -> Result<Json> + Sync);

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

/// What a server holds, and what it was started with.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Info {
    pub version: String,
    pub pid: u32,
    pub socket: PathBuf,
    /// The interface or the bench, in words.
    pub ring: String,
    /// The interface on which it is the master.
    pub interface: Option<String>,
    pub cycle_ns: Option<u64>,
    /// As a full path.
    pub machine_file: Option<PathBuf>,
    /// When that file had last been changed.
    pub machine_file_time: Option<SystemTime>,
    /// Stands for all that it said, apart from its named positions, which are read at each use.
    #[serde(default)]
    pub machine_file_digest: Option<u32>,
    /// Its ESI files, folders and zips, as full paths.
    #[serde(default)]
    pub esi: Vec<PathBuf>,
}
