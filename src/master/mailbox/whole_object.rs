//! Writes a whole object: in one transfer, or entry by entry where a device lacks complete access.

use crate::{
    ErrorKind, Result,
    master::device::Device,
    wire::{
        AbortCode, ObjectId,
        mailbox::coe::{ASSIGNMENTS, SdoAddress, is_mapping},
        reader,
    },
};

/// In a whole object's data, subindex 0 is padded to this many bits.
const COUNT_BITS: usize = 16;

impl Device {
    /// Writes the entries from `first`, which is subindex 0 or 1.
    pub async fn download_whole(&self, first: ObjectId, data: &[u8]) -> Result<()> {
        let Err(refusal) = self.download(SdoAddress { object: first, complete: true }, data).await
        else {
            return Ok(());
        };
        let lacks_service = refusal.abort_code.is_some_and(|code| {
            [AbortCode::UNSUPPORTED_ACCESS, AbortCode::NO_COMPLETE_ACCESS, AbortCode::BAD_COMMAND]
                .contains(&code)
                || !self.sources().offers(|coe| coe.complete_access)
        });
        if !lacks_service || first.subindex > 1 {
            return Err(refusal);
        }
        let outcome = self.download_one_by_one(first, data).await;
        outcome.map_err(|error| error.detail("it had refused to take the whole object at once"))
    }

    async fn download_one_by_one(&self, first: ObjectId, data: &[u8]) -> Result<()> {
        let at = |subindex| ObjectId::new(first.index, subindex);
        let described = self.description().and_then(|esi| esi.dictionary.object(first.index));
        if described.is_some_and(|object| object.entries.len() == 1) {
            return self.download(first, data).await;
        }
        let old_count: u8 = self.read(at(0)).await?;
        let (count, skipped) = match (first.subindex, data.first()) {
            (0, Some(&count)) => (count, 0),
            _ => (old_count, COUNT_BITS),
        };
        // Mappings and assignments take their entries only while their count is zero.
        let is_list = is_mapping(first.index) || ASSIGNMENTS.contains(&first.index);
        if is_list || count != old_count {
            self.write(at(0), if is_list { 0 } else { count }).await?;
        }
        let mut end = COUNT_BITS;
        for subindex in 1..=count {
            let (offset, bits) = match described {
                _ if is_list => (end, if first.index < 0x1C00 { 32 } else { 16 }),
                Some(object) => match object.entries.iter().find(|it| it.subindex == subindex) {
                    Some(entry) if !entry.access.write.is_empty() => {
                        ((entry.bit_offset as usize).max(COUNT_BITS), entry.bits as usize)
                    }
                    _ => continue,
                },
                None => (end, 8 * self.upload(at(subindex)).await?.len()),
            };
            end = offset + bits;
            if end - skipped > 8 * data.len() {
                let what = format!("needs more than the {} bytes given for {first}", data.len());
                return Err(self.error(ErrorKind::Refused, what));
            }
            let byte =
                |bit: usize| reader::get_bits(data, offset - skipped + bit, (bits - bit).min(8));
            let value: Vec<u8> = (0..bits).step_by(8).map(|bit| byte(bit) as u8).collect();
            self.download(at(subindex), &value).await?;
        }
        if is_list { self.write(at(0), count).await } else { Ok(()) }
    }
}
