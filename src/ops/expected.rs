//! Holds the ring against the machine file's devices, and hands their settings to the master.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

use crate::{
    Error, ErrorKind, ObjectId, Position, Result,
    devices::dictionary,
    link::together,
    machine::{
        Machine,
        device::{DeviceConfig, StartupSdo},
    },
    master::{Device, StartupWrite, SyncChoice},
    ring::Ring,
    wire::text::printable,
};

/// One way in which the ring is not what the machine file says.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Difference {
    pub position: Position,
    pub message: String,
}

/// The differences, device by device. None if the file lists no devices.
pub(crate) fn differences(machine: &Machine, devices: &[Rc<Device>]) -> Vec<Difference> {
    let count =
        if machine.devices.is_empty() { 0 } else { machine.devices.len().max(devices.len()) };
    let differences = (0..=u16::MAX).map(Position).take(count).filter_map(|position| {
        let (expected, found) =
            (machine.devices.get(position.index()), devices.get(position.index()));
        let name = expected.and_then(|expected| expected.name.as_deref()).map(printable);
        let message = match (expected, found) {
            (None, found) => format!("{} is not in the file", found?),
            (Some(_), None) => format!(
                "device {position}{} is missing",
                name.map(|name| format!(" ({name})")).unwrap_or_default()
            ),
            (Some(expected), Some(found)) => {
                let fields = expected.differences(&found.identity, found.alias);
                if fields.is_empty() {
                    return None;
                }
                let place = name
                    .filter(|_| !expected.is_product(&found.identity))
                    .map(|name| format!(" stands where {name} should, and"));
                let fits = |other: &&Rc<Device>| {
                    expected.differences(&other.identity, other.alias).is_empty()
                };
                let is_misplaced = |other: &&Rc<Device>| {
                    let there = machine.devices.get(other.position.index());
                    there.is_none_or(|there| {
                        !there.differences(&other.identity, other.alias).is_empty()
                    })
                };
                let moved = devices
                    .iter()
                    .filter(is_misplaced)
                    .find(fits)
                    .map(|other| format!("; device {} would fit here", other.position));
                format!(
                    "{found}{} has {}{}",
                    place.unwrap_or_default(),
                    fields.join(", "),
                    moved.unwrap_or_default()
                )
            }
        };
        Some(Difference { position, message })
    });
    differences.collect()
}

/// Fails, naming every device at fault, unless the ring is the one that the machine file lists.
pub(crate) fn require_match(ring: &Ring) -> Result<()> {
    let differences = differences(&ring.machine, &ring.master.devices());
    let Some(first) = differences.first() else { return Ok(()) };
    let mut error = Error::new(
        ErrorKind::Difference,
        format!("the ring differs from {}", file_name(&ring.machine)),
    );
    error.position = Some(first.position);
    let error =
        differences.iter().fold(error, |error, difference| error.detail(&difference.message));
    Err(error.hint(
        "check the cabling, or correct the file; `ecatctl init -o -` shows the ring as it is",
    ))
}

/// Whether the ring ends before the machine file's does, as it does at a break.
pub(crate) fn ends_early(ring: &Ring) -> bool {
    ring.master.devices().len() < ring.machine.devices.len()
}

/// As [`require_match`], for work that only reads: a ring that ends early is a warning.
pub(crate) fn require_match_so_far(ring: &Ring) -> Result<()> {
    let found = ring.master.devices();
    match differences(&ring.machine, &found).first() {
        Some(first) if first.position.index() >= found.len() => {
            let missing = &first.message;
            ring.master.warn(format!("{missing}, so only what lies before it is read"));
            Ok(())
        }
        _ => require_match(ring),
    }
}

fn file_name(machine: &Machine) -> &str {
    machine.file_name.as_deref().unwrap_or("the machine file")
}

/// The devices that have a section in the file, and are the product that it is about.
fn described(ring: &Ring) -> impl Iterator<Item = (Rc<Device>, &DeviceConfig)> {
    let pairs = ring.master.devices().into_iter().zip(&ring.machine.devices);
    pairs.filter(|(device, config)| config.is_product(&device.identity))
}

/// The first device of the scan whose settings have been handed over.
#[derive(Default)]
struct Adopted(RefCell<Weak<Device>>);

/// After a scan: hands over the settings that need no frame.
pub(super) fn adopt(ring: &Ring) {
    let first = ring.master.devices().first().map(Rc::downgrade).unwrap_or_default();
    if ring.state::<Adopted>().0.replace(first.clone()).ptr_eq(&first) {
        return;
    }
    for (device, config) in described(ring) {
        let mut setup = device.setup.borrow_mut();
        setup.mailbox = config.mailbox;
        setup.whole_mailbox = config.whole_mailbox;
        setup.coe = config.coe;
        setup.axes.clone_from(&config.axes);
        setup.sync_managers.clone_from(&config.sync_managers);
        setup.rx_pdos.clone_from(&config.rx_pdos);
        setup.tx_pdos.clone_from(&config.tx_pdos);
        setup.sync_shift = config.dc_shift;
        setup.no_lrw = config.no_lrw;
        setup.settle = config.settle;
        setup.sync = match config.dc_mode.as_deref().map(str::trim) {
            None => SyncChoice::Default,
            Some(name) if name.eq_ignore_ascii_case("off") => SyncChoice::Off,
            Some(name) if name.eq_ignore_ascii_case("on") => SyncChoice::On,
            Some(name) => SyncChoice::Named(name.to_owned()),
        };
    }
}

/// Before the ring is started or given a command: checks it, and readies its devices' set-ups.
pub(super) async fn prepare(ring: &Ring) -> Result<()> {
    if ring.master.cycle().is_none() || ends_early(ring) {
        require_match(ring)?;
    }
    prepare_setups(ring).await
}

/// Turns all start-up SDOs into bytes, unless the ring is running.
pub(super) async fn prepare_setups(ring: &Ring) -> Result<()> {
    if ring.master.cycle().is_some() {
        return Ok(());
    }
    crate::devices::allow_for_known_flaws(&ring.master).await?;
    let file = file_name(&ring.machine);
    let with_sdos = described(ring).filter(|(_, config)| !config.sdos.is_empty());
    together(with_sdos.map(async |(device, config)| {
        let (mut writes, mut obstacle) = (Vec::new(), None);
        for line in &config.sdos {
            let origin = format!("{file}:{}", line.line);
            match encode(&device, line).await {
                Ok((object, data)) => writes.push(StartupWrite { object, data, origin }),
                Err(error) => {
                    let message = format!("{origin}: {}", error.message);
                    obstacle = Some(Error { message, ..error });
                    break;
                }
            }
        }
        // A device that misbehaves fails in its own start, and holds up no other.
        if let Some(mistake) = obstacle.take_if(|error| !error.is_misbehaviour()) {
            return Err(mistake);
        }
        let mut setup = device.setup.borrow_mut();
        (setup.writes, setup.obstacle) = (writes, obstacle);
        Ok(())
    }))
    .await
    .map(drop)
}

async fn encode(device: &Device, line: &StartupSdo) -> Result<(ObjectId, Vec<u8>)> {
    device.require_coe()?;
    device.ensure_mailbox().await?;
    let entry = dictionary::resolve(device, &line.object, None).await?;
    let (data_type, bytes) = entry.encode(line.data_type, &line.value)?;
    entry.check_range(&bytes)?;
    Ok((entry.object, entry.padded(device, data_type, bytes).await?))
}
