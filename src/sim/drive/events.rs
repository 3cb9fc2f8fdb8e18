//! What an axis has to report.

use super::{DriverFault, Switch};

/// A reason for an emergency message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Event {
    Driver(DriverFault),
    Stall,
    FollowingError,
    /// The position is beyond the software limit on this switch's side.
    SoftwareLimit(Switch),
    LimitSwitch(Switch),
    /// An output PDO held a value that cannot be used.
    BadParameter,
    FaultReset,
}

impl Event {
    /// Its bits in the error register, 1001h.
    pub fn error_bits(self) -> u8 {
        use DriverFault::*;
        const GENERIC: u8 = 1;
        match self {
            Self::FaultReset => 0,
            Self::Driver(OvercurrentHighSide | OvercurrentA | OvercurrentB) => GENERIC | 1 << 1,
            Self::Driver(Undervoltage) => GENERIC | 1 << 2,
            Self::Driver(TemperatureWarning | Overtemperature) => GENERIC | 1 << 3,
            Self::FollowingError => GENERIC | 1 << 5,
            Self::SoftwareLimit(_) | Self::LimitSwitch(_) => GENERIC | 1 << 7,
            Self::Driver(_) | Self::Stall | Self::BadParameter => GENERIC,
        }
    }
}
