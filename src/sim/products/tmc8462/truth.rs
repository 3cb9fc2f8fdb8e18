//! What a test can do to a board, and what it can see that the master cannot.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{block::Block, config::PINS, world::MAX_COUNTS_PER_SECOND};
use crate::{
    Error, Result,
    files::within,
    sim::products::tmc8100::{TamagawaFault, TamagawaTruth},
};

/// Something that happens to a virtual TMC8462 board. Pins 16 to 23 are the high-voltage ones.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum BoardFault {
    /// The incremental encoder is turned by this many counts.
    TurnEncoder(i32),
    /// From now on it turns by itself, at this many counts a second.
    SpinEncoder(f64),
    /// Something outside holds this pin high.
    PinHigh(usize),
    /// It lets go of the pin.
    PinLow(usize),
    /// The emergency switch is pressed, or released.
    Emergency(bool),
    /// The high-voltage pins and the regulators report these bits of `HV_ANA_STATUS`.
    AnalogStatus(u32),
    /// Something happens to the absolute encoder behind the TMC8100.
    Tamagawa(TamagawaFault),
}

impl BoardFault {
    /// What ends its effect, if that lasts.
    pub(crate) fn remedy(self) -> Option<Self> {
        Some(match self {
            Self::SpinEncoder(_) => Self::SpinEncoder(0.0),
            Self::PinHigh(pin) => Self::PinLow(pin),
            Self::Emergency(true) => Self::Emergency(false),
            Self::AnalogStatus(_) => Self::AnalogStatus(0),
            Self::Tamagawa(fault) => Self::Tamagawa(match fault {
                TamagawaFault::Spin(_) => TamagawaFault::Spin(0.0),
                TamagawaFault::DamageReplies(_) => TamagawaFault::DamageReplies(0),
                TamagawaFault::Unplug => TamagawaFault::Plug,
                _ => return None,
            }),
            _ => return None,
        })
    }
}

/// What is really going on around a TMC8462, whatever the master believes.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct BoardTruth {
    /// Its number among the bench's devices.
    pub device: usize,
    /// For each pin, the share of the time for which it is driven high; `None` if it floats.
    pub pins: Vec<Option<f64>>,
    /// How far the incremental encoder has turned, in its own counts.
    pub encoder_position: i64,
    /// The chip's count of it.
    pub encoder_count: i32,
    /// For each channel, the steps that a driver on its pins has seen, with their directions.
    pub steps: [i64; 3],
    /// For each channel, the steps a second that such a driver sees now.
    pub step_rates: [f64; 3],
    /// The PWM period.
    pub pwm_period_ns: u64,
    /// How many SPI transfers have reached the pins.
    pub spi_transfers: u64,
    /// What the last 64 of them sent, oldest first.
    pub spi_sent: Vec<u64>,
    /// The content of each I²C memory.
    pub i2c_memories: Vec<Vec<u8>>,
    /// Whether the MFC watchdog has run out.
    pub watchdog_expired: bool,
    /// Whether the emergency input holds the outputs.
    pub emergency: bool,
    /// The TMC8100 and its encoder, if the board has one.
    pub tamagawa: Option<TamagawaTruth>,
}

impl Block {
    pub fn truth(&self, device: usize) -> BoardTruth {
        let world = &self.world;
        let rate = |channel| self.step_frequency(channel).abs() * self.step_at_pins(channel) as f64;
        BoardTruth {
            device,
            pins: (0..PINS).map(|pin| self.driven_level(pin)).collect(),
            encoder_position: world.shaft.position,
            encoder_count: self.counter.position,
            steps: world.steps,
            step_rates: std::array::from_fn(rate),
            pwm_period_ns: 10 * self.pwm_period(),
            spi_transfers: world.transfer_count,
            spi_sent: world.transfers.iter().copied().collect(),
            i2c_memories: world.memories.iter().map(|memory| memory.content.clone()).collect(),
            watchdog_expired: self.watchdog.expired,
            emergency: self.is_in_emergency(),
            tamagawa: world.converter.as_ref().map(|converter| converter.chip.truth(self.now)),
        }
    }

    pub fn inject(&mut self, fault: BoardFault) -> Result<()> {
        let refused = |error: Error| Error::usage(error.message);
        let bit = |pin| within("pin", pin, 0..=PINS - 1).map(|pin| 1u32 << pin).map_err(refused);
        match fault {
            BoardFault::TurnEncoder(counts) => self.turn_encoder(counts.into()),
            BoardFault::SpinEncoder(speed) => {
                let speeds = -MAX_COUNTS_PER_SECOND..=MAX_COUNTS_PER_SECOND;
                self.world.shaft.counts_per_second =
                    within("spin_encoder", speed, speeds).map_err(refused)?;
            }
            BoardFault::PinHigh(pin) => self.world.high_pins |= bit(pin)?,
            BoardFault::PinLow(pin) => self.world.high_pins &= !bit(pin)?,
            BoardFault::Emergency(pressed) => self.world.emergency_pressed = pressed,
            BoardFault::AnalogStatus(bits) => self.world.analog_status = bits & 0x0FFF_FFFF,
            BoardFault::Tamagawa(fault) => {
                let converter = self.world.converter.as_mut();
                let converter =
                    converter.ok_or_else(|| Error::usage("the board has no TMC8100"))?;
                converter.chip.encoder.inject(fault, self.now).map_err(refused)?;
            }
        }
        self.settle_pins();
        Ok(())
    }
}
