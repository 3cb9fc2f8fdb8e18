//! Measuring an encoder against the motor's steps.

use std::{cell::RefCell, rc::Rc, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::require;
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::cia402::objects::{self, Object},
    machine::units::Distance,
    motion::{Axis, AxisGroup, AxisRef, Dynamics, Ending, Positioning},
    ops::{Call, Operation, Session},
    ring::Ring,
};

/// The legs of the test, in fifths of the distance. The marks after the first, the second and the
/// fourth are all reached from the same side, so backlash does not count.
const LEGS: [i64; 5] = [1, 4, -5, 1, -1];
/// For the rotor to stop ringing before a mark is read.
const SETTLING: Duration = Duration::from_millis(100);

/// Turns a stepper out and back, and measures its encoder's direction and resolution and the
/// steps that are lost. The encoder need not be set up.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Check {
    /// The axis.
    pub axis: AxisRef,
    /// How far the axis may go from where it stands. It is measured over four fifths of that.
    pub distance: Distance,
    /// How to move it.
    #[serde(default)]
    pub dynamics: Dynamics,
}

/// What was measured.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct CheckReply {
    /// The axis's name or number.
    pub name: String,
    /// Whether the encoder, as it is wired, counts down while the motor steps up.
    pub reversed: bool,
    /// The increments in one turn of the motor, as measured.
    pub measured_resolution: f64,
    /// The usual resolution that is nearest to that, if one is near.
    pub resolution: u32,
    /// The microsteps by which the motor missed a point when it came back to it.
    pub lost_steps: i64,
    /// Where the set-up or the motor disagrees with the measurement; empty if all is well.
    pub problems: Vec<String>,
    /// The lines for the machine file.
    pub machine_file: String,
}

/// The resolution that an encoder which measures as `measured`, give or take `error`, is sold with.
fn usual_resolution(measured: f64, error: f64) -> u32 {
    let nearest = |step: f64| (measured / step).round() * step;
    let candidates =
        [measured.log2().round().exp2(), nearest(400.0), nearest(360.0), nearest(100.0)];
    let near = candidates.into_iter().filter(|candidate| (candidate - measured).abs() <= error);
    let best = near.min_by(|a, b| (a - measured).abs().total_cmp(&(b - measured).abs()));
    best.unwrap_or(measured).round().max(1.0) as u32
}

impl Check {
    /// Runs the legs, and returns object 0x6064 after each.
    async fn marks(
        &self,
        ring: &Ring,
        call: &RingCall,
        axis: &Rc<Axis>,
        fifth: i64,
    ) -> Result<Vec<i32>> {
        let marks = Rc::new(RefCell::new(Vec::new()));
        let (found, dynamics) = (marks.clone(), self.dynamics);
        let work = async move |group: &AxisGroup, axes: &[Rc<Axis>]| {
            let drive = &axes[0].drive;
            let start = drive.position().await?;
            axes[0].allowed(start, i64::from(start) + 5 * fifth, &axes[0].limits().await?)?;
            for leg in LEGS {
                Positioning::by((leg * fifth).into(), dynamics).perform(group, axes).await?;
                drive.clock.sleep(SETTLING).await;
                let mark = drive.check()?.position;
                found.borrow_mut().push(mark);
            }
            Ok(())
        };
        let (axes, current) = (std::slice::from_ref(axis), dynamics.current);
        AxisGroup::run(&ring.master, call, axes, current, Ending::Awaited, work).await?;
        Ok(marks.take())
    }

