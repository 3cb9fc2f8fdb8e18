//! The E-bus: whether each supply gives the current that the terminals behind it draw.

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Finding, Severity};
use crate::{Position, master::Device};

/// A coupler or a power supply terminal, and the terminals that it feeds.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct EbusSupply {
    /// The device that feeds the E-bus.
    pub position: Position,
    /// What it gives, in mA.
    pub supplied_ma: u32,
    /// What the devices behind it say that they draw, in mA.
    pub drawn_ma: u32,
}

/// In mA, negative for a supply: as its SII has it, else as its ESI does.
fn current_of(device: &Device) -> i16 {
    match device.sii.general.ebus_current {
        0 => device.sources().vendor_esi().map_or(0, |esi| esi.general.ebus_current),
        own => own,
    }
}

/// `devices` are in the order of the wire.
pub(super) fn add_up(devices: &[Rc<Device>]) -> (Vec<EbusSupply>, Vec<Finding>) {
    let (mut supplies, mut first_short) = (Vec::<EbusSupply>::new(), Vec::new());
    // For each device, the one of `supplies` that comes last on the way to it.
    let mut fed_by = std::collections::HashMap::<Position, Option<usize>>::new();
    for device in devices {
        let current = current_of(device);
        let (position, size) = (device.position, current.unsigned_abs().into());
        let mut own = device.uplink.get().and_then(|uplink| *fed_by.get(&uplink.parent)?);
        if current < 0 {
            own = Some(supplies.len());
            supplies.push(EbusSupply { position, supplied_ma: size, drawn_ma: 0 });
            first_short.push(None);
        } else if let Some(own) = own {
            supplies[own].drawn_ma += size;
            if supplies[own].drawn_ma > supplies[own].supplied_ma {
                first_short[own].get_or_insert(device);
            }
        }
        fed_by.insert(position, own);
    }
    let findings = supplies.iter().zip(first_short).filter_map(|(supply, short)| {
        let (source, short) = (devices.iter().find(|it| it.position == supply.position)?, short?);
        let EbusSupply { supplied_ma, drawn_ma, .. } = supply;
        let message = format!(
            "the E-bus of {source} gives {supplied_ma} mA, and its terminals draw {drawn_ma} mA: \
             the current runs out at {short}"
        );
        let hint = format!("put an E-bus power supply terminal before device {}", short.position);
        Some(Severity::Error.says(short.position, message, hint))
    });
    let findings = findings.collect();
    (supplies, findings)
}
