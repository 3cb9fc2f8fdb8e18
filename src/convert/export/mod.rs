//! From a ring's configuration to the files that other masters start it from.

mod eni;
mod eni_commands;
mod igh;
mod lcec;
mod ros2;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{ACTUAL_POSITION, ACTUAL_VELOCITY, TARGET_POSITION, TARGET_VELOCITY, axis_object};
use crate::{
    DataType, ObjectId,
    config::{Channel, InitCommand, Placement, SlotConfig, SmStyle, Timing, commands::Destination},
    esi::{IdnCommand, Timeouts, Transition},
    machine::io::IoConfig,
    sii::{Layout, Pdo, PdoEntry},
    wire::{
        mailbox::{coe::SdoAddress, eoe::IpSettings},
        registers,
        text::printable,
    },
};

/// Who a configuration is for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Format {
    /// An EtherCAT network information file.
    #[default]
    Eni,
    /// LinuxCNC's `ethercat-conf.xml`.
    Lcec,
    /// A folder with each device's file for ethercat_driver_ros2, and the ros2_control description.
    Ros2,
    /// C for the IgH master's `ecrt.h`.
    Igh,
}

/// All that another master needs to know of a ring.
pub(crate) struct Handover {
    pub timing: Timing,
    /// All of the ring, by position.
    pub devices: Vec<Device>,
    pub copies: Vec<Copy>,
    /// What no format can say.
    pub omissions: Vec<String>,
}

/// Inputs that become outputs, by their logical bits.
pub(crate) struct Copy {
    pub from: usize,
    pub to: usize,
    pub bits: usize,
}

pub(crate) struct Device {
    pub position: u16,
    /// The machine file's, else its own.
    pub name: String,
    /// The position and the port that it is cabled to.
    pub uplink: Option<(u16, usize)>,
    /// As in an SII's general category.
    pub ports: u16,
    pub config: SlotConfig,
    /// Its entries have the best names and types that are known.
    pub placement: Placement,
    pub sm_style: SmStyle,
    /// For its protocols and services.
    pub layout: Layout,
    /// SM0 and SM1 in PRE-OP, and in BOOT.
    pub mailboxes: [Option<[registers::SyncManager; 2]>; 2],
    pub timeouts: Timeouts,
    /// Whether it has a system time.
    pub has_clock: bool,
    /// The list of modules to write.
    pub modules: Option<Vec<u32>>,
    /// The assignments and mappings that are to be written.
    pub lists: Vec<u16>,
    /// Its start-up commands but for those lists, with its axes' settings at the end.
    pub commands: Vec<InitCommand>,
    pub idns: Vec<IdnCommand>,
    pub ip: Option<IpSettings>,
    pub axes: Vec<Axis>,
    pub signals: Vec<Signal>,
    /// The outputs that must not be zero, each with the value that the device has.
    pub initial_outputs: Vec<(ObjectId, i64)>,
}

pub(crate) struct Axis {
    pub name: String,
    pub channel: u8,
    /// The counts in its own unit, negative if it is reversed, and that unit.
    pub counts_per_unit: Option<(f64, String)>,
    /// The same for a metre or a radian.
    pub counts_per_si_unit: Option<f64>,
    /// The counts a second in the drive's unit of velocity.
    pub velocity_unit: Option<f64>,
}

impl Axis {
    /// The counts, or counts a second, that one in the object at `index` stands for.
    fn counts_in(&self, index: u16) -> Option<f64> {
        match index {
            TARGET_POSITION | ACTUAL_POSITION => Some(1.0),
            TARGET_VELOCITY | ACTUAL_VELOCITY => self.velocity_unit,
            _ => None,
        }
    }
}

/// A named signal that is in the process data.
pub(crate) struct Signal {
    pub config: IoConfig,
    pub is_output: bool,
    pub bit_offset: usize,
    pub bits: usize,
    pub data_type: DataType,
}

/// An entry or a gap, at its logical bit.
#[derive(Clone, Copy)]
struct Field<'a> {
    is_output: bool,
    pdo: &'a Pdo,
    entry: &'a PdoEntry,
    bit_offset: usize,
}

impl Field<'_> {
    fn data_type(&self) -> DataType {
        self.entry.data_type.unwrap_or(DataType::OctetString)
    }

    fn name(&self) -> String {
        match &self.entry.name {
            name if name.is_empty() => self.entry.object.to_string(),
            name => name.clone(),
        }
    }
}

