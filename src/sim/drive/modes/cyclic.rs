//! Cyclic synchronous position and velocity: each new target is reached in one period of 60C2h,
//! however far away it is. A drive without that object takes a millisecond.

use super::{ACKNOWLEDGED, LIMIT_ACTIVE, Pass, flag};
use crate::sim::drive::{
    objects::Object,
    ramp::{Demand, wrap},
};

#[derive(Debug, Default)]
pub(crate) struct Cyclic {
    /// The last target, and the rate at which it is approached.
    last: Option<(f64, f64)>,
}

impl Cyclic {
    pub(super) fn position(&mut self, pass: &mut Pass) -> (Demand, u16) {
        if pass.halted() {
            return self.ignore(pass, 0);
        }
        let asked = pass.objects.get(Object::TargetPosition);
        let asked = i64::from((asked + pass.objects.get(Object::PositionOffset)) as i32);
        let allowed = pass.within_limits(asked);
        let position = pass.motor.ramp.position;
        let target = position.round() + f64::from((allowed as i32).wrapping_sub(wrap(position)));
        let speed = self.rate_towards(target, position, pass);
        pass.motor.feed_forward = pass.velocity(Object::VelocityOffset);
        (Demand::Line { target, speed }, ACKNOWLEDGED | flag(allowed != asked, LIMIT_ACTIVE))
    }

    pub(super) fn velocity(&mut self, pass: &Pass) -> (Demand, u16) {
        let velocity =
            pass.velocity(Object::TargetVelocity) + pass.velocity(Object::VelocityOffset);
        let limited = pass.leaves_limits(velocity);
        if pass.halted() || limited {
            return self.ignore(pass, flag(limited, LIMIT_ACTIVE));
        }
        let rate = self.rate_towards(velocity, pass.motor.ramp.velocity, pass);
        (Demand::Velocity { velocity, rate }, ACKNOWLEDGED)
    }

    fn ignore(&mut self, pass: &Pass, status: u16) -> (Demand, u16) {
        self.last = None;
        (Demand::stop(pass.rate(Object::QuickStopDeceleration)), status)
    }

    fn rate_towards(&mut self, target: f64, from: f64, pass: &Pass) -> f64 {
        if let Some((_, rate)) = self.last.filter(|&(last, _)| last == target) {
            return rate;
        }
        let exponent = pass.objects.get_or(Object::InterpolationExponent, -3) as i32;
        let period =
            pass.objects.get_or(Object::InterpolationValue, 1) as f64 * 10f64.powi(exponent);
        let rate = if period > 0.0 { (target - from).abs() / period } else { 0.0 };
        self.last = Some((target, rate));
        rate
    }
}
