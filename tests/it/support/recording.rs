//! A recording, read by other code than the product's.

use std::{fs, path::Path};

use serde_json::Value;

pub struct Recording {
    pub header: String,
    pub rows: Vec<Vec<Option<f64>>>,
    /// The file beside it.
    pub notes: Value,
}

impl Recording {
    pub fn at(path: &Path) -> Self {
        let text = fs::read_to_string(path).unwrap();
        let (header, rows) = text.split_once('\n').unwrap();
        let cell = |cell: &str| (!cell.is_empty()).then(|| cell.parse().unwrap());
        let notes = fs::read_to_string(path.with_added_extension("json")).unwrap();
        Self {
            header: header.into(),
            rows: rows.lines().map(|line| line.split(',').map(cell).collect()).collect(),
            notes: serde_json::from_str(&notes).unwrap(),
        }
    }

    /// The cells of a column that are not empty.
    pub fn values(&self, column: usize) -> Vec<f64> {
        self.rows.iter().filter_map(|row| row[column]).collect()
    }
}
