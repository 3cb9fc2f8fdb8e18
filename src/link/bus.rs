//! The datagram packer: all datagrams that are pending at once share frames.
//!
//! Code for one device is plain `async`. Run for a hundred devices together, it costs about as many
//! round trips as for one. The cycle sends frames of its own, and the packer keeps out of their way.

use std::{
    cell::{Cell, RefCell},
    collections::VecDeque,
    future::poll_fn,
    rc::Rc,
    task::{Poll, Waker},
    time::Duration,
};

use futures::future::join_all;

use super::{
    Addressee, Clock, Link, LinkStatistics, Reply, Request, Ticket, Time, Waiter, engine::Engine,
    flights::Flights, redundant::Redundancy, slices::Slices,
};
use crate::wire::frame::{self, DATAGRAM_OVERHEAD, FRAME_HEADER, FrameBuilder, MAX_FRAME};

/// How long a frame may take after it has left the wire. Far above any ring's delay, because hosts
/// and their adapters stall.
const FRAME_TIMEOUT: Duration = Duration::from_millis(30);

/// A frame with room left waits at most this long for the replies that are on their way. Their tasks
/// will have more to send, and devices that have drifted apart fall into step again.
const LINGER: Duration = Duration::from_millis(3);

/// Beside a cycle, so many callers get their replies before the time is looked at again.
const ANSWERS_AT_ONCE: usize = 4;

/// A frame did not come back. The devices may or may not have acted on it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Lost;

/// Datagrams with consecutive engine indices that travel in one frame, in order.
struct Batch {
    first: u8,
    count: u8,
    bytes: usize,
}

/// A frame of packed datagrams that is on its way.
struct Packed {
    ticket: Ticket,
    left_wire: Time,
    indices: Vec<u8>,
}

pub(crate) struct Bus {
    clock: Clock,
    link: RefCell<Box<dyn Link>>,
    source: [u8; 6],
    /// `None` on a link with one port.
    pub redundancy: Option<Rc<Redundancy>>,
    engine: Engine,
    flights: RefCell<Flights>,
    /// Callers who wait for room in the engine, and how much each needs.
    waiting: RefCell<VecDeque<(usize, Waker)>>,
    unsent: RefCell<VecDeque<Batch>>,
    packed: RefCell<Vec<Packed>>,
    /// When all that was sent will have left a 100 Mbit/s wire.
    wire_free_at: Cell<Time>,
    /// Datagrams that are back or lost, and since when their callers could have been told.
    settled: RefCell<VecDeque<(u8, Time)>>,
    slices: Slices,
    cycle_just_sent: Cell<bool>,
}

impl Bus {
    pub fn new(link: Box<dyn Link>, source: [u8; 6], clock: Clock) -> Self {
        Self {
            clock,
            link: link.into(),
            source,
            redundancy: None,
            engine: Engine::new(),
            flights: Flights::new().into(),
            waiting: RefCell::default(),
            unsent: RefCell::default(),
            packed: RefCell::default(),
            wire_free_at: Cell::default(),
            settled: RefCell::default(),
            slices: Slices::default(),
            cycle_just_sent: Cell::new(false),
        }
    }

    pub fn clock(&self) -> &Clock {
        &self.clock
    }

    pub fn statistics(&self) -> LinkStatistics {
        self.flights.borrow().statistics
    }

