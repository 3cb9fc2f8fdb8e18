//! A run whose tests another program carries out, as pytest does. It tells of each step.

use std::{path::PathBuf, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Exhibit, Files, LONGEST_LINE, Limits, Outcome, Problem, Reading, Room, Run, TestResult,
    TestStand,
};
use crate::{
    Error, ErrorKind, Result,
    ops::{
        Call, CancelToken, ResolvedPaths, Session,
        axis::{AxisRef, Probe, Probed},
        test_run::Stopwatch,
    },
};

const MOST_TESTS: usize = 100_000;

/// Begins a run whose tests the client carries out itself, and holds the ring in OP.
#[derive(Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct BeginRun {
    /// A file for the HTML page.
    report: Option<PathBuf>,
    /// A file for all results, as JSON.
    results: Option<PathBuf>,
    /// The report's title.
    title: Option<String>,
    /// The serial number of the unit under test.
    serial: Option<String>,
    /// Who runs the tests.
    operator: Option<String>,
}

impl BeginRun {
    fn files(&self) -> Files<'_> {
        Files { junit: None, page: self.report.as_deref(), results: self.results.as_deref() }
    }
}

/// Tells a run that `test.begin` has begun of its next step. It answers with the problems that the
/// step has found, which the test's result then holds.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum RunStep {
    /// A test starts.
    Start { name: String, file: String },
    /// The test is about to use the ring, which is brought back to OP if need be.
    Prepare {},
    /// It has measured a value.
    Measure { name: String, value: Reading, limits: Limits, file: String, line: Option<usize> },
    /// It puts this into its report.
    Exhibit(Exhibit),
    /// It has met a problem. The first that is no skip decides its outcome.
    Problem { outcome: Outcome, problem: Problem },
    /// Stops and disables all axes, and undoes the faults that it has injected. It fails if the axes
    /// do not confirm that.
    Rest {},
    /// It has ended, and has printed these lines.
    End { output: Vec<String> },
    /// The run has ended, perhaps early with an `error`, and its files are written.
    Finish { interrupted: bool, error: Option<String> },
}

pub(crate) struct SteppedRun {
    request: BeginRun,
    run: Run,
    stand: TestStand,
    stopwatch: Stopwatch,
    room: Room,
    /// The running test, and when it started.
    test: Option<(TestResult, Duration)>,
    /// Cancelled once its client is gone.
    client: CancelToken,
}

impl SteppedRun {
    pub fn begin(session: &Session, mut request: BeginRun, call: &Call) -> Result<Self> {
        let outputs = [&mut request.report, &mut request.results].into_iter().flatten();
        ResolvedPaths::resolve(outputs.collect(), call)?;
        let BeginRun { report, results, title, serial, operator } = &request;
        session.check_outputs(&Vec::from_iter(report.iter().chain(results).cloned()), &[])?;
        let mut run = Run::unfinished(session, [title, serial, operator].map(Option::clone));
        request.files().write(&run)?;
        match TestStand::begin((session, call), &mut run, &request.files(), None, None) {
            Ok((stand, stopwatch)) => {
                let (room, client) = (Room::default(), call.cancel_token().clone());
                Ok(Self { request, run, stand, stopwatch, room, test: None, client })
            }
            Err(error) => {
                run.error = Some(error.clone());
                request.files().write(&run).and(Err(error))
            }
        }
    }

    pub fn is_abandoned(&self) -> bool {
        self.client.is_cancelled()
    }

    /// Does a step of the run in `slot`, and takes that away at its end. Nothing cancels a step.
    pub fn step(
        slot: &mut Option<Self>,
        session: &Session,
        step: RunStep,
        call: &Call,
    ) -> Result<Vec<Problem>> {
        let call = &call.with_token(CancelToken::default());
        let none = || Error::usage("no run of tests has begun").hint("send `test.begin` first");
        match step {
            RunStep::Finish { interrupted, error } => {
                slot.take().ok_or_else(none)?.finish(session, call, interrupted, error)?;
                Ok(Vec::new())
            }
            step => slot.as_mut().ok_or_else(none)?.test_step(session, step, call),
        }
    }

    fn test_step(&mut self, session: &Session, step: RunStep, call: &Call) -> Result<Vec<Problem>> {
        let now = self.stopwatch.now();
        if let RunStep::Start { name, file } = step {
            self.end_test(Some(Outcome::Interrupted));
            if self.run.tests.len() == MOST_TESTS {
                return Err(Error::usage(format!("a run may have {MOST_TESTS} tests")));
            }
            self.stand.begin_test(&name, now);
            self.test = Some((TestResult { name, file, ..TestResult::default() }, now));
            return Ok(Vec::new());
        }
        let (result, start) =
            self.test.as_mut().ok_or_else(|| Error::usage("no test has started"))?;
        let (mut outcome, mut problems, mut errors) = (Outcome::Error, Vec::new(), Vec::new());
        let mut is_at_rest = true;
        match step {
            RunStep::Prepare {} => session.prepare_test(call)?,
            RunStep::Measure { name, value, limits, file, line } => {
                let counts = |axis: &AxisRef, distance: &str| {
                    let (axes, what) = (vec![axis.clone()], Probed::Counts(distance.parse()?));
                    Ok(session.run_with(Probe { axes, what }, call)?[0])
                };
                let (measured, time) = (limits.apply(&name, value, &counts)?, now - *start);
                let found =
                    self.room.measure(result, measured, time.as_secs_f64(), |it| call.warn(it))?;
                problems.extend(found.map(|problem| Problem { file, line, ..problem }));
                outcome = Outcome::Failed;
            }
            RunStep::Exhibit(exhibit) => self.room.exhibit(result, exhibit)?,
            RunStep::Problem { outcome, problem } => result.note(outcome, problem),
            RunStep::Rest {} => {
                (is_at_rest, errors) =
                    self.stand.come_to_rest(session, call, result.outcome.is_bad());
            }
            RunStep::End { output } => {
                output
                    .iter()
                    .for_each(|line| result.print(line.chars().take(LONGEST_LINE).collect()));
                self.end_test(None);
                return Ok(problems);
            }
            RunStep::Start { .. } | RunStep::Finish { .. } => {}
        }
        let failure = errors.last().filter(|_| !is_at_rest).cloned();
        problems.extend(errors.into_iter().map(|error| result.problem_of(error)));
        problems.iter().for_each(|problem| result.note(outcome, problem.clone()));
        failure.map_or(Ok(problems), Err)
    }

    /// A test that its client has not ended gets the outcome `cut_short`.
    fn end_test(&mut self, cut_short: Option<Outcome>) {
        let Some((mut result, start)) = self.test.take() else { return };
        if let Some(outcome) = cut_short {
            result.note(outcome, result.problem_of(Error::interrupted()));
        }
        self.stand.end_test(&mut result, self.stopwatch.now() - start);
        self.run.tests.push(result);
    }

    fn finish(
        mut self,
        session: &Session,
        call: &Call,
        interrupted: bool,
        error: Option<String>,
    ) -> Result<()> {
        self.end_test(Some(Outcome::Interrupted));
        let Self { request, mut run, stand, .. } = self;
        let finished = stand.finish(session, call, &mut run);
        run.interrupted = interrupted;
        run.error = error.map(|it| Error::new(ErrorKind::Usage, it)).or(finished.clone().err());
        finished.and(request.files().write(&run))
    }
}
