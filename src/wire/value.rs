//! The data types of CoE objects, and their values as bytes and as text.

use std::{fmt, ops::RangeInclusive, str::FromStr};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    reader,
    text::{self, ParseError},
};

/// The type of an object's value. Its text form is IgH's: `uint16`, `string` and so on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(into = "String", try_from = "String")]
#[non_exhaustive]
pub enum DataType {
    /// One bit.
    Bool,
    /// A signed integer of this many bits, 1 to 64.
    Int(u8),
    /// An unsigned integer of this many bits, 1 to 64.
    Uint(u8),
    /// A 32-bit floating-point number.
    Float,
    /// A 64-bit floating-point number.
    Double,
    /// Text.
    String,
    /// Raw bytes.
    OctetString,
}

/// The type numbers of CiA 301 and ETG.1020. A type's first row is its usual number.
const TYPE_CODES: [(u16, DataType); 35] = {
    use DataType::*;
    [
        (0x01, Bool),
        (0x02, Int(8)),
        (0x03, Int(16)),
        (0x04, Int(32)),
        (0x05, Uint(8)),
        (0x06, Uint(16)),
        (0x07, Uint(32)),
        (0x08, Float),
        (0x09, String),
        (0x0A, OctetString),
        (0x10, Int(24)),
        (0x11, Double),
        (0x12, Int(40)),
        (0x13, Int(48)),
        (0x14, Int(56)),
        (0x15, Int(64)),
        (0x16, Uint(24)),
        (0x18, Uint(40)),
        (0x19, Uint(48)),
        (0x1A, Uint(56)),
        (0x1B, Uint(64)),
        (0x1E, Uint(8)),
        (0x1F, Uint(16)),
        (0x20, Uint(32)),
        (0x2D, Uint(8)),
        (0x2E, Uint(16)),
        (0x2F, Uint(32)),
        (0x30, Uint(1)),
        (0x31, Uint(2)),
        (0x32, Uint(3)),
        (0x33, Uint(4)),
        (0x34, Uint(5)),
        (0x35, Uint(6)),
        (0x36, Uint(7)),
        (0x37, Uint(8)),
    ]
};

impl DataType {
    /// The type with this number in an SII or an SDO Information reply.
    pub(crate) fn from_code(code: u16) -> Option<Self> {
        TYPE_CODES.iter().find(|row| row.0 == code).map(|row| row.1)
    }

    /// The type's number in an SII or an SDO Information reply.
    pub(crate) fn code(self) -> Option<u16> {
        TYPE_CODES.iter().find(|row| row.1 == self).map(|row| row.0)
    }

    /// The width of a value; `None` for strings, whose length varies.
    pub fn bits(self) -> Option<usize> {
        match self {
            Self::Bool => Some(1),
            Self::Int(bits) | Self::Uint(bits) => Some(usize::from(bits.clamp(1, 64))),
            Self::Float => Some(32),
            Self::Double => Some(64),
            Self::String | Self::OctetString => None,
        }
    }

    /// The values that an integer type can hold.
    pub(crate) fn range(self) -> Option<RangeInclusive<i128>> {
        let span = 1i128 << self.bits()?;
        match self {
            Self::Int(_) => Some(-span / 2..=span / 2 - 1),
            Self::Bool | Self::Uint(_) => Some(0..=span - 1),
            _ => None,
        }
    }

    /// The value that `bytes` hold, or `None` if their length is not this type's.
    pub fn decode(self, bytes: &[u8]) -> Option<Value> {
        if self.bits().is_some_and(|bits| bits.div_ceil(8) != bytes.len()) {
            return None;
        }
        let raw = reader::unsigned(bytes);
        Some(match self {
            Self::Bool => Value::Bool(raw != 0),
            Self::Int(bits) => Value::Int(reader::sign_extend(raw, bits.into())),
            Self::Uint(_) => Value::Uint(raw),
            // Through decimal text, so that 0.1 is not widened to 0.10000000149.
            Self::Float => Value::Float(f32::from_bits(raw as u32).to_string().parse().ok()?),
            Self::Double => Value::Float(f64::from_bits(raw)),
            Self::String => Value::Text(text::device_string(bytes)),
            Self::OctetString => Value::Bytes(bytes.to_vec()),
        })
    }

    /// The bytes of a typed value. A signed type also takes its bit pattern in hex.
    pub fn encode(self, typed: &str) -> Result<Vec<u8>, ParseError> {
        let real = || {
            let number = typed.trim().parse::<f64>().ok();
            number
                .filter(|n| n.is_finite() && (self == Self::Double || (*n as f32).is_finite()))
                .ok_or_else(|| ParseError::new(typed, format!("a number that fits a {self}")))
        };
        match self {
            Self::Bool => match typed.trim().to_lowercase().as_str() {
                "1" | "true" | "on" => Ok(vec![1]),
                "0" | "false" | "off" => Ok(vec![0]),
                _ => Err(ParseError::new(typed, "a bool: true, false, 1 or 0")),
            },
            Self::Int(_) | Self::Uint(_) => self.encode_integer(typed),
            Self::Float => Ok((real()? as f32).to_le_bytes().to_vec()),
            Self::Double => Ok(real()?.to_le_bytes().to_vec()),
            Self::String => Ok(typed.as_bytes().to_vec()),
            Self::OctetString => text::from_hex(typed),
        }
    }

