//! What the ring does in every cycle, for files, plots and subscribers.
//!
//! Each recorder is a task on the ring thread that fills a queue, and ends once nobody reads that.
//! Signals cross it as raw numbers; their reader puts them into units.

mod axis_signals;
mod axis_values;
mod emergencies;
mod file;
mod rows;
mod sampler;
mod samples;
mod signal;
mod trigger;

pub(crate) use self::{
    axis_signals::AxisSignal,
    axis_values::map_step_counters,
    emergencies::record_emergencies,
    file::RecordingFile,
    rows::{History, Row, Rows},
    sampler::{Signals, sample},
    samples::record_samples,
    signal::{Column, Signal, Tap, number_of},
    trigger::{Armed, Trigger},
};
pub use self::{emergencies::RingEmergency, file::Recorded, samples::Sample, signal::SignalInfo};
