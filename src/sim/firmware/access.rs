//! Reads and writes of objects by SDO, one entry or a whole object, under their rules.

use super::{
    Blueprint, Context, Dictionary, Handle,
    application::Host,
    dictionary::{LONGEST_VALUE, byte_len, is_number, number},
    mapping,
};
use crate::{
    esi::{Device, Entry, ObjectKind, States},
    wire::{AbortCode, AlState, DataType, ObjectId, mailbox::coe::SdoAddress, reader},
};

/// In a complete access, subindex 0 is padded to this many bits.
const COUNT_BITS: usize = 16;
/// What lies in a buffer that nobody has cleared.
const JUNK: u8 = b'#';

pub(super) fn read(
    plan: &Blueprint,
    host: &mut Host,
    target: SdoAddress,
) -> Result<Vec<u8>, AbortCode> {
    let (quirks, id) = (&plan.quirks, target.object);
    if host.lacks_yet(id.index) {
        return Err(AbortCode::NO_OBJECT);
    } else if quirks.hides_entries_above_count && !target.complete && is_above_count(host, id) {
        return Err(AbortCode::NO_SUBINDEX);
    } else if quirks.hides_modes && id.index >= 0x6000 && id.index % 0x800 == 0x502 {
        return read_as_it_is(plan, host, target).map(|modes| vec![0; modes.len()]);
    } else if (quirks.hides_gaps || quirks.lacks_gaps) && mapping::is_mapping(id.index) {
        let shown = mapping::without_gaps(&host.device.objects, target.object.index);
        let real = std::mem::replace(&mut host.device.objects, shown);
        let outcome = read_as_it_is(plan, host, target);
        host.device.objects = real;
        return outcome;
    }
    read_as_it_is(plan, host, target)
}

/// Only the count of a list says how many entries are in use.
fn is_above_count(host: &Host, id: ObjectId) -> bool {
    let is_list = mapping::is_list(id.index) || id.index == Device::CONFIGURED_MODULES;
    let count = host.device.objects.number(ObjectId::new(id.index, 0));
    is_list && count.is_some_and(|count| count < id.subindex.into())
}

fn read_as_it_is(
    plan: &Blueprint,
    host: &mut Host,
    target: SdoAddress,
) -> Result<Vec<u8>, AbortCode> {
    if !target.complete {
        let entry = host.device.objects.find(target.object)?;
        read_entry(host, entry)?;
        let mut bytes = host.device.objects.bytes(entry);
        if let Some(&code) = plan.refusals.get(&target.object)
            && bytes == plan.objects.bytes(entry)
        {
            return Err(code);
        }
        if plan.quirks.full_length_strings || plan.quirks.unterminated_strings {
            bytes.resize(bytes.len().max(byte_len(plan.objects.entry(entry))), 0);
        }
        return Ok(bytes);
    }
    let whole = Whole::new(plan, target.object)?;
    read_entry(host, whole.count)?;
    let count = host.device.objects.get(whole.count) as u8;
    let mut data = vec![0; whole.len(count)];
    if whole.has_count {
        data[0] = count;
    }
    for (entry, offset, bits) in whole.members(count) {
        if !plan.objects.entry(entry).access.read.is_empty() {
            read_entry(host, entry)?;
            host.device.objects.pack(entry, &mut data, offset, bits);
        }
    }
    Ok(data)
}

/// Whether a download of `size` bytes may begin.
pub(super) fn admit(
    plan: &Blueprint,
    device: &Context,
    target: SdoAddress,
    size: usize,
) -> Result<(), AbortCode> {
    if target.complete {
        let longest = Whole::new(plan, target.object)?.len(u8::MAX);
        return if size > longest { Err(AbortCode::TOO_LONG) } else { Ok(()) };
    }
    let entry = plan.objects.entry(plan.objects.find(target.object)?);
    permit(entry.access.write, device.state, AbortCode::READ_ONLY)?;
    if size > byte_len(entry) {
        Err(AbortCode::TOO_LONG)
    } else if size < byte_len(entry) && is_number(entry) {
        Err(AbortCode::TOO_SHORT)
    } else if size < byte_len(entry) && plan.quirks.full_length_strings {
        Err(AbortCode::WRONG_LENGTH)
    } else {
        Ok(())
    }
}

