//! ESI files: what they describe, what is wrong with them, and making one from a device.

mod export;
mod filter;
mod read;

pub use export::{ExportEsi, Exported};
pub use filter::DeviceFilter;
pub use read::{
    CheckEsi, Description, Descriptions, EsiFinding, EsiFindings, ListEsi, Listed, Listing, ShowEsi,
};
