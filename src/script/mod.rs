//! Tests written as Rhai scripts, run on one ring that stays in OP. `docs/scripts.md` is the
//! reference.
//!
//! A script runs on a thread of its own and reaches the ring only through [`crate::ops`].

mod answers;
mod api;
pub(crate) mod boards;
mod calls;
mod helpers;
mod host;
mod memory;
mod no_module;
mod outputs;
mod runner;
pub(crate) mod served;
mod suite;

use std::{path::PathBuf, sync::Arc, thread, time::Duration};

pub use answers::{Answers, Operator};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use crate::report::{LoggedEmergency, Measurement, Outcome, Problem, Run, TestResult};
use crate::{
    Error, ErrorKind, Result,
    ops::{CancelToken, ResolvedPaths, Session},
};

/// Enough for a script's deepest allowed nesting in a debug build.
const STACK_BYTES: usize = 256 << 20;

/// What to run, and which reports to write.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// Scripts, and folders whose `.rhai` files run in the order of their names.
    pub scripts: Vec<PathBuf>,
    /// Values for the scripts' `param` calls.
    pub parameters: Vec<(String, String)>,
    /// Only tests whose name holds one of these run, in any case; none means all.
    pub filters: Vec<String>,
    /// How often the tests run.
    pub repeat: u32,
    /// The ring time that a test gets, unless it sets its own.
    #[serde(with = "crate::wire::text::Time")]
    pub timeout: Duration,
    /// Whether the first test that does not pass ends the run.
    pub fail_fast: bool,
    /// A file for JUnit XML.
    pub junit: Option<PathBuf>,
    /// A file for the HTML page.
    pub report: Option<PathBuf>,
    /// A file for every cycle's values, as CSV.
    pub trace: Option<PathBuf>,
    /// A file for all results, as JSON.
    pub results: Option<PathBuf>,
    /// A file for a recording of `signals`, as CSV.
    pub record: Option<PathBuf>,
    /// What to record; none means the usual signals of every axis.
    pub signals: Vec<String>,
    /// The report's title, in place of a script's.
    pub title: Option<String>,
    /// The serial number of the unit under test.
    pub serial: Option<String>,
    /// Who runs the tests.
    pub operator: Option<String>,
    /// A file with the answers to `ask`, one on each line.
    pub answers: Option<PathBuf>,
    /// On a server: whether the client answers each question with `test.answer`.
    pub interactive: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self::new(Vec::<PathBuf>::new())
    }
}

impl Options {
    /// Every test of `scripts` once, with ten minutes for each and no report.
    pub fn new(scripts: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self {
            scripts: scripts.into_iter().map(Into::into).collect(),
            parameters: Vec::new(),
            filters: Vec::new(),
            repeat: 1,
            timeout: Duration::from_secs(600),
            fail_fast: false,
            junit: None,
            report: None,
            trace: None,
            results: None,
            record: None,
            signals: Vec::new(),
            title: None,
            serial: None,
            operator: None,
            answers: None,
            interactive: false,
        }
    }
}

/// News from a run, for showing it live.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Progress {
    /// The test with this name starts.
    Started(String),
    /// A script has printed this.
    Printed(String),
    /// Something is amiss that stops nothing.
    Warning(String),
    /// A test has ended.
    Finished(Box<TestResult>),
    /// A script waits for the [`Operator`] to answer this.
    Asked(String),
}

/// Runs the tests and writes the reports. A test that fails is part of the result, not an error.
///
/// No frame is sent before every script has compiled. `cancel` stops the axes and ends the run.
pub fn run(
    session: &Arc<Session>,
    options: &Options,
    cancel: &CancelToken,
    show: impl Fn(Progress) + Send + 'static,
) -> Result<Run> {
    run_with_paths(session, options, ResolvedPaths::default(), None, cancel, show)
}

/// As [`run`], with an [`Operator`] for the questions that no file answers.
pub fn run_attended(
    session: &Arc<Session>,
    options: &Options,
    answers: Answers,
    cancel: &CancelToken,
    show: impl Fn(Progress) + Send + 'static,
) -> Result<Run> {
    run_with_paths(session, options, ResolvedPaths::default(), Some(answers), cancel, show)
}

/// As [`run`], for scripts that results are to name as their client does.
fn run_with_paths(
    session: &Arc<Session>,
    options: &Options,
    paths: ResolvedPaths,
    answers: Option<Answers>,
    cancel: &CancelToken,
    show: impl Fn(Progress) + Send + 'static,
) -> Result<Run> {
    on_script_thread(|| {
        let host = host::Host::new(session.clone(), paths, None, cancel.clone(), show);
        host.answers.replace(answers.map(answers::Source::Operator).unwrap_or_default());
        runner::run(host, options)
    })
}

fn on_script_thread<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    let failed = |why: String| Error::new(ErrorKind::Fault, format!("the script thread {why}"));
    thread::scope(|scope| {
        let thread = thread::Builder::new().name("script".into()).stack_size(STACK_BYTES);
        let thread = thread.spawn_scoped(scope, work);
        let thread = thread.map_err(|cause| failed(format!("cannot start: {cause}")))?;
        thread.join().map_err(|_| failed("has crashed".into()))?
    })
}
