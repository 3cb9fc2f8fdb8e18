//! Intel HEX.

use std::collections::BTreeMap;

use ihex::Record;

use crate::{Error, Result};

/// The bytes that an Intel HEX text gives, by address. Errors name `file_name` and the line.
pub(crate) fn parse(text: &str, file_name: &str) -> Result<BTreeMap<u32, u8>> {
    let (mut bytes, mut base, mut ended) = (BTreeMap::new(), 0u32, false);
    for (number, line) in (1..).zip(text.replace("\r\n", "\n").split(['\n', '\r'])) {
        let bad = |cause: String| Error::file(format!("{file_name}:{number}: {cause}"));
        // 0x1A is the end-of-file mark of DOS tools.
        let line: String = line.chars().filter(|&c| !c.is_whitespace() && c != '\x1A').collect();
        if line.is_empty() || line.starts_with([';', '#']) {
            continue;
        }
        let record = Record::from_record_string(&line)
            .map_err(|cause| bad(format!("not an Intel HEX record: {cause}")))?;
        match record {
            Record::Data { .. } if ended => return Err(bad("data after the end record".into())),
            Record::Data { offset, value } => {
                for (offset, byte) in (u32::from(offset)..).zip(value) {
                    let address = base.wrapping_add(offset);
                    if bytes.insert(address, byte).is_some_and(|earlier| earlier != byte) {
                        return Err(bad(format!("a second value for address 0x{address:04X}")));
                    }
                }
            }
            Record::ExtendedSegmentAddress(segment) => base = u32::from(segment) << 4,
            Record::ExtendedLinearAddress(upper) => base = u32::from(upper) << 16,
            Record::EndOfFile => ended = true,
            Record::StartSegmentAddress { .. } | Record::StartLinearAddress(_) => {}
        }
    }
    if !ended {
        return Err(Error::file(format!("{file_name}: no end record, so the file is cut short")));
    }
    Ok(bytes)
}

/// `bytes` from address 0 as Intel HEX.
pub(crate) fn emit(bytes: &[u8]) -> String {
    let mut records = Vec::new();
    for (address, line) in (0u32..).step_by(16).zip(bytes.chunks(16)) {
        if address > 0 && address as u16 == 0 {
            records.push(Record::ExtendedLinearAddress((address >> 16) as u16));
        }
        records.push(Record::Data { offset: address as u16, value: line.to_vec() });
    }
    records.push(Record::EndOfFile);
    // Only a record of more than 255 bytes fails.
    records.iter().flat_map(Record::to_record_string).map(|line| line + "\n").collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_past_64_kib_read_back() {
        let bytes: Vec<u8> = (0..66_001).map(|at| (at % 251) as u8).collect();
        let parsed = parse(&emit(&bytes), "a.hex").unwrap();
        assert!(parsed.into_iter().eq((0..).zip(bytes)));
    }

    #[test]
    fn spelling_is_free_but_damage_is_named() {
        let read = |text| parse(text, "a.hex").map_err(|error| error.message);
        assert_eq!(read(" :01001000ab44 \r\n\r\n:00000001FF\r\n\x1A"), Ok([(16, 0xAB)].into()));
        assert!(read("\n:01001000AB45\n:00000001FF").unwrap_err().starts_with("a.hex:2: not an"));
        assert!(read(":01001000AB44\n").unwrap_err().ends_with("cut short"));
        assert!(read(":01001000AB44\n:01001000AC43").unwrap_err().ends_with("address 0x0010"));
        assert!(read(":00000001FF\n:01001000AB44").unwrap_err().ends_with("the end record"));
    }
}
