//! Measuring a servo's encoder from one index pulse to the next.

use std::rc::Rc;

use super::check::{Check, CheckReply, usual_resolution};
use crate::{Error, ErrorKind, Result, call::RingCall, motion::Axis, ring::Ring};

/// The way out is cut into so many legs, each of which must be shorter than a turn: the probe
/// catches one pulse at a time.
const LEGS: i64 = 9;
/// The share of a turn by which the same pulse may differ from its two sides.
const PULSE_WIDTH: f64 = 1e-3;

impl Check {
    pub(super) async fn by_index_pulses(
        &self,
        ring: &Ring,
        call: &RingCall,
        axis: &Rc<Axis>,
    ) -> Result<CheckReply> {
        let drive = &axis.drive;
        drive.require_latch("check").await?;
        axis.check_idle()?;
        axis.set_up_measuring().await?;
        let (leg, expected) =
            (axis.counts(self.distance)? / LEGS, drive.scale.get().counts_per_rev);
        if leg == 0 || expected.is_some_and(|turn| leg.abs() as f64 >= turn) {
            return Err(Error::usage(format!("{} is no distance to measure over", self.distance))
                .hint("give from 2 to 8 turns of the motor"));
        }
        let legs = [leg, -leg].into_iter().flat_map(|leg| [leg; LEGS as usize]).collect();
        let look = async |axis: &Axis| {
            let pulse = axis.drive.latched().await?;
            axis.drive.arm_latch().await.map(|()| pulse.map(|(position, _)| position))
        };
        let pulses =
            drive.with_latch(self.walk((ring, call, axis), legs, Vec::new(), look)).await?;
        let (out, back) = pulses.split_at(LEGS as usize);
        let [out, back] =
            [out, back].map(|pulses| Vec::from_iter(pulses.iter().flatten().copied()));
        let ([first, .., last], Some(again)) = (&out[..], back.last()) else {
            let what =
                format!("passed {} of the two index pulses that are needed", out.len().min(1));
            return Err(drive.error(ErrorKind::Difference, what).hint(
                "give a --distance of more than two turns of the motor, and check the N wire",
            ));
        };
        let measured = (last - first).abs() as f64 / (out.len() - 1) as f64;
        let slack = (measured * PULSE_WIDTH).max(4.0);
        let uneven = out
            .windows(2)
            .map(|pair| (pair[1] - pair[0]).abs())
            .find(|&turn| (turn as f64 - measured).abs() > slack);
        // A pulse at the very start may be caught on one way only.
        let lost = ((again - first) as f64 / measured.max(1.0))
            .round()
            .mul_add(-measured, (again - first) as f64);
        let problems = [
            (expected.filter(|set| (measured - set).abs() > slack)).map(|set| {
                format!("a turn is taken to have {set} counts, but measures {measured:.0}")
            }),
            uneven.map(|turn| format!("the index pulses are uneven: one turn had {turn} counts")),
            (lost.abs() > slack)
                .then(|| format!("the encoder lost {:.0} counts on the way", lost.abs())),
        ];
        let resolution = usual_resolution(measured, 2.0);
        Ok(CheckReply {
            name: axis.name(),
            reversed: false,
            measured_resolution: measured,
            resolution,
            lost_steps: lost.round() as i64,
            problems: problems.into_iter().flatten().collect(),
            machine_file: format!("[axis.{}]\ncounts_per_rev = {resolution}\n", drive.number),
        })
    }
}
