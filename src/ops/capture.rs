//! An account of what a master and its devices did, from a recording of their frames.

use std::path::PathBuf;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, Operation, Session};
pub use crate::capture::{Account, CaptureEvent, Cycle, EventKind, SeenDevice, Spread};
use crate::{Result, capture};

/// Decodes a pcap or pcapng file from any master. The session's ESI library names the objects.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DecodeCapture {
    /// The capture.
    pub path: PathBuf,
}

impl Operation for DecodeCapture {
    const NAME: &'static str = "capture.decode";
    const NEEDS_RING: bool = false;
    type Reply = Account;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.path]
    }

    fn run(self, session: &Session, call: &Call) -> Result<Account> {
        capture::decode(&self.path, &*session.library()?, || call.check())
    }
}
