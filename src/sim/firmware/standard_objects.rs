//! Completes a described dictionary with what every device has: its identity, its sync managers,
//! its PDOs and the objects that those map.

use std::{
    collections::{BTreeMap, HashSet},
    sync::Arc,
};

use super::{
    Dictionary,
    blueprint::Channel,
    mapping::{FIRST_OBJECT, is_list},
    sync::ERROR_LIMIT,
};
use crate::{
    esi::{self, Entry, Object, ObjectKind, States},
    sii::{Layout, Pdo, PdoEntry, Sii},
    wire::{DataType, ObjectId, diagnosis},
};

/// The longest whole number of words that one mapping entry holds.
const LONGEST_FIELD: u16 = 240;
/// The entries of a mapping that can be changed, where no dictionary says how many.
const MAPPING_ROOM: usize = 8;

/// All objects, and the mapping words of all PDOs with whether they are outputs.
pub(super) fn complete(
    described: &esi::Dictionary,
    layout: &Layout,
    channels: &[Channel],
    sii: &Sii,
) -> (Arc<[Object]>, HashSet<(bool, u32)>) {
    let mut objects = Objects::of(described);
    objects.add_identity(sii);
    let kinds: Vec<u32> = layout.sync_managers.iter().map(|sm| sm.kind as u32).collect();
    objects.set_list(0x1C00, "Sync manager types", 8, &kinds, 0, States::NONE);
    let mut words = HashSet::new();
    for is_output in [true, false] {
        let channels: Vec<_> = channels.iter().filter(|it| it.is_output == is_output).collect();
        let pdos = pdos(layout, &channels, is_output);
        for pdo in &pdos {
            let mapping = objects.add_pdo(pdo, is_output, layout.coe.pdo_config && !pdo.fixed);
            words.extend(mapping.into_iter().map(|word| (is_output, word)));
        }
        for channel in channels {
            let assigned = pdos.iter().filter(|pdo| pdo.sm == Some(channel.number));
            let assigned: Vec<u32> = assigned.map(|pdo| pdo.index.into()).collect();
            let write = if layout.coe.pdo_assign { States::PRE_OP } else { States::NONE };
            let index = channel.assignment();
            objects.set_list(index, "PDO assignment", 16, &assigned, pdos.len(), write);
        }
    }
    if described.objects.is_empty() && !layout.dc_modes.is_empty() {
        objects.add_sync_parameters(0x1C32, "Output synchronisation");
        objects.add_sync_parameters(0x1C33, "Input synchronisation");
    }
    (objects.0.into_values().collect(), words)
}

/// The `recorded` objects, and of the `completed` ones those lists and mapped entries that they lack.
pub(super) fn needed(
    recorded: esi::Dictionary,
    completed: &[Object],
    layout: &Layout,
    channels: &[Channel],
) -> Arc<[Object]> {
    let mut objects = Objects::of(&recorded);
    // One that lists its objects would list these too, so it gets no more than it must have.
    let is_wanted = |pdo: &&Pdo| pdo.sm.is_some() || !layout.coe.sdo_info;
    let lists = layout.pdos().filter(is_wanted).map(|pdo| pdo.index);
    let lists =
        lists.chain(channels.iter().map(|it| it.assignment())).map(|index| ObjectId::new(index, 0));
    let mapped =
        layout.pdos().filter(is_wanted).flat_map(|pdo| &pdo.entries).map(|entry| entry.object);
    let completed =
        |index| completed.binary_search_by_key(&index, |it| it.index).ok().map(|at| &completed[at]);
    for id in lists.chain(mapped) {
        if let Some(object) = completed(id.index).filter(|_| !objects.has(id)) {
            objects.0.insert(id.index, object.clone());
        }
    }
    objects.0.into_values().collect()
}

/// The device's dictionary, with what its start-up commands write to. If it has slots, also with
/// what is in them and an empty list of what the master expects there.
pub(super) fn implied_by_esi(device: &esi::Device) -> esi::Dictionary {
    let mut objects = Objects::of(&device.dictionary);
    let (detected, configured) = (esi::Device::DETECTED_MODULES, esi::Device::CONFIGURED_MODULES);
    let room = device.places().count();
    if room > 0 {
        objects.set_list(detected, "Detected modules", 32, &device.fitted, room, States::NONE);
        // A described list may be shorter than the slots need.
        objects.0.remove(&configured);
        objects.set_list(configured, "Configured modules", 32, &[], room, States::PRE_OP);
    }
    for command in device.init_commands.iter().filter(|it| !is_list(it.object.index)) {
        let (mut id, mut len) = (command.object, command.data.len());
        if command.complete_access && objects.0.contains_key(&id.index) {
            continue;
        } else if command.complete_access && id.subindex == 0 {
            (id.subindex, len) = (1, len.saturating_sub(2));
        }
        let is_mapped = device.layout.pdos().flat_map(|pdo| &pdo.entries).any(|it| it.object == id);
        if objects.has(id) || !is_mapped {
            let entry = objects.add(id, &command.comment, DataType::OctetString, 8 * len as u32);
            // A file may list as read-only what its own commands write.
            if entry.access.write.is_empty() {
                entry.access.write = States::ALL;
            }
        }
    }
    esi::Dictionary { objects: objects.0.into_values().collect() }
}

