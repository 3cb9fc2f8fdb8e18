//! Cable redundancy: two ports, at the two ends of a ring, as one link.
//!
//! Every frame passes the devices once and in their order, so positions and working counters are
//! those of a whole ring. A small probe goes the other way, and shows where the ring is open.
//!
//! | ring | the frame leaves by the first port, and | the probe comes back |
//! |---|---|---|
//! | closed | comes back at the second | at the first port, untouched |
//! | broken | comes back there; it is sent on by the second | naming the device behind the break |
//! | without its first cable | is lost; it is sent again by the second | naming the first device |
//! | without its last cable | comes back there, and is whole | never |

use std::{cell::Cell, rc::Rc, time::Duration};

use super::{Clock, FrameBuffer, Link, Time};
use crate::wire::{
    frame::{self, Address, Command, Datagram, FrameBuilder, RETURNED_BIT, SOURCE_OFFSET},
    ids::StationAddress,
    reader, registers,
};

const FIRST: usize = 0;
const SECOND: usize = 1;
/// What sets the source address of each port's probes apart from that of the frames.
const PROBE_MARKS: [u8; 2] = [0x04, 0x08];
/// A port is given up once this many frames in a row have gone unanswered for this long, while the
/// other port's have not.
const MOST_MISSES: u32 = 4;
const LONGEST_SILENCE: Duration = Duration::from_millis(25);

/// Whether the ring leads from one port to the other.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Continuity {
    #[default]
    Closed,
    /// The device with this address, and all after it, are reached by the second port.
    BrokenBefore(StationAddress),
    /// Nothing is reached by the second port.
    OpenEnd,
}

/// What a redundant link and the master tell each other.
#[derive(Debug, Default)]
pub(crate) struct Redundancy {
    pub continuity: Cell<Continuity>,
    /// The ring is closed, but frames leave it before they have passed all of its devices.
    pub skips_devices: Cell<bool>,
    /// The first and the last device. With these a break at either end costs no frame.
    pub ends: Cell<Option<[StationAddress; 2]>>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum Stage {
    #[default]
    Over,
    /// As the master made it, by this port.
    Sent(usize),
    /// It has passed the near half, and has been sent on this long after it first left.
    Forwarded(Duration),
}

#[derive(Default)]
struct Flight {
    stage: Stage,
    left_at: Time,
    /// As it last left.
    frame: Vec<u8>,
}

/// The frames that a port has sent since it last had an answer.
#[derive(Debug, Clone, Copy, Default)]
struct Silence {
    misses: u32,
    since: Time,
    last_answer: Time,
}

pub(crate) struct RedundantLink {
    ports: [Box<dyn Link>; 2],
    clock: Clock,
    shared: Rc<Redundancy>,
    /// By their index.
    flights: Vec<Flight>,
    probes: [FrameBuilder; 2],
    silences: [Silence; 2],
    /// The port by which no device is reached.
    dead: Option<usize>,
}

impl RedundantLink {
    pub fn new(ports: [Box<dyn Link>; 2], source: [u8; 6], clock: Clock) -> Self {
        let flight =
            |_| Flight { frame: Vec::with_capacity(size_of::<FrameBuffer>()), ..Flight::default() };
        let probes = PROBE_MARKS.map(|mark| {
            let mut marked = source;
            marked[0] ^= mark;
            FrameBuilder::new(marked)
        });
        let (shared, flights) = (Rc::default(), (0..=u8::MAX).map(flight).collect());
        Self { ports, clock, shared, flights, probes, silences: Default::default(), dead: None }
    }

    pub fn status(&self) -> Rc<Redundancy> {
        self.shared.clone()
    }

    /// Asks the first device that it meets for its address, and the ring's last for an answer.
    fn probe(&mut self, port: usize, index: u8) {
        let last = self.shared.ends.get().map(|[_, last]| (Command::Fprd, last.0));
        let probe = &mut self.probes[port];
        probe.clear();
        for (command, device) in [(Command::Aprd, 0)].into_iter().chain(last) {
            let address = Address::physical(device, registers::STATION_ADDRESS);
            let _ = probe.push(&Datagram { index, ..Datagram::request(command, address, &[0; 2]) });
        }
        self.ports[port].send(probe.bytes());
    }

