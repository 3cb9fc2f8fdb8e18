//! A bench file's `[device.board]` table: what is wired to a TMC8462.

use serde::Deserialize;

use crate::{Result, files::within, sim::products::tmc8100};

/// The data sheet names no time. This is a pass over both full blocks, at a byte for each clock.
const BRIDGE_DELAY_US: u64 = 10;

/// Pins are numbered 0 to 15, then 16 to 23 for the high-voltage ones.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Settings {
    /// How long a value takes between RAM and its shadow register, either way.
    bridge_delay_us: Option<u64>,
    pub(super) high_pins: Vec<usize>,
    pub(super) jumpers: Vec<[usize; 2]>,
    pub(super) emergency_pressed: bool,
    pub(super) encoder: Encoder,
    /// The chip select lines behind which the data output is wired to the input.
    pub(super) spi_loopback: Vec<u8>,
    pub(super) i2c: Vec<I2cMemory>,
    pub(super) tmc8100: Option<tmc8100::Settings>,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Encoder {
    pub counts: i64,
    pub index_at: i64,
    /// A, B and perhaps N. Without, each line is on the pin that the crossbar has for it.
    pub pins: Option<Vec<usize>>,
    pub counts_per_second: f64,
    /// The step channel whose motor turns it.
    pub step_channel: Option<usize>,
    pub counts_per_step: f64,
}

impl Default for Encoder {
    fn default() -> Self {
        Self {
            counts: 4096,
            index_at: 1000,
            pins: None,
            counts_per_second: 0.0,
            step_channel: None,
            counts_per_step: 1.0,
        }
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct I2cMemory {
    pub address: u8,
    pub bytes: Option<usize>,
    /// Its first bytes. The rest are all ones.
    #[serde(default)]
    pub content: Vec<u8>,
}

impl Settings {
    pub(super) fn bridge_delay_ns(&self) -> Result<u64> {
        let micros = self.bridge_delay_us.unwrap_or(BRIDGE_DELAY_US);
        Ok(1000 * within("bridge_delay_us", micros, 0..=1_000_000)?)
    }

    /// Adds a TMC8100 with its usual wiring, if one is `wanted` and the table has none.
    pub fn with_converter(mut self, wanted: bool) -> Self {
        self.tmc8100 = self.tmc8100.or_else(|| wanted.then(tmc8100::Settings::default));
        self
    }
}
