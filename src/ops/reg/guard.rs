//! The memory that sync managers guard, which cannot be read without consequences.

use std::{fmt, ops::Range};

use crate::{
    Result,
    link::together,
    master::Device,
    wire::registers::{self as reg, SyncManager},
};

/// An enabled sync manager.
#[derive(Debug, Clone, Copy)]
pub(super) struct Guard {
    number: u8,
    pub settings: SyncManager,
}

impl Guard {
    pub async fn all(device: &Device) -> Result<Vec<Self>> {
        let numbers = 0..device.info.sync_managers.min(reg::MAX_CHANNELS);
        let all =
            together(numbers.map(|number| device.esc.read(reg::sync_manager(number)))).await?;
        let guards = (0..).zip(all).map(|(number, settings)| Self { number, settings });
        Ok(guards.filter(|guard| guard.settings.is_enabled()).collect())
    }

    fn window(&self) -> Range<usize> {
        let start = usize::from(self.settings.start);
        start..start + usize::from(self.settings.length)
    }

    pub fn touches(&self, range: &Range<usize>) -> bool {
        range.start.max(self.window().start) < range.end.min(self.window().end)
    }

    pub fn lies_within(&self, range: &Range<usize>) -> bool {
        range.start <= self.window().start && self.window().end <= range.end
    }
}

impl fmt::Display for Guard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let content = match (self.settings.is_mailbox(), self.settings.master_writes()) {
            (true, _) => "a mailbox",
            (false, true) => "outputs",
            (false, false) => "inputs",
        };
        let SyncManager { start, length, .. } = self.settings;
        write!(f, "SM{} guards {content} of length {length} at 0x{start:04X}", self.number)
    }
}
