//! The application layer's states and status codes (ETG.1000.6, 5.3; ETG.1020, 4).

use std::{fmt, str::FromStr};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::text::ParseError;

/// In AL status: the last request failed. In AL control: acknowledges that.
pub(crate) const ERROR_BIT: u16 = 0x10;
/// In AL control: asks for the device's ID. In AL status: the status code holds that.
pub(crate) const ID_BIT: u16 = 0x20;

/// A state of the EtherCAT state machine.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
pub enum AlState {
    /// Registers only.
    #[serde(rename = "INIT")]
    Init = 1,
    /// The mailbox works.
    #[serde(rename = "PRE-OP")]
    PreOp = 2,
    /// Firmware update.
    #[serde(rename = "BOOT")]
    Boot = 3,
    /// Inputs are valid; outputs are held safe.
    #[serde(rename = "SAFE-OP")]
    SafeOp = 4,
    /// Inputs and outputs are live.
    #[serde(rename = "OP")]
    Op = 8,
}

impl AlState {
    /// The state in the low four bits of AL control or AL status.
    pub(crate) fn from_register(register: u16) -> Option<Self> {
        [Self::Init, Self::PreOp, Self::Boot, Self::SafeOp, Self::Op]
            .into_iter()
            .find(|&state| state as u16 == register & 0x0F)
    }
}

impl fmt::Display for AlState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Init => "INIT",
            Self::PreOp => "PRE-OP",
            Self::Boot => "BOOT",
            Self::SafeOp => "SAFE-OP",
            Self::Op => "OP",
        })
    }
}

impl FromStr for AlState {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        match typed.trim().to_lowercase().replace(['-', '_'], "").as_str() {
            "init" => Ok(Self::Init),
            "preop" => Ok(Self::PreOp),
            "boot" => Ok(Self::Boot),
            "safeop" => Ok(Self::SafeOp),
            "op" => Ok(Self::Op),
            _ => Err(ParseError::new(typed, "a state: init, preop, safeop, op or boot")),
        }
    }
}

/// Why a device refused or left a state (register 0x0134).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
pub struct AlStatusCode(pub u16);

impl AlStatusCode {
    pub(crate) const NONE: Self = Self(0x0000);
    pub(crate) const INVALID_STATE_CHANGE: Self = Self(0x0011);
    pub(crate) const UNKNOWN_STATE: Self = Self(0x0012);
    pub(crate) const NO_BOOTSTRAP: Self = Self(0x0013);
    pub(crate) const INVALID_BOOT_MAILBOX: Self = Self(0x0015);
    pub(crate) const INVALID_MAILBOX: Self = Self(0x0016);
    pub(crate) const INVALID_SYNC_MANAGER: Self = Self(0x0017);
    pub(crate) const NO_VALID_OUTPUTS: Self = Self(0x0019);
    pub(crate) const SYNC_ERROR: Self = Self(0x001A);
    pub(crate) const WATCHDOG: Self = Self(0x001B);
    pub(crate) const INVALID_OUTPUT_CONFIG: Self = Self(0x001D);
    pub(crate) const INVALID_INPUT_CONFIG: Self = Self(0x001E);
    pub(crate) const INVALID_INPUT_MAPPING: Self = Self(0x0024);
    pub(crate) const INVALID_OUTPUT_MAPPING: Self = Self(0x0025);
    pub(crate) const SYNC_NOT_SUPPORTED: Self = Self(0x0028);
    pub(crate) const FATAL_SYNC_ERROR: Self = Self(0x002C);
    pub(crate) const NO_SYNC: Self = Self(0x002D);
    pub(crate) const INVALID_DC_CONFIG: Self = Self(0x0030);
    pub(crate) const PLL_ERROR: Self = Self(0x0032);
    pub(crate) const INVALID_SYNC0_CYCLE: Self = Self(0x0036);
    pub(crate) const EEPROM_NO_ACCESS: Self = Self(0x0050);

