//! The SPI master (data sheet 7.3.2 and 7.12).

use super::{
    block::{Block, irq},
    config::*,
    pads::signal,
};

// Bits of the configuration register.
const KEEP_SELECTED: u64 = 1 << 3;
const LSB_FIRST: u64 = 1 << 4;
const START: u64 = 1 << 15;
// Values of its trigger field.
const ON_WRITING_DATA: u64 = 0;
const ON_START_BIT: u64 = 7;

#[derive(Debug, Default)]
pub(super) struct Spi {
    pub received: u64,
    running: Option<Transfer>,
    /// The chip select line that was left low.
    selected: Option<u8>,
}

#[derive(Debug, Clone, Copy)]
struct Transfer {
    received: u64,
    ends_at: u64,
}

impl Spi {
    pub fn is_ready(&self) -> bool {
        self.running.is_none()
    }

    pub fn is_selecting(&self, line: u8) -> bool {
        self.selected == Some(line)
    }
}

impl Block {
    /// Polarity in bit 1, phase in bit 0.
    pub fn spi_mode(&self) -> u8 {
        (self.registers[SPI_CONF] >> 5 & 3) as u8
    }

    pub fn spi_follows_pwm(&self) -> bool {
        (1..=5).contains(&self.spi_trigger())
    }

    fn spi_trigger(&self) -> u64 {
        self.registers[SPI_CONF] >> 8 & 7
    }

    pub fn write_spi(&mut self, values: &[Option<u64>; REGISTERS]) {
        let starts = match self.spi_trigger() {
            ON_WRITING_DATA => values[SPI_TX_DATA].is_some(),
            ON_START_BIT => values[SPI_CONF].is_some_and(|config| config & START != 0),
            _ => false,
        };
        if starts {
            self.start_spi();
        }
    }

    /// A start during a transfer is lost.
    pub fn start_spi(&mut self) {
        if !self.spi.is_ready() {
            return;
        }
        let (config, data) = (self.registers[SPI_CONF], self.registers[SPI_TX_DATA]);
        let (line, bits) = ((config & 3) as u8, (self.registers[SPI_LENGTH] & 63) + 1);
        let ends_at = self.now + (bits + 1) * (4 + 2 * self.registers[SPI_TIME]) * TICK_NS;
        if let Some(other) = self.spi.selected.take_if(|selected| *selected != line) {
            self.world.deselect(other, self.now);
        }
        let clocked = self.drives(signal::SCK);
        let heard = clocked && self.drives(signal::CS0 + line);
        let (sends, listens) = (self.drives(signal::SDO), self.crossbar.contains(&signal::SDI));
        let mut received = 0;
        for step in 0..if heard { bits } else { 0 } {
            let bit = if config & LSB_FIRST != 0 { step } else { bits - 1 - step };
            let out = sends && data >> bit & 1 != 0;
            let back = self.world.shift(line, out, self.spi_mode(), self.now);
            received |= u64::from(back && listens) << bit;
        }
        if clocked {
            self.world.note_transfer(data & u64::MAX >> (64 - bits));
        }
        self.spi.selected = (config & KEEP_SELECTED != 0).then_some(line);
        if self.spi.selected.is_none() {
            self.world.deselect(line, ends_at);
        }
        self.spi.running = Some(Transfer { received, ends_at });
    }

    pub fn finish_spi(&mut self) {
        if let Some(done) = self.spi.running.take_if(|running| running.ends_at <= self.now) {
            self.spi.received = done.received;
            self.irq_flags |= irq::SPI_DONE;
        }
    }
}
