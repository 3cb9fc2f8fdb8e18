//! Which digital and analogue channels the devices have, and where their values lie.

use std::{fmt, rc::Rc};

use super::{Kind, Placed, status::StatusBits};
use crate::{
    DataType, Error, ObjectId, Result, Value,
    config::Placement,
    devices::{
        family::{AXIS_SPACING, Family, Io, MOST_AXES},
        hazard::Hazard,
        process_data::ProcessVariable,
        tmc8462,
    },
    machine::io::{CHANNEL_PREFIXES, IoConfig, is_numbered},
    master::{Cycle, Device, Variable},
    wire::{
        reader,
        registers::DIGITAL_IO_PDI,
        text::{printable, split_position},
    },
};

const CONTROL_WORD: ObjectId = ObjectId::new(0x6040, 0);
const DIGITAL_INPUTS: u16 = 0x60FD;
const DIGITAL_OUTPUTS: u16 = 0x60FE;

#[derive(Clone)]
pub(crate) struct Channel {
    pub device: Rc<Device>,
    pub kind: Kind,
    /// From 0, among the device's channels of this kind.
    pub(super) number: usize,
    pub description: String,
    pub data_type: DataType,
    pub(super) place: Place,
    /// Where it lies in the process image, if it is mapped.
    pub variable: Option<Variable>,
    pub status: StatusBits,
    /// It is a bit of a drive's 0x60FD or 0x60FE.
    pub is_of_profile: bool,
    /// If it is meant by a name from the machine file.
    pub signal: Option<IoConfig>,
}

#[derive(Clone, Copy)]
pub(super) enum Place {
    Mapped(Variable),
    /// An analogue input.
    Object(ObjectId),
    /// An output can be switched only while its bit is set in `mask` too, if the device has that.
    Bit {
        object: ObjectId,
        bit: u8,
        mask: Option<ObjectId>,
    },
}

/// The kind of channel that a mapped entry holds, if it holds any.
fn classify(device: &Device, Placed { entry, at, .. }: &Placed<'_>) -> Option<Kind> {
    let name = entry.name.to_lowercase();
    let mentions = |words: &[&str]| words.iter().any(|word| name.contains(word));
    let is_number = matches!(entry.data_type, Some(DataType::Int(_) | DataType::Float));
    let is_analog = match entry.bits {
        // The controller's own pins.
        _ if device.sii.config[0] == DIGITAL_IO_PDI => false,
        16 | 32 if is_number || mentions(&["analog", "value"]) => true,
        1 => false,
        8 | 16 | 32 if mentions(&["input", "output", "byte"]) => false,
        _ => return None,
    };
    Some(Kind::of(is_analog, at.is_output))
}

/// One device's channels, as they are found.
struct Collection<'a> {
    device: &'a Rc<Device>,
    placed: Vec<Placed<'a>>,
    channels: Vec<Channel>,
    counts: [usize; 4],
}

