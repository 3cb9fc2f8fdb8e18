//! The slave controller's registers and memory.

mod controller;
mod guard;
mod place;
mod read;
mod write;

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(super) use controller::feature_word;
pub use controller::{Controller, IpCore};
pub use read::{Dump, Read, Registers};
pub use write::Write;

use super::DeviceSelector;
use crate::{
    Result,
    master::Device,
    ring::Ring,
    wire::{
        catalogue::{Field, Reading, Register},
        reader::unsigned,
        text::to_hex,
    },
};

/// The content of a register, of one of its fields, or of a stretch of memory.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Content {
    /// Where it starts.
    pub address: u16,
    /// Its length in bytes.
    pub length: u16,
    /// The name of the register or field, if it is exactly one.
    pub name: Option<String>,
    /// What the register is for.
    pub about: Option<String>,
    /// The bytes in wire order; `None` if they were not read.
    pub hex: Option<String>,
    /// The number in them, if they are no more than eight; for a field, the number in that.
    pub value: Option<u64>,
    /// The value in words, or with its unit.
    pub meaning: Option<String>,
    /// The register's fields.
    pub fields: Vec<FieldValue>,
    /// Whether the controller lacks it.
    pub absent: bool,
    /// Why it was not read, though it may be there.
    pub skipped: Option<String>,
}

/// Some bits of a register.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct FieldValue {
    /// Its name within the register.
    pub name: String,
    /// Its lowest bit.
    pub bit: usize,
    /// How many bits it has.
    pub bits: usize,
    /// The number in them.
    pub value: u64,
    /// That number in words, or with its unit.
    pub meaning: Option<String>,
}

impl Content {
    /// What is known before any read.
    fn unread(address: u16, length: u16, register: Option<Register>) -> Self {
        let about = register.map(|register| register.entry.about.to_owned());
        Self { address, length, name: register.map(Register::name), about, ..Self::default() }
    }

    fn of(address: u16, bytes: &[u8], register: Option<Register>) -> Self {
        let value = (bytes.len() <= 8).then(|| unsigned(bytes));
        let (reading, fields) =
            register.map_or((Reading::Hex, &[][..]), |it| (it.entry.reading, it.entry.fields));
        let decode = |field: &Field| FieldValue {
            name: field.name.to_owned(),
            bit: field.first_bit,
            bits: field.bits,
            value: field.value(bytes),
            meaning: field.reading.words(field.value(bytes)),
        };
        Self {
            hex: Some(to_hex(bytes)),
            value,
            meaning: value.and_then(|value| reading.words(value)),
            fields: fields.iter().map(decode).collect(),
            ..Self::unread(address, bytes.len() as u16, register)
        }
    }

    /// One field, from all the bytes of its register.
    fn of_field(register: Register, field: &Field, bytes: &[u8]) -> Self {
        let (touched, value) = (field.bytes(), field.value(bytes));
        Self {
            name: Some(format!("{}.{}", register.name(), field.name)),
            value: Some(value),
            meaning: field.reading.words(value),
            ..Self::of(register.address() + touched.start as u16, &bytes[touched], None)
        }
    }
}

fn find_device(ring: &Ring, selector: DeviceSelector) -> Result<Rc<Device>> {
    selector.one(&ring.devices(), "registers", |_| true)
}
