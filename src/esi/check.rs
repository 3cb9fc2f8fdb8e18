//! What in a description will fail on a device, or is likely to.

use std::{collections::HashSet, ops::Range};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Device;
use crate::sii::{CONFIG_LEN, HEADER_LEN, Pdo, Sii, SmKind, SyncManager};

/// Process RAM starts here; sync managers below it lie on registers, and have one buffer.
const RAM_START: usize = 0x1000;
/// The end of the bytes where a controller without a processor keeps its digital inputs.
const DIGITAL_INPUTS_END: usize = 0x1004;
/// A mailbox header and an SDO request.
const MIN_MAILBOX_LEN: u16 = 16;

/// How much a [`Problem`] matters.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub enum Severity {
    /// The device will not work as described.
    Error,
    /// It may work, but not as was meant, or not with every master.
    Warning,
}

/// Something wrong with a description.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// How much it matters.
    pub severity: Severity,
    /// What it is.
    pub message: String,
}

impl Device {
    /// Checks the sync managers, PDOs and EEPROM content against each other; errors come first.
    pub fn check(&self) -> Vec<Problem> {
        let mut checker = Checker { device: self, problems: Vec::new() };
        checker.mailbox();
        checker.sync_managers();
        checker.pdos(&self.layout.rx_pdos, [SmKind::Outputs, SmKind::DynamicOutputs]);
        checker.pdos(&self.layout.tx_pdos, [SmKind::Inputs, SmKind::DynamicInputs]);
        checker.eeprom();
        checker.problems.sort_by_key(|problem| problem.severity);
        checker.problems
    }
}

struct Checker<'a> {
    device: &'a Device,
    problems: Vec<Problem>,
}

