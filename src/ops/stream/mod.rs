//! Set-points that a program pushes ahead of the cycle, and each cycle's inputs for it to read.
//!
//! Unlike a [control loop](super::control), the program runs on a thread of its own, and so cannot
//! hold the cycle up. The same guards apply, and axes brake if their set-points run out.
//!
//! ```
//! use ecatctl::ops::{Call, Session, Target, stream::{Open, StreamMode}};
//!
//! let session = Session::open(Target::Sim("mixed".into()))?;
//! let stream = session.stream(Open::new(["x"], StreamMode::Target), &Call::default())?;
//! stream.push(&[5120.0])?;
//! stream.wait()?;
//! stream.skip();
//! let mut row = [0.0; 3];
//! stream.read(&mut row, 1)?;
//! assert_eq!(stream.info().columns[2], "x.set_point");
//! assert_eq!(row[2], 5120.0);
//! stream.finish()?;
//! # Ok::<(), ecatctl::Error>(())
//! ```

mod handle;
mod output;
mod requests;
mod task;

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use self::{
    handle::Stream,
    requests::{Finish, Opened, Push, Queued, Read, Rows, Stop, Wait},
};
use super::axis::{AxisRef, Dynamics};
pub use crate::motion::StreamMode;

/// Enables axes to follow set-points, and starts to keep a row of inputs from every cycle.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(rename = "OpenStream")]
#[non_exhaustive]
pub struct Open {
    /// The axes; with none, the stream only reads inputs and sets outputs.
    pub axes: Vec<AxisRef>,
    /// What the set-points are; by default positions.
    pub mode: StreamMode,
    /// The speed that the axes keep to, and their ramps. Torques need the speed given here.
    pub dynamics: Dynamics,
    /// The unit of positions, and in a second of velocities, such as `mm`: one for all axes, or one
    /// for each. By default they are counts.
    pub units: Vec<String>,
    /// How long set-points are collected before the axes set off with them; by default 20 ms.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub lead: Option<Duration>,
    /// Signals to read in every cycle, as a recording names them. They must be mapped.
    pub inputs: Vec<String>,
    /// Entries of the process data to set. They get their earlier values back at the end.
    pub outputs: Vec<String>,
    /// Also takes outputs that command a drive, or a TMC8462's registers.
    pub force: bool,
}

impl Open {
    /// A stream to `axes`, in counts.
    pub fn new<A: Into<AxisRef>>(axes: impl IntoIterator<Item = A>, mode: StreamMode) -> Self {
        Self { axes: axes.into_iter().map(Into::into).collect(), mode, ..Self::default() }
    }
}

/// What a stream takes and gives.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct StreamInfo {
    /// The cycle time.
    pub cycle_ns: u64,
    /// In the order of a set-point's numbers.
    pub axes: Vec<StreamAxis>,
    /// Those of a row: `time` in seconds, each axis's `.actual` position, each axis's `.set_point`
    /// as it goes out next, and the inputs.
    pub columns: Vec<String>,
    /// As they were named.
    pub outputs: Vec<String>,
}

/// An axis of a stream.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct StreamAxis {
    /// Its number.
    pub axis: usize,
    /// Its name, or else its number.
    pub name: String,
    /// Its counts in one of the stream's unit.
    pub counts_per_unit: f64,
    /// Where it stands at first, in that unit. Positions must start from here.
    pub start: f64,
}
