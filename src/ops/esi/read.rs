//! The requests that read ESI files.

use std::{collections::HashSet, path::PathBuf, sync::Arc};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::DeviceFilter;
use crate::{
    Result,
    esi::{self, Severity},
    ops::{Call, Operation, Session},
    sii::{Field, Layout},
};

/// Lists the devices that ESI files describe.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ListEsi {
    /// Files, folders and zips.
    pub paths: Vec<PathBuf>,
    /// Which of their devices.
    pub filter: DeviceFilter,
}

/// Tells all that ESI files say of their devices.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct ShowEsi(pub ListEsi);

/// Finds what in ESI files will fail on a device.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct CheckEsi(pub ListEsi);

/// The reply to [`ListEsi`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Listing {
    /// One for each `Device` element, in file order.
    pub devices: Vec<Listed>,
    /// Slips in the files, and files that could not be read.
    pub warnings: Vec<String>,
}

/// One described device.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Listed {
    /// The maker's id.
    pub vendor_id: u32,
    /// The product code.
    pub product_code: u32,
    /// The revision.
    pub revision: u32,
    /// The order code.
    #[serde(rename = "type")]
    pub type_name: String,
    /// The long name.
    pub name: String,
    /// The file that describes it.
    pub file: String,
}

impl Listed {
    fn of(device: &esi::Device) -> Self {
        Self {
            vendor_id: device.identity.vendor_id,
            product_code: device.identity.product_code,
            revision: device.identity.revision,
            type_name: device.general.order.clone(),
            name: device.general.name.clone(),
            file: device.file.clone(),
        }
    }
}

/// The reply to [`ShowEsi`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Descriptions {
    /// The devices, in file order.
    pub devices: Vec<Description>,
    /// Slips in the files, and files that could not be read.
    pub warnings: Vec<String>,
}

/// All that is said of one device.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Description {
    /// What it is.
    #[serde(flatten)]
    pub device: Listed,
    /// Mailboxes, sync managers, PDOs and clock modes.
    #[serde(flatten)]
    pub layout: Layout,
    /// The description in words.
    pub fields: Vec<Field>,
    /// The entries of its dictionary in words.
    pub dictionary: Vec<Field>,
}

/// The reply to [`CheckEsi`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct EsiFindings {
    /// How many devices were checked.
    pub devices: usize,
    /// What is wrong, errors first.
    pub findings: Vec<EsiFinding>,
}

/// Something wrong with an ESI file.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct EsiFinding {
    /// How much it matters.
    pub severity: Severity,
    /// The file, the line or device, and what is wrong there.
    pub message: String,
}

impl Operation for ListEsi {
    const NAME: &'static str = "esi.list";
    const NEEDS_RING: bool = false;
    type Reply = Listing;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        self.paths.iter_mut().collect()
    }

    fn run(self, _: &Session, _: &Call) -> Result<Listing> {
        // A whole library's dictionaries would fill the memory.
        let names_alone = |device: Arc<esi::Device>| {
            let (general, file) = (device.general.clone(), device.file.clone());
            Arc::new(esi::Device { identity: device.identity, general, file, ..Default::default() })
        };
        let (devices, warnings) = self.filter.load_with(&self.paths, names_alone)?.into_parts();
        Ok(Listing { devices: devices.iter().map(|device| Listed::of(device)).collect(), warnings })
    }
}

impl Operation for ShowEsi {
    const NAME: &'static str = "esi.show";
    const NEEDS_RING: bool = false;
    type Reply = Descriptions;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        self.0.paths()
    }

    fn run(self, _: &Session, _: &Call) -> Result<Descriptions> {
        let (devices, warnings) = self.0.filter.load_with(&self.0.paths, |all| all)?.into_parts();
        let describe = |device: &Arc<esi::Device>| Description {
            device: Listed::of(device),
            layout: device.layout.clone(),
            fields: device.fields(),
            dictionary: device.dictionary.fields(),
        };
        Ok(Descriptions { devices: devices.iter().map(describe).collect(), warnings })
    }
}

impl Operation for CheckEsi {
    const NAME: &'static str = "esi.check";
    const NEEDS_RING: bool = false;
    type Reply = EsiFindings;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        self.0.paths()
    }

    fn run(self, _: &Session, _: &Call) -> Result<EsiFindings> {
        let loaded = self.0.filter.load_with(&self.0.paths, |all| all)?;
        let mut findings = Vec::new();
        let mut add = |severity, message| findings.push(EsiFinding { severity, message });
        loaded.errors.into_iter().for_each(|error| add(Severity::Error, error.message));
        loaded.warnings.into_iter().for_each(|slip| add(Severity::Warning, slip));
        let mut seen = HashSet::new();
        for device in &loaded.devices {
            let (file, revision) = (&device.file, device.identity.revision);
            let subject = format!("{file}: {} revision 0x{revision:08X}", device.name());
            if !seen.insert((file, device.identity)) {
                add(
                    Severity::Warning,
                    format!("{subject}: an earlier device has the same identity"),
                );
            }
            for problem in device.check() {
                add(problem.severity, format!("{subject}: {}", problem.message));
            }
        }
        findings.sort_by_key(|finding| finding.severity);
        Ok(EsiFindings { devices: loaded.devices.len(), findings })
    }
}
