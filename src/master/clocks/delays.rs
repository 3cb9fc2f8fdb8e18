//! The delays along the cables. Pure.

use crate::{
    master::device::{Uplink, topology::branches},
    wire::registers::DlStatus,
};

/// One device, for [`delays`].
#[derive(Debug, Clone, Copy)]
pub(in crate::master) struct Node {
    pub uplink: Option<Uplink>,
    pub links: DlStatus,
    /// When one frame reached each port, on the device's own clock; `None` without a clock.
    pub port_times: Option<[u32; 4]>,
    /// The frame has gone on through it to the master's second port, so its cable was not measured.
    pub is_on_trunk: bool,
    /// The time through that cable, from an earlier measurement.
    pub known_hop: Option<u64>,
}

/// In nanoseconds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::master) struct Delay {
    /// After the first clock.
    pub total: u64,
    /// Through its own cable.
    pub hop: Option<u64>,
}

impl Node {
    /// The time from the frame's entry to its return at `port`.
    fn back_at(&self, port: usize) -> u64 {
        let since_entry = self.port_times.map_or(0, |times| times[port].wrapping_sub(times[0]));
        // A port that was reached before port 0 is miscabled; its time says nothing about delays.
        u64::try_from(since_entry as i32).unwrap_or(0)
    }

    /// The time from the frame's entry to its leaving by `port`.
    fn leaves_by(&self, port: usize) -> u64 {
        branches(self.links)
            .take_while(|&other| other != port)
            .last()
            .map_or(0, |before| self.back_at(before))
    }

    /// How long the frame stays in this device and all behind it.
    fn span(&self) -> u64 {
        branches(self.links).next_back().map_or(0, |port| self.back_at(port))
    }
}

/// When a frame reaches each device that has a clock.
pub(in crate::master) fn delays(nodes: &[Node]) -> Vec<Option<Delay>> {
    // A device without a clock is just wire: those behind it are measured from the port above it.
    let mut anchors: Vec<Option<Uplink>> = Vec::with_capacity(nodes.len());
    let mut groups = std::collections::BTreeMap::<Option<(usize, usize)>, Vec<usize>>::new();
    for (index, node) in nodes.iter().enumerate() {
        let anchor = node.uplink.and_then(|uplink| match nodes[uplink.parent.index()].port_times {
            Some(_) => Some(uplink),
            None => anchors[uplink.parent.index()],
        });
        anchors.push(anchor);
        if node.port_times.is_some() {
            groups
                .entry(anchor.map(|anchor| (anchor.parent.index(), anchor.port)))
                .or_default()
                .push(index);
        }
    }
    let trunk = nodes.iter().filter(|node| node.is_on_trunk).filter_map(|node| node.uplink);
    let trunk = std::collections::BTreeSet::from_iter(trunk.map(|it| (it.parent.index(), it.port)));
    let mut delays = vec![None::<Delay>; nodes.len()];
    for (anchor, members) in groups {
        let spans: u64 = members.iter().map(|&member| nodes[member].span()).sum();
        let (mut elapsed, round_trip) = anchor.map_or((0, 0), |(parent, port)| {
            let leaves = nodes[parent].leaves_by(port);
            (
                delays[parent].map_or(0, |it| it.total) + leaves,
                nodes[parent].back_at(port).saturating_sub(leaves),
            )
        });
        // What the members do not account for is cable, taken as equal both ways.
        let one_way = round_trip.saturating_sub(spans) / (2 * members.len() as u64);
        for member in members {
            let is_measured = !anchor.map_or(nodes[member].is_on_trunk, |it| trunk.contains(&it));
            let hop = if is_measured { Some(one_way) } else { nodes[member].known_hop };
            delays[member] = Some(Delay { total: elapsed + hop.unwrap_or(0), hop });
            elapsed += nodes[member].span() + 2 * hop.unwrap_or(0);
        }
    }
    delays
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{master::device::topology::uplinks, wire::Position};

    fn open(ports: &[usize]) -> DlStatus {
        DlStatus(ports.iter().map(|port| 0b10 << (8 + 2 * port)).sum())
    }

    fn delays_of(devices: &[(&[usize], Option<[u32; 4]>)]) -> Vec<Option<u64>> {
        let links: Vec<_> = devices.iter().map(|(ports, _)| open(ports)).collect();
        let nodes = uplinks(&links).0.into_iter().zip(devices);
        let nodes = nodes.map(|(uplink, &(ports, port_times))| Node {
            uplink,
            links: open(ports),
            port_times,
            is_on_trunk: false,
            known_hop: None,
        });
        delays(&nodes.collect::<Vec<_>>()).into_iter().map(|it| Some(it?.total)).collect()
    }

    #[test]
    fn a_branch_is_walked_before_the_trunk_goes_on() {
        let found = uplinks(&[open(&[0, 1, 3]), open(&[0, 1]), open(&[0]), open(&[0])]).0;
        let at = |parent, port| Some(Uplink { parent: Position(parent), port });
        assert_eq!(found, [None, at(0, 3), at(1, 1), at(0, 1)]);
    }

    #[test]
    fn delays_follow_a_branch_across_a_clock_wrap() {
        // 100 ns to the branch, 200 ns along it, 500 ns along the trunk.
        let start = u32::MAX - 300;
        let junction = [start, start.wrapping_add(1600), 0, start.wrapping_add(600)];
        let found = delays_of(&[
            (&[0, 1, 3], Some(junction)),
            (&[0, 1], Some([7000, 7400, 0, 0])),
            (&[0], Some([55, 0, 0, 0])),
            (&[0], Some([99, 0, 0, 0])),
        ]);
        assert_eq!(found, [0, 100, 300, 1100].map(Some));
    }

    #[test]
    fn a_device_without_a_clock_counts_as_wire() {
        let found = delays_of(&[
            (&[0, 1], None),
            (&[0, 1], Some([0, 1800, 0, 0])),
            (&[0, 1], None),
            (&[0], Some([5, 0, 0, 0])),
        ]);
        assert_eq!(found, [None, Some(0), None, Some(900)]);
    }
}
