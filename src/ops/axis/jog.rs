//! Turning axes at a velocity.

use std::{rc::Rc, time::Duration};

use serde::{Deserialize, Serialize};

use super::{Axis, AxisRef, Dynamics, Job, Plan, Reply, Roster, Speed, power::wait_while};
use crate::{
    Result,
    devices::cia402,
    link::Time,
    ops::{Call, Operation, Session},
};

/// Turns axes at given velocities. On axes that are jogging in the background it changes the
/// velocity; 0 slows an axis down and ends its jog.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Jog {
    /// The axes and their velocities.
    pub velocities: Vec<JogVelocity>,
    /// The time after which the axes slow down; without it they turn until they are stopped.
    #[serde(with = "crate::machine::units::optional_time")]
    pub duration: Option<Duration>,
    /// The acceleration, for each of the axes. The speed is not used.
    pub dynamics: Dynamics,
    /// Whether to answer once the axes have started.
    pub background: bool,
}

/// How fast one axis is to turn.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct JogVelocity {
    /// The axis.
    pub axis: AxisRef,
    /// The velocity; its sign is the direction.
    pub velocity: Speed,
}

/// What a jogging axis is to do.
#[derive(Clone, Copy)]
pub(super) struct JogOrder {
    velocity: i32,
    until: Option<Time>,
    /// Nobody is waiting for it, so another request may replace it.
    is_open: bool,
}

impl Jog {
    fn give_orders(&self, axes: &[Rc<Axis>]) -> Result<()> {
        for (axis, velocity) in axes.iter().zip(self.counts(axes)?) {
            let until = self.duration.map(|duration| axis.drive.clock.now() + duration);
            axis.jog.set(Some(JogOrder { velocity, until, is_open: self.background }));
        }
        Ok(())
    }

    fn counts(&self, axes: &[Rc<Axis>]) -> Result<Vec<i32>> {
        axes.iter().zip(&self.velocities).map(|(axis, wish)| axis.counts(wish.velocity)).collect()
    }

    async fn perform(&self, job: &Job, axes: &[Rc<Axis>]) -> Result<()> {
        self.counts(axes)?;
        // The velocity is given, so the ramp's own speed is neither needed nor used.
        let dynamics = Dynamics { speed: Some(1.into()), ..self.dynamics };
        let jogs = job
            .each(axes, async |_, axis| {
                let (ramp, limits) = (axis.ramp(&dynamics).await?, axis.limits().await?);
                let mode = axis.drive.choose_mode(&cia402::Jog::MODES).await?;
                axis.drive.check_mode(mode).await?;
                Ok(cia402::Jog::new(&axis.drive, mode, ramp, limits))
            })
            .await?;
        let starts =
            job.enable(axes, |index| (jogs[index].mode, jogs[index].ramp.steepest())).await?;
        job.each(axes, async |index, axis| axis.drive.load_jog(&jogs[index]).await).await?;
        self.give_orders(axes)?;
        job.start([]);
        job.each(axes, async |index, axis| {
            let wanted = || {
                let is_due = |order: &JogOrder| {
                    order.velocity != 0
                        && order.until.is_none_or(|end| axis.drive.clock.now() < end)
                };
                axis.jog.get().filter(is_due).map(|order| order.velocity)
            };
            axis.drive.jog(&jogs[index], starts[index], wanted).await?;
            axis.jog.set(None);
            Ok(())
        })
        .await
        .map(drop)
    }
}

impl Operation for Jog {
    const NAME: &'static str = "axis.jog";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let names = super::named(self.velocities.iter().map(|wish| &wish.axis))?;
        let plan = Plan::motion(self.dynamics.current, !self.background);
        Roster::operate(session, call, names, async move |ring, call, axes| {
            let is_open = |axis: &Rc<Axis>| {
                axis.jog.get().is_some_and(|order| order.is_open)
                    && axis.running_job().is_some_and(|job| job.obeys(&call))
            };
            if axes.iter().all(is_open) {
                self.give_orders(&axes)?;
                let ring = Roster::all(&ring).await?;
                // The job outlasts the jog of these axes only while others of its axes turn.
                let is_busy = |axis: &Axis| {
                    let is_ending = |job: Rc<Job>| {
                        let shares = |other: &&Rc<Axis>| {
                            other.running_job().is_some_and(|other| Rc::ptr_eq(&other, &job))
                        };
                        ring.iter().filter(shares).all(|other| other.jog.get().is_none())
                    };
                    axis.jog.get().is_some() || axis.running_job().is_some_and(is_ending)
                };
                wait_while(&axes, &call, |axis| !self.background && is_busy(axis)).await?;
            } else {
                let work = async move |job: &Job, axes: &[Rc<Axis>]| self.perform(job, axes).await;
                Job::run(&ring, &call, &axes, plan, work).await?;
            }
            Reply::after_motion(&axes, &call).await
        })
    }
}
