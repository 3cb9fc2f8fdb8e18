//! The board's simple blocks: PWM, GPIO, DAC and the ABN decoder.

use super::{
    Board, Pin, Register, Signal, Trigger,
    board::{LONGEST_DELAY, retrigger},
    commands::{I2C, Proof, SPI},
    registers::{PWM_CLOCK, pwm_cfg, spi_conf},
};
use crate::{Error, Result};

impl Board {
    pub fn require_pin(&self, signal: Signal) -> Result<()> {
        let config = &self.design.config;
        if config.has(signal) {
            return Ok(());
        }
        let free = Pin::all().find(|pin| config.pins[pin.index()] == Signal::Unused);
        let pin = free.map_or("ioN".into(), |pin| pin.to_string());
        let line = format!("a line such as `{pin} = \"{signal}\"` under [pins]");
        Err(self.lacks(format_args!("has no pin for {signal}"), &line))
    }

    /// The PWM counter's steps in one period.
    fn pwm_period(&self) -> Result<u64> {
        Ok((self.get(Register::PWM_CFG)? & pwm_cfg::MAX_COUNT) + 1)
    }

    pub fn pwm_frequency(&self) -> Result<f64> {
        Ok(PWM_CLOCK / self.pwm_period()? as f64)
    }

    /// The PWM signals of a channel that have pins: its high side, its low side, or both.
    fn pwm_sides(&self, channel: u8) -> Result<Vec<Signal>> {
        if channel > 3 {
            return Err(Error::usage(format!(
                "there is no PWM channel {channel}; they are 0 to 3"
            )));
        } else if !self.design.config.has(Signal::PwmLow(channel)) {
            self.require_pin(Signal::PwmHigh(channel))?;
        }
        let sides = [Signal::PwmHigh(channel), Signal::PwmLow(channel)];
        Ok(sides.into_iter().filter(|&side| self.design.config.has(side)).collect())
    }

    /// Chops a channel with a duty from 0 to 1, and returns the duty that the counter resolves.
    pub async fn start_pwm(&self, channel: u8, duty: f64) -> Result<f64> {
        let (sides, period) = (self.pwm_sides(channel)?, self.pwm_period()?);
        self.require_watchdog(|signal| sides.contains(&signal))?;
        self.require_no_emergency()?;
        self.arm_watchdog().await?;
        let count = ((duty * period as f64).round() as u64).min(pwm_cfg::MAX_COUNT);
        self.set(Register::PWM1.of_channel(channel), count)?;
        let mode = match sides[..] {
            [Signal::PwmLow(_)] => pwm_cfg::CHOP_LOW,
            [_] => pwm_cfg::CHOP_HIGH,
            _ => pwm_cfg::CHOP_BOTH,
        };
        let shift = pwm_cfg::mode_shift(channel);
        self.set_bits(Register::PWM_CFG, 7 << shift, mode << shift)?;
        Ok(count as f64 / period as f64)
    }

    /// Turns both sides of a channel off.
    pub fn stop_pwm(&self, channel: u8) -> Result<()> {
        self.pwm_sides(channel)?;
        self.set_bits(Register::PWM_CFG, 7 << pwm_cfg::mode_shift(channel), 0)
    }

    /// The level of a general-purpose input, or the one that an output is set to.
    pub fn level(&self, signal: Signal) -> Result<Option<bool>> {
        let (register, number) = match signal {
            Signal::Input(number) => (Register::GPI, number),
            Signal::Output(number) => (Register::GPO, number),
            _ => return Ok(None),
        };
        Ok(Some(self.get(register)? >> number & 1 != 0))
    }

    /// Reads a general-purpose input now, without waiting for the cycle.
    pub async fn sample_input(&self, number: u8) -> Result<bool> {
        Ok(self.sample([Register::GPI]).await?[0] >> number & 1 != 0)
    }

