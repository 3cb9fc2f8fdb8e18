//! The parameters of an SoE drive (IEC 61800-7-204): their numbers, attributes and values.

use std::{fmt, str::FromStr};

use super::{
    DataType, Value,
    text::{self, ParseError},
};

/// SoE has three bits for a drive's number.
pub(crate) const MOST_DRIVES: u8 = 8;
/// A list starts with its present and its greatest length in bytes, 16 bits each.
pub(crate) const LIST_HEADER_LEN: usize = 4;

/// An identification number, such as S-0-0100 or P-0-0010.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Idn(pub u16);

impl Idn {
    pub const CONTROL_CYCLE: Self = Self(1);
    pub const COMMUNICATION_CYCLE: Self = Self(2);
    pub const TELEGRAM_TYPE: Self = Self(15);
    pub const AT_LIST: Self = Self(16);
    pub const ALL: Self = Self(17);
    pub const MDT_LIST: Self = Self(24);
    pub const DIAGNOSTIC_MESSAGE: Self = Self(95);
    pub const CONTROL_WORD: Self = Self(134);
    pub const STATUS_WORD: Self = Self(135);
    pub const BACKUP_LIST: Self = Self(192);
    pub const STORE: Self = Self(264);
    /// The telegram type in which the AT and MDT lists say what is exchanged.
    pub const CONFIGURED_TELEGRAM: u16 = 7;

    /// The list of the outputs or of the inputs, and the word that goes before what it names.
    pub fn telegram(is_output: bool) -> (Self, Self) {
        match is_output {
            true => (Self::MDT_LIST, Self::CONTROL_WORD),
            false => (Self::AT_LIST, Self::STATUS_WORD),
        }
    }

    pub fn is_mapping(self) -> bool {
        [Self::TELEGRAM_TYPE, Self::AT_LIST, Self::MDT_LIST].contains(&self)
    }

    pub fn is_cycle_time(self) -> bool {
        [Self::CONTROL_CYCLE, Self::COMMUNICATION_CYCLE].contains(&self)
    }

    pub fn on(self, drive: u8) -> IdnAddress {
        IdnAddress { drive, idn: self }
    }
}

impl fmt::Display for Idn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if self.0 & 0x8000 == 0 { 'S' } else { 'P' };
        f.pad(&format!("{kind}-{}-{:04}", self.0 >> 12 & 7, self.0 & 0x0FFF))
    }
}

/// Also takes the plain number that an ESI or an ENI has.
impl FromStr for Idn {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        // Manuals print the hyphens as dashes.
        let parts = Vec::from_iter(typed.trim().split(['-', '‐', '‑', '–', '−']));
        let field = |digits: &str, most| digits.parse::<u16>().ok().filter(|&it| it <= most);
        let number = match parts[..] {
            [kind @ ("S" | "s" | "P" | "p"), set, number] => {
                let product = u16::from(kind.eq_ignore_ascii_case("p")) << 15;
                field(set, 7).zip(field(number, 0x0FFF)).map(|(set, it)| product | set << 12 | it)
            }
            _ => text::parse_integer(typed).ok(),
        };
        let expected = "an IDN, from S-0-0000 to S-7-4095 or from P-0-0000 to P-7-4095";
        number.map(Self).ok_or_else(|| ParseError::new(typed, expected))
    }
}

/// An IDN of one of a device's drives: `S-0-0100` of the first, `S-0-0100@1` of the second.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct IdnAddress {
    pub drive: u8,
    pub idn: Idn,
}

impl IdnAddress {
    /// The index by which descriptions know a drive's MDT or AT as a PDO.
    pub fn pdo_index(drive: u8, is_output: bool) -> u16 {
        u16::from(drive) << 12 | Idn::telegram(is_output).0.0
    }

    /// The drive whose telegram has this index, if it is such an index.
    pub fn drive_of_pdo(index: u16) -> Option<u8> {
        let is_telegram = [Idn::AT_LIST, Idn::MDT_LIST].contains(&Idn(index & 0x8FFF));
        is_telegram.then_some((index >> 12) as u8)
    }
}

