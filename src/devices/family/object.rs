//! The objects of an axis.

use std::ops::Range;

use serde::{Deserialize, Deserializer, de};

use crate::wire::{
    DataType::{self, Int, Uint},
    ObjectId, reader,
};

/// The drive profile's objects for the first axis; those of further axes follow.
pub(crate) const PROFILE: Range<u16> = 0x6000..0x6800;
/// How many axes the profile has room for, and how far apart their objects are.
pub(crate) const MOST_AXES: u8 = 8;
pub(crate) const AXIS_SPACING: u16 = 0x800;

/// An integer entry that each axis of a drive has.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Object {
    #[serde(rename = "object", deserialize_with = "object_id")]
    pub first: ObjectId,
    #[serde(rename = "type", deserialize_with = "integer_type")]
    pub data_type: DataType,
}

impl Object {
    pub const fn new(index: u16, subindex: u8, data_type: DataType) -> Self {
        Self { first: ObjectId::new(index, subindex), data_type }
    }

    /// The entry for axis `channel` (0 to 7) of a device, if the standards define it. A maker's own
    /// objects are spaced by their [family](super::Family::spaced).
    pub fn on(self, channel: u8) -> ObjectId {
        let spacing = if PROFILE.contains(&self.first.index) { AXIS_SPACING } else { 0 };
        ObjectId::new(self.first.index + spacing * u16::from(channel), self.first.subindex)
    }

    /// The length of a value in bytes.
    pub fn len(self) -> usize {
        self.data_type.bits().unwrap_or(64) / 8
    }

    /// The number that the low bits of `raw` stand for.
    pub fn value_of(self, raw: u64) -> i64 {
        match self.data_type {
            Int(bits) => reader::sign_extend(raw, bits.into()),
            _ => (raw & u64::MAX >> (64 - 8 * self.len())) as i64,
        }
    }
}

/// Reads `"0x2002:1"`, for `#[serde(deserialize_with)]`.
pub(super) fn object_id<'de, D: Deserializer<'de>>(from: D) -> Result<ObjectId, D::Error> {
    String::deserialize(from)?.parse().map_err(de::Error::custom)
}

pub(super) fn integer_type<'de, D: Deserializer<'de>>(from: D) -> Result<DataType, D::Error> {
    match DataType::deserialize(from)? {
        integer @ (Int(8 | 16 | 32) | Uint(8 | 16 | 32)) => Ok(integer),
        other => Err(de::Error::custom(format!("{other} is no integer of 8, 16 or 32 bits"))),
    }
}
