//! A recording's file as columns of numbers.

use std::{
    path::{Path, PathBuf},
    time::Duration,
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Recorded;
use crate::{
    Error, Result,
    ops::{Call, Operation, Session},
    plot::Table,
    wire::text::parse_duration,
};

/// So many make a reply of some tens of megabytes.
const MOST_VALUES: usize = 4_000_000;

/// Reads a recording of 4 million values at most, with its notes.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ReadRecording {
    /// The CSV file.
    pub file: PathBuf,
}

/// The reply to [`ReadRecording`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Recording {
    /// The time, and then the signals.
    pub columns: Vec<RecordedColumn>,
    /// What is noted beside the file.
    pub notes: Option<Recorded>,
}

/// One column of a recording.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct RecordedColumn {
    /// Such as `x.position`.
    pub name: String,
    /// Empty if it has none.
    pub unit: String,
    /// One for each row; for an empty cell NaN, which is `null` in JSON.
    #[serde(deserialize_with = "with_nan_for_null")]
    #[schemars(with = "Vec<Option<f64>>")]
    pub values: Vec<f64>,
}

fn with_nan_for_null<'de, D: serde::Deserializer<'de>>(json: D) -> Result<Vec<f64>, D::Error> {
    let values = Vec::<Option<f64>>::deserialize(json)?;
    Ok(values.into_iter().map(|value| value.unwrap_or(f64::NAN)).collect())
}

/// Reads a recording, also after a spreadsheet has saved it. The first column is the time, in
/// seconds if its unit is one of h, min, s, ms, us and ns.
pub fn read_columns(file: &Path, call: &Call) -> Result<Vec<RecordedColumn>> {
    read_at_most(file, usize::MAX, call)
}

fn read_at_most(file: &Path, most: usize, call: &Call) -> Result<Vec<RecordedColumn>> {
    let mut table = Table::open(file)?;
    let empty = table.columns.iter().map(|series| RecordedColumn {
        name: series.name.clone(),
        unit: series.unit.clone(),
        values: Vec::new(),
    });
    let mut columns = Vec::from_iter(empty);
    let mut row = vec![0.0; columns.len()];
    while table.next(&mut row)? {
        call.check()?;
        if columns[0].values.len() >= most / columns.len() {
            let error = Error::file(format!("{} has more than {most} values", file.display()));
            return Err(error.hint("`ecatctl plot` makes a page of it"));
        }
        columns.iter_mut().zip(&row).for_each(|(column, &value)| column.values.push(value));
    }
    let time = &mut columns[0];
    if let Ok(unit) = parse_duration(&format!("1{}", time.unit)) {
        let per_second = Duration::from_secs(1).div_duration_f64(unit);
        time.values.iter_mut().for_each(|value| *value /= per_second);
        time.unit = "s".into();
    }
    table.omissions().for_each(|warning| call.warn(warning));
    Ok(columns)
}

/// The notes beside a recording. Damaged ones do not keep its values from being shown.
pub(super) fn notes_on(file: &Path, call: &Call) -> Option<Recorded> {
    Recorded::load(file).unwrap_or_else(|error| {
        call.warn(format!("{}, so the plot is without its notes", error.summary()));
        None
    })
}

impl ReadRecording {
    /// A request for `file`.
    pub fn new(file: impl Into<PathBuf>) -> Self {
        Self { file: file.into() }
    }
}

impl Operation for ReadRecording {
    const NAME: &'static str = "record.read";
    const NEEDS_RING: bool = false;
    type Reply = Recording;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.file]
    }

    fn run(self, _: &Session, call: &Call) -> Result<Recording> {
        let columns = read_at_most(&self.file, MOST_VALUES, call)?;
        Ok(Recording { columns, notes: notes_on(&self.file, call) })
    }
}
