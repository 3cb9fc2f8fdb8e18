//! Turning axes at a velocity.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{AxisRef, Dynamics, Reply, Speed};
use crate::{
    Result,
    motion::{Jogging, leaders, renew_jog, without_followers},
    ops::{Call, Operation, Session},
};

/// Turns axes at given velocities. On axes that are jogging in the background it changes the
/// velocity; 0 slows an axis down and ends its jog.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Jog {
    /// The axes and their velocities.
    pub velocities: Vec<JogVelocity>,
    /// The time after which the axes slow down; without it they turn until they are stopped.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
    /// The acceleration, for each of the axes. The speed is not used.
    pub dynamics: Dynamics,
    /// Whether to answer once the axes have started.
    pub background: bool,
}

/// How fast one axis is to turn.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct JogVelocity {
    /// The axis.
    pub axis: AxisRef,
    /// The velocity; its sign is the direction.
    pub velocity: Speed,
}

impl Operation for Jog {
    const NAME: &'static str = "axis.jog";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let Self { velocities, duration, dynamics, background } = self;
        let names = super::named(velocities.iter().map(|wish| &wish.axis))?;
        let velocities = Vec::from_iter(velocities.iter().map(|wish| wish.velocity));
        session.on_started_axes(call, names, async move |ring, call, axes| {
            let (jogged, velocities) = without_followers(&axes, &velocities);
            let jogging = Jogging { velocities, duration, dynamics, background };
            jogging.run(&ring.master, &call, &jogged, &ring.axes.all().await?).await?;
            Reply::after_motion(&axes, &call).await
        })
    }
}

/// Gives the client's background jog a new end, for motion that a person holds. Unlike a further
/// [`Jog`], it never starts an axis: it fails once the jog has begun to brake or has been stopped.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct RenewJog {
    /// The axes.
    pub axes: Vec<AxisRef>,
    /// The time from now after which they slow down.
    #[serde(with = "crate::wire::text::Time")]
    pub duration: Duration,
}

impl RenewJog {
    /// A request for `axes` to jog for `duration` more.
    pub fn new(axes: Vec<AxisRef>, duration: Duration) -> Self {
        Self { axes, duration }
    }
}

impl Operation for RenewJog {
    const NAME: &'static str = "axis.jog.renew";
    type Reply = ();

    fn run(self, session: &Session, call: &Call) -> Result<()> {
        let names = super::named(self.axes.iter())?;
        session.on_ring(call, move |ring, call| async move {
            renew_jog(&leaders(&ring.axes.select(&names).await?), &call, self.duration)
        })
    }
}
