//! Moves to a position.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{AxisRef, Distance, Dynamics, Reply};
use crate::{
    Result,
    motion::{Ending, Positioning},
    ops::{Call, Operation, Session},
};

/// Moves axes to their targets, all starting in the same cycle.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Move {
    /// The axes and where they go.
    pub targets: Vec<Target>,
    /// Whether the targets are distances from where the axes stand.
    pub relative: bool,
    /// Whether the axes keep to a straight line and end in the same cycle, in csp.
    pub sync: bool,
    /// Speed and acceleration, for each of the axes.
    pub dynamics: Dynamics,
    /// Whether to answer once the move has started. [`Wait`](super::Wait) awaits its end.
    pub background: bool,
}

/// Where one axis is to go.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Target {
    /// The axis.
    pub axis: AxisRef,
    /// The position, or for a relative move the distance.
    pub position: Distance,
}

impl Move {
    /// An absolute move to positions in counts, such as `[(0, 51200), (1, -25600)]`.
    pub fn to<A: Into<AxisRef>>(targets: impl IntoIterator<Item = (A, i64)>) -> Self {
        let target = |(axis, at): (A, i64)| Target { axis: axis.into(), position: at.into() };
        Self { targets: targets.into_iter().map(target).collect(), ..Self::default() }
    }
}

impl Operation for Move {
    const NAME: &'static str = "axis.move";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let Self { targets, relative, sync, dynamics, background } = self;
        let names = super::named(targets.iter().map(|target| &target.axis))?;
        let positions = targets.iter().map(|target| target.position).collect();
        let positioning = Positioning { positions, relative, sync, dynamics };
        session.on_started_axes(call, names, async move |ring, call, axes| {
            positioning.run(&ring.master, &call, &axes, Ending::of_motion(background)).await?;
            Reply::after_motion(&axes, &call).await
        })
    }
}
