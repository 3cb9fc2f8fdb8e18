//! Finding the drives on a ring. One that does not answer keeps its axes' numbers as far as its
//! EEPROM, its ESI, its family or the machine file tell how many it has.

use std::{cmp::Ordering, collections::BTreeSet, rc::Rc};

use super::{Drive, objects::*};
use crate::{
    Error, ErrorKind, Result,
    devices::family::Families,
    link::together,
    machine::Machine,
    master::{Device, MappingWrite, Master},
    sii::Pdo,
    wire::reader,
};

const DRIVE_PROFILE: u16 = 402;

/// Every axis of those `devices` that are drives, by their numbers. Devices in INIT are raised to PRE-OP.
pub(crate) async fn discover(
    master: &Master,
    devices: &[Rc<Device>],
    families: &Families,
    machine: &Machine,
) -> Result<Vec<Drive>> {
    let can_be_asked = together(devices.iter().map(|device| device.try_mailbox())).await?;
    drives_of(master, devices, families, machine, can_be_asked).await
}

/// As [`discover`], but changes no state. Only those devices are asked that `can_be_asked`.
pub(crate) async fn drives_of(
    master: &Master,
    devices: &[Rc<Device>],
    families: &Families,
    machine: &Machine,
    can_be_asked: Vec<bool>,
) -> Result<Vec<Drive>> {
    let found = together(devices.iter().zip(can_be_asked).map(async |(device, can_be_asked)| {
        Ok((
            count(device, can_be_asked).await?,
            families.of(&device.identity).firmware_of(device, can_be_asked).await?,
        ))
    }));
    let mut drives = Vec::new();
    for (device, (count, firmware)) in devices.iter().zip(found.await?) {
        for channel in 0..count {
            drives.push(Drive::new(
                master,
                device,
                families.of(&device.identity).clone(),
                firmware,
                channel,
                drives.len(),
            ));
        }
    }
    let bound = number(&mut drives, devices, machine)?;
    let unbound = Vec::from_iter(drives.iter().filter(|drive| !bound.contains(&drive.place)));
    for device in devices.iter().filter(|device| device.esc.is_optional) {
        let count = drives.iter().filter(|drive| drive.device.slot == device.slot).count();
        let has =
            |wanted| unbound.iter().any(|drive| drive.device.slot.cmp(&device.slot) == wanted);
        if count != usize::from(reserved(device)) && has(Ordering::Equal) && has(Ordering::Greater)
        {
            let what = "is an optional drive, and the axes after it would change their numbers while it is away";
            return Err(device.error(ErrorKind::Difference, what).hint(format!(
                "put drive = {count} under its [[device]] in the machine file, which keeps their places"
            )));
        }
    }
    Ok(drives)
}

/// How many axes a device is taken to have while it is away.
fn reserved(device: &Device) -> u8 {
    let (least, most) = device.wishes().axes.clone().unwrap_or(0..=MOST_AXES).into_inner();
    let has_pdos = device
        .sources()
        .vendor_esi()
        .is_some_and(|it| it.layout.pdos().next().is_some() || !it.slots.is_empty());
    if has_pdos { declared(device).clamp(least, most) } else { least }
}

/// Gives the axes that the machine file binds to a device their numbers, whether that is there or
/// not, and the other numbers to the other axes in the order of the ring. Returns the places of the first.
fn number(
    drives: &mut [Drive],
    devices: &[Rc<Device>],
    machine: &Machine,
) -> Result<BTreeSet<usize>> {
    let (mut bound, mut taken) = (BTreeSet::new(), BTreeSet::new());
    for (&number, config) in machine.axes.iter().filter(|(_, config)| config.device.is_some()) {
        taken.insert(number);
        let Some(device) = machine.device_of(number, devices)? else { continue };
        let channel = config.channel.unwrap_or(0);
        let drive =
            drives.iter_mut().find(|it| it.device.slot == device.slot && it.channel == channel);
        let Some(drive) = drive else { continue };
        if !bound.insert(drive.place) {
            let message = format!(
                "axes {} and {number} are both channel {channel} of {device}",
                drive.number
            );
            return Err(
                Error::new(ErrorKind::Difference, message).hint("give each its own `channel`")
            );
        }
        drive.number = number;
    }
    let free = (0..).filter(|number| !taken.contains(number));
    for (drive, number) in drives.iter_mut().filter(|it| !bound.contains(&it.place)).zip(free) {
        drive.number = number;
    }
    drives.sort_by_key(|drive| drive.number);
    Ok(bound)
}

