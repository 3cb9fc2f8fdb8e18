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
    after_ns: u64,
    stops_before: usize,
}

/// The way of a frame from one of the master's two ports.
#[derive(Debug, Default)]
pub(super) struct Route {
    /// The processing units in the order in which a frame passes them.
    pub stops: Vec<Stop>,
    crossings: Vec<Crossing>,
    /// The master's port at which frames come back, and how long they take.
    pub end: Option<(usize, u64)>,
    /// Whether a frame passes a device whose port 0 is closed.
    pub circulates: bool,
}

#[derive(Debug, Default)]
pub(super) struct Wiring {
    /// One for each device, and then perhaps one to the master's second port.
    pub cables: Vec<Cable>,
    /// The cable in each port of each device.
    sockets: Vec<[Option<usize>; 4]>,
    pub routes: [Route; 2],
    /// Until when the routes hold, unless something is changed.
    pub valid_until: u64,
}

impl Wiring {
    /// The cables must form a tree, with the first at the master.
    pub fn new(cables: Vec<Cable>) -> Self {
        let mut wiring = Self { sockets: vec![[None; 4]; cables.len()], ..Self::default() };
        cables.into_iter().for_each(|cable| wiring.lay(cable));
        wiring
    }

    pub fn lay(&mut self, cable: Cable) {
        for socket in cable.upstream.iter().chain([&cable.downstream]) {
            self.sockets[socket.device][socket.port] = Some(self.cables.len());
        }
        self.cables.push(cable);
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
        // Where both ways cross a port, the first port's frames count.
        for (port, first_cable) in [(1, self.sockets.len()), (0, 0)] {
            let mut route = Route::default();
            route.end = self.follow(&mut route, first_cable, devices, now);
            let mut processed_after = vec![None; devices.len()];
            route.stops.iter().for_each(|stop| processed_after[stop.device] = Some(stop.after_ns));
            for &Crossing { into, after_ns, .. } in &route.crossings {
                if let Some(processed) = processed_after[into.device] {
                    let delay = after_ns as i64 - processed as i64;
                    devices[into.device].controller.set_receive_delay(into.port, delay);
                }
            }
            self.routes[port] = route;
        }
    }

    fn follow(
        &self,
        route: &mut Route,
        mut number: usize,
        devices: &[Device],
        now: u64,
    ) -> Option<(usize, u64)> {
        let (mut leaves_by, mut after_ns) = (None, 0);
        loop {
            let cable = self.cables.get(number)?;
            link_up_at(cable, devices).filter(|&at| at <= now)?;
            after_ns += cable.delay_ns;
            let far_end =
                if leaves_by == cable.upstream { Some(cable.downstream) } else { cable.upstream };
            let Some(into) = far_end else { return Some((usize::from(number > 0), after_ns)) };
            let controller = &devices[into.device].controller;
            if !controller.is_open(into.port) {
                return None;
            }
            let stops_before = route.stops.len();
            route.crossings.push(Crossing { cable: number, into, after_ns, stops_before });

            let order = DlStatus::PORT_ORDER.into_iter().cycle();
            let mut ports = order.skip_while(|&port| port != into.port).peekable();
            let exit = loop {
                if ports.next()? == 0 {
                    // The second closed port 0 on its way takes a frame for one that circles.
                    if !controller.is_open(0) && std::mem::replace(&mut route.circulates, true) {
                        return None;
                    }
                    route.stops.push(Stop { device: into.device, after_ns });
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
}

impl Route {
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
