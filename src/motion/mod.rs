//! Axes in machine units: their settings and limits, trajectories, and groups that stop together.
//!
//! A motion enables its axes and leaves them as it found them. If it fails or is cancelled, they all
//! make a quick stop and are disabled before the error is returned.

mod approach;
mod axes;
mod axis;
mod drive_limits;
mod follow;
mod gantry;
mod group;
mod homing;
mod homing_plan;
mod jog;
mod limits;
mod moves;
mod path;
mod path_file;
mod power;
mod reference;
mod set_points;
mod settings;
mod torque;
mod trajectory;
mod tune;
mod zero;
mod zero_file;

use std::{convert::Infallible, fmt, str::FromStr};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use self::{
    axes::Axes,
    axis::{Axis, MOST_COUNTS},
    follow::{LoopAxes, LoopAxis, follow},
    gantry::{leaders, with_followers, without_followers},
    group::{AxisGroup, Ending},
    homing::home,
    jog::{Jogging, renew_jog},
    moves::Positioning,
    path::{Envelope, Route},
    path_file::PathFile,
    power::{enable, stop, wait_while},
    reference::References,
    set_points::SetPoints,
    torque::Pushing,
    tune::Tuning,
    zero_file::ZeroFile,
};
pub use self::{
    set_points::StreamMode,
    tune::{Advice, Finding, TuneLimits, TuneMethod},
};
use crate::{
    machine::units::{Acceleration, Current, Jerk, Speed},
    wire::text,
};

/// Names an axis. In JSON it is a number or a string.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum AxisRef {
    /// Its number along the ring, from 0.
    Number(usize),
    /// Its name in the machine file.
    Name(String),
}

impl AxisRef {
    /// Its number, whether or not the ring has that axis.
    pub(crate) fn number_in(&self, machine: &crate::machine::Machine) -> Option<usize> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Name(name) => machine.axis_number(name),
        }
    }
}

impl From<usize> for AxisRef {
    fn from(number: usize) -> Self {
        Self::Number(number)
    }
}

impl From<&str> for AxisRef {
    fn from(typed: &str) -> Self {
        text::parse_integer(typed).map_or_else(|_| Self::Name(typed.trim().into()), Self::Number)
    }
}

impl FromStr for AxisRef {
    type Err = Infallible;

    fn from_str(typed: &str) -> Result<Self, Infallible> {
        Ok(typed.into())
    }
}

impl fmt::Display for AxisRef {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Name(name) => f.write_str(&text::printable(name)),
        }
    }
}

/// How to move. What is `None` comes from the machine file, else from the drive; never a guess.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Dynamics {
    /// The greatest speed.
    pub speed: Option<Speed>,
    /// The acceleration.
    pub acceleration: Option<Acceleration>,
    /// The deceleration, if it is not the acceleration.
    pub deceleration: Option<Acceleration>,
    /// The jerk of a synchronised move, if the acceleration is not to build up in 100 ms.
    pub jerk: Option<Jerk>,
    /// The motor's run current.
    pub current: Option<Current>,
}