/// How many axes a device has; none if it is no drive.
pub(crate) async fn count_axes(device: &Device) -> Result<u8> {
    count(device, device.try_mailbox().await?).await
}

async fn count(device: &Device, can_be_asked: bool) -> Result<u8> {
    let allowed = device.wishes().axes.clone().unwrap_or(0..=MOST_AXES);
    let (least, most) = allowed.into_inner();
    let found = if least == most {
        least
    } else if can_be_asked {
        ask(device).await?
    } else {
        declared(device)
    };
    Ok(found.clamp(least, most))
}

/// By the status words that it shows, and by those that it maps before it shows them.
async fn ask(device: &Device) -> Result<u8> {
    let mut count = 0;
    if is_drive(device).await? {
        count = 1;
        while count < MOST_AXES && width(device, STATUS_WORD, count).await? >= STATUS_WORD.len() {
            count += 1;
        }
    }
    let is_modular = device.description().is_some_and(|esi| !esi.slots.is_empty());
    if count < declared(device) || count > 0 && is_modular {
        count = count.max(match device.channels(MappingWrite::Nothing).await {
            Ok(channels) => mapped(channels.iter().flat_map(|channel| &channel.pdos)),
            Err(error) if error.is_misbehaviour() => declared(device),
            Err(error) => return Err(error),
        });
    }
    Ok(count)
}

async fn is_drive(device: &Device) -> Result<bool> {
    let status = width(device, STATUS_WORD, 0).await?;
    // A terminal may keep its inputs at these indices, with a count of one byte at subindex 0.
    if status < STATUS_WORD.len() {
        return Ok(false);
    } else if status == STATUS_WORD.len() && width(device, CONTROL_WORD, 0).await? == status {
        return Ok(true);
    }
    let device_type = device.probe(DEVICE_TYPE.on(0)).await?.unwrap_or_default();
    Ok(reader::unsigned(&device_type) as u16 == DRIVE_PROFILE
        || width(device, SUPPORTED_MODES, 0).await? >= SUPPORTED_MODES.len())
}

/// The bytes that the device gives for an object.
async fn width(device: &Device, object: Object, channel: u8) -> Result<usize> {
    Ok(device.probe(object.on(channel)).await?.map_or(0, |bytes| bytes.len()))
}

/// By the PDOs that its ESI, else its SII, assigns.
fn declared(device: &Device) -> u8 {
    let with_defaults = (device.sources().vendor_esi())
        .filter(|esi| !esi.slots.is_empty() && esi.fitted.is_empty())
        .map(|esi| esi.with_modules(&esi.default_modules()).layout);
    let mut layouts = with_defaults.iter().chain(device.sources().layouts());
    let layout = layouts.find(|layout| layout.pdos().next().is_some());
    layout.map_or(0, |layout| mapped(layout.pdos().filter(|pdo| pdo.sm.is_some())))
}

/// How many axes, from the first, have their control and status words in `pdos`.
fn mapped<'a>(pdos: impl Iterator<Item = &'a Pdo>) -> u8 {
    let words = Vec::from_iter(pdos.flat_map(|pdo| &pdo.entries).filter(|entry| entry.bits == 16));
    let has = |object: Object, channel| words.iter().any(|it| it.object == object.on(channel));
    (0..MOST_AXES).take_while(|&n| has(CONTROL_WORD, n) && has(STATUS_WORD, n)).count() as u8
}
