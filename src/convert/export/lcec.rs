//! LinuxCNC's `ethercat-conf.xml`, with every device as a generic one.

use super::{Device, Export, Field, Handover};
use crate::{
    DataType, config::SyncSignals, convert::Identifiers, esi::IdnCommand, files::xml::Tag,
    sii::PdoEntry, wire::text::to_hex,
};

/// What HAL's 47 characters leave for a device's name and a pin's, after `lcec.0.` and a dot.
const NAME_ROOM: usize = 39;
const LONGEST_DEVICE_NAME: usize = 12;
/// The pins that every device has.
const BUILT_IN_PINS: [&str; 6] = [
    "slave-online",
    "slave-oper",
    "slave-state-init",
    "slave-state-preop",
    "slave-state-safeop",
    "slave-state-op",
];

pub(super) fn export(ring: &Handover) -> Export {
    let (mut omissions, mut names) =
        (ring.usual_omissions(), Identifiers::new('-', LONGEST_DEVICE_NAME));
    let slaves = ring.devices.iter().flat_map(|device| {
        let name = names.take(&device.name, "device");
        [Tag::comment(&device.name), slave(ring, device, &name, &mut omissions)]
    });
    let uses_clocks = ring.devices.iter().any(|device| device.config.sync.is_some());
    let master = (Tag::new("master").attribute("idx", 0))
        .attribute("appTimePeriod", ring.timing.cycle.as_nanos())
        .attribute("refClockSyncCycles", u8::from(uses_clocks))
        .with(slaves);
    let notes = omissions.iter().map(|what| Tag::comment(&format!("Not in this file: {what}")));
    let text = Tag::new("masters").with(notes).with([master]).to_file();
    Export { files: vec![(String::new(), text)], omissions }
}

fn raw(name: &'static str, data: &[u8]) -> Tag {
    Tag::new(name).attribute("data", Vec::from_iter(data.chunks(1).map(to_hex)).join(" "))
}

fn slave(ring: &Handover, device: &Device, name: &str, omissions: &mut Vec<String>) -> Tag {
    let identity = device.config.identity;
    let clock = device.config.sync.map(
        |SyncSignals { assign_activate, sync0_cycle, sync1_cycle, shift }| {
            let is_cycle = u128::from(sync0_cycle) == ring.timing.cycle.as_nanos();
            (Tag::new("dcConf").attribute("assignActivate", format!("{assign_activate:x}")))
                .attribute(
                    "sync0Cycle",
                    if is_cycle { "*1".into() } else { sync0_cycle.to_string() },
                )
                .attribute("sync0Shift", shift)
                .optional("sync1Cycle", Some(sync1_cycle).filter(|&nanos| nanos > 0))
        },
    );
    let [divider, steps] = ring.timing.watchdog_registers();
    let watchdog = Tag::new("watchdog").attribute("divider", divider).attribute("intervals", steps);
    let writes =
        device.pre_op_writes(true, omissions).into_iter().flat_map(|(target, data, purpose)| {
            let subindex = if target.complete {
                "complete".into()
            } else {
                format!("{:02x}", target.object.subindex)
            };
            let write = (Tag::new("sdoConfig")
                .attribute("idx", format!("{:04x}", target.object.index)))
            .attribute("subIdx", subindex)
            .with([raw("sdoDataRaw", &data)]);
            [Tag::comment(&purpose), write]
        });
    let idns =
        device.idn_writes().flat_map(|(IdnCommand { address, data, comment, .. }, state)| {
            let write = (Tag::new("idnConfig").attribute("drive", address.drive))
                .attribute("idn", address.idn)
                .attribute("state", state)
                .with([raw("idnDataRaw", data)]);
            [Tag::comment(comment), write]
        });
    device.tell_of_initial_outputs(omissions);
    let mut pins = Pins { device, names: Identifiers::new('-', NAME_ROOM - name.len()), omissions };
    BUILT_IN_PINS.into_iter().for_each(|pin| _ = pins.names.take(pin, "pin"));
    let channels = device.channels().map(|(channel, pdos)| {
        let pdos = pdos.into_iter().map(|(pdo, fields)| {
            (Tag::new("pdo").attribute("idx", format!("{:04x}", pdo.index)))
                .with(fields.iter().flat_map(|field| pins.entries(field)))
        });
        (Tag::new("syncManager").attribute("idx", channel.number))
            .attribute("dir", if channel.is_output() { "out" } else { "in" })
            .with(pdos)
    });
    (Tag::new("slave").attribute("idx", device.position).attribute("type", "generic"))
        .attribute("vid", format!("{:08x}", identity.vendor_id))
        .attribute("pid", format!("{:08x}", identity.product_code))
        .attribute("name", name)
        .attribute("configPdos", true)
        .with(clock)
        .with((!device.placement.outputs.is_empty()).then_some(watchdog))
        .with(writes)
        .with(idns)
        .with(channels)
}

