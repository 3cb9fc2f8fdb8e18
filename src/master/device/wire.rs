//! The ring as frames pass it: who answers at each place, and how they are cabled.

use std::rc::Rc;

use super::{Device, Uplink, controller::persist, count, topology};
use crate::{
    Result,
    link::{Addressee, Bus, Request, together},
    wire::{
        Position,
        ids::StationAddress,
        reader,
        registers::{self, DlStatus},
    },
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::master) struct Occupant {
    pub address: StationAddress,
    pub links: DlStatus,
    /// Its parent is a place on the wire.
    pub uplink: Option<Uplink>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(in crate::master) struct Wire {
    pub occupants: Vec<Occupant>,
    /// The open port that leads to no device.
    end: Option<Uplink>,
}

impl Wire {
    pub fn new(found: impl Iterator<Item = (StationAddress, DlStatus)>) -> Self {
        let (addresses, links): (Vec<_>, Vec<_>) = found.unzip();
        let (uplinks, end) = topology::uplinks(&links);
        let occupants = addresses.into_iter().zip(links).zip(uplinks);
        let occupants =
            occupants.map(|((address, links), uplink)| Occupant { address, links, uplink });
        Self { occupants: occupants.collect(), end }
    }

    /// `None` if the ring has changed meanwhile.
    pub async fn read(bus: &Bus) -> Result<Option<Self>> {
        let look = async |place| {
            let requests = [registers::STATION_ADDRESS, registers::DL_STATUS]
                .map(|register| Request::Read { register, len: 2 });
            let replies = persist(bus, Addressee::Position(Position(place)), requests).await?;
            let [address, links] = replies.each_ref().map(|it| reader::unsigned(&it.data) as u16);
            // The other bits tell of its firmware and its watchdog.
            let seen = (StationAddress(address), DlStatus(links & DlStatus::PORTS));
            Ok((replies[0].working_counter == 1).then_some(seen))
        };
        let before = count(bus).await?;
        let found = together((0..before).map(look)).await?.into_iter().collect::<Option<Vec<_>>>();
        let is_steady = count(bus).await? == before;
        Ok(found.filter(|_| is_steady).map(|found| Self::new(found.into_iter())))
    }

    /// The nearest port from `uplink` upwards that is on a device with a position.
    pub fn seated(&self, uplink: Option<Uplink>) -> Option<Uplink> {
        let occupant = |uplink: &Uplink| &self.occupants[uplink.parent.index()];
        std::iter::successors(uplink, |it| occupant(it).uplink)
            .find_map(|it| Some(Uplink { parent: occupant(&it).address.position()?, ..it }))
    }

    /// The port by which frames leave for the master's second one.
    pub fn return_port(&self) -> Option<Uplink> {
        self.seated(self.end)
    }

    /// Those of `devices`, which are by position, that are on it, in its order.
    pub fn order(&self, devices: &[Rc<Device>]) -> Vec<Rc<Device>> {
        let positions = self.occupants.iter().filter_map(|it| it.address.position());
        positions.filter_map(|at| devices.get(at.index()).cloned()).collect()
    }

    /// Tells each of `devices` its ports and its uplink, and the link the ring's ends.
    pub fn apply(&self, bus: &Bus, devices: &[Rc<Device>], strangers: &[Rc<Device>]) {
        for (place, occupant) in self.occupants.iter().enumerate() {
            let device = match occupant.address.position() {
                Some(position) => devices.get(position.index()),
                None => strangers.iter().find(|it| it.esc.address() == occupant.address),
            };
            let Some(device) = device else { continue };
            device.links.set(occupant.links);
            // Behind the break of a redundant ring, its cable is still where it was.
            if occupant.uplink.is_some() || place == 0 {
                device.uplink.set(self.seated(occupant.uplink));
            }
        }
        if let Some(redundancy) = &bus.redundancy {
            let ends = self.occupants.first().zip(self.occupants.last());
            redundancy.ends.set(ends.map(|(first, last)| [first.address, last.address]));
        }
    }
}
