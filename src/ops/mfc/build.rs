//! From a board file to an ESI and an EEPROM image.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Configuration;
use crate::{
    Error, ErrorKind, Result,
    devices::tmc8462::board_file,
    files,
    ops::{Call, Operation, Session, sii::save_image},
};

/// Checks a board file, and writes the files that are asked for.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Build {
    /// The board file.
    pub board: PathBuf,
    /// Where to write the ESI.
    pub esi: Option<PathBuf>,
    /// Where to write the image: as Intel HEX if the name ends in `.hex`.
    pub image: Option<PathBuf>,
    /// Build a board whose overcurrent protection is off.
    pub force: bool,
}

/// The reply to [`Build`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Built {
    /// The files that were written.
    pub files: Vec<PathBuf>,
    /// The image's length.
    pub image_bytes: usize,
    /// What the image configures.
    #[serde(flatten)]
    pub configuration: Configuration,
}

impl Operation for Build {
    const NAME: &'static str = "mfc.build";
    const NEEDS_RING: bool = false;
    type Reply = Built;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        [Some(&mut self.board), self.esi.as_mut(), self.image.as_mut()]
            .into_iter()
            .flatten()
            .collect()
    }

    fn outputs(&self) -> Vec<&Path> {
        self.esi.iter().chain(&self.image).map(PathBuf::as_path).collect()
    }

    fn run(self, _: &Session, call: &Call) -> Result<Built> {
        let name = self.board.display().to_string();
        let (label, design) = board_file::parse(&files::read_text(&self.board)?, &name)?;
        match design.hazard() {
            Some(hazard) if self.force => call.warn(hazard),
            Some(hazard) => {
                return Err(Error::new(ErrorKind::Refused, format!("{name}: {hazard}")).hint(
                    "a short circuit can then destroy the board; --force builds it all the same",
                ));
            }
            None => {}
        }
        let files: Vec<_> = self.esi.iter().chain(&self.image).cloned().collect();
        let device = design.to_esi(&label, &name);
        let image = device.build_sii()?;
        image.warnings.into_iter().for_each(|warning| call.warn(warning));
        self.esi
            .iter()
            .try_for_each(|path| files::write_atomic(path, device.to_xml().as_bytes()))?;
        self.image.iter().try_for_each(|path| save_image(path, None, &image.bytes))?;
        let configuration = Configuration::of(&label, &design);
        Ok(Built { files, image_bytes: image.bytes.len(), configuration })
    }
}
