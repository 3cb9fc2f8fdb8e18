//! What a run of tests found, whichever language they are written in, and the files that say so.
//!
//! What a script or a device says is only ever text in them.

mod chart;
mod compare;
mod exhibit;
mod html;
mod junit;
mod limits;
mod markup;
mod measurement;
mod motion;
mod positioning;
mod recording;
mod results;
mod room;
mod side_by_side;
mod stand;
mod statistics;
mod steps;
mod units;

use std::path::Path;

use serde::{Deserialize, Serialize};

pub use self::{
    compare::{Compare, Compared, ComparedRun, Comparison},
    exhibit::{Chart, Curve, CurveStyle, Exhibit},
    measurement::{Measurement, Reading},
    results::{LoggedEmergency, Outcome, Problem, Run, TestResult},
};
pub(crate) use self::{
    limits::Limits,
    measurement::rounded,
    motion::Plots,
    positioning::Positioning,
    room::{LONGEST_LINE, Room},
    stand::TestStand,
    statistics::{Line, Statistics},
    steps::{BeginRun, RunStep, SteppedRun},
    units::{Amount, is_distance},
};
use crate::{Result, files};

/// The version of the results file that this program reads and writes.
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct ResultsFile<R> {
    version: u32,
    passed: bool,
    /// What ended the run early, other than a test.
    error: Option<String>,
    #[serde(flatten)]
    run: R,
}

/// Where a run's reports go.
pub(crate) struct Files<'a> {
    pub junit: Option<&'a Path>,
    pub page: Option<&'a Path>,
    pub results: Option<&'a Path>,
}

impl Files<'_> {
    /// Writes all, even if one of them fails.
    pub fn write(&self, run: &Run) -> Result<()> {
        let error = run.error.as_ref().map(|error| error.message.clone());
        let content = ResultsFile { version: VERSION, passed: run.is_success(), error, run };
        let written = [
            self.junit.map(|path| files::write_atomic(path, junit::render(run)?.as_bytes())),
            self.page.map(|path| files::write_atomic(path, html::render(run).as_bytes())),
            self.results.map(|path| files::write_json(path, &content)),
        ];
        written.into_iter().flatten().collect()
    }
}

/// `text` with a mark in place of each character that XML or HTML cannot hold.
fn legible(text: impl ToString) -> String {
    let is_bad = |c: char| {
        c.is_control() && !matches!(c, '\n' | '\t') || matches!(c, '\u{FFFE}' | '\u{FFFF}')
    };
    text.to_string().replace(is_bad, "\u{FFFD}")
}

fn lines(items: &[impl ToString]) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
}
