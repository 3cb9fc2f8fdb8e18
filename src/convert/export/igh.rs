//! C tables and a set-up function for the IgH master's `ecrt.h`.

use super::{Device, Export, Handover};
use crate::{config::SyncSignals, convert::Identifiers, wire::text::printable};

/// A comment that no text can end, continue or nest.
fn comment(text: &str) -> String {
    format!("/* {} */", printable(text).replace('*', "\u{2217}").replace("??", "? ?"))
}

#[derive(Default)]
struct Source {
    /// The members of the struct of offsets.
    members: Vec<String>,
    tables: Vec<String>,
    /// The statements of the set-up function.
    body: Vec<String>,
}

pub(super) fn export(ring: &Handover) -> Export {
    let (mut source, mut omissions) = (Source::default(), ring.usual_omissions());
    for device in &ring.devices {
        source.add_device(ring, device, &mut omissions);
        device.tell_of_scales(&mut omissions);
        device.tell_of_initial_outputs(&mut omissions);
    }
    let notes = String::from_iter(
        omissions.iter().map(|it| comment(&format!("Not in this file: {it}")) + "\n"),
    );
    let Source { members, tables, body } = source;
    let [members, tables, body] = [members, tables, body].map(|lines| lines.join("\n"));
    let (count, cycle) = (ring.devices.len(), ring.timing.cycle.as_nanos());
    let text = format!(
        "/* A ring's configuration for the IgH EtherCAT master, from ecatctl. Include it in one file. */
{notes}
#include <ecrt.h>
#include <stddef.h>

#define RING_DEVICES {count}
#define RING_CYCLE_NS {cycle}

/* Where an entry lies in the domain's data. */
struct ring_entry {{
    unsigned int offset, bit;
}};

struct ring {{
    ec_slave_config_t *devices[RING_DEVICES];
{members}
}};
{tables}

/* Configures all devices and registers their entries. Call it before ecrt_master_activate().
 * Returns 0, or -1 if the master refuses. */
int ring_set_up(ec_master_t *master, ec_domain_t *domain, struct ring *ring);

int ring_set_up(ec_master_t *master, ec_domain_t *domain, struct ring *ring)
{{
    ec_slave_config_t *device;
    int offset = 0;

    (void)domain;
    (void)offset;
{body}
    return 0;
}}
"
    );
    Export { files: vec![(String::new(), text)], omissions }
}

impl Source {
    /// Adds a call that returns 0 if it succeeds.
    fn call(&mut self, call: String) {
        self.body.push(format!("    if ({call})\n        return -1;"));
    }

    fn add_bytes(&mut self, name: &str, data: &[u8], purpose: &str) {
        let bytes = Vec::from_iter(data.iter().map(|byte| format!("0x{byte:02X}"))).join(", ");
        self.tables
            .push(format!("static const uint8_t {name}[] = {{{bytes}}}; {}", comment(purpose)));
    }

    fn add_device(&mut self, ring: &Handover, device: &Device, omissions: &mut Vec<String>) {
        let (at, identity) = (device.position, device.config.identity);
        let title = comment(&format!("Device {at}: {}", device.name));
        self.body.push(format!(
            "\n    {title}\n    device = ring->devices[{at}] = ecrt_master_slave_config(master, 0, {at}, 0x{:08X}, 0x{:08X});",
            identity.vendor_id, identity.product_code
        ));
        self.call("!device".into());
        let writes = device.pre_op_writes(true, omissions);
        if !writes.is_empty() || !device.config.channels.is_empty() {
            self.tables.push(format!("\n{title}"));
        }
        for (rank, (target, data, purpose)) in writes.into_iter().enumerate() {
            let (name, object) = (format!("device{at}_sdo{rank}"), target.object);
            self.add_bytes(&name, &data, &purpose);
            self.call(match target.complete {
                true => format!(
                    "ecrt_slave_config_complete_sdo(device, 0x{:04X}, {name}, sizeof {name})",
                    object.index
                ),
                false => format!(
                    "ecrt_slave_config_sdo(device, 0x{:04X}, {}, {name}, sizeof {name})",
                    object.index, object.subindex
                ),
            });
        }
        for (rank, (write, state)) in device.idn_writes().enumerate() {
            let (name, address) = (format!("device{at}_idn{rank}"), write.address);
            self.add_bytes(&name, &write.data, &format!("{address}: {}", write.comment));
            self.call(format!(
                "ecrt_slave_config_idn(device, {}, 0x{:04X}, EC_AL_STATE_{state}, {name}, sizeof {name})",
                address.drive, address.idn.0
            ));
        }
        if !device.config.channels.is_empty() {
            self.add_tables(device);
            self.call(format!("ecrt_slave_config_pdos(device, EC_END, device{at}_syncs)"));
        }
        if !device.placement.outputs.is_empty() {
            let [divider, steps] = ring.timing.watchdog_registers();
            self.body.push(format!("    ecrt_slave_config_watchdog(device, {divider}, {steps});"));
        }
        if let Some(SyncSignals { assign_activate, sync0_cycle, sync1_cycle, shift }) =
            device.config.sync
        {
            self.body.push(format!(
                "    ecrt_slave_config_dc(device, 0x{assign_activate:04X}, {sync0_cycle}, {shift}, {sync1_cycle}, 0);"
            ));
        }
        self.add_entries(device);
    }

