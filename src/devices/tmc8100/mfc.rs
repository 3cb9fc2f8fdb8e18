//! A TMC8100 on the SPI master and the general-purpose pins of a TMC8462.

use std::fmt::Display;

use super::Port;
use crate::{
    Error, ErrorKind, Result,
    devices::tmc8462::{Board, Register, Signal, Spi, SpiSettings},
    link::Clock,
};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Wiring {
    pub spi: SpiSettings,
    /// The number of the input that the chip's GPIO6 goes to.
    pub reply_ready: u8,
    /// The number of the output that goes to its reset, which is active low.
    pub reset: Option<u8>,
}

pub(crate) struct MfcPort<'a> {
    spi: Spi<'a>,
    wiring: Wiring,
    name: &'a str,
}

impl<'a> MfcPort<'a> {
    /// Waits for its turn on the board's SPI master. Messages call the encoder `name`.
    pub async fn open(board: &'a Board, wiring: Wiring, name: &'a str) -> Result<Self> {
        let spi = board.spi(wiring.spi).await?;
        board.require_pin(Signal::Input(wiring.reply_ready))?;
        board.require_prompt(&[Register::GPI])?;
        let port = Self { spi, wiring, name };
        if let Some(number) = wiring.reset {
            board.require_pin(Signal::Output(number))?;
            if board.level(Signal::Output(number))? == Some(false) {
                port.drive_reset(number, true).await?;
            }
        }
        Ok(port)
    }

    async fn drive_reset(&self, number: u8, high: bool) -> Result<()> {
        self.spi.board.set_outputs(&[(number, high)])?;
        self.spi.board.settle_surely().await
    }
}

impl Port for MfcPort<'_> {
    async fn exchange(&self, word: u32) -> Result<Option<u32>> {
        Ok(self.spi.try_word(word.into(), 32).await?.map(|reply| reply as u32))
    }

    async fn is_ready(&self) -> Result<bool> {
        self.spi.board.sample_input(self.wiring.reply_ready).await
    }

    async fn reset(&self) -> Result<bool> {
        let Some(number) = self.wiring.reset else { return Ok(false) };
        self.drive_reset(number, false).await?;
        self.drive_reset(number, true).await?;
        Ok(true)
    }

    fn clock(&self) -> &Clock {
        self.spi.board.clock()
    }

    fn error(&self, kind: ErrorKind, what: impl Display) -> Error {
        self.spi.board.device.error(kind, format_args!("encoder `{}`: {what}", self.name))
    }

    fn warn(&self, what: impl Display) {
        self.spi.board.device.warn(format_args!("encoder `{}`: {what}", self.name));
    }
}
