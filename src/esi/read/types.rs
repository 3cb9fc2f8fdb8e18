//! The names of data types, and values of those types.

use crate::{
    files::xml::{Element, Field},
    wire::DataType,
};

/// The type that an ESI calls `name`, in the words of IEC 61131 or of CiA 301.
pub(super) fn base_type(name: &str) -> Option<DataType> {
    use DataType::*;
    Some(match name {
        "BOOL" | "BIT" | "BOOLEAN" => Bool,
        "SINT" => Int(8),
        "INT" => Int(16),
        "DINT" => Int(32),
        "LINT" => Int(64),
        "USINT" | "BYTE" => Uint(8),
        "UINT" | "WORD" => Uint(16),
        "UDINT" | "DWORD" => Uint(32),
        "ULINT" | "LWORD" => Uint(64),
        "REAL" | "REAL32" | "FLOAT" => Float,
        "LREAL" | "REAL64" | "DOUBLE" => Double,
        "" => return None,
        _ if name.starts_with("STRING") || name.starts_with("VISIBLE_STRING") => String,
        _ if name.starts_with("ARRAY") || name.starts_with("OCTET_STRING") => OctetString,
        _ if name.bytes().any(|byte| byte.is_ascii_lowercase()) => {
            return base_type(&name.to_ascii_uppercase());
        }
        _ => {
            let (stem, bits) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
            let bits = bits.trim_end_matches("_T").parse().ok().filter(|n| (1..=64).contains(n))?;
            match stem {
                "INT" | "INTEGER" => Int(bits),
                "UINT" | "UNSIGNED" | "BIT" | "BITARR" => Uint(bits),
                _ => return None,
            }
        }
    })
}

type ReadValue = fn(Field, DataType) -> Option<Vec<u8>>;

/// The children of `Info`, each with its place in the result of [`read_values`].
const VALUE_FORMS: [(&str, usize, ReadValue); 7] = [
    ("DefaultData", 0, from_data),
    ("DefaultValue", 0, from_value),
    ("DefaultString", 0, from_string),
    ("MinData", 1, from_data),
    ("MinValue", 1, from_value),
    ("MaxData", 2, from_data),
    ("MaxValue", 2, from_value),
];

/// The default, lowest and highest value in an `Info` element.
///
/// A value that cannot be read is dropped with a warning: the device itself still knows it.
pub(super) fn read_values(info: Element, data_type: DataType) -> [Option<Vec<u8>>; 3] {
    let mut values = [None, None, None];
    for child in info.children().filter(|child| !child.value().is_absent()) {
        if let Some(&(_, slot, read)) = VALUE_FORMS.iter().find(|form| child.is(form.0)) {
            values[slot] = read(child.value(), data_type);
        }
    }
    values
}

fn from_data(field: Field, data_type: DataType) -> Option<Vec<u8>> {
    // Zero is zero, however many digits it is given.
    let zero = || field.text().bytes().all(|digit| digit == b'0').then(|| vec![0]);
    let mut bytes = field.hex().or_else(zero).or_else(|| field.ignore("pairs of hex digits"))?;
    if let Some(len) = data_type.bits().map(|bits| bits.div_ceil(8)) {
        if bytes.iter().skip(len).any(|&byte| byte != 0 && byte != 0xFF) {
            return field.ignore(format_args!("a {data_type}"));
        }
        bytes.resize(len, 0);
    }
    Some(bytes)
}

fn from_string(field: Field, data_type: DataType) -> Option<Vec<u8>> {
    match data_type.bits() {
        Some(_) => from_value(field, data_type),
        None => Some(field.text().as_bytes().to_vec()),
    }
}

fn from_value(field: Field, data_type: DataType) -> Option<Vec<u8>> {
    let text = field.text();
    let Some(bits) = data_type.bits() else {
        return match data_type {
            DataType::String if text != "0" => Some(text.as_bytes().to_vec()),
            _ => None,
        };
    };
    // A real number in hex is its bit pattern, as is an integer in either sign.
    let is_real = matches!(data_type, DataType::Float | DataType::Double) && !text.contains('x');
    let pattern = field.integer().filter(|n| !is_real && (-1 << (bits - 1)..1 << bits).contains(n));
    match pattern {
        Some(number) => Some(number.to_le_bytes()[..bits.div_ceil(8)].to_vec()),
        None => {
            data_type.encode(&text).ok().or_else(|| field.ignore(format_args!("a {data_type}")))
        }
    }
}
