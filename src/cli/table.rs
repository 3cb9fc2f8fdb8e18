//! Aligned columns of text.

use std::fmt;

use console::{Alignment, measure_text_width, pad_str};

use crate::wire::text::printable;

pub(super) struct Table {
    alignments: Vec<Alignment>,
    /// The headings, then the rows.
    lines: Vec<Vec<String>>,
}

impl Table {
    /// A table with these headings. One that starts with `>` aligns its column to the right.
    pub fn new<'a>(headings: impl IntoIterator<Item = &'a str>) -> Self {
        let (alignments, headings) = headings
            .into_iter()
            .map(|heading| match heading.strip_prefix('>') {
                Some(heading) => (Alignment::Right, heading.to_uppercase()),
                None => (Alignment::Left, heading.to_uppercase()),
            })
            .unzip();
        Self { alignments, lines: vec![headings] }
    }

    /// Adds a column whose heading stays as it is, such as a serial number.
    pub fn add_column(&mut self, heading: &str, alignment: Alignment) {
        self.alignments.push(alignment);
        self.lines[0].push(printable(heading));
    }

    /// Adds a row. Cells beyond the last heading are left out.
    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.lines.push(cells.into_iter().map(|cell| printable(&cell)).collect());
    }

    /// The cell for a value that may be absent.
    pub fn optional(value: Option<impl ToString>) -> String {
        value.map_or_else(|| "-".into(), |value| value.to_string())
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = |column: usize| {
            let cells = self.lines.iter().filter_map(|line| line.get(column));
            cells.map(|cell| measure_text_width(cell)).max().unwrap_or(0)
        };
        let columns: Vec<_> =
            self.alignments.iter().enumerate().map(|(i, &side)| (width(i), side)).collect();
        for line in &self.lines {
            let cells: Vec<_> = line
                .iter()
                .zip(&columns)
                .map(|(cell, &(width, side))| pad_str(cell, width, side, None))
                .collect();
            writeln!(f, "{}", cells.join("  ").trim_end())?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_line_up_whatever_a_device_calls_itself() {
        let mut table = Table::new([">pos", "name", "state"]);
        table.row(["0", "伺服", "OP"].map(String::from));
        table.row(["10", "a\n\x1bbc", "INIT"].map(String::from));
        let expected = "POS  NAME   STATE\n  0  伺服   OP\n 10  a\u{FFFD}\u{FFFD}bc  INIT\n";
        assert_eq!(table.to_string(), expected);
    }
}
