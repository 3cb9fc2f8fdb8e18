//! `ecatctl scan`.

use std::collections::HashMap;

use super::{Context, Table, output, reg};
use crate::{
    Result,
    ops::scan::{AbsentDevice, DeviceReport, Devices, Scan},
    wire::text::printable,
};

/// List the devices on the ring, changing nothing
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 scan
  ecatctl --sim scan -v")]
pub(super) struct Args {}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let reply = context.run(Scan { device: context.device })?;
        context.show(&reply, |reply| render(reply, context.verbose()))?;
        show_warnings(&reply);
        Ok(())
    }
}

fn render(reply: &Devices, verbose: bool) -> String {
    let headings = [">pos", ">alias", "name", "state", "vendor", "product", "revision", ">serial"];
    let mut table = Table::new(headings.into_iter().chain(verbose.then_some("esi")));
    let mut absent = reply.absent.iter().peekable();
    let absent_row = |it: &AbsentDevice| {
        [it.position.to_string(), String::new(), it.name.clone(), "absent".into()]
    };
    for (device, branch) in reply.devices.iter().zip(branches(&reply.devices)) {
        while let Some(earlier) = absent.next_if(|it| it.position < device.position) {
            table.row(absent_row(earlier));
        }
        let identity = device.identity;
        table.row([
            device.position.to_string(),
            Table::optional(Some(device.alias).filter(|&alias| alias != 0)),
            branch + device.name.as_str(),
            state_cell(device),
            format!("0x{:08X}", identity.vendor_id),
            format!("0x{:08X}", identity.product_code),
            format!("0x{:08X}", identity.revision),
            identity.serial.to_string(),
            Table::optional(device.esi.as_ref()),
        ]);
    }
    absent.for_each(|later| table.row(absent_row(later)));
    let mut text = table.to_string();
    for device in reply.devices.iter().filter(|_| verbose) {
        text += &format!("\ndevice {}: {}", device.position, reg::describe(&device.controller));
        text.extend(device.modules_detected.map(|is_detected| modules(device, is_detected)));
    }
    text
}

fn modules(device: &DeviceReport, is_detected: bool) -> String {
    let heading = match (is_detected, device.modules.is_empty()) {
        (true, true) => "none",
        (true, false) => "as it has found them",
        (false, true) => "not told; it needs `ecatctl state preop` for that",
        (false, false) => "as the machine file lists them; in PRE-OP it tells its own",
    };
    let slots = device.modules.iter().enumerate().map(|(slot, module)| {
        let name = printable(module.name.as_deref().unwrap_or_default());
        format!("\n    slot {slot}: 0x{:08X} {name}", module.ident).trim_end().to_owned()
    });
    format!("\n  modules: {heading}{}", String::from_iter(slots))
}

/// What goes before each name to draw the tree. The last cable from a device continues its line;
/// the others start branches, which are indented and labelled with their port.
fn branches(devices: &[DeviceReport]) -> Vec<String> {
    let last_child: HashMap<_, _> =
        devices.iter().map(|device| (device.parent, device.position)).collect();
    let mut depths = HashMap::new();
    let prefixes = devices.iter().map(|device| {
        let depth: usize =
            device.parent.and_then(|parent| depths.get(&parent).copied()).unwrap_or(0);
        let port = device.parent_port.filter(|_| last_child[&device.parent] != device.position);
        depths.insert(device.position, depth + usize::from(port.is_some()));
        "│   ".repeat(depth) + port.map(|port| format!("├{port}─ ")).unwrap_or_default().as_str()
    });
    prefixes.collect()
}

pub(super) fn state_cell(device: &DeviceReport) -> String {
    format!("{}{}", device.state, if device.error { "+ERROR" } else { "" })
}

pub(super) fn show_warnings(reply: &Devices) {
    reply.ring_break.iter().for_each(|place| output::warning(place));
    for device in &reply.unexpected {
        let place = device.parent.zip(device.parent_port);
        let place = place.map(|(parent, port)| format!(" behind port {port} of device {parent}"));
        let id = device.id.map(|id| format!(", id {id}"));
        output::warning(&format!(
            "the machine file has no place for {}{}: {}{}",
            printable(&device.name),
            place.unwrap_or_default(),
            device.identity,
            id.unwrap_or_default()
        ));
    }
    for DeviceReport { position, name, warnings, .. } in &reply.devices {
        for warning in warnings {
            output::warning(&format!("device {position} ({name}): {warning}"));
        }
    }
}
