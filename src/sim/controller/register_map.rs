//! Which registers a controller has, and which of their bits the master may write.

use super::Controller;
use crate::wire::{
    ip_core,
    registers::{self as reg, ControllerInfo},
};

pub(super) const RESET: u16 = 0x0040;
pub(super) const LOOP_CONTROL: u16 = 0x0101;
pub(super) const ALIAS_ENABLE: u16 = 0x0103;
pub(super) const READ_WRITE_OFFSET: u16 = 0x0108;
pub(super) const PDI_CONFIGURATION: u16 = 0x0150;
pub(super) const FORWARDED_ERRORS: u16 = 0x0308;
pub(super) const PROCESSING_ERRORS: u16 = 0x030C;
pub(super) const LOST_LINKS: u16 = 0x0310;
pub(crate) const PARAMETER_RAM: u16 = 0x0580;
pub(super) const SPEED_COUNTER_DIFFERENCE: u16 = 0x0932;
pub(super) const SYNC_PULSE_LENGTH: u16 = 0x0982;
pub(super) const NEXT_SYNC1: u16 = 0x0998;
/// From here on, memory is plain or belongs to a sync manager.
pub(super) const DIGITAL_OUTPUTS: u16 = 0x0F00;

// Bits of the ESC configuration register.
pub(crate) const DEVICE_EMULATION: u8 = 1 << 0;
const SYNC_UNIT: u8 = 1 << 2;
const LATCH_UNIT: u8 = 1 << 3;

pub(super) const RESET_VALUES: [(u16, &[u8]); 10] = [
    (reg::DL_CONTROL, &[1, 0, 7, 0]),
    (reg::AL_CONTROL, &[1]),
    (reg::AL_STATUS, &[1]),
    (0x0204, &[0x0F, 0xFF, 0xFF, 0x00]),
    (reg::WATCHDOG_DIVIDER, &2498u16.to_le_bytes()),
    (0x0410, &1000u16.to_le_bytes()),
    (reg::WATCHDOG_TIME_PROCESS_DATA, &1000u16.to_le_bytes()),
    // Undefined until latched, and on real chips not zero.
    (reg::DC_RECEIVE_TIMES, b"not a time stamp"),
    (reg::DC_SPEED_COUNTER_START, &0x1000u16.to_le_bytes()),
    (reg::DC_FILTER_DEPTHS, &[4, 12]),
];

const READ_ONLY: Option<u8> = Some(0);
const WRITABLE: Option<u8> = Some(0xFF);

/// How many of `len` bytes from `address` are registers.
pub(super) fn register_bytes(address: usize, len: usize) -> usize {
    usize::from(DIGITAL_OUTPUTS).saturating_sub(address).min(len)
}

fn writable_if(allowed: bool, bits: u8) -> Option<u8> {
    Some(if allowed { bits } else { 0 })
}

impl Controller {
    /// The bits of a register byte that the master may write now; `None` if there is no such byte.
    pub(super) fn writable_bits(&self, address: u16) -> Option<u8> {
        let eeprom = |bits| writable_if(self.master_may_use_eeprom(), bits);
        match address {
            _ if self.lacks(address) => None,
            0x0400..=0x0401 if !self.model.has(ip_core::EXTENDED_WATCHDOG) => READ_ONLY,
            0x0000..=0x0009 | 0x0012..=0x0013 => READ_ONLY,
            0x0010..=0x0011 | RESET => WRITABLE,
            reg::DL_CONTROL => Some(0x03),
            LOOP_CONTROL | 0x0102 | 0x0108..=0x0109 => WRITABLE,
            ALIAS_ENABLE => Some(0x01),
            0x0120..=0x0121 => writable_if(self.al_control_at.is_none(), 0xFF),
            0x0110..=0x0111 | 0x0130..=0x0131 | 0x0134..=0x0135 => READ_ONLY,
            0x0140..=0x0141 | 0x0150..=0x0153 => READ_ONLY,
            0x0200..=0x0201 => WRITABLE,
            0x0204..=0x0207 | 0x0210..=0x0211 | 0x0220..=0x0223 => READ_ONLY,
            0x0300..=0x030D | 0x0310..=0x0313 => WRITABLE,
            0x0400..=0x0401 | 0x0410..=0x0411 | 0x0420..=0x0421 | 0x0442..=0x0443 => WRITABLE,
            0x0440..=0x0441 => READ_ONLY,
            reg::EEPROM_CONFIGURATION => Some(0x03),
            reg::EEPROM_PDI_ACCESS | 0x050A..=0x050B => READ_ONLY,
            0x0502 => eeprom(0x01),
            0x0503 => eeprom(0x07),
            0x0504..=0x0509 => eeprom(0xFF),
            0x050C..=0x050F if self.model.eeprom_read_bytes == 8 => READ_ONLY,
            PARAMETER_RAM..reg::FMMU_BASE if self.model.has_parameter_ram => WRITABLE,
            0x0600..=0x06FF => self.fmmu_bits(address - reg::FMMU_BASE),
            0x0800..=0x087F => self.sync_manager_bits(address - reg::SYNC_MANAGER_BASE),
            0x0900..=0x09FF if self.model.info.has(ControllerInfo::DC) => self.clock_bits(address),
            0x0E00..=0x0E0F => READ_ONLY,
            _ => None,
        }
    }

