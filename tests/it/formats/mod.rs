//! ESI files and EEPROM images.

mod captures;
mod commands;
pub mod corpus;
mod esi;
mod library;
mod limits;
mod programming;
mod sii;
mod slips;

use std::sync::Arc;

use ecatctl::esi::{Device, File};

/// A drive that uses most of what an ESI can say.
const DRIVE: &str = include_str!("drive.xml");

fn device(text: &str) -> Arc<Device> {
    File::parse(text, "drive.xml").unwrap().devices.remove(0)
}

/// [`DRIVE`] with the first `from` replaced.
fn edited(from: &str, to: &str) -> String {
    assert!(DRIVE.contains(from), "{from}");
    DRIVE.replacen(from, to, 1)
}
