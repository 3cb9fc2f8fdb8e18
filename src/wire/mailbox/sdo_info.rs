//! SDO Information: a device describes its own dictionary (ETG.1000.6, 5.6.3).
//!
//! A reply that does not fit the mailbox comes as several [`Fragment`]s, unasked. Their data,
//! joined, is one [`Info`].

use crate::wire::{AbortCode, ObjectId, WireError, reader::Reader};

/// The CoE header and a fragment's own.
const HEADERS_LEN: usize = 6;
const MORE_FOLLOWS: u8 = 0x80;

/// Which objects a list names.
pub(crate) mod list {
    /// No indexes, but the lengths of the five other lists.
    pub const LENGTHS: u16 = 0;
    pub const ALL: u16 = 1;
    pub const RX_MAPPABLE: u16 = 2;
    pub const TX_MAPPABLE: u16 = 3;
}

/// What an entry's description holds between its access rights and its name, in this order.
pub(crate) mod extras {
    /// Four bytes; the others are as long as the entry.
    pub const UNIT: u8 = 1 << 3;
    pub const DEFAULT: u8 = 1 << 4;
    pub const MINIMUM: u8 = 1 << 5;
    pub const MAXIMUM: u8 = 1 << 6;
}

/// The body of one [`Coe::Information`](super::coe::Coe::Information) message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fragment<'a> {
    pub operation: u8,
    pub more_follows: bool,
    pub fragments_left: u16,
    pub data: &'a [u8],
}

impl<'a> Fragment<'a> {
    pub fn parse(body: &'a [u8]) -> Result<Self, WireError> {
        let mut reader = Reader::new(body, "SDO Information message");
        let [operation, _reserved] = reader.array()?;
        Ok(Self {
            operation: operation & !MORE_FOLLOWS,
            more_follows: operation & MORE_FOLLOWS != 0,
            fragments_left: reader.u16()?,
            data: reader.rest(),
        })
    }

    fn emit(&self) -> Vec<u8> {
        let operation = self.operation | if self.more_follows { MORE_FOLLOWS } else { 0 };
        [&[operation, 0], &self.fragments_left.to_le_bytes(), self.data].concat()
    }
}

/// What a device says of one entry.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct EntryInfo<'a> {
    pub id: ObjectId,
    /// Which [`extras`] there are.
    pub extras: u8,
    pub type_code: u16,
    pub bits: u16,
    /// Bits 0 to 2: readable in PRE-OP, SAFE-OP, OP; 3 to 5: writable; 6, 7: Rx and Tx mappable.
    pub access: u16,
    /// The extras, then the name.
    pub rest: &'a [u8],
}

/// A whole request or reply.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Info<'a> {
    GetList {
        list: u16,
    },
    /// `indexes` holds 16-bit words.
    List {
        list: u16,
        indexes: &'a [u8],
    },
    GetObject {
        index: u16,
    },
    Object {
        index: u16,
        type_code: u16,
        last_subindex: u8,
        object_code: u8,
        name: &'a [u8],
    },
    GetEntry {
        id: ObjectId,
        extras: u8,
    },
    Entry(EntryInfo<'a>),
    Error(AbortCode),
}

impl<'a> Info<'a> {
    pub fn parse(operation: u8, data: &'a [u8]) -> Result<Self, WireError> {
        let mut reader = Reader::new(data, "SDO Information message");
        Ok(match operation {
            1 => Self::GetList { list: reader.u16()? },
            2 => Self::List { list: reader.u16()?, indexes: reader.rest() },
            3 => Self::GetObject { index: reader.u16()? },
            4 => Self::Object {
                index: reader.u16()?,
                type_code: reader.u16()?,
                last_subindex: reader.u8()?,
                object_code: reader.u8()?,
                name: reader.rest(),
            },
            5 => Self::GetEntry {
                id: ObjectId::new(reader.u16()?, reader.u8()?),
                extras: reader.u8()?,
            },
            6 => Self::Entry(EntryInfo {
                id: ObjectId::new(reader.u16()?, reader.u8()?),
                extras: reader.u8()?,
                type_code: reader.u16()?,
                bits: reader.u16()?,
                access: reader.u16()?,
                rest: reader.rest(),
            }),
            7 => Self::Error(AbortCode(reader.u32()?)),
            _ => {
                let what = "SDO Information operation";
                return Err(WireError::Unknown { what, value: operation.into() });
            }
        })
    }

