//! The mailbox gateway's UDP socket.

use std::{
    net::{IpAddr, SocketAddr, UdpSocket},
    os::fd::AsFd,
    thread,
};

use super::wait_for_input;
use crate::{
    Error, Result,
    ops::{
        Call, CancelToken, Session,
        gateway::{Gateway, PORT},
    },
    wire::text::ParseError,
};

/// So that a silent device holds up no tool that asks another.
const WORKERS: usize = 4;
const LONGEST_PACKET: usize = 2 + 2047;

pub(crate) struct GatewayServer {
    socket: UdpSocket,
    gateway: Gateway,
    pub address: SocketAddr,
}

impl GatewayServer {
    /// An address, with or without a port.
    pub fn parse_address(typed: &str) -> Result<SocketAddr, ParseError> {
        let plain = |_| typed.trim().parse::<IpAddr>().map(|ip| SocketAddr::new(ip, PORT));
        let expected = "an address of this host, such as 192.168.1.5 or 127.0.0.1:34980";
        typed.trim().parse().or_else(plain).map_err(|_| ParseError::new(typed, expected))
    }

    pub fn bind(address: SocketAddr, gateway: Gateway) -> Result<Self> {
        let bind = || {
            let socket = UdpSocket::bind(address)?;
            socket.set_nonblocking(true)?;
            Ok(Self { address: socket.local_addr()?, socket, gateway })
        };
        bind().map_err(|cause| Error::host(&format!("open the gateway on {address}"), cause))
    }

    /// Answers packets until `stop`.
    pub fn run(&self, session: &Session, stop: &CancelToken) {
        let work = || {
            let mut packet = [0; LONGEST_PACKET];
            while wait_for_input(self.socket.as_fd(), stop) {
                let Ok((len, tool)) = self.socket.recv_from(&mut packet) else { continue };
                let call = Call::new(stop.clone()).0;
                // The protocol has no way to tell of a failure.
                for reply in self.gateway.answer(session, &packet[..len], &call).unwrap_or_default()
                {
                    let _ = self.socket.send_to(&reply, tool);
                }
            }
        };
        thread::scope(|scope| (0..WORKERS).for_each(|_| drop(scope.spawn(work))));
    }
}
