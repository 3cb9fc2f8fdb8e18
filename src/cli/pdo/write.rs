//! `ecatctl pdo write`.

use std::time::Duration;

use super::{Context, render};
use crate::{
    Result,
    cli::milliseconds,
    ops::pdo::{Assignment, Write},
    wire::text::parse_duration,
};

/// Set outputs. They last while the ring is in OP: under `serve`, or for the time of --for
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl -i eth1 pdo write -p 1 channel1.output=1 0x7010:1=0 --for 2s")]
pub(in crate::cli) struct Args {
    /// An object or a name, perhaps after a position and a slash, and its value
    #[arg(required = true, value_name = "ENTRY=VALUE", value_parser = parse_assignment)]
    values: Vec<Assignment>,
    /// Keep the outputs for this long, then set them back
    #[arg(long = "for", value_name = "TIME", value_parser = parse_duration)]
    span: Option<Duration>,
    /// Also write what would enable a drive, move one that is enabled, or set a TMC8462's registers
    #[arg(long)]
    force: bool,
}

fn parse_assignment(typed: &str) -> Result<Assignment, &'static str> {
    let (entry, value) = typed.split_once('=').ok_or("it needs a value, as in 0x7000:1=1")?;
    Ok(Assignment { entry: entry.into(), value: value.into() })
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { values, span, force } = self;
        let request =
            Write { device: context.device, values, for_ms: span.map(milliseconds), force };
        context.show(&context.run(request)?, render)
    }
}
