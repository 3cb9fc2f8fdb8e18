//! What the machine file's named signals are on a ring, and their values in their units.

use std::rc::Rc;

use super::{
    Kind,
    channels::{Channel, Place, find_one, is_channel},
};
use crate::{
    DataType, Error, ObjectId, Result, Value,
    config::RingConfig,
    devices::{
        dictionary::{self, guess_type},
        family::Families,
        process_data::{ProcessVariable, find, single},
    },
    link::Bus,
    machine::{Machine, io::IoConfig},
    master::{Device, Variable},
    wire::text::{ParseError, printable, split_position},
};

/// One `[io.NAME]` table. A wrong one fails only the commands that name it.
pub(crate) struct NamedSignal {
    /// In lower case.
    pub key: String,
    pub channel: Result<Channel>,
    /// The same as an entry of the process data, if it is mapped.
    pub variable: Option<ProcessVariable>,
}

impl NamedSignal {
    /// The one of `all`, which are in the order of their keys, that `typed` names.
    pub fn find<'a>(all: &'a [Self], typed: &str) -> Option<&'a Self> {
        let key = typed.trim().to_lowercase();
        all.binary_search_by(|signal| signal.key.cmp(&key)).ok().map(|at| &all[at])
    }
}

/// The devices that requests mean, and their process data.
pub(crate) struct RingImage<'a> {
    pub bus: &'a Bus,
    pub devices: &'a [Rc<Device>],
    pub config: &'a RingConfig,
    pub families: &'a Families,
    pub variables: &'a [ProcessVariable],
}

impl RingImage<'_> {
    pub async fn named_signals(&self, machine: &Machine) -> Vec<NamedSignal> {
        let (mut channels, mut signals) = (Vec::new(), Vec::new());
        for device in self.devices.iter().filter(|_| !machine.io.is_empty()) {
            self.bus.give_way().await;
            if let Some((_, placement)) = self.config.get(device.slot) {
                channels.extend(Channel::all_of(
                    device,
                    placement,
                    self.families.of(&device.identity),
                ));
            }
        }
        let is_meant = |it: &&ProcessVariable| self.device(it.position.0).is_some();
        let variables = Vec::from_iter(self.variables.iter().filter(is_meant));
        for (key, config) in &machine.io {
            let channel = self.resolve(config, &channels, &variables).await.map_err(|error| {
                let (name, file) = (&config.name, machine.name());
                Error { message: format!("[io.{name}] of {file}: {}", error.message), ..error }
            });
            let variable = channel.as_ref().ok().and_then(|it| self.variable_of(it));
            signals.push(NamedSignal { key: key.clone(), channel, variable });
        }
        signals
    }

    fn device(&self, position: u16) -> Option<&Rc<Device>> {
        let at = self.devices.binary_search_by_key(&position, |it| it.position.0).ok()?;
        Some(&self.devices[at])
    }

    fn variable_of(&self, channel: &Channel) -> Option<ProcessVariable> {
        let (mut live, variable) = (channel.entry(self.variables)?.clone(), channel.variable?);
        live.entry.bit_offset += variable.bit_offset - live.variable.bit_offset;
        (live.entry.pdo_name, live.entry.name) = (String::new(), channel.name());
        (live.entry.data_type, live.entry.bits) = (channel.data_type, variable.bits as u16);
        let (hazard, signal) = (channel.hazard(self.variables), channel.signal.clone());
        Some(ProcessVariable { variable, hazard, signal, ..live })
    }

    async fn resolve(
        &self,
        config: &IoConfig,
        channels: &[Channel],
        variables: &[&ProcessVariable],
    ) -> Result<Channel> {
        let (position, rest) = split_position(&config.entry);
        let device = match position {
            Some(position) => Some(
                self.device(position)
                    .ok_or_else(|| Error::usage(format!("there is no device {position}")))?,
            ),
            None => self.devices.first().filter(|_| self.devices.len() == 1),
        };
        self.bus.give_way().await;
        if let Some(device) = device.filter(|it| self.config.get(it.slot).is_none()) {
            device.require_usable()?;
            device.require_started()?;
        }
        let mut channel = if is_channel(&config.entry) {
            let found = find_one(channels, &config.entry)?;
            Channel { description: format!("{found}, {}", found.description), ..found.clone() }
        } else {
            match (find(variables, &config.entry), device.zip(rest.parse().ok())) {
                (Err(_), Some((device, object))) if device.has_coe() => {
                    unmapped(device, object).await?
                }
                (found, _) => self.mapped(single(found?, &config.entry)?, channels)?,
            }
        };
        if channel.data_type.bits().is_none() {
            let (entry, data_type) = (printable(&config.entry), channel.data_type);
            return Err(Error::usage(format!(
                "`{entry}` is {data_type}, and a signal is a number"
            )));
        }
        if let Some(bit) = config.bit {
            channel = bit_of(channel, bit)?;
        }
        // A word that no description gives a type is signed if its `raw` numbers are.
        if let DataType::Uint(bits) = channel.data_type
            && config.scaling.is_some_and(|it| it.raw.iter().any(|&raw| raw < 0.0))
        {
            channel.data_type = DataType::Int(bits);
        }
        channel.signal = Some(config.clone());
        Ok(channel)
    }

    fn mapped(&self, live: &ProcessVariable, channels: &[Channel]) -> Result<Channel> {
        let (variable, data_type) = (live.variable, live.entry.data_type);
        let device = self.device(live.position.0).ok_or_else(Error::interrupted)?;
        let kind = Kind::of(data_type != DataType::Bool, variable.is_output);
        let plain =
            Channel::new(device, kind, live.to_string(), data_type, Place::Mapped(variable));
        let known = channels.iter().find(|it| it.variable == Some(variable) && it.kind == kind);
        let status = known.map(|it| it.status.clone()).unwrap_or_default();
        Ok(Channel { variable: Some(variable), status, ..plain })
    }
}

