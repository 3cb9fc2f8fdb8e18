//! `Dictionary` elements: objects, joined with the data types that give them their entries.

use std::collections::HashMap;

use super::types::{base_type, read_values};
use crate::{
    Result,
    esi::{Access, Dictionary, Entry, Object, ObjectKind, States},
    files::xml::Element,
    wire::DataType,
};

/// How often a type may be defined as another before it is taken to be a circle.
const MAX_ALIASES: usize = 8;

/// Adds the objects of one `Dictionary` element. Of two with one index, the first stays.
pub(super) fn read_dictionary(element: Element, into: &mut Dictionary) -> Result<()> {
    let types = element.all("DataTypes").flat_map(|types| types.all("DataType"));
    let types = Types(types.map(|defined| (defined.field("Name").text(), defined)).collect());
    for object in element.all("Objects").flat_map(|objects| objects.all("Object")) {
        into.objects.extend(object.salvage(types.read_object(object))?);
    }
    into.objects.sort_by_key(|object| object.index);
    into.objects.dedup_by_key(|object| object.index);
    Ok(())
}

/// A dictionary's `DataType` elements, by name.
struct Types<'a>(HashMap<std::borrow::Cow<'a, str>, Element<'a>>);

impl<'a> Types<'a> {
    fn read_object(&self, object: Element<'a>) -> Result<Object> {
        let (index, name) = (object.field("Index").required()?, object.english("Name"));
        let type_name = object.field("Type").text();
        let defined = base_type(&type_name).is_none().then(|| self.0.get(&type_name)).flatten();
        let flags = Flags::of(object, Flags::default());
        let info = object.child("Info");
        let Some(record) = defined.filter(|defined| defined.child("SubItem").is_some()) else {
            let mut entry = self.entry(object, &type_name, name.clone(), flags)?;
            info.inspect(|&info| set_values(&mut entry, info));
            return Ok(Object { index, name, kind: ObjectKind::Variable, entries: vec![entry] });
        };

        let (mut kind, mut entries) = (ObjectKind::Record, Vec::<Entry>::new());
        for item in record.all("SubItem") {
            let (type_name, flags) = (item.field("Type").text(), Flags::of(item, flags));
            let (subindex, bit_offset) = (item.field("SubIdx"), item.field("BitOffs").number()?);
            let array = subindex.is_absent().then(|| self.0.get(&type_name)).flatten();
            if let Some(&array) = array.filter(|array| array.child("ArrayInfo").is_some()) {
                kind = ObjectKind::Array;
                self.push_elements(array, bit_offset, flags, &mut entries)?;
            } else {
                let next = entries.last().map_or(0, |last| last.subindex.saturating_add(1));
                let entry = self.entry(item, &type_name, item.english("Name"), flags)?;
                let subindex = subindex.optional()?.unwrap_or(next);
                entries.push(Entry { subindex, bit_offset, ..entry });
            }
        }
        info.inspect(|&info| match_values(&mut entries, info, kind));
        entries.sort_by_key(|entry| entry.subindex);
        entries.dedup_by_key(|entry| entry.subindex);
        Ok(Object { index, name, kind, entries })
    }

    /// An entry of the type `type_name`, whose size `sized` gives.
    fn entry(&self, sized: Element, type_name: &str, name: String, flags: Flags) -> Result<Entry> {
        let declared: Option<u32> = sized.field("BitSize").optional()?;
        let (data_type, choices) = self.resolve(type_name, declared);
        let choice_bytes: usize = choices.iter().map(|(_, text)| 32 + text.len()).sum();
        sized.spend(size_of::<Entry>() + name.len() + choice_bytes)?;
        Ok(Entry {
            unit: None,
            subindex: 0,
            name,
            data_type,
            bits: declared.or(data_type.bits().map(|bits| bits as u32)).unwrap_or(0),
            bit_offset: 0,
            access: flags.access,
            rx_mappable: flags.rx_mappable,
            tx_mappable: flags.tx_mappable,
            default: None,
            min: None,
            max: None,
            choices,
        })
    }

    fn push_elements(
        &self,
        array: Element,
        first_offset: u32,
        flags: Flags,
        entries: &mut Vec<Entry>,
    ) -> Result<()> {
        let first = array.field_at(&["ArrayInfo", "LBound"]).number::<u8>()?;
        // Subindex 0 is the count, even where a file numbers the elements from 0.
        let first = first.max(entries.last().map_or(0, |last| last.subindex.saturating_add(1)));
        let count: u32 = array.field_at(&["ArrayInfo", "Elements"]).number()?;
        let mut element =
            self.entry(array, &array.field("BaseType").text(), String::new(), flags)?;
        let own_bits = element.data_type.bits().map(|bits| bits as u32);
        element.bits = own_bits.or(element.bits.checked_div(count)).unwrap_or(0);
        for (subindex, at) in (first..=u8::MAX).zip(0..count) {
            array.spend(size_of::<Entry>() + 64 * element.choices.len())?;
            entries.push(Entry {
                subindex,
                name: format!("SubIndex {subindex:03}"),
                bit_offset: first_offset.saturating_add(at.saturating_mul(element.bits)),
                ..element.clone()
            });
        }
        Ok(())
    }

