//! The entries of the process data, with their names and types.

use std::{cell::RefCell, rc::Rc};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    dictionary::{
        self,
        names::{self, Name},
    },
    hazard::{Hazard, hazards_of},
};
use crate::{
    DataType, Error, ObjectId, Position, Result,
    config::{Channel, Placement, Slot},
    link::together,
    machine::io::IoConfig,
    master::{Cycle, Device, Variable},
    sii::PdoEntry,
    wire::{
        idn::{Idn, IdnAddress},
        text::{printable, split_position},
    },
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
    /// In an SoE drive's telegram, the IDN that the index is: `S-0-0051`, or `S-0-0051@1` of drive 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub idn: Option<String>,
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

impl MappedEntry {
    /// Its IDN, or else its object.
    pub(crate) fn address(&self) -> String {
        self.idn.clone().unwrap_or_else(|| self.object.to_string())
    }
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
                idn: (IdnAddress::drive_of_pdo(pdo.index).filter(|_| device.has_soe()))
                    .map(|drive| Idn(entry.object.index).on(drive).to_string()),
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
#[derive(Clone)]
pub(crate) struct ProcessVariable {
    pub slot: Slot,
    pub position: Position,
    pub entry: MappedEntry,
    pub variable: Variable,
    pub hazard: Option<Hazard>,
    /// If it is meant by a name from the machine file.
    pub signal: Option<IoConfig>,
}

impl ProcessVariable {
    pub fn name(&self) -> Name<'_> {
        Name { group: &self.entry.pdo_name, own: &self.entry.name }
    }
}

impl std::fmt::Display for ProcessVariable {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}/{} ({})", self.position, self.entry.address(), printable(&self.name().full()))
    }
}

/// The entries of `devices`, each of which has its part of `plan`. Naming them can take SDO transfers.
pub(crate) async fn variables_of(
    devices: &[Rc<Device>],
    plan: &[Placement],
) -> Result<Vec<ProcessVariable>> {
    let by_device = devices.iter().zip(plan).map(async |(device, placement)| {
        let entries = entries_of(device, &placement.used_channels()).await?;
        let (slot, position, hazards) =
            (device.slot, device.position, hazards_of(device, &entries));
        let placed = entries.into_iter().zip(placement.variables()).zip(hazards);
        Ok(Vec::from_iter(placed.map(|((entry, at), hazard)| ProcessVariable {
            slot,
            position,
            entry,
            variable: at.variable,
            hazard,
            signal: None,
        })))
    });
    Ok(together(by_device).await?.into_iter().flatten().collect())
}

/// The entries that `typed` means: an object, an IDN or a name, perhaps after a position and a slash.
pub(crate) fn find<'a>(
    entries: &[&'a ProcessVariable],
    typed: &str,
) -> Result<Vec<&'a ProcessVariable>> {
    let (position, wanted) = split_position(typed);
    let there =
        entries.iter().copied().filter(|live| position.is_none_or(|it| it == live.position.0));
    let object = wanted.parse::<ObjectId>().ok();
    let idn =
        wanted.parse::<IdnAddress>().ok().filter(|_| object.is_none()).map(|it| it.to_string());
    let is_it = |it: &MappedEntry| Some(it.object) == object || idn.is_some() && it.idn == idn;
    let mut found: Vec<_> = there.clone().filter(|live| is_it(&live.entry)).collect();
    if found.is_empty() {
        found = names::matches(wanted, there.clone().map(|live| (live.name(), live)));
    }
    if found.is_empty() {
        let hint = names::suggestion(wanted, there.map(ProcessVariable::name))
            .filter(|_| object.is_none());
        return Err(Error::usage(format!("`{}` is not in the process data", printable(typed)))
            .hint(hint.unwrap_or("`ecatctl pdo list` shows what is mapped".into())));
    }
    Ok(found)
}

/// The only one of those that were `found`. An input goes before an output of the same name.
pub(crate) fn single<'a>(
    mut found: Vec<&'a ProcessVariable>,
    typed: &str,
) -> Result<&'a ProcessVariable> {
    if found.iter().any(|live| !live.variable.is_output) {
        found.retain(|live| !live.variable.is_output);
    }
    match found[..] {
        [only] => Ok(only),
        _ => Err(Error::usage(format!("`{}` fits {} entries", printable(typed), found.len()))
            .listing(&found)),
    }
}

/// What has been worked out for the latest cycle that was asked about.
pub(crate) struct PerCycle<T>(RefCell<Option<(Version, Rc<[T]>)>>);

/// A cycle's id, and the revision of its roster.
type Version = (u64, u64);

impl<T> Default for PerCycle<T> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<T> PerCycle<T> {
    pub async fn get_or_make(
        &self,
        cycle: &Cycle,
        make: impl Future<Output = Result<Vec<T>>>,
    ) -> Result<Rc<[T]>> {
        let version = (cycle.id, cycle.roster().revision);
        if let Some((_, known)) = self.0.borrow().as_ref().filter(|known| known.0 == version) {
            return Ok(known.clone());
        }
        let all: Rc<[T]> = make.await?.into();
        self.0.replace(Some((version, all.clone())));
        Ok(all)
    }
}

impl PerCycle<ProcessVariable> {
    pub async fn of(&self, cycle: &Cycle) -> Result<Rc<[ProcessVariable]>> {
        let roster = cycle.roster();
        self.get_or_make(cycle, variables_of(&roster.devices, &roster.config.plan)).await
    }
}
