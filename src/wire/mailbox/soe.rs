//! The servo drive profile over EtherCAT (IEC 61800-7-304).

use crate::wire::{
    WireError,
    idn::{Idn, IdnAddress},
    reader::Reader,
};

const HEADER_LEN: usize = 4;
const INCOMPLETE: u8 = 1 << 3;
const FAILED: u8 = 1 << 4;

/// The parts of an IDN that a message is about.
pub(crate) mod element {
    pub const DATA_STATE: u8 = 1 << 0;
    pub const NAME: u8 = 1 << 1;
    pub const ATTRIBUTE: u8 = 1 << 2;
    pub const UNIT: u8 = 1 << 3;
    pub const MINIMUM: u8 = 1 << 4;
    pub const MAXIMUM: u8 = 1 << 5;
    pub const VALUE: u8 = 1 << 6;

    /// Each bit in words, from the lowest.
    pub const NAMES: [&str; 8] =
        ["state", "name", "attribute", "unit", "minimum", "maximum", "value", "default"];
}

/// What is written to a procedure command, and what its data state then shows.
pub(crate) mod procedure {
    pub const CANCEL: u16 = 0;
    pub const RUN: u16 = 3;
    pub const DONE: u16 = 3;
    pub const INTERRUPTED: u16 = 5;
    pub const RUNNING: u16 = 7;
    pub const FAILED: u16 = 15;
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Opcode {
    Read = 1,
    ReadReply = 2,
    Write = 3,
    WriteReply = 4,
    /// Sent unasked, as when a procedure command ends.
    Notification = 5,
    Emergency = 6,
}

/// The payload of an SoE mailbox message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Soe<'a> {
    pub opcode: Opcode,
    /// More fragments follow, and the IDN's place holds their number.
    pub incomplete: bool,
    /// `data` ends in an [`SoeError`].
    pub failed: bool,
    pub address: IdnAddress,
    pub elements: u8,
    pub data: &'a [u8],
}

impl<'a> Soe<'a> {
    pub fn new(opcode: Opcode, address: IdnAddress, elements: u8, data: &'a [u8]) -> Self {
        Self { opcode, incomplete: false, failed: false, address, elements, data }
    }

    pub fn parse(payload: &'a [u8]) -> Result<Self, WireError> {
        use Opcode::*;
        let mut reader = Reader::new(payload, "SoE message");
        let [flags, elements] = reader.array()?;
        let opcodes = [Read, ReadReply, Write, WriteReply, Notification, Emergency];
        let unknown = WireError::Unknown { what: "SoE operation", value: (flags & 7).into() };
        Ok(Self {
            opcode: opcodes.into_iter().find(|&it| it as u8 == flags & 7).ok_or(unknown)?,
            incomplete: flags & INCOMPLETE != 0,
            failed: flags & FAILED != 0,
            address: Idn(reader.u16()?).on(flags >> 5),
            elements,
            data: reader.rest(),
        })
    }

    pub fn emit(&self) -> Vec<u8> {
        let marks = u8::from(self.incomplete) * INCOMPLETE + u8::from(self.failed) * FAILED;
        let flags = self.opcode as u8 | marks | self.address.drive << 5;
        [&[flags, self.elements], &self.address.idn.0.to_le_bytes(), self.data].concat()
    }

    /// The payloads that carry it, each of at most `capacity` bytes.
    pub fn fragments(&self, capacity: usize) -> Vec<Vec<u8>> {
        let parts = self.data.chunks(capacity.saturating_sub(HEADER_LEN).max(1));
        let Some(before_last) = parts.len().checked_sub(1) else { return vec![self.emit()] };
        let fragment = |(left, data): (usize, _)| {
            let idn = if left > 0 { Idn(left as u16) } else { self.address.idn };
            Self { incomplete: left > 0, address: idn.on(self.address.drive), data, ..*self }.emit()
        };
        (0..=before_last).rev().zip(parts).map(fragment).collect()
    }

    /// The reply that refuses this request.
    pub fn refusal(&self, error: SoeError) -> Vec<u8> {
        let is_read = self.opcode == Opcode::Read;
        let opcode = if is_read { Opcode::ReadReply } else { Opcode::WriteReply };
        let code = error.0.to_le_bytes();
        Soe { failed: true, ..Soe::new(opcode, self.address, self.elements, &code) }.emit()
    }

    pub fn error(&self) -> Option<SoeError> {
        let code = self.data.last_chunk().copied().map_or(0, u16::from_le_bytes);
        self.failed.then_some(SoeError(code))
    }
}

/// Why a drive refused a request.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{} (SoE error 0x{:04X})", self.meaning(), self.0)]
pub(crate) struct SoeError(pub u16);

impl SoeError {
    pub const NO_IDN: Self = Self(0x1001);
    pub const NO_NAME: Self = Self(0x2001);
    pub const NO_UNIT: Self = Self(0x4001);
    pub const NO_MINIMUM: Self = Self(0x5001);
    pub const NO_MAXIMUM: Self = Self(0x6001);
    pub const TOO_SHORT: Self = Self(0x7002);
    pub const TOO_LONG: Self = Self(0x7003);
    pub const READ_ONLY: Self = Self(0x7004);
    pub const PROTECTED: Self = Self(0x7005);
    pub const TOO_LOW: Self = Self(0x7006);
    pub const TOO_HIGH: Self = Self(0x7007);
    pub const INVALID: Self = Self(0x7008);
    pub const NO_DRIVE: Self = Self(0x800A);
    pub const GENERAL: Self = Self(0x800B);
    pub const NO_ELEMENT: Self = Self(0x800C);

    fn meaning(self) -> &'static str {
        match self.0 {
            0x1001 => "there is no such IDN",
            0x1009 => "wrong access to its first element",
            0x2001 => "it has no name",
            0x4001 => "it has no unit",
            0x5001 => "it has no minimum",
            0x6001 => "it has no maximum",
            0x7002 => "the value is too short",
            0x7003 => "the value is too long",
            0x7004 => "it is read-only",
            0x7005 => "it is write-protected at present",
            0x7006 => "the value is below its minimum",
            0x7007 => "the value is above its maximum",
            0x7008 => "the value is invalid",
            0x7009 => "a password protects it",
            0x700A => "it is in the process data",
            0x700B => "the indirect address is invalid",
            0x700C => "other settings protect it",
            0x7010 => "the command is running already",
            0x7011 => "the command cannot be interrupted",
            0x7012 => "the command cannot run now",
            0x7013 => "the command's parameters are wrong",
            0x7014 => "it has no data state",
            0x8001 => "it has no default",
            0x800A => "there is no such drive",
            0x800B => "general error",
            0x800C => "no element is addressed",
            _ => "unknown error",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fragments_count_down_to_the_idn() {
        let write = Soe::new(Opcode::Write, Idn(0x8096).on(1), element::VALUE, &[1, 2, 3, 4]);
        assert_eq!(write.fragments(6), [[0x2B, 0x40, 1, 0, 1, 2], [0x23, 0x40, 0x96, 0x80, 3, 4]]);
        assert_eq!(Soe::parse(&write.fragments(8)[0]), Ok(write));
        let refusal = write.refusal(SoeError::READ_ONLY);
        assert_eq!(refusal, [0x34, 0x40, 0x96, 0x80, 0x04, 0x70]);
        assert_eq!(Soe::parse(&refusal).unwrap().error(), Some(SoeError::READ_ONLY));
    }
}