    /// The bodies of the CoE messages that carry this, for payloads of at most `capacity` bytes.
    pub fn emit(&self, capacity: usize) -> Vec<Vec<u8>> {
        let pair = |low, high| u16::from_le_bytes([low, high]);
        let (operation, words, rest): (u8, &[u16], &[u8]) = match *self {
            Self::GetList { list } => (1, &[list], &[]),
            Self::List { list, indexes } => (2, &[list], indexes),
            Self::GetObject { index } => (3, &[index], &[]),
            Self::Object { index, type_code, last_subindex, object_code, name } => {
                (4, &[index, type_code, pair(last_subindex, object_code)], name)
            }
            Self::GetEntry { id, extras } => (5, &[id.index, pair(id.subindex, extras)], &[]),
            Self::Entry(EntryInfo { id, extras, type_code, bits, access, rest }) => {
                (6, &[id.index, pair(id.subindex, extras), type_code, bits, access], rest)
            }
            Self::Error(code) => (7, &[code.0 as u16, (code.0 >> 16) as u16], &[]),
        };
        let words = words.iter().flat_map(|word| word.to_le_bytes());
        let data: Vec<u8> = words.chain(rest.iter().copied()).collect();
        let parts = data.chunks(capacity.saturating_sub(HEADERS_LEN).max(4) & !1);
        let left = (0..parts.len()).rev().map(|left| left as u16);
        let fragment = |(data, fragments_left)| {
            Fragment { operation, more_follows: fragments_left > 0, fragments_left, data }.emit()
        };
        parts.zip(left).map(fragment).collect()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn fragments_fit_any_mailbox_and_join_up(indexes: Vec<u8>, capacity in 10usize..80) {
            let info = Info::List { list: list::ALL, indexes: &indexes };
            let (bodies, mut whole) = (info.emit(capacity), Vec::new());
            for (left, body) in (0..bodies.len()).rev().zip(&bodies) {
                let fragment = Fragment::parse(body).unwrap();
                prop_assert!(2 + body.len() <= capacity);
                prop_assert_eq!((usize::from(fragment.fragments_left), fragment.more_follows), (left, left > 0));
                whole.extend(fragment.data);
            }
            prop_assert_eq!(Info::parse(2, &whole), Ok(info));
        }
    }

    #[test]
    fn a_long_list_is_cut_into_counted_fragments() {
        let list = Info::List { list: list::ALL, indexes: &[0, 0x10, 8, 0x10] };
        assert_eq!(list.emit(11), [&[0x82, 0, 1, 0, 1, 0, 0, 0x10][..], &[2, 0, 0, 0, 8, 0x10]]);
    }

    #[test]
    fn every_message_reads_back() {
        let (id, name) = (ObjectId::new(0x1018, 2), b"Product");
        for info in [
            Info::GetList { list: list::ALL },
            Info::List { list: list::LENGTHS, indexes: &[1, 0] },
            Info::GetObject { index: 0x1018 },
            Info::Object { index: 0x1018, type_code: 0x23, last_subindex: 4, object_code: 9, name },
            Info::GetEntry { id, extras: extras::DEFAULT },
            Info::Entry(EntryInfo { id, extras: 0, type_code: 7, bits: 32, access: 7, rest: name }),
            Info::Error(AbortCode::NO_SUBINDEX),
        ] {
            let bodies = info.emit(122);
            let Fragment { operation, data, .. } = Fragment::parse(&bodies[0]).unwrap();
            assert_eq!(Info::parse(operation, data), Ok(info));
        }
    }
}
