//! Passes frames through the devices.
//!
//! A real frame meets one device after the other. Datagrams do not affect each other before the
//! frame ends, so here each datagram in turn goes straight to the devices that it addresses.

use std::ops::Range;

use super::{
    controller::{Access, Addressing, Controller},
    device::Device,
    fault::Losses,
    wiring::{Cable, Route, Wiring},
};
use crate::{
    Error, Result,
    wire::frame::{self, Address, Command, DatagramMut},
};

/// The pause that follows a frame on the wire.
const GAP_NS: u64 = 960;

pub(super) struct Network {
    pub devices: Vec<Device>,
    pub wiring: Wiring,
    pub losses: Losses,
    /// The latest time that the bench has been told.
    pub now: u64,
    /// The cable that closes the ring, until a master takes its second port into use.
    pub spare_cable: Option<Cable>,
    /// For each of the master's ports.
    wire_free_at: [u64; 2],
    directories: [Directory; 2],
    passing: Passing,
}

/// Which stops answer to which addresses.
#[derive(Default)]
struct Directory {
    is_current: bool,
    /// Station address and stop, sorted.
    stations: Vec<(u16, usize)>,
    /// Logical bytes and stop, in the order of the stops.
    windows: Vec<(Range<u64>, usize)>,
    /// The stops that every frame concerns.
    listeners: Vec<usize>,
}

/// The frame that is passing.
#[derive(Default)]
struct Passing {
    /// The master's port that it has come from.
    port: usize,
    sent_at: u64,
    /// How many stops it reaches undamaged.
    reach: usize,
    visited: Vec<usize>,
}

impl Network {
    pub fn new(devices: Vec<Device>, cables: Vec<Cable>) -> Self {
        let mut network = Self {
            devices,
            wiring: Wiring::new(cables),
            losses: Losses::default(),
            now: 0,
            spare_cable: None,
            wire_free_at: [0; 2],
            directories: Default::default(),
            passing: Passing::default(),
        };
        network.retrace(0);
        network
    }

    /// Looks at the links again, after a cable, a supply or a loop setting has changed.
    pub fn retrace(&mut self, now: u64) {
        self.wiring.trace(&mut self.devices, now);
        self.forget_addresses();
    }

    fn forget_addresses(&mut self) {
        self.directories.iter_mut().for_each(|directory| directory.is_current = false);
    }

    /// Plugs the ring's end into the master's second port, unless it is there.
    pub fn close_ring(&mut self) -> Result<()> {
        if let Some(cable) = self.spare_cable.take() {
            self.wiring.lay(cable);
            self.retrace(self.now);
        } else if self.wiring.cables.len() == self.devices.len() {
            return Err(Error::usage("the bench's last device has no port left to close the ring")
                .hint("name one under [return_cable] in the bench file"));
        }
        Ok(())
    }

    fn route(&self) -> &Route {
        &self.wiring.routes[self.passing.port]
    }

    fn directory(&self) -> &Directory {
        &self.directories[self.passing.port]
    }

    /// Passes a frame from one of the master's ports, and says at which it is back, and when.
    pub fn exchange(
        &mut self,
        port: usize,
        frame: &mut [u8],
        sent_at: u64,
    ) -> Option<(usize, u64)> {
        self.now = self.now.max(sent_at);
        let sent_at = sent_at.max(self.wire_free_at[port]);
        let wire_time = frame::wire_time(frame.len()).as_nanos() as u64;
        self.wire_free_at[port] = sent_at.checked_add(wire_time).filter(|&at| at < 1 << 62)?;
        if sent_at >= self.wiring.valid_until {
            self.retrace(sent_at);
        }
        if !frame::is_ethercat(frame) || self.losses.takes_request() {
            return None;
        }
        let route = &self.wiring.routes[port];
        if route.circulates && frame::is_circulating(frame) {
            return None;
        }
        let Ok(datagrams) = frame::datagrams_mut(frame) else {
            route.count_processing_errors(0, &mut self.devices);
            return None;
        };
        let whole_until =
            self.losses.damages(port).and_then(|at| route.damage(at, &mut self.devices));
        (self.passing.port, self.passing.sent_at) = (port, sent_at);
        self.passing.reach = whole_until.unwrap_or(route.stops.len());
        self.update_directory();
        for number in 0..self.directory().listeners.len() {
            self.visit(self.directory().listeners[number], |_| false);
        }
        for datagram in datagrams {
            self.pass(datagram);
        }
        if !self.route().stops.is_empty() {
            frame[frame::SOURCE_OFFSET] |= frame::RETURNED_BIT;
        }
        if self.route().circulates {
            frame::mark_circulating(frame);
        }

        let end = self.route().end;
        let last_bit_at = sent_at + wire_time - GAP_NS;
        self.end_frame(last_bit_at);
        let returns = whole_until.is_none() && !self.losses.takes_reply();
        end.filter(|_| returns).map(|(port, round_trip)| (port, last_bit_at + round_trip))
    }

