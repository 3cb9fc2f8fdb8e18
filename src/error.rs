//! The one error type that reaches users.

use std::{fmt, io, path::Path};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::wire::{AbortCode, AlStatusCode, Position, text::ParseError};

/// A result whose failure is an [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What kind of thing went wrong. It decides the exit code.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// A device aborted an SDO transfer.
    Abort,
    /// A device refused a state or a request, or a safety rule did.
    Refused,
    /// A drive or the process data exchange has a fault.
    Fault,
    /// Something did not happen in time.
    Timeout,
    /// A device's answer breaks the protocol.
    Protocol,
    /// A comparison or a test found a difference.
    Difference,
    /// The request itself is wrong or incomplete.
    Usage,
    /// A file cannot be read, written or understood.
    File,
    /// The process may not open a raw socket.
    Permission,
    /// The interface is missing, down or held, or nothing answers on it.
    NoRing,
    /// Stopped by Ctrl-C or another signal.
    Interrupted,
}

impl ErrorKind {
    /// The command line's exit code for this kind.
    pub fn exit_code(self) -> u8 {
        match self {
            Self::Abort
            | Self::Refused
            | Self::Fault
            | Self::Timeout
            | Self::Protocol
            | Self::Difference => 1,
            Self::Usage | Self::File => 2,
            Self::Permission | Self::NoRing => 3,
            Self::Interrupted => 130,
        }
    }
}

/// What was tried, what came back, and what to do next.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Error {
    /// The kind of failure.
    pub kind: ErrorKind,
    /// What happened. The first line stands alone; further lines give detail.
    pub message: String,
    /// What to do about it, where that is known.
    pub hint: Option<String>,
    /// The device at fault.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub position: Option<Position>,
    /// The code of an aborted SDO transfer.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub abort_code: Option<AbortCode>,
    /// The code with which a device refused or left a state.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub al_status_code: Option<AlStatusCode>,
}

impl Error {
    /// An error without a hint.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self {
            kind,
            message: message.into(),
            hint: None,
            position: None,
            abort_code: None,
            al_status_code: None,
        }
    }

    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Usage, message)
    }

    /// A file that was read but is wrong. `message` names the file and, if it can, the line.
    pub(crate) fn file(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::File, message)
    }

    /// A failed file access; `action` is `read`, `write` or the like.
    pub(crate) fn io(action: &str, path: &Path, cause: &io::Error) -> Self {
        Self::file(format!("cannot {action} {}: {cause}", path.display()))
    }

    /// The host lacks a thread, a descriptor or the like for `action`.
    pub(crate) fn host(action: &str, cause: io::Error) -> Self {
        Self::new(ErrorKind::NoRing, format!("cannot {action}: {cause}"))
    }

    pub(crate) fn interrupted() -> Self {
        Self::new(ErrorKind::Interrupted, "interrupted")
    }

    /// Whether a device that is there has said no, or has said nothing useful.
    pub(crate) fn is_misbehaviour(&self) -> bool {
        use ErrorKind::*;
        matches!(self.kind, Abort | Refused | Timeout | Protocol)
    }

    /// The first line of the message.
    pub(crate) fn summary(&self) -> &str {
        self.message.lines().next().unwrap_or_default()
    }

    /// Adds a line of detail.
    pub(crate) fn detail(mut self, line: impl fmt::Display) -> Self {
        self.message = format!("{}\n{line}", self.message);
        self
    }

    /// Adds a line for each of `items`, or for the first few of very many.
    pub(crate) fn listing(self, items: &[impl fmt::Display]) -> Self {
        const MOST_LISTED: usize = 20;
        let error = items.iter().take(MOST_LISTED).fold(self, Self::detail);
        match items.len().saturating_sub(MOST_LISTED) {
            0 => error,
            rest => error.detail(format_args!("and {rest} more")),
        }
    }

    /// Sets what to do next.
    pub(crate) fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message.replace('\n', "\n  "))?;
        self.hint.iter().try_for_each(|hint| write!(f, "\n  hint: {hint}"))
    }
}

impl std::error::Error for Error {}

impl From<ParseError> for Error {
    fn from(error: ParseError) -> Self {
        Self::usage(error.to_string())
    }
}
