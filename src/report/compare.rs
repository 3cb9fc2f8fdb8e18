//! Runs side by side, with the trends and outliers among them.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Measurement, Reading, ResultsFile, Run, Statistics, VERSION, side_by_side,
    statistics::{median, outliers, trend},
};
use crate::{
    Error, Result, files,
    ops::{Call, Operation, Session},
};

const MOST_RUNS: usize = 1000;

/// Lays results files side by side, in the order in which their runs started.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Compare {
    /// What `--results` has written.
    pub files: Vec<PathBuf>,
    /// A file for an HTML page with plots.
    pub output: Option<PathBuf>,
}

/// The reply to [`Compare`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Compared {
    /// Oldest first.
    pub runs: Vec<ComparedRun>,
    /// Each test's outcome and measurements, and each device's firmware.
    pub rows: Vec<Comparison>,
}

/// One of the runs.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct ComparedRun {
    /// Its results file.
    pub file: PathBuf,
    /// Its serial number, else the name of its file; with a count if it is not the first of that.
    pub label: String,
    /// When it started, in seconds since 1970.
    pub started: u64,
    /// Whether it ran to its end, and all its tests passed or were skipped.
    pub passed: bool,
}

/// One thing in all runs.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Comparison {
    /// The test, or `firmware`.
    pub test: String,
    /// The measurement, `outcome`, or the device.
    pub name: String,
    /// Its unit; may be empty.
    pub unit: String,
    /// The lowest value that the latest run allowed.
    pub min: Option<f64>,
    /// The highest.
    pub max: Option<f64>,
    /// For each run, the mean of its readings or its text; none where it lacks this.
    pub values: Vec<Option<Reading>>,
    /// Their median, or the text that most runs have.
    pub typical: Option<Reading>,
    /// The change from one run to the next, if they rise or fall steadily.
    pub trend: Option<f64>,
    /// The runs, by index, that lie far from the others or from the trend.
    pub outliers: Vec<usize>,
    /// The runs in which a reading broke a limit.
    pub outside: Vec<usize>,
}

impl Compare {
    /// A request to compare `files`.
    pub fn new(files: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self { files: files.into_iter().map(Into::into).collect(), output: None }
    }
}

/// A test's name without the pass that `--repeat` adds.
fn unrepeated(name: &str) -> &str {
    let is_pass =
        |pass: &str| pass.split(" of ").filter_map(|it| it.parse::<u32>().ok()).count() == 2;
    let parts = name.strip_suffix(')').and_then(|name| name.rsplit_once(" ("));
    parts.filter(|(_, pass)| is_pass(pass)).map_or(name, |(test, _)| test)
}

/// What one run has under one name: once, or once for each pass.
#[derive(Default, Clone)]
struct Cell {
    texts: Vec<String>,
    /// Means, with their counts.
    means: Vec<(f64, f64)>,
    /// How far a mean of these readings may be off by chance.
    uncertainty: f64,
    is_outside: bool,
}

impl Cell {
    fn add_text(&mut self, text: String) {
        if !self.texts.contains(&text) {
            self.texts.push(text);
        }
    }

    fn add(&mut self, measurement: &Measurement) {
        self.is_outside |= measurement.outside > 0;
        if measurement.is_text {
            return self.add_text(measurement.values());
        }
        self.means.push((measurement.mean, measurement.count.max(1) as f64));
        let own = Statistics::of(&measurement.numbers());
        self.uncertainty = own.map_or(0.0, |it| it.std_dev / (it.count as f64).sqrt());
    }

    fn value(&self) -> Option<Reading> {
        let count: f64 = self.means.iter().map(|mean| mean.1).sum();
        match &*self.means {
            [] => (!self.texts.is_empty()).then(|| Reading::Text(self.texts.join(", "))),
            means => Some(Reading::Number(means.iter().map(|it| it.0 * (it.1 / count)).sum())),
        }
    }
}

/// The rows, in the order in which they first come.
struct Rows {
    runs: usize,
    all: Vec<(Comparison, Vec<Cell>)>,
    places: HashMap<[String; 4], usize>,
}

impl Rows {
    /// `key` is the test, the name and the unit, and what tells rows apart that share those.
    fn cell(&mut self, run: usize, key: [&str; 4]) -> (&mut Comparison, &mut Cell) {
        let at = *self.places.entry(key.map(Into::into)).or_insert(self.all.len());
        if at == self.all.len() {
            let [test, name, unit, _] = key.map(Into::into);
            let row = Comparison { test, name, unit, ..Comparison::default() };
            self.all.push((row, vec![Cell::default(); self.runs]));
        }
        let (row, cells) = &mut self.all[at];
        (row, &mut cells[run])
    }

