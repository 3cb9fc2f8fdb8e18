//! SII category 1, which configures the MFC IO block (datasheet sections 7.4 to 7.9).

use std::{collections::BTreeMap, ops::Range};

use super::{Pin, Register, Signal};
use crate::{sii::Category, wire::reader};

/// The controller's process RAM, where the memory blocks lie.
pub(super) const RAM: Range<usize> = 0x1000..0x5000;
/// The length in words that holds every register, and the least and the most that make sense.
pub(super) const FULL_WORDS: usize = 0x31;
pub(super) const WORDS: std::ops::RangeInclusive<usize> = REGISTERS / 2..=64;

/// Where the chip keeps the category once it has loaded it.
pub(super) const PARAMETER_RAM: u16 = 0x0580;

const HIGH_VOLTAGE: usize = 0x18;
const REGULATORS: usize = 0x1C;
const BLOCKS: usize = 0x1E;
const REGISTERS: usize = 0x22;
const MAPPED: u8 = 1 << 4;

/// When a mapped register is copied to or from its memory block.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Trigger(u8);

impl Trigger {
    pub const SYNC0: Self = Self(1);
    pub const SYNC1: Self = Self(2);
    pub const START_OF_FRAME: Self = Self(5);
    pub const END_OF_FRAME: Self = Self(6);
    pub const NEVER: Self = Self(14);
    pub const NAMES: [&str; 16] = [
        "always",
        "sync0",
        "sync1",
        "latch0",
        "latch1",
        "start-of-frame",
        "end-of-frame",
        "pdi-select",
        "pdi-deselect",
        "mfc-select",
        "mfc-deselect",
        "before-copy",
        "after-copy",
        "pwm-zero",
        "never",
        "transparent",
    ];

    pub fn named(name: &str) -> Option<Self> {
        (0..).zip(Self::NAMES).find(|it| it.1.eq_ignore_ascii_case(name)).map(|it| Self(it.0))
    }

    pub fn name(self) -> &'static str {
        Self::NAMES[usize::from(self.0)]
    }

    /// The address and the byte that give a running chip's `register` this trigger.
    pub(super) fn in_parameter_ram(self, register: Register) -> (u16, u8) {
        (PARAMETER_RAM + REGISTERS as u16 + u16::from(register.number()), MAPPED | self.0)
    }

    /// Whether it fires exactly once for each frame.
    pub fn is_per_frame(self) -> bool {
        self == Self::START_OF_FRAME || self == Self::END_OF_FRAME
    }

    /// Whether it keeps firing while the cycle runs, with nothing wired to the chip.
    pub fn is_regular(self) -> bool {
        !matches!(self.0, 3 | 4 | 7..=10 | 14)
    }
}

/// The options of the high-voltage pins, a bit for each pin or pair.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct HighVoltage {
    pub slow: u8,
    pub weak_high: u8,
    pub weak_low: u8,
    pub differential: u8,
}

impl HighVoltage {
    pub fn differential_pairs(self) -> impl Iterator<Item = (Pin, Pin)> {
        (0..).zip(Pin::PAIRS).filter(move |it| self.differential >> it.0 & 1 != 0).map(|it| it.1)
    }
}

/// The byte of one switching regulator.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Regulator(pub u8);

impl Regulator {
    pub const NAMES: [&str; 2] = ["fixed", "adjustable"];
    pub const KILOHERTZ: [u32; 4] = [250, 125, 500, 1000];
    pub const PERCENT: [u32; 4] = [100, 150, 200, 50];
    pub const UNPROTECTED: u8 = 1 << 6;
    pub const DISABLED: u8 = 1 << 7;

    pub fn kilohertz(self) -> u32 {
        Self::KILOHERTZ[usize::from(self.0 & 3)]
    }

    pub fn gain(self) -> u32 {
        Self::PERCENT[usize::from(self.0 >> 2 & 3)]
    }

    pub fn damping(self) -> u32 {
        Self::PERCENT[usize::from(self.0 >> 4 & 3)]
    }

    pub fn is_protected(self) -> bool {
        self.0 & Self::UNPROTECTED == 0
    }

    pub fn is_enabled(self) -> bool {
        self.0 & Self::DISABLED == 0
    }
}

/// What category 1 says.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Config {
    pub pins: [Signal; 24],
    pub high_voltage: HighVoltage,
    /// The fixed 3.3 V regulator, then the adjustable one.
    pub regulators: [Regulator; 2],
    /// Where the block that the master writes starts, and the one that it reads.
    pub outputs_start: u16,
    pub inputs_start: u16,
    pub mapped: BTreeMap<Register, Trigger>,
    /// The category's length.
    pub words: usize,
}

impl Config {
    pub const CATEGORY: u16 = 1;

