//! The controller as its firmware sees it: the process data interface.

use super::{Controller, sync_manager::Channel};
use crate::wire::{
    AlStatusCode,
    registers::{self as reg, SyncManager},
};

/// The newest complete buffer of an output sync manager.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Outputs<'a> {
    pub data: &'a [u8],
    /// When the frame that brought it ended.
    pub arrived_at: u64,
}

/// How the master has set up the sync signals.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct SyncSettings {
    /// Register 0x0981: bit 0 runs the unit, bit 1 gives SYNC0, bit 2 SYNC1.
    pub activation: u8,
    pub sync0_cycle_ns: u32,
    pub sync1_cycle_ns: u32,
}

/// The firmware's side of a controller. All times are nanoseconds of bench time.
pub(crate) type Pdi = Controller;

impl Pdi {
    /// Copies registers or RAM, with no side effect. Absent memory reads as zero.
    pub fn read(&self, address: u16, into: &mut [u8]) {
        let memory = self.memory.get(usize::from(address)..).unwrap_or_default();
        copy_padded(memory, into);
    }

    /// Writes registers or RAM, with no side effect.
    pub fn write(&mut self, address: u16, data: &[u8]) {
        let memory = self.memory.iter_mut().skip(address.into());
        memory.zip(data).for_each(|(into, byte)| *into = *byte);
    }

    /// When the power came on.
    pub fn powered_at(&self) -> u64 {
        self.powered_at
    }

    /// AL control and when it was written. The master cannot write it again until it is taken.
    pub fn take_al_control(&mut self) -> Option<(u16, u64)> {
        let at = self.al_control_at.take()?;
        Some((self.load(reg::AL_CONTROL, 2) as u16, at))
    }

    /// Sets AL status (state and error bit) and its code.
    pub fn set_al_status(&mut self, status: u16, code: AlStatusCode) {
        self.store(reg::AL_STATUS, &status.to_le_bytes());
        self.store(reg::AL_STATUS_CODE, &code.0.to_le_bytes());
    }

    /// A sync manager's registers; all zero if the controller has no such channel.
    pub fn sync_manager(&self, channel: u8) -> SyncManager {
        let with_status =
            |channel: &Channel| SyncManager { status: channel.status(), ..channel.settings };
        self.channels.get(usize::from(channel)).map(with_status).unwrap_or_default()
    }

    /// Whether the master has written any sync manager's activate register since the last call.
    pub fn take_sync_manager_change(&mut self) -> bool {
        std::mem::take(&mut self.sync_managers_changed)
    }

    /// Locks a sync manager (which empties it and keeps the master out) or releases it. All are
    /// released after a reset.
    pub fn lock_sync_manager(&mut self, channel: u8, locked: bool) {
        let Some(channel) = self.channels.get_mut(usize::from(channel)) else { return };
        channel.settings.pdi_control &= !SyncManager::DEACTIVATED;
        if locked {
            channel.settings.pdi_control |= SyncManager::DEACTIVATED;
            channel.empty();
        }
    }

    /// The whole content of a full mailbox that the master writes, and when it was filled.
    pub fn mailbox(&self, channel: u8) -> Option<(&[u8], u64)> {
        self.written_by_master(channel, true).map(|buffer| (buffer.data, buffer.arrived_at))
    }

    /// Empties a mailbox: one that has been read, or one whose message is taken back.
    pub fn clear_mailbox(&mut self, channel: u8) {
        if let Some(channel) = self.channels.get_mut(usize::from(channel))
            && channel.filled.is_some()
        {
            channel.empty();
        }
    }

    /// Whether a mailbox is working and empty.
    pub fn mailbox_is_free(&self, channel: u8) -> bool {
        self.working(channel, true).is_some_and(|channel| channel.filled.is_none())
    }

    /// Fills a mailbox that the master reads; `false` if it is not free or is too small.
    pub fn put_mailbox(&mut self, channel: u8, message: &[u8]) -> bool {
        self.mailbox_is_free(channel)
            && message.len() <= self.sync_manager(channel).length.into()
            && self.fill(channel, true, message).is_some()
    }

    /// When the master toggled the repeat request, if that is not yet acknowledged.
    pub fn repeat_request(&self, channel: u8) -> Option<u64> {
        let channel = self.working(channel, true)?;
        let toggled = channel.settings.activate ^ channel.settings.pdi_control;
        (toggled & SyncManager::REPEAT != 0).then_some(channel.repeat_toggled_at)
    }

    pub fn acknowledge_repeat(&mut self, channel: u8) {
        if let Some(Channel { settings, .. }) = self.channels.get_mut(usize::from(channel)) {
            settings.pdi_control &= !SyncManager::REPEAT;
            settings.pdi_control |= settings.activate & SyncManager::REPEAT;
        }
    }

    /// `None` until the master has written a whole buffer since the channel began to work.
    pub fn outputs(&self, channel: u8) -> Option<Outputs<'_>> {
        self.written_by_master(channel, false)
    }

    /// Publishes a buffer of inputs, cut or padded to the sync manager's length.
    pub fn write_inputs(&mut self, channel: u8, data: &[u8]) {
        self.fill(channel, false, data);
    }

    /// When the watchdog expires or expired; `None` if it is off or was never triggered.
    pub fn watchdog_deadline(&self) -> Option<u64> {
        self.watchdog.deadline
    }

    pub fn sync_settings(&self) -> SyncSettings {
        SyncSettings {
            activation: self.byte(reg::DC_ACTIVATION),
            sync0_cycle_ns: self.load(reg::DC_SYNC0_CYCLE, 4) as u32,
            sync1_cycle_ns: self.load(reg::DC_SYNC1_CYCLE, 4) as u32,
        }
    }

    /// When the first SYNC0 edge that has not been taken comes. It may lie in the future.
    pub fn next_sync0(&self) -> Option<u64> {
        self.sync.next_edge(&self.clock)
    }

    /// Takes that edge if it comes by `until`. Edges that a run leaves behind are dropped.
    pub fn take_sync0(&mut self, until: u64) -> Option<u64> {
        self.sync.take_edge(&self.clock, until)
    }

    fn working(&self, channel: u8, mailbox: bool) -> Option<&Channel> {
        let channel = self.channels.get(usize::from(channel))?;
        (channel.is_working() && channel.settings.is_mailbox() == mailbox).then_some(channel)
    }

    fn written_by_master(&self, channel: u8, mailbox: bool) -> Option<Outputs<'_>> {
        let channel = self.working(channel, mailbox).filter(|it| it.settings.master_writes())?;
        let data = self.memory.get(channel.buffer(channel.filled?))?;
        Some(Outputs { data, arrived_at: channel.filled_at })
    }

    fn fill(&mut self, number: u8, mailbox: bool, data: &[u8]) -> Option<()> {
        let channel = self.working(number, mailbox).filter(|it| !it.settings.master_writes())?;
        let spare = channel.spare_buffer();
        let buffer = channel.buffer(spare);
        copy_padded(data, self.memory.get_mut(buffer)?);
        self.channels[usize::from(number)].filled = Some(spare);
        Some(())
    }
}

fn copy_padded(from: &[u8], into: &mut [u8]) {
    let (used, rest) = into.split_at_mut(from.len().min(into.len()));
    used.copy_from_slice(&from[..used.len()]);
    rest.fill(0);
}
