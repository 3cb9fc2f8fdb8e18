//! Bytes to values and back. No I/O, no clock, and no panic on any input.

pub(crate) mod abort;
pub(crate) mod al;
pub(crate) mod catalogue;
pub(crate) mod diagnosis;
pub(crate) mod frame;
pub(crate) mod idn;
pub(crate) mod ids;
pub(crate) mod ip_core;
pub(crate) mod mailbox;
pub(crate) mod reader;
pub(crate) mod registers;
pub(crate) mod text;
pub(crate) mod unit;
pub(crate) mod value;

pub use abort::AbortCode;
pub use al::{AlState, AlStatusCode};
pub use ids::{Identity, ObjectId, Position};
pub use mailbox::coe::Emergency;
pub use value::{DataType, Value};

/// Why bytes could not be decoded.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub(crate) enum WireError {
    #[error("the {0} is cut short")]
    Truncated(&'static str),
    #[error("unknown {what} 0x{value:02X}")]
    Unknown { what: &'static str, value: u32 },
}