struct Pins<'a> {
    device: &'a Device,
    names: Identifiers,
    omissions: &'a mut Vec<String>,
}

impl Pins<'_> {
    /// The entry with its pin, and the gaps that a long one goes on in.
    fn entries(&mut self, field: &Field<'_>) -> Vec<Tag> {
        let element = |PdoEntry { object, bits, .. }: &PdoEntry| {
            (Tag::new("pdoEntry").attribute("idx", format!("{:04x}", object.index)))
                .attribute("subIdx", format!("{:02x}", object.subindex))
                .attribute("bitLen", bits)
        };
        let mut tags =
            Vec::from_iter(field.entry.split().iter().filter(|it| it.bits > 0).map(element));
        if !field.entry.is_gap() && !tags.is_empty() {
            let first = tags.remove(0);
            tags.insert(0, self.with_pin(first, field));
        }
        tags
    }

    /// What one count adds to the pin's value, and the value at 0.
    fn scale_of(&self, field: &Field<'_>) -> Option<(f64, f64)> {
        if let Some(signal) = self.device.signal_of(field) {
            return signal.config.scaling.map(|it| (it.factor(), it.value(0.0)));
        }
        let (axis, index, _) = self.device.axis_of(field)?;
        Some((axis.counts_in(index)? / axis.counts_per_unit.as_ref()?.0, 0.0))
    }

    fn with_pin(&mut self, entry: Tag, field: &Field<'_>) -> Tag {
        let (device, scale) = (self.device, self.scale_of(field));
        let signal = device.signal_of(field);
        let is_axis = device.axis_of(field).is_some();
        if signal.is_none() && !is_axis && device.signals_in(field).next().is_some() {
            return self.with_bits(entry, field);
        }
        let others =
            device.signals_in(field).filter(|it| !signal.is_some_and(|own| std::ptr::eq(own, *it)));
        self.omissions.extend(others.map(|it| {
            device.about(format_args!("`{}`, since its entry is a pin already", it.config.name))
        }));
        let kind =
            match (signal.map_or(field.data_type(), |it| it.data_type), field.entry.bits, scale) {
                (DataType::Float, ..) => "float-ieee",
                (DataType::Double, ..) => "float-double-ieee",
                (_, 33.., _) => {
                    let what =
                        format!("a pin for {}, which is longer than 32 bits", field.entry.object);
                    self.omissions.push(device.about(what));
                    return entry;
                }
                (DataType::Int(_), _, Some(_)) => "float",
                (_, _, Some(_)) => "float-unsigned",
                (_, 1, _) => "bit",
                (DataType::Int(_), ..) => "s32",
                _ => "u32",
            };
        // An output is sent as (pin + offset) * scale, and an input shown as raw * scale + offset.
        let scale =
            scale.map(
                |(factor, at)| {
                    if field.is_output { (factor.recip(), 0.0 - at) } else { (factor, at) }
                },
            );
        (entry.attribute("halPin", self.names.take(&device.name_of(field), "pin")))
            .attribute("halType", kind)
            .optional("scale", scale.map(|it| it.0))
            .optional("offset", scale.map(|it| it.1).filter(|&offset| offset != 0.0))
    }

    /// A word of which single bits have names.
    fn with_bits(&mut self, entry: Tag, field: &Field<'_>) -> Tag {
        let part = |bits: usize| Tag::new("complexEntry").attribute("bitLen", bits);
        let mut signals = Vec::from_iter(self.device.signals_in(field));
        signals.sort_by_key(|signal| signal.bit_offset);
        signals.dedup_by_key(|signal| signal.bit_offset);
        let (mut parts, mut next) = (Vec::new(), field.bit_offset);
        for signal in signals {
            parts.extend(
                (next..signal.bit_offset)
                    .step_by(32)
                    .map(|at| part((signal.bit_offset - at).min(32))),
            );
            let pin = self.names.take(&signal.config.name, "pin");
            parts.push(part(1).attribute("halPin", pin).attribute("halType", "bit"));
            next = signal.bit_offset + 1;
        }
        entry.attribute("halType", "complex").with(parts)
    }
}
