//! Images in files: binary, Intel HEX, or an ESI to build one from.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Error, Identity, Result,
    devices::tmc8462::board_file,
    esi, files,
    ops::{Call, esi::DeviceFilter},
    sii::{HEADER_LEN, MAX_CHIP_LEN, Sii},
};

/// A file that holds an image, or an ESI file, folder or zip. The content tells which.
/// A name that ends in `.toml` is that of a TMC8462's board file.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ImageFile {
    /// The file.
    pub path: PathBuf,
    /// Which of an ESI's devices is meant.
    #[serde(default)]
    pub filter: DeviceFilter,
}

impl<P: Into<PathBuf>> From<P> for ImageFile {
    fn from(path: P) -> Self {
        Self { path: path.into(), filter: DeviceFilter::default() }
    }
}

/// How an image is saved.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ImageFormat {
    /// The bytes as they are.
    Binary,
    /// Intel HEX.
    Hex,
}

/// Saves `image` in `format`; by default as Intel HEX if the name ends in `.hex`, else as binary.
pub(in crate::ops) fn save(path: &Path, format: Option<ImageFormat>, image: &[u8]) -> Result<()> {
    let end = path.extension().unwrap_or_default();
    let named_hex = ["hex", "ihex", "ihx"].iter().any(|hex| end.eq_ignore_ascii_case(hex));
    if format.map_or(named_hex, |format| format == ImageFormat::Hex) {
        files::write_atomic(path, files::hex::emit(image).as_bytes())
    } else {
        files::write_atomic(path, image)
    }
}

/// One image, and where it comes from.
#[derive(Debug, Clone)]
pub(super) struct Image {
    pub bytes: Vec<u8>,
    /// The file, and for an ESI the device in it.
    pub origin: String,
    pub esi: Option<Arc<esi::Device>>,
}

impl Image {
    /// The size of the chip that the image is meant for.
    pub fn chip_size(&self) -> Option<usize> {
        self.esi.as_ref().and_then(|esi| esi.eeprom.size).or(Sii::parse(&self.bytes).eeprom_size)
    }
}

/// What an [`ImageFile`] offers.
#[derive(Clone)]
pub(super) enum Images {
    One(Image),
    /// Never empty.
    Described(Vec<Arc<esi::Device>>),
}

impl ImageFile {
    /// The image, and the description that it was built from.
    pub(crate) fn decode(&self, call: &Call) -> Result<(Sii, Option<Arc<esi::Device>>)> {
        let image = self.load(call)?.choose(None, call)?;
        Ok((Sii::parse(&image.bytes), image.esi))
    }

    pub(super) fn load(&self, call: &Call) -> Result<Images> {
        if self.path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml")) {
            let name = self.path.display().to_string();
            let (label, design) = board_file::parse(&files::read_text(&self.path)?, &name)?;
            return Ok(Images::Described(vec![design.to_esi(&label, &name).into()]));
        }
        let Some(bytes) = read_image(&self.path)? else {
            let (devices, warnings) = self.filter.load(std::slice::from_ref(&self.path))?;
            warnings.into_iter().for_each(|warning| call.warn(warning));
            return Ok(Images::Described(devices));
        };
        let origin = self.path.display().to_string();
        if self.filter != DeviceFilter::default() {
            return Err(Error::usage(format!(
                "{origin} is an image, with no devices to choose from"
            )));
        }
        Ok(Images::One(Image { bytes, origin, esi: None }))
    }
}

/// The image in a binary or Intel HEX file; `None` for what can only be ESI.
fn read_image(path: &Path) -> Result<Option<Vec<u8>>> {
    // The largest image, as Intel HEX in UTF-16, is less than this.
    const LIMIT: u64 = 8 << 20;
    if path.metadata().is_ok_and(|found| found.is_dir() || found.len() > LIMIT) {
        return Ok(None);
    }
    let name = path.display().to_string();
    let bytes = files::read_bytes(path, LIMIT)?;
    let head = files::decode(bytes[..bytes.len().min(64)].to_vec(), encoding_rs::WINDOWS_1252);
    // No image passes for text: its header has zeros, or else bytes that are all ones.
    let is_text = !head.contains(['\0', 'ÿ']);
    match head.trim_start().chars().next() {
        _ if bytes.starts_with(b"PK\x03\x04") => Ok(None),
        Some('<') | None if is_text && !bytes.is_empty() => Ok(None),
        Some(':' | ';' | '#') if is_text => {
            from_hex(&files::decode(bytes, encoding_rs::WINDOWS_1252), &name).map(Some)
        }
        _ if bytes.is_empty() => Err(Error::file(format!("{name} is empty"))),
        _ if is_text && head.is_ascii() && !head.contains(|c: char| c < '\t') => {
            Err(Error::file(format!("{name} is text, but neither an ESI nor Intel HEX")))
        }
        _ if bytes.len() > MAX_CHIP_LEN => Err(too_large(&name)),
        _ => Ok(Some(bytes)),
    }
}

