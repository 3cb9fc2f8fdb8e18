//! Addresses and layouts of the slave controller's registers (ESC data sheet, section II).

use ethercrab_wire::EtherCrabWireReadWrite;

pub(crate) const TYPE: u16 = 0x0000;
pub(crate) const STATION_ADDRESS: u16 = 0x0010;
pub(crate) const STATION_ALIAS: u16 = 0x0012;
pub(crate) const DL_CONTROL: u16 = 0x0100;
pub(crate) const LOOP_CONTROL: u16 = 0x0101;
pub(crate) const DL_STATUS: u16 = 0x0110;
pub(crate) const AL_CONTROL: u16 = 0x0120;
pub(crate) const AL_STATUS: u16 = 0x0130;
pub(crate) const AL_STATUS_CODE: u16 = 0x0134;
pub(crate) const PDI_CONTROL: u16 = 0x0140;
pub(crate) const ESC_CONFIGURATION: u16 = 0x0141;
pub(crate) const EVENT_MASK: u16 = 0x0200;
pub(crate) const ERROR_COUNTERS: u16 = 0x0300;
pub(crate) const WATCHDOG_DIVIDER: u16 = 0x0400;
pub(crate) const WATCHDOG_TIME_PROCESS_DATA: u16 = 0x0420;
pub(crate) const WATCHDOG_STATUS_PROCESS_DATA: u16 = 0x0440;
pub(crate) const WATCHDOG_COUNTER_PROCESS_DATA: u16 = 0x0442;
pub(crate) const EEPROM_CONFIGURATION: u16 = 0x0500;
pub(crate) const EEPROM_PDI_ACCESS: u16 = 0x0501;
pub(crate) const EEPROM_CONTROL: u16 = 0x0502;
pub(crate) const EEPROM_ADDRESS: u16 = 0x0504;
pub(crate) const EEPROM_DATA: u16 = 0x0508;
pub(crate) const FMMU_BASE: u16 = 0x0600;
pub(crate) const SYNC_MANAGER_BASE: u16 = 0x0800;
pub(crate) const DC_RECEIVE_TIMES: u16 = 0x0900;
pub(crate) const DC_SYSTEM_TIME: u16 = 0x0910;
pub(crate) const DC_RECEIVE_TIME_UNIT: u16 = 0x0918;
pub(crate) const DC_OFFSET: u16 = 0x0920;
pub(crate) const DC_DELAY: u16 = 0x0928;
pub(crate) const DC_DIFFERENCE: u16 = 0x092C;
pub(crate) const DC_SPEED_COUNTER_START: u16 = 0x0930;
pub(crate) const DC_FILTER_DEPTHS: u16 = 0x0934;
pub(crate) const DC_UNIT_CONTROL: u16 = 0x0980;
pub(crate) const DC_ACTIVATION: u16 = 0x0981;
pub(crate) const DC_START_TIME: u16 = 0x0990;
pub(crate) const DC_SYNC0_CYCLE: u16 = 0x09A0;
pub(crate) const DC_SYNC1_CYCLE: u16 = 0x09A4;
pub(crate) const DC_LATCH_CONTROL: u16 = 0x09A8;
pub(crate) const DC_LATCH_STATUS: u16 = 0x09AE;
/// The rising and the falling edge of latch 0, then of latch 1.
pub(crate) const DC_LATCH_TIMES: u16 = 0x09B0;
pub(crate) const PRODUCT_ID: u16 = 0x0E00;
pub(crate) const VENDOR_ID: u16 = 0x0E08;
pub(crate) const USER_RAM: u16 = 0x0F80;
pub(crate) const PROCESS_RAM: u16 = 0x1000;

/// The PDI control register's value where the controller's own pins are the inputs and outputs.
pub(crate) const DIGITAL_IO_PDI: u8 = 0x04;

/// The most FMMUs, and the most sync managers, that the register map has room for.
pub(crate) const MAX_CHANNELS: u8 = 16;

pub(crate) const fn fmmu(number: u8) -> u16 {
    FMMU_BASE + 16 * number as u16
}

pub(crate) const fn sync_manager(number: u8) -> u16 {
    SYNC_MANAGER_BASE + 8 * number as u16
}

/// What the controller is and has (0x0000–0x0009).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, EtherCrabWireReadWrite)]
#[wire(bytes = 10)]
pub(crate) struct ControllerInfo {
    #[wire(bytes = 1)]
    pub kind: u8,
    #[wire(bytes = 1)]
    pub revision: u8,
    #[wire(bytes = 2)]
    pub build: u16,
    #[wire(bytes = 1)]
    pub fmmus: u8,
    #[wire(bytes = 1)]
    pub sync_managers: u8,
    #[wire(bytes = 1)]
    pub ram_kib: u8,
    /// Two bits a port: 0 absent, 1 not configured, 2 E-bus, 3 Ethernet.
    #[wire(bytes = 1)]
    pub ports: u8,
    #[wire(bytes = 2)]
    pub features: u16,
}

impl ControllerInfo {
    pub const BYTE_FMMUS: u16 = 1 << 0;
    pub const DC: u16 = 1 << 2;
    pub const DC_64_BIT: u16 = 1 << 3;
    pub const NO_LRW: u16 = 1 << 9;

    pub fn has(&self, feature: u16) -> bool {
        self.features & feature != 0
    }
}

/// The data link's state (0x0110).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct DlStatus(pub u16);