/// The files of an export, each with its name in the folder if there are several.
#[derive(Default)]
pub(crate) struct Export {
    pub files: Vec<(String, String)>,
    /// What the format cannot say.
    pub omissions: Vec<String>,
}

/// `folder` is where several files will be.
pub(crate) fn export(format: Format, ring: &Handover, folder: &str) -> Export {
    match format {
        Format::Eni => eni::export(ring),
        Format::Lcec => lcec::export(ring),
        Format::Ros2 => ros2::export(ring, folder),
        Format::Igh => igh::export(ring),
    }
}

impl Handover {
    /// The omissions of a format that has no copies and no EoE.
    fn usual_omissions(&self) -> Vec<String> {
        let addressed = self.devices.iter().filter(|device| device.ip.is_some());
        let copies = (!self.copies.is_empty()).then(|| "the copies between devices".to_owned());
        let addresses = addressed.map(|device| device.about("its IP address"));
        self.omissions.iter().cloned().chain(copies).chain(addresses).collect()
    }
}

impl Device {
    /// For masters that write IDNs in PRE-OP and SAFE-OP: the writes, each with its state's name.
    fn idn_writes(&self) -> impl Iterator<Item = (&IdnCommand, &'static str)> {
        [
            (Transition::INIT_TO_PRE_OP, "PREOP"),
            (Transition::PRE_OP_TO_SAFE_OP, "PREOP"),
            (Transition::SAFE_OP_TO_OP, "SAFEOP"),
        ]
        .into_iter()
        .flat_map(|(step, state)| {
            self.idns
                .iter()
                .filter(move |it| it.transitions.contains(&step))
                .map(move |it| (it, state))
        })
    }

    /// `what` as a line about this device.
    fn about(&self, what: impl std::fmt::Display) -> String {
        printable(&format!("device {} ({}): {what}", self.position, self.name))
    }

    /// Its channels in the order of their numbers, each with the PDOs of it. One that carries
    /// nothing has none.
    fn channels(&self) -> impl Iterator<Item = (&Channel, Vec<(&Pdo, Vec<Field<'_>>)>)> {
        self.config.channels.iter().map(|own| {
            let placed = self.placement.channels.iter().find(|(it, _)| it.number == own.number);
            let (channel, mut next) = placed.map_or((own, 0), |(channel, start)| (channel, *start));
            let is_output = channel.is_output();
            let pdos = channel.pdos.iter().map(|pdo| {
                let fields = pdo.entries.iter().map(|entry| {
                    let bit_offset = next;
                    next += usize::from(entry.bits);
                    Field { is_output, pdo, entry, bit_offset }
                });
                (pdo, fields.collect())
            });
            (&**channel, pdos.collect())
        })
    }

    /// Its entries, gaps left out.
    fn fields(&self) -> impl Iterator<Item = Field<'_>> {
        let all = self.channels().flat_map(|(_, pdos)| pdos).flat_map(|(_, fields)| fields);
        all.filter(|field| !field.entry.is_gap())
    }

    /// The named signal that is all of `field`.
    fn signal_of(&self, field: &Field<'_>) -> Option<&Signal> {
        self.signals_in(field).find(|it| it.bits == usize::from(field.entry.bits))
    }

