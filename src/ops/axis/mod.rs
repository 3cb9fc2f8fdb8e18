//! Operations on motion axes.
//!
//! A motion enables the axes that it names and leaves them as it found them: an axis that
//! [`Enable`] switched on stays on. If it fails or is cancelled, all its axes make a quick stop
//! and are disabled before the error is returned.

mod follow;
mod handle;
mod home;
mod job;
mod jog;
mod moves;
mod path;
mod path_file;
mod power;
mod probe;
mod report;
mod roster;
mod sampler;
mod settings;
mod trajectory;
mod watch;

use std::{convert::Infallible, fmt, str::FromStr};

use serde::{Deserialize, Serialize};

pub(crate) use self::{
    follow::follow,
    handle::Axis,
    job::{Job, Plan},
    report::of_those_asked,
    roster::{Roster, stop_all},
    sampler::Sample,
    watch::{Records, Seen, Watch},
};
pub use self::{
    home::Home,
    jog::{Jog, JogVelocity},
    moves::{Move, Target},
    path::Path,
    power::{Disable, Enable, Reset, Stop, Wait},
    probe::{Probe, Probed},
    report::{AxisReport, Reply, Status},
};
use crate::wire::text;
pub use crate::{
    devices::cia402::{Diagnosis, DriveEmergency, Switches, state::DriveState},
    machine::{
        axis::HomingMethod,
        units::{Acceleration, Current, Distance, Jerk, Quantity, Speed},
    },
};

/// Names an axis. In JSON it is a number or a string.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum AxisRef {
    /// Its number along the ring, from 0.
    Number(usize),
    /// Its name in the machine file.
    Name(String),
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
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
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

/// The axes of a motion, which never means "all": nothing moves that was not named.
fn named<'a>(axes: impl Iterator<Item = &'a AxisRef>) -> crate::Result<Vec<AxisRef>> {
    let names: Vec<AxisRef> = axes.cloned().collect();
    if names.is_empty() { Err(crate::Error::usage("a motion needs an axis")) } else { Ok(names) }
}
