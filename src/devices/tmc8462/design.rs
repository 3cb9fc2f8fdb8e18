//! A board's configuration together with the values that its registers start from.
//!
//! Each frame writes every mapped register again, so zeros would undo the chip's own defaults.
//! The start values travel in the EEPROM, in a category that the chip does not look at.

use std::collections::BTreeMap;

use super::{
    Config, Register, Signal,
    registers::{enc_mode, pwm_cfg, sd_cfg, spi_conf, wd_cfg},
};
use crate::{sii::Category, wire::reader};

/// The vendor-specific category of the start values. After the mark come nine bytes for each
/// register: its number and its value.
const START_CATEGORY: u16 = 0x0846;
const START_MARK: &[u8] = b"MFC1";

/// Times one channel's 16 bits, it gives them to all three step channels.
pub(super) const ALL_STEP_CHANNELS: u64 = 0x0001_0001_0001;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Design {
    pub config: Config,
    /// The start values that were chosen; the others follow from the configuration.
    pub chosen: BTreeMap<Register, u64>,
}

impl Design {
    pub fn with_defaults(config: Config) -> Self {
        Self { config, chosen: BTreeMap::new() }
    }

    /// What an EEPROM's or an ESI's categories say; `None` unless category 1 leads them.
    pub fn of(categories: &[Category]) -> Option<Self> {
        let stored = categories.iter().filter(|category| category.kind == START_CATEGORY);
        let records = stored.filter_map(|category| category.data.strip_prefix(START_MARK));
        let chosen = records.flat_map(|data| data.as_chunks::<9>().0).filter_map(|record| {
            let register = Register::all().find(|it| it.number() == record[0] && it.is_output())?;
            Some((register, reader::unsigned(&record[1..=register.bytes()])))
        });
        Some(Self { config: Config::of(categories)?, chosen: chosen.collect() })
    }

    /// Category 1 and the start values. All are stored, so that a board keeps its behaviour
    /// whatever the defaults become.
    pub fn categories(&self) -> Vec<Category> {
        let mut data = START_MARK.to_vec();
        for (register, _) in self.config.block(true) {
            data.push(register.number());
            data.extend(self.start(register).to_le_bytes());
        }
        data.resize(data.len().next_multiple_of(2), 0);
        vec![
            Category { kind: Config::CATEGORY, data: self.config.emit() },
            Category { kind: START_CATEGORY, data },
        ]
    }

    /// What the master writes to `register` until it is told otherwise, and after a fault.
    pub fn start(&self, register: Register) -> u64 {
        self.chosen.get(&register).copied().unwrap_or_else(|| self.default_start(register))
    }

    /// Slow and harmless values: nothing moves, and the watchdog guards every output.
    pub fn default_start(&self, register: Register) -> u64 {
        use enc_mode::{IGNORE_AB, INDEX_HIGH, LATCH_ALWAYS, ON_LEADING_EDGE};
        let guarded = || {
            let pins = self.config.signals();
            pins.filter_map(|(pin, signal)| Some((pin.index(), self.idle_level(signal)?)))
        };
        match register {
            Register::ENC_MODE => INDEX_HIGH | IGNORE_AB | LATCH_ALWAYS | ON_LEADING_EDGE,
            Register::ENC_CONST => 1 << 16,
            Register::SPI_CONF => spi_conf::SINGLE_TRIGGER,
            Register::SPI_LENGTH => 7,
            // Just under 1 MHz.
            Register::SPI_TIME => 11,
            // 100 kHz.
            Register::I2C_TIMEBASE => 10,
            // Pulses of 2 us, 5 us after a change of direction.
            Register::SD_STEPLENGTH => 49 * ALL_STEP_CHANNELS,
            Register::SD_DELAY => 124 * ALL_STEP_CHANNELS,
            // 25 kHz with the longest dead time, and every channel off.
            Register::PWM_CFG => 3999 | (0xFF * pwm_cfg::DEAD_TIMES),
            Register::GPIO_CONFIG => {
                let outputs = (0..16).filter(|&number| self.config.has(Signal::Output(number)));
                outputs.map(|number| 1 << number).sum()
            }
            // 100 ms.
            Register::WD_TIME => 2_500_000,
            Register::WD_CFG => wd_cfg::FED_BY_FRAMES,
            Register::WD_OUT_MASK_POL => {
                guarded().map(|(pin, high)| (1 << 32 | u64::from(high)) << pin).sum()
            }
            Register::WD_OE_POL => guarded().map(|(pin, _)| 1 << pin).sum(),
            _ => 0,
        }
    }

    /// Whether an output is high when it does nothing; `None` for signals that move nothing.
    pub fn idle_level(&self, signal: Signal) -> Option<bool> {
        let has = |register, bits: u64| self.start(register) & bits != 0;
        match signal {
            Signal::Step { channel, inverted } => {
                Some(inverted != has(Register::SD_CFG, sd_cfg::INVERT_STEP << (8 * channel)))
            }
            Signal::PwmHigh(_) => Some(has(Register::PWM_CFG, pwm_cfg::INVERT_HIGH)),
            Signal::PwmLow(_) => Some(has(Register::PWM_CFG, pwm_cfg::INVERT_LOW)),
            Signal::Output(number) => Some(has(Register::GPO, 1 << (16 + number))),
            Signal::Dac => Some(false),
            _ => None,
        }
    }
}
