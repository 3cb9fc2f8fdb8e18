//! Runs the tests one after another, and leaves the machine at rest after each.

use std::{
    panic::{self, AssertUnwindSafe},
    rc::Rc,
};

use rhai::{Engine, FnPtr};

use super::{
    Options, Outcome, Progress, Run, TestResult,
    answers::Source,
    api,
    host::{Host, misuse},
    suite::{self, Script, Test},
};
use crate::{
    Result,
    ops::{CancelToken, Session, record::Record},
    report::TestStand,
};

pub(super) fn run(host: Rc<Host>, options: &Options) -> Result<Run> {
    let engine = api::engine(&host);
    let scripts = suite::load(&host, &engine, options);
    options.check_outputs(&host.session, scripts.as_deref().unwrap_or_default())?;
    let title = || options.title.clone().or(host.declarations.borrow().title.clone());
    let names = [title(), options.serial.clone(), options.operator.clone()];
    let mut run = Run::unfinished(&host.session, names);
    run.parameters.clone_from(&host.declarations.borrow().parameters);
    options.files().write(&run)?;
    run.error =
        scripts.and_then(|scripts| Runner::run(&host, &engine, &scripts, options, &mut run)).err();
    run.interrupted = host.cancel.is_cancelled();
    run.title = title();
    let written = options.files().write(&run);
    run.error.clone().map_or(written, Err).map(|()| run)
}

struct Runner<'a> {
    host: &'a Host,
    engine: &'a Engine,
    options: &'a Options,
    stand: TestStand,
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
        let (stand, stopwatch) = host.own(&host.cancel, |session, call| {
            TestStand::begin(
                (session, call),
                run,
                &options.files(),
                options.trace.as_deref(),
                record,
            )
        })?;
        host.stopwatch.get_or_init(|| stopwatch);
        host.axis_names.get_or_init(|| run.axes.clone());
        let mut runner = Runner { host, engine, options, stand };
        runner.all(scripts, &mut run.tests);
        if let Some(leftovers) = host.answers.borrow().leftovers() {
            (host.show)(Progress::Warning(leftovers));
        }
        host.own(&CancelToken::default(), |session, call| runner.stand.finish(session, call, run))
    }

    fn all(&mut self, scripts: &[Script], results: &mut Vec<TestResult>) {
        let tests =
            || scripts.iter().flat_map(|s| s.declared.tests.iter().map(move |test| (s, test)));
        let mut why_not = None;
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
                let result = self.host.result.take();
                let is_bad = result.outcome.is_bad();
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
    fn one(&mut self, script: &Script, test: &Test) -> Result<(), &'static str> {
        let host = self.host;
        let name = host.result.borrow().name.clone();
        (host.show)(Progress::Started(name.clone()));
        if let Err(error) = host.own(&CancelToken::default(), Session::prepare_test) {
            host.note(Outcome::Error, host.problem_of(error));
            return Err("the ring is lost");
        }
        host.script.replace(script.path.clone());
        host.start.set(host.now());
        self.stand.begin_test(&name, host.now());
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
        self.stand.end_test(&mut host.result.borrow_mut(), host.now() - host.start.get());
        at_rest.then_some(()).ok_or("the axes did not confirm their stop")
    }

    /// Nothing cancels this, and its failures are the test's.
    fn come_to_rest(&self) -> bool {
        let (host, has_failed) = (self.host, self.host.result.borrow().outcome.is_bad());
        let (is_at_rest, errors) = host.own(&CancelToken::default(), |session, call| {
            self.stand.come_to_rest(session, call, has_failed)
        });
        errors.into_iter().for_each(|error| host.note(Outcome::Error, host.problem_of(error)));
        is_at_rest
    }
}
