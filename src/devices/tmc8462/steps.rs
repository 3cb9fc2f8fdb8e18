//! The three step and direction generators.
//!
//! The chip's own step target is of no use here, as every frame would load it again. A position is
//! reached by setting the rate from the step count in each cycle.

use std::time::Duration;

use super::{
    Board, Register, Signal,
    registers::{CLOCK, sd_cfg},
};
use crate::{Error, ErrorKind, Result};

/// The rate, in steps a second, for each unit of a STEPRATE register.
const RATE_UNIT: f64 = CLOCK / (1u64 << 32) as f64;
/// A new rate shows in the count up to three cycles later. Aiming this many cycles ahead is the
/// least that then never overshoots.
const LEAD_CYCLES: f64 = 10.0;
/// A count that stands still for this long, while steps are due, has stalled.
const STALL_TIME: f64 = 0.5;

#[derive(Debug, Clone, Copy)]
pub(crate) enum Goal {
    /// Runs, in the direction of the rate's sign, for this time or until it is stopped.
    Run(Option<Duration>),
    /// Makes this many steps.
    By(i32),
    /// Goes to this count.
    To(i32),
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Pace {
    /// In steps a second.
    pub rate: f64,
    /// In steps a second squared; without it the rate jumps.
    pub acceleration: Option<f64>,
}

impl Pace {
    /// The rate from which `left` steps are enough to stop, if stopping begins `lead` seconds late.
    fn approach(self, left: i64, lead: f64) -> f64 {
        let steps = left.abs() as f64;
        // The root of v·lead + v²/2a = steps, in the form that holds for any a.
        let braking = self.acceleration.map_or(0.0, |acceleration| 2.0 * steps / acceleration);
        let most = 2.0 * steps / (lead + (lead * lead + braking).sqrt());
        most.min(self.rate.abs()).copysign(left as f64)
    }

    /// The rate `span` seconds after it was `now`, on its way to `wanted`.
    fn toward(self, now: f64, wanted: f64, span: f64) -> f64 {
        self.acceleration.map_or(wanted, |it| wanted.clamp(now - it * span, now + it * span))
    }
}

impl Board {
    fn step_register(channel: u8, register: Register) -> Result<Register> {
        match channel {
            0..=2 => Ok(register.of_channel(channel)),
            _ => Err(Error::usage(format!("there is no step channel {channel}; they are 0 to 2"))),
        }
    }

    pub fn step_count(&self, channel: u8) -> Result<i32> {
        Ok(self.get(Self::step_register(channel, Register::SD_CH0_STEPCOUNT)?)? as i32)
    }

    /// The rate that a channel is set to, in steps a second.
    pub fn step_rate(&self, channel: u8) -> Result<f64> {
        let constant = self.get(Self::step_register(channel, Register::SD_CH0_STEPRATE)?)?;
        Ok(f64::from(constant as i32) * RATE_UNIT)
    }

    fn take_channel(&self, channel: u8) -> Result<impl Drop> {
        self.step_count(channel)?;
        (self.step_channels[usize::from(channel)].try_lock())
            .ok_or_else(|| self.refusal(format_args!("is already running step channel {channel}")))
    }

    pub async fn zero_step_count(&self, channel: u8) -> Result<()> {
        let _turn = self.take_channel(channel)?;
        let bit = sd_cfg::CLEAR_COUNT << (8 * channel);
        self.set_bits(Register::SD_CFG, bit, bit)?;
        let is_zero = || Ok(self.step_count(channel)? == 0);
        let cleared = self.await_sign("zero its step count", is_zero).await;
        self.set_bits(Register::SD_CFG, bit, 0)?;
        // Steps would go uncounted while the bit is still on its way out.
        cleared.and(self.settle_surely().await)
    }

    fn check_pace(&self, channel: u8, pace: Pace) -> Result<()> {
        let pulse = (self.get(Register::SD_STEPLENGTH)? >> (16 * channel) & 0xFFFF) + 1;
        let most = CLOCK / (pulse + 1) as f64;
        if !(RATE_UNIT..most).contains(&pace.rate.abs()) {
            let (rate, most) = (pace.rate, most.floor());
            return Err(Error::usage(format!("{} cannot make {rate} steps a second", self.device))
                .hint(format!(
                    "the rate must be above 0 and, with this board's pulse length, below {most}"
                )));
        }
        match pace.acceleration {
            Some(it) if !(it >= 1.0 && it.is_finite()) => {
                Err(Error::usage("an acceleration must be 1 or more"))
            }
            _ => Ok(()),
        }
    }

