//! Each device's YAML file for ethercat_driver_ros2, and the ros2_control description of them all.

use super::{Device, Export, Field, Handover};
use crate::{
    DataType,
    convert::{
        ACTUAL_POSITION, ACTUAL_VELOCITY, CONTROL_WORD, Identifiers, MODE, TARGET_POSITION,
        TARGET_VELOCITY,
    },
    files::xml::Tag,
    wire::{
        reader::{sign_extend, unsigned},
        text::{format_duration, printable},
    },
};

const DESCRIPTION: &str = "ros2_control.urdf";
const CSP: u8 = 8;

pub(super) fn export(ring: &Handover, folder: &str) -> Export {
    let mut export = Export { omissions: ring.usual_omissions(), ..Export::default() };
    if ring.timing.watchdog_time() != std::time::Duration::from_millis(100) {
        let time = format_duration(ring.timing.watchdog_time());
        export.omissions.push(format!("the watchdog of {time}; devices keep their own"));
    }
    let (mut names, mut components) = (Identifiers::new('_', 40), Vec::new());
    for device in &ring.devices {
        let mut file = DeviceFile::new(device);
        let axis = device.axes.iter().find(|axis| axis.channel == 0 && file.is_joint);
        let name = names.take(axis.map_or(&device.name, |axis| &axis.name), "device");
        let (file_name, text) = (format!("{:02}_{name}.yaml", device.position), file.text(ring));
        components.extend(file.component(&name, &format!("{folder}/{file_name}")));
        export.files.push((file_name, text));
        export.omissions.extend(file.omissions);
    }
    let hardware = Tag::new("hardware").field("plugin", "ethercat_driver/EthercatDriver").with([
        parameter("master_id", 0),
        parameter("control_frequency", 1e9 / ring.timing.cycle.as_nanos() as f64),
    ]);
    let system =
        (Tag::new("ros2_control").attribute("name", "ethercat").attribute("type", "system"))
            .with([hardware])
            .with(components);
    let notes =
        export.omissions.iter().map(|what| Tag::comment(&format!("Not in these files: {what}")));
    let robot = Tag::new("robot").attribute("name", "machine").with(notes).with([system]);
    export.files.push((DESCRIPTION.into(), robot.to_file()));
    export
}

fn parameter(name: &str, value: impl std::fmt::Display) -> Tag {
    Tag::text("param", value).attribute("name", name)
}

/// The driver's name for a type. It can only pass over what has none but `bitN`.
fn type_name(data_type: DataType, bits: u16) -> String {
    match (data_type, bits) {
        (_, 1) => "bool".into(),
        (DataType::Int(_), 8 | 16 | 32 | 64) => format!("int{bits}"),
        (_, 8 | 16 | 32 | 64) => format!("uint{bits}"),
        _ => format!("bit{bits}"),
    }
}

struct DeviceFile<'a> {
    device: &'a Device,
    /// Whether the CiA 402 plugin runs its first axis.
    is_joint: bool,
    /// The names of its states, and of its commands.
    names: [Identifiers; 2],
    interfaces: Vec<Tag>,
    omissions: Vec<String>,
}

impl<'a> DeviceFile<'a> {
    fn new(device: &'a Device) -> Self {
        let is_joint = Self::maps(device, CONTROL_WORD);
        let names = [(); 2].map(|()| Identifiers::new('_', 60));
        Self { device, is_joint, names, interfaces: Vec::new(), omissions: Vec::new() }
    }

    fn maps(device: &Device, index: u16) -> bool {
        let mut objects = device.fields().filter_map(|field| device.axis_of(&field));
        objects.any(|(axis, own, _)| axis.channel == 0 && own == index)
    }

    fn omit(&mut self, what: impl std::fmt::Display) {
        self.omissions.push(self.device.about(what));
    }

