//! `ecatctl sii`.

mod look;
mod write;

use std::path::PathBuf;

use super::{
    Context,
    esi::{Filter, absolute_path},
};
use crate::{Result, ops::sii::ImageFile, sii::Difference};

/// How many changes to one device are listed without `-v`.
const MOST_LISTED: usize = 24;

/// Read, decode, build and program EEPROM images
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 sii show
  ecatctl -i eth1 sii write board.xml")]
pub(super) struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Read(look::Read),
    Show(look::Show),
    Diff(look::Diff),
    Build(look::Build),
    Write(write::Write),
    Verify(look::Verify),
    Alias(write::Alias),
    Restore(write::Restore),
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        match self.command {
            Command::Read(args) => args.run(context),
            Command::Show(args) => args.run(context),
            Command::Diff(args) => args.run(context),
            Command::Build(args) => args.run(context),
            Command::Write(args) => args.run(context),
            Command::Verify(args) => args.run(context),
            Command::Alias(args) => args.run(context),
            Command::Restore(args) => args.run(context),
        }
    }
}

#[derive(clap::Args)]
struct Source {
    /// A binary or Intel HEX image, an ESI file, folder or zip, or a board file
    #[arg(value_name = "IMAGE|ESI", value_parser = absolute_path())]
    path: PathBuf,
    #[command(flatten)]
    filter: Filter,
}

impl From<Source> for ImageFile {
    fn from(Source { path, filter }: Source) -> Self {
        Self { path, filter: filter.into() }
    }
}

fn render_difference(Difference { field, old, new }: &Difference) -> String {
    match (old, new) {
        (Some(old), Some(new)) => format!("~ {field}: {old} -> {new}"),
        (Some(old), None) => format!("- {field}: {old}"),
        (None, new) => format!("+ {field}: {}", new.as_deref().unwrap_or_default()),
    }
}
