//! How one device fares in a start of the ring: its failure, its second try, and what was changed.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
};

use super::Device;
use crate::{
    Error, ErrorKind, Result,
    wire::{AlStatusCode, idn::IdnAddress, mailbox::coe::SdoAddress},
};

#[derive(Debug, Default)]
pub(in crate::master) struct Attempt {
    /// Why it has not started.
    failure: RefCell<Option<Error>>,
    /// Its mapping is not just what it showed: a description or a trace has had a say.
    pub mapping_is_in_doubt: Cell<bool>,
    /// It has refused a write of such a mapping.
    pub refused_mapping: Cell<bool>,
    /// In the second try, with its own mapping: why the first failed.
    pub first_failure: RefCell<Option<Error>>,
    /// The assigned PDOs that it would not show.
    pub unreadable_pdos: RefCell<Vec<u16>>,
    /// Put back if the start fails.
    pub changes: UndoLog,
    /// Put back when the cycle ends.
    pub loans: UndoLog,
}

/// What objects held before they were first written.
#[derive(Debug, Default)]
pub(in crate::master) struct UndoLog(pub RefCell<Earlier>);

#[derive(Debug, Default)]
pub(in crate::master) struct Earlier {
    pub lists: BTreeMap<u16, Vec<u32>>,
    /// In the order of the writes.
    pub values: Vec<(SdoAddress, Vec<u8>)>,
    pub idns: Vec<(IdnAddress, Vec<u8>)>,
}

impl Attempt {
    pub fn begin(&self) {
        self.failure.take();
        self.first_failure.take();
        self.unreadable_pdos.take();
        self.mapping_is_in_doubt.take();
        self.refused_mapping.take();
    }

    pub fn keeps_own_mapping(&self) -> bool {
        self.first_failure.borrow().is_some()
    }

    /// Notes an error for which the device, and not the ring or the user, is to blame.
    pub fn blame(&self, error: &Error) {
        if error.is_misbehaviour() || error.kind == ErrorKind::Fault {
            self.failure.borrow_mut().get_or_insert_with(|| error.clone());
        }
    }

    pub fn failure(&self) -> Option<Error> {
        self.failure.borrow().clone()
    }

    /// After a failure: whether the device's own mapping deserves a try. If not, the failure stands.
    pub fn grants_second_try(&self) -> bool {
        let Some(failure) = self.failure.take() else { return true };
        let is_about_mapping = self.refused_mapping.take()
            || self.mapping_is_in_doubt.get() && concerns_mapping(&failure);
        let last = match self.first_failure.take() {
            None if is_about_mapping => {
                self.first_failure.replace(Some(failure));
                return true;
            }
            Some(first) if concerns_mapping(&failure) => {
                first.detail("a second try, with the mapping that it shows itself, was refused too")
            }
            _ => failure,
        };
        self.failure.replace(Some(last));
        false
    }
}

fn concerns_mapping(error: &Error) -> bool {
    use AlStatusCode as Code;
    matches!(
        error.al_status_code,
        Some(
            Code::INVALID_SYNC_MANAGER
                | Code::INVALID_OUTPUT_CONFIG
                | Code::INVALID_INPUT_CONFIG
                | Code::INVALID_OUTPUT_MAPPING
                | Code::INVALID_INPUT_MAPPING
        )
    )
}

impl Device {
    /// Awaits one step of its start, and notes a failure.
    pub(in crate::master) async fn attempting<T>(
        &self,
        step: impl Future<Output = Result<T>>,
    ) -> Result<T> {
        step.await.inspect_err(|error| self.attempt.blame(error))
    }

    /// Fails if the latest start has left it out.
    pub fn require_started(&self) -> Result<()> {
        self.require_usable()?;
        self.attempt.failure().map_or(Ok(()), Err)
    }
}
