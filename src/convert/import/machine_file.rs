//! Writes what was imported as a commented machine file.

use std::{collections::HashMap, time::Duration};

use super::{Device, Imported, Source, Write};
use crate::{
    config::{Channel, SyncSignals},
    convert::Identifiers,
    files::quoted,
    machine::{VERSION, copy::CopyConfig, io::is_signal_name},
    sii::PdoEntry,
    wire::{
        DataType,
        idn::{Idn, IdnAddress},
        mailbox::coe::{INPUT_PDOS, OUTPUT_PDOS},
        registers::{AL_STATUS_CODE, SyncManager},
        text::{format_duration, printable, to_hex},
    },
};

/// ` # text`, or nothing.
pub(super) fn comment(text: &str) -> String {
    if text.is_empty() { String::new() } else { format!(" # {}", printable(text)) }
}

fn time(nanos: i64) -> String {
    let sign = if nanos < 0 { "-" } else { "" };
    format!("\"{sign}{}\"", format_duration(Duration::from_nanos(nanos.unsigned_abs())))
}

/// The text of the machine file. `origin` is the name of what was imported.
pub(crate) fn machine_file(imported: &Imported, origin: &str) -> String {
    let mut lines = vec![
        format!("# Imported from {}, {}.", printable(origin), imported.source.in_words()),
        "# Axes are left to name and scale: `ecatctl init -o -` shows their tables.".into(),
    ];
    if !imported.skipped.is_empty() {
        lines.push("#\n# Not carried over:".into());
        lines.extend(imported.skipped.iter().map(|what| format!("# - {}", printable(what))));
    }
    lines.push(format!("\nversion = {VERSION}\n# interface = \"eth1\""));
    for (key, span) in [("cycle", imported.cycle), ("watchdog", imported.watchdog)] {
        lines.extend(span.map(|span| format!("{key} = \"{}\"", format_duration(span))));
    }
    lines.push(String::from(match imported.source {
        Source::Eni => "\n# The devices, in ring order. A ring that differs from them is not started.",
        Source::Lcec => "\n# The devices, in ring order. Any after the last need an empty [[device]] each.",
        Source::StartupList | Source::Ros2 => {
            "\n# This is one device. On a ring of several, move it to its place in that ring's file."
        }
    }));
    for (position, device) in imported.devices.iter().enumerate() {
        lines.push(format!("\n[[device]] # position {position}"));
        device.add_keys(imported.cycle, &mut lines);
        device.add_sync_managers(&mut lines);
        device.add_writes(&mut lines);
        device.add_idns(imported.cycle, &mut lines);
        [true, false].into_iter().for_each(|is_output| device.add_mapping(is_output, &mut lines));
    }
    add_signals(&imported.devices, &mut lines);
    for CopyConfig { from, to, from_bit, to_bit, bits, .. } in &imported.copies {
        lines.push(format!("\n[[copy]]\nfrom = \"{from}\"\nto = \"{to}\""));
        lines.push(format!("from_bit = {from_bit}\nto_bit = {to_bit}"));
        lines.extend(bits.map(|bits| format!("bits = {bits}")));
    }
    lines.join("\n") + "\n"
}

impl Device {
    fn add_keys(&self, cycle: Option<Duration>, lines: &mut Vec<String>) {
        lines.extend(self.name.as_ref().map(|name| format!("name = {}", quoted(name))));
        for (key, number) in [("vendor_id", self.vendor_id), ("product_code", self.product_code)] {
            lines.extend(number.map(|number| format!("{key} = 0x{number:08X}")));
        }
        lines.extend(
            self.revision.map(|it| format!("# revision = 0x{it:08X} # to refuse any other")),
        );
        lines.extend(self.alias.map(|alias| format!("alias = {alias}")));
        lines.extend(self.id.map(|(register, id)| match register {
            AL_STATUS_CODE => format!("id = {{ request = {id} }}"),
            _ => format!("id = {{ switch = {id}, address = 0x{register:04X} }}"),
        }));
        lines.extend(self.optional.then(|| "optional = true".into()));
        lines.extend(self.eoe_key());
        lines.extend(self.modules.as_ref().map(|idents| {
            let idents = Vec::from_iter(idents.iter().map(|ident| format!("0x{ident:08X}")));
            format!("modules = [{}]", idents.join(", "))
        }));
        match self.sync {
            Some(Some(SyncSignals { assign_activate, sync0_cycle, sync1_cycle, shift })) => {
                let mut mode = format!("assign_activate = 0x{assign_activate:04X}");
                if sync0_cycle != 0 && Some(Duration::from_nanos(sync0_cycle.into())) != cycle {
                    mode += &format!(", sync0 = {}", time(sync0_cycle.into()));
                }
                mode.extend(
                    (sync1_cycle != 0).then(|| format!(", sync1 = {}", time(sync1_cycle.into()))),
                );
                lines.push(format!("dc_mode = {{ {mode} }}"));
                lines.extend((shift != 0).then(|| format!("dc_shift = {}", time(shift))));
            }
            Some(None) => lines.push("dc_mode = \"off\"".into()),
            None => {}
        }
        lines.extend(self.no_lrw.then(|| "no_lrw = true".into()));
        lines.extend(self.mailbox.map(|it| {
            format!(
                "mailbox = {{ out_start = 0x{:04X}, out_size = {}, in_start = 0x{:04X}, in_size = {} }}",
                it.out_start, it.out_len, it.in_start, it.in_len
            )
        }));
    }

