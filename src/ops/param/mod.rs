//! A device's settings as a file: for a backup, and for replacing a drive.

mod compare;
mod dump;
mod file;
mod folder;
mod idns;
mod load;

use std::rc::Rc;

pub use self::{
    compare::{Changes, Diff, Difference},
    dump::{Dump, Parameter, Parameters},
    folder::{DiffAll, DumpAll, LoadAll},
    load::Load,
};
use super::DeviceSelector;
use crate::{
    ObjectId, Result,
    devices::{
        cia402,
        dictionary::{axis_of, commands_motion},
        family::Family,
    },
    esi::Entry,
    master::Device,
    ring::Ring,
    sii::Layout,
};

const MAILBOX: &str = "a CoE or SoE mailbox";

fn has_parameters(device: &Device) -> bool {
    device.has_coe() || device.has_soe()
}

/// The one device with parameters that `selector` means, with its mailbox up.
async fn one_device(ring: &Ring, selector: DeviceSelector) -> Result<Rc<Device>> {
    let device = selector.one(&ring.devices(), MAILBOX, has_parameters)?;
    if !device.has_soe() {
        device.require_coe()?;
    }
    device.ensure_mailbox().await?;
    Ok(device)
}

/// The device that `selector` names, or else all that have parameters, which are never none.
fn all_devices(ring: &Ring, selector: DeviceSelector) -> Result<Vec<Rc<Device>>> {
    selector.several(&ring.devices(), MAILBOX, has_parameters)
}

/// Tells a device's settings from its commands, its outputs and what the master sets at each start.
struct Rules<'a> {
    device: &'a Device,
    family: &'a Family,
    axes: u8,
}

impl<'a> Rules<'a> {
    async fn of(ring: &'a Ring, device: &'a Device) -> Result<Self> {
        Ok(Self { device, family: ring.family_of(device), axes: cia402::count_axes(device).await? })
    }

    /// Why a writable entry is no parameter, if it is none.
    fn exclusion(&self, object: ObjectId, entry: Option<&Entry>) -> Option<&'static str> {
        const OUTPUT: &str = "it is an output";
        const COMMAND: &str = "it is a command";
        let outputs = self.family.io.as_ref().and_then(|io| io.outputs).map(|bits| bits.object.0);
        let is_latch = |axis| {
            let first = self.family.latch.as_ref().map(|latch| latch.armed.first);
            first.is_some_and(|first| self.family.spaced(first, axis).unwrap_or(first) == object)
        };
        let on_axis = axis_of(object).is_some_and(|(axis, _)| axis < self.axes);
        let assigned = |layout: &Layout| {
            let pdos = layout.rx_pdos.iter().filter(|pdo| pdo.sm.is_some());
            pdos.flat_map(|pdo| &pdo.entries).any(|mapped| mapped.object == object)
        };
        match object.index {
            0x10F1 => None,
            0x1400..0x1D00 => Some("the master sets it at every start"),
            ..0x2000 | 0xFB00..0xFC00 => Some(COMMAND),
            _ if on_axis && commands_motion(object) => Some("it could move an axis"),
            // Drives let many of their settings be mapped, and some map them by default.
            _ if on_axis => None,
            _ if self.device.sources().layouts().any(assigned) => Some(OUTPUT),
            index if outputs.is_some_and(|it| it.index == index) => Some(OUTPUT),
            _ if (0..self.axes).any(is_latch) => Some(COMMAND),
            0x7000..0x8000 if entry.is_none_or(|entry| entry.rx_mappable) => Some(OUTPUT),
            _ => None,
        }
    }
}
