//! The EEPROM chip and the controller's I²C interface to it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Controller, register_map as map};
use crate::{
    Error, Result, sii,
    wire::registers::{self as reg, eeprom::*},
};

/// How an EEPROM misbehaves. Each replaces the one before.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum EepromFault {
    /// It works.
    None,
    /// It acknowledges writes and ignores them.
    WriteProtected,
    /// It acknowledges nothing.
    Absent,
    /// The next command never ends.
    Stuck,
    /// It takes this many more words, then acknowledges nothing until the next power cycle.
    FailsAfterWords(u32),
}

/// One byte and its acknowledge on the 150 kHz bus.
const BYTE_NS: u64 = 60_000;
const START_AND_STOP_NS: u64 = 20_000;
/// How long the chip programs a word. It acknowledges nothing meanwhile.
const PROGRAMMING_NS: u64 = 3_000_000;
/// Larger chips take two address bytes.
const SMALL_CHIP_BYTES: usize = 2048;
const CONFIGURATION_BYTES: usize = 16;

/// The memory chip, which outlives a power cycle.
#[derive(Debug, Clone)]
pub(crate) struct Chip {
    /// Never empty. Addresses past the end wrap.
    pub content: Vec<u8>,
    pub fault: EepromFault,
}

impl Chip {
    pub const ALIAS_WORD: u16 = 4;
    pub const CHECKSUM_WORD: u16 = 7;
    /// Controllers take this in place of any checksum.
    pub const DEBUG_CHECKSUM: u16 = 0x88A4;

    /// An erased chip of `size` bytes that starts with `image`.
    pub fn new(mut image: Vec<u8>, size: usize) -> Self {
        image.resize(size.max(CONFIGURATION_BYTES), 0xFF);
        Self { content: image, fault: EepromFault::None }
    }

    /// Sets one word. One of the configuration area gets the checksum that goes with it.
    pub fn patch(&mut self, word: u16, value: u16) -> Result<()> {
        let (words, _) = self.content.as_chunks_mut();
        let count = words.len();
        let missing = || Error::usage(format!("the EEPROM has no word {word}: it has {count}"));
        *words.get_mut(usize::from(word)).ok_or_else(missing)? = value.to_le_bytes();
        if usize::from(word) < sii::CONFIG_LEN / 2 {
            self.content[sii::CONFIG_LEN] = sii::checksum(&self.content);
        }
        Ok(())
    }

    fn index(&self, word: u64, byte: usize) -> usize {
        ((2 * word + byte as u64) % self.content.len() as u64) as usize
    }
}

#[derive(Debug, Clone)]
pub(super) struct Eeprom {
    chip: Chip,
    /// The error bits of the status register.
    errors: u16,
    running: Option<Running>,
    programming_until: u64,
}

#[derive(Debug, Clone, Copy)]
struct Running {
    command: u16,
    acknowledged: bool,
    ends_at: u64,
}

impl Eeprom {
    pub fn new(chip: Chip) -> Self {
        Self { chip, errors: 0, running: None, programming_until: 0 }
    }
}

impl Controller {
    pub fn chip(&mut self) -> &mut Chip {
        &mut self.eeprom.chip
    }

    /// The EEPROM's content, if the master has offered it to the firmware (0x0500).
    pub fn eeprom(&self) -> Option<&[u8]> {
        self.firmware_has_eeprom().then_some(&self.eeprom.chip.content)
    }

    /// Takes an offered EEPROM, which keeps the master out (0x0501), or gives it back.
    pub fn hold_eeprom(&mut self, held: bool) {
        if self.firmware_has_eeprom() && self.byte(reg::EEPROM_CONFIGURATION) & 0b10 == 0 {
            self.store(reg::EEPROM_PDI_ACCESS, &[held.into()]);
        }
    }

    /// Whether the EEPROM's configuration area was good. Process RAM and firmware depend on it.
    pub fn is_loaded(&self) -> bool {
        self.eeprom.errors & NOT_LOADED == 0
    }

    fn firmware_has_eeprom(&self) -> bool {
        (self.byte(reg::EEPROM_CONFIGURATION) | self.byte(reg::EEPROM_PDI_ACCESS)) & 1 != 0
    }

    pub(super) fn master_may_use_eeprom(&self) -> bool {
        !self.firmware_has_eeprom() && self.eeprom.running.is_none()
    }

    fn address_bytes(&self) -> u64 {
        if self.eeprom.chip.content.len() > SMALL_CHIP_BYTES { 2 } else { 1 }
    }

    pub(super) fn eeprom_status(&self) -> u16 {
        let flag = |set: bool, bit: u16| if set { bit } else { 0 };
        self.eeprom.errors
            | flag(self.firmware_has_eeprom(), WRITE_ENABLE)
            | flag(self.model.eeprom_read_bytes == 8, READS_8_BYTES)
            | flag(self.address_bytes() == 2, TWO_ADDRESS_BYTES)
            | self.eeprom.running.map_or(0, |running| running.command | BUSY)
    }