    /// Whether the designer of an IP core has left a register out.
    pub(super) fn lacks(&self, address: u16) -> bool {
        let needed_for = |feature: &&ip_core::Feature| {
            feature.registers.as_ref().is_some_and(|registers| registers.contains(&address))
        };
        self.model.ip_core.is_some()
            && match ip_core::FEATURES.iter().find(needed_for) {
                Some(feature) => !self.model.has(feature.bit),
                None if (DIGITAL_OUTPUTS..DIGITAL_OUTPUTS + 4).contains(&address) => {
                    self.byte(reg::PDI_CONTROL) != reg::DIGITAL_IO_PDI
                }
                None => (DIGITAL_OUTPUTS..reg::USER_RAM).contains(&address),
            }
    }

    fn fmmu_bits(&self, offset: u16) -> Option<u8> {
        (offset / 16 < self.model.info.fmmus.into()).then_some(match offset % 16 {
            0..=5 | 8 | 9 => 0xFF,
            6 | 7 | 10 => 0x07,
            11 => 0x03,
            12 => 0x01,
            _ => 0,
        })
    }

    fn sync_manager_bits(&self, offset: u16) -> Option<u8> {
        let channel = self.channels.get(usize::from(offset / 8))?;
        match offset % 8 {
            0..=3 => writable_if(!channel.settings.is_enabled(), 0xFF),
            4 => writable_if(!channel.settings.is_enabled(), 0x7F),
            6 => Some(0xC3),
            _ => READ_ONLY,
        }
    }

    fn clock_bits(&self, address: u16) -> Option<u8> {
        let wide = self.model.info.has(ControllerInfo::DC_64_BIT);
        let master_controls_sync = self.byte(reg::DC_UNIT_CONTROL) & 1 == 0;
        match address {
            reg::DC_RECEIVE_TIMES => WRITABLE,
            0x0901..=0x090F => READ_ONLY,
            _ if !self.has_system_time() => None,
            0x0914..=0x0917 | 0x091C..=0x091F | 0x0924..=0x0927 if !wide => None,
            0x0910..=0x0913 | 0x0920..=0x092B | 0x0930 => WRITABLE,
            0x0914..=0x091F | 0x092C..=0x092F | 0x0932..=0x0933 => READ_ONLY,
            0x0931 => Some(0x7F),
            0x0934..=0x0935 => Some(0x0F),
            reg::DC_UNIT_CONTROL => Some(0x31),
            0x09A8..=0x09A9 if self.is_powered(LATCH_UNIT) => Some(0x03),
            0x09AE..=0x09CF if self.is_powered(LATCH_UNIT) => READ_ONLY,
            _ if !self.is_powered(SYNC_UNIT) => None,
            0x0994..=0x0997 | 0x099C..=0x099F if !wide => None,
            reg::DC_ACTIVATION => writable_if(master_controls_sync, 0x07),
            0x0990..=0x0997 | 0x09A0..=0x09A7 => writable_if(master_controls_sync, 0xFF),
            0x0982..=0x0983 | 0x098E..=0x098F | 0x0998..=0x099F => READ_ONLY,
            _ => None,
        }
    }

    pub(super) fn has_system_time(&self) -> bool {
        self.model.info.has(ControllerInfo::DC) && self.is_powered(SYNC_UNIT | LATCH_UNIT)
    }

    fn is_powered(&self, units: u8) -> bool {
        !self.model.clock_is_optional || self.byte(reg::ESC_CONFIGURATION) & units != 0
    }
}
