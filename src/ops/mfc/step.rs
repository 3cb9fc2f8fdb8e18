//! The step and direction channels.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::on_board;
use crate::{
    Error, Result,
    devices::tmc8462::{Board, Goal, Pace},
    ops::{Call, DeviceSelector, Operation, Session},
};

/// Moves a step channel if a rate is given, and reports the counts.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Step {
    /// The board.
    pub device: DeviceSelector,
    /// 0 to 2. Without it, nothing moves and all mapped channels are reported.
    pub channel: Option<u8>,
    /// Steps a second. Without `count` or `position`, its sign is the direction, and the channel
    /// runs for `duration` or until the call is cancelled.
    pub rate: Option<f64>,
    /// Steps a second squared; without it the rate jumps.
    pub acceleration: Option<f64>,
    /// The steps to make.
    pub count: Option<i32>,
    /// The count to go to.
    pub position: Option<i32>,
    /// How long to run.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
    /// First set the channel's count to zero.
    pub zero: bool,
}

/// The reply to [`Step`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct StepChannels {
    /// The channels, after the motion has ended.
    pub channels: Vec<StepChannel>,
}

/// One step channel.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct StepChannel {
    /// Its number.
    pub channel: u8,
    /// The steps that it has made, by their direction.
    pub position: i32,
    /// The rate that it is set to, if that register is mapped.
    pub rate: Option<f64>,
}

impl Step {
    fn motion(&self) -> Result<Option<(Goal, Pace)>> {
        let goal = match (self.count, self.position, self.duration) {
            (None, None, duration) => Goal::Run(duration),
            (Some(count), None, None) => Goal::By(count),
            (None, Some(position), None) => Goal::To(position),
            _ => return Err(Error::usage("give one of a count, a position and a time")),
        };
        let is_asked = !matches!(goal, Goal::Run(None)) || self.acceleration.is_some();
        match self.rate {
            _ if self.channel.is_none() && (is_asked || self.zero || self.rate.is_some()) => {
                Err(Error::usage("no step channel is named").hint("give 0, 1 or 2"))
            }
            None if is_asked => {
                Err(Error::usage("the steps have no rate").hint("give --rate, in steps a second"))
            }
            Some(rate) if rate < 0.0 && !matches!(goal, Goal::Run(_)) => Err(Error::usage(
                "the count or the position gives the direction, so the rate must be positive",
            )),
            rate => Ok(rate.map(|rate| (goal, Pace { rate, acceleration: self.acceleration }))),
        }
    }
}

fn report(board: &Board, named: Option<u8>) -> Result<StepChannels> {
    let mut channels: Vec<_> = match named {
        Some(channel) => vec![channel],
        None => (0..3).filter(|&channel| board.step_count(channel).is_ok()).collect(),
    };
    if channels.is_empty() {
        channels.push(0);
    }
    let one = |channel| {
        Ok(StepChannel {
            channel,
            position: board.step_count(channel)?,
            rate: board.step_rate(channel).ok(),
        })
    };
    Ok(StepChannels { channels: channels.into_iter().map(one).collect::<Result<_>>()? })
}

impl Operation for Step {
    const NAME: &'static str = "mfc.step";
    type Reply = StepChannels;

    fn run(self, session: &Session, call: &Call) -> Result<StepChannels> {
        let motion = self.motion()?;
        on_board((session, call), self.device, async move |board, call| {
            if let Some(channel) = self.channel.filter(|_| self.zero) {
                board.zero_step_count(channel).await?;
            }
            if let Some((channel, (goal, pace))) = self.channel.zip(motion) {
                let label = format!("step channel {channel}");
                let watch = |count| {
                    call.progress(&label, 0, 0, format_args!("at {count}"));
                    call.check()
                };
                board.step(channel, goal, pace, watch).await?;
            }
            report(board, self.channel)
        })
    }
}
