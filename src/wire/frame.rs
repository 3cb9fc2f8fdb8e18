//! Ethernet frames that carry EtherCAT datagrams (IEC 61158-4-12, 5.3 and 5.4).

use std::{ops::Range, time::Duration};

use super::{WireError, reader::Reader};

pub(crate) const ETHERTYPE: u16 = 0x88A4;
/// The shortest and longest Ethernet frame, without its checksum.
pub(crate) const MIN_FRAME: usize = 60;
pub(crate) const MAX_FRAME: usize = 1514;
const ETHERNET_HEADER: usize = 14;
/// The Ethernet header and the EtherCAT header.
pub(crate) const FRAME_HEADER: usize = ETHERNET_HEADER + 2;
const DATAGRAM_HEADER: usize = 10;
/// A datagram's header and working counter.
pub(crate) const DATAGRAM_OVERHEAD: usize = DATAGRAM_HEADER + 2;
/// The most data that one datagram can carry.
pub(crate) const MAX_DATA: usize = MAX_FRAME - FRAME_HEADER - DATAGRAM_OVERHEAD;
/// Where the source address starts. The ring sets [`RETURNED_BIT`] in that byte.
pub(crate) const SOURCE_OFFSET: usize = 6;
pub(crate) const RETURNED_BIT: u8 = 0x02;

const LENGTH_MASK: u16 = 0x07FF;
const MORE_FOLLOWS: u16 = 0x8000;
/// In a frame's first datagram: a device has found its port 0 closed.
const CIRCULATING: (usize, u8) = (7, 0x40);
const TYPE_DATAGRAMS: u16 = 1;
const VLAN_TAG: u16 = 0x8100;

/// How long a frame of `len` bytes holds a 100 Mbit/s wire, with preamble, checksum and gap.
pub(crate) fn wire_time(len: usize) -> Duration {
    Duration::from_nanos(80 * (len.max(MIN_FRAME) as u64 + 24))
}

/// What a datagram does. `Ap` addresses by position, `Fp` by station address, `B` all devices and
/// `L` the logical process image; `rmw` reads one device and writes all others.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Command {
    Nop,
    Aprd,
    Apwr,
    Aprw,
    Fprd,
    Fpwr,
    Fprw,
    Brd,
    Bwr,
    Brw,
    Lrd,
    Lwr,
    Lrw,
    Armw,
    Frmw,
}

impl Command {
    pub fn from_code(code: u8) -> Result<Self, WireError> {
        use Command::*;
        [Nop, Aprd, Apwr, Aprw, Fprd, Fpwr, Fprw, Brd, Bwr, Brw, Lrd, Lwr, Lrw, Armw, Frmw]
            .get(usize::from(code))
            .copied()
            .ok_or(WireError::Unknown { what: "datagram command", value: code.into() })
    }

    /// Whether every device adds one to the device half of the address.
    pub fn increments_address(self) -> bool {
        use Command::*;
        matches!(self, Aprd | Apwr | Aprw | Brd | Bwr | Brw | Armw)
    }
}

/// A datagram's 32 address bits: a device and a register, or one logical address.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Address(pub u32);

impl Address {
    pub fn physical(device: u16, register: u16) -> Self {
        Self(u32::from(register) << 16 | u32::from(device))
    }

    pub fn device(self) -> u16 {
        self.0 as u16
    }

    pub fn register(self) -> u16 {
        (self.0 >> 16) as u16
    }
}

/// One datagram of a frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Datagram<'a> {
    pub command: Command,
    pub index: u8,
    pub address: Address,
    pub data: &'a [u8],
    pub working_counter: u16,
}

impl<'a> Datagram<'a> {
    /// A datagram to send. The link gives it its index.
    pub fn request(command: Command, address: Address, data: &'a [u8]) -> Self {
        Self { command, index: 0, address, data, working_counter: 0 }
    }

    /// Whether this can be what the ring made of `request`.
    pub fn answers(&self, request: &Datagram<'_>) -> bool {
        let same_address = if self.command.increments_address() {
            self.address.register() == request.address.register()
        } else {
            self.address == request.address
        };
        same_address
            && (self.command, self.index, self.data.len())
                == (request.command, request.index, request.data.len())
    }
}

/// Whether `frame` has the EtherCAT EtherType, directly or behind a VLAN tag.
pub(crate) fn is_ethercat(frame: &[u8]) -> bool {
    ethercat_offset(frame).is_some()
}

/// Whether `frame` is EtherCAT of a type other than datagrams, such as network variables.
pub(crate) fn has_other_type(frame: &[u8]) -> bool {
    let high_byte = ethercat_offset(frame).and_then(|offset| frame.get(offset + 1));
    high_byte.is_some_and(|byte| u16::from(byte >> 4) != TYPE_DATAGRAMS)
}

