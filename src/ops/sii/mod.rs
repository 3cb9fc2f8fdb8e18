//! EEPROM images, and the EEPROMs of devices.

mod batch;
mod boards;
mod guards;
mod image;
mod journal;
mod look;
mod numbering;
mod plan;
mod serials;
mod verify;
mod write;

pub(super) use image::save as save_image;
pub use image::{ImageFile, ImageFormat};
pub use look::{BuildSii, Comparison, DecodeSii, DiffSii, ReadSii, SavedImage, ShowSii, SiiReport};
pub use plan::{BoardReport, Confirmation, WriteOptions, WriteReport};
pub use verify::{Verified, VerifyAll, VerifySii};
pub use write::{RestoreSii, SetAlias, WriteSii};
pub(crate) use {batch::Batch, journal::backup_folder, numbering::Serials};
