//! `ecatctl reg`.

use super::{Context, Table};
use crate::{
    DataType, Result,
    ops::reg::{Content, Controller, Dump, FieldValue, Read, Registers, Write},
    wire::text::{from_hex, parse_integer},
};

/// Read and write the slave controller's registers and memory
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  ecatctl --sim reg dump
  ecatctl -i eth1 -p 2 reg read al-status")]
pub(super) enum Command {
    /// Read a register, one of its fields, or some memory
    #[command(after_help = "Examples:
  ecatctl --sim reg read dl-status
  ecatctl --sim reg read sm0.start
  ecatctl -i eth1 -p 2 reg read 0x0300 20")]
    Read {
        /// An address such as 0x0130, a name from `reg dump`, or NAME.FIELD
        #[arg(value_name = "ADDR|NAME")]
        register: String,
        /// How many bytes [default: the register's, else 1]
        #[arg(value_name = "LEN", value_parser = parse_integer::<u16>)]
        length: Option<u16>,
        /// Read also what a sync manager guards; that empties a mailbox
        #[arg(long)]
        force: bool,
    },
    /// Write a register, one of its fields, or some memory
    #[command(after_help = "Examples:
  ecatctl --sim reg write watchdog-time 500
  ecatctl -i eth1 -p 2 reg write dl-control.loop1 closed
  ecatctl -i eth1 -p 2 reg write 0x0F80 0102030405 -t octet_string")]
    Write {
        /// An address such as 0x0120, a name from `reg dump`, or NAME.FIELD
        #[arg(value_name = "ADDR|NAME")]
        register: String,
        /// A number, or for a field the word that `reg read` shows
        value: String,
        /// uint8 to uint64, int8 to int64, string or octet_string [default: a number as wide as
        /// the register, else as its hex digits]
        #[arg(short = 't', long = "type", value_name = "TYPE")]
        data_type: Option<DataType>,
    },
    /// Show every register in words, changing nothing; with -v also what each is for
    #[command(after_help = "Example:
  ecatctl --sim reg dump")]
    Dump,
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let device = context.device;
        match self {
            Self::Read { register, length, force } => {
                context.show(&context.run(Read { device, register, length, force })?, render)
            }
            Self::Write { register, value, data_type } => {
                context.show(&context.run(Write { device, register, value, data_type })?, render)
            }
            Self::Dump => {
                let reply = context.run(Dump { device })?;
                context.show(&reply, |reply| render_dump(reply, context.verbose()))
            }
        }
    }
}

fn number(content: &Content) -> Option<String> {
    content
        .value
        .map(|value| format!("0x{value:0width$X}", width = 2 * usize::from(content.length)))
}

fn field_text(field: &FieldValue) -> String {
    field.meaning.clone().unwrap_or_else(|| format!("0x{:X}", field.value))
}

fn render(content: &Content) -> String {
    let Some(name) = &content.name else {
        let Some((hex, value)) = number(content).zip(content.value) else {
            return hex_rows(content);
        };
        return format!("0x{:04X} = {hex} ({value})", content.address);
    };
    let mut text = format!("{name} (0x{:04X})", content.address);
    text.extend(number(content).map(|number| format!(" = {number}")));
    text.extend(content.meaning.iter().map(|meaning| format!(": {meaning}")));
    if !content.fields.is_empty() {
        let mut table = Table::new([">bits", "field", "value"]);
        for field in &content.fields {
            let last = (field.bits > 1).then(|| format!("-{}", field.bit + field.bits - 1));
            let bits = format!("{}{}", field.bit, last.unwrap_or_default());
            table.row([bits, field.name.clone(), field_text(field)]);
        }
        text += &format!("\n{table}");
    }
    text
}

fn hex_rows(content: &Content) -> String {
    let bytes = content.hex.as_deref().and_then(|hex| from_hex(hex).ok()).unwrap_or_default();
    let row = |(number, row): (usize, &[u8])| {
        let cells: String = row.iter().map(|byte| format!(" {byte:02X}")).collect();
        format!("0x{:04X} {cells}\n", usize::from(content.address) + 16 * number)
    };
    bytes.chunks(16).enumerate().map(row).collect()
}

/// A register's value in one line. Flags that are clear are left out unless `all` is asked for.
fn summary(content: &Content, all: bool) -> String {
    let is_zero = |name| content.fields.iter().any(|it| it.name == name && it.value == 0);
    if is_zero("length") && is_zero("enabled") && !all {
        return "unused".into();
    }
    let fields = content.fields.iter().filter_map(|field| {
        let is_flag = field.bits == 1 && field.meaning == Some(field.value.to_string());
        match field.value {
            0 if is_flag && !all => None,
            1 if is_flag && !all => Some(field.name.clone()),
            _ => Some(format!("{}={}", field.name, field_text(field))),
        }
    });
    content.meaning.iter().cloned().chain(fields).collect::<Vec<_>>().join(" ")
}

fn render_dump(reply: &Registers, verbose: bool) -> String {
    let mut table = Table::new(["addr", "register", "value", "meaning"]);
    // The FMMUs or sync managers that are not there share one row.
    let missing_channel = |content: &Content| {
        let family = content.name.as_deref()?.trim_end_matches(char::is_numeric);
        ["fmmu", "sm"].iter().position(|name| *name == family && content.absent)
    };
    let alike = |a: &Content, b: &Content| {
        missing_channel(a).is_some_and(|it| Some(it) == missing_channel(b))
    };
    for run in reply.registers.chunk_by(alike) {
        let (content, mut name) = (&run[0], Table::optional(run[0].name.as_ref()));
        if let [_, .., last] = run {
            name += &format!(" to {}", Table::optional(last.name.as_ref()));
        }
        let (value, meaning) = match &content.skipped {
            _ if content.absent => ("absent".into(), String::new()),
            Some(why) => ("not read".into(), why.clone()),
            None => (number(content).unwrap_or_default(), summary(content, verbose)),
        };
        let meaning = match content.about.as_ref().filter(|_| verbose) {
            Some(about) => format!("{meaning} ({about})").trim_start().to_owned(),
            None => meaning,
        };
        table.row([format!("0x{:04X}", content.address), name, value, meaning]);
    }
    let controller = describe(&reply.controller);
    format!("device {} ({}): {controller}\n\n{table}", reply.position, reply.name)
}

/// A controller in one line, and for an IP core in two more.
pub(super) fn describe(controller: &Controller) -> String {
    let Controller { name, revision, build, fmmus, sync_managers, ram_kib, .. } = controller;
    let ports = (0..).zip(&controller.ports).filter(|(_, kind)| *kind != "none");
    let ports: Vec<String> = ports.map(|(port, kind)| format!("{port} {kind}")).collect();
    let clock = match controller.clock_bits {
        0 => "no clock".into(),
        bits => format!("{bits}-bit clock"),
    };
    let resources = format!(
        "ports {}; {fmmus} FMMUs, {sync_managers} sync managers, {ram_kib} KiB RAM, {clock}",
        ports.join(", ")
    );
    let Some(core) = &controller.ip_core else {
        return format!("{name}, revision 0x{revision:02X}, build 0x{build:04X}; {resources}");
    };
    let features = core.features.as_ref().map(|names| names.join(", "));
    format!(
        "{name} {}; {resources}\n  product id {}, vendor id {}\n  extended features: {}",
        core.version,
        Table::optional(core.product_id.map(|id| format!("0x{id:016X}"))),
        Table::optional(core.vendor_id.map(|id| format!("0x{id:08X}"))),
        features.as_deref().unwrap_or("not known; user RAM no longer lists them"),
    )
}
