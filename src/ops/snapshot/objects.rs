//! Reads a device's objects with their values.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use crate::{
    AbortCode, DataType, ObjectId, Result,
    call::RingCall,
    config::mapping::is_list,
    devices::{
        cia402,
        dictionary::{self, DictionarySource, guess_type},
    },
    esi::{self, Entry, Object, ObjectKind, States},
    master::Device,
    ops::sdo::MOST_BITS_LISTED,
    ring::Ring,
    sii::{Layout, Pdo, PdoEntry},
    sim::recorded::RecordedObject,
    wire::mailbox::coe::{ASSIGNMENTS, is_mapping},
};

/// Also says in `layout` whether the device lists them, and adds the PDOs that only the machine file
/// knows of.
pub(super) async fn read(
    ring: &Ring,
    device: &Device,
    layout: &mut Layout,
    call: &RingCall,
) -> Result<Vec<RecordedObject>> {
    let (source, known) = dictionary::known(device, |_, _| call.check()).await?;
    let is_listed = source == DictionarySource::Device;
    layout.coe.sdo_info = is_listed;
    let described = known.objects.iter().map(|object| (object.index, object.clone()));
    let mut objects = BTreeMap::from_iter(described);
    if !is_listed {
        for mut object in dictionary::by_standards(device).await?.objects {
            // Nothing tells what it can map.
            object.entries.iter_mut().for_each(|it| [it.rx_mappable, it.tx_mappable] = [true; 2]);
            if source == DictionarySource::Standard || !objects.contains_key(&object.index) {
                objects.insert(object.index, object);
            }
        }
        add_wished_pdos(device, layout).await?;
        for id in in_use(ring, device, layout).await? {
            add_undescribed(device, &mut objects, id).await?;
        }
    }
    let mut recorded = Vec::new();
    for mut object in objects.into_values() {
        call.check()?;
        let refusals = read_values(device, &mut object, is_listed).await?;
        if !object.entries.is_empty() {
            recorded.push(RecordedObject::new(&object, |id| refusals.get(&id).copied()));
        }
    }
    Ok(recorded)
}

async fn add_wished_pdos(device: &Device, layout: &mut Layout) -> Result<()> {
    let wishes = device.wishes();
    for (pdos, is_output) in [(&mut layout.rx_pdos, true), (&mut layout.tx_pdos, false)] {
        for &Pdo { index, .. } in wishes.pdos(is_output).unwrap_or_default() {
            if pdos.iter().all(|known| known.index != index)
                && let Some(words) = device.read_list(index).await?
            {
                let entries = words.into_iter().map(|word| device.sources().describe_entry(word));
                pdos.push(Pdo { index, entries: entries.collect(), ..Pdo::default() });
            }
        }
    }
    Ok(())
}

/// The entries that its mappings, its family, its start-up commands and the machine file name.
async fn in_use(ring: &Ring, device: &Device, layout: &Layout) -> Result<BTreeSet<ObjectId>> {
    let (wishes, family) = (device.wishes(), ring.family_of(device));
    let wished = [true, false].into_iter().flat_map(|it| wishes.pdos(it).unwrap_or_default());
    let mapped = layout.pdos().chain(wished).flat_map(|pdo| &pdo.entries);
    let mut ids = BTreeSet::from_iter(mapped.map(|PdoEntry { object, .. }| *object));
    ids.extend(device.description().iter().flat_map(|esi| &esi.init_commands).map(|it| it.object));
    let config = ring.machine.devices.get(device.position.index());
    ids.extend(
        config.iter().flat_map(|it| &it.sdos).filter_map(|it| it.object.parse::<ObjectId>().ok()),
    );
    for axis in 0..cia402::count_axes(device).await? {
        ids.extend(family.keys.iter().filter_map(|key| family.spaced(key.object().first, axis)));
    }
    if wishes.modules.is_some() || device.sources().is_modular() {
        let count = device.detected_modules().await?.map_or(0, |found| found.len()).max(1);
        for list in [esi::Device::CONFIGURED_MODULES, esi::Device::DETECTED_MODULES] {
            ids.extend((0..=u8::MAX).take(count + 1).map(|subindex| ObjectId::new(list, subindex)));
        }
    }
    // The bench makes the lists of its mapping from the layout.
    ids.retain(|id| {
        id.index >= 0x1000 && !is_mapping(id.index) && !ASSIGNMENTS.contains(&id.index)
    });
    Ok(ids)
}

