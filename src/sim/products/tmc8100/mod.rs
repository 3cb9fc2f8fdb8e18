//! A TMC8100 as its SPI port shows it: the bootloader, and the vendor's firmware for Tamagawa
//! encoders. The program is stored but not executed: whatever was loaded behaves as that firmware.

mod encoder;

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

pub use encoder::TamagawaFault;

use self::encoder::{Encoder, Request};
use crate::{Error, Result, files::within};

const PROGRAM_WORDS: usize = 2048;
/// How many reply words wait to be clocked out. Further ones are lost.
const QUEUE_WORDS: usize = 8;
/// How long the bootloader or the firmware takes to start.
const START_NS: u64 = 500_000;
const COMMAND_NS: u64 = 2_000;
/// Ten bits at 2.5 Mbit/s.
const FIELD_NS: u64 = 4_000;

/// A bench file's `[device.board.tmc8100]` table.
#[derive(Debug, Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Settings {
    pub chip_select: u8,
    pub ready_pin: usize,
    pub reset_pin: usize,
    /// The one mode that it takes. Without, both that sample on the rising edge: 0 and 3.
    pub spi_mode: Option<u8>,
    /// The firmware runs when the bench starts, as if it had been loaded before.
    running: bool,
    /// What a started program calls itself. Only "TAMT" talks to the encoder.
    protocol: String,
    encoder: encoder::Settings,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            chip_select: 0,
            ready_pin: 4,
            reset_pin: 5,
            spi_mode: None,
            running: false,
            protocol: "TAMT".into(),
            encoder: encoder::Settings::default(),
        }
    }
}

/// What a virtual TMC8100 is doing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Tmc8100State {
    /// Its reset pin is low.
    Reset,
    /// The bootloader waits for a program.
    Bootloader,
    /// The firmware takes commands.
    Running,
    /// It waits for an encoder that did not answer, or was started with no program.
    Stuck,
}

/// What is really going on in a TMC8100 and its encoder.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct TamagawaTruth {
    /// What the TMC8100 is doing.
    pub state: Tmc8100State,
    /// Its program memory, up to the last word that was written.
    pub program: Vec<u16>,
    /// The position within the turn.
    pub single_turn: u32,
    /// The count of turns.
    pub multi_turn: u32,
    /// The encoder's alarm byte.
    pub alarms: u8,
    /// The encoder's EEPROM.
    pub eeprom: Vec<u8>,
}

#[derive(Debug)]
pub(super) struct Tmc8100 {
    pub encoder: Encoder,
    state: Tmc8100State,
    spi_mode: Option<u8>,
    protocol: [u8; 4],
    program: Vec<u16>,
    /// Each word, and from when on it can be fetched.
    replies: VecDeque<([u8; 4], u64)>,
    /// Words that come before this are lost.
    started_at: u64,
    busy_until: u64,
    /// Holds the reply at the start of a datagram, and the command at its end.
    shifter: u32,
    bits_shifted: u64,
    /// The bits of the clock before, which a master in the wrong mode sends and gets.
    lagging: (bool, bool),
}

impl Tmc8100 {
    pub fn new(settings: &Settings) -> Result<Self> {
        let protocol = settings.protocol.as_bytes().try_into();
        Ok(Self {
            encoder: Encoder::new(&settings.encoder)?,
            state: if settings.running { Tmc8100State::Running } else { Tmc8100State::Bootloader },
            spi_mode: settings.spi_mode.map(|mode| within("spi_mode", mode, 0..=3)).transpose()?,
            protocol: protocol.map_err(|_| Error::file("`protocol` must be four letters"))?,
            program: Vec::new(),
            replies: VecDeque::new(),
            started_at: 0,
            busy_until: 0,
            shifter: 0,
            bits_shifted: 0,
            lagging: (false, false),
        })
    }

    pub fn lose_power(&mut self) {
        self.program.clear();
        self.enter(Tmc8100State::Bootloader, 0);
    }

    pub fn hold_in_reset(&mut self, held: bool, now: u64) {
        if held {
            self.enter(Tmc8100State::Reset, now);
        } else if self.state == Tmc8100State::Reset {
            self.enter(Tmc8100State::Bootloader, now);
        }
    }

    /// The level of the "reply ready" pin.
    pub fn has_reply(&self, now: u64) -> bool {
        self.replies.front().is_some_and(|&(_, ready_at)| ready_at <= now)
    }

