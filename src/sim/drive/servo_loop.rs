//! A servo's cascade: a position loop on the load's encoder, around a velocity loop on the motor.

use std::f64::consts::TAU;

use super::settings::Spring;

/// The longest step of the integration, in seconds.
const FINEST: f64 = 25e-6;
/// Slower than this, in the bench's units a second, friction holds an axis that is on its target.
const CREEP: f64 = 20.0;

/// What the loop is given for a moment, in the bench's units.
#[derive(Debug, Clone, Copy)]
pub(super) struct Task {
    /// Per second.
    pub position_gain: f64,
    pub velocity_gain: f64,
    pub spring: Option<Spring>,
    /// How far the encoder is behind the demand at first, and how far the demand then moves.
    pub lag: f64,
    pub advance: f64,
    pub feed_forward: f64,
    pub most_speed: f64,
    pub most_acceleration: f64,
}

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct ServoLoop {
    motor_speed: f64,
    /// The motor's, at the end of the last moment.
    pub acceleration: f64,
    /// How far the load is ahead of the motor, and how fast that grows.
    stretch: f64,
    stretch_speed: f64,
}

impl ServoLoop {
    pub fn speed(&self) -> f64 {
        self.motor_speed + self.stretch_speed
    }

    /// Returns how far the load moves.
    pub fn step(&mut self, task: Task, seconds: f64) -> f64 {
        let is_slow = self.motor_speed.abs().max(self.stretch_speed.abs()) < CREEP;
        if is_slow && [task.lag, task.advance, task.feed_forward] == [0.0; 3] {
            *self = Self::default();
            return 0.0;
        }
        let count = (seconds / FINEST).ceil().max(1.0);
        let (step, mut travel) = (seconds / count, 0.0);
        for done in 1..=count as u32 {
            let error = task.lag + task.advance * f64::from(done) / count - travel;
            let wanted = (task.position_gain * error + task.feed_forward)
                .clamp(-task.most_speed, task.most_speed);
            self.acceleration = (task.velocity_gain * (wanted - self.motor_speed))
                .clamp(-task.most_acceleration, task.most_acceleration);
            self.motor_speed += self.acceleration * step;
            if let Some(Spring { hz, damping }) = task.spring {
                let omega = TAU * hz;
                let pull = omega * (omega * self.stretch + 2.0 * damping * self.stretch_speed);
                self.stretch_speed -= (pull + self.acceleration) * step;
                self.stretch += self.stretch_speed * step;
            }
            travel += self.speed() * step;
        }
        travel
    }
}
