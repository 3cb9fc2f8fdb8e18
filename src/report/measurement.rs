//! The readings that a test has taken under one name, and their limits.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// So many different texts of a measurement are named.
const MOST_NAMED: usize = 5;

/// A value that was measured, or a cell of a table.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Reading {
    /// A finite one.
    Number(f64),
    /// Such as a version.
    Text(String),
}

impl Reading {
    /// Its value, unless it is text.
    pub fn number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => f.write_str(&rounded(*number)),
            Self::Text(text) => f.write_str(text),
        }
    }
}

/// All values that a test measured under one name.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Measurement {
    /// Its name.
    pub name: String,
    /// Its unit; may be empty.
    pub unit: String,
    /// The lowest value allowed.
    pub min: Option<f64>,
    /// The highest value allowed.
    pub max: Option<f64>,
    /// How many values there were.
    pub count: u64,
    /// How many of them broke a limit.
    pub outside: u64,
    /// The lowest value.
    pub lowest: f64,
    /// The highest value.
    pub highest: f64,
    /// Their mean.
    pub mean: f64,
    /// Whether the values are text. The three numbers before are then 0.
    #[serde(default)]
    pub is_text: bool,
    /// The only text allowed.
    #[serde(default)]
    pub equals: Option<String>,
    /// The values in their order. They are fewer than `count` only once a run has kept a million.
    #[serde(default)]
    pub readings: Vec<Reading>,
    /// When each was taken, in seconds since the test started.
    #[serde(default)]
    pub times: Vec<f64>,
}

/// A number with no more digits than a reader wants.
pub(crate) fn rounded(value: f64) -> String {
    let decimals = (5.0 - value.abs().log10().floor()).clamp(0.0, 12.0) as usize;
    let text = format!("{:.decimals$}", value + 0.0);
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').into() } else { text }
}

impl Measurement {
    /// Whether `other` is of the same thing under the same limits.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        (&self.name, &self.unit, self.min, self.max)
            == (&other.name, &other.unit, other.min, other.max)
            && (self.is_text, &self.equals) == (other.is_text, &other.equals)
    }

    /// Counts a value, and says whether it is within the limits. With a `time`, it is kept.
    pub(crate) fn add(&mut self, reading: &Reading, time: Option<f64>) -> bool {
        self.count += 1;
        let within = match *reading {
            Reading::Number(value) => {
                let first = self.count == 1;
                self.lowest = if first { value } else { self.lowest.min(value) };
                self.highest = if first { value } else { self.highest.max(value) };
                self.mean += (value - self.mean) / self.count as f64;
                self.min.is_none_or(|min| value >= min) && self.max.is_none_or(|max| value <= max)
            }
            Reading::Text(ref text) => self.equals.as_ref().is_none_or(|only| only == text),
        };
        self.outside += u64::from(!within);
        self.readings.extend(time.map(|_| reading.clone()));
        self.times.extend(time);
        within
    }

    pub(crate) fn numbers(&self) -> Vec<f64> {
        self.readings.iter().filter_map(Reading::number).collect()
    }

    pub(crate) fn with_unit(&self, text: impl fmt::Display) -> String {
        format!("{text} {}", self.unit).trim_end().into()
    }

    /// The value or the range of values with the unit, or the different texts.
    pub(super) fn values(&self) -> String {
        let mut texts = Vec::new();
        for text in self.readings.iter().filter(|_| self.is_text).map(Reading::to_string) {
            if texts.len() <= MOST_NAMED && !texts.contains(&text) {
                texts.push(if texts.len() == MOST_NAMED { "…".into() } else { text });
            }
        }
        self.with_unit(match self.lowest == self.highest {
            _ if self.is_text => texts.join(", "),
            true => rounded(self.lowest),
            false => format!("{} to {}", rounded(self.lowest), rounded(self.highest)),
        })
    }

    pub(crate) fn limits(&self) -> Option<String> {
        Some(self.with_unit(match (self.min.map(rounded), self.max.map(rounded)) {
            (Some(min), Some(max)) => format!("{min} to {max}"),
            (Some(min), None) => format!("at least {min}"),
            (None, Some(max)) => format!("at most {max}"),
            (None, None) => self.equals.clone()?,
        }))
    }
}

impl fmt::Display for Measurement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.name, self.values())?;
        if self.count > 1 {
            write!(f, " in {} values", self.count)?;
        }
        self.limits().iter().try_for_each(|limits| write!(f, " (allowed: {limits})"))
    }
}
