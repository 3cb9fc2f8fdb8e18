//! File access over EtherCAT (ETG.1000.6, 5.8).

use crate::wire::{WireError, reader::Reader};

/// The operation, a reserved byte and a 32-bit field. A data packet that leaves any of the mailbox
/// unused ends its file.
pub(crate) const HEADER_LEN: usize = 6;

/// The payload of an FoE mailbox message. Packets count from 1; acknowledging 0 accepts a write.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Foe<'a> {
    Read {
        password: u32,
        name: &'a [u8],
    },
    Write {
        password: u32,
        name: &'a [u8],
    },
    Data {
        packet: u32,
        data: &'a [u8],
    },
    Ack {
        packet: u32,
    },
    Error {
        code: FoeError,
        text: &'a [u8],
    },
    /// The last message is to be sent again; the device has `done` of `total` parts of its work.
    Busy {
        done: u16,
        total: u16,
        text: &'a [u8],
    },
}

impl<'a> Foe<'a> {
    pub fn parse(payload: &'a [u8]) -> Result<Self, WireError> {
        let mut reader = Reader::new(payload, "FoE message");
        let [operation, _reserved] = reader.array()?;
        let field = reader.u32()?;
        let rest = reader.rest();
        Ok(match operation {
            1 => Self::Read { password: field, name: rest },
            2 => Self::Write { password: field, name: rest },
            3 => Self::Data { packet: field, data: rest },
            4 => Self::Ack { packet: field },
            5 => Self::Error { code: FoeError(field), text: rest },
            6 => Self::Busy { done: field as u16, total: (field >> 16) as u16, text: rest },
            _ => return Err(WireError::Unknown { what: "FoE operation", value: operation.into() }),
        })
    }

    pub fn emit(&self) -> Vec<u8> {
        let (operation, field, rest) = match *self {
            Self::Read { password, name } => (1, password, name),
            Self::Write { password, name } => (2, password, name),
            Self::Data { packet, data } => (3, packet, data),
            Self::Ack { packet } => (4, packet, &[][..]),
            Self::Error { code, text } => (5, code.0, text),
            Self::Busy { done, total, text } => (6, u32::from(total) << 16 | u32::from(done), text),
        };
        [&[operation, 0], &field.to_le_bytes()[..], rest].concat()
    }
}

/// Why a file transfer ended early.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{} (FoE error 0x{:04X})", self.meaning(), self.0)]
pub(crate) struct FoeError(pub u32);

impl FoeError {
    pub const UNSPECIFIED: Self = Self(0x8000);
    pub const NOT_FOUND: Self = Self(0x8001);
    pub const ACCESS_DENIED: Self = Self(0x8002);
    pub const DISK_FULL: Self = Self(0x8003);
    pub const ILLEGAL: Self = Self(0x8004);
    pub const WRONG_PACKET: Self = Self(0x8005);
    pub const BOOT_ONLY: Self = Self(0x8008);

    /// Some devices leave out bit 15.
    fn meaning(self) -> &'static str {
        match self.0 | 0x8000 {
            0x8000 => "unspecified error",
            0x8001 => "no such file",
            0x8002 => "access denied",
            0x8003 => "no room for the file",
            0x8004 => "illegal operation",
            0x8005 => "wrong packet number",
            0x8006 => "the file exists already",
            0x8007 => "no such user",
            0x8008 => "possible only in BOOT",
            0x8009 => "not possible in this state, BOOT or otherwise",
            0x800A => "no rights",
            0x800B => "programming failed",
            0x800C => "wrong checksum",
            0x800D => "the firmware does not fit this device",
            0x800F => "no file to read",
            0x8010 => "the file has no header",
            0x8011 => "flash memory error",
            0x8012 => "the file is incompatible",
            _ => "unknown error",
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::wire::mailbox::{Message, Protocol};

    proptest! {
        #[test]
        fn any_message_reads_back_from_a_padded_mailbox(
            operation in 1u8..=6, field: [u8; 4], rest: Vec<u8>, counter in 0u8..8, padding: Vec<u8>,
        ) {
            let bytes = [&[operation, 0], &field[..], &rest].concat();
            let message = Foe::parse(&bytes).unwrap();
            let sent = Message { address: 0, protocol: Protocol::FOE, counter, payload: &message.emit() };
            let mailbox = [sent.emit(), padding].concat();
            let received = Message::parse(&mailbox).unwrap();
            prop_assert_eq!((received, Foe::parse(received.payload)), (sent, Ok(message)));
        }
    }

    #[test]
    fn every_message_has_the_standard_layout() {
        for (message, bytes) in [
            (Foe::Read { password: 0x0102, name: b"a" }, &[1, 0, 2, 1, 0, 0, b'a'][..]),
            (Foe::Write { password: 0, name: b"a" }, &[2, 0, 0, 0, 0, 0, b'a']),
            (Foe::Data { packet: 256, data: &[] }, &[3, 0, 0, 1, 0, 0]),
            (Foe::Ack { packet: 1 }, &[4, 0, 1, 0, 0, 0]),
            (Foe::Error { code: FoeError::NOT_FOUND, text: b"x" }, &[5, 0, 1, 0x80, 0, 0, b'x']),
            (Foe::Busy { done: 1, total: 2, text: &[] }, &[6, 0, 1, 0, 2, 0]),
        ] {
            assert_eq!((message.emit().as_slice(), Foe::parse(bytes)), (bytes, Ok(message)));
            assert!(Foe::parse(&bytes[..HEADER_LEN - 1]).is_err());
        }
    }
}
