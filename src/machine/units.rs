//! Distances, speeds and currents as people write them.

use std::{borrow::Cow, fmt, str::FromStr, time::Duration};

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::wire::text::{self, ParseError};

/// A length or an angle.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Unit {
    pub name: &'static str,
    pub is_length: bool,
    /// In micrometres or degrees.
    pub size: f64,
}

pub(super) const DEG: Unit = Unit { name: "deg", is_length: false, size: 1.0 };
pub(super) const REV: Unit = Unit { name: "rev", is_length: false, size: 360.0 };
const UNITS: [Unit; 8] = [
    Unit { name: "um", is_length: true, size: 1.0 },
    Unit { name: "mm", is_length: true, size: 1e3 },
    Unit { name: "cm", is_length: true, size: 1e4 },
    Unit { name: "m", is_length: true, size: 1e6 },
    Unit { name: "in", is_length: true, size: 25_400.0 },
    DEG,
    Unit { name: "rad", is_length: false, size: 180.0 / std::f64::consts::PI },
    REV,
];
pub(crate) const PER_TIME: [&str; 4] = ["", "/s", "/s2", "/s3"];
const EXPECTED: [&str; 4] = [
    "a position: whole counts such as 51200, or a number with its unit such as 12.5mm, 90deg or 2rev",
    "a speed: whole counts a second such as 51200, or with a unit such as 20mm/s, 2rev/s or 120rpm",
    "an acceleration: whole counts such as 51200, or with a unit such as 100mm/s2 or 5rev/s2",
    "a jerk: whole counts such as 512000, or with a unit such as 1000mm/s3 or 50rev/s3",
];

/// A distance per second to the power `ORDER`. A bare number is in the drive's counts (on a
/// stepper, microsteps) and must be whole, so that a forgotten unit is noticed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Quantity<const ORDER: usize> {
    pub(super) value: f64,
    pub(super) unit: Option<Unit>,
}

/// A position or a distance: `51200`, `12.5mm`, `90deg`.
pub type Distance = Quantity<0>;
/// A speed: `51200`, `20mm/s`, `120rpm`.
pub type Speed = Quantity<1>;
/// An acceleration: `51200`, `100mm/s2`.
pub type Acceleration = Quantity<2>;
/// A rate of change of acceleration: `512000`, `1000mm/s3`.
pub type Jerk = Quantity<3>;

impl<const ORDER: usize> Quantity<ORDER> {
    pub(crate) fn is_positive(self) -> bool {
        self.value > 0.0
    }

    pub(crate) fn has_unit(self) -> bool {
        self.unit.is_some()
    }

    /// In micrometres or degrees, after the name of that unit.
    pub(crate) fn in_base_unit(self) -> Option<(&'static str, f64)> {
        self.unit.map(|unit| (if unit.is_length { "um" } else { "deg" }, self.value * unit.size))
    }
}

impl<const ORDER: usize> From<i64> for Quantity<ORDER> {
    fn from(counts: i64) -> Self {
        Self { value: counts as f64, unit: None }
    }
}

impl<const ORDER: usize> FromStr for Quantity<ORDER> {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        if let Ok(counts) = text::parse_integer::<i64>(typed) {
            return Ok(counts.into());
        }
        let bad = || ParseError::new(typed, EXPECTED[ORDER]);
        let plain = typed
            .to_lowercase()
            .replace(['µ', 'μ'], "u")
            .replace('°', "deg")
            .replace('²', "2")
            .replace('³', "3")
            .replace('^', "");
        let unit_start = plain.find(|c: char| c.is_alphabetic() && c != 'e').ok_or_else(bad)?;
        let (number, name) = plain.split_at(unit_start);
        let value = number.trim().parse::<f64>().ok().filter(|v| v.is_finite()).ok_or_else(bad)?;
        let name = name.replace(char::is_whitespace, "");
        if matches!((ORDER, &*name), (1, "rpm") | (2, "rpm/s")) {
            return Ok(Self { value: value / 60.0, unit: Some(REV) });
        }
        let name = name.strip_suffix(PER_TIME[ORDER]).ok_or_else(bad)?;
        let unit = UNITS.into_iter().find(|unit| unit.name == name).ok_or_else(bad)?;
        Ok(Self { value, unit: Some(unit) })
    }
}

impl<const ORDER: usize> fmt::Display for Quantity<ORDER> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.unit {
            Some(unit) => write!(f, "{}{}{}", self.value, unit.name, PER_TIME[ORDER]),
            None => write!(f, "{}", self.value),
        }
    }
}

impl<const ORDER: usize> Serialize for Quantity<ORDER> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.unit {
            Some(_) => serializer.collect_str(self),
            None => serializer.serialize_i64(self.value as i64),
        }
    }
}

impl<'de, const ORDER: usize> Deserialize<'de> for Quantity<ORDER> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        number_or_text(deserializer, str::parse)
    }
}

impl<const ORDER: usize> JsonSchema for Quantity<ORDER> {
    fn schema_name() -> Cow<'static, str> {
        ["Distance", "Speed", "Acceleration", "Jerk"][ORDER].into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["integer", "string"], "description": format!("Takes {}.", EXPECTED[ORDER]) })
    }
}