    /// One clock of a datagram. Gives the bit that goes back.
    pub fn shift(&mut self, bit: bool, mode: u8, now: u64) -> bool {
        if self.bits_shifted == 0 {
            let reply = self.has_reply(now).then(|| self.replies.pop_front()).flatten();
            self.shifter = reply.map_or(0, |(word, _)| u32::from_be_bytes(word));
            self.lagging = (false, false);
        }
        let timely = (bit, self.shifter >> 31 != 0);
        let late = std::mem::replace(&mut self.lagging, timely);
        let suits = self.spi_mode.map_or(matches!(mode, 0 | 3), |own| mode == own);
        let (taken, given) = if suits { timely } else { late };
        self.shifter = self.shifter << 1 | u32::from(taken);
        self.bits_shifted += 1;
        given
    }

    /// Chip select rises. Only a datagram of 32 bits is a command.
    pub fn deselect(&mut self, at: u64) {
        if std::mem::take(&mut self.bits_shifted) != 32 || at < self.started_at {
            return;
        }
        self.busy_until = self.busy_until.max(at) + COMMAND_NS;
        match self.state {
            Tmc8100State::Bootloader => self.serve_bootloader(self.shifter.to_be_bytes()),
            Tmc8100State::Running => self.serve_firmware(self.shifter.to_be_bytes()),
            Tmc8100State::Reset | Tmc8100State::Stuck => {}
        }
    }

    pub fn truth(&self, now: u64) -> TamagawaTruth {
        let (single_turn, multi_turn) = self.encoder.position(now);
        TamagawaTruth {
            state: self.state,
            program: self.program.clone(),
            single_turn,
            multi_turn,
            alarms: self.encoder.alarms,
            eeprom: self.encoder.eeprom.to_vec(),
        }
    }

    fn enter(&mut self, state: Tmc8100State, now: u64) {
        (self.state, self.started_at, self.bits_shifted) = (state, now + START_NS, 0);
        self.replies.clear();
    }

    fn reply(&mut self, word: [u8; 4]) {
        if self.replies.len() < QUEUE_WORDS {
            self.replies.push_back((word, self.busy_until));
        }
    }

    fn serve_bootloader(&mut self, [command, low_address, high, low]: [u8; 4]) {
        let address = usize::from(u16::from_be_bytes([command, low_address])) % PROGRAM_WORDS;
        match command & 0xF8 {
            0x00 => self.reply([0xB5, 0, 0, 0]),
            0xB0 => self.reply(*b"8100"),
            0xB8 => self.reply([0x11, 0, 0, 0]),
            0x08 => {
                self.program.resize(self.program.len().max(address + 1), 0);
                self.program[address] = u16::from_be_bytes([high, low]);
            }
            0x88 => {
                let [high, low] = self.program.get(address).unwrap_or(&0).to_be_bytes();
                self.reply([command, low_address, high, low]);
            }
            0x10 if self.program.is_empty() => self.enter(Tmc8100State::Stuck, self.busy_until),
            0x10 => self.enter(Tmc8100State::Running, self.busy_until),
            _ => {}
        }
    }

    fn serve_firmware(&mut self, [command, _, data, address]: [u8; 4]) {
        let request = match command {
            0xFF => return self.reply([0xFF, 0, 1, 0]),
            0xFE => return self.reply(self.protocol),
            _ if self.protocol != *b"TAMT" => return,
            0x80 => Request::SingleTurn,
            0x81 => Request::MultiTurn,
            0x82 => Request::Id,
            0x83 => Request::Everything,
            0x86 => Request::WriteEeprom { address, data },
            0x87 => Request::ResetErrors,
            0x88 => Request::ResetSingleTurn,
            0x8C => Request::ResetMultiTurn,
            0x8D => Request::ReadEeprom { address },
            _ => return,
        };
        let Some(fields) = self.encoder.answer(request, self.busy_until) else {
            self.state = Tmc8100State::Stuck;
            return;
        };
        self.busy_until += (fields.len() as u64 + 2) * FIELD_NS;
        let [_, status, ref data @ .., received] = fields[..] else { return };
        let calculated = encoder::checksum(&fields[..fields.len() - 1]);
        let mut status = status;
        match (request, data) {
            (Request::MultiTurn, &[a, b, c]) => self.reply([0x20, a, b, c]),
            (_, &[a, b, c]) => self.reply([0x10, a, b, c]),
            (Request::Id, &[id]) => self.reply([0x40, 0, 0, id]),
            // An EEPROM reply has the address where the others have the status.
            (_, &[data]) => self.reply([0x50, 0, data, std::mem::take(&mut status)]),
            (_, &[a, b, c, id, d, e, f, alarms]) => {
                self.reply([0x10, a, b, c]);
                self.reply([0x40, 0, 0, id]);
                self.reply([0x20, d, e, f]);
                self.reply([0x50, 0, 0, alarms]);
            }
            _ => {}
        }
        self.reply([0x70, status, received, calculated]);
    }
}
