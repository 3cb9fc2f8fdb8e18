//! `ecatctl axis path`.

use std::path::PathBuf;

use super::{Context, MoveArgs, RecordArgs};
use crate::{
    Error, Result,
    ops::axis::{Dynamics, Jerk, Path},
};

/// Move axes together through the points of a CSV file
#[derive(clap::Args)]
#[command(after_help = "The header names the axes, as in `x [mm],y [mm]` or `axis 0,axis 1`. \
The axes go from point to point in straight lines. With a `time` column they follow a smooth \
curve instead. The whole path is checked against the limits before anything moves.

Example:
  ecatctl --sim axis path square.csv")]
pub(super) struct Args {
    /// The points
    #[arg(value_name = "FILE.csv")]
    file: PathBuf,
    #[command(flatten)]
    motion: MoveArgs,
    /// The jerk on straight lines [default: the machine file's, or full acceleration in 100 ms]
    #[arg(long, value_name = "J")]
    jerk: Option<Jerk>,
    #[command(flatten)]
    record: RecordArgs,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        // The request may be carried out by a server with another working folder.
        let file =
            std::path::absolute(&self.file).map_err(|e| Error::io("read", &self.file, &e))?;
        let dynamics = Dynamics { jerk: self.jerk, ..self.motion.dynamics() };
        super::run_motion(
            context,
            self.record,
            Vec::new(),
            Path { file, dynamics, ..Path::default() },
        )
    }
}
