//! The mapping plan: from the devices' process data to FMMU values and datagrams. Pure.
//!
//! A device's inputs and outputs share the same logical bytes. That halves the frames, and suits
//! controllers that mishandle an image with all outputs first.

use std::{ops::Range, sync::Arc};

use super::{Channel, Slot, SlotConfig};
use crate::{
    sii::FmmuUsage,
    wire::{
        frame::{Command, MAX_DATA},
        registers::Fmmu,
    },
};

/// Where one device's process data lies.
#[derive(Debug, Clone)]
pub(crate) struct Placement {
    pub slot: Slot,
    /// Each channel that carries data, with the logical bit at which it starts.
    pub channels: Vec<(Arc<Channel>, usize)>,
    /// The value for each of its FMMUs.
    pub fmmus: Vec<Fmmu>,
    /// The logical bytes that it reads, and those that it writes.
    pub outputs: Range<usize>,
    pub inputs: Range<usize>,
}

impl Placement {
    pub fn used_channels(&self) -> Vec<&Channel> {
        self.channels.iter().map(|(channel, _)| &**channel).collect()
    }

    pub fn bytes(&self) -> Range<usize> {
        self.outputs.start..self.outputs.end.max(self.inputs.end)
    }
}

/// The device has fewer FMMUs than directions of data.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct TooFewFmmus(pub Slot);

/// Places all devices' process data, in ring order.
pub(super) fn place(configs: &[SlotConfig]) -> Result<Vec<Placement>, TooFewFmmus> {
    let mut next_bit = 0;
    configs.iter().map(|config| place_one(config, &mut next_bit)).collect()
}

/// Memory that one FMMU maps: one channel, or several that follow each other.
struct Window<'a> {
    channels: Vec<&'a Arc<Channel>>,
    memory: Range<usize>,
}

impl Window<'_> {
    fn is_output(&self) -> bool {
        self.channels[0].is_output()
    }

    /// Below one byte, only the used bits are mapped.
    fn bits(&self, packs_bits: bool) -> usize {
        match self.channels[..] {
            [only] if packs_bits && self.memory.len() == 1 && (1..8).contains(&only.bits()) => {
                only.bits()
            }
            _ => 8 * self.memory.len(),
        }
    }
}

fn windows(config: &SlotConfig) -> Result<Vec<Window<'_>>, TooFewFmmus> {
    let used = config.channels.iter().filter(|channel| channel.sm.len > 0);
    let mut windows: Vec<_> = used
        .map(|channel| {
            let start = usize::from(channel.sm.start);
            Window { channels: vec![channel], memory: start..start + usize::from(channel.sm.len) }
        })
        .collect();
    windows.sort_by_key(|window| (!window.is_output(), window.memory.start));
    // With too few FMMUs, the closest neighbours share one, and the gap between them is mapped too.
    while windows.len() > config.fmmus.len() {
        let neighbours =
            (1..windows.len()).filter(|&i| windows[i - 1].is_output() == windows[i].is_output());
        let closest = neighbours
            .min_by_key(|&i| windows[i].memory.start.saturating_sub(windows[i - 1].memory.end));
        let second = closest.ok_or(TooFewFmmus(config.slot))?;
        let Window { channels, memory } = windows.remove(second);
        let first = &mut windows[second - 1];
        first.channels.extend(channels);
        first.memory.end = first.memory.end.max(memory.end);
    }
    Ok(windows)
}

