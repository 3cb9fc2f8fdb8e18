//! Switching axes on and off, stopping them, and waiting for them.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{AxisRef, Current, Reply};
use crate::{
    Result,
    link::together,
    motion,
    ops::{Call, Operation, Session, select::of_those_asked},
};

/// Switches axes on, holding their positions, for as long as the ring stays in OP.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Enable {
    /// The axes; none means all.
    pub axes: Vec<AxisRef>,
    /// The motors' run current.
    pub current: Option<Current>,
}

impl Operation for Enable {
    const NAME: &'static str = "axis.enable";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let reply = session.on_started_axes(call, self.axes, async move |ring, call, axes| {
            motion::enable(&ring.master, &call, &axes, self.current).await?;
            Reply::of(&motion::with_followers(&axes)).await
        })?;
        if !session.is_held() {
            call.warn(
                "the axes are disabled again as this command ends; `ecatctl serve` keeps them on",
            );
        }
        Ok(reply)
    }
}

/// Switches axes off. One that is moving makes a quick stop first.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Disable {
    /// The axes; none means all.
    pub axes: Vec<AxisRef>,
}

impl Operation for Disable {
    const NAME: &'static str = "axis.disable";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        Stop { axes: self.axes }.run(session, call)
    }
}

/// Makes a quick stop, waits for standstill and disables. Axes that were commanded together stop
/// together. So does an axis that a killed command has left running.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Stop {
    /// The axes; none means all.
    pub axes: Vec<AxisRef>,
}

impl Operation for Stop {
    const NAME: &'static str = "axis.stop";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let is_all = self.axes.is_empty();
        session.on_axes(call, self.axes, async move |ring, _, axes| {
            let (members, is_cycling) =
                (motion::with_followers(&motion::leaders(&axes)), ring.master.cycle().is_some());
            let strays = together(members.iter().map(|axis| axis.stop_stray(is_cycling)));
            // The strays first, since an axis that is being disabled looks like one.
            let (strays, own) = futures::join!(strays, motion::stop(&axes));
            own.and(strays)?;
            Reply::of_those_asked(&axes, is_all).await
        })
    }
}

/// Clears the faults of axes. They stay disabled.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Reset {
    /// The axes; none means all.
    pub axes: Vec<AxisRef>,
}

impl Operation for Reset {
    const NAME: &'static str = "axis.reset";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let is_all = self.axes.is_empty();
        session.on_axes_in_op(call, self.axes, async move |_, _, axes| {
            let started =
                axes.iter().map(|it| it.drive.device.require_started().map(|()| it.clone()));
            let axes = of_those_asked(started.collect(), &axes, is_all)?;
            let resets = axes.iter().map(|axis| async move {
                axis.reset().await?;
                Ok(axis.set_up_measuring().await)
            });
            of_those_asked(together(resets).await?, &axes, is_all)?;
            Reply::of_those_asked(&axes, is_all).await
        })
    }
}

/// Waits for the end of motions that were started without waiting, and reports their failure.
/// Cancelling it stops them.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Wait {
    /// The axes; none means all.
    pub axes: Vec<AxisRef>,
    /// When to answer at the latest. Axes that are then still `busy` go on.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub at_most: Option<Duration>,
}

impl Operation for Wait {
    const NAME: &'static str = "axis.wait";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let is_all = self.axes.is_empty();
        session.on_axes(call, self.axes, async move |ring, call, axes| {
            let clock = ring.master.clock();
            let end = clock.now() + self.at_most.unwrap_or(Duration::MAX);
            motion::wait_while(&axes, &call, |axis| axis.is_busy() && clock.now() < end).await?;
            Reply::of_those_asked(&axes, is_all).await?.with_slip_warnings(&axes, &call).await
        })
    }
}
