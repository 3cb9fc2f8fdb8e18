//! A bench file's `controller.ip_core` table: what an FPGA's designer has chosen.

use serde::Deserialize;

use crate::{
    Error, Result,
    files::{self, within},
    sim::controller::{IpCore, Model},
    wire::ip_core::FEATURES,
};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Settings {
    /// Major, minor and maintenance.
    version: Option<[u8; 3]>,
    ports: Option<u8>,
    product_id: u64,
    vendor_id: u64,
    features: Option<Vec<String>>,
}

impl Settings {
    pub fn apply_to(&self, model: &mut Model) -> Result<()> {
        let Some(core) = &mut model.ip_core else {
            return Err(Error::file("`ip_core` needs `model = \"ip-core\"`"));
        };
        (core.product_id, core.vendor_id) = (self.product_id, self.vendor_id);
        if let Some(names) = &self.features {
            let add = |bits: u64, name: &String| feature_bit(name).map(|bit| bits | bit);
            core.features = names.iter().try_fold(IpCore::FIXED_FEATURES, add)?;
        }
        if let Some([major, minor, maintenance]) = self.version {
            let digit = |value| within("version", value, 0..=15).map(u16::from);
            (model.info.revision, model.info.build) =
                (major, digit(minor)? << 4 | digit(maintenance)?);
        }
        if let Some(ports) = self.ports {
            model.max_ports = within("ports", ports, 1..=3)?;
            model.info.ports = (1 << (2 * ports)) - 1;
        }
        Ok(())
    }
}

fn feature_bit(name: &str) -> Result<u64> {
    let modelled = || FEATURES.iter().filter(|it| IpCore::MODELLED_FEATURES >> it.bit & 1 != 0);
    let found = modelled().find(|feature| feature.name.eq_ignore_ascii_case(name.trim()));
    found.map(|feature| 1 << feature.bit).ok_or_else(|| {
        let names = || modelled().map(|feature| feature.name);
        let hint = match files::nearest(name, names()) {
            Some(near) => format!("did you mean {near:?}?"),
            None => format!("the features are {}", names().collect::<Vec<_>>().join(", ")),
        };
        Error::file(format!("the virtual IP core has no feature {name:?}")).hint(hint)
    })
}