    fn update_directory(&mut self) {
        let port = self.passing.port;
        let Directory { is_current, stations, windows, listeners } = &mut self.directories[port];
        if std::mem::replace(is_current, true) {
            return;
        }
        stations.clear();
        windows.clear();
        listeners.clear();
        for (number, stop) in self.wiring.routes[port].stops.iter().enumerate() {
            let controller = &self.devices[stop.device].controller;
            stations.extend(controller.stations().map(|station| (station, number)));
            windows.extend(controller.logical_ranges().map(|range| (range, number)));
            listeners.extend(self.devices[stop.device].sees_every_frame().then_some(number));
        }
        stations.sort_unstable();
    }

    fn pass(&mut self, mut datagram: DatagramMut<'_>) {
        use Command::*;
        let (command, address) = (datagram.command, datagram.address());
        let access = match command {
            Nop => return,
            Aprd | Fprd | Brd | Lrd | Armw | Frmw => Access::Read,
            Apwr | Fpwr | Bwr | Lwr => Access::Write,
            Aprw | Fprw | Brw | Lrw => Access::ReadWrite,
        };
        let data = datagram.data();
        let count = match command {
            Lrd | Lwr | Lrw => self.pass_logical(access, address.0, data),
            _ => self.pass_physical(command, access, address, data),
        };
        datagram.add_to_working_counter(count);
        if command.increments_address() {
            let counted = address.device().wrapping_add(self.passing.reach as u16);
            datagram.set_address(Address::physical(counted, address.register()));
        }
    }

    fn pass_logical(&mut self, access: Access, address: u32, data: &mut [u8]) -> u16 {
        let (start, end) = (u64::from(address), u64::from(address) + data.len() as u64);
        let (mut count, mut next_stop) = (0u16, 0);
        for number in 0..self.directory().windows.len() {
            let (ref window, stop) = self.directory().windows[number];
            if window.start < end && start < window.end && stop >= next_stop {
                next_stop = stop + 1;
                let Some(controller) = self.visit(stop, |_| false) else { break };
                count = count.wrapping_add(controller.logical(access, address, data));
            }
        }
        count
    }

    fn pass_physical(
        &mut self,
        command: Command,
        access: Access,
        address: Address,
        data: &mut [u8],
    ) -> u16 {
        use Command::*;
        let (name, register) = (address.device(), address.register());
        let position = usize::from(name.wrapping_neg());
        let mut count = 0u16;
        let mut serve = |network: &mut Self, stop, addressing, access| {
            let quiet = |controller: &Controller| controller.is_quiet_access(register, data.len());
            if let Some(controller) = network.visit(stop, quiet) {
                count = count.wrapping_add(controller.physical(addressing, access, register, data));
            }
        };
        match command {
            Aprd | Apwr | Aprw => serve(self, position, Addressing::Position, access),
            Fprd | Fpwr | Fprw => {
                for entry in self.directory().entries(name) {
                    serve(self, self.directory().stations[entry].1, Addressing::Station, access);
                }
            }
            Armw | Frmw => {
                let entries = if command == Frmw { self.directory().entries(name) } else { 0..0 };
                for stop in 0..self.passing.reach {
                    let reads = command == Armw && stop == position
                        || self.directory().stations[entries.clone()].contains(&(name, stop));
                    let access = if reads { Access::Read } else { Access::Write };
                    serve(self, stop, Addressing::Position, access);
                }
            }
            _ => {
                for stop in 0..self.passing.reach {
                    serve(self, stop, Addressing::Broadcast, access);
                }
            }
        }
        count
    }

    /// The controller at a stop, ready for a datagram, if the frame gets that far.
    fn visit(
        &mut self,
        number: usize,
        is_quiet: impl FnOnce(&Controller) -> bool,
    ) -> Option<&mut Controller> {
        let stop = *self.route().stops[..self.passing.reach].get(number)?;
        let device = &mut self.devices[stop.device];
        if device.visit(self.passing.sent_at + stop.after_ns, is_quiet(&device.controller)) {
            self.passing.visited.push(number);
        }
        Some(&mut device.controller)
    }

    fn end_frame(&mut self, last_bit_at: u64) {
        let mut links_changed = false;
        let mut addresses_changed = false;
        for number in self.passing.visited.drain(..) {
            let stop = self.wiring.routes[self.passing.port].stops[number];
            let changes = self.devices[stop.device].end_frame(last_bit_at + stop.after_ns);
            addresses_changed |= changes.addresses;
            links_changed |= changes.ports || changes.reset;
        }
        if links_changed {
            self.retrace(last_bit_at);
        } else if addresses_changed {
            self.forget_addresses();
        }
    }
}

impl Directory {
    /// Where `stations` lists the stops that answer to `station`.
    fn entries(&self, station: u16) -> Range<usize> {
        self.stations.partition_point(|entry| entry.0 < station)
            ..self.stations.partition_point(|entry| entry.0 <= station)
    }
}
