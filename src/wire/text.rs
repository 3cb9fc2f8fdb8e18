//! Numbers, times and bytes as people type them, and foreign text made safe to show.

use std::{fmt::Write, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serializer, de};

/// Typed text that is not what was expected.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("`{}` is not {expected}", printable(.typed))]
pub struct ParseError {
    typed: String,
    expected: String,
}

impl ParseError {
    pub(crate) fn new(typed: &str, expected: impl Into<String>) -> Self {
        Self { typed: typed.to_owned(), expected: expected.into() }
    }
}

/// The digits of `0x6064`, `#x6064` or `6064h`.
fn marked_hex(text: &str) -> Option<&str> {
    ["0x", "0X", "#x", "#X"]
        .iter()
        .find_map(|prefix| text.strip_prefix(prefix))
        .or_else(|| text.strip_suffix(['h', 'H']))
}

/// Whether `typed` is written in one of the hex forms.
pub(crate) fn is_hex(typed: &str) -> bool {
    marked_hex(typed.trim()).is_some()
}

fn parse_with_radix<T: TryFrom<i128>>(typed: &str, bare_radix: u32) -> Result<T, ParseError> {
    let text = typed.trim();
    let (negative, text) = match text.strip_prefix('-') {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let (digits, radix) = marked_hex(text).map_or((text, bare_radix), |digits| (digits, 16));
    let digits = digits.replace('_', "");
    if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
        let expected = "a whole number such as 24676, 0x6064, #x6064 or 6064h";
        return Err(ParseError::new(typed, expected));
    }
    i128::from_str_radix(&digits, radix)
        .ok()
        .and_then(|magnitude| T::try_from(if negative { -magnitude } else { magnitude }).ok())
        .ok_or_else(|| {
            let kind = if T::try_from(-1).is_ok() { "a signed" } else { "an unsigned" };
            let bits = 8 * size_of::<T>();
            ParseError::new(typed, format!("in the range of {kind} {bits}-bit number"))
        })
}

/// Reads `24676`, `-5`, `0x6064`, `#x6064` or `6064h`.
pub(crate) fn parse_integer<T: TryFrom<i128>>(typed: &str) -> Result<T, ParseError> {
    parse_with_radix(typed, 10)
}

/// As [`parse_integer`], but bare digits are hex.
pub(crate) fn parse_hex<T: TryFrom<i128>>(typed: &str) -> Result<T, ParseError> {
    parse_with_radix(typed, 16)
}

const TIME_UNITS: [(&str, u64); 6] = [
    ("h", 3_600_000_000_000),
    ("min", 60_000_000_000),
    ("s", 1_000_000_000),
    ("ms", 1_000_000),
    ("us", 1_000),
    ("ns", 1),
];

/// Parts `2/out0` into the position before its slash, if it has one, and the rest.
pub(crate) fn split_position(typed: &str) -> (Option<u16>, &str) {
    let placed = typed.split_once('/').and_then(|(at, rest)| Some((parse_integer(at).ok()?, rest)));
    placed.map_or((None, typed), |(at, rest)| (Some(at), rest))
}

/// Reads `1ms`, `250us`, `1.5 s` or `10min`. The unit is required: a guess could be 1000 times off.
pub(crate) fn parse_duration(typed: &str) -> Result<Duration, ParseError> {
    let bad = || ParseError::new(typed, "a time with its unit, such as 250us, 1ms, 2.5s or 10min");
    let text = typed.trim().to_lowercase().replace(['µ', 'μ'], "u");
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).ok_or_else(bad)?);
    let number: f64 = number.trim().parse().map_err(|_| bad())?;
    let (_, scale) = TIME_UNITS.iter().find(|(name, _)| *name == unit).ok_or_else(bad)?;
    let nanos = (number * *scale as f64).round();
    // Half the range, so that adding such a time to a clock reading cannot overflow.
    if !(0.0..=i64::MAX as f64).contains(&nanos) {
        return Err(bad());
    }
    Ok(Duration::from_nanos(nanos as u64))
}

/// A time in the largest unit that holds it exactly; [`parse_duration`] reads it back.
pub(crate) fn format_duration(time: Duration) -> String {
    let nanos = time.as_nanos();
    let (name, scale) = TIME_UNITS[2..]
        .iter()
        .find(|(_, scale)| nanos.is_multiple_of(u128::from(*scale)))
        .unwrap_or(&("ns", 1));
    format!("{}{name}", nanos / u128::from(*scale))
}

