//! `ecatctl mfc pwm`, `gpio` and `dac`.

use std::time::Duration;

use crate::{
    ParseError, Result,
    cli::{Context, Table},
    ops::mfc::{Dac, Gpio, Levels, Pwm},
    wire::text::{parse_duration, parse_integer},
};

#[derive(clap::Args)]
pub(super) struct Span {
    /// Keep the output for this long [default: under `serve` until it is changed]
    #[arg(long = "for", value_name = "TIME", value_parser = parse_duration)]
    pub duration: Option<Duration>,
}

/// Set a PWM channel's duty
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim=tmc8462 mfc pwm 0 25% --for 1s
  ecatctl -i eth1 mfc pwm 0 off")]
pub(in crate::cli) struct PwmArgs {
    /// 0 to 3
    channel: u8,
    /// A percentage, or `off` for both sides off
    duty: String,
    #[command(flatten)]
    span: Span,
}

/// Read the general-purpose pins, and set outputs
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim=tmc8462 mfc gpio
  ecatctl --sim=tmc8462 mfc gpio out0=1 hv5=off --for 1s")]
pub(in crate::cli) struct GpioArgs {
    /// An output's signal or pin, and 1, 0, on, off, high or low
    #[arg(value_name = "OUTPUT=LEVEL", value_parser = assignment)]
    set: Vec<(String, bool)>,
    #[command(flatten)]
    span: Span,
}

/// Set the DAC
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl --sim=tmc8462 mfc dac 50% --for 1s")]
pub(in crate::cli) struct DacArgs {
    /// A percentage, or 0 to 65535
    #[arg(value_parser = dac_level)]
    level: f64,
    #[command(flatten)]
    span: Span,
}

fn percentage(typed: &str) -> Option<f64> {
    Some(
        typed.trim().strip_suffix('%')?.trim().parse::<f64>().ok().filter(|it| it.is_finite())?
            / 100.0,
    )
}

fn dac_level(typed: &str) -> Result<f64, ParseError> {
    let raw = || parse_integer::<u16>(typed).ok().map(|raw| f64::from(raw) / f64::from(u16::MAX));
    percentage(typed)
        .or_else(raw)
        .ok_or_else(|| ParseError::new(typed, "a percentage such as 50%, or 0 to 65535"))
}

fn assignment(typed: &str) -> Result<(String, bool), ParseError> {
    match typed
        .split_once('=')
        .map(|(name, level)| (name.trim().into(), level.trim().to_lowercase()))
    {
        Some((name, level)) if ["1", "on", "high", "true"].contains(&&*level) => Ok((name, true)),
        Some((name, level)) if ["0", "off", "low", "false"].contains(&&*level) => Ok((name, false)),
        _ => Err(ParseError::new(typed, "an output and its level, such as out0=1")),
    }
}

impl PwmArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { channel, duty: typed, span: Span { duration } } = self;
        let duty = percentage(&typed);
        if duty.is_none() && !typed.eq_ignore_ascii_case("off") {
            return Err(ParseError::new(&typed, "a duty such as 25%, or off").into());
        }
        let reply = context.run(Pwm { device: context.device, channel, duty, duration })?;
        context.show(&reply, |reply| match reply.duty {
            Some(duty) => format!(
                "PWM {channel}: {:.2}% at {:.3} kHz",
                100.0 * duty,
                reply.frequency_hz / 1e3
            ),
            None => format!("PWM {channel}: off"),
        })
    }
}

impl GpioArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let (set, duration) = (self.set.into_iter().collect(), self.span.duration);
        context.show(
            &context.run(Gpio { device: context.device, set, duration })?,
            |Levels { pins }| {
                let mut table = Table::new(["signal", "pin", "level"]);
                for it in pins {
                    table.row([
                        it.signal.clone(),
                        it.pin.clone(),
                        if it.high { "high" } else { "low" }.into(),
                    ]);
                }
                table
            },
        )
    }
}

impl DacArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { level, span: Span { duration } } = self;
        let reply = context.run(Dac { device: context.device, level, duration })?;
        context.show(&reply, |reply| format!("DAC: {} of 65535", reply.value))
    }
}
