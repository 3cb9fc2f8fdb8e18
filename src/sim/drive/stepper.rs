//! What takes a stepper's torque beside its load: inertia, and a rotor that rings.

use std::f64::consts::TAU;

use super::settings::{AxisSettings, Resonance, TURN};

const FULL_STEP: f64 = TURN / 200.0;
/// The rotor hangs on its field as on a spring, and feels no change quicker than this, in seconds.
const GIVE: f64 = 0.004;
/// The seconds in which ringing builds up or dies down. A quick ramp through its band is harmless.
const BUILD_UP: f64 = 0.04;
/// A rotor that has fallen out of step is caught only by a field slower than this.
const PULL_IN: f64 = TURN / 4.0;

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Rotor {
    /// The field's speed, smoothed once and twice.
    speeds: [f64; 2],
    /// The share of the torque that ringing takes, and where in its period it is.
    swing: f64,
    phase: f64,
    is_out_of_step: bool,
}

impl Rotor {
    /// Follows a field that turns by `travel`. Returns the share of the torque that is not lost to
    /// ringing, and the torque that the inertia takes.
    pub fn feel(&mut self, settings: &AxisSettings, travel: f64, seconds: f64) -> (f64, f64) {
        let share = |time: f64| 1.0 - (-seconds / time).exp();
        let [once, twice] = &mut self.speeds;
        *once += (travel / seconds - *once) * share(GIVE);
        *twice += (*once - *twice) * share(GIVE);
        if let Some(Resonance { speeds, loss }) = settings.resonance {
            let [from, to] = speeds.map(f64::from);
            let goal = if (from..=to).contains(&twice.abs()) { loss } else { 0.0 };
            self.swing += (goal - self.swing) * share(BUILD_UP);
            // It rings at the rate of the full steps that excite it.
            self.phase = (self.phase + (from + to) / 2.0 / FULL_STEP * seconds).fract();
        }
        let acceleration = (*once - *twice).abs() / GIVE;
        let inertia = settings.rated_acceleration.map_or(0.0, |it| acceleration / f64::from(it));
        (1.0 - self.swing, inertia)
    }

    /// Whether a rotor with inertia keeps to its field, given whether the torque `suffices`.
    pub fn holds(&mut self, suffices: bool) -> bool {
        self.is_out_of_step = !suffices || self.is_out_of_step && self.speeds[0].abs() > PULL_IN;
        !self.is_out_of_step
    }

    /// How far ringing has taken it from its place.
    pub fn offset(&self) -> f64 {
        self.swing * FULL_STEP * (TAU * self.phase).sin()
    }

    pub fn is_at_rest(&self) -> bool {
        self.swing < 1e-4 && self.speeds[1].abs() < 1.0
    }
}