    fn text(&mut self, ring: &Handover) -> String {
        let (device, identity) = (self.device, self.device.config.identity);
        let mut lines = vec![
            format!("# {}, at position {}", printable(&device.name), device.position),
            format!(
                "vendor_id: 0x{:08x}\nproduct_id: 0x{:08x}",
                identity.vendor_id, identity.product_code
            ),
        ];
        if let Some(signals) = device.config.sync {
            lines.push(format!("assign_activate: 0x{:04x}", signals.assign_activate));
            if (signals.sync0_cycle.into(), signals.sync1_cycle, signals.shift)
                != (ring.timing.cycle.as_nanos(), 0, 0)
            {
                self.omit("its sync signals' times; the driver gives SYNC0 alone, once in a cycle");
            }
        }
        self.check_axes();
        self.add_writes(&mut lines);
        let mut sync_managers = Vec::new();
        for (key, kind, is_output) in [("rpdo", "output", true), ("tpdo", "input", false)] {
            let mut channels =
                Vec::from_iter(device.channels().filter(|it| it.0.is_output() == is_output));
            channels.sort_by_key(|(channel, _)| channel.sm.len == 0);
            let mut channels = channels.into_iter();
            let Some((channel, pdos)) = channels.next() else { continue };
            for (other, _) in channels.filter(|(other, _)| other.sm.len > 0) {
                self.omit(format_args!(
                    "the PDOs of SM{}; the driver has one sync manager each way",
                    other.number
                ));
            }
            lines.push(format!("{key}:{}", if pdos.is_empty() { " []" } else { "" }));
            for (pdo, fields) in pdos {
                lines.push(format!(
                    "  - index: 0x{:04x}\n    channels:{}",
                    pdo.index,
                    if fields.is_empty() { " []" } else { "" }
                ));
                fields.iter().for_each(|field| self.add_entry(field, &mut lines));
            }
            let watchdog = if is_output { "enable" } else { "disable" };
            sync_managers.push(format!(
                "  - {{index: {}, type: {kind}, pdo: {key}, watchdog: {watchdog}}}",
                channel.number
            ));
        }
        lines.extend(sync_managers.first().map(|_| "sm:".into()));
        lines.extend(sync_managers);
        lines.join("\n") + "\n"
    }

    fn check_axes(&mut self) {
        let device = self.device;
        for axis in device.axes.iter().filter(|_| self.is_joint) {
            if axis.channel > 0 {
                self.omissions.push(device.about(format_args!(
                    "axis {} as a joint: the CiA 402 plugin runs a drive's first axis alone, so its entries are plain interfaces",
                    axis.name
                )));
            } else if axis.counts_per_si_unit.is_none() {
                self.omissions.push(device.about(format_args!(
                    "a scale for axis {}, which has none; it is in counts",
                    axis.name
                )));
            }
        }
        let mut entries = device.config.channels.iter().flat_map(|channel| channel.entries());
        if self.is_joint && entries.any(|entry| entry.is_gap()) {
            self.omit("its mapping has gaps, which the CiA 402 plugin may miscount");
        }
    }

    fn add_writes(&mut self, lines: &mut Vec<String>) {
        if !self.device.idns.is_empty() {
            self.omit("its start-up IDNs");
        }
        let mut items = Vec::new();
        for (target, data, purpose) in self.device.pre_op_writes(false, &mut self.omissions) {
            let (object, raw, bits) = (target.object, unsigned(&data), 8 * data.len());
            // The driver reads every value as a signed number of 32 bits.
            let value = sign_extend(raw, if bits == 32 { 32 } else { 64 });
            if target.complete || ![8, 16, 32, 64].contains(&bits) || i32::try_from(value).is_err()
            {
                self.omit(format_args!("the write of {} bytes to {object}", data.len()));
                continue;
            }
            items.push(format!(
                "  - {{index: 0x{:04x}, sub_index: {}, type: {}int{bits}, value: {value}}}  # {}",
                object.index,
                object.subindex,
                if value < 0 { "" } else { "u" },
                printable(&purpose)
            ));
        }
        lines.extend(items.first().map(|_| "sdo:".into()));
        lines.extend(items);
    }

