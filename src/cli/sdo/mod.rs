//! `ecatctl sdo`.

mod list;
mod read;
mod watch;
mod write;

use super::Context;
use crate::{
    DataType, Result, Value,
    ops::{axis::AxisRef, sdo::ObjectValue},
    wire::text::printable,
};

/// Read and write a device's CoE objects
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  ecatctl --sim sdo read 0x1018:1
  ecatctl -i eth1 -p 2 sdo write 0x6081 51200")]
pub(super) enum Command {
    Read(read::Args),
    Write(write::Args),
    List(list::Args),
    Watch(watch::Args),
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Read(args) => args.run(context),
            Self::List(args) => args.run(context),
            Self::Watch(args) => args.run(context),
            Self::Write(args) => args.run(context),
        }
    }
}

/// The options that reading and writing share.
#[derive(clap::Args)]
struct Shared {
    /// bool, int8 to int64, uint8 to uint64, float, double, string or octet_string [default: the
    /// dictionary's, else by the object's length]
    #[arg(short = 't', long = "type", value_name = "TYPE")]
    data_type: Option<DataType>,
    /// Take OBJECT as the first axis's, and use this axis's. With -p or -a, a number counts within
    /// that device
    #[arg(long)]
    axis: Option<AxisRef>,
}

/// The object, which may be typed as two words.
fn join(object: String, subindex: Option<String>) -> String {
    subindex.into_iter().fold(object, |object, subindex| format!("{object} {subindex}"))
}

/// The value, and for an integer also its bits in hex.
pub(super) fn render_value(data_type: DataType, value: &Value) -> String {
    let bits = data_type.bits().unwrap_or(64);
    match (value, value.as_integer()) {
        (Value::Int(_) | Value::Uint(_), Some(number)) => {
            let pattern = number & ((1 << bits) - 1);
            format!("{number} (0x{pattern:0width$X})", width = bits.div_ceil(4))
        }
        _ => value.to_string(),
    }
}

/// The value, and what it means.
fn render_reply(reply: &ObjectValue) -> String {
    let meaning = reply.meaning.as_ref().map(|name| format!(" {}", printable(name)));
    render_value(reply.data_type, &reply.value) + meaning.as_deref().unwrap_or_default()
}

/// The object with its name, type and value.
fn render_entry(reply: &ObjectValue) -> String {
    let name = reply.name.as_ref().map(|name| format!(" {},", printable(name))).unwrap_or_default();
    format!("{}{name} {} = {}", reply.object, reply.data_type, render_reply(reply))
}
