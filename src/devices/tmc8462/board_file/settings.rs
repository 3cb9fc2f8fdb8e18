//! From the settings of each block to the start values of its registers.

use std::ops::RangeInclusive;

use super::{
    Source,
    format::{self, File, Number, Text},
    units,
};
use crate::{
    Result,
    devices::tmc8462::{
        Design, Register, Signal,
        design::ALL_STEP_CHANNELS,
        registers::{CLOCK, PWM_CLOCK, enc_mode, irq, pwm_cfg, sd_cfg, spi_conf},
    },
    wire::text::parse_integer,
};

impl Design {
    /// Chooses the bits `mask` of a start value, if `bits` are given.
    fn choose(&mut self, register: Register, mask: u64, bits: Option<u64>) {
        if let Some(bits) = bits {
            self.chosen.insert(register, self.start(register) & !mask | bits & mask);
        }
    }

    fn choose_whole(&mut self, register: Register, value: Option<u64>) {
        self.choose(register, u64::MAX, value);
    }

    fn raise(&mut self, register: Register, bits: u64, wanted: bool) {
        self.choose(register, bits, wanted.then_some(bits));
    }
}

impl Source<'_> {
    fn time(
        &self,
        typed: &Option<Text>,
        clock: f64,
        range: RangeInclusive<u64>,
    ) -> Result<Option<u64>> {
        let cycles =
            |it: &Text| units::time_in(clock, it.get_ref(), range).map_err(|e| self.error(it, e));
        typed.as_ref().map(cycles).transpose()
    }

    fn period(
        &self,
        typed: &Option<Text>,
        clock: f64,
        range: RangeInclusive<u64>,
    ) -> Result<Option<u64>> {
        let cycles = |it: &Text| {
            let hertz = units::parse_frequency(it.get_ref()).map_err(|e| self.error(it, e))?;
            units::period_in(clock, hertz, range).map_err(|e| self.error(it, e))
        };
        typed.as_ref().map(cycles).transpose()
    }

    fn encoder(&self, section: &format::Encoder, design: &mut Design) -> Result<()> {
        if let Some(scale) = &section.scale {
            let constant = (scale.get_ref() * 65536.0).round();
            if !(1.0..=i32::MAX.into()).contains(&constant.abs()) {
                return Err(self.error(scale, "the chip takes 1/65536 to 32767, of either sign"));
            }
            design.choose_whole(Register::ENC_CONST, Some(u64::from(constant as i32 as u32)));
        }
        design.choose(
            Register::ENC_MODE,
            enc_mode::INDEX_HIGH,
            section.index_active_low.then_some(0),
        );
        design.raise(Register::ENC_MODE, enc_mode::CLEAR_AT_INDEX, section.clear_at_index);
        Ok(())
    }

    fn spi(&self, section: &format::Spi, design: &mut Design) -> Result<()> {
        let mode = section.mode.as_ref().map(|mode| self.within(mode, 0..=3)).transpose()?;
        let mode = mode.map(|mode| (mode as u64) << spi_conf::MODE_SHIFT);
        design.choose(Register::SPI_CONF, 3 << spi_conf::MODE_SHIFT, mode);
        design.raise(Register::SPI_CONF, spi_conf::LSB_FIRST, section.lsb_first);
        let half_period = self.period(&section.clock, CLOCK / 2.0, 2..=257)?;
        design.choose_whole(Register::SPI_TIME, half_period.map(|cycles| cycles - 2));
        Ok(())
    }

    fn step(&self, section: &format::Step, design: &mut Design) -> Result<()> {
        for (register, typed) in [
            (Register::SD_STEPLENGTH, &section.pulse),
            (Register::SD_DELAY, &section.direction_delay),
        ] {
            let cycles = self.time(typed, CLOCK, 1..=1 << 16)?;
            design.choose_whole(register, cycles.map(|cycles| (cycles - 1) * ALL_STEP_CHANNELS));
        }
        let lists: [(&[Number], _); 2] = [
            (&section.invert_step, sd_cfg::INVERT_STEP),
            (&section.invert_direction, sd_cfg::INVERT_DIRECTION),
        ];
        for (channels, bit) in lists {
            for channel in channels {
                design.raise(Register::SD_CFG, bit << (8 * self.within(channel, 0..=2)?), true);
            }
        }
        Ok(())
    }

    fn pwm(&self, section: &format::Pwm, design: &mut Design) -> Result<()> {
        let period = self.period(&section.frequency, PWM_CLOCK, 2..=pwm_cfg::MAX_COUNT + 1)?;
        design.choose(Register::PWM_CFG, pwm_cfg::MAX_COUNT, period.map(|cycles| cycles - 1));
        let dead_time = self.time(&section.dead_time, PWM_CLOCK, 0..=0xFF)?;
        let dead_times = dead_time.map(|cycles| cycles * pwm_cfg::DEAD_TIMES);
        design.choose(Register::PWM_CFG, 0xFF * pwm_cfg::DEAD_TIMES, dead_times);
        design.raise(Register::PWM_CFG, pwm_cfg::INVERT_HIGH, section.invert_high);
        design.raise(Register::PWM_CFG, pwm_cfg::INVERT_LOW, section.invert_low);
        Ok(())
    }

    fn gpio(&self, section: &format::Gpio, design: &mut Design) -> Result<()> {
        for typed in &section.idle_high {
            match self.parse(typed)? {
                signal @ Signal::Output(number) if design.config.has(signal) => {
                    // The level in use, and the one for an emergency.
                    design.raise(Register::GPO, 0x0001_0001 << number, true);
                }
                signal => {
                    return Err(self.error(typed, format_args!("{signal} is no output in [pins]")));
                }
            }
        }
        Ok(())
    }

    pub(super) fn choose_start_values(&self, file: &File, design: &mut Design) -> Result<()> {
        file.encoder.iter().try_for_each(|section| self.encoder(section, design))?;
        file.spi.iter().try_for_each(|section| self.spi(section, design))?;
        file.step.iter().try_for_each(|section| self.step(section, design))?;
        file.pwm.iter().try_for_each(|section| self.pwm(section, design))?;
        file.gpio.iter().try_for_each(|section| self.gpio(section, design))?;
        if let Some(section) = &file.i2c {
            design
                .choose_whole(Register::I2C_TIMEBASE, self.period(&section.clock, 1e6, 1..=0xFF)?);
        }
        if let Some(section) = &file.watchdog {
            let cycles = self.time(&section.time, CLOCK, 1..=u32::MAX.into())?;
            design.choose_whole(Register::WD_TIME, cycles);
        }
        let has_emergency = file.emergency.as_ref().is_some_and(|section| section.enabled);
        design.raise(Register::MFCIO_IRQ_CFG, irq::EMERGENCY, has_emergency);
        for (register, typed) in self.by_register(&file.start)? {
            // TOML's integers end at 63 bits, so a string is taken too.
            let number = match typed.get_ref() {
                _ if !register.is_output() => Err(format!("{register} is read, not written")),
                toml::Value::Integer(number) => Ok(i128::from(*number)),
                toml::Value::String(text) => parse_integer(text).map_err(|e| e.to_string()),
                _ => Err("a start value is a whole number".into()),
            };
            let value = number.and_then(|number| register.fit(number));
            design.chosen.insert(register, value.map_err(|what| self.error(typed, what))?);
        }
        Ok(())
    }
}
