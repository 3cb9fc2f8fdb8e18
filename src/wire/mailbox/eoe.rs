//! Ethernet over EtherCAT (ETG.1000.6, 5.7).

use std::net::Ipv4Addr;

use crate::wire::{
    WireError,
    reader::Reader,
    text::{self, ParseError},
};

const HEADER_LEN: usize = 4;
/// Offsets and sizes count in blocks of this many bytes.
const BLOCK: usize = 32;
/// An Ethernet frame with a VLAN tag, and without its checksum.
pub(crate) const LONGEST_FRAME: usize = 1518;
pub(crate) const NAME_LEN: usize = 32;
/// The flags and all six fields.
const SETTINGS_LEN: usize = 4 + 6 + 4 * 4 + NAME_LEN;

const LAST_FRAGMENT: u16 = 1 << 8;
const TIME_APPENDED: u16 = 1 << 9;

pub(crate) type Mac = [u8; 6];

/// A part of an Ethernet frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fragment<'a> {
    pub frame_number: u8,
    pub number: u8,
    /// Where it belongs; in fragment 0, the size of the whole frame, rounded up.
    pub blocks: u8,
    pub is_last: bool,
    pub data: &'a [u8],
}

/// The payload of an EoE mailbox message.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Eoe<'a> {
    Data(Fragment<'a>),
    SetIp(IpSettings),
    SetIpReply(EoeResult),
    GetIp,
    GetIpReply(EoeResult, IpSettings),
    /// Time stamps and address filters, by their type.
    Other(u8),
}

impl<'a> Eoe<'a> {
    pub fn parse(payload: &'a [u8]) -> Result<Self, WireError> {
        let mut reader = Reader::new(payload, "EoE message");
        let (first, second) = (reader.u16()?, reader.u16()?);
        Ok(match first & 0x0F {
            0 => {
                let stamp = if first & TIME_APPENDED != 0 { 4 } else { 0 };
                Self::Data(Fragment {
                    frame_number: (second >> 12) as u8,
                    number: (second & 0x3F) as u8,
                    blocks: (second >> 6 & 0x3F) as u8,
                    is_last: first & LAST_FRAGMENT != 0,
                    data: reader.take(reader.rest().len().saturating_sub(stamp))?,
                })
            }
            2 => Self::SetIp(IpSettings::parse(reader.rest())?),
            3 => Self::SetIpReply(EoeResult(second)),
            6 => Self::GetIp,
            7 if second != 0 => Self::GetIpReply(EoeResult(second), IpSettings::default()),
            7 => Self::GetIpReply(EoeResult::OK, IpSettings::parse(reader.rest())?),
            other => Self::Other(other as u8),
        })
    }

    pub fn emit(&self) -> Vec<u8> {
        let (first, second, rest) = match self {
            Self::Data(it) => {
                let [number, blocks, frame] =
                    [it.number, it.blocks, it.frame_number].map(u16::from);
                let second = number | blocks << 6 | frame << 12;
                (u16::from(it.is_last) * LAST_FRAGMENT, second, it.data.to_vec())
            }
            // As TwinCAT sends it, which is what devices are tried with.
            Self::SetIp(settings) => (2, 0, settings.emit()),
            Self::SetIpReply(result) => (3, result.0, Vec::new()),
            Self::GetIp => (6 | LAST_FRAGMENT, 0, Vec::new()),
            Self::GetIpReply(result, settings) => (7 | LAST_FRAGMENT, result.0, settings.emit()),
            Self::Other(kind) => {
                (u16::from(*kind) | LAST_FRAGMENT, EoeResult::UNSUPPORTED.0, vec![])
            }
        };
        [&first.to_le_bytes(), &second.to_le_bytes(), &rest[..]].concat()
    }
}

