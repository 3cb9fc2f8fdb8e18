//! `ecatctl axis enable|disable|reset|stop`.

use super::{Context, run};
use crate::{
    Result,
    ops::axis::{AxisRef, Current, Disable, Enable, Reset, Stop},
};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Switch axes on. They stay on while `ecatctl serve` holds the ring
    #[command(after_help = "Example:\n  ecatctl --sim axis enable x y --current 30%")]
    Enable {
        #[command(flatten)]
        which: Which,
        /// The motor's run current, as 40% of the drive's greatest or as 0 to 255
        #[arg(long)]
        current: Option<Current>,
    },
    /// Switch axes off, after stopping those that move
    #[command(after_help = "Example:\n  ecatctl axis disable")]
    Disable(Which),
    /// Clear the faults of axes, and leave them off
    #[command(after_help = "Example:\n  ecatctl axis reset 0")]
    Reset(Which),
    /// Make a quick stop, wait for standstill and switch off
    #[command(after_help = "Example:\n  ecatctl axis stop")]
    Stop(Which),
}

#[derive(clap::Args)]
pub(super) struct Which {
    /// The axes, by number or name [default: all]
    #[arg(value_name = "AXIS")]
    pub axes: Vec<AxisRef>,
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Enable { which: Which { axes }, current } => {
                run(context, Enable { axes, current })
            }
            Self::Disable(Which { axes }) => run(context, Disable { axes }),
            Self::Reset(Which { axes }) => run(context, Reset { axes }),
            Self::Stop(Which { axes }) => run(context, Stop { axes }),
        }
    }
}
