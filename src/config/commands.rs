//! The writes that belong to a device's changes of state.

use super::Sources;
use crate::{
    esi::Transition,
    wire::{AlState, mailbox::coe::SdoAddress, text::printable},
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct InitCommand {
    pub transitions: Vec<Transition>,
    pub destination: Destination,
    pub data: Vec<u8>,
    /// False for a line of the machine file.
    pub is_from_esi: bool,
    /// Where it comes from, as a line for the error if it fails.
    pub origin: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Destination {
    Register(u16),
    Object(SdoAddress),
}

impl InitCommand {
    pub fn is_for(&self, from: AlState, to: AlState) -> bool {
        self.transitions.contains(&Transition { from, to })
    }

    /// Whether it writes a PDO, an assignment or a list of modules.
    pub fn may_change_mapping(&self) -> bool {
        let Destination::Object(address) = self.destination else { return false };
        matches!(address.object.index, 0x1600..0x1C30 | 0xF000..)
    }
}

impl Sources<'_> {
    /// Those of its ESI, then those of the machine file, which thus have the last word.
    pub fn init_commands(&self) -> Vec<InitCommand> {
        let of_esi =
            |transitions: &[Transition], destination, data: &[u8], comment: &str| InitCommand {
                transitions: transitions.to_vec(),
                destination,
                data: data.to_vec(),
                is_from_esi: true,
                origin: esi_origin(comment),
            };
        let registers = self.esi.iter().flat_map(|esi| &esi.register_commands).map(|it| {
            of_esi(&it.transitions, Destination::Register(it.address), &it.data, &it.comment)
        });
        let objects = self.esi.iter().flat_map(|esi| &esi.init_commands).map(|it| {
            let address = SdoAddress { object: it.object, complete: it.complete_access };
            of_esi(&it.transitions, Destination::Object(address), &it.data, &it.comment)
        });
        let wished = self.wishes.writes.iter().map(|write| InitCommand {
            transitions: vec![match write.in_safe_op {
                true => Transition::SAFE_OP_TO_OP,
                false => Transition::PRE_OP_TO_SAFE_OP,
            }],
            destination: Destination::Object(write.target),
            data: write.data.clone(),
            is_from_esi: false,
            origin: format!("this is a start-up write from {}", write.origin),
        });
        registers.chain(objects).chain(wished).collect()
    }
}

pub(super) fn esi_origin(comment: &str) -> String {
    match printable(comment.trim()) {
        comment if comment.is_empty() => "this is a start-up command from its ESI".to_owned(),
        comment => format!("this is the start-up command \"{comment}\" from its ESI"),
    }
}
