//! The record of what has happened to a running ring.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Error, ErrorKind,
    master::{Master, cycle::Cycle, device::Device},
    wire::Position,
};

const MOST_KEPT: usize = 128;

/// A device or the link has failed, or has come back.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Incident {
    /// Counts the ring's incidents, from 0.
    pub number: u64,
    /// The cycle in which it was noticed.
    pub cycle: u64,
    /// The device; `None` for the link to the ring.
    pub position: Option<Position>,
    /// False for a recovery, and for an optional device that comes or goes.
    pub is_failure: bool,
    /// What happened.
    pub message: String,
    /// What to do about it.
    pub hint: Option<String>,
}

impl Master {
    /// The latest incidents, oldest first.
    pub fn incidents(&self) -> Vec<Incident> {
        self.incidents.borrow().iter().cloned().collect()
    }

    pub(super) fn note(&self, cycle: &Cycle, device: Option<&Device>, error: Error) {
        // A few lost frames are no news to the user, until they latch a fault.
        if error.kind != ErrorKind::NoRing {
            self.warn(error.message.clone());
        }
        self.record(cycle, device, true, error.message, error.hint);
    }

    pub(super) fn note_recovery(&self, cycle: &Cycle, device: Option<&Device>, message: String) {
        if cycle.has_fault() {
            self.warn(message.clone());
        }
        self.record(cycle, device, false, message, None);
    }

    /// Something has changed that is meant to, as when an optional device comes or goes.
    pub(super) fn note_change(&self, cycle: &Cycle, device: Option<&Device>, message: String) {
        self.warn(message.clone());
        self.record(cycle, device, false, message, None);
    }

    fn record(
        &self,
        cycle: &Cycle,
        device: Option<&Device>,
        is_failure: bool,
        message: String,
        hint: Option<String>,
    ) {
        let mut kept = self.incidents.borrow_mut();
        let number = kept.back().map_or(0, |last| last.number + 1);
        if kept.len() == MOST_KEPT {
            kept.pop_front();
        }
        let position = device.and_then(|device| device.esc.address().position());
        kept.push_back(Incident {
            number,
            cycle: cycle.latest().number,
            position,
            is_failure,
            message,
            hint,
        });
    }
}
