//! Moves to a position.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{
    Axis, AxisRef, Distance, Dynamics, Job, Plan, Reply, Roster,
    trajectory::{Bounds, Line},
};
use crate::{
    Error, Result,
    devices::cia402::{self, Drive, state::Mode},
    ops::{Call, Operation, Session},
};

/// The modes that can go to a position, best first.
pub(super) const POSITIONING: [Mode; 2] = [Mode::ProfilePosition, Mode::CyclicPosition];

/// Moves axes to their targets, all starting in the same cycle.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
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
#[derive(Debug, Clone, Serialize, Deserialize)]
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

    /// Does the move as part of `job`. `axes` are those of the targets.
    pub(crate) async fn perform(&self, job: &Job, axes: &[Rc<Axis>]) -> Result<()> {
        let modes = if self.sync { &POSITIONING[1..] } else { &POSITIONING };
        let plans = job
            .each(axes, async |index, axis| {
                let wish = axis.counts(self.targets[index].position)?;
                let (ramp, limits) = (axis.ramp(&self.dynamics).await?, axis.limits().await?);
                let bounds = Bounds::of(axis, ramp, &self.dynamics)?;
                let mode = axis.drive.choose_mode(modes).await?;
                axis.drive.check_mode(mode).await?;
                let start = axis.drive.start_position().await?;
                axis.allowed(start, self.goal(start, wish), &limits)?;
                Ok((mode, ramp, bounds, wish, limits))
            })
            .await?;
        let starts = job.enable(axes, |index| (plans[index].0, plans[index].1.steepest())).await?;
        // Again, because a stepper may take its position from the encoder as it is enabled.
        let targets = job
            .each(axes, async |index, axis| {
                let (mode, ramp, _, wish, ref limits) = plans[index];
                let target = axis.allowed(starts[index], self.goal(starts[index], wish), limits)?;
                if mode == Mode::ProfilePosition {
                    axis.drive.load_move(target, ramp).await?;
                }
                Ok(target)
            })
            .await?;
        job.start(starts.iter().copied().zip(targets.iter().copied()));
        if self.sync {
            let bounds: Vec<Bounds> = plans.iter().map(|plan| plan.2).collect();
            let drives: Vec<&Drive> = axes.iter().map(|axis| &*axis.drive).collect();
            return along_line(&drives, &starts, &targets, &bounds).await.map_err(|e| job.blame(e));
        }
        job.each(axes, async |index, axis| {
            let ((mode, ramp, bounds, ..), start, target) =
                (&plans[index], starts[index], targets[index]);
            match mode {
                Mode::ProfilePosition => axis.drive.run_move(start, target, ramp.speed).await,
                _ => along_line(&[&axis.drive], &[start], &[target], &[*bounds])
                    .await
                    .map_err(|e| e.1),
            }
        })
        .await
        .map(drop)
    }

    fn goal(&self, start: i32, wish: i32) -> i64 {
        i64::from(wish) + if self.relative { start.into() } else { 0 }
    }
}

/// Moves drives that are enabled in csp. An error comes with the index of its drive.
pub(super) async fn along_line(
    drives: &[&Drive],
    starts: &[i32],
    targets: &[i32],
    bounds: &[Bounds],
) -> Result<(), (usize, Error)> {
    let Some(first) = drives.first() else { return Ok(()) };
    let line = first.period().and_then(|period| Line::new(starts, targets, bounds, period));
    let mut line = line.map_err(|error| (0, error))?;
    cia402::stream(drives, &mut starts.to_vec(), |positions| line.advance(positions)).await
}

impl Operation for Move {
    const NAME: &'static str = "axis.move";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let names = super::named(self.targets.iter().map(|target| &target.axis))?;
        let plan = Plan::motion(self.dynamics.current, !self.background);
        Roster::operate(session, call, names, async move |ring, call, axes| {
            Job::run(&ring, &call, &axes, plan, async move |job, axes| {
                self.perform(job, axes).await
            })
            .await?;
            Reply::after_motion(&axes, &call).await
        })
    }
}
