//! `ecatctl pdo read` and `ecatctl pdo watch`.

use super::{Context, render};
use crate::{
    Result,
    cli::watch::{Row, Watch, heading},
    ops::pdo::{EntryValue, Read, Values},
};

/// Show process data from one cycle
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim pdo read
  ecatctl -i eth1 pdo read statusword 2/0x6000:1")]
pub(in crate::cli) struct Args {
    /// An object or a name, perhaps after a position and a slash [default: all]
    #[arg(value_name = "ENTRY")]
    entries: Vec<String>,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        context.show(&self.read(context)?, render)
    }

    fn read(&self, context: &Context) -> Result<Values> {
        context.run(Read { device: context.device, entries: self.entries.clone() })
    }
}

/// Show process data again and again
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl --sim pdo watch 0x6041 0x6064 --every 10ms --for 1s --csv")]
pub(in crate::cli) struct WatchArgs {
    #[command(flatten)]
    what: Args,
    #[command(flatten)]
    watch: Watch,
    /// Head the columns with the entries' names, and not with their numbers
    #[arg(long)]
    names: bool,
}

impl WatchArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        self.watch.run(context, || self.what.read(context), |reply| row(reply, self.names))
    }
}

fn row(reply: &Values, with_names: bool) -> Row {
    let cell = |it: &EntryValue| {
        let name = if with_names || it.named { &it.name } else { it.idn.as_deref().unwrap_or("") };
        let unit = it.unit.as_ref().map(|unit| format!(" [{unit}]")).unwrap_or_default();
        let position = Some(it.position).filter(|_| !it.named);
        (heading(position, it.object, name) + unit.as_str(), it.value.to_string())
    };
    Row { time: reply.time, cells: reply.entries.iter().map(cell).collect() }
}
