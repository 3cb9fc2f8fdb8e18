//! `ecatctl axis jog`.

use std::time::Duration;

use super::{Context, RampArgs, RecordArgs, assignment};
use crate::{
    Result,
    ops::axis::{AxisRef, Jog, JogVelocity, Speed},
    wire::text::parse_duration,
};

/// Turn axes at a velocity, for a time or until Ctrl-C
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim axis jog 0=51200 --for 2s
  ecatctl axis jog x=-5mm/s")]
pub(super) struct Args {
    /// An axis and its velocity, in counts/s or as 20mm/s or 120rpm
    #[arg(value_name = "AXIS=VELOCITY", required = true, value_parser = assignment::<Speed>)]
    velocities: Vec<(AxisRef, Speed)>,
    /// Start slowing down after this time
    #[arg(long = "for", value_name = "TIME", value_parser = parse_duration)]
    duration: Option<Duration>,
    #[command(flatten)]
    ramp: RampArgs,
    #[command(flatten)]
    record: RecordArgs,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let axes = self.velocities.iter().map(|it| it.0.clone()).collect();
        let velocities = self.velocities.into_iter();
        let request = Jog {
            velocities: velocities.map(|(axis, velocity)| JogVelocity { axis, velocity }).collect(),
            duration: self.duration,
            dynamics: self.ramp.dynamics(),
            background: false,
        };
        super::run_motion(context, self.record, axes, request)
    }
}
