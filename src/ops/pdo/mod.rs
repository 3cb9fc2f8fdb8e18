//! Process data: what is mapped, and its values by name or number.

mod exchange;
mod list;
mod lookup;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

pub(crate) use self::lookup::Lookup;
pub use self::{
    exchange::{Assignment, EntryValue, Read, Values, Write},
    list::{DeviceMapping, List, MappedEntry, Mapping},
};
use super::DeviceSelector;
use crate::{
    DataType, Error, ObjectId, Position, Result,
    config::Channel,
    devices::dictionary::{
        self,
        names::{self, Name},
    },
    link::together,
    master::{Cycle, Device, Variable},
    ring::Ring,
    sii::PdoEntry,
    wire::text::{parse_integer, printable},
};

/// Which way an entry's data flows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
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
async fn entries_of(device: &Device, channels: &[&Channel]) -> Result<Vec<MappedEntry>> {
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
struct Live {
    slot: crate::config::Slot,
    position: Position,
    entry: MappedEntry,
    variable: Variable,
}

impl Live {
    fn name(&self) -> Name<'_> {
        Name { group: &self.entry.pdo_name, own: &self.entry.name }
    }
}

impl std::fmt::Display for Live {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}/{} ({})", self.position, self.entry.object, printable(&self.name().full()))
    }
}

/// All entries of one cycle. Naming them can take SDO transfers, so they are kept.
struct Catalogue {
    cycle: std::rc::Weak<Cycle>,
    entries: Vec<Live>,
}

impl Catalogue {
    async fn of(ring: &Ring, cycle: &Rc<Cycle>) -> Result<Rc<Self>> {
        let kept = ring.state::<std::cell::RefCell<Option<Rc<Self>>>>();
        let is_current = |kept: &Rc<Self>| kept.cycle.ptr_eq(&Rc::downgrade(cycle));
        if let Some(catalogue) = kept.borrow().clone().filter(is_current) {
            return Ok(catalogue);
        }
        let devices =
            cycle.devices.iter().zip(&cycle.config.plan).map(async |(device, placement)| {
                let channels = placement.used_channels();
                let entries =
                    entries_of(device, &channels).await?.into_iter().zip(placement.variables());
                let (slot, position) = (device.slot, device.position);
                Ok(entries
                    .map(|(entry, at)| Live { slot, position, entry, variable: at.variable })
                    .collect::<Vec<_>>())
            });
        let entries = together(devices).await?.into_iter().flatten().collect();
        let catalogue = Rc::new(Self { cycle: Rc::downgrade(cycle), entries });
        kept.replace(Some(catalogue.clone()));
        Ok(catalogue)
    }

    fn on(&self, ring: &Ring, device: DeviceSelector) -> Result<Vec<&Live>> {
        let devices = device.all(&ring.master.devices())?;
        if let [only] = &devices[..] {
            only.require_started()?;
        }
        Ok(self.of_devices(&devices))
    }

    fn of_devices(&self, devices: &[Rc<Device>]) -> Vec<&Live> {
        let is_chosen =
            |live: &&Live| devices.binary_search_by_key(&live.position, |d| d.position).is_ok();
        self.entries.iter().filter(is_chosen).collect()
    }
}

/// The entries that `typed` means: an object or a name, perhaps after a position and a slash.
fn find<'a>(entries: &[&'a Live], typed: &str) -> Result<Vec<&'a Live>> {
    let placed = typed
        .split_once('/')
        .and_then(|(at, rest)| Some((Position(parse_integer(at).ok()?), rest)));
    let (position, wanted) = placed.map_or((None, typed), |(at, rest)| (Some(at), rest));
    let there =
        entries.iter().copied().filter(|live| position.is_none_or(|at| at == live.position));
    let object = wanted.parse::<ObjectId>().ok();
    let mut found: Vec<_> =
        there.clone().filter(|live| Some(live.entry.object) == object).collect();
    if found.is_empty() {
        found = names::matches(wanted, there.clone().map(|live| (live.name(), live)));
    }
    if found.is_empty() {
        let hint = names::suggestion(wanted, there.map(Live::name)).filter(|_| object.is_none());
        return Err(Error::usage(format!("`{}` is not in the process data", printable(typed)))
            .hint(hint.unwrap_or("`ecatctl pdo list` shows what is mapped".into())));
    }
    Ok(found)
}