    fn add_entry(&mut self, field: &Field<'_>, lines: &mut Vec<String>) {
        let signal = self.device.signal_of(field);
        let data_type = signal.map_or(field.data_type(), |signal| signal.data_type);
        for (rank, piece) in field.entry.split().iter().filter(|it| it.bits > 0).enumerate() {
            let (object, kind) = (piece.object, type_name(data_type, piece.bits));
            let mut keys = format!(
                "index: 0x{:04x}, sub_index: 0x{:02x}, type: {kind}",
                object.index, object.subindex
            );
            if piece.is_gap() || rank > 0 {
                lines.push(format!("      - {{{keys}}}"));
                continue;
            }
            let (bit, bits) = (field.bit_offset % 8, usize::from(piece.bits));
            // The driver reads a whole byte, and shifts nothing.
            if bits < 8 && bit + bits <= 8 {
                keys += &format!(", mask: {}", ((1 << bits) - 1) << bit);
            }
            let is_number =
                data_type.range().is_some() && (bits == 1 || !kind.starts_with("bit") && bit == 0);
            for other in self.device.signals_in(field).filter(|it| !is_number || it.bits != bits) {
                self.omit(format_args!(
                    "`{}`, which is no whole entry of a type that the driver reads",
                    other.config.name
                ));
            }
            if is_number {
                keys += &self.interface_keys(field);
            }
            lines.push(format!("      - {{{keys}}}  # {}", printable(&field.name())));
        }
    }

    /// The interface of an entry that is a whole number, with its scale and its first value.
    fn interface_keys(&mut self, field: &Field<'_>) -> String {
        let device = self.device;
        let of_axis = device.axis_of(field);
        let name =
            match of_axis.filter(|(axis, ..)| axis.channel == 0 && self.is_joint).map(|it| it.1) {
                Some(TARGET_POSITION | ACTUAL_POSITION) => "position".into(),
                Some(TARGET_VELOCITY | ACTUAL_VELOCITY) => "velocity".into(),
                Some(CONTROL_WORD) => return ", default: 0".into(),
                Some(MODE) => return format!(", default: {CSP}"),
                _ => device.name_of(field),
            };
        let is_position = name == "position" && of_axis.is_some();
        let name = self.names[usize::from(field.is_output)].take(&name, "entry");
        let key = if field.is_output { "command_interface" } else { "state_interface" };
        self.interfaces.push(Tag::new(key).attribute("name", &name));
        let mut keys = format!(", {key}: \"{name}\"");
        let scaling = device.signal_of(field).and_then(|signal| signal.config.scaling);
        let scale = scaling.map(|it| (it.factor(), it.value(0.0))).or_else(|| {
            let (axis, index, _) = of_axis?;
            Some((axis.counts_in(index)? / axis.counts_per_si_unit?, 0.0))
        });
        // A command is sent as command * factor + offset.
        if let Some((factor, offset)) =
            scale.map(|(f, at)| if field.is_output { (f.recip(), 0.0 - at / f) } else { (f, at) })
        {
            keys += &format!(", factor: {factor:?}");
            keys.extend((offset != 0.0).then(|| format!(", offset: {offset:?}")));
        }
        if field.is_output {
            let initial = device.initial_outputs.iter().find(|it| it.0 == field.entry.object);
            // The plugin holds a position that is not commanded.
            keys += &if is_position {
                ", default: .nan".into()
            } else {
                format!(", default: {}", initial.map_or(0, |it| it.1))
            };
        }
        keys
    }

    /// `None` for a device that the driver need not know.
    fn component(&mut self, name: &str, path: &str) -> Option<Tag> {
        self.device.fields().next()?;
        let (kind, plugin) = match self.is_joint {
            true => ("joint", "EcCiA402Drive"),
            false => ("gpio", "GenericEcSlave"),
        };
        let module = (Tag::new("ec_module").attribute("name", name))
            .field("plugin", format!("ethercat_generic_plugins/{plugin}"))
            .with([parameter("alias", 0), parameter("position", self.device.position)])
            .with(self.is_joint.then(|| parameter("mode_of_operation", CSP)))
            .with([parameter("slave_config", path)]);
        Some(Tag::new(kind).attribute("name", name).with(self.interfaces.drain(..)).with([module]))
    }
}
