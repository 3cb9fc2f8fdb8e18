//! The mailbox header (ETG.1000.4, 5.6), and a file for each protocol that it carries.

pub(crate) mod coe;
pub(crate) mod eoe;
pub(crate) mod foe;
pub(crate) mod sdo_info;
pub(crate) mod soe;

use super::{WireError, reader::Reader};

pub(crate) const HEADER_LEN: usize = 6;

/// The protocol that a message belongs to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Protocol(pub u8);

impl Protocol {
    pub const ERROR: Self = Self(0);
    pub const EOE: Self = Self(2);
    pub const COE: Self = Self(3);
    pub const FOE: Self = Self(4);
    pub const SOE: Self = Self(5);
}

/// One mailbox message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Message<'a> {
    /// The station that it is from or for; 0 is the master.
    pub address: u16,
    pub protocol: Protocol,
    /// 1 to 7, so that a repeated message can be told from a new one; 0 is never a repeat.
    pub counter: u8,
    pub payload: &'a [u8],
}

impl<'a> Message<'a> {
    /// Reads the message at the start of a mailbox.
    pub fn parse(mailbox: &'a [u8]) -> Result<Self, WireError> {
        let mut reader = Reader::new(mailbox, "mailbox message");
        let (len, address) = (reader.u16()?, reader.u16()?);
        let [_priority, kind] = reader.array()?;
        Ok(Self {
            address,
            protocol: Protocol(kind & 0x0F),
            counter: kind >> 4 & 0x07,
            payload: reader.take(len.into())?,
        })
    }

    /// The header and the payload, without padding.
    pub fn emit(&self) -> Vec<u8> {
        let (len, address) =
            ((self.payload.len() as u16).to_le_bytes(), self.address.to_le_bytes());
        [&len, &address, &[0, self.protocol.0 | self.counter << 4], self.payload].concat()
    }
}

/// The counter that follows `counter`.
pub(crate) fn next_counter(counter: u8) -> u8 {
    counter % 7 + 1
}

/// Why a device refused a message as a whole: the payload of [`Protocol::ERROR`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{} (mailbox error 0x{:04X})", self.meaning(), self.0)]
pub(crate) struct MailboxError(pub u16);

impl MailboxError {
    pub const UNSUPPORTED_PROTOCOL: Self = Self(2);
    pub const UNSUPPORTED_SERVICE: Self = Self(4);
    pub const TOO_SHORT: Self = Self(6);
    pub const INVALID_SIZE: Self = Self(8);

    pub fn parse(payload: &[u8]) -> Result<Self, WireError> {
        let mut reader = Reader::new(payload, "mailbox error");
        let _service = reader.u16()?;
        reader.u16().map(Self)
    }

    pub fn emit(self) -> Vec<u8> {
        [[1, 0], self.0.to_le_bytes()].concat()
    }

    fn meaning(self) -> &'static str {
        match self.0 {
            1 => "the mailbox header is wrong",
            2 => "the protocol is not supported",
            3 => "the channel is wrong",
            4 => "the service is not supported",
            5 => "the protocol's header is wrong",
            6 => "the message is too short",
            7 => "out of memory",
            8 => "the message's length is inconsistent",
            9 => "the service is busy",
            _ => "unknown error",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_address_is_kept_both_ways() {
        let bytes = [1, 0, 0x02, 0x10, 0, 0x23, 9];
        let message = Message::parse(&bytes).unwrap();
        assert_eq!((message.address, message.emit()), (0x1002, bytes.to_vec()));
    }

    #[test]
    fn a_message_reads_back_and_a_cut_one_is_refused() {
        let message = Message { address: 0, protocol: Protocol::COE, counter: 5, payload: &[1, 2] };
        let bytes = message.emit();
        assert_eq!(bytes, [2, 0, 0, 0, 0, 0x53, 1, 2]);
        assert_eq!(Message::parse(&bytes), Ok(message));
        assert!(Message::parse(&bytes[..7]).is_err());
    }

    #[test]
    fn counters_skip_zero() {
        assert_eq!([0, 1, 6, 7].map(next_counter), [1, 2, 7, 1]);
    }
}
