//! What is mapped where.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{MappedEntry, entries_of};
use crate::{
    AlState, Error, Position, Result,
    config::Channel,
    link::join_all,
    master::{Device, MappingWrite},
    ops::{Call, DeviceSelector, Operation, Session, select::leave_out_failed},
    ring::Ring,
};

/// Lists the process data. It needs only PRE-OP, so it also serves a ring that fails to start.
///
/// A device in PRE-OP is first given the mapping that a start would give it.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct List {
    /// The device; by default all.
    pub device: DeviceSelector,
}

/// The reply to [`List`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Mapping {
    /// The devices, by position.
    pub devices: Vec<DeviceMapping>,
}

/// One device's process data.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct DeviceMapping {
    /// Its place on the ring.
    pub position: Position,
    /// Its name.
    pub name: String,
    /// The length of its outputs, gaps included.
    pub output_bits: usize,
    /// The length of its inputs, gaps included.
    pub input_bits: usize,
    /// Its entries, in the order of their sync managers.
    pub entries: Vec<MappedEntry>,
}

async fn channels(ring: &Ring, device: &Device) -> Result<Vec<Channel>> {
    if let Some(cycle) = ring.master.cycle()
        && let Some(placed) = cycle.placement(device.slot)
    {
        return Ok(placed.channels.iter().map(|(channel, _)| Channel::clone(channel)).collect());
    } else if !device.has_coe() && !device.sources().maps_by_idns() {
        return device.channels(MappingWrite::Nothing).await;
    }
    device.ensure_mailbox().await?;
    if device.status().await?.state() == AlState::PreOp {
        return device.adopt_mapping().await;
    }
    device.channels(MappingWrite::Nothing).await
}

async fn mapping_of(ring: &Ring, device: &Device) -> Result<DeviceMapping> {
    let channels = channels(ring, device).await?;
    let bits =
        |output| channels.iter().filter(|it| it.is_output() == output).map(Channel::bits).sum();
    Ok(DeviceMapping {
        position: device.position,
        name: device.name.clone(),
        output_bits: bits(true),
        input_bits: bits(false),
        entries: entries_of(device, &channels.iter().collect::<Vec<_>>()).await?,
    })
}

impl Operation for List {
    const NAME: &'static str = "pdo.list";
    type Reply = Mapping;

    fn run(self, session: &Session, call: &Call) -> Result<Mapping> {
        session.on_ring(call, move |ring, _| async move {
            ring.resolve_mappings(&ring.devices()).await?;
            let devices = self.device.all(&ring.devices())?;
            let mappings = devices.iter().map(|device| mapping_of(&ring, device));
            let warn = |error: &Error| ring.master.warnings.leave_out(error);
            Ok(Mapping { devices: leave_out_failed(join_all(mappings).await, warn)? })
        })
    }
}