/// The payloads that carry `frame`, each of at most `capacity` bytes. None if it cannot be carried.
pub(crate) fn fragments(frame: &[u8], frame_number: u8, capacity: usize) -> Vec<Vec<u8>> {
    let room = capacity.saturating_sub(HEADER_LEN);
    let step = if frame.len() <= room { room } else { room / BLOCK * BLOCK };
    if step == 0 || frame.len() > LONGEST_FRAME {
        return Vec::new();
    }
    let fragment = |(number, data): (usize, &[u8])| {
        let blocks = if number == 0 { frame.len().div_ceil(BLOCK) } else { number * step / BLOCK };
        let is_last = number * step + data.len() == frame.len();
        let (frame_number, number, blocks) = (frame_number % 16, number as u8, blocks as u8);
        Eoe::Data(Fragment { frame_number, number, blocks, is_last, data }).emit()
    };
    frame.chunks(step).enumerate().map(fragment).collect()
}

/// Joins fragments. A frame with one that is missing or out of place is dropped.
#[derive(Debug, Default)]
pub(crate) struct Reassembly {
    /// The number of the frame, and that of its next fragment.
    expected: Option<(u8, u8)>,
    frame: Vec<u8>,
}

impl Reassembly {
    /// Gives the frame that `fragment` completes.
    pub fn take(&mut self, fragment: Fragment<'_>) -> Option<Vec<u8>> {
        let Fragment { frame_number, number, blocks, is_last, data } = fragment;
        let follows = self.expected.take() == Some((frame_number, number))
            && usize::from(blocks) * BLOCK == self.frame.len();
        if number == 0 {
            self.frame.clear();
        } else if !follows {
            return None;
        }
        self.frame.extend(data);
        if !is_last {
            self.expected =
                (self.frame.len() < LONGEST_FRAME).then_some((frame_number, number + 1));
            return None;
        }
        Some(std::mem::take(&mut self.frame)).filter(|it| (14..=LONGEST_FRAME).contains(&it.len()))
    }
}

/// A device's place in the tunnelled network. What is `None` is not sent, or was not shown.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct IpSettings {
    pub mac: Option<Mac>,
    pub address: Option<Ipv4Addr>,
    pub mask: Option<Ipv4Addr>,
    pub gateway: Option<Ipv4Addr>,
    pub dns: Option<Ipv4Addr>,
    pub name: Option<String>,
}

impl IpSettings {
    /// All six fields, since some devices ignore those after one that is missing. The MAC is one of
    /// local use that holds the address, and so is as unique as that.
    pub fn of_address(typed: &str) -> Result<Self, ParseError> {
        let bad = |expected| ParseError::new(typed, expected);
        let (address, prefix) = typed.trim().split_once('/').unwrap_or_default();
        let prefix = prefix.parse::<u32>().ok().filter(|it| (1..=31).contains(it));
        let (address, prefix) = (address.parse::<Ipv4Addr>().ok().zip(prefix))
            .ok_or_else(|| bad("an address with a prefix of 1 to 31, such as 192.168.1.10/24"))?;
        let ([a, b, c, d], mask) = (address.octets(), u32::MAX << (32 - prefix));
        // The network's own address is let through, since TwinCAT hands it out.
        let is_broadcast = prefix < 31 && address.to_bits() | mask == u32::MAX;
        if is_broadcast || a == 0 || a >= 224 || address.is_loopback() {
            return Err(bad("an address that a device can have"));
        }
        Ok(Self {
            mac: Some([0x02, 0x00, a, b, c, d]),
            address: Some(address),
            mask: Some(Ipv4Addr::from_bits(mask)),
            gateway: Some(Ipv4Addr::UNSPECIFIED),
            dns: Some(Ipv4Addr::UNSPECIFIED),
            name: Some(String::new()),
        })
    }

    /// Such as `192.168.1.10/24`.
    pub fn address_with_prefix(&self) -> Option<String> {
        let prefix = self.mask.map_or(32, |mask| mask.to_bits().leading_ones());
        self.address.filter(|it| !it.is_unspecified()).map(|address| format!("{address}/{prefix}"))
    }

