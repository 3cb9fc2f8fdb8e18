//! Set-points for csp: jerk-limited straight lines, and splines through timed points.

use std::time::Duration;

use rsruckig::prelude::{DataArrayOrVec, InputParameter, Ruckig, ThrowErrorHandler, Trajectory};

use super::{Axis, Dynamics};
use crate::{Error, Result, devices::cia402::Ramp};

/// Without a jerk limit, the seconds in which the acceleration builds up.
const JERK_TIME: f64 = 0.1;

/// What one axis may do, in counts and seconds.
#[derive(Debug, Clone, Copy)]
pub(super) struct Bounds {
    pub ramp: Ramp,
    pub jerk: f64,
}

impl Bounds {
    pub fn of(axis: &Axis, ramp: Ramp, dynamics: &Dynamics) -> Result<Self> {
        let jerk = match dynamics.jerk.or(axis.config.jerk) {
            Some(jerk) if jerk.is_positive() => axis.exact(jerk)?,
            Some(jerk) => return Err(Error::usage(format!("a jerk of {jerk} is not above zero"))),
            None => ramp.steepest() / JERK_TIME,
        };
        Ok(Self { ramp, jerk })
    }
}

/// A move from rest to rest on which all axes keep in proportion.
pub(super) struct Line {
    /// Each axis's start and distance.
    spans: Vec<(f64, f64)>,
    /// Where `profile` ends.
    length: f64,
    profile: Trajectory<1>,
    period: f64,
    cycles: u64,
}

impl Line {
    pub fn new(starts: &[i64], ends: &[i64], bounds: &[Bounds], period: Duration) -> Result<Self> {
        let span = |(&start, &end): (&i64, &i64)| (start as f64, (end - start) as f64);
        let spans: Vec<(f64, f64)> = starts.iter().zip(ends).map(span).collect();
        let mut length = spans.iter().map(|span| span.1.abs()).fold(0.0, f64::max);
        let mut profile = Trajectory::new(None);
        if length > 0.0 {
            // The planner is made for numbers near 1, so it works in seconds at top speed.
            let tightest = |limit: fn(&Bounds) -> f64| {
                let scaled =
                    spans.iter().zip(bounds).map(|(span, b)| limit(b) * length / span.1.abs());
                scaled.fold(f64::INFINITY, f64::min)
            };
            let speed = tightest(|bounds| bounds.ramp.speed);
            let one = |value: f64| DataArrayOrVec::Stack([value / speed]);
            let mut input = InputParameter::new(None);
            input.target_position = one(length);
            input.max_velocity = one(speed);
            input.max_acceleration = one(tightest(|bounds| bounds.ramp.acceleration));
            input.min_acceleration = Some(one(-tightest(|bounds| bounds.ramp.deceleration)));
            input.max_jerk = one(tightest(|bounds| bounds.jerk));
            let mut planner = Ruckig::<1, ThrowErrorHandler>::new(None, period.as_secs_f64());
            if planner.calculate(&input, &mut profile).is_err() || profile.get_duration() <= 0.0 {
                return Err(Error::usage("no jerk-limited move fits this speed and acceleration")
                    .hint("give values that are less extreme"));
            }
            length /= speed;
        }
        Ok(Self { spans, length, profile, period: period.as_secs_f64(), cycles: 0 })
    }

    /// Gives the next cycle's positions, and says whether more follow.
    pub fn advance(&mut self, positions: &mut [f64]) -> bool {
        self.cycles += 1;
        let time = self.cycles as f64 * self.period;
        let goes_on = time < self.profile.get_duration();
        let mut share = 1.0;
        if goes_on {
            let mut along = DataArrayOrVec::Stack([0.0]);
            let profile = &self.profile;
            profile.at_time(
                time,
                &mut Some(&mut along),
                &mut None,
                &mut None,
                &mut None,
                &mut None,
            );
            share = (along[0] / self.length).clamp(0.0, 1.0);
        }
        for (position, (start, distance)) in positions.iter_mut().zip(&self.spans) {
            *position = start + distance * share;
        }
        goes_on
    }
}

/// One axis's cubic spline through timed points, starting and ending at rest.
pub(crate) struct Spline {
    pub points: Vec<f64>,
    accelerations: Vec<f64>,
}

/// One piece of a spline, as a polynomial in the time since its start.
pub(crate) struct Piece {
    coefficients: [f64; 4],
    pub duration: f64,
}

impl Spline {
    /// `times` must rise, and have one entry for each of two or more `points`.
    pub fn new(times: &[f64], points: Vec<f64>) -> Self {
        let count = points.len();
        // The step and the slope before point `i`; both are 0 beyond the ends.
        let before = |i: usize| match i {
            _ if i == 0 || i == count => (0.0, 0.0),
            _ => (times[i] - times[i - 1], (points[i] - points[i - 1]) / (times[i] - times[i - 1])),
        };
        // The tridiagonal system for the accelerations, by the Thomas algorithm.
        let (mut factors, mut accelerations) =
            (Vec::with_capacity(count), Vec::with_capacity(count));
        for i in 0..count {
            let ((left, slope_in), (right, slope_out)) = (before(i), before(i + 1));
            let pivot = 2.0 * (left + right) - left * factors.last().unwrap_or(&0.0);
            let earlier = left * accelerations.last().unwrap_or(&0.0);
            factors.push(right / pivot);
            accelerations.push((6.0 * (slope_out - slope_in) - earlier) / pivot);
        }
        for i in (1..count).rev() {
            accelerations[i - 1] -= factors[i - 1] * accelerations[i];
        }
        Self { points, accelerations }
    }

