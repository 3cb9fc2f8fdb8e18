//! What a product's own objects decide about an axis.

use super::{Switch, power_stage::Delays, settings::TURN};

pub(crate) const MS: u64 = 1_000_000;

/// Positions are in the drive's own units, and times in nanoseconds.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Setup {
    /// How far the motor turns for one unit of position, in the bench's units.
    pub step: f64,
    /// What one unit of the velocity and acceleration objects is worth.
    pub velocity_unit: f64,
    pub acceleration_unit: f64,
    /// What one encoder count is worth; `None` where the position is the step counter.
    pub encoder_scale: Option<f64>,
    /// The step counter takes the encoder's value on leaving Switch-on-disabled.
    pub start_from_encoder: bool,
    /// The drive steers the motor by the encoder, so it loses no steps.
    pub closed_loop: bool,
    /// Of that loop and of the velocity loop in it, per second; 0 for one that never lags.
    pub position_gain: f64,
    pub velocity_gain: f64,
    /// By [`Switch`].
    pub switches: [SwitchInput; 3],
    /// As shares of the full current.
    pub run_current: f64,
    pub standby_current: f64,
    pub standby_delay: u64,
    pub delays: Delays,
    /// Whether the brake gets current when it is to be applied, and when it is to be released.
    pub brake_feed: [bool; 2],
    /// The speed above which a stall is a fault; 0 for never.
    pub stop_on_stall: f64,
    pub stall_threshold: f64,
    pub six_point: SixPoint,
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct SwitchInput {
    pub ignored: bool,
    pub inverted: bool,
}

/// The parts of a profile beyond its trapezoid.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct SixPoint {
    pub start_velocity: f64,
    /// 0 for a plain trapezoid.
    pub knee: f64,
    pub acceleration_below_knee: f64,
    pub deceleration_above_knee: f64,
    /// The rest between two moves.
    pub wait: u64,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            step: 1.0,
            velocity_unit: 1.0,
            acceleration_unit: 1.0,
            encoder_scale: None,
            start_from_encoder: false,
            closed_loop: false,
            position_gain: 0.0,
            velocity_gain: 0.0,
            switches: Default::default(),
            run_current: 1.0,
            standby_current: 1.0,
            standby_delay: 0,
            delays: Delays::default(),
            brake_feed: [false; 2],
            stop_on_stall: 0.0,
            stall_threshold: 0.0,
            six_point: SixPoint::default(),
        }
    }
}

impl Setup {
    /// The speed of one turn a minute.
    pub fn rpm(&self) -> f64 {
        TURN / self.step / 60.0
    }

    pub fn input(&self, switch: Switch) -> SwitchInput {
        self.switches[switch as usize]
    }
}