    /// From the flags on. A missing field keeps its place, unless the bytes are too few for that.
    pub fn parse(bytes: &[u8]) -> Result<Self, WireError> {
        let mut reader = Reader::new(bytes, "EoE message");
        let (flags, keeps_places) = (reader.u32()?, bytes.len() >= SETTINGS_LEN);
        let mut field = |bit: u32, len: usize| {
            let is_there = flags >> bit & 1 != 0;
            let len = if len == NAME_LEN { len.min(reader.rest().len()) } else { len };
            let bytes = reader.take(if is_there || keeps_places { len } else { 0 })?;
            Ok::<_, WireError>(is_there.then_some(bytes))
        };
        let mac = field(0, 6)?.and_then(|bytes| bytes.try_into().ok());
        let [address, mask, gateway, dns] = [1, 2, 3, 4].map(|bit| {
            let bytes = field(bit, 4)?.and_then(|bytes| bytes.try_into().ok());
            Ok(bytes.map(|bytes| Ipv4Addr::from_bits(u32::from_le_bytes(bytes))))
        });
        let (address, mask, gateway, dns) = (address?, mask?, gateway?, dns?);
        let name = field(5, NAME_LEN)?.map(text::device_string);
        Ok(Self { mac, address, mask, gateway, dns, name })
    }

    fn emit(&self) -> Vec<u8> {
        let addresses = [self.address, self.mask, self.gateway, self.dns];
        let given = [self.mac.is_some()].into_iter().chain(addresses.map(|it| it.is_some()));
        let given = given.chain([self.name.is_some()]).zip(0..);
        let mut bytes =
            given.map(|(it, bit)| u32::from(it) << bit).sum::<u32>().to_le_bytes().to_vec();
        bytes.extend(self.mac.unwrap_or_default());
        bytes.extend(addresses.iter().flat_map(|it| it.map_or(0, Ipv4Addr::to_bits).to_le_bytes()));
        bytes.extend(self.name.iter().flat_map(|name| name.bytes()));
        bytes.resize(SETTINGS_LEN, 0);
        bytes
    }
}

pub(crate) fn format_mac(mac: Mac) -> String {
    mac.map(|byte| format!("{byte:02x}")).join(":")
}

/// How a device has taken a request.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{} (EoE result 0x{:04X})", self.meaning(), self.0)]
pub(crate) struct EoeResult(pub u16);

impl EoeResult {
    pub const OK: Self = Self(0);
    pub const UNSPECIFIED: Self = Self(1);
    pub const UNSUPPORTED: Self = Self(2);
    pub const NO_DHCP: Self = Self(0x0202);

    fn meaning(self) -> &'static str {
        match self.0 {
            0 => "done",
            1 => "unspecified error",
            2 => "this kind of request is not supported",
            0x0201 => "IP is not supported",
            0x0202 => "DHCP is not supported",
            0x0401 => "address filters are not supported",
            _ => "unknown error",
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn fragments_fit_and_join_up(
            frame in prop::collection::vec(any::<u8>(), 14..=LONGEST_FRAME),
            capacity in 36usize..1500,
            lost in 0usize..100,
        ) {
            let (payloads, mut joined) = (fragments(&frame, 21, capacity), Vec::new());
            let mut reassembly = Reassembly::default();
            let first_try = payloads.iter().enumerate().filter(|it| it.0 != lost % payloads.len());
            for payload in first_try.map(|it| it.1).chain(&payloads) {
                prop_assert!(payload.len() <= capacity);
                let Ok(Eoe::Data(fragment)) = Eoe::parse(payload) else { panic!() };
                joined.extend(reassembly.take(fragment));
            }
            prop_assert_eq!(joined, [frame]);
        }
    }

    #[test]
    fn settings_are_read_with_and_without_their_gaps() {
        let address = Some(Ipv4Addr::new(192, 168, 0, 139));
        let wanted = IpSettings { address, ..IpSettings::default() };
        assert_eq!(IpSettings::parse(&[2, 0, 0, 0, 0x8B, 0, 0xA8, 0xC0]), Ok(wanted.clone()));
        assert_eq!(wanted.emit()[10..14], [0x8B, 0, 0xA8, 0xC0]);
        assert_eq!(IpSettings::parse(&wanted.emit()), Ok(wanted));
    }

    #[test]
    fn only_a_host_address_with_a_prefix_is_taken() {
        let settings = IpSettings::of_address(" 10.1.2.3/16").unwrap();
        assert_eq!(settings.mask, Some(Ipv4Addr::new(255, 255, 0, 0)));
        for wrong in ["10.1.2.3", "10.1.2.255/24", "224.0.0.1/8", "10.1.2.3/33"] {
            assert!(IpSettings::of_address(wrong).is_err(), "{wrong}");
        }
    }
}
