//! Settings that some drives map by default, where an output image of zeros would overwrite them.

use std::rc::Rc;

use super::{Drive, access::set_for_good, objects::*};
use crate::{
    DataType, ErrorKind, ObjectId, Result,
    config::Placement,
    link::together,
    master::{Cycle, Device, Variable},
    wire::reader,
};

const SETTINGS: &[Object] = &[
    MAX_TORQUE,
    MAX_CURRENT,
    POSITIVE_TORQUE_LIMIT,
    NEGATIVE_TORQUE_LIMIT,
    MAX_PROFILE_VELOCITY,
    MAX_MOTOR_SPEED,
    PROFILE_VELOCITY,
    ACCELERATION,
    DECELERATION,
    QUICK_STOP_DECELERATION,
    FOLLOWING_ERROR_WINDOW,
    POSITION_WINDOW,
    POLARITY,
    MIN_POSITION,
    MAX_POSITION,
    HOME_OFFSET,
    HOMING_METHOD,
    HOMING_SPEED,
    HOMING_SLOW_SPEED,
    HOMING_ACCELERATION,
];

/// The settings that a drive has among its outputs, each with its value if the drive shows that.
pub(crate) async fn initial_outputs(
    device: &Device,
    placement: &Placement,
) -> Result<Vec<(ObjectId, Variable, Option<i64>)>> {
    let output = |object: Object, channel| {
        let mut outputs = placement.variables().filter(|mapped| mapped.variable.is_output);
        outputs.find(|mapped| mapped.entry.object == object.on(channel)).map(|it| it.variable)
    };
    let mut found = Vec::new();
    for channel in
        (0..MOST_AXES).filter(|&it| device.has_coe() && output(CONTROL_WORD, it).is_some())
    {
        for &object in SETTINGS {
            let Some(variable) = output(object, channel) else { continue };
            let value = device.probe(object.on(channel)).await?.map(|bytes| {
                let raw = reader::unsigned(&bytes);
                match object.data_type {
                    DataType::Int(_) => reader::sign_extend(raw, 8 * bytes.len().clamp(1, 8)),
                    _ => raw as i64,
                }
            });
            found.push((object.on(channel), variable, value));
        }
    }
    Ok(found)
}

/// Puts each drive's own values into the image, before it gets any outputs.
pub(crate) async fn set_initial_outputs(cycle: &Cycle, devices: &[Rc<Device>]) -> Result<()> {
    let roster = cycle.roster();
    together(devices.iter().map(async |device| {
        let Some((_, placement)) = roster.config.get(device.slot) else { return Ok(()) };
        for (object, variable, value) in initial_outputs(device, placement).await? {
            match value {
                Some(value) => set_for_good(cycle, variable, value),
                None => device
                    .warn(format_args!("does not show {object}, which is mapped and so becomes 0")),
            }
        }
        Ok(())
    }))
    .await
    .map(drop)
}

impl Drive {
    /// Refuses a drive that would release its brake and then hold nothing.
    pub fn check_torque_limit(&self) -> Result<()> {
        if self.output(MAX_TORQUE) != Some(0) {
            return Ok(());
        }
        let object = MAX_TORQUE.on(self.channel);
        Err(self.error(ErrorKind::Refused, format!("has a torque limit ({object}) of 0")).hint(
            "another master may have zeroed it: power-cycle the drive, or set it under \
             [device.sdo] in the machine file",
        ))
    }
}
