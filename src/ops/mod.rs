//! Everything a user can ask for, once: a request, a reply and events on the way.
//!
//! Open a [`Session`] and [run](Session::run) requests on it. An operation never prints or asks:
//! what needs a confirmation is one operation that plans and another that applies the plan.

pub mod axis;
pub mod bench;
pub mod cables;
pub mod capture;
pub mod control;
pub mod dc;
pub mod diag;
pub mod doctor;
pub mod encoder;
pub mod eoe;
pub mod esi;
pub mod export;
pub mod foe;
pub mod gateway;
pub mod host;
pub mod import;
pub mod init;
pub mod inject;
pub mod io;
mod jobs;
pub mod latency;
pub mod mfc;
pub mod monitor;
mod numbered;
mod outputs;
pub(crate) mod panel;
pub mod param;
mod paths;
pub mod pdo;
mod per_device;
pub mod record;
pub mod reg;
mod registry;
mod released;
pub mod scan;
pub mod sdo;
mod select;
mod session;
mod signals;
pub mod sii;
pub mod sleep;
pub mod snapshot;
pub mod soe;
pub mod stream;
pub mod subscribe;
pub(crate) mod test_run;

use std::path::{Path, PathBuf};

pub(crate) use outputs::require_apart;
pub(crate) use paths::ResolvedPaths;
pub use per_device::{DeviceResult, PerDevice};
pub use registry::{Declaration, declarations};
pub(crate) use registry::{from_json, may_move, needs_ring, run_as_json, to_json};
pub use select::DeviceSelector;
use serde::{Deserialize, Deserializer, Serialize, de::DeserializeOwned};
pub use session::{Options, Session, Target};
pub use subscribe::{Subscriber, Subscription};

use crate::Result;
pub use crate::call::{Call, CancelToken, Event, Events};
pub(crate) use crate::machine::units::OptionalTime;

/// A request that a [`Session`] can carry out.
pub trait Operation: Serialize + DeserializeOwned {
    /// The name for [`Session::run_json`], such as `sdo.read`.
    const NAME: &'static str;

    /// False for an operation that only looks at files or at the host.
    const NEEDS_RING: bool = true;

    /// What the operation answers. As JSON it is the command line's `--json` output.
    type Reply: Serialize + DeserializeOwned;

    /// The files and folders that the request names. A server resolves them against its client's
    /// working directory.
    fn paths(&mut self) -> Vec<&mut PathBuf> {
        Vec::new()
    }

    /// Those of its [`paths`](Self::paths) that it replaces. None may be a file that is in use.
    fn outputs(&self) -> Vec<&Path> {
        Vec::new()
    }

    /// Does the work, on the caller's thread. Use [`Session::run`] or [`Session::run_with`].
    fn run(self, session: &Session, call: &Call) -> Result<Self::Reply>;
}

/// Reads a value that is kept as typed text, but that JSON may give as a number or a boolean.
fn text_or_number<'de, D: Deserializer<'de>>(json: D) -> Result<String, D::Error> {
    Ok(match crate::Value::deserialize(json)? {
        crate::Value::Text(text) => text,
        other => other.to_string(),
    })
}
