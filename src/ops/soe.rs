//! Reading and writing the IDNs of an SoE drive. A device in INIT is first raised to PRE-OP.

use std::{rc::Rc, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};

use super::{Call, DeviceSelector, Operation, Session};
use crate::{
    Error, ErrorKind, Position, Result, Value,
    config::IdnValue,
    master::Device,
    ring::Ring,
    wire::{
        idn::{Attribute, Format, Idn, IdnAddress, MOST_DRIVES},
        mailbox::soe::element,
        text::{from_hex, to_hex},
    },
};

const USUAL_COMMAND_LIMIT: Duration = Duration::from_secs(30);

/// Reads an IDN with all that its drive says of it.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Read {
    /// The device; by default the only one with SoE.
    #[serde(default)]
    pub device: DeviceSelector,
    /// Such as `S-0-0100`, `P-0-0010` or its plain number.
    #[serde(deserialize_with = "super::text_or_number")]
    #[schemars(with = "Value")]
    pub idn: String,
    /// Which of the device's drives, from 0. `S-0-0100@1` says the same.
    pub drive: Option<u8>,
}

/// Writes an IDN, and reads it back.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Write {
    /// The device; by default the only one with SoE.
    #[serde(default)]
    pub device: DeviceSelector,
    /// As in [`Read`].
    #[serde(deserialize_with = "super::text_or_number")]
    #[schemars(with = "Value")]
    pub idn: String,
    /// As in [`Read`].
    pub drive: Option<u8>,
    /// A count without its decimals, a text, or the items of a list.
    #[serde(deserialize_with = "typed")]
    #[schemars(with = "Content")]
    pub value: String,
    /// The value is the bytes as hex digits, with a list's two lengths.
    #[serde(default)]
    pub hex: bool,
}

/// Lists the IDNs that a drive has (S-0-0017).
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct List {
    /// The device; by default the only one with SoE.
    pub device: DeviceSelector,
    /// Only those that this IDN lists, or this IDN if it is no such list, or those with this in
    /// their names.
    pub filter: Option<String>,
    /// As in [`Read`].
    pub drive: Option<u8>,
}

/// Runs a procedure command to its end.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Command {
    /// The device; by default the only one with SoE.
    #[serde(default)]
    pub device: DeviceSelector,
    /// As in [`Read`].
    #[serde(deserialize_with = "super::text_or_number")]
    #[schemars(with = "Value")]
    pub idn: String,
    /// As in [`Read`].
    pub drive: Option<u8>,
    /// When to cancel it; by default after 30 s.
    #[serde(default, with = "super::OptionalTime")]
    pub timeout: Option<Duration>,
}

/// One value, or the items of a list.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Content {
    /// Of a list that is no text.
    List(Vec<Value>),
    /// A count as the drive has it, or a text.
    One(Value),
}

/// The form that a write takes.
impl std::fmt::Display for Content {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::One(value) => value.fmt(f),
            Self::List(items) => {
                f.pad(&Vec::from_iter(items.iter().map(Value::to_string)).join(", "))
            }
        }
    }
}

impl Content {
    /// `None` if `bytes` are fewer than the attribute says.
    pub(super) fn of(attribute: Attribute, bytes: &[u8]) -> Option<Self> {
        let mut items = attribute.decode(bytes)?;
        match attribute.is_list() && attribute.format() != Format::Text {
            true => Some(Self::List(items)),
            false => items.pop().map(Self::One),
        }
    }
}

fn typed<'de, D: Deserializer<'de>>(json: D) -> Result<String, D::Error> {
    Ok(match Content::deserialize(json)? {
        Content::One(Value::Text(text)) => text,
        other => other.to_string(),
    })
}

/// An IDN as its drive shows it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Parameter {
    /// The device.
    pub position: Position,
    /// Its drive.
    pub drive: u8,
    /// Such as `S-0-0100`.
    pub idn: String,
    /// Its name, if it has one.
    pub name: Option<String>,
    /// Such as `uint16`, `string` or `list of idn`.
    #[serde(rename = "type")]
    pub data_type: String,
    /// The value. Its bytes, if they do not fit its attribute.
    pub value: Content,
    /// The bytes in wire order as hex digits, with a list's two lengths.
    pub hex: String,
    /// What a count of 1 is in `unit`.
    pub scale: f64,
    /// Its unit.
    pub unit: Option<String>,
    /// The least count that it takes. A listing leaves this out.
    pub min: Option<Value>,
    /// The greatest.
    pub max: Option<Value>,
    /// The states in which it can be written.
    pub writable_in: Vec<crate::AlState>,
    /// Whether it is a procedure command.
    pub is_command: bool,
    /// The attribute word, of which all that is a part.
    pub attribute: u32,
}

/// The reply to [`List`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Listing {
    /// In the drive's order. Those that it does not give are left out, with a warning.
    pub idns: Vec<Parameter>,
}

fn address(idn: &str, drive: Option<u8>) -> Result<IdnAddress> {
    let typed: IdnAddress = idn.parse()?;
    match drive {
        Some(drive @ MOST_DRIVES..) => {
            Err(Error::usage(format!("`{drive}` is not a drive, 0 to 7")))
        }
        Some(drive) if idn.contains('@') && drive != typed.drive => {
            Err(Error::usage(format!("{typed} is not of drive {drive}")))
        }
        _ => Ok(typed.idn.on(drive.unwrap_or(typed.drive))),
    }
}

/// The one device with SoE that `selector` means, with its mailbox up.
pub(super) async fn soe_device(ring: &Ring, selector: DeviceSelector) -> Result<Rc<Device>> {
    let device = selector.one(&ring.devices(), "an SoE mailbox", Device::has_soe)?;
    device.require_soe()?;
    device.ensure_mailbox().await?;
    Ok(device)
}

