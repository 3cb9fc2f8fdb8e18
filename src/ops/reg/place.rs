//! From what a user typed to a register, a field or an address.

use crate::{
    Error, ErrorKind, Result, files,
    master::Device,
    wire::{
        catalogue::{Field, Register},
        registers::PROCESS_RAM,
        text::{is_hex, parse_integer, printable},
    },
};

/// One more than the highest address.
const ADDRESSES: usize = 1 << 16;

#[derive(Debug, Clone, Copy)]
pub(super) enum Place {
    Address(u16),
    Register(Register),
    Field(Register, &'static Field),
}

/// Names are compared without their case and their separators.
fn plain(name: &str) -> String {
    name.trim().to_lowercase().replace(['-', '_', ' '], "")
}

fn unknown<'a>(what: String, typed: &str, known: impl IntoIterator<Item = &'a str>) -> Error {
    let hint = match files::nearest(typed, known) {
        Some(near) => format!("did you mean `{near}`?"),
        None => "`ecatctl reg dump -v` shows every name; an address is typed as 0x0130".into(),
    };
    Error::usage(format!("there is no {what} `{}`", printable(typed))).hint(hint)
}

impl Place {
    pub fn parse(typed: &str) -> Result<Self> {
        let (name, field) = typed.split_once('.').map_or((typed, None), |(a, b)| (a, Some(b)));
        let all = Register::all();
        let Some(&register) = all.iter().find(|it| plain(&it.name()) == plain(name)) else {
            let digits = typed.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '#');
            if digits || is_hex(typed) && parse_integer::<i64>(typed).is_ok() {
                return Ok(Self::Address(parse_integer(typed)?));
            }
            let names: Vec<String> = all.iter().map(|register| register.name()).collect();
            return Err(unknown("register".into(), name, names.iter().map(String::as_str)));
        };
        let Some(field) = field else { return Ok(Self::Register(register)) };
        let fields = register.entry.fields;
        let found = fields.iter().find(|it| plain(it.name) == plain(field));
        found.map(|field| Self::Field(register, field)).ok_or_else(|| {
            let what = format!("field of {} called", register.name());
            unknown(what, field, fields.iter().map(|field| field.name))
        })
    }

    pub fn address(self) -> u16 {
        match self {
            Self::Address(address) => address,
            Self::Register(register) | Self::Field(register, _) => register.address(),
        }
    }

    /// The register that is named, or that starts at the address.
    pub fn register(self) -> Option<Register> {
        match self {
            Self::Address(address) => Register::at(address).filter(|_| address < PROCESS_RAM),
            Self::Register(register) | Self::Field(register, _) => Some(register),
        }
    }

    /// Fails unless `len` bytes from here can exist in `device`.
    pub fn check(self, device: &Device, len: usize) -> Result<()> {
        let (start, info) = (usize::from(self.address()), &device.info);
        let end = (usize::from(PROCESS_RAM) + 1024 * usize::from(info.ram_kib)).min(ADDRESSES);
        if len == 0 {
            Err(Error::usage("the length must be at least 1"))
        } else if start + len > end {
            let what = format!("has no memory beyond 0x{:04X}", end - 1);
            let wanted = format!("the access would end at 0x{:04X}", start + len - 1);
            Err(device.error(ErrorKind::Refused, what).detail(wanted))
        } else if self
            .register()
            .is_some_and(|it| it.is_ruled_out(info) && len <= it.len(info).into())
        {
            Err(self.absent(device))
        } else {
            Ok(())
        }
    }

    /// The error for a place that does not answer.
    pub fn absent(self, device: &Device) -> Error {
        let error = device.error(ErrorKind::Refused, format_args!("has no {self}: it is absent"));
        if self.address() >= PROCESS_RAM && !device.is_usable() {
            return error.hint("there is no process RAM until a sound EEPROM has been loaded");
        }
        error.hint("`ecatctl reg dump` shows which registers it has")
    }
}

impl std::fmt::Display for Place {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let address = self.address();
        match self.register() {
            Some(register) => write!(f, "register {} (0x{address:04X})", register.name()),
            None => write!(f, "address 0x{address:04X}"),
        }
    }
}
