//! Cuts a path file into rows, and tells comments from points.

use csv::{ReaderBuilder, StringRecord};

const MOST_CELLS: usize = 1024;
const OPEN_QUOTE: &str = "a quote is not closed, and takes in the rows below";

/// A row that is not empty.
#[derive(Clone)]
pub(super) struct Row {
    /// Where it starts.
    pub line: usize,
    /// Trimmed, and without the empty ones at the end.
    pub cells: Vec<String>,
    /// Why its cells cannot be trusted.
    pub flaw: Option<&'static str>,
}

pub(super) fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let mut reader = ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut record = StringRecord::new();
    let all = std::iter::from_fn(move || {
        let start = reader.position().clone();
        // Text in memory, with rows of any length, leaves it nothing to fail on.
        reader.read_record(&mut record).ok().filter(|&is_row| is_row)?;
        let source = text.get(start.byte() as usize..reader.position().byte() as usize)?;
        let lead = source.chars().take_while(|c| matches!(c, '\r' | '\n'));
        let is_closed = |cell: &str| source.contains(&format!("\"{}\"", cell.replace('"', "\"\"")));
        let mut cells = Vec::from_iter(record.iter().take(MOST_CELLS).map(trimmed));
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        let flaw = if record.iter().skip(MOST_CELLS).any(|cell| !cell.trim().is_empty()) {
            Some("a row may have 1024 cells")
        } else {
            let is_open = |cell: &str| cell.trim().contains('\n') && !is_closed(cell);
            record.iter().any(is_open).then_some(OPEN_QUOTE)
        };
        let line = start.line() as usize + lead.filter(|&c| c == '\n').count();
        Some(Row { line, cells, flaw })
    });
    let is_filled = |cell: &String| cell.contains(|c| !",;\" \t".contains(c));
    all.filter(move |row| row.flaw.is_some() || row.cells.iter().any(is_filled))
}

/// A quote behind a space, as in `0, "a"`, is left in the cell by the reader.
fn trimmed(cell: &str) -> String {
    let cell = cell.trim();
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell).trim().into()
}

impl Row {
    pub fn lead(&self) -> &str {
        self.cells.first().map_or("", String::as_str)
    }

    /// Whether it starts as a spreadsheet's row of sums does.
    pub fn is_total(&self) -> bool {
        let word = self.lead().trim_end_matches(':').to_lowercase();
        let word = word.trim_start_matches("grand ").trim_end_matches('s');
        ["total", "subtotal", "sum", "average", "mean", "summe", "gesamt"].contains(&word)
    }

    /// Whether it starts with `#`, and not with a spreadsheet's `#DIV/0!` or `#####`: leaving such
    /// a point out would cut a corner. `columns` is how many a point has, or 0 above the header.
    pub fn is_comment(&self, columns: usize) -> bool {
        let Some(rest) = self.lead().strip_prefix('#') else { return false };
        let is_word = !rest.contains(char::is_whitespace);
        let is_capitals = rest.contains(char::is_uppercase) && !rest.contains(char::is_lowercase);
        let has_values = self.cells.iter().skip(1).any(|cell| starts_with_number(cell));
        let could_be_point = has_values || columns == 1 && !rest.is_empty();
        let is_sign = rest.chars().all(|c| c == '#') || rest.ends_with(['!', '?']);
        let is_error = is_word && (is_capitals || is_sign && could_be_point);
        !is_error && self.flaw.is_none()
    }
}

pub(super) fn starts_with_number(cell: &str) -> bool {
    let cell = cell.trim_start_matches(|c: char| c.is_whitespace() || "+-−.,".contains(c));
    cell.starts_with(|c: char| c.is_ascii_digit())
}
