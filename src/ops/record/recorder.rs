//! A recording while it runs: a thread that takes the rows to the file.

use std::{
    sync::{
        Arc, OnceLock,
        atomic::{AtomicBool, AtomicU64, Ordering::SeqCst},
    },
    thread::{self, JoinHandle},
    time::Duration,
};

use super::{Record, Recorded};
use crate::{
    Error, ErrorKind, Result,
    ops::{Call, CancelToken, Session, sleep::Sleep},
    record::{Armed, History, RecordingFile, Rows, Trigger},
    wire::text::format_duration,
};

const USUAL_BEFORE: Duration = Duration::from_secs(1);
/// The most memory for what comes before a trigger.
const MOST_HISTORY: usize = 512 << 20;
const NOT_TRIGGERED: u64 = u64::MAX;

struct Shared {
    stop: AtomicBool,
    /// Stops it too.
    cancel: OnceLock<CancelToken>,
    /// The milliseconds since the trigger, or the start.
    recorded_ms: AtomicU64,
}

/// Dropping it ends the recording too.
pub(crate) struct Recorder {
    shared: Arc<Shared>,
    thread: Option<JoinHandle<Result<Recorded>>>,
}

impl Record {
    fn trigger(&self) -> Result<Option<Trigger>> {
        if self.output.as_os_str().is_empty() {
            return Err(Error::usage("a recording needs an `output`"));
        } else if self.before.is_some() && self.trigger.is_none() {
            return Err(
                Error::usage("without a trigger, nothing comes before").hint("add --trigger")
            );
        }
        Ok(self.trigger.as_deref().map(str::parse).transpose()?)
    }
}

impl Session {
    /// Refuses what can be refused before the ring starts, and has that start map what is needed.
    pub(crate) fn prepare_recording(&self, record: &Record, call: &Call) -> Result<()> {
        record.trigger()?;
        self.check_outputs(&[Recorded::beside(&record.output)], &[])?;
        let names = self.signal_names(&record.signals, call)?;
        self.on_ring(call, |ring, _| async move { names.prepare(&ring).await })
    }

    /// The ring must be in OP. It returns once there is a first row.
    pub(crate) fn start_recording(&self, record: &Record, call: &Call) -> Result<Recorder> {
        let (trigger, names) = (record.trigger()?, self.signal_names(&record.signals, call)?);
        let mut rows = self.sample(names, true, call)?;
        let columns = Vec::from_iter(rows.columns.iter().cloned().enumerate());
        // The trigger's signal is sampled after those of the file, if it is not among them.
        if let Some(signal) = trigger.as_ref().and_then(Trigger::signal)
            && columns.iter().all(|(_, column)| column.info.name != signal)
        {
            let shown = columns.iter().map(|(_, column)| column.info.name.clone());
            let all = Vec::from_iter(shown.chain([signal.to_owned()]));
            drop(rows);
            rows = self.sample(self.signal_names(&all, call)?, true, call)?;
        }
        let before = record.before.unwrap_or(USUAL_BEFORE);
        if trigger.is_some() && rows.room_for(before).1 > MOST_HISTORY {
            let (before, mib) = (format_duration(before), MOST_HISTORY >> 20);
            return Err(Error::usage(format!(
                "{before} of these signals take more than {mib} MiB"
            ))
            .hint("keep less from before the trigger, or record without one"));
        }
        let waiting = trigger.map(|it| it.arm(&rows.columns)).transpose()?;
        let waiting = waiting.map(|armed| (armed, History::new(&rows, before)));
        let recorded = Recorded {
            file: record.output.clone(),
            is_virtual: self.is_virtual(),
            trigger: record.trigger.clone(),
            ..Recorded::default()
        };
        let file = RecordingFile::create(recorded, &rows, columns)?;
        let recorded_ms = if waiting.is_some() { NOT_TRIGGERED } else { 0 }.into();
        let shared = Arc::new(Shared { stop: false.into(), cancel: OnceLock::new(), recorded_ms });
        let (own, duration) = (shared.clone(), record.duration);
        let write = move || write(rows, file, waiting, duration, &own);
        let thread = thread::Builder::new().name("recorder".into()).spawn(write);
        let thread = Some(thread.map_err(|cause| Error::host("start a recording", cause))?);
        let recorder = Recorder { shared, thread };
        self.run_with(Sleep::default(), call).map(|()| recorder)
    }
}

fn write(
    mut rows: Rows,
    mut file: RecordingFile,
    mut waiting: Option<(Armed, History)>,
    duration: Option<Duration>,
    shared: &Shared,
) -> Result<Recorded> {
    let (mut start_ns, mut is_complete) = (None, false);
    let is_over =
        || shared.stop.load(SeqCst) || shared.cancel.get().is_some_and(CancelToken::is_cancelled);
    while !is_complete && rows.wait(is_over) {
        let row = rows.row();
        if let Some((armed, history)) = &mut waiting {
            history.push(row);
            if !armed.fires(row) {
                continue;
            }
            history.rows().try_for_each(|row| file.write(&rows, row))?;
            file.recorded.triggered_at = Some(file.seconds_at(row.time_ns()));
            waiting = None;
        } else {
            file.write(&rows, row)?;
        }
        let elapsed = Duration::from_nanos(row.time_ns() - *start_ns.get_or_insert(row.time_ns()));
        shared.recorded_ms.store(elapsed.as_millis() as u64, SeqCst);
        is_complete = duration.is_some_and(|duration| elapsed + rows.period / 2 >= duration);
    }
    // What led up to no trigger is still worth a look.
    if let Some((_, history)) = &mut waiting {
        history.rows().try_for_each(|row| file.write(&rows, row))?;
    }
    file.recorded.dropped_cycles = rows.dropped();
    file.recorded.interrupted = !is_complete && (duration.is_some() || waiting.is_some());
    drop(rows);
    file.finish()
}

impl Recorder {
    /// Has it end by itself once `cancel` is cancelled.
    pub fn end_with(&self, cancel: CancelToken) {
        let _ = self.shared.cancel.set(cancel);
    }

    /// Whether its time is up, or it has failed.
    pub fn is_done(&self) -> bool {
        self.thread.as_ref().is_none_or(JoinHandle::is_finished)
    }

    /// The milliseconds that it has recorded, and the same in words.
    pub fn progress(&self) -> (u64, String) {
        match self.shared.recorded_ms.load(SeqCst) {
            NOT_TRIGGERED => (0, "waiting for the trigger".into()),
            ms => (ms, format!("{:.1} s", ms as f64 / 1e3)),
        }
    }

    /// Ends it with the rows that have been sampled so far.
    pub fn finish(mut self, call: &Call) -> Result<Recorded> {
        let recorded = self.end().unwrap_or_else(|| {
            Err(Error::new(ErrorKind::Fault, "the recording's thread has crashed"))
        })?;
        if recorded.dropped_cycles > 0 {
            call.warn(format!(
                "the host was too slow to record {} cycles",
                recorded.dropped_cycles
            ));
        }
        Ok(recorded)
    }

    fn end(&mut self) -> Option<Result<Recorded>> {
        self.shared.stop.store(true, SeqCst);
        self.thread.take()?.join().ok()
    }
}

impl Drop for Recorder {
    fn drop(&mut self) {
        self.end();
    }
}