pub(super) fn write(
    plan: &Blueprint,
    host: &mut Host,
    target: SdoAddress,
    data: &[u8],
) -> Result<(), AbortCode> {
    let (quirks, id) = (&plan.quirks, target.object);
    if host.lacks_yet(id.index) {
        return Err(AbortCode::NO_OBJECT);
    }
    admit(plan, &host.device, target, data.len())?;
    if quirks.modules_within_count && id.index == Device::CONFIGURED_MODULES {
        return write_modules(plan, host, target, data);
    }
    write_as_it_is(plan, host, target, data)
}

/// A module list that decides the assignments: without a module, no PDO is assigned.
fn write_modules(
    plan: &Blueprint,
    host: &mut Host,
    target: SdoAddress,
    data: &[u8],
) -> Result<(), AbortCode> {
    if !target.complete && is_above_count(host, target.object) {
        return Err(AbortCode::NO_SUBINDEX);
    }
    write_as_it_is(plan, host, target, data)?;
    let objects = &mut host.device.objects;
    let is_empty = objects.number(ObjectId::new(target.object.index, 0)) == Some(0);
    for entry in plan.channels.iter().flat_map(|it| plan.objects.entries_of(it.assignment())) {
        objects.set(entry, if is_empty { 0 } else { plan.objects.get(entry) });
    }
    Ok(())
}

fn write_as_it_is(
    plan: &Blueprint,
    host: &mut Host,
    target: SdoAddress,
    data: &[u8],
) -> Result<(), AbortCode> {
    if !target.complete {
        let (entry, mut data) = (plan.objects.find(target.object)?, data.to_vec());
        if plan.quirks.unterminated_strings {
            data.resize(byte_len(plan.objects.entry(entry)), JUNK);
        }
        return write_entry(plan, host, entry, &data);
    }
    let before = host.device.objects.clone();
    let outcome = write_whole(plan, host, &Whole::new(plan, target.object)?, data);
    if outcome.is_err() && mapping::is_list(target.object.index) {
        host.device.objects = before;
    }
    outcome
}

fn write_whole(
    plan: &Blueprint,
    host: &mut Host,
    whole: &Whole<'_>,
    data: &[u8],
) -> Result<(), AbortCode> {
    let is_writable = |entry| !plan.objects.entry(entry).access.write.is_empty();
    let sets_count = whole.has_count && is_writable(whole.count);
    let count = match data.first() {
        Some(&count) if sets_count => count,
        _ => host.device.objects.get(whole.count) as u8,
    };
    if data.len() < whole.len(count) {
        return Err(AbortCode::TOO_SHORT);
    }
    if !sets_count && !whole.members(count).any(|(entry, ..)| is_writable(entry)) {
        return Err(AbortCode::READ_ONLY);
    }
    if sets_count && mapping::is_list(whole.index) {
        write_entry(plan, host, whole.count, &[0])?;
    }
    for (entry, offset, bits) in whole.members(count).filter(|&(entry, ..)| is_writable(entry)) {
        let byte = |at: usize| reader::get_bits(data, offset + at, (bits - at).min(8)) as u8;
        write_entry(plan, host, entry, &(0..bits).step_by(8).map(byte).collect::<Vec<_>>())?;
    }
    if sets_count { write_entry(plan, host, whole.count, &[count]) } else { Ok(()) }
}

fn read_entry(host: &mut Host, entry: Handle) -> Result<(), AbortCode> {
    let Host { device, application, .. } = host;
    permit(device.objects.entry(entry).access.read, device.state, AbortCode::WRITE_ONLY)?;
    application.before_read(device, entry);
    Ok(())
}

