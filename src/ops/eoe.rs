//! Ethernet over EtherCAT: a device's IP address, and the tunnel to all such devices.

use std::net::Ipv4Addr;

use rtrb::Producer;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, CancelToken, DeviceSelector, Operation, Session};
use crate::{
    Error, ErrorKind, Position, Result,
    link::queue::{self, Reader},
    machine::eoe::EoeTable,
    master::Device,
    ring::Tunnel,
    wire::{
        mailbox::eoe::{IpSettings, format_mac},
        text::printable,
    },
};

/// Frames that wait for the ring thread, and for the host.
const QUEUE_LEN: usize = 256;

/// Gives a device its IP address, or without `ip` asks for it.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Ip {
    /// The device; by default the only one with EoE.
    pub device: DeviceSelector,
    /// The address with its prefix, such as `192.168.1.10/24`.
    pub ip: Option<String>,
    /// The router to other networks; by default none.
    pub gateway: Option<String>,
    /// The name server; by default none.
    pub dns: Option<String>,
    /// By default `02:00` and the four bytes of the address.
    pub mac: Option<String>,
    /// Its host name.
    pub name: Option<String>,
}

/// The reply to [`Ip`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Address {
    /// The device.
    pub position: Position,
    /// The address with its prefix, if it has one.
    pub ip: Option<String>,
    /// Its router.
    pub gateway: Option<String>,
    /// Its name server.
    pub dns: Option<String>,
    /// Its MAC.
    pub mac: Option<String>,
    /// Its host name.
    pub name: Option<String>,
}

impl Address {
    fn of(device: &Device, settings: &IpSettings) -> Self {
        let shown = |it: Option<Ipv4Addr>| Some(it.filter(|it| !it.is_unspecified())?.to_string());
        Self {
            position: device.position,
            ip: settings.address_with_prefix(),
            gateway: shown(settings.gateway),
            dns: shown(settings.dns),
            mac: settings.mac.map(format_mac),
            name: settings.name.as_deref().filter(|it| !it.is_empty()).map(printable),
        }
    }
}

impl Operation for Ip {
    const NAME: &'static str = "eoe.ip";
    type Reply = Address;

    fn run(self, session: &Session, call: &Call) -> Result<Address> {
        let Self { device, ip, gateway, dns, mac, name } = self;
        let wanted = match ip {
            Some(ip) => Some(EoeTable { ip, gateway, dns, mac, name }.settings()?),
            None if gateway.or(dns).or(mac).or(name).is_none() => None,
            None => {
                return Err(Error::usage(
                    "the other settings go with an address, which is missing",
                ));
            }
        };
        session.on_ring(call, move |ring, _| async move {
            let all = ring.devices();
            let device = device.one(&all, "EoE", Device::has_eoe)?;
            device.require_eoe()?;
            device.ensure_mailbox().await?;
            let Some(wanted) = wanted else {
                return Ok(Address::of(&device, &device.ip_settings().await?));
            };
            let has_it =
                |it: &Device| it.wishes().eoe.iter().any(|own| own.address == wanted.address);
            if let Some(other) = all.iter().find(|it| it.slot != device.slot && has_it(it)) {
                return Err(other.error(ErrorKind::Refused, "has that address already"));
            }
            device.set_ip(&wanted).await?;
            let reply = Address::of(&device, &wanted);
            // So that it gets the same if it has to be started again.
            device.change_wishes(|wishes| wishes.eoe = Some(wanted));
            Ok(reply)
        })
    }
}

/// The way into the tunnel.
#[derive(Debug)]
pub struct FrameSender(Producer<Vec<u8>>);

impl FrameSender {
    /// Hands the switch an Ethernet frame of up to 1518 bytes, without its checksum. False if the
    /// frame is dropped because too many wait.
    pub fn send(&mut self, frame: &[u8]) -> bool {
        self.0.push(frame.to_vec()).is_ok()
    }
}

/// The way out of the tunnel. Dropping it closes the tunnel.
#[derive(Debug)]
pub struct FrameReceiver(Reader<Vec<u8>>);

impl FrameReceiver {
    /// The next frame for the host, if one is there now.
    pub fn try_receive(&mut self) -> Option<Vec<u8>> {
        self.0.take()
    }

    /// Waits for the next frame; `None` once `stop` is cancelled or the ring is closed.
    pub fn receive(&mut self, stop: &CancelToken) -> Result<Option<Vec<u8>>> {
        Ok(self.0.wait(Some(stop.descriptor()?)).filter(|_| !stop.is_cancelled()))
    }
}

impl Session {
    /// Joins all EoE devices and the caller by one Ethernet switch. Frames move while the devices
    /// are in PRE-OP or above.
    pub fn eoe_tunnel(&self, call: &Call) -> Result<(FrameSender, FrameReceiver)> {
        let (to_ring, from_host) = queue::prefaulted(QUEUE_LEN);
        let (to_host, from_ring) = queue::feed(QUEUE_LEN)?;
        self.on_ring(call, move |ring, _| async move {
            let all = ring.master.devices();
            if all.iter().any(|device| device.is_tunnelled.get()) {
                return Err(Error::new(ErrorKind::Refused, "the ring has an EoE tunnel already"));
            } else if all.iter().all(|device| !device.has_eoe() && !device.esc.is_away()) {
                return Err(Error::usage("no device on the ring has EoE")
                    .hint("`ecatctl sii show` lists a device's mailbox protocols"));
            }
            Tunnel::start(&ring.master, from_host, to_host);
            Ok(())
        })?;
        Ok((FrameSender(to_ring), FrameReceiver(from_ring)))
    }
}
