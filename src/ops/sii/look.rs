//! The requests that write no EEPROM.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    ImageFile, ImageFormat,
    boards::{self, Choice, sound_size},
    image,
};
use crate::{
    Error, Identity, Result,
    ops::{Call, DeviceSelector, Operation, Session},
    sii::{self, Difference, Field, Layout, MAX_CHIP_LEN, Sii, program},
};

/// How much is read of a chip that does not tell its size.
const USUAL_SIZE: usize = 2048;

/// Saves a device's whole EEPROM.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ReadSii {
    /// The device.
    pub device: DeviceSelector,
    /// How many bytes to read; by default the size that the EEPROM declares.
    pub eeprom_size: Option<usize>,
    /// The file to write.
    pub output: PathBuf,
    /// Its format; by default the one that its name implies.
    pub format: Option<ImageFormat>,
}

/// Builds an image from an ESI, or converts one.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct BuildSii {
    /// The ESI or image.
    pub source: ImageFile,
    /// The file to write.
    pub output: PathBuf,
    /// Its format; by default the one that its name implies.
    pub format: Option<ImageFormat>,
}

/// The reply to [`ReadSii`] and [`BuildSii`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct SavedImage {
    /// The file that was written.
    pub file: PathBuf,
    /// The image's length.
    pub bytes: usize,
    /// Where the image comes from.
    pub source: String,
    /// The identity in it.
    #[serde(flatten)]
    pub identity: Identity,
}

/// Decodes the image in a file, however damaged.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct DecodeSii(pub ImageFile);

/// Decodes a device's EEPROM, however damaged.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ShowSii {
    /// The device.
    pub device: DeviceSelector,
}

/// The reply to [`DecodeSii`] and [`ShowSii`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct SiiReport {
    /// Vendor, product, revision and serial number.
    #[serde(flatten)]
    pub identity: Identity,
    /// The station alias.
    pub alias: u16,
    /// The order code.
    #[serde(rename = "type")]
    pub type_name: String,
    /// The long name, else the order code.
    pub name: String,
    /// Whether a controller loads the configuration area: its checksum is right, or 0x88A4.
    pub checksum_ok: bool,
    /// Whether the image is erased.
    pub blank: bool,
    /// The chip's size in bytes, as declared.
    pub eeprom_size: Option<usize>,
    /// Mailboxes, sync managers, PDOs and clock modes.
    #[serde(flatten)]
    pub layout: Layout,
    /// All of the image in words.
    pub fields: Vec<Field>,
    /// What is wrong with the image.
    pub warnings: Vec<String>,
}

/// Compares two images or ESIs field by field.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DiffSii {
    /// The first.
    pub old: ImageFile,
    /// The second.
    pub new: ImageFile,
}

/// The reply to [`DiffSii`] and [`VerifySii`](super::VerifySii).
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Comparison {
    /// Whether the two are the same, padding aside.
    pub equal: bool,
    /// The fields that differ.
    pub differences: Vec<Difference>,
    /// How many words differ. Some may where no field does: if strings are in another order, say.
    pub words: usize,
}

impl Comparison {
    pub(super) fn of(old: &[u8], new: &[u8]) -> Self {
        let used = |image: &[u8]| image[..sii::needed_len(image).min(image.len())].to_vec();
        let (mut old_words, mut new_words) = (used(old), used(new));
        let len = old_words.len().max(new_words.len());
        [&mut old_words, &mut new_words].into_iter().for_each(|image| image.resize(len, 0xFF));
        let words = program::changed_words(&old_words, &new_words).len();
        Self { equal: words == 0, differences: Sii::parse(old).diff(&Sii::parse(new)), words }
    }
}

pub(super) fn warn_of_damage(image: &[u8], source: impl std::fmt::Display, call: &Call) {
    Sii::parse(image).warnings.iter().for_each(|fault| call.warn(format!("{source}: {fault}")));
}

fn save(
    bytes: &[u8],
    source: String,
    (file, format): (PathBuf, Option<ImageFormat>),
    call: &Call,
) -> Result<SavedImage> {
    warn_of_damage(bytes, &source, call);
    image::save(&file, format, bytes)?;
    Ok(SavedImage { file, bytes: bytes.len(), source, identity: Sii::parse(bytes).identity })
}

impl Operation for ReadSii {
    const NAME: &'static str = "sii.read";
    type Reply = SavedImage;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.output]
    }

    fn outputs(&self) -> Vec<&Path> {
        vec![&self.output]
    }

    fn run(self, session: &Session, call: &Call) -> Result<SavedImage> {
        if let Some(size) = self.eeprom_size.filter(|size| !(1..=MAX_CHIP_LEN).contains(size)) {
            return Err(Error::usage(format!("no EEPROM has {size} bytes")));
        }
        let mut boards = Choice::named(self.device).read(session, call)?;
        let content = &boards[0].content;
        let len = self.eeprom_size.or(sound_size(content)).unwrap_or(content.len().max(USUAL_SIZE));
        boards::read_up_to(session, call, &mut boards, vec![len])?;
        save(&boards[0].content, boards[0].to_string(), (self.output, self.format), call)
    }
}

impl Operation for BuildSii {
    const NAME: &'static str = "sii.build";
    const NEEDS_RING: bool = false;
    type Reply = SavedImage;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.source.path, &mut self.output]
    }

    fn outputs(&self) -> Vec<&Path> {
        vec![&self.output]
    }

    fn run(self, _: &Session, call: &Call) -> Result<SavedImage> {
        let image = self.source.load(call)?.choose(None, call)?;
        save(&image.bytes, image.origin, (self.output, self.format), call)
    }
}

impl Operation for ShowSii {
    const NAME: &'static str = "sii.show";
    type Reply = SiiReport;

    fn run(self, session: &Session, call: &Call) -> Result<SiiReport> {
        Ok(SiiReport::of(&Choice::named(self.device).read(session, call)?[0].content))
    }
}

impl Operation for DecodeSii {
    const NAME: &'static str = "sii.decode";
    const NEEDS_RING: bool = false;
    type Reply = SiiReport;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.0.path]
    }

    fn run(self, _: &Session, call: &Call) -> Result<SiiReport> {
        Ok(SiiReport::of(&self.0.load(call)?.choose(None, call)?.bytes))
    }
}

impl SiiReport {
    fn of(image: &[u8]) -> Self {
        let sii = Sii::parse(image);
        let fields = sii.fields();
        let Sii {
            identity, alias, checksum_ok, blank, eeprom_size, general, layout, warnings, ..
        } = sii;
        Self {
            identity,
            alias,
            name: if general.name.is_empty() { general.order.clone() } else { general.name },
            type_name: general.order,
            checksum_ok,
            blank,
            eeprom_size,
            layout,
            fields,
            warnings,
        }
    }
}

impl Operation for DiffSii {
    const NAME: &'static str = "sii.diff";
    const NEEDS_RING: bool = false;
    type Reply = Comparison;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.old.path, &mut self.new.path]
    }

    fn run(self, _: &Session, call: &Call) -> Result<Comparison> {
        let (old, new) = (self.old.load(call)?, self.new.load(call)?);
        // Of an ESI's devices, the one that the other side is.
        let old = old.choose(new.identity().as_ref(), call)?;
        let new = new.choose(Some(&Sii::parse(&old.bytes).identity), call)?;
        [&old, &new].iter().for_each(|image| warn_of_damage(&image.bytes, &image.origin, call));
        Ok(Comparison::of(&old.bytes, &new.bytes))
    }
}
