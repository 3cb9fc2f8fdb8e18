//! Makes any link misbehave, repeatably.

use std::{cell::Cell, rc::Rc, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Clock, FrameBuffer, Link, Time};
use crate::wire::frame::FRAME_HEADER;

/// How long a late frame is held back: longer than anyone waits for it.
const LATE_BY: Duration = Duration::from_millis(80);

/// How often a virtual ring's link misbehaves. Each field is a share of the frames, 0 to 1.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Noise {
    /// Frames lost: half on their way out, half after the devices have acted on them.
    pub loss: f64,
    /// Frames that come back long after they were given up.
    pub late: f64,
    /// Frames that come back twice.
    pub duplicate: f64,
    /// Frames that the host hands back unchanged, ahead of the real reply.
    pub echo: f64,
    /// Frames that bring a foreign frame and a cut-off one with them.
    pub garbage: f64,
}

pub(crate) struct NoisyLink {
    link: Box<dyn Link>,
    clock: Clock,
    noise: Rc<Cell<Noise>>,
    random: fastrand::Rng,
    /// Frames to deliver on top of the link's own, and when.
    extra: Vec<(Time, Vec<u8>)>,
}

impl NoisyLink {
    pub fn new(link: Box<dyn Link>, port: u64, clock: Clock, noise: Rc<Cell<Noise>>) -> Self {
        let random = fastrand::Rng::with_seed(0xECA7 + port);
        Self { link, clock, noise, random, extra: Vec::new() }
    }

    fn happens(&mut self, share: f64) -> bool {
        share > 0.0 && self.random.f64() < share
    }
}

impl Link for NoisyLink {
    fn send(&mut self, frame: &[u8]) {
        let noise = self.noise.get();
        if self.happens(noise.echo) {
            self.extra.push((self.clock.now(), frame.to_vec()));
        }
        if !self.happens(noise.loss / 2.0) {
            self.link.send(frame);
        }
    }

    fn receive(&mut self, buffer: &mut FrameBuffer) -> Option<usize> {
        let (noise, now) = (self.noise.get(), self.clock.now());
        if let Some(due) = self.extra.iter().position(|(at, _)| *at <= now) {
            let (_, frame) = self.extra.remove(due);
            buffer[..frame.len()].copy_from_slice(&frame);
            return Some(frame.len());
        }
        loop {
            let len = self.link.receive(buffer)?;
            let frame = &buffer[..len];
            if self.happens(noise.garbage) {
                let foreign = std::iter::repeat_with(|| self.random.u8(..)).take(len).collect();
                let cut = frame[..len.min(self.random.usize(..FRAME_HEADER + 12))].to_vec();
                self.extra.extend([(now, foreign), (now, cut)]);
            }
            if self.happens(noise.duplicate) {
                self.extra.push((now, frame.to_vec()));
            }
            if self.happens(noise.late) {
                self.extra.push((now + LATE_BY, frame.to_vec()));
            } else if !self.happens(noise.loss / 2.0) {
                return Some(len);
            }
        }
    }

    fn next_arrival(&self) -> Option<Time> {
        self.extra.iter().map(|(at, _)| *at).chain(self.link.next_arrival()).min()
    }
}