impl Collection<'_> {
    fn mapped(&self, object: ObjectId) -> Option<Variable> {
        self.placed.iter().find(|it| it.entry.object == object).map(|it| it.at)
    }

    fn add(&mut self, kind: Kind, name: String, data_type: DataType, place: Place) -> &mut Channel {
        let variable = match place {
            Place::Mapped(variable) => Some(variable),
            Place::Object(object) => self.mapped(object),
            Place::Bit { object, bit, .. } => {
                let word = self.mapped(object).filter(|word| word.bits > bit.into());
                word.map(|it| it.bit(bit.into()))
            }
        };
        let number = self.counts[kind as usize];
        self.counts[kind as usize] += 1;
        let channel = Channel::new(self.device, kind, name, data_type, place);
        self.channels.push_mut(Channel { number, variable, ..channel })
    }

    /// The channels of a device that is no drive, from its mapping.
    fn add_terminal(&mut self) {
        let (device, placed) = (self.device, self.placed.clone());
        let is_analog = |it: &Placed<'_>| classify(device, it).is_some_and(Kind::is_analog);
        let mut status = StatusBits::by_value(device, &placed, is_analog);
        for pdo in placed.chunk_by(Placed::shares_pdo) {
            // The bits beside an analogue value are its status, and no channels.
            let has_analog = pdo.iter().any(is_analog);
            for one in pdo {
                let Some(kind) = classify(device, one).filter(|it| it.is_analog() == has_analog)
                else {
                    continue;
                };
                let (name, at) = (one.name(), one.at);
                if has_analog {
                    let declared = one.entry.data_type.filter(|it| it.bits() == Some(at.bits));
                    let data_type = declared.unwrap_or(DataType::Int(at.bits as u8));
                    let bits = if at.is_output { None } else { status.remove(&at.bit_offset) };
                    self.add(kind, name, data_type, Place::Mapped(at)).status =
                        bits.unwrap_or_default();
                    continue;
                }
                for bit in 0..at.bits {
                    let name =
                        if at.bits > 1 { format!("{name}, bit {bit}") } else { name.clone() };
                    self.add(kind, name, DataType::Bool, Place::Mapped(at.bit(bit)));
                }
            }
        }
    }

    /// The general-purpose channels that a drive's family lists.
    fn add_family(&mut self, io: &Io) {
        for (kind, label, bits) in
            [(Kind::DigitalInput, "IN", io.inputs), (Kind::DigitalOutput, "OUT", io.outputs)]
        {
            let (Some(bits), mask) = (bits, io.output_mask.map(|mask| mask.0)) else { continue };
            for number in 0..bits.count {
                let place =
                    Place::Bit { object: bits.object.0, bit: bits.first_bit + number, mask };
                self.add(kind, format!("{label}{number}"), DataType::Bool, place);
            }
        }
        for (number, entry) in io.analog_inputs.iter().enumerate() {
            let place = Place::Object(entry.0);
            self.add(Kind::AnalogInput, format!("AIN{number}"), DataType::Uint(32), place);
        }
    }

    /// The digital inputs and outputs of CiA 402, where they are mapped. Each has its bit's number,
    /// and 32 more for each further axis.
    fn add_profile(&mut self) {
        const INPUTS: &[&str] = &["negative limit switch", "positive limit switch", "home switch"];
        let words = [
            (Kind::DigitalInput, DIGITAL_INPUTS, "Digital inputs", INPUTS),
            (Kind::DigitalOutput, DIGITAL_OUTPUTS, "Digital outputs", &["brake"]),
        ];
        for (axis, (kind, first, label, meanings)) in
            (0..MOST_AXES).flat_map(|axis| words.map(|word| (axis, word)))
        {
            let index = first + AXIS_SPACING * u16::from(axis);
            let is_it = |it: &&Placed<'_>| {
                let object = it.entry.object;
                object.index == index && object.subindex <= 1 && it.at.is_output == kind.is_output()
            };
            let Some(word) = self.placed.iter().find(is_it).copied() else { continue };
            let object = word.entry.object;
            let mask =
                (kind.is_output() && object.subindex == 1).then_some(ObjectId::new(index, 2));
            self.counts[kind as usize] = 32 * usize::from(axis);
            for bit in 0..word.at.bits.min(32) as u8 {
                let meaning = meanings.get(usize::from(bit)).map(|it| format!(": {it}"));
                let name = format!("{label} {object}, bit {bit}{}", meaning.unwrap_or_default());
                self.add(kind, name, DataType::Bool, Place::Bit { object, bit, mask })
                    .is_of_profile = true;
            }
        }
    }
}

impl Channel {
    pub(super) fn new(
        device: &Rc<Device>,
        kind: Kind,
        description: String,
        data_type: DataType,
        place: Place,
    ) -> Self {
        Self {
            device: device.clone(),
            kind,
            number: 0,
            description,
            data_type,
            place,
            variable: None,
            status: StatusBits::default(),
            is_of_profile: false,
            signal: None,
        }
    }

    pub fn all_of(device: &Rc<Device>, placement: &Placement, family: &Family) -> Vec<Self> {
        let placed = Placed::all(placement);
        let mut found = Collection { device, placed, channels: Vec::new(), counts: [0; 4] };
        if let Some(io) = &family.io {
            found.add_family(io);
        } else if found.mapped(CONTROL_WORD).is_some_and(|word| word.is_output) {
            found.add_profile();
        } else if !tmc8462::maps_registers(device) {
            found.add_terminal();
        }
        found.channels
    }

    /// The name within its device, such as `out2`, or the one from the machine file.
    pub fn name(&self) -> String {
        let own = || format!("{}{}", self.kind.prefix(), self.number);
        self.signal.as_ref().map_or_else(own, |signal| signal.name.clone())
    }

    /// Whether both are one output, by whichever names.
    pub fn overlaps(&self, other: &Self) -> bool {
        match self.variable.zip(other.variable) {
            Some((a, b)) => a.overlaps(b),
            None => {
                (self.device.slot, self.kind, self.number)
                    == (other.device.slot, other.kind, other.number)
            }
        }
    }

    /// Whether it keeps its value when the ring leaves OP.
    pub fn outlasts_op(&self) -> bool {
        !matches!(self.place, Place::Mapped(_)) && !self.is_of_profile
    }

