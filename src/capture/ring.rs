//! Which device a datagram concerns.

use std::collections::HashMap;

use super::{EventKind, SeenDevice, device::Device, events::EventList};
use crate::{
    Position,
    esi::Library,
    wire::{
        frame::{Command, Datagram},
        reader, registers,
    },
};

/// A broadcast is applied to each device, so their number bounds the work for one datagram.
const MOST_DEVICES: usize = 4096;

pub(super) struct SeenRing<'a> {
    library: &'a Library,
    devices: Vec<Device>,
    /// What broadcasts ask of, and tell about, all devices at once.
    whole: Device,
    by_position: HashMap<u16, usize>,
    by_address: HashMap<u16, usize>,
    /// Devices first known by address alone, and who they turned out to be.
    merged: HashMap<usize, usize>,
    count: Option<u16>,
}

impl<'a> SeenRing<'a> {
    pub fn new(library: &'a Library) -> Self {
        let (by_position, by_address, merged) = Default::default();
        let (devices, whole) = (Vec::new(), Device::all());
        Self { library, devices, whole, by_position, by_address, merged, count: None }
    }

    /// Takes in a datagram that has passed the ring. `asked` is the device address that it set out
    /// with, if that was recorded.
    pub fn note(&mut self, reply: &Datagram, asked: Option<u16>, events: &mut EventList) {
        use Command::*;
        let (target, register) = (reply.address.device(), reply.address.register());
        // Each device counts the address up, whether or not it takes the datagram.
        let passed = asked.map(|asked| target.wrapping_sub(asked));
        let passed = match reply.command {
            Brd | Bwr => passed.or(Some(target)),
            command => passed.filter(|_| command.increments_address()),
        };
        if let Some(count) = passed.filter(|&count| self.count.replace(count) != Some(count)) {
            events.add(None, EventKind::DeviceCount, format!("devices on the ring: {count}"));
        }
        if reply.working_counter == 0 {
            return;
        }
        let writes = matches!(reply.command, Apwr | Fpwr | Bwr);
        let number = match reply.command {
            Aprd | Apwr => self.count.and_then(|count| self.at(count.wrapping_sub(target), reply)),
            Fprd | Fpwr => self.with_address(target),
            Brd | Bwr => return self.broadcast(register, reply.data, writes, events),
            _ => None,
        };
        if let Some(number) = number {
            self.devices[number].access(register, reply.data, writes, self.library, events);
        }
    }

    fn add(&mut self) -> Option<usize> {
        let number = Some(self.devices.len()).filter(|&number| number < MOST_DEVICES)?;
        self.devices.push(self.whole.one_of_all(number));
        Some(number)
    }

    /// The device at `position`, with its station address noted if `reply` shows that.
    fn at(&mut self, position: u16, reply: &Datagram) -> Option<usize> {
        let number = self.by_position.get(&position).copied().or_else(|| self.add())?;
        self.by_position.insert(position, number);
        self.devices[number].position = Some(Position(position));
        if reply.address.register() == registers::STATION_ADDRESS && reply.data.len() >= 2 {
            let address = reader::unsigned(&reply.data[..2]) as u16;
            self.devices[number].address = Some(address).filter(|&address| address != 0);
            let before = self.by_address.insert(address, number);
            let unplaced = before.filter(|&before| self.devices[before].position.is_none());
            self.merged.extend(unplaced.map(|before| (before, number)));
        }
        Some(number)
    }

    fn with_address(&mut self, address: u16) -> Option<usize> {
        if let Some(&number) = self.by_address.get(&address) {
            return Some(number);
        }
        let number = self.add()?;
        self.by_address.insert(address, number);
        self.devices[number].address = Some(address);
        Some(number)
    }

    fn broadcast(&mut self, register: u16, data: &[u8], writes: bool, events: &mut EventList) {
        if writes {
            self.whole.write_registers(register, data, Some(events));
            self.devices.iter_mut().for_each(|device| device.write_registers(register, data, None));
        } else if let Some(state) = self.whole.read_common_state(register, data, events) {
            self.devices.iter_mut().for_each(|device| device.state = Some(state));
        }
    }

    /// The devices by position, and the place among them of each device's number.
    pub fn finish(self) -> (Vec<SeenDevice>, Vec<usize>) {
        let mut order: Vec<usize> = (0..self.devices.len()).collect();
        order.retain(|number| !self.merged.contains_key(number));
        order.sort_by_key(|&number| {
            let device = &self.devices[number];
            (device.position.is_none(), device.position, device.address)
        });
        let mut places = vec![0; self.devices.len()];
        order.iter().enumerate().for_each(|(place, &number)| places[number] = place);
        self.merged.iter().for_each(|(&before, &number)| places[before] = places[number]);
        (order.iter().map(|&number| self.devices[number].summary(self.library)).collect(), places)
    }
}
