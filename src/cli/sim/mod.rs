//! `ecatctl sim`.

mod inject;
mod serve;

use super::Context;
use crate::Result;

/// Run the virtual bench for other programs, and cause faults on it
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  ecatctl sim serve -i veth1
  ecatctl sim inject unplug 2")]
pub(super) enum Command {
    Serve(serve::Args),
    #[command(subcommand)]
    Inject(inject::Command),
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Serve(args) => args.run(context),
            Self::Inject(command) => command.run(context),
        }
    }
}