/// Adds an entry that the device has and that nothing describes.
async fn add_undescribed(
    device: &Device,
    objects: &mut BTreeMap<u16, Object>,
    id: ObjectId,
) -> Result<()> {
    let entries = objects.get(&id.index).map_or(&[][..], |object| &object.entries);
    if entries.iter().any(|entry| entry.subindex == id.subindex) {
        return Ok(());
    }
    let Some(bytes) = device.probe(id).await? else { return Ok(()) };
    let bits = 8 * bytes.len() as u32;
    let mapped = device.sources().describe_entry(id.to_mapping(bits as u8));
    let data_type =
        mapped.data_type.filter(|it| it.decode(&bytes).is_some()).unwrap_or(guess_type(&bytes));
    let mut entry = Entry::read_only(id.subindex, &mapped.name, data_type, bits);
    (entry.access.write, entry.rx_mappable, entry.tx_mappable) = (States::ALL, true, true);
    let object =
        objects.entry(id.index).or_insert_with(|| Object { index: id.index, ..Object::default() });
    if id.subindex > 0 {
        object.kind = ObjectKind::Record;
        if object.entries.is_empty() {
            object.entries.push(Entry::read_only(0, "", DataType::Uint(8), 8));
        }
        let ends = object.entries.iter().map(|it| it.bit_offset.saturating_add(it.bits));
        entry.bit_offset = ends.fold(16, u32::max);
    }
    object.entries.insert(object.entries.partition_point(|it| it.subindex < id.subindex), entry);
    Ok(())
}

/// Makes each entry's value its default, and returns the answers of those that give none. Entries that
/// it turns out to lack are taken out, unless the device `is_listed` to have them.
async fn read_values(
    device: &Device,
    object: &mut Object,
    is_listed: bool,
) -> Result<HashMap<ObjectId, AbortCode>> {
    let (mut refusals, mut kept) = (HashMap::new(), Vec::new());
    if is_mapping(object.index) && is_listed {
        add_hidden_entries(object);
    }
    for mut entry in std::mem::take(&mut object.entries) {
        let id = ObjectId::new(object.index, entry.subindex);
        if let Some(described) = device.description().and_then(|esi| esi.dictionary.entry(id)) {
            (entry.min, entry.max) = (described.min.clone(), described.max.clone());
        }
        if !entry.access.read.is_empty() && entry.bits <= MOST_BITS_LISTED {
            match device.try_upload(id).await? {
                Ok(bytes) => {
                    if entry.data_type.bits().is_none() && !is_listed {
                        entry.bits = entry.bits.max(8 * bytes.len() as u32);
                    }
                    entry.default = Some(bytes);
                }
                Err(error) => {
                    let code = error.abort_code.unwrap_or(AbortCode::NO_OBJECT);
                    let is_hidden = is_list(id.index) && code == AbortCode::NO_SUBINDEX;
                    if !is_listed
                        && !is_hidden
                        && [AbortCode::NO_OBJECT, AbortCode::NO_SUBINDEX].contains(&code)
                    {
                        continue;
                    }
                    refusals.insert(id, code);
                }
            }
        }
        kept.push(entry);
    }
    object.entries = kept;
    Ok(refusals)
}

/// Some firmware shows no entry of a mapping above its count, and takes them all the same.
fn add_hidden_entries(mapping: &mut Object) {
    const USUAL_ROOM: u8 = 8;
    let Some(count) = mapping.entries.first().filter(|it| !it.access.write.is_empty()).cloned()
    else {
        return;
    };
    let next = mapping.entries.last().map_or(1, |last| last.subindex.saturating_add(1));
    for subindex in (next..=USUAL_ROOM).filter(|_| mapping.kind == ObjectKind::Record) {
        let bit_offset = 16 + 32 * u32::from(subindex - 1);
        let (data_type, name) = (DataType::Uint(32), format!("Entry {subindex}"));
        mapping.entries.push(Entry {
            subindex,
            name,
            data_type,
            bits: 32,
            bit_offset,
            ..count.clone()
        });
    }
}
