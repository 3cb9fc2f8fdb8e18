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
    Result,
    devices::process_data::{ProcessVariable, entries_of},
    master::Device,
    ring::Ring,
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
