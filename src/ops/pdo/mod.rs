//! Process data: what is mapped, and its values by name or number.

mod exchange;
mod list;
mod lookup;

use std::rc::Rc;

pub(crate) use self::lookup::Lookup;
pub use self::{
    exchange::{Assignment, EntryValue, Read, Values, Write},
    list::{DeviceMapping, List, Mapping},
};
use super::DeviceSelector;
pub use crate::devices::process_data::{Direction, MappedEntry};
use crate::{
    Error, ObjectId, Result,
    devices::{
        dictionary::names::{self},
        process_data::{ProcessVariable, entries_of},
    },
    master::Device,
    ring::Ring,
    wire::text::printable,
};

/// Those of `all` that are on the devices which `device` means.
fn on<'a>(
    all: &'a [ProcessVariable],
    ring: &Ring,
    device: DeviceSelector,
) -> Result<Vec<&'a ProcessVariable>> {
    let devices = device.all(&ring.devices())?;
    if let [only] = &devices[..] {
        only.require_started()?;
    }
    Ok(of_devices(all, &devices))
}

fn of_devices<'a>(all: &'a [ProcessVariable], devices: &[Rc<Device>]) -> Vec<&'a ProcessVariable> {
    let is_chosen = |live: &&ProcessVariable| {
        devices.binary_search_by_key(&live.position, |d| d.position).is_ok()
    };
    all.iter().filter(is_chosen).collect()
}

/// The entries that `typed` means: an object or a name, perhaps after a position and a slash.
fn find<'a>(entries: &[&'a ProcessVariable], typed: &str) -> Result<Vec<&'a ProcessVariable>> {
    let (device, wanted) = DeviceSelector::split(typed);
    let is_there = |at| [DeviceSelector::Any, DeviceSelector::Position(at)].contains(&device);
    let there = entries.iter().copied().filter(|live| is_there(live.position));
    let object = wanted.parse::<ObjectId>().ok();
    let mut found: Vec<_> =
        there.clone().filter(|live| Some(live.entry.object) == object).collect();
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
