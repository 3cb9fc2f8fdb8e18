//! Tamagawa's T-format, as the TMC8100's firmware packs it into 32-bit SPI words. Pure.

/// What an encoder can be asked. The ids of the resets follow the SPI table of the vendor's
/// application note; its table 1 has them in the wrong order.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Request {
    SingleTurn,
    Everything,
    WriteMemory { address: u8, value: u8 },
    ReadMemory { address: u8 },
    ResetErrors,
    ResetSingleTurn,
    ResetMultiTurn,
}

/// The first byte of each kind of reply word.
const SINGLE_TURN: u8 = 0x10;
const MULTI_TURN: u8 = 0x20;
const ID: u8 = 0x40;
const ALARMS_OR_MEMORY: u8 = 0x50;
const CHECK: u8 = 0x70;

/// The bit of a memory reply's address that says that the EEPROM is still being written.
const BUSY: u8 = 0x80;

const STATUS_WORDS: [(u8, &str); 4] = [
    (1 << 4, "counting error"),
    (1 << 5, "encoder error (overheating, multi-turn or battery)"),
    (1 << 6, "parity error in the request"),
    (1 << 7, "delimiter error in the request"),
];
const ALARM_WORDS: [&str; 8] = [
    "overspeed",
    "reduced resolution",
    "counting error",
    "turn counter overflow",
    "overheating",
    "multi-turn error",
    "battery error",
    "battery low",
];

/// A reply that has passed its checks. What the request did not ask for is zero.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Reply {
    pub status: u8,
    pub single_turn: u32,
    pub multi_turn: u32,
    pub id: u8,
    pub alarms: u8,
    /// The byte of a memory access, unless the EEPROM is busy.
    pub memory: Option<u8>,
}

impl Reply {
    /// The error bits of status and alarms, in words.
    pub fn complaints(self) -> Vec<&'static str> {
        let status = STATUS_WORDS.into_iter().filter(|it| self.status & it.0 != 0).map(|it| it.1);
        let alarms =
            (0..).zip(ALARM_WORDS).filter(|it| self.alarms >> it.0 & 1 != 0).map(|it| it.1);
        let mut words: Vec<_> = status.collect();
        let more: Vec<_> = alarms.filter(|word| !words.contains(word)).collect();
        words.extend(more);
        words
    }
}

impl Request {
    fn id(self) -> u8 {
        match self {
            Self::SingleTurn => 0x0,
            Self::Everything => 0x3,
            Self::WriteMemory { .. } => 0x6,
            Self::ResetErrors => 0x7,
            Self::ResetSingleTurn => 0x8,
            Self::ResetMultiTurn => 0xC,
            Self::ReadMemory { .. } => 0xD,
        }
    }

    /// The byte that opens request and reply on the encoder's line: sync code, id and parity.
    fn control_field(self) -> u8 {
        0b010 | self.id() << 3 | (self.id().count_ones() as u8 & 1) << 7
    }

    fn memory_address(self) -> Option<u8> {
        match self {
            Self::WriteMemory { address, .. } | Self::ReadMemory { address } => Some(address),
            _ => None,
        }
    }

    pub fn command(self) -> u32 {
        let value = if let Self::WriteMemory { value, .. } = self { value } else { 0 };
        u32::from_be_bytes([0x80 | self.id(), 0, value, self.memory_address().unwrap_or(0)])
    }

    /// The first bytes of the reply's words.
    pub fn tags(self) -> &'static [u8] {
        match self {
            Self::Everything => &[SINGLE_TURN, ID, MULTI_TURN, ALARMS_OR_MEMORY, CHECK],
            Self::WriteMemory { .. } | Self::ReadMemory { .. } => &[ALARMS_OR_MEMORY, CHECK],
            _ => &[SINGLE_TURN, CHECK],
        }
    }

    /// Checks and decodes as many words as there are [tags](Self::tags), or says what is wrong.
    pub fn decode(self, words: &[u32]) -> Result<Reply, String> {
        // The CRC's polynomial is x⁸ + 1, which makes it the XOR of all bytes.
        let (mut reply, mut crc) = (Reply::default(), self.control_field());
        for (word, &expected) in words.iter().zip(self.tags()) {
            let [tag, first, second, third] = word.to_be_bytes();
            let number = u32::from_le_bytes([first, second, third, 0]);
            match (tag, self.memory_address()) {
                _ if tag != expected => {
                    return Err(format!("word 0x{word:08X} does not start with 0x{expected:02X}"));
                }
                (SINGLE_TURN, _) => reply.single_turn = number,
                (MULTI_TURN, _) => reply.multi_turn = number,
                (ID, _) => reply.id = third,
                (ALARMS_OR_MEMORY, None) => reply.alarms = third,
                (ALARMS_OR_MEMORY, Some(address)) if third & !BUSY != address => {
                    return Err(format!("it is for address {}, not {address}", third & !BUSY));
                }
                (ALARMS_OR_MEMORY, _) => reply.memory = (third & BUSY == 0).then_some(second),
                (_, memory) => {
                    // A memory reply has no status field.
                    reply.status = if memory.is_some() { 0 } else { first };
                    let due = if second == third { crc ^ reply.status } else { third };
                    if second != due {
                        return Err(format!("its CRC is 0x{second:02X}, not 0x{due:02X}"));
                    }
                }
            }
            crc ^= first ^ second ^ third;
        }
        Ok(reply)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NOTES_RUN: [u32; 2] = [0x1066_5F01, 0x7020_1A1A];

    #[test]
    fn the_application_notes_run_is_position_89958_and_flagged() {
        let reply = Request::SingleTurn.decode(&NOTES_RUN).unwrap();
        assert_eq!((reply.single_turn, reply.status), (89958, 0x20));
        assert_eq!(reply.complaints(), [STATUS_WORDS[1].1]);
    }

    #[test]
    fn no_reply_with_a_flipped_bit_passes() {
        for bit in 0..64 {
            let mut words = NOTES_RUN;
            words[bit / 32] ^= 1 << (bit % 32);
            assert!(Request::SingleTurn.decode(&words).is_err(), "bit {bit}");
        }
        assert!(Request::ResetErrors.decode(&NOTES_RUN).is_err());
    }

    #[test]
    fn the_resets_have_the_ids_of_the_spi_table() {
        let resets = [Request::ResetErrors, Request::ResetSingleTurn, Request::ResetMultiTurn];
        assert_eq!(resets.map(Request::command), [0x8700_0000, 0x8800_0000, 0x8C00_0000]);
        assert_eq!(resets.map(Request::control_field), [0xBA, 0xC2, 0x62]);
    }
}