impl DlStatus {
    /// The bits that tell of ports.
    pub const PORTS: u16 = 0xFFF0;
    /// The order in which a frame visits the ports.
    pub const PORT_ORDER: [usize; 4] = [0, 3, 1, 2];

    /// Whether `port` has a partner, but a master has closed its loop.
    pub fn is_shut(self, port: usize) -> bool {
        self.0 >> (8 + 2 * port) & 0b11 == 0b11
    }

    /// Whether frames leave by `port`: its loop is open and it has a partner.
    pub fn is_open(self, port: usize) -> bool {
        self.0 >> (8 + 2 * port) & 0b11 == 0b10
    }
}

/// The EEPROM interface's control and status word (0x0502).
pub(crate) mod eeprom {
    pub const WRITE_ENABLE: u16 = 1 << 0;
    pub const READS_8_BYTES: u16 = 1 << 6;
    pub const TWO_ADDRESS_BYTES: u16 = 1 << 7;
    pub const READ: u16 = 0b001 << 8;
    pub const WRITE: u16 = 0b010 << 8;
    pub const RELOAD: u16 = 0b100 << 8;
    pub const CHECKSUM_ERROR: u16 = 1 << 11;
    pub const NOT_LOADED: u16 = 1 << 12;
    pub const COMMAND_ERROR: u16 = 1 << 13;
    pub const WRITE_ENABLE_ERROR: u16 = 1 << 14;
    pub const BUSY: u16 = 1 << 15;
}

/// One sync manager (0x0800 + 8n).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, EtherCrabWireReadWrite)]
#[wire(bytes = 8)]
pub(crate) struct SyncManager {
    #[wire(bytes = 2)]
    pub start: u16,
    #[wire(bytes = 2)]
    pub length: u16,
    #[wire(bytes = 1)]
    pub control: u8,
    #[wire(bytes = 1)]
    pub status: u8,
    #[wire(bytes = 1)]
    pub activate: u8,
    #[wire(bytes = 1)]
    pub pdi_control: u8,
}

impl SyncManager {
    pub const STATUS_OFFSET: u16 = 5;
    pub const ACTIVATE_OFFSET: u16 = 6;

    // Bits of `control`.
    pub const MODE_MASK: u8 = 0b11;
    pub const MODE_MAILBOX: u8 = 0b10;
    pub const MASTER_WRITES: u8 = 1 << 2;
    pub const PDI_INTERRUPT: u8 = 1 << 5;
    pub const WATCHDOG: u8 = 1 << 6;
    // Bit of `status`.
    pub const MAILBOX_FULL: u8 = 1 << 3;
    // Bits of `activate`. The firmware mirrors `REPEAT` in `pdi_control`.
    pub const ENABLE: u8 = 1 << 0;
    pub const REPEAT: u8 = 1 << 1;
    // Bit of `pdi_control`.
    pub const DEACTIVATED: u8 = 1 << 0;

    /// An enabled sync manager.
    pub fn new(start: u16, length: u16, control: u8) -> Self {
        Self { start, length, control, activate: Self::ENABLE, ..Self::default() }
    }

    pub fn is_enabled(&self) -> bool {
        self.activate & Self::ENABLE != 0
    }

    pub fn is_mailbox(&self) -> bool {
        self.control & Self::MODE_MASK == Self::MODE_MAILBOX
    }

    pub fn master_writes(&self) -> bool {
        self.control & Self::MASTER_WRITES != 0
    }
}

/// One FMMU (0x0600 + 16n): maps bits of the logical image to a device's memory.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, EtherCrabWireReadWrite)]
#[wire(bytes = 16)]
pub(crate) struct Fmmu {
    #[wire(bytes = 4)]
    pub logical_start: u32,
    /// Logical bytes touched, the partly used first and last included.
    #[wire(bytes = 2)]
    pub length: u16,
    #[wire(bits = 3, post_skip = 5)]
    pub logical_start_bit: u8,
    #[wire(bits = 3, post_skip = 5)]
    pub logical_stop_bit: u8,
    #[wire(bytes = 2)]
    pub physical_start: u16,
    #[wire(bits = 3, post_skip = 5)]
    pub physical_start_bit: u8,
    #[wire(bits = 1)]
    pub reads: bool,
    #[wire(bits = 1, post_skip = 6)]
    pub writes: bool,
    #[wire(bits = 1, post_skip = 31)]
    pub enabled: bool,
}

/// The value of the system time difference register (0x092C) in nanoseconds. It is coded as sign
/// and magnitude; negative means that the local clock is ahead.
pub(crate) fn time_difference(register: u32) -> i32 {
    let magnitude = (register & 0x7FFF_FFFF) as i32;
    if register >> 31 == 1 { -magnitude } else { magnitude }
}

#[cfg(test)]
mod tests {
    use super::*;
    use ethercrab_wire::EtherCrabWireWriteSized;

    #[test]
    fn layouts_match_the_register_map() {
        assert_eq!(SyncManager::new(0x1000, 128, 0x26).pack(), [0, 0x10, 128, 0, 0x26, 0, 1, 0]);
        let fmmu = Fmmu {
            logical_start: 0x0102,
            length: 1,
            logical_start_bit: 4,
            logical_stop_bit: 7,
            physical_start: 0x0F00,
            writes: true,
            enabled: true,
            ..Fmmu::default()
        };
        assert_eq!(fmmu.pack(), [2, 1, 0, 0, 1, 0, 4, 7, 0, 0x0F, 0, 2, 1, 0, 0, 0]);
    }
}
