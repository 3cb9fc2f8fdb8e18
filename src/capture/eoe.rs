//! EoE messages in words.

use std::net::Ipv4Addr;

use super::EventKind;
use crate::wire::mailbox::eoe::{Eoe, EoeResult, IpSettings, format_mac};

/// Of a frame, only its first fragment is told.
pub(super) fn news(message: Eoe<'_>, to_device: bool) -> Option<(EventKind, String)> {
    let what = match message {
        Eoe::Data(fragment) if fragment.number == 0 => {
            format!("{} {} it", content(fragment.data), if to_device { "to" } else { "from" })
        }
        Eoe::SetIp(settings) => format!("is given {}", settings_text(&settings)),
        Eoe::GetIpReply(EoeResult::OK, settings) => format!("has {}", settings_text(&settings)),
        Eoe::SetIpReply(EoeResult::OK) | Eoe::GetIp | Eoe::Data(_) => return None,
        Eoe::SetIpReply(result) | Eoe::GetIpReply(result, _) => {
            return Some((EventKind::Abort, format!("EoE request is refused: {result}")));
        }
        Eoe::Other(kind) => format!("message of type {kind}"),
    };
    Some((EventKind::Mailbox, format!("EoE {what}")))
}

fn settings_text(settings: &IpSettings) -> String {
    let gateway = settings.gateway.filter(|it| *it != Ipv4Addr::UNSPECIFIED);
    let parts = [
        settings.address_with_prefix().or(Some("no address".into())),
        gateway.map(|gateway| format!("gateway {gateway}")),
        settings.mac.map(|mac| format!("MAC {}", format_mac(mac))),
    ];
    Vec::from_iter(parts.into_iter().flatten()).join(", ")
}

fn content(frame: &[u8]) -> &'static str {
    match (frame.get(12..14), frame.get(23)) {
        (Some([0x08, 0x06]), _) => "ARP",
        (Some([0x08, 0x00]), Some(1)) => "ICMP",
        (Some([0x08, 0x00]), Some(6)) => "TCP",
        (Some([0x08, 0x00]), Some(17)) => "UDP",
        (Some([0x86, 0xDD]), _) => "IPv6",
        _ => "frame",
    }
}
