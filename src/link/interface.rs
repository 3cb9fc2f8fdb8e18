//! The host's Ethernet interfaces. Nothing here sends a frame.

use std::path::Path;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Error, ErrorKind, Result};

/// An Ethernet interface that a ring could be plugged into.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Interface {
    /// The name to give to `--iface`.
    pub name: String,
    /// The MAC address.
    pub mac: String,
    /// Whether the interface is switched on.
    pub up: bool,
    /// Whether a cable with a live partner is plugged in.
    pub carrier: bool,
    /// Its IP addresses, link-local ones aside. A port with one is probably on an ordinary network.
    pub addresses: Vec<String>,
}

/// All wired Ethernet interfaces, by name.
pub(crate) fn interfaces() -> Vec<Interface> {
    let is_wireless = |name: &str| Path::new("/sys/class/net").join(name).join("wireless").exists();
    let is_link_local = |ip: &std::net::IpAddr| matches!(ip, std::net::IpAddr::V6(ip) if ip.is_unicast_link_local());
    let mut found: Vec<_> = pnet_datalink::interfaces()
        .into_iter()
        .filter(|interface| interface.is_broadcast() && !is_wireless(&interface.name))
        .filter_map(|interface| {
            let ips = interface.ips.iter().filter(|network| !is_link_local(&network.ip()));
            Some(Interface {
                mac: interface.mac?.to_string(),
                up: interface.is_up(),
                carrier: interface.is_lower_up(),
                addresses: ips.map(ToString::to_string).collect(),
                name: interface.name,
            })
        })
        .collect();
    found.sort_by(|a, b| a.name.cmp(&b.name));
    found
}

/// The interfaces' names, as a hint for someone who gave none or a wrong one.
pub(crate) fn candidates() -> String {
    let names: Vec<_> = interfaces().into_iter().map(|interface| interface.name).collect();
    if names.is_empty() {
        "this host has no wired Ethernet interface".to_owned()
    } else {
        format!("this host has {}", names.join(", "))
    }
}

/// The interface called `name`.
pub(crate) fn find(name: &str) -> Result<Interface> {
    interfaces().into_iter().find(|interface| interface.name == name).ok_or_else(|| {
        Error::new(
            ErrorKind::NoRing,
            format!("there is no wired Ethernet interface called `{name}`"),
        )
        .hint(candidates())
    })
}

impl Interface {
    /// Fails if the interface is switched off.
    pub(crate) fn require_up(&self) -> Result<()> {
        let name = &self.name;
        if self.up {
            return Ok(());
        }
        Err(Error::new(ErrorKind::NoRing, format!("{name} is down"))
            .hint(format!("run `sudo ip link set {name} up`")))
    }

    /// Fails if no live partner is plugged in.
    pub(crate) fn require_carrier(&self) -> Result<()> {
        if self.carrier {
            return Ok(());
        }
        Err(Error::new(ErrorKind::NoRing, format!("{} has no carrier", self.name))
            .hint("plug the cable into the first device's IN port, and switch that device on"))
    }
}
