//! Reading and writing a device's CoE objects. A device in INIT is first raised to PRE-OP.

mod describe;
mod in_file;
mod list;
mod read;
mod write;

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use self::{
    describe::{Describe, Description},
    list::{List, Listed, Listing},
    read::{ObjectValues, Read, ReadAll, ReadSeveral},
    write::Write,
};
pub(super) use self::{
    in_file::FileSetting,
    list::{MOST_BITS_LISTED, survey},
};
use super::{DeviceSelector, axis::AxisRef};
pub use crate::devices::dictionary::DictionarySource;
use crate::{
    DataType, Error, ErrorKind, ObjectId, Position, Result, Value,
    devices::{
        cia402,
        dictionary::{self, Described},
    },
    master::Device,
    ring::Ring,
    wire::text::to_hex,
};

/// An object's value, as it was read or written.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct ObjectValue {
    /// The device.
    pub position: Position,
    /// The object.
    #[serde(flatten)]
    pub object: ObjectId,
    /// Its name, if a dictionary has it.
    pub name: Option<String>,
    /// The type as which the bytes are shown.
    #[serde(rename = "type")]
    pub data_type: DataType,
    /// The value.
    pub value: Value,
    /// The value's name, if the object is an enumeration.
    pub meaning: Option<String>,
    /// The bytes in wire order, as hex digits.
    pub hex: String,
}

/// The one device with CoE that `selector` means, with its mailbox up.
pub(super) async fn coe_device(ring: &Ring, selector: DeviceSelector) -> Result<Rc<Device>> {
    let device = selector.one(&ring.devices(), "a CoE mailbox", Device::has_coe)?;
    device.require_coe()?;
    device.ensure_mailbox().await?;
    Ok(device)
}

/// The device that `selector` names, or else all that have CoE, which are never none.
pub(super) fn coe_devices(ring: &Ring, selector: DeviceSelector) -> Result<Vec<Rc<Device>>> {
    selector.several(&ring.devices(), "a CoE mailbox", Device::has_coe)
}

/// The device that has `axis`, and which of its axes that is. A number counts within the device if
/// one is named, else along the ring.
async fn locate(ring: &Ring, selector: DeviceSelector, axis: &AxisRef) -> Result<(Rc<Device>, u8)> {
    let number = match axis {
        AxisRef::Number(number) if selector != DeviceSelector::Any => {
            let device = coe_device(ring, selector).await?;
            let count = cia402::count_axes(&device).await?;
            let what = format!("has no axis {number}: it has {count}, counted from 0");
            let channel = u8::try_from(*number).ok().filter(|&channel| channel < count);
            return channel
                .ok_or_else(|| device.error(ErrorKind::Usage, what))
                .map(|n| (device, n));
        }
        AxisRef::Number(number) => Some(*number),
        AxisRef::Name(name) => ring.machine.axis_named(name),
    };
    let (drives, allowed) = (
        cia402::discover(&ring.master, &ring.devices(), &ring.families, &ring.machine).await?,
        selector.all(&ring.devices())?,
    );
    let drive = number.and_then(|number| drives.iter().find(|drive| drive.number == number));
    let drive = drive.filter(|drive| allowed.iter().any(|device| device.slot == drive.device.slot));
    let drive = drive.ok_or_else(|| {
        let place = if selector == DeviceSelector::Any { "the ring" } else { "that device" };
        Error::usage(format!("{place} has no axis `{axis}`"))
            .hint("`ecatctl axis status` lists the axes")
    })?;
    Ok((coe_device(ring, DeviceSelector::Position(drive.device.position)).await?, drive.channel))
}

/// One entry of one device.
struct Subject {
    device: Rc<Device>,
    described: Described,
}

impl Subject {
    async fn find(
        ring: &Ring,
        device: DeviceSelector,
        typed: &str,
        axis: Option<&AxisRef>,
        needs_description: bool,
    ) -> Result<Self> {
        let (device, channel) = match axis {
            Some(axis) => locate(ring, device, axis).await.map(|(device, n)| (device, Some(n)))?,
            None => (coe_device(ring, device).await?, None),
        };
        let object = dictionary::locate(&device, ring.family_of(&device), typed, channel).await?;
        let described = match needs_description {
            true => dictionary::describe(&device, object).await?,
            false => dictionary::describe_offline(&device, object).await?,
        };
        Ok(Self { described, device })
    }

    /// `bytes` as a value, unless their length is not that of `data_type`.
    fn value(&self, data_type: DataType, bytes: &[u8]) -> Option<ObjectValue> {
        let value = data_type.decode(bytes)?;
        Some(ObjectValue {
            position: self.device.position,
            object: self.described.object,
            name: self.described.name(),
            data_type,
            meaning: self.described.choice(&value),
            value,
            hex: to_hex(bytes),
        })
    }
}