    fn encode_integer(self, typed: &str) -> Result<Vec<u8>, ParseError> {
        let number: i128 = text::parse_integer(typed)?;
        let (bits, range) = (self.bits().unwrap_or(64), self.range().unwrap_or(0..=0));
        let is_bit_pattern = text::is_hex(typed) && (0..1i128 << bits).contains(&number);
        if !range.contains(&number) && !is_bit_pattern {
            let (min, max) = range.into_inner();
            return Err(ParseError::new(typed, format!("in the range of {self} ({min} to {max})")));
        }
        Ok(number.to_le_bytes()[..bits.div_ceil(8)].to_vec())
    }
}

impl fmt::Display for DataType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bool => f.pad("bool"),
            Self::Int(bits) => f.pad(&format!("int{bits}")),
            Self::Uint(bits) => f.pad(&format!("uint{bits}")),
            Self::Float => f.pad("float"),
            Self::Double => f.pad("double"),
            Self::String => f.pad("string"),
            Self::OctetString => f.pad("octet_string"),
        }
    }
}

impl FromStr for DataType {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        let name = typed.trim().to_lowercase();
        let width =
            |prefix| name.strip_prefix(prefix)?.parse().ok().filter(|bits| (1..=64).contains(bits));
        [Self::Bool, Self::Float, Self::Double, Self::String, Self::OctetString]
            .into_iter()
            .chain(width("int").map(Self::Int))
            .chain(width("uint").map(Self::Uint))
            .find(|candidate| candidate.to_string() == name)
            .ok_or_else(|| {
                let expected = "a type: bool, int8 to int64, uint8 to uint64, float, double, string or octet_string";
                ParseError::new(typed, expected)
            })
    }
}

impl From<DataType> for String {
    fn from(data_type: DataType) -> Self {
        data_type.to_string()
    }
}

impl TryFrom<String> for DataType {
    type Error = ParseError;

    fn try_from(name: String) -> Result<Self, ParseError> {
        name.parse()
    }
}

/// A decoded value. In JSON it is a plain boolean, number, string or array of bytes.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Value {
    /// A `bool`.
    Bool(bool),
    /// An unsigned integer.
    Uint(u64),
    /// A signed integer.
    Int(i64),
    /// A `float` or `double`.
    Float(f64),
    /// A `string`.
    Text(String),
    /// An `octet_string`.
    Bytes(Vec<u8>),
}

impl Value {
    /// The value of an integer or a bool.
    pub fn as_integer(&self) -> Option<i128> {
        match *self {
            Self::Bool(set) => Some(set.into()),
            Self::Uint(number) => Some(number.into()),
            Self::Int(number) => Some(number.into()),
            _ => None,
        }
    }
}

/// The form that [`DataType::encode`] reads back, with control characters replaced.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bool(set) => set.fmt(f),
            Self::Uint(number) => number.fmt(f),
            Self::Int(number) => number.fmt(f),
            Self::Float(number) => number.fmt(f),
            Self::Text(string) => f.pad(&text::printable(string)),
            Self::Bytes(bytes) => f.pad(&text::to_hex(bytes)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_go_to_bytes_and_back() {
        for (name, typed, bytes) in [
            ("bool", "true", &[1][..]),
            ("int8", "-1", &[0xFF]),
            ("int24", "-2", &[0xFE, 0xFF, 0xFF]),
            ("uint64", "18446744073709551615", &[0xFF; 8]),
            ("float", "0.1", &0.1f32.to_le_bytes()),
            ("string", "hi", b"hi"),
            ("octet_string", "01ff", &[1, 0xFF]),
        ] {
            let data_type: DataType = name.parse().unwrap();
            assert_eq!(data_type.encode(typed).unwrap(), bytes);
            assert_eq!(data_type.decode(bytes).unwrap().to_string(), typed);
        }
    }

    #[test]
    fn what_does_not_fit_is_refused() {
        assert_eq!(DataType::Int(8).encode("0xFF"), Ok(vec![0xFF]));
        let error = DataType::Int(8).encode("255").unwrap_err().to_string();
        assert_eq!(error, "`255` is not in the range of int8 (-128 to 127)");
        assert!(DataType::Uint(8).encode("-1").is_err());
        assert!(DataType::Float.encode("1e39").is_err());
        assert_eq!(DataType::Uint(16).decode(&[1]), None);
        assert!("uint65".parse::<DataType>().is_err());
    }
}
