//! Objects that hold a count and that many items: PDO mappings, assignments and module lists.

use crate::{
    ErrorKind, Result,
    esi::Device as Esi,
    master::device::Device,
    wire::{
        AbortCode, ObjectId,
        mailbox::coe::{SdoAddress, is_mapping, item_width},
        reader,
    },
};

impl Device {
    /// The items of a list; `None` if the device does not show them.
    pub async fn read_list(&self, index: u16) -> Result<Option<Vec<u32>>> {
        let (count, width) = (ObjectId::new(index, 0), item_width(index));
        if self.sources().offers(|coe| coe.complete_access)
            && let Some(bytes) = self.probe(SdoAddress { object: count, complete: true }).await?
            // The count is padded to 16 bits.
            && let Some(items) =
                bytes.first().and_then(|&count| bytes.get(2..2 + width * usize::from(count)))
        {
            return Ok(Some(items.chunks(width).map(|it| reader::unsigned(it) as u32).collect()));
        }
        let Some(count) = self.read_optional::<u8>(count).await? else { return Ok(None) };
        let mut items = Vec::new();
        for subindex in 1..=count {
            let Some(bytes) = self.probe(ObjectId::new(index, subindex)).await? else {
                return Ok(None);
            };
            items.push(reader::get_bits(&bytes, 0, 8 * width) as u32);
        }
        Ok(Some(items))
    }

    /// Replaces the items of a list.
    pub(in crate::master) async fn write_list(&self, index: u16, items: &[u32]) -> Result<()> {
        let count = u8::try_from(items.len()).map_err(|_| {
            let what =
                format!("cannot take {} entries in 0x{index:04X}; 255 is the most", items.len());
            self.error(ErrorKind::Usage, what)
        })?;
        let first = ObjectId::new(index, 0);
        // Some firmware takes no module above the present count, and so none once that is zero.
        let is_modules = index == Esi::CONFIGURED_MODULES;
        if is_modules && self.sources().offers(|coe| coe.complete_access) {
            let whole = [count, 0].into_iter().chain(items.iter().flat_map(|it| it.to_le_bytes()));
            let target = SdoAddress { object: first, complete: true };
            match self.download(target, &Vec::from_iter(whole)).await {
                Err(error) if error.is_misbehaviour() => {}
                outcome => return outcome,
            }
        }
        self.write(first, 0u8).await?;
        match self.write_items(index, items).await {
            Err(error) if is_modules && error.abort_code == Some(AbortCode::NO_SUBINDEX) => {
                self.write(first, count).await?;
                self.write_items(index, items).await?;
            }
            outcome => outcome?,
        }
        self.write(first, count).await
    }

    async fn write_items(&self, index: u16, items: &[u32]) -> Result<()> {
        for (subindex, &item) in (1..=u8::MAX).zip(items) {
            let bytes = &item.to_le_bytes()[..item_width(index)];
            self.download(ObjectId::new(index, subindex), bytes).await.map_err(|error| {
                let (object, bits) = ObjectId::from_mapping(item);
                match is_mapping(index) {
                    true => error.detail(format_args!(
                        "that is {object}/{bits}, entry {subindex} of {} in PDO 0x{index:04X}",
                        items.len()
                    )),
                    false => error,
                }
            })?;
        }
        Ok(())
    }
}
