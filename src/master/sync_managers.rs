//! A device's process data sync managers: who says where they are, and writing them.

use ethercrab_wire::EtherCrabWireWriteSized;

use super::{Device, mapping::Channel};
use crate::{
    ErrorKind, Result,
    link::Request,
    sii::{self, Layout, SmKind},
    wire::registers::{self, MAX_CHANNELS, SyncManager},
};

/// The matters in which firmware disagrees on how its sync managers are to be written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct SmStyle {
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

pub(super) fn carries_process_data(sm: &sii::SyncManager) -> bool {
    matches!(sm.kind, SmKind::Outputs | SmKind::Inputs)
}

/// False where the mailbox words are left over from another design: no protocol is declared, and
/// process data has the mailbox's sync managers.
pub(super) fn may_have_mailbox(layout: &Layout) -> bool {
    layout.protocols != sii::Protocols::default()
        || !layout.sync_managers.iter().take(2).any(carries_process_data)
}

impl Device {
    /// Its sync managers by number: the machine file's, else the SII's, else the ESI's.
    pub(super) fn sync_managers(&self) -> impl Iterator<Item = (u8, sii::SyncManager)> + use<> {
        let mut layouts = std::iter::once(&self.sii.layout).chain(self.layouts());
        let layout = layouts.find(|layout| layout.sync_managers.iter().any(carries_process_data));
        let mut all = layout.map(|layout| layout.sync_managers.clone()).unwrap_or_default();
        for described in self.layouts() {
            for (sm, described) in all.iter_mut().zip(&described.sync_managers) {
                sm.op_only |= described.op_only && described.start == sm.start;
            }
        }
        for &(number, given) in &self.setup.borrow().sync_managers {
            let number = usize::from(number);
            all.resize(all.len().max(number + 1), sii::SyncManager::default());
            all[number] = given;
        }
        (0..MAX_CHANNELS).zip(all)
    }

    pub(super) fn process_data_sync_managers(
        &self,
    ) -> impl Iterator<Item = (u8, sii::SyncManager)> + use<> {
        self.sync_managers().filter(|(_, sm)| carries_process_data(sm))
    }

    /// Those that are declared beside the mailbox, and that none of `used` is on.
    pub(super) fn unused_sync_managers(&self, used: &[&Channel]) -> Vec<(u8, sii::SyncManager)> {
        let is_unused = |(number, sm): &(u8, sii::SyncManager)| {
            (carries_process_data(sm) || sm.kind == SmKind::Unused && *number > 1)
                && (sm.start != 0 && !sm.is_virtual && *number < self.info.sync_managers)
                && used.iter().all(|channel| channel.number != *number)
        };
        self.sync_managers().filter(is_unused).collect()
    }

    /// Writes every declared sync manager, since firmware checks the unused ones too. They must
    /// have been cleared.
    pub(super) async fn write_sync_managers(
        &self,
        used: &[&Channel],
        style: SmStyle,
    ) -> Result<()> {
        let mut settings = Vec::new();
        for channel in used.iter().filter(|channel| !channel.sm.is_virtual) {
            let Channel { number, sm, .. } = channel;
            if *number >= self.info.sync_managers {
                let count = self.info.sync_managers;
                let what =
                    format!("is described with SM{number}, but has only {count} sync managers");
                return Err(self
                    .error(ErrorKind::Refused, what)
                    .hint("its EEPROM or ESI may be another device's"));
            }
            let is_watched = style.forces_watchdog && channel.is_output();
            let control = sm.control | if is_watched { SyncManager::WATCHDOG } else { 0 };
            let setting = SyncManager::new(sm.start, sm.len, control);
            settings.push((*number, setting, !self.waits_for_op(sm)));
        }
        for (number, sm) in self.unused_sync_managers(used) {
            settings.push((
                number,
                SyncManager::new(sm.start, 0, sm.control),
                style.enables_unused,
            ));
        }
        let writes = settings.into_iter().map(async |(number, setting, is_enabled)| {
            let setting = SyncManager { activate: is_enabled.into(), ..setting };
            self.esc.write(registers::sync_manager(number), &setting.pack()).await
        });
        crate::link::together(writes).await.map(drop)
    }

    /// Without firmware, the pins follow the sync manager in any state. Firmware wants it enabled
    /// in SAFE-OP, and holds the outputs back itself.
    fn waits_for_op(&self, sm: &sii::SyncManager) -> bool {
        sm.op_only && self.emulated
    }

    /// Enables the OP-only sync managers among `used`, on the way to OP.
    pub(super) async fn enable_op_only(&self, used: &[&Channel]) -> Result<()> {
        for channel in used.iter().filter(|it| self.waits_for_op(&it.sm) && !it.sm.is_virtual) {
            self.esc.write(activation(channel.number), &[SyncManager::ENABLE]).await?;
        }
        Ok(())
    }

    /// Disables the OP-only sync managers of a device that has left OP.
    pub(super) async fn disable_op_only(&self) -> Result<()> {
        for (number, _) in self.process_data_sync_managers().filter(|(_, sm)| sm.op_only) {
            let request = Request::Write { register: activation(number), data: &[0] };
            self.esc.unchecked([request]).await?;
        }
        Ok(())
    }

    /// Switches off the sync signals, all FMMUs, and the sync managers from `first` on.
    pub(super) async fn clear_channels(&self, first: u8) -> Result<()> {
        let zeros = [0; 16 * MAX_CHANNELS as usize];
        let fmmus = usize::from(self.info.fmmus.min(MAX_CHANNELS));
        let count = usize::from(self.info.sync_managers.min(MAX_CHANNELS).saturating_sub(first));
        self.claim_sync_unit().await?;
        let register = registers::sync_manager(first);
        let sync_managers = Request::Write { register, data: &zeros[..8 * count.max(1)] };
        // Any of the three may be absent, so the counters say nothing.
        let requests = [
            Request::Write { register: registers::DC_ACTIVATION, data: &zeros[..1] },
            Request::Write { register: registers::fmmu(0), data: &zeros[..16 * fmmus.max(1)] },
            sync_managers,
        ];
        self.esc.unchecked(requests).await?;
        // An enabled sync manager keeps its address and length, so the first write only disables.
        self.esc.unchecked([sync_managers]).await.map(drop)
    }
}

fn activation(number: u8) -> u16 {
    registers::sync_manager(number) + SyncManager::ACTIVATE_OFFSET
}
