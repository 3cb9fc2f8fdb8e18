//! From values to EEPROM bytes.

use super::{
    Category, DcMode, General, HEADER_LEN, Layout, Pdo, PdoEntry, Sii, SyncManager, seal, word,
};
use crate::wire::DataType;

/// How much of a description goes into an image. Each step down saves room.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Detail {
    NoPdos,
    AssignedPdos,
    FewDcModes,
    Unnamed,
    Full,
}

impl Detail {
    /// Oversampling terminals list a hundred clock modes, of which a chip holds the first few.
    pub const FEW_DC_MODES: usize = 8;

    /// What an image of `layout` lacks at this level, in words.
    pub fn left_out(self, layout: &Layout) -> Vec<String> {
        let many_modes = layout.dc_modes.len() > Self::FEW_DC_MODES;
        let unassigned = layout.pdos().any(|pdo| pdo.sm.is_none());
        let has_pdos = layout.pdos().next().is_some();
        let modes = format!("all but the first {} clock modes", Self::FEW_DC_MODES);
        let parts = [
            (
                self <= Self::Unnamed && self != Self::NoPdos && has_pdos,
                "the names of PDOs".to_owned(),
            ),
            (self <= Self::FewDcModes && many_modes, modes),
            (self == Self::AssignedPdos && unassigned, "the unassigned PDOs".to_owned()),
            (self == Self::NoPdos && has_pdos, "the PDOs, which the mailbox also tells".to_owned()),
        ];
        parts.into_iter().filter(|(lacks, _)| *lacks).map(|(_, part)| part).collect()
    }
}

impl Sii {
    /// The image, with a right checksum. Whatever was parsed and not changed keeps its bytes.
    ///
    /// A change of `general` or `layout` rewrites the standard categories and keeps the others.
    /// `None` if a PDO has more than 255 entries, or a category more than 65535 words.
    pub fn emit(&self) -> Option<Vec<u8>> {
        let header = self.emit_header();
        let image = self.assemble(&header, &self.categories)?;
        let read_back = Self::parse(&image);
        if (&read_back.general, &read_back.layout) == (&self.general, &self.layout) {
            return Some(image);
        }
        let kept = self.categories.iter().filter(|category| !category.is_decoded()).cloned();
        let made = encode_categories(&self.general, &self.layout, Detail::Full)?;
        let mut image = self.assemble(&header, &kept.chain(made).collect::<Vec<_>>())?;
        let spare = self.eeprom_size.map_or(0, |size| image.len().saturating_sub(size));
        image.truncate(image.len() - spare.min(self.trailing.len()));
        Some(image)
    }

    pub(crate) fn emit_header(&self) -> Vec<u8> {
        let mut header = self.header.clone();
        header.resize(HEADER_LEN, 0);
        let (old, layout, id) = (Self::parse(&header), &self.layout, self.identity);
        let mut put = |changed: bool, word: usize, bytes: &[u8]| {
            if changed {
                header[word * 2..][..bytes.len()].copy_from_slice(bytes);
            }
        };
        put(true, 0, &self.config);
        put(true, word::ALIAS, &self.alias.to_le_bytes());
        let identity = [id.vendor_id, id.product_code, id.revision, id.serial];
        put(true, word::VENDOR, &identity.map(u32::to_le_bytes).concat());
        for (word, was, mailbox) in [
            (word::BOOT_MAILBOX, old.layout.boot_mailbox, layout.boot_mailbox),
            (word::MAILBOX, old.layout.mailbox, layout.mailbox),
        ] {
            put(was != mailbox, word, &mailbox.unwrap_or_default().emit());
        }
        let protocols = [layout.protocols.bits(), 0];
        put(old.layout.protocols != layout.protocols, word::PROTOCOLS, &protocols);
        let size = (self.eeprom_size.unwrap_or(0) / 128).saturating_sub(1) as u16;
        put(old.eeprom_size != self.eeprom_size, word::SIZE, &size.to_le_bytes());
        put(self.header.is_empty(), word::VERSION, &[1]);
        seal(&mut header);
        header
    }

    /// `header`, `categories`, the end marker unless the chip is full, and what trails it.
    pub(crate) fn assemble(&self, header: &[u8], categories: &[Category]) -> Option<Vec<u8>> {
        let mut image = header.to_vec();
        for Category { kind, data } in categories {
            image.extend(kind.to_le_bytes());
            image.extend(u16::try_from(data.len().div_ceil(2)).ok()?.to_le_bytes());
            image.extend(data);
            image.resize(image.len().next_multiple_of(2), 0);
        }
        if self.eeprom_size != Some(image.len()) || !self.trailing.is_empty() {
            image.extend(Category::END.to_le_bytes());
        }
        image.extend(&self.trailing);
        Some(image)
    }
}