impl fmt::Display for IdnAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.drive {
            0 => self.idn.fmt(f),
            drive => f.pad(&format!("{}@{drive}", self.idn)),
        }
    }
}

impl FromStr for IdnAddress {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        let (idn, drive) = typed.split_once('@').unwrap_or((typed, "0"));
        let number = drive.trim().parse().ok().filter(|&it| it < MOST_DRIVES);
        Ok(idn.parse::<Idn>()?.on(number.ok_or_else(|| ParseError::new(drive, "a drive, 0 to 7"))?))
    }
}

/// How an IDN's numbers are meant.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    Binary = 0,
    Unsigned = 1,
    Signed = 2,
    Hex = 3,
    Text = 4,
    Idn = 5,
    Float = 6,
}

/// What a drive says of one IDN's value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Attribute(pub u32);

impl Attribute {
    pub const LIST: u32 = 1 << 18;
    pub const COMMAND: u32 = 1 << 19;
    /// Write-protected in PRE-OP, SAFE-OP and OP, from the lowest bit.
    pub const READ_ONLY: u32 = 0b111 << 28;
    pub const PRE_OP_ONLY: u32 = 0b110 << 28;

    /// `width` is 1, 2, 4 or 8 bytes.
    pub const fn new(format: Format, width: usize, decimals: u32, flags: u32) -> Self {
        Self(1 | width.ilog2() << 16 | (format as u32) << 20 | decimals << 24 | flags)
    }

    /// The bytes of the value, or of each item of a list.
    pub fn width(self) -> usize {
        1 << (self.0 >> 16 & 3)
    }

    pub fn is_list(self) -> bool {
        self.0 & Self::LIST != 0
    }

    pub fn is_command(self) -> bool {
        self.0 & Self::COMMAND != 0
    }

    pub fn format(self) -> Format {
        use Format::*;
        match [Binary, Unsigned, Signed, Hex, Text, Idn, Float, Hex][(self.0 >> 20 & 7) as usize] {
            Text if !self.is_list() || self.width() != 1 => Hex,
            Idn if self.width() != 2 => Hex,
            Float if self.width() < 4 => Hex,
            format => format,
        }
    }

    /// Whether it takes a write in PRE-OP, in SAFE-OP and in OP.
    pub fn writable(self) -> [bool; 3] {
        [28, 29, 30].map(|bit| self.0 >> bit & 1 == 0)
    }

    /// What a count of 1 is, in the IDN's unit.
    pub fn scale(self) -> f64 {
        match self.format() {
            Format::Unsigned | Format::Signed => {
                f64::from((self.0 as u16).max(1)) / 10f64.powi(self.decimals().into())
            }
            _ => 1.0,
        }
    }

    pub fn decimals(self) -> u8 {
        (self.0 >> 24 & 0x0F) as u8
    }

    /// The type of the value, or of each item of a list.
    pub fn data_type(self) -> DataType {
        match (self.format(), 8 * self.width() as u8) {
            (Format::Text, _) => DataType::String,
            (Format::Signed, bits) => DataType::Int(bits),
            (Format::Float, 32) => DataType::Float,
            (Format::Float, _) => DataType::Double,
            (_, bits) => DataType::Uint(bits),
        }
    }

    /// Such as `uint16`, `string` or `list of idn`.
    pub fn type_name(self) -> String {
        let item = match self.format() {
            Format::Text => return DataType::String.to_string(),
            Format::Idn => "idn".to_owned(),
            _ => self.data_type().to_string(),
        };
        if self.is_list() { format!("list of {item}") } else { item }
    }

    /// The part of `bytes` that counts; `None` if they are too few. Drives pad both kinds of value.
    pub fn content(self, bytes: &[u8]) -> Option<&[u8]> {
        if self.is_list() { list_items(bytes) } else { bytes.get(..self.width()) }
    }

    /// The items of a list, or else the one value. Text is one value.
    pub fn decode(self, bytes: &[u8]) -> Option<Vec<Value>> {
        let content = self.content(bytes)?;
        let item = |bytes: &[u8]| match (self.format(), bytes) {
            (Format::Idn, &[low, high]) => {
                Some(Value::Text(Idn(u16::from_le_bytes([low, high])).to_string()))
            }
            _ => self.data_type().decode(bytes),
        };
        match self.format() {
            Format::Text => item(content).map(|text| vec![text]),
            _ => content.chunks(self.width()).map(item).collect(),
        }
    }

