//! `ecatctl pdo list`.

use super::{Context, Table};
use crate::{
    Result,
    ops::pdo::{DeviceMapping, List},
    wire::text::printable,
};

/// Show what each device has in its process data; this needs only PRE-OP
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl -i eth1 pdo list -p 2")]
pub(in crate::cli) struct Args {}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        context.show(&context.run(List { device: context.device })?, |reply| {
            reply.devices.iter().map(render).collect::<Vec<_>>().join("\n")
        })
    }
}

fn size(bits: usize) -> String {
    match (bits / 8, bits % 8) {
        (1, 0) => "1 byte".into(),
        (bytes, 0) => format!("{bytes} bytes"),
        (0, 1) => "1 bit".into(),
        _ => format!("{bits} bits"),
    }
}

fn render(device: &DeviceMapping) -> String {
    let title = format!("Device {} ({})", device.position, printable(&device.name));
    if device.entries.is_empty() {
        return format!("{title}: no process data\n");
    }
    let mut table =
        Table::new(["direction", "sm", ">byte.bit", ">bits", "pdo", "object", "type", "name"]);
    for entry in &device.entries {
        table.row([
            entry.direction.to_string(),
            entry.sync_manager.to_string(),
            format!("{}.{}", entry.bit_offset / 8, entry.bit_offset % 8),
            entry.bits.to_string(),
            format!("0x{:04X} {}", entry.pdo, entry.pdo_name),
            entry.address(),
            entry.data_type.to_string(),
            entry.name.clone(),
        ]);
    }
    format!("{title}: {} out, {} in\n{table}", size(device.output_bits), size(device.input_bits))
}
