//! Takes what the ring thread sees off its hands: into the trace file, the plots and the list of
//! emergencies. Its memory does not grow with time.

use std::{
    fmt::Write as _,
    fs::File,
    io,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, MutexGuard},
    thread,
    time::Duration,
};

use super::{LoggedEmergency, Plots};
use crate::{
    Error, ErrorKind, Result,
    ops::{
        Call, Session, Subscriber,
        subscribe::{Emergencies, RingEmergency, Sample, Samples},
    },
    wire::text::text_cell,
};

const COLLECT_PERIOD: Duration = Duration::from_millis(5);
const MOST_EMERGENCIES: usize = 100;
const COLUMNS: [&str; 10] = [
    "time",
    "test",
    "axis",
    "target",
    "demand",
    "position",
    "encoder",
    "following_error",
    "velocity",
    "status",
];

/// The CSV file with a row for each axis in each cycle.
pub(super) struct Trace {
    path: PathBuf,
    writer: csv::Writer<File>,
    cell: String,
    failure: Option<io::Error>,
}

impl Trace {
    pub fn create(path: &Path) -> Result<Self> {
        let failed = |cause: io::Error| Error::io("write", path, &cause);
        let mut writer = csv::Writer::from_writer(File::create(path).map_err(failed)?);
        writer
            .write_record(COLUMNS)
            .map_err(io::Error::from)
            .and(writer.flush())
            .map_err(failed)?;
        Ok(Self { path: path.into(), writer, cell: String::new(), failure: None })
    }

    fn row(&mut self, time_ns: u64, test: &str, axis: &str, sample: &Sample) -> csv::Result<()> {
        self.cell.clear();
        let _ = write!(self.cell, "{}.{:06}", time_ns / 1_000_000_000, time_ns / 1000 % 1_000_000);
        [&self.cell, test, axis].into_iter().try_for_each(|cell| self.writer.write_field(cell))?;
        let Sample { target, demand, position, encoder, velocity, status, .. } = *sample;
        let error = sample.following_error();
        for value in [target, demand, position, encoder, error, velocity, status.map(i32::from)] {
            self.cell.clear();
            let _ = value.map(|value| write!(self.cell, "{value}"));
            self.writer.write_field(&self.cell)?;
        }
        self.writer.write_record(None::<&[u8]>)
    }
}

struct Collector {
    samples: Option<Subscriber<Sample>>,
    messages: Subscriber<RingEmergency>,
    /// When the run began, on the ring's clock.
    start_ns: u64,
    trace: Option<Trace>,
    axis_cells: Vec<String>,
    with_plots: bool,
    /// The running test's name as a cell, and when it started.
    test: Option<(String, u64)>,
    plots: Option<Plots>,
    emergencies: Vec<LoggedEmergency>,
}

impl Collector {
    fn collect(&mut self) {
        let (test, start) = self.test.as_ref().map_or(("", 0), |(name, at)| (name, *at));
        while let Some(sample) = self.samples.as_mut().and_then(Subscriber::try_next) {
            let time_ns = sample.time_ns.saturating_sub(self.start_ns);
            if let Some(plots) = &mut self.plots {
                plots.add(time_ns.saturating_sub(start), &sample);
            }
            if let Some(trace) = self.trace.as_mut().filter(|trace| trace.failure.is_none()) {
                let row = trace.row(time_ns, test, &self.axis_cells[sample.axis], &sample);
                trace.failure = row.err().map(Into::into);
            }
        }
        while let Some(RingEmergency { time_ns, message, .. }) = self.messages.try_next() {
            let elapsed_ns = time_ns.saturating_sub(self.start_ns + start);
            let time = elapsed_ns as f64 / 1e9 * f64::from(self.test.is_some());
            if self.emergencies.len() < MOST_EMERGENCIES {
                self.emergencies.push(LoggedEmergency { time, message });
            }
        }
    }
}

/// A thread collects for as long as this lives.
pub(super) struct Recording(Arc<Mutex<Collector>>);

impl Recording {
    pub fn start(
        session: &Session,
        call: &Call,
        start_ns: u64,
        trace: Option<Trace>,
        axes: &[String],
        with_plots: bool,
    ) -> Result<Self> {
        let wants_samples = (with_plots || trace.is_some()) && !axes.is_empty();
        let samples = wants_samples
            .then(|| session.subscribe(Samples { axes: Vec::new(), lossless: true }, call));
        let collector = Arc::new(Mutex::new(Collector {
            samples: samples.transpose()?,
            messages: session.subscribe(Emergencies::default(), call)?,
            start_ns,
            trace,
            axis_cells: axes.iter().map(|name| text_cell(name)).collect(),
            with_plots,
            test: None,
            plots: None,
            emergencies: Vec::new(),
        }));
        let weak = Arc::downgrade(&collector);
        // It polls, so that the ring thread never has to wake it.
        let collect = move || {
            while weak.upgrade().map(|collector| drop(Self(collector).up_to_date())).is_some() {
                thread::sleep(COLLECT_PERIOD);
            }
        };
        thread::Builder::new().name("recording".into()).spawn(collect).map_err(|cause| {
            Error::new(ErrorKind::Fault, format!("the recording thread cannot start: {cause}"))
        })?;
        Ok(Self(collector))
    }

    fn up_to_date(&self) -> MutexGuard<'_, Collector> {
        let mut collector = self.0.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        collector.collect();
        collector
    }

    pub fn begin(&self, test: &str, now: Duration) {
        let mut collector = self.up_to_date();
        collector.test = Some((text_cell(test), now.as_nanos() as u64));
        collector.plots = collector.with_plots.then(|| Plots::new(collector.axis_cells.len()));
    }

    /// What was seen during the test. Emergencies that came before it count as its own.
    pub fn end(&self) -> (Option<Plots>, Vec<LoggedEmergency>) {
        let mut collector = self.up_to_date();
        collector.test = None;
        (collector.plots.take(), std::mem::take(&mut collector.emergencies))
    }

    /// How many samples were lost because this was too slow.
    pub fn dropped(&self) -> u64 {
        self.up_to_date().samples.as_ref().map_or(0, Subscriber::lost)
    }

    pub fn finish(self) -> Result<()> {
        let Some(mut trace) = self.up_to_date().trace.take() else { return Ok(()) };
        let written = trace.failure.take().map_or_else(|| trace.writer.flush(), Err);
        written.map_err(|cause| Error::io("write", &trace.path, &cause))
    }
}
