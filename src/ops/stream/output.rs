//! An entry of the process data that a stream's program sets.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::SeqCst};

use crate::{
    DataType, Error, Result,
    devices::process_data::ProcessVariable,
    machine::io::IoConfig,
    master::{Cycle, Variable},
    wire::reader,
};

pub(super) struct Output {
    pub variable: Variable,
    data_type: DataType,
    label: String,
    signal: Option<IoConfig>,
    raw: AtomicU64,
    is_new: AtomicBool,
}

impl Output {
    pub fn of(live: &ProcessVariable) -> Result<Self> {
        let (variable, data_type, label) = (live.variable, live.entry.data_type, live.to_string());
        if matches!(data_type, DataType::String | DataType::OctetString) {
            return Err(Error::usage(format!("{label} is {data_type}, and a stream sets numbers")));
        }
        let signal = live.signal.clone();
        Ok(Self { variable, data_type, label, signal, raw: 0.into(), is_new: false.into() })
    }

    /// The bits that stand for `value`, which for a named signal is in its unit.
    pub fn encode(&self, value: f64) -> Result<u64> {
        if let Some(signal) = self.signal.as_ref().filter(|signal| signal.scaling.is_some()) {
            let bytes = signal.encode(self.data_type, &value.to_string());
            let wrong = |mistake| Error::usage(format!("for {}, {mistake}", self.label));
            return bytes.map(|bytes| reader::unsigned(&bytes)).map_err(wrong);
        }
        let (span, is_whole) = (2f64.powi(self.variable.bits as i32), value.fract() == 0.0);
        match self.data_type {
            DataType::Double if value.is_finite() => Ok(value.to_bits()),
            DataType::Float if (value as f32).is_finite() => Ok((value as f32).to_bits().into()),
            DataType::Bool if value == 0.0 || value == 1.0 => Ok(value as u64),
            DataType::Uint(_) if is_whole && (0.0..span).contains(&value) => Ok(value as u64),
            DataType::Int(_) if is_whole && (-span / 2.0..span / 2.0).contains(&value) => {
                Ok(value as i64 as u64)
            }
            other => Err(Error::usage(format!("{} is {other}, and cannot be {value}", self.label))),
        }
    }

    pub fn set(&self, raw: u64) {
        self.raw.store(raw, SeqCst);
        self.is_new.store(true, SeqCst);
    }

    /// On the ring thread: puts a new value into the image.
    pub fn deliver(&self, cycle: &Cycle) {
        if self.is_new.swap(false, SeqCst) {
            cycle.set(self.variable, self.raw.load(SeqCst));
        }
    }
}
