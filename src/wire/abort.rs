//! SDO abort codes (CiA 301, 7.2.4.3.17; ETG.1000.6, 5.6.2.7).

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Why a device refused an SDO transfer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
pub struct AbortCode(pub u32);

impl AbortCode {
    pub(crate) const TOGGLE: Self = Self(0x0503_0000);
    pub(crate) const BAD_COMMAND: Self = Self(0x0504_0001);
    pub(crate) const UNSUPPORTED_ACCESS: Self = Self(0x0601_0000);
    pub(crate) const WRITE_ONLY: Self = Self(0x0601_0001);
    pub(crate) const READ_ONLY: Self = Self(0x0601_0002);
    pub(crate) const COUNT_NOT_ZERO: Self = Self(0x0601_0003);
    pub(crate) const NO_COMPLETE_ACCESS: Self = Self(0x0601_0004);
    pub(crate) const NO_OBJECT: Self = Self(0x0602_0000);
    pub(crate) const NOT_MAPPABLE: Self = Self(0x0604_0041);
    pub(crate) const WRONG_LENGTH: Self = Self(0x0607_0010);
    pub(crate) const TOO_LONG: Self = Self(0x0607_0012);
    pub(crate) const TOO_SHORT: Self = Self(0x0607_0013);
    pub(crate) const NO_SUBINDEX: Self = Self(0x0609_0011);
    pub(crate) const OUT_OF_RANGE: Self = Self(0x0609_0030);
    pub(crate) const TOO_HIGH: Self = Self(0x0609_0031);
    pub(crate) const TOO_LOW: Self = Self(0x0609_0032);
    pub(crate) const LOCAL_CONTROL: Self = Self(0x0800_0021);
    pub(crate) const WRONG_STATE: Self = Self(0x0800_0022);

    /// The code in words.
    pub fn meaning(self) -> &'static str {
        match self.0 {
            0x0503_0000 => "the toggle bit did not alternate",
            0x0504_0000 => "the transfer timed out",
            0x0504_0001 => "unknown SDO command",
            0x0504_0005 => "out of memory",
            0x0601_0000 => "this kind of access is not supported",
            0x0601_0001 => "the object is write-only",
            0x0601_0002 => "the object is read-only",
            0x0601_0003 => "subindex 0 must be zero before its entries are written",
            0x0601_0004 => "complete access is not supported for this object",
            0x0601_0005 => "the object is larger than the mailbox",
            0x0601_0006 => "the object is mapped to an output PDO",
            0x0602_0000 => "no such object",
            0x0604_0041 => "the object cannot be mapped to a PDO",
            0x0604_0042 => "the mapped objects would not fit the PDO",
            0x0604_0043 => "the value conflicts with another parameter",
            0x0604_0047 => "internal conflict in the device",
            0x0606_0000 => "hardware error",
            0x0607_0010 => "the value has the wrong length",
            0x0607_0012 => "the value is too long",
            0x0607_0013 => "the value is too short",
            0x0609_0011 => "no such subindex",
            0x0609_0030 => "the value is out of range",
            0x0609_0031 => "the value is too high",
            0x0609_0032 => "the value is too low",
            0x0609_0033 => "the configured modules differ from the fitted ones",
            0x0609_0036 => "the maximum is below the minimum",
            0x060A_0023 => "no SDO connection is available",
            0x0800_0000 => "general error",
            0x0800_0020 => "the application cannot take or store the value",
            0x0800_0021 => "the device is under local control",
            0x0800_0022 => "not possible in the device's present state",
            0x0800_0023 => "the device has no object dictionary",
            0x0800_0024 => "no data available",
            _ => "unknown abort code",
        }
    }
}

impl fmt::Display for AbortCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (SDO abort 0x{:08X})", self.meaning(), self.0)
    }
}
