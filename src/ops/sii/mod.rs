//! EEPROM images, and the EEPROMs of devices.

mod boards;
mod image;
mod journal;
mod look;
mod plan;
mod serials;
mod write;

pub(super) use image::save as save_image;
pub use image::{ImageFile, ImageFormat};
pub use look::{
    BuildSii, Comparison, DecodeSii, DiffSii, ReadSii, SavedImage, ShowSii, SiiReport, VerifySii,
};
pub use plan::{BoardReport, Confirmation, WriteOptions, WriteReport};
pub use write::{RestoreSii, SetAlias, WriteSii};
