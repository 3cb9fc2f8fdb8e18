//! The jerk-limited way to a target that may change at any time.

use rsruckig::prelude::{DataArrayOrVec, InputParameter, Ruckig, ThrowErrorHandler, Trajectory};

use super::trajectory::Bounds;

/// One axis, in counts. Once it is made it does not allocate.
pub(super) struct Approach {
    planner: Ruckig<1, ThrowErrorHandler>,
    /// The planner is made for numbers near 1, so it works in seconds at this speed, from `origin`.
    speed: f64,
    origin: f64,
    input: InputParameter<1>,
    profile: Trajectory<1>,
    period: f64,
    /// The seconds along `profile`; `None` once it has arrived.
    time: Option<f64>,
    position: f64,
    target: f64,
}

impl Approach {
    pub fn new(start: f64, Bounds { ramp, jerk }: Bounds, period: f64) -> Self {
        let one = |value: f64| DataArrayOrVec::Stack([value / ramp.speed]);
        let mut input = InputParameter::new(None);
        input.max_velocity = one(ramp.speed);
        // The planner's limits go by direction, so the gentler ramp serves for both.
        input.max_acceleration = one(ramp.acceleration.min(ramp.deceleration));
        input.max_jerk = one(jerk);
        Self {
            planner: Ruckig::new(None, period),
            speed: ramp.speed,
            origin: start,
            input,
            profile: Trajectory::new(None),
            period,
            time: None,
            position: start,
            target: start,
        }
    }

    /// Turns toward `target` from how it moves now, and says whether there is a way.
    pub fn aim(&mut self, target: f64) -> bool {
        if std::mem::replace(&mut self.target, target) == target {
            return true;
        }
        (self.origin, self.time) = (self.position, Some(0.0));
        self.input.target_position[0] = (target - self.origin) / self.speed;
        self.planner.calculate(&self.input, &mut self.profile).is_ok()
    }

    pub fn has_arrived(&self) -> bool {
        self.time.is_none()
    }

    /// The next cycle's position.
    pub fn advance(&mut self) -> f64 {
        let next = self.time.map(|time| time + self.period);
        self.time = next.filter(|&time| time < self.profile.get_duration());
        let InputParameter { current_velocity, current_acceleration, .. } = &mut self.input;
        let Some(time) = self.time else {
            (current_velocity[0], current_acceleration[0]) = (0.0, 0.0);
            self.position = self.target;
            return self.position;
        };
        let mut along = DataArrayOrVec::Stack([0.0]);
        let (velocity, acceleration) = (current_velocity, current_acceleration);
        let [mut along_at, mut velocity, mut acceleration] =
            [&mut along, velocity, acceleration].map(Some);
        let profile = &self.profile;
        profile.at_time(
            time,
            &mut along_at,
            &mut velocity,
            &mut acceleration,
            &mut None,
            &mut None,
        );
        self.position = self.origin + along[0] * self.speed;
        self.position
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::devices::cia402::Ramp;

    proptest! {
        #[test]
        fn it_keeps_its_bounds_however_the_target_jumps(
            targets in prop::collection::vec((-300_000..300_000, 0..12u32, 1..150usize), 1..60),
            speed in 2e4..3e6f64, rise in 0.005..1.0f64, jerk_time in 0.002..0.3f64,
        ) {
            let (period, acceleration) = (2e-3, speed / rise);
            let (ramp, jerk) =
                (Ramp { speed, acceleration, deceleration: acceleration }, acceleration / jerk_time);
            let (mut approach, mut all) = (Approach::new(0.0, Bounds { ramp, jerk }, period), vec![0.0; 3]);
            let mut last = 0.0;
            for (target, shift, cycles) in targets {
                last = f64::from(target >> shift);
                prop_assert!(approach.aim(last));
                all.extend((0..cycles).map(|_| approach.advance()));
            }
            while !approach.has_arrived() {
                all.push(approach.advance());
            }
            prop_assert_eq!(all.last(), Some(&last));
            for limit in [speed, acceleration, jerk] {
                all = all.windows(2).map(|pair| (pair[1] - pair[0]) / period).collect();
                prop_assert!(all.iter().all(|rate| rate.abs() <= limit * 1.01), "over {}", limit);
            }
        }
    }
}
