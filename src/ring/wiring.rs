//! Builds the link and the clock for a real or a virtual ring.

use std::{
    cell::Cell,
    io,
    os::{
        linux::net::SocketAddrExt,
        unix::net::{SocketAddr, UnixDatagram},
    },
    rc::Rc,
};

use super::Target;
use crate::{
    Error, ErrorKind, Result,
    link::{
        Bus, Clock, Link, Time,
        in_process::InProcessLink,
        interface,
        noise::{Noise, NoisyLink},
        pcap::{Recorder, Tap},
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
    Socket(SocketLink, Claim),
    Bench(Bench),
}

impl Port {
    pub fn open(target: &Target) -> Result<Self> {
        match target {
            Target::Bench(bench) => Ok(Self::Bench(bench.clone())),
            Target::Interface(name) => {
                let interface = interface::find(name)?;
                let socket = SocketLink::open(&interface)?;
                interface.require_up()?;
                interface.require_carrier()?;
                Ok(Self::Socket(socket, Claim::on(name)?))
            }
        }
    }

    pub fn connect(
        self,
        noise: &Rc<Cell<Noise>>,
        recorder: Option<Recorder>,
    ) -> (Bus, Option<Claim>) {
        let (mac, clock, mut link, claim): (_, _, Box<dyn Link>, _) = match self {
            Self::Socket(socket, claim) => {
                (socket.mac(), Clock::host(), Box::new(socket), Some(claim))
            }
            Self::Bench(bench) => {
                let clock = Clock::virtual_from(Time(bench.now_ns()));
                let exchange =
                    move |frame: &mut [u8], sent: Time| bench.exchange(frame, sent.0).map(Time);
                let wire = Box::new(InProcessLink::new(clock.clone(), Box::new(exchange)));
                (
                    VIRTUAL_MAC,
                    clock.clone(),
                    Box::new(NoisyLink::new(wire, clock, noise.clone())),
                    None,
                )
            }
        };
        if let Some(recorder) = recorder {
            link = Box::new(Tap { link, clock: clock.clone(), recorder });
        }
        (Bus::new(link, mac, clock), claim)
    }
}
