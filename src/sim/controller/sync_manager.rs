//! Sync managers: the guards of mailboxes and of triple-buffered process data.

use std::ops::Range;

use ethercrab_wire::EtherCrabWireRead;

use super::Controller;
use crate::wire::registers::{self as reg, SyncManager};

/// One sync manager's registers and state.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Channel {
    pub settings: SyncManager,
    /// The buffer that was last filled. A mailbox is full if there is one.
    pub filled: Option<usize>,
    pub filled_at: u64,
    /// The buffer whose first byte the master has touched, and whose last it has not.
    open: Option<usize>,
    /// The master has reached the last byte in the frame that is passing.
    closing: bool,
    pub repeat_toggled_at: u64,
}

impl Channel {
    /// The addresses that the channel guards.
    fn window(&self) -> Range<usize> {
        let start = usize::from(self.settings.start);
        start..start + if self.settings.is_enabled() { self.settings.length.into() } else { 0 }
    }

    pub fn is_working(&self) -> bool {
        !self.window().is_empty() && self.settings.pdi_control & SyncManager::DEACTIVATED == 0
    }

    /// Single bytes and the digital output register have no room for more than one buffer.
    fn has_three_buffers(&self) -> bool {
        let settings = &self.settings;
        !settings.is_mailbox() && settings.length > 1 && settings.start >= reg::PROCESS_RAM
    }

    /// Where a buffer lies. The three follow each other, over whatever else was put there.
    pub fn buffer(&self, number: usize) -> Range<usize> {
        let len = usize::from(self.settings.length);
        let start = usize::from(self.settings.start) + number * len;
        start..start + len
    }

    /// A buffer that is neither the newest nor in the master's hands.
    pub fn spare_buffer(&self) -> usize {
        let is_spare = |&number: &usize| ![self.filled, self.open].contains(&Some(number));
        if self.has_three_buffers() { (0..3).find(is_spare).unwrap_or(0) } else { 0 }
    }

    pub fn empty(&mut self) {
        (self.filled, self.open, self.closing) = (None, None, false);
    }

    pub fn status(&self) -> u8 {
        let idle = self.window().is_empty();
        match self.filled {
            Some(_) if self.settings.is_mailbox() => SyncManager::MAILBOX_FULL | 1,
            Some(number) => (number as u8) << 4 | 1,
            None if self.settings.is_mailbox() && !idle => 0,
            None => 0x30,
        }
    }

    /// The buffer that the master gets for `part` of the window, if it may have one.
    fn admit(&mut self, part: &Range<usize>, write: bool) -> Option<usize> {
        if !self.is_working() || write != self.settings.master_writes() || self.closing {
            let unguarded = self.is_working() && self.settings.length == 1;
            return (unguarded && !self.settings.is_mailbox()).then_some(0);
        }
        let window = self.window();
        if self.open.is_none() && part.start == window.start {
            self.open = match (self.settings.is_mailbox(), write) {
                (true, true) => self.filled.is_none().then_some(0),
                (true, false) => self.filled,
                (false, true) => Some(self.spare_buffer()),
                (false, false) => self.filled.or(Some(0)),
            };
        }
        self.closing = self.open.is_some() && part.end == window.end;
        self.open
    }
}

impl Controller {
    /// Calls `copy` with each piece of memory in `range` that the master may have, and with the
    /// piece's offset in the range. Returns whether there was any.
    pub(super) fn access_ram(
        &mut self,
        range: Range<usize>,
        write: bool,
        mut copy: impl FnMut(&mut [u8], usize),
    ) -> bool {
        let limit = if self.is_loaded() { self.memory.len() } else { reg::PROCESS_RAM.into() };
        let mut any = false;
        let mut at = range.start;
        while at < range.end.min(limit) {
            let mut part = at..range.end.min(limit);
            let mut shift = Some(0);
            if at < reg::USER_RAM.into() && self.model.ip_core.is_some() {
                part.end = part.end.min((at + 1).next_multiple_of(4));
                if self.lacks(at as u16) {
                    at = part.end;
                    continue;
                }
            }
            for channel in &mut self.channels {
                let window = channel.window();
                if window.contains(&at) {
                    part.end = part.end.min(window.end);
                    if self.model.whole_mailboxes && channel.settings.is_mailbox() {
                        channel.open.take_if(|_| !channel.closing);
                    }
                    shift = channel.admit(&part, write).map(|number| number * window.len());
                    self.frame.closes_buffers |= channel.closing;
                    break;
                } else if window.start > at && !window.is_empty() {
                    part.end = part.end.min(window.start);
                }
            }
            let memory = shift.and_then(|by| self.memory.get_mut(part.start + by..part.end + by));
            if let Some(memory) = memory {
                copy(memory, at - range.start);
                any = true;
            }
            at = part.end;
        }
        any
    }

    /// Passes on the buffers that the master has finished.
    pub(super) fn hand_over_buffers(&mut self) {
        let mut triggered = false;
        for channel in self.channels.iter_mut().filter(|channel| channel.closing) {
            channel.closing = false;
            let buffer = channel.open.take();
            if channel.settings.master_writes() {
                (channel.filled, channel.filled_at) = (buffer, self.now);
                triggered |= channel.settings.control & SyncManager::WATCHDOG != 0;
            } else if channel.settings.is_mailbox() {
                channel.filled = None;
            }
        }
        if triggered {
            self.trigger_watchdog();
        }
    }

    /// Takes over what the master has written to a sync manager's registers.
    pub(super) fn configure_channel(&mut self, number: u8) {
        let written = SyncManager::unpack_from_slice(self.bytes(reg::sync_manager(number), 8));
        let (Ok(written), Some(channel)) = (written, self.channels.get_mut(usize::from(number)))
        else {
            return;
        };
        if (written.activate ^ channel.settings.activate) & SyncManager::REPEAT != 0 {
            channel.repeat_toggled_at = self.now;
        }
        channel.settings = SyncManager { pdi_control: channel.settings.pdi_control, ..written };
        if !written.is_enabled() {
            channel.empty();
            channel.settings.pdi_control &= !SyncManager::REPEAT;
        }
    }
}
