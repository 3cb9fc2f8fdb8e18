//! An SoE device's start-up IDNs, and the process data that its AT and MDT lists name.

use crate::{
    Result,
    config::IdnWrite,
    esi::Transition,
    master::device::Device,
    sii::{Pdo, PdoEntry},
    wire::{
        ObjectId,
        idn::{Idn, IdnAddress},
        mailbox::soe::element,
        reader,
    },
};

impl Device {
    /// Writes those that belong to `transition` and that are `chosen`.
    pub(super) async fn write_idns(
        &self,
        transition: Transition,
        chosen: impl Fn(Idn) -> bool,
    ) -> Result<()> {
        let writes = if self.has_soe() { self.sources().idn_writes() } else { Vec::new() };
        for write in
            writes.iter().filter(|it| it.transition == transition && chosen(it.address.idn))
        {
            self.write_startup_idn(write).await.map_err(|error| error.detail(&write.origin))?;
        }
        Ok(())
    }

    async fn write_startup_idn(&self, write: &IdnWrite) -> Result<()> {
        let data = self.encode_idn(write.address, &write.value).await?;
        if write.transition == Transition::PRE_OP_TO_SAFE_OP {
            self.attempt.changes.note_idn(self, write.address).await?;
        }
        self.write_idn(write.address, &data).await
    }

    /// Each drive's telegram in one direction, as a PDO; `None` if the device does not show them.
    pub(super) async fn read_telegrams(&self, sm: u8, is_output: bool) -> Result<Option<Vec<Pdo>>> {
        let mut pdos = Vec::new();
        for drive in 0..self.sources().soe_drives() {
            match self.read_telegram(drive, is_output).await {
                Ok(pdo) => pdos.push(Pdo { sm: Some(sm), ..pdo }),
                Err(error) if error.is_misbehaviour() => {
                    let summary = error.summary();
                    self.ring_warnings
                        .push(format!("{summary}; its described process data is used"));
                    return Ok(None);
                }
                Err(error) => return Err(error),
            }
        }
        Ok(Some(pdos))
    }

    async fn read_telegram(&self, drive: u8, is_output: bool) -> Result<Pdo> {
        let (list, word) = Idn::telegram(is_output);
        let kind = self.probe_idn(Idn::TELEGRAM_TYPE.on(drive), element::VALUE).await?;
        let kind = kind.map(|bytes| reader::unsigned(&bytes) & 7);
        if let Some(kind) =
            kind.filter(|&kind| kind != u64::from(Idn::CONFIGURED_TELEGRAM) && is_output)
        {
            self.warn(format_args!(
                "has the telegram type {kind} in drive {drive}, so its lists may not be in force; \
                 give S-0-0016 and S-0-0024 under [device.soe] in the machine file"
            ));
        }
        let mut entries = vec![self.describe_idn(word.on(drive), 16).await?];
        for idn in self.read_idn_list(list.on(drive)).await? {
            let attribute = self.idn_attribute(idn.on(drive)).await?;
            let entry = self.describe_idn(idn.on(drive), 8 * attribute.width() as u16).await?;
            entries.push(PdoEntry { data_type: Some(attribute.data_type()), ..entry });
        }
        let name = format!("{} {}", if is_output { "MDT" } else { "AT" }, drive + 1);
        Ok(Pdo { index: IdnAddress::pdo_index(drive, is_output), name, entries, ..Pdo::default() })
    }

    async fn describe_idn(&self, address: IdnAddress, bits: u16) -> Result<PdoEntry> {
        let word = ObjectId::new(address.idn.0, 0).to_mapping(bits as u8);
        let mut entry = self.sources().describe_entry(word);
        if entry.name.is_empty() {
            entry.name = self.idn_text(address, element::NAME).await?.unwrap_or_default();
        }
        Ok(entry)
    }
}
