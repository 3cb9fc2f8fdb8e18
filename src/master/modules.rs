//! Modular devices (ETG.5001): finds out what is fitted, and tells the device what is expected.

use std::sync::Arc;

use super::Device;
use crate::{Result, esi, wire::ObjectId};

impl Device {
    /// Completes its description with the modules that it has found, else with those that it has
    /// been told of, else with the ESI's defaults. It must be in PRE-OP or above.
    pub async fn find_modules(&self) -> Result<()> {
        let Some(esi) = self.esi.as_ref().filter(|esi| !esi.slots.is_empty()) else {
            return Ok(());
        };
        if self.fitted.get().is_some() {
            return Ok(());
        }
        let mut idents = Vec::new();
        for list in [esi::Device::DETECTED_MODULES, esi::Device::CONFIGURED_MODULES] {
            if self.has_coe() && idents.iter().all(|&ident| ident == 0) {
                idents = self.read_list(list, 4).await?.unwrap_or_default();
            }
        }
        if idents.iter().all(|&ident| ident == 0) {
            idents = esi.default_modules();
        }
        for (slot, &ident) in idents.iter().enumerate() {
            if ident != 0 && esi.module(ident).is_none() {
                self.warn(format_args!(
                    "has module 0x{ident:08X} in slot {slot}, which {} does not describe",
                    esi.file
                ));
            }
        }
        self.fitted.get_or_init(|| Arc::new(esi.with_modules(&idents)));
        Ok(())
    }

    /// Writes the list of expected modules, where the ESI asks for that.
    pub(super) async fn confirm_modules(&self) -> Result<()> {
        self.find_modules().await?;
        let Some(esi) = self.fitted.get().filter(|esi| esi.wants_module_list()) else {
            return Ok(());
        };
        if !self.has_coe() {
            return Ok(());
        }
        let written = async {
            self.write(ObjectId::new(esi::Device::CONFIGURED_MODULES, 0), 0u8).await?;
            self.fill_list(esi::Device::CONFIGURED_MODULES, esi.fitted.iter().copied()).await
        };
        written.await.map_err(|error| error.detail("its ESI asks for this list of its modules"))
    }
}
