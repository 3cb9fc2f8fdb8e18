//! What one kind of device means.

pub(crate) mod cia402;
pub(crate) mod copy;
pub(crate) mod dictionary;
pub(crate) mod family;
pub(crate) mod hazard;
pub(crate) mod io;
pub(crate) mod process_data;
pub(crate) mod tmc8100;
pub(crate) mod tmc8462;

use std::rc::Rc;

use crate::{
    Result,
    master::{Cycle, Device},
};

/// Gives the outputs for which zero would be wrong their first values, before `devices` get any.
pub(crate) async fn set_initial_outputs(cycle: &Cycle, devices: &[Rc<Device>]) -> Result<()> {
    tmc8462::set_initial_outputs(cycle, devices).await?;
    cia402::set_initial_outputs(cycle, devices).await
}
