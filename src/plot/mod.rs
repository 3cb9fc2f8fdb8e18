//! Curves as one HTML page that needs no other file, with zoom and cursors.
//!
//! The page holds every value, packed in chunks that the browser unpacks only when they are looked
//! at closely, and an overview with the lowest and highest of each block. So a long recording opens
//! at once, and a spike of one cycle shows at any zoom.

mod pack;
mod page;
mod table;

use serde::Serialize;

pub(crate) use self::{page::Page, table::Table};

/// Curves over one x, whose values never fall.
#[derive(Debug, Clone, Default, Serialize)]
pub(crate) struct Figure {
    pub title: String,
    pub x: Series,
    pub is_logarithmic: bool,
    pub series: Vec<Series>,
    /// Places on x, and what happened there.
    pub marks: Vec<(f64, String)>,
}

#[derive(Debug, Clone, Default, Serialize)]
pub(crate) struct Series {
    pub name: String,
    pub unit: String,
    /// Series with the same one, and the same unit, share a y axis.
    pub panel: String,
    /// Its line leaves out empty cells over this distance; over a longer one, it breaks.
    pub bridges: f64,
    pub has_dots: bool,
    /// Stands beside its name.
    pub note: String,
}

impl Series {
    pub fn new(name: &str, unit: &str) -> Self {
        Self { name: name.into(), unit: unit.into(), ..Self::default() }
    }

    /// Single measurements, with no line between them unless they are in neighbouring rows.
    pub fn with_dots(self) -> Self {
        Self { has_dots: true, ..self }
    }
}
