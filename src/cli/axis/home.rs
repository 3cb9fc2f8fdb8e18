//! `ecatctl axis home`.

use std::time::Duration;

use super::{Context, RecordArgs};
use crate::{
    Result,
    ops::axis::{Acceleration, AxisRef, Current, Distance, Home, HomingMethod, Speed},
    wire::text::parse_duration,
};

/// Find the home position of axes
#[derive(clap::Args)]
#[command(after_help = "What is not given comes from the machine file, or else from the drive.

Methods:
  17 negative-limit   1 negative-limit-index    33 negative-index
  18 positive-limit   2 positive-limit-index    34 positive-index
  19 positive-home    3 positive-home-index     35 here
  21 negative-home    5 negative-home-index     37 current-position
  negative-stop and positive-stop search a hard stop

Examples:
  ecatctl --sim axis home 0 --method here
  ecatctl axis home x y --method negative-limit --vel 10mm/s --max-travel 300mm")]
pub(super) struct Args {
    /// The axes, which home in the machine file's order, or else at the same time
    #[arg(value_name = "AXIS", required = true)]
    axes: Vec<AxisRef>,
    /// The CiA 402 homing method, by number or name
    #[arg(long, value_name = "N")]
    method: Option<HomingMethod>,
    /// The speed of the search for the switch
    #[arg(long, value_name = "V")]
    vel: Option<Speed>,
    /// The speed of the search for the exact point [default: a tenth of --vel]
    #[arg(long, value_name = "V")]
    slow_vel: Option<Speed>,
    /// The acceleration
    #[arg(long, value_name = "A")]
    acc: Option<Acceleration>,
    /// How far from the home position zero is
    #[arg(long, value_name = "DISTANCE", allow_hyphen_values = true)]
    offset: Option<Distance>,
    /// Give up this far from the start
    #[arg(long, value_name = "DISTANCE")]
    max_travel: Option<Distance>,
    /// Give up after this time [default: 2min]
    #[arg(long, value_name = "TIME", value_parser = parse_duration)]
    timeout: Option<Duration>,
    /// The motor's run current, as 40% of the drive's greatest or as 0 to 255
    #[arg(long)]
    current: Option<Current>,
    #[command(flatten)]
    record: RecordArgs,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let axes = self.axes.clone();
        let request = Home {
            axes: self.axes,
            method: self.method,
            speed: self.vel,
            slow_speed: self.slow_vel,
            acceleration: self.acc,
            offset: self.offset,
            max_travel: self.max_travel,
            timeout: self.timeout,
            current: self.current,
            background: false,
        };
        super::run_motion(context, self.record, axes, request)
    }
}
