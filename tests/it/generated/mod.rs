//! Tests on generated input, and on devices that break the rules.

mod coverage;
mod fuzz;
mod fuzz_files;
pub mod fuzzer;
mod limits;
mod sii;
mod strings;

pub use self::{
    fuzz::{attempt, packets},
    fuzzer::{Format, fuzz},
};
use crate::support::Workspace;

/// A CoE device with SDO Information, FoE, a clock and modules.
const DEVICE: &str = include_str!("../../../src/ring/tests/field_faults/device.xml");

/// A folder whose `bench.toml` has one device from `esi`, with these further keys.
fn bench_of(esi: impl AsRef<[u8]>, keys: &str) -> Workspace {
    let folder = Workspace::new();
    let bench = format!("version = 1\n[[device]]\nesi = 'device.xml'\n{keys}");
    folder.write("device.xml", esi).write("bench.toml", bench);
    folder
}

fn image_of(esi: &str) -> Vec<u8> {
    ecatctl::esi::File::parse(esi, "device.xml").unwrap().devices[0].to_sii().unwrap()
}
