//! The step and direction generators (data sheet 7.3.4 and 7.14).

use super::{
    block::{Block, irq},
    config::*,
    pads::signal,
};

pub(super) const CHANNELS: usize = 3;

// Bits of a channel's byte in the configuration register.
const ENABLED: u8 = 1 << 0;
const CONTINUOUS: u8 = 1 << 1;
pub(super) const STEP_INVERTED: u8 = 1 << 2;
pub(super) const DIRECTION_INVERTED: u8 = 1 << 3;
const CLEAR_COUNT: u8 = 1 << 4;
const NEXT_RATE_AT_COMPARE: u8 = 1 << 6;

/// What the accumulator gathers for one step.
const ONE_STEP: u128 = 1 << 32;

#[derive(Debug, Default)]
pub(super) struct Generator {
    pub rate: i32,
    pub count: i32,
    remaining: u32,
    accumulator: u128,
}

impl Generator {
    fn set_rate(&mut self, rate: u64) {
        self.rate = rate as i32;
        if self.rate == 0 {
            self.accumulator = 0;
        }
    }

    /// Runs for `ticks`, but for no more than `most` steps. Gives the steps and the ticks taken.
    fn run(&mut self, ticks: u64, most: u64) -> (u64, u64) {
        let rate = u128::from(self.rate.unsigned_abs());
        let needed = (u128::from(most) * ONE_STEP - self.accumulator).div_ceil(rate);
        let ticks = needed.min(ticks.into());
        let sum = self.accumulator + rate * ticks;
        self.accumulator = sum % ONE_STEP;
        ((sum / ONE_STEP) as u64, ticks as u64)
    }
}

impl Block {
    pub fn step_config(&self, channel: usize) -> u8 {
        (self.registers[SD_CFG] >> (8 * channel)) as u8
    }

    pub fn step_pulse_ns(&self, channel: usize) -> f64 {
        (((self.registers[SD_STEPLENGTH] >> (16 * channel) & 0xFFFF) + 1) * TICK_NS) as f64
    }

    /// The generator's steps a second, with its sign.
    pub fn step_frequency(&self, channel: usize) -> f64 {
        let rate = if self.is_stepping(channel) { self.generators[channel].rate } else { 0 };
        f64::from(rate) * (1e9 / TICK_NS as f64) / ONE_STEP as f64
    }

    /// What one step of the generator is to a driver on its pins: 1, −1, or 0 if it sees none.
    pub fn step_at_pins(&self, channel: usize) -> i64 {
        let drives = |offset: usize| {
            let codes = [signal::STEP0, signal::STEP0_INVERTED];
            codes.iter().any(|first| self.drives(first + (2 * channel + offset) as u8))
        };
        let rate = self.generators[channel].rate;
        let period_ns = ONE_STEP as f64 * TICK_NS as f64 / f64::from(rate).abs();
        let backwards = (rate < 0) != (self.step_config(channel) & DIRECTION_INVERTED != 0);
        match drives(0) && self.step_pulse_ns(channel) < period_ns {
            true if backwards && drives(1) => -1,
            seen => seen.into(),
        }
    }

    pub fn write_generators(&mut self, values: &[Option<u64>; REGISTERS]) {
        for channel in 0..CHANNELS {
            let generator = &mut self.generators[channel];
            if let Some(rate) = values[SD_STEPRATE + channel] {
                generator.set_rate(rate);
            }
            if let Some(steps) = values[SD_STEPTARGET + channel] {
                generator.remaining = steps as u32;
            }
            self.follow_count(channel);
        }
    }

    pub fn generate_steps(&mut self, channel: usize, mut ticks: u64) {
        while ticks > 0 && self.is_stepping(channel) {
            let counted = self.step_config(channel) & CONTINUOUS == 0;
            let (at_pins, compare) = (self.step_at_pins(channel), self.compare_value(channel));
            let generator = &mut self.generators[channel];
            let way = generator.rate.signum();
            let ahead = compare.wrapping_sub(generator.count).wrapping_mul(way) as u32;
            let most = if counted { generator.remaining } else { u32::MAX };
            let most = if ahead == 0 { most } else { most.min(ahead) };
            let (steps, taken) = generator.run(ticks, most.into());
            ticks -= taken;
            generator.count = generator.count.wrapping_add((steps as i32).wrapping_mul(way));
            if steps > 0 && generator.count == compare {
                self.irq_flags |= irq::COMPARE << channel;
            }
            if counted {
                generator.remaining -= steps as u32;
                if generator.remaining == 0 {
                    self.irq_flags |= irq::TARGET_REACHED << channel;
                }
            }
            self.follow_count(channel);
            let counts = self.world.step(channel, steps as i64 * at_pins);
            self.turn_encoder(counts);
        }
    }

    fn is_stepping(&self, channel: usize) -> bool {
        let (generator, config) = (&self.generators[channel], self.step_config(channel));
        config & ENABLED != 0
            && generator.rate != 0
            && (config & CONTINUOUS != 0 || generator.remaining > 0)
            && !self.is_in_emergency()
    }

    fn compare_value(&self, channel: usize) -> i32 {
        self.registers[SD_COMPARE + channel] as i32
    }

    /// Applies the two settings that act for as long as they hold: clear, and compare.
    fn follow_count(&mut self, channel: usize) {
        let (config, compare) = (self.step_config(channel), self.compare_value(channel));
        let generator = &mut self.generators[channel];
        if config & CLEAR_COUNT != 0 {
            generator.count = 0;
        }
        if config & NEXT_RATE_AT_COMPARE != 0 && generator.count == compare {
            generator.set_rate(self.registers[SD_NEXTSR + channel]);
        }
    }
}
