//! The MFC IO block's registers (datasheet table 124) and the bits that the master uses.

use std::{fmt, str::FromStr};

use crate::{Error, files::nearest, wire::text};

/// One MFC register, by its number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Register(u8);

#[derive(Clone, Copy, PartialEq)]
enum Access {
    Read,
    Write,
}

struct Row {
    register: Register,
    name: &'static str,
    access: Access,
    bytes: usize,
    signed: bool,
}

macro_rules! registers {
    ($($number:literal $name:ident $access:ident $bytes:literal $($signed:ident)?,)*) => {
        impl Register {
            $(pub const $name: Self = Self($number);)*
        }
        const ROWS: &[Row] = &[$(Row {
            register: Register::$name,
            name: stringify!($name),
            access: Access::$access,
            bytes: $bytes,
            signed: !concat!($(stringify!($signed))?).is_empty(),
        },)*];
    };
}

// Registers 64 to 66 are left out: EtherCAT cannot reach them.
registers! {
    0 ENC_MODE Write 2,
    1 ENC_STATUS Read 1,
    2 X_ENC_WRITE Write 4 signed,
    3 X_ENC Read 4 signed,
    4 ENC_CONST Write 4 signed,
    5 ENC_LATCH Read 4 signed,
    6 SPI_RX_DATA Read 8,
    7 SPI_TX_DATA Write 8,
    8 SPI_CONF Write 2,
    9 SPI_STATUS Read 1,
    10 SPI_LENGTH Write 1,
    11 SPI_TIME Write 1,
    12 I2C_TIMEBASE Write 1,
    13 I2C_CONTROL Write 1,
    14 I2C_STATUS Read 1,
    15 I2C_ADDRESS Write 1,
    16 I2C_DATA_R Read 1,
    17 I2C_DATA_W Write 1,
    18 SD_CH0_STEPRATE Write 4 signed,
    19 SD_CH1_STEPRATE Write 4 signed,
    20 SD_CH2_STEPRATE Write 4 signed,
    21 SD_CH0_STEPCOUNT Read 4 signed,
    22 SD_CH1_STEPCOUNT Read 4 signed,
    23 SD_CH2_STEPCOUNT Read 4 signed,
    24 SD_CH0_STEPTARGET Write 4,
    25 SD_CH1_STEPTARGET Write 4,
    26 SD_CH2_STEPTARGET Write 4,
    27 SD_CH0_COMPARE Write 4 signed,
    28 SD_CH1_COMPARE Write 4 signed,
    29 SD_CH2_COMPARE Write 4 signed,
    30 SD_CH0_NEXTSR Write 4 signed,
    31 SD_CH1_NEXTSR Write 4 signed,
    32 SD_CH2_NEXTSR Write 4 signed,
    33 SD_STEPLENGTH Write 6,
    34 SD_DELAY Write 6,
    35 SD_CFG Write 3,
    36 PWM_CFG Write 8,
    37 PWM1 Write 2,
    38 PWM2 Write 2,
    39 PWM3 Write 2,
    40 PWM4 Write 2,
    41 PWM1_CNTRSHFT Write 2,
    42 PWM2_CNTRSHFT Write 2,
    43 PWM3_CNTRSHFT Write 2,
    44 PWM4_CNTRSHFT Write 2,
    45 PWM_PULSE_B_PULSE_A Write 4,
    46 PWM_PULSE_LENGTH Write 1,
    47 GPO Write 4,
    48 GPI Read 2,
    49 GPIO_CONFIG Write 2,
    50 DAC_VAL Write 2,
    51 MFCIO_IRQ_CFG Write 3,
    52 MFCIO_IRQ_FLAGS Read 3,
    53 WD_TIME Write 4,
    54 WD_CFG Write 1,
    55 WD_OUT_MASK_POL Write 8,
    56 WD_OE_POL Write 4,
    57 WD_IN_MASK_POL Write 8,
    58 WD_MAX Read 4,
    59 HV_ANA_STATUS Read 4,
    63 SYNC1_SYNC0_EVENT_CNT Read 4,
}

impl Register {
    /// In the order in which they lie in their memory blocks.
    pub fn all() -> impl Iterator<Item = Self> {
        ROWS.iter().map(|row| row.register)
    }

