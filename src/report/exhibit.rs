//! What a test puts into its report beside measurements.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Reading;

/// A paragraph, a table or a plot.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Exhibit {
    /// A paragraph.
    Note(String),
    /// A table.
    #[non_exhaustive]
    Table {
        /// Its title.
        title: String,
        /// The headings of its columns.
        columns: Vec<String>,
        /// Each has a cell for each column.
        rows: Vec<Vec<Reading>>,
    },
    /// An XY plot.
    Plot(Chart),
}

impl Exhibit {
    /// About how much room it takes, in numbers; a text counts as one for every 32 bytes.
    pub(crate) fn size(&self) -> usize {
        let of_text = |text: &String| 1 + text.len() / 32;
        let of_cell = |cell: &Reading| if let Reading::Text(it) = cell { of_text(it) } else { 1 };
        match self {
            Self::Note(text) => of_text(text),
            Self::Table { title, columns, rows } => {
                let texts = columns.iter().chain([title]).map(of_text);
                texts.chain(rows.iter().flatten().map(of_cell)).sum()
            }
            Self::Plot(Chart { title, x, y, curves }) => {
                let curves = curves.iter().map(|it| of_text(&it.name) + it.points.len());
                // Its frame takes as much as some hundred points.
                curves.chain([title, x, y].map(of_text)).sum::<usize>() + 250
            }
        }
    }
}

/// Curves in one frame.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Chart {
    /// Its title.
    pub title: String,
    /// What its x axis shows.
    pub x: String,
    /// What its y axis shows.
    pub y: String,
    /// The curves.
    pub curves: Vec<Curve>,
}

/// Points in the order in which they are joined.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Curve {
    /// For the legend, which leaves out a curve without one.
    pub name: String,
    /// Curves with the same number have the same colour.
    pub colour: usize,
    /// How it is drawn.
    pub style: CurveStyle,
    /// Each is x and y.
    pub points: Vec<[f64; 2]>,
}

/// How a curve is drawn.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CurveStyle {
    /// A line.
    #[default]
    Line,
    /// A broken line.
    Dashed,
    /// Its points alone.
    Dots,
    /// A line with its points.
    Marked,
}

impl Curve {
    /// The lowest and the highest value allowed, across `count` values that are numbered from 1.
    pub(super) fn limits(limits: [Option<f64>; 2], count: usize) -> impl Iterator<Item = Self> {
        ["min", "max"].into_iter().zip(limits).filter_map(move |(name, limit)| {
            Some(Self::new(name, 1, CurveStyle::Dashed, [[1.0, limit?], [count as f64, limit?]]))
        })
    }

    pub(crate) fn new(
        name: &str,
        colour: usize,
        style: CurveStyle,
        points: impl IntoIterator<Item = [f64; 2]>,
    ) -> Self {
        Self { name: name.into(), colour, style, points: points.into_iter().collect() }
    }
}