/// `present` with the sync error limit of 4, unless it has a limit of its own.
pub(super) fn with_error_settings(present: &Dictionary) -> Arc<[Object]> {
    let mut objects = Objects::of(&esi::Dictionary { objects: present.objects().to_vec() });
    objects.object(ERROR_LIMIT.index, "Error settings", ObjectKind::Record);
    objects.add(ObjectId::new(ERROR_LIMIT.index, 1), "Local reaction", DataType::Uint(32), 32);
    let limit = objects.add(ERROR_LIMIT, "Sync error counter limit", DataType::Uint(16), 16);
    limit.access.write = States::ALL;
    if limit.default.iter().flatten().all(|&byte| byte == 0) {
        limit.default = Some(vec![4]);
    }
    objects.0.into_values().collect()
}

/// `present` with an empty diagnosis history of `capacity` messages.
pub(super) fn with_history(present: &Dictionary, capacity: u8) -> Arc<[Object]> {
    use diagnosis::*;
    const MESSAGE_BITS: u32 = 8 * 48;
    let mut objects = Objects::of(&esi::Dictionary { objects: present.objects().to_vec() });
    objects.0.remove(&HISTORY);
    objects.object(HISTORY, "Diagnosis history", ObjectKind::Record);
    let capacity = capacity.min(u8::MAX - FIRST_MESSAGE + 1);
    objects.add(CAPACITY, "Maximum messages", DataType::Uint(8), 8).default = Some(vec![capacity]);
    objects.add(NEWEST, "Newest message", DataType::Uint(8), 8);
    objects.add(ACKNOWLEDGED, "Newest acknowledged", DataType::Uint(8), 8).access.write =
        States::ALL;
    objects.add(HAS_NEW, "New messages", DataType::Bool, 1);
    objects.add(FLAGS, "Flags", DataType::Uint(16), 16);
    for subindex in (FIRST_MESSAGE..=u8::MAX).take(capacity.into()) {
        objects.add(
            ObjectId::new(HISTORY, subindex),
            "Message",
            DataType::OctetString,
            MESSAGE_BITS,
        );
    }
    objects.0.into_values().collect()
}

/// The PDOs of one direction. Where none is described, each sync manager gets one of its length.
fn pdos(layout: &Layout, channels: &[&Channel], is_output: bool) -> Vec<Pdo> {
    let (described, first_pdo, first_object) = match is_output {
        true => (&layout.rx_pdos, 0x1600, 0x7000),
        false => (&layout.tx_pdos, 0x1A00, 0x6000),
    };
    let mut pdos = described.clone();
    for channel in channels.iter().filter(|_| described.is_empty()) {
        let len = layout.sync_managers.get(usize::from(channel.number)).map_or(0, |sm| sm.len);
        let index = first_object + 0x10 * u16::from(channel.number);
        let starts = (0..len).step_by(usize::from(LONGEST_FIELD / 8));
        let entries = (1..=u8::MAX).zip(starts).map(|(subindex, start)| {
            PdoEntry::new(ObjectId::new(index, subindex), (len - start).min(LONGEST_FIELD / 8) * 8)
        });
        if len > 0 {
            let sm = Some(channel.number);
            pdos.push(Pdo { sm, fixed: true, entries: entries.collect(), ..Pdo::default() });
        }
    }
    // Without CoE the indexes mean something else, or nothing.
    if described.is_empty() || !layout.protocols.coe {
        (first_pdo..=u16::MAX).zip(&mut pdos).for_each(|(index, pdo)| pdo.index = index);
    }
    pdos
}

struct Objects(BTreeMap<u16, Object>);

impl Objects {
    fn of(described: &esi::Dictionary) -> Self {
        Self(described.objects.iter().map(|object| (object.index, object.clone())).collect())
    }

    fn add_identity(&mut self, sii: &Sii) {
        self.add(ObjectId::new(0x1000, 0), "Device type", DataType::Uint(32), 32);
        let name = sii.name().unwrap_or("Device");
        let bits = 8 * name.len() as u32;
        let entry = self.add(ObjectId::new(0x1008, 0), "Device name", DataType::String, bits);
        entry.default.get_or_insert_with(|| name.into());

        let id = sii.identity;
        let is_described = self.0.contains_key(&0x1018);
        self.object(0x1018, "Identity", ObjectKind::Record);
        for (subindex, name, value) in [
            (1, "Vendor ID", id.vendor_id),
            (2, "Product code", id.product_code),
            (3, "Revision", id.revision),
            (4, "Serial number", id.serial),
        ] {
            if subindex < 4 || !is_described || self.has(ObjectId::new(0x1018, subindex)) {
                let entry = self.add(ObjectId::new(0x1018, subindex), name, DataType::Uint(32), 32);
                entry.default = Some(value.to_le_bytes().into());
            }
        }
    }

