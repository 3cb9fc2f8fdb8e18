//! Adding to a test's result, as far as a run has room.

use std::cell::Cell;

use super::{Exhibit, Measurement, Problem, Reading, TestResult};
use crate::{Error, Result};

const MOST_MEASUREMENTS: usize = 1000;
/// So many readings a run keeps, and so many points and cells its tests may put into the report.
const MOST_READINGS: usize = 1_000_000;
const MOST_EXHIBITED: usize = 1_000_000;
const MOST_LINES: usize = 200;
pub(crate) const LONGEST_LINE: usize = 2000;

/// How much of it the tests so far have taken.
#[derive(Default)]
pub(crate) struct Room {
    readings: Cell<usize>,
    exhibited: Cell<usize>,
}

impl Room {
    /// Adds a `value` that was taken at `time` to the measurement like `fresh`. Returns the problem,
    /// still without its place, if it is the first outside the limits.
    pub fn measure(
        &self,
        result: &mut TestResult,
        (fresh, value): (Measurement, Reading),
        time: f64,
        warn: impl FnOnce(&str),
    ) -> Result<Option<Problem>> {
        let size = 1 + if let Reading::Text(text) = &value { text.len() / 32 } else { 0 };
        let before = self.readings.replace(self.readings.get() + size);
        if (before..before + size).contains(&MOST_READINGS) {
            warn("from here on, readings count towards range, mean and limits, but are not kept");
        }
        let all = &mut result.measurements;
        let index = all.iter().position(|it| it.is_like(&fresh)).unwrap_or(all.len());
        if index == MOST_MEASUREMENTS {
            let message = format!("a test can have {MOST_MEASUREMENTS} measurements: reuse names");
            return Err(Error::usage(message));
        } else if index == all.len() {
            all.push(fresh);
        }
        let measurement = &mut all[index];
        let is_within = measurement.add(&value, (before + size <= MOST_READINGS).then_some(time));
        Ok((!is_within && measurement.outside == 1).then(|| Problem {
            message: format!("{} is out of its limits", measurement.name),
            expected: Some(measurement.limits().unwrap_or_default()),
            actual: Some(measurement.with_unit(value)),
            ..Problem::default()
        }))
    }

    /// Takes room for `size` points or cells.
    pub fn take(&self, size: usize) -> Result<()> {
        if self.exhibited.get() + size > MOST_EXHIBITED {
            let message = "a report takes a million points and cells, and has no room for more";
            return Err(Error::usage(message));
        }
        self.exhibited.update(|before| before + size);
        Ok(())
    }

    pub fn exhibit(&self, result: &mut TestResult, exhibit: Exhibit) -> Result<()> {
        match &exhibit {
            Exhibit::Plot(chart) if !chart.can_be_drawn() => {
                Err(Error::usage("a plot needs a point, and takes numbers up to 1e15"))
            }
            Exhibit::Table { title, columns, rows }
                if rows.iter().any(|it| it.len() != columns.len()) =>
            {
                Err(Error::usage(format!("each row of {title:?} needs {} cells", columns.len())))
            }
            _ => self.take(exhibit.size()).map(|()| result.exhibits.push(exhibit)),
        }
    }
}

impl TestResult {
    /// Adds a line of output, of which the last are kept.
    pub(crate) fn print(&mut self, line: String) {
        if self.output.len() == MOST_LINES {
            self.output.remove(0);
            self.output[0] = "(earlier lines are left out)".into();
        }
        self.output.push(line);
    }
}
