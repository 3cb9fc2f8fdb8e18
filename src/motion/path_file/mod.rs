//! Reads a path from CSV as spreadsheets save it. What could mean two things is refused.

mod header;
mod numbers;
mod rows;
#[cfg(test)]
mod tests;

use self::{
    header::{Header, Heading},
    numbers::{Doubt, Marks, Overflow},
    rows::Row,
};
use super::AxisRef;
use crate::{
    Error, Result,
    machine::units::Distance,
    wire::text::{self, printable},
};

/// Points times axes.
const MOST_POSITIONS: usize = 3_000_000;
const LONGEST_LINE: usize = 1 << 20;
const HEADER_HINT: &str = "the header names the axes and, if the points are timed, the time: \
    `time [s], x [mm], axis 1`";

pub(crate) struct PathFile {
    pub name: String,
    /// The line of each point.
    pub lines: Vec<usize>,
    /// Each point's time in seconds, rising.
    pub times: Option<Vec<f64>>,
    pub columns: Vec<Column>,
    pub warnings: Vec<String>,
}

pub(crate) struct Column {
    pub axis: AxisRef,
    pub points: Vec<Distance>,
}

impl PathFile {
    /// `is_axis` tells the names that the machine file gives.
    pub fn parse(text: &str, name: &str, is_axis: impl Fn(&str) -> bool) -> Result<Self> {
        let at =
            |line: usize, what: &str| Error::file(format!("{name}:{line}: {}", printable(what)));
        let no_points =
            || Error::file(format!("{name} has no header with points below it")).hint(HEADER_HINT);
        if let Some(above) = text.lines().position(|line| line.len() > LONGEST_LINE) {
            return Err(at(above + 1, &format!("a line may have {LONGEST_LINE} bytes")));
        }
        let header = Header::find(text).ok_or_else(no_points)?;
        if let Some(row) = &header.stray {
            let what = row.flaw.unwrap_or("there are numbers above the header");
            return Err(at(row.line, what).hint(HEADER_HINT));
        }
        let headings = header.headings(is_axis);
        let headings = headings.map_err(|what| at(header.line, &what).hint(HEADER_HINT))?;
        let mut file = Self::empty(name, &headings).map_err(|what| at(header.line, what))?;
        let is_value = |heading: &Heading| matches!(heading, Heading::Time(_) | Heading::Axis(..));
        let values = headings.iter().filter(|it| is_value(it)).count();
        let behind = headings.iter().rposition(is_value).map_or(0, |last| last + 1);
        let (mut marks, mut overflow) = (Marks::default(), Overflow::default());
        for row in rows::rows(text, header.delimiter).filter(|row| row.line > header.last_line) {
            if (row.lead().starts_with('#') || row.is_total())
                && matches!(headings[0], Heading::Comment)
                && row.cells.get(behind - 1).is_some_and(|cell| numbers::is_value(cell))
            {
                let what = format!("`{}` may name a point, or a row that is none", row.lead());
                return Err(at(row.line, &what).hint("name it otherwise, or take the row away"));
            } else if !row.is_comment(values) {
                file.add(&row, &headings, behind, &mut marks).map_err(|it| at(row.line, &it))?;
                overflow.note(row.line, row.cells.get(behind).map(String::as_str));
            }
        }
        let delimiter = Some(header.delimiter).filter(|_| headings.len() > 1);
        let shifted = overflow.doubt().filter(|_| delimiter == Some(b',') && !marks.has_decimals());
        for Doubt { line, what, hint, is_slight } in
            marks.doubt(delimiter).into_iter().chain(shifted)
        {
            if !is_slight {
                return Err(at(line, &what).hint(hint));
            }
            file.warnings.push(format!("{}; the first is taken", at(line, &what).message));
        }
        if file.lines.is_empty() { Err(no_points()) } else { Ok(file) }
    }

    fn empty(name: &str, headings: &[Heading]) -> Result<Self, &'static str> {
        let column = |heading: &Heading| match heading {
            Heading::Axis(axis, _) => Some(Column { axis: axis.clone(), points: Vec::new() }),
            _ => None,
        };
        let columns: Vec<Column> = headings.iter().filter_map(column).collect();
        let times = match headings.iter().filter(|it| matches!(it, Heading::Time(_))).count() {
            _ if columns.is_empty() => return Err("the header names no axis"),
            0 => None,
            1 => Some(Vec::new()),
            _ => return Err("the header has two columns of times"),
        };
        Ok(Self { name: name.into(), lines: Vec::new(), times, columns, warnings: Vec::new() })
    }

    /// A row has at least `needed` cells.
    fn add(
        &mut self,
        row: &Row,
        headings: &[Heading],
        needed: usize,
        marks: &mut Marks,
    ) -> Result<(), String> {
        let Row { line, cells, .. } = row;
        if let Some(flaw) = row.flaw {
            return Err(flaw.into());
        } else if !(needed..=headings.len()).contains(&cells.len()) {
            let (own, wanted) = (cells.len(), headings.len());
            return Err(format!("the row has {own} cells, the header {wanted}"));
        } else if (self.lines.len() + 1) * self.columns.len() > MOST_POSITIONS {
            return Err(format!(
                "a path may have {MOST_POSITIONS} positions, of all axes together"
            ));
        }
        let mut columns = self.columns.iter_mut();
        for (heading, typed) in headings.iter().zip(cells) {
            let cell = numbers::plain(typed);
            match (heading, &mut self.times) {
                (Heading::Time(unit), Some(times)) => {
                    marks.note(*line, typed, false)?;
                    let time = cell.parse::<f64>().map(|time| time * unit).ok();
                    let time =
                        time.or_else(|| Some(text::parse_duration(&cell).ok()?.as_secs_f64()));
                    let time = time.filter(|time| time.abs() < 1e10);
                    let time = time.ok_or_else(|| format!("`{cell}` is not a time"))?;
                    if times.last().is_some_and(|last| time < last + 1e-6) {
                        return Err(format!("the time {cell} is not after the one before"));
                    }
                    times.push(time);
                }
                (Heading::Axis(_, unit), _) => {
                    marks.note(*line, typed, matches!(&**unit, "" | "counts"))?;
                    let point = numbers::position(&cell, unit)?;
                    if let Some(column) = columns.next() {
                        column.points.push(point);
                    }
                }
                (Heading::Gap, _) if !cell.is_empty() => {
                    return Err(format!("`{cell}` is in a column without a heading"));
                }
                _ => {}
            }
        }
        self.lines.push(*line);
        Ok(())
    }
}
