//! From EEPROM bytes to an [`Sii`], whatever state the bytes are in.

use super::{
    CONFIG_LEN, Category, CoeDetails, DcMode, FmmuUsage, General, HEADER_LEN, MAX_CHIP_LEN,
    MailboxLayout, Pdo, PdoEntry, Protocols, Sii, SmKind, SyncManager, checksum,
    overrides_checksum, word,
};
use crate::wire::{
    DataType, Identity, ObjectId, WireError,
    reader::{self, Reader},
    text,
};

/// The configuration area and the identity: enough to tell a blank image.
const IDENTITY_END: usize = 32;
/// No image is followed further than this, whatever its categories claim.
const MAX_LEN: usize = 128 * 1024;
/// So many empty categories in a row are zeroed memory and no list.
const MAX_EMPTY_RUN: usize = 4;

/// How many bytes must be read at least before the image that starts with `prefix` is complete.
///
/// Read until the result is no more than `prefix.len()`.
pub fn needed_len(prefix: &[u8]) -> usize {
    if prefix.len() < IDENTITY_END || is_blank(prefix) {
        IDENTITY_END
    } else {
        CategoryList::find(prefix).needed_len
    }
}

/// Whether the identity is erased and the configuration area is too, its alias and checksum aside.
fn is_blank(image: &[u8]) -> bool {
    let erased = |bytes: &[u8]| [0, 0xFF].iter().any(|fill| bytes.iter().all(|byte| byte == fill));
    image.len() >= IDENTITY_END && erased(&image[..8]) && erased(&image[16..IDENTITY_END])
}

/// The little-endian number at a word address; bytes that the image lacks are zero.
fn number(image: &[u8], word: usize, len: usize) -> u64 {
    reader::get_bits(image, word * 16, len * 8)
}

fn declared_size(image: &[u8]) -> Option<usize> {
    let len = (number(image, word::SIZE, 2) as usize + 1) * 128;
    (image.len() >= HEADER_LEN && (2 * HEADER_LEN..=MAX_CHIP_LEN).contains(&len)).then_some(len)
}

/// The categories of an image, found but not decoded.
struct CategoryList<'a> {
    found: Vec<(u16, &'a [u8])>,
    needed_len: usize,
    problem: Option<String>,
}

impl<'a> CategoryList<'a> {
    fn find(image: &'a [u8]) -> Self {
        let mut found = Vec::new();
        let mut at = HEADER_LEN;
        let cut = || Some(format!("the image is cut short at {} bytes", image.len()));
        let (needed_len, problem) = loop {
            if image.len() < at + 2 {
                // A list that fills the chip has no room for an end marker.
                let fills_chip = declared_size(image) == Some(at) && image.len() >= at;
                break (at + 2, if fills_chip { None } else { cut() });
            }
            let kind = number(image, at / 2, 2) as u16;
            // A read past the end of a chip wraps round to its start.
            let wrapped = declared_size(image) == Some(at) && image[at..at + 2] == image[..2];
            if kind == Category::END || wrapped {
                break (at + 2, None);
            }
            let end = at + 4 + 2 * number(image, at / 2 + 1, 2) as usize;
            // Makers understate the size, so it only bounds a category that is absurdly long.
            let limit = declared_size(image).unwrap_or(0).clamp(32 * 1024, MAX_LEN);
            if image.len() >= at + 4 && end > limit {
                let problem = format!("category {kind} at byte {at} runs past the EEPROM's end");
                break (at + 4, Some(problem));
            }
            let Some(data) = image.get(at + 4..end) else {
                break (if image.len() < at + 4 { at + 4 } else { end + 2 }, cut());
            };
            found.push((kind, data));
            at = end;
            if found.last_chunk::<MAX_EMPTY_RUN>().is_some_and(|run| run.iter().all(is_empty)) {
                found.truncate(found.len() - MAX_EMPTY_RUN);
                let word = (at - 4 * MAX_EMPTY_RUN) / 2;
                break (
                    at,
                    Some(format!("the category list has no end marker at word 0x{word:04X}")),
                );
            }
        };
        Self { found, needed_len, problem }
    }
}

fn is_empty(&(_, data): &(u16, &[u8])) -> bool {
    data.is_empty()
}

