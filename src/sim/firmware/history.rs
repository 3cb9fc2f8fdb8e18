//! The diagnosis history, in which the newest message overwrites the oldest.

use super::{Context, Dictionary};
use crate::wire::{
    AlState, AlStatusCode, ObjectId,
    diagnosis::{
        ACKNOWLEDGED, CAPACITY, Diagnosis, FIRST_MESSAGE, FLAGS, HAS_NEW, HISTORY, NEWEST, OVERRUN,
    },
};

/// The words that announce a parameter.
const UINT16: u16 = 0x0006;
const UINT32: u16 = 0x0007;
const ASCII: u16 = 0x2000;

fn set(objects: &mut Dictionary, id: ObjectId, value: i64) {
    if let Ok(entry) = objects.find(id) {
        objects.set(entry, value);
    }
}

impl Context {
    /// Keeps a message with these numbers; `false` if the device has no history.
    pub(super) fn log_numbers(&mut self, message: Diagnosis, numbers: &[u32]) -> bool {
        let numbers = Vec::from_iter(numbers.iter().map(|it| it.to_le_bytes()));
        self.log(message, &Vec::from_iter(numbers.iter().map(|it| (UINT32, &it[..]))))
    }

    /// Its text is a parameter, since a vendor's numbers for such texts are not known.
    pub(super) fn log_state_error(&mut self, code: AlStatusCode) {
        let text = format!("error 0x{:04X} in state", code.0);
        let state = (self.state as u16).to_le_bytes();
        let parameters = [(ASCII | text.len() as u16, text.as_bytes()), (UINT16, &state)];
        self.log(Diagnosis { kind: 2, code: code.0.into(), ..Diagnosis::default() }, &parameters);
    }

    fn log(&mut self, message: Diagnosis, parameters: &[(u16, &[u8])]) -> bool {
        let objects = &mut self.objects;
        let slots =
            objects.entries_of(HISTORY).filter(|&it| objects.id(it).subindex >= FIRST_MESSAGE);
        let slots = Vec::from_iter(slots);
        let newest = objects.number(NEWEST).unwrap_or(0);
        let next = slots.iter().find(|&&it| i64::from(objects.id(it).subindex) > newest);
        let Some(&slot) = next.or(slots.first()) else { return false };
        // Only from SAFE-OP on does it look at its clock.
        let time = if matches!(self.state, AlState::SafeOp | AlState::Op) { self.now } else { 0 };
        let mut bytes = Diagnosis { time, is_local_time: true, ..message }.emit(parameters);
        let old = objects.bytes(slot);
        bytes.resize(bytes.len().max(old.len()), 0);
        objects.set_bytes(slot, &bytes);

        let subindex = objects.id(slot).subindex.into();
        if objects.number(ACKNOWLEDGED) == Some(subindex) {
            set(objects, ACKNOWLEDGED, 0);
        } else if objects.number(ACKNOWLEDGED) == Some(0) && old.iter().any(|&byte| byte != 0) {
            set(objects, FLAGS, OVERRUN.into());
        }
        set(objects, CAPACITY, slots.len() as i64);
        set(objects, NEWEST, subindex);
        set(objects, HAS_NEW, 1);
        true
    }

    /// To be called after every write.
    pub(super) fn note_acknowledgement(&mut self, written: ObjectId) {
        if written == ACKNOWLEDGED {
            let objects = &mut self.objects;
            let has_new = objects.number(ACKNOWLEDGED) != objects.number(NEWEST);
            set(objects, HAS_NEW, has_new.into());
            set(objects, FLAGS, 0);
        }
    }
}
