//! The master's dictionary (ETG.1510), made from the ring as it is at each request. What the master
//! does not count is left out.

use crate::{
    DataType, Identity, Position, Result,
    link::Request,
    master::{Device, Master, Uplink},
    ring::Ring,
    wire::{
        diagnosis::HAS_NEW,
        ids::StationAddress,
        reader,
        registers::{self, DlStatus},
    },
};

const CONFIGURED: u16 = 0x8000;
const FOUND: u16 = 0x9000;
const DIAGNOSIS: u16 = 0xA000;
/// Each of those three areas has an object for this many devices.
const MOST_DEVICES: usize = 0x1000;
const MODULAR_PROFILE: u16 = 0xF000;
/// The first of the lists of station addresses, of which each holds 255.
const ADDRESSES: u16 = 0xF020;
const STATISTICS: u16 = 0xF120;
/// The modular device profile (5001) with the master's module profile (1100).
const DEVICE_TYPE: u32 = 1100 << 16 | 5001;

pub(super) struct Field {
    pub subindex: u8,
    pub name: &'static str,
    pub data_type: DataType,
    pub bytes: Vec<u8>,
}

pub(super) struct MasterObject {
    pub name: &'static str,
    /// From subindex 0 up, perhaps with gaps.
    pub fields: Vec<Field>,
}

fn number(subindex: u8, name: &'static str, bits: u8, value: impl Into<u64>) -> Field {
    let data_type = if bits == 1 { DataType::Bool } else { DataType::Uint(bits) };
    let bytes = value.into().to_le_bytes()[..bits.div_ceil(8).into()].to_vec();
    Field { subindex, name, data_type, bytes }
}

/// Padded to whole words.
fn text(subindex: u8, name: &'static str, value: &str) -> Field {
    let mut bytes = value.as_bytes()[..value.floor_char_boundary(128)].to_vec();
    bytes.resize(bytes.len().next_multiple_of(2).max(2), 0);
    Field { subindex, name, data_type: DataType::String, bytes }
}

fn variable(field: Field) -> MasterObject {
    MasterObject { name: field.name, fields: vec![field] }
}

fn record(name: &'static str, fields: impl IntoIterator<Item = Field>) -> MasterObject {
    let mut fields = Vec::from_iter(fields);
    let count = fields.last().map_or(0, |last| last.subindex);
    fields.insert(0, number(0, "Number of entries", 8, count));
    MasterObject { name, fields }
}

fn identity(first: u8, it: Identity) -> impl Iterator<Item = Field> {
    let names = ["Vendor ID", "Product code", "Revision", "Serial number"];
    let values = names.into_iter().zip([it.vendor_id, it.product_code, it.revision, it.serial]);
    (first..).zip(values).map(|(subindex, (name, value))| number(subindex, name, 32, value))
}

fn address(position: Position) -> u16 {
    StationAddress::of(position).0
}

pub(super) fn indexes(ring: &Ring) -> Vec<u16> {
    let devices = ring.master.devices();
    let count = devices.len().min(MOST_DEVICES) as u16;
    let found = (0..count).filter(|&at| !devices[usize::from(at)].esc.is_absent());
    let mut all = vec![0x1000, 0x1008, 0x1009, 0x100A, 0x1018];
    all.extend((CONFIGURED..CONFIGURED + count).chain(found.map(|at| FOUND + at)));
    all.extend((DIAGNOSIS..DIAGNOSIS + count).chain([MODULAR_PROFILE]));
    all.extend((ADDRESSES..ADDRESSES + count.div_ceil(255)).chain([STATISTICS]));
    all
}

pub(super) async fn object(ring: &Ring, index: u16) -> Result<Option<MasterObject>> {
    let (master, devices) = (&*ring.master, ring.master.devices());
    if !indexes(ring).contains(&index) {
        return Ok(None);
    }
    let device = || &devices[usize::from(index) % MOST_DEVICES];
    Ok(Some(match index {
        0x1000 => variable(number(0, "Device type", 32, DEVICE_TYPE)),
        0x1008 => variable(text(0, "Device name", env!("CARGO_PKG_NAME"))),
        0x1009 => variable(text(0, "Hardware version", std::env::consts::ARCH)),
        0x100A => variable(text(0, "Software version", env!("CARGO_PKG_VERSION"))),
        // This master has no vendor ID.
        0x1018 => record("Identity", identity(1, Identity::default())),
        CONFIGURED..FOUND => configured(device()).await?,
        FOUND..DIAGNOSIS => found(device()).await?,
        MODULAR_PROFILE => {
            let most = number(2, "Maximum number of modules", 16, MOST_DEVICES as u16);
            record("Modular device profile", [number(1, "Module index distance", 16, 1u8), most])
        }
        STATISTICS => statistics(master),
        ADDRESSES.. => {
            let listed = devices.iter().skip(255 * usize::from(index - ADDRESSES));
            let listed = (1..=u8::MAX).zip(listed.map(|device| address(device.position)));
            let fields = listed.map(|(subindex, it)| number(subindex, "Station address", 16, it));
            record("Configured addresses", fields)
        }
        _ => diagnosis(master, device()).await?,
    }))
}

