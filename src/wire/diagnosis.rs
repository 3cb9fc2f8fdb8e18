//! The diagnosis history, object 0x10F3 (ETG.1020), and its messages.

use std::fmt::Write;

use super::{
    DataType, ObjectId, Value, WireError,
    reader::{self, Reader},
    text,
};

pub(crate) const HISTORY: u16 = 0x10F3;
pub(crate) const CAPACITY: ObjectId = ObjectId::new(HISTORY, 1);
/// These two hold a message's subindex, or 0.
pub(crate) const NEWEST: ObjectId = ObjectId::new(HISTORY, 2);
pub(crate) const ACKNOWLEDGED: ObjectId = ObjectId::new(HISTORY, 3);
pub(crate) const HAS_NEW: ObjectId = ObjectId::new(HISTORY, 4);
pub(crate) const FLAGS: ObjectId = ObjectId::new(HISTORY, 5);
pub(crate) const FIRST_MESSAGE: u8 = 6;
/// In [`FLAGS`]: messages were overwritten or dropped before they were acknowledged.
pub(crate) const OVERRUN: u16 = 1 << 5;

/// In a code's low word: its high word is an emergency's code.
const EMERGENCY: u16 = 0xE800;
const LOCAL_TIME: u16 = 1 << 4;

/// One entry of the history.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Diagnosis {
    pub code: u32,
    /// 0 for information, 1 for a warning, 2 for an error.
    pub kind: u8,
    pub text_id: u16,
    /// Nanoseconds; 0 if the device gives none.
    pub time: u64,
    /// The time is the device's own, and not that of the distributed clocks.
    pub is_local_time: bool,
    pub parameters: Vec<Argument>,
}

/// What a message's text has a place for.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Argument {
    Value(DataType, Value),
    TextId(u16),
}

impl Diagnosis {
    /// Takes as many parameters as can be made out, since devices pad a message and miscount them.
    pub fn parse(bytes: &[u8]) -> Result<Self, WireError> {
        let mut reader = Reader::new(bytes, "diagnosis message");
        let (code, flags, text_id) = (reader.u32()?, reader.u16()?, reader.u16()?);
        let time = u64::from_le_bytes(reader.array()?);
        let count = Some(usize::from(flags >> 8)).filter(|&it| it > 0).unwrap_or(u8::MAX.into());
        Ok(Self {
            code,
            kind: (flags & 0x0F) as u8,
            text_id,
            time,
            is_local_time: flags & LOCAL_TIME != 0,
            parameters: std::iter::from_fn(|| Argument::parse(&mut reader)).take(count).collect(),
        })
    }

    /// A message with these `parameters`, each its word and its bytes.
    pub fn emit(&self, parameters: &[(u16, &[u8])]) -> Vec<u8> {
        let flags = u16::from(self.kind) | (u16::from(self.is_local_time) * LOCAL_TIME);
        let flags = flags | (parameters.len() as u16) << 8;
        let mut bytes = self.code.to_le_bytes().to_vec();
        bytes.extend([flags, self.text_id].map(u16::to_le_bytes).as_flattened());
        bytes.extend(self.time.to_le_bytes());
        for (word, data) in parameters {
            bytes.extend(word.to_le_bytes().iter().chain(*data));
        }
        bytes
    }

    pub fn emergency_code(&self) -> Option<u16> {
        (self.code as u16 == EMERGENCY).then_some((self.code >> 16) as u16)
    }

    /// Its text, with the parameters in their places. `text_of` looks a text's number up.
    pub fn in_words<'a>(&self, text_of: impl Fn(u16) -> Option<&'a str>) -> String {
        let mut arguments = self.parameters.iter();
        let mut words = match text_of(self.text_id) {
            Some(template) => fill(template, &mut arguments, &text_of),
            None if self.text_id == 0 => String::new(),
            None => format!("text 0x{:04X}", self.text_id),
        };
        for (number, argument) in arguments.enumerate() {
            let separator = [[": ", ", "][number.min(1)], ""][usize::from(words.is_empty())];
            words = format!("{words}{separator}{}", argument.show('s', &text_of));
        }
        match self.emergency_code() {
            Some(code) if words.is_empty() => format!("emergency 0x{code:04X}"),
            None if words.is_empty() => format!("code 0x{:08X}", self.code),
            _ => text::printable(&words),
        }
    }
}

