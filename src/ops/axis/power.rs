//! Switching axes on and off, stopping them, and waiting for them.

use std::{rc::Rc, time::Duration};

use serde::{Deserialize, Serialize};

use super::{
    Axis, AxisRef, Current, Job, Plan, Reply, Roster, moves::POSITIONING, report::of_those_asked,
};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::cia402::state::Mode,
    link::{join_all, together},
    ops::{Call, Operation, Session},
};

/// Switches axes on, holding their positions, for as long as the ring stays in OP.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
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
        let plan = Plan { current: self.current, wait: true, stay_enabled: true };
        let reply = Roster::operate(session, call, self.axes, async move |ring, call, axes| {
            Job::run(&ring, &call, &axes, plan, async |job, axes| {
                let modes =
                    [POSITIONING[0], POSITIONING[1], Mode::ProfileVelocity, Mode::CyclicVelocity];
                let modes =
                    job.each(axes, async |_, axis| axis.drive.choose_mode(&modes).await).await?;
                job.enable(axes, |index| (modes[index], 0)).await.map(drop)
            })
            .await?;
            Reply::of(&axes).await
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
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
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
/// together.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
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
        Roster::look(session, call, self.axes, async move |_, _, axes| {
            stop(&axes).await?;
            join_all(axes.iter().map(|axis| axis.set_up_measuring())).await;
            Reply::of_those_asked(&axes, is_all).await
        })
    }
}

pub(super) async fn stop(axes: &[Rc<Axis>]) -> Result<()> {
    let stops = axes.iter().map(|axis| async move {
        if let Some(job) = axis.running_job() {
            job.stop(Error::new(ErrorKind::Refused, format!("{} was told to stop", axis.drive)));
            job.end().await;
        }
        // Its job may have been past stopping, and have left it on.
        if axis.drive.is_enabled() { axis.drive.disable().await } else { Ok(()) }
    });
    together(stops).await.map(drop)
}

/// Clears the faults of axes. They stay disabled.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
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
        Roster::in_op(session, call, self.axes, async move |_, _, axes| {
            let started =
                axes.iter().map(|it| it.drive.device.require_started().map(|()| it.clone()));
            let axes = of_those_asked(started.collect(), &axes, is_all)?;
            let resets = axes.iter().map(|axis| async move {
                if !axis.drive.feedback()?.status.state().is_fault() {
                    return Ok(axis.set_up_measuring().await);
                }
                // A job ends by itself when one of its axes has a fault.
                if let Some(job) = axis.job.take() {
                    job.end().await;
                    let _ = job.take_failure();
                }
                match axis.drive.reset().await {
                    Err(error) => Err(axis.drive.explain(error).await),
                    Ok(()) => Ok(axis.set_up_measuring().await),
                }
            });
            of_those_asked(together(resets).await?, &axes, is_all)?;
            Reply::of_those_asked(&axes, is_all).await
        })
    }
}

/// Waits for the end of motions that were started without waiting, and reports their failure.
/// Cancelling it stops them.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Wait {
    /// The axes; none means all.
    pub axes: Vec<AxisRef>,
    /// When to answer at the latest. Axes that are then still `busy` go on.
    #[serde(with = "crate::machine::units::optional_time")]
    pub at_most: Option<Duration>,
}

impl Operation for Wait {
    const NAME: &'static str = "axis.wait";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let is_all = self.axes.is_empty();
        Roster::look(session, call, self.axes, async move |ring, call, axes| {
            let clock = ring.master.clock();
            let end = clock.now() + self.at_most.unwrap_or(Duration::MAX);
            wait_while(&axes, &call, |axis| axis.running_job().is_some() && clock.now() < end)
                .await?;
            Reply::of_those_asked(&axes, is_all).await?.with_slip_warnings(&axes, &call).await
        })
    }
}

/// Waits until no axis `is_busy`, then reports the failure of a job that has ended.
pub(super) async fn wait_while(
    axes: &[Rc<Axis>],
    call: &RingCall,
    is_busy: impl Fn(&Axis) -> bool,
) -> Result<()> {
    while let Some(busy) = axes.iter().find(|axis| is_busy(axis)) {
        if let Err(error) = call.check() {
            axes.iter()
                .filter_map(|axis| axis.running_job())
                .for_each(|job| job.stop(error.clone()));
        }
        let _ = busy.drive.tick().await;
    }
    axes.iter().filter(|axis| axis.running_job().is_none()).try_for_each(|axis| axis.check_idle())
}