fn bit_of(word: Channel, bit: u8) -> Result<Channel> {
    let lacks = || Error::usage(format!("{} has no bit {bit}", word.description));
    word.data_type.bits().filter(|&bits| bits > bit.into()).ok_or_else(lacks)?;
    let narrowed = |it: Variable| it.bit(bit.into());
    Ok(Channel {
        kind: Kind::of(false, word.kind.is_output()),
        description: format!("{}, bit {bit}", word.description),
        data_type: DataType::Bool,
        place: match word.place {
            Place::Mapped(variable) => Place::Mapped(narrowed(variable)),
            Place::Object(object) => Place::Bit { object, bit, mask: None },
            place @ Place::Bit { .. } => place,
        },
        variable: word.variable.map(narrowed),
        ..word
    })
}

/// An input that is read by SDO.
async fn unmapped(device: &Rc<Device>, object: ObjectId) -> Result<Channel> {
    let bytes = device.upload(object).await?;
    let described = dictionary::describe(device, object).await?;
    let listed = described.data_type().filter(|it| it.decode(&bytes).is_some());
    let data_type = listed.unwrap_or_else(|| guess_type(&bytes));
    let (kind, name) =
        (Kind::of(data_type != DataType::Bool, false), format!("{}/{described}", device.position));
    Ok(Channel::new(device, kind, name, data_type, Place::Object(object)))
}

impl IoConfig {
    /// A device's own number, in this signal's unit.
    pub fn scaled(&self, raw: Value) -> Value {
        match (self.scaling, raw.as_integer(), &raw) {
            (Some(scaling), Some(whole), _) => Value::Float(scaling.rounded(whole as f64)),
            (Some(scaling), _, Value::Float(real)) => Value::Float(scaling.value(*real)),
            _ => raw,
        }
    }

    /// The bytes of a value that is typed in this signal's unit.
    pub fn encode(&self, data_type: DataType, typed: &str) -> Result<Vec<u8>, ParseError> {
        let unit = self.unit.as_deref().unwrap_or_default();
        let bare = typed.trim().strip_suffix(unit).unwrap_or(typed).trim();
        let Some(scaling) = self.scaling else { return data_type.encode(bare) };
        let raw = bare.parse().ok().and_then(|value| scaling.raw_of(value)).ok_or_else(|| {
            let [from, to] = scaling.range;
            ParseError::new(typed, format!("a number from {from} to {to} {unit}").trim_end())
        })?;
        data_type
            .encode(&if data_type.range().is_some() { raw.round() + 0.0 } else { raw }.to_string())
    }
}
