//! `ecatctl mfc step`.

use std::time::Duration;

use crate::{
    Result,
    cli::{Context, Table},
    ops::mfc::{Step, StepChannels},
    wire::text::{parse_duration, parse_integer},
};

/// Run a step and direction channel, or show the step counts
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim=tmc8462 mfc step
  ecatctl --sim=tmc8462 mfc step 0 --count -2000 --rate 10000 --acc 50000
  ecatctl --sim=tmc8462 mfc step 1 --rate -500 --for 2s")]
pub(in crate::cli) struct Args {
    /// 0 to 2 [default: show all]
    channel: Option<u8>,
    /// Steps a second; alone, it runs the channel until Ctrl-C
    #[arg(long, alias = "vel", value_name = "RATE")]
    rate: Option<f64>,
    /// Steps a second squared [default: the rate jumps]
    #[arg(long, value_name = "A")]
    acc: Option<f64>,
    /// Make this many steps
    #[arg(long, value_name = "N", value_parser = parse_integer::<i32>)]
    count: Option<i32>,
    /// Go to this step count
    #[arg(long, value_name = "N", value_parser = parse_integer::<i32>)]
    to: Option<i32>,
    /// Run for this long
    #[arg(long = "for", value_name = "TIME", value_parser = parse_duration)]
    duration: Option<Duration>,
    /// First set the step count to zero
    #[arg(long)]
    zero: bool,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { channel, rate, acc: acceleration, count, to: position, duration, zero } = self;
        let device = context.device;
        let request = Step { device, channel, rate, acceleration, count, position, duration, zero };
        context.show(&context.run(request)?, |StepChannels { channels }| {
            let mut table = Table::new([">channel", ">position", ">rate"]);
            for it in channels {
                let rate = Table::optional(it.rate.map(f64::round));
                table.row([it.channel.to_string(), it.position.to_string(), rate]);
            }
            table
        })
    }
}