impl Checker<'_> {
    fn error(&mut self, message: impl Into<String>) {
        self.problems.push(Problem { severity: Severity::Error, message: message.into() });
    }

    fn warn(&mut self, message: impl Into<String>) {
        self.problems.push(Problem { severity: Severity::Warning, message: message.into() });
    }

    fn mailbox(&mut self) {
        let layout = &self.device.layout;
        if layout.protocols.bits() != 0 && layout.mailbox.is_none() {
            self.error("it has mailbox protocols, but no MBoxOut and MBoxIn sync managers");
        }
        for (name, mailbox) in [("mailbox", layout.mailbox), ("boot mailbox", layout.boot_mailbox)]
        {
            let shortest = mailbox.map(|mailbox| mailbox.out_len.min(mailbox.in_len));
            if let Some(len) = shortest.filter(|&len| len < MIN_MAILBOX_LEN) {
                self.error(format!("the {name} has {len} bytes, and needs {MIN_MAILBOX_LEN}"));
            }
        }
        if let Some(boot) = layout.boot_mailbox {
            let area = |start, len| usize::from(start)..usize::from(start) + usize::from(len);
            if overlap(&area(boot.out_start, boot.out_len), &area(boot.in_start, boot.in_len)) {
                self.error("the two halves of the boot mailbox overlap");
            }
        }
    }

    fn sync_managers(&mut self) {
        let layout = &self.device.layout;
        if layout.sync_managers.len() > 16 {
            self.error("it has more than the 16 sync managers that a controller can have");
        }
        let mut areas: Vec<(u8, Range<usize>)> = Vec::new();
        for (number, sm) in (0..16).zip(&layout.sync_managers) {
            if sm.is_virtual || sm.kind == SmKind::Unused {
                continue;
            }
            let mapped = layout.assigned(number).map(Pdo::bits).sum::<usize>().div_ceil(8);
            self.length(number, sm, mapped);
            // Masters size a sync manager by its PDOs, and leave an empty, disabled one alone.
            let len = if mapped > 0 { mapped } else { sm.len.into() };
            if len == 0 || mapped == 0 && !sm.enable {
                continue;
            }
            let writes =
                matches!(sm.kind, SmKind::MailboxOut | SmKind::Outputs | SmKind::DynamicOutputs);
            let is_mailbox = matches!(sm.kind, SmKind::MailboxOut | SmKind::MailboxIn);
            let mailbox_mode = sm.control & 0x02 != 0;
            if writes != (sm.control & 0x04 != 0) || is_mailbox && !mailbox_mode {
                self.error(format!(
                    "SM{number}'s ControlByte 0x{:02X} has the wrong direction or mode for its use",
                    sm.control
                ));
            }
            let start = usize::from(sm.start);
            let is_digital = start < RAM_START
                || !writes && start + len <= DIGITAL_INPUTS_END && layout.mailbox.is_none();
            let buffers = if mailbox_mode || is_digital || len == 1 { 1 } else { 3 };
            let area = start..start + buffers * len;
            if area.end > 0x1_0000 {
                self.error(format!("SM{number} ({}) runs past the address space", span(&area)));
            }
            for (other, taken) in areas.iter().filter(|(_, taken)| overlap(taken, &area)) {
                self.error(format!(
                    "SM{other} ({}) and SM{number} ({}) overlap; process data takes three buffers",
                    span(taken),
                    span(&area)
                ));
            }
            areas.push((number, area));
        }
    }

    fn length(&mut self, number: u8, sm: &SyncManager, mapped: usize) {
        let (len, is_modular) = (usize::from(sm.len), !self.device.slots.is_empty());
        if len == 0 || mapped == 0 || len == mapped || is_modular && len > mapped {
            return;
        }
        let message = format!("SM{number}'s size is {len} bytes, but its PDOs add up to {mapped}");
        // Many files give the room that there is, or the size of another assignment. Only firmware
        // compares the two, and a size that holds none of the PDOs cannot be what it expects.
        let layout = &self.device.layout;
        let holds_none = layout.assigned(number).all(|pdo| pdo.bits() > 8 * len);
        if holds_none && layout.mailbox.is_some() {
            self.error(message)
        } else {
            self.warn(message)
        }
    }

    fn pdos(&mut self, pdos: &[Pdo], kinds: [SmKind; 2]) {
        let sync_managers = &self.device.layout.sync_managers;
        let assigned: HashSet<u16> =
            self.device.layout.pdos().filter(|pdo| pdo.sm.is_some()).map(|pdo| pdo.index).collect();
        let mut seen = HashSet::new();
        for pdo in pdos {
            let name = format!("PDO 0x{:04X}", pdo.index);
            if !seen.insert(pdo.index) {
                self.warn(format!("{name} is described twice"));
            }
            self.entries(&name, pdo);
            let Some(number) = pdo.sm else { continue };
            match sync_managers.get(usize::from(number)) {
                None => self.error(format!("{name} is assigned to SM{number}, which is missing")),
                Some(sm) if !kinds.contains(&sm.kind) => self.error(format!(
                    "{name} is assigned to SM{number}, which does not carry its direction's data"
                )),
                Some(_) => {}
            }
            let rival = |&&other: &&u16| other != pdo.index && assigned.contains(&other);
            for other in pdo.excludes.iter().filter(rival) {
                self.error(format!("{name} excludes 0x{other:04X}, but both are assigned"));
            }
        }
    }

    fn entries(&mut self, name: &str, pdo: &Pdo) {
        for entry in pdo.entries.iter().filter(|entry| !entry.is_gap()) {
            let (object, bits) = (entry.object, usize::from(entry.bits));
            let typed = entry.data_type.filter(|typed| typed.bits().is_some_and(|own| own != bits));
            let listed = self.device.dictionary.entry(object).map(|listed| listed.bits as usize);
            let maps = format_args!("{name} maps {bits} bits of {object}");
            if let Some(data_type) = typed {
                self.warn(format!("{maps}, and calls it {data_type}"));
            } else if let Some(listed) = listed.filter(|&listed| listed != bits) {
                self.warn(format!("{maps}, which has {listed} in the dictionary"));
            }
        }
    }

    fn eeprom(&mut self) {
        let eeprom = &self.device.eeprom;
        let has_sync_managers = !self.device.layout.sync_managers.is_empty();
        if eeprom.config.len() > CONFIG_LEN + 2 {
            self.warn(format!("only the first {CONFIG_LEN} bytes of ConfigData are used"));
        }
        match self.device.build_sii() {
            Err(error) => self.error(error.message),
            Ok(image) if image.bytes.len() == HEADER_LEN && has_sync_managers => {
                self.warn(format!(
                    "an EEPROM of {HEADER_LEN} bytes has no room for the sync managers and PDOs, \
                     so masters need this file"
                ))
            }
            Ok(image) => {
                let sii = Sii::parse(&image.bytes);
                if eeprom.image.is_some() {
                    sii.warnings
                        .iter()
                        .for_each(|fault| self.error(format!("Eeprom Data: {fault}")));
                    if eeprom.size.is_some_and(|size| size < image.bytes.len()) {
                        self.error("Eeprom Data is longer than the EEPROM's ByteSize");
                    }
                }
                image.warnings.into_iter().for_each(|warning| self.warn(warning));
            }
        }
    }
}

fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start < b.end && b.start < a.end
}

fn span(area: &Range<usize>) -> String {
    format!("0x{:04X} to 0x{:04X}", area.start, area.end - 1)
}
