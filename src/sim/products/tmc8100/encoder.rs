//! An absolute encoder that speaks Tamagawa's T-format.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Result, files::within};

const EEPROM_BYTES: usize = 128;
const EEPROM_WRITE_NS: u64 = 18_000_000;
/// In the address field of an EEPROM reply: the request was not carried out.
const EEPROM_BUSY: u8 = 1 << 7;
/// How often in a row a reset must be asked for.
const RESET_REPEATS: u8 = 10;
const MAX_TURNS_PER_SECOND: f64 = 1000.0;

/// The alarm that sets bit 4 of the status field, and those that set bit 5: overheat, multi-turn
/// error, battery error and battery alarm.
const COUNTING_ERROR: u8 = 1 << 2;
const OTHER_ERRORS: u8 = 0xF0;

/// A bench file's `encoder` table of a TMC8100.
#[derive(Debug, Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Settings {
    unplugged: bool,
    id: u8,
    single_turn_bits: u8,
    multi_turn_bits: u8,
    single_turn: u32,
    multi_turn: u32,
    alarms: u8,
    turns_per_second: f64,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            unplugged: false,
            id: 0x11,
            single_turn_bits: 17,
            multi_turn_bits: 16,
            single_turn: 0,
            multi_turn: 0,
            alarms: 0,
            turns_per_second: 0.0,
        }
    }
}

/// Something that happens to a virtual Tamagawa encoder.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum TamagawaFault {
    /// The shaft is turned by this many counts.
    Turn(i32),
    /// From now on it turns at this many turns a second.
    Spin(f64),
    /// These bits of the alarm byte are set, until the errors are reset.
    Alarms(u8),
    /// One bit flips on the cable in each of this many replies.
    DamageReplies(u32),
    /// The encoder's cable is pulled.
    Unplug,
    /// It is plugged in again.
    Plug,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Request {
    SingleTurn,
    MultiTurn,
    Id,
    Everything,
    WriteEeprom { address: u8, data: u8 },
    ResetErrors,
    ResetSingleTurn,
    ResetMultiTurn,
    ReadEeprom { address: u8 },
}

impl Request {
    /// The sync code, the request's number, and a bit that makes the number's parity even.
    fn control_field(self) -> u8 {
        let number: u8 = match self {
            Self::SingleTurn => 0x0,
            Self::MultiTurn => 0x1,
            Self::Id => 0x2,
            Self::Everything => 0x3,
            Self::WriteEeprom { .. } => 0x6,
            Self::ResetErrors => 0x7,
            Self::ResetSingleTurn => 0x8,
            Self::ResetMultiTurn => 0xC,
            Self::ReadEeprom { .. } => 0xD,
        };
        (number.count_ones() as u8 & 1) << 7 | number << 3 | 0b010
    }
}

/// The CRC with the polynomial x⁸ + 1.
pub(super) fn checksum(fields: &[u8]) -> u8 {
    fields.iter().fold(0, |sum, field| sum ^ field)
}

#[derive(Debug)]
pub(in crate::sim) struct Encoder {
    pub(super) alarms: u8,
    pub(super) eeprom: [u8; EEPROM_BYTES],
    plugged: bool,
    id: u8,
    single_turn_bits: u8,
    multi_turn_bits: u8,
    /// The position over all turns at `since`.
    counts: i64,
    since: u64,
    turns_per_second: f64,
    /// The last request, and how often in a row it came.
    repeated: (Request, u8),
    eeprom_busy_until: u64,
    replies_to_damage: u32,
}

fn speed(key: &str, turns_per_second: f64) -> Result<f64> {
    within(key, turns_per_second, -MAX_TURNS_PER_SECOND..=MAX_TURNS_PER_SECOND)
}

impl Encoder {
    pub(super) fn new(settings: &Settings) -> Result<Self> {
        let single_turn_bits = within("single_turn_bits", settings.single_turn_bits, 1..=24)?;
        let multi_turn_bits = within("multi_turn_bits", settings.multi_turn_bits, 0..=24)?;
        let single = within("single_turn", settings.single_turn, 0..=(1 << single_turn_bits) - 1)?;
        let multi = within("multi_turn", settings.multi_turn, 0..=(1 << multi_turn_bits) - 1)?;
        Ok(Self {
            alarms: settings.alarms,
            eeprom: [0; EEPROM_BYTES],
            plugged: !settings.unplugged,
            id: settings.id,
            single_turn_bits,
            multi_turn_bits,
            counts: i64::from(multi) << single_turn_bits | i64::from(single),
            since: 0,
            turns_per_second: speed("turns_per_second", settings.turns_per_second)?,
            repeated: (Request::Id, 0),
            eeprom_busy_until: 0,
            replies_to_damage: 0,
        })
    }

