//! The packets of a pcap or pcapng file as Ethernet frames, however they were recorded.

use std::{
    borrow::Cow,
    error::Error as StdError,
    fs::File,
    io::{Cursor, Read},
    path::Path,
    time::Duration,
};

use pcap_file::{
    DataLink,
    pcap::{PcapReader, PcapTsResolution},
    pcapng::{Block, PcapNgReader},
};

use crate::{Error, Result, wire::frame::ETHERTYPE};

const PCAPNG_MAGIC: [u8; 4] = [0x0A, 0x0D, 0x0D, 0x0A];
const GZIP_MAGIC: [u8; 2] = [0x1F, 0x8B];
/// The start of the 16 bytes that an ET2000 probe puts before a frame.
const PROBE_PREFIX: [u8; 6] = [0x01, 0x01, 0x05, 0x10, 0x00, 0x00];

/// Hands each packet and its time to `visit`, holding one at a time in memory.
///
/// Damage after the file's header ends the reading, and is returned as a warning.
pub(super) fn read(
    path: &Path,
    mut visit: impl FnMut(Duration, &[u8]) -> Result<()>,
) -> Result<Option<String>> {
    let mut file = File::open(path).map_err(|cause| Error::io("read", path, &cause))?;
    let mut magic = Vec::new();
    (&mut file).take(4).read_to_end(&mut magic).map_err(|cause| Error::io("read", path, &cause))?;
    let no_capture = || {
        let error = Error::file(format!("{} is neither a pcap nor a pcapng file", path.display()));
        if magic.starts_with(&GZIP_MAGIC) { error.hint("unpack it with gunzip") } else { error }
    };
    let input = Cursor::new(&magic).chain(file);
    let mut count = 0u64;
    let mut packet = |link, time, bytes: &[u8]| {
        count += 1;
        visit(time, &ethernet(link, bytes).unwrap_or_default())
    };
    let damage: Option<Box<dyn StdError>> = if magic == PCAPNG_MAGIC {
        let mut reader = PcapNgReader::new(input).map_err(|_| no_capture())?;
        let mut last_time = Duration::ZERO;
        loop {
            let (block, state) = match reader.next_block() {
                None => break None,
                Some(Err(cause)) => break Some(cause.into()),
                Some(Ok(next)) => next,
            };
            let (interface, time, bytes) = match &block {
                Block::EnhancedPacket(p) => (p.interface_id as usize, p.timestamp, &p.data),
                Block::Packet(p) => (p.interface_id.into(), p.timestamp, &p.data),
                Block::SimplePacket(p) => (0, last_time, &p.data),
                _ => continue,
            };
            last_time = time;
            packet(state.interfaces().get(interface).map(|it| it.linktype), time, bytes)?;
        }
    } else {
        let mut reader = PcapReader::new(input).map_err(|_| no_capture())?;
        let header = reader.header();
        let unit = if header.ts_resolution == PcapTsResolution::MicroSecond { 1000 } else { 1 };
        loop {
            // Raw packets, since many writers get the lengths in their headers wrong.
            let raw = match reader.next_raw_packet() {
                None => break None,
                Some(Err(cause)) => break Some(cause.into()),
                Some(Ok(raw)) => raw,
            };
            let fraction = Duration::from_nanos(unit * u64::from(raw.ts_frac));
            let time = Duration::from_secs(raw.ts_sec.into()) + fraction;
            packet(Some(header.datalink), time, &raw.data)?;
        }
    };
    let name = path.display();
    Ok(damage.map(|cause| format!("{name} is cut short or damaged after packet {count}: {cause}")))
}

/// `packet` with a plain Ethernet header, and out of its UDP wrapping if it has one.
fn ethernet(link: Option<DataLink>, packet: &[u8]) -> Option<Cow<'_, [u8]>> {
    let framed = |source: &[u8], ethertype: &[u8], payload: &[u8]| {
        Some(Cow::Owned([&[0xFF; 6], source, ethertype, payload].concat()))
    };
    let frame = match link? {
        DataLink::ETHERNET if packet.starts_with(&PROBE_PREFIX) => packet.get(16..)?.into(),
        DataLink::ETHERNET => packet.into(),
        DataLink::LINUX_SLL => framed(packet.get(6..12)?, packet.get(14..16)?, &packet[16..])?,
        DataLink::LINUX_SLL2 => framed(packet.get(12..18)?, &packet[..2], packet.get(20..)?)?,
        _ => return None,
    };
    let (is_ip, is_udp) = (frame.get(12..14)? == [0x08, 0x00], frame.get(23) == Some(&17));
    if !(is_ip && is_udp) {
        return Some(frame);
    }
    let udp = frame.get(14 + 4 * usize::from(frame[14] & 0x0F)..)?;
    let port = ETHERTYPE.to_be_bytes();
    udp.get(..4)?.chunks(2).find(|given| *given == port)?;
    framed(&frame[6..12], &port, udp.get(8..)?)
}