/// `template` with its `printf` conversions replaced. One that has no argument stays as it is.
fn fill<'a>(
    template: &str,
    arguments: &mut std::slice::Iter<'_, Argument>,
    text_of: &impl Fn(u16) -> Option<&'a str>,
) -> String {
    const WIDEST: usize = 32;
    let (mut words, mut rest) = (String::new(), template);
    while let Some((before, spec)) = rest.split_once('%') {
        words += before;
        let tail = spec.trim_start_matches(|c: char| c.is_ascii_digit() || ".lh".contains(c));
        let (modifiers, conversion) = (&spec[..spec.len() - tail.len()], tail.chars().next());
        let conversion = conversion.filter(|&it| "diuxXfsc".contains(it));
        let Some((conversion, argument)) = conversion.and_then(|it| Some((it, arguments.next()?)))
        else {
            words.push('%');
            rest = spec.strip_prefix('%').unwrap_or(spec);
            continue;
        };
        let (width, precision) = modifiers.split_once('.').unwrap_or((modifiers, ""));
        let number = |it: &str| it.trim_end_matches(['l', 'h']).parse::<usize>().ok();
        let shown = match (argument, number(precision)) {
            (Argument::Value(_, Value::Float(it)), Some(digits)) => {
                format!("{it:.0$}", digits.min(WIDEST))
            }
            _ => argument.show(conversion, text_of),
        };
        let zeros = number(width).filter(|_| width.starts_with('0')).unwrap_or(0);
        let _ = write!(words, "{shown:0>0$}", zeros.min(WIDEST));
        rest = &tail[1..];
    }
    words + rest
}

impl Argument {
    fn parse(reader: &mut Reader<'_>) -> Option<Self> {
        let word = reader.u16().ok()?;
        let low = word & 0x0FFF;
        let (data_type, len) = match word >> 12 {
            0 => DataType::from_code(low).and_then(|it| Some((it, it.bits()?.div_ceil(8))))?,
            1 => (DataType::OctetString, low.into()),
            2 => (DataType::String, low.into()),
            3 => {
                let bytes = reader.take(low.into()).ok()?;
                let (text, _) = encoding_rs::UTF_16LE.decode_without_bom_handling(bytes);
                let text = Value::Text(text.trim_end_matches('\0').into());
                return Some(Self::Value(DataType::String, text));
            }
            4 => return reader.u16().ok().map(Self::TextId),
            _ => return None,
        };
        Some(Self::Value(data_type, data_type.decode(reader.take(len).ok()?)?))
    }

    fn show<'a>(&self, conversion: char, text_of: &impl Fn(u16) -> Option<&'a str>) -> String {
        let (data_type, value) = match self {
            Self::Value(data_type, value) => (data_type, value),
            Self::TextId(id) => {
                return text_of(*id).map_or(format!("text 0x{id:04X}"), String::from);
            }
        };
        let bits = data_type.bits().unwrap_or(64);
        let pattern = |number: i128| reader::get_bits(&number.to_le_bytes(), 0, bits);
        match (conversion, value.as_integer()) {
            ('x', Some(number)) => format!("{:x}", pattern(number)),
            ('X', Some(number)) => format!("{:X}", pattern(number)),
            (_, Some(number)) => number.to_string(),
            _ => value.to_string(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(template: &'static str, parameters: &[(u16, &[u8])]) -> String {
        let mut bytes = Diagnosis { text_id: 1, ..Diagnosis::default() }.emit(parameters);
        bytes.extend([0; 5]);
        let texts = |id| [(1, template), (2, "motor")].into_iter().find(|it| it.0 == id);
        Diagnosis::parse(&bytes).unwrap().in_words(|id| Some(texts(id)?.1))
    }

    #[test]
    fn parameters_of_every_kind_take_their_places() {
        let numbers: [(u16, &[u8]); 3] = [(5, &[0x3C]), (3, &[0xFE, 0xFF]), (3, &[0xFE, 0xFF])];
        assert_eq!(words("0x%04X, %d%% and %x", &numbers), "0x003C, -2% and fffe");
        let others: [(u16, &[u8]); 4] =
            [(0x2002, b"ab"), (0x3002, &[0xB5, 0]), (0x4000, &[2, 0]), (0x1002, &[1, 0xFF])];
        assert_eq!(words("%s %s %s %s", &others), "ab µ motor 01ff");
        assert_eq!(words("%.1f V", &[(8, &24.26f32.to_le_bytes())]), "24.3 V");
    }

    #[test]
    fn a_text_that_does_not_fit_its_parameters_loses_nothing() {
        assert_eq!(words("slot %u channel %u, 5 % ü", &[(5, &[3])]), "slot 3 channel %u, 5 % ü");
        assert_eq!(words("hot\u{1b}", &[(5, &[3]), (5, &[4])]), "hot\u{FFFD}: 3, 4");
    }
}