    /// Decodes the category's data. As in the chip, what it leaves out is zero.
    pub fn parse(data: &[u8]) -> Self {
        let byte = |at: usize| data.get(at).copied().unwrap_or(0);
        let word = |at: usize| reader::unsigned(&[byte(at), byte(at + 1)]) as u16;
        let [slow, weak_high, weak_low, pairs] = std::array::from_fn(|i| byte(HIGH_VOLTAGE + i));
        let bytes = Register::all().map(|it| (it, byte(REGISTERS + usize::from(it.number()))));
        Self {
            pins: std::array::from_fn(|pin| Signal::from_code(byte(pin))),
            high_voltage: HighVoltage { slow, weak_high, weak_low, differential: pairs & 0x0F },
            regulators: [byte(REGULATORS) & !Regulator::DISABLED, byte(REGULATORS + 1)]
                .map(Regulator),
            outputs_start: word(BLOCKS),
            inputs_start: word(BLOCKS + 2),
            mapped: (bytes.filter(|(_, byte)| byte & MAPPED != 0))
                .map(|(register, byte)| (register, Trigger(byte & 0x0F)))
                .collect(),
            words: data.len().div_ceil(2),
        }
    }

    /// The configuration that a chip loads from these categories: it looks at the first alone.
    pub fn of(categories: &[Category]) -> Option<Self> {
        categories
            .first()
            .filter(|first| first.kind == Self::CATEGORY)
            .map(|c| Self::parse(&c.data))
    }

    /// The category's data. Registers beyond its length are lost.
    pub fn emit(&self) -> Vec<u8> {
        let HighVoltage { slow, weak_high, weak_low, differential } = self.high_voltage;
        let mut data = self.pins.map(Signal::code).to_vec();
        data.extend([slow, weak_high, weak_low, differential]);
        data.extend(self.regulators.map(|regulator| regulator.0));
        data.extend([self.outputs_start, self.inputs_start].map(u16::to_le_bytes).concat());
        data.resize(2 * FULL_WORDS, 0);
        for (register, trigger) in &self.mapped {
            data[REGISTERS + usize::from(register.number())] = MAPPED | trigger.0;
        }
        data.resize(2 * self.words, 0);
        data
    }

    /// The fewest words that hold all mapped registers.
    pub fn words_needed(&self) -> usize {
        let last = self.mapped.keys().last().map_or(0, |it| usize::from(it.number()) + 1);
        (REGISTERS + last).div_ceil(2)
    }

    /// Whether this looks like a TMC8462's category, since other chips use the number too.
    pub fn is_plausible(&self) -> bool {
        let in_ram = |start: u16| start == 0 || RAM.contains(&start.into());
        WORDS.contains(&self.words) && in_ram(self.outputs_start) && in_ram(self.inputs_start)
    }

    /// The pins that are in use.
    pub fn signals(&self) -> impl Iterator<Item = (Pin, Signal)> + use<> {
        Pin::all().zip(self.pins).filter(|(_, signal)| *signal != Signal::Unused)
    }

    pub fn has(&self, wanted: Signal) -> bool {
        self.pins.contains(&wanted)
    }

    /// The registers of one block, each with its offset in it.
    pub fn block(&self, outputs: bool) -> impl Iterator<Item = (Register, usize)> {
        let registers = self.mapped.keys().filter(move |it| it.is_output() == outputs);
        registers.scan(0, |next, &register| {
            let offset = *next;
            *next += register.bytes().next_multiple_of(4);
            Some((register, offset))
        })
    }

    /// The memory that one block takes, with its padding.
    pub fn memory(&self, outputs: bool) -> Range<usize> {
        let start = usize::from(if outputs { self.outputs_start } else { self.inputs_start });
        let last = self.block(outputs).last();
        start..start + last.map_or(0, |(it, offset)| offset + it.bytes().next_multiple_of(4))
    }

    pub fn address(&self, register: Register) -> Option<usize> {
        let (_, offset) = self.block(register.is_output()).find(|it| it.0 == register)?;
        Some(self.memory(register.is_output()).start + offset)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn registers_lie_as_in_the_datasheets_example() {
        let mut config = Config::parse(&[]);
        config.outputs_start = 0x2000;
        let registers =
            [Register::ENC_MODE, Register::SPI_TX_DATA, Register::SPI_LENGTH, Register::WD_TIME];
        config.mapped.extend(registers.map(|it| (it, Trigger::END_OF_FRAME)));
        config.mapped.insert(Register::X_ENC, Trigger::END_OF_FRAME);
        assert_eq!(
            registers.map(|it| config.address(it).unwrap()),
            [0x2000, 0x2004, 0x200C, 0x2010]
        );
        assert_eq!(config.memory(true), 0x2000..0x2014);
    }

    proptest! {
        #[test]
        fn any_category_is_read_and_written_back(data in prop::collection::vec(any::<u8>(), 0..140)) {
            let config = Config::parse(&data);
            prop_assert_eq!(&Config::parse(&config.emit()), &config);
            super::super::Design::with_defaults(config).problems();
        }
    }
}
