//! CANopen over EtherCAT: SDO transfers and emergencies (ETG.1000.6, 5.6).

use serde::{Deserialize, Serialize};

use crate::wire::{AbortCode, ObjectId, WireError, reader::Reader};

/// The mapping objects of outputs and of inputs.
pub(crate) const OUTPUT_PDOS: std::ops::RangeInclusive<u16> = 0x1600..=0x17FF;
pub(crate) const INPUT_PDOS: std::ops::RangeInclusive<u16> = 0x1A00..=0x1BFF;
/// The objects that assign PDOs to sync managers, from that of SM0 on.
pub(crate) const ASSIGNMENTS: std::ops::Range<u16> = 0x1C10..0x1C30;

pub(crate) fn assignment_of(sync_manager: u8) -> u16 {
    ASSIGNMENTS.start + u16::from(sync_manager)
}

pub(crate) fn is_mapping(index: u16) -> bool {
    OUTPUT_PDOS.contains(&index) || INPUT_PDOS.contains(&index)
}

/// The bytes of one item of a mapping, an assignment or a list of modules.
pub(crate) fn item_width(index: u16) -> usize {
    if ASSIGNMENTS.contains(&index) { 2 } else { 4 }
}

/// The CoE header, the command byte, the object and the four bytes of size or data.
pub(crate) const INITIATE_LEN: usize = 10;
/// The CoE header and the command byte.
pub(crate) const SEGMENT_HEADER_LEN: usize = 3;
/// A shorter segment is padded to this many bytes.
const MIN_SEGMENT: usize = 7;

const SERVICE_EMERGENCY: u8 = 1;
const SERVICE_REQUEST: u8 = 2;
const SERVICE_RESPONSE: u8 = 3;
const SERVICE_INFORMATION: u8 = 8;

const SIZE_GIVEN: u8 = 1 << 0;
const EXPEDITED: u8 = 1 << 1;
const COMPLETE_ACCESS: u8 = 1 << 4;
const TOGGLE: u8 = 1 << 4;
const LAST_SEGMENT: u8 = 1 << 0;

/// A message that a device sends unasked when a fault appears or clears.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Emergency {
    /// The error code; 0 says that an error has cleared.
    pub code: u16,
    /// The error register (object 0x1001).
    pub register: u8,
    /// Five bytes whose meaning the device's manual gives.
    pub data: [u8; 5],
}

/// What a transfer addresses: one entry, or with `complete` all entries from that one on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SdoAddress {
    pub object: ObjectId,
    pub complete: bool,
}

impl From<ObjectId> for SdoAddress {
    fn from(object: ObjectId) -> Self {
        Self { object, complete: false }
    }
}

/// The opening of a transfer: `size` bytes in all, starting with `data`. Segments bring the rest.
/// One to four bytes in all travel expedited.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Initiate<'a> {
    pub target: SdoAddress,
    pub size: u32,
    pub data: &'a [u8],
}

/// A further part of a transfer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Segment<'a> {
    pub toggle: bool,
    pub last: bool,
    pub data: &'a [u8],
}