/// A time with its unit, such as `250us`, `100ms`, `2s` or `1min`.
#[derive(JsonSchema)]
#[schemars(with = "String")]
pub(crate) struct Time;

/// For `#[serde(with)]`.
impl Time {
    pub fn serialize<S: Serializer>(time: &Duration, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(&format_duration(*time))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Duration, D::Error> {
        parse_duration(&String::deserialize(from)?).map_err(de::Error::custom)
    }
}

/// Bytes as lower-case hex digits, unseparated.
pub(crate) fn to_hex(bytes: &[u8]) -> String {
    bytes.iter().fold(String::new(), |mut text, byte| {
        let _ = write!(text, "{byte:02x}");
        text
    })
}

/// Reads pairs of hex digits, with or without spaces, colons or `0x` between them.
pub(crate) fn from_hex(typed: &str) -> Result<Vec<u8>, ParseError> {
    let bad = || ParseError::new(typed, "pairs of hex digits, such as 01ff or \"01 ff\"");
    let mut bytes = Vec::new();
    for group in typed.split(|c: char| c.is_whitespace() || c == ':' || c == ',') {
        let digits: Option<Vec<u32>> =
            marked_hex(group).unwrap_or(group).chars().map(|c| c.to_digit(16)).collect();
        let digits = digits.filter(|d| d.len().is_multiple_of(2)).ok_or_else(bad)?;
        bytes.extend(digits.chunks(2).map(|pair| (pair[0] << 4 | pair[1]) as u8));
    }
    Ok(bytes)
}

/// A device's string: up to the first NUL, as UTF-8 or else Latin-1.
pub(crate) fn device_string(bytes: &[u8]) -> String {
    let bytes = bytes.split(|&byte| byte == 0).next().unwrap_or_default();
    match str::from_utf8(bytes) {
        Ok(text) => text.to_owned(),
        Err(_) => bytes.iter().map(|&byte| char::from(byte)).collect(),
    }
}

/// `text` with control characters replaced, so that it cannot steer a terminal.
pub(crate) fn printable(text: &str) -> String {
    text.replace(steers, "\u{FFFD}")
}

/// `text` as a cell that no spreadsheet takes for a formula.
pub(crate) fn text_cell(text: &str) -> String {
    let is_formula =
        text.trim_start().starts_with(['=', '+', '-', '@']) && text.parse::<f64>().is_err();
    format!("{}{}", if is_formula { "'" } else { "" }, printable(text))
}

/// One line of JSON, or a quoted TOML string, with the same meaning and no such character. Their
/// own escaping leaves some of them in.
pub(crate) fn escape_steering(quoted: &str) -> String {
    quoted.chars().fold(String::with_capacity(quoted.len()), |mut safe, c| {
        let _ =
            if steers(c) { write!(safe, "\\u{:04X}", u32::from(c)) } else { safe.write_char(c) };
        safe
    })
}

fn steers(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_number_form_gives_the_same_value() {
        for typed in ["24676", "0x6064", "#x6064", "6064h", " +24_676 "] {
            assert_eq!(parse_integer::<u16>(typed), Ok(0x6064), "{typed}");
        }
        assert_eq!(parse_integer::<i8>("-0x80"), Ok(-128));
        for typed in ["", "-", "0x", "--1", "0x-1", "1.5", "256", "-1"] {
            assert!(parse_integer::<u8>(typed).is_err(), "{typed}");
        }
    }

    #[test]
    fn times_need_a_unit_and_read_back() {
        assert_eq!(parse_duration("250 µs"), Ok(Duration::from_micros(250)));
        assert_eq!(parse_duration("1.5S"), Ok(Duration::from_millis(1500)));
        for typed in ["1", "ms", "-1ms", "1 week", "99999999999h"] {
            assert!(parse_duration(typed).is_err(), "{typed}");
        }
        assert_eq!(format_duration(Duration::from_micros(1500)), "1500us");
    }

    #[test]
    fn hex_bytes_take_separators() {
        assert_eq!(from_hex("01 ff:0xA0b1"), Ok(vec![1, 0xFF, 0xA0, 0xB1]));
        assert!(from_hex("1 f").is_err());
        assert_eq!(to_hex(&[1, 0xFF]), "01ff");
    }

    #[test]
    fn foreign_text_cannot_steer_a_terminal() {
        assert_eq!(printable("a\x1b[2Jb"), "a\u{FFFD}[2Jb");
        assert_eq!(device_string(b"5 \xB5A\0junk"), "5 µA");
    }
}
