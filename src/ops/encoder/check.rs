//! Measuring an encoder against the motor's steps.

use std::{cell::RefCell, rc::Rc, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::cia402::objects,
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
///
/// On a servo it measures the counts from one index pulse to the next, through the touch probe.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Check {
    /// The axis.
    pub axis: AxisRef,
    /// How far the axis may go from where it stands. A stepper is measured over four fifths of that,
    /// and a servo must pass two index pulses.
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
    /// The counts by which the motor missed a point when it came back to it.
    pub lost_steps: i64,
    /// Where the set-up or the motor disagrees with the measurement; empty if all is well.
    pub problems: Vec<String>,
    /// The lines for the machine file.
    pub machine_file: String,
}

/// The resolution that an encoder which measures as `measured`, give or take `error`, is sold with.
pub(super) fn usual_resolution(measured: f64, error: f64) -> u32 {
    let nearest = |step: f64| (measured / step).round() * step;
    let candidates =
        [measured.log2().round().exp2(), nearest(400.0), nearest(360.0), nearest(100.0)];
    let near = candidates.into_iter().filter(|candidate| (candidate - measured).abs() <= error);
    let best = near.min_by(|a, b| (a - measured).abs().total_cmp(&(b - measured).abs()));
    best.unwrap_or(measured).round().max(1.0) as u32
}

impl Check {
    /// Moves `axis` by each of `legs` with the `borrowed` settings, and returns what `look` finds
    /// after each.
    pub(super) async fn walk<T: 'static>(
        &self,
        (ring, call, axis): (&Ring, &RingCall, &Rc<Axis>),
        legs: Vec<i64>,
        borrowed: Vec<(objects::Object, i64)>,
        look: impl AsyncFn(&Axis) -> Result<T> + 'static,
    ) -> Result<Vec<T>> {
        let marks = Rc::new(RefCell::new(Vec::new()));
        let (found, dynamics, distance) =
            (marks.clone(), self.dynamics, axis.counts(self.distance)?);
        let work = async move |group: &AxisGroup, axes: &[Rc<Axis>]| {
            let (axis, start) = (&axes[0], axes[0].drive.position().await?);
            axis.check_target(start, start + distance, axis.confines().await?.1)?;
            for (object, value) in borrowed {
                axis.drive.borrow(object, value).await?;
            }
            for leg in legs {
                Positioning::by(leg.into(), dynamics).perform(group, axes).await?;
                axis.drive.clock.sleep(SETTLING).await;
                let mark = look(axis).await?;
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
        let Some(reversal) = drive.family.step_keys().and(drive.family.key("encoder_reversed"))
        else {
            return self.by_index_pulses(ring, call, axis).await;
        };
        axis.check_idle()?;
        drive.check()?;
        axis.set_up(self.dynamics.current, call).await?;
        let (microsteps, full_steps) = drive.step_sizes().await?.unwrap_or_default();
        let (per_rev, fifth) = (microsteps * full_steps, axis.counts(self.distance)? / 5);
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
        let (legs, look) = (LEGS.map(|leg| leg * fifth).into(), async |axis: &Axis| {
            Ok(axis.drive.check()?.position)
        });
        let marks = self.walk((ring, call, axis), legs, borrowed, look).await?;
        let span = |from: usize, to: usize| (marks[to] - marks[from]) as f64;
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