pub(super) fn place_one(
    config: &SlotConfig,
    next_bit: &mut usize,
) -> Result<Placement, TooFewFmmus> {
    let windows = windows(config)?;
    let one_each_way = windows.windows(2).all(|pair| pair[0].is_output() != pair[1].is_output());
    let packs = one_each_way
        && !config.optional
        && windows.iter().all(|window| window.bits(config.packs_bits) < 8);
    let widest = windows.iter().map(|window| window.bits(packs)).max().unwrap_or(0);
    if !packs || *next_bit % 8 + widest > 8 {
        *next_bit = next_bit.next_multiple_of(8);
    }
    let start = *next_bit;
    let (mut outputs_end, mut inputs_end) = (start, start);
    let mut fmmus = vec![Fmmu::default(); config.fmmus.len()];
    let mut channels = Vec::new();
    for window in &windows {
        let (end, usage) = match window.is_output() {
            true => (&mut outputs_end, FmmuUsage::Outputs),
            false => (&mut inputs_end, FmmuUsage::Inputs),
        };
        let (first, last) = (*end, *end + window.bits(packs) - 1);
        *end = last + 1;
        let offset =
            |channel: &Channel| first + 8 * (usize::from(channel.sm.start) - window.memory.start);
        channels.extend(window.channels.iter().map(|&channel| (channel.clone(), offset(channel))));
        let free = (0..fmmus.len()).filter(|&number| !fmmus[number].enabled);
        let number = free.min_by_key(|&number| config.fmmus[number] != usage);
        fmmus[number.ok_or(TooFewFmmus(config.slot))?] = Fmmu {
            logical_start: (first / 8) as u32,
            length: (last / 8 - first / 8 + 1).try_into().unwrap_or(u16::MAX),
            logical_start_bit: (first % 8) as u8,
            logical_stop_bit: (last % 8) as u8,
            physical_start: window.memory.start as u16,
            physical_start_bit: 0,
            reads: !window.is_output(),
            writes: window.is_output(),
            enabled: true,
        };
    }
    *next_bit = outputs_end.max(inputs_end);
    let bytes = |end: usize| start / 8..if end == start { start / 8 } else { end.div_ceil(8) };
    let (outputs, inputs) = (bytes(outputs_end), bytes(inputs_end));
    Ok(Placement { slot: config.slot, channels, fmmus, outputs, inputs })
}

/// The working counter that `placement` adds to a datagram over `bytes`.
pub(crate) fn share(placement: &Placement, command: Command, bytes: &Range<usize>) -> u16 {
    let touches =
        |own: &Range<usize>| u16::from(own.start.max(bytes.start) < own.end.min(bytes.end));
    match command {
        Command::Lrd => touches(&placement.inputs),
        Command::Lwr => touches(&placement.outputs),
        _ => touches(&placement.inputs) + 2 * touches(&placement.outputs),
    }
}

