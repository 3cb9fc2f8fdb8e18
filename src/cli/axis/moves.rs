//! `ecatctl axis move`.

use super::{Context, MoveArgs, RecordArgs, assignment};
use crate::{
    Result,
    ops::axis::{AxisRef, Direction, Distance, Dynamics, Jerk, MoveAxes, Target},
};

/// Move axes to positions, all at once
#[derive(clap::Args)]
#[command(after_help = "Ctrl-C is a quick stop.

Examples:
  ecatctl --sim axis move 0=51200 1=-25600 2=12800
  ecatctl -i eth1 axis move 0=1rev --relative --vel 1rev/s --acc 2rev/s2 --current 30%
  ecatctl axis move x=12.5mm y=40mm --sync
  ecatctl axis move --to park")]
pub(super) struct Args {
    /// An axis and its target, in counts (microsteps) or with a unit: mm, um, in, deg, rad, rev
    #[arg(value_name = "AXIS=TARGET", required_unless_present = "to")]
    #[arg(value_parser = assignment::<Distance>)]
    targets: Vec<(AxisRef, Distance)>,
    /// Go to a position that `axis teach` has saved
    #[arg(long, value_name = "POSITION", conflicts_with = "relative")]
    to: Option<String>,
    /// Which way a modulo axis turns: shortest, positive or negative
    #[arg(long, value_name = "WAY", conflicts_with = "relative")]
    direction: Option<Direction>,
    /// Take the targets as distances from where the axes stand
    #[arg(long)]
    relative: bool,
    /// Keep to a straight line, so that all axes end in the same cycle
    #[arg(long)]
    sync: bool,
    #[command(flatten)]
    motion: MoveArgs,
    /// The jerk with --sync [default: the machine file's, or full acceleration in 100 ms]
    #[arg(long, value_name = "J")]
    jerk: Option<Jerk>,
    #[command(flatten)]
    record: RecordArgs,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let axes = if self.to.is_some() {
            Vec::new()
        } else {
            self.targets.iter().map(|it| it.0.clone()).collect()
        };
        let targets = self.targets.into_iter().map(|(axis, position)| Target { axis, position });
        let request = MoveAxes {
            targets: targets.collect(),
            to: self.to,
            direction: self.direction,
            relative: self.relative,
            sync: self.sync,
            dynamics: Dynamics { jerk: self.jerk, ..self.motion.dynamics() },
            background: false,
        };
        super::run_motion(context, self.record, axes, request)
    }
}