    fn launch(&mut self, port: usize, index: u8) {
        let flight = &mut self.flights[usize::from(index)];
        (flight.stage, flight.left_at) = (Stage::Sent(port), self.clock.now());
        self.ports[port].send(&flight.frame);
    }

    /// Before a frame is sent by each port.
    fn count_silences(&mut self) {
        let now = self.clock.now();
        for port in [FIRST, SECOND] {
            let (own, other) = (self.silences[port], self.silences[1 - port]);
            let since = if own.misses == 0 { now } else { own.since };
            let is_alone = other.last_answer > since && other.misses <= 1;
            if own.misses >= MOST_MISSES && now - since >= LONGEST_SILENCE && is_alone {
                self.give_up(port);
            }
        }
        for silence in &mut self.silences {
            silence.since = if silence.misses == 0 { now } else { silence.since };
            silence.misses = silence.misses.saturating_add(1);
        }
    }

    fn give_up(&mut self, port: usize) {
        self.dead = Some(port);
        if port == SECOND {
            self.shared.continuity.set(Continuity::OpenEnd);
        }
    }

    /// A frame has come back at `port`, having left by `origin`.
    fn note_answer(&mut self, origin: usize, port: usize) {
        for port in [origin, port] {
            self.silences[port] = Silence { last_answer: self.clock.now(), ..Silence::default() };
            self.dead.take_if(|dead| *dead == port);
        }
        if origin != port {
            self.shared.continuity.set(Continuity::Closed);
        }
    }

    /// Takes in a frame, and gives the length of what `buffer` then holds for the master.
    fn take_in(&mut self, port: usize, buffer: &mut FrameBuffer, len: usize) -> Option<usize> {
        let bytes = &mut buffer[..len];
        let Some(first) = frame::datagrams(bytes).ok().and_then(|mut all| all.next()) else {
            return Some(len);
        };
        let (index, sender) = (first.index, frame::sender(bytes));
        if let Some(origin) = self.probes.iter().position(|it| frame::sender(it.bytes()) == sender)
        {
            return self.take_probe(origin, port, index, buffer, len);
        }
        let flight = &mut self.flights[usize::from(index)];
        let is_ours = frame::datagrams(&flight.frame)
            .is_ok_and(|mut sent| sent.next().is_some_and(|request| first.answers(&request)));
        if !is_ours || sender != frame::sender(&flight.frame) {
            return Some(len);
        }
        let is_untouched = bytes.starts_with(&flight.frame);
        match (flight.stage, port) {
            (Stage::Sent(origin), _) if origin == port && is_untouched => return Some(len),
            (Stage::Sent(FIRST), FIRST) if self.dead != Some(SECOND) => {
                self.note_answer(FIRST, FIRST);
                self.forward(index, bytes);
                return None;
            }
            // The ring has closed again, and a frame that goes backwards passes it by.
            (Stage::Sent(SECOND), FIRST) => {
                self.note_answer(SECOND, FIRST);
                self.launch(FIRST, index);
                return None;
            }
            (Stage::Sent(origin), _) => self.note_answer(origin, port),
            (Stage::Forwarded(detour), SECOND) if !is_untouched => {
                self.note_answer(SECOND, SECOND);
                finish_detour(bytes, detour);
            }
            // A copy, or one that has missed a half of the ring.
            _ => return None,
        }
        self.flights[usize::from(index)].stage = Stage::Over;
        Some(len)
    }

    /// Sends a frame that has passed the near half on to the far one.
    fn forward(&mut self, index: u8, bytes: &mut [u8]) {
        let flight = &mut self.flights[usize::from(index)];
        let detour = self.clock.now() - flight.left_at;
        bytes[SOURCE_OFFSET] &= !RETURNED_BIT;
        shift_reference_time(bytes, detour.as_nanos() as u32);
        bytes.clone_into(&mut flight.frame);
        flight.stage = Stage::Forwarded(detour);
        self.ports[SECOND].send(bytes);
        // There may be no far half.
        if self.shared.continuity.get() == Continuity::Closed || self.silences[SECOND].misses > 1 {
            self.probe(FIRST, index);
        }
    }