impl Sii {
    /// Decodes what can be decoded of `image`, and lists what is wrong in `warnings`.
    pub fn parse(image: &[u8]) -> Self {
        let mut sii = Self::default();
        sii.config.iter_mut().zip(image).for_each(|(to, from)| *to = *from);
        sii.header = image[..image.len().min(HEADER_LEN)].to_vec();
        let stored = image.get(CONFIG_LEN).copied();
        sii.checksum_ok = stored == Some(checksum(image)) || overrides_checksum(image);
        if is_blank(image) {
            sii.blank = true;
            sii.header.truncate(IDENTITY_END);
            sii.warnings.push("the EEPROM is blank".to_owned());
            return sii;
        }
        if let Some(stored) = stored.filter(|_| !sii.checksum_ok) {
            sii.warnings.push(format!(
                "the configuration area's checksum is 0x{stored:02X}, but its content gives 0x{:02X}",
                checksum(image)
            ));
        }
        sii.read_header(image);
        let list = CategoryList::find(image);
        if list.problem.is_none() {
            sii.trailing = image.get(list.needed_len..).unwrap_or_default().to_vec();
        }
        sii.warnings.extend(list.problem);
        // Strings first: nothing makes them the first category.
        let (strings, others): (Vec<_>, Vec<_>) =
            list.found.iter().partition(|(kind, _)| *kind == Category::STRINGS);
        for &(kind, data) in strings.into_iter().take(1).chain(others) {
            if let Err(error) = sii.read_category(kind, data) {
                sii.warnings.push(error.to_string());
            }
        }
        sii.categories =
            list.found.iter().map(|&(kind, data)| Category { kind, data: data.to_vec() }).collect();
        sii
    }

    fn read_header(&mut self, image: &[u8]) {
        self.alias = number(image, word::ALIAS, 2) as u16;
        let [vendor_id, product_code, revision, serial] =
            [0, 2, 4, 6].map(|offset| number(image, word::VENDOR + offset, 4) as u32);
        self.identity = Identity { vendor_id, product_code, revision, serial };
        self.eeprom_size = declared_size(image);
        let mailbox = |word: usize| {
            let words = image.get(word * 2..)?.get(..8)?;
            MailboxLayout::parse(words).filter(|_| words != [0xFF; 8])
        };
        self.layout.boot_mailbox = mailbox(word::BOOT_MAILBOX);
        self.layout.mailbox = mailbox(word::MAILBOX);
        let protocols = number(image, word::PROTOCOLS, 2);
        if protocols != 0xFFFF {
            self.layout.protocols = Protocols::from_bits(protocols as u8);
        }
    }

    fn read_category(&mut self, kind: u16, data: &[u8]) -> Result<(), WireError> {
        match kind {
            Category::STRINGS => self.read_strings(Reader::new(data, "strings category")),
            Category::GENERAL => self.read_general(data),
            Category::FMMU => {
                self.layout.fmmus.extend(data.iter().map(|code| match code {
                    1 => FmmuUsage::Outputs,
                    2 => FmmuUsage::Inputs,
                    3 => FmmuUsage::MailboxState,
                    4 => FmmuUsage::DynamicOutputs,
                    5 => FmmuUsage::DynamicInputs,
                    _ => FmmuUsage::Unused,
                }));
                while self.layout.fmmus.pop_if(|usage| *usage == FmmuUsage::Unused).is_some() {}
                Ok(())
            }
            Category::SYNC_MANAGERS => each(data, "sync manager category", |reader| {
                self.layout.sync_managers.push(sync_manager(reader)?);
                Ok(())
            }),
            Category::TX_PDOS => each(data, "TxPDO category", |reader| {
                self.layout.tx_pdos.push(self.pdo(reader)?);
                Ok(())
            }),
            Category::RX_PDOS => each(data, "RxPDO category", |reader| {
                self.layout.rx_pdos.push(self.pdo(reader)?);
                Ok(())
            }),
            Category::DC => each(data, "DC category", |reader| {
                self.layout.dc_modes.push(self.dc_mode(reader)?);
                Ok(())
            }),
            _ => Ok(()),
        }
    }

    fn read_strings(&mut self, mut reader: Reader) -> Result<(), WireError> {
        for _ in 0..reader.u8()? {
            let len = reader.u8()?;
            self.strings.push(text::device_string(reader.take(len.into())?));
        }
        Ok(())
    }

