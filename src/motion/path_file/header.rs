//! Finds a path file's header, and what each of its columns means.

use std::iter::repeat;

use super::rows::{Row, rows, starts_with_number};
use crate::{machine::units::Distance, motion::AxisRef, wire::text};

/// The header is looked for among this many rows, comments aside.
const MOST_ABOVE: usize = 1000;

pub(super) enum Heading {
    /// With the seconds in its unit.
    Time(f64),
    /// With its unit, which may be empty.
    Axis(AxisRef, String),
    /// Text for people.
    Comment,
    /// A column without a heading, which must be empty.
    Gap,
}

pub(super) struct Header {
    pub delimiter: u8,
    pub line: usize,
    /// That of the row of units, if there is one.
    pub last_line: usize,
    /// A row above it that is a point, or one down to itself that has a flaw.
    pub stray: Option<Row>,
    /// Each column's name and unit.
    columns: Vec<(String, String)>,
}

impl Header {
    pub fn find(text: &str) -> Option<Self> {
        let with = |delimiter| Self::find_with(text, delimiter);
        let splits = |header: &Self| header.columns.len() > 1;
        with(b'\t').filter(splits).or_else(|| with(b';').filter(splits)).or_else(|| with(b','))
    }

    /// The header is the last row before the numbers; what is above it is a title.
    fn find_with(text: &str, delimiter: u8) -> Option<Self> {
        let rows = rows(text, delimiter).filter(|row| !row.is_comment(0));
        let rows = Vec::from_iter(rows.take(MOST_ABOVE));
        let filled = |row: &Row| row.cells.iter().filter(|cell| !cell.is_empty()).count();
        let first = |row: &Row| row.cells.iter().find(|cell| !cell.is_empty()).cloned();
        let leads = |row: &Row| first(row).is_some_and(|cell| starts_with_number(&cell));
        let has_number = |row: &Row| row.cells.iter().any(|cell| starts_with_number(cell));
        let is_units = |row: &Row| row.cells.iter().all(|cell| is_unit(cell));
        let mut at = (0..rows.len()).find(|&at| {
            let (row, next) = (&rows[at], rows.get(at + 1));
            let starts_with_text = first(row).is_some_and(|cell| is_comment(&split(&cell).0));
            let has_labels = starts_with_text && filled(row) > 1;
            let is_above_values = next.is_none_or(|next| has_number(next) || is_units(next));
            has_labels && is_above_values && !is_title(row)
                || !leads(row) && next.is_some_and(leads)
        })?;
        if let Some(above) = at.checked_sub(1).map(|above| &rows[above]) {
            // A first point that starts with a bad cell is no header, if a row of words is above it.
            let is_bad_point =
                has_number(&rows[at]) && !has_number(above) && filled(above) == filled(&rows[at]);
            at -= usize::from(is_bad_point || is_units(&rows[at]));
        }
        let units = rows.get(at + 1).filter(|row| is_units(row));
        let below = units.iter().flat_map(|row| &row.cells).map(|cell| bare_unit(cell));
        let columns = rows[at].cells.iter().zip(below.chain(repeat(""))).map(|(cell, below)| {
            let (name, unit) = split(cell);
            (name, if unit.is_empty() { below.to_lowercase() } else { unit })
        });
        let flawed = rows[..=at].iter().find(|row| row.flaw.is_some());
        Some(Self {
            delimiter,
            line: rows[at].line,
            last_line: units.unwrap_or(&rows[at]).line,
            stray: rows[..at].iter().find(|row| is_point(row)).or(flawed).cloned(),
            columns: columns.collect(),
        })
    }

    /// `is_axis` tells the names that the machine file gives, which may be those of other columns.
    pub fn headings(&self, is_axis: impl Fn(&str) -> bool) -> Result<Vec<Heading>, String> {
        let is_sure_time = |(name, unit): &(String, String)| {
            is_time(name) && (second_in(unit).is_some() || unit.is_empty() && !is_axis(name))
        };
        let has_time = self.columns.iter().any(is_sure_time);
        let heading = |column @ (name, unit): &(String, String)| {
            let clash = |other: &str, way: &str| {
                format!(
                    "`{name}` may be {other} or the axis of that name; write {way} or `{name} [counts]`"
                )
            };
            let has_distance = is_distance(unit);
            if name.is_empty() {
                Ok(Heading::Gap)
            } else if is_sure_time(column) {
                Ok(Heading::Time(second_in(unit).unwrap_or(1.0)))
            } else if is_time(name) && unit.is_empty() && !has_time {
                Err(clash("the time", &format!("`{name} [s]`")))
            } else if is_time(name) && !is_axis(name) {
                Err(format!("`{unit}` is not a unit of time"))
            } else if is_comment(name) && unit.is_empty() && is_axis(name) {
                Err(clash("text for people", &format!("`{name} [text]`")))
            } else if is_comment(name) && !(has_distance && is_axis(name)) {
                Ok(Heading::Comment)
            } else if !has_distance && !unit.is_empty() {
                Err(format!("`{unit}` is not counts, um, mm, cm, m, in, deg or rev"))
            } else {
                let number = number_in(name).filter(|_| !is_axis(name));
                let axis = number.map_or_else(|| name.as_str().into(), AxisRef::Number);
                Ok(Heading::Axis(axis, unit.clone()))
            }
        };
        self.columns.iter().map(heading).collect()
    }
}

/// Splits `x [mm]` or `x (mm)`.
fn split(cell: &str) -> (String, String) {
    let (name, unit) = cell.split_once(['[', '(']).unwrap_or((cell, ""));
    (name.trim().into(), unit.trim_end_matches([']', ')']).trim().to_lowercase())
}

fn is_time(name: &str) -> bool {
    matches!(&*name.to_lowercase(), "time" | "t")
}

fn is_comment(name: &str) -> bool {
    matches!(name.to_lowercase().trim_end_matches('s'), "comment" | "note" | "remark")
}

/// Such as `Note, made on Monday`: no axis has a name of several words.
fn is_title(row: &Row) -> bool {
    let mut names = row.cells.iter().map(|cell| split(cell).0);
    names.any(|name| name.contains(' ') && number_in(&name).is_none())
}

/// Of `axis 1`.
fn number_in(name: &str) -> Option<usize> {
    name.to_lowercase().strip_prefix("axis")?.trim_start_matches([' ', '_']).parse().ok()
}

fn second_in(unit: &str) -> Option<f64> {
    text::parse_duration(&format!("1{unit}")).ok().map(|second| second.as_secs_f64())
}

fn is_distance(unit: &str) -> bool {
    unit == "counts" || format!("1{unit}").parse::<Distance>().is_ok_and(|it| it.has_unit())
}

/// A cell in a row of units, where a dash stands for none.
fn bare_unit(cell: &str) -> &str {
    cell.trim_matches(['[', ']', '(', ')', '-', '–'])
}

/// Whether `cell` belongs to a row of units below the header.
fn is_unit(cell: &str) -> bool {
    let unit = bare_unit(cell);
    unit.is_empty() || !starts_with_number(cell) && (is_distance(unit) || second_in(unit).is_some())
}

fn is_point(row: &Row) -> bool {
    row.cells.iter().all(|cell| cell.is_empty() || super::numbers::is_value(cell))
}