    fn take_probe(
        &mut self,
        origin: usize,
        port: usize,
        index: u8,
        buffer: &mut FrameBuffer,
        len: usize,
    ) -> Option<usize> {
        let mut replies = frame::datagrams(&buffer[..len]).ok()?;
        let met = replies.next().filter(|reply| reply.working_counter > 0);
        let met = met.map(|reply| StationAddress(reader::unsigned(reply.data) as u16));
        let has_reached_last = replies.next().is_some_and(|reply| reply.working_counter > 0);
        drop(replies);
        if origin == port && met.is_none() {
            return None;
        }
        self.note_answer(origin, port);
        let flight = &mut self.flights[usize::from(index)];
        match (origin, port, met, flight.stage) {
            (SECOND, FIRST, ..) => self.shared.skips_devices.set(met.is_some()),
            (SECOND, SECOND, Some(station), stage) => {
                self.shared.continuity.set(Continuity::BrokenBefore(station));
                if self.shared.ends.get().is_some_and(|[first, _]| first == station) {
                    self.give_up(FIRST);
                    if stage == Stage::Sent(FIRST) {
                        self.launch(SECOND, index);
                    }
                }
            }
            (FIRST, FIRST, _, Stage::Forwarded(detour)) if has_reached_last => {
                let held = &mut buffer[..flight.frame.len()];
                held.copy_from_slice(&flight.frame);
                finish_detour(held, detour);
                flight.stage = Stage::Over;
                self.give_up(SECOND);
                return Some(held.len());
            }
            _ => {}
        }
        None
    }
}

/// The clocks of the far half get the reference's time later by the detour through this host.
fn shift_reference_time(frame: &mut [u8], nanos: u32) {
    for mut datagram in frame::datagrams_mut(frame).into_iter().flatten() {
        let is_time = datagram.command == Command::Frmw
            && datagram.address().register() == registers::DC_SYSTEM_TIME;
        // It is zero until the reference has been passed.
        if let Some(time) = datagram.data().first_chunk_mut().filter(|it| is_time && **it != [0; 4])
        {
            *time = u32::from_le_bytes(*time).wrapping_add(nanos).to_le_bytes();
        }
    }
}

fn finish_detour(frame: &mut [u8], detour: Duration) {
    shift_reference_time(frame, (detour.as_nanos() as u32).wrapping_neg());
    frame[SOURCE_OFFSET] |= RETURNED_BIT;
}

impl Link for RedundantLink {
    fn send(&mut self, frame: &[u8]) {
        let Some(first) = frame::datagrams(frame).ok().and_then(|mut all| all.next()) else {
            return;
        };
        self.count_silences();
        frame.clone_into(&mut self.flights[usize::from(first.index)].frame);
        if self.dead == Some(FIRST) {
            self.launch(SECOND, first.index);
            self.probe(FIRST, first.index);
            // Only a probe can tell where the break is.
            if self.silences[FIRST].misses % 64 == MOST_MISSES + 1 {
                self.probe(SECOND, first.index);
            }
        } else {
            self.launch(FIRST, first.index);
            self.probe(SECOND, first.index);
        }
    }

    fn receive(&mut self, buffer: &mut FrameBuffer) -> Option<usize> {
        /// A flood of probes must not keep the cycle from its turn.
        const MOST_TAKEN: usize = 300;
        for _ in 0..MOST_TAKEN {
            let (port, len) = [SECOND, FIRST]
                .into_iter()
                .find_map(|port| Some((port, self.ports[port].receive(buffer)?)))?;
            if let Some(len) = self.take_in(port, buffer, len) {
                return Some(len);
            }
        }
        None
    }

    fn next_arrival(&self) -> Option<Time> {
        self.ports.iter().filter_map(|port| port.next_arrival()).min()
    }
}