    /// The base type behind `name`, and its named values if it is an enumeration.
    fn resolve(&self, name: &str, bits: Option<u32>) -> (DataType, Vec<(i64, String)>) {
        let (mut name, mut choices) = (std::borrow::Cow::from(name), Vec::new());
        for _ in 0..MAX_ALIASES {
            if let Some(base) = base_type(&name) {
                // An enumeration is often narrower than the type that it is based on.
                let narrow = bits.filter(|bits| !choices.is_empty() && (1..8).contains(bits));
                return (narrow.map_or(base, |bits| DataType::Uint(bits as u8)), choices);
            }
            let Some(defined) = self.0.get(&*name) else { break };
            if defined.child("ArrayInfo").is_some() {
                break;
            }
            choices.extend(defined.all("EnumInfo").filter_map(|choice| {
                let field = choice.field("Enum");
                let value = field.integer().or_else(|| field.ignore("a number"))?;
                Some((value as i64, choice.english("Text")))
            }));
            name = defined.field("BaseType").text();
        }
        let width = bits.filter(|bits| !choices.is_empty() && (1..=64).contains(bits));
        (width.map_or(DataType::OctetString, |bits| DataType::Uint(bits as u8)), choices)
    }
}

fn set_values(entry: &mut Entry, info: Element) {
    [entry.default, entry.min, entry.max] = read_values(info, entry.data_type);
    entry.unit = info.field("Unit").integer().and_then(|code| code.try_into().ok());
}

/// Hands each `SubItem` of `info` to the entry of its name or, failing that, to the next in order.
fn match_values(entries: &mut [Entry], info: Element, kind: ObjectKind) {
    let mut next = 0;
    let mut taken = vec![false; entries.len()];
    for item in info.all("SubItem").take(256) {
        let name = item.field("Name");
        let text = name.text();
        let named =
            (next..entries.len()).chain(0..next).find(|&at| !taken[at] && entries[at].name == text);
        let at = named.unwrap_or(next);
        let Some(entry) = entries.get_mut(at).filter(|_| !taken[at]) else { continue };
        if named.is_none() && kind == ObjectKind::Array && at > 0 && !name.is_absent() {
            entry.name = name.string();
        }
        item.child("Info").inspect(|&info| set_values(entry, info));
        taken[at] = true;
        next = at + 1;
    }
}

/// What a `Flags` element says.
#[derive(Clone, Copy)]
struct Flags {
    access: Access,
    rx_mappable: bool,
    tx_mappable: bool,
}

impl Default for Flags {
    fn default() -> Self {
        let access = Access { read: States::ALL, write: States::NONE };
        Self { access, rx_mappable: false, tx_mappable: false }
    }
}

impl Flags {
    /// The flags of `parent`, with `inherited` for what it does not say.
    fn of(parent: Element, inherited: Self) -> Self {
        let mut flags = inherited;
        for flag in parent.child("Flags").into_iter().flat_map(Element::children) {
            match flag.which(&["Access", "PdoMapping"]) {
                Some("Access") => flags.access = read_access(flag).unwrap_or(flags.access),
                Some("PdoMapping") => {
                    let directions = flag.value().text();
                    flags.rx_mappable = directions.contains(['r', 'R']);
                    flags.tx_mappable = directions.contains(['t', 'T']);
                }
                _ => {}
            }
        }
        flags
    }
}

fn read_access(access: Element) -> Option<Access> {
    let rights = [("ro", (true, false)), ("rw", (true, true)), ("wo", (false, true))];
    let field = Some(access.value()).filter(|field| !field.is_absent())?;
    let (read, write) = field.keyword(&rights).or_else(|| field.ignore("ro, rw or wo"))?;
    let states = |allowed: bool, restriction| {
        let restriction = access.attribute(restriction).text();
        let bit = |state: &str| {
            ["PreOP", "SafeOP", "OP"].iter().position(|known| known.eq_ignore_ascii_case(state))
        };
        match restriction.split('_').filter_map(bit).fold(0, |set, bit| set | 1 << bit) {
            _ if !allowed => States::NONE,
            0 => States::ALL,
            set => States(set),
        }
    };
    Some(Access {
        read: states(read, "ReadRestrictions"),
        write: states(write, "WriteRestrictions"),
    })
}
