//! Modular devices (ETG.5001): finds out what is fitted, and tells the device what is expected.

use std::sync::Arc;

use crate::{
    Result, esi,
    master::device::Device,
    wire::{ObjectId, text::printable},
};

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
                idents = self.read_list(list).await?.unwrap_or_default();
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
        let list = ObjectId::new(esi::Device::CONFIGURED_MODULES, 0);
        self.attempt.changes.note(self, list.into()).await?;
        let written = self.write_list(list.index, &esi.fitted).await;
        written.map_err(|error| error.detail("its ESI asks for this list of its modules"))
    }

    /// Which module is active in a slot, and how to choose another; `None` without modules.
    pub async fn module_in(&self, slot: u8) -> Option<(String, String)> {
        let esi = self.fitted.get()?;
        let configured = self.read_list(esi::Device::CONFIGURED_MODULES).await.ok().flatten();
        let mut lists = configured.iter().chain([&esi.fitted]);
        let active = esi.module(*lists.find_map(|idents| idents.get(usize::from(slot)))?)?;
        let name = |module: &esi::Module| {
            format!("{} (0x{:08X})", printable(&module.type_name), module.ident)
        };
        let others = esi.modules.iter().filter(|it| it.ident != active.ident).take(8).map(name);
        let entry = ObjectId::new(esi::Device::CONFIGURED_MODULES, slot + 1);
        let others = Vec::from_iter(others).join(", ");
        Some((
            format!("its active module is {}", name(active)),
            format!(
                "choose another with \"{entry}\" under [device.sdo] in the machine file: {others}"
            ),
        ))
    }
}