    /// Sends `requests` once, in this order and in one frame, which they must fit.
    pub async fn batch<const N: usize>(
        &self,
        target: Addressee,
        requests: [Request<'_>; N],
    ) -> Result<[Reply; N], Lost> {
        let bytes = requests.iter().map(|request| DATAGRAM_OVERHEAD + request.len()).sum();
        if FRAME_HEADER + bytes > MAX_FRAME {
            return Err(Lost);
        }
        poll_fn(|context| {
            if self.engine.room(N) == N {
                return Poll::Ready(());
            }
            self.waiting.borrow_mut().push_back((N, context.waker().clone()));
            Poll::Pending
        })
        .await;
        self.unsent.borrow_mut().push_back(Batch {
            first: self.engine.next_index(),
            count: N as u8,
            bytes,
        });
        // Up to 30 futures are first polled in order, which gives them consecutive indices.
        const { assert!(N <= 30) };
        let replies = join_all(requests.map(|request| self.engine.exchange(target, request))).await;
        replies
            .into_iter()
            .collect::<Option<Vec<_>>>()
            .and_then(|all| all.try_into().ok())
            .ok_or(Lost)
    }

    /// An empty frame for [`launch`](Self::launch).
    pub fn frame(&self) -> FrameBuilder {
        FrameBuilder::new(self.source)
    }

    /// Sends `frame` now, ahead of anything queued, without allocating. The ticket must be given to
    /// [`land`](Self::land). `None` if too many frames are in flight.
    pub fn launch(&self, frame: &FrameBuilder) -> Option<Ticket> {
        let now = self.clock.now();
        let mut flights = self.flights.borrow_mut();
        let (ticket, bytes) = flights.depart(frame.bytes(), now)?;
        self.link.borrow_mut().send(bytes);
        self.wire_free_at.update(|free_at| free_at.max(now) + frame::wire_time(bytes.len()));
        Some(ticket)
    }

    /// Waits for a launched frame until `deadline`, and passes `read` the reply and its time.
    pub async fn land<T>(
        &self,
        ticket: Ticket,
        deadline: Time,
        read: impl FnOnce(&[u8], Time) -> T,
    ) -> Result<T, Lost> {
        let returned = poll_fn(|context| {
            match self.flights.borrow_mut().has_returned(ticket, Some(context.waker())) {
                true => Poll::Ready(()),
                false => Poll::Pending,
            }
        });
        self.clock.timeout_at(deadline, returned).await;
        let mut flights = self.flights.borrow_mut();
        flights.finish(ticket, self.clock.now()).map(|(reply, at)| read(reply, at)).ok_or(Lost)
    }

    /// When a frame that was sent just now counts as lost.
    pub fn reply_deadline(&self) -> Time {
        self.wire_free_at.get() + FRAME_TIMEOUT
    }

    /// Says when the cycle sends next, if it runs. Packed frames use only the wire time until then.
    pub fn reserve_wire(&self, from: Option<Time>) {
        self.slices.set_due(from);
        self.cycle_just_sent.set(true);
    }

    /// For each step of a long computation: lets a running cycle have its turn.
    pub async fn give_way(&self) {
        let now = self.clock.now();
        if self.slices.is_over(now) {
            self.clock.yield_until(now.min(self.just_before_cycle())).await;
        }
    }

    /// For work on a cycle's inputs: if it `takes` too long for now, waits until the next is sent.
    /// The caller goes on before that one's replies are taken in.
    pub async fn make_room(&self, takes: Duration) {
        if !self.cycle_just_sent.get() && self.slices.is_quiet(self.clock.now() + takes) {
            self.clock.yield_until(self.just_before_cycle()).await;
        }
    }

    /// Who sleeps until then is woken right behind the cycle, like all in the quiet time.
    fn just_before_cycle(&self) -> Time {
        Time(self.slices.due().unwrap_or_default().0.saturating_sub(1))
    }

    pub(super) fn is_slice_over(&self) -> bool {
        self.slices.is_over(self.clock.now())
    }

    /// Wakes more callers, if there are any and there is time for them, and says whether it has.
    pub fn wake_callers(&self) -> bool {
        let has_more = !self.settled.borrow().is_empty() && !self.is_slice_over();
        if has_more {
            self.answer_settled();
        }
        self.admit_waiting() || has_more
    }

    /// Wakes the callers for whom the engine has room again, and says whether there were any.
    fn admit_waiting(&self) -> bool {
        let mut waiting = self.waiting.borrow_mut();
        if waiting.is_empty() {
            return false;
        }
        let (mut room, before) = (self.engine.room(usize::MAX), waiting.len());
        while let Some((needed, waker)) = waiting.pop_front_if(|(needed, _)| *needed <= room) {
            room -= needed;
            waker.wake();
        }
        waiting.len() < before
    }

    /// One turn of the ring thread's I/O: sends what is queued, waits for the next event, and wakes
    /// the tasks that it concerns.
    pub fn turn(&self, waiter: &mut dyn Waiter) {
        // However little time a cycle leaves, some work follows it.
        let follows_cycle = self.cycle_just_sent.take();
        if follows_cycle {
            self.settle_packed();
        }
        let may_have_frames = !self.transmit(follows_cycle) || waiter.wait(self.next_event());
        // Receiving comes first, so that a stall of this thread never looks like a loss.
        if may_have_frames {
            self.receive();
        }
        let now = self.clock.now();
        self.slices.begin(now);
        match self.slices.due().filter(|_| self.slices.is_quiet(now)) {
            Some(due) if now < due => {}
            Some(due) => {
                self.clock.wake_sleepers(now, due);
                self.answer_settled();
            }
            None => {
                self.settle_packed();
                self.answer_settled();
                self.clock.wake_sleepers(now, Time(0));
            }
        }
    }

    fn next_event(&self) -> Option<Time> {
        let now = self.clock.now();
        let expiry = self.packed.borrow().first().map(|it| it.left_wire + FRAME_TIMEOUT);
        let answers = self.settled.borrow().front().map(|&(_, since)| since);
        let own = [expiry, answers, self.lingering_until()].into_iter().flatten();
        let own = own.filter(|&at| !self.slices.is_quiet(at.max(now)));
        let sleeper = self.clock.next_deadline().map(|at| self.slices.postpone(at, now));
        own.chain(sleeper).chain(self.link.borrow().next_arrival()).min()
    }

    /// Until when the queued datagrams wait for company, if they do.
    fn lingering_until(&self) -> Option<Time> {
        let settled = self.settled.borrow().back().map(|&(_, since)| since);
        let since = self.packed.borrow().last().map(|it| it.left_wire).or(settled)?;
        let queued: usize = self.unsent.borrow().iter().map(|batch| batch.bytes).sum();
        let has_room = (1..MAX_FRAME - FRAME_HEADER).contains(&queued);
        Some(since + LINGER).filter(|&until| has_room && self.clock.now() < until)
    }

    /// Packs and sends what the wire has time for, and one frame in any case if it `must_send`.
    /// False if that itself woke a task.
    fn transmit(&self, mut must_send: bool) -> bool {
        let is_quiet = || self.slices.is_quiet(self.clock.now());
        if self.unsent.borrow().is_empty() || !must_send && is_quiet() {
            return true;
        }
        self.engine.collect();
        let mut undisturbed = true;
        while self.lingering_until().is_none() && (must_send || !is_quiet()) {
            let mut unsent = self.unsent.borrow_mut();
            let start = self.wire_free_at.get().max(self.clock.now());
            let in_time =
                |len| self.slices.due().is_none_or(|from| start + frame::wire_time(len) <= from);
            let (mut frame, mut indices) = (self.frame(), Vec::new());
            while let Some(batch) = unsent.pop_front_if(|batch| {
                let len = frame.len() + batch.bytes;
                len <= MAX_FRAME && (std::mem::take(&mut must_send) || in_time(len))
            }) {
                for index in (0..batch.count).map(|step| batch.first.wrapping_add(step)) {
                    if self.engine.pack(index, &mut frame) {
                        indices.push(index);
                    } else {
                        self.engine.answer(index);
                        undisturbed = false;
                    }
                }
            }
            if frame.is_empty() {
                break;
            }
            if let Some(ticket) = self.launch(&frame) {
                self.packed.borrow_mut().push(Packed {
                    ticket,
                    left_wire: self.wire_free_at.get(),
                    indices,
                });
            } else {
                indices.into_iter().for_each(|index| self.engine.answer(index));
                undisturbed = false;
            }
        }
        undisturbed
    }

    fn receive(&self) {
        /// A flood of foreign frames must not keep the cycle from its turn.
        const MOST_PER_TURN: usize = 300;
        let (mut link, mut flights) = (self.link.borrow_mut(), self.flights.borrow_mut());
        let mut buffer = [0; _];
        for _ in 0..MOST_PER_TURN {
            let Some(len) = link.receive(&mut buffer) else { break };
            flights.arrive(&buffer[..len], self.clock.now());
            if flights.all_back() {
                break;
            }
        }
    }

    /// Takes in the packed frames that were back or lost when the link was last looked at.
    fn settle_packed(&self) {
        let (now, mut flights) = (self.slices.began(), self.flights.borrow_mut());
        self.packed.borrow_mut().retain(|packed| {
            if now < packed.left_wire + FRAME_TIMEOUT && !flights.has_returned(packed.ticket, None)
            {
                return true;
            }
            let reply = flights
                .finish(packed.ticket, now)
                .and_then(|(reply, _)| frame::datagrams(reply).ok());
            for (&index, reply) in packed.indices.iter().zip(reply.into_iter().flatten()) {
                self.engine.keep(index, reply);
            }
            self.settled.borrow_mut().extend(packed.indices.iter().map(|&index| (index, now)));
            false
        });
    }

    /// One frame's replies wake so many tasks that, all at once, they would delay a cycle.
    fn answer_settled(&self) {
        let mut settled = self.settled.borrow_mut();
        let count = self.slices.due().map_or(usize::MAX, |_| ANSWERS_AT_ONCE).min(settled.len());
        settled.drain(..count).for_each(|(index, _)| self.engine.answer(index));
    }
}