    /// Sets general-purpose outputs, all or none.
    pub fn set_outputs(&self, levels: &[(u8, bool)]) -> Result<()> {
        levels.iter().try_for_each(|&(number, _)| self.require_pin(Signal::Output(number)))?;
        self.require(&[Register::GPO, Register::GPIO_CONFIG])?;
        self.require_no_emergency()?;
        levels.iter().try_for_each(|&(number, high)| {
            self.set_bits(Register::GPO, 1 << number, u64::from(high) << number)?;
            self.set_bits(Register::GPIO_CONFIG, 1 << number, u64::MAX)
        })
    }

    pub fn set_dac(&self, value: u16) -> Result<()> {
        self.require_pin(Signal::Dac)?;
        self.set(Register::DAC_VAL, value.into())
    }

    /// Gives the bits `mask` of a register their start value again.
    pub fn restore(&self, register: Register, mask: u64) -> Result<()> {
        self.set_bits(register, mask, self.design.start(register))
    }

    /// Sets any register that the master writes. Bits that are commands are given once.
    pub async fn write(&self, register: Register, value: u64) -> Result<()> {
        if (Register::SD_CH0_STEPRATE..=Register::PWM4_CNTRSHFT).contains(&register) {
            self.require(&[register])?;
            self.require_watchdog(Signal::needs_watchdog)?;
            self.arm_watchdog().await?;
        }
        let (unit, command, _turn) = match register {
            Register::SPI_CONF => (&SPI, value & spi_conf::START, self.spi.lock().await),
            Register::I2C_CONTROL => (&I2C, value, self.i2c.lock().await),
            Register::WD_TIME => {
                self.set(register, value)?;
                self.settle_surely().await?;
                return self.arm_watchdog().await;
            }
            _ => return self.set(register, value),
        };
        self.set(register, value & !command)?;
        if command != 0 {
            self.require_prompt(&[register])?;
            self.disconnect(unit).await?;
            // What a raw command will change is unknown.
            if !self.give(unit, command, Proof::Hold(LONGEST_DELAY)).await? {
                return Err(self.uncertain(unit));
            }
        }
        Ok(())
    }

    pub fn encoder_count(&self) -> Result<i32> {
        Ok(self.cycle.get(self.encoder_variable()?) as i32)
    }

    /// Where that count lies in the process image.
    pub fn encoder_variable(&self) -> Result<crate::master::Variable> {
        self.require_pin(Signal::Encoder { line: 0, inverted: false })?;
        self.variable(Register::X_ENC)
    }

    /// Sets the count of an encoder at rest. Frames may write it for a few cycles only, as each
    /// would set it again.
    pub async fn set_encoder_count(&self, count: u64) -> Result<()> {
        let register = Register::X_ENC_WRITE;
        self.set(register, count)?;
        self.settle_surely().await?;
        retrigger(&self.device, register, Trigger::END_OF_FRAME).await?;
        let settled = self.settle().await;
        retrigger(&self.device, register, self.design.config.mapped[&register])
            .await
            .and(settled)?;
        self.settle_surely().await
    }

    /// Waits for the ABN encoder's next index pulse, as long as `keep_waiting` says so, and returns
    /// the count at it.
    pub async fn await_index(
        &self,
        keep_waiting: impl Fn() -> Result<bool>,
    ) -> Result<Option<i32>> {
        self.require_pin(Signal::Encoder { line: 2, inverted: false })?;
        self.require(&[Register::ENC_MODE, Register::ENC_STATUS])?;
        let before = self.get(Register::ENC_LATCH)?;
        // Any frame clears the flag, so one outside the cycle can hide it. The latch then tells.
        while keep_waiting()? {
            self.cycle.next().await?;
            let latch = self.get(Register::ENC_LATCH)?;
            if latch != before || self.get(Register::ENC_STATUS)? & 1 != 0 {
                return Ok(Some(latch as i32));
            }
        }
        Ok(None)
    }
}
