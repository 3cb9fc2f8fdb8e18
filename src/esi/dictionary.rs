//! A CoE object dictionary as an ESI describes it.

use crate::wire::{AlState, DataType, ObjectId};

/// The objects of a device.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dictionary {
    /// The objects, sorted by index.
    pub objects: Vec<Object>,
}

impl Dictionary {
    /// The object at `index`.
    pub fn object(&self, index: u16) -> Option<&Object> {
        let at = self.objects.binary_search_by_key(&index, |object| object.index).ok()?;
        self.objects.get(at)
    }

    /// The entry at `id`.
    pub fn entry(&self, id: ObjectId) -> Option<&Entry> {
        self.object(id.index)?.entries.iter().find(|entry| entry.subindex == id.subindex)
    }
}

/// An object's shape. The discriminant is the object code of SDO Information.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum ObjectKind {
    /// One value, at subindex 0.
    #[default]
    Variable = 7,
    /// A count at subindex 0, then values of one type.
    Array = 8,
    /// A count at subindex 0, then values of any types.
    Record = 9,
}

/// One index of a dictionary.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Object {
    /// Its index.
    pub index: u16,
    /// Its name.
    pub name: String,
    /// Its shape.
    pub kind: ObjectKind,
    /// Its entries, sorted by subindex. A variable has one, with the object's name.
    pub entries: Vec<Entry>,
}

/// One subindex of an object. Values are little-endian bytes, as wide as the type where it is fixed.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// Its subindex.
    pub subindex: u8,
    /// Its name.
    pub name: String,
    /// Its type; an octet string if the file's type is none of the known.
    pub data_type: DataType,
    /// Its length in bits.
    pub bits: u32,
    /// Where it lies in a complete access to the object, in bits.
    pub bit_offset: u32,
    /// In which states it can be read and written.
    pub access: Access,
    /// Whether it can be mapped into an RxPDO.
    pub rx_mappable: bool,
    /// Whether it can be mapped into a TxPDO.
    pub tx_mappable: bool,
    /// Its value after power-on.
    pub default: Option<Vec<u8>>,
    /// Its lowest value.
    pub min: Option<Vec<u8>>,
    /// Its highest value.
    pub max: Option<Vec<u8>>,
    /// The names of its values, if it is an enumeration.
    pub choices: Vec<(i64, String)>,
    /// Its unit, in the code of ETG.1004.
    pub unit: Option<u32>,
}

impl Entry {
    /// An entry that can only be read, and has no default, range or mapping.
    pub(crate) fn read_only(subindex: u8, name: &str, data_type: DataType, bits: u32) -> Self {
        Self {
            subindex,
            name: name.into(),
            data_type,
            bits,
            bit_offset: 0,
            access: Access { read: States::ALL, write: States::NONE },
            rx_mappable: false,
            tx_mappable: false,
            default: None,
            min: None,
            max: None,
            choices: Vec::new(),
            unit: None,
        }
    }
}

/// When an entry can be read and written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Access {
    /// The states in which it can be read.
    pub read: States,
    /// The states in which it can be written.
    pub write: States,
}

/// `ro`, `rw` or `wo`, as an ESI writes it.
impl std::fmt::Display for Access {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(match (self.read.is_empty(), self.write.is_empty()) {
            (_, true) => "ro",
            (false, false) => "rw",
            (true, false) => "wo",
        })
    }
}

/// A set of states, in the bits of SDO Information: 1 PRE-OP, 2 SAFE-OP, 4 OP.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct States(pub u8);

impl States {
    /// No state.
    pub const NONE: Self = Self(0);
    /// PRE-OP alone.
    pub const PRE_OP: Self = Self(1);
    /// Every state that has a CoE mailbox.
    pub const ALL: Self = Self(7);

    /// Whether `state` is in the set.
    pub fn contains(self, state: AlState) -> bool {
        let bit = match state {
            AlState::PreOp => 1,
            AlState::SafeOp => 2,
            AlState::Op => 4,
            _ => 0,
        };
        self.0 & bit != 0
    }

    /// Whether the set has no state.
    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }
}
