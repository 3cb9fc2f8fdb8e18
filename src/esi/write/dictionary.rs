//! A dictionary as `DataTypes` and `Objects`.

use std::collections::BTreeMap;

use crate::{
    esi::{Dictionary, Entry, Object, ObjectKind, States},
    files::xml::{Tag, hex},
    wire::DataType,
};

/// The name that ETG.2000 has for a value of this type and length.
pub(crate) fn type_name(data_type: DataType, bits: u32) -> String {
    let integer = |sign, bits| match bits {
        8 => format!("{sign}SINT"),
        16 => format!("{sign}INT"),
        32 => format!("{sign}DINT"),
        64 => format!("{sign}LINT"),
        _ => format!("{sign}INT{bits}"),
    };
    match data_type {
        DataType::Bool => "BOOL".into(),
        DataType::Uint(bits @ ..8) => format!("BIT{bits}"),
        DataType::Uint(bits) => integer("U", bits),
        DataType::Int(bits) => integer("", bits),
        DataType::Float => "REAL".into(),
        DataType::Double => "LREAL".into(),
        DataType::String => format!("STRING({})", bits / 8),
        DataType::OctetString => format!("ARRAY [0..{}] OF BYTE", (bits / 8).saturating_sub(1)),
    }
}

pub(super) fn dictionary(dictionary: &Dictionary) -> Option<Tag> {
    let mut types = Types::default();
    let objects: Vec<Tag> = dictionary.objects.iter().filter_map(|o| types.object(o)).collect();
    let objects = Tag::new("Objects").with(objects).if_filled()?;
    let types = Tag::new("DataTypes").with(types.0.into_values());
    Some(Tag::new("Dictionary").with([types, objects]))
}

/// The `DataType` elements that the objects so far need, by name.
#[derive(Default)]
struct Types(BTreeMap<String, Tag>);

impl Types {
    fn define(&mut self, name: &str, complete: impl FnOnce(Tag) -> Tag) {
        self.0.insert(name.to_owned(), complete(Tag::new("DataType").field("Name", name)));
    }

    /// Defines the type of `entry`, and returns its name.
    fn of_entry(&mut self, index: u16, entry: &Entry) -> String {
        let base = type_name(entry.data_type, entry.bits);
        self.define(&base, |tag| tag.field("BitSize", entry.bits));
        if entry.choices.is_empty() {
            return base;
        }
        let name = format!("DT{index:04X}EN{:02X}", entry.subindex);
        let choices = (entry.choices.iter())
            .map(|(value, text)| Tag::new("EnumInfo").field("Text", text).field("Enum", value));
        self.define(&name, |tag| {
            tag.field("BaseType", base).field("BitSize", entry.bits).with(choices)
        });
        name
    }

    fn object(&mut self, object: &Object) -> Option<Tag> {
        let (index, entries) = (object.index, &object.entries);
        let tag = Tag::new("Object").field("Index", hex(index)).field("Name", &object.name);
        let first = entries.first()?;
        if object.kind == ObjectKind::Variable {
            let tag = tag.field("Type", self.of_entry(index, first)).field("BitSize", first.bits);
            return Some(tag.with(values(first)).with([flags(first)]));
        }
        let is_array = object.kind == ObjectKind::Array && is_uniform(entries);
        let (named, elements) = entries.split_at(if is_array { 1 } else { entries.len() });
        let place = |tag: Tag, type_name, bits: u32, entry: &Entry| {
            let tag = tag.field("Type", type_name).field("BitSize", bits);
            tag.field("BitOffs", entry.bit_offset).with([flags(entry)])
        };
        let mut items = Vec::new();
        for entry in named {
            let item =
                Tag::new("SubItem").field("SubIdx", entry.subindex).field("Name", &entry.name);
            items.push(place(item, self.of_entry(index, entry), entry.bits, entry));
        }
        if let Some(element) = elements.first() {
            let (name, base) = (format!("DT{index:04X}ARR"), self.of_entry(index, element));
            let bits = element.bits.saturating_mul(elements.len() as u32);
            let bounds = Tag::new("ArrayInfo").field("LBound", 1).field("Elements", elements.len());
            self.define(&name, |tag| {
                tag.field("BaseType", base).field("BitSize", bits).with([bounds])
            });
            items.push(place(Tag::new("SubItem").field("Name", "Elements"), name, bits, element));
        }
        let bits = entries.iter().map(|entry| entry.bit_offset.saturating_add(entry.bits)).max()?;
        let name = format!("DT{index:04X}");
        self.define(&name, |tag| tag.field("BitSize", bits).with(items));
        let item = |entry: &Entry| {
            let info = values(entry).unwrap_or(Tag::new("Info"));
            Tag::new("SubItem").field("Name", &entry.name).with([info])
        };
        let info = Tag::new("Info").with(entries.iter().map(item));
        Some(tag.field("Type", name).field("BitSize", bits).with([info]))
    }
}

/// Whether the entries are a count, then elements of one kind from subindex 1.
fn is_uniform(entries: &[Entry]) -> bool {
    let kind = |e: &Entry| (e.data_type, e.bits, e.access, e.rx_mappable, e.tx_mappable);
    entries.iter().enumerate().all(|(at, entry)| usize::from(entry.subindex) == at)
        && entries.windows(2).skip(1).all(|pair| kind(&pair[0]) == kind(&pair[1]))
}

fn values(entry: &Entry) -> Option<Tag> {
    let values =
        [("MinData", &entry.min), ("MaxData", &entry.max), ("DefaultData", &entry.default)];
    let tags = values.into_iter().filter_map(|(name, bytes)| Tag::bytes(name, bytes.as_ref()?));
    let unit = entry.unit.map(|code| Tag::text("Unit", format!("#x{code:08X}")));
    Tag::new("Info").with(tags).with(unit).if_filled()
}

fn flags(entry: &Entry) -> Tag {
    let restriction = |states: States| {
        let names =
            (0..).zip(["PreOP", "SafeOP", "OP"]).filter(|(bit, _)| states.0 >> bit & 1 != 0);
        let names: Vec<_> = names.map(|(_, name)| name).collect();
        (1..3).contains(&names.len()).then(|| names.join("_"))
    };
    let access = Tag::text("Access", entry.access)
        .optional("ReadRestrictions", restriction(entry.access.read))
        .optional("WriteRestrictions", restriction(entry.access.write));
    let mapping = match (entry.tx_mappable, entry.rx_mappable) {
        (true, true) => Some("TR"),
        (true, false) => Some("T"),
        (false, true) => Some("R"),
        (false, false) => None,
    };
    Tag::new("Flags").with([access]).with(mapping.map(|mapping| Tag::text("PdoMapping", mapping)))
}