    /// The string with this number, safe to print; empty for 0 and for one that the table lacks.
    fn string(&self, number: u8) -> String {
        let string = usize::from(number).checked_sub(1).and_then(|at| self.strings.get(at));
        string.map(|string| text::printable(string)).unwrap_or_default()
    }

    fn read_general(&mut self, data: &[u8]) -> Result<(), WireError> {
        let fixed: [u8; 14] = Reader::new(data, "general category").array()?;
        self.general = General {
            group: self.string(fixed[0]),
            image: self.string(fixed[1]),
            order: self.string(fixed[2]),
            name: self.string(fixed[3]),
            ebus_current: number(data, 6, 2) as i16,
            ports: number(data, 8, 2) as u16,
            soe_channels: fixed[8],
            safe_op_without_sync: fixed[11] & 0x01 != 0,
            id_in_status_code: fixed[11] & 0x08 != 0,
            id_address: (fixed[11] & 0x10 != 0).then(|| number(data, 9, 2) as u16),
        };
        let count = self.strings.len();
        if let Some(number) = fixed[2..4].iter().find(|&&number| usize::from(number) > count) {
            self.warnings.push(format!("its name is string {number}, but there are only {count}"));
        }
        self.layout.coe = CoeDetails::from_bits(fixed[5]);
        self.layout.no_lrw = fixed[11] & 0x02 != 0;
        self.layout.mailbox_repeat = fixed[11] & 0x04 != 0;
        Ok(())
    }

    fn pdo(&self, reader: &mut Reader) -> Result<Pdo, WireError> {
        let index = reader.u16()?;
        let [count, sm, _dc_sync, name] = reader.array()?;
        let flags = reader.u16()?;
        let entries = (0..count).map(|_| {
            let index = reader.u16()?;
            let [subindex, name, data_type, bits, _, _] = reader.array()?;
            Ok(PdoEntry {
                object: ObjectId::new(index, subindex),
                bits: bits.into(),
                name: self.string(name),
                data_type: DataType::from_code(data_type.into()),
            })
        });
        Ok(Pdo {
            index,
            name: self.string(name),
            // A slave controller has 16 sync managers at most; 0xFF is the usual "none".
            sm: (sm < 16).then_some(sm),
            mandatory: flags & 0x01 != 0,
            fixed: flags & 0x10 != 0,
            is_virtual: flags & 0x20 != 0,
            excludes: Vec::new(),
            entries: entries.collect::<Result<_, _>>()?,
        })
    }

    fn dc_mode(&self, reader: &mut Reader) -> Result<DcMode, WireError> {
        let mode = DcMode {
            sync0_cycle: reader.u32()?,
            sync0_shift: reader.u32()? as i32,
            sync1_shift: reader.u32()? as i32,
            sync1_factor: reader.u16()? as i16,
            assign_activate: reader.u16()?,
            sync0_factor: reader.u16()? as i16,
            name: self.string(reader.u8()?),
            description: self.string(reader.u8()?),
            sync1_cycle: 0,
        };
        reader.take(4)?;
        Ok(mode)
    }
}

/// Calls `read` until `data` is used up.
fn each(
    data: &[u8],
    what: &'static str,
    mut read: impl FnMut(&mut Reader) -> Result<(), WireError>,
) -> Result<(), WireError> {
    let mut reader = Reader::new(data, what);
    while !reader.rest().is_empty() {
        read(&mut reader)?;
    }
    Ok(())
}

fn sync_manager(reader: &mut Reader) -> Result<SyncManager, WireError> {
    let (start, len) = (reader.u16()?, reader.u16()?);
    let [control, _status, flags, kind] = reader.array()?;
    Ok(SyncManager {
        kind: match kind {
            1 => SmKind::MailboxOut,
            2 => SmKind::MailboxIn,
            3 => SmKind::Outputs,
            4 => SmKind::Inputs,
            5 => SmKind::DynamicOutputs,
            6 => SmKind::DynamicInputs,
            // Older images leave the type out; the control register then tells.
            0 if start != 0 && flags & 0x01 != 0 => SmKind::from_control(control),
            _ => SmKind::Unused,
        },
        start,
        len,
        control,
        enable: flags & 0x01 != 0,
        is_virtual: flags & 0x04 != 0,
        op_only: flags & 0x08 != 0,
    })
}
