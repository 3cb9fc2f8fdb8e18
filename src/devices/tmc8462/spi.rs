//! The SPI master.

use std::time::Duration;

use futures::lock::MutexGuard;

use super::{
    Board, Register, Signal,
    board_file::units::period_in,
    commands::{Proof, SPI},
    registers::{CLOCK, spi_conf},
};
use crate::{Error, ErrorKind, Result};

/// The least that a transfer lasts, in seconds, so that it outlasts the frame that starts it.
const SHORTEST: f64 = 8e-6;
/// How much longer than its bits a transfer may take.
const PATIENCE: Duration = Duration::from_millis(30);

/// How to talk to one chip. What is `None` is as the board file has it.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct SpiSettings {
    pub chip_select: u8,
    pub mode: Option<u8>,
    pub hertz: Option<f64>,
}

/// The sole use of a board's SPI master, for one chip.
pub(crate) struct Spi<'a> {
    pub board: &'a Board,
    conf: u64,
    /// The value for SPI_TIME.
    time: u64,
    _turn: MutexGuard<'a, ()>,
}

impl Board {
    pub async fn spi(&self, settings: SpiSettings) -> Result<Spi<'_>> {
        let SpiSettings { chip_select, mode, hertz } = settings;
        if let Some(what) =
            [("chip select", Some(chip_select)), ("mode", mode)].iter().find(|it| it.1 > Some(3))
        {
            return Err(Error::usage(format!("an SPI {} is 0 to 3", what.0)));
        }
        self.require_pin(Signal::SpiClock)?;
        self.require_pin(Signal::ChipSelect(chip_select))?;
        self.require_prompt(&SPI.registers)?;
        let half_period = hertz.map(|hertz| period_in(CLOCK / 2.0, hertz, 2..=257)).transpose();
        let half_period =
            half_period.map_err(|range| Error::usage(format!("bad SPI clock: {range}")))?;
        let start = self.design.start(Register::SPI_CONF);
        let mode =
            mode.map_or(start >> spi_conf::MODE_SHIFT & 3, u64::from) << spi_conf::MODE_SHIFT;
        let conf =
            start & spi_conf::LSB_FIRST | spi_conf::SINGLE_TRIGGER | mode | u64::from(chip_select);
        let turn = self.spi.lock().await;
        let time = half_period.map_or(self.design.start(Register::SPI_TIME), |it| it - 2);
        // The clock must have its idle level, and nothing else start transfers, before the first.
        let changed = self.get(Register::SPI_CONF)? ^ conf;
        self.set(Register::SPI_CONF, conf)?;
        if changed & spi_conf::SINGLE_TRIGGER != 0 {
            self.settle_surely().await?;
        } else if changed >> spi_conf::MODE_SHIFT & 3 != 0 {
            self.settle().await?;
        }
        Ok(Spi { board: self, conf, time, _turn: turn })
    }
}

impl Spi<'_> {
    /// Waits until the master is ready, and returns its status and what it has last received.
    async fn until_ready(&self, after: Duration) -> Result<[u64; 2]> {
        let mut poller = self.board.device.esc.poller(after + PATIENCE);
        loop {
            let seen @ [status, _] = self.board.look_at(&SPI).await?;
            if status & 1 != 0 {
                return Ok(seen);
            } else if !poller.again().await {
                let what = "has an SPI master that stays busy";
                return Err(self.board.device.error(ErrorKind::Fault, what));
            }
        }
    }

    /// Exchanges 1 to 64 bits, once. `None` if a lost frame leaves open whether that happened.
    async fn shift(&self, value: u64, bits: u8, keep_selected: bool) -> Result<Option<u64>> {
        let (board, clocks) = (self.board, f64::from(bits + 1));
        let time = self.time.max(((SHORTEST * CLOCK / clocks - 4.0) / 2.0).ceil() as u64);
        let takes = Duration::from_secs_f64(clocks * (4 + 2 * time) as f64 / CLOCK);
        board.disconnect(&SPI).await?;
        let before = self.until_ready(Duration::ZERO).await?;
        board.set(Register::SPI_TX_DATA, value)?;
        board.set(Register::SPI_LENGTH, (bits - 1).into())?;
        board.set(Register::SPI_TIME, time)?;
        board.set(
            Register::SPI_CONF,
            self.conf | if keep_selected { spi_conf::KEEP_SELECTED } else { 0 },
        )?;
        let proof = Proof::Change { before, within: takes };
        let is_given = board.give(&SPI, spi_conf::START, proof).await?;
        let [_, reply] = self.until_ready(takes).await?;
        Ok(is_given.then_some(reply & u64::MAX >> (64 - bits)))
    }

    /// As [`word`](Self::word), with `None` for a transfer that may or may not have happened.
    pub async fn try_word(&self, value: u64, bits: u8) -> Result<Option<u64>> {
        self.shift(value, bits, false).await
    }

    /// One datagram of the low `bits` of `value`, 1 to 64.
    pub async fn word(&self, value: u64, bits: u8) -> Result<u64> {
        self.try_word(value, bits).await?.ok_or_else(|| self.board.uncertain(&SPI))
    }

    /// One datagram of any length, first byte first.
    pub async fn bytes(&self, data: &[u8]) -> Result<Vec<u8>> {
        let mut received = Vec::new();
        for chunk in data.chunks(8) {
            let len = chunk.len();
            let shift = |at: usize| {
                8 * if self.conf & spi_conf::LSB_FIRST != 0 { at } else { len - 1 - at }
            };
            let value =
                chunk.iter().enumerate().map(|(at, &byte)| u64::from(byte) << shift(at)).sum();
            let reply = self.shift(value, 8 * len as u8, received.len() + len < data.len()).await?;
            let reply = reply.ok_or_else(|| self.board.uncertain(&SPI))?;
            received.extend((0..len).map(|at| (reply >> shift(at)) as u8));
        }
        Ok(received)
    }
}
