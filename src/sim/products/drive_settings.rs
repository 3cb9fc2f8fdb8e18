//! A bench file's `[device.drive]` table.

use std::{fmt, num::NonZeroU32, str::FromStr};

use serde::Deserialize;

use crate::{Error, Result, sim::drive::settings::AxisSettings, wire::text::ParseError};

/// One drive. `modes` and the units are for the servo, and all else but `axis` for the
/// TMCM-3213.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct DriveSettings {
    pub firmware: Version,
    pub mapping: Form,
    /// It describes its own dictionary.
    pub sdo_info: bool,
    /// From motor 0 on. Motors that are left out get the defaults.
    pub axis: Vec<AxisSettings>,
    /// The levels at IN0 to IN3.
    pub inputs: [bool; 4],
    /// Each output is wired to the input of the same number.
    pub loopback: bool,
    pub analog_inputs: [u16; 4],
    /// The modes of operation that it has; all but vl if left out.
    pub modes: Option<Vec<ModeName>>,
    /// The counts a second that its unit of velocity stands for, whatever it declares.
    pub velocity_unit: Option<NonZeroU32>,
    /// Gives it objects 60A8h, 60A9h and 60AAh with these values; none for 0.
    pub si_units: [u32; 3],
    /// The servo has a vendor's dictionary, whose own objects mean nothing to the bench.
    #[serde(skip)]
    pub is_vendors: bool,
    /// Its objects have their values from a snapshot, and keep them at power-on.
    #[serde(skip)]
    pub is_recorded: bool,
}

impl DriveSettings {
    /// The settings of each axis of a drive that has `count`.
    pub fn axes(&self, count: usize) -> Result<Vec<AxisSettings>> {
        let mut axes = self.axis.clone();
        if axes.len() > count {
            let given = axes.len();
            return Err(Error::file(format!("{given} axes are given, but the drive has {count}")));
        }
        axes.resize_with(count, Default::default);
        Ok(axes)
    }
}

/// Each stands for its bit in 6502h.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum ModeName {
    Pp = 0,
    Vl = 1,
    Pv = 2,
    Pt = 3,
    Hm = 5,
    Csp = 7,
    Csv = 8,
    Cst = 9,
}

/// The shape of a TMCM-3213's process data.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Form {
    /// One PDO of nine entries each way.
    #[default]
    Manual,
    /// Twelve entries, with 6060h and 6061h.
    WithModes,
    /// The same twelve, in one PDO for each axis.
    ThreePdos,
}

/// A firmware version, written `"1.09"`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Version(pub u8, pub u8);

impl Default for Version {
    fn default() -> Self {
        Self(1, 9)
    }
}

impl TryFrom<String> for Version {
    type Error = ParseError;

    fn try_from(typed: String) -> Result<Self, ParseError> {
        let numbers = typed.trim().trim_start_matches(['v', 'V']).split_once('.');
        match numbers.map(|(major, minor)| (u8::from_str(major), u8::from_str(minor))) {
            Some((Ok(major @ ..10), Ok(minor @ ..100))) => Ok(Self(major, minor)),
            _ => Err(ParseError::new(&typed, "a firmware version such as \"1.09\"")),
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{:02}", self.0, self.1)
    }
}
