//! The devices that a bench can be built from, each with what is its vendor's alone.

mod design;
mod drive_settings;
pub(super) mod ip_core;
pub(super) mod servo;
mod servo_units;
pub(super) mod terminals;
#[cfg(test)]
mod tests;
pub(super) mod tmc8100;
pub(super) mod tmc8462;
pub(super) mod tmcm3213;

use serde::Deserialize;

pub(super) use self::drive_settings::DriveSettings;

/// A device that the bench knows by name.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Kind {
    #[serde(alias = "tmcm-3213")]
    Tmcm3213,
    Servo,
    Tmc8462,
    Tamagawa,
    Coupler,
    DigitalIn,
    DigitalOut,
    Analog,
    EoeTerminal,
    SoeDrive,
}
