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

/// Each device's uplink, from the devices' open ports. A frame walks the tree depth first, so each
/// device hangs on the latest port that is still unaccounted for.
pub(in crate::master) fn uplinks(links: &[DlStatus]) -> Vec<Option<Uplink>> {
    let mut unvisited = Vec::new();
    let devices = (0..=u16::MAX).map(Position).zip(links);
    devices
        .map(|(parent, &links)| {
            let uplink = unvisited.pop();
            unvisited.extend(branches(links).rev().map(|port| Uplink { parent, port }));
            uplink
        })
        .collect()
}
