//! The one XML reader and writer.

mod document;
mod field;
mod tag;

use encoding_rs::{Encoding, GB18030, SHIFT_JIS, WINDOWS_1252};

pub(crate) use self::{
    document::{Document, Element},
    field::Field,
    tag::{Tag, hex},
};

/// XML bytes as text. The declared encoding counts only for bytes that are not UTF-8 or UTF-16,
/// since editors convert files and leave the declaration as it was.
pub(crate) fn decode(bytes: Vec<u8>) -> String {
    let declared = declared_encoding(&bytes).unwrap_or(WINDOWS_1252);
    super::decode(bytes, declared)
}

fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]).to_ascii_lowercase();
    let declaration = head.split_once("<?xml")?.1.split('>').next()?;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    let squeezed = label.replace(['-', '_', ' '], "");
    let misspelt = match squeezed.as_str() {
        "shiftjis" | "cp932" => Some(SHIFT_JIS),
        "gb2312" | "cp936" => Some(GB18030),
        other => Encoding::for_label_no_replacement(other.as_bytes()),
    };
    let encoding = Encoding::for_label_no_replacement(label.as_bytes()).or(misspelt)?;
    // Bytes that are not Unicode, in a file that says they are, came from a Western editor.
    Some(encoding).filter(|encoding| !encoding.name().starts_with("UTF"))
}