/// Zeros for a device that does not answer.
async fn registers_of(device: &Device, register: u16, len: u16) -> Result<Vec<u8>> {
    if device.esc.is_absent() {
        return Ok(vec![0; len.into()]);
    }
    let [reply] = device.esc.unchecked([Request::Read { register, len }]).await?;
    Ok(reply.data)
}

async fn word_of(device: &Device, register: u16) -> Result<u64> {
    Ok(reader::unsigned(&registers_of(device, register, 2).await?))
}

async fn configured(device: &Device) -> Result<MasterObject> {
    let (sources, status) = (device.sources(), word_of(device, registers::DL_STATUS).await?);
    let general = device.esi.as_ref().map_or(&device.sii.general, |esi| &esi.general);
    let mailbox = sources.wishes.mailbox.or(device.sii.layout.mailbox).unwrap_or_default();
    let mut fields = vec![
        number(1, "Station address", 16, address(device.position)),
        text(2, "Type", &device.name),
        text(3, "Name", &general.name),
    ];
    fields.extend(identity(5, device.identity));
    fields.extend([
        number(33, "Mailbox out size", 16, mailbox.out_len),
        number(34, "Mailbox in size", 16, mailbox.in_len),
        // Bit 0 says that it is missing, and bits 4 to 7 which ports have a link.
        number(35, "Link status", 8, status & 0xF0 | u64::from(device.esc.is_absent())),
    ]);
    Ok(record("Configured device", fields))
}

async fn found(device: &Device) -> Result<MasterObject> {
    let station =
        number(1, "Station address", 16, word_of(device, registers::STATION_ADDRESS).await?);
    let status = number(32, "DL status", 16, word_of(device, registers::DL_STATUS).await?);
    Ok(record(
        "Found device",
        [station].into_iter().chain(identity(5, device.identity)).chain([status]),
    ))
}

async fn diagnosis(master: &Master, device: &Device) -> Result<MasterObject> {
    let links = DlStatus(word_of(device, registers::DL_STATUS).await? as u16);
    // A bit for each port that has a link, then one for each that is closed.
    let closed = (0..4).filter(|&port| !links.is_open(port)).map(|port| 0x10u8 << port).sum::<u8>();
    let mut fields = vec![
        number(1, "AL status", 16, word_of(device, registers::AL_STATUS).await?),
        number(2, "AL control", 16, word_of(device, registers::AL_CONTROL).await?),
        number(3, "AL status code", 16, word_of(device, registers::AL_STATUS_CODE).await?),
        number(4, "Link connection status", 8, links.0 as u8 >> 4 | closed),
        number(5, "Link control", 8, word_of(device, registers::LOOP_CONTROL).await?),
    ];
    let (devices, parent) = (master.in_wire_order(), device.position);
    for port in 0..4 {
        let child = devices.iter().find(|it| it.uplink.get() == Some(Uplink { parent, port }));
        let neighbour = match port {
            0 => device.uplink.get().map(|uplink| uplink.parent),
            _ => child.map(|child| child.position),
        };
        fields.push(number(
            6 + port as u8,
            "Neighbour's address",
            16,
            neighbour.map_or(0, address),
        ));
    }
    let counters = registers_of(device, registers::ERROR_COUNTERS, 8).await?;
    for (subindex, pair) in (10..).zip(counters.chunks(2)) {
        fields.push(number(subindex, "Frame errors", 32, pair.iter().copied().max().unwrap_or(0)));
    }
    let is_asked = !device.esc.is_absent() && device.sources().may_have(HAS_NEW);
    let news = if is_asked { device.recent_news().await } else { Vec::new() };
    fields.push(number(19, "New diagnosis message", 1, !news.is_empty()));
    Ok(record("Device diagnosis", fields))
}

fn statistics(master: &Master) -> MasterObject {
    let cycle = master.cycle().map(|cycle| cycle.statistics()).unwrap_or_default();
    let rate = (cycle.frames as u64 * 1_000_000_000).checked_div(cycle.period_ns).unwrap_or(0);
    let others = master.bus().statistics().lost.saturating_sub(cycle.lost);
    let fields = [
        number(1, "Cyclic lost frames", 32, cycle.lost),
        number(2, "Acyclic lost frames", 32, others),
        number(3, "Cyclic frames per second", 32, rate),
    ];
    record("Master diagnosis", fields)
}