    fn add_tables(&mut self, device: &Device) {
        let (prefix, mut rows) =
            (format!("device{}", device.position), <[Vec<String>; 3]>::default());
        let [entries, pdos, syncs] = &mut rows;
        let first = |table: &str, start: usize, count: usize| match count {
            0 => "NULL".to_owned(),
            _ => format!("{prefix}_{table} + {start}"),
        };
        for (channel, _) in device.channels() {
            let count = channel.pdos.len();
            let (direction, watchdog) = match channel.is_output() {
                true if device.sm_style.forces_watchdog && count > 0 => ("OUTPUT", "ENABLE"),
                true => ("OUTPUT", "DEFAULT"),
                false => ("INPUT", "DEFAULT"),
            };
            syncs.push(format!(
                "{{{}, EC_DIR_{direction}, {count}, {}, EC_WD_{watchdog}}},",
                channel.number,
                first("pdos", pdos.len(), count)
            ));
            for pdo in &channel.pdos {
                let (start, pieces) =
                    (entries.len(), pdo.entries.iter().flat_map(|entry| entry.split()));
                entries.extend(pieces.map(|it| {
                    let name = comment(if it.is_gap() { "gap" } else { &it.name });
                    format!(
                        "{{0x{:04X}, 0x{:02X}, {}}}, {name}",
                        it.object.index, it.object.subindex, it.bits
                    )
                }));
                let count = entries.len() - start;
                pdos.push(format!(
                    "{{0x{:04X}, {count}, {}}}, {}",
                    pdo.index,
                    first("entries", start, count),
                    comment(&pdo.name)
                ));
            }
        }
        syncs.push("{0xFF, EC_DIR_INVALID, 0, NULL, EC_WD_DEFAULT},".into());
        let kinds = [
            ("ec_pdo_entry_info_t", "entries"),
            ("ec_pdo_info_t", "pdos"),
            ("ec_sync_info_t", "syncs"),
        ];
        for ((kind, table), rows) in
            kinds.into_iter().zip(rows).filter(|(_, rows)| !rows.is_empty())
        {
            self.tables.push(format!(
                "static {kind} {prefix}_{table}[] = {{\n    {}\n}};",
                rows.join("\n    ")
            ));
        }
    }

    /// By their places, since an object may be mapped twice or both ways.
    fn add_entries(&mut self, device: &Device) {
        let mut names = Identifiers::new('_', 60);
        for (channel, pdos) in device.channels() {
            for (pdo_rank, (_, fields)) in pdos.iter().enumerate() {
                let ranks = fields.iter().scan(0, |next, it| {
                    Some(std::mem::replace(next, *next + it.entry.split().len()))
                });
                for (field, rank) in
                    fields.iter().zip(ranks).filter(|(field, _)| !field.entry.is_gap())
                {
                    // The prefix keeps it from being a keyword or a macro.
                    let mut member = |name: &str, what: String| {
                        let member = format!("d{}_{}", device.position, names.take(name, "entry"));
                        self.members
                            .push(format!("    struct ring_entry {member}; {}", comment(&what)));
                        member
                    };
                    let direction = if field.is_output { "output" } else { "input" };
                    let what = format!(
                        "{direction} {}, {}: {}",
                        field.entry.object,
                        field.data_type(),
                        field.name()
                    );
                    let own = member(&device.name_of(field), what);
                    let bits =
                        device.signals_in(field).filter(|it| it.bits < field.entry.bits.into());
                    let bits = Vec::from_iter(bits.map(|it| {
                        (
                            member(&it.config.name, format!("a bit of {own}")),
                            it.bit_offset - field.bit_offset,
                        )
                    }));
                    self.call(format!(
                        "(offset = ecrt_slave_config_reg_pdo_entry_pos(device, {}, {pdo_rank}, {rank}, domain, &ring->{own}.bit)) < 0",
                        channel.number
                    ));
                    self.body.push(format!("    ring->{own}.offset = (unsigned int)offset;"));
                    for (name, bit) in bits {
                        self.body.push(format!("    ring->{name}.offset = ring->{own}.offset + (ring->{own}.bit + {bit}) / 8;"));
                        self.body
                            .push(format!("    ring->{name}.bit = (ring->{own}.bit + {bit}) % 8;"));
                    }
                }
            }
        }
    }
}
