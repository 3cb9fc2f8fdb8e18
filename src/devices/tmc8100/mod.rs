//! Tamagawa absolute encoders behind a TMC8100, an SPI chip that runs a program from RAM.

mod chip;
mod encoder;
mod firmware;
mod format;
mod mfc;

use std::fmt::Display;

pub use self::encoder::Reset;
pub(crate) use self::{
    chip::Loaded,
    encoder::{Encoder, MEMORY_LEN},
    firmware::Firmware,
    format::Reply,
    mfc::{MfcPort, Wiring},
};
use crate::{Error, ErrorKind, Result, link::Clock};

/// The wires to one TMC8100, for the sole use of their holder.
pub(crate) trait Port {
    /// Exchanges one word. `None` if it is unknown whether that happened.
    async fn exchange(&self, word: u32) -> Result<Option<u32>>;

    /// Whether the chip signals that a reply word waits.
    async fn is_ready(&self) -> Result<bool>;

    /// Resets the chip into its bootloader; false if no wire can.
    async fn reset(&self) -> Result<bool>;

    fn clock(&self) -> &Clock;

    /// An error about the encoder. `what` follows its name.
    fn error(&self, kind: ErrorKind, what: impl Display) -> Error;

    fn warn(&self, what: impl Display);
}
