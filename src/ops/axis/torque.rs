//! Pushing axes with a torque.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{AxisRef, Dynamics, Reply, Speed, Torque};
use crate::{
    Error, Result,
    motion::{Ending, Pushing},
    ops::{Call, Operation, Session},
};

/// Pushes servo axes with given torques, and then brakes them. An axis that reaches the speed limit
/// gets less torque.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ApplyTorque {
    /// The axes and their torques.
    pub torques: Vec<AxisTorque>,
    /// For how long. It must be given.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
    /// The speed, which must be given, is the limit. The deceleration is that of the stop.
    pub dynamics: Dynamics,
    /// Whether to answer once the axes have started.
    pub background: bool,
}

/// What one axis is to push with.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct AxisTorque {
    /// The axis.
    pub axis: AxisRef,
    /// In percent of the rated torque.
    pub torque: Torque,
}

impl ApplyTorque {
    /// A request for `torques` under `speed_limit`.
    pub fn new<A: Into<AxisRef>>(
        torques: impl IntoIterator<Item = (A, Torque)>,
        speed_limit: Speed,
        duration: Duration,
    ) -> Self {
        let torques =
            torques.into_iter().map(|(axis, torque)| AxisTorque { axis: axis.into(), torque });
        let dynamics = Dynamics { speed: Some(speed_limit), ..Dynamics::default() };
        Self { torques: torques.collect(), duration: Some(duration), dynamics, background: false }
    }
}

impl Operation for ApplyTorque {
    const NAME: &'static str = "axis.torque";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let Self { torques, duration, dynamics, background } = self;
        let names = super::named(torques.iter().map(|wish| &wish.axis))?;
        let duration = duration.ok_or_else(|| Error::usage("a torque needs a `duration`"))?;
        let pushing = Pushing {
            torques: torques.iter().map(|wish| wish.torque).collect(),
            duration,
            dynamics,
        };
        session.on_started_axes(call, names, async move |ring, call, axes| {
            pushing.run(&ring.master, &call, &axes, Ending::of_motion(background)).await?;
            Reply::after_motion(&axes, &call).await
        })
    }
}
