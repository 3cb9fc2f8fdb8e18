//! What tuning has found: figures, lines for the machine file, and curves.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    machine::{scale::Scale, units::PER_TIME},
    plot::{Figure, Series},
};

/// One figure.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Finding {
    /// Such as `least_current` or `bandwidth`. Only `resonance` can come more than once.
    pub name: String,
    /// Its value, or the start of its range. None if it could not be measured.
    pub value: Option<f64>,
    /// The end of its range.
    pub to: Option<f64>,
    /// The unit of both.
    pub unit: String,
    /// Whether the trials ended before they had found it, so that `value` is only as far as they went.
    pub is_bound: bool,
    /// Under which conditions it holds, or why it is missing.
    pub note: String,
}

impl Finding {
    /// Its value or range in words, such as `at least 25 mm/s`.
    pub fn amount(&self) -> String {
        let text = match (self.value, self.to) {
            (None, _) => return "not found".into(),
            (Some(from), Some(to)) => format!("{from} to {to}"),
            (Some(value), None) if self.is_bound => format!("at least {value}"),
            (Some(value), None) => value.to_string(),
        };
        format!("{text} {}", self.unit).trim_end().into()
    }
}

/// Lines that belong together, for the axis's section of the machine file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Advice {
    /// What they are good for.
    pub purpose: String,
    /// TOML.
    pub lines: Vec<String>,
}

pub(crate) struct Findings {
    scale: Scale,
    pub findings: Vec<Finding>,
    pub advice: Vec<Advice>,
    /// Each with its rows, in the order of x.
    pub figures: Vec<(Figure, Vec<Vec<f64>>)>,
}

/// `value` with this many significant digits.
fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value) + 0.0
}

impl Findings {
    pub(super) fn new(scale: Scale) -> Self {
        Self { scale, findings: Vec::new(), advice: Vec::new(), figures: Vec::new() }
    }

    /// `counts` in the axis's unit.
    pub(super) fn scaled(&self, counts: f64) -> f64 {
        self.scale.in_units(counts).map_or(counts, |(value, _)| value)
    }

    /// The name of that unit, a second to the power `order`.
    pub(super) fn unit(&self, order: usize) -> String {
        format!("{}{}", self.scale.unit().map_or("counts", |(_, name)| name), PER_TIME[order])
    }

    /// For a sentence.
    pub(super) fn words(&self, counts: f64, order: usize) -> String {
        format!("{} {}", rounded(self.scaled(counts), 3), self.unit(order))
    }

    /// The line that sets `key`.
    pub(super) fn line(&self, key: &str, counts: f64, order: usize) -> String {
        match self.scale.unit() {
            Some(_) => format!("{key} = \"{}\"", self.words(counts, order).replace(' ', "")),
            None => format!("{key} = {}", rounded(counts, 4).round().max(1.0)),
        }
    }

    pub(super) fn add(&mut self, name: &str, value: Option<f64>, unit: &str) -> &mut Finding {
        let value = value.map(|value| rounded(value, 4));
        let (name, unit, at) = (name.into(), unit.into(), self.findings.len());
        self.findings.push(Finding { name, value, unit, ..Finding::default() });
        &mut self.findings[at]
    }

    pub(super) fn add_counts(&mut self, name: &str, counts: f64, order: usize) -> &mut Finding {
        self.add(name, Some(self.scaled(counts)), &self.unit(order))
    }

    pub(super) fn add_speeds(&mut self, name: &str, [from, to]: [f64; 2]) -> &mut Finding {
        let to = rounded(self.scaled(to), 4);
        let finding = self.add_counts(name, from, 1);
        finding.to = Some(to);
        finding
    }

    pub(super) fn advise(&mut self, purpose: impl Into<String>, lines: Vec<String>) {
        self.advice.push(Advice { purpose: purpose.into(), lines });
    }

    /// A series in the axis's unit.
    pub(super) fn series(&self, name: &str, order: usize) -> Series {
        Series::new(name, &self.unit(order))
    }

    pub(super) fn draw(&mut self, figure: Figure, rows: impl IntoIterator<Item = Vec<f64>>) {
        let mut rows = Vec::from_iter(rows);
        rows.sort_by(|a, b| a[0].total_cmp(&b[0]));
        if !rows.is_empty() {
            self.figures.push((figure, rows));
        }
    }
}
