//! `ecatctl soe`.

use std::time::Duration;

use super::{Context, Table};
use crate::{
    Result, Value,
    ops::soe::{self, Content, List, Listing, Parameter, Read, Write},
    wire::{
        idn::{Attribute, Format},
        text::parse_duration,
    },
};

/// Read and write the IDNs of an SoE drive
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 soe read S-0-0100
  ecatctl -i eth1 -p 2 soe write S-0-0100 375 --drive 1")]
pub(super) struct Args {
    #[command(subcommand)]
    command: Command,
    /// Which of the device's drives, from 0; S-0-0100@1 says the same [default: 0]
    #[arg(long, global = true, value_name = "N")]
    drive: Option<u8>,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Read one IDN; -v adds its name, type and range
    #[command(after_help = "Example:\n  ecatctl -i eth1 soe read S-0-0100")]
    Read {
        /// Such as S-0-0100, P-0-0010 or its plain number
        idn: String,
    },
    /// Write one IDN, and read it back
    #[command(after_help = "Examples:
  ecatctl -i eth1 soe write S-0-0100 375
  ecatctl -i eth1 soe write S-0-0016 S-0-0051 S-0-0189")]
    Write {
        /// Such as S-0-0100, P-0-0010 or its plain number
        idn: String,
        /// A count without its decimals, a text, or the items of a list; "" is an empty list
        #[arg(required = true)]
        value: Vec<String>,
        /// Take VALUE as the bytes in hex, with a list's two lengths
        #[arg(long)]
        hex: bool,
    },
    /// List a drive's IDNs with their names, types and values
    #[command(after_help = "Examples:
  ecatctl -i eth1 soe list
  ecatctl -i eth1 soe list velocity
  ecatctl -i eth1 soe list S-0-0016")]
    List {
        /// Only those that this IDN lists, or those with this in their names
        #[arg(value_name = "IDN")]
        filter: Option<String>,
    },
    /// Run a procedure command to its end
    #[command(name = "command", after_help = "Example:\n  ecatctl -i eth1 soe command S-0-0099")]
    Procedure {
        /// Such as S-0-0099, which resets the drive's errors
        idn: String,
        /// Cancel it after this long [default: 30s]
        #[arg(long, value_name = "TIME", value_parser = parse_duration)]
        timeout: Option<Duration>,
    },
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let (device, drive) = (context.device, self.drive);
        match self.command {
            Command::Read { idn } => {
                let render = if context.verbose() { render_all } else { render_value };
                context.show(&context.run(Read { device, idn, drive })?, render)
            }
            Command::Write { idn, value, hex } => {
                let request = Write { device, idn, drive, value: value.join(" "), hex };
                context.show(&context.run(request)?, render_all)
            }
            Command::List { filter } => {
                context.show(&context.run(List { device, filter, drive })?, render_listing)
            }
            Command::Procedure { idn, timeout } => {
                let reply = context.run(soe::Command { device, idn, drive, timeout })?;
                context.show(&reply, |it| format!("{} is done", heading(it)))
            }
        }
    }
}

/// The count, and what it is in the IDN's unit or in hex.
fn render_value(it: &Parameter) -> String {
    let (attribute, unit) = (Attribute(it.attribute), it.unit.as_deref().unwrap_or_default());
    let count = if let Content::One(value) = &it.value { value.as_integer() } else { None };
    let text = match (count, attribute.format()) {
        (Some(count), Format::Binary | Format::Hex) => {
            format!("{count} (0x{count:00$X})", 2 * attribute.width())
        }
        (Some(count), _) if it.scale != 1.0 => {
            let scaled =
                format!("{:.1$} {unit}", count as f64 * it.scale, attribute.decimals().into());
            format!("{count} ({})", scaled.trim_end())
        }
        _ => format!("{} {unit}", it.value),
    };
    text.trim_end().to_owned()
}

fn heading(it: &Parameter) -> String {
    it.name.iter().fold(it.idn.clone(), |idn, name| format!("{idn} ({name})"))
}

fn access(it: &Parameter) -> String {
    match &it.writable_in[..] {
        _ if it.is_command => "command".into(),
        [] => "read-only".into(),
        [_, _, _] => "writable".into(),
        some => format!(
            "writable in {}",
            Vec::from_iter(some.iter().map(|it| it.to_string())).join(", ")
        ),
    }
}

fn render_all(it: &Parameter) -> String {
    let range = |(min, max): (&Value, &Value)| format!(", {min} to {max}");
    let range = it.min.as_ref().zip(it.max.as_ref()).map(range).unwrap_or_default();
    format!("{}, {}{range}, {} = {}", heading(it), it.data_type, access(it), render_value(it))
}

fn render_listing(reply: &Listing) -> Table {
    const WIDEST: usize = 60;
    let mut table = Table::new(["idn", "name", "type", "access", "value"]);
    for it in &reply.idns {
        let value = console::truncate_str(&render_value(it), WIDEST, "...").into_owned();
        let name = Table::optional(it.name.as_ref());
        table.row([it.idn.clone(), name, it.data_type.clone(), access(it), value]);
    }
    table
}
