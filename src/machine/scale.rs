//! What the units mean on one axis, in its drive's counts.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Deserializer};

use super::units::{self, DEG, Distance, PER_TIME, Quantity, REV, Unit};
use crate::wire::text::ParseError;

/// The turns of the motor, and the turns of the gear's output that they make.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct GearRatio(f64, f64);

impl FromStr for GearRatio {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        let (motor, load) = typed.split_once([':', '/']).unwrap_or((typed, "1"));
        let turns = |text: &str| text.trim().parse().ok().filter(|it| (1e-6..=1e9).contains(it));
        let expected = "a gear ratio: turns of the motor to turns of the load, such as \"50:3\"";
        (turns(motor).zip(turns(load)).map(|(motor, load)| Self(motor, load)))
            .ok_or_else(|| ParseError::new(typed, expected))
    }
}

impl<'de> Deserialize<'de> for GearRatio {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        units::number_or_text(deserializer, str::parse)
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Scale {
    /// Counts in one turn of the motor.
    pub counts_per_rev: Option<f64>,
    /// How far one turn of the gear's output, or else of the motor, takes the load.
    pub travel_per_rev: Option<Distance>,
    pub gear: Option<GearRatio>,
    /// The distance after which positions repeat.
    pub modulo: Option<Distance>,
}

impl Scale {
    /// Counts in `amount` of `unit`, or the machine-file line that is needed to tell.
    fn counts_in(self, amount: f64, unit: Unit) -> Result<f64, &'static str> {
        let travel = self.travel_per_rev.and_then(|travel| Some((travel.value, travel.unit?)));
        let GearRatio(motor, load) = self.gear.unwrap_or(GearRatio(1.0, 1.0));
        let (turns, size) = match travel {
            Some((value, of)) if of.is_length == unit.is_length => (motor, value * of.size * load),
            _ if unit.is_length => return Err("travel_per_rev = \"5mm\""),
            Some(_) => (1.0, REV.size),
            None => (motor, REV.size * load),
        };
        let per_rev = self.counts_per_rev.ok_or("counts_per_rev = 131072")?;
        Ok(amount * unit.size * per_rev * turns / size)
    }

    /// `quantity` in counts, or an example of the machine-file line that is missing.
    pub fn counts<const ORDER: usize>(
        self,
        quantity: Quantity<ORDER>,
    ) -> Result<f64, &'static str> {
        quantity.unit.map_or(Ok(quantity.value), |unit| self.counts_in(quantity.value, unit))
    }

    /// As [`counts`](Self::counts), with angles taken as the motor's own.
    pub fn motor_counts<const ORDER: usize>(
        self,
        quantity: Quantity<ORDER>,
    ) -> Result<f64, &'static str> {
        match quantity.unit {
            Some(unit) if unit.is_length => self.counts(quantity),
            _ => Self { counts_per_rev: self.counts_per_rev, ..Self::default() }.counts(quantity),
        }
    }

    fn own_unit(self) -> Option<Unit> {
        let named = self.travel_per_rev.or(self.modulo).and_then(|distance| distance.unit);
        named.or(self.gear.map(|_| DEG))
    }

    /// The counts in a micrometre or a degree of the load, whichever unit the file names.
    pub fn resolution(self) -> Option<f64> {
        Some(self.unit()?.0 / self.own_unit()?.size)
    }

    /// The counts in the axis's unit, and that unit's name.
    pub fn unit(self) -> Option<(f64, &'static str)> {
        let unit = self.own_unit()?;
        Some((self.counts_in(1.0, unit).ok()?, unit.name))
    }

    /// `counts` in the axis's unit, with that unit's name.
    pub fn in_units(self, counts: f64) -> Option<(f64, &'static str)> {
        self.unit().map(|(size, name)| (counts / size, name))
    }

    /// The counts after which positions repeat.
    pub fn turn(self) -> Option<f64> {
        self.counts(self.modulo?).ok().filter(|&turn| turn >= 1.0)
    }

    /// `position` within the first turn of a modulo axis. What rounds to a whole turn is 0.
    pub fn wrapped(self, position: i64) -> f64 {
        let within = |turn: f64| ((position as f64 + 0.5).rem_euclid(turn) - 0.5).max(0.0);
        self.turn().map_or(position as f64, within)
    }

    /// A position for a message: `12.5mm`, or else bare counts.
    pub fn position(self, position: i64) -> Shown {
        Shown { counts: self.wrapped(position), scale: self, order: None }
    }

    /// As [`position`](Self::position), for one that is not wrapped.
    pub fn bare(self, counts: i64) -> Shown {
        Shown { counts: counts as f64, scale: self, order: None }
    }

    /// A distance for a message, or with an `order` above 0 a speed or an acceleration.
    pub fn amount(self, counts: f64, order: usize) -> Shown {
        Shown { counts, scale: self, order: Some(order) }
    }
}

