//! Notes what a set-up changes in a device, and puts it back.

use crate::{
    Result,
    config::mapping::is_list,
    esi::Device as Esi,
    master::device::{Device, Earlier, UndoLog},
    wire::{
        AlState, ObjectId,
        idn::IdnAddress,
        mailbox::{
            coe::{ASSIGNMENTS, SdoAddress, assignment_of, is_mapping},
            soe::element,
        },
    },
};

impl UndoLog {
    /// The changes are to stay.
    pub fn forget(&self) {
        self.0.take();
    }

    /// To be called before `target` is written. Returns what a plain object holds, if it says.
    pub async fn note(&self, device: &Device, target: SdoAddress) -> Result<Option<Vec<u8>>> {
        let index = target.object.index;
        if !is_list(index) {
            let old = device.probe(target).await?;
            let values = &mut self.0.borrow_mut().values;
            if values.iter().all(|(noted, _)| *noted != target) {
                values.extend(old.clone().map(|old| (target, old)));
            }
            return Ok(old);
        }
        // A mapping is changed while it is unassigned, and a module list rewrites the assignments.
        let assignments =
            device.sources().process_data_sync_managers().map(|(sm, _)| assignment_of(sm));
        for index in assignments.chain([index]) {
            if !self.0.borrow().lists.contains_key(&index)
                && let Some(items) = device.read_list(index).await?
            {
                self.0.borrow_mut().lists.insert(index, items);
            }
        }
        Ok(None)
    }

    /// The same for an IDN.
    pub async fn note_idn(&self, device: &Device, address: IdnAddress) -> Result<()> {
        if self.0.borrow().idns.iter().all(|(noted, _)| *noted != address) {
            let old = device.probe_idn(address, element::VALUE).await?;
            self.0.borrow_mut().idns.extend(old.map(|old| (address, old)));
        }
        Ok(())
    }

    /// Gives the objects their earlier content, and warns of any that does not take it. The device
    /// must be in PRE-OP.
    pub async fn put_back(&self, device: &Device) {
        let Earlier { lists, values, idns } = self.0.take();
        let mut failures = Vec::new();
        for (target, old) in values.iter().rev() {
            if device.probe(*target).await.ok().flatten().as_ref() != Some(old) {
                failures.extend(device.download(*target, old).await.err());
            }
        }
        for (address, old) in idns.iter().rev() {
            if device.probe_idn(*address, element::VALUE).await.ok().flatten().as_ref() != Some(old)
            {
                failures.extend(device.write_idn(*address, old).await.err());
            }
        }
        let is_assignment = |index: &u16| ASSIGNMENTS.contains(index);
        let mut lists = Vec::from_iter(lists);
        lists.sort_by_key(|(index, _)| (*index != Esi::CONFIGURED_MODULES, is_assignment(index)));
        for (index, old) in &lists {
            if device.read_list(*index).await.ok().flatten().as_ref() == Some(old) {
                continue;
            }
            for (assignment, _) in lists.iter().filter(|(it, _)| is_assignment(it)) {
                if is_mapping(*index) {
                    // A fixed assignment does not stand in the way.
                    device.write(ObjectId::new(*assignment, 0), 0u8).await.ok();
                }
            }
            failures.extend(device.write_list(*index, old).await.err());
        }
        if let Some(first) = failures.first() {
            let summary = first.summary();
            device.ring_warnings.push(format!(
                "{summary}, so it is not as it was before its set-up; a power cycle resets it"
            ));
        }
    }
}

impl Device {
    /// Its start has succeeded.
    pub(super) fn keep_changes(&self) {
        self.attempt.changes.forget();
        if let Some(first) = &*self.attempt.first_failure.borrow() {
            let summary = first.summary();
            self.ring_warnings.push(format!("{summary}; it runs with the mapping that it shows"));
        }
    }

    /// Its start has failed: takes it down to PRE-OP, and puts back what the set-up has changed.
    pub(super) async fn withdraw(&self) {
        if self.status().await.is_ok_and(|status| status.state() != AlState::Init) {
            self.enter(AlState::PreOp).await.ok();
        }
        self.attempt.loans.put_back(self).await;
        self.attempt.changes.put_back(self).await;
    }
}
