//! Mailbox commands as ENI files and TwinCAT's start-up lists have them, and the mapping that
//! start-up writes amount to.

use std::{collections::BTreeMap, fmt::Display};

use super::{Counts, Device, Imported, Write};
use crate::{
    Result,
    config::{
        Channel,
        mapping::{is_list, words},
    },
    esi::{self, Transition},
    files::xml::Element,
    sii::{Pdo, PdoEntry, SmKind, SyncManager},
    wire::{
        ObjectId,
        mailbox::coe::{ASSIGNMENTS, OUTPUT_PDOS, SdoAddress, is_mapping, item_width},
        reader,
    },
};

/// The `Ccs` of a download in the files of TwinCAT and most others.
const DOWNLOAD: u8 = 1;
/// By ETG.2100's table, and in SOEM's files.
const OTHER_DOWNLOAD: u8 = 2;

const STEPS: [Transition; 3] =
    [Transition::INIT_TO_PRE_OP, Transition::PRE_OP_TO_SAFE_OP, Transition::SAFE_OP_TO_OP];

pub(super) fn is_disabled(command: Element) -> Result<bool> {
    command.field("Disabled").or(command.attribute("Disabled")).strict_flag()
}

/// The `Ccs` that means a write in the file that has `root`. A read carries no data.
pub(super) fn code_of_writes(root: Element) -> u8 {
    let has_write = |code: u8| {
        let mut commands = root.descendants().filter(|it| it.is("InitCmd"));
        commands.any(|it| {
            it.field("Ccs").integer() == Some(code.into()) && !it.field("Data").is_absent()
        })
    };
    if !has_write(DOWNLOAD) && has_write(OTHER_DOWNLOAD) { OTHER_DOWNLOAD } else { DOWNLOAD }
}

pub(super) fn read_list(root: Element) -> Result<Imported> {
    let (mut device, mut counts) = (Device::default(), Counts::default());
    device.add_startup_list(root, &mut counts)?;
    device.fold_lists(&[]);
    Ok(Imported { cycle: device.soe_cycle(), devices: vec![device], counts, ..Imported::default() })
}

fn entries_of(words: &[u32]) -> Vec<PdoEntry> {
    let entries = words.iter().map(|&word| ObjectId::from_mapping(word));
    entries.filter(|(_, bits)| *bits > 0).map(|(id, bits)| PdoEntry::new(id, bits.into())).collect()
}

impl Device {
    pub(super) fn add_startup_list(&mut self, root: Element, counts: &mut Counts) -> Result<()> {
        let mailbox =
            if root.is("EtherCATMailbox") { Some(root) } else { root.child("EtherCATMailbox") };
        let mailbox =
            mailbox.ok_or_else(|| root.error("a start-up list has an <EtherCATMailbox>"))?;
        self.add_mailbox_commands(mailbox, code_of_writes(root), counts)
    }

    pub(super) fn add_mailbox_commands(
        &mut self,
        mailbox: Element,
        code_of_writes: u8,
        counts: &mut Counts,
    ) -> Result<()> {
        let commands = |protocol| {
            mailbox.all(protocol).flat_map(|it| it.all("InitCmds")).flat_map(|it| it.all("InitCmd"))
        };
        // Those of INIT to PRE-OP are sent first, wherever they stand.
        let mut by_step: [Vec<Write>; 3] = Default::default();
        for command in commands("CoE") {
            counts.coe += 1;
            self.sort_command(command, code_of_writes, &mut by_step)?;
        }
        self.writes.extend(by_step.into_iter().flatten());
        for command in commands("SoE") {
            counts.soe += 1;
            self.add_idn_command(command)?;
        }
        for command in commands("EoE") {
            counts.eoe += 1;
            self.add_eoe_command(command)?;
        }
        for (protocol, total) in [("AoE", &mut counts.aoe), ("FoE", &mut 0), ("VoE", &mut 0)] {
            let count = commands(protocol).count();
            *total += count;
            self.skipped
                .extend((count > 0).then(|| format!("{protocol} start-up commands ({count})")));
        }
        Ok(())
    }

    fn sort_command(
        &mut self,
        command: Element,
        code: u8,
        by_step: &mut [Vec<Write>; 3],
    ) -> Result<()> {
        let object =
            ObjectId::new(command.field("Index").required()?, command.field("SubIndex").number()?);
        let target =
            SdoAddress { object, complete: command.attribute("CompleteAccess").strict_flag()? };
        let (data, transitions) = (command.field("Data").bytes()?, esi::read_transitions(command)?);
        let own_code = command.field("Ccs").optional()?.unwrap_or(code);
        if is_disabled(command)? {
            self.skipped.push(format!("the command for {object}, which is disabled"));
        } else if own_code != code || data.is_empty() {
            let why = match own_code {
                DOWNLOAD | OTHER_DOWNLOAD => "it writes nothing",
                _ => "its Ccs is neither a write nor a read, so its bytes' order is not known",
            };
            self.skipped.push(format!("the command for {object}: {why}"));
        } else {
            let upward = self.upward(&transitions, object);
            for (step, writes) in STEPS.iter().zip(by_step).filter(|it| upward.contains(it.0)) {
                let (in_safe_op, comment) =
                    (*step == Transition::SAFE_OP_TO_OP, command.english("Comment"));
                writes.push(Write {
                    target,
                    data: data.clone(),
                    is_signed: false,
                    in_safe_op,
                    comment,
                });
            }
        }
        Ok(())
    }

