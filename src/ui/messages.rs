//! What the page and its server tell each other. Both are of one build, so this is no interface.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use crate::{Error, ops::Event};

/// The page's number for a request.
pub(super) type RequestId = u64;

#[derive(Debug, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case", deny_unknown_fields)]
pub(super) enum FromPage {
    Request {
        id: RequestId,
        op: String,
        request: Json,
        /// The latest [`ToPage::Beat`] that the page had seen.
        beat: u64,
    },
    Cancel {
        id: RequestId,
    },
    /// The button of this jog is still held.
    Hold {
        id: RequestId,
    },
    /// It no longer is.
    LetGo {
        id: RequestId,
    },
    TakeControl {
        from_other: bool,
    },
    ReleaseControl,
}

/// Who has control, as one tab sees it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Holder {
    Nobody,
    You,
    Other,
}

/// The socket carries lines, each with a list of these.
#[derive(Debug, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(super) enum ToPage {
    Hello {
        ring: String,
        is_virtual: bool,
        options: Vec<String>,
        folder: PathBuf,
        failed_start: Option<Error>,
    },
    /// The tab is not served.
    Refusal {
        error: Error,
    },
    /// The milliseconds since the server began.
    Beat {
        beat: u64,
    },
    Control {
        holder: Holder,
    },
    Event {
        id: RequestId,
        event: Event,
    },
    Reply {
        id: RequestId,
        reply: Json,
    },
    Error {
        id: RequestId,
        error: Error,
    },
}
