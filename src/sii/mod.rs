//! The slave information interface (SII): the content of a device's EEPROM, after ETG.2010.

mod encode;
mod fields;
mod layout;
mod parse;
pub(crate) mod program;

use serde::{Deserialize, Serialize};

pub(crate) use encode::{Detail, encode_categories};
pub(crate) use fields::Fields;
pub use fields::{Difference, Field};
pub use layout::{
    CoeDetails, DcMode, FmmuUsage, Layout, MailboxLayout, Pdo, PdoEntry, Protocols, SmKind,
    SyncManager,
};
pub use parse::needed_len;

use crate::wire::Identity;

/// The bytes before the first category.
pub const HEADER_LEN: usize = 128;

/// The bytes of the configuration area that the checksum covers.
pub const CONFIG_LEN: usize = 14;

/// The largest chip that a slave controller addresses, in bytes.
pub const MAX_CHIP_LEN: usize = 512 * 1024;

/// The word addresses of the header's fields.
mod word {
    pub const ALIAS: usize = 0x04;
    pub const CHECKSUM: usize = 0x07;
    pub const VENDOR: usize = 0x08;
    pub const REVISION: usize = 0x0C;
    pub const SERIAL: usize = 0x0E;
    pub const BOOT_MAILBOX: usize = 0x14;
    pub const MAILBOX: usize = 0x18;
    pub const PROTOCOLS: usize = 0x1C;
    pub const SIZE: usize = 0x3E;
    pub const VERSION: usize = 0x3F;
}

/// A decoded EEPROM image. What the image lacks is zero or empty.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sii {
    /// Words 0 to 6, which the slave controller loads at reset.
    pub config: [u8; CONFIG_LEN],
    /// The configured station alias, word 4 of `config`.
    pub alias: u16,
    /// Whether the slave controller loads `config`: word 7 matches it, or is 0x88A4, which turns
    /// the check off. If not, the controller does not start its PDI.
    pub checksum_ok: bool,
    /// Whether the EEPROM was never programmed. Nothing else is decoded then.
    pub blank: bool,
    /// Vendor, product, revision and serial number.
    pub identity: Identity,
    /// The chip's size in bytes, as the image declares it.
    pub eeprom_size: Option<usize>,
    /// The string table. Other categories count its entries from 1.
    pub strings: Vec<String>,
    /// Names and physical facts.
    pub general: General,
    /// Mailboxes, sync managers, PDOs and clock modes.
    pub layout: Layout,
    /// Every category in its order and byte for byte, decoded or not.
    pub categories: Vec<Category>,
    /// The header as it was read, for the sake of its reserved words.
    #[serde(skip)]
    pub(crate) header: Vec<u8>,
    /// What follows the end marker; as a rule, padding.
    #[serde(skip)]
    pub trailing: Vec<u8>,
    /// What is wrong with the image.
    pub warnings: Vec<String>,
}

impl Sii {
    /// The short name to show: the order code, else the long name. `None` if there is neither.
    pub fn name(&self) -> Option<&str> {
        [&self.general.order, &self.general.name]
            .into_iter()
            .map(|name| name.trim())
            .find(|name| !name.is_empty())
    }

    /// The data of the first category of this kind.
    pub fn category(&self, kind: u16) -> Option<&[u8]> {
        self.categories.iter().find(|category| category.kind == kind).map(|c| c.data.as_slice())
    }
}

/// The general category, less the flags that are part of [`Layout`].
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct General {
    /// The product group.
    pub group: String,
    /// The name of the device's icon.
    pub image: String,
    /// The order code, such as `EL2004`: the ESI's `Type`.
    pub order: String,
    /// The long name: the ESI's `Name`.
    pub name: String,
    /// The E-bus current drawn, in mA; negative if the device feeds the bus.
    pub ebus_current: i16,
    /// One nibble per port, from port 0: 0 unused, 1 MII, 3 E-bus, 4 fast hot connect.
    pub ports: u16,
    /// The number of SoE drive channels.
    pub soe_channels: u8,
    /// Whether a configuration tool may take the device to SAFE-OP without sync signals.
    pub safe_op_without_sync: bool,
    /// Whether the device reports its ID switch in the AL status code register.
    pub id_in_status_code: bool,
    /// The address at which the device reports its ID switch.
    pub id_address: Option<u16>,
}

/// One category, undecoded.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Category {
    /// The category's number: 1 to 9 are device specific, 0x0800 and up vendor specific.
    pub kind: u16,
    /// The content, a whole number of words.
    pub data: Vec<u8>,
}

impl Category {
    pub(crate) const STRINGS: u16 = 10;
    pub(crate) const GENERAL: u16 = 30;
    pub(crate) const FMMU: u16 = 40;
    pub(crate) const SYNC_MANAGERS: u16 = 41;
    pub(crate) const TX_PDOS: u16 = 50;
    pub(crate) const RX_PDOS: u16 = 51;
    pub(crate) const DC: u16 = 60;
    pub(crate) const END: u16 = 0xFFFF;

    /// Whether the category's content shows in [`Sii`]'s other fields.
    pub(crate) fn is_decoded(&self) -> bool {
        use Category as C;
        [C::STRINGS, C::GENERAL, C::FMMU, C::SYNC_MANAGERS, C::TX_PDOS, C::RX_PDOS, C::DC]
            .contains(&self.kind)
    }
}

/// The CRC-8 (polynomial 0x07, start 0xFF) of the configuration area at the front of `image`.
pub fn checksum(image: &[u8]) -> u8 {
    image.iter().take(CONFIG_LEN).fold(0xFF, |crc, byte| {
        (0..8).fold(crc ^ byte, |crc, _| if crc & 0x80 == 0 { crc << 1 } else { crc << 1 ^ 0x07 })
    })
}

/// Whether the checksum word is 0x88A4, with which a controller loads any configuration area.
pub(crate) fn overrides_checksum(image: &[u8]) -> bool {
    program::word_at(image, word::CHECKSUM) == 0x88A4
}

/// Makes a controller load the configuration area of `header`. An override of the check stays.
fn seal(header: &mut [u8]) {
    if !overrides_checksum(header) {
        header[CONFIG_LEN] = checksum(header);
    }
}
