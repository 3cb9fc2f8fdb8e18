//! What starts a recording: a level, an edge or a fault.

use std::{cmp::Ordering, str::FromStr};

use super::{Column, Row};
use crate::{
    Error, Result,
    machine::units::{Distance, Speed},
    wire::text::{self, ParseError, printable},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Test {
    /// The signal compares with the value as this, or with `false` in any other way.
    Level(Ordering, bool),
    Rises,
    Falls,
    Changes,
}

/// Longer signs first.
const TESTS: [(&str, Test); 10] = [
    (">=", Test::Level(Ordering::Less, false)),
    ("<=", Test::Level(Ordering::Greater, false)),
    ("!=", Test::Level(Ordering::Equal, false)),
    ("==", Test::Level(Ordering::Equal, true)),
    ("=", Test::Level(Ordering::Equal, true)),
    (">", Test::Level(Ordering::Greater, true)),
    ("<", Test::Level(Ordering::Less, true)),
    (" rises", Test::Rises),
    (" falls", Test::Falls),
    (" changes", Test::Changes),
];

/// A trigger as it is typed.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Trigger(Option<(String, Test, String)>);

impl FromStr for Trigger {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        if typed.trim().eq_ignore_ascii_case("fault") {
            return Ok(Self::FAULT);
        }
        let split = |&(sign, test): &(&str, Test)| {
            let at = typed.to_ascii_lowercase().find(sign)?;
            let (signal, value) = (typed[..at].trim(), typed[at + sign.len()..].trim());
            let fits = match test {
                Test::Level(..) => !value.is_empty(),
                Test::Changes => value.is_empty(),
                Test::Rises | Test::Falls => true,
            };
            Some((fits && !signal.is_empty()).then(|| (signal.into(), test, value.into())))
        };
        let expected = "a trigger such as \"x.position > 5mm\", \"2/in0 rises\", \
            \"x.load falls 100\", \"x.status changes\" or \"fault\"";
        let found = TESTS.iter().find_map(split).flatten();
        found.map(|it| Self(Some(it))).ok_or_else(|| ParseError::new(typed, expected))
    }
}

impl Trigger {
    pub const FAULT: Self = Self(None);

    pub fn signal(&self) -> Option<&str> {
        self.0.as_ref().map(|(signal, ..)| signal.as_str())
    }

    /// Readies it for rows with these `columns`, one of which is its signal.
    pub fn arm(&self, columns: &[Column]) -> Result<Armed> {
        let Some((signal, test, typed)) = &self.0 else {
            return Ok(Armed { column: None, test: Test::Rises, level: 0.0, last: None });
        };
        let at =
            columns.iter().position(|column| column.info.name == *signal).ok_or_else(|| {
                let signal = printable(signal);
                Error::usage(format!("a trigger needs one signal, and `{signal}` is several"))
                    .hint(format!("name one, such as {signal}.position"))
            })?;
        let level = level(&columns[at], typed).ok_or_else(|| {
            let (typed, heading) = (printable(typed), printable(&columns[at].heading()));
            Error::usage(format!("`{typed}` is no value of {heading}"))
                .hint("give a number, with a unit that fits the signal or without one")
        })?;
        Ok(Armed { column: Some((at, columns[at].clone())), test: *test, level, last: None })
    }
}

/// `typed` in the unit of `column`.
fn level(column: &Column, typed: &str) -> Option<f64> {
    let unit = column.info.unit.as_deref().unwrap_or_default();
    let bare = typed.strip_suffix(unit).unwrap_or(typed).trim();
    let whole = || text::parse_integer::<i64>(bare).ok().map(|it| it as f64);
    match &*bare.to_lowercase() {
        // An edge without a value is that of a switch.
        "" if typed.is_empty() => Some(0.5),
        "off" | "false" => Some(0.0),
        "on" | "true" => Some(1.0),
        number => {
            number.parse().ok().filter(|it: &f64| it.is_finite()).or_else(whole).or_else(|| {
                let counts = match column.scale? {
                    (scale, 0) => scale.counts(typed.parse::<Distance>().ok()?),
                    (scale, _) => scale.counts(typed.parse::<Speed>().ok()?),
                };
                Some(column.value(counts.ok()?))
            })
        }
    }
}

pub(crate) struct Armed {
    /// `None` for the number of faults.
    column: Option<(usize, Column)>,
    test: Test,
    level: f64,
    /// The latest value that was known.
    last: Option<f64>,
}

impl Armed {
    pub fn fires(&mut self, row: Row<'_>) -> bool {
        let Some((at, column)) = &self.column else {
            let faults = row.faults() as f64;
            return self.last.replace(faults).is_some_and(|last| faults > last);
        };
        let (value, level) = (column.value(row.values()[*at]), self.level);
        let Some(order) = value.partial_cmp(&level) else { return false };
        let last = self.last.replace(value);
        match self.test {
            Test::Level(wanted, is_equal) => (order == wanted) == is_equal,
            Test::Rises => last.is_some_and(|last| last < level && value >= level),
            Test::Falls => last.is_some_and(|last| last > level && value <= level),
            Test::Changes => last.is_some_and(|last| last != value),
        }
    }
}