async fn read(device: &Device, at: IdnAddress, with_range: bool) -> Result<Parameter> {
    use crate::AlState::*;
    let bytes = device.read_idn(at, element::VALUE).await?;
    let attribute = device.idn_attribute(at).await?;
    let limit = async |which| -> Result<_> {
        let has_range = with_range && !attribute.is_list();
        let bytes = if has_range { device.probe_idn(at, which).await? } else { None };
        Ok(bytes.and_then(|bytes| attribute.decode(&bytes)?.pop()))
    };
    let states = [PreOp, SafeOp, Op].into_iter().zip(attribute.writable());
    Ok(Parameter {
        position: device.position,
        drive: at.drive,
        idn: at.idn.to_string(),
        name: device.idn_text(at, element::NAME).await?,
        data_type: attribute.type_name(),
        hex: to_hex(&bytes),
        value: Content::of(attribute, &bytes).unwrap_or(Content::One(Value::Bytes(bytes))),
        scale: attribute.scale(),
        unit: device.idn_text(at, element::UNIT).await?,
        min: limit(element::MINIMUM).await?,
        max: limit(element::MAXIMUM).await?,
        writable_in: states.filter_map(|(state, is_open)| is_open.then_some(state)).collect(),
        is_command: attribute.is_command(),
        attribute: attribute.0,
    })
}

impl Read {
    /// A request for `idn` of the first drive.
    pub fn new(idn: impl ToString) -> Self {
        Self { idn: idn.to_string(), ..Self::default() }
    }
}

impl Operation for Read {
    const NAME: &'static str = "soe.read";
    type Reply = Parameter;

    fn run(self, session: &Session, call: &Call) -> Result<Parameter> {
        let at = address(&self.idn, self.drive)?;
        session.on_ring(call, move |ring, _| async move {
            read(&*soe_device(&ring, self.device).await?, at, true).await
        })
    }
}

impl Write {
    /// A request to set `idn` of the first drive.
    pub fn new(idn: impl ToString, value: impl ToString) -> Self {
        Self { idn: idn.to_string(), value: value.to_string(), ..Self::default() }
    }
}

impl Operation for Write {
    const NAME: &'static str = "soe.write";
    type Reply = Parameter;

    fn run(self, session: &Session, call: &Call) -> Result<Parameter> {
        let at = address(&self.idn, self.drive)?;
        let value = match self.hex {
            true => IdnValue::Bytes(from_hex(&self.value)?),
            false => IdnValue::Typed(self.value),
        };
        session.on_ring(call, move |ring, _| async move {
            let device = soe_device(&ring, self.device).await?;
            let bytes = device.encode_idn(at, &value).await?;
            device.write_idn(at, &bytes).await?;
            if device.sources().idn_writes().iter().any(|write| write.address == at) {
                device.warn(format_args!(
                    "gets {at} at every start, which undoes this; [device.soe] in the machine file sets it"
                ));
            }
            let now = read(&device, at, true).await?;
            let attribute = Attribute(now.attribute);
            if attribute.content(&from_hex(&now.hex)?) != attribute.content(&bytes) {
                device.warn(format_args!("took the write, but shows {} in {at}", now.value));
            }
            Ok(now)
        })
    }
}

impl Operation for List {
    const NAME: &'static str = "soe.list";
    type Reply = Listing;

    fn run(self, session: &Session, call: &Call) -> Result<Listing> {
        let given = self.filter.as_deref().filter(|it| it.parse::<IdnAddress>().is_ok());
        let list = address(given.unwrap_or(&Idn::ALL.to_string()), self.drive)?;
        let word =
            self.filter.as_ref().filter(|_| given.is_none()).map(|it| it.trim().to_lowercase());
        session.on_ring(call, move |ring, call| async move {
            let device = soe_device(&ring, self.device).await?;
            let attribute = device.idn_attribute(list).await?;
            let all = match attribute.is_list() && attribute.format() == Format::Idn {
                true => device.read_idn_list(list).await?,
                false => vec![list.idn],
            };
            let (label, mut idns) = (format!("device {}", device.position), Vec::new());
            for (done, at) in (0..).zip(all.iter().map(|idn| idn.on(list.drive))) {
                call.progress(&label, done, all.len() as u64, at);
                call.check()?;
                if let Some(word) = &word {
                    let name = device.idn_text(at, element::NAME).await?.unwrap_or_default();
                    if !name.to_lowercase().contains(word) {
                        continue;
                    }
                }
                match read(&device, at, false).await {
                    Err(error) if error.kind == ErrorKind::Abort => {
                        ring.master.warnings.leave_out(&error)
                    }
                    outcome => idns.push(outcome?),
                }
            }
            Ok(Listing { idns })
        })
    }
}

impl Command {
    /// A request to run `idn` in the first drive.
    pub fn new(idn: impl ToString) -> Self {
        Self { idn: idn.to_string(), ..Self::default() }
    }
}

impl Operation for Command {
    const NAME: &'static str = "soe.command";
    type Reply = Parameter;

    fn run(self, session: &Session, call: &Call) -> Result<Parameter> {
        let at = address(&self.idn, self.drive)?;
        session.on_ring(call, move |ring, call| async move {
            let device = soe_device(&ring, self.device).await?;
            if !device.idn_attribute(at).await?.is_command() {
                let what = format!("has no procedure command in {at}, but a value");
                return Err(device
                    .error(ErrorKind::Usage, what)
                    .hint("`ecatctl soe write` sets it"));
            }
            let limit = self.timeout.unwrap_or(USUAL_COMMAND_LIMIT);
            device.run_procedure(at, limit, || call.check()).await?;
            read(&device, at, false).await
        })
    }
}
