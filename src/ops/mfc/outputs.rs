//! PWM, general-purpose I/O and the DAC.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::on_board;
use crate::{
    Error, Result,
    call::RingCall,
    devices::tmc8462::{Board, Pin, Register, Signal},
    ops::{Call, DeviceSelector, Operation, Session},
    wire::text::printable,
};

/// How long an output keeps what a request sets.
#[derive(Clone, Copy)]
pub(super) enum Lease {
    For(Duration),
    /// The ring stays in OP, and the output as it is.
    Open,
    /// The ring leaves OP with the request.
    Momentary,
}

impl Lease {
    pub fn new(session: &Session, duration: Option<Duration>) -> Self {
        duration.map_or(if session.is_held() { Self::Open } else { Self::Momentary }, Self::For)
    }

    /// Lets an output that was just set take effect, makes the `reply`, and calls `undo` when the
    /// lease ends.
    pub async fn keep<T>(
        self,
        board: &Board,
        call: &RingCall,
        reply: impl FnOnce() -> Result<T>,
        undo: impl FnOnce() -> Result<()>,
    ) -> Result<T> {
        let (begun, trips) = (board.clock().now(), board.watchdog_trips());
        let kept = async {
            board.settle().await?;
            let reply = reply()?;
            while let Self::For(span) = self
                && let elapsed = board.cycle.next().await?.at - begun
                && elapsed < span
            {
                call.check()?;
                board.require_unstopped(trips)?;
                call.progress("output", elapsed.as_millis() as u64, span.as_millis() as u64, "");
            }
            Ok(reply)
        };
        let kept = kept.await;
        match self {
            Self::Open if kept.is_ok() => return kept,
            Self::Momentary => call
                .warn("the output ends with this command; --for TIME or `ecatctl serve` keeps it"),
            _ => {}
        }
        undo()?;
        let settled = board.settle().await;
        kept.and_then(|reply| settled.map(|()| reply))
    }
}

fn share(what: &str, value: f64) -> Result<f64> {
    match (0.0..=1.0).contains(&value) {
        true => Ok(value),
        false => Err(Error::usage(format!("{what} is 0% to 100%, not {}%", 100.0 * value))),
    }
}

/// Sets a PWM channel's duty. It chops the sides that have pins; with both, they alternate.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Pwm {
    /// The board.
    pub device: DeviceSelector,
    /// 0 to 3.
    pub channel: u8,
    /// From 0 to 1; without it, both sides are off.
    pub duty: Option<f64>,
    /// The time after which the channel is turned off.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
}

/// The reply to [`Pwm`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct PwmOutput {
    /// The channel.
    pub channel: u8,
    /// The duty as the counter resolves it; `None` if the channel is off.
    pub duty: Option<f64>,
    /// The frequency of all channels.
    pub frequency_hz: f64,
}

impl Operation for Pwm {
    const NAME: &'static str = "mfc.pwm";
    type Reply = PwmOutput;

    fn run(self, session: &Session, call: &Call) -> Result<PwmOutput> {
        let (channel, duty) =
            (self.channel, self.duty.map(|duty| share("a duty", duty)).transpose()?);
        let lease = if duty.is_some() { Lease::new(session, self.duration) } else { Lease::Open };
        on_board((session, call), self.device, async move |board, call| {
            let duty = match duty {
                Some(duty) => Some(board.start_pwm(channel, duty).await?),
                None => board.stop_pwm(channel).map(|()| None)?,
            };
            let reply = || Ok(PwmOutput { channel, duty, frequency_hz: board.pwm_frequency()? });
            lease.keep(board, call, reply, || board.stop_pwm(channel)).await
        })
    }
}

/// Sets the DAC.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Dac {
    /// The board.
    pub device: DeviceSelector,
    /// The share of the pin's supply, from 0 to 1.
    pub level: f64,
    /// The time after which it returns to its start value.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
}

/// The reply to [`Dac`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct DacOutput {
    /// DAC_VAL.
    pub value: u16,
}

impl Operation for Dac {
    const NAME: &'static str = "mfc.dac";
    type Reply = DacOutput;

    fn run(self, session: &Session, call: &Call) -> Result<DacOutput> {
        let value = (share("a DAC level", self.level)? * f64::from(u16::MAX)).round() as u16;
        let lease = Lease::new(session, self.duration);
        on_board((session, call), self.device, async move |board, call| {
            board.set_dac(value)?;
            let undo = || board.restore(Register::DAC_VAL, u64::MAX);
            lease.keep(board, call, || Ok(DacOutput { value }), undo).await
        })
    }
}

/// Sets general-purpose outputs, then reads all general-purpose pins.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Gpio {
    /// The board.
    pub device: DeviceSelector,
    /// The outputs, by signal (`out0`) or pin (`hv4`), and whether each is to be high.
    pub set: std::collections::BTreeMap<String, bool>,
    /// The time after which they return to their idle levels.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
}

/// The reply to [`Gpio`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Levels {
    /// The general-purpose pins.
    pub pins: Vec<Level>,
}

/// One general-purpose pin.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Level {
    /// The pin.
    pub pin: String,
    /// Its signal, such as `in0` or `out2`.
    pub signal: String,
    /// An input's level, or the one that an output is set to.
    pub high: bool,
}

fn output_number(board: &Board, typed: &str) -> Result<u8> {
    let on_pin = typed.parse::<Pin>().map(|pin| board.design.config.pins[pin.index()]);
    match on_pin.or_else(|_| typed.parse()) {
        Ok(Signal::Output(number)) => Ok(number),
        _ => Err(Error::usage(format!("`{}` is no general-purpose output", printable(typed)))
            .hint("name one of out0 to out15, or its pin; `ecatctl mfc gpio` lists them")),
    }
}

fn levels(board: &Board) -> Result<Levels> {
    let mut pins = Vec::new();
    for (pin, signal) in board.design.config.signals() {
        let level = |high| Level { pin: pin.to_string(), signal: signal.to_string(), high };
        pins.extend(board.level(signal)?.map(level));
    }
    if pins.is_empty() {
        board.require_pin(Signal::Input(0))?;
    }
    Ok(Levels { pins })
}

impl Operation for Gpio {
    const NAME: &'static str = "mfc.gpio";
    type Reply = Levels;

    fn run(self, session: &Session, call: &Call) -> Result<Levels> {
        let lease = Lease::new(session, self.duration);
        on_board((session, call), self.device, async move |board, call| {
            if self.set.is_empty() {
                return levels(board);
            }
            let wanted =
                self.set.iter().map(|(name, &high)| Ok((output_number(board, name)?, high)));
            let wanted = wanted.collect::<Result<Vec<_>>>()?;
            board.set_outputs(&wanted)?;
            let mask = wanted.iter().fold(0, |mask, (number, _)| mask | 1 << number);
            lease.keep(board, call, || levels(board), || board.restore(Register::GPO, mask)).await
        })
    }
}
