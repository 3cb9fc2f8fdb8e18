//! Moves to a position.

use std::rc::Rc;

use super::{
    Axis, AxisGroup, Dynamics, Ending,
    trajectory::{Bounds, Line},
};
use crate::{
    Error, Result,
    call::RingCall,
    devices::cia402::{self, Drive, Limits, Ramp, state::Mode},
    machine::{axis::Direction, units::Distance},
    master::Master,
};

/// The modes that can go to a position, best first.
pub(super) const POSITIONING: [Mode; 2] = [Mode::ProfilePosition, Mode::CyclicPosition];

#[derive(Default)]
pub(crate) struct Positioning {
    /// One for each axis.
    pub positions: Vec<Distance>,
    /// Whether those are distances from where the axes stand.
    pub relative: bool,
    /// Whether the axes keep to a straight line and end in the same cycle, in csp.
    pub sync: bool,
    /// In place of the machine file's.
    pub direction: Option<Direction>,
    pub dynamics: Dynamics,
}

#[derive(Clone, Copy)]
struct Plan {
    mode: Mode,
    bounds: Bounds,
    limits: Limits,
}

impl Positioning {
    /// A move of one axis by `distance`.
    pub fn by(distance: Distance, dynamics: Dynamics) -> Self {
        Self { positions: vec![distance], relative: true, dynamics, ..Self::default() }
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

    async fn plan(&self, index: usize, axis: &Axis) -> Result<Plan> {
        let start = axis.drive.start_position().await?;
        let (target, _) = self.goal(index, axis, start)?;
        let mut ramp = axis.ramp(&self.dynamics).await?;
        if !self.relative {
            axis.require_zero()?;
        }
        let (most, limits) = axis.confines().await?;
        ramp.speed = ramp.speed.min(most);
        let bounds = Bounds::of(axis, ramp, &self.dynamics)?;
        let fits = async |mode| match mode {
            Mode::ProfilePosition => axis.drive.check_move(start, target, ramp),
            _ => Ok(()),
        };
        let mode =
            axis.drive.usable_mode(axis.modes(&POSITIONING[self.sync.into()..]), fits).await?;
        axis.check_target(start, target, limits)?;
        Ok(Plan { mode, bounds, limits })
    }

    /// Does the move as part of `group`.
    pub async fn perform(&self, group: &AxisGroup, axes: &[Rc<Axis>]) -> Result<()> {
        let plans = group.each(axes, async |index, axis| self.plan(index, axis).await).await?;
        let ramp = |index: usize| -> Ramp { plans[index].bounds.ramp };
        let starts =
            group.enable(axes, |index| (plans[index].mode, ramp(index).steepest())).await?;
        // Again, because a stepper may take its position from the encoder as it is enabled.
        let targets = group
            .each(axes, async |index, axis| {
                let (start, Plan { mode, mut limits, .. }) = (starts[index], plans[index]);
                let goal @ (target, _) = self.goal(index, axis, start)?;
                if limits.are_allowance {
                    limits = Limits::default();
                }
                axis.check_target(start, target, limits)?;
                if mode == Mode::ProfilePosition {
                    axis.drive.check_move(start, target, ramp(index))?;
                    axis.drive.load_move(target, ramp(index)).await?;
                }
                axis.reference.borrow_mut().goal = Some(goal);
                Ok(target)
            })
            .await?;
        group.start(axes, starts.iter().copied().zip(targets.iter().copied()));
        if self.sync {
            let bounds: Vec<Bounds> = plans.iter().map(|plan| plan.bounds).collect();
            let drives: Vec<&Drive> = axes.iter().map(|axis| &*axis.drive).collect();
            return along_line(&drives, &starts, &targets, &bounds)
                .await
                .map_err(|error| group.blame(axes, error));
        }
        group
            .each(axes, async |index, axis| {
                let (Plan { mode, bounds, .. }, start, target) =
                    (plans[index], starts[index], targets[index]);
                match mode {
                    Mode::ProfilePosition => axis.drive.run_move(start, target, bounds.ramp).await,
                    _ => along_line(&[&axis.drive], &[start], &[target], &[bounds])
                        .await
                        .map_err(|e| e.1),
                }
            })
            .await
            .map(drop)
    }

    /// The target of an axis at `start`, and the fraction of a count that was rounded off it.
    ///
    /// An axis that stands at its last target goes on from that, so that no rounding adds up.
    fn goal(&self, index: usize, axis: &Axis, start: i64) -> Result<(i64, f64)> {
        let (typed, play) = (self.positions[index], axis.play());
        let last = axis.reference.borrow().goal.filter(|(last, _)| (last - start).abs() <= play);
        let (wish, (from, fraction)) = (axis.exact(typed)?, last.unwrap_or((start, 0.0)));
        let (from, way) = match axis.turn()? {
            _ if self.relative => (from, fraction + wish),
            Some(turn) => {
                let direction = self.direction.unwrap_or(axis.config.modulo_direction);
                (from, fraction + way_round(wish - from as f64 - fraction, turn, direction, play))
            }
            None => (0, wish),
        };
        let target = from + way.round() as i64;
        if !typed.has_unit() && target.abs_diff(start) > u32::MAX.into() {
            return Err(Error::usage(format!(
                "{typed} is further away than the 32-bit counts of {} reach",
                axis.drive
            ))
            .hint("if that is meant, give it with a unit"));
        }
        Ok((target, way - way.round()))
    }
}

impl Axis {
    /// A `difference` of positions that are shown, which on a modulo axis may span the end of a turn.
    pub fn shortest(&self, difference: i64) -> i64 {
        let way = |turn| way_round(difference as f64, turn, Direction::Shortest, 0).round() as i64;
        self.drive.scale.get().turn().map_or(difference, way)
    }

    /// The counts after which its positions repeat.
    pub(super) fn turn(&self) -> Result<Option<f64>> {
        self.config.modulo.map(|modulo| self.magnitude(modulo)).transpose()?;
        Ok(self.drive.scale.get().turn())
    }
}

/// The way in `direction` that comes to the same as `distance`. Within `play`, an axis is there.
pub(super) fn way_round(distance: f64, turn: f64, direction: Direction, play: i64) -> f64 {
    let upwards = distance.rem_euclid(turn);
    let shortest = if upwards > turn / 2.0 { upwards - turn } else { upwards };
    match direction {
        _ if shortest.abs() <= play as f64 + 0.5 => shortest,
        Direction::Shortest => shortest,
        Direction::Positive => upwards,
        Direction::Negative => upwards - turn,
    }
}

/// Moves drives that are enabled in csp. An error comes with the index of its drive.
pub(super) async fn along_line(
    drives: &[&Drive],
    starts: &[i64],
    targets: &[i64],
    bounds: &[Bounds],
) -> Result<(), (usize, Error)> {
    let Some(first) = drives.first() else { return Ok(()) };
    let line = first.period().and_then(|period| Line::new(starts, targets, bounds, period));
    let mut line = line.map_err(|error| (0, error))?;
    let mut positions = Vec::from_iter(starts.iter().map(|&start| start as f64));
    cia402::stream(drives, &mut positions, |positions| line.advance(positions)).await
}
