//! A device's place in the EoE network, as the machine file and a request give it.

use std::net::Ipv4Addr;

use serde::{Deserialize, Deserializer, de};

use crate::wire::{
    mailbox::eoe::{IpSettings, Mac, NAME_LEN},
    text::{self, ParseError},
};

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct EoeTable {
    /// With its prefix.
    pub ip: String,
    pub gateway: Option<String>,
    pub dns: Option<String>,
    pub mac: Option<String>,
    pub name: Option<String>,
}

impl EoeTable {
    pub fn settings(&self) -> Result<IpSettings, ParseError> {
        let address = |typed: &String| {
            let expected = "an address such as 192.168.1.1";
            typed.trim().parse::<Ipv4Addr>().map_err(|_| ParseError::new(typed, expected))
        };
        let mac = |typed: &String| {
            let bytes = text::from_hex(&typed.replace('-', ":")).ok();
            let mac = bytes.and_then(|bytes| Mac::try_from(bytes).ok());
            mac.filter(|mac| mac[0] & 1 == 0 && *mac != [0; 6]).ok_or_else(|| {
                ParseError::new(typed, "one device's MAC, such as 02:00:00:00:00:01")
            })
        };
        let name = |typed: &String| {
            let is_plain = typed.len() < NAME_LEN && typed.bytes().all(|it| it.is_ascii_graphic());
            let expected = "a host name of up to 31 ASCII characters";
            is_plain.then(|| typed.clone()).ok_or_else(|| ParseError::new(typed, expected))
        };
        let usual = IpSettings::of_address(&self.ip)?;
        Ok(IpSettings {
            gateway: self.gateway.as_ref().map(address).transpose()?.or(usual.gateway),
            dns: self.dns.as_ref().map(address).transpose()?.or(usual.dns),
            mac: self.mac.as_ref().map(mac).transpose()?.or(usual.mac),
            name: self.name.as_ref().map(name).transpose()?.or(usual.name),
            ..usual
        })
    }
}

/// The key `eoe`.
pub(super) fn eoe<'de, D: Deserializer<'de>>(from: D) -> Result<Option<IpSettings>, D::Error> {
    EoeTable::deserialize(from)?.settings().map(Some).map_err(de::Error::custom)
}
