//! The devices' emergency messages, as they come.

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Emergency, Position,
    link::queue::Feed,
    master::{Device, Master},
    motion::Axis,
};

/// An emergency message of any device on the ring.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct RingEmergency {
    /// The cycle in which it was seen, as [`Sample::time_ns`](super::Sample::time_ns).
    pub time_ns: u64,
    /// The device that sent it.
    pub position: Position,
    /// The error code; 0 tells of a reset.
    pub code: u16,
    /// The device or axis, and what the message means.
    pub message: String,
}

/// Passes on each message that comes from now on. `axes` give those of drives their meaning.
pub(crate) async fn record_emergencies(
    master: Rc<Master>,
    devices: Vec<Rc<Device>>,
    axes: Vec<Rc<Axis>>,
    mut feed: Feed<RingEmergency>,
) {
    let mut reported = Vec::from_iter(devices.iter().map(|device| device.emergency_count()));
    while feed.is_read() {
        let time_ns = master.next_tick().await.map_or(master.clock().now(), |tick| tick.at).0;
        for (device, reported) in devices.iter().zip(&mut reported) {
            if device.emergency_count() > *reported {
                for received in device.emergencies().iter().filter(|it| it.number >= *reported) {
                    let (position, code) = (device.position, received.message.code);
                    let message = describe(&axes, device, &received.message);
                    feed.put(RingEmergency { time_ns, position, code, message }, false);
                }
                *reported = device.emergency_count();
            }
        }
    }
}

fn describe(axes: &[Rc<Axis>], device: &Device, message: &Emergency) -> String {
    let drives =
        axes.iter().map(|axis| &axis.drive).filter(|drive| drive.device.slot == device.slot);
    match &Vec::from_iter(drives.filter_map(|drive| Some((drive, drive.describe(message)?))))[..] {
        [] => format!("{device}: emergency 0x{:04X}", message.code),
        [(drive, words)] => format!("{drive}: {words}"),
        [(_, words), ..] => format!("{device}: {words}"),
    }
}