    fn add(&mut self, at: usize, run: &Run) {
        for test in &run.tests {
            // Two scripts may each have a test of one name. Their folders differ between stations.
            let (name, script) =
                (unrepeated(&test.name), test.file.rsplit('/').next().unwrap_or(""));
            let (_, cell) = self.cell(at, [name, "outcome", "", &format!("{script}/")]);
            cell.add_text(test.outcome.to_string());
            cell.is_outside |= test.outcome.is_bad();
            for it in &test.measurements {
                let (row, cell) = self.cell(at, [name, &it.name, &it.unit, script]);
                (row.min, row.max) = (it.min, it.max);
                cell.add(it);
            }
        }
        for device in &run.devices {
            if let Some(version) = run.firmware_of(device.position) {
                let name = format!("{} {}", device.position, device.name);
                self.cell(at, ["firmware", &name, "", ""]).1.add_text(version.into());
            }
        }
    }
}

fn judge(mut row: Comparison, cells: &[Cell]) -> Comparison {
    row.values = cells.iter().map(Cell::value).collect();
    row.outside = (0..cells.len()).filter(|&at| cells[at].is_outside).collect();
    let present = || row.values.iter().enumerate().filter_map(|(at, it)| Some((at, it.as_ref()?)));
    let points = Vec::from_iter(present().filter_map(|(at, it)| Some((at as f64, it.number()?))));
    if points.is_empty() {
        let shares = |value: &Reading| present().filter(|it| it.1 == value).count();
        let usual = present().map(|it| it.1).find(|value| 2 * shares(value) > present().count());
        let is_odd = |it: &(usize, &Reading)| usual.is_some_and(|usual| usual != it.1);
        let (odd, usual) = (present().filter(is_odd).map(|it| it.0).collect(), usual.cloned());
        return Comparison { typical: usual, outliers: odd, ..row };
    }
    let (slope, typical) = (trend(&points), median(points.iter().map(|point| point.1)));
    let rest = Vec::from_iter(points.iter().map(|(x, y)| y - slope.unwrap_or(0.0) * x));
    let least = median(points.iter().map(|point| cells[point.0 as usize].uncertainty));
    let odd = points.iter().zip(outliers(&rest, least.max(typical.abs() * 1e-9))).filter(|it| it.1);
    let outliers = odd.map(|(point, _)| point.0 as usize).collect();
    Comparison { typical: Some(Reading::Number(typical)), trend: slope, outliers, ..row }
}

fn load(path: &Path) -> Result<ResultsFile<Run>> {
    files::read_json(path, "the results of tests", VERSION)
        .map_err(|error| error.hint("`ecatctl test run --results FILE.json` writes such a file"))
}

impl Operation for Compare {
    const NAME: &'static str = "test.compare";
    const NEEDS_RING: bool = false;
    type Reply = Compared;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        self.output.iter_mut().chain(&mut self.files).collect()
    }

    fn outputs(&self) -> Vec<&Path> {
        self.output.iter().map(|it| &**it).collect()
    }

    fn run(self, _: &Session, call: &Call) -> Result<Compared> {
        if !(1..=MOST_RUNS).contains(&self.files.len()) {
            return Err(Error::usage(format!("a comparison takes 1 to {MOST_RUNS} files")));
        }
        // One at a time, since each may hold a million readings.
        let (mut runs, count) = (Vec::new(), self.files.len());
        let mut rows = Rows { runs: count, all: Vec::new(), places: HashMap::new() };
        for (at, file) in self.files.into_iter().enumerate() {
            call.check()?;
            let ResultsFile { passed, error, run, .. } = load(&file)?;
            if let Some(error) = error {
                call.warn(format!("{}: {error}", file.display()));
            }
            rows.add(at, &run);
            let name = file.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            let (label, started) = (run.serial.unwrap_or(name), run.started);
            runs.push((at, ComparedRun { file, label, started, passed }));
        }
        runs.sort_by_key(|(_, run)| run.started);
        let (order, mut runs): (Vec<_>, Vec<_>) = runs.into_iter().unzip();
        for at in (0..count).rev() {
            let earlier = runs[..at].iter().filter(|it| it.label == runs[at].label).count();
            if earlier > 0 {
                runs[at].label += &format!(" ({})", earlier + 1);
            }
        }
        let in_order = |(row, cells): (Comparison, Vec<Cell>)| {
            judge(row, &Vec::from_iter(order.iter().map(|&at| cells[at].clone())))
        };
        let compared = Compared { runs, rows: rows.all.into_iter().map(in_order).collect() };
        if let Some(output) = &self.output {
            files::write_atomic(output, side_by_side::render(&compared).as_bytes())?;
        }
        Ok(compared)
    }
}
