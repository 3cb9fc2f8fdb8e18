//! Modular devices (ETG.5001): finds out what is fitted, and tells the device what is expected.

use std::sync::Arc;

use crate::{
    Result, esi,
    master::device::Device,
    wire::{ObjectId, text::printable},
};

impl Device {
    /// Completes its description with the modules that it has found, else with the machine file's,
    /// else with those that it has been told of, else with the ESI's defaults.
    /// It must be in PRE-OP or above.
    pub async fn find_modules(&self) -> Result<()> {
        let Some(esi) = self.esi.as_ref().filter(|esi| !esi.slots.is_empty()) else {
            return Ok(());
        };
        if self.fitted.get().is_some() {
            return Ok(());
        }
        let is_open = |idents: &[u32]| idents.iter().all(|&ident| ident == 0);
        let mut idents = self.detected_modules().await?.unwrap_or_default();
        if is_open(&idents) {
            // A name that means nothing fails the start.
            idents = self.sources().wished_modules(&[]).ok().flatten().unwrap_or_default();
        }
        if self.has_coe() && is_open(&idents) {
            idents = self.read_list(esi::Device::CONFIGURED_MODULES).await?.unwrap_or_default();
        }
        if is_open(&idents) {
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

    /// The idents of the modules that it has found; `None` if it does not tell. It must be in PRE-OP
    /// or above.
    pub async fn detected_modules(&self) -> Result<Option<Vec<u32>>> {
        if self.has_coe() { self.read_list(esi::Device::DETECTED_MODULES).await } else { Ok(None) }
    }

    /// Fails if it has found other modules than the machine file lists.
    pub async fn require_modules(&self) -> Result<()> {
        if self.wishes().modules.is_none() {
            return Ok(());
        }
        match self.detected_modules().await? {
            Some(detected) => self.sources().require_modules(&detected),
            None => self.sources().wished_modules(&[]).map(drop),
        }
        .map_err(|error| self.about(error))
    }

    /// Writes the list of expected modules, where the ESI asks for that or the machine file has one.
    pub(super) async fn confirm_modules(&self) -> Result<()> {
        self.require_modules().await?;
        self.find_modules().await?;
        let Some(idents) = self.modules_to_write().await? else { return Ok(()) };
        let list = ObjectId::new(esi::Device::CONFIGURED_MODULES, 0);
        self.attempt.changes.note(self, list.into()).await?;
        let written = self.write_list(list.index, &idents).await;
        written.map_err(|error| error.detail("this is the list of the modules that it is to have"))
    }

    /// The list of modules that a start writes, if it writes one.
    pub async fn modules_to_write(&self) -> Result<Option<Vec<u32>>> {
        if !self.has_coe() {
            return Ok(None);
        } else if let Some(esi) = self.fitted.get() {
            return Ok(esi.wants_module_list().then(|| esi.fitted.clone()));
        }
        // Without an ESI, only the machine file tells that the device is modular.
        let Ok(Some(wished)) = self.sources().wished_modules(&[]) else { return Ok(None) };
        Ok(self.read_list(esi::Device::CONFIGURED_MODULES).await?.map(|_| wished))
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