    pub(super) fn reset_eeprom(&mut self) {
        (self.eeprom.errors, self.eeprom.running) = (0, None);
        if self.eeprom.chip.fault == EepromFault::FailsAfterWords(0) {
            self.eeprom.chip.fault = EepromFault::None;
        }
        if self.eeprom.chip.fault == EepromFault::Absent {
            self.eeprom.errors = NOT_LOADED | COMMAND_ERROR;
        } else if self.load_configuration() {
            // The alias is taken over at power-on only.
            self.load_alias();
            self.load_parameters();
        }
    }

    pub fn load_alias(&mut self) {
        let chip = &self.eeprom.chip;
        let alias = [0, 1].map(|byte| chip.content[chip.index(Chip::ALIAS_WORD.into(), byte)]);
        self.store(reg::STATION_ALIAS, &alias);
    }

    /// Copies category 1 to parameter RAM, if it is the first category.
    fn load_parameters(&mut self) {
        if self.model.has_parameter_ram
            && let Some([1, 0, low, high, data @ ..]) =
                self.eeprom.chip.content.get(sii::HEADER_LEN..)
        {
            let len = 2 * usize::from(u16::from_le_bytes([*low, *high]));
            let parameters = &mut self.memory[map::PARAMETER_RAM.into()..reg::FMMU_BASE.into()];
            parameters.iter_mut().zip(data).take(len).for_each(|(into, byte)| *into = *byte);
        }
    }

    fn load_configuration(&mut self) -> bool {
        let area: [u8; CONFIGURATION_BYTES] =
            std::array::from_fn(|at| self.eeprom.chip.content[at]);
        let stored = &area[sii::CONFIG_LEN..];
        if sii::checksum(&area) != stored[0] && stored != Chip::DEBUG_CHECKSUM.to_le_bytes() {
            self.eeprom.errors |= CHECKSUM_ERROR | NOT_LOADED;
            self.store(reg::AL_STATUS, &[1, 0]);
            return false;
        }
        self.eeprom.errors &= !(CHECKSUM_ERROR | NOT_LOADED);
        let targets = [
            reg::PDI_CONTROL,
            map::PDI_CONFIGURATION,
            map::SYNC_PULSE_LENGTH,
            map::PDI_CONFIGURATION + 2,
        ];
        for (register, word) in targets.into_iter().zip(area.chunks(2)) {
            self.store(register, word);
        }
        if self.byte(reg::ESC_CONFIGURATION) & map::DEVICE_EMULATION != 0 {
            self.al_control_at = None;
        }
        true
    }

    pub(super) fn start_eeprom_command(&mut self) {
        let control = self.load(reg::EEPROM_CONTROL, 2) as u16;
        let command = control & (READ | WRITE | RELOAD);
        self.eeprom.errors &= !(COMMAND_ERROR | WRITE_ENABLE_ERROR);
        // A read names the chip twice: once to set the address, once to fetch.
        let bytes = match command {
            0 => return,
            READ => 2 + u64::from(self.model.eeprom_read_bytes),
            RELOAD => 2 + CONFIGURATION_BYTES as u64,
            WRITE if control & WRITE_ENABLE != 0 => 3,
            WRITE => return self.eeprom.errors |= WRITE_ENABLE_ERROR,
            _ => return self.eeprom.errors |= COMMAND_ERROR,
        };
        let silent = [EepromFault::Absent, EepromFault::FailsAfterWords(0)];
        let acknowledged =
            !silent.contains(&self.eeprom.chip.fault) && self.now >= self.eeprom.programming_until;
        let bytes = if acknowledged { bytes + self.address_bytes() } else { 1 };
        let ends_at = self.now.saturating_add(START_AND_STOP_NS + bytes * BYTE_NS);
        self.eeprom.running = Some(Running { command, acknowledged, ends_at });
    }

    pub(super) fn finish_eeprom_command(&mut self) {
        let (now, stuck) = (self.now, self.eeprom.chip.fault == EepromFault::Stuck);
        let Some(done) = self.eeprom.running.take_if(|running| running.ends_at <= now && !stuck)
        else {
            return;
        };
        let word = self.load(reg::EEPROM_ADDRESS, 4);
        let data = usize::from(reg::EEPROM_DATA);
        let chip = &mut self.eeprom.chip;
        match done.command {
            _ if !done.acknowledged => self.eeprom.errors |= COMMAND_ERROR,
            READ => {
                for byte in 0..usize::from(self.model.eeprom_read_bytes) {
                    self.memory[data + byte] = chip.content[chip.index(word, byte)];
                }
            }
            WRITE if chip.fault == EepromFault::WriteProtected => {}
            WRITE => {
                for byte in 0..2 {
                    let index = chip.index(word, byte);
                    chip.content[index] = self.memory[data + byte];
                }
                if let EepromFault::FailsAfterWords(left) = &mut chip.fault {
                    *left = left.saturating_sub(1);
                }
                self.eeprom.programming_until = done.ends_at.saturating_add(PROGRAMMING_NS);
            }
            _ => _ = self.load_configuration(),
        }
    }
}