/// The standard categories of a device, or `None` if a PDO has more entries than an SII can count.
pub(crate) fn encode_categories(
    general: &General,
    layout: &Layout,
    detail: Detail,
) -> Option<Vec<Category>> {
    let mut strings = Strings::default();
    let general = encode_general(general, layout, &mut strings);
    let count = if detail > Detail::FewDcModes { usize::MAX } else { Detail::FEW_DC_MODES };
    let modes = layout.dc_modes.iter().take(count);
    let dc = modes.flat_map(|mode| encode_dc(mode, &mut strings)).collect();
    let mut pdos = |pdos: &[Pdo]| {
        let kept = pdos.iter().filter(|pdo| match detail {
            Detail::NoPdos => false,
            Detail::AssignedPdos => pdo.sm.is_some(),
            Detail::FewDcModes | Detail::Unnamed | Detail::Full => true,
        });
        let mut name = |name: &str| if detail == Detail::Full { strings.number(name) } else { 0 };
        kept.map(|pdo| encode_pdo(pdo, &mut name)).collect::<Option<Vec<_>>>()
    };
    let (tx_pdos, rx_pdos) = (pdos(&layout.tx_pdos)?.concat(), pdos(&layout.rx_pdos)?.concat());
    let categories = [
        (Category::STRINGS, strings.encode()),
        (Category::GENERAL, general),
        (Category::FMMU, layout.fmmus.iter().map(|&usage| usage as u8).collect()),
        (Category::SYNC_MANAGERS, layout.sync_managers.iter().flat_map(encode_sm).collect()),
        (Category::TX_PDOS, tx_pdos),
        (Category::RX_PDOS, rx_pdos),
        (Category::DC, dc),
    ];
    let filled = categories.into_iter().filter(|(_, data)| !data.is_empty());
    Some(filled.map(|(kind, data)| Category { kind, data }.padded(0xFF)).collect())
}

impl Category {
    /// The category, filled up to a whole number of words.
    pub(crate) fn padded(mut self, fill: u8) -> Self {
        self.data.resize(self.data.len().next_multiple_of(2), fill);
        self
    }
}

/// A string table in the making.
#[derive(Default)]
struct Strings(Vec<Vec<u8>>);

impl Strings {
    /// The number of `text`, which is added if it is new; 0 if it is empty or the table is full.
    fn number(&mut self, text: &str) -> u8 {
        let text = &text[..text.floor_char_boundary(255)];
        // Latin-1 is what other masters expect; what it cannot say goes in as UTF-8.
        let latin1: Result<Vec<u8>, _> = text.chars().map(u8::try_from).collect();
        let bytes = latin1.unwrap_or_else(|_| text.into());
        if !bytes.is_empty() && self.0.len() < 255 && !self.0.contains(&bytes) {
            self.0.push(bytes.clone());
        }
        self.0.iter().position(|known| *known == bytes).map_or(0, |at| at as u8 + 1)
    }

    fn encode(&self) -> Vec<u8> {
        let mut data = vec![self.0.len() as u8];
        for string in &self.0 {
            data.push(string.len() as u8);
            data.extend(string);
        }
        data
    }
}

/// A byte with each `bit` set whose condition holds.
fn flags<const N: usize>(bits: [(u8, bool); N]) -> u8 {
    bits.iter().filter(|(_, set)| *set).map(|(bit, _)| bit).sum()
}

fn encode_general(general: &General, layout: &Layout, strings: &mut Strings) -> Vec<u8> {
    // The order code is string 1, which is where other masters look for a device's name.
    let [order, group, name, image] =
        [&general.order, &general.group, &general.name, &general.image].map(|s| strings.number(s));
    let mut data = vec![group, image, order, name, 0, layout.coe.bits()];
    data.extend([layout.protocols.foe.into(), layout.protocols.eoe.into(), general.soe_channels]);
    data.extend([0, 0]);
    data.push(flags([
        (0x01, general.safe_op_without_sync),
        (0x02, layout.no_lrw),
        (0x04, layout.mailbox_repeat),
        (0x08, general.id_in_status_code),
        (0x10, general.id_address.is_some()),
    ]));
    data.extend(general.ebus_current.to_le_bytes());
    data.extend([group, 0]);
    data.extend(general.ports.to_le_bytes());
    data.extend(general.id_address.unwrap_or(0).to_le_bytes());
    data.resize(32, 0);
    data
}

fn encode_sm(sm: &SyncManager) -> Vec<u8> {
    let enable = flags([(0x01, sm.enable), (0x04, sm.is_virtual), (0x08, sm.op_only)]);
    [sm.start.to_le_bytes(), sm.len.to_le_bytes(), [sm.control, 0], [enable, sm.kind as u8]]
        .concat()
}

fn encode_pdo(pdo: &Pdo, name: &mut impl FnMut(&str) -> u8) -> Option<Vec<u8>> {
    let pdo_name = name(&pdo.name);
    let entries: Vec<PdoEntry> = pdo.entries.iter().flat_map(PdoEntry::split).collect();
    let mut data = pdo.index.to_le_bytes().to_vec();
    data.extend([entries.len().try_into().ok()?, pdo.sm.unwrap_or(0xFF), 0, pdo_name]);
    data.extend([flags([(0x01, pdo.mandatory), (0x10, pdo.fixed), (0x20, pdo.is_virtual)]), 0]);
    for entry in entries {
        let data_type = entry.data_type.and_then(DataType::code).unwrap_or(0) as u8;
        data.extend(entry.object.index.to_le_bytes());
        data.extend([entry.object.subindex, name(&entry.name), data_type, entry.bits as u8, 0, 0]);
    }
    Some(data)
}

fn encode_dc(mode: &DcMode, strings: &mut Strings) -> Vec<u8> {
    let mut data = mode.sync0_cycle.to_le_bytes().to_vec();
    data.extend(mode.sync0_shift.to_le_bytes());
    data.extend(mode.sync1_shift.to_le_bytes());
    data.extend(mode.sync1_factor.to_le_bytes());
    data.extend(mode.assign_activate.to_le_bytes());
    data.extend(mode.sync0_factor.to_le_bytes());
    data.extend([strings.number(&mode.name), strings.number(&mode.description), 0, 0, 0, 0]);
    data
}
