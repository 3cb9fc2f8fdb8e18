//! `ecatctl encoder`.

mod absolute;
mod check;
mod latch;
pub(super) mod read;
mod watch;

use super::Context;
use crate::Result;

/// Read and test encoders
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl --sim encoder read")]
pub(super) struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Read(read::Args),
    Watch(watch::Args),
    Check(check::Args),
    Latch(latch::Args),
    Load(absolute::LoadArgs),
    Reset(absolute::ResetArgs),
    #[command(subcommand)]
    Eeprom(absolute::Eeprom),
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        match self.command {
            Command::Read(args) => args.run(context),
            Command::Watch(args) => args.run(context),
            Command::Check(args) => args.run(context),
            Command::Latch(args) => args.run(context),
            Command::Load(args) => args.run(context),
            Command::Reset(args) => args.run(context),
            Command::Eeprom(command) => command.run(context),
        }
    }
}
