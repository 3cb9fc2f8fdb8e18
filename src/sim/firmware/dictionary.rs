//! A device's objects: their rules, which all devices of a kind share, and their values.

use std::sync::Arc;

use crate::{
    esi::{Entry, Object},
    wire::{AbortCode, DataType, ObjectId, reader},
};

/// A value is cut to this many bytes, whatever length a file claims for it.
pub(super) const LONGEST_VALUE: usize = 1 << 16;

/// An entry that has been looked up. It holds for a dictionary and all its clones.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Handle(usize);

/// Where an entry's description is.
#[derive(Debug, Clone, Copy)]
struct Place {
    id: ObjectId,
    object: usize,
    entry: usize,
}

#[derive(Debug, Clone)]
enum Slot {
    Number { value: i64, bits: u8, is_signed: bool },
    Bytes(Box<[u8]>),
}

impl Slot {
    fn initial(entry: &Entry) -> Self {
        let default = entry.default.as_deref().unwrap_or_default();
        if !is_number(entry) {
            let mut bytes = default.to_vec();
            if bytes.is_empty() || entry.data_type != DataType::String {
                bytes.resize(byte_len(entry), 0);
            }
            return Self::Bytes(bytes.into());
        }
        let is_signed = matches!(entry.data_type, DataType::Int(_));
        Self::Number { value: number(entry, default), bits: entry.bits as u8, is_signed }
    }
}

pub(super) fn is_number(entry: &Entry) -> bool {
    entry.data_type.bits().is_some() && (1..=64).contains(&entry.bits)
}

/// The most bytes that an entry holds.
pub(super) fn byte_len(entry: &Entry) -> usize {
    (entry.bits.div_ceil(8) as usize).min(LONGEST_VALUE)
}

/// What `bytes` mean as a number of this entry's type.
pub(super) fn number(entry: &Entry, bytes: &[u8]) -> i64 {
    let is_signed = matches!(entry.data_type, DataType::Int(_));
    wrap(reader::unsigned(bytes) as i64, entry.bits.clamp(1, 64) as u8, is_signed)
}

fn wrap(value: i64, bits: u8, is_signed: bool) -> i64 {
    let unused = 64 - bits;
    if is_signed { value << unused >> unused } else { ((value as u64) << unused >> unused) as i64 }
}

/// The objects of one device. A clone shares the rules and has values of its own.
#[derive(Debug, Clone, Default)]
pub(crate) struct Dictionary {
    objects: Arc<[Object]>,
    /// Sorted by id.
    places: Arc<[Place]>,
    values: Vec<Slot>,
}

impl Dictionary {
    /// `objects` are sorted by index, and their entries by subindex.
    pub(super) fn new(objects: Arc<[Object]>) -> Self {
        let places =
            objects.iter().enumerate().flat_map(|(object, Object { index, entries, .. })| {
                let ids = entries.iter().map(|entry| ObjectId::new(*index, entry.subindex));
                ids.enumerate().map(move |(entry, id)| Place { id, object, entry })
            });
        let mut dictionary = Self { places: places.collect(), objects, values: Vec::new() };
        dictionary.restore_defaults();
        dictionary
    }

    /// Looks an entry up; the error is what an SDO would be told.
    pub fn find(&self, id: ObjectId) -> Result<Handle, AbortCode> {
        let at = self.places.binary_search_by_key(&id, |place| place.id);
        at.map(Handle).map_err(|_| match self.entries_of(id.index).next() {
            Some(_) => AbortCode::NO_SUBINDEX,
            None => AbortCode::NO_OBJECT,
        })
    }

    pub fn id(&self, entry: Handle) -> ObjectId {
        self.places[entry.0].id
    }

    /// A number, signed or not as its type says; the bits of a float; 0 for a string.
    pub fn get(&self, entry: Handle) -> i64 {
        match self.values[entry.0] {
            Slot::Number { value, .. } => value,
            Slot::Bytes(_) => 0,
        }
    }

    /// Stores a number, wrapped to the entry's width. No access rule applies.
    pub fn set(&mut self, entry: Handle, value: i64) {
        if let Slot::Number { value: stored, bits, is_signed } = &mut self.values[entry.0] {
            *stored = wrap(value, *bits, *is_signed);
        }
    }

    /// A value as an SDO carries it.
    pub fn bytes(&self, entry: Handle) -> Vec<u8> {
        match &self.values[entry.0] {
            Slot::Number { value, bits, .. } => {
                value.to_le_bytes()[..bits.div_ceil(8).into()].to_vec()
            }
            Slot::Bytes(bytes) => bytes.to_vec(),
        }
    }

    /// Stores a value of any type. No access rule applies.
    pub fn set_bytes(&mut self, entry: Handle, data: &[u8]) {
        match &mut self.values[entry.0] {
            Slot::Number { .. } => self.set(entry, reader::unsigned(data) as i64),
            Slot::Bytes(bytes) => *bytes = data.into(),
        }
    }

    pub(super) fn entry(&self, entry: Handle) -> &Entry {
        let Place { object, entry, .. } = self.places[entry.0];
        &self.objects[object].entries[entry]
    }

    pub(super) fn objects(&self) -> &[Object] {
        &self.objects
    }

    pub(super) fn object(&self, index: u16) -> Option<&Object> {
        self.objects.get(self.objects.binary_search_by_key(&index, |object| object.index).ok()?)
    }

    /// The entries of one object, by rising subindex.
    pub(super) fn entries_of(&self, index: u16) -> impl Iterator<Item = Handle> + use<> {
        let first = self.places.partition_point(|place| place.id.index < index);
        (first..self.places.partition_point(|place| place.id.index <= index)).map(Handle)
    }

    /// The number at `id`, if there is such an entry.
    pub(super) fn number(&self, id: ObjectId) -> Option<i64> {
        self.find(id).ok().map(|entry| self.get(entry))
    }

    /// Copies an entry into `bits` of a process data buffer.
    pub(super) fn pack(&self, entry: Handle, buffer: &mut [u8], offset: usize, bits: usize) {
        match &self.values[entry.0] {
            Slot::Number { value, .. } => reader::set_bits(buffer, offset, bits, *value as u64),
            Slot::Bytes(bytes) => {
                for (at, &byte) in (0..bits).step_by(8).zip(bytes) {
                    reader::set_bits(buffer, offset + at, (bits - at).min(8), byte.into());
                }
            }
        }
    }

    /// Copies `bits` of a process data buffer into an entry.
    pub(super) fn unpack(&mut self, entry: Handle, buffer: &[u8], offset: usize, bits: usize) {
        match &mut self.values[entry.0] {
            Slot::Number { .. } => self.set(entry, reader::get_bits(buffer, offset, bits) as i64),
            Slot::Bytes(bytes) => {
                for (at, byte) in (0..bits).step_by(8).zip(bytes) {
                    *byte = reader::get_bits(buffer, offset + at, (bits - at).min(8)) as u8;
                }
            }
        }
    }

    pub(super) fn restore_defaults(&mut self) {
        self.values =
            self.objects.iter().flat_map(|object| &object.entries).map(Slot::initial).collect();
    }
}
