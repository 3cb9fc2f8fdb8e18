//! A program for the TMC8100, from the Intel HEX file that its assembler writes.

use crate::{Error, Result, files};

const MEMORY_WORDS: u32 = 2048;

/// Each instruction with its word address.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Firmware(pub Vec<(u16, u16)>);

impl Firmware {
    pub fn parse(text: &str, file_name: &str) -> Result<Self> {
        let bytes = files::hex::parse(text, file_name)?;
        let bad = |why: String| Error::file(format!("{file_name} is no TMC8100 program: {why}"));
        if !bytes.contains_key(&0) {
            return Err(bad("it has nothing at address 0".into()));
        }
        let mut words = Vec::new();
        for (&address, &byte) in &bytes {
            if address >= 2 * MEMORY_WORDS {
                return Err(bad(format!(
                    "address 0x{address:04X} is beyond the {MEMORY_WORDS} words of memory"
                )));
            }
            let other = bytes.get(&(address ^ 1));
            let other =
                other.ok_or_else(|| bad(format!("address 0x{address:04X} holds half a word")))?;
            if address % 2 == 0 {
                words.push(((address / 2) as u16, u16::from_le_bytes([byte, *other])));
            }
        }
        Ok(Self(words))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(bytes: &[u8]) -> Result<Firmware> {
        Firmware::parse(&files::hex::emit(bytes), "f.hex")
    }

    #[test]
    fn words_have_their_low_byte_first_and_must_fit() {
        assert_eq!(parse(&[0x34, 0x12, 0xCD, 0xAB]).unwrap().0, [(0, 0x1234), (1, 0xABCD)]);
        assert_eq!(parse(&[0; 4096]).unwrap().0.len(), 2048);
        for (len, cause) in [(0, "nothing at"), (3, "half a word"), (4098, "beyond the 2048")] {
            assert!(parse(&vec![0; len]).unwrap_err().message.contains(cause));
        }
    }
}
