//! The numbers that name things on a ring, each with a type of its own.

use std::{fmt, str::FromStr};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::text::{self, ParseError};

/// A device's place in the order in which frames pass the ring, from 0. Where the machine file has
/// optional devices, it is the device's place in that file.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(transparent)]
pub struct Position(pub u16);

impl Position {
    pub(crate) fn index(self) -> usize {
        usize::from(self.0)
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The configured station address (register 0x0010).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct StationAddress(pub u16);

impl StationAddress {
    const FIRST: u16 = 0x1001;
    /// From here on, they are those of devices that have no position.
    pub const FIRST_SPARE: u16 = 0xC001;

    /// The one that the device at `position` is given.
    pub fn of(position: Position) -> Self {
        Self(position.0.wrapping_add(Self::FIRST))
    }

    pub fn position(self) -> Option<Position> {
        (Self::FIRST..Self::FIRST_SPARE).contains(&self.0).then(|| Position(self.0 - Self::FIRST))
    }
}

/// Who made a device and what it is, as its EEPROM says.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
pub struct Identity {
    /// The maker's EtherCAT vendor id.
    pub vendor_id: u32,
    /// The maker's number for the product.
    pub product_code: u32,
    /// The product's revision.
    pub revision: u32,
    /// The unit's serial number; 0 where the maker sets none.
    pub serial: u32,
}

impl Identity {
    pub(crate) const BECKHOFF: u32 = 2;

    /// The first digit of a Beckhoff terminal's number, which tells its kind: 3 for the EL3104. The
    /// number is the high word of its product code.
    pub(crate) fn beckhoff_series(&self) -> Option<u32> {
        (self.vendor_id == Self::BECKHOFF).then_some((self.product_code >> 16) / 1000)
    }
}

impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { vendor_id, product_code, revision, serial } = self;
        write!(
            f,
            "vendor 0x{vendor_id:08X}, product 0x{product_code:08X}, revision 0x{revision:08X}, serial {serial}"
        )
    }
}

/// An entry of a CoE object dictionary, written `0x1018:1`.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
pub struct ObjectId {
    /// The object.
    pub index: u16,
    /// The entry within the object; 0 for a plain variable.
    pub subindex: u8,
}

impl ObjectId {
    /// The entry `subindex` of object `index`.
    pub const fn new(index: u16, subindex: u8) -> Self {
        Self { index, subindex }
    }

    /// Splits a PDO mapping word (`0x60400010`) into the object and its length in bits.
    pub(crate) fn from_mapping(word: u32) -> (Self, u8) {
        let [bits, subindex, low, high] = word.to_le_bytes();
        (Self::new(u16::from_le_bytes([low, high]), subindex), bits)
    }

    /// The PDO mapping word for `bits` of this object.
    pub(crate) fn to_mapping(self, bits: u8) -> u32 {
        u32::from(self.index) << 16 | u32::from(self.subindex) << 8 | u32::from(bits)
    }
}

impl fmt::Display for ObjectId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("0x{:04X}:{}", self.index, self.subindex))
    }
}

/// Reads `0x1018:1`, `1018h 1` or `6064`. A bare index of up to four digits is hex, as in every
/// manual. A subindex is decimal unless it is marked as hex or has a hex letter.
impl FromStr for ObjectId {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        let bad = || ParseError::new(typed, "an object such as 0x6064 or 0x1018:1");
        let (index, subindex) = typed.trim().split_once([':', ' ', '.']).unwrap_or((typed, "0"));
        let index =
            text::parse_hex(index).or_else(|_| text::parse_integer(index)).map_err(|_| bad())?;
        let subindex = parse_subindex(subindex.trim()).map_err(|_| bad())?;
        Ok(Self::new(index, subindex))
    }
}

fn parse_subindex(typed: &str) -> Result<u8, ParseError> {
    text::parse_integer(typed).or_else(|_| text::parse_hex(typed))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn objects_are_read_as_manuals_print_them() {
        for (typed, index, subindex) in [
            ("6064", 0x6064, 0),
            ("607A", 0x607A, 0),
            ("24676", 0x6064, 0),
            ("#x1018:1", 0x1018, 1),
            ("1018h 2", 0x1018, 2),
            ("0x1A00:0A", 0x1A00, 10),
            ("0x8000:17", 0x8000, 17),
            ("0x8000:0x11", 0x8000, 17),
        ] {
            assert_eq!(typed.parse(), Ok(ObjectId::new(index, subindex)), "{typed}");
        }
        for typed in ["", "0x10000", "6064:256", "6064:", "xyz"] {
            assert!(typed.parse::<ObjectId>().is_err(), "{typed}");
        }
    }

    #[test]
    fn every_printed_object_reads_back() {
        for subindex in 0..=255 {
            let object = ObjectId::new(0x8000, subindex);
            assert_eq!(object.to_string().parse(), Ok(object));
        }
    }
}
