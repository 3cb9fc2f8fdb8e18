//! Axes that follow targets or torques which a program gives them cycle by cycle.

use std::rc::Rc;

use super::{Axis, AxisGroup, Dynamics, Ending};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::cia402::{self, Drive, FeedForward, Limits, Ramp, TorqueControl, state::Mode},
    master::Master,
};

/// What a change of target may be off by through rounding.
const ROUNDING: f64 = 2.0;

/// What a loop sees of one axis, and what it asks of it.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct LoopAxis {
    pub position: i64,
    pub target: i64,
    /// In percent of the rated one.
    pub torque: f64,
    pub counts_per_unit: Option<f64>,
    /// What its targets must keep to.
    pub ramp: Ramp,
    pub limits: Limits,
}

impl LoopAxis {
    /// Whether it may stand after a `step` in a cycle of this `period`.
    pub(super) fn can_stop(&self, step: f64, period: f64) -> bool {
        step.abs() <= self.ramp.deceleration * period * period + ROUNDING
    }
}

/// The axes of a loop, and what they follow.
pub(crate) struct LoopAxes<'a> {
    pub axes: &'a [Rc<Axis>],
    pub dynamics: Dynamics,
    pub by_torque: bool,
}

/// Holds one axis's targets to its limits.
#[derive(Clone, Default)]
struct Guard {
    last_step: f64,
}

impl Guard {
    fn check(&mut self, axis: &Axis, from: i64, state: &LoopAxis, is_last: bool) -> Result<()> {
        let LoopAxis { target: to, ramp, limits, .. } = *state;
        let (drive, period) = (&axis.drive, axis.drive.period()?.as_secs_f64());
        let step = to.abs_diff(from) as f64;
        let fastest = step.max(std::mem::replace(&mut self.last_step, step));
        let longest = ramp.speed * period;
        let what = if limits.passed(from, to).is_some() {
            return axis.check_target(from, to, limits);
        } else if step > longest + ROUNDING {
            let (scale, longest) = (drive.scale.get(), drive.length(longest.round() as i64));
            format!(
                "was sent from {} to {} in one cycle; its speed allows {longest}",
                scale.bare(from),
                scale.bare(to)
            )
        } else if is_last && !state.can_stop(fastest, period) {
            format!("was still moving at {} when its loop ended", drive.speed(fastest / period))
        } else {
            return Ok(());
        };
        Err(drive.error(ErrorKind::Refused, what))
    }
}

/// Enables the axes in csp or cst and calls `step` in each cycle. It changes their targets or
/// torques, and says whether it is to be called again.
pub(crate) async fn follow(
    master: &Master,
    call: &RingCall,
    LoopAxes { axes, dynamics, by_torque }: LoopAxes<'_>,
    mut step: impl FnMut(&mut [LoopAxis]) -> Result<bool> + 'static,
) -> Result<()> {
    let work = async move |group: &AxisGroup, axes: &[Rc<Axis>]| {
        axes.iter().try_for_each(|axis| axis.require_zero())?;
        let seen = |axis: &Rc<Axis>| LoopAxis {
            counts_per_unit: axis.drive.scale.get().unit().map(|(size, _)| size),
            ..LoopAxis::default()
        };
        let mut states = Vec::from_iter(axes.iter().map(seen));
        let step = |states: &mut [LoopAxis]| {
            for (state, axis) in states.iter_mut().zip(axes) {
                state.position = axis.drive.feedback()?.position;
            }
            step(states)
        };
        match by_torque {
            true => follow_torques(group, axes, &dynamics, &mut states, step).await,
            false => follow_targets(group, axes, &dynamics, &mut states, step).await,
        }
    };
    AxisGroup::run(master, call, axes, dynamics.current, Ending::Awaited, work).await
}

async fn follow_targets(
    group: &AxisGroup,
    axes: &[Rc<Axis>],
    dynamics: &Dynamics,
    states: &mut [LoopAxis],
    mut step: impl FnMut(&mut [LoopAxis]) -> Result<bool>,
) -> Result<()> {
    let bounds = group.each(axes, async |_, axis| {
        axis.drive.require_mode(Mode::CyclicPosition).await?;
        // Whole counts are too coarse to tell an acceleration from.
        for axis in axis.and_followers() {
            axis.drive.feed_forward.update(|all| FeedForward { torque: 0.0, ..all });
        }
        Ok((axis.ramp(dynamics).await?, axis.limits().await?))
    });
    for (state, bounds) in states.iter_mut().zip(bounds.await?) {
        (state.ramp, state.limits) = bounds;
    }
    let mut guards = vec![Guard::default(); axes.len()];
    let starts =
        group.enable(axes, |index| (Mode::CyclicPosition, states[index].ramp.steepest())).await?;
    states.iter_mut().zip(&starts).for_each(|(state, &start)| state.target = start);
    let mut checked = |targets: &mut [f64]| -> Result<bool, Error> {
        let goes_on = step(states)?;
        for (index, (guard, axis)) in guards.iter_mut().zip(axes).enumerate() {
            guard.check(axis, targets[index] as i64, &states[index], !goes_on)?;
        }
        targets.iter_mut().zip(&*states).for_each(|(target, state)| *target = state.target as f64);
        Ok(goes_on)
    };
    let advance = |targets: &mut [f64]| {
        checked(targets).unwrap_or_else(|error| {
            group.stop(error);
            false
        })
    };
    let drives: Vec<&Drive> = axes.iter().map(|axis| &*axis.drive).collect();
    let mut targets = Vec::from_iter(starts.iter().map(|&start| start as f64));
    group.start(axes, []);
    cia402::stream(&drives, &mut targets, advance).await.map_err(|error| group.blame(axes, error))
}

async fn follow_torques(
    group: &AxisGroup,
    axes: &[Rc<Axis>],
    dynamics: &Dynamics,
    states: &mut [LoopAxis],
    mut step: impl FnMut(&mut [LoopAxis]) -> Result<bool>,
) -> Result<()> {
    let limits = group
        .each(axes, async |_, axis| axis.torque_limits(&[Mode::CyclicTorque], dynamics).await)
        .await?;
    let were_enabled = Vec::from_iter(axes.iter().map(|axis| axis.drive.is_enabled()));
    group.enable_for_torque(axes, &limits).await?;
    let controls =
        axes.iter().zip(&limits).map(|(axis, &limits)| TorqueControl::new(&axis.drive, limits));
    let mut controls = controls.collect::<Result<Vec<_>>>()?;
    group.start(axes, []);
    loop {
        axes[0].drive.next().await.map_err(|error| group.blame(axes, (0, error)))?;
        if !step(states)? {
            break;
        }
        for (index, (control, axis)) in controls.iter_mut().zip(axes).enumerate() {
            let torque = states[index].torque * 10.0;
            let pushed =
                axis.check_torque(&limits[index], torque).and_then(|()| control.step(torque));
            pushed.map_err(|error| group.blame(axes, (index, error)))?;
            if let Some(limit) = control.limit_ahead {
                let what = format!(
                    "had to brake for {}",
                    limits[index].positions.name(&axis.drive, limit)
                );
                return Err(axis.drive.error(ErrorKind::Refused, what));
            }
        }
    }
    drop(controls);
    group.each(axes, async |index, axis| axis.end_torque(were_enabled[index]).await).await.map(drop)
}
