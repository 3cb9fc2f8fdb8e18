//! Readings and limits that come with a unit, such as `20um` or `23.5 V`.

use crate::ops::axis::Distance;

/// The units that take a prefix. Any other is equal only to itself.
const SI_UNITS: &str = "s V A W Hz N Nm Ohm rad g Pa bar";
const PREFIXES: [(&str, f64); 8] = [
    ("", 1.0),
    ("n", 1e-9),
    ("u", 1e-6),
    ("µ", 1e-6),
    ("μ", 1e-6),
    ("m", 1e-3),
    ("k", 1e3),
    ("M", 1e6),
];

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Amount {
    pub value: f64,
    /// Empty for a bare number.
    pub unit: String,
}

/// The base unit of its kind, and how many of those `unit` is.
fn size_of(unit: &str) -> (String, f64) {
    if let Some((above, below)) = unit.split_once('/') {
        let ((above, size), (below, per)) = (size_of(above), size_of(&below.replace('²', "2")));
        return (format!("{above}/{below}"), size / per);
    }
    let prefixed = PREFIXES.into_iter().find_map(|(prefix, size)| {
        let base = unit.strip_prefix(prefix)?;
        SI_UNITS.split(' ').any(|it| it == base).then_some((base, size))
    });
    let distance = format!("1 {unit}").parse().ok().and_then(Distance::in_base_unit);
    let (base, size) = match (unit, prefixed) {
        (_, Some(("rad", size))) => ("deg", size.to_degrees()),
        ("nm", _) => ("um", 1e-3),
        ("arcsec", _) => ("deg", 1.0 / 3600.0),
        ("arcmin", _) => ("deg", 1.0 / 60.0),
        ("rpm", _) => ("deg/s", 6.0),
        ("min", _) => ("s", 60.0),
        ("h", _) => ("s", 3600.0),
        _ => prefixed.or(distance).unwrap_or((unit, 1.0)),
    };
    (base.into(), size)
}

/// Whether it is a length or an angle, perhaps over a time: what an axis has in counts.
pub(crate) fn is_distance(unit: &str) -> bool {
    matches!(size_of(unit).0.split('/').next(), Some("um" | "deg"))
}

impl Amount {
    /// A number, with a point or a comma for its decimals, and perhaps a unit. The error says why not.
    pub fn parse(typed: &str) -> Result<Self, &'static str> {
        let typed = typed.trim().replace('−', "-");
        let is_numeric = |c: char| c.is_ascii_digit() || "+-.,eE".contains(c);
        let number = &typed[..typed.find(|c| !is_numeric(c)).unwrap_or(typed.len())];
        let number = number.trim_end_matches(['e', 'E']);
        let unit = typed[number.len()..].trim();
        if let Some((whole, rest)) = number.trim_start_matches(['+', '-']).split_once(',')
            && rest.len() == 3
            && (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
        {
            return Err("its comma could mark decimals or thousands; write a point, or neither");
        }
        let value = number.replace(',', ".").parse().ok().filter(|it: &f64| it.is_finite());
        let is_unit = !unit.starts_with(|c: char| c.is_ascii_digit()) && !unit.contains([';', ',']);
        let value = value.filter(|_| is_unit).ok_or("it is not one number")?;
        Ok(Self { value, unit: unit.into() })
    }

    /// Its value in `unit`, if that is of the same kind. A bare number is in any unit.
    pub fn in_unit(&self, unit: &str) -> Option<f64> {
        if self.unit.is_empty() || self.unit == unit {
            return Some(self.value);
        }
        let ((base, size), (other_base, other_size)) = (size_of(&self.unit), size_of(unit));
        // So that 0.3 mm is 300 um exactly, and within a limit of that.
        let value = format!("{:.13e}", self.value * size / other_size).parse().ok();
        value.filter(|it: &f64| base == other_base && it.is_finite())
    }

    /// The unit in which an axis can tell its counts: `um` or `deg`, and over which time.
    pub fn base_unit(&self) -> String {
        size_of(&self.unit).0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn amounts_convert_within_their_kind() {
        for (typed, unit, expected) in [
            ("0.3mm", "um", Some(300.0)),
            ("20 µm", "mm", Some(0.02)),
            ("-0,015", "mm", Some(-0.015)),
            ("1e-3 in", "um", Some(25.4)),
            ("90arcmin", "deg", Some(1.5)),
            ("120 rpm", "rev/s", Some(2.0)),
            ("6 m/min", "mm/s", Some(100.0)),
            ("500mV", "V", Some(0.5)),
            ("2 min", "ms", Some(120_000.0)),
            ("3 Nm", "mNm", Some(3000.0)),
            ("3 nm", "Nm", None),
            ("5 mm", "deg", None),
            ("5 mm", "mm/s", None),
            ("7 pears", "pears", Some(7.0)),
            ("7 pears", "", None),
        ] {
            assert_eq!(Amount::parse(typed).unwrap().in_unit(unit), expected, "{typed}");
        }
        for typed in ["", "mm", "1,234", "1.2.3", "1 2", "1;2", "1e999", "nan", "1,2,3"] {
            assert!(Amount::parse(typed).is_err(), "{typed}");
        }
    }
}
