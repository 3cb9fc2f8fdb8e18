//! `ecatctl test compare`.

use std::path::PathBuf;

use super::{Context, Table};
use crate::{
    Result,
    report::{Compare, Compared, Reading},
};

/// With more runs than this, the terminal gets only what is typical and what stands out.
const MOST_COLUMNS: usize = 8;

/// Lay runs side by side, and show trends and outliers across serial numbers
#[derive(clap::Args)]
#[command(after_help = "The runs stand in the order in which they started.

Example:
  ecatctl test compare 1041.json 1042.json 1043.json -o series.html")]
pub(super) struct Args {
    /// What `test run --results` has written
    #[arg(required = true, value_name = "FILE.json")]
    files: Vec<PathBuf>,
    /// Write the comparison, with plots, as one HTML page
    #[arg(short, long, value_name = "FILE.html")]
    output: Option<PathBuf>,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        context.show(&context.run(Compare { files: self.files, output: self.output })?, table)
    }
}

fn table(compared: &Compared) -> Table {
    let shown = if compared.runs.len() > MOST_COLUMNS { 0 } else { compared.runs.len() };
    let labels = compared.runs[..shown].iter().map(|run| run.label.clone());
    let mut table = Table::new(["test", "measurement", ">typical"]);
    labels.for_each(|label| table.add_column(&label, console::Alignment::Right));
    table.add_column("REMARKS", console::Alignment::Left);
    for row in &compared.rows {
        let cell = |value: &Option<Reading>| match value {
            Some(Reading::Text(_)) if *value == row.typical => "same".into(),
            _ => Table::optional(value.as_ref()),
        };
        let typical = [Table::optional(row.typical.as_ref())].into_iter();
        let values = typical.chain(row.values[..shown].iter().map(cell));
        table.row(
            [row.test.clone(), row.heading()]
                .into_iter()
                .chain(values)
                .chain([row.remarks(compared)]),
        );
    }
    table
}
