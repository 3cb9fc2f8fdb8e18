//! `ecatctl io`.

use std::time::Duration;

use super::{
    Context, Table,
    watch::{Row, Watch},
};
use crate::{
    Result, Value,
    ops::io::{ChannelValue, Read, Reply, Setting, Write},
    wire::text::parse_duration,
};

/// Read and set digital and analogue channels
#[derive(clap::Subcommand)]
#[command(after_help = "Channels are in0, out0, ain0 and aout0, counted from 0 on each device. \
2/out0 is on device 2.

Examples:
  ecatctl --sim io read
  ecatctl --sim io write out0=on")]
pub(super) enum Command {
    /// Show channels
    #[command(after_help = "Examples:
  ecatctl --sim=mixed io read
  ecatctl -i eth1 io read 1/in0 ain2")]
    Read {
        /// The channels, such as in0, ain1 or 2/out0 [default: all]
        #[arg(value_name = "CHANNEL")]
        channels: Vec<String>,
    },
    /// Show channels again and again, with 0 and 1 for off and on
    #[command(after_help = "Example:
  ecatctl --sim=mixed io watch 1/in0 ain0 --every 10ms --for 1s --csv")]
    Watch {
        /// The channels, such as in0, ain1 or 2/out0 [default: all]
        #[arg(value_name = "CHANNEL")]
        channels: Vec<String>,
        #[command(flatten)]
        watch: Watch,
    },
    /// Set outputs. A terminal's last while the ring is in OP: under `serve`, or with --for
    #[command(after_help = "Example:
  ecatctl --sim=mixed io write 2/out0=on aout1=16000 --for 2s")]
    Write {
        /// An output and its value: on, off, or for an analogue one the device's own number
        #[arg(required = true, value_name = "CHANNEL=VALUE", value_parser = parse_setting)]
        values: Vec<Setting>,
        /// Keep the outputs for this long, then set them back
        #[arg(long = "for", value_name = "TIME", value_parser = parse_duration)]
        duration: Option<Duration>,
        /// Also switch the outputs of a module that works a brake with one of them
        #[arg(long)]
        force: bool,
    },
}

fn parse_setting(typed: &str) -> Result<Setting, &'static str> {
    let (channel, value) = typed.split_once('=').ok_or("it needs a value, as in out0=on")?;
    Ok(Setting { channel: channel.into(), value: value.into() })
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let device = context.device;
        let reply = match self {
            Self::Read { channels } => context.run(Read { device, channels })?,
            Self::Watch { channels, watch } => {
                let read = || context.run(Read { device, channels: channels.clone() });
                return watch.run(context, read, row);
            }
            Self::Write { values, duration, force } => {
                context.run(Write { device, values, duration, force })?
            }
        };
        context.show(&reply, table)
    }
}

fn full_name(channel: &ChannelValue) -> String {
    format!("{}/{}", channel.position, channel.name)
}

fn row(reply: &Reply) -> Row {
    let cell = |it: &ChannelValue| {
        (full_name(it), it.value.as_integer().map_or(it.value.to_string(), |n| n.to_string()))
    };
    Row { time: reply.time, cells: reply.channels.iter().map(cell).collect() }
}

fn table(reply: &Reply) -> Table {
    let mut table = Table::new(["channel", ">value", "device", "description"]);
    for channel in &reply.channels {
        let value = match channel.value {
            Value::Bool(is_on) => if is_on { "on" } else { "off" }.into(),
            ref number => number.to_string(),
        };
        table.row([full_name(channel), value, channel.device.clone(), channel.description.clone()]);
    }
    table
}
