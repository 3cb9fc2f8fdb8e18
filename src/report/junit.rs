//! JUnit XML, with a suite for each script.

use std::time::Duration;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::{Outcome, Run, TestResult, legible, lines};
use crate::{Error, Result};

pub(super) fn render(run: &Run) -> Result<String> {
    let mut report = Report::new("ecatctl");
    report.set_time(Duration::from_secs_f64(run.seconds()));
    let mut files: Vec<&str> = Vec::new();
    for test in &run.tests {
        if !files.contains(&&*test.file) {
            files.push(&test.file);
        }
    }
    for file in files {
        let tests = || run.tests.iter().filter(|test| test.file == file);
        let mut suite = TestSuite::new(legible(file));
        suite
            .set_time(Duration::from_secs_f64(tests().map(|test| test.seconds).sum()))
            .add_property(("ring", if run.is_virtual { "virtual" } else { "real" }))
            .add_properties(
                [("serial", &run.serial), ("operator", &run.operator)]
                    .into_iter()
                    .filter_map(|(name, value)| Some((name.into(), legible(value.as_ref()?)))),
            )
            .add_properties(
                run.parameters.iter().map(|(name, value)| (legible(name), legible(value))),
            )
            .add_test_cases(tests().map(case));
        report.add_test_suite(suite);
    }
    // Without this, a server would take a run that was cut short for a success.
    if let Some(error) = run.error.clone().or(run.interrupted.then(Error::interrupted))
        && run.count(Outcome::Interrupted) == 0
    {
        let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
        status.set_message(legible(&error.message)).set_description(legible(&error));
        let mut suite = TestSuite::new("ecatctl");
        suite.add_test_case(TestCase::new("the run", status));
        report.add_test_suite(suite);
    }
    report.to_string().map_err(|cause| Error::file(format!("cannot write JUnit XML: {cause}")))
}

fn case(test: &TestResult) -> TestCase {
    let mut status = match test.outcome {
        Outcome::Passed => TestCaseStatus::success(),
        Outcome::Skipped => TestCaseStatus::skipped(),
        Outcome::Failed => TestCaseStatus::non_success(NonSuccessKind::Failure),
        _ => TestCaseStatus::non_success(NonSuccessKind::Error),
    };
    if let Some(first) = test.problems.first() {
        let one_line = first.to_string().lines().map(str::trim).collect::<Vec<_>>().join("; ");
        status
            .set_type(test.outcome.to_string())
            .set_message(legible(one_line))
            .set_description(legible(lines(&test.problems)));
    }
    let mut case = TestCase::new(legible(&test.name), status);
    case.set_classname(legible(&test.file))
        .set_time(Duration::from_secs_f64(test.seconds))
        .add_properties(
            test.measurements.iter().map(|it| (legible(&it.name), legible(it.values()))),
        );
    let output = [lines(&test.measurements), lines(&test.emergencies), lines(&test.output)];
    let output: Vec<String> = output.into_iter().filter(|part| !part.is_empty()).collect();
    if !output.is_empty() {
        case.set_system_out(legible(lines(&output)));
    }
    case
}
