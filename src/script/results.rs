//! What a run found.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::report::Plots;
use crate::{
    Error,
    ops::{dc::CycleStatistics, scan::DeviceReport},
};

/// A whole run.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Run {
    /// When it started, in seconds since 1970.
    pub started: u64,
    /// Whether the ring was the virtual bench.
    pub is_virtual: bool,
    /// The ring.
    pub devices: Vec<DeviceReport>,
    /// The names of the axes, by number.
    pub axes: Vec<String>,
    /// The value of each `param`.
    pub parameters: Vec<(String, String)>,
    /// In the order in which they ran.
    pub tests: Vec<TestResult>,
    /// How steady the cycle was.
    pub cycle: Option<CycleStatistics>,
    /// How many samples the trace and the plots lack because the host was too slow.
    pub dropped_samples: u64,
    /// Whether it was cancelled.
    pub interrupted: bool,
    /// What ended it early, other than a test.
    #[serde(skip)]
    pub(super) error: Option<Error>,
}

impl Run {
    /// How many tests had this outcome.
    pub fn count(&self, outcome: Outcome) -> usize {
        self.tests.iter().filter(|test| test.outcome == outcome).count()
    }

    /// Whether it ran to its end, and every test passed or was skipped.
    pub fn is_success(&self) -> bool {
        !self.interrupted && self.error.is_none() && !self.tests.iter().any(|t| t.outcome.is_bad())
    }

    /// The ring time of all tests, in seconds.
    pub fn seconds(&self) -> f64 {
        self.tests.iter().fold(0.0, |sum, test| sum + test.seconds)
    }

    /// Such as `3 passed, 1 failed`.
    pub fn summary(&self) -> String {
        use Outcome::*;
        let counts = [Passed, Failed, Error, TimedOut, Interrupted, Skipped]
            .map(|outcome| (outcome, self.count(outcome)));
        let parts = counts.iter().filter(|&&(outcome, count)| count > 0 || outcome == Passed).map(
            |&(outcome, count)| match (outcome, count) {
                (Error, 2..) => format!("{count} errors"),
                _ => format!("{count} {outcome}"),
            },
        );
        parts.collect::<Vec<_>>().join(", ")
    }
}

/// How a test ended.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Outcome {
    /// It ran to its end, and all its checks held.
    #[default]
    Passed,
    /// An assertion or a measurement's limit did not hold.
    Failed,
    /// The script or a command to the ring went wrong.
    Error,
    /// It ran out of time.
    TimedOut,
    /// The run was cancelled during it.
    Interrupted,
    /// It did not run, or not to its end, through no fault of the machine.
    Skipped,
}

impl Outcome {
    pub(super) fn is_bad(self) -> bool {
        !matches!(self, Self::Passed | Self::Skipped)
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Passed => "passed",
            Self::Failed => "failed",
            Self::Error => "error",
            Self::TimedOut => "timed out",
            Self::Interrupted => "interrupted",
            Self::Skipped => "skipped",
        })
    }
}

/// One run of one test.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct TestResult {
    /// Its name. In a repeated run, the pass follows in brackets.
    pub name: String,
    /// Its script.
    pub file: String,
    /// How it ended.
    pub outcome: Outcome,
    /// Its ring time.
    pub seconds: f64,
    /// Why it did not pass, in the order of events.
    pub problems: Vec<Problem>,
    /// In the order of their first values.
    pub measurements: Vec<Measurement>,
    /// The first emergency messages that came during it.
    pub emergencies: Vec<LoggedEmergency>,
    /// The last lines that it printed, and warnings.
    pub output: Vec<String>,
    #[serde(skip)]
    pub(super) plots: Option<Plots>,
}

impl TestResult {
    /// Notes a problem. The first that is not a skip decides the outcome.
    pub(super) fn note(&mut self, outcome: Outcome, problem: Problem) {
        if !self.outcome.is_bad() {
            self.outcome = outcome;
        }
        self.problems.push(problem);
    }
}

/// Why a test did not pass.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Problem {
    /// What happened.
    pub message: String,
    /// The script.
    pub file: String,
    /// The line, where one is at fault.
    pub line: Option<usize>,
    /// What a check wanted.
    pub expected: Option<String>,
    /// What it found.
    pub actual: Option<String>,
    /// What to do about it, where that is known.
    pub hint: Option<String>,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        self.line.iter().try_for_each(|line| write!(f, ":{line}"))?;
        write!(f, ": {}", self.message.replace('\n', "\n  "))?;
        [("expected:", &self.expected), ("actual:  ", &self.actual), ("hint:", &self.hint)]
            .into_iter()
            .filter_map(|(label, text)| Some((label, text.as_ref()?)))
            .try_for_each(|(label, text)| write!(f, "\n  {label} {text}"))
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
}

/// A number with no more digits than a reader wants.
pub(super) fn rounded(value: f64) -> String {
    let decimals = (5.0 - value.abs().log10().floor()).clamp(0.0, 12.0) as usize;
    let text = format!("{:.decimals$}", value + 0.0);
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').into() } else { text }
}

impl Measurement {
    /// Adds a value, and says whether it is within the limits.
    pub(super) fn add(&mut self, value: f64) -> bool {
        let first = self.count == 0;
        self.lowest = if first { value } else { self.lowest.min(value) };
        self.highest = if first { value } else { self.highest.max(value) };
        self.count += 1;
        self.mean += (value - self.mean) / self.count as f64;
        let within =
            self.min.is_none_or(|min| value >= min) && self.max.is_none_or(|max| value <= max);
        self.outside += u64::from(!within);
        within
    }

    pub(super) fn with_unit(&self, text: String) -> String {
        format!("{text} {}", self.unit).trim_end().into()
    }

    /// The value or the range of values, with the unit.
    pub(super) fn values(&self) -> String {
        self.with_unit(match self.lowest == self.highest {
            true => rounded(self.lowest),
            false => format!("{} to {}", rounded(self.lowest), rounded(self.highest)),
        })
    }

    pub(super) fn limits(&self) -> Option<String> {
        Some(self.with_unit(match (self.min.map(rounded), self.max.map(rounded)) {
            (Some(min), Some(max)) => format!("{min} to {max}"),
            (Some(min), None) => format!("at least {min}"),
            (None, max) => format!("at most {}", max?),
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

/// An emergency message.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct LoggedEmergency {
    /// Seconds since the test started.
    pub time: f64,
    /// Its sender and meaning.
    pub message: String,
}

impl fmt::Display for LoggedEmergency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {:.3} s, {}", self.time, self.message)
    }
}
