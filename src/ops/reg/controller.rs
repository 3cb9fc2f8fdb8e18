//! What a slave controller says about itself.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::read::fetch;
use crate::{
    Result,
    master::Device,
    wire::{
        catalogue::{self, port_kind},
        ip_core,
        reader::unsigned,
        registers::{self as reg, ControllerInfo},
    },
};

/// A device's slave controller.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Controller {
    /// Its name, or its type code in hex if that is not a known one.
    pub name: String,
    /// Its type register.
    #[serde(rename = "type")]
    pub type_code: u8,
    /// Its revision register.
    pub revision: u8,
    /// Its build register.
    pub build: u16,
    /// For each of the four ports `Ethernet`, `E-bus`, `unused` or `none`.
    pub ports: [String; 4],
    /// How many FMMUs it has.
    pub fmmus: u8,
    /// How many sync managers it has.
    pub sync_managers: u8,
    /// Its process RAM.
    pub ram_kib: u8,
    /// The width of the clock that it announces: 32, 64, or 0 for none.
    pub clock_bits: u8,
    /// What only an FPGA core has.
    pub ip_core: Option<IpCore>,
}

/// What the designer of an FPGA has built.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct IpCore {
    /// The core's version.
    pub version: String,
    /// The designer's number for the design.
    pub product_id: Option<u64>,
    /// Who holds the licence.
    pub vendor_id: Option<u32>,
    /// The optional features that it has; `None` if firmware has overwritten the list.
    pub features: Option<Vec<String>>,
}

impl Controller {
    pub(crate) async fn of(device: &Device) -> Result<Self> {
        let info = device.info;
        let clock_bits = if info.has(ControllerInfo::DC_64_BIT) { 64 } else { 32 };
        Ok(Self {
            name: catalogue::controller_name(&info),
            type_code: info.kind,
            revision: info.revision,
            build: info.build,
            ports: std::array::from_fn(|port| port_kind(&info, port)),
            fmmus: info.fmmus,
            sync_managers: info.sync_managers,
            ram_kib: info.ram_kib,
            clock_bits: if info.has(ControllerInfo::DC) { clock_bits } else { 0 },
            ip_core: if info.kind == ip_core::KIND {
                Some(IpCore::of(device).await?)
            } else {
                None
            },
        })
    }
}

/// Where an FPGA core lists its features, unless a sync manager has that memory.
pub(in crate::ops) async fn feature_word(device: &Device) -> Result<Option<u64>> {
    let list = reg::USER_RAM.into()..usize::from(reg::USER_RAM) + 8;
    if super::guard::Guard::all(device).await?.iter().any(|it| it.touches(&list)) {
        return Ok(None);
    }
    Ok(fetch(device, reg::USER_RAM, 8).await?.map(|bytes| unsigned(&bytes)))
}

impl IpCore {
    async fn of(device: &Device) -> Result<Self> {
        let number = async |register| -> Result<_> {
            Ok(fetch(device, register, 8).await?.map(|bytes| unsigned(&bytes)))
        };
        let features = feature_word(device).await?.and_then(ip_core::features);
        Ok(Self {
            version: ip_core::version(device.info.revision, device.info.build),
            product_id: number(reg::PRODUCT_ID).await?,
            vendor_id: number(reg::VENDOR_ID).await?.map(|id| id as u32),
            features: features.map(|names| names.into_iter().map(String::from).collect()),
        })
    }
}
