//! Runs the tests one after another, and leaves the machine at rest after each.

use std::{
    panic::{self, AssertUnwindSafe},
    rc::Rc,
    time::{Duration, SystemTime},
};

use rhai::{Engine, FnPtr};

use super::{
    Options, Outcome, Progress, Run, TestResult,
    answers::Source,
    api,
    host::{Host, misuse},
    recording::{Recording, Trace},
    suite::{self, Script, Test},
};
use crate::{
    Error, ErrorKind, Result,
    ops::{Call, CancelToken, Session, axis, inject, record::Record, scan::Scan, sleep::Sleep},
};

/// How many tests keep their plots; and as many again of those that did not pass.
const MOST_PLOTTED: usize = 50;
/// Long enough for a link to come up, and for the last emergencies to be collected.
const SETTLING: Duration = Duration::from_millis(200);

pub(super) fn run(host: Rc<Host>, options: &Options) -> Result<Run> {
    let engine = api::engine(&host);
    let scripts = suite::load(&host, &engine, options);
    options.check_outputs(&host.session, scripts.as_deref().unwrap_or_default())?;
    let title = || options.title.clone().or(host.declarations.borrow().title.clone());
    let mut run = Run {
        started: SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs(),
        is_virtual: host.is_virtual(),
        parameters: host.declarations.borrow().parameters.clone(),
        title: title(),
        serial: options.serial.clone(),
        operator: options.operator.clone(),
        program: env!("CARGO_PKG_VERSION").into(),
        // An older run's reports must not pass for this one's, even if this one is killed.
        error: Some(Error::new(ErrorKind::Interrupted, "the run did not come to its end")),
        ..Run::default()
    };
    options.write_reports(&run)?;
    run.error =
        scripts.and_then(|scripts| Runner::run(&host, &engine, &scripts, options, &mut run)).err();
    run.interrupted = host.cancel.is_cancelled();
    run.title = title();
    let written = options.write_reports(&run);
    run.error.clone().map_or(written, Err).map(|()| run)
}

struct Runner<'a> {
    host: &'a Host,
    engine: &'a Engine,
    options: &'a Options,
    axes: usize,
    recording: &'a Recording,
}