fn ethercat_offset(frame: &[u8]) -> Option<usize> {
    let ethertype = |at: usize| Some(u16::from_be_bytes([*frame.get(at)?, *frame.get(at + 1)?]));
    let at = if ethertype(12)? == VLAN_TAG { 16 } else { 12 };
    (ethertype(at)? == ETHERTYPE).then_some(at + 2)
}

/// Whether a device has marked `frame` as having passed the ring.
pub(crate) fn has_returned(frame: &[u8]) -> bool {
    frame.get(SOURCE_OFFSET).is_some_and(|byte| byte & RETURNED_BIT != 0)
}

/// Whether `frame` has passed a device that it could not enter or leave by port 0.
pub(crate) fn is_circulating(frame: &[u8]) -> bool {
    let flags = ethercat_offset(frame).and_then(|offset| frame.get(offset + 2 + CIRCULATING.0));
    flags.is_some_and(|flags| flags & CIRCULATING.1 != 0)
}

pub(crate) fn mark_circulating(frame: &mut [u8]) {
    if let Some(flags) = ethercat_offset(frame).and_then(|at| frame.get_mut(at + 2 + CIRCULATING.0))
    {
        *flags |= CIRCULATING.1;
    }
}

/// The source address as its sender wrote it, before the ring marked it.
pub(crate) fn sender(frame: &[u8]) -> Option<[u8; 6]> {
    let mut source: [u8; 6] = *frame.get(SOURCE_OFFSET..)?.first_chunk()?;
    source[0] &= !RETURNED_BIT;
    Some(source)
}

/// The length of the datagram that `bytes` starts with, and whether another follows.
fn measure(bytes: &[u8]) -> Result<(usize, bool), WireError> {
    let mut reader = Reader::new(bytes, "datagram");
    Command::from_code(reader.u8()?)?;
    reader.take(5)?;
    let flags = reader.u16()?;
    let len = usize::from(flags & LENGTH_MASK);
    reader.take(2 + len + 2)?;
    Ok((DATAGRAM_OVERHEAD + len, flags & MORE_FOLLOWS != 0))
}

/// The part of `frame` that holds datagrams, once all of them are known to be whole.
fn checked_span(frame: &[u8]) -> Result<Range<usize>, WireError> {
    let offset = ethercat_offset(frame).ok_or(WireError::Truncated("EtherCAT header"))?;
    let mut reader = Reader::new(&frame[offset..], "frame");
    let header = reader.u16()?;
    if header >> 12 != TYPE_DATAGRAMS {
        return Err(WireError::Unknown { what: "frame type", value: (header >> 12).into() });
    }
    let payload = reader.take(usize::from(header & LENGTH_MASK))?;
    let mut end = 0;
    loop {
        let (len, more) = measure(&payload[end..])?;
        end += len;
        if !more {
            return Ok(offset + 2..offset + 2 + end);
        }
    }
}

fn view(bytes: &[u8]) -> Result<Datagram<'_>, WireError> {
    let mut reader = Reader::new(bytes, "datagram");
    let command = Command::from_code(reader.u8()?)?;
    let index = reader.u8()?;
    let address = Address(reader.u32()?);
    let len = usize::from(reader.u16()? & LENGTH_MASK);
    let _events = reader.u16()?;
    let data = reader.take(len)?;
    Ok(Datagram { command, index, address, data, working_counter: reader.u16()? })
}

/// The datagrams of `frame`. A frame with any malformed datagram is refused whole.
pub(crate) fn datagrams(
    frame: &[u8],
) -> Result<impl Iterator<Item = Datagram<'_>> + Clone, WireError> {
    let mut rest = &frame[checked_span(frame)?];
    Ok(std::iter::from_fn(move || {
        let datagram = view(rest).ok()?;
        rest = &rest[DATAGRAM_OVERHEAD + datagram.data.len()..];
        Some(datagram)
    }))
}

/// A datagram that can be changed in place, as a device does while the frame passes.
#[derive(Debug)]
pub(crate) struct DatagramMut<'a> {
    pub command: Command,
    bytes: &'a mut [u8],
}

impl DatagramMut<'_> {
    pub fn set_index(&mut self, index: u8) {
        self.bytes[1] = index;
    }

    pub fn address(&self) -> Address {
        Address(super::reader::unsigned(&self.bytes[2..6]) as u32)
    }

    pub fn set_address(&mut self, address: Address) {
        self.bytes[2..6].copy_from_slice(&address.0.to_le_bytes());
    }

    pub fn data(&mut self) -> &mut [u8] {
        let end = self.bytes.len() - 2;
        &mut self.bytes[DATAGRAM_HEADER..end]
    }

    pub fn add_to_working_counter(&mut self, count: u16) {
        if let [.., low, high] = self.bytes {
            [*low, *high] = u16::from_le_bytes([*low, *high]).wrapping_add(count).to_le_bytes();
        }
    }
}

