//! Moves to a position.

use std::rc::Rc;

use super::{
    Axis, AxisGroup, Dynamics, Ending,
    trajectory::{Bounds, Line},
};
use crate::{
    Error, Result,
    call::RingCall,
    devices::cia402::{self, Drive, state::Mode},
    machine::units::Distance,
    master::Master,
};

/// The modes that can go to a position, best first.
pub(super) const POSITIONING: [Mode; 2] = [Mode::ProfilePosition, Mode::CyclicPosition];

pub(crate) struct Positioning {
    /// One for each axis.
    pub positions: Vec<Distance>,
    /// Whether those are distances from where the axes stand.
    pub relative: bool,
    /// Whether the axes keep to a straight line and end in the same cycle, in csp.
    pub sync: bool,
    pub dynamics: Dynamics,
}

impl Positioning {
    /// A move of one axis by `distance`.
    pub fn by(distance: Distance, dynamics: Dynamics) -> Self {
        Self { positions: vec![distance], relative: true, sync: false, dynamics }
    }

    pub async fn run(
        self,
        master: &Master,
        call: &RingCall,
        axes: &[Rc<Axis>],
        ending: Ending,
    ) -> Result<()> {
        let current = self.dynamics.current;
        let work =
            async move |group: &AxisGroup, axes: &[Rc<Axis>]| self.perform(group, axes).await;
        AxisGroup::run(master, call, axes, current, ending, work).await
    }

    /// Does the move as part of `group`.
    pub async fn perform(&self, group: &AxisGroup, axes: &[Rc<Axis>]) -> Result<()> {
        let modes = if self.sync { &POSITIONING[1..] } else { &POSITIONING };
        let plans = group
            .each(axes, async |index, axis| {
                let wish = axis.counts(self.positions[index])?;
                let (ramp, limits) = (axis.ramp(&self.dynamics).await?, axis.limits().await?);
                let bounds = Bounds::of(axis, ramp, &self.dynamics)?;
                let mode = axis.drive.choose_mode(modes).await?;
                axis.drive.check_mode(mode).await?;
                let start = axis.drive.start_position().await?;
                axis.allowed(start, self.goal(start, wish), &limits)?;
                Ok((mode, ramp, bounds, wish, limits))
            })
            .await?;
        let starts =
            group.enable(axes, |index| (plans[index].0, plans[index].1.steepest())).await?;
        // Again, because a stepper may take its position from the encoder as it is enabled.
        let targets = group
            .each(axes, async |index, axis| {
                let (mode, ramp, _, wish, ref limits) = plans[index];
                let target = axis.allowed(starts[index], self.goal(starts[index], wish), limits)?;
                if mode == Mode::ProfilePosition {
                    axis.drive.load_move(target, ramp).await?;
                }
                Ok(target)
            })
            .await?;
        group.start(starts.iter().copied().zip(targets.iter().copied()));
        if self.sync {
            let bounds: Vec<Bounds> = plans.iter().map(|plan| plan.2).collect();
            let drives: Vec<&Drive> = axes.iter().map(|axis| &*axis.drive).collect();
            return along_line(&drives, &starts, &targets, &bounds)
                .await
                .map_err(|e| group.blame(e));
        }
        group
            .each(axes, async |index, axis| {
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
