//! Builds the link and the clock for a real or a virtual ring.

use std::{
    cell::{Cell, RefCell},
    io,
    os::{
        linux::net::SocketAddrExt,
        unix::net::{SocketAddr, UnixDatagram},
    },
    rc::Rc,
    sync::Arc,
};

use super::{Medium, Options};
use crate::{
    Error, ErrorKind, Result,
    link::{
        Bus, Clock, Doorbell, Link, SocketWaiter, Time, VirtualWaiter, Waiter,
        in_process::InProcessLink,
        interface::{self, Interface},
        noise::{Noise, NoisyLink},
        pcap::{PcapFeed, Tap},
        redundant::RedundantLink,
        socket::SocketLink,
    },
    sim::Bench,
};

/// The source address on a virtual ring, from the range set aside for documentation.
const VIRTUAL_MAC: [u8; 6] = [0x00, 0x00, 0x5E, 0x00, 0x53, 0x01];

/// This process's hold on an interface: a name that the kernel gives out once in each network
/// namespace, and takes back when the process ends.
pub(super) struct Claim(#[expect(dead_code, reason = "held, never read")] UnixDatagram);

impl Claim {
    pub fn on(interface: &str) -> Result<Self> {
        let name = SocketAddr::from_abstract_name(format!("ecatctl/interface/{interface}"));
        name.and_then(|name| UnixDatagram::bind_addr(&name)).map(Self).map_err(|cause| match cause
            .kind()
        {
            io::ErrorKind::AddrInUse => {
                Error::new(ErrorKind::NoRing, format!("{interface} is held by another ecatctl"))
                    .hint(
                        "a ring takes one master at a time; wait for the other to end, or stop it",
                    )
            }
            _ => Error::new(ErrorKind::NoRing, format!("cannot claim {interface}: {cause}")),
        })
    }
}

/// Opens and claims `interface` and, for a ring that is closed, a `second` one. Of two, one may be
/// down or without a carrier.
pub(super) fn open_sockets(
    interface: &str,
    second: Option<&str>,
    needs_carrier: bool,
) -> Result<(Vec<SocketLink>, Vec<Claim>)> {
    if second == Some(interface) {
        return Err(Error::usage(format!("{interface} cannot be both ends of the ring"))
            .hint("give --redundant the port that the last device's OUT is cabled to"));
    }
    let names = || [interface].into_iter().chain(second);
    let found = names().map(interface::find).collect::<Result<Vec<_>>>()?;
    let sockets = found.iter().map(SocketLink::open).collect::<Result<_>>()?;
    let is_ready = |it: &Interface| {
        it.require_up().and_then(|()| if needs_carrier { it.require_carrier() } else { Ok(()) })
    };
    found.iter().map(is_ready).reduce(|first, second| second.or(first)).transpose()?;
    Ok((sockets, names().map(Claim::on).collect::<Result<_>>()?))
}

/// The part of a link that is opened on the caller's thread, where errors can be returned.
pub(super) enum Port {
    Sockets(Vec<SocketLink>, SocketWaiter, Vec<Claim>),
    /// With the number of ports that it is cabled to.
    Bench(Bench, usize),
}

impl Port {
    pub fn open(options: &Options, doorbell: &Arc<Doorbell>) -> Result<Self> {
        match (&options.medium, options.redundant.as_deref()) {
            (Medium::Bench(bench), None) => Ok(Self::Bench(bench.clone(), 1)),
            (Medium::Bench(bench), _) => bench.close_ring().map(|()| Self::Bench(bench.clone(), 2)),
            (Medium::Interface(name), second) => {
                let (sockets, claims) = open_sockets(name, second, options.needs_carrier)?;
                let waiter = SocketLink::waiter(&sockets, doorbell.clone())?;
                Ok(Self::Sockets(sockets, waiter, claims))
            }
        }
    }

    pub fn connect(
        self,
        noise: &Rc<Cell<Noise>>,
        frames: Option<PcapFeed>,
        for_a_while: &Rc<RefCell<Option<PcapFeed>>>,
        doorbell: &Arc<Doorbell>,
    ) -> (Bus, Box<dyn Waiter>, Vec<Claim>) {
        let bus = |mut ports: Vec<Box<dyn Link>>, mac, clock: Clock| {
            let (first, mut redundancy) = (ports.remove(0), None);
            let link = match ports.pop() {
                Some(second) => {
                    let both = RedundantLink::new([first, second], mac, clock.clone());
                    redundancy = Some(both.status());
                    Box::new(both)
                }
                None => first,
            };
            let tap =
                Tap { link, clock: clock.clone(), feed: frames, for_a_while: for_a_while.clone() };
            let mut bus = Bus::new(Box::new(tap), mac, clock);
            bus.redundancy = redundancy;
            bus
        };
        match self {
            Self::Sockets(sockets, waiter, claims) => {
                let mac = sockets[0].mac();
                let ports = sockets.into_iter().map(|socket| Box::new(socket) as _).collect();
                (bus(ports, mac, Clock::host()), Box::new(waiter), claims)
            }
            Self::Bench(bench, count) => {
                let clock = Clock::virtual_from(Time(bench.now_ns()));
                let exchange = move |port, frame: &mut [u8], sent: Time| {
                    bench.exchange_at(port, frame, sent.0).map(|(port, back)| (port, Time(back)))
                };
                let wires = (0..).zip(InProcessLink::pair(&clock, Box::new(exchange))).take(count);
                let ports = wires.map(|(port, wire)| {
                    Box::new(NoisyLink::new(Box::new(wire), port, clock.clone(), noise.clone()))
                        as _
                });
                let (ports, waiter) =
                    (ports.collect(), VirtualWaiter(clock.clone(), doorbell.clone()));
                (bus(ports, VIRTUAL_MAC, clock), Box::new(waiter), Vec::new())
            }
        }
    }
}
