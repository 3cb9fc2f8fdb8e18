//! An entry's value, between bytes and what people type.

use super::{Described, names::key_of};
use crate::{DataType, Error, Result, Value, esi::Entry, master::Device};

/// A string entry that claims more room than this is no text field of a fixed length.
const LONGEST_PADDED: usize = 1024;

impl Described {
    /// The bytes of a typed value, which may be the name of one of the entry's choices. The type is
    /// `given`, else the dictionary's.
    pub fn encode(&self, given: Option<DataType>, typed: &str) -> Result<(DataType, Vec<u8>)> {
        let Some(data_type) = given.or(self.data_type()) else {
            return Err(Error::usage(format!("no dictionary gives the type of {self}"))
                .hint("state the type, or give the vendor's file with --esi"));
        };
        let choices = self.entry.as_ref().map_or(&[][..], |entry| &entry.choices);
        let chosen = || choices.iter().find(|(_, name)| key_of(name) == key_of(typed));
        let bytes = data_type.encode(typed).or_else(|mistake| match chosen() {
            Some((number, _)) => data_type.encode(&number.to_string()),
            None => Err(mistake),
        });
        let bytes = bytes.map_err(|mistake| {
            let error = Error::usage(format!("for {self}, {mistake}"));
            let names: Vec<_> = choices.iter().map(|(n, name)| format!("{n} ({name})")).collect();
            if names.is_empty() {
                error
            } else {
                error.hint(format!("it takes {}", names.join(", ")))
            }
        })?;
        Ok((data_type, bytes))
    }

    /// `bytes` as they are to be sent. A string is filled up with zeros: some firmware refuses a
    /// short one, and some takes whatever follows it.
    pub async fn padded(
        &self,
        device: &Device,
        data_type: DataType,
        mut bytes: Vec<u8>,
    ) -> Result<Vec<u8>> {
        if data_type == DataType::String {
            let present = device.probe(self.object).await?.map_or(0, |bytes| bytes.len());
            let room = self.string_room().filter(|&room| room <= LONGEST_PADDED).unwrap_or(0);
            bytes.resize(bytes.len().max(present).max(room), 0);
        }
        Ok(bytes)
    }

    /// The bytes that the entry holds, if it is a string of a known length.
    fn string_room(&self) -> Option<usize> {
        let entry = self.entry.as_ref().filter(|entry| entry.data_type == DataType::String)?;
        Some(entry.bits as usize / 8).filter(|&room| room > 0)
    }

    /// Refuses a value that the dictionary rules out.
    pub fn check_range(&self, bytes: &[u8]) -> Result<()> {
        let Some(entry) = &self.entry else { return Ok(()) };
        if let Some(room) = self.string_room().filter(|&room| bytes.len() > room) {
            let len = bytes.len();
            return Err(Error::usage(format!(
                "for {self}, {len} bytes are too many: it holds {room}"
            )));
        }
        let Some(value) = entry.data_type.decode(bytes) else { return Ok(()) };
        let limit = match &range_of(entry) {
            (Some(min), _) if is_below(&value, min) => format!("below its least, {min}"),
            (_, Some(max)) if is_below(max, &value) => format!("above its most, {max}"),
            _ => return Ok(()),
        };
        Err(Error::usage(format!("for {self}, {value} is out of range: {limit}")))
    }

    /// The name of `value`, if the entry is an enumeration.
    pub fn choice(&self, value: &Value) -> Option<String> {
        let mut choices = self.entry.as_ref()?.choices.iter();
        let found = choices.find(|(number, _)| value.as_integer() == Some((*number).into()));
        found.map(|(_, name)| name.clone())
    }
}

/// An entry's least and greatest value.
pub(crate) fn range_of(entry: &Entry) -> (Option<Value>, Option<Value>) {
    let decode = |bytes: &Option<Vec<u8>>| entry.data_type.decode(bytes.as_ref()?);
    match (decode(&entry.min), decode(&entry.max)) {
        // Files give equal or crossed limits where they mean none.
        (Some(min), Some(max)) if !is_below(&min, &max) => (None, None),
        range => range,
    }
}

fn is_below(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Float(a), Value::Float(b)) => a < b,
        _ => a.as_integer().zip(b.as_integer()).is_some_and(|(a, b)| a < b),
    }
}

/// The likeliest type of a value about which only its bytes are known.
pub(crate) fn guess_type(bytes: &[u8]) -> DataType {
    let end = bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
    let is_text = bytes[..end].iter().all(|byte| (b' '..=b'~').contains(byte));
    match bytes.len() {
        len @ (1 | 2 | 4) => DataType::Uint(8 * len as u8),
        8 if !is_text || end <= 4 => DataType::Uint(64),
        _ if is_text && end > 0 => DataType::String,
        _ => DataType::OctetString,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_type_is_guessed_from_length_and_content() {
        for (bytes, name) in [
            (&b"A"[..], "uint8"),
            (b"1.08", "uint32"),
            (b"A\0\0\0\0\0\0\0", "uint64"),
            (b"EL3102\0\0", "string"),
            (b"TMCM-3213", "string"),
            (b"ab\0cde", "octet_string"),
            (&[0; 6], "octet_string"),
            (&[], "octet_string"),
        ] {
            assert_eq!(guess_type(bytes).to_string(), name, "{bytes:?}");
        }
    }
}
