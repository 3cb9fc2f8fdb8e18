//! The slave controller: the chip that reads and writes a frame as it passes.
//!
//! A frame is [`begin_frame`](Controller::begin_frame), any number of accesses, and
//! [`end_frame`](Controller::end_frame), at which register writes and buffer hand-overs take
//! effect. All times are nanoseconds of bench time.

mod clock;
mod eeprom;
mod fmmu;
mod latch;
mod model;
mod pdi;
mod ports;
mod register_file;
mod register_map;
mod sync_manager;
mod sync_unit;
mod watchdog;

use ethercrab_wire::EtherCrabWireWriteSized;

pub(crate) use clock::Crystal;
pub(crate) use eeprom::Chip;
pub use eeprom::EepromFault;
pub(crate) use model::{IpCore, Model};
pub(crate) use pdi::{Pdi, SyncSettings};
pub(crate) use ports::Damage;
pub(crate) use register_map::{DEVICE_EMULATION, PARAMETER_RAM};

use self::{
    clock::Clock, eeprom::Eeprom, fmmu::Mapping, ports::Port, register_map as map,
    sync_manager::Channel, sync_unit::SyncUnit, watchdog::Watchdog,
};
use crate::wire::{al::AlStatus, reader::unsigned, registers as reg};

/// What a datagram asks of one controller.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Access {
    Read,
    Write,
    ReadWrite,
}

impl Access {
    /// What a controller adds to the working counter.
    fn count(self, read: bool, written: bool) -> u16 {
        u16::from(read) + u16::from(written) * if self == Self::ReadWrite { 2 } else { 1 }
    }
}

/// How a datagram names a controller.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Addressing {
    Position,
    Station,
    /// Reads are ORed into the datagram.
    Broadcast,
}

/// What the bench must look at again after a frame.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Changes {
    pub addresses: bool,
    pub ports: bool,
    pub reset: bool,
}

/// One slave controller with its EEPROM.
pub(crate) struct Controller {
    model: Model,
    /// Registers, then process RAM.
    memory: Vec<u8>,
    channels: Vec<Channel>,
    mappings: Vec<Mapping>,
    ports: [Port; 4],
    eeprom: Eeprom,
    clock: Clock,
    sync: SyncUnit,
    watchdog: Watchdog,
    now: u64,
    powered_at: u64,
    /// When the master wrote AL control, until the firmware has read it.
    al_control_at: Option<u64>,
    sync_managers_changed: bool,
    frame: Passing,
    scratch: Vec<u8>,
}

/// What the frame that is passing will do when it ends.
#[derive(Default)]
struct Passing {
    started_at: u64,
    register_writes: Vec<(u16, u8)>,
    system_time: Option<u32>,
    latches_ports: bool,
    closes_buffers: bool,
}

impl Controller {
    /// A controller that has been on for `uptime` when the bench starts.
    pub fn new(model: Model, chip: Chip, crystal: Crystal, uptime: u64) -> Self {
        let info = model.info;
        let mut controller = Self {
            model,
            memory: vec![0; usize::from(reg::PROCESS_RAM) + 1024 * usize::from(info.ram_kib)],
            channels: vec![Channel::default(); info.sync_managers.into()],
            mappings: Vec::with_capacity(info.fmmus.into()),
            ports: Default::default(),
            eeprom: Eeprom::new(chip),
            clock: Clock::new(crystal, 0, 0),
            sync: SyncUnit::default(),
            watchdog: Watchdog::default(),
            now: 0,
            powered_at: 0,
            al_control_at: None,
            sync_managers_changed: false,
            frame: Passing::default(),
            scratch: Vec::new(),
        };
        controller.power_on(0);
        controller.clock = Clock::new(crystal, 0, uptime);
        controller
    }

    /// Resets everything but the EEPROM's content, and loads the configuration from it.
    pub fn power_on(&mut self, now: u64) {
        self.now = self.now.max(now);
        self.powered_at = self.now;
        self.memory.fill(0);
        self.store(reg::TYPE, &self.model.info.pack());
        for (address, value) in map::RESET_VALUES {
            self.store(address, value);
        }
        if let Some(core) = self.model.ip_core {
            self.store(reg::PRODUCT_ID, &core.product_id.to_le_bytes());
            self.store(reg::VENDOR_ID, &core.vendor_id.to_le_bytes());
            self.store(reg::USER_RAM, &core.features.to_le_bytes());
        }
        self.channels.fill(Channel::default());
        self.mappings.clear();
        self.ports = Default::default();
        self.clock = Clock::new(self.clock.crystal, self.now, 0);
        self.sync = SyncUnit::default();
        self.watchdog = Watchdog::default();
        self.al_control_at = None;
        self.sync_managers_changed = false;
        self.reset_eeprom();
    }

    /// Moves its clock by `ns`, at once.
    pub fn jump_clock(&mut self, ns: i64) {
        self.clock.jump(ns);
        let wide = self.model.info.has(reg::ControllerInfo::DC_64_BIT);
        self.sync.follow_jump(self.clock.system_time(self.now), wide);
    }

    /// The latest time that the controller has seen.
    pub fn now(&self) -> u64 {
        self.now
    }

    /// Lets time pass. `firmware` is called if the EEPROM has enabled its interface.
    pub fn advance(&mut self, now: u64, firmware: impl FnOnce(&mut Pdi, u64)) {
        self.now = self.now.max(now);
        self.finish_eeprom_command();
        self.count_watchdog_expiry();
        if self.is_loaded() {
            let now = self.now;
            firmware(self, now);
        }
        self.sync.skip_to(&self.clock, self.now);
    }

