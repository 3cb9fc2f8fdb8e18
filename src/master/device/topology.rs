//! The tree of cables. Pure.

use crate::wire::{Position, registers::DlStatus};

/// The port that a device's IN port is cabled to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Uplink {
    pub parent: Position,
    pub port: usize,
}

/// The open ports behind the entry port, in the order in which a frame visits them.
pub(in crate::master) fn branches(links: DlStatus) -> impl DoubleEndedIterator<Item = usize> {
    DlStatus::PORT_ORDER.into_iter().skip(1).filter(move |&port| links.is_open(port))
}

/// Each device's uplink by places on the wire, from the devices' open ports. A frame walks the tree depth first, so each
/// device hangs on the latest port that is still unaccounted for.
/// One that is left over at the end leads to the master's second port.
pub(in crate::master) fn uplinks(links: &[DlStatus]) -> (Vec<Option<Uplink>>, Option<Uplink>) {
    let mut unvisited = Vec::new();
    let devices = (0..=u16::MAX).map(Position).zip(links);
    let uplinks = devices
        .map(|(parent, &links)| {
            let uplink = unvisited.pop();
            unvisited.extend(branches(links).rev().map(|port| Uplink { parent, port }));
            uplink
        })
        .collect();
    (uplinks, unvisited.pop())
}