/// The payload of a CoE mailbox message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Coe<'a> {
    Emergency(Emergency),
    Download(Initiate<'a>),
    DownloadReply(SdoAddress),
    DownloadSegment(Segment<'a>),
    DownloadSegmentReply {
        toggle: bool,
    },
    Upload(SdoAddress),
    UploadReply(Initiate<'a>),
    UploadSegment {
        toggle: bool,
    },
    UploadSegmentReply(Segment<'a>),
    /// Ends a transfer, from either side.
    Abort {
        object: ObjectId,
        code: AbortCode,
    },
    /// An SDO Information message, from its own header on.
    Information(&'a [u8]),
}

impl<'a> Coe<'a> {
    pub fn parse(payload: &'a [u8]) -> Result<Self, WireError> {
        let mut reader = Reader::new(payload, "CoE message");
        match (reader.u16()? >> 12) as u8 {
            SERVICE_EMERGENCY => Ok(Self::Emergency(Emergency {
                code: reader.u16()?,
                register: reader.u8()?,
                data: reader.array()?,
            })),
            service @ (SERVICE_REQUEST | SERVICE_RESPONSE) => Self::parse_sdo(service, reader),
            SERVICE_INFORMATION => Ok(Self::Information(reader.rest())),
            other => Err(WireError::Unknown { what: "CoE service", value: other.into() }),
        }
    }

    fn parse_sdo(service: u8, mut reader: Reader<'a>) -> Result<Self, WireError> {
        let command = reader.u8()?;
        let toggle = command & TOGGLE != 0;
        let reader = &mut reader;
        Ok(match (service, command >> 5) {
            (SERVICE_REQUEST, 0) => Self::DownloadSegment(parse_segment(command, reader)?),
            (SERVICE_REQUEST, 1) => Self::Download(parse_initiate(command, reader)?),
            (SERVICE_REQUEST, 2) => Self::Upload(parse_target(command, reader)?),
            (SERVICE_REQUEST, 3) => Self::UploadSegment { toggle },
            (SERVICE_RESPONSE, 0) => Self::UploadSegmentReply(parse_segment(command, reader)?),
            (SERVICE_RESPONSE, 1) => Self::DownloadSegmentReply { toggle },
            (SERVICE_RESPONSE, 2) => Self::UploadReply(parse_initiate(command, reader)?),
            (SERVICE_RESPONSE, 3) => Self::DownloadReply(parse_target(command, reader)?),
            (_, 4) => Self::Abort {
                object: parse_target(command, reader)?.object,
                code: AbortCode(reader.u32()?),
            },
            _ => return Err(WireError::Unknown { what: "SDO command", value: command.into() }),
        })
    }

    pub fn emit(&self) -> Vec<u8> {
        let (service, body) = match *self {
            Self::Emergency(Emergency { code, register, data }) => {
                (SERVICE_EMERGENCY, [&code.to_le_bytes()[..], &[register], &data].concat())
            }
            Self::DownloadSegment(segment) => (SERVICE_REQUEST, emit_segment(segment)),
            Self::Download(initiate) => (SERVICE_REQUEST, emit_initiate(1, initiate)),
            Self::Upload(target) => (SERVICE_REQUEST, emit_target(2 << 5, target)),
            Self::UploadSegment { toggle } => {
                (SERVICE_REQUEST, vec![3 << 5 | flag(toggle, TOGGLE)])
            }
            Self::UploadSegmentReply(segment) => (SERVICE_RESPONSE, emit_segment(segment)),
            Self::DownloadSegmentReply { toggle } => {
                (SERVICE_RESPONSE, vec![1 << 5 | flag(toggle, TOGGLE)])
            }
            Self::UploadReply(initiate) => (SERVICE_RESPONSE, emit_initiate(2, initiate)),
            Self::DownloadReply(target) => (SERVICE_RESPONSE, emit_target(3 << 5, target)),
            Self::Abort { object, code } => {
                let body = [emit_target(4 << 5, object.into()), code.0.to_le_bytes().to_vec()];
                (SERVICE_REQUEST, body.concat())
            }
            Self::Information(body) => return [&[0, SERVICE_INFORMATION << 4], body].concat(),
        };
        let mut payload = [&[0, service << 4], &body[..]].concat();
        payload.resize(payload.len().max(INITIATE_LEN), 0);
        payload
    }
}

fn flag(set: bool, bit: u8) -> u8 {
    if set { bit } else { 0 }
}

fn parse_target(command: u8, reader: &mut Reader<'_>) -> Result<SdoAddress, WireError> {
    Ok(SdoAddress {
        object: ObjectId::new(reader.u16()?, reader.u8()?),
        complete: command & COMPLETE_ACCESS != 0,
    })
}

fn emit_target(command: u8, target: SdoAddress) -> Vec<u8> {
    let [low, high] = target.object.index.to_le_bytes();
    vec![command | flag(target.complete, COMPLETE_ACCESS), low, high, target.object.subindex]
}

fn parse_initiate<'a>(command: u8, reader: &mut Reader<'a>) -> Result<Initiate<'a>, WireError> {
    let target = parse_target(command, reader)?;
    if command & EXPEDITED != 0 {
        let size = 4 - flag(command & SIZE_GIVEN != 0, command >> 2 & 0b11);
        return Ok(Initiate { target, size: size.into(), data: reader.take(size.into())? });
    }
    let size = reader.u32()?;
    // Some devices pad a short value.
    let data = reader.take(reader.rest().len().min(size as usize))?;
    Ok(Initiate { target, size, data })
}

fn emit_initiate(specifier: u8, Initiate { target, size, data }: Initiate<'_>) -> Vec<u8> {
    let command = specifier << 5 | SIZE_GIVEN;
    if (1..=4).contains(&size) && data.len() == size as usize {
        let command = command | EXPEDITED | (4 - size as u8) << 2;
        [&emit_target(command, target), data].concat()
    } else {
        [&emit_target(command, target), &size.to_le_bytes()[..], data].concat()
    }
}

fn parse_segment<'a>(command: u8, reader: &mut Reader<'a>) -> Result<Segment<'a>, WireError> {
    let len = match reader.rest().len() {
        ..=MIN_SEGMENT => MIN_SEGMENT - usize::from(command >> 1 & 0b111),
        longer => longer,
    };
    Ok(Segment {
        toggle: command & TOGGLE != 0,
        last: command & LAST_SEGMENT != 0,
        data: reader.take(len)?,
    })
}

