//! SPI and I²C transfers. Each is made exactly once, or reported as uncertain.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::on_board;
use crate::{
    Error, Result,
    devices::tmc8462::{SpiSettings, parse_frequency},
    ops::{Call, DeviceSelector, Operation, Session},
    wire::text::{from_hex, to_hex},
};

/// The most bytes of one transfer, which cannot be interrupted.
const LONGEST: usize = 4096;

fn limited(len: usize) -> Result<usize> {
    match len <= LONGEST {
        true => Ok(len),
        false => Err(Error::usage(format!("a transfer has at most {LONGEST} bytes, not {len}"))),
    }
}

/// One SPI datagram.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Spi {
    /// The board.
    pub device: DeviceSelector,
    /// The bytes in hex, first byte first.
    pub data: String,
    /// The chip select, 0 to 3.
    pub chip_select: u8,
    /// Send `data` as one number of this many bits, 1 to 64.
    pub bits: Option<u8>,
    /// The mode, 0 to 3, in place of the board's.
    pub mode: Option<u8>,
    /// The clock, such as `2MHz`, in place of the board's.
    pub clock: Option<String>,
}

/// One I²C transaction: a write, then a read. With neither, it checks that the address answers.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct I2c {
    /// The board.
    pub device: DeviceSelector,
    /// The 7-bit address.
    pub address: u8,
    /// The bytes to write, in hex.
    pub write: String,
    /// How many bytes to read.
    pub read: usize,
}

/// The reply to [`Spi`] and [`I2c`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Received {
    /// The bytes that came back, in hex.
    pub hex: String,
}

/// Hex digits as a number of `bits` bits.
fn number(typed: &str, bits: u8) -> Result<u64> {
    let value: u64 = crate::wire::text::parse_hex(&typed.replace(' ', ""))?;
    if !(1..=64).contains(&bits) {
        Err(Error::usage(format!("a datagram of {bits} bits cannot be one number; 1 to 64 can")))
    } else if value > u64::MAX >> (64 - bits) {
        Err(Error::usage(format!("0x{value:X} does not fit {bits} bits")))
    } else {
        Ok(value)
    }
}

impl Operation for Spi {
    const NAME: &'static str = "mfc.spi";
    type Reply = Received;

    fn run(self, session: &Session, call: &Call) -> Result<Received> {
        let hertz = self.clock.as_deref().map(parse_frequency).transpose()?;
        let settings = SpiSettings { chip_select: self.chip_select, mode: self.mode, hertz };
        let word = self
            .bits
            .map(|bits| number(&self.data, bits).map(|value| (value, bits)))
            .transpose()?;
        let data = if word.is_some() { Vec::new() } else { from_hex(&self.data)? };
        if limited(data.len())? == 0 && word.is_none() {
            return Err(Error::usage("there is nothing to send"));
        }
        on_board((session, call), self.device, async move |board, _| {
            let spi = board.spi(settings).await?;
            let hex = match word {
                Some((value, bits)) => {
                    format!("{:01$x}", spi.word(value, bits).await?, bits.div_ceil(4).into())
                }
                None => to_hex(&spi.bytes(&data).await?),
            };
            Ok(Received { hex })
        })
    }
}

impl Operation for I2c {
    const NAME: &'static str = "mfc.i2c";
    type Reply = Received;

    fn run(self, session: &Session, call: &Call) -> Result<Received> {
        let write = from_hex(&self.write)?;
        limited(write.len().max(self.read))?;
        on_board((session, call), self.device, async move |board, _| {
            Ok(Received { hex: to_hex(&board.i2c(self.address, &write, self.read).await?) })
        })
    }
}