    /// The piece from point `i` to the next.
    pub fn piece(&self, times: &[f64], i: usize) -> Piece {
        let duration = times[i + 1] - times[i];
        let (first, last) = (self.accelerations[i], self.accelerations[i + 1]);
        let slope = (self.points[i + 1] - self.points[i]) / duration;
        let velocity = slope - duration * (2.0 * first + last) / 6.0;
        let coefficients =
            [self.points[i], velocity, first / 2.0, (last - first) / (6.0 * duration)];
        Piece { coefficients, duration }
    }
}

impl Piece {
    pub fn position(&self, time: f64) -> f64 {
        self.coefficients.iter().rev().fold(0.0, |sum, coefficient| sum * time + coefficient)
    }

    pub fn velocity(&self, time: f64) -> f64 {
        let [_, b, c, d] = self.coefficients;
        b + time * (2.0 * c + time * 3.0 * d)
    }

    pub fn acceleration(&self, time: f64) -> f64 {
        2.0 * self.coefficients[2] + 6.0 * self.coefficients[3] * time
    }

    /// The times at which position, velocity or acceleration can be greatest.
    pub fn extremes(&self) -> impl Iterator<Item = f64> {
        let [_, b, c, d] = self.coefficients;
        // The roots of the velocity, in the form that stays exact when `d` is tiny.
        let q = -(c + (c * c - 3.0 * b * d).sqrt().copysign(c));
        let all = [0.0, self.duration, -c / (3.0 * d), q / (3.0 * d), b / q];
        let duration = self.duration;
        all.into_iter().filter(move |time| (0.0..=duration).contains(time))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn samples(ends: [i32; 2], ramp: Ramp) -> Vec<[i32; 2]> {
        let bounds = Bounds { ramp, jerk: ramp.steepest() / JERK_TIME };
        let mut line =
            Line::new(&[0, 0], &ends.map(i64::from), &[bounds; 2], Duration::from_millis(10))
                .unwrap();
        let mut all = vec![[0, 0]];
        let mut goes_on = true;
        while goes_on {
            let mut next = [0.0; 2];
            goes_on = line.advance(&mut next);
            all.push(next.map(|position| position.round() as i32));
        }
        all
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(64))]
        #[test]
        fn a_line_is_straight_within_its_bounds_and_ends_on_its_target(
            ends in [-200_000..200_000, -3..3], speed in 10_000..3_000_000u32,
            acceleration in 1_000..50_000_000u32, deceleration in 1_000..50_000_000u32,
        ) {
            let ramp = Ramp { speed: speed.into(), acceleration: acceleration.into(), deceleration: deceleration.into() };
            let ends = [ends[0], ends[1] * 7_001];
            let all = samples(ends, ramp);
            prop_assert_eq!(all.last(), Some(&ends));
            for three in all.windows(3) {
                for [a, b, c] in [0, 1].map(|axis| [0, 1, 2].map(|i| f64::from(three[i][axis]))) {
                    prop_assert!((b - a).abs() <= f64::from(speed) * 0.01 + 1.0);
                    let change = (c - b).abs() - (b - a).abs();
                    prop_assert!(change <= f64::from(acceleration) * 1e-4 + 2.0);
                    prop_assert!(-change <= f64::from(deceleration) * 1e-4 + 2.0);
                }
                let [x, y, end_x, end_y] = [three[1][0], three[1][1], ends[0], ends[1]].map(f64::from);
                prop_assert!((x * end_y - y * end_x).abs() <= end_x.hypot(end_y));
            }
        }
    }

    #[test]
    fn a_line_of_no_length_or_of_one_count_ends() {
        let ramp = Ramp { speed: 2e9, acceleration: 1e3, deceleration: 1e3 };
        assert_eq!(samples([0, 0], ramp), [[0, 0]; 2]);
        assert_eq!(samples([1, 0], ramp).last(), Some(&[1, 0]));
    }

    #[test]
    fn a_spline_passes_its_points_smoothly_from_rest_to_rest() {
        let times = [0.0, 1.0, 1.5, 4.0];
        let spline = Spline::new(&times, vec![0.0, 100.0, 100.0, -50.0]);
        let pieces = [0, 1, 2].map(|i| spline.piece(&times, i));
        let near = |a: f64, b: f64| assert!((a - b).abs() < 1e-9, "{a} is not {b}");
        near(pieces[0].velocity(0.0), 0.0);
        near(pieces[2].velocity(2.5), 0.0);
        near(pieces[2].position(2.5), -50.0);
        for pair in pieces.windows(2) {
            near(pair[0].position(pair[0].duration), 100.0);
            near(pair[0].velocity(pair[0].duration), pair[1].velocity(0.0));
            near(pair[0].acceleration(pair[0].duration), pair[1].acceleration(0.0));
        }
        let sampled =
            (0..=500).map(|ms| pieces[1].position(f64::from(ms) / 1e3)).fold(0.0, f64::max);
        let peak = pieces[1].extremes().map(|time| pieces[1].position(time)).fold(0.0, f64::max);
        assert!(peak > 101.0 && (peak - sampled).abs() < 0.01, "{peak} {sampled}");
    }
}
