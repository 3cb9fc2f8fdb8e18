//! Writes the page, row by row.

use std::path::Path;

use serde::Serialize;

use super::{Figure, pack::pack};
use crate::{Error, Result, wire::text::printable};

/// The rows that are packed together, and those that make one point of the overview.
const CHUNK: usize = 8192;
const BLOCK: usize = 64;

const HEAD: &str = concat!(
    "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n",
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; ",
    "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n",
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
    "<style>\n",
    include_str!("viewer/style.css"),
    "</style></head><body>\n<noscript>This page draws its curves with JavaScript.</noscript>\n",
);
/// Modules with their `import` lines left out are one script.
const VIEWER: [&str; 5] = [
    include_str!("viewer/data.js"),
    include_str!("viewer/scale.js"),
    include_str!("viewer/panel.js"),
    include_str!("viewer/figure.js"),
    include_str!("viewer/main.js"),
];

#[derive(Default, Serialize)]
pub(crate) struct Page {
    title: String,
    /// Each a label and its text, above the figures.
    facts: Vec<(String, String)>,
    figures: Vec<Drawn>,
    #[serde(skip)]
    chunks: String,
}

#[derive(Serialize)]
struct Drawn {
    #[serde(flatten)]
    figure: Figure,
    rows: usize,
    chunk: usize,
    block: usize,
    last_x: f64,
    /// The first x of each block in which a row has no value at all.
    gaps: Vec<f64>,
}

impl Page {
    pub fn new(title: &str, facts: Vec<(String, String)>) -> Self {
        let facts = facts.iter().map(|(label, text)| (printable(label), text.clone()));
        Self { title: printable(title), facts: facts.collect(), ..Self::default() }
    }

    /// Adds a figure. `next` fills a row with x and a value or NaN for each series, and says whether
    /// there was one. Returns the number of rows.
    pub fn add(
        &mut self,
        figure: Figure,
        mut next: impl FnMut(&mut [f64]) -> Result<bool>,
    ) -> Result<usize> {
        let width = 1 + figure.series.len();
        let mut drawn =
            Drawn { figure, rows: 0, chunk: CHUNK, block: BLOCK, last_x: 0.0, gaps: Vec::new() };
        let (mut row, mut columns) = (vec![0.0; width], vec![Vec::new(); width]);
        let mut overview = vec![Vec::new(); width];
        for number in 0.. {
            while columns[0].len() < CHUNK && next(&mut row)? {
                columns.iter_mut().zip(&row).for_each(|(column, &value)| column.push(value));
                let block_x = columns[0][(columns[0].len() - 1) / BLOCK * BLOCK];
                if row[1..].iter().all(|it| it.is_nan()) && drawn.gaps.last() < Some(&block_x) {
                    drawn.gaps.push(row[0]);
                }
                (drawn.rows, drawn.last_x) = (drawn.rows + 1, row[0]);
            }
            let is_last = columns[0].len() < CHUNK;
            for (index, (column, ranges)) in columns.iter_mut().zip(&mut overview).enumerate() {
                self.put(index, &number.to_string(), column)?;
                for block in column.chunks(BLOCK) {
                    let extreme = |pick| block.iter().copied().fold(f64::NAN, pick);
                    ranges.extend([f64::min as fn(f64, f64) -> f64, f64::max].map(extreme));
                }
                column.clear();
            }
            if is_last {
                break;
            }
        }
        for (index, ranges) in overview.iter().enumerate() {
            self.put(index, "all", ranges)?;
        }
        let rows = drawn.rows;
        self.figures.push(drawn);
        Ok(rows)
    }

    fn put(&mut self, column: usize, part: &str, values: &[f64]) -> Result<()> {
        let packed = pack(values).map_err(|cause| Error::host("pack a plot", cause))?;
        let id = format!("{}-{column}-{part}", self.figures.len());
        self.chunks += &format!("<script type=\"text/plain\" id=\"{id}\">{packed}</script>\n");
        Ok(())
    }

    pub fn save(mut self, path: &Path) -> Result<()> {
        let json = serde_json::to_string(&self)
            .map_err(|cause| Error::file(format!("cannot write a plot: {cause}")))?;
        let mut html = std::mem::take(&mut self.chunks);
        html.insert_str(0, HEAD);
        // No text can then end its element.
        let json = json.replace('<', "\\u003c");
        html += &format!("<script type=\"application/json\" id=\"page\">{json}</script>\n");
        html += "<script type=\"module\">\n";
        for line in VIEWER.iter().flat_map(|module| module.split_inclusive('\n')) {
            html += if line.starts_with("import ") { "" } else { line };
        }
        html += "</script></body></html>\n";
        crate::files::write_atomic(path, html.as_bytes())
    }
}
