//! Links to a ring in this process, on a virtual clock.

use std::{cell::RefCell, collections::VecDeque, rc::Rc};

use super::{Clock, FrameBuffer, Link, Time};

/// Passes a frame from a port through the ring in place, and says where and when it is back, if ever.
pub(crate) type Exchange = Box<dyn FnMut(usize, &mut [u8], Time) -> Option<(usize, Time)>>;

struct Wire {
    exchange: Exchange,
    returning: [VecDeque<(Time, Vec<u8>)>; 2],
    /// Buffers to use again, so that steady traffic does not allocate.
    spare: Vec<Vec<u8>>,
}

pub(crate) struct InProcessLink {
    clock: Clock,
    port: usize,
    wire: Rc<RefCell<Wire>>,
}

impl InProcessLink {
    /// The ring's first and second port.
    pub fn pair(clock: &Clock, exchange: Exchange) -> [Self; 2] {
        let wire = Wire { exchange, returning: Default::default(), spare: Vec::new() };
        let wire = Rc::new(RefCell::new(wire));
        [0, 1].map(|port| Self { clock: clock.clone(), port, wire: wire.clone() })
    }
}

impl Link for InProcessLink {
    fn send(&mut self, frame: &[u8]) {
        let wire = &mut *self.wire.borrow_mut();
        let mut copy =
            wire.spare.pop().unwrap_or_else(|| Vec::with_capacity(size_of::<FrameBuffer>()));
        frame.clone_into(&mut copy);
        match (wire.exchange)(self.port, &mut copy, self.clock.now()) {
            Some((port, back_at)) => wire.returning[port].push_back((back_at, copy)),
            None => wire.spare.push(copy),
        }
    }

    fn receive(&mut self, buffer: &mut FrameBuffer) -> Option<usize> {
        let (wire, now) = (&mut *self.wire.borrow_mut(), self.clock.now());
        let (_, frame) = wire.returning[self.port].pop_front_if(|(back_at, _)| *back_at <= now)?;
        let len = frame.len().min(buffer.len());
        buffer[..len].copy_from_slice(&frame[..len]);
        wire.spare.push(frame);
        Some(len)
    }

    fn next_arrival(&self) -> Option<Time> {
        self.wire.borrow().returning[self.port].front().map(|(back_at, _)| *back_at)
    }
}
