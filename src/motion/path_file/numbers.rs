//! The numbers in a path file, and the ways in which another country would read them.

use crate::{machine::units::Distance, wire::text::ParseError};

/// `cell` as the number parsers take it.
pub(super) fn plain(cell: &str) -> String {
    cell.replace(',', ".").replace('−', "-")
}

/// Whether `cell` is a number, with or without a unit of distance.
pub(super) fn is_value(cell: &str) -> bool {
    position(&plain(cell), "counts").is_ok()
}

pub(super) fn position(cell: &str, unit: &str) -> Result<Distance, String> {
    let number = cell.parse::<f64>().ok().filter(|number| number.is_finite());
    match (number, unit) {
        (Some(counts), "counts") => Ok((counts.round() as i64).into()),
        (Some(counts), "") if counts.fract() == 0.0 => Ok((counts as i64).into()),
        (Some(_), "") => Err(format!(
            "`{cell}` is no whole number of counts; give the column a unit, as in `x [mm]` or `x [counts]`"
        )),
        (Some(_), _) => format!("{cell}{unit}").parse().map_err(|it: ParseError| it.to_string()),
        (None, _) => cell.parse().map_err(|error: ParseError| error.to_string()),
    }
}

/// Whether `mark` in `cell` could as well group thousands, as in `51.200`.
fn could_group(cell: &str, mark: char) -> bool {
    let digits = |part: &str| part.chars().take_while(char::is_ascii_digit).count();
    cell.trim_start_matches(['+', '-', '−']).split_once(mark).is_some_and(|(whole, rest)| {
        (1..=3).contains(&whole.len()) && !whole.starts_with('0') && digits(rest) == 3
    })
}

/// A cell that could mean something else.
pub(super) struct Doubt {
    pub line: usize,
    pub what: String,
    pub hint: &'static str,
    /// The file is read all the same, with a warning.
    pub is_slight: bool,
}

/// Finds out whether the marks in a file's numbers are decimal marks.
#[derive(Default)]
pub(super) struct Marks {
    /// The first cell with a mark: its line, the mark and the cell.
    first: Option<(usize, char, String)>,
    is_proven: bool,
    /// Counts have a mark, though they have no use for decimals.
    in_counts: bool,
    /// Some numbers have none, as those below a thousand would not.
    has_whole: bool,
}

impl Marks {
    pub fn note(&mut self, line: usize, cell: &str, is_counts: bool) -> Result<(), String> {
        self.has_whole |= !cell.contains(['.', ',']);
        for mark in ['.', ','].into_iter().filter(|&mark| cell.contains(mark)) {
            let (_, known, other) = self.first.get_or_insert_with(|| (line, mark, cell.into()));
            if *known != mark {
                return Err(format!("`{cell}` has a `{mark}`, but `{other}` has a `{known}`"));
            }
            self.is_proven |= !could_group(cell, mark);
            self.in_counts |= is_counts && !cell.ends_with(char::is_alphabetic);
        }
        Ok(())
    }

    /// Whether the file shows that its decimals are written with points.
    pub fn has_decimals(&self) -> bool {
        matches!(self.first, Some((_, '.', _)))
    }

    /// A cell that reads a thousand times larger in another country. One column has no `delimiter`.
    pub fn doubt(self, delimiter: Option<u8>) -> Option<Doubt> {
        let (line, mark, cell) = self.first.filter(|_| !self.is_proven)?;
        let is_slight = match (delimiter, mark) {
            (Some(b','), '.') => return None,
            _ if self.in_counts => false,
            (Some(b';'), ',') => return None,
            (Some(b'\t'), '.') => !self.has_whole,
            (None, '.') => true,
            _ => false,
        };
        let what = format!("`{cell}` may have decimals or thousands");
        let hint = "save the file with commas between the cells, or with other than three decimals, \
                    and with no thousands separators";
        Some(Doubt { line, what, hint, is_slight })
    }
}

/// Finds out whether numbers in a comment column are what a decimal comma has pushed there.
#[derive(Default)]
pub(super) struct Overflow {
    /// The first such number, and its line.
    first: Option<(usize, String)>,
    last: Option<f64>,
    /// Some point has none.
    has_gaps: bool,
    falls: bool,
}

impl Overflow {
    /// Takes the first comment behind a point's values.
    pub fn note(&mut self, line: usize, comment: Option<&str>) {
        let Some(cell) = comment.filter(|cell| !cell.contains(['.', ',']) && is_value(cell)) else {
            self.has_gaps = true;
            return;
        };
        self.first.get_or_insert_with(|| (line, cell.into()));
        let number = cell.parse().ok();
        self.falls |= number <= std::mem::replace(&mut self.last, number);
    }

    /// None for a column that numbers the points.
    pub fn doubt(self) -> Option<Doubt> {
        let (line, cell) = self.first.filter(|_| self.has_gaps || self.falls)?;
        let what =
            format!("`{cell}` may be a comment, or a value that a decimal comma has shifted");
        let hint = "write decimals with a point, or put a word into the comment";
        Some(Doubt { line, what, hint, is_slight: !self.has_gaps })
    }
}
