//! What all virtual CiA 402 drives share, with their motors and encoders.
//!
//! From the outside in: `device` is the firmware's application, and takes a maker's own objects
//! from a [`Product`](device::Product). Each `axis` runs the CiA 402 `state` machine and `modes`,
//! which steer a `motor`: a `ramp` generator that counts steps, and `mechanics` that may or may
//! not follow them.

pub(super) mod axis;
pub(super) mod beam;
pub(super) mod device;
pub(super) mod events;
mod faults;
mod mechanics;
pub(super) mod modes;
mod motor;
pub(super) mod objects;
pub(super) mod power_stage;
pub(super) mod ramp;
mod servo_loop;
pub(super) mod settings;
pub(super) mod setup;
pub(super) mod state;
mod stepper;
mod touch_probe;

use std::any::Any;

pub use faults::{AxisFault, AxisTruth, DriverFault, Switch};

use self::device::Drive;
use crate::{Error, Result};

/// The true state of an application's axes; none if it is not a drive.
pub(crate) fn axes(application: &mut dyn Any) -> Vec<AxisTruth> {
    application.downcast_ref().map(Drive::truth).unwrap_or_default()
}

/// Joins the motors of `applications` that carry one beam.
pub(crate) fn join_beams<'a>(applications: impl Iterator<Item = &'a mut dyn Any>) -> Result<()> {
    beam::join(applications.filter_map(|it| it.downcast_mut()).flat_map(Drive::mechanics))
}

pub(crate) fn inject(application: &mut dyn Any, axis: usize, fault: &AxisFault) -> Result<()> {
    let drive = application.downcast_mut::<Drive>();
    drive.ok_or_else(|| Error::usage("the device has no axes"))?.inject(axis, fault)
}
