//! The text of one element or attribute, read as a string, number, flag or bytes.

use std::{borrow::Cow, fmt::Display};

use quick_xml::escape::unescape;

use super::Document;
use crate::{Error, Result, wire::text};

const FLAG_FORMS: &str = "true, false, 1 or 0";

/// A named piece of raw text. An empty one counts as absent.
#[derive(Clone, Copy)]
pub(crate) struct Field<'a> {
    document: &'a Document<'a>,
    name: &'a str,
    raw: &'a str,
    /// The element that has this attribute again with another value, so that it means nothing.
    doubled_in: Option<&'a str>,
}

impl<'a> Field<'a> {
    pub fn new(document: &'a Document<'a>, name: &'a str, raw: &'a str) -> Self {
        Self { document, name, raw: raw.trim_ascii(), doubled_in: None }
    }

    pub fn doubled_in(self, element: &'a str) -> Self {
        Self { raw: &self.raw[..0], doubled_in: Some(element), ..self }
    }

    pub fn is_absent(self) -> bool {
        self.raw.is_empty() && self.doubled_in.is_none()
    }

    /// This field, or `other` if this one is absent.
    pub fn or(self, other: Self) -> Self {
        if self.is_absent() { other } else { self }
    }

    /// The text, with entities, CDATA sections and comments resolved.
    pub fn text(self) -> Cow<'a, str> {
        if self.raw.bytes().any(|byte| matches!(byte, b'&' | b'<')) {
            resolve_markup(self.raw).trim().to_owned().into()
        } else {
            self.raw.into()
        }
    }

    /// The text on one line, safe to print.
    pub fn string(self) -> String {
        let text = self.text();
        if text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
            return text.into_owned();
        }
        text::printable(&text.split_whitespace().collect::<Vec<_>>().join(" "))
    }

    /// Says that the field is not what was `expected`.
    pub fn complaint(self, expected: impl Display) -> String {
        if let Some(element) = self.doubled_in {
            return format!("<{element}> has `{}` once too often", self.name);
        }
        let shown: String = self.text().chars().take(40).collect();
        format!("{} `{shown}` is not {expected}", self.name)
    }

    pub fn error(self, expected: impl Display) -> Error {
        self.document.error(self.raw, self.complaint(expected))
    }

    pub fn warn(self, message: impl Display) {
        self.document.warn(self.raw, message);
    }

    /// Warns that the field is not what was `expected`, and is therefore ignored.
    pub fn ignore<T>(self, expected: impl Display) -> Option<T> {
        self.warn(format_args!("{}; it is ignored", self.complaint(expected)));
        None
    }

    /// The whole number in any form, if the field holds one.
    pub fn integer(self) -> Option<i128> {
        let usual = match self.raw.strip_prefix("#x") {
            Some(digits) => u64::from_str_radix(digits, 16),
            None => self.raw.parse(),
        };
        if let Ok(number) = usual {
            return Some(number.into());
        }
        let typed = self.text();
        text::parse_integer(&typed).ok().or_else(|| {
            // Spaces within a decimal number could as well part two numbers.
            let joined: String = typed.split_whitespace().collect();
            let joined = joined.replacen("#0x", "#x", 1).replacen("#x0x", "#x", 1);
            let number = text::parse_integer(&joined).ok().filter(|_| text::is_hex(&joined))?;
            self.warn(format_args!("{} `{typed}` is read as {joined}", self.name));
            Some(number)
        })
    }

    /// The number, if the field is there.
    pub fn optional<T: TryFrom<i128>>(self) -> Result<Option<T>> {
        if self.is_absent() {
            return Ok(None);
        }
        let number = self.integer().ok_or_else(|| self.error("a number such as 4096 or #x1000"))?;
        let bits = 8 * size_of::<T>() as u32;
        // Writers mix up signed and unsigned: a signed type takes its bit pattern, and a 32-bit
        // code may be written as the negative number that the schema's `int` makes of it.
        let signed = T::try_from(-1).is_ok();
        let other_sign = match number {
            0.. if signed && number >> bits == 0 => Some(number - (1 << bits)),
            ..0 if !signed && bits == 32 && number >= i32::MIN.into() => Some(number + (1 << 32)),
            _ => None,
        };
        let fitting = T::try_from(number).ok().or_else(|| T::try_from(other_sign?).ok());
        fitting.map(Some).ok_or_else(|| self.error(format_args!("a number of {bits} bits")))
    }

    /// The number of a field that can be done without: one that cannot be read is ignored.
    pub fn lenient<T: TryFrom<i128>>(self) -> Option<T> {
        let expected = || format!("a number of {} bits", 8 * size_of::<T>());
        self.optional().unwrap_or_else(|_| self.ignore(expected()))
    }

    /// The number, or 0 if the field is absent.
    pub fn number<T: TryFrom<i128> + Default>(self) -> Result<T> {
        self.optional().map(Option::unwrap_or_default)
    }

    /// The number, which must be there.
    pub fn required<T: TryFrom<i128>>(self) -> Result<T> {
        let missing = || self.document.error(self.raw, format_args!("{} is missing", self.name));
        self.optional()?.ok_or_else(missing)
    }

    /// The flag; false if the field is absent, or with a warning if it cannot be read.
    pub fn flag(self) -> bool {
        self.truth().or_else(|| self.ignore(FLAG_FORMS)).unwrap_or(false)
    }

    /// As [`flag`](Self::flag), for one that decides where data goes and must not be guessed.
    pub fn strict_flag(self) -> Result<bool> {
        self.truth().ok_or_else(|| self.error(FLAG_FORMS))
    }

    /// The flag, if the field is absent or its meaning is plain.
    pub fn truth(self) -> Option<bool> {
        if self.is_absent() {
            return Some(false);
        }
        let flags = [("1", true), ("true", true), ("0", false), ("false", false)];
        let numbered = || self.integer().filter(|n| (0..=1).contains(n)).map(|n| n == 1);
        self.keyword(&flags).or_else(numbered).or_else(|| {
            let words = [("yes", true), ("on", true), ("-1", true), ("no", false), ("off", false)];
            let meant = self.keyword(&words)?;
            self.warn(format_args!("{} `{}` is read as {meant}", self.name, self.text()));
            Some(meant)
        })
    }

    /// The meaning of the field's word, whatever its case.
    pub fn keyword<T: Copy>(self, meanings: &[(&str, T)]) -> Option<T> {
        let word = self.text();
        meanings.iter().find(|(known, _)| known.eq_ignore_ascii_case(&word)).map(|row| row.1)
    }

    /// The bytes, if the field holds pairs of hex digits.
    pub fn hex(self) -> Option<Vec<u8>> {
        let digit = |byte: u8| char::from(byte).to_digit(16);
        if let (pairs, []) = self.raw.as_bytes().as_chunks() {
            let bytes =
                pairs.iter().map(|&[high, low]| Some((digit(high)? << 4 | digit(low)?) as u8));
            if let Some(bytes) = bytes.collect() {
                return Some(bytes);
            }
        }
        let typed = self.text();
        // `#x1234` could be a number, whose bytes go the other way round.
        let is_number = |group: &str| text::is_hex(group) && group.len() > 4;
        let bytes =
            text::from_hex(&typed).ok().filter(|_| !typed.split_whitespace().any(is_number))?;
        if !typed.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            self.warn(format_args!("{} should hold hex digits alone", self.name));
        }
        Some(bytes)
    }

    /// The bytes; none if the field is absent.
    pub fn bytes(self) -> Result<Vec<u8>> {
        self.hex().ok_or_else(|| self.error("pairs of hex digits"))
    }
}

/// `raw` without its markup. An entity that XML itself does not define stays as it is written.
fn resolve_markup(mut raw: &str) -> String {
    let mut text = String::new();
    while let Some(at) = raw.find(['&', '<']) {
        text.push_str(&raw[..at]);
        raw = &raw[at..];
        let until = |rest, end| str::split_once(rest, end).unwrap_or((rest, ""));
        if let Some(rest) = raw.strip_prefix("<![CDATA[") {
            let (data, rest) = until(rest, "]]>");
            text.push_str(data);
            raw = rest;
        } else if let Some(rest) = raw.strip_prefix("<!--") {
            raw = until(rest, "-->").1;
        } else {
            let len = raw.bytes().take(12).position(|byte| byte == b';').map(|at| at + 1);
            let entity = len.filter(|_| raw.starts_with('&'));
            let entity = entity.and_then(|len| Some((unescape(&raw[..len]).ok()?, len)));
            let (resolved, len) = entity.unwrap_or((raw[..1].into(), 1));
            text.push_str(&resolved);
            raw = &raw[len..];
        }
    }
    text + raw
}
