//! Replies that no sound firmware gives, for testing a master's limits.

use super::Quirks;
use crate::wire::mailbox::coe::{Coe, Initiate, SEGMENT_HEADER_LEN, Segment};

/// The reply to an upload from a device whose every object claims `size` bytes and never ends.
pub(super) fn endless_upload(request: &[u8], size: u32, capacity: usize) -> Option<Vec<u8>> {
    let data = &vec![0; capacity.saturating_sub(SEGMENT_HEADER_LEN)];
    match Coe::parse(request).ok()? {
        Coe::Upload(target) => Some(Coe::UploadReply(Initiate { target, size, data: &[] }).emit()),
        Coe::UploadSegment { toggle } => {
            Some(Coe::UploadSegmentReply(Segment { toggle, last: false, data }).emit())
        }
        _ => None,
    }
}

/// Damages some of a device's messages, repeatably.
#[derive(Debug, Default)]
pub(super) struct Garbler(Option<(u32, fastrand::Rng)>);

impl Garbler {
    pub fn new(quirks: &Quirks) -> Self {
        let random = || fastrand::Rng::with_seed(quirks.garble_seed.into());
        Self((quirks.garbles_every > 0).then(|| (quirks.garbles_every, random())))
    }

    /// `message` starts with its mailbox header.
    pub fn pass(&mut self, message: &mut [u8]) {
        let Some((every, random)) = &mut self.0 else { return };
        if random.u32(..*every) > 0 {
            return;
        }
        for _ in 0..=random.u8(..3) {
            let byte = &mut message[random.usize(..message.len().min(24))];
            *byte = [0, 0xFF, *byte ^ 1 << random.u8(..8), random.u8(..)][random.usize(..4)];
        }
    }
}
