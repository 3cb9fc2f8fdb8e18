//! What is wired to the board's pins.

use std::collections::VecDeque;

use super::{
    config::PINS,
    i2c::Memory,
    settings::{Encoder, I2cMemory, Settings},
    steps::CHANNELS,
};
use crate::{Error, Result, files::within, sim::products::tmc8100::Tmc8100};

pub(super) const MAX_COUNTS_PER_SECOND: f64 = 1e7;
const MAX_COUNTS_PER_TURN: i64 = 1 << 20;
const REMEMBERED_TRANSFERS: usize = 64;

#[derive(Debug, Default)]
pub(super) struct World {
    /// One bit for each pin that something outside holds high.
    pub high_pins: u32,
    pub jumpers: Vec<[usize; 2]>,
    pub emergency_pressed: bool,
    pub analog_status: u32,
    pub shaft: Shaft,
    /// Where the driver on each channel's pins has got to.
    pub steps: [i64; CHANNELS],
    pub memories: Vec<Memory>,
    pub converter: Option<Converter>,
    pub transfer_count: u64,
    pub transfers: VecDeque<u64>,
    loopbacks: Vec<u8>,
}

/// A TMC8100 and its wiring.
#[derive(Debug)]
pub(super) struct Converter {
    pub chip: Tmc8100,
    pub reset_pin: usize,
    ready_pin: usize,
    select: u8,
}

/// An incremental encoder.
#[derive(Debug, Default)]
pub(super) struct Shaft {
    pub position: i64,
    pub counts_per_turn: i64,
    pub counts_per_second: f64,
    pub pins: Option<Vec<usize>>,
    index_at: i64,
    step_channel: Option<usize>,
    counts_per_step: f64,
    /// The part of a count that has been turned but not reached.
    fraction: f64,
}

fn pin(key: &str, number: usize) -> Result<usize> {
    within(key, number, 0..=PINS - 1)
}

fn check_pins<'a>(key: &str, pins: impl IntoIterator<Item = &'a usize>) -> Result<()> {
    pins.into_iter().try_for_each(|&number| pin(key, number).map(drop))
}

impl Shaft {
    fn new(encoder: &Encoder) -> Result<Self> {
        let counts = within("counts", encoder.counts, 4..=MAX_COUNTS_PER_TURN)?;
        if counts % 4 != 0 {
            return Err(Error::file(format!("`counts` is {counts}, but must be a multiple of 4")));
        }
        if encoder.pins.as_ref().is_some_and(|pins| !(2..=3).contains(&pins.len())) {
            return Err(Error::file(
                "`pins` must name the pins of A and B, and may name that of N",
            ));
        }
        check_pins("pins", encoder.pins.iter().flatten())?;
        let speeds = -MAX_COUNTS_PER_SECOND..=MAX_COUNTS_PER_SECOND;
        let channel = |channel| within("step_channel", channel, 0..=CHANNELS - 1);
        Ok(Self {
            counts_per_turn: counts,
            counts_per_second: within("counts_per_second", encoder.counts_per_second, speeds)?,
            pins: encoder.pins.clone(),
            index_at: encoder.index_at.rem_euclid(counts),
            step_channel: encoder.step_channel.map(channel).transpose()?,
            counts_per_step: within("counts_per_step", encoder.counts_per_step, -1e3..=1e3)?,
            ..Self::default()
        })
    }

    /// The levels of A, B and N in bits 0 to 2. All three are high at the index.
    pub fn lines(&self) -> u8 {
        match self.position.wrapping_sub(self.index_at).rem_euclid(self.counts_per_turn) {
            0 => 0b111,
            past => [0b11, 0b10, 0b00, 0b01][past as usize % 4],
        }
    }

    pub fn turn(&mut self, counts: i64) {
        self.position = self.position.wrapping_add(counts);
    }

    /// How many counts its own speed gives in this time.
    pub fn spin(&mut self, ns: u64) -> i64 {
        self.whole_counts(self.counts_per_second * ns as f64 / 1e9)
    }

    fn whole_counts(&mut self, counts: f64) -> i64 {
        let sum = self.fraction + counts;
        self.fraction = sum - sum.round();
        sum.round() as i64
    }
}

impl I2cMemory {
    fn build(&self) -> Result<Memory> {
        let least = self.content.len().max(1);
        let mut content = self.content.clone();
        content.resize(within("bytes", self.bytes.unwrap_or(256), least..=65_536)?, 0xFF);
        Ok(Memory::new(within("address", self.address, 0..=127)?, content))
    }
}

impl World {
    pub fn new(settings: &Settings) -> Result<Self> {
        check_pins("high_pins", &settings.high_pins)?;
        check_pins("jumpers", settings.jumpers.iter().flatten())?;
        let line = |&line: &u8| within("spi_loopback", line, 0..=3);
        let converter = settings.tmc8100.as_ref().map(|settings| -> Result<_> {
            Ok(Converter {
                chip: Tmc8100::new(settings)?,
                reset_pin: pin("reset_pin", settings.reset_pin)?,
                ready_pin: pin("ready_pin", settings.ready_pin)?,
                select: within("chip_select", settings.chip_select, 0..=3)?,
            })
        });
        Ok(Self {
            high_pins: settings.high_pins.iter().fold(0, |bits, pin| bits | 1 << pin),
            jumpers: settings.jumpers.clone(),
            emergency_pressed: settings.emergency_pressed,
            shaft: Shaft::new(&settings.encoder)?,
            memories: settings.i2c.iter().map(I2cMemory::build).collect::<Result<_>>()?,
            converter: converter.transpose()?,
            loopbacks: settings.spi_loopback.iter().map(line).collect::<Result<_>>()?,
            ..Self::default()
        })
    }

    pub fn lose_power(&mut self) {
        if let Some(converter) = &mut self.converter {
            converter.chip.lose_power();
        }
    }

    pub fn holds_high(&self, pin: usize, now: u64) -> bool {
        let ready = |it: &Converter| it.ready_pin == pin && it.chip.has_reply(now);
        self.high_pins >> pin & 1 != 0 || self.converter.as_ref().is_some_and(ready)
    }

    /// A driver takes steps. Gives the counts by which its motor turns the encoder.
    pub fn step(&mut self, channel: usize, steps: i64) -> i64 {
        self.steps[channel] = self.steps[channel].wrapping_add(steps);
        let coupled = self.shaft.step_channel == Some(channel);
        if coupled { self.shaft.whole_counts(steps as f64 * self.shaft.counts_per_step) } else { 0 }
    }

    /// One SPI clock with chip select `line` low. Gives the bit that comes back.
    pub fn shift(&mut self, line: u8, bit: bool, mode: u8, now: u64) -> bool {
        match self.converter_on(line) {
            Some(chip) => chip.shift(bit, mode, now),
            None => bit && self.loopbacks.contains(&line),
        }
    }

    pub fn deselect(&mut self, line: u8, at: u64) {
        if let Some(chip) = self.converter_on(line) {
            chip.deselect(at);
        }
    }

    pub fn note_transfer(&mut self, data: u64) {
        self.transfer_count += 1;
        if self.transfers.len() == REMEMBERED_TRANSFERS {
            self.transfers.pop_front();
        }
        self.transfers.push_back(data);
    }

    fn converter_on(&mut self, line: u8) -> Option<&mut Tmc8100> {
        self.converter.as_mut().filter(|it| it.select == line).map(|it| &mut it.chip)
    }
}
