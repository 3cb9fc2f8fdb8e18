//! A device as a snapshot has recorded it, beside its EEPROM.

use serde::{Deserialize, Serialize};

use super::controller::{IpCore, Model};
use crate::{
    AbortCode, DataType, Error, ObjectId, Result,
    esi::{Access, Dictionary, Entry, Object, ObjectKind, States},
    sii::Layout,
    wire::{
        ip_core,
        registers::{ControllerInfo, MAX_CHANNELS},
        text::{from_hex, to_hex},
    },
};

/// Of the snapshot, and of each device's file in it.
pub(crate) const VERSION: u32 = 1;
/// What the values of one device may come to, in bytes.
const MOST_VALUE_BYTES: u64 = 16 << 20;

#[derive(Serialize, Deserialize)]
pub(crate) struct Recorded {
    pub version: u32,
    pub controller: RecordedController,
    /// With the mailbox and the PDOs that were in force.
    pub layout: Layout,
    /// Whether it needs the list of its modules before SAFE-OP.
    pub checks_modules: bool,
    pub objects: Vec<RecordedObject>,
}

/// Its registers from 0x0000 on, and what others tell.
#[derive(Serialize, Deserialize)]
pub(crate) struct RecordedController {
    #[serde(rename = "type")]
    pub kind: u8,
    pub revision: u8,
    pub build: u16,
    pub fmmus: u8,
    pub sync_managers: u8,
    pub ram_kib: u8,
    pub ports: u8,
    pub features: u16,
    pub has_system_time: bool,
    pub reads_8_eeprom_bytes: bool,
    /// An FPGA core's product, vendor and list of features.
    pub ip_core: Option<[u64; 3]>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct RecordedObject {
    index: u16,
    name: String,
    /// 7 for a variable, 8 for an array, 9 for a record.
    code: u8,
    entries: Vec<RecordedEntry>,
}

/// Values are hex digits in wire order, and states the bits of SDO Information.
#[derive(Serialize, Deserialize)]
struct RecordedEntry {
    subindex: u8,
    name: String,
    #[serde(rename = "type")]
    data_type: DataType,
    bits: u32,
    bit_offset: u32,
    read: u8,
    write: u8,
    rx_mappable: bool,
    tx_mappable: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    min: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    max: Option<String>,
    /// What it answered in place of its value.
    #[serde(skip_serializing_if = "Option::is_none")]
    abort_code: Option<u32>,
}

impl RecordedObject {
    /// An object whose entries have their values as their defaults.
    pub fn new(object: &Object, refusal: impl Fn(ObjectId) -> Option<AbortCode>) -> Self {
        let hex = |bytes: &Option<Vec<u8>>| bytes.as_deref().map(to_hex);
        let entries = object.entries.iter().map(|entry| RecordedEntry {
            subindex: entry.subindex,
            name: entry.name.clone(),
            data_type: entry.data_type,
            bits: entry.bits,
            bit_offset: entry.bit_offset,
            read: entry.access.read.0,
            write: entry.access.write.0,
            rx_mappable: entry.rx_mappable,
            tx_mappable: entry.tx_mappable,
            value: hex(&entry.default),
            min: hex(&entry.min),
            max: hex(&entry.max),
            abort_code: refusal(ObjectId::new(object.index, entry.subindex)).map(|code| code.0),
        });
        let (name, code) = (object.name.clone(), object.kind as u8);
        Self { index: object.index, name, code, entries: entries.collect() }
    }

    fn described(&self) -> Result<Object> {
        let bytes = |hex: &Option<String>| hex.as_deref().map(from_hex).transpose();
        let entries = self.entries.iter().map(|it| {
            Ok(Entry {
                bit_offset: it.bit_offset,
                access: Access { read: States(it.read & 7), write: States(it.write & 7) },
                rx_mappable: it.rx_mappable,
                tx_mappable: it.tx_mappable,
                default: bytes(&it.value)?,
                min: bytes(&it.min)?,
                max: bytes(&it.max)?,
                ..Entry::read_only(it.subindex, &it.name, it.data_type, it.bits)
            })
        });
        let mut entries = entries.collect::<Result<Vec<_>>>()?;
        entries.sort_by_key(|entry| entry.subindex);
        entries.dedup_by_key(|entry| entry.subindex);
        let shapes = [ObjectKind::Array, ObjectKind::Record];
        let kind = shapes.into_iter().find(|&kind| kind as u8 == self.code).unwrap_or_default();
        Ok(Object { index: self.index, name: self.name.clone(), kind, entries })
    }
}

impl Recorded {
    pub(super) fn dictionary(&self) -> Result<Dictionary> {
        let entries = self.objects.iter().flat_map(|object| &object.entries);
        if entries.map(|entry| u64::from(entry.bits / 8).min(1 << 16)).sum::<u64>()
            > MOST_VALUE_BYTES
        {
            return Err(Error::file(format!(
                "its objects hold more than {} MiB",
                MOST_VALUE_BYTES >> 20
            )));
        }
        let mut objects =
            self.objects.iter().map(RecordedObject::described).collect::<Result<Vec<_>>>()?;
        objects.retain(|object| !object.entries.is_empty());
        objects.sort_by_key(|object| object.index);
        objects.dedup_by_key(|object| object.index);
        Ok(Dictionary { objects })
    }

    /// The entries that gave no value, each with its answer.
    pub(super) fn refusals(&self) -> impl Iterator<Item = (ObjectId, AbortCode)> {
        self.objects.iter().flat_map(|object| {
            let id = |entry: &RecordedEntry| ObjectId::new(object.index, entry.subindex);
            object.entries.iter().filter_map(move |it| Some((id(it), AbortCode(it.abort_code?))))
        })
    }
}

impl RecordedController {
    /// One of an unknown type behaves as an ET1100.
    pub(super) fn model(&self) -> Model {
        let known = Model::NAMED.into_iter().find(|(_, model)| model.info.kind == self.kind);
        let model = known.map_or(Model::ET1100, |(_, model)| model);
        let core = self.ip_core.filter(|_| self.kind == ip_core::KIND);
        Model {
            info: ControllerInfo {
                kind: self.kind,
                revision: self.revision,
                build: self.build,
                fmmus: self.fmmus.min(MAX_CHANNELS),
                sync_managers: self.sync_managers.min(MAX_CHANNELS),
                ram_kib: self.ram_kib.min(Model::MAX_RAM_KIB),
                ports: self.ports,
                features: self.features,
            },
            max_ports: 4,
            keeps_ports: true,
            eeprom_read_bytes: if self.reads_8_eeprom_bytes { 8 } else { 4 },
            clock_is_optional: !self.has_system_time,
            ip_core: core.map_or(model.ip_core, |[product_id, vendor_id, features]| {
                // Firmware may have used the list's place for its own ends.
                let features =
                    ip_core::features(features).map_or(model.ip_core?.features, |_| features);
                Some(IpCore { product_id, vendor_id, features })
            }),
            ..model
        }
    }
}
