//! The frames in flight: gives each an index, and matches what comes back to what was sent.

use std::{task::Waker, time::Duration};

use serde::{Deserialize, Serialize};

use super::{FrameBuffer, Time};
use crate::wire::frame;

/// How long the index of a frame that was given up stays unused, in case it is only late.
const QUARANTINE: Duration = Duration::from_secs(1);

/// What became of the frames on a link.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LinkStatistics {
    /// Frames sent.
    pub sent: u64,
    /// Frames that never came back.
    pub lost: u64,
    /// Frames that came back after they were given up.
    pub late: u64,
    /// Our own frames, seen again without having passed a device.
    pub echoes: u64,
    /// Duplicates, and frames that somebody else sent.
    pub foreign: u64,
    /// EtherCAT frames that could not be decoded.
    pub malformed: u64,
}

/// A frame's index on the wire, which all its datagrams carry.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Ticket(u8);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Stage {
    Free,
    Sent,
    Returned(Time),
    GivenUp(Time),
}

struct Flight {
    stage: Stage,
    /// The frame as it was sent, then as it came back.
    frame: Vec<u8>,
    waker: Option<Waker>,
}

pub(super) struct Flights {
    slots: Vec<Flight>,
    next: u8,
    /// The first device is set to leave the source address alone, so an echo looks like a reply.
    unmarked: bool,
    /// How many frames are awaited and not back.
    out: usize,
    pub statistics: LinkStatistics,
}

impl Flights {
    pub fn new() -> Self {
        let slot = |_| Flight {
            stage: Stage::Free,
            frame: Vec::with_capacity(size_of::<FrameBuffer>()),
            waker: None,
        };
        Self {
            slots: (0..=u8::MAX).map(slot).collect(),
            next: 0,
            unmarked: false,
            out: 0,
            statistics: LinkStatistics::default(),
        }
    }

    fn slot(&mut self, ticket: Ticket) -> &mut Flight {
        &mut self.slots[usize::from(ticket.0)]
    }

    /// The next free index; failing that, the one that was given up longest ago.
    fn vacancy(&self, now: Time) -> Option<u8> {
        let indices = (0..=u8::MAX).map(|step| self.next.wrapping_add(step));
        let mut vacant = indices.filter_map(|index| match self.slots[usize::from(index)].stage {
            Stage::Free => Some((Time(0), index)),
            Stage::GivenUp(at) => Some((at + QUARANTINE, index)),
            Stage::Sent | Stage::Returned(_) => None,
        });
        let oldest = vacant.clone();
        vacant
            .find(|(usable_at, _)| *usable_at <= now)
            .or_else(|| oldest.min())
            .map(|(_, index)| index)
    }

    /// Gives `frame` an index and returns it ready to send; `None` if all 256 are in flight.
    pub fn depart(&mut self, frame: &[u8], now: Time) -> Option<(Ticket, &[u8])> {
        let ticket = Ticket(self.vacancy(now)?);
        self.next = ticket.0.wrapping_add(1);
        self.statistics.sent += 1;
        self.out += 1;
        let flight = self.slot(ticket);
        flight.stage = Stage::Sent;
        frame.clone_into(&mut flight.frame);
        for mut datagram in frame::datagrams_mut(&mut flight.frame).into_iter().flatten() {
            datagram.set_index(ticket.0);
        }
        Some((ticket, &flight.frame))
    }

    /// Takes in whatever the link received. Only the true reply to a frame in flight has an effect.
    pub fn arrive(&mut self, bytes: &[u8], now: Time) {
        let statistics = &mut self.statistics;
        let replies = match frame::datagrams(bytes) {
            Ok(replies) => replies,
            Err(_) if frame::is_ethercat(bytes) => return statistics.malformed += 1,
            Err(_) => return statistics.foreign += 1,
        };
        let index = replies.clone().next().map_or(0, |first| first.index);
        let is_counted = replies.clone().any(|reply| reply.working_counter != 0);
        let flight = &mut self.slots[usize::from(index)];
        let is_ours = frame::datagrams(&flight.frame).is_ok_and(|mut requests| {
            replies
                .into_iter()
                .all(|reply| requests.next().is_some_and(|request| reply.answers(&request)))
                && requests.next().is_none()
        }) && frame::sender(bytes) == frame::sender(&flight.frame);
        self.unmarked |= is_ours && is_counted && !frame::has_returned(bytes);
        match flight.stage {
            _ if !is_ours => statistics.foreign += 1,
            _ if !frame::has_returned(bytes) && !self.unmarked => statistics.echoes += 1,
            Stage::Sent => {
                flight.stage = Stage::Returned(now);
                self.out -= 1;
                bytes.clone_into(&mut flight.frame);
                if let Some(waker) = flight.waker.take() {
                    waker.wake();
                }
            }
            Stage::GivenUp(_) => {
                flight.stage = Stage::Free;
                statistics.lost -= 1;
                statistics.late += 1;
            }
            Stage::Free | Stage::Returned(_) => statistics.foreign += 1,
        }
    }

    pub fn all_back(&self) -> bool {
        self.out == 0
    }

    /// Whether the frame is back. If not, `waker` is woken when it is.
    pub fn has_returned(&mut self, ticket: Ticket, waker: Option<&Waker>) -> bool {
        let flight = self.slot(ticket);
        let returned = flight.stage != Stage::Sent;
        flight.waker = waker.filter(|_| !returned).cloned();
        returned
    }

    /// Ends a flight: the reply and when it came, or `None` if it has not, and is now given up.
    pub fn finish(&mut self, ticket: Ticket, now: Time) -> Option<(&[u8], Time)> {
        let Stage::Returned(at) = self.slot(ticket).stage else {
            self.statistics.lost += 1;
            self.out -= 1;
            let flight = self.slot(ticket);
            (flight.stage, flight.waker) = (Stage::GivenUp(now), None);
            return None;
        };
        let flight = self.slot(ticket);
        flight.stage = Stage::Free;
        Some((&flight.frame, at))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::frame::{Address, Command, Datagram, FrameBuilder};

    #[test]
    fn an_echo_is_no_reply_but_a_counted_frame_is_one_even_unmarked() {
        let (mut flights, mut request) = (Flights::new(), FrameBuilder::new([0x10; 6]));
        assert!(request.push(&Datagram::request(Command::Brd, Address(0), &[0])));
        let (ticket, sent) = flights.depart(request.bytes(), Time(0)).unwrap();
        let mut reply = sent.to_vec();
        flights.arrive(&reply, Time(1));
        assert!(!flights.has_returned(ticket, None) && flights.statistics.echoes == 1);
        frame::datagrams_mut(&mut reply).unwrap().for_each(|mut it| it.add_to_working_counter(1));
        flights.arrive(&reply, Time(2));
        assert!(flights.has_returned(ticket, None));
    }
}
