//! Reads no more of an EEPROM than a start-up needs.
//!
//! An EEPROM gives four bytes in some hundred microseconds, and PDO lists with their names fill
//! most of it. A CoE device tells its PDOs itself and its ESI has their names, so those are skipped.

use super::{Descriptions, Device, eeprom::Eeprom};
use crate::{
    Result,
    config::Sources,
    sii::{self, Category, HEADER_LEN, Sii},
    wire::reader,
};

/// The configuration area and the identity.
const FRONT_LEN: usize = 32;
/// The other parts of the header that are in use, as word address and bytes: the mailboxes and
/// protocols, and the chip's size.
const HEADER_PARTS: [(usize, usize); 2] = [(0x14, 20), (0x3E, 4)];
/// A list that goes on past either of these is left to the full parser, which says what is wrong.
const MOST_CATEGORIES: usize = 16;
const LAST_WORD: u32 = 0x4000;
/// A clock mode's length, and where its two string indices lie.
const DC_MODE_LEN: usize = 24;
const DC_MODE_STRINGS: std::ops::Range<usize> = 18..20;

impl Device {
    /// Its sources, with the PDOs that the scan has skipped where only an assumed description has any.
    pub async fn whole_sources(&self) -> Result<Sources<'_>> {
        let is_assumed = self.esi.as_ref().is_some_and(|esi| esi.assumed_layout);
        if is_assumed && self.whole_layout.get().is_none() {
            let mut image = Vec::new();
            self.esc.with_eeprom(async |eeprom| eeprom.read_sii(&mut image).await).await?;
            self.whole_layout.get_or_init(|| Sii::parse(&image).layout);
        }
        Ok(self.sources())
    }
}

impl Eeprom<'_> {
    /// Fills `image` with the SII, abridged if the device speaks CoE and has a description.
    pub(super) async fn read_for_scan(
        &self,
        image: &mut Vec<u8>,
        descriptions: &Descriptions,
    ) -> Result<()> {
        self.read_up_to(image, FRONT_LEN).await?;
        let esi = match sii::needed_len(image) > image.len() {
            true => descriptions.find(Sii::parse(image).identity).await?,
            false => None,
        };
        if esi.is_some_and(|esi| esi.layout.protocols.coe && esi.layout.pdos().next().is_some())
            && let Some(abridged) = self.read_abridged(image).await?
        {
            *image = abridged;
            return Ok(());
        }
        self.read_sii(image).await
    }

    async fn read_abridged(&self, front: &[u8]) -> Result<Option<Vec<u8>>> {
        let mut image = front.to_vec();
        image.resize(HEADER_LEN, 0);
        for (word, len) in HEADER_PARTS {
            image[2 * word..][..len].copy_from_slice(&self.read(word as u32, len).await?);
        }
        let (mut word, mut strings_at, mut last_string) = (HEADER_LEN as u32 / 2, None, 0);
        for _ in 0..MOST_CATEGORIES {
            let heading = self.read(word, 4).await?;
            let [kind, words] = [0, 16].map(|bit| reader::get_bits(&heading, bit, 16) as u16);
            let (start, len) = (word + 2, 2 * usize::from(words));
            word = start + u32::from(words);
            match kind {
                Category::END => {
                    if let Some((start, len)) = strings_at {
                        append(
                            &mut image,
                            Category::STRINGS,
                            &self.read_strings(start, len, last_string).await?,
                        );
                    }
                    image.extend(Category::END.to_le_bytes());
                    return Ok(Some(image));
                }
                _ if word > LAST_WORD => break,
                Category::STRINGS => strings_at = strings_at.or(Some((start, len))),
                Category::GENERAL | Category::FMMU | Category::SYNC_MANAGERS | Category::DC => {
                    let data = self.read(start, len).await?;
                    last_string = last_string.max(last_string_in(kind, &data));
                    append(&mut image, kind, &data);
                }
                _ => {}
            }
        }
        Ok(None)
    }

    /// The string table at `start`, cut after its first `wanted` strings.
    async fn read_strings(&self, start: u32, len: usize, wanted: u8) -> Result<Vec<u8>> {
        let (mut table, mut end) = (Vec::new(), 1);
        self.read_on(start, &mut table, end.min(len)).await?;
        let count = table.first().map_or(0, |&count| count.min(wanted));
        for _ in 0..count {
            self.read_on(start, &mut table, (end + 1).min(len)).await?;
            end += 1 + usize::from(table.get(end).copied().unwrap_or(0));
        }
        self.read_on(start, &mut table, end.min(len)).await?;
        table.truncate(end.min(len));
        if let Some(first) = table.first_mut() {
            *first = count;
        }
        Ok(table)
    }
}

/// The highest string index that a category uses.
fn last_string_in(kind: u16, data: &[u8]) -> u8 {
    let indices: Vec<&[u8]> = match kind {
        Category::GENERAL => data.chunks(4).take(1).collect(),
        Category::DC => {
            data.chunks(DC_MODE_LEN).filter_map(|mode| mode.get(DC_MODE_STRINGS)).collect()
        }
        _ => Vec::new(),
    };
    indices.into_iter().flatten().copied().max().unwrap_or(0)
}

fn append(image: &mut Vec<u8>, kind: u16, data: &[u8]) {
    image.extend([kind, data.len().div_ceil(2) as u16].map(u16::to_le_bytes).as_flattened());
    image.extend(data);
    image.resize(image.len().next_multiple_of(2), 0);
}
