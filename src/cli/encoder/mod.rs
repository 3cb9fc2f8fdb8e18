//! `ecatctl encoder`.

mod absolute;
mod check;
mod latch;
pub(super) mod read;
mod watch;

use super::Context;
use crate::{
    Error, Result,
    ops::{
        DeviceSelector,
        axis::{AxisRef, Status},
        scan::Scan,
    },
};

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

/// Refuses an axis that is not on the device that `-p` or `-a` names: another motor would turn.
fn require_on_device(context: &Context, axis: &AxisRef) -> Result<()> {
    if context.device == DeviceSelector::Any {
        return Ok(());
    }
    let named = context.run(Scan { device: context.device })?.devices;
    let axes = context.run(Status { axes: vec![axis.clone()] })?.axes;
    match axes.iter().find(|axis| named.iter().all(|device| device.position != axis.device)) {
        None => Ok(()),
        Some(other) => Err(Error::usage(format!("axis {axis} is on device {}", other.device))
            .hint("axes are numbered along the whole ring; leave out -p and -a")),
    }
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