/// A torque in percent of the motor's rated one: `20%`, or `20`. Its sign is the direction.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, JsonSchema)]
#[serde(transparent)]
#[schemars(extend("type" = ["number", "string"]))]
#[non_exhaustive]
pub struct Torque {
    /// From -3,000 to 3,000.
    pub percent: f64,
}

impl Torque {
    /// As a drive takes it.
    pub(crate) fn thousandths(self) -> i64 {
        (self.percent * 10.0).round() as i64
    }
}

impl FromStr for Torque {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        let percent = typed.trim().trim_end_matches('%').trim_end().parse::<f64>().ok();
        let expected = "a torque: a share of the rated one such as 20%, up to 3000%";
        (percent.filter(|percent| percent.abs() <= 3000.0).map(|percent| Self { percent }))
            .ok_or_else(|| ParseError::new(typed, expected))
    }
}

impl fmt::Display for Torque {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}%", self.percent)
    }
}

impl<'de> Deserialize<'de> for Torque {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        number_or_text(deserializer, str::parse)
    }
}

/// A share of a drive's greatest current: `40%`, or the drive's own steps from 0 to 255.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(transparent)]
#[schemars(extend("type" = ["integer", "string"]))]
pub struct Current(pub u8);

impl FromStr for Current {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        let steps = match typed.trim().strip_suffix('%') {
            Some(percent) => (percent.trim().parse::<f64>().ok())
                .filter(|percent| (0.0..=100.0).contains(percent))
                .map(|percent| (percent * 255.0 / 100.0).round() as u8),
            None => text::parse_integer(typed).ok(),
        };
        let expected = "a current: a share of the drive's greatest such as 40%, or 0 to 255";
        steps.map(Self).ok_or_else(|| ParseError::new(typed, expected))
    }
}

impl<'de> Deserialize<'de> for Current {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        number_or_text(deserializer, str::parse)
    }
}

/// Reads the size of a drive's unit, such as `"rpm"`, `"0.1rpm"` or `"counts/s"`.
pub(crate) fn unit_size<'de, D: Deserializer<'de>, const ORDER: usize>(
    from: D,
) -> Result<Option<Quantity<ORDER>>, D::Error> {
    let parse = |typed: &str| match typed.trim().to_lowercase().replace('^', "") {
        name if name.strip_prefix("counts") == Some(PER_TIME[ORDER]) => Ok(1.into()),
        name => typed.parse().or_else(|error| format!("1{name}").parse().map_err(|_| error)),
    };
    number_or_text(from, parse).map(Some)
}

/// Reads an optional time with its unit, for `#[serde(deserialize_with)]`.
pub(crate) fn time<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Duration>, D::Error> {
    number_or_text(from, text::parse_duration).map(Some)
}

/// An optional time as text with its unit, or `null`, for `#[serde(with)]`.
#[derive(JsonSchema)]
#[schemars(with = "Option<text::Time>", inline, description = "")]
pub(crate) struct OptionalTime;

impl OptionalTime {
    pub fn serialize<S: Serializer>(time: &Option<Duration>, to: S) -> Result<S::Ok, S::Error> {
        time.map(text::format_duration).serialize(to)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Duration>, D::Error> {
        #[derive(Deserialize)]
        struct Time(#[serde(deserialize_with = "time")] Option<Duration>);

        Ok(Option::<Time>::deserialize(from)?.and_then(|time| time.0))
    }
}

/// Hands a number or a string to `parse` as text, so that files and flags take the same forms.
pub(crate) fn number_or_text<'de, D: Deserializer<'de>, T>(
    deserializer: D,
    parse: fn(&str) -> Result<T, ParseError>,
) -> Result<T, D::Error> {
    struct Typed<T>(fn(&str) -> Result<T, ParseError>);

    impl<T> de::Visitor<'_> for Typed<T> {
        type Value = T;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a number or a string")
        }

        fn visit_str<E: de::Error>(self, typed: &str) -> Result<T, E> {
            self.0(typed).map_err(E::custom)
        }

        fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
            self.visit_str(&number.to_string())
        }

        fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
            self.visit_str(&number.to_string())
        }

        fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
            self.visit_str(&number.to_string())
        }
    }

    deserializer.deserialize_any(Typed(parse))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_doubtful_quantity_is_refused() {
        for typed in ["12.5", "1,5mm", "mm", "5mm/s", "infmm", "1e999mm", "3 feet", ""] {
            assert!(typed.parse::<Distance>().is_err(), "{typed}");
        }
        assert!("5mm".parse::<Speed>().is_err());
    }

    #[test]
    fn a_current_is_a_share_or_the_drives_steps() {
        assert_eq!("100 %".parse(), Ok(Current(255)));
        assert_eq!("64".parse(), Ok(Current(64)));
        for typed in ["101%", "256", "1.5", "2A"] {
            assert!(typed.parse::<Current>().is_err(), "{typed}");
        }
    }
}
