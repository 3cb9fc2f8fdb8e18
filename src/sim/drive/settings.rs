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
    /// It sits on the motor, and so sees neither backlash nor the screw's errors.
    pub encoder_on_motor: bool,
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
    /// The share by which the load goes further than the screw's pitch says.
    pub pitch_error: f64,
    /// The standard deviation of where the load comes to stand.
    pub position_scatter: u32,
    /// The torque that the load takes, as a share of the motor's at full current and low speed.
    pub load: f64,
    /// The speed, per second, at which the motor's torque has fallen to nothing.
    pub top_speed: u32,
    /// The load falls, towards lower positions, when neither motor nor brake holds it.
    pub vertical: bool,
    pub brake: Option<BrakeSettings>,
    /// The inertia, as the acceleration that the rated torque gives, per second squared.
    /// A stepper without it has none.
    pub rated_acceleration: Option<u32>,
    /// The gain of a servo's position loop, per second; `None` for one that never lags.
    pub position_gain: Option<u16>,
    /// That of its velocity loop; `None` for one that has any speed at once.
    pub velocity_gain: Option<u16>,
    pub spring: Option<Spring>,
    pub resonance: Option<Resonance>,
    pub stall_guard: Option<StallGuard>,
    pub beam: Option<BeamSettings>,
}

impl Default for AxisSettings {
    fn default() -> Self {
        Self {
            encoder_counts: 4000,
            encoder_reversed: false,
            encoder_on_motor: false,
            absolute: None,
            index_at: 12_800,
            negative_switch: None,
            positive_switch: None,
            home_switch: None,
            switch_scatter: 0,
            blocked: false,
            end_stops: None,
            backlash: 0,
            pitch_error: 0.0,
            position_scatter: 0,
            load: 0.0,
            top_speed: 2_048_000,
            vertical: false,
            brake: None,
            rated_acceleration: None,
            position_gain: None,
            velocity_gain: None,
            spring: None,
            resonance: None,
            stall_guard: None,
            beam: None,
        }
    }
}

impl AxisSettings {
    /// What the rated torque gives a servo.
    pub(crate) fn servo_acceleration(&self) -> f64 {
        self.rated_acceleration.unwrap_or(5_120_000).into()
    }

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
        } else if self.velocity_gain.is_some_and(|gain| !(1..=10_000).contains(&gain)) {
            "velocity_gain must be from 1 to 10000"
        } else if self.velocity_gain.is_some() && self.position_gain.is_none() {
            "velocity_gain needs position_gain"
        } else if self.spring.is_some() && self.velocity_gain.is_none() {
            "spring needs velocity_gain"
        } else if self.spring.is_some_and(|Spring { hz, damping }| {
            !(1.0..=1000.0).contains(&hz) || !(0.0..=1.0).contains(&damping)
        }) {
            "a spring has 1 to 1000 hz, and a damping from 0.0 to 1.0"
        } else if self.resonance.is_some_and(|Resonance { speeds: [from, to], loss }| {
            from > to || !(0.0..=1.0).contains(&loss)
        }) {
            "a resonance names the lower speed first, and has a loss from 0.0 to 1.0"
        } else if self.rated_acceleration == Some(0) {
            "rated_acceleration must be above 0"
        } else if !(-0.1..=0.1).contains(&self.pitch_error) {
            "pitch_error must be from -0.1 to 0.1"
        } else {
            return Ok(());
        };
        Err(Error::file(format!("axis {axis}: {problem}")))
    }
}

pub(crate) fn check_load(load: f64) -> Result<(), &'static str> {
    (0.0..=1.0).contains(&load).then_some(()).ok_or("load must be between 0.0 and 1.0")
}

/// What gives between a servo and its load.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Spring {
    pub hz: f64,
    /// As a share of the critical one.
    pub damping: f64,
}

/// The speeds at which a stepper rings, and the share of its torque that this takes.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Resonance {
    pub speeds: [u32; 2],
    pub loss: f64,
}

/// How a motor shows its load to a driver that measures it by the back EMF.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct StallGuard {
    /// The highest threshold at which it reads 0 when stalled at full current. That makes up for
    /// the loss in the coils, so it falls with the current.
    pub threshold: i8,
    /// Up to this speed there is no back EMF to measure.
    pub from: u32,
    /// From this speed on, the supply no longer drives the current that the measurement needs.
    pub to: Option<u32>,
}

impl StallGuard {
    const FULL_SCALE: f64 = 1023.0;
    /// What one step of the threshold adds.
    const STEP: f64 = 32.0;
    /// The least gain of speed over which the signal grows to its full size.
    const RISE: f64 = TURN / 2.0;

    /// The load value under `threshold`, of a motor that has this share of its torque in `reserve`.
    pub fn reading(self, threshold: f64, current: f64, speed: f64, reserve: f64) -> i64 {
        let (speed, from) = (speed.abs(), f64::from(self.from));
        let rising = if speed == 0.0 { 1.0 } else { (speed - from) / from.max(Self::RISE) };
        let fading = self.to.map_or(1.0, |to| 5.0 * (1.0 - speed / f64::from(to)));
        let signal = Self::FULL_SCALE * reserve * rising.min(fading).clamp(0.0, 1.0);
        let offset = Self::STEP * (threshold - f64::from(self.threshold) * current);
        (signal + offset).clamp(0.0, Self::FULL_SCALE) as i64
    }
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
