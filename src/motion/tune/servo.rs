//! What a servo's trials share: the way to the middle of the travel, and targets from there.

use super::{RUN_OUT, Stage, TuneMethod, Tuning};
use crate::{
    Result,
    devices::cia402::{self, Ramp, objects, state::Mode},
    motion::{Axis, moves::along_line, trajectory::Bounds},
};

/// Fewer counts than this make too coarse a curve.
const LEAST_COUNTS: f64 = 50.0;

/// The height of the step, or the greatest amplitude of the chirp.
pub(super) fn amplitude(tuning: &Tuning, axis: &Axis) -> Result<f64> {
    if let Some(given) = tuning.limits.amplitude {
        return axis.magnitude(given);
    }
    let turn = axis.motor_turn().map_err(|error| error.hint("give --amplitude"))?;
    let parts = if tuning.method == TuneMethod::Step { 360.0 } else { 100.0 };
    Ok((turn / parts).round().max(LEAST_COUNTS))
}

/// One cycle, in counts from the middle of the travel.
#[derive(Clone, Copy)]
pub(super) struct Point {
    /// The one that is sent after `position` has come.
    pub target: f64,
    pub position: f64,
    /// In percent; NaN where it is not known.
    pub torque: f64,
}

impl Stage<'_> {
    /// Enables it in csp, and takes it to the middle of the travel.
    pub(super) async fn enable_servo(&self) -> Result<()> {
        self.axis.drive.require_mode(Mode::CyclicPosition).await?;
        let how = |_| (Mode::CyclicPosition, self.course.ramp.steepest());
        self.origin.set(self.group.enable(self.axes(), how).await?[0]);
        self.group.start(self.axes(), []);
        self.go_to(0.5, async |_| Ok(())).await
    }

    /// Moves as the axis does at work, to this `share` of the travel.
    pub(super) async fn go_to(
        &self,
        share: f64,
        look: impl AsyncFnMut(i64) -> Result<()>,
    ) -> Result<()> {
        self.go_with(self.course.ramp, share, look).await
    }

    /// The last stretch is gentle, so that a soft loop does not swing out of the travel.
    pub(super) async fn come_back(&self) -> Result<()> {
        self.go_to(RUN_OUT, async |_| Ok(())).await?;
        let (usual, way) = (self.course.ramp, RUN_OUT * self.course.travel.abs() as f64);
        let gentle = usual.deceleration.min(usual.acceleration).min(4.0 * way);
        let ramp = Ramp { acceleration: gentle, deceleration: gentle, ..usual };
        self.go_with(ramp, 0.0, async |_| Ok(())).await
    }

    async fn go_with(
        &self,
        ramp: Ramp,
        share: f64,
        look: impl AsyncFnMut(i64) -> Result<()>,
    ) -> Result<()> {
        let drive = &*self.axis.drive;
        let bounds = Bounds::of(self.axis, ramp, &self.tuning.dynamics)?;
        let (start, target) = (drive.start_position().await?, self.place(share));
        let motion = async {
            along_line(&[drive], &[start], &[target], &[bounds]).await.map_err(|(_, error)| error)
        };
        self.watch(motion, look).await
    }

    /// Sends targets for `cycles`, from the middle of the travel and with nothing fed
    /// forward. `next` sees the points so far and the latest torque.
    pub(super) async fn excite(
        &self,
        cycles: usize,
        mut next: impl FnMut(&[Point], f64) -> f64,
    ) -> Result<Vec<Point>> {
        let (drive, middle) = (&*self.axis.drive, self.place(0.5));
        let (mut points, torque) = (Vec::with_capacity(cycles), std::cell::Cell::new(f64::NAN));
        let advance = |targets: &mut [f64]| {
            let Ok(feedback) = drive.feedback() else { return false };
            // Here too, since a torque that is not mapped keeps the watch waiting for cycles.
            self.keep_within(feedback.position);
            let target = next(&points, torque.get()).round();
            let position = (feedback.position - middle) as f64;
            points.push(Point { target, position, torque: torque.get() });
            targets[0] = middle as f64 + target;
            points.len() < cycles
        };
        let (has_torque, fed) = (drive.has(objects::TORQUE).await?, drive.feed_forward.take());
        let motion = async {
            cia402::stream(&[drive], &mut [middle as f64], advance).await.map_err(|it| it.1)
        };
        let look = async |_| {
            if has_torque {
                torque.set((drive.read(objects::TORQUE).await? * drive.sign()) as f64 / 10.0);
            }
            Ok(())
        };
        let outcome = self.watch(motion, look).await;
        drive.feed_forward.set(fed);
        outcome.map(|()| points)
    }
}

/// The greatest torque of `points` in either direction.
pub(super) fn peak_torque(points: &[Point]) -> Option<f64> {
    points.iter().map(|point| point.torque.abs()).filter(|it| !it.is_nan()).reduce(f64::max)
}
