//! The cables between the devices, and the way that a frame takes through them.

use super::{controller::Damage, device::Device};
use crate::wire::registers::DlStatus;

/// What passing the processing unit takes longer than being forwarded.
const PROCESSING_NS: u64 = 20;

/// A port of a device.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Socket {
    pub device: usize,
    pub port: usize,
}

/// The cable by which a device is attached. It has the device's number.
#[derive(Debug, Clone)]
pub(super) struct Cable {
    /// `None` is the master.
    pub upstream: Option<Socket>,
    pub downstream: Socket,
    /// One way, with the transceivers and the forwarding at its end.
    pub delay_ns: u64,
    /// When its link can come up; `None` while it is pulled.
    pub plugged_at: Option<u64>,
}

/// A processing unit on a frame's way.
#[derive(Debug, Clone, Copy)]
pub(super) struct Stop {
    pub device: usize,
    /// How long after the master began to send the frame arrives.
    pub after_ns: u64,
}

/// A frame's passage through a cable into a device.
#[derive(Debug, Clone, Copy)]
struct Crossing {
    cable: usize,
    into: Socket,
    stops_before: usize,
}

#[derive(Debug, Default)]
pub(super) struct Wiring {
    pub cables: Vec<Cable>,
    /// The cable in each port of each device.
    sockets: Vec<[Option<usize>; 4]>,
    /// The processing units in the order in which a frame passes them.
    pub stops: Vec<Stop>,
    crossings: Vec<Crossing>,
    /// `None` if frames do not come back.
    pub round_trip_ns: Option<u64>,
    /// Whether a frame passes a device whose port 0 is closed.
    pub circulates: bool,
    /// Until when the route holds, unless something is changed.
    pub valid_until: u64,
}

impl Wiring {
    /// The cables must form a tree, with the first at the master.
    pub fn new(cables: Vec<Cable>) -> Self {
        let mut sockets = vec![[None; 4]; cables.len()];
        for (number, cable) in cables.iter().enumerate() {
            for socket in cable.upstream.iter().chain([&cable.downstream]) {
                sockets[socket.device][socket.port] = Some(number);
            }
        }
        Self { cables, sockets, ..Self::default() }
    }

    /// Has the cables in ports 0 and 1 of `device` trade places.
    pub fn swap_ports(&mut self, device: usize) {
        self.sockets[device].swap(0, 1);
        let ends = self
            .cables
            .iter_mut()
            .flat_map(|it| it.upstream.iter_mut().chain([&mut it.downstream]));
        ends.filter(|end| end.device == device && end.port < 2).for_each(|end| end.port ^= 1);
    }

    pub fn empty_ports(&self, device: usize) -> impl Iterator<Item = usize> {
        (0..2).filter(move |&port| self.sockets[device][port].is_none())
    }

    /// Sets every port's link as of `now` and follows a frame through the open ports.
    pub fn trace(&mut self, devices: &mut [Device], now: u64) {
        self.valid_until = u64::MAX;
        for cable in &self.cables {
            let up_at = link_up_at(cable, devices);
            if let Some(later) = up_at.filter(|&at| at > now) {
                self.valid_until = self.valid_until.min(later);
            }
            for socket in cable.upstream.iter().chain([&cable.downstream]) {
                let up = up_at.is_some_and(|at| at <= now);
                devices[socket.device].controller.set_link(socket.port, up);
            }
        }
        self.stops.clear();
        self.crossings.clear();
        let mut arrivals = Vec::new();
        self.round_trip_ns = self.follow(devices, now, &mut arrivals);

        let mut processed_after = vec![0; devices.len()];
        self.stops.iter().for_each(|stop| processed_after[stop.device] = stop.after_ns as i64);
        for (Crossing { into, .. }, after) in self.crossings.iter().zip(arrivals) {
            let delay = after as i64 - processed_after[into.device];
            devices[into.device].controller.set_receive_delay(into.port, delay);
        }
    }

    fn follow(&mut self, devices: &[Device], now: u64, arrivals: &mut Vec<u64>) -> Option<u64> {
        let (mut number, mut leaves_by, mut after_ns) = (0, None, 0);
        self.circulates = false;
        loop {
            let cable = self.cables.get(number)?;
            link_up_at(cable, devices).filter(|&at| at <= now)?;
            after_ns += cable.delay_ns;
            let far_end =
                if leaves_by == cable.upstream { Some(cable.downstream) } else { cable.upstream };
            let Some(into) = far_end else { return Some(after_ns) };
            let controller = &devices[into.device].controller;
            if !controller.is_open(into.port) {
                return None;
            }
            self.crossings.push(Crossing { cable: number, into, stops_before: self.stops.len() });
            arrivals.push(after_ns);

            let order = DlStatus::PORT_ORDER.into_iter().cycle();
            let mut ports = order.skip_while(|&port| port != into.port).peekable();
            let exit = loop {
                if ports.next()? == 0 {
                    // The second closed port 0 on its way takes a frame for one that circles.
                    if !controller.is_open(0) && std::mem::replace(&mut self.circulates, true) {
                        return None;
                    }
                    self.stops.push(Stop { device: into.device, after_ns });
                    after_ns += PROCESSING_NS;
                }
                if let Some(&port) = ports.peek().filter(|&&port| controller.is_open(port)) {
                    break port;
                }
            };
            number = self.sockets[into.device][exit]?;
            leaves_by = Some(Socket { device: into.device, port: exit });
        }
    }

    /// Damages a frame in `cable` and has everyone behind count it. Returns how many stops the
    /// frame passes whole, or `None` if it does not use that cable.
    pub fn damage(&self, cable: usize, devices: &mut [Device]) -> Option<usize> {
        let first = self.crossings.iter().position(|crossing| crossing.cable == cable)?;
        for (later, Crossing { into, .. }) in self.crossings[first..].iter().enumerate() {
            let damage = if later == 0 { Damage::Fresh } else { Damage::Forwarded };
            devices[into.device].controller.count_damage(damage(into.port));
        }
        let whole = self.crossings[first].stops_before;
        self.count_processing_errors(whole, devices);
        Some(whole)
    }

    /// Has every processing unit from stop `first` on count a bad frame.
    pub fn count_processing_errors(&self, first: usize, devices: &mut [Device]) {
        for stop in &self.stops[first..] {
            devices[stop.device].controller.count_damage(Damage::Processing);
        }
    }
}

fn link_up_at(cable: &Cable, devices: &[Device]) -> Option<u64> {
    let mut ends = cable.upstream.iter().chain([&cable.downstream]);
    ends.try_fold(cable.plugged_at?, |at, end| Some(at.max(devices[end.device].ready_at?)))
}
