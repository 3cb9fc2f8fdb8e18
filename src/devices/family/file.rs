//! A family file, as `docs/families.md` describes it. What it leaves out is plain CiA 402.

use std::{fmt, time::Duration};

use serde::{Deserialize, Deserializer, de};

use super::{Driver, Key, Object, driver, object::object_id};
use crate::{
    machine::units,
    wire::{
        ObjectId,
        text::{self, ParseError},
    },
};

/// What one kind of drive does its own way.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Family {
    #[serde(rename = "version")]
    _version: u32,
    pub name: Text,
    pub products: Vec<Product>,
    #[serde(default = "driver::plain", deserialize_with = "driver::named")]
    pub driver: &'static dyn Driver,
    /// `None` where the drive is asked.
    pub axes: Option<u8>,
    /// It counts steps, with an encoder at most as a witness.
    #[serde(default)]
    pub open_loop: bool,
    #[serde(default)]
    pub spacing: Vec<Spacing>,
    /// Lines for `init` to put under each axis, as comments.
    #[serde(default)]
    pub suggestions: Vec<Text>,
    #[serde(default)]
    pub keys: Vec<Key>,
    #[serde(default)]
    pub faults: Vec<Fault>,
    pub factory_current: Option<FactoryCurrent>,
    #[serde(default)]
    pub status: Status,
    #[serde(default)]
    pub brake: Brake,
    #[serde(default)]
    pub modes: Modes,
    #[serde(default)]
    pub firmware: FirmwareMinimums,
    #[serde(default)]
    pub clock: ClockModes,
    #[serde(default)]
    pub homing: Homing,
    #[serde(default)]
    pub diagnosis: Diagnosis,
    pub plain_units: Option<PlainUnits>,
    pub latch: Option<Latch>,
    pub io: Option<Io>,
}

/// Text for messages: one line, with no control character.
#[derive(Debug, Clone, Deserialize)]
#[serde(from = "String")]
pub(crate) struct Text(pub String);

impl From<String> for Text {
    fn from(typed: String) -> Self {
        Self(text::printable(&typed))
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Product {
    pub vendor_id: u32,
    pub product_code: u32,
}

/// The maker's objects of the first axis, and how far from them those of the next are.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Spacing {
    pub from: u16,
    pub to: u16,
    pub step: u16,
}

/// The meaning of an error code.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Fault {
    pub code: u16,
    /// The first of an emergency's five further bytes; `None` for any.
    pub detail: Option<u8>,
    pub text: Text,
    pub hint: Option<Text>,
}

impl Fault {
    pub fn remedy(&self) -> Option<String> {
        self.hint.as_ref().map(Text::to_string)
    }
}

/// The value of the key `current` after power-up, and why it is worth a warning.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct FactoryCurrent {
    pub value: i64,
    pub warning: Text,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Status {
    /// The bit of the status word that is set while the motor is driven to turn.
    pub moving_bit: Option<u8>,
    /// "Internal limit active" means a stop. A servo also sets it while it limits its current.
    pub limit_ends_motion: bool,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Brake {
    pub timed_by: BrakeTimer,
}

/// Who keeps the axis from moving until the brake has let go.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum BrakeTimer {
    #[default]
    Master,
    Drive,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Modes {
    /// It may load its position from an encoder as it is enabled, which in pp cannot move it.
    pub enable_in_pp: bool,
    pub pv_brakes_with_acceleration: bool,
    /// The finest unit that object 0x60C2 takes; `None` for a microsecond.
    #[serde(deserialize_with = "units::time")]
    pub interpolation_step: Option<Duration>,
    /// A refusal of that object is an error: the drive does not take its period from SYNC0.
    pub needs_interpolation: bool,
}

/// A firmware version, as the halves of the revision number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Firmware(pub u32);

impl fmt::Display for Firmware {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{:02}", self.0 >> 16, self.0 & 0xFFFF)
    }
}

impl<'de> Deserialize<'de> for Firmware {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let typed = String::deserialize(from)?;
        let halves = typed.split_once('.').map(|(high, low)| [high, low].map(str::parse::<u16>));
        match halves {
            Some([Ok(high), Ok(low)]) => Ok(Self(u32::from(high) << 16 | u32::from(low))),
            _ => Err(de::Error::custom(ParseError::new(&typed, "a version such as \"1.08\""))),
        }
    }
}

/// The first firmware with each cyclic mode, and with sync signals that work.
#[derive(Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct FirmwareMinimums {
    pub csp: Option<Firmware>,
    pub csv: Option<Firmware>,
    pub sync: Option<Firmware>,
}

/// Names that `dc_mode` takes for "on" and "off", where the drive lists no such mode.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ClockModes {
    pub on: Vec<String>,
    pub off: Vec<String>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Homing {
    /// `None` where the drive is left to refuse what it lacks.
    pub methods: Option<Vec<i8>>,
    /// Taking the present position as home always makes it 0.
    pub here_ignores_offset: bool,
    /// The object that makes a stall a fault unless it is 0. It is 0 while a hard stop is searched.
    pub stall_stop: Option<Object>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Diagnosis {
    /// It has no object 0x603F.
    pub lacks_error_code: bool,
    /// Which of an emergency's five further bytes holds the axis, or 255 for all.
    pub axis_byte: Option<u8>,
    pub load: Option<Object>,
    pub load_max: Option<u16>,
    pub flags: Option<Object>,
    /// From bit 0 of `flags`.
    pub flag_texts: Vec<Text>,
}

/// It takes counts and seconds only while this object has this value.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct PlainUnits {
    pub selector: Object,
    pub value: i64,
}

/// Catches the step counter and the encoder at the index pulse, which clears `armed`.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Latch {
    pub armed: Object,
    pub steps: Object,
    pub encoder: Object,
}

/// General-purpose inputs and outputs, in objects of 32 bits.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Io {
    pub inputs: Option<Bits>,
    pub outputs: Option<Bits>,
    /// Only the outputs whose bits are set here can be switched.
    pub output_mask: Option<Entry>,
    pub analog_inputs: Vec<Entry>,
}

#[derive(Debug, Clone, Copy, Deserialize)]
pub(crate) struct Entry(#[serde(deserialize_with = "object_id")] pub ObjectId);

#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Bits {
    pub object: Entry,
    pub first_bit: u8,
    pub count: u8,
}