fn write_entry(
    plan: &Blueprint,
    Host { device, application, has_assigned_outputs, .. }: &mut Host,
    handle: Handle,
    data: &[u8],
) -> Result<(), AbortCode> {
    let entry = plan.objects.entry(handle);
    permit(entry.access.write, device.state, AbortCode::READ_ONLY)?;
    let value = if is_number(entry) { number(entry, data) } else { 0 };
    check_range(entry, data)?;
    let id = plan.objects.id(handle);
    mapping::check_write(plan, device, id, value)?;
    application.check_write(device, handle, value)?;
    device.objects.set_bytes(handle, data);
    device.note_acknowledgement(id);
    *has_assigned_outputs |=
        plan.channels.iter().any(|it| it.is_output && it.assignment() == id.index);
    application.written(device, handle);
    Ok(())
}

/// `never` is the answer where no state would do.
fn permit(states: States, state: AlState, never: AbortCode) -> Result<(), AbortCode> {
    match states.contains(state) {
        true => Ok(()),
        false if states.is_empty() => Err(never),
        false => Err(AbortCode::WRONG_STATE),
    }
}

fn check_range(entry: &Entry, data: &[u8]) -> Result<(), AbortCode> {
    let integer = |bytes: &[u8]| match entry.data_type {
        DataType::Int(_) => Some(i128::from(number(entry, bytes))),
        DataType::Uint(_) | DataType::Bool => Some(reader::unsigned(bytes).into()),
        _ => None,
    };
    let Some(value) = integer(data) else { return Ok(()) };
    let [min, max] = [&entry.min, &entry.max].map(|limit| limit.as_deref().and_then(integer));
    // Files give equal or crossed limits, mostly 0 and 0, where they mean none.
    if min.zip(max).is_some_and(|(min, max)| min >= max) {
        Ok(())
    } else if min.is_some_and(|min| value < min) {
        Err(AbortCode::TOO_LOW)
    } else if max.is_some_and(|max| value > max) {
        Err(AbortCode::TOO_HIGH)
    } else {
        Ok(())
    }
}

/// An array or record as a complete access sees it.
struct Whole<'a> {
    objects: &'a Dictionary,
    index: u16,
    count: Handle,
    /// Whether the data begins with subindex 0.
    has_count: bool,
}

impl<'a> Whole<'a> {
    fn new(plan: &'a Blueprint, id: ObjectId) -> Result<Self, AbortCode> {
        if !plan.coe.complete_access || id.subindex > 1 {
            return Err(AbortCode::UNSUPPORTED_ACCESS);
        }
        let count = plan.objects.find(ObjectId::new(id.index, 0))?;
        if plan.objects.object(id.index).is_some_and(|object| object.kind == ObjectKind::Variable) {
            return Err(AbortCode::NO_COMPLETE_ACCESS);
        }
        Ok(Self { objects: &plan.objects, index: id.index, count, has_count: id.subindex == 0 })
    }

    /// Subindexes 1 to `count`, each with its offset in the data and its length, in bits.
    fn members(&self, count: u8) -> impl Iterator<Item = (Handle, usize, usize)> {
        let skipped = if self.has_count { 0 } else { COUNT_BITS };
        self.objects.entries_of(self.index).filter_map(move |handle| {
            let entry = self.objects.entry(handle);
            let (offset, bits) = (entry.bit_offset as usize, entry.bits as usize);
            ((1..=count).contains(&entry.subindex) && (offset + bits) / 8 <= LONGEST_VALUE)
                .then(|| (handle, offset.max(COUNT_BITS) - skipped, bits))
        })
    }

    /// The data's length in bytes.
    fn len(&self, count: u8) -> usize {
        let empty = if self.has_count { COUNT_BITS } else { 0 };
        let ends = self.members(count).map(|(_, offset, bits)| offset + bits);
        ends.max().unwrap_or(empty).div_ceil(8)
    }
}
