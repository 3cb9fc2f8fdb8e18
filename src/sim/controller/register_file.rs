//! Reading and writing registers, and what follows from a write when its frame has ended.

use std::ops::Range;

use ethercrab_wire::EtherCrabWireWriteSized;

use super::{Changes, Controller, register_map as map};
use crate::wire::registers::{self as reg, ControllerInfo};

/// The groups of registers that a frame has written.
#[derive(Default)]
struct Written {
    al_control: bool,
    watchdog: bool,
    eeprom_command: bool,
    fmmus: bool,
    /// One bit for each sync manager.
    sync_managers: u16,
    latch: bool,
    clock_offset: bool,
    clock_filter: bool,
    sync_unit: bool,
}

impl Controller {
    /// Whether any byte exists. The others are left as they are.
    pub(super) fn read_registers(&mut self, address: usize, data: &mut [u8], merge: bool) -> bool {
        let range = address..address + data.len();
        self.refresh(range.clone());
        let mut any = false;
        for (register, into) in (address as u16..).zip(data) {
            if self.writable_bits(register).is_some() {
                *into = self.byte(register) | if merge { *into } else { 0 };
                any = true;
            }
        }
        self.acknowledge_latches(range);
        any
    }

    /// Notes the write for the end of the frame. Returns whether any bit is writable.
    pub(super) fn write_registers(&mut self, address: usize, data: &[u8]) -> bool {
        let time = usize::from(reg::DC_SYSTEM_TIME).checked_sub(address);
        if let Some(bytes) = time.and_then(|at| data.get(at..)?.first_chunk())
            && self.has_system_time()
        {
            self.frame.system_time = Some(u32::from_le_bytes(*bytes));
            if time == Some(0) && data.len() <= 8 {
                return true;
            }
        }
        let before = self.frame.register_writes.len();
        for (register, value) in (address as u16..).zip(data) {
            if let Some(bits @ 1..) = self.writable_bits(register) {
                let value = self.byte(register) & !bits | value & bits;
                self.frame.register_writes.push((register, value));
            }
        }
        self.frame.register_writes.len() > before
    }

    /// Brings the registers in `range` that change by themselves up to date.
    pub(super) fn refresh(&mut self, range: Range<usize>) {
        let wanted = |first: u16, len: usize| {
            range.start < usize::from(first) + len && usize::from(first) < range.end
        };
        if wanted(reg::DL_STATUS, 2) {
            self.store(reg::DL_STATUS, &self.dl_status().to_le_bytes());
        }
        if wanted(reg::WATCHDOG_STATUS_PROCESS_DATA, 1) {
            self.store(reg::WATCHDOG_STATUS_PROCESS_DATA, &[self.watchdog_is_content().into()]);
        }
        if wanted(reg::EEPROM_CONTROL, 2) {
            self.store(reg::EEPROM_CONTROL, &self.eeprom_status().to_le_bytes());
        }
        if wanted(reg::SYNC_MANAGER_BASE, 8 * self.channels.len()) {
            for number in 0..self.channels.len() as u8 {
                if wanted(reg::sync_manager(number), 8) {
                    self.store(reg::sync_manager(number), &self.sync_manager(number).pack());
                }
            }
        }
        if wanted(reg::DC_SYSTEM_TIME, 8) {
            let time = self.clock.time_at_reference(self.frame.started_at);
            self.store(reg::DC_SYSTEM_TIME, &time.to_le_bytes());
        }
        if wanted(reg::DC_DIFFERENCE, 8) {
            self.store(reg::DC_DIFFERENCE, &self.clock.difference().to_le_bytes());
            let speed = self.clock.speed_counter_difference();
            self.store(map::SPEED_COUNTER_DIFFERENCE, &speed.to_le_bytes());
        }
        if wanted(reg::DC_START_TIME, 16) {
            let [sync0, sync1] = self.sync.next_pulses(self.clock.system_time(self.now));
            self.store(reg::DC_START_TIME, &sync0.to_le_bytes());
            self.store(map::NEXT_SYNC1, &sync1.to_le_bytes());
        }
    }

