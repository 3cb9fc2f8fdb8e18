//! Finds out who is on a running ring: who has left, who has restarted, and who is new.
//!
//! A device is known by its station address. One that nobody knows gets a spare address at once,
//! and its FMMUs are switched off, since both may be another device's.

use std::{collections::HashSet, rc::Rc};

use crate::{
    ErrorKind, Result,
    link::{Addressee, Request},
    master::{
        Master,
        cycle::Cycle,
        device::{Device, Wire, persist},
    },
    wire::{
        Position,
        ids::StationAddress,
        registers::{self, MAX_CHANNELS},
    },
};

impl Master {
    /// Says whether the cabling has changed; `None` if it is changing just now.
    pub(super) async fn take_census(&self, cycle: &Cycle) -> Result<Option<bool>> {
        let _addressing = self.addressing.lock().await;
        let Some(mut wire) = Wire::read(&self.bus).await? else { return Ok(None) };
        if wire == *self.wire.borrow() {
            return Ok(Some(false));
        }
        let mut in_use = HashSet::new();
        for place in 0..wire.occupants.len() {
            let found = wire.occupants[place].address;
            if self.is_known(&wire, place) && in_use.insert(found) {
                continue;
            }
            let restarted = self.restarted_at(&wire, place);
            let address =
                restarted.as_ref().map_or_else(|| self.spare(&wire), |it| it.esc.address());
            if !self.give_address(&wire, place, address).await? {
                return Ok(None);
            }
            wire.occupants[place].address = address;
            in_use.insert(address);
            if let Some(device) = restarted {
                let restart = device.error(ErrorKind::Fault, "has restarted");
                self.note(cycle, Some(&device), restart.hint(Device::RESTART_HINT));
            }
        }
        let is_gone = |device: &Rc<Device>| !in_use.contains(&device.esc.address());
        let mut gone = self.in_wire_order();
        gone.retain(|device| device.esc.is_optional && is_gone(device));
        self.see_off(cycle, &gone);
        for stranger in self.strangers().into_iter().filter(is_gone) {
            self.note_change(cycle, None, format!("{stranger} has left the ring"));
        }
        self.strangers.borrow_mut().retain(|stranger| !is_gone(stranger));
        self.take_wire(wire);
        Ok(Some(true))
    }

    /// Marks the slots of optional `devices` as vacant.
    fn see_off(&self, cycle: &Cycle, devices: &[Rc<Device>]) {
        for device in devices {
            device.esc.away.set(true);
            cycle.set_out(device, device.esc.absence());
            // One segment is one incident.
            let parent = device.uplink.get().map(|uplink| uplink.parent);
            if devices.iter().all(|other| Some(other.position) != parent) {
                self.note_change(cycle, Some(device), format!("{device} has left the ring"));
            }
        }
        cycle.replan();
    }

    /// Whether the address at `place` is that of a device which can be there.
    fn is_known(&self, wire: &Wire, place: usize) -> bool {
        let occupant = &wire.occupants[place];
        let was_there =
            self.wire.borrow().occupants.iter().any(|it| it.address == occupant.address);
        let devices = self.devices.borrow();
        let Some(position) = occupant.address.position() else { return was_there };
        let Some(device) = devices.get(position.index()).filter(|it| !it.esc.is_away()) else {
            return false;
        };
        let is_unique =
            wire.occupants.iter().filter(|it| it.address == occupant.address).count() == 1;
        // Devices that come and go may stand between others, whose cables then start elsewhere.
        is_unique && (was_there || self.seating.has_optional())
            || is_at_its_place(device, wire, place)
    }

    /// The required device that belongs at `place`, if the one there has no address.
    fn restarted_at(&self, wire: &Wire, place: usize) -> Option<Rc<Device>> {
        let is_missing = |device: &&Rc<Device>| {
            !device.esc.is_optional
                && !device.esc.is_away()
                && wire.occupants.iter().all(|it| it.address != device.esc.address())
        };
        let devices =
            Some(self.devices.borrow()).filter(|_| wire.occupants[place].address.0 == 0)?;
        devices.iter().filter(is_missing).find(|it| is_at_its_place(it, wire, place)).cloned()
    }

    /// A spare address that nobody has, or has just had.
    fn spare(&self, wire: &Wire) -> StationAddress {
        let before = self.wire.borrow();
        let taken = wire.occupants.iter().chain(&before.occupants).map(|it| it.address.0);
        let taken = HashSet::<_>::from_iter(taken);
        StationAddress(
            (StationAddress::FIRST_SPARE..u16::MAX)
                .find(|it| !taken.contains(it))
                .unwrap_or(u16::MAX),
        )
    }

    /// False if the ring has changed, so that another device stood at `place`. That one keeps its own.
    async fn give_address(
        &self,
        wire: &Wire,
        place: usize,
        address: StationAddress,
    ) -> Result<bool> {
        let (register, target) =
            (registers::STATION_ADDRESS, Addressee::Position(Position(place as u16)));
        let [old, new] = [wire.occupants[place].address, address].map(|it| it.0.to_le_bytes());
        let requests =
            [Request::Read { register, len: 2 }, Request::Write { register, data: &new }];
        let [found, _] = persist(&self.bus, target, requests).await?;
        let own = Addressee::Station(address);
        if found.working_counter != 1 || found.data != old && found.data != new {
            persist(&self.bus, own, [Request::Write { register, data: &found.data }]).await?;
            return Ok(false);
        }
        let data = &[0; 16 * MAX_CHANNELS as usize];
        persist(&self.bus, own, [Request::Write { register: registers::fmmu(0), data }]).await?;
        Ok(true)
    }
}

fn is_at_its_place(device: &Device, wire: &Wire, place: usize) -> bool {
    let uplink = wire.occupants[place].uplink;
    // Right behind the break of a redundant ring, nothing shows where its cable starts.
    wire.seated(uplink) == device.uplink.get() || uplink.is_none() && place > 0
}
