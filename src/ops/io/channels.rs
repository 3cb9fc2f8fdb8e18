//! Which digital and analogue channels the devices have, and where their values lie.

use std::{fmt, rc::Rc};

use super::Kind;
use crate::{
    DataType, ObjectId, Result, Value,
    devices::{
        family::{Family, Io},
        tmc8462,
    },
    master::{Cycle, Device, Variable},
    sii::PdoEntry,
    wire::{reader, registers::DIGITAL_IO_PDI},
};

#[derive(Clone)]
pub(super) struct Channel {
    pub device: Rc<Device>,
    pub kind: Kind,
    /// From 0, among the device's channels of this kind.
    pub number: usize,
    pub description: String,
    pub data_type: DataType,
    place: Place,
}

#[derive(Clone, Copy)]
enum Place {
    Mapped(Variable),
    /// An analogue input.
    Object(ObjectId),
    /// An output can be switched only while its bit is set in `mask` too.
    Bit {
        object: ObjectId,
        bit: u8,
        mask: Option<ObjectId>,
    },
}

/// The kind of channel that a mapped entry holds, if it holds any.
fn classify(device: &Device, entry: &PdoEntry, is_output: bool) -> Option<Kind> {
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
    Some(match (is_analog, is_output) {
        (false, false) => Kind::DigitalInput,
        (false, true) => Kind::DigitalOutput,
        (true, false) => Kind::AnalogInput,
        (true, true) => Kind::AnalogOutput,
    })
}

/// The channels of a device that is no drive, from its mapping.
fn of_terminal(cycle: &Cycle, device: &Device, mut add: impl FnMut(Kind, String, DataType, Place)) {
    let Some(placement) = cycle.placement(device.slot) else {
        return;
    };
    let mut variables = placement.variables().map(|mapped| mapped.variable);
    let pdos = placement.channels.iter().flat_map(|(channel, _)| &channel.pdos);
    for pdo in pdos {
        let entries = pdo.entries.iter().filter(|entry| !entry.is_gap()).zip(&mut variables);
        let classified =
            |(entry, at): (_, Variable)| Some((classify(device, entry, at.is_output)?, entry, at));
        let found: Vec<(Kind, &PdoEntry, Variable)> = entries.filter_map(classified).collect();
        // The bits beside an analogue value are its status, and no channels.
        let has_analog = found.iter().any(|(kind, ..)| kind.is_analog());
        for (kind, entry, at) in found.into_iter().filter(|found| found.0.is_analog() == has_analog)
        {
            let name = format!("{} {}", pdo.name, entry.name).trim().to_owned();
            if kind.is_analog() {
                let data_type = entry.data_type.filter(|declared| declared.bits() == Some(at.bits));
                add(
                    kind,
                    name,
                    data_type.unwrap_or(DataType::Int(at.bits as u8)),
                    Place::Mapped(at),
                );
                continue;
            }
            for bit in 0..at.bits {
                let name = if at.bits > 1 { format!("{name}, bit {bit}") } else { name.clone() };
                let one = Variable { bit_offset: at.bit_offset + bit, bits: 1, ..at };
                add(kind, name, DataType::Bool, Place::Mapped(one));
            }
        }
    }
}

/// The general-purpose channels that a drive's family lists.
fn of_drive(io: &Io, mut add: impl FnMut(Kind, String, DataType, Place)) {
    for (kind, label, bits) in
        [(Kind::DigitalInput, "IN", io.inputs), (Kind::DigitalOutput, "OUT", io.outputs)]
    {
        let (Some(bits), mask) = (bits, io.output_mask.map(|mask| mask.0)) else { continue };
        for number in 0..bits.count {
            let place = Place::Bit { object: bits.object.0, bit: bits.first_bit + number, mask };
            add(kind, format!("{label}{number}"), DataType::Bool, place);
        }
    }
    for (number, entry) in io.analog_inputs.iter().enumerate() {
        add(Kind::AnalogInput, format!("AIN{number}"), DataType::Uint(32), Place::Object(entry.0));
    }
}

impl Channel {
    pub fn all_of(cycle: &Cycle, device: &Rc<Device>, family: &Family) -> Vec<Self> {
        let (mut channels, mut counts) = (Vec::new(), [0; 4]);
        let add = |kind: Kind, description, data_type, place| {
            let number = counts[kind as usize];
            counts[kind as usize] += 1;
            channels.push(Self {
                device: device.clone(),
                kind,
                number,
                description,
                data_type,
                place,
            });
        };
        let control_word = cycle.variable(device.slot, ObjectId::new(0x6040, 0));
        if let Some(io) = &family.io {
            of_drive(io, add);
        } else if !control_word.is_some_and(|word| word.is_output)
            && !tmc8462::maps_registers(device)
        {
            of_terminal(cycle, device, add);
        }
        channels
    }

    /// The name within its device, such as `out2`.
    pub fn name(&self) -> String {
        format!("{}{}", self.kind.prefix(), self.number)
    }

    /// Whether it keeps its value when the ring leaves OP.
    pub fn outlasts_op(&self) -> bool {
        !matches!(self.place, Place::Mapped(_))
    }

    /// Where it lies in the process image, if it is mapped.
    pub fn variable(&self, cycle: &Cycle) -> Option<Variable> {
        match self.place {
            Place::Mapped(variable) => Some(variable),
            Place::Object(object) => cycle.variable(self.device.slot, object),
            Place::Bit { object, bit, .. } => {
                let word =
                    cycle.variable(self.device.slot, object).filter(|it| it.bits > bit.into())?;
                Some(Variable { bit_offset: word.bit_offset + usize::from(bit), bits: 1, ..word })
            }
        }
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
            Place::Bit { object, bit, mask } => {
                for (object, value) in
                    [(object, raw & 1)].into_iter().chain(mask.map(|mask| (mask, 1)))
                {
                    let word = self.word(cycle, object).await? & !(1 << bit) | value << bit;
                    match cycle.variable(self.device.slot, object) {
                        Some(variable) => cycle.set(variable, word),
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

    pub fn decode(&self, raw: u64) -> Value {
        let bytes = raw.to_le_bytes();
        let len = self.data_type.bits().unwrap_or(64).div_ceil(8);
        self.data_type.decode(&bytes[..len]).unwrap_or(Value::Uint(raw))
    }
}

impl fmt::Display for Channel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.device.position, self.name())
    }
}
