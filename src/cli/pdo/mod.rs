//! `ecatctl pdo`.

mod list;
mod read;
mod write;

use super::{Context, Table, sdo::render_value};
use crate::{Result, ops::pdo::Values};

/// List, read, watch and write process data
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  ecatctl --sim pdo list
  ecatctl --sim pdo watch statusword")]
pub(super) enum Command {
    List(list::Args),
    Read(read::Args),
    Watch(read::WatchArgs),
    Write(write::Args),
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::List(args) => args.run(context),
            Self::Read(args) => args.run(context),
            Self::Watch(args) => args.run(context),
            Self::Write(args) => args.run(context),
        }
    }
}

fn render(reply: &Values) -> Table {
    let mut table = Table::new([">pos", "direction", "object", "pdo", "name", "value"]);
    for entry in &reply.entries {
        table.row([
            entry.position.to_string(),
            entry.direction.to_string(),
            entry.idn.clone().unwrap_or_else(|| entry.object.to_string()),
            entry.pdo_name.clone(),
            entry.name.clone(),
            match &entry.unit {
                Some(unit) => format!("{} {unit}", entry.value),
                None => render_value(entry.data_type, &entry.value),
            },
        ]);
    }
    table
}
