//! The crossbar and the pins behind it (data sheet 7.5, 7.15 to 7.17).

use super::{
    block::Block,
    config::*,
    steps::{DIRECTION_INVERTED, STEP_INVERTED},
};

/// Crossbar codes.
pub(super) mod signal {
    pub const LOW: u8 = 1;
    pub const HIGH: u8 = 2;
    pub const A: u8 = 4;
    pub const B: u8 = 6;
    pub const N: u8 = 8;
    pub const SCK: u8 = 10;
    pub const SDI: u8 = 11;
    pub const SDO: u8 = 12;
    pub const CS0: u8 = 13;
    pub const SCL: u8 = 17;
    pub const SDA: u8 = 18;
    /// Step and direction of each channel in turn, then the same inverted.
    pub const STEP0: u8 = 19;
    pub const STEP0_INVERTED: u8 = 25;
    /// High and low side of each channel in turn.
    pub const HIGH_SIDE0: u8 = 31;
    pub const GPI0: u8 = 39;
    pub const GPO0: u8 = 55;
    pub const DAC: u8 = 71;
    pub const PULSE_A: u8 = 72;
    pub const PULSE_AB: u8 = 75;
    pub const PULSE_ZERO: u8 = 76;
}

/// For the pulses from A to zero, the bit of the PWM configuration that inverts each.
const PULSE_POLARITIES: [u32; 5] = [45, 44, 43, 42, 46];

fn level(high: bool) -> f64 {
    u8::from(high).into()
}

fn inverted_if(inverted: bool, level: f64) -> f64 {
    if inverted { 1.0 - level } else { level }
}

impl Block {
    /// Whether some pin carries an output signal.
    pub fn drives(&self, signal: u8) -> bool {
        let carries = |pin: usize| self.crossbar[pin] == signal && !self.watchdog_holds(pin);
        self.operational && (0..PINS).any(carries)
    }

    /// The share of the time for which the chip drives a pin high; `None` if it lets it float.
    pub fn driven_level(&self, pin: usize) -> Option<f64> {
        if self.watchdog_holds(pin) {
            let bit = |register| self.is_set(register, 1 << pin);
            return bit(WD_OE_POL).then(|| level(bit(WD_OUT_MASK_POL)));
        }
        self.output(self.crossbar[pin]).filter(|_| self.operational)
    }

    /// What an input on a pin reads. An open one is low.
    pub fn is_high(&self, pin: usize) -> bool {
        let joined = self.world.jumpers.iter().filter(|jumper| jumper.contains(&pin)).flatten();
        let driven = [pin].iter().chain(joined).find_map(|&pin| self.driven_level(pin));
        driven.map_or_else(|| self.world.holds_high(pin, self.now), |level| level >= 0.5)
    }

    /// The pins of one input are ORed.
    pub fn general_inputs(&self) -> u16 {
        let inputs = signal::GPI0..signal::GPO0;
        (0..PINS)
            .filter(|&pin| inputs.contains(&self.crossbar[pin]) && self.is_high(pin))
            .fold(0, |bits, pin| bits | 1 << (self.crossbar[pin] - signal::GPI0))
    }

    /// The PWM period, in counts of 10 ns.
    pub fn pwm_period(&self) -> u64 {
        (self.registers[PWM_CFG] & 0xFFF) + 1
    }

    fn output(&self, code: u8) -> Option<f64> {
        use signal::*;
        Some(match code {
            LOW | SDO => 0.0,
            HIGH => 1.0,
            SCK => level(self.spi_mode() & 0b10 != 0),
            CS0..SCL => level(!self.spi.is_selecting(code - CS0)),
            STEP0..HIGH_SIDE0 => {
                let (channel, is_direction) = ((code - STEP0) % 6 / 2, (code - STEP0) % 2 == 1);
                inverted_if(code >= STEP0_INVERTED, self.step_output(channel.into(), is_direction))
            }
            HIGH_SIDE0..GPI0 => {
                let offset = usize::from(code - HIGH_SIDE0);
                self.pwm_output(offset / 2, offset % 2 == 0)
            }
            GPO0..DAC => {
                let bit = 1 << (code - GPO0);
                let value = if self.is_in_emergency() { bit << 16 } else { bit };
                self.is_set(GPIO_CONFIG, bit).then(|| level(self.is_set(GPO, value)))?
            }
            DAC => self.registers[DAC_VAL] as f64 / 65536.0,
            PULSE_A..=PULSE_ZERO => {
                let counts = self.registers[PWM_PULSE_LENGTH] << u8::from(code == PULSE_AB);
                let polarity = 1 << PULSE_POLARITIES[usize::from(code - PULSE_A)];
                inverted_if(self.is_set(PWM_CFG, polarity), self.share_of_period(counts))
            }
            _ => return None,
        })
    }

    fn step_output(&self, channel: usize, is_direction: bool) -> f64 {
        let config = self.step_config(channel);
        if is_direction {
            inverted_if(config & DIRECTION_INVERTED != 0, level(self.generators[channel].rate < 0))
        } else {
            let busy = self.step_frequency(channel).abs() * self.step_pulse_ns(channel) / 1e9;
            inverted_if(config & STEP_INVERTED != 0, busy.min(1.0))
        }
    }

    fn pwm_output(&self, channel: usize, high_side: bool) -> f64 {
        let (config, period) = (self.registers[PWM_CFG], self.pwm_period());
        let on = self.registers[PWM_DUTY + channel] & 0xFFF;
        let counts = match (config >> (16 + 4 * channel) & 7, high_side) {
            _ if self.is_in_emergency() => 0,
            (1, false) | (2, true) => period,
            (5, false) | (6, true) => on,
            (7, true) => on.saturating_sub(config >> 56),
            (7, false) => period.saturating_sub(on + (config >> 48 & 0xFF)),
            _ => 0,
        };
        let polarity = 1 << (40 + u8::from(high_side));
        inverted_if(config & polarity != 0, self.share_of_period(counts))
    }

    fn share_of_period(&self, counts: u64) -> f64 {
        (counts as f64 / self.pwm_period() as f64).min(1.0)
    }
}
