//! The ramp generator: turns a demand into a position that changes with time.
//!
//! A rate of zero is taken at its word, so a move with one never starts or never ends.

/// The shape of a move. Up to `knee` the `low` rates apply, above it the `high` ones.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Profile {
    pub velocity: f64,
    /// The speeds to and from which the motor jumps at the ends.
    pub start_velocity: f64,
    pub end_velocity: f64,
    pub knee: f64,
    pub low: Rates,
    pub high: Rates,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Rates {
    pub acceleration: f64,
    pub deceleration: f64,
}

impl Profile {
    pub fn trapezoid(velocity: f64, acceleration: f64, deceleration: f64) -> Self {
        let rates = Rates { acceleration, deceleration };
        Self { velocity, low: rates, high: rates, ..Self::default() }
    }

    /// The highest speed to reach in the next `seconds`, from `speed`, that still allows a stop
    /// within `distance`.
    fn speed_limit(&self, speed: f64, distance: f64, seconds: f64) -> f64 {
        let solve = |rate: f64, room: f64| {
            let half = rate * seconds / 2.0;
            (half * half + 2.0 * rate * room).max(0.0).sqrt() - half
        };
        let (low, high) = (self.low.deceleration, self.high.deceleration);
        let room = distance - speed * seconds / 2.0 + self.end_velocity.powi(2) / (2.0 * low);
        match solve(low, room) {
            limit if limit <= self.knee => limit,
            _ => solve(high, room + self.knee.powi(2) / 2.0 * (1.0 / high - 1.0 / low)),
        }
    }
}

/// What the motor is to do.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Demand {
    /// Reach this velocity at this rate, and keep it.
    Velocity { velocity: f64, rate: f64 },
    /// Go there and stop.
    Position { target: f64, profile: Profile },
    /// Go there at one speed, with no ramps.
    Line { target: f64, speed: f64 },
    /// Push with this share of the rated torque, up to this speed. The motor decides the motion.
    Torque { torque: f64, speed_limit: f64 },
}

impl Demand {
    pub const STOP_DEAD: Self = Self::stop(f64::MAX);

    pub const fn stop(rate: f64) -> Self {
        Self::Velocity { velocity: 0.0, rate }
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Ramp {
    /// It does not wrap; [`wrap`] gives what an object shows.
    pub position: f64,
    pub velocity: f64,
}

/// A position as a 32-bit counter holds it.
pub(crate) fn wrap(position: f64) -> i32 {
    position.round() as i64 as i32
}

impl Ramp {
    /// The position at which the counter shows `count`, without wrapping on the way.
    pub fn unwrapped(&self, count: i64) -> f64 {
        self.position.round() + (count - i64::from(wrap(self.position))) as f64
    }

    pub fn rests_at(&self, target: f64) -> bool {
        self.position == target && self.velocity == 0.0
    }

    pub fn step(&mut self, demand: &Demand, seconds: f64) {
        match *demand {
            Demand::Velocity { velocity, rate } => self.ramp_to(velocity, rate, seconds),
            Demand::Position { target, ref profile } => self.approach(target, profile, seconds),
            Demand::Torque { .. } => self.position += self.velocity * seconds,
            Demand::Line { target, speed } => {
                let (distance, reach) = (target - self.position, speed * seconds);
                self.velocity = if distance == 0.0 { 0.0 } else { speed.copysign(distance) };
                self.position = if distance.abs() <= reach {
                    target
                } else {
                    self.position + reach.copysign(distance)
                };
            }
        }
    }

    fn ramp_to(&mut self, velocity: f64, rate: f64, seconds: f64) {
        let (gap, change) = (velocity - self.velocity, rate * seconds);
        let next =
            if gap.abs() <= change { velocity } else { self.velocity + change.copysign(gap) };
        let ramping = if gap.abs() < change { gap.abs() / rate } else { seconds };
        self.position += (self.velocity + next) / 2.0 * ramping + next * (seconds - ramping);
        self.velocity = next;
    }

    fn approach(&mut self, target: f64, profile: &Profile, seconds: f64) {
        let direction = (target - self.position).signum();
        let (distance, mut speed) = ((target - self.position).abs(), self.velocity * direction);
        let hardest = profile.low.deceleration.max(profile.high.deceleration);
        let softest = profile.low.deceleration.min(profile.high.deceleration);
        if speed < 0.0 || distance == 0.0 || softest <= 0.0 {
            return self.ramp_to(0.0, hardest, seconds);
        }
        speed = speed.max(profile.start_velocity.min(profile.velocity));
        let rates = if speed < profile.knee { profile.low } else { profile.high };
        let next = (speed + rates.acceleration * seconds)
            .min(profile.velocity)
            .min(profile.speed_limit(speed, distance, seconds))
            .max(speed - hardest * seconds)
            .max(0.0);
        let travel = (speed + next) / 2.0 * seconds;
        let can_stop = profile.end_velocity.max(profile.start_velocity) + 2.0 * hardest * seconds;
        if travel + 1e-6 >= distance && speed <= can_stop.max((2.0 * hardest).sqrt()) {
            *self = Self { position: target, velocity: 0.0 };
        } else {
            *self =
                Self { position: self.position + travel * direction, velocity: next * direction };
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// Runs a move in steps of uneven length. Returns the seconds that it took.
    fn run(target: f64, profile: Profile, step: f64) -> f64 {
        let (mut ramp, mut time) = (Ramp::default(), 0.0);
        for seconds in [step, 1e-3 - step].into_iter().cycle() {
            ramp.step(&Demand::Position { target, profile }, seconds);
            time += seconds;
            assert!(ramp.position.abs() <= target.abs(), "overshot to {ramp:?}");
            assert!(ramp.velocity.abs() <= profile.velocity && time < 60.0, "{ramp:?}");
            if ramp.rests_at(target) {
                break;
            }
        }
        time
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(64))]

        #[test]
        fn a_move_takes_the_time_that_its_trapezoid_says(
            target in -200_000i32..200_000,
            velocity in 5e4f64..1e6,
            up in 5e4f64..1e7,
            down in 5e4f64..1e7,
            step in 1e-6..999e-6,
        ) {
            let distance = f64::from(target).abs().max(1.0);
            let slowness: f64 = (1.0 / up + 1.0 / down) / 2.0;
            let peak = (distance / slowness).sqrt().min(velocity);
            let profile = Profile::trapezoid(velocity, up, down);
            let time = run(distance.copysign(target.into()), profile, step);
            prop_assert!((time - (distance / peak + peak * slowness)).abs() < 3e-3, "{time}");
        }
    }

    #[test]
    fn a_six_point_move_uses_all_four_rates() {
        let profile = Profile {
            velocity: 3000.0,
            start_velocity: 0.0,
            end_velocity: 0.0,
            knee: 1000.0,
            low: Rates { acceleration: 1000.0, deceleration: 2000.0 },
            high: Rates { acceleration: 4000.0, deceleration: 1000.0 },
        };
        // The ramps take 1, 0.5, 2 and 0.5 s and cover 5750; the rest is 1 s at full speed.
        assert!((run(8750.0, profile, 5e-4) - 5.0).abs() < 5e-3);
    }
}