    /// The bytes of a typed value. Commas or spaces part the items of a list.
    pub fn encode(self, typed: &str) -> Result<Vec<u8>, ParseError> {
        let item = |typed: &str| match self.format() {
            Format::Idn => typed.parse::<Idn>().map(|idn| idn.0.to_le_bytes().to_vec()),
            _ if self.scale() != 1.0 && typed.contains('.') => {
                let scale = self.scale();
                Err(ParseError::new(typed, format!("a whole count, of which each is {scale}")))
            }
            _ => self.data_type().encode(typed),
        };
        let content = match self.format() {
            _ if !self.is_list() => return item(typed),
            Format::Text => typed.as_bytes().to_vec(),
            _ => {
                let items = typed.split(|c: char| c.is_whitespace() || ",[]".contains(c));
                items.filter(|it| !it.is_empty()).map(item).collect::<Result<Vec<_>, _>>()?.concat()
            }
        };
        list_of(&content).ok_or_else(|| ParseError::new("the list", "65535 bytes long at most"))
    }
}

/// What a list holds behind its lengths.
pub(crate) fn list_items(bytes: &[u8]) -> Option<&[u8]> {
    let len = u16::from_le_bytes(*bytes.first_chunk()?);
    bytes.get(LIST_HEADER_LEN..)?.get(..len.into())
}

/// `items` behind their lengths, unless they are too many.
pub(crate) fn list_of(items: &[u8]) -> Option<Vec<u8>> {
    let len = u16::try_from(items.len()).ok()?.to_le_bytes();
    Some([&len, &len, items].concat())
}

/// The IDNs that a list names.
pub(crate) fn idns_in(list: &[u8]) -> Option<Vec<Idn>> {
    let (words, _) = list_items(list)?.as_chunks();
    Some(words.iter().map(|&word| Idn(u16::from_le_bytes(word))).collect())
}

/// The list that names `idns`.
pub(crate) fn list_of_idns(idns: impl IntoIterator<Item = Idn>) -> Vec<u8> {
    let words = idns.into_iter().take(usize::from(u16::MAX / 2));
    list_of(&Vec::from_iter(words.flat_map(|idn| idn.0.to_le_bytes()))).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_notation_goes_both_ways() {
        for (typed, number) in [("S-0-0100", 100), ("P-0-0010", 32778), ("P-7-4095", 0xFFFF)] {
            assert_eq!(typed.parse(), Ok(Idn(number)));
            assert_eq!(Idn(number).to_string(), typed);
        }
        assert_eq!([" s–0–100", "100", "0x64"].map(str::parse), [const { Ok(Idn(100)) }; 3]);
        assert_eq!("P-0-0010@1".parse(), Ok(Idn(32778).on(1)));
        for wrong in ["S-8-0001", "S-0-4096", "S-0", "X-0-0001", "-1", "S-0-0001@8"] {
            assert!(wrong.parse::<IdnAddress>().is_err(), "{wrong}");
        }
    }

    #[test]
    fn values_have_the_bytes_that_twincat_sends() {
        let idns = Attribute::new(Format::Idn, 2, 0, Attribute::LIST);
        let bytes = text::from_hex("0600060033005400bd00").unwrap();
        assert_eq!(idns.encode("S-0-0051, S-0-0084 189"), Ok(bytes.clone()));
        assert_eq!(idns.decode(&bytes).unwrap()[2], Value::Text("S-0-0189".into()));
        assert_eq!(idns.decode(&bytes[..9]), None);

        let gain = Attribute::new(Format::Signed, 4, 3, 0);
        assert_eq!(gain.encode("-2"), Ok(vec![0xFE, 0xFF, 0xFF, 0xFF]));
        let refusal = gain.encode("0.375").unwrap_err().to_string();
        assert_eq!(refusal, "`0.375` is not a whole count, of which each is 0.001");
    }
}