    /// Whether an access can do without bringing the firmware up to date: it only concerns the
    /// clock, and no sync signal depends on that.
    pub fn is_quiet_access(&self, address: u16, len: usize) -> bool {
        address >= reg::DC_RECEIVE_TIMES
            && usize::from(address) + len <= usize::from(reg::DC_UNIT_CONTROL)
            && !self.sync.is_running()
    }

    /// A frame reaches the processing unit.
    pub fn begin_frame(&mut self, at: u64) {
        self.frame.started_at = at;
    }

    /// Serves a datagram with a register address. Returns what it adds to the working counter.
    pub fn physical(
        &mut self,
        addressing: Addressing,
        access: Access,
        address: u16,
        data: &mut [u8],
    ) -> u16 {
        let merge = addressing == Addressing::Broadcast;
        let address = usize::from(address);
        let (read, written) = match access {
            Access::Read => (self.master_read(address, data, merge), false),
            Access::Write => (false, self.master_write(address, data)),
            Access::ReadWrite => self.with_scratch(|controller, incoming| {
                incoming.extend_from_slice(data);
                let target = address + controller.load(map::READ_WRITE_OFFSET, 2) as usize;
                let read = controller.master_read(address, data, merge);
                (read, controller.master_write(target, incoming))
            }),
        };
        let latch = usize::from(reg::DC_RECEIVE_TIMES);
        if written && (address..address + data.len()).contains(&latch) {
            self.frame.latches_ports |= addressing != Addressing::Position;
        }
        access.count(read, written)
    }

    /// Whether the end of the frame will change anything.
    pub fn has_pending(&self) -> bool {
        let frame = &self.frame;
        frame.closes_buffers || frame.system_time.is_some() || !frame.register_writes.is_empty()
    }

    /// The frame has ended with a good checksum.
    pub fn end_frame(&mut self, at: u64) -> Changes {
        self.now = self.now.max(at);
        if std::mem::take(&mut self.frame.closes_buffers) {
            self.hand_over_buffers();
        }
        if let Some(received) = self.frame.system_time.take() {
            self.clock.compare(received, self.frame.started_at, self.now);
        }
        if self.frame.register_writes.is_empty() {
            return Changes::default();
        }
        self.commit_registers()
    }

    /// The station addresses that the controller answers to.
    pub fn stations(&self) -> impl Iterator<Item = u16> {
        let station = self.load(reg::STATION_ADDRESS, 2) as u16;
        let alias = self.load(reg::STATION_ALIAS, 2) as u16;
        let uses_alias = self.byte(map::ALIAS_ENABLE) & 1 != 0 && alias != station;
        std::iter::once(station).chain(uses_alias.then_some(alias))
    }

    pub fn al_status(&self) -> AlStatus {
        AlStatus {
            register: self.load(reg::AL_STATUS, 2) as u16,
            raw_code: self.load(reg::AL_STATUS_CODE, 2) as u16,
        }
    }

    /// When the latest SYNC0 edge came.
    pub fn last_sync0(&self) -> Option<u64> {
        self.sync.last_edge
    }

    /// The digital output pins, which the watchdog turns off.
    pub fn digital_outputs(&self) -> u32 {
        if self.watchdog_is_content() { self.load(map::DIGITAL_OUTPUTS, 4) as u32 } else { 0 }
    }

    /// Whether any byte was read.
    fn master_read(&mut self, address: usize, data: &mut [u8], merge: bool) -> bool {
        let (registers, ram) = data.split_at_mut(map::register_bytes(address, data.len()));
        let from_registers =
            !registers.is_empty() && self.read_registers(address, registers, merge);
        let start = address + registers.len();
        from_registers
            | self.access_ram(start..start + ram.len(), false, |memory, offset| {
                let into = &mut ram[offset..offset + memory.len()];
                if merge {
                    into.iter_mut().zip(memory).for_each(|(into, byte)| *into |= *byte);
                } else {
                    into.copy_from_slice(memory);
                }
            })
    }

    /// Whether any byte was written.
    fn master_write(&mut self, address: usize, data: &[u8]) -> bool {
        let (registers, ram) = data.split_at(map::register_bytes(address, data.len()));
        let to_registers = !registers.is_empty() && self.write_registers(address, registers);
        let start = address + registers.len();
        to_registers
            | self.access_ram(start..start + ram.len(), true, |memory, offset| {
                memory.copy_from_slice(&ram[offset..offset + memory.len()]);
            })
    }

    /// Lends an empty buffer whose capacity outlives the call.
    fn with_scratch<T>(&mut self, work: impl FnOnce(&mut Self, &mut Vec<u8>) -> T) -> T {
        let mut scratch = std::mem::take(&mut self.scratch);
        scratch.clear();
        let result = work(self, &mut scratch);
        self.scratch = scratch;
        result
    }

    fn byte(&self, register: u16) -> u8 {
        self.memory[usize::from(register)]
    }

    fn bytes(&self, register: u16, len: usize) -> &[u8] {
        &self.memory[usize::from(register)..][..len]
    }

    fn load(&self, register: u16, len: usize) -> u64 {
        unsigned(self.bytes(register, len))
    }

    fn store(&mut self, register: u16, value: &[u8]) {
        self.memory[usize::from(register)..][..value.len()].copy_from_slice(value);
    }

    /// Adds one to a counter that stops at 255.
    fn count(&mut self, register: u16) {
        self.store(register, &[self.byte(register).saturating_add(1)]);
    }
}
