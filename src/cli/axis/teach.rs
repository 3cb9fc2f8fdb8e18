//! `ecatctl axis teach`.

use super::{Context, power::Which};
use crate::{
    Result,
    ops::axis::{Taught, Teach},
};

/// Save where axes stand as a named position in the machine file
#[derive(clap::Args)]
#[command(after_help = "The file keeps its comments, and a running server needs no restart.

Example:
  ecatctl axis teach park x y
  ecatctl axis move --to park")]
pub(super) struct Args {
    /// The position's name: one word
    #[arg(value_name = "POSITION")]
    name: String,
    #[command(flatten)]
    which: Which,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let reply = context.run(Teach { name: self.name, axes: self.which.axes })?;
        context.show(&reply, |Taught { name, file, axes }| {
            let places =
                Vec::from_iter(axes.iter().map(|it| format!("{}={}", it.name, it.position)));
            format!("saved {name} in {}: {}", file.display(), places.join(" "))
        })
    }
}