/// As [`datagrams`], for changing them in place.
pub(crate) fn datagrams_mut(
    frame: &mut [u8],
) -> Result<impl Iterator<Item = DatagramMut<'_>>, WireError> {
    let span = checked_span(frame)?;
    let mut rest = &mut frame[span];
    Ok(std::iter::from_fn(move || {
        let (len, _) = measure(rest).ok()?;
        let (bytes, tail) = std::mem::take(&mut rest).split_at_mut(len);
        rest = tail;
        Some(DatagramMut { command: Command::from_code(bytes[0]).ok()?, bytes })
    }))
}

/// A frame being filled with datagrams. It is a valid frame after each one, and never allocates.
#[derive(Debug, Clone)]
pub(crate) struct FrameBuilder {
    bytes: [u8; MAX_FRAME],
    len: usize,
    last_datagram: Option<usize>,
}

impl FrameBuilder {
    /// An empty broadcast frame from `source`, less the bit that the ring will set.
    pub fn new(mut source: [u8; 6]) -> Self {
        source[0] &= !RETURNED_BIT;
        let mut bytes = [0; MAX_FRAME];
        bytes[..6].fill(0xFF);
        bytes[6..12].copy_from_slice(&source);
        bytes[12..14].copy_from_slice(&ETHERTYPE.to_be_bytes());
        Self { bytes, len: FRAME_HEADER, last_datagram: None }
    }

    pub fn clear(&mut self) {
        self.bytes[FRAME_HEADER..MIN_FRAME].fill(0);
        self.len = FRAME_HEADER;
        self.last_datagram = None;
    }

    pub fn is_empty(&self) -> bool {
        self.last_datagram.is_none()
    }

    /// The length without padding.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Appends `datagram`, or returns `false` if it does not fit.
    #[must_use]
    pub fn push(&mut self, datagram: &Datagram<'_>) -> bool {
        let start = self.len;
        let end = start + DATAGRAM_OVERHEAD + datagram.data.len();
        let Some(bytes) = self.bytes.get_mut(start..end) else {
            return false;
        };
        let (header, body) = bytes.split_at_mut(DATAGRAM_HEADER);
        header[..2].copy_from_slice(&[datagram.command as u8, datagram.index]);
        header[2..6].copy_from_slice(&datagram.address.0.to_le_bytes());
        header[6..].copy_from_slice(&(datagram.data.len() as u32).to_le_bytes());
        let (data, counter) = body.split_at_mut(datagram.data.len());
        data.copy_from_slice(datagram.data);
        counter.copy_from_slice(&datagram.working_counter.to_le_bytes());
        if let Some(previous) = self.last_datagram.replace(start) {
            self.bytes[previous + 7] |= (MORE_FOLLOWS >> 8) as u8;
        }
        self.len = end;
        let header = TYPE_DATAGRAMS << 12 | (end - FRAME_HEADER) as u16;
        self.bytes[ETHERNET_HEADER..FRAME_HEADER].copy_from_slice(&header.to_le_bytes());
        true
    }

    /// The frame, padded to Ethernet's minimum.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes[..self.len.max(MIN_FRAME)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn a_broadcast_read_has_the_standard_layout() {
        let mut frame = FrameBuilder::new([0x10; 6]);
        let read = Datagram {
            command: Command::Brd,
            index: 5,
            address: Address::physical(0, 0x0130),
            data: &[0, 0],
            working_counter: 0,
        };
        assert!(frame.push(&read));
        assert_eq!(frame.bytes().len(), 60);
        assert_eq!(
            frame.bytes()[12..30],
            [0x88, 0xA4, 0x0E, 0x10, 7, 5, 0, 0, 0x30, 0x01, 2, 0, 0, 0, 0, 0, 0, 0]
        );
        assert_eq!(wire_time(MAX_FRAME).as_micros(), 123);
    }

    proptest! {
        #[test]
        fn datagrams_read_back_and_cut_frames_are_refused(
            parts in prop::collection::vec((0u8..15, any::<u32>(), prop::collection::vec(any::<u8>(), 0..400)), 1..8),
            cut: prop::sample::Index,
        ) {
            let mut frame = FrameBuilder::new([0x10; 6]);
            let sent: Vec<_> = parts
                .iter()
                .map(|(code, address, data)| Datagram {
                    command: Command::from_code(*code).unwrap(),
                    index: *code,
                    address: Address(*address),
                    data,
                    working_counter: 3,
                })
                .filter(|datagram| frame.push(datagram))
                .collect();
            prop_assert_eq!(datagrams(frame.bytes()).unwrap().collect::<Vec<_>>(), sent);
            prop_assert!(datagrams(&frame.bytes()[..cut.index(frame.len())]).is_err());
        }

        #[test]
        fn both_readers_agree_on_any_bytes(mut bytes in prop::collection::vec(0u8..20, 16..80)) {
            bytes[12..14].copy_from_slice(&ETHERTYPE.to_be_bytes());
            bytes[15] = 0x10;
            let count = datagrams(&bytes).map(Iterator::count);
            prop_assert_eq!(datagrams_mut(&mut bytes).map(Iterator::count), count);
        }
    }
}
