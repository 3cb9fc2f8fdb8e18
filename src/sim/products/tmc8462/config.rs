//! The MFC IO block's register numbers, and its configuration in parameter RAM (data sheet 7.2 to
//! 7.9).

pub(super) const ENC_MODE: usize = 0;
pub(super) const ENC_STATUS: usize = 1;
pub(super) const X_ENC_WRITE: usize = 2;
pub(super) const X_ENC_READ: usize = 3;
pub(super) const ENC_CONST: usize = 4;
pub(super) const ENC_LATCH: usize = 5;
pub(super) const SPI_RX_DATA: usize = 6;
pub(super) const SPI_TX_DATA: usize = 7;
pub(super) const SPI_CONF: usize = 8;
pub(super) const SPI_STATUS: usize = 9;
pub(super) const SPI_LENGTH: usize = 10;
pub(super) const SPI_TIME: usize = 11;
pub(super) const I2C_TIMEBASE: usize = 12;
pub(super) const I2C_CONTROL: usize = 13;
pub(super) const I2C_STATUS: usize = 14;
pub(super) const I2C_ADDRESS: usize = 15;
pub(super) const I2C_DATA_R: usize = 16;
pub(super) const I2C_DATA_W: usize = 17;
// Each of the next five is the first of three, one for each step channel.
pub(super) const SD_STEPRATE: usize = 18;
pub(super) const SD_STEPCOUNT: usize = 21;
pub(super) const SD_STEPTARGET: usize = 24;
pub(super) const SD_COMPARE: usize = 27;
pub(super) const SD_NEXTSR: usize = 30;
pub(super) const SD_STEPLENGTH: usize = 33;
pub(super) const SD_CFG: usize = 35;
pub(super) const PWM_CFG: usize = 36;
/// The first of four.
pub(super) const PWM_DUTY: usize = 37;
pub(super) const PWM_PULSE_LENGTH: usize = 46;
pub(super) const GPO: usize = 47;
pub(super) const GPI: usize = 48;
pub(super) const GPIO_CONFIG: usize = 49;
pub(super) const DAC_VAL: usize = 50;
pub(super) const IRQ_CFG: usize = 51;
pub(super) const IRQ_FLAGS: usize = 52;
pub(super) const WD_TIME: usize = 53;
pub(super) const WD_CFG: usize = 54;
pub(super) const WD_OUT_MASK_POL: usize = 55;
pub(super) const WD_OE_POL: usize = 56;
pub(super) const WD_IN_MASK_POL: usize = 57;
pub(super) const WD_MAX: usize = 58;
pub(super) const HV_ANA_STATUS: usize = 59;
pub(super) const SYNC_EVENT_COUNTS: usize = 63;
/// How many registers can be mapped.
pub(super) const REGISTERS: usize = 64;

pub(super) const PINS: usize = 24;
/// One period of the block's 25 MHz clock.
pub(super) const TICK_NS: u64 = 40;
pub(super) const CONFIG_LEN: usize = REGISTER_BYTES_AT + REGISTERS;

const BLOCK_ADDRESSES_AT: usize = 0x1E;
const REGISTER_BYTES_AT: usize = 0x22;
const MAPPED: u8 = 1 << 4;

/// What moves a register's value between its shadow and the register itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Trigger {
    /// Each of the bridge's passes, which follow each other without a pause.
    Always,
    Sync0,
    Sync1,
    FrameStart,
    FrameEnd,
    /// Also the signals of a processor and of the latch inputs, which the board does not have.
    Never,
}

impl Trigger {
    fn of(code: u8) -> Self {
        match code & 0x0F {
            // The PWM cycle (0xD) is 41 µs at most.
            0x0 | 0xB | 0xC | 0xD | 0xF => Self::Always,
            0x1 => Self::Sync0,
            0x2 => Self::Sync1,
            0x5 => Self::FrameStart,
            0x6 => Self::FrameEnd,
            _ => Self::Never,
        }
    }
}

/// A mapped register's place in its memory block.
#[derive(Debug, Clone, Copy)]
pub(super) struct Slot {
    pub register: usize,
    pub offset: usize,
    pub len: usize,
    pub trigger: Trigger,
}

#[derive(Debug, Clone, Default)]
pub(super) struct MemoryBlock {
    pub start: u16,
    pub len: usize,
    pub slots: Vec<Slot>,
}

impl MemoryBlock {
    pub fn uses(&self, trigger: Trigger) -> bool {
        self.slots.iter().any(|slot| slot.trigger == trigger)
    }
}

/// The signal of each pin.
pub(super) fn crossbar(config: &[u8; CONFIG_LEN]) -> [u8; PINS] {
    std::array::from_fn(|pin| config[pin])
}

/// The block that the master writes, and the one that it reads.
pub(super) fn memory_blocks(config: &[u8; CONFIG_LEN]) -> [MemoryBlock; 2] {
    let mut blocks = [BLOCK_ADDRESSES_AT, BLOCK_ADDRESSES_AT + 2].map(|at| MemoryBlock {
        start: u16::from_le_bytes([config[at], config[at + 1]]),
        ..MemoryBlock::default()
    });
    for (register, &byte) in config[REGISTER_BYTES_AT..].iter().enumerate() {
        let len = size(register);
        if byte & MAPPED != 0 && len > 0 {
            let block = &mut blocks[usize::from(is_read(register))];
            let offset = block.len.next_multiple_of(4);
            block.slots.push(Slot { register, offset, len, trigger: Trigger::of(byte) });
            block.len = offset + len;
        }
    }
    blocks
}

fn is_read(register: usize) -> bool {
    matches!(register, 1 | 3 | 5 | 6 | 9 | 14 | 16 | 21..=23 | 48 | 52 | 58 | 59 | 63)
}

fn size(register: usize) -> usize {
    match register {
        60..=62 => 0,
        1 | 9..=17 | 46 | 54 => 1,
        0 | 8 | 37..=44 | 48..=50 => 2,
        35 | 51 | 52 => 3,
        33 | 34 => 6,
        6 | 7 | 36 | 55 | 57 => 8,
        _ => 4,
    }
}
