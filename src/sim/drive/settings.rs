//! What a bench file says about the machine on a drive's shafts.
//!
//! Positions are those of the load, in 1/51200 of a motor turn: microsteps at the usual
//! resolution. The load starts at 0.

use serde::Deserialize;

use super::beam::BeamSettings;
use crate::{Error, Result};

/// The bench's unit of position, per motor turn.
pub(crate) const TURN: f64 = 51_200.0;

/// One motor, its load and its sensors.
#[derive(Debug, Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct AxisSettings {
    /// Counts per motor turn of the encoder on the load; 0 where there is none.
    pub encoder_counts: u32,
    pub encoder_reversed: bool,
    /// The encoder knows its position after power-on, and counts this at position 0.
    pub absolute: Option<i32>,
    /// Where the encoder's index pulse is. It repeats every turn.
    pub index_at: i32,
    /// Pressed at this position and below. A switch that is left out is not wired, and its input
    /// reads as pressed.
    pub negative_switch: Option<i32>,
    /// Pressed at this position and above.
    pub positive_switch: Option<i32>,
    /// Pressed between these two positions.
    pub home_switch: Option<[i32; 2]>,
    /// Each time a switch acts, its edge is off by up to this much.
    pub switch_scatter: u32,
    /// The shaft cannot turn at all.
    pub blocked: bool,
    /// The load cannot pass these two positions.
    pub end_stops: Option<[i32; 2]>,
    /// How far the motor turns after a reversal before the load follows.
    pub backlash: u32,
    /// The torque that the load takes, as a share of the motor's at full current and low speed.
    pub load: f64,
    /// The speed, per second, at which the motor's torque has fallen to nothing.
    pub top_speed: u32,
    /// The load falls, towards lower positions, when neither motor nor brake holds it.
    pub vertical: bool,
    pub brake: Option<BrakeSettings>,
    /// The inertia, as the acceleration that the rated torque gives, per second squared.
    pub rated_acceleration: u32,
    /// The gain of a servo's position loop, per second; `None` for one that never lags.
    pub position_gain: Option<u16>,
    pub beam: Option<BeamSettings>,
}

impl Default for AxisSettings {
    fn default() -> Self {
        Self {
            encoder_counts: 4000,
            encoder_reversed: false,
            absolute: None,
            index_at: 12_800,
            negative_switch: None,
            positive_switch: None,
            home_switch: None,
            switch_scatter: 0,
            blocked: false,
            end_stops: None,
            backlash: 0,
            load: 0.0,
            top_speed: 2_048_000,
            vertical: false,
            brake: None,
            rated_acceleration: 5_120_000,
            position_gain: None,
            beam: None,
        }
    }
}

impl AxisSettings {
    pub(crate) fn check(&self, axis: usize) -> Result<()> {
        let problem = if let Err(problem) = check_load(self.load) {
            problem
        } else if self.home_switch.is_some_and(|[from, to]| from > to) {
            "home_switch must name the lower position first"
        } else if self.end_stops.is_some_and(|[low, high]| low > 0 || high < 0) {
            "end_stops must be [below, above] position 0, where the load starts"
        } else if self.top_speed == 0 {
            "top_speed must be above 0"
        } else if self.position_gain.is_some_and(|gain| !(1..=1000).contains(&gain)) {
            "position_gain must be from 1 to 1000"
        } else {
            return Ok(());
        };
        Err(Error::file(format!("axis {axis}: {problem}")))
    }
}

pub(crate) fn check_load(load: f64) -> Result<(), &'static str> {
    (0.0..=1.0).contains(&load).then_some(()).ok_or("load must be between 0.0 and 1.0")
}

/// A spring-applied brake, which current releases.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct BrakeSettings {
    /// From losing its current until it holds.
    pub apply_ms: u16,
    /// From getting current until it lets go.
    pub release_ms: u16,
}
