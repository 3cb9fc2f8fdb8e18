//! The frames of one cycle: what they hold, and what their replies must look like.

use std::{
    ops::{Range, RangeInclusive},
    time::Duration,
};

use super::{image::Image, membership::Membership};
use crate::{
    config::{RingConfig, Slot, plan},
    wire::{
        frame::{
            self, Address, Command, DATAGRAM_OVERHEAD, Datagram, FRAME_HEADER, FrameBuilder,
            MAX_DATA, MAX_FRAME,
        },
        reader,
        registers::{self, SyncManager},
    },
};

/// The other bits of AL status, such as the warning, are no reason to stop.
const STATE_AND_ERROR: u8 = 0x1F;
const ZEROS: [u8; MAX_DATA] = [0; MAX_DATA];

/// One datagram of the cycle.
#[derive(Debug, Clone)]
enum Item {
    /// Distributes the reference clock's time.
    Clock(Datagram<'static>),
    Data {
        command: Command,
        bytes: Range<usize>,
        /// From what the devices in OP add to the counter, to what all would.
        expected: RangeInclusive<u16>,
        /// False if all its devices are out.
        is_live: bool,
        /// Its one device, if that is optional, and whether this is the first of its datagrams.
        optional: Option<(Slot, bool)>,
    },
    /// All devices' AL status, ORed. Its counter is the number of devices.
    States,
    /// All devices' SM1 status, ORed: shows that some mailbox holds a message.
    Mailboxes,
}

impl Item {
    fn datagram<'a>(&self, outputs: &'a [u8]) -> Datagram<'a> {
        let broadcast = |register, len| {
            Datagram::request(Command::Brd, Address::physical(0, register), &ZEROS[..len])
        };
        match self {
            Self::Clock(datagram) => *datagram,
            Self::Data { command, bytes, .. } => {
                let data = if *command == Command::Lrd {
                    &ZEROS[..bytes.len()]
                } else {
                    &outputs[bytes.clone()]
                };
                Datagram::request(*command, Address(bytes.start as u32), data)
            }
            Self::States => broadcast(registers::AL_STATUS, 1),
            Self::Mailboxes => {
                broadcast(registers::sync_manager(1) + SyncManager::STATUS_OFFSET, 1)
            }
        }
    }

    fn len(&self) -> usize {
        DATAGRAM_OVERHEAD
            + if let Self::Data { bytes, .. } = self {
                bytes.len()
            } else {
                self.datagram(&[]).data.len()
            }
    }
}

/// A working counter that was not what it should be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::master) struct Miscount {
    pub command: Command,
    pub expected: u16,
    pub actual: u16,
}

/// What one cycle's replies held, besides the inputs.
#[derive(Debug, Clone, Copy, Default)]
pub(in crate::master) struct Findings {
    pub lost_frames: usize,
    pub miscount: Option<Miscount>,
    pub reference_time: Option<u32>,
    /// How many devices answered, and their AL status bits together.
    pub states: Option<(u16, u8)>,
    pub mail_waiting: bool,
    /// An optional device that is thought to be in OP has not counted.
    pub has_silent: bool,
}

/// The datagrams of a cycle, frame by frame.
#[derive(Debug, Clone, Default)]
pub(in crate::master) struct Exchange {
    frames: Vec<Vec<Item>>,
}

