//! The objects of CiA 301 and CiA 402, for devices that bring no dictionary.

use std::sync::LazyLock;

use super::{AXIS_SPACING, PROFILE};
use crate::{
    DataType, ObjectId,
    esi::{Dictionary, Entry, Object, ObjectKind, States},
};

/// Index, type, access and name. A type of `-` opens a record, whose entries start with a colon.
const TABLE: &str = include_str!("standard.txt");

static OBJECTS: LazyLock<Vec<Object>> = LazyLock::new(|| {
    let mut objects = Vec::new();
    TABLE.lines().for_each(|line| _ = add_line(&mut objects, line));
    objects
});

fn entry(subindex: u8, name: &str, data_type: DataType, writable: bool) -> Entry {
    let mut entry =
        Entry::read_only(subindex, name, data_type, data_type.bits().unwrap_or(0) as u32);
    if writable {
        entry.access.write = States::ALL;
    }
    entry
}

fn add_line(objects: &mut Vec<Object>, line: &str) -> Option<()> {
    let mut words = line.splitn(4, ' ');
    let [number, data_type, access, name] =
        [words.next()?, words.next()?, words.next()?, words.next()?];
    let described = |subindex| Some(entry(subindex, name, data_type.parse().ok()?, access == "rw"));
    if let Some(subindex) = number.strip_prefix(':') {
        objects.last_mut()?.entries.push(described(subindex.parse().ok()?)?);
        return Some(());
    }
    let (kind, first) = match data_type {
        "-" => (ObjectKind::Record, entry(0, "Number of entries", DataType::Uint(8), false)),
        _ => (ObjectKind::Variable, described(0)?),
    };
    let index = u16::from_str_radix(number, 16).ok()?;
    objects.push(Object { index, name: name.into(), kind, entries: vec![first] });
    Some(())
}

/// The standard objects of a device with this many drive axes.
pub(super) fn dictionary(axes: u8) -> Dictionary {
    let (profile, general): (Vec<_>, Vec<_>) =
        OBJECTS.iter().partition(|object| PROFILE.contains(&object.index));
    let mut objects: Vec<Object> = general.into_iter().cloned().collect();
    for axis in 0..axes {
        objects.extend(profile.iter().map(|&object| {
            let mut object = object.clone();
            object.index += AXIS_SPACING * u16::from(axis);
            if axes > 1 {
                object.name += &format!(" (axis {axis})");
            }
            object
        }));
    }
    Dictionary { objects }
}

/// An entry of a PDO mapping or of a sync manager's PDO assignment.
pub(super) fn list_entry(ObjectId { index, subindex }: ObjectId) -> Option<Entry> {
    let (name, bits) = match index {
        0x1600..0x1800 => ("Receive PDO mapping", 32),
        0x1A00..0x1C00 => ("Transmit PDO mapping", 32),
        0x1C10..0x1C30 => ("PDO assignment", 16),
        _ => return None,
    };
    Some(entry(subindex, name, DataType::Uint(if subindex == 0 { 8 } else { bits }), true))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_of_the_table_is_read_in_order() {
        let entries: usize = OBJECTS.iter().map(|object| object.entries.len()).sum();
        assert_eq!(entries, TABLE.lines().count());
        assert!(dictionary(8).objects.is_sorted_by(|a, b| a.index < b.index));
    }

    #[test]
    fn only_a_drive_has_the_profile_and_only_for_its_axes() {
        let position = |axes, index| dictionary(axes).entry(ObjectId::new(index, 0)).cloned();
        assert_eq!(position(2, 0x6864).unwrap().data_type, DataType::Int(32));
        assert_eq!((position(1, 0x6864), position(0, 0x6064)), (None, None));
    }
}
