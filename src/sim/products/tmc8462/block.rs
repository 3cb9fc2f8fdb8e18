//! The MFC IO block: its registers, and what reading and writing them does (data sheet 7.3).

use super::{
    config::*,
    counter::Counter,
    i2c::I2c,
    spi::Spi,
    steps::{CHANNELS, Generator},
    watchdog::Watchdog,
    world::World,
};

/// Bits of the interrupt registers.
pub(super) mod irq {
    pub const INDEX: u32 = 1 << 0;
    /// The first of three.
    pub const TARGET_REACHED: u32 = 1 << 1;
    /// The first of three.
    pub const COMPARE: u32 = 1 << 4;
    pub const SPI_DONE: u32 = 1 << 7;
    pub const I2C_RECEIVED: u32 = 1 << 8 | 1 << 10;
    pub const I2C_SENT: u32 = 1 << 9 | 1 << 10;
    pub const WATCHDOG: u32 = 1 << 11;
    pub const EMERGENCY: u32 = 1 << 23;
}

/// For bits 24 to 27 of the analog status, the interrupt flag that each sets.
const ANALOG_FLAGS: [u32; 4] = [16, 19, 18, 17];

pub(super) struct Block {
    pub world: World,
    pub now: u64,
    pub powered: bool,
    /// Outputs reach the pins only in OP.
    pub operational: bool,
    pub crossbar: [u8; PINS],
    /// The values last written.
    pub registers: [u64; REGISTERS],
    pub counter: Counter,
    pub spi: Spi,
    pub i2c: I2c,
    pub generators: [Generator; CHANNELS],
    pub watchdog: Watchdog,
    pub irq_flags: u32,
    pub sync_counts: [u16; 2],
    emergency_flag: bool,
}

impl Block {
    /// A block without power.
    pub fn new(world: World) -> Self {
        let mut registers = [0; REGISTERS];
        registers[ENC_CONST] = 1 << 16;
        Self {
            world,
            now: 0,
            powered: false,
            operational: false,
            crossbar: [0; PINS],
            registers,
            counter: Counter::default(),
            spi: Spi::default(),
            i2c: I2c::default(),
            generators: Default::default(),
            watchdog: Watchdog::default(),
            irq_flags: 0,
            sync_counts: [0; 2],
            emergency_flag: false,
        }
    }

    pub fn power_on(&mut self, now: u64) {
        self.advance(now);
        self.powered = true;
    }

    pub fn power_off(&mut self, now: u64) {
        self.advance(now);
        self.world.lose_power();
        *self = Self { now: self.now, ..Self::new(std::mem::take(&mut self.world)) };
    }

    pub fn advance(&mut self, now: u64) {
        if let Some(deadline) = self.watchdog_deadline().filter(|&deadline| deadline <= now) {
            self.flow(deadline);
            self.expire_watchdog();
        }
        self.flow(now);
    }

    /// Lets time pass in which no pin changes hands.
    fn flow(&mut self, until: u64) {
        let from = self.now;
        self.now = until.max(from);
        if !self.is_in_emergency() {
            for channel in 0..CHANNELS {
                self.generate_steps(channel, self.now / TICK_NS - from / TICK_NS);
            }
        }
        let counts = self.world.shaft.spin(self.now - from);
        self.turn_encoder(counts);
        self.finish_spi();
        self.finish_i2c();
    }

    /// Writes registers at one instant.
    pub fn write(&mut self, values: &[Option<u64>; REGISTERS]) {
        let was_armed = self.emergency_is_armed();
        for (register, value) in self.registers.iter_mut().zip(values) {
            *register = value.unwrap_or(*register);
        }
        if self.emergency_is_armed() && !was_armed {
            self.emergency_flag = false;
        }
        self.write_counter(values);
        self.write_generators(values);
        if values[WD_TIME].is_some() {
            self.restart_watchdog();
        }
        self.settle_pins();
        self.write_spi(values);
        if let Some(command) = values[I2C_CONTROL] {
            self.start_i2c(command as u8);
        }
    }

    pub fn read(&mut self, register: usize) -> u64 {
        match register {
            ENC_STATUS => std::mem::take(&mut self.counter.saw_index).into(),
            X_ENC_READ => (self.counter.position as u32).into(),
            ENC_LATCH => (self.counter.latch as u32).into(),
            SPI_RX_DATA => self.spi.received,
            SPI_STATUS => self.spi.is_ready().into(),
            I2C_STATUS => self.i2c.status.into(),
            I2C_DATA_R => self.i2c.received.into(),
            SD_STEPCOUNT..SD_STEPTARGET => {
                (self.generators[register - SD_STEPCOUNT].count as u32).into()
            }
            GPI => self.general_inputs().into(),
            IRQ_FLAGS => self.take_irq_flags().into(),
            WD_MAX => self.watchdog_peak(),
            HV_ANA_STATUS => self.world.analog_status.into(),
            SYNC_EVENT_COUNTS => {
                u64::from(self.sync_counts[1]) << 16 | u64::from(self.sync_counts[0])
            }
            _ => 0,
        }
    }

    /// Whether a register has any of these bits set.
    pub fn is_set(&self, register: usize, bits: u64) -> bool {
        self.registers[register] & bits != 0
    }

    /// Lets everything that watches a pin see its level.
    pub fn settle_pins(&mut self) {
        self.emergency_flag |= self.world.emergency_pressed && self.emergency_is_armed();
        self.watch_inputs();
        let reset_pin = self.world.converter.as_ref().map(|it| it.reset_pin);
        let in_reset = reset_pin.is_some_and(|pin| self.driven_level(pin) == Some(0.0));
        if let Some(converter) = &mut self.world.converter {
            converter.chip.hold_in_reset(in_reset, self.now);
        }
    }

    pub fn is_in_emergency(&self) -> bool {
        self.emergency_flag && self.emergency_is_armed()
    }

    fn emergency_is_armed(&self) -> bool {
        self.is_set(IRQ_CFG, irq::EMERGENCY.into())
    }

    fn take_irq_flags(&mut self) -> u32 {
        let analog = (24..).zip(ANALOG_FLAGS);
        let analog = analog.map(|(bit, flag)| (self.world.analog_status >> bit & 1) << flag);
        let standing = analog.sum::<u32>() | if self.emergency_flag { irq::EMERGENCY } else { 0 };
        std::mem::take(&mut self.irq_flags) | standing
    }
}