/// Cuts the image into pieces of one datagram each, between devices where it can. The first piece
/// has at most `first_room` bytes, since it shares its frame. Devices of different `group`s share no
/// piece, unless they share a byte.
pub(crate) fn sections<G: PartialEq>(
    placements: &[Placement],
    first_room: usize,
    group: impl Fn(Slot) -> G,
) -> Vec<Range<usize>> {
    let mut sections = Vec::new();
    let mut open = 0..0;
    let mut open_group = None;
    let mut placements = Vec::from_iter(placements.iter().filter(|it| !it.bytes().is_empty()));
    placements.sort_by_key(|placement| placement.bytes().start);
    for placement in placements {
        let bytes = placement.bytes();
        if open_group.replace(group(placement.slot)) != open_group && !open.is_empty() {
            sections.push(open.clone());
            open.start = open.end;
        }
        loop {
            let room = if sections.is_empty() { first_room } else { MAX_DATA };
            if bytes.end - open.start <= room {
                break;
            }
            let cut = if open.is_empty() { open.start + room } else { open.end };
            sections.push(open.start..cut);
            open = cut..cut;
        }
        open.end = bytes.end;
    }
    sections.extend((!open.is_empty()).then_some(open));
    sections
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        sii::{Pdo, PdoEntry, SmKind, SyncManager},
        wire::ObjectId,
    };
    use proptest::prelude::*;

    /// A device with one channel for each `(is_output, bits)`.
    fn slot(number: u16, sizes: &[(bool, u16)], fmmus: usize) -> SlotConfig {
        let mut start = 0x1000;
        let channels = (0..).zip(sizes).map(|(number, &(is_output, bits))| {
            let kind = if is_output { SmKind::Outputs } else { SmKind::Inputs };
            let sm = SyncManager { kind, start, len: bits.div_ceil(8), ..SyncManager::default() };
            start += 3 * sm.len;
            let entries = vec![PdoEntry::new(ObjectId::new(0x6000, 1), bits)];
            Channel { number, sm, pdos: vec![Pdo { entries, ..Pdo::default() }] }
        });
        let fmmus = vec![FmmuUsage::Unused; fmmus];
        SlotConfig {
            slot: Slot(number),
            channels: channels.map(Arc::new).collect(),
            fmmus,
            packs_bits: true,
            ..SlotConfig::default()
        }
    }

    #[test]
    fn two_four_bit_terminals_share_a_byte() {
        let ring = [
            slot(0, &[(true, 4)], 1),
            slot(1, &[(true, 4)], 1),
            slot(2, &[(true, 16), (false, 32)], 2),
        ];
        let placed = place(&ring).unwrap();
        let fmmu = placed[1].fmmus[0];
        assert_eq!(
            (fmmu.logical_start, fmmu.length, fmmu.logical_start_bit, fmmu.logical_stop_bit),
            (0, 1, 4, 7)
        );
        assert_eq!((placed[2].outputs.clone(), placed[2].inputs.clone()), (1..3, 1..5));
        assert_eq!(
            place(&[slot(7, &[(true, 8), (false, 8)], 1)]).err(),
            Some(TooFewFmmus(Slot(7)))
        );
    }

    proptest! {
        #[test]
        fn every_bit_is_placed_once_and_sent_once(
            ring in prop::collection::vec(
                (prop::collection::vec((any::<bool>(), prop_oneof![0u16..10, 0u16..16_000]), 0..5), 2usize..5),
                0..12,
            ),
        ) {
            let ring: Vec<_> = (0..).zip(&ring).map(|(n, (sizes, fmmus))| slot(n, sizes, *fmmus)).collect();
            let placed = place(&ring).unwrap();
            let mut taken: Vec<(Slot, bool, Range<usize>)> = Vec::new();
            for (device, placement) in ring.iter().zip(&placed) {
                prop_assert_eq!(placement.channels.len(), device.channels.iter().filter(|c| c.bits() > 0).count());
                for (channel, first) in &placement.channels {
                    let bits = *first..first + channel.bits();
                    let maps_it = |fmmu: &Fmmu| {
                        let start = 8 * fmmu.logical_start as usize + usize::from(fmmu.logical_start_bit);
                        let end = 8 * (fmmu.logical_start as usize + usize::from(fmmu.length) - 1) + usize::from(fmmu.logical_stop_bit) + 1;
                        fmmu.writes == channel.is_output() && start <= bits.start && bits.end <= end
                            && 8 * usize::from(fmmu.physical_start) + bits.start - start == 8 * usize::from(channel.sm.start)
                    };
                    prop_assert!(placement.fmmus.iter().filter(|fmmu| fmmu.enabled).any(maps_it));
                    for (owner, is_output, other) in &taken {
                        let may_overlap = *owner == device.slot && *is_output != channel.is_output();
                        prop_assert!(may_overlap || other.end <= bits.start || bits.end <= other.start);
                    }
                    taken.push((device.slot, channel.is_output(), bits));
                }
            }
            let mut sent = 0;
            for (number, section) in sections(&placed, 1400, |position| position.0 % 5 > 2).into_iter().enumerate() {
                let room = if number == 0 { 1400 } else { MAX_DATA };
                prop_assert!(section.start == sent && (1..=room).contains(&section.len()));
                sent = section.end;
            }
            prop_assert!(taken.iter().all(|(_, _, bits)| bits.end <= 8 * sent));
        }
    }
}