/// Counts in the axis's unit, with the decimals that tell one count from the next.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Shown {
    counts: f64,
    scale: Scale,
    order: Option<usize>,
}

impl fmt::Display for Shown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let per_time = PER_TIME[self.order.unwrap_or(0)];
        let Some((size, name)) = self.scale.unit() else {
            let name = if self.order.is_some() { " counts" } else { "" };
            return write!(f, "{:.0}{name}{per_time}", self.counts.round() + 0.0);
        };
        let power = 10f64.powf((size * 1.001).log10().ceil().clamp(0.0, 15.0));
        write!(f, "{}{name}{per_time}", (self.counts / size * power).round() / power + 0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scale(travel: &str, gear: &str) -> Scale {
        let (travel_per_rev, gear) = (travel.parse().ok(), gear.parse().ok());
        Scale { counts_per_rev: Some(51200.0), travel_per_rev, gear, modulo: None }
    }

    fn counts<const ORDER: usize>(travel: &str, typed: &str) -> Result<f64, &'static str> {
        scale(travel, "").counts(typed.parse::<Quantity<ORDER>>().unwrap())
    }

    #[test]
    fn units_become_counts() {
        assert_eq!(counts::<0>("5mm", "12.5mm"), Ok(128_000.0));
        assert_eq!(counts::<0>("5mm", "-1e3 µm"), Ok(-10_240.0));
        assert_eq!(counts::<0>("5mm", "0x100"), Ok(256.0));
        assert_eq!(counts::<0>("", "90°"), Ok(12_800.0));
        assert_eq!(counts::<0>("", "3.14159265rad").map(f64::round), Ok(25_600.0));
        assert_eq!(counts::<0>("36deg", "1rev"), Ok(512_000.0));
        assert_eq!(counts::<1>("", "120 RPM"), Ok(102_400.0));
        assert_eq!(counts::<2>("", "60rpm/s"), Ok(51_200.0));
        assert_eq!(counts::<2>("5mm", "10 mm/s^2"), Ok(102_400.0));
        assert!(counts::<0>("", "1mm").unwrap_err().starts_with("travel_per_rev"));
    }

    #[test]
    fn a_gear_is_an_exact_fraction() {
        let of =
            |travel, gear, typed: &str| scale(travel, gear).counts::<0>(typed.parse().unwrap());
        assert_eq!(of("", "50:3", "3rev"), Ok(2_560_000.0));
        assert_eq!(of("5mm", "7/2", "10mm"), Ok(358_400.0));
        assert_eq!(of("5mm", "7/2", "1rev"), Ok(51_200.0));
        for typed in ["0", "5:0", "-3", "1:2:3", "nan", ""] {
            assert!(typed.parse::<GearRatio>().is_err(), "{typed}");
        }
    }

    #[test]
    fn a_position_that_is_shown_reads_back_as_the_same_count() {
        for scale in [scale("5mm", ""), scale("", "101"), scale("5.12mm", ""), scale("", "")] {
            for position in (-3000..3000).map(|n| n * 977) {
                let shown = scale.position(position).to_string();
                let again = scale.counts::<0>(shown.parse().unwrap()).unwrap();
                assert_eq!(again.round() as i64, position, "{shown}");
            }
        }
        assert_eq!(scale("5mm", "").amount(-102_400.0, 1).to_string(), "-10mm/s");
    }
}
