//! The entries of the process data, with their names and types.

use std::{cell::RefCell, rc::Rc};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::dictionary::{self, names::Name};
use crate::{
    DataType, ObjectId, Position, Result,
    config::{Channel, Slot},
    link::together,
    master::{Cycle, Device, Variable},
    sii::PdoEntry,
    wire::text::printable,
};

/// Which way an entry's data flows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Direction {
    /// From the master to the device (an RxPDO).
    Output,
    /// From the device to the master (a TxPDO).
    Input,
}

impl std::fmt::Display for Direction {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(if *self == Self::Output { "output" } else { "input" })
    }
}

/// One entry of a PDO.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct MappedEntry {
    /// Which way it flows.
    pub direction: Direction,
    /// The sync manager that carries it.
    pub sync_manager: u8,
    /// The index of its PDO.
    pub pdo: u16,
    /// The name of its PDO; it may be empty.
    pub pdo_name: String,
    /// The mapped object.
    #[serde(flatten)]
    pub object: ObjectId,
    /// Its name; it may be empty.
    pub name: String,
    /// Its type.
    #[serde(rename = "type")]
    pub data_type: DataType,
    /// Where it starts within its sync manager.
    pub bit_offset: usize,
    /// Its length.
    pub bits: u16,
}

/// The entry's declared type if that fits its length, else the plainest one that does.
fn type_of(entry: &PdoEntry, declared: Option<DataType>) -> DataType {
    let bits = usize::from(entry.bits);
    match declared {
        Some(declared) if declared.bits().is_none_or(|width| width == bits) => declared,
        _ if bits == 1 => DataType::Bool,
        _ if bits > 64 => DataType::OctetString,
        _ => DataType::Uint(bits as u8),
    }
}

/// The entries of `channels`, gaps left out. What their PDOs do not name, a dictionary may.
pub(crate) async fn entries_of(device: &Device, channels: &[&Channel]) -> Result<Vec<MappedEntry>> {
    let mut entries = Vec::new();
    for channel in channels {
        let mut next_bit = 0;
        for (pdo, entry) in
            channel.pdos.iter().flat_map(|pdo| pdo.entries.iter().map(move |e| (pdo, e)))
        {
            let bit_offset = next_bit;
            next_bit += usize::from(entry.bits);
            let (mut name, mut declared) = (entry.name.clone(), entry.data_type);
            if entry.is_gap() {
                continue;
            } else if name.is_empty() && device.has_coe() && !device.esc.is_absent() {
                let described = dictionary::describe(device, entry.object).await?;
                (name, declared) =
                    (described.name().unwrap_or(name), described.data_type().or(declared));
            }
            entries.push(MappedEntry {
                direction: if channel.is_output() { Direction::Output } else { Direction::Input },
                sync_manager: channel.number,
                pdo: pdo.index,
                pdo_name: pdo.name.clone(),
                object: entry.object,
                name,
                data_type: type_of(entry, declared),
                bit_offset,
                bits: entry.bits,
            });
        }
    }
    Ok(entries)
}

/// An entry of the running cycle.
pub(crate) struct ProcessVariable {
    pub slot: Slot,
    pub position: Position,
    pub entry: MappedEntry,
    pub variable: Variable,
}

impl ProcessVariable {
    pub fn name(&self) -> Name<'_> {
        Name { group: &self.entry.pdo_name, own: &self.entry.name }
    }
}

impl std::fmt::Display for ProcessVariable {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}/{} ({})", self.position, self.entry.object, printable(&self.name().full()))
    }
}

/// All entries of the latest cycle that was asked about. Naming them can take SDO transfers.
#[derive(Default)]
pub(crate) struct ProcessVariables(RefCell<Option<(u64, Rc<[ProcessVariable]>)>>);

impl ProcessVariables {
    pub async fn of(&self, cycle: &Cycle) -> Result<Rc<[ProcessVariable]>> {
        if let Some((_, known)) = self.0.borrow().as_ref().filter(|(id, _)| *id == cycle.id) {
            return Ok(known.clone());
        }
        let devices =
            cycle.devices.iter().zip(&cycle.config.plan).map(async |(device, placement)| {
                let entries = entries_of(device, &placement.used_channels()).await?;
                let (slot, position) = (device.slot, device.position);
                let placed = entries.into_iter().zip(placement.variables());
                Ok(Vec::from_iter(placed.map(|(entry, at)| ProcessVariable {
                    slot,
                    position,
                    entry,
                    variable: at.variable,
                })))
            });
        let all: Rc<[_]> = together(devices).await?.into_iter().flatten().collect();
        self.0.replace(Some((cycle.id, all.clone())));
        Ok(all)
    }
}
