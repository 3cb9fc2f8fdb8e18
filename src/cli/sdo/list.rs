//! `ecatctl sdo list`.

use super::{Context, render_value};
use crate::{
    Result,
    cli::Table,
    ops::sdo::{List, Listing},
};

/// List a device's objects with their names, types, access and values
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim sdo list
  ecatctl -i eth1 -p 2 sdo list current")]
pub(in crate::cli) struct Args {
    /// Only the object with this index, or the entries with this in their names
    filter: Option<String>,
    /// Read no values
    #[arg(long)]
    no_values: bool,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { filter, no_values } = self;
        context.show(&context.run(List { device: context.device, filter, no_values })?, render)
    }
}

fn render(reply: &Listing) -> Table {
    let mut table = Table::new(["object", "name", "type", "access", "value"]);
    for entry in &reply.entries {
        let value = entry.value.as_ref().map(|value| render_value(entry.data_type, value));
        table.row([
            entry.object.to_string(),
            entry.name.clone(),
            entry.data_type.to_string(),
            entry.access.clone(),
            Table::optional(value.or(entry.abort_code.map(|code| format!("({})", code.meaning())))),
        ]);
    }
    table
}
