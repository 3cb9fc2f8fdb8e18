//! `ecatctl encoder check`.

use crate::{
    ErrorKind, Result,
    cli::{Context, axis::MoveArgs},
    ops::{
        axis::{AxisRef, Distance, Probe, Probed},
        encoder::{Check, CheckReply},
    },
};

/// Turn an axis out and back, to measure its encoder and find lost steps
#[derive(clap::Args)]
#[command(
    after_help = "A stepper's encoder need not be set up: this prints the lines that do it. \
A servo's is measured from one index pulse to the next, through the drive's touch probe.

Examples:
  ecatctl --sim -y encoder check x
  ecatctl -i eth1 encoder check 0 --distance -2.5rev --vel 1rev/s --acc 2rev/s2"
)]
pub(super) struct Args {
    /// The axis, by number or name
    axis: AxisRef,
    /// How far the axis may go from where it stands [default: 1.25 turns of a stepper, 2.25 of a servo]
    #[arg(long, allow_hyphen_values = true)]
    distance: Option<Distance>,
    #[command(flatten)]
    motion: MoveArgs,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { axis, distance, motion } = self;
        super::require_on_device(context, &axis)?;
        let probe =
            |what| context.run(Probe { axes: vec![axis.clone()], what }).map(|reply| reply[0]);
        let distance = match distance {
            Some(distance) => distance,
            None => {
                let turns = if probe(Probed::OpenLoop)? != 0.0 { 1.25 } else { 2.25 };
                ((probe(Probed::Turn)? * turns).round() as i64).into()
            }
        };
        let shown =
            probe(Probed::Counts(distance)).and_then(|counts| Ok(counts / probe(Probed::Turn)?));
        let shown =
            shown.map_or(distance.to_string(), |turns| format!("{turns:.2} turns of its motor"));
        context.confirm(&format!("Move axis {axis} by {shown} and back?"))?;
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
