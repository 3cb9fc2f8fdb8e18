//! A description as named fields in words.

use super::{Device, Dictionary, Entry, Timeouts, Transition};
use crate::{
    sii::{Field, Fields},
    wire::{ObjectId, text},
};

impl Device {
    /// All that is said of the device, but for the entries of its dictionary.
    pub fn fields(&self) -> Vec<Field> {
        let mut fields = Fields::default();
        fields.add("file", &self.file);
        fields.add("vendor", &self.vendor_name);
        fields.add_product(&self.identity);
        fields.add_description(&self.general, &self.layout);
        for (number, command) in (1..).zip(&self.init_commands) {
            let write =
                write_text(&command.transitions, command.object, &command.data, &command.comment);
            fields.add(format!("start-up SDO {number}"), write);
        }
        for (number, command) in (1..).zip(&self.register_commands) {
            let target = format!("0x{:04X}", command.address);
            let write = write_text(&command.transitions, target, &command.data, &command.comment);
            fields.add(format!("start-up register write {number}"), write);
        }
        fields.add("time-outs", timeouts_text(&self.timeouts));
        self.eeprom.size.inspect(|size| fields.add("EEPROM size", format!("{size} bytes")));
        fields.add("ConfigData", text::to_hex(&self.eeprom.config));
        for category in &self.eeprom.categories {
            fields.add(format!("category {}", category.kind), text::to_hex(&category.data));
        }
        for (number, slot) in self.slots.iter().enumerate() {
            let idents = slot.idents.iter().map(|ident| format!("0x{ident:X}"));
            let fitting = idents.chain(slot.classes.iter().cloned()).collect::<Vec<_>>().join(", ");
            let count = format!("{} to {}", slot.min_instances, slot.max_instances);
            fields.add(format!("slot {number}"), format!("{}: {count} of {fitting}", slot.name));
        }
        for module in self.modules.iter() {
            fields.add(format!("module 0x{:X}", module.ident), &module.type_name);
        }
        if !self.dictionary.objects.is_empty() {
            fields.add("dictionary", format!("{} objects", self.dictionary.objects.len()));
        }
        fields.list
    }
}

fn write_text(when: &[Transition], target: impl ToString, data: &[u8], comment: &str) -> String {
    let when: Vec<_> = when.iter().map(|step| format!("{} to {}", step.from, step.to)).collect();
    let comment = if comment.is_empty() { String::new() } else { format!(" ({comment})") };
    format!("{}: {} = {}{comment}", when.join(", "), target.to_string(), text::to_hex(data))
}

fn timeouts_text(timeouts: &Timeouts) -> String {
    let named = [
        ("to PRE-OP", timeouts.pre_op),
        ("to SAFE-OP and OP", timeouts.safe_op_op),
        ("back to INIT", timeouts.back_to_init),
        ("back to SAFE-OP", timeouts.back_to_safe_op),
        ("mailbox request", timeouts.mailbox_request),
        ("mailbox response", timeouts.mailbox_response),
    ];
    let given = named.map(|(name, time)| Some(format!("{name} {}", text::format_duration(time?))));
    given.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

impl Dictionary {
    /// One field for each entry, named by its index and subindex.
    pub fn fields(&self) -> Vec<Field> {
        let mut fields = Fields::default();
        for object in &self.objects {
            for entry in &object.entries {
                let own = entry.name == object.name;
                let parent = if own { String::new() } else { format!("{}: ", object.name) };
                let id = ObjectId::new(object.index, entry.subindex);
                fields.add(id.to_string(), format!("{parent}{}", entry_text(entry)));
            }
        }
        fields.list
    }
}

fn entry_text(entry: &Entry) -> String {
    let mut parts = vec![entry.name.clone(), entry.data_type.to_string(), entry.access.to_string()];
    for (name, bytes) in [("default", &entry.default), ("min", &entry.min), ("max", &entry.max)] {
        let value = bytes.as_ref().and_then(|bytes| entry.data_type.decode(bytes));
        parts.extend(value.map(|value| format!("{name} {value}")));
    }
    parts.extend(entry.choices.iter().map(|(value, text)| format!("{value} = {text}")));
    parts.join(", ")
}