    fn add_sync_parameters(&mut self, index: u16, name: &str) {
        self.object(index, name, ObjectKind::Record);
        for (subindex, name, bits) in [(1, "Sync mode", 16), (2, "Cycle time", 32)] {
            let id = ObjectId::new(index, subindex);
            self.add(id, name, DataType::Uint(bits), bits.into()).access.write = States::ALL;
        }
    }

    /// Adds the mapping object and what it maps, and returns the mapping words.
    fn add_pdo(&mut self, pdo: &Pdo, is_output: bool, can_change: bool) -> Vec<u32> {
        for PdoEntry { object, bits, name, data_type } in &pdo.entries {
            if object.index >= FIRST_OBJECT && !self.has(*object) {
                let by_width = match *bits {
                    1 => DataType::Bool,
                    bits @ ..=64 => DataType::Uint(bits as u8),
                    _ => DataType::OctetString,
                };
                let fits = |it: &DataType| it.bits().is_none_or(|own| own == usize::from(*bits));
                let data_type = data_type.filter(fits).unwrap_or(by_width);
                let entry = self.add(*object, name, data_type, (*bits).into());
                (entry.rx_mappable, entry.tx_mappable) = (is_output, true);
                entry.access.write = if is_output { States::ALL } else { States::NONE };
            }
        }
        let pieces = pdo.entries.iter().flat_map(PdoEntry::split);
        let words: Vec<u32> = pieces.map(|it| it.object.to_mapping(it.bits as u8)).collect();
        let (room, write) =
            if can_change { (MAPPING_ROOM, States::PRE_OP) } else { (0, States::NONE) };
        self.set_list(pdo.index, &pdo.name, 32, &words, room, write);
        words
    }

    /// Makes `items` the default content of a list. A list that is described keeps its rules and
    /// its length; another gets at least `room` entries.
    fn set_list(
        &mut self,
        index: u16,
        name: &str,
        bits: u8,
        items: &[u32],
        room: usize,
        write: States,
    ) {
        let described =
            self.0.get(&index).map_or(0, |object| object.entries.len().saturating_sub(1));
        let len = items.len().max(if described > 0 { described } else { room }).min(u8::MAX.into());
        let kind = if bits == 32 { ObjectKind::Record } else { ObjectKind::Array };
        let object = self.object(index, name, kind);
        if object.kind == ObjectKind::Variable {
            object.kind = kind;
        }
        let mut old = std::mem::take(&mut object.entries);
        for subindex in 0..=len as u8 {
            let (bits, offset, value) = match usize::from(subindex).checked_sub(1) {
                Some(at) => (bits, 16 + at as u32 * u32::from(bits), items.get(at).copied()),
                None => (8, 0, Some(items.len().min(len) as u32)),
            };
            let mut entry = match old.iter().position(|entry| entry.subindex == subindex) {
                Some(at) => old.swap_remove(at),
                None => Entry::read_only(
                    subindex,
                    &format!("Entry {subindex}"),
                    DataType::Uint(bits),
                    0,
                ),
            };
            (entry.data_type, entry.bits, entry.bit_offset) =
                (DataType::Uint(bits), bits.into(), offset);
            entry.default = value.map(|value| value.to_le_bytes()[..usize::from(bits / 8)].into());
            if entry.access.write.is_empty() {
                entry.access.write = write;
            }
            object.entries.push(entry);
        }
    }

    fn has(&self, id: ObjectId) -> bool {
        let entries = self.0.get(&id.index).map(|object| object.entries.as_slice());
        entries.unwrap_or_default().iter().any(|entry| entry.subindex == id.subindex)
    }

    fn object(&mut self, index: u16, name: &str, kind: ObjectKind) -> &mut Object {
        let new = || Object { index, name: name.into(), kind, entries: Vec::new() };
        self.0.entry(index).or_insert_with(new)
    }

    /// The entry at `id`; a read-only one is added if there is none.
    fn add(&mut self, id: ObjectId, name: &str, data_type: DataType, bits: u32) -> &mut Entry {
        let kind = if id.subindex == 0 { ObjectKind::Variable } else { ObjectKind::Record };
        let Object { entries, kind, .. } = self.object(id.index, name, kind);
        if entries.is_empty() && id.subindex > 0 {
            entries.push(Entry::read_only(0, "Number of entries", DataType::Uint(8), 8));
        }
        let at = entries.partition_point(|entry| entry.subindex < id.subindex);
        if entries.get(at).is_none_or(|entry| entry.subindex != id.subindex) {
            let mut entry = Entry::read_only(id.subindex, name, data_type, bits);
            if id.subindex > 0 {
                let ends = entries.iter().map(|it| it.bit_offset.saturating_add(it.bits));
                let end = ends.max().unwrap_or(0).clamp(16, u32::MAX - 8);
                entry.bit_offset = if bits < 8 { end } else { end.next_multiple_of(8) };
                if *kind != ObjectKind::Variable && at == entries.len() {
                    entries[0].default = Some(vec![id.subindex]);
                }
            }
            entries.insert(at, entry);
        }
        &mut entries[at]
    }
}
