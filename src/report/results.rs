//! What a run found.

use std::{fmt, time::SystemTime};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Exhibit, Measurement, Plots};
use crate::{
    Error, ErrorKind, Position,
    ops::{Session, dc::CycleStatistics, record::Recorded, scan::DeviceReport, test_run::AxisUnit},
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
    /// The title of its report.
    #[serde(default)]
    pub title: Option<String>,
    /// The serial number of the unit under test.
    #[serde(default)]
    pub serial: Option<String>,
    /// Who ran it.
    #[serde(default)]
    pub operator: Option<String>,
    /// The version of ecatctl.
    #[serde(default)]
    pub program: String,
    /// The software version (0x100A) of each device that tells it. They are asked only for a report or
    /// a results file.
    #[serde(default)]
    pub firmware: Vec<(Position, String)>,
    /// The text of the machine file, as the ring was opened with it.
    #[serde(default)]
    pub machine: String,
    /// What was recorded meanwhile.
    #[serde(default)]
    pub recording: Option<Recorded>,
    /// By the axes' numbers.
    #[serde(skip)]
    pub(crate) units: Vec<Option<AxisUnit>>,
    /// What ended it early, other than a test.
    #[serde(skip)]
    pub(crate) error: Option<Error>,
}

impl Run {
    /// One that starts now. Its files are to be written at once: an older run's must not pass for
    /// this one's, even if this one is killed.
    pub(crate) fn unfinished(
        session: &Session,
        [title, serial, operator]: [Option<String>; 3],
    ) -> Self {
        Self {
            started: SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs(),
            is_virtual: session.is_virtual(),
            title,
            serial,
            operator,
            program: env!("CARGO_PKG_VERSION").into(),
            error: Some(Error::new(ErrorKind::Interrupted, "the run did not come to its end")),
            ..Self::default()
        }
    }

    pub(super) fn firmware_of(&self, position: Position) -> Option<&str> {
        self.firmware.iter().find(|it| it.0 == position).map(|it| &*it.1)
    }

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
    pub(crate) fn is_bad(self) -> bool {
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
    /// Its notes, tables and plots, in their order.
    #[serde(default)]
    pub exhibits: Vec<Exhibit>,
    /// Each question to the operator, with its answer.
    #[serde(default)]
    pub answers: Vec<(String, String)>,
    #[serde(skip)]
    pub(crate) plots: Option<Plots>,
}

impl TestResult {
    pub(crate) fn problem_of(&self, Error { message, hint, .. }: Error) -> Problem {
        Problem { message, hint, file: self.file.clone(), ..Problem::default() }
    }

    /// Notes a problem. The first that is not a skip decides the outcome.
    pub(crate) fn note(&mut self, outcome: Outcome, problem: Problem) {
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
