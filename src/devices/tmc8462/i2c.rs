//! The I²C master.

use std::time::Duration;

use super::{
    Board, Register, Signal,
    commands::{I2C, Proof},
};
use crate::{Error, ErrorKind, Result};

/// The commands. The datasheet's example has 0x80 for the address, but both its tables say 0x08.
const RECEIVE_LAST: u64 = 0x01;
const RECEIVE: u64 = 0x02;
const SEND_DATA: u64 = 0x04;
const SEND_ADDRESS: u64 = 0x08;
const STOP: u64 = 0x10;
const START: u64 = 0x20;

/// The status bits.
const STARTED: u64 = 0x03;
const ADDRESSING: u64 = 0x04;
const READING: u64 = 0x08;
const WRITING: u64 = 0x10;
const ACKNOWLEDGED: u64 = 0x20;
const REFUSED: u64 = 0x40;
const FAILED: u64 = 0x80;

/// A byte with its acknowledgement and a bit to spare, in units of I2C_TIMEBASE. The datasheet
/// gives a bit as one such unit in one place and as four in another, and the longer is waited for.
const BYTE_TIME: u64 = 40;
/// How long a device may stretch the clock.
const PATIENCE: Duration = Duration::from_millis(50);

fn is_done(command: u64, status: u64) -> bool {
    let is_answered = status & (ACKNOWLEDGED | REFUSED) != 0;
    match command {
        START => status & STARTED != 0,
        STOP => status == 0,
        SEND_ADDRESS => is_answered && status & ADDRESSING != 0,
        SEND_DATA => is_answered && status & (ADDRESSING | WRITING) == WRITING,
        _ => is_answered && status & (ADDRESSING | READING) == READING,
    }
}

impl Board {
    /// Gives one command, and returns whether it was acknowledged, and the byte last received.
    async fn i2c_command(&self, command: u64) -> Result<(bool, u8)> {
        let time = Duration::from_micros(BYTE_TIME * self.get(Register::I2C_TIMEBASE)?);
        self.disconnect(&I2C).await?;
        let before @ [status, _] = self.look_at(&I2C).await?;
        // There is no busy bit, so a byte that follows another may leave everything as it is.
        let may_not_show =
            status & FAILED == 0 && is_done(command, status) && command != RECEIVE_LAST;
        let proof = match may_not_show {
            true => self.measured_hold(),
            false => Proof::Change { before, within: time + PATIENCE },
        };
        if !self.give(&I2C, command, proof).await? {
            return Err(self.uncertain(&I2C));
        } else if may_not_show {
            self.clock().sleep(time).await;
            self.sample([Register::I2C_STATUS]).await?;
        }
        let mut poller = self.device.esc.poller(time + PATIENCE);
        loop {
            let [status, data] = self.look_at(&I2C).await?;
            if status & FAILED == 0 && is_done(command, status) {
                return Ok((status & ACKNOWLEDGED != 0, data as u8));
            } else if status & FAILED != 0 || !poller.again().await {
                let what = format_args!("has an I2C bus error (I2C_STATUS 0x{status:02X})");
                return Err(self
                    .device
                    .error(ErrorKind::Fault, what)
                    .hint("check SCL, SDA and their pull-ups"));
            }
        }
    }

    async fn i2c_select(&self, address: u8, for_reading: bool) -> Result<()> {
        self.i2c_command(START).await?;
        self.set(Register::I2C_ADDRESS, u64::from(address) << 1 | u64::from(for_reading))?;
        match self.i2c_command(SEND_ADDRESS).await? {
            (true, _) => Ok(()),
            _ => Err(self.refusal(format_args!("gets no answer from I2C address 0x{address:02X}"))),
        }
    }

    async fn i2c_exchange(&self, address: u8, write: &[u8], read: usize) -> Result<Vec<u8>> {
        if !write.is_empty() || read == 0 {
            self.i2c_select(address, false).await?;
        }
        for (number, &byte) in (1..).zip(write) {
            self.set(Register::I2C_DATA_W, byte.into())?;
            if !self.i2c_command(SEND_DATA).await?.0 {
                let what = format!("had byte {number} refused by I2C address 0x{address:02X}");
                return Err(self.refusal(what));
            }
        }
        if read > 0 {
            self.i2c_select(address, true).await?;
        }
        let mut received = Vec::new();
        for left in (0..read).rev() {
            received
                .push(self.i2c_command(if left == 0 { RECEIVE_LAST } else { RECEIVE }).await?.1);
        }
        Ok(received)
    }

    /// Writes `write`, then after a repeated start reads `read` bytes. With neither, it checks that
    /// the address answers.
    pub async fn i2c(&self, address: u8, write: &[u8], read: usize) -> Result<Vec<u8>> {
        if address > 0x7F {
            return Err(Error::usage(format!("0x{address:02X} is no 7-bit I2C address"))
                .hint(format!("without the read/write bit it is 0x{:02X}", address >> 1)));
        }
        self.require_pin(Signal::I2cClock)?;
        self.require_prompt(&I2C.registers)?;
        let _turn = self.i2c.lock().await;
        let received = self.i2c_exchange(address, write, read).await;
        let stopped = self.i2c_command(STOP).await;
        received.and_then(|received| stopped.map(|_| received))
    }
}
