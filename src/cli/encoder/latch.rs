//! `ecatctl encoder latch`.

use std::time::Duration;

use crate::{
    Result,
    cli::{
        Context,
        axis::{MoveArgs, scaled},
    },
    ops::{
        DeviceSelector,
        axis::{AxisRef, Distance},
        encoder::Latch,
        encoder::Read,
        scan::Scan,
    },
    wire::text::parse_duration,
};

/// Show where an encoder's next index pulse (N channel) comes
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim encoder latch x --move 1.1rev
  ecatctl -i eth1 encoder latch 0 --timeout 1min")]
pub(super) struct Args {
    /// The axis, by number or name, or an ABN encoder on a board
    axis: AxisRef,
    /// Move the axis this far; without it, turn the shaft by hand
    #[arg(long = "move", value_name = "DISTANCE", allow_hyphen_values = true)]
    distance: Option<Distance>,
    /// How long to wait for the pulse without --move [default: 30s]
    #[arg(long, value_name = "TIME", value_parser = parse_duration, conflicts_with = "distance")]
    timeout: Option<Duration>,
    #[command(flatten)]
    motion: MoveArgs,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { mut axis, distance, timeout, motion } = self;
        if context.device != DeviceSelector::Any {
            let read = Read { encoders: vec![axis.clone()], device: context.device };
            if axis.to_string().eq_ignore_ascii_case("abn") {
                let board = context.run(Scan { device: context.device })?.devices.remove(0);
                axis = AxisRef::Name(format!("abn@{}", board.position));
            } else {
                // It fails unless the encoder is on that device.
                context.run(read)?;
            }
        }
        let reply = context.run(Latch { axis, distance, dynamics: motion.dynamics(), timeout })?;
        context.show(&reply, |reply| {
            let in_units = scaled(reply.scaled_position, reply.unit.as_deref());
            let in_units = in_units.map(|it| format!(" ({it})")).unwrap_or_default();
            let (name, position) = (&reply.name, format!("{}{in_units}", reply.position));
            match reply.steps {
                Some(steps) => format!(
                    "axis {name}: index pulse at encoder position {position}, step counter {steps}"
                ),
                None => format!("encoder {name}: index pulse at position {position}"),
            }
        })
    }
}
