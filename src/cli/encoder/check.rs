//! `ecatctl encoder check`.

use crate::{
    ErrorKind, Result,
    cli::{Context, axis::MoveArgs},
    ops::{
        axis::{AxisRef, Distance},
        encoder::{Check, CheckReply},
    },
};

/// Turn a stepper out and back, to measure its encoder and find lost steps
#[derive(clap::Args)]
#[command(after_help = "The encoder need not be set up: this prints the lines that do it.

Examples:
  ecatctl --sim -y encoder check x
  ecatctl -i eth1 encoder check 0 --distance -2.5rev --vel 1rev/s --acc 2rev/s2")]
pub(super) struct Args {
    /// The axis, by number or name
    axis: AxisRef,
    /// How far the axis may go from where it stands
    #[arg(long, default_value = "1.25rev", allow_hyphen_values = true)]
    distance: Distance,
    #[command(flatten)]
    motion: MoveArgs,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { axis, distance, motion } = self;
        context.confirm(&format!("Move axis {axis} by {distance} and back?"))?;
        let reply = context.run(Check { axis, distance, dynamics: motion.dynamics() })?;
        if !reply.problems.is_empty() {
            context.conclude(ErrorKind::Difference);
        }
        context.show(&reply, describe)
    }
}

fn describe(reply: &CheckReply) -> String {
    let CheckReply { measured_resolution, lost_steps, machine_file, .. } = reply;
    let direction = if reply.reversed { "against the motor" } else { "with the motor" };
    let problems: String =
        reply.problems.iter().map(|p| format!("problem          {p}\n")).collect();
    format!(
        "direction        {direction}\n\
         counts per turn  {measured_resolution:.1}\n\
         lost steps       {lost_steps}\n{problems}\n\
         For the machine file:\n\n{}",
        machine_file.trim_end()
    )
}