    fn add_sync_managers(&self, lines: &mut Vec<String>) {
        let placed = self.channels.iter().filter(|it| it.sm.start != 0 && !it.sm.is_virtual);
        for (rank, channel @ Channel { number, sm, .. }) in placed.enumerate() {
            lines.extend((rank == 0).then(|| "\n[device.sm]".into()));
            let kind = if channel.is_output() { "outputs" } else { "inputs" };
            let mut keys = format!("type = \"{kind}\", start = 0x{:04X}", sm.start);
            keys.extend((sm.len > 0).then(|| format!(", size = {}", sm.len)));
            if (sm.control & SyncManager::MASTER_WRITES != 0) == channel.is_output() {
                keys += &format!(", control = 0x{:02X}", sm.control);
            }
            lines.push(format!("{number} = {{ {keys} }}"));
        }
    }

    fn add_writes(&self, lines: &mut Vec<String>) {
        lines.extend(
            self.writes
                .first()
                .map(|_| "\n[device.sdo] # written at every start, in this order".into()),
        );
        let mut times = HashMap::new();
        for Write { target, data, is_signed, in_safe_op, comment: purpose } in &self.writes {
            let time = *times.entry(target.object).and_modify(|count| *count += 1).or_insert(1);
            let again = if time > 1 { format!(" #{time}") } else { String::new() };
            let bits = [1, 2, 4].contains(&data.len()).then_some((data.len() % 8 * 8) as u8);
            let data_type = bits.map(if *is_signed { DataType::Int } else { DataType::Uint });
            let mut keys = match data_type.and_then(|it| Some((it, it.decode(data)?))) {
                _ if target.complete => format!("complete = true, value = \"{}\"", to_hex(data)),
                Some((data_type, value)) => format!("type = \"{data_type}\", value = {value}"),
                None => format!("type = \"octet_string\", value = \"{}\"", to_hex(data)),
            };
            keys.extend(in_safe_op.then_some(", state = \"safeop\""));
            lines.push(format!("\"{}{again}\" = {{ {keys} }}{}", target.object, comment(purpose)));
        }
    }

    /// Whether its PDOs of one direction fit a table of the machine file.
    pub(super) fn has_usual_pdos(&self, is_output: bool) -> bool {
        let range = if is_output { OUTPUT_PDOS } else { INPUT_PDOS };
        let mut seen = std::collections::HashSet::new();
        let mut pdos = self.of_direction(is_output).flat_map(|channel| &channel.pdos);
        pdos.all(|pdo| range.contains(&pdo.index) && seen.insert(pdo.index))
    }

    fn add_mapping(&self, is_output: bool, lines: &mut Vec<String>) {
        if self.protocols.soe && !self.protocols.coe {
            return;
        }
        let channels = self.of_direction(is_output);
        let has_pdos = channels.clone().any(|channel| !channel.pdos.is_empty());
        let is_set = self.sets_mapping[usize::from(!is_output)] && self.has_usual_pdos(is_output);
        // An empty table takes all PDOs away.
        if !has_pdos && (!is_set || self.bits(is_output) > 0 || channels.clone().count() == 0) {
            return;
        }
        let (off, heading) =
            (if is_set { "" } else { "# " }, if is_output { "rx_pdo" } else { "tx_pdo" });
        let why = comment(if is_set { "" } else { "as it is expected; the device keeps its own" });
        lines.push(format!("\n{off}[device.{heading}]{why}"));
        let is_plain = channels.clone().count() == 1;
        for (number, pdo) in channels.flat_map(|it| it.pdos.iter().map(|pdo| (it.number, pdo))) {
            let sm = if is_plain && number < 4 { String::new() } else { format!("@{number}") };
            let entries = Vec::from_iter(
                pdo.entries.iter().filter(|it| it.bits > 0).flat_map(PdoEntry::split),
            );
            let (key, name) = (format!("{off}\"0x{:04X}{sm}\"", pdo.index), comment(&pdo.name));
            if entries.is_empty() {
                lines.push(format!("{key} = []{name}"));
                continue;
            }
            lines.push(format!("{key} = [{name}"));
            // The entries of a fixed PDO are the device's own.
            let indent = if pdo.fixed && is_set { "  # ".into() } else { format!("{off}  ") };
            for entry in entries {
                let object = if entry.is_gap() { "gap".into() } else { entry.object.to_string() };
                lines.push(format!("{indent}\"{object}/{}\",{}", entry.bits, comment(&entry.name)));
            }
            lines.push(format!("{off}]"));
        }
    }
}

/// A name that several devices have gets each one's own before it.
fn add_signals(devices: &[Device], lines: &mut Vec<String>) {
    let mut uses = HashMap::<String, usize>::new();
    for signal in devices.iter().flat_map(|device| &device.signals) {
        *uses.entry(signal.name.to_lowercase()).or_default() += 1;
    }
    let mut names = Identifiers::new('_', 60);
    for (position, device) in devices.iter().enumerate() {
        let owner = device.name.clone().unwrap_or_else(|| format!("device{position}"));
        for signal in &device.signals {
            let is_own = uses[&signal.name.to_lowercase()] == 1;
            let mut name =
                if is_own { signal.name.clone() } else { format!("{owner}_{}", signal.name) };
            if !is_signal_name(&Identifiers::new('_', 60).take(&name, "io")) {
                name = format!("io_{name}");
            }
            lines.push(format!("\n[io.{}]", names.take(&name, "io")));
            let entry = match IdnAddress::drive_of_pdo(signal.pdo).filter(|_| device.protocols.soe)
            {
                Some(drive) => Idn(signal.object.index).on(drive).to_string(),
                None => signal.object.to_string(),
            };
            lines.push(format!("entry = \"{position}/{entry}\""));
            lines.extend(signal.bit.map(|bit| format!("bit = {bit}")));
            lines.extend(signal.scaling.map(|it| {
                format!("raw = {:?}\nrange = {:?}", it.raw.map(|raw| raw as i64), it.range)
            }));
        }
    }
}
