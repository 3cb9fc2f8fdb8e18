//! Counting, addressing and identifying devices, without changing their states.

use std::rc::Rc;

use super::{
    Descriptions, Device, Wire,
    controller::{Controller, persist},
};
use crate::{
    Error, ErrorKind, Result,
    call::Warnings,
    config::{Candidate, Seating, Slot},
    link::{Addressee, Bus, Request, join_all, together},
    sii::{self, Sii},
    wire::{
        Identity, Position,
        ids::StationAddress,
        reader,
        registers::{self, ControllerInfo, DlStatus, eeprom},
        text::printable,
    },
};

/// Bit 0 of the ESC configuration register.
const DEVICE_EMULATION: u8 = 1;

pub(in crate::master) struct Scanner<'a> {
    pub bus: &'a Rc<Bus>,
    pub descriptions: &'a Descriptions,
    pub warnings: &'a Warnings,
    pub seating: &'a Seating,
}

pub(in crate::master) struct Scanned {
    /// By position, with a stand-in for each that is absent.
    pub devices: Vec<Rc<Device>>,
    /// Those that nobody expects.
    pub strangers: Vec<Rc<Device>>,
    pub wire: Wire,
}

impl Scanner<'_> {
    pub async fn scan(&self) -> Result<Scanned> {
        // Where some may be absent, a position is known only once the device is.
        let has_optional = self.seating.has_optional();
        let sight = async |place: u16| {
            let address = match has_optional {
                true => StationAddress(StationAddress::FIRST_SPARE.wrapping_add(place)),
                false => StationAddress::of(Position(place)),
            };
            let requests = [
                Request::Read { register: registers::STATION_ADDRESS, len: 2 },
                Request::Write {
                    register: registers::STATION_ADDRESS,
                    data: &address.0.to_le_bytes(),
                },
            ];
            self.sight(Addressee::Position(Position(place)), address, requests).await
        };
        if let Some(redundancy) = &self.bus.redundancy {
            redundancy.ends.take();
        }
        let seen = together((0..count(self.bus).await?).map(sight)).await?;
        let found = together(seen.into_iter().map(|device| self.identify(device))).await?;
        let mut wire = Wire::new(found.iter().map(|it| (it.esc.address(), it.links.get())));
        let (devices, strangers) = match has_optional {
            true => self.seat(found, &mut wire).await?,
            false => (found.into_iter().map(Rc::new).collect(), Vec::new()),
        };
        wire.apply(self.bus, &devices, &strangers);
        Ok(Scanned { devices, strangers, wire })
    }

    async fn seat(
        &self,
        found: Vec<Device>,
        wire: &mut Wire,
    ) -> Result<(Vec<Rc<Device>>, Vec<Rc<Device>>)> {
        let candidates = found.iter().zip(&wire.occupants).map(|(device, occupant)| Candidate {
            credentials: device.credentials(),
            parent: occupant.uplink.map(|uplink| uplink.parent.index()),
        });
        let seats = self.seating.seat(&Vec::from_iter(candidates));
        let moves = found.into_iter().zip(seats).zip(&mut wire.occupants);
        let moved = together(moves.map(async |((mut device, slot), occupant)| {
            if let Some(slot) = slot {
                device.take_slot(slot, self.seating).await?;
            }
            occupant.address = device.esc.address();
            Ok(Rc::new(device))
        }));
        let (mut devices, strangers): (Vec<_>, _) =
            moved.await?.into_iter().partition(|it| it.esc.address().position().is_some());
        for slot in (0..self.seating.0.len() as u16).map(Slot) {
            if devices.iter().all(|device| device.slot != slot) {
                devices.push(Rc::new(self.stand_in(slot).await?));
            }
        }
        devices.sort_by_key(|device| device.slot);
        Ok((devices, strangers))
    }

    /// What keeps the place of a device that is absent: as much as the machine file tells of it.
    async fn stand_in(&self, slot: Slot) -> Result<Device> {
        let expected = &self.seating.0[usize::from(slot.0)];
        let mut device = self.unknown(StationAddress::of(Position(slot.0)));
        device.identity = Identity {
            vendor_id: expected.vendor_id.unwrap_or(0),
            product_code: expected.product_code.unwrap_or(0),
            revision: expected.revision.unwrap_or(0),
            serial: expected.serial.unwrap_or(0),
        };
        device.alias = expected.alias.or(expected.id.map(|id| id.value)).unwrap_or(0);
        device.esi = self.descriptions.find(device.identity).await?;
        let name = expected.name.as_deref().or(device.esi.as_ref().map(|esi| esi.name()));
        device.name = name.unwrap_or("unnamed").to_owned();
        device.esc.set_name(&device.name);
        device.esc.is_optional = expected.optional;
        device.esc.away.set(true);
        Ok(device)
    }

    /// The device that has been given the spare `address` while the cycle runs.
    pub async fn meet(&self, address: StationAddress) -> Result<Device> {
        let read = Request::Read { register: registers::STATION_ADDRESS, len: 2 };
        self.identify(self.sight(Addressee::Station(address), address, [read; 2]).await?).await
    }

    /// Reads a device's first registers, after the requests that give it its `address`.
    async fn sight(
        &self,
        target: Addressee,
        address: StationAddress,
        [old_address, addressing]: [Request<'_>; 2],
    ) -> Result<Device> {
        let mut device = self.unknown(address);
        let requests = [
            old_address,
            addressing,
            // One read up to the alias, which counts even where that register is absent.
            Request::Read { register: registers::TYPE, len: registers::STATION_ALIAS + 2 },
            Request::Read { register: registers::DL_STATUS, len: 2 },
            Request::Read { register: registers::ESC_CONFIGURATION, len: 1 },
            Request::Read { register: registers::EEPROM_CONTROL, len: 2 },
        ];
        let (esc, replies) = (&device.esc, persist(self.bus, target, requests).await?);
        requests.iter().zip(&replies).try_for_each(|(request, reply)| esc.check(request, reply))?;
        let [old_address, _, front, links, configuration, status] = replies.map(|reply| reply.data);
        let failed = eeprom::CHECKSUM_ERROR | eeprom::NOT_LOADED;
        device.had_address = old_address != [0, 0];
        device.info = esc.decode(&front)?;
        device.alias =
            reader::get_bits(&front, 8 * usize::from(registers::STATION_ALIAS), 16) as u16;
        device.links.set(DlStatus(esc.decode::<u16>(&links)? & DlStatus::PORTS));
        device.emulated = esc.decode::<u8>(&configuration)? & DEVICE_EMULATION != 0;
        // By the controller's own account, which need not agree with the checksum that is stored now.
        device.is_loaded = esc.decode::<u16>(&status)? & failed == 0;
        Ok(device)
    }

    /// Reads the SII and finds the ESI. A bad EEPROM is a warning: it must not hide the others.
    async fn identify(&self, seen: Device) -> Result<Device> {
        let (esc, links) = (&seen.esc, seen.links.get());
        let mut image = Vec::new();
        let outcome = esc
            .with_eeprom(async |eeprom| eeprom.read_for_scan(&mut image, self.descriptions).await)
            .await;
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
        let mut fitting =
            if sii.blank { Vec::new() } else { self.descriptions.find_for(&sii).await? };
        if let [first, others @ ..] = &fitting[..]
            && !others.is_empty()
        {
            let names = Vec::from_iter(others.iter().map(|other| printable(other.name())));
            let (first, names) = (printable(first.name()), names.join(", "));
            let tie = format!(
                "its EEPROM fits the description of {first}, which is used, and as well that of {names}"
            );
            self.warnings.push(format!("{esc}: {tie}"));
        }
        let esi = fitting.drain(..).next();
        let name = match sii.name().or(esi.as_ref().map(|esi| esi.name())) {
            _ if sii.blank => "blank EEPROM".to_owned(),
            _ if image.is_empty() => "unreadable EEPROM".to_owned(),
            Some(name) => name.to_owned(),
            None => format!("0x{:08X}:0x{:08X}", identity.vendor_id, identity.product_code),
        };
        esc.set_name(&name);
        let is_loaded = seen.is_loaded && image.len() >= sii::HEADER_LEN;
        let device = Device { identity, name, is_loaded, sii, esi, warnings, ..seen };
        device.read_ids(self.seating).await.map(|()| device)
    }

    /// A device of which nothing is known yet.
    fn unknown(&self, address: StationAddress) -> Device {
        let position = address.position().unwrap_or(Position(u16::MAX));
        Device {
            slot: Slot(position.0),
            position,
            esc: Controller::new(self.bus.clone(), address),
            had_address: true,
            alias: 0,
            identity: Identity::default(),
            name: String::new(),
            info: ControllerInfo::default(),
            ids: Default::default(),
            links: Default::default(),
            uplink: Default::default(),
            hop: Default::default(),
            is_new: Default::default(),
            emulated: false,
            is_loaded: false,
            sii: Sii::default(),
            whole_layout: Default::default(),
            esi: None,
            fitted: Default::default(),
            warnings: Vec::new(),
            wishes: Default::default(),
            left_init: Default::default(),
            sm_style: crate::config::SmStyle::ALL[0].into(),
            needless_writes: Default::default(),
            attempt: Default::default(),
            mailbox: Default::default(),
            mailbox_users: Default::default(),
            is_tunnelled: Default::default(),
            lacks_history: Default::default(),
            glance: Default::default(),
            replies_heard: Default::default(),
            silences: Default::default(),
            has_warned_of_silence: Default::default(),
            entering: Default::default(),
            restart: Default::default(),
            emergencies: Default::default(),
            ring_warnings: self.warnings.clone(),
        }
    }
}

impl Device {
    /// Moves a device that has a spare address into `slot`.
    pub(in crate::master) async fn take_slot(
        &mut self,
        slot: Slot,
        seating: &Seating,
    ) -> Result<()> {
        (self.slot, self.position) = (slot, Position(slot.0));
        self.esc.is_optional = seating.is_optional(slot);
        self.esc.move_to(self.position).await
    }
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
