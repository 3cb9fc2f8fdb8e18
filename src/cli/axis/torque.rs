//! `ecatctl axis torque`.

use std::time::Duration;

use super::{Context, RecordArgs, assignment};
use crate::{
    Result,
    ops::axis::{Acceleration, ApplyTorque, AxisRef, Speed, Torque},
    wire::text::parse_duration,
};

/// Push servo axes with a torque, under a speed limit
#[derive(clap::Args)]
#[command(
    after_help = "An axis that reaches the speed limit gets less torque, and it brakes before \
a soft limit. Vertical axes and gantries refuse.

Example:
  ecatctl --sim=mixed axis torque spindle=10% --vel 60rpm --for 1s"
)]
pub(super) struct Args {
    /// An axis and its torque, in percent of the rated one
    #[arg(value_name = "AXIS=TORQUE", required = true, value_parser = assignment::<Torque>)]
    torques: Vec<(AxisRef, Torque)>,
    /// The speed limit, in counts/s or as 20mm/s or 120rpm
    #[arg(long, value_name = "LIMIT")]
    vel: Speed,
    /// Brake after this time
    #[arg(long = "for", value_name = "TIME", value_parser = parse_duration)]
    duration: Duration,
    /// The least deceleration of the stop [default: the machine file's, or the drive's quick stop]
    #[arg(long, value_name = "D", alias = "acc")]
    dec: Option<Acceleration>,
    #[command(flatten)]
    record: RecordArgs,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let axes = self.torques.iter().map(|it| it.0.clone()).collect();
        let mut request = ApplyTorque::new(self.torques, self.vel, self.duration);
        request.dynamics.deceleration = self.dec;
        super::run_motion(context, self.record, axes, request)
    }
}
