//! What the ring does in every cycle, for files, plots and subscribers.
//!
//! Each recorder is a task on the ring thread that fills a queue, and ends once nobody reads that.

mod emergencies;
mod samples;

pub use self::{emergencies::RingEmergency, samples::Sample};
pub(crate) use self::{
    emergencies::record_emergencies,
    samples::{map_step_counters, record_samples},
};
