//! Axes that follow targets which a program gives them cycle by cycle.

use std::{ops::RangeInclusive, rc::Rc};

use super::{Axis, AxisGroup, Dynamics, Ending};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::cia402::{self, Drive, Ramp, state::Mode},
    master::Master,
};

/// What a change of target may be off by through rounding.
const ROUNDING: f64 = 2.0;

/// Holds one axis's targets to its limits.
struct Guard {
    ramp: Ramp,
    limits: RangeInclusive<i32>,
    last_step: f64,
}

impl Guard {
    fn check(&mut self, axis: &Axis, from: i32, to: i32, is_last: bool) -> Result<()> {
        let period = axis.drive.period()?.as_secs_f64();
        // Without soft limits the position may wrap.
        if self.limits != (i32::MIN..=i32::MAX) {
            axis.allowed(from, to.into(), &self.limits)?;
        }
        let step = f64::from(to.wrapping_sub(from)).abs();
        let fastest = step.max(std::mem::replace(&mut self.last_step, step));
        let longest = f64::from(self.ramp.speed) * period;
        let what = if step > longest + ROUNDING {
            format!(
                "was sent from {from} to {to} in one cycle; its speed allows {longest:.0} counts"
            )
        } else if is_last
            && fastest > f64::from(self.ramp.deceleration) * period * period + ROUNDING
        {
            format!(
                "was still moving at {:.0} counts a second when its loop ended",
                fastest / period
            )
        } else {
            return Ok(());
        };
        Err(axis.drive.error(ErrorKind::Refused, what))
    }
}

/// Enables `axes` in csp and calls `step` in each cycle with their measured positions and their
/// last targets, which it changes. It says whether it is to be called again.
pub(crate) async fn follow(
    master: &Master,
    call: &RingCall,
    axes: &[Rc<Axis>],
    dynamics: Dynamics,
    mut step: impl FnMut(&[i32], &mut [i32]) -> Result<bool> + 'static,
) -> Result<()> {
    let work = async move |group: &AxisGroup, axes: &[Rc<Axis>]| {
        let guards = group.each(axes, async |_, axis| {
            axis.drive.check_mode(axis.drive.choose_mode(&[Mode::CyclicPosition]).await?).await?;
            Ok(Guard {
                ramp: axis.ramp(&dynamics).await?,
                limits: axis.limits().await?,
                last_step: 0.0,
            })
        });
        let mut guards = guards.await?;
        let mode = |index: usize| (Mode::CyclicPosition, guards[index].ramp.steepest());
        let mut targets = group.enable(axes, mode).await?;
        let (mut measured, mut wished) = (targets.clone(), targets.clone());
        let mut checked = |targets: &mut [i32]| -> Result<bool, Error> {
            for (position, axis) in measured.iter_mut().zip(axes) {
                *position = axis.drive.feedback()?.position;
            }
            let goes_on = step(&measured, &mut wished)?;
            for (index, (guard, axis)) in guards.iter_mut().zip(axes).enumerate() {
                guard.check(axis, targets[index], wished[index], !goes_on)?;
            }
            targets.copy_from_slice(&wished);
            Ok(goes_on)
        };
        let advance = |targets: &mut [i32]| {
            checked(targets).unwrap_or_else(|error| {
                group.stop(error);
                false
            })
        };
        let drives: Vec<&Drive> = axes.iter().map(|axis| &*axis.drive).collect();
        group.start([]);
        cia402::stream(&drives, &mut targets, advance).await.map_err(|error| group.blame(error))
    };
    AxisGroup::run(master, call, axes, dynamics.current, Ending::Awaited, work).await
}
