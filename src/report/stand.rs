//! What is done around tests in any language: the ring is described and watched, and is brought to
//! rest after each.

use std::{path::Path, time::Duration};

use super::{
    Files, Run, TestResult,
    recording::{Recording, Trace},
};
use crate::{
    Error, ErrorKind, Result,
    ops::{
        Call, Session, axis, inject,
        record::{Record, Recorder},
        scan::Scan,
        sleep::Sleep,
        test_run::Stopwatch,
    },
};

/// How many tests keep their plots; and as many again of those that did not pass.
const MOST_PLOTTED: usize = 50;
/// Long enough for a link to come up, and for the last emergencies to be collected.
const SETTLING: Duration = Duration::from_millis(200);

pub(crate) struct TestStand {
    axes: usize,
    recording: Recording,
    recorder: Option<Recorder>,
    with_plots: bool,
    /// How many tests have passed, and how many have not.
    ended: [usize; 2],
}

impl TestStand {
    /// Holds the ring in OP, and tells `run` what it is, as far as its `files` need that.
    pub fn begin(
        (session, call): (&Session, &Call),
        run: &mut Run,
        files: &Files,
        trace: Option<&Path>,
        record: Option<Record>,
    ) -> Result<(Self, Stopwatch)> {
        if let Some(record) = &record {
            session.prepare_recording(record, call)?;
        }
        let (trace, with_plots) = (trace.map(Trace::create).transpose()?, files.page.is_some());
        let (stopwatch, axes) = session.begin_tests(call)?;
        run.axes.clone_from(&axes);
        let recording =
            Recording::start(session, call, stopwatch.start_ns, trace, &axes, with_plots)?;
        run.devices = session.run_with(Scan::default(), call)?.devices;
        run.machine.clone_from(&session.machine()?.text);
        if with_plots || files.results.is_some() {
            run.firmware = session.firmware_versions(call)?;
        }
        let recorder = record.map(|record| session.start_recording(&record, call)).transpose()?;
        Ok((Self { axes: axes.len(), recording, recorder, with_plots, ended: [0; 2] }, stopwatch))
    }

    pub fn begin_test(&self, name: &str, now: Duration) {
        self.recording.begin(name, now);
    }

    /// Gives `result` what has been seen in its `span` of time.
    pub fn end_test(&mut self, result: &mut TestResult, span: Duration) {
        let ended = &mut self.ended[usize::from(result.outcome.is_bad())];
        *ended += 1;
        result.seconds = span.as_secs_f64();
        (result.plots, result.emergencies) = self.recording.end();
        result.plots.take_if(|_| *ended > MOST_PLOTTED);
    }

    /// Stops and disables all axes, and mends what the test has done to the bench. Returns whether
    /// the axes have confirmed that, and all that went wrong.
    pub fn come_to_rest(
        &self,
        session: &Session,
        call: &Call,
        has_failed: bool,
    ) -> (bool, Vec<Error>) {
        let stop = || match self.axes {
            0 => Ok(()),
            _ => session.run_with(axis::Stop::default(), call).map(drop),
        };
        let stop_and_mend = || {
            let stopped = stop();
            if !session.is_virtual() || !session.run_with(inject::Restore {}, call)? {
                return stopped.map(|()| false);
            }
            session.run_with(Sleep { duration: Some(SETTLING) }, call)?;
            stop().map(|()| true)
        };
        let is_mended = match stop_and_mend() {
            Ok(is_mended) => is_mended,
            Err(error) => return (false, vec![error]),
        };
        let mut errors = Vec::new();
        // A motion that nobody waited for may have failed. Each question tells of one.
        for _ in 0..self.axes {
            let failure = session.run_with(axis::Wait::default(), call).err();
            errors.extend(failure.filter(|error| error.kind != ErrorKind::Interrupted));
            if errors.is_empty() && !has_failed {
                break;
            }
        }
        let reset =
            (is_mended && self.axes > 0).then(|| session.run_with(axis::Reset::default(), call));
        let failure = reset.and_then(Result::err);
        (failure.is_none(), errors.into_iter().chain(failure).collect())
    }

    /// Tells `run` how the ring has fared. `call` should be one that nothing cancels.
    pub fn finish(self, session: &Session, call: &Call, run: &mut Run) -> Result<()> {
        run.cycle = session.statistics_of_tests().ok();
        run.dropped_samples = self.recording.dropped();
        if self.with_plots {
            run.units = session.axis_units(call).unwrap_or_default();
        }
        let finished = self.recording.finish();
        run.recording = self.recorder.map(|recorder| recorder.finish(call)).transpose()?;
        finished
    }
}