fn too_large(name: &str) -> Error {
    Error::file(format!("{name} is no EEPROM image: the largest chip has {MAX_CHIP_LEN} bytes"))
}

/// What the text leaves out is erased.
fn from_hex(text: &str, name: &str) -> Result<Vec<u8>> {
    let bytes = files::hex::parse(text, name)?;
    if !bytes.contains_key(&0) {
        return Err(Error::file(format!("{name} is no EEPROM image: it has nothing at address 0")));
    }
    let len = bytes.last_key_value().map_or(0, |(&last, _)| last as usize + 1);
    if len > MAX_CHIP_LEN {
        return Err(too_large(name));
    }
    Ok((0..len as u32).map(|address| bytes.get(&address).copied().unwrap_or(0xFF)).collect())
}

fn product(id: &Identity) -> (u32, u32) {
    (id.vendor_id, id.product_code)
}

impl Images {
    /// The identity in the image, if there is just one and no ESI.
    pub fn identity(&self) -> Option<Identity> {
        let Self::One(image) = self else { return None };
        Some(Sii::parse(&image.bytes).identity)
    }

    /// Whether there is an image for this vendor and product.
    pub fn cover(&self, device: &Identity) -> bool {
        match self {
            Self::One(image) => product(&Sii::parse(&image.bytes).identity) == product(device),
            Self::Described(all) => all.iter().any(|esi| product(&esi.identity) == product(device)),
        }
    }

    /// Whether a device with this SII is the product, or does not say what it is.
    pub fn may_be_for(&self, sii: &Sii) -> bool {
        sii.blank || !sii.checksum_ok || sii.header.len() < HEADER_LEN || self.cover(&sii.identity)
    }

    /// The image for `device` or, if there is none, for the only product: of the device's revision,
    /// else of the newest.
    pub fn choose(&self, device: Option<&Identity>, call: &Call) -> Result<Image> {
        let all = match self {
            Self::One(image) => return Ok(image.clone()),
            Self::Described(all) => all,
        };
        let device = device.filter(|device| self.cover(device));
        let fits =
            |esi: &&Arc<esi::Device>| device.is_none_or(|id| product(id) == product(&esi.identity));
        let fitting: Vec<_> = all.iter().filter(fits).collect();
        let is_own =
            |esi: &esi::Device| device.is_some_and(|id| id.revision == esi.identity.revision);
        let best = fitting.iter().rev().max_by_key(|esi| (is_own(esi), esi.identity.revision));
        let best = best.filter(|best| {
            fitting.iter().all(|esi| product(&esi.identity) == product(&best.identity))
        });
        let Some(&best) = best else { return Err(several_products(&fitting)) };
        let origin =
            format!("{} revision 0x{:08X} of {}", best.name(), best.identity.revision, best.file);
        if fitting.len() > 1 && !is_own(best) {
            call.warn(format!("the newest of {} descriptions is used: {origin}", fitting.len()));
        }
        let built = best.build_sii()?;
        built.warnings.iter().for_each(|warning| call.warn(format!("{}: {warning}", best.name())));
        Ok(Image { bytes: built.bytes, origin, esi: Some(best.clone()) })
    }
}

/// Chooses the images for many boards, and builds each once.
pub(super) struct Chooser {
    images: Images,
    chosen: Vec<(Option<Identity>, Image)>,
}

impl Chooser {
    pub fn new(images: Images) -> Self {
        Self { images, chosen: Vec::new() }
    }

    pub fn image_for(&mut self, chip: &[u8], call: &Call) -> Result<Image> {
        let own = Identity { serial: 0, ..Sii::parse(chip).identity };
        let own = Some(own).filter(|own| self.images.cover(own));
        if let Some((_, image)) = self.chosen.iter().find(|(known, _)| *known == own) {
            return Ok(image.clone());
        }
        let image = self.images.choose(own.as_ref(), call)?;
        self.chosen.push((own, image.clone()));
        Ok(image)
    }
}

fn several_products(devices: &[&Arc<esi::Device>]) -> Error {
    const MOST_LISTED: usize = 12;
    let mut names: Vec<&str> = devices.iter().map(|device| device.name()).collect();
    names.dedup();
    let more = if names.len() > MOST_LISTED { " and more" } else { "" };
    names.truncate(MOST_LISTED);
    Error::usage(format!("the ESI describes several products: {}{more}", names.join(", ")))
        .hint("choose one with --device TYPE or --product CODE; `ecatctl esi list` shows them")
}