impl Runner<'_> {
    fn run(
        host: &Host,
        engine: &Engine,
        scripts: &[Script],
        options: &Options,
        run: &mut Run,
    ) -> Result<()> {
        if let Some(path) = &options.answers {
            host.answers.replace(Source::file(path, host.name_of(path))?);
        }
        let record = options.record.as_ref().map(|path| Record::new(&options.signals, path));
        if let Some(record) = &record {
            host.own(&host.cancel, |session, call| session.prepare_recording(record, call))?;
        }
        let trace = options.trace.as_deref().map(Trace::create).transpose()?;
        let with_plots = options.report.is_some();
        let (stopwatch, axes) = host.own(&host.cancel, Session::begin_tests)?;
        let start_ns = host.stopwatch.get_or_init(|| stopwatch).start_ns;
        run.axes.clone_from(host.axis_names.get_or_init(|| axes.clone()));
        let recording = host.own(&host.cancel, |session, call| {
            Recording::start(session, call, start_ns, trace, &axes, with_plots)
        })?;
        run.devices = host.own(&host.cancel, |s, call| s.run_with(Scan::default(), call))?.devices;
        run.machine.clone_from(&host.session.machine()?.text);
        if with_plots || options.results.is_some() {
            run.firmware = host.own(&host.cancel, Session::firmware_versions)?;
        }
        let start = |record| host.own(&host.cancel, |s, call| s.start_recording(record, call));
        let recorder = record.as_ref().map(start).transpose()?;
        Runner { host, engine, options, axes: axes.len(), recording: &recording }
            .all(scripts, &mut run.tests);
        run.cycle = host.session.statistics_of_tests().ok();
        run.dropped_samples = recording.dropped();
        let uncancelled = CancelToken::default();
        if with_plots {
            run.units = host.own(&uncancelled, Session::axis_units).unwrap_or_default();
        }
        if let Some(leftovers) = host.answers.borrow().leftovers() {
            (host.show)(Progress::Warning(leftovers));
        }
        let finished = recording.finish();
        let recorded = recorder.map(|it| host.own(&uncancelled, |_, call| it.finish(call)));
        run.recording = recorded.transpose()?;
        finished
    }

    fn all(&self, scripts: &[Script], results: &mut Vec<TestResult>) {
        let tests =
            || scripts.iter().flat_map(|s| s.declared.tests.iter().map(move |test| (s, test)));
        let mut why_not = None;
        let mut plotted = [0; 2];
        for pass in 1..=self.options.repeat {
            for (script, test) in tests() {
                let name = match self.options.repeat {
                    1 => test.name.clone(),
                    repeat => format!("{} ({pass} of {repeat})", test.name),
                };
                let file = self.host.name_of(&script.path);
                self.host.result.replace(TestResult { name, file, ..TestResult::default() });
                why_not = why_not.or(self
                    .host
                    .cancel
                    .is_cancelled()
                    .then_some("the run was interrupted"));
                let lacks_bench = test.needs_bench && !self.host.is_virtual();
                match why_not.or(lacks_bench.then_some(api::NEEDS_BENCH)) {
                    Some(reason) => self.host.note(Outcome::Skipped, self.host.problem(reason)),
                    None => why_not = self.one(script, test).err(),
                }
                let mut result = self.host.result.take();
                let is_bad = result.outcome.is_bad();
                plotted[usize::from(is_bad)] += 1;
                result.plots.take_if(|_| plotted[usize::from(is_bad)] > MOST_PLOTTED);
                if is_bad && self.options.fail_fast && result.outcome != Outcome::Interrupted {
                    why_not = why_not.or(Some("an earlier test did not pass"));
                }
                (self.host.show)(Progress::Finished(result.clone().into()));
                results.push(result);
            }
            if why_not.is_some() || self.host.cancel.is_cancelled() {
                return;
            }
        }
    }

    /// Runs a test. The error is why no other can follow it.
    fn one(&self, script: &Script, test: &Test) -> Result<(), &'static str> {
        let host = self.host;
        let name = host.result.borrow().name.clone();
        (host.show)(Progress::Started(name.clone()));
        if !self.own(Session::prepare_test) {
            return Err("the ring is lost");
        }
        host.script.replace(script.path.clone());
        host.start.set(host.now());
        self.recording.begin(&name, host.now());
        let limit = Some(test.timeout.unwrap_or(self.options.timeout));
        let call = |parts: &[FnPtr]| {
            host.attempt(limit, || {
                parts.iter().try_for_each(|part| {
                    let call = || script.call(self.engine, part);
                    let outcome = panic::catch_unwind(AssertUnwindSafe(call));
                    outcome.unwrap_or_else(|_| Err(misuse("the script engine has crashed")))
                })
            });
        };
        call(&[&script.declared.setup[..], std::slice::from_ref(&test.body)].concat());
        if !script.declared.teardown.is_empty() && !host.cancel.is_cancelled() {
            if host.result.borrow().outcome != Outcome::Passed {
                self.come_to_rest();
            }
            call(&script.declared.teardown);
        }
        let at_rest = self.come_to_rest();
        let mut result = host.result.borrow_mut();
        result.seconds = (host.now() - host.start.get()).as_secs_f64();
        (result.plots, result.emergencies) = self.recording.end();
        at_rest.then_some(()).ok_or("the axes did not confirm their stop")
    }

    /// Does work that nothing cancels, and notes its failure as the test's.
    fn own(&self, work: impl FnOnce(&Session, &Call) -> Result<()>) -> bool {
        let outcome = self.host.own(&CancelToken::default(), work);
        outcome.map_err(|error| self.host.note(Outcome::Error, self.host.problem_of(error))).is_ok()
    }

    /// Stops and disables all axes, and mends what the test has done to the bench.
    fn come_to_rest(&self) -> bool {
        let axes = self.axes;
        let stop = |session: &Session, call: &Call| match axes {
            0 => Ok(()),
            _ => session.run_with(axis::Stop::default(), call).map(drop),
        };
        let mut mended = false;
        let stopped = self.own(|session, call| {
            let stopped = stop(session, call);
            mended = self.host.is_virtual() && session.run_with(inject::Restore {}, call)?;
            if !mended {
                return stopped;
            }
            session.run_with(Sleep { duration: Some(SETTLING) }, call)?;
            stop(session, call)
        });
        // A motion that nobody waited for may have failed. Each question tells of one.
        for _ in 0..if stopped { axes } else { 0 } {
            let waited =
                self.own(|session, call| match session.run_with(axis::Wait::default(), call) {
                    Err(error) if error.kind != ErrorKind::Interrupted => Err(error),
                    _ => Ok(()),
                });
            if waited && !self.host.result.borrow().outcome.is_bad() {
                break;
            }
        }
        if mended && stopped && axes > 0 {
            return self
                .own(|session, call| session.run_with(axis::Reset::default(), call).map(drop));
        }
        stopped
    }
}