    /// The code in words.
    pub fn meaning(self) -> &'static str {
        match self.0 {
            0x0000 => "no error",
            0x0001 => "unspecified error",
            0x0002 => "out of memory",
            0x0003 => "invalid device set-up",
            0x0004 => "invalid revision",
            0x0006 => "the EEPROM does not match the firmware",
            0x0007 => "the firmware update failed",
            0x000E => "licence error",
            0x0011 => "this state change is not allowed",
            0x0012 => "unknown state requested",
            0x0013 => "no bootstrap state",
            0x0014 => "no valid firmware",
            0x0015 => "invalid bootstrap mailbox configuration",
            0x0016 => "invalid mailbox configuration",
            0x0017 => "invalid sync manager configuration",
            0x0018 => "no valid inputs",
            0x0019 => "no valid outputs",
            0x001A => "synchronisation error",
            0x001B => "the sync manager watchdog expired",
            0x001C => "invalid sync manager types",
            0x001D => "invalid output configuration",
            0x001E => "invalid input configuration",
            0x001F => "invalid watchdog configuration",
            0x0020 => "needs a cold start",
            0x0021 => "needs INIT",
            0x0022 => "needs PRE-OP",
            0x0023 => "needs SAFE-OP",
            0x0024 => "invalid input mapping",
            0x0025 => "invalid output mapping",
            0x0026 => "inconsistent settings",
            0x0027 => "free run is not supported",
            0x0028 => "this synchronisation mode is not supported",
            0x0029 => "free run needs three-buffer mode",
            0x002A => "background watchdog",
            0x002B => "no valid inputs and outputs",
            0x002C => "the sync signal has stopped",
            0x002D => "no sync signal",
            0x002E => "the cycle time is too short",
            0x0030 => "invalid clock sync configuration",
            0x0031 => "invalid clock latch configuration",
            0x0032 => "frames are not in step with the clock (PLL error)",
            0x0033 => "clock sync I/O error",
            0x0034 => "clock sync time-out",
            0x0035 => "invalid sync cycle time",
            0x0036 => "invalid SYNC0 cycle time",
            0x0037 => "invalid SYNC1 cycle time",
            0x0041 => "AoE mailbox error",
            0x0042 => "EoE mailbox error",
            0x0043 => "CoE mailbox error",
            0x0044 => "FoE mailbox error",
            0x0045 => "SoE mailbox error",
            0x004F => "vendor mailbox error",
            0x0050 => "the firmware has no access to the EEPROM",
            0x0051 => "EEPROM error",
            0x0052 => "external hardware is not ready",
            0x0060 => "the device restarted by itself",
            0x0061 => "the identification value changed",
            0x0070 => "the fitted modules differ from the configured ones",
            0x0080 => "supply voltage too low",
            0x0081 => "supply voltage too high",
            0x0082 => "temperature too low",
            0x0083 => "temperature too high",
            0x00F0 => "the application controller has become available",
            0x8000.. => "vendor-specific error",
            _ => "unknown error",
        }
    }
}

impl fmt::Display for AlStatusCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (AL status 0x{:04X})", self.meaning(), self.0)
    }
}

/// AL status and AL status code, read together (0x0130–0x0135).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, ethercrab_wire::EtherCrabWireReadWrite)]
#[wire(bytes = 6)]
pub(crate) struct AlStatus {
    #[wire(bytes = 2, post_skip_bytes = 2)]
    pub register: u16,
    #[wire(bytes = 2)]
    pub raw_code: u16,
}

impl AlStatus {
    /// The state. A register that holds none, as on a device without firmware, counts as INIT.
    pub fn state(self) -> AlState {
        AlState::from_register(self.register).unwrap_or(AlState::Init)
    }

    pub fn has_error(self) -> bool {
        self.register & ERROR_BIT != 0
    }

    pub fn code(self) -> AlStatusCode {
        AlStatusCode(self.raw_code)
    }
}
