//! Finding the drives on a ring.

use std::rc::Rc;

use super::{Drive, objects::*};
use crate::{
    ErrorKind, Result,
    devices::tmcm3213::{self, Firmware},
    master::{Device, Master, together},
    wire::reader,
};

const DRIVE_PROFILE: u16 = 402;
const MODULAR_PROFILE: u16 = 5001;

/// Every axis of every drive, in the order of the ring.
pub(crate) async fn discover(master: &Rc<Master>) -> Result<Vec<Drive>> {
    master.scan().await?;
    let devices = master.devices();
    // A device that cannot be asked may be a drive, which would shift the numbers after it.
    let found = together(devices.iter().map(|device| identify(device))).await?;
    let mut drives = Vec::new();
    for (device, (count, firmware)) in devices.iter().zip(found) {
        for channel in 0..count {
            drives.push(Drive::new(master, device, firmware, channel, drives.len()));
        }
    }
    Ok(drives)
}

/// How many axes a device has; none if it is no drive.
pub(crate) async fn count_axes(device: &Device) -> Result<u8> {
    Ok(identify(device).await?.0)
}

/// How many axes a device has, and its firmware if it is a TMCM-3213.
async fn identify(device: &Device) -> Result<(u8, Option<Firmware>)> {
    if !device.has_coe() {
        return Ok((0, None));
    }
    device.ensure_mailbox().await?;
    if let Some(firmware) = Firmware::of(device).await? {
        return Ok((tmcm3213::AXES, Some(firmware)));
    }
    let is_drive = match probe(device, DEVICE_TYPE, 0).await?.map(|word| word as u16) {
        Some(DRIVE_PROFILE) => true,
        // Terminals keep their inputs at the drive profile's indices, but have nothing at this one.
        Some(MODULAR_PROFILE | 0) | None => probe(device, SUPPORTED_MODES, 0).await?.is_some(),
        Some(_) => false,
    };
    let mut count = 0;
    while is_drive && count < MOST_AXES && probe(device, STATUS_WORD, count).await?.is_some() {
        count += 1;
    }
    Ok((count, None))
}

/// The object's value, if the device has it and it is wide enough to be the profile's.
async fn probe(device: &Device, object: Object, channel: u8) -> Result<Option<u64>> {
    match device.upload(object.on(channel)).await {
        Ok(bytes) => Ok((bytes.len() >= object.len()).then(|| reader::unsigned(&bytes))),
        Err(error) if error.kind == ErrorKind::Abort => Ok(None),
        Err(error) => Err(error),
    }
}
