//! A recording's file as columns of numbers.

use std::path::Path;

use crate::{Result, ops::Call, plot::Table};

/// One column of a recording.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct RecordedColumn {
    /// Such as `x.position`.
    pub name: String,
    /// Empty if it has none.
    pub unit: String,
    /// One for each row; NaN for an empty cell.
    pub values: Vec<f64>,
}

/// Reads a recording, also after a spreadsheet has saved it. The first column is the time.
pub fn read_columns(file: &Path, call: &Call) -> Result<Vec<RecordedColumn>> {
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
        columns.iter_mut().zip(&row).for_each(|(column, &value)| column.values.push(value));
    }
    table.omissions().for_each(|warning| call.warn(warning));
    Ok(columns)
}
