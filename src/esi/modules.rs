//! Modular devices (ETG.5001): slots, and the modules that fit them.

use super::{Device, Dictionary, InitCommand};
use crate::sii::Pdo;

/// A place for modules.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Slot {
    /// Its name.
    pub name: String,
    /// How many modules it needs.
    pub min_instances: u16,
    /// How many modules it holds.
    pub max_instances: u16,
    /// The modules that fit, by ident.
    pub idents: Vec<u32>,
    /// The modules that fit, by class.
    pub classes: Vec<String>,
    /// The module that is fitted unless the user says otherwise.
    pub default_ident: Option<u32>,
    /// What each slot number adds to a module's PDO indexes.
    pub pdo_increment: u16,
    /// What each slot number adds to a module's object indexes.
    pub index_increment: u16,
    /// Whether the master must write the list of modules before SAFE-OP.
    pub wants_list: bool,
}

/// A module, with the indexes that it has in slot 0.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Module {
    /// The number by which a device reports it.
    pub ident: u32,
    /// Its order code.
    pub type_name: String,
    /// Its long name.
    pub name: String,
    /// The class by which slots accept it.
    pub class: String,
    /// The PDOs of its outputs.
    pub rx_pdos: Vec<Pdo>,
    /// The PDOs of its inputs.
    pub tx_pdos: Vec<Pdo>,
    /// Its SDO downloads during state changes.
    pub init_commands: Vec<InitCommand>,
    /// Its objects.
    pub dictionary: Dictionary,
    /// Those of the indexes above that move with the slot.
    pub slot_dependent: Vec<u16>,
}

impl Device {
    /// The object that lists the modules that the master expects, by ident.
    pub(crate) const CONFIGURED_MODULES: u16 = 0xF030;
    /// The object that lists the modules that the device has found.
    pub(crate) const DETECTED_MODULES: u16 = 0xF050;

    /// The module with this ident.
    pub fn module(&self, ident: u32) -> Option<&Module> {
        self.modules.iter().find(|module| module.ident == ident)
    }

    /// The ident of the module that each slot holds unless told otherwise; 0 for an empty slot.
    pub fn default_modules(&self) -> Vec<u32> {
        let default = |slot: &Slot| match (slot.default_ident, &slot.idents[..]) {
            (Some(ident), _) => ident,
            (None, [first, ..]) if slot.min_instances > 0 => *first,
            (None, _) => 0,
        };
        let mut idents: Vec<u32> = self
            .places()
            .map(|(slot, nth)| if nth < slot.min_instances.max(1) { default(slot) } else { 0 })
            .collect();
        idents.truncate(idents.iter().rposition(|&ident| ident != 0).map_or(0, |last| last + 1));
        idents
    }

    /// The device with these modules in its slots, from the first: their PDOs, objects and
    /// start-up commands join its own. An ident that the file lacks leaves its slot empty.
    pub fn with_modules(&self, idents: &[u32]) -> Self {
        let mut device = Self { fitted: idents.to_vec(), ..self.clone() };
        for (number, ((slot, _), &ident)) in (0..).zip(self.places().zip(idents)) {
            if let Some(module) = self.module(ident).filter(|_| ident != 0) {
                device.fit(module, slot, number);
            }
        }
        // Of two objects with one index, the device's own stays.
        device.dictionary.objects.sort_by_key(|object| object.index);
        device.dictionary.objects.dedup_by_key(|object| object.index);
        device
    }

    pub(crate) fn wants_module_list(&self) -> bool {
        self.slots.iter().any(|slot| slot.wants_list)
    }

    /// Every place for a module: its slot, and its number among that slot's instances.
    pub(crate) fn places(&self) -> impl Iterator<Item = (&Slot, u16)> {
        let places =
            self.slots.iter().flat_map(|slot| (0..slot.max_instances).map(move |nth| (slot, nth)));
        places.take(u8::MAX.into())
    }

    fn fit(&mut self, module: &Module, slot: &Slot, number: u16) {
        let moved = |index: u16| {
            let is_pdo = (0x1400..0x1C00).contains(&index);
            let step = if is_pdo { slot.pdo_increment } else { slot.index_increment };
            let moves = module.slot_dependent.binary_search(&index).is_ok();
            index.wrapping_add(if moves { step.wrapping_mul(number) } else { 0 })
        };
        let layout = &mut self.layout;
        for (own, added) in
            [(&mut layout.rx_pdos, &module.rx_pdos), (&mut layout.tx_pdos, &module.tx_pdos)]
        {
            for mut pdo in added.iter().cloned() {
                pdo.index = moved(pdo.index);
                pdo.excludes.iter_mut().for_each(|index| *index = moved(*index));
                pdo.entries
                    .iter_mut()
                    .for_each(|entry| entry.object.index = moved(entry.object.index));
                own.retain(|other| other.index != pdo.index);
                own.push(pdo);
            }
        }
        for mut object in module.dictionary.objects.iter().cloned() {
            object.index = moved(object.index);
            self.dictionary.objects.push(object);
        }
        for mut command in module.init_commands.iter().cloned() {
            command.object.index = moved(command.object.index);
            self.init_commands.push(command);
        }
    }
}