    /// The one of `variables`, which are in the order of their devices, that it is or is a bit of.
    pub fn entry<'a>(&self, variables: &'a [ProcessVariable]) -> Option<&'a ProcessVariable> {
        let (slot, variable) = (self.device.slot, self.variable?);
        let own = variables[variables.partition_point(|it| it.slot < slot)..].iter();
        own.take_while(|it| it.slot == slot).find(|it| it.variable.overlaps(variable))
    }

    /// Why it is no plain output, if it is none.
    pub fn hazard(&self, variables: &[ProcessVariable]) -> Option<Hazard> {
        let entry = self.entry(variables)?;
        let is_first_bit = self.variable?.bit_offset == entry.variable.bit_offset;
        entry.hazard.filter(|&hazard| hazard != Hazard::Brake || is_first_bit)
    }

    pub async fn get(&self, cycle: &Cycle) -> Result<u64> {
        Ok(match self.place {
            Place::Mapped(variable) => cycle.get(variable),
            Place::Object(object) => self.word(cycle, object).await?,
            Place::Bit { object, bit, .. } => self.word(cycle, object).await? >> bit & 1,
        })
    }

    pub async fn set(&self, cycle: &Cycle, raw: u64) -> Result<()> {
        match self.place {
            Place::Mapped(variable) => cycle.set(variable, raw),
            Place::Object(_) => {}
            Place::Bit { object, bit, mut mask } => {
                // The profile's mask is optional.
                if let Some(object) = mask.filter(|_| self.is_of_profile)
                    && cycle.variable(self.device.slot, object).is_none()
                    && (!self.device.has_coe() || self.device.probe(object).await?.is_none())
                {
                    mask = None;
                }
                for (object, value) in
                    [(object, raw & 1)].into_iter().chain(mask.map(|mask| (mask, 1)))
                {
                    let old = self.word(cycle, object).await?;
                    let word = old & !(1 << bit) | value << bit;
                    match cycle.variable(self.device.slot, object) {
                        Some(variable) => cycle.set(variable, word),
                        None if word == old && self.is_of_profile => {}
                        None => self.device.write(object, word as u32).await?,
                    }
                }
            }
        }
        Ok(())
    }

    async fn word(&self, cycle: &Cycle, object: ObjectId) -> Result<u64> {
        match cycle.variable(self.device.slot, object) {
            Some(variable) => Ok(cycle.get(variable)),
            None => Ok(reader::unsigned(&self.device.upload(object).await?)),
        }
    }

    /// The device's own number.
    pub fn decode(&self, raw: u64) -> Value {
        let bytes = raw.to_le_bytes();
        let len = self.data_type.bits().unwrap_or(64).div_ceil(8);
        self.data_type.decode(&bytes[..len]).unwrap_or(Value::Uint(raw))
    }
}

impl fmt::Display for Channel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.signal {
            Some(signal) => write!(f, "`{}`", signal.name),
            None => write!(f, "{}/{}", self.device.position, self.name()),
        }
    }
}

/// Whether `typed` has the form of a channel's name.
pub(crate) fn is_channel(typed: &str) -> bool {
    is_numbered(split_position(typed).1.trim(), &CHANNEL_PREFIXES[..4])
}

/// A name without a position means a drive's 0x60FD or 0x60FE only if no other device has it.
pub(crate) fn find<'a>(
    all: impl IntoIterator<Item = &'a Channel>,
    typed: &str,
) -> Result<Vec<&'a Channel>> {
    let wanted = typed.trim().to_lowercase();
    let fits = |channel: &&Channel| {
        wanted.contains(channel.kind.prefix())
            && (channel.name() == wanted || channel.to_string() == wanted)
    };
    let mut found: Vec<_> = all.into_iter().filter(fits).collect();
    if found.is_empty() {
        return Err(Error::usage(format!("there is no channel `{}`", printable(typed))).hint(
            "channels are named like in0, out0, ain0 or 2/out0; `ecatctl io read` lists them",
        ));
    } else if found.iter().any(|channel| !channel.is_of_profile) {
        found.retain(|channel| !channel.is_of_profile);
    }
    Ok(found)
}

pub(crate) fn find_one<'a>(
    all: impl IntoIterator<Item = &'a Channel>,
    typed: &str,
) -> Result<&'a Channel> {
    match find(all, typed)?[..] {
        [only] => Ok(only),
        ref several => {
            let names: Vec<_> = several.iter().map(ToString::to_string).collect();
            let message = format!("{} devices have `{}`", names.len(), printable(typed));
            Err(Error::usage(message).hint(format!("say {}", names.join(" or "))))
        }
    }
}