    /// Moves one channel. `watch` hears the count in each cycle; if it fails, the channel slows
    /// down and stops, and that error is returned.
    pub async fn step(
        &self,
        channel: u8,
        goal: Goal,
        pace: Pace,
        watch: impl Fn(i32) -> Result<()>,
    ) -> Result<()> {
        let rate_register = Self::step_register(channel, Register::SD_CH0_STEPRATE)?;
        let is_own = |signal| matches!(signal, Signal::Step { channel: its, .. } if its == channel);
        if !self.design.config.pins.into_iter().any(is_own) {
            self.require_pin(Signal::Step { channel, inverted: false })?;
        }
        self.require(&[rate_register, Register::SD_CFG])?;
        let _turn = self.take_channel(channel)?;
        self.check_pace(channel, pace)?;
        self.require_watchdog(is_own)?;
        self.require_no_emergency()?;
        self.arm_watchdog().await?;
        let running = (sd_cfg::ENABLE | sd_cfg::CONTINUOUS) << (8 * channel);
        self.set_bits(Register::SD_CFG, running, running)?;
        let outcome = self.steer(channel, rate_register, goal, pace, watch).await;
        self.set(rate_register, 0)?;
        let settled = self.settle().await;
        self.set_bits(Register::SD_CFG, running, 0)?;
        outcome.and(settled)
    }

    async fn steer(
        &self,
        channel: u8,
        rate_register: Register,
        goal: Goal,
        pace: Pace,
        watch: impl Fn(i32) -> Result<()>,
    ) -> Result<()> {
        let (period, begun) = (self.cycle.period().as_secs_f64(), self.cycle.next().await?.at);
        let trips = self.watchdog_trips();
        let mut count = self.step_count(channel)?;
        let mut left = match goal {
            Goal::Run(_) => 0,
            Goal::By(steps) => i64::from(steps),
            Goal::To(target) => i64::from(target) - i64::from(count),
        };
        let (mut rate, mut stop, mut cycles_at_rest) = (0.0, Ok(()), 0.0);
        let (mut still_for, mut steps_due) = (0.0, 0.0);
        loop {
            let elapsed = self.cycle.next().await?.at - begun;
            self.require_unstopped(trips)?;
            let made = self.step_count(channel)?.wrapping_sub(count);
            (count, left) = (count.wrapping_add(made), left - i64::from(made));
            stop = stop.and_then(|()| watch(count));
            let wanted = match goal {
                _ if stop.is_err() => 0.0,
                Goal::Run(span) if span.is_some_and(|span| elapsed > span) => 0.0,
                Goal::Run(_) => pace.rate,
                Goal::By(_) | Goal::To(_) => pace.approach(left, LEAD_CYCLES * period),
            };
            // The last step of a move ends it at once, from a rate that one step's braking allows.
            let has_arrived = left == 0 && !matches!(goal, Goal::Run(_)) && stop.is_ok();
            let is_slow = f64::abs(rate) <= 2.0 * pace.approach(1, LEAD_CYCLES * period);
            rate = if has_arrived && is_slow { 0.0 } else { pace.toward(rate, wanted, period) };
            self.set(rate_register, (rate / RATE_UNIT).round() as i32 as u64)?;
            cycles_at_rest = if rate == 0.0 && wanted == 0.0 { cycles_at_rest + 1.0 } else { 0.0 };
            if cycles_at_rest > LEAD_CYCLES {
                return stop;
            }
            (still_for, steps_due) = if made == 0 {
                (still_for + period, steps_due + rate.abs() * period)
            } else {
                (0.0, 0.0)
            };
            if still_for > STALL_TIME.max(LEAD_CYCLES * period) && steps_due > 4.0 {
                let what = format_args!("counts no steps on channel {channel}");
                return Err(self
                    .device
                    .error(ErrorKind::Fault, what)
                    .hint("check the emergency input MFC_NES"));
            }
        }
    }
}
