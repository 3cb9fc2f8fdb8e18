//! A bounds-checked cursor over little-endian bytes.

use super::WireError;

/// Reads fields in order; running out of bytes is an error that names `what`.
#[derive(Debug, Clone)]
pub(crate) struct Reader<'a> {
    bytes: &'a [u8],
    what: &'static str,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8], what: &'static str) -> Self {
        Self { bytes, what }
    }

    pub fn take(&mut self, len: usize) -> Result<&'a [u8], WireError> {
        let (head, tail) =
            self.bytes.split_at_checked(len).ok_or(WireError::Truncated(self.what))?;
        self.bytes = tail;
        Ok(head)
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], WireError> {
        let mut array = [0; N];
        array.copy_from_slice(self.take(N)?);
        Ok(array)
    }

    pub fn u8(&mut self) -> Result<u8, WireError> {
        self.array().map(u8::from_le_bytes)
    }

    pub fn u16(&mut self) -> Result<u16, WireError> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Result<u32, WireError> {
        self.array().map(u32::from_le_bytes)
    }

    /// The bytes not read yet.
    pub fn rest(&self) -> &'a [u8] {
        self.bytes
    }
}

/// The first eight bytes at most, as an unsigned little-endian number.
pub(crate) fn unsigned(bytes: &[u8]) -> u64 {
    bytes.iter().take(8).rev().fold(0, |value, &byte| value << 8 | u64::from(byte))
}

/// `value` with bit `bits - 1` taken as its sign.
pub(crate) fn sign_extend(value: u64, bits: usize) -> i64 {
    let unused = 64 - bits.clamp(1, 64);
    ((value << unused) as i64) >> unused
}

/// Up to 64 bits from `bytes`, least significant first. Bits past the end read as zero.
pub(crate) fn get_bits(bytes: &[u8], bit_offset: usize, bits: usize) -> u64 {
    let bits = bits.min(64);
    let window = bytes.get(bit_offset / 8..).unwrap_or_default();
    let last_few = || window.iter().rev().fold(0, |value, &byte| value << 8 | u128::from(byte));
    let wide = window.first_chunk().map_or_else(last_few, |&bytes| u128::from_le_bytes(bytes));
    ((wide >> (bit_offset % 8)) & ((1u128 << bits) - 1)) as u64
}

/// Sets up to 64 bits in `bytes` and leaves their neighbours alone. Bits past the end are dropped.
pub(crate) fn set_bits(bytes: &mut [u8], bit_offset: usize, bits: usize, value: u64) {
    let shift = bit_offset % 8;
    let mask = ((1u128 << bits.min(64)) - 1) << shift;
    let value = (u128::from(value) << shift) & mask;
    for (i, byte) in bytes.iter_mut().skip(bit_offset / 8).take(9).enumerate() {
        *byte = *byte & !((mask >> (8 * i)) as u8) | (value >> (8 * i)) as u8;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn signs_extend_from_any_width() {
        assert_eq!(sign_extend(0xFF_FFFE, 24), -2);
        assert_eq!(sign_extend(0x7F, 8), 127);
        assert_eq!(sign_extend(u64::MAX, 64), -1);
    }

    proptest! {
        #[test]
        fn set_bits_touches_only_its_field(
            before: [u8; 16], offset in 0usize..64, bits in 1usize..=64, value: u64,
        ) {
            let mut bytes = before;
            set_bits(&mut bytes, offset, bits, value);
            prop_assert_eq!(get_bits(&bytes, offset, bits), value & (u64::MAX >> (64 - bits)));
            set_bits(&mut bytes, offset, bits, get_bits(&before, offset, bits));
            prop_assert_eq!(bytes, before);
        }
    }
}
