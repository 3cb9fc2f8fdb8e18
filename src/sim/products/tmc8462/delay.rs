//! The time that a memory block takes to cross the bridge.

use std::collections::VecDeque;

/// Bytes that come out a fixed time after they went in.
#[derive(Default)]
pub(super) struct Delay {
    ns: u64,
    arrived: Vec<u8>,
    /// Each change, and when it arrives.
    under_way: VecDeque<(u64, Vec<u8>)>,
    /// Buffers to use again, so that a running cycle allocates nothing.
    spare: Vec<Vec<u8>>,
}

impl Delay {
    pub fn new(ns: u64) -> Self {
        Self { ns, ..Self::default() }
    }

    /// Makes it carry `len` bytes.
    pub fn resize(&mut self, len: usize) {
        self.arrived.resize(len, 0);
        self.under_way.iter_mut().for_each(|(_, bytes)| bytes.resize(len, 0));
    }

    pub fn clear(&mut self) {
        *self = Self::new(self.ns);
    }

    pub fn put(&mut self, bytes: &[u8], now: u64) {
        self.get(now);
        if self.under_way.back().map_or(&self.arrived, |(_, newest)| newest) != bytes {
            let mut buffer = self.spare.pop().unwrap_or_default();
            bytes.clone_into(&mut buffer);
            self.under_way.push_back((now + self.ns, buffer));
        }
    }

    /// The newest bytes that have arrived by `now`.
    pub fn get(&mut self, now: u64) -> &[u8] {
        while self.under_way.front().is_some_and(|(at, _)| *at <= now)
            && let Some((_, bytes)) = self.under_way.pop_front()
        {
            self.spare.push(std::mem::replace(&mut self.arrived, bytes));
        }
        &self.arrived
    }
}
