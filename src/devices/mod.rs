//! What one kind of device means.

pub(crate) mod cia402;
pub(crate) mod dictionary;
pub(crate) mod tmc8100;
pub(crate) mod tmc8462;
pub(crate) mod tmcm3213;

use crate::{Result, link::together, master::Master};

/// Adjusts how the scanned devices will be started to what is known of their products.
pub(crate) async fn allow_for_known_flaws(master: &Master) -> Result<()> {
    let devices = master.devices();
    let usable = devices.iter().filter(|device| device.is_usable());
    together(usable.map(|device| tmcm3213::choose_clock_mode(device))).await.map(drop)
}

/// Gives the outputs for which zero would be wrong their first values, before the first frame.
pub(crate) async fn set_initial_outputs(cycle: &crate::master::Cycle) -> crate::Result<()> {
    tmc8462::prime(cycle).await?;
    cia402::prime(cycle).await
}
