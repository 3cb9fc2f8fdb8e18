//! What a test can do to an axis, and what it can see that the master cannot.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Something that happens to a virtual axis.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum AxisFault {
    /// The shaft jams where it is.
    Block,
    /// The shaft is forced round by this many 1/51200 of a turn.
    Slip(i32),
    /// The load takes this share of the motor's torque, from 0.0 to 1.0.
    Load(f64),
    /// A switch is held pressed, wherever the load is.
    Press(Switch),
    /// A switch is held released, wherever the load is.
    Release(Switch),
    /// The power stage has a problem.
    Driver(DriverFault),
    /// The jam and the power stage's problems end, and the switches follow the load again.
    Clear,
    /// As `Clear`, but the jam and the load become what the bench file says.
    Restore,
}

/// A switch along an axis.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Switch {
    /// The limit switch at the low end.
    Negative,
    /// The limit switch at the high end.
    Positive,
    /// The home switch.
    Home,
}

impl Switch {
    pub(crate) const ALL: [Self; 3] = [Self::Negative, Self::Positive, Self::Home];

    /// The limit switch that lies in the direction of this sign.
    pub(crate) fn limit_towards(direction: f64) -> Self {
        if direction < 0.0 { Self::Negative } else { Self::Positive }
    }
}

/// A problem of a power stage. It lasts until [`AxisFault::Clear`], and until then no fault reset
/// succeeds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DriverFault {
    /// Coil A is not connected.
    OpenLoadA,
    /// Coil B is not connected.
    OpenLoadB,
    /// A short circuit in the high-side transistors.
    OvercurrentHighSide,
    /// A short circuit in coil A.
    OvercurrentA,
    /// A short circuit in coil B.
    OvercurrentB,
    /// The driver is hot, and runs on.
    TemperatureWarning,
    /// The driver is too hot to run.
    Overtemperature,
    /// The enable input is open. It affects every axis of the device.
    Shutdown,
    /// The motor supply is too low. It affects every axis of the device.
    Undervoltage,
}

/// The true state of a virtual axis. Positions are in 1/51200 of a motor turn from where the load
/// was when the bench was built; speeds are the same per second.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct AxisTruth {
    /// Where the load is.
    pub position: i64,
    /// How fast the motor turns.
    pub velocity: i64,
    /// The lowest position so far.
    pub lowest: i64,
    /// The highest position so far.
    pub highest: i64,
    /// The highest speed so far that the drive has asked of the motor. A jump shows here even if
    /// the motor could not follow it.
    pub fastest: i64,
    /// How far the load has fallen in all, with nothing holding it.
    pub fallen: i64,
    /// Current flows in the motor.
    pub powered: bool,
    /// A brake holds the shaft.
    pub braked: bool,
    /// The motor's torque, in thousandths of the rated one.
    #[serde(default)]
    pub torque: i64,
    /// The greatest so far, in either direction.
    #[serde(default)]
    pub strongest: i64,
    /// The furthest so far that it has been from the other end of its beam.
    #[serde(default)]
    pub worst_skew: i64,
}
