//! The slave controller's registers by name, with their bit fields (ESC data sheet, section II).

mod fields;
mod table;

use std::ops::Range;

use super::{
    AlStatusCode,
    reader::get_bits,
    registers::{self as reg, ControllerInfo},
};

/// One line of the table: a register, or a row of alike ones whose names end in their number.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Entry {
    name: &'static str,
    address: u16,
    len: u16,
    pub about: &'static str,
    pub writable: bool,
    /// Reading it changes something.
    pub disturbs: bool,
    pub reading: Reading,
    pub fields: &'static [Field],
    copies: Copies,
}

/// How many of a register there are, and how far apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Copies {
    One,
    Ports,
    Fmmus,
    SyncManagers,
    Row { count: u16, stride: u16 },
}

/// Some bits of a register.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Field {
    pub name: &'static str,
    pub first_bit: usize,
    pub bits: usize,
    pub reading: Reading,
}

/// How a value reads in words.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Reading {
    /// A pattern of bits, or an address.
    Hex,
    Count,
    /// So many units of this many nanoseconds.
    Time(u64),
    /// Nanoseconds, in 32 bits or 64 as the clock has them.
    Clock,
    Words(&'static [(u64, &'static str)]),
    StatusCode,
    Difference,
}

impl Reading {
    /// `None` for a value that hex digits say best.
    pub fn words(self, value: u64) -> Option<String> {
        Some(match self {
            Self::Hex => return None,
            Self::Count => value.to_string(),
            Self::Time(unit) => format!("{} ns", value.saturating_mul(unit)),
            Self::Clock => format!("{value} ns"),
            Self::Words(words) => words.iter().find(|(code, _)| *code == value)?.1.to_owned(),
            Self::StatusCode => AlStatusCode(value as u16).to_string(),
            Self::Difference => format!("{} ns", reg::time_difference(value as u32)),
        })
    }
}

impl Field {
    /// Its value in its register's bytes.
    pub fn value(&self, register: &[u8]) -> u64 {
        get_bits(register, self.first_bit, self.bits)
    }

    /// The bytes of its register that it touches.
    pub fn bytes(&self) -> Range<usize> {
        self.first_bit / 8..(self.first_bit + self.bits).div_ceil(8)
    }
}

/// One register.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Register {
    pub entry: &'static Entry,
    number: u16,
}

impl Register {
    /// Every register that some controller has, by address.
    pub fn all() -> Vec<Self> {
        let copies = |entry: &'static Entry| {
            let count = match entry.copies {
                Copies::One => 1,
                Copies::Ports => 4,
                Copies::Fmmus | Copies::SyncManagers => reg::MAX_CHANNELS.into(),
                Copies::Row { count, .. } => count,
            };
            (0..count).map(move |number| Self { entry, number })
        };
        let mut all: Vec<Self> = table::REGISTERS.iter().flat_map(copies).collect();
        all.sort_by_key(|register| register.address());
        all
    }

    /// The register that starts at `address`.
    pub fn at(address: u16) -> Option<Self> {
        Self::all().into_iter().find(|register| register.address() == address)
    }

    pub fn name(self) -> String {
        self.entry.name.replace('#', &self.number.to_string())
    }

    pub fn address(self) -> u16 {
        let stride = match self.entry.copies {
            Copies::Row { stride, .. } => stride,
            _ => self.entry.len,
        };
        self.entry.address + self.number * stride
    }

    /// Its length in this controller.
    pub fn len(self, info: &ControllerInfo) -> u16 {
        let narrow = !info.has(ControllerInfo::DC_64_BIT);
        if matches!(self.entry.reading, Reading::Clock) && narrow { 4 } else { self.entry.len }
    }

    /// Whether it is a block of settings, rather than one number.
    pub fn is_block(self) -> bool {
        matches!(self.entry.copies, Copies::Fmmus | Copies::SyncManagers)
    }

    /// Whether the controller's counts and features say that it is not there. Some controllers
    /// answer a read of it all the same.
    pub fn is_ruled_out(self, info: &ControllerInfo) -> bool {
        let is_clock = (reg::DC_SYSTEM_TIME..0x0A00).contains(&self.address());
        match self.entry.copies {
            Copies::Ports => info.ports >> (2 * self.number) & 0b11 == 0,
            Copies::Fmmus => self.number >= info.fmmus.into(),
            Copies::SyncManagers => self.number >= info.sync_managers.into(),
            _ => is_clock && !info.has(ControllerInfo::DC),
        }
    }
}

/// The name of a controller, or its type code if that is not a known one.
pub(crate) fn controller_name(info: &ControllerInfo) -> String {
    match (info.kind, info.revision) {
        (0xD0, 0x60) => "TMC8460".into(),
        (0xD0, 0x61) => "TMC8461/TMC8462".into(),
        (0xD0, 0x70) => "TMC8670".into(),
        (kind, _) => Reading::Words(fields::CONTROLLERS)
            .words(kind.into())
            .unwrap_or_else(|| format!("type 0x{kind:02X}")),
    }
}

/// What one of the four ports is, in a word.
pub(crate) fn port_kind(info: &ControllerInfo, port: usize) -> String {
    let words = |field: &Field| field.reading.words(field.value(&[info.ports]));
    fields::PORTS.get(port).and_then(words).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn registers_and_their_fields_neither_overlap_nor_share_a_name() {
        let (mut names, mut free_address) = (HashSet::new(), 0);
        for register in Register::all() {
            let name = register.name();
            assert!(register.address() >= free_address && names.insert(name.clone()), "{name}");
            free_address = register.address() + register.entry.len;
            let mut free_bit = 0;
            for field in register.entry.fields {
                let full_name = format!("{name}.{}", field.name);
                assert!(field.first_bit >= free_bit && names.insert(full_name), "{name}");
                free_bit = field.first_bit + field.bits;
            }
            assert!(free_bit <= 8 * usize::from(register.entry.len), "{name}");
        }
    }

    #[test]
    fn numbered_registers_sit_where_the_data_sheet_has_them() {
        for (address, name) in [
            (0x0306, "rx-errors3"),
            (0x06F0, "fmmu15"),
            (0x0818, "sm3"),
            (0x09AF, "latch1-status"),
            (0x09C8, "latch1-falling"),
        ] {
            assert_eq!(Register::at(address).unwrap().name(), name);
        }
    }
}
