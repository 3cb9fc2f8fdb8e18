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
2/out0 is on device 2. A signal that the machine file names under [io.NAME] has its value in its unit.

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
        /// An output and its value: on, off, a named signal's value, or the device's own number
        #[arg(required = true, value_name = "CHANNEL=VALUE", value_parser = parse_setting)]
        values: Vec<Setting>,
        /// Keep the outputs for this long, then set them back
        #[arg(long = "for", value_name = "TIME", value_parser = parse_duration)]
        duration: Option<Duration>,
        /// Also set what commands a drive, works a brake, controls a coupler or is in a safety frame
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
    match channel.named {
        true => channel.name.clone(),
        false => format!("{}/{}", channel.position, channel.name),
    }
}

fn row(reply: &Reply) -> Row {
    let cell = |it: &ChannelValue| {
        let unit = it.unit.as_ref().map(|unit| format!(" [{unit}]")).unwrap_or_default();
        (
            full_name(it) + unit.as_str(),
            it.value.as_integer().map_or(it.value.to_string(), |n| n.to_string()),
        )
    };
    Row { time: reply.time, cells: reply.channels.iter().map(cell).collect() }
}

fn table(reply: &Reply) -> Table {
    let note = |it: &ChannelValue| match &it.guard {
        Some(guard) => format!("needs --force: {guard}"),
        None => it.status.join(", "),
    };
    let has_notes = reply.channels.iter().any(|channel| !note(channel).is_empty());
    let headings = ["channel", ">value", "device", "description"];
    let mut table = Table::new(headings.into_iter().chain(has_notes.then_some("note")));
    for channel in &reply.channels {
        let value = match channel.value {
            Value::Bool(is_on) => if is_on { "on" } else { "off" }.into(),
            ref number => format!("{number} {}", channel.unit.as_deref().unwrap_or_default()),
        };
        let (device, description) = (channel.device.clone(), channel.description.clone());
        table.row([
            full_name(channel),
            value.trim_end().into(),
            device,
            description,
            note(channel),
        ]);
    }
    table
}