fn emit_segment(Segment { toggle, last, data }: Segment<'_>) -> Vec<u8> {
    let unused = MIN_SEGMENT.saturating_sub(data.len()) as u8;
    [&[flag(toggle, TOGGLE) | unused << 1 | flag(last, LAST_SEGMENT)], data].concat()
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn expedited_transfers_have_the_canopen_command_bytes() {
        let target = ObjectId::new(0x6040, 0).into();
        let download = Coe::Download(Initiate { target, size: 2, data: &[0x0F, 0] });
        assert_eq!(download.emit(), [0, 0x20, 0x2B, 0x40, 0x60, 0, 0x0F, 0, 0, 0]);
        assert_eq!(Coe::Upload(target).emit(), [0, 0x20, 0x40, 0x40, 0x60, 0, 0, 0, 0, 0]);
        let reply = [0, 0x30, 0x4F, 0x40, 0x60, 0, 9, 0, 0, 0];
        assert_eq!(
            Coe::parse(&reply),
            Ok(Coe::UploadReply(Initiate { target, size: 1, data: &[9] }))
        );
    }

    proptest! {
        #[test]
        fn every_message_reads_back(
            index: u16, subindex: u8, flags: [bool; 2], more in 0u32..3,
            data in prop::collection::vec(any::<u8>(), 0..20),
        ) {
            let object = ObjectId::new(index, subindex);
            let [toggle, last] = flags;
            let target = SdoAddress { object, complete: last };
            let initiate = Initiate { target, size: data.len() as u32 + more, data: &data };
            let segment = Segment { toggle, last, data: &data };
            for message in [
                Coe::Emergency(Emergency { code: index, register: subindex, data: [1, 2, 3, 4, 5] }),
                Coe::Download(initiate),
                Coe::DownloadReply(target),
                Coe::DownloadSegment(segment),
                Coe::DownloadSegmentReply { toggle },
                Coe::Upload(target),
                Coe::UploadReply(initiate),
                Coe::UploadSegment { toggle },
                Coe::UploadSegmentReply(segment),
                Coe::Abort { object, code: AbortCode::READ_ONLY },
                Coe::Information(&data),
            ] {
                let bytes = message.emit();
                prop_assert_eq!(Coe::parse(&bytes), Ok(message));
            }
        }
    }
}
