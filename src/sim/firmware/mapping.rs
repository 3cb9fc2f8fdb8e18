//! PDO assignment and mapping objects: the rules for writing them, and the layout they give.

use std::ops::RangeInclusive;

use super::{Blueprint, Context, Dictionary, Handle, blueprint::Channel};
use crate::wire::{AbortCode, AlState, AlStatusCode, ObjectId, idn::IdnAddress};

pub(super) const OUTPUT_PDOS: RangeInclusive<u16> = 0x1600..=0x17FF;
pub(super) const INPUT_PDOS: RangeInclusive<u16> = 0x1A00..=0x1BFF;
/// The assignment of sync manager 0; the others follow.
pub(super) const FIRST_ASSIGNMENT: u16 = 0x1C10;
const ASSIGNMENTS: RangeInclusive<u16> = FIRST_ASSIGNMENT..=0x1C2F;
/// A mapping entry below this index is a gap: index 0, or the number of a data type.
pub(super) const FIRST_OBJECT: u16 = 0x1000;

/// Where one entry lies in a sync manager's buffer, in bits.
#[derive(Debug, Clone, Copy)]
pub(super) struct Field {
    pub entry: Handle,
    pub offset: usize,
    pub bits: usize,
}

/// The content of one sync manager.
#[derive(Debug)]
pub(super) struct Layout {
    pub channel: Channel,
    pub fields: Vec<Field>,
    /// In place of those, what an SoE device has.
    pub idns: Vec<IdnAddress>,
    pub bytes: usize,
}

impl Layout {
    /// What the assignment and mapping objects now say.
    pub fn resolve(device: &Context, channel: Channel) -> Result<Self, AlStatusCode> {
        let (objects, invalid) = (&device.objects, channel.invalid_mapping());
        let pdos = list(objects, channel.assignment()).ok_or(invalid)?;
        let (mut fields, mut offset) = (Vec::new(), 0);
        for (at, &pdo) in pdos.iter().enumerate() {
            if pdos[..at].contains(&pdo) {
                return Err(invalid);
            }
            for word in list(objects, pdo as u16).ok_or(invalid)? {
                let (id, bits) = ObjectId::from_mapping(word);
                if id.index >= FIRST_OBJECT {
                    let entry = objects.find(id).map_err(|_| invalid)?;
                    fields.push(Field { entry, offset, bits: bits.into() });
                } else if device.quirks.lacks_gaps {
                    continue;
                }
                offset += usize::from(bits);
            }
        }
        Ok(Self { channel, fields, idns: Vec::new(), bytes: offset.div_ceil(8) })
    }
}

/// The entries of an object that its subindex 0 counts.
pub(super) fn list(objects: &Dictionary, index: u16) -> Option<Vec<u32>> {
    let at = |subindex| objects.number(ObjectId::new(index, subindex));
    (1..=at(0)? as u8).map(|subindex| at(subindex).map(|value| value as u32)).collect()
}

/// Whether `index` is an assignment or a mapping.
pub(super) fn is_list(index: u16) -> bool {
    ASSIGNMENTS.contains(&index) || is_mapping(index)
}

pub(super) fn is_mapping(index: u16) -> bool {
    OUTPUT_PDOS.contains(&index) || INPUT_PDOS.contains(&index)
}

/// A copy of `objects` in which mapping `index` lists no gaps.
pub(super) fn without_gaps(objects: &Dictionary, index: u16) -> Dictionary {
    let mut words = list(objects, index).unwrap_or_default();
    words.retain(|&word| ObjectId::from_mapping(word).0.index >= FIRST_OBJECT);
    let mut values = std::iter::once(words.len() as u32).chain(words);
    let mut copy = objects.clone();
    objects.entries_of(index).for_each(|entry| copy.set(entry, values.next().unwrap_or(0).into()));
    copy
}

/// Lists change only in PRE-OP, their entries only while the count is zero.
pub(super) fn check_write(
    plan: &Blueprint,
    device: &Context,
    id: ObjectId,
    value: i64,
) -> Result<(), AbortCode> {
    if !is_list(id.index) {
        return Ok(());
    }
    if plan.quirks.fixed_mapping {
        return Err(AbortCode::READ_ONLY);
    }
    if device.state != AlState::PreOp {
        return Err(AbortCode::WRONG_STATE);
    }
    let at = |subindex| device.objects.number(ObjectId::new(id.index, subindex));
    let check = |item: i64| check_item(plan, id.index, item as u32);
    let most = plan.quirks.most_pdo_entries.filter(|_| is_mapping(id.index)).unwrap_or(u8::MAX);
    match id.subindex {
        subindex if subindex > most => Err(AbortCode::NO_SUBINDEX),
        0 if value > 0 && at(value as u8).is_none() => Err(AbortCode::TOO_HIGH),
        0 => (1..=value as u8).try_for_each(|subindex| check(at(subindex).unwrap_or(0))),
        _ if at(0) != Some(0) => Err(AbortCode::COUNT_NOT_ZERO),
        _ if value == 0 => Ok(()),
        _ => check(value),
    }
}

fn check_item(plan: &Blueprint, list: u16, item: u32) -> Result<(), AbortCode> {
    if ASSIGNMENTS.contains(&list) {
        let channel = plan.channels.iter().find(|channel| channel.assignment() == list);
        let pdo = item as u16;
        let fits = channel.is_some_and(|channel| channel.pdos().contains(&pdo))
            && plan.objects.find(ObjectId::new(pdo, 0)).is_ok();
        return if fits { Ok(()) } else { Err(AbortCode::OUT_OF_RANGE) };
    }
    let is_output = OUTPUT_PDOS.contains(&list);
    let (id, bits) = ObjectId::from_mapping(item);
    if id.index < FIRST_OBJECT || plan.described_mappings.contains(&(is_output, item)) {
        return Ok(());
    }
    let entry = plan.objects.entry(plan.objects.find(id)?);
    let is_mappable = if is_output { entry.rx_mappable } else { entry.tx_mappable };
    if is_mappable && entry.bits == u32::from(bits) { Ok(()) } else { Err(AbortCode::NOT_MAPPABLE) }
}
