//! What one kind of device means.

pub(crate) mod cia402;
pub(crate) mod dictionary;
pub(crate) mod family;
pub(crate) mod hazard;
pub(crate) mod io;
pub(crate) mod process_data;
pub(crate) mod tmc8100;
pub(crate) mod tmc8462;

use crate::{Result, master::Cycle};

/// Gives the outputs for which zero would be wrong their first values, before the first frame.
pub(crate) async fn set_initial_outputs(cycle: &Cycle) -> Result<()> {
    tmc8462::set_initial_outputs(cycle).await?;
    cia402::set_initial_outputs(cycle).await
}