    async fn measure(&self, ring: &Ring, call: &RingCall, axis: &Rc<Axis>) -> Result<CheckReply> {
        let drive = &axis.drive;
        let reversal =
            require(ring, axis, "check", |it| it.step_keys().and(it.key("encoder_reversed")))?;
        axis.check_idle()?;
        drive.check()?;
        axis.set_up(self.dynamics.current, call).await?;
        let (microsteps, full_steps) = drive.step_sizes().await?.unwrap_or_default();
        let (per_rev, fifth) =
            (microsteps * full_steps, i64::from(axis.counts(self.distance)?) / 5);
        if fifth.abs() * 5 < (per_rev / 10).max(5) {
            return Err(Error::usage(format!("{} is too short to measure", self.distance))
                .hint("give a tenth of a turn or more"));
        }
        let set_resolution = match drive.encoder().await? {
            Some(_) => Some(drive.read(objects::ENCODER_INCREMENTS).await?),
            None => None,
        };
        let set_reversed = drive.read(reversal.object()).await? != 0;
        // An encoder that is not set up is made to show its increments unscaled. One that may be
        // set up wrongly must neither trip the drive nor load its step counter.
        let increments = set_resolution.unwrap_or(per_rev);
        let mut borrowed = vec![
            (objects::FOLLOWING_ERROR_WINDOW, 0),
            (objects::POSITION_WINDOW, u32::MAX.into()),
            (objects::ENCODER_INCREMENTS, increments),
            (objects::SENSOR_SELECTION, 0),
        ];
        if let Some(key) = drive.family.key("start_from_encoder").filter(|_| !drive.is_enabled()) {
            borrowed.insert(0, (key.object(), 0));
        }
        let marks = with_settings(axis, &borrowed, self.marks(ring, call, axis, fifth)).await?;
        let span = |from: usize, to: usize| f64::from(marks[to].wrapping_sub(marks[from]));
        let gain = span(0, 1) / (4 * fifth) as f64;
        let measured = gain.abs() * increments as f64;
        let turns = (4 * fifth.abs()) as f64 / per_rev as f64;
        if measured * turns < 4.0 {
            return Err(drive
                .error(ErrorKind::Difference, "made its steps, but the encoder did not count")
                .hint(
                    "if the shaft turned, check the encoder's supply and cable; if not, free it",
                ));
        }
        // One increment at each mark, and a rotor that lags by a tenth of a full step.
        let resolution =
            usual_resolution(measured, (2.0 + 0.1 * measured / full_steps as f64) / turns);
        let lost_steps = (span(3, 0) / gain).round() as i64;
        let slipped = lost_steps.abs() > 2 * microsteps + per_rev / i64::from(resolution);
        let reversed = set_reversed != (gain < 0.0);
        let problems = [
            (set_resolution
                .filter(|&set| (measured / set as f64 - 1.0).abs() > 0.005 / turns.min(1.0)))
            .map(|set| format!("the resolution is set to {set}, but measures {measured:.0}")),
            (set_resolution.is_some() && gain < 0.0)
                .then(|| "the encoder counts against the motor".into()),
            slipped.then(|| {
                format!(
                    "the motor lost {} microsteps, so the resolution is in doubt",
                    lost_steps.abs()
                )
            }),
        ];
        Ok(CheckReply {
            name: axis.name(),
            reversed,
            measured_resolution: measured,
            resolution,
            lost_steps,
            problems: problems.into_iter().flatten().collect(),
            machine_file: format!(
                "[axis.{}]\nencoder_resolution = {resolution}\nencoder_reversed = {reversed}\n",
                drive.number
            ),
        })
    }
}

/// Runs `work` with `settings`, and puts the old values back however it ends.
async fn with_settings<T>(
    axis: &Axis,
    settings: &[(Object, i64)],
    work: impl Future<Output = Result<T>>,
) -> Result<T> {
    let mut old = Vec::new();
    let mut outcome = async {
        for &(object, value) in settings {
            old.push((object, axis.drive.read(object).await?));
            axis.drive.update(object, value).await?;
        }
        work.await
    }
    .await;
    for (object, value) in old.into_iter().rev() {
        let restored = axis.drive.update(object, value).await.map(drop);
        outcome = outcome.and_then(|result| restored.map(|()| result));
    }
    outcome
}

impl Operation for Check {
    const NAME: &'static str = "encoder.check";
    type Reply = CheckReply;

    fn run(self, session: &Session, call: &Call) -> Result<CheckReply> {
        session.on_started_axes(call, vec![self.axis.clone()], async move |ring, call, axes| {
            self.measure(&ring, &call, &axes[0]).await
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_measurement_is_rounded_only_to_what_is_near() {
        let rounded = [3998.7, 4097.0, 1441.0, 2499.0, 1234.4].map(|n| usual_resolution(n, 3.0));
        assert_eq!(rounded, [4000, 4096, 1440, 2500, 1234]);
    }
}