    /// The named signals that are `field` or bits of it.
    fn signals_in(&self, field: &Field<'_>) -> impl Iterator<Item = &Signal> + use<'_> {
        let (is_output, start) = (field.is_output, field.bit_offset);
        let bits = start..start + usize::from(field.entry.bits);
        self.signals
            .iter()
            .filter(move |it| it.is_output == is_output && bits.contains(&it.bit_offset))
    }

    /// If `field` is one of an axis's usual objects: the axis, the first axis's index, and the name.
    fn axis_of(&self, field: &Field<'_>) -> Option<(&Axis, u16, &'static str)> {
        let (channel, index, name) = axis_object(field.entry.object)?;
        Some((self.axes.iter().find(|axis| axis.channel == channel)?, index, name))
    }

    /// What to call `field` where a name has to be typed.
    fn name_of(&self, field: &Field<'_>) -> String {
        let is_shared = || self.fields().filter(|it| it.entry.name == field.entry.name).count() > 1;
        match (self.signal_of(field), self.axis_of(field)) {
            (Some(signal), _) => signal.config.name.clone(),
            (_, Some((axis, _, name))) => format!("{} {name}", axis.name),
            _ if !field.entry.name.is_empty() && is_shared() => {
                format!("{} {}", field.pdo.name, field.name()).to_lowercase()
            }
            _ => field.name().to_lowercase(),
        }
    }

    /// For masters that write objects in PRE-OP alone and map PDOs by themselves: the writes, each
    /// with what it is for. What they cannot do joins `omissions`.
    fn pre_op_writes(
        &self,
        has_complete_access: bool,
        omissions: &mut Vec<String>,
    ) -> Vec<(SdoAddress, Vec<u8>, String)> {
        let mut writes = Vec::from_iter(
            eni_commands::module_writes(self, has_complete_access)
                .into_iter()
                .map(|(target, data)| (target, data, "the modules that it is to have".to_owned())),
        );
        for step in [Transition::INIT_TO_PRE_OP, Transition::PRE_OP_TO_SAFE_OP] {
            for command in self.commands.iter().filter(|it| it.transitions.contains(&step)) {
                match command.destination {
                    Destination::Object(target)
                        if !target.complete || target.object.subindex == 0 =>
                    {
                        writes.push((target, command.data.clone(), command.origin.clone()));
                    }
                    Destination::Object(SdoAddress { object, .. }) => omissions
                        .push(self.about(format_args!("the write of all entries from {object}"))),
                    Destination::Register(_) => {}
                }
            }
        }
        for command in &self.commands {
            let is_in_pre_op = |it: &Transition| {
                [Transition::INIT_TO_PRE_OP, Transition::PRE_OP_TO_SAFE_OP].contains(it)
            };
            let others = command.transitions.iter().filter(|it| !is_in_pre_op(it));
            let others = Vec::from_iter(others.map(|it| it.letters())).join(", ");
            omissions.extend(
                match command.destination {
                    Destination::Register(at) => Some(format!("the write to register 0x{at:04X}")),
                    Destination::Object(_) if others.is_empty() => None,
                    Destination::Object(it) => {
                        Some(format!("the write to {} at {others}", it.object))
                    }
                }
                .map(|what| self.about(what)),
            );
        }
        let declared = self.layout.sync_managers.iter().map(|sm| sm.start);
        let is_declared =
            |it: &Channel| declared.clone().nth(it.number.into()) == Some(it.sm.start);
        if !self.config.used_channels().all(|it| is_declared(it))
            || self.layout.mailbox != self.config.mailbox && self.config.mailbox.is_some()
        {
            omissions.push(self.about("its sync managers' addresses, which that master takes from the EEPROM, where they differ"));
        }
        if self.config.no_lrw {
            omissions.push(self.about("that it needs LRD and LWR in place of LRW"));
        }
        writes
    }

    /// For a master that starts with zeros in all outputs.
    fn tell_of_initial_outputs(&self, omissions: &mut Vec<String>) {
        omissions.extend(self.initial_outputs.iter().map(|(object, value)| {
            self.about(format_args!(
                "the output {object} has to be set to {value}, or it becomes 0"
            ))
        }));
    }

    /// For a format that has no scales.
    fn tell_of_scales(&self, omissions: &mut Vec<String>) {
        for signal in self.signals.iter().filter(|signal| signal.config.scaling.is_some()) {
            omissions.push(self.about(format_args!("the scale of {}", signal.in_words())));
        }
        for axis in &self.axes {
            omissions.extend(axis.counts_per_unit.as_ref().map(|(counts, unit)| {
                self.about(format_args!(
                    "the scale of axis {}: {counts} counts per {unit}",
                    axis.name
                ))
            }));
        }
    }
}

impl Signal {
    /// Its name, with its scale and unit.
    fn in_words(&self) -> String {
        let IoConfig { name, scaling, unit, .. } = &self.config;
        let unit = unit.as_ref().map(|unit| format!(" {unit}")).unwrap_or_default();
        scaling.map_or_else(
            || name.clone(),
            |it| {
                let ([a, b], [from, to]) = (it.raw, it.range);
                format!("{name}: {a} to {b} is {from} to {to}{unit}")
            },
        )
    }
}
