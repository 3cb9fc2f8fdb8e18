//! From a device description to its EEPROM image.

use super::{Device, abridged::Abridged};
use crate::{
    Error, Result,
    sii::{Category, Detail, General, HEADER_LEN, Layout, Sii, encode_categories},
};

/// The chip that is taken for granted where a file names none.
const USUAL_SIZE: usize = 2048;

/// An EEPROM image made from an ESI.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct BuiltImage {
    /// The image, up to its end marker.
    pub bytes: Vec<u8>,
    /// What the image leaves out of the description, or had to assume.
    pub warnings: Vec<String>,
}

impl Device {
    /// The device's EEPROM image, up to its end marker.
    pub fn to_sii(&self) -> Result<Vec<u8>> {
        self.build_sii().map(|image| image.bytes)
    }

    /// As [`to_sii`](Self::to_sii), and says what was left out to fit the chip.
    pub fn build_sii(&self) -> Result<BuiltImage> {
        let mut warnings = Vec::new();
        if let Some(image) = &self.eeprom.image {
            return Ok(BuiltImage { bytes: image.clone(), warnings });
        }
        let size = self.eeprom.size.unwrap_or(USUAL_SIZE);
        if self.eeprom.size.is_none() {
            warnings.push(format!("the file gives no EEPROM size; {size} bytes are assumed"));
        }
        let mut sii = Sii {
            identity: self.identity,
            eeprom_size: Some(size),
            layout: self.layout.clone(),
            ..Sii::default()
        };
        sii.config.iter_mut().zip(&self.eeprom.config).for_each(|(to, from)| *to = *from);
        sii.alias = u16::from_le_bytes([sii.config[8], sii.config[9]]);
        if self.eeprom.config.is_empty() {
            warnings.push("the file gives no ConfigData, so the image turns the PDI off".into());
        }
        let header = sii.emit_header();
        if size == HEADER_LEN && self.eeprom.categories.is_empty() {
            warnings.push(format!("an EEPROM of {size} bytes holds the header alone"));
            return Ok(BuiltImage { bytes: header, warnings });
        }

        let encode = |general: &General, layout: &Layout, detail| {
            let standard = encode_categories(general, layout, detail)?;
            // Raw categories lead: a slave controller loads its own from the first place alone.
            let (doubled, raw): (Vec<&Category>, Vec<&Category>) = (self.eeprom.categories.iter())
                .partition(|raw| standard.iter().any(|made| made.kind == raw.kind));
            let categories: Vec<_> = raw.into_iter().chain(&standard).cloned().collect();
            Some((sii.assemble(&header, &categories)?, doubled))
        };
        let (mut kept, mut detail) = (Abridged::of(self), Detail::Full);
        let (mut details, mut needed) = (self.details(), None);
        loop {
            if let Some((bytes, doubled)) = encode(&kept.general, &kept.layout, detail) {
                if bytes.len() <= size {
                    let left_out =
                        [detail.left_out(&self.layout), kept.left_out].concat().join("; ");
                    if !left_out.is_empty() {
                        warnings
                            .push(format!("left out to fit the EEPROM's {size} bytes: {left_out}"));
                    }
                    warnings.extend(doubled.iter().map(|raw| {
                        format!(
                            "raw category {} is replaced by what the file's elements say",
                            raw.kind
                        )
                    }));
                    return Ok(BuiltImage { bytes, warnings });
                }
                needed = Some(bytes.len());
            }
            match details.next() {
                Some(less) => detail = less,
                None if needed.is_some() && kept.cut() => {}
                None => break,
            }
        }
        let cause = match needed {
            Some(len) => format!("it needs {len} bytes, and the EEPROM holds {size}"),
            None => "a PDO or a category is too long for an SII".to_owned(),
        };
        Err(Error::file(format!("{}: {} has no EEPROM image: {cause}", self.file, self.name())))
    }

    /// The lower levels of detail to try in turn. Without a mailbox, only the SII tells of the PDOs.
    fn details(&self) -> impl Iterator<Item = Detail> {
        let protocols = self.layout.protocols;
        [Detail::Unnamed, Detail::FewDcModes, Detail::AssignedPdos]
            .into_iter()
            .chain((protocols.coe || protocols.soe).then_some(Detail::NoPdos))
    }
}
