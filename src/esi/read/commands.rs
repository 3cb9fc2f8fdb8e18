//! `InitCmd` elements: what the master writes during state changes.

use crate::{
    Result,
    esi::{IdnCommand, InitCommand, RegisterCommand, Transition},
    files::xml::{Element, Field},
    wire::{
        AlState, ObjectId,
        idn::{Idn, MOST_DRIVES},
    },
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

pub(super) fn read_idn_commands(device: Element) -> Result<Vec<IdnCommand>> {
    let commands = device.find(&["Mailbox", "SoE"]).into_iter().flat_map(|soe| soe.all("InitCmd"));
    commands.map(|command| read_idn_command(command, command.attribute("Chn"))).collect()
}

/// An ESI and an ENI differ in where they name the `drive`.
pub(crate) fn read_idn_command(command: Element, drive: Field) -> Result<IdnCommand> {
    let number = Some(drive.number()?).filter(|&it| it < MOST_DRIVES);
    let number = number.ok_or_else(|| drive.error("a drive, 0 to 7"))?;
    Ok(IdnCommand {
        transitions: read_transitions(command)?,
        address: Idn(command.field("IDN").required()?).on(number),
        data: command.field("Data").bytes()?,
        comment: command.english("Comment"),
    })
}

/// Names each command that is in another protocol.
pub(super) fn name_skipped_commands(device: Element) -> Vec<String> {
    let of_protocol = |protocol: &'static str| {
        let commands =
            device.find(&["Mailbox", protocol]).into_iter().flat_map(|it| it.all("InitCmd"));
        commands
            .map(move |it| format!("{protocol} {}", it.english("Comment")).trim_end().to_owned())
    };
    ["AoE", "EoE", "FoE", "VoE"].into_iter().flat_map(of_protocol).collect()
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
