//! `Slots` and `Module` elements.

use super::{commands::read_init_commands, dictionary::read_dictionary, pdo::Templates};
use crate::{
    Result,
    esi::{Dictionary, Module, Slot},
    files::xml::Element,
};

pub(super) fn read_slots(device: Element) -> Result<Vec<Slot>> {
    let Some(slots) = device.child("Slots") else { return Ok(Vec::new()) };
    slots.all("Slot").map(|slot| read_slot(slot, slots)).collect()
}

fn read_slot(slot: Element, slots: Element) -> Result<Slot> {
    let (mut idents, mut default_ident) = (Vec::new(), None);
    for element in slot.all("ModuleIdent") {
        let (ident, is_default) = (element.value().required(), element.attribute("Default").flag());
        // A slot without a default holds the first.
        let is_needed = is_default || idents.is_empty();
        let ident = if is_needed { Some(ident?) } else { element.salvage(ident)? };
        idents.extend(ident);
        default_ident = default_ident.or(ident.filter(|_| is_default));
    }
    let increment = |name| slot.attribute(name).or(slots.attribute(name)).number();
    Ok(Slot {
        name: slot.english("Name"),
        min_instances: slot.attribute("MinInstances").number()?,
        max_instances: slot.attribute("MaxInstances").optional()?.unwrap_or(1),
        idents,
        classes: slot.all("ModuleClass").map(|class| class.field("Class").string()).collect(),
        default_ident,
        pdo_increment: increment("SlotPdoIncrement")?,
        index_increment: increment("SlotIndexIncrement")?,
        wants_list: slots.attribute("DownloadModuleIdentList").flag(),
    })
}

/// The modules of an `EtherCATInfo` or `EtherCATModule` element.
pub(super) fn read_modules(info: Element) -> Result<Vec<Module>> {
    let lists = info.child("Descriptions").unwrap_or(info).all("Modules");
    let templates = Templates::of(info);
    lists
        .flat_map(|list| list.all("Module"))
        .filter_map(|module| module.salvage(read_module(module, &templates)).transpose())
        .collect()
}

fn read_module<'a>(module: Element<'a>, templates: &Templates<'a>) -> Result<Module> {
    let kind = module.child("Type").ok_or_else(|| module.error("<Module> has no Type"))?;
    let mut dictionary = Dictionary::default();
    for element in module.all("Profile").flat_map(|profile| profile.all("Dictionary")) {
        read_dictionary(element, &mut dictionary)?;
    }
    let mut slot_dependent = Vec::new();
    for index in module.descendants().filter(|element| element.is("Index")) {
        if index.attribute("DependOnSlot").strict_flag()? {
            // One that cannot be read has cost its object or PDO already.
            slot_dependent.extend(index.value().required::<u16>().ok());
        }
    }
    slot_dependent.sort_unstable();
    slot_dependent.dedup();
    Ok(Module {
        ident: kind.attribute("ModuleIdent").number()?,
        type_name: kind.value().string(),
        name: module.english("Name"),
        class: kind.attribute("ModuleClass").string(),
        rx_pdos: templates.read(module, "RxPdo")?,
        tx_pdos: templates.read(module, "TxPdo")?,
        init_commands: read_init_commands(module)?,
        dictionary,
        slot_dependent,
    })
}