impl Exchange {
    pub fn new(
        config: &RingConfig,
        clock: Option<Datagram<'static>>,
        membership: &Membership,
    ) -> Self {
        let is_out = |slot| membership.out.contains_key(&slot);
        let is_optional = |slot| config.get(slot).is_some_and(|(config, _)| config.optional);
        let (placements, mut last_optional) = (&config.plan, None);
        let fixed: Vec<_> =
            clock.map(Item::Clock).into_iter().chain([Item::States, Item::Mailboxes]).collect();
        let first_room = MAX_DATA - fixed.iter().map(Item::len).sum::<usize>();
        let mut frames = vec![fixed];
        for bytes in
            plan::sections(placements, first_room, |it| (is_out(it), is_optional(it).then_some(it)))
        {
            let members: Vec<_> = placements
                .iter()
                .filter(|placement| plan::share(placement, Command::Lrw, &bytes) > 0)
                .collect();
            let split =
                members.iter().any(|placement| membership.without_lrw.contains(&placement.slot));
            for &command in if split { &[Command::Lwr, Command::Lrd][..] } else { &[Command::Lrw] }
            {
                let count = |with_all: bool| {
                    let counted =
                        members.iter().filter(|placement| with_all || !is_out(placement.slot));
                    counted
                        .map(|placement| plan::share(placement, command, &bytes))
                        .fold(0, u16::wrapping_add)
                };
                let (expected, is_live) = (count(false)..=count(true), count(false) > 0);
                let optional = members.first().map(|it| it.slot).filter(|&slot| is_optional(slot));
                let optional =
                    optional.map(|slot| (slot, last_optional.replace(slot) != Some(slot)));
                let item =
                    Item::Data { command, bytes: bytes.clone(), expected, is_live, optional };
                match frames.last_mut().filter(|items| frame_len(items) + item.len() <= MAX_FRAME) {
                    Some(items) => items.push(item),
                    None => frames.push(vec![item]),
                }
            }
        }
        Self { frames }
    }

    pub fn frame_count(&self) -> usize {
        self.frames.len()
    }

    /// How long all frames hold the wire.
    pub fn wire_time(&self) -> Duration {
        self.frames.iter().map(|items| frame::wire_time(frame_len(items))).sum()
    }

    /// The bytes of the optional devices that are out, which get nothing but their fallback.
    pub fn idle_outputs(&self) -> impl Iterator<Item = Range<usize>> {
        self.frames.iter().flatten().filter_map(|item| match item {
            Item::Data { bytes, is_live: false, optional: Some(_), .. } => Some(bytes.clone()),
            _ => None,
        })
    }

    /// Fills `frame` with the datagrams of frame `number`.
    pub fn build(&self, number: usize, image: &Image, frame: &mut FrameBuilder) {
        frame.clear();
        for item in &self.frames[number] {
            let fits = frame.push(&item.datagram(&image.outputs));
            debug_assert!(fits, "frames are planned to fit");
        }
    }

    /// Takes in the reply to frame `number`. Inputs with a wrong working counter are not used.
    pub fn digest(&self, number: usize, reply: &[u8], image: &mut Image, findings: &mut Findings) {
        for (item, reply) in
            self.frames[number].iter().zip(frame::datagrams(reply).into_iter().flatten())
        {
            let (actual, value) = (reply.working_counter, reader::unsigned(reply.data));
            match item {
                // With the reference gone, the zeros that were sent come back.
                Item::Clock(_) => {
                    findings.reference_time = Some(value as u32).filter(|&time| time != 0)
                }
                // Its bytes come back as they were sent, and must not pass for inputs.
                Item::Data {
                    command,
                    bytes,
                    expected,
                    is_live,
                    optional: Some((slot, is_first)),
                } => {
                    let silent = &mut image.silent[usize::from(slot.0)];
                    *silent = *silent && !is_first || *is_live && !expected.contains(&actual);
                    findings.has_silent |= *silent;
                    if *silent || !is_live {
                        image.inputs[bytes.clone()].fill(0);
                    } else if *command != Command::Lwr {
                        image.inputs[bytes.clone()].copy_from_slice(reply.data);
                    }
                }
                Item::Data { command, expected, .. } if !expected.contains(&actual) => {
                    findings.miscount.get_or_insert(Miscount {
                        command: *command,
                        expected: *expected.start(),
                        actual,
                    });
                }
                Item::Data { command: Command::Lwr, .. } | Item::Data { is_live: false, .. } => {}
                Item::Data { bytes, .. } => image.inputs[bytes.clone()].copy_from_slice(reply.data),
                Item::States => findings.states = Some((actual, value as u8 & STATE_AND_ERROR)),
                Item::Mailboxes => {
                    findings.mail_waiting = value as u8 & SyncManager::MAILBOX_FULL != 0
                }
            }
        }
    }
}

fn frame_len(items: &[Item]) -> usize {
    FRAME_HEADER + items.iter().map(Item::len).sum::<usize>()
}
