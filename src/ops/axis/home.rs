//! Finding the home position.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Acceleration, AxisRef, Current, Distance, HomingMethod, Reply, Speed};
use crate::{
    Result,
    machine::axis::Homing,
    motion::{self, Ending},
    ops::{Call, Operation, Session},
};

/// Homes axes in the machine file's order, or else all at once. What is `None` comes from the machine file, else from the drive.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Home {
    /// The axes; at least one.
    pub axes: Vec<AxisRef>,
    /// How home is found.
    pub method: Option<HomingMethod>,
    /// The speed of the search for the switch.
    pub speed: Option<Speed>,
    /// The speed of the search for the exact point; at last a tenth of `speed`.
    pub slow_speed: Option<Speed>,
    /// The acceleration of both searches.
    pub acceleration: Option<Acceleration>,
    /// The home offset (object 0x607C).
    pub offset: Option<Distance>,
    /// How far from its start an axis may search.
    pub max_travel: Option<Distance>,
    /// How long it may search; at last two minutes.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub timeout: Option<Duration>,
    /// The motors' run current.
    pub current: Option<Current>,
    /// Whether to answer once the search has started.
    pub background: bool,
}

impl Operation for Home {
    const NAME: &'static str = "axis.home";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let Self { method, speed, slow_speed, acceleration, offset, max_travel, timeout, .. } =
            self;
        let given = Homing {
            method,
            speed,
            slow_speed,
            acceleration,
            offset,
            max_travel,
            timeout,
            ..Homing::default()
        };
        let (current, ending) = (self.current, Ending::of_motion(self.background));
        session.on_started_axes(
            call,
            super::named(self.axes.iter())?,
            async move |ring, call, axes| {
                let (homed, _) = motion::without_followers(&axes, &vec![(); axes.len()]);
                motion::home(&ring.master, &call, &homed, given, current, ending).await?;
                Reply::after_motion(&axes, &call).await
            },
        )
    }
}
