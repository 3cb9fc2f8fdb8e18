//! A link to a ring in this process, on a virtual clock.

use std::collections::VecDeque;

use super::{Clock, FrameBuffer, Link, Time};

/// Passes a frame through the ring in place, and says when it is back, if ever.
pub(crate) type Exchange = Box<dyn FnMut(&mut [u8], Time) -> Option<Time>>;

pub(crate) struct InProcessLink {
    clock: Clock,
    exchange: Exchange,
    returning: VecDeque<(Time, Vec<u8>)>,
    /// Buffers to use again, so that steady traffic does not allocate.
    spare: Vec<Vec<u8>>,
}

impl InProcessLink {
    pub fn new(clock: Clock, exchange: Exchange) -> Self {
        Self { clock, exchange, returning: VecDeque::new(), spare: Vec::new() }
    }
}

impl Link for InProcessLink {
    fn send(&mut self, frame: &[u8]) {
        let mut copy =
            self.spare.pop().unwrap_or_else(|| Vec::with_capacity(size_of::<FrameBuffer>()));
        frame.clone_into(&mut copy);
        match (self.exchange)(&mut copy, self.clock.now()) {
            Some(back_at) => self.returning.push_back((back_at, copy)),
            None => self.spare.push(copy),
        }
    }

    fn receive(&mut self, buffer: &mut FrameBuffer) -> Option<usize> {
        let now = self.clock.now();
        let (_, frame) = self.returning.pop_front_if(|(back_at, _)| *back_at <= now)?;
        let len = frame.len().min(buffer.len());
        buffer[..len].copy_from_slice(&frame[..len]);
        self.spare.push(frame);
        Some(len)
    }

    fn next_arrival(&self) -> Option<Time> {
        self.returning.front().map(|(back_at, _)| *back_at)
    }
}
