//! A device's process data sync managers: who says where they are, and their registers' values.

use super::{Channel, SlotConfig, Sources};
use crate::{
    Error, ErrorKind, Result,
    sii::{self, Layout, SmKind},
    wire::registers::{MAX_CHANNELS, SyncManager},
};

/// The matters in which firmware disagrees on how its sync managers are to be written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SmStyle {
    /// Outputs feed the watchdog even where the device's description does not ask for that.
    pub forces_watchdog: bool,
    /// One that carries nothing is enabled all the same, with length 0.
    pub enables_unused: bool,
}

impl SmStyle {
    /// In the order in which they are tried.
    pub const ALL: [Self; 4] = [
        Self { forces_watchdog: true, enables_unused: false },
        Self { forces_watchdog: true, enables_unused: true },
        Self { forces_watchdog: false, enables_unused: false },
        Self { forces_watchdog: false, enables_unused: true },
    ];
}

fn carries_process_data(sm: &sii::SyncManager) -> bool {
    matches!(sm.kind, SmKind::Outputs | SmKind::Inputs)
}

/// False where the mailbox words are left over from another design: no protocol is declared, and
/// process data has the mailbox's sync managers.
pub(super) fn may_have_mailbox(layout: &Layout) -> bool {
    layout.protocols != sii::Protocols::default()
        || !layout.sync_managers.iter().take(2).any(carries_process_data)
}

impl Sources<'_> {
    /// Its sync managers by number: the machine file's, else the SII's, else the ESI's.
    fn sync_managers(&self) -> impl Iterator<Item = (u8, sii::SyncManager)> + use<> {
        let mut layouts = std::iter::once(&self.sii.layout).chain(self.layouts());
        let layout = layouts.find(|layout| layout.sync_managers.iter().any(carries_process_data));
        let mut all = layout.map(|layout| layout.sync_managers.clone()).unwrap_or_default();
        for described in self.layouts() {
            for (sm, described) in all.iter_mut().zip(&described.sync_managers) {
                sm.op_only |= described.op_only && described.start == sm.start;
            }
        }
        for &(number, given) in &self.wishes.sync_managers {
            let number = usize::from(number);
            all.resize(all.len().max(number + 1), sii::SyncManager::default());
            let op_only = all[number].op_only && all[number].start == given.start;
            all[number] = sii::SyncManager { op_only, ..given };
        }
        (0..MAX_CHANNELS).zip(all)
    }

    pub fn process_data_sync_managers(
        &self,
    ) -> impl Iterator<Item = (u8, sii::SyncManager)> + use<> {
        self.sync_managers().filter(|(_, sm)| carries_process_data(sm))
    }

    /// Those that are declared beside the mailbox and carry none of the data of `channels`. Fails
    /// if one that does is not in the controller.
    pub(super) fn unused_sync_managers(
        &self,
        channels: &[Channel],
    ) -> Result<Vec<(u8, sii::SyncManager)>> {
        let (count, used) =
            (self.controller.sync_managers, channels.iter().filter(|it| it.sm.len > 0));
        if let Some(Channel { number, .. }) =
            used.clone().find(|it| !it.sm.is_virtual && it.number >= count)
        {
            let what = format!("is described with SM{number}, but has only {count} sync managers");
            return Err(Error::new(ErrorKind::Refused, what)
                .hint("its EEPROM or ESI may be another device's"));
        }
        let is_unused = |(number, sm): &(u8, sii::SyncManager)| {
            (carries_process_data(sm) || sm.kind == SmKind::Unused && *number > 1)
                && (sm.start != 0 && !sm.is_virtual && *number < count)
                && used.clone().all(|channel| channel.number != *number)
        };
        Ok(self.sync_managers().filter(is_unused).collect())
    }
}

impl SlotConfig {
    /// The first sync manager that is not the mailbox's.
    pub fn first_data_sync_manager(&self) -> u8 {
        if self.mailbox.is_some() && self.used_channels().all(|it| it.number > 1) { 2 } else { 0 }
    }

    /// The value of every declared sync manager, since firmware checks the unused ones too.
    pub fn sync_manager_registers(&self, style: SmStyle) -> Vec<(u8, SyncManager)> {
        let value = |sm: &sii::SyncManager, len, control, is_enabled: bool| SyncManager {
            activate: is_enabled.into(),
            ..SyncManager::new(sm.start, len, sm.control | control)
        };
        let used = self.used_channels().filter(|it| !it.sm.is_virtual).map(|channel| {
            let is_watched = style.forces_watchdog && channel.is_output();
            let control = if is_watched { SyncManager::WATCHDOG } else { 0 };
            (
                channel.number,
                value(&channel.sm, channel.sm.len, control, !self.waits_for_op(channel)),
            )
        });
        let unused = self.unused_sync_managers.iter();
        used.chain(unused.map(|(number, sm)| (*number, value(sm, 0, 0, style.enables_unused))))
            .collect()
    }

    /// Without firmware, the pins follow the sync manager in any state. Firmware wants it enabled
    /// in SAFE-OP, and holds the outputs back itself.
    pub fn waits_for_op(&self, channel: &Channel) -> bool {
        channel.sm.op_only && self.emulated && !channel.sm.is_virtual
    }

    /// The styles after the first that give it other values.
    pub fn other_styles(&self) -> impl Iterator<Item = SmStyle> {
        let has_unwatched = self
            .used_channels()
            .any(|it| it.is_output() && it.sm.control & SyncManager::WATCHDOG == 0);
        SmStyle::ALL.into_iter().skip(1).filter(move |style| {
            (style.forces_watchdog || has_unwatched)
                && (!style.enables_unused || !self.unused_sync_managers.is_empty())
        })
    }
}