    fn row(self) -> &'static Row {
        &ROWS[ROWS.partition_point(|row| row.register < self)]
    }

    pub fn number(self) -> u8 {
        self.0
    }

    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// Whether the master writes it.
    pub fn is_output(self) -> bool {
        self.row().access == Access::Write
    }

    pub fn bytes(self) -> usize {
        self.row().bytes
    }

    pub fn is_signed(self) -> bool {
        self.row().signed
    }

    /// This register of channel 0, for another channel that exists.
    pub(super) fn of_channel(self, channel: u8) -> Self {
        Self(self.0 + channel)
    }

    /// The register's bits for `number`, which may be given signed or unsigned.
    pub fn fit(self, number: i128) -> Result<u64, String> {
        let bits = 8 * self.bytes();
        let least = if self.is_signed() { -(1i128 << (bits - 1)) } else { 0 };
        if !(least..1 << bits).contains(&number) {
            return Err(format!("{number} does not fit the {bits} bits of {self}"));
        }
        Ok(number as u64 & u64::MAX >> (64 - bits))
    }
}

impl fmt::Display for Register {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Register {
    type Err = Error;

    /// Takes a number, or a name in any case and with or without its underscores.
    fn from_str(typed: &str) -> Result<Self, Error> {
        let plain = |name: &str| name.trim().to_uppercase().replace(['_', '-'], "");
        let (name, number) = (plain(typed), text::parse_integer::<u8>(typed).ok());
        Self::all().find(|it| Some(it.0) == number || plain(it.name()) == name).ok_or_else(|| {
            let error = Error::usage(format!("`{}` is no MFC register", text::printable(typed)));
            match nearest(typed, Self::all().map(Self::name)) {
                Some(name) => error.hint(format!("did you mean `{name}`?")),
                None => error.hint("registers have the datasheet's names and numbers, 0 to 63"),
            }
        })
    }
}

/// The clock of the step generators, the watchdog and the SPI master, in hertz.
pub(super) const CLOCK: f64 = 25e6;
/// The clock of the PWM unit.
pub(super) const PWM_CLOCK: f64 = 100e6;

pub(super) mod enc_mode {
    pub const INDEX_HIGH: u64 = 1 << 2;
    pub const IGNORE_AB: u64 = 1 << 3;
    pub const LATCH_ALWAYS: u64 = 1 << 4;
    pub const ON_LEADING_EDGE: u64 = 1 << 6;
    pub const CLEAR_AT_INDEX: u64 = 1 << 8;
}

pub(super) mod spi_conf {
    pub const KEEP_SELECTED: u64 = 1 << 3;
    pub const LSB_FIRST: u64 = 1 << 4;
    pub const MODE_SHIFT: u32 = 5;
    pub const SINGLE_TRIGGER: u64 = 7 << 8;
    pub const START: u64 = 1 << 15;
}

/// The bits of channel 0; each further channel lies a byte higher.
pub(super) mod sd_cfg {
    pub const ENABLE: u64 = 1 << 0;
    pub const CONTINUOUS: u64 = 1 << 1;
    pub const INVERT_STEP: u64 = 1 << 2;
    pub const INVERT_DIRECTION: u64 = 1 << 3;
    pub const CLEAR_COUNT: u64 = 1 << 4;
}

pub(super) mod pwm_cfg {
    pub const MAX_COUNT: u64 = 0xFFF;
    pub const CHOP_LOW: u64 = 5;
    pub const CHOP_HIGH: u64 = 6;
    pub const CHOP_BOTH: u64 = 7;
    pub const INVERT_LOW: u64 = 1 << 40;
    pub const INVERT_HIGH: u64 = 1 << 41;
    /// Times a dead time, it gives that for both sides.
    pub const DEAD_TIMES: u64 = 0x0101 << 48;

    /// Where a channel's three bits of chopper mode lie.
    pub fn mode_shift(channel: u8) -> u8 {
        16 + 4 * channel
    }
}

/// The bits of MFCIO_IRQ_CFG and MFCIO_IRQ_FLAGS.
pub(super) mod irq {
    pub const EMERGENCY: u64 = 1 << 23;
}

pub(super) mod wd_cfg {
    pub const LASTING: u64 = 1 << 0;
    pub const FED_BY_FRAMES: u64 = 1 << 3;
}