    /// Those of `transitions` that a start makes. The write to `target` in any other is skipped.
    pub(super) fn upward(
        &mut self,
        transitions: &[Transition],
        target: impl Display,
    ) -> Vec<Transition> {
        let (upward, others): (Vec<_>, Vec<Transition>) =
            transitions.iter().partition(|it| STEPS.contains(it));
        if upward.is_empty() || !others.is_empty() {
            let steps = Vec::from_iter(others.iter().map(|it| it.letters())).join(", ");
            self.skipped.push(format!("the write to {target} outside start-up ({steps})"));
        }
        upward
    }

    /// What each list holds after all writes, if they say all of it.
    fn lists(&self) -> BTreeMap<u16, Vec<u32>> {
        let mut held = BTreeMap::<u16, BTreeMap<usize, u32>>::new();
        for Write { target, data, .. } in self.writes.iter().filter(|write| !write.in_safe_op) {
            let ObjectId { index, subindex } = target.object;
            if !is_list(index) {
                continue;
            }
            let list = held.entry(index).or_default();
            if !target.complete {
                list.insert(subindex.into(), reader::unsigned(data) as u32);
                continue;
            }
            // The count is padded to 16 bits.
            let items = data.get(if subindex == 0 { 2 } else { 0 }..).unwrap_or_default();
            let items = items.chunks_exact(item_width(index)).map(|it| reader::unsigned(it) as u32);
            let count =
                data.first().filter(|_| subindex == 0).map_or(items.len() as u32, |&it| it.into());
            list.extend((0..).zip([count].into_iter().chain(items)));
        }
        let whole = |(index, list): (u16, BTreeMap<usize, u32>)| {
            let items = (1..=usize::from(*list.get(&0)? as u8)).map(|at| list.get(&at).copied());
            Some((index, items.collect::<Option<_>>()?))
        };
        held.into_iter().filter_map(whole).collect()
    }

    /// Turns the writes to assignments, mappings and the list of modules into what they mean.
    /// `described` are all its PDOs, assigned or not.
    pub(super) fn fold_lists(&mut self, described: &[Pdo]) {
        self.fold_telegrams();
        let (mut lists, mut folded) = (self.lists(), Vec::new());
        for (index, items) in lists.extract_if(ASSIGNMENTS, |_, _| true) {
            if self.assign((index - ASSIGNMENTS.start) as u8, &items, described) {
                folded.push(index);
            }
        }
        for channel in &mut self.channels {
            let direction = usize::from(!channel.is_output());
            for pdo in &mut channel.pdos {
                let Some(items) = lists.remove(&pdo.index) else { continue };
                if words(pdo) != items {
                    pdo.entries = entries_of(&items);
                }
                // A machine file cannot say that an assigned PDO has no entries.
                if !pdo.entries.is_empty() {
                    (pdo.fixed, self.sets_mapping[direction]) = (false, true);
                    folded.push(pdo.index);
                }
            }
        }
        // A drive's modules are a choice, and need not be those that it reports.
        let modules = lists.remove(&esi::Device::CONFIGURED_MODULES);
        self.modules = modules.filter(|_| !self.is_drive());
        folded.extend(self.modules.as_ref().map(|_| esi::Device::CONFIGURED_MODULES));
        for (index, items) in lists {
            if self.sets_mapping[usize::from(!OUTPUT_PDOS.contains(&index))] {
                folded.push(index);
                self.spare_pdos.push(Pdo { index, entries: entries_of(&items), ..Pdo::default() });
                let unused = || format!("the entries of PDO 0x{index:04X}, which is not assigned");
                self.skipped.extend((!items.is_empty()).then(unused));
            }
        }
        self.writes
            .retain(|write| write.in_safe_op || !folded.contains(&write.target.object.index));
    }

    /// False if a machine file cannot have this assignment.
    fn assign(&mut self, number: u8, items: &[u32], described: &[Pdo]) -> bool {
        let indexes = Vec::from_iter(items.iter().map(|&item| item as u16).filter(|&it| it != 0));
        if !indexes.iter().all(|&index| is_mapping(index)) {
            return false;
        }
        let at = self.channels.partition_point(|channel| channel.number < number);
        if self.channels.get(at).is_none_or(|channel| channel.number != number) {
            let kind = match (indexes.first().map(|it| OUTPUT_PDOS.contains(it)), number) {
                (Some(true), _) | (None, 2) => SmKind::Outputs,
                (Some(false), _) | (None, 3) => SmKind::Inputs,
                (None, _) => return false,
            };
            let sm = SyncManager { kind, ..SyncManager::default() };
            self.channels.insert(at, Channel { number, sm, pdos: Vec::new() });
        }
        let channel = &mut self.channels[at];
        let pdo = |&index: &u16| {
            let known = channel.pdos.iter().chain(described).find(|pdo| pdo.index == index);
            known.cloned().unwrap_or(Pdo { index, fixed: true, ..Pdo::default() })
        };
        channel.pdos = indexes.iter().map(pdo).collect();
        self.sets_mapping[usize::from(!channel.is_output())] = true;
        true
    }
}
