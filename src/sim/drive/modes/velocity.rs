//! The velocity modes with a ramp of their own: profile velocity, and vl of frequency inverters.

use super::{LIMIT_ACTIVE, Pass, TARGET_REACHED, flag};
use crate::sim::drive::{objects::Object, ramp::Demand};

/// In vl's control word: enable the ramp, unlock it, and give it the target.
const RAMP_RUNS: u16 = 0x70;

/// It brakes with 6083h too.
pub(super) fn profile(pass: &Pass) -> (Demand, u16) {
    let velocity = if pass.halted() { 0.0 } else { pass.velocity(Object::TargetVelocity) };
    if pass.leaves_limits(velocity) {
        return (Demand::stop(pass.rate(Object::QuickStopDeceleration)), LIMIT_ACTIVE);
    }
    let is_slowing = velocity.abs() < pass.motor.ramp.velocity.abs();
    let weakness = if is_slowing && pass.objects.quirks().brakes_weakly { 10.0 } else { 1.0 };
    toward(velocity, pass.rate(Object::Acceleration) / weakness, pass)
}

pub(super) fn inverter(pass: &Pass) -> (Demand, u16) {
    let runs = pass.word & RAMP_RUNS == RAMP_RUNS && !pass.halted();
    let rpm = if runs { pass.objects.get(Object::VlTarget) as f64 } else { 0.0 };
    let (velocity, present) = (rpm * pass.motor.setup.rpm(), pass.motor.ramp.velocity);
    let rate = match (velocity - present) * present < 0.0 {
        true => vl_rate(pass, Object::VlDecelerationSpeed, Object::VlDecelerationTime),
        false => vl_rate(pass, Object::VlAccelerationSpeed, Object::VlAccelerationTime),
    };
    toward(velocity, rate, pass)
}

/// A ramp that is given as rpm in whole seconds.
pub(super) fn vl_rate(pass: &Pass, speed: Object, time: Object) -> f64 {
    pass.objects.get(speed) as f64 * pass.motor.setup.rpm() / pass.objects.get(time).max(1) as f64
}

fn toward(velocity: f64, rate: f64, pass: &Pass) -> (Demand, u16) {
    let status = flag(pass.motor.ramp.velocity == velocity, TARGET_REACHED);
    (Demand::Velocity { velocity, rate }, status)
}
