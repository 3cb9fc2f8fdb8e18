//! Writing one place.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Content, find_device, guard::Guard, place::Place, read::fetch};
use crate::{
    DataType, Error, ErrorKind, Result,
    link::Request,
    master::Device,
    ops::{Call, DeviceSelector, Operation, Session},
    wire::{
        catalogue::{Field, Reading},
        reader::set_bits,
        text::{is_hex, parse_integer, printable},
    },
};

/// What one datagram carries here.
const MOST_BYTES: usize = 1024;

/// Writes a register, a field or some memory, exactly once.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Write {
    /// The device; by default the only one.
    #[serde(default)]
    pub device: DeviceSelector,
    /// An address, a register's name, or `register.field`.
    pub register: String,
    /// The value, as [`DataType::encode`] reads it. A field also takes the word for a value.
    pub value: String,
    /// Its type; by default a number as wide as the register, else as wide as it is typed.
    #[serde(default, rename = "type")]
    pub data_type: Option<DataType>,
}

/// The bytes of a number: as many as its hex digits fill, else the fewest that hold it.
fn typed_len(typed: &str) -> Result<u16> {
    let number: i128 = parse_integer(typed)?;
    let bits = if is_hex(typed) && number >= 0 {
        let digits = typed.trim().trim_start_matches("0x").trim_start_matches("0X");
        4 * digits.chars().filter(char::is_ascii_hexdigit).count() as u32
    } else if number < 0 {
        129 - number.leading_ones()
    } else {
        128 - number.leading_zeros()
    };
    Ok(bits.div_ceil(8).next_power_of_two().min(8) as u16)
}

fn field_value(field: &Field, typed: &str) -> Result<u64> {
    let words = if let Reading::Words(words) = field.reading { words } else { &[] };
    let plain = |word: &str| word.trim().to_lowercase().replace('-', "");
    let most = u64::MAX >> (64 - field.bits);
    let named = words.iter().find(|(_, word)| plain(word) == plain(typed)).map(|(code, _)| *code);
    named.or(parse_integer(typed).ok()).filter(|&value| value <= most).ok_or_else(|| {
        let choices: String = words.iter().map(|(_, word)| format!(", or {word}")).collect();
        let (name, typed) = (field.name, printable(typed));
        Error::usage(format!("`{typed}` does not fit {name}, which takes 0 to {most}{choices}"))
    })
}

impl Write {
    /// A request to set `register`.
    pub fn new(register: impl ToString, value: impl ToString) -> Self {
        let (register, value) = (register.to_string(), value.to_string());
        Self { device: DeviceSelector::Any, register, value, data_type: None }
    }

    fn encode(&self, place: Place, device: &Device) -> Result<Vec<u8>> {
        let len = match (self.data_type, place.register()) {
            (Some(data_type), _) => return Ok(data_type.encode(&self.value)?),
            (None, Some(register)) if !register.is_block() => register.len(&device.info),
            (None, Some(register)) if !matches!(place, Place::Address(_)) => {
                let (name, field) = (register.name(), register.entry.fields[0].name);
                return Err(Error::usage(format!("{name} is not one number"))
                    .hint(format!("write a field, as {name}.{field}, or give -t octet_string")));
            }
            _ => typed_len(&self.value)?,
        };
        let bits = 8 * len as u8;
        let is_negative = self.value.trim().starts_with('-');
        Ok(if is_negative { DataType::Int(bits) } else { DataType::Uint(bits) }
            .encode(&self.value)?)
    }
}

async fn put(device: &Device, place: Place, register: u16, data: &[u8]) -> Result<()> {
    if data.len() > MOST_BYTES {
        return Err(Error::usage(format!("one write takes at most {MOST_BYTES} bytes")));
    }
    // A write may be a command, so a lost one is not sent again.
    let [reply] = device.esc.once([Request::Write { register, data }]).await.map_err(|_| {
        let what = format!("did not answer the write of {place}, which may have taken effect");
        device.error(ErrorKind::Timeout, what).hint("read it back before writing again")
    })?;
    if reply.working_counter != 0 {
        return Ok(());
    }
    let refusal = device.error(ErrorKind::Refused, format_args!("did not take a write of {place}"));
    let range = register.into()..usize::from(register) + data.len();
    if let Some(guard) = Guard::all(device).await?.iter().find(|guard| guard.touches(&range)) {
        return Err(refusal.detail(guard));
    }
    let known = place.register().map(|register| register.entry);
    Err(match known {
        Some(entry) if !entry.writable => refusal.detail("it is read-only"),
        _ if fetch(device, register, 1).await?.is_none() => place.absent(device),
        _ => {
            refusal.detail("it is read-only, or locked: an enabled sync manager keeps its settings")
        }
    })
}

impl Operation for Write {
    const NAME: &'static str = "reg.write";
    type Reply = Content;

    fn run(self, session: &Session, call: &Call) -> Result<Content> {
        let place = Place::parse(&self.register)?;
        if matches!(place, Place::Field(..)) && self.data_type.is_some() {
            return Err(Error::usage("a field is written without a type"));
        }
        session.on_ring(call, move |ring, _| async move {
            let (device, address) = (find_device(&ring, self.device)?, place.address());
            let Place::Field(register, field) = place else {
                let bytes = self.encode(place, &device)?;
                place.check(&device, bytes.len())?;
                put(&device, place, address, &bytes).await?;
                let whole =
                    place.register().filter(|it| bytes.len() == usize::from(it.len(&device.info)));
                return Ok(Content::of(address, &bytes, whole));
            };
            let (value, len) = (field_value(field, &self.value)?, register.len(&device.info));
            place.check(&device, len.into())?;
            let mut bytes =
                fetch(&device, address, len).await?.ok_or_else(|| place.absent(&device))?;
            set_bits(&mut bytes, field.first_bit, field.bits, value);
            let touched = field.bytes();
            put(&device, place, address + touched.start as u16, &bytes[touched]).await?;
            Ok(Content::of_field(register, field, &bytes))
        })
    }
}