    pub fn inject(&mut self, fault: TamagawaFault, now: u64) -> Result<()> {
        (self.counts, self.since) = (self.counts_at(now), now);
        match fault {
            TamagawaFault::Turn(counts) => self.counts = self.counts.wrapping_add(counts.into()),
            TamagawaFault::Spin(turns) => self.turns_per_second = speed("spin", turns)?,
            TamagawaFault::Alarms(bits) => self.alarms |= bits,
            TamagawaFault::DamageReplies(count) => self.replies_to_damage = count,
            TamagawaFault::Unplug => self.plugged = false,
            TamagawaFault::Plug => self.plugged = true,
        }
        Ok(())
    }

    /// Within the turn, and in turns.
    pub(super) fn position(&self, now: u64) -> (u32, u32) {
        let counts = self.counts_at(now);
        let low_bits = |value: i64, bits: u8| (value & ((1 << bits) - 1)) as u32;
        let turns = counts >> self.single_turn_bits;
        (low_bits(counts, self.single_turn_bits), low_bits(turns, self.multi_turn_bits))
    }

    /// The fields of the reply as they arrive, from the control field to the CRC.
    pub(super) fn answer(&mut self, request: Request, now: u64) -> Option<Vec<u8>> {
        if !self.plugged {
            return None;
        }
        self.count_repeats(request, now);
        let (single, multi) = self.position(now);
        let ([a, b, c, _], [d, e, f, _]) = (single.to_le_bytes(), multi.to_le_bytes());
        let flag = |alarms: u8, bit: u8| u8::from(self.alarms & alarms != 0) << bit;
        let status = flag(COUNTING_ERROR, 4) | flag(OTHER_ERRORS, 5);
        let mut fields = vec![request.control_field()];
        match request {
            Request::MultiTurn => fields.extend([status, d, e, f]),
            Request::Id => fields.extend([status, self.id]),
            Request::Everything => fields.extend([status, a, b, c, self.id, d, e, f, self.alarms]),
            Request::ReadEeprom { address } => fields.extend(self.use_eeprom(address, None, now)),
            Request::WriteEeprom { address, data } => {
                fields.extend(self.use_eeprom(address, Some(data), now));
            }
            _ => fields.extend([status, a, b, c]),
        }
        fields.push(checksum(&fields));
        if self.replies_to_damage > 0 {
            self.replies_to_damage -= 1;
            fields[2] ^= 0x10;
        }
        Some(fields)
    }

    fn counts_at(&self, now: u64) -> i64 {
        let turns = self.turns_per_second * now.saturating_sub(self.since) as f64 / 1e9;
        self.counts.wrapping_add((turns * f64::from(1 << self.single_turn_bits)) as i64)
    }

    /// Carries out a reset at its last repeat. Positions are reset only at rest.
    fn count_repeats(&mut self, request: Request, now: u64) {
        let (last, times) = self.repeated;
        let times = if last == request { times % RESET_REPEATS + 1 } else { 1 };
        self.repeated = (request, times);
        let (single, at_rest) = (i64::from(self.position(now).0), self.turns_per_second == 0.0);
        match request {
            _ if times < RESET_REPEATS => {}
            Request::ResetErrors => self.alarms = 0,
            Request::ResetSingleTurn if at_rest => self.counts -= single,
            Request::ResetMultiTurn if at_rest => (self.counts, self.alarms) = (single, 0),
            _ => {}
        }
    }

    /// Gives the address and data fields of the reply.
    fn use_eeprom(&mut self, address: u8, new: Option<u8>, now: u64) -> [u8; 2] {
        let address = address & !EEPROM_BUSY;
        if now < self.eeprom_busy_until {
            return [address | EEPROM_BUSY, 0];
        }
        if let Some(data) = new {
            self.eeprom[usize::from(address)] = data;
            self.eeprom_busy_until = now + EEPROM_WRITE_NS;
        }
        [address, self.eeprom[usize::from(address)]]
    }
}
