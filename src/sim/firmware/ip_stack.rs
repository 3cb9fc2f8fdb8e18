//! What an EoE device offers on its network: it answers pings, has a page on TCP port 80, and
//! echoes on port 7.

use std::{collections::VecDeque, fmt};

use smoltcp::{
    iface::{Config, Interface, SocketHandle, SocketSet},
    phy::{self, DeviceCapabilities, Medium},
    socket::tcp,
    time::{Duration, Instant},
    wire::{EthernetAddress, IpCidr},
};

use crate::wire::mailbox::eoe::IpSettings;

const ECHO_PORT: u16 = 7;
const WEB_PORT: u16 = 80;
const PAGE: &str = "HTTP/1.0 200 OK\r\nContent-Type: text/html\r\n\r\n\
                    <!doctype html><title>Virtual device</title><p>This page came over EoE.\n";
const CONNECTIONS_PER_PORT: usize = 4;
const SOCKET_BUFFER: usize = 8192;
const MOST_QUEUED_FRAMES: usize = 8;
const SHORTEST_PAUSE_NS: u64 = 1_000_000;
/// For a master that sets none.
const OWN_MAC: [u8; 6] = [0x02, 0xEC, 0xA7, 0, 0, 1];

pub(super) struct IpStack {
    interface: Interface,
    sockets: SocketSet<'static>,
    ports: Vec<(u16, SocketHandle)>,
    queues: Queues,
    pub due: Option<u64>,
}

impl fmt::Debug for IpStack {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("IpStack").finish_non_exhaustive()
    }
}

fn instant(now: u64) -> Instant {
    Instant::from_micros((now / 1000) as i64)
}

impl IpStack {
    /// `None` if the settings are not those of one host. It begins by announcing its address.
    pub fn new(settings: &IpSettings, now: u64) -> Option<Self> {
        let mac =
            Some(EthernetAddress(settings.mac.unwrap_or(OWN_MAC))).filter(|it| it.is_unicast())?;
        let address = settings.address.filter(|it| (1..224).contains(&it.octets()[0]))?;
        let prefix = settings.mask.map_or(24, |mask| mask.to_bits().leading_ones() as u8);
        let mut queues = Queues::default();
        let mut interface = Interface::new(Config::new(mac.into()), &mut queues, instant(now));
        interface.update_ip_addrs(|all| all.extend([IpCidr::new(address.into(), prefix)]));
        if let Some(gateway) = settings.gateway.filter(|it| (1..224).contains(&it.octets()[0])) {
            interface.routes_mut().add_default_ipv4_route(gateway).ok()?;
        }
        let (ip, arp_request) = (address.octets(), [8, 6, 0, 1, 8, 0, 6, 4, 0, 1]);
        let announcement: [&[u8]; 7] =
            [&[0xFF; 6], &mac.0, &arp_request, &mac.0, &ip, &[0; 6], &ip];
        queues.outgoing.push_back(announcement.concat());

        let mut sockets = SocketSet::new(Vec::new());
        let buffer = || tcp::SocketBuffer::new(vec![0; SOCKET_BUFFER]);
        let ports = [ECHO_PORT, WEB_PORT].repeat(CONNECTIONS_PER_PORT).into_iter();
        let ports = ports.map(|port| (port, sockets.add(tcp::Socket::new(buffer(), buffer()))));
        Some(Self { interface, ports: ports.collect(), sockets, queues, due: Some(now) })
    }

    pub fn receive(&mut self, frame: Vec<u8>, now: u64) {
        if self.queues.incoming.len() < MOST_QUEUED_FRAMES {
            self.queues.incoming.push_back(frame);
        }
        self.poll(now);
    }

    pub fn has_frame(&self) -> bool {
        !self.queues.outgoing.is_empty()
    }

    pub fn take_frame(&mut self, now: u64) -> Option<Vec<u8>> {
        let frame = self.queues.outgoing.pop_front();
        self.poll(now);
        frame
    }

    pub fn poll(&mut self, now: u64) {
        self.interface.poll(instant(now), &mut self.queues, &mut self.sockets);
        for &(port, handle) in &self.ports {
            serve(port, self.sockets.get_mut(handle));
        }
        self.interface.poll(instant(now), &mut self.queues, &mut self.sockets);
        // With a full queue it waits for the master.
        let next = self.interface.poll_at(instant(now), &self.sockets);
        self.due = (next.filter(|_| self.queues.has_room()))
            .map(|at| (at.total_micros() as u64 * 1000).max(now + SHORTEST_PAUSE_NS));
    }
}

fn serve(port: u16, socket: &mut tcp::Socket<'_>) {
    if !socket.is_open() && socket.listen(port).is_ok() {
        socket.set_timeout(Some(Duration::from_secs(60)));
    }
    if !socket.may_send() {
        return;
    }
    let mut data = vec![0; socket.recv_queue().min(socket.send_capacity() - socket.send_queue())];
    let has_data = socket.recv_slice(&mut data).is_ok_and(|len| len > 0);
    if has_data {
        // What has been taken fits.
        let _ = socket.send_slice(if port == WEB_PORT { PAGE.as_bytes() } else { &data });
    }
    if has_data && port == WEB_PORT || !socket.may_recv() {
        socket.close();
    }
}

#[derive(Default)]
struct Queues {
    incoming: VecDeque<Vec<u8>>,
    outgoing: VecDeque<Vec<u8>>,
}

impl Queues {
    fn has_room(&self) -> bool {
        self.outgoing.len() < MOST_QUEUED_FRAMES
    }
}

struct Incoming(Vec<u8>);
struct Outgoing<'a>(&'a mut VecDeque<Vec<u8>>);

impl phy::Device for Queues {
    type RxToken<'a> = Incoming;
    type TxToken<'a> = Outgoing<'a>;

    fn receive(&mut self, _: Instant) -> Option<(Incoming, Outgoing<'_>)> {
        let frame = self.has_room().then(|| self.incoming.pop_front())??;
        Some((Incoming(frame), Outgoing(&mut self.outgoing)))
    }

    fn transmit(&mut self, _: Instant) -> Option<Outgoing<'_>> {
        self.has_room().then_some(Outgoing(&mut self.outgoing))
    }

    fn capabilities(&self) -> DeviceCapabilities {
        let mut capabilities = DeviceCapabilities::default();
        (capabilities.medium, capabilities.max_transmission_unit) = (Medium::Ethernet, 1514);
        capabilities
    }
}

impl phy::RxToken for Incoming {
    fn consume<R, F: FnOnce(&[u8]) -> R>(self, read: F) -> R {
        read(&self.0)
    }
}

impl phy::TxToken for Outgoing<'_> {
    fn consume<R, F: FnOnce(&mut [u8]) -> R>(self, len: usize, write: F) -> R {
        let mut frame = vec![0; len];
        let outcome = write(&mut frame);
        self.0.push_back(frame);
        outcome
    }
}
