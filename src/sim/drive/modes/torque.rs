//! The torque modes. As in most servos, software limits do not act in them.

use super::{ACKNOWLEDGED, Pass};
use crate::sim::drive::{objects::Object, ramp::Demand};

#[derive(Debug, Default)]
pub(crate) struct Torque {
    /// In profile torque mode, the demand in thousandths and when it was last worked out.
    demand: Option<(f64, u64)>,
}

impl Torque {
    /// Follows the target on the slope of 6087h. At a slope of zero it never starts.
    pub(super) fn profile(&mut self, pass: &Pass) -> (Demand, u16) {
        let (demand, then) = self.demand.unwrap_or((0.0, pass.now));
        let slope = pass.objects.get_or(Object::TorqueSlope, i32::MAX) as f64;
        let reach = slope * pass.now.saturating_sub(then) as f64 / 1e9;
        let demand = demand + (target(pass) - demand).clamp(-reach, reach);
        self.demand = Some((demand, pass.now));
        (push(demand, pass), 0)
    }
}

pub(super) fn cyclic(pass: &Pass) -> (Demand, u16) {
    (push(target(pass), pass), ACKNOWLEDGED)
}

fn target(pass: &Pass) -> f64 {
    if pass.halted() { 0.0 } else { pass.objects.get(Object::TargetTorque) as f64 }
}

fn push(thousandths: f64, pass: &Pass) -> Demand {
    let mut rpm = pass.objects.get_or(Object::MaxMotorSpeed, i32::MAX);
    if pass.objects.quirks().ignores_speed_limit {
        rpm = i32::MAX.into();
    }
    Demand::Torque { torque: thousandths / 1e3, speed_limit: rpm as f64 * pass.motor.setup.rpm() }
}
