//! Switching a device's sync managers and FMMUs on and off.

use crate::{
    Result,
    config::SlotConfig,
    link::Request,
    master::device::Device,
    wire::registers::{self, MAX_CHANNELS, SyncManager},
};

impl Device {
    /// Enables the OP-only sync managers on the way to OP.
    pub(super) async fn enable_op_only(&self, config: &SlotConfig) -> Result<()> {
        for channel in config.used_channels().filter(|it| config.waits_for_op(it)) {
            self.esc.write(activation(channel.number), &[SyncManager::ENABLE]).await?;
        }
        Ok(())
    }

    /// Disables the OP-only sync managers of a device that has left OP.
    pub(super) async fn disable_op_only(&self) -> Result<()> {
        for (number, _) in self.sources().process_data_sync_managers().filter(|(_, sm)| sm.op_only)
        {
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