    pub(super) fn commit_registers(&mut self) -> Changes {
        let mut changes = Changes::default();
        let mut written = Written::default();
        // The write enable bit lasts for one frame only.
        self.store(reg::EEPROM_CONTROL, &[0]);
        let mut writes = std::mem::take(&mut self.frame.register_writes);
        for (register, value) in writes.drain(..) {
            self.commit_byte(register, value, &mut written, &mut changes);
        }
        self.frame.register_writes = writes;

        if written.al_control {
            self.request_state();
        }
        if written.watchdog {
            self.configure_watchdog();
        }
        if written.eeprom_command {
            self.start_eeprom_command();
        }
        if written.fmmus {
            self.configure_mappings();
        }
        for number in 0..self.channels.len() as u8 {
            if written.sync_managers >> number & 1 != 0 {
                self.configure_channel(number);
            }
        }
        self.commit_clock(&written);
        changes
    }

    fn commit_byte(
        &mut self,
        register: u16,
        value: u8,
        written: &mut Written,
        changes: &mut Changes,
    ) {
        match register {
            map::RESET => return changes.reset |= self.step_reset_sequence(value),
            // Writing any counter of a group clears the group.
            0x0300..=0x030B => return self.store(reg::ERROR_COUNTERS, &[0; 12]),
            0x030C..=0x030D => return self.store(register, &[0]),
            0x0310..=0x0313 => return self.store(map::LOST_LINKS, &[0; 4]),
            0x0442..=0x0443 => return self.store(reg::WATCHDOG_COUNTER_PROCESS_DATA, &[0; 2]),
            reg::DC_RECEIVE_TIMES => return written.latch = true,
            0x0990..=0x0997 => {
                return self.sync.start[usize::from(register - reg::DC_START_TIME)] = value;
            }
            0x0010..=0x0011 | map::ALIAS_ENABLE => changes.addresses = true,
            map::LOOP_CONTROL => {
                self.reopen_ports();
                changes.ports = true;
            }
            0x0120..=0x0121 => written.al_control = true,
            0x0400..=0x0421 => written.watchdog = true,
            reg::EEPROM_CONFIGURATION if value & 0b10 != 0 => {
                self.store(reg::EEPROM_PDI_ACCESS, &[0]);
            }
            0x0503 => written.eeprom_command = true,
            0x0600..=0x06FF => (written.fmmus, changes.addresses) = (true, true),
            0x0800..=0x087F => {
                let offset = register - reg::SYNC_MANAGER_BASE;
                written.sync_managers |= 1 << (offset / 8);
                self.sync_managers_changed |= offset % 8 == reg::SyncManager::ACTIVATE_OFFSET;
            }
            0x0920..=0x092B => written.clock_offset = true,
            0x0930..=0x0931 => written.clock_filter = true,
            reg::DC_FILTER_DEPTHS => self.clock.filter_depth = value,
            reg::DC_ACTIVATION | 0x09A0..=0x09A7 => written.sync_unit = true,
            _ => {}
        }
        self.store(register, &[value]);
    }

    /// Whether `value` completes the letters that reset the controller.
    fn step_reset_sequence(&mut self, value: u8) -> bool {
        let step = self.byte(map::RESET);
        let next = if b"RES".get(usize::from(step)) == Some(&value) { step + 1 } else { 0 };
        self.store(map::RESET, &[next]);
        next == 3
    }

    fn request_state(&mut self) {
        if self.byte(reg::ESC_CONFIGURATION) & map::DEVICE_EMULATION != 0 {
            self.store(reg::AL_STATUS, &(self.load(reg::AL_CONTROL, 2) as u16).to_le_bytes());
        } else {
            self.al_control_at = Some(self.now);
        }
    }

    fn commit_clock(&mut self, written: &Written) {
        if written.latch {
            let local = self.clock.stamp(self.frame.started_at);
            self.store(reg::DC_RECEIVE_TIME_UNIT, &local.to_le_bytes());
        }
        if std::mem::take(&mut self.frame.latches_ports) {
            self.latch_receive_times();
        }
        let wide = self.model.info.has(ControllerInfo::DC_64_BIT);
        if written.clock_offset {
            self.clock.offset = self.load(reg::DC_OFFSET, 8);
            self.clock.delay = self.load(reg::DC_DELAY, 4);
            self.sync.follow_jump(self.clock.system_time(self.now), wide);
        }
        if written.clock_filter {
            self.clock.restart_loop(self.load(reg::DC_SPEED_COUNTER_START, 2) as u16, self.now);
        }
        if written.sync_unit {
            self.sync.configure(self.sync_settings(), self.clock.system_time(self.now), wide);
        }
    }
}
