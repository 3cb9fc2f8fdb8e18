//! A recording's two files: the values as CSV, and beside them as JSON what they are.

use std::{
    fs::File,
    io::{self, BufWriter, Write},
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use chrono::{DateTime, SecondsFormat, Utc};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Column, Row, Rows, SignalInfo};
use crate::{Error, Result, files, wire::text::text_cell};

/// The version of the format that this program reads and writes.
const VERSION: u32 = 1;
/// Rows reach the file at least this often, so that a kill loses few.
const FLUSH_PERIOD: Duration = Duration::from_millis(500);

/// What a recording is. The file beside its CSV holds the same.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Recorded {
    /// Of the format.
    pub version: u32,
    /// The CSV file.
    pub file: PathBuf,
    /// Time 0 on the wall clock, in UTC as RFC 3339.
    pub started: String,
    /// Time 0 on the ring's clock.
    pub start_ns: u64,
    /// The cycle time.
    pub cycle_ns: u64,
    /// Whether the ring was the virtual bench.
    pub is_virtual: bool,
    /// The columns after the time.
    pub signals: Vec<SignalInfo>,
    /// The trigger, if there was one.
    pub trigger: Option<String>,
    /// The time at which it came, in seconds.
    pub triggered_at: Option<f64>,
    /// What was wrong on the ring, in the recording of a fault.
    pub faults: Vec<String>,
    /// How many rows there are.
    pub rows: u64,
    /// The time of the last.
    pub seconds: f64,
    /// How many cycles have no values: they failed, were slept through, or were dropped.
    pub lost_cycles: u64,
    /// How many cycles were dropped because the disk was too slow.
    pub dropped_cycles: u64,
    /// Whether it was cancelled.
    pub interrupted: bool,
    /// False while it is being written, and so after a kill.
    pub complete: bool,
}

impl Recorded {
    /// Where it is kept for the CSV file `path`.
    pub(crate) fn beside(path: &Path) -> PathBuf {
        path.with_added_extension("json")
    }

    /// `None` if `path` has no such file beside it.
    pub(crate) fn load(path: &Path) -> Result<Option<Self>> {
        let path = Self::beside(path);
        path.exists()
            .then(|| files::read_json(&path, "the notes on a recording", VERSION))
            .transpose()
    }

    fn save(&self) -> Result<()> {
        // A pipe has nothing beside it.
        if self.file.is_file() {
            files::write_json(&Self::beside(&self.file), self)
        } else {
            Ok(())
        }
    }
}

pub(crate) struct RecordingFile {
    pub recorded: Recorded,
    out: BufWriter<File>,
    /// Each with its place in a row.
    columns: Vec<(usize, Column)>,
    last_ns: Option<u64>,
    flushed: Instant,
}

impl RecordingFile {
    /// Starts the files. `recorded` names them, and says what only the caller knows.
    pub fn create(recorded: Recorded, rows: &Rows, columns: Vec<(usize, Column)>) -> Result<Self> {
        let recorded = Recorded {
            version: VERSION,
            cycle_ns: rows.period.as_nanos() as u64,
            signals: columns.iter().map(|(_, column)| column.info.clone()).collect(),
            ..recorded
        };
        let start = || {
            let mut header =
                csv::Writer::from_writer(BufWriter::new(File::create(&recorded.file)?));
            let headings = columns.iter().map(|(_, column)| text_cell(&column.heading()));
            header.write_record(["time [s]".into()].into_iter().chain(headings))?;
            header.into_inner().map_err(csv::IntoInnerError::into_error)
        };
        let out = start().map_err(|cause| Error::io("write", &recorded.file, &cause))?;
        recorded.save()?;
        Ok(Self { recorded, out, columns, last_ns: None, flushed: Instant::now() })
    }

    /// `time_ns` as the file has it.
    pub fn seconds_at(&self, time_ns: u64) -> f64 {
        ((time_ns - self.recorded.start_ns + 500) / 1000) as f64 / 1e6
    }

    /// Adds `row`, and an empty one before it if cycles are missing in between.
    pub fn write(&mut self, rows: &Rows, row: Row<'_>) -> Result<()> {
        let (time_ns, period) = (row.time_ns(), self.recorded.cycle_ns);
        let last = self.last_ns.replace(time_ns);
        if last.is_none() {
            let started = DateTime::<Utc>::from(rows.wall_time(time_ns));
            self.recorded.started = started.to_rfc3339_opts(SecondsFormat::Micros, true);
            self.recorded.start_ns = time_ns;
            self.recorded.save()?;
        }
        let missed = last.map_or(0, |last| ((time_ns - last + period / 2) / period).max(1) - 1);
        self.recorded.lost_cycles += missed + u64::from(row.is_lost());
        // So that a row without a value always means a gap.
        let has_news = self.columns.iter().any(|(at, _)| !row.values()[*at].is_nan());
        let mut write = || {
            if let Some(last) = last.filter(|_| missed > 0) {
                self.write_line(last + period, &[])?;
            }
            if has_news || row.is_lost() {
                self.write_line(time_ns, row.values())?;
            }
            if self.flushed.elapsed() > FLUSH_PERIOD {
                self.flushed = Instant::now();
                self.out.flush()?;
            }
            Ok(())
        };
        write().map_err(|cause| Error::io("write", &self.recorded.file, &cause))
    }

    fn write_line(&mut self, time_ns: u64, values: &[f64]) -> io::Result<()> {
        self.recorded.seconds = self.seconds_at(time_ns);
        self.recorded.rows += 1;
        write!(self.out, "{:.6}", self.recorded.seconds)?;
        for (at, column) in &self.columns {
            match values.get(*at).filter(|raw| !raw.is_nan()).map(|&raw| column.value(raw)) {
                None => self.out.write_all(b",")?,
                // Most are whole, and those print several times faster so.
                Some(value) if value as i32 as f64 == value => {
                    write!(self.out, ",{}", value as i32)?
                }
                Some(value) => write!(self.out, ",{value}")?,
            }
        }
        self.out.write_all(b"\n")
    }

    pub fn finish(mut self) -> Result<Recorded> {
        self.out.flush().map_err(|cause| Error::io("write", &self.recorded.file, &cause))?;
        self.recorded.complete = true;
        self.recorded.save().map(|()| self.recorded)
    }
}
