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
        interface,
        noise::{Noise, NoisyLink},
        pcap::{PcapFeed, Tap},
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

/// The part of a link that is opened on the caller's thread, where errors can be returned.
pub(super) enum Port {
    Socket(SocketLink, SocketWaiter, Claim),
    Bench(Bench),
}

impl Port {
    pub fn open(options: &Options, doorbell: &Arc<Doorbell>) -> Result<Self> {
        match &options.medium {
            Medium::Bench(bench) => Ok(Self::Bench(bench.clone())),
            Medium::Interface(name) => {
                let interface = interface::find(name)?;
                let socket = SocketLink::open(&interface)?;
                interface.require_up()?;
                if options.needs_carrier {
                    interface.require_carrier()?;
                }
                let waiter = socket.waiter(doorbell.clone())?;
                Ok(Self::Socket(socket, waiter, Claim::on(name)?))
            }
        }
    }

    pub fn connect(
        self,
        noise: &Rc<Cell<Noise>>,
        frames: Option<PcapFeed>,
        for_a_while: &Rc<RefCell<Option<PcapFeed>>>,
        doorbell: &Arc<Doorbell>,
    ) -> (Bus, Box<dyn Waiter>, Option<Claim>) {
        let bus = |link: Box<dyn Link>, mac, clock: Clock| {
            let for_a_while = for_a_while.clone();
            Bus::new(
                Box::new(Tap { link, clock: clock.clone(), feed: frames, for_a_while }),
                mac,
                clock,
            )
        };
        match self {
            Self::Socket(socket, waiter, claim) => {
                let mac = socket.mac();
                (bus(Box::new(socket), mac, Clock::host()), Box::new(waiter), Some(claim))
            }
            Self::Bench(bench) => {
                let clock = Clock::virtual_from(Time(bench.now_ns()));
                let exchange =
                    move |frame: &mut [u8], sent: Time| bench.exchange(frame, sent.0).map(Time);
                let wire = Box::new(InProcessLink::new(clock.clone(), Box::new(exchange)));
                let link = Box::new(NoisyLink::new(wire, clock.clone(), noise.clone()));
                let waiter = Box::new(VirtualWaiter(clock.clone(), doorbell.clone()));
                (bus(link, VIRTUAL_MAC, clock), waiter, None)
            }
        }
    }
}
