//! `InitCmd` elements: what the master writes during state changes.

use crate::{
    Result,
    esi::{InitCommand, RegisterCommand, Transition},
    files::xml::Element,
    wire::{AlState, ObjectId},
};

/// The CoE commands of a device or a module.
pub(super) fn read_init_commands(parent: Element) -> Result<Vec<InitCommand>> {
    let commands = parent.find(&["Mailbox", "CoE"]).into_iter().flat_map(|coe| coe.all("InitCmd"));
    let read = |command: Element| {
        let (index, subindex) = (command.field("Index"), command.field("SubIndex"));
        Ok(InitCommand {
            transitions: read_transitions(command)?,
            object: ObjectId::new(index.required()?, subindex.number()?),
            complete_access: command.attribute("CompleteAccess").strict_flag()?,
            data: command.field("Data").bytes()?,
            comment: command.english("Comment"),
        })
    };
    commands.map(read).collect()
}

/// Names each command that is in a protocol which the master does not speak.
pub(super) fn name_skipped_commands(device: Element) -> Vec<String> {
    let name = |protocol, command: Element| match command.field("IDN").lenient::<u16>() {
        Some(idn) => {
            let kind = if idn & 0x8000 == 0 { 'S' } else { 'P' };
            format!("{protocol} {kind}-{}-{:04}", idn >> 12 & 7, idn & 0x0FFF)
        }
        None => format!("{protocol} {}", command.english("Comment")).trim_end().to_owned(),
    };
    let of_protocol = |protocol: &'static str| {
        let parent = device.find(&["Mailbox", protocol]).into_iter();
        parent.flat_map(|it| it.all("InitCmd")).map(move |command| name(protocol, command))
    };
    ["SoE", "AoE", "EoE", "FoE", "VoE"].into_iter().flat_map(of_protocol).collect()
}

pub(super) fn read_register_commands(device: Element) -> Result<Vec<RegisterCommand>> {
    let read = |command: Element| {
        Ok(RegisterCommand {
            transitions: read_transitions(command)?,
            address: command.field("Ado").required()?,
            data: command.field("Data").bytes()?,
            comment: command.english("Comment"),
        })
    };
    device.all("InitCmd").map(read).collect()
}

pub(crate) fn read_transitions(command: Element) -> Result<Vec<Transition>> {
    let state = |letter: &u8| match letter.to_ascii_uppercase() {
        b'I' => Some(AlState::Init),
        b'P' => Some(AlState::PreOp),
        b'B' => Some(AlState::Boot),
        b'S' => Some(AlState::SafeOp),
        b'O' => Some(AlState::Op),
        _ => None,
    };
    let read = |element: Element| {
        let transition = match element.value().text().as_bytes() {
            [from, to] => state(from).zip(state(to)).map(|(from, to)| Transition { from, to }),
            _ => None,
        };
        transition.ok_or_else(|| element.value().error("a state change such as IP or PS"))
    };
    if command.child("Transition").is_none() {
        command.warn("<InitCmd> has no Transition, and is never sent");
    }
    command.all("Transition").map(read).collect()
}
