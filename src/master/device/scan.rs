//! Counting, addressing and identifying devices, without changing their states.

use std::rc::Rc;

use super::{
    Descriptions, Device,
    controller::{Controller, persist},
    topology::{self, Uplink},
};
use crate::{
    Error, ErrorKind, Result,
    call::Warnings,
    config::Slot,
    link::{Addressee, Bus, Request, join_all, together},
    sii::{self, Sii},
    wire::{
        Position, reader,
        registers::{self, ControllerInfo, DlStatus, eeprom},
        text::printable,
    },
};

/// Bit 0 of the ESC configuration register.
const DEVICE_EMULATION: u8 = 1;

/// What a controller's registers say, before its EEPROM is read.
struct Sighting {
    esc: Controller,
    position: Position,
    had_address: bool,
    info: ControllerInfo,
    alias: u16,
    links: DlStatus,
    emulated: bool,
    /// By the controller's own account, which need not agree with the checksum that is stored now.
    is_loaded: bool,
}

/// The devices on the ring, by position.
pub(in crate::master) async fn scan(
    bus: &Rc<Bus>,
    descriptions: &Descriptions,
    warnings: &Warnings,
) -> Result<Vec<Rc<Device>>> {
    let sightings = together((0..count(bus).await?).map(|n| sight(bus, Position(n)))).await?;
    let uplinks = topology::uplinks(&sightings.iter().map(|seen| seen.links).collect::<Vec<_>>());
    let found = sightings.into_iter().zip(uplinks);
    together(found.map(|(seen, uplink)| identify(seen, uplink, descriptions, warnings))).await
}

/// How many devices answer.
pub(in crate::master) async fn count(bus: &Bus) -> Result<u16> {
    let [reply] =
        persist(bus, Addressee::All, [Request::Read { register: registers::TYPE, len: 1 }]).await?;
    if reply.working_counter == 0 {
        return Err(Error::new(
            ErrorKind::NoRing,
            "frames come back, but no device has processed them",
        )
        .hint("check that the cable is in the first device's IN port"));
    }
    Ok(reply.working_counter)
}

pub(in crate::master) async fn addressed(bus: &Bus) -> Vec<bool> {
    let has_address = async |position| {
        let request = Request::Read { register: registers::STATION_ADDRESS, len: 2 };
        let [reply] =
            persist(bus, Addressee::Position(Position(position)), [request]).await.ok()?;
        (reply.working_counter == 1).then_some(reply.data != [0, 0])
    };
    let found = join_all((0..count(bus).await.unwrap_or(0)).map(has_address)).await;
    found.into_iter().map_while(|it| it).collect()
}

/// Gives the device at `position` its station address and reads its first registers.
async fn sight(bus: &Rc<Bus>, position: Position) -> Result<Sighting> {
    let esc = Controller::new(bus.clone(), position);
    let address = esc.address().0.to_le_bytes();
    let requests = [
        Request::Read { register: registers::STATION_ADDRESS, len: 2 },
        Request::Write { register: registers::STATION_ADDRESS, data: &address },
        // One read up to the alias, which counts even where that register is absent.
        Request::Read { register: registers::TYPE, len: registers::STATION_ALIAS + 2 },
        Request::Read { register: registers::DL_STATUS, len: 2 },
        Request::Read { register: registers::ESC_CONFIGURATION, len: 1 },
        Request::Read { register: registers::EEPROM_CONTROL, len: 2 },
    ];
    let replies = persist(bus, Addressee::Position(position), requests).await?;
    requests.iter().zip(&replies).try_for_each(|(request, reply)| esc.check(request, reply))?;
    let [old_address, _, front, links, configuration, status] = replies.map(|reply| reply.data);
    let failed = eeprom::CHECKSUM_ERROR | eeprom::NOT_LOADED;
    Ok(Sighting {
        position,
        had_address: old_address != [0, 0],
        info: esc.decode(&front)?,
        alias: reader::get_bits(&front, 8 * usize::from(registers::STATION_ALIAS), 16) as u16,
        links: DlStatus(esc.decode(&links)?),
        emulated: esc.decode::<u8>(&configuration)? & DEVICE_EMULATION != 0,
        is_loaded: esc.decode::<u16>(&status)? & failed == 0,
        esc,
    })
}

/// Reads the SII and finds the ESI. A bad EEPROM is a warning: it must not hide the others.
async fn identify(
    seen: Sighting,
    uplink: Option<Uplink>,
    descriptions: &Descriptions,
    ring_warnings: &Warnings,
) -> Result<Rc<Device>> {
    let Sighting { esc, position, had_address, info, alias, links, emulated, is_loaded } = seen;
    let mut image = Vec::new();
    let outcome =
        esc.with_eeprom(async |eeprom| eeprom.read_for_scan(&mut image, descriptions).await).await;
    let sii = Sii::parse(&image);
    let mut warnings = match outcome {
        Ok(()) => sii.warnings.clone(),
        Err(error) if error.kind == ErrorKind::NoRing => return Err(error),
        Err(error) => vec![error.message],
    };
    warnings.extend((1..4).filter(|&port| links.is_shut(port)).map(|port| {
        format!("its port {port} has a link but is closed, which hides what is behind it; `ecatctl state op` opens it")
    }));
    let identity = sii.identity;
    let mut fitting = if sii.blank { Vec::new() } else { descriptions.find_for(&sii).await? };
    if let [first, others @ ..] = &fitting[..]
        && !others.is_empty()
    {
        let names = Vec::from_iter(others.iter().map(|other| printable(other.name())));
        let (first, names) = (printable(first.name()), names.join(", "));
        let tie = format!(
            "its EEPROM fits the description of {first}, which is used, and as well that of {names}"
        );
        ring_warnings.push(format!("device {position}: {tie}"));
    }
    let esi = fitting.drain(..).next();
    let name = match sii.name().or(esi.as_ref().map(|esi| esi.name())) {
        _ if sii.blank => "blank EEPROM".to_owned(),
        _ if image.is_empty() => "unreadable EEPROM".to_owned(),
        Some(name) => name.to_owned(),
        None => format!("0x{:08X}:0x{:08X}", identity.vendor_id, identity.product_code),
    };
    esc.set_name(&name);
    Ok(Rc::new(Device {
        // No device may be absent, so each fills the slot with the number of its position.
        slot: Slot(position.0),
        position,
        had_address,
        alias,
        identity,
        name,
        esc,
        info,
        links,
        uplink,
        emulated,
        is_loaded: is_loaded && image.len() >= sii::HEADER_LEN,
        sii,
        whole_layout: Default::default(),
        esi,
        fitted: Default::default(),
        warnings,
        wishes: Default::default(),
        left_init: Default::default(),
        sm_style: crate::config::SmStyle::ALL[0].into(),
        needless_writes: Default::default(),
        attempt: Default::default(),
        mailbox: Default::default(),
        replies_heard: Default::default(),
        silences: Default::default(),
        has_warned_of_silence: Default::default(),
        entering: Default::default(),
        restart: Default::default(),
        emergencies: Default::default(),
        ring_warnings: ring_warnings.clone(),
    }))
}
