//! From a bench file's `[[device]]` table to a controller, an EEPROM chip and firmware.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
    sync::Arc,
};

use serde::Deserialize;

use super::{
    controller::{Chip, DEVICE_EMULATION, EepromFault, Model},
    file::Entry,
    firmware::{Blueprint, Board, Firmware, Stack},
    products::{Kind, ip_core, servo, terminals, tmc8462, tmcm3213},
    snapshot::Folder,
    twin,
};
use crate::{
    Error, Result, esi,
    files::{self, within},
    sii::{self, Category, Sii, SmKind},
    wire::{
        registers::{ControllerInfo, MAX_CHANNELS, PROCESS_RAM},
        text::parse_integer,
    },
};

const USUAL_EEPROM_BYTES: usize = 2048;
const MAX_EEPROM_BYTES: usize = 512 * 1024;
const SERIAL_AT: usize = 28;
/// The flags of an SII's general category.
const FLAGS_AT: usize = 11;
const DATA_LINK_LAYER: u8 = 1 << 2;
const ID_BY_REQUEST: u8 = 1 << 3;
const ID_IN_MEMORY: u8 = 1 << 4;

/// How a device's controller differs from its usual one.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct ControllerSettings {
    model: Option<String>,
    fmmus: Option<u8>,
    sync_managers: Option<u8>,
    ram_kib: Option<u8>,
    clock_bits: Option<u8>,
    eeprom_read_bytes: Option<u8>,
    no_lrw: bool,
    ip_core: Option<ip_core::Settings>,
    ignores_lrw: bool,
    lrw_needs_overlap: bool,
    whole_mailboxes: bool,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct EepromSettings {
    pub image: Option<PathBuf>,
    erased: bool,
    header_only: bool,
    debug_checksum: bool,
    bytes: Option<usize>,
    alias: Option<u16>,
    serial: Option<u32>,
    fault: Option<EepromFault>,
}

/// One device, ready to be wired.
pub(super) struct Parts {
    pub model: Model,
    pub chip: Chip,
    pub firmware: Option<Box<dyn Firmware>>,
    /// Where its ID switch shows, if it has one there.
    pub id_address: Option<u16>,
    pub id: Option<u16>,
}

/// The devices of each ESI file that a bench file has named so far.
pub(super) type LoadedFiles = HashMap<PathBuf, Vec<Arc<esi::Device>>>;

pub(super) type BoardMaker<'a> = Box<dyn Fn() -> Result<Board> + 'a>;

impl Parts {
    /// Reads the files that `entry` names, once, and gives a function that makes its nth copy.
    pub fn maker<'a>(
        entry: &'a Entry,
        folder: &Folder<'_>,
        loaded: &mut LoadedFiles,
    ) -> Result<impl Fn(usize) -> Result<Self> + use<'a>> {
        let read = |path: &PathBuf| folder.read(path, MAX_EEPROM_BYTES as u64);
        let image = entry.eeprom.image.as_ref().map(read).transpose()?;
        let make_board = match (&entry.recorded, folder) {
            (Some(path), _) => twin::maker(entry, folder, path, image.as_deref())?,
            (None, Folder::Plain(folder)) => board_maker(entry, folder, loaded, image.as_deref())?,
            (None, _) if entry.esi.is_some() => {
                return Err(
                    Error::file("`esi` cannot be used in a zip").hint("unpack the snapshot")
                );
            }
            (None, _) => board_maker(entry, Path::new(""), loaded, image.as_deref())?,
        };
        Ok(move |copy| {
            let board = make_board()?;
            let mut content = image.clone().unwrap_or(board.eeprom);
            if let Some(quirks) = entry.quirks() {
                if board.firmware.is_none() {
                    return Err(Error::file(
                        "`quirks` and `stack` need a device that has firmware",
                    ));
                } else if quirks.no_data_link_layer {
                    change_general(&mut content, |general| general[FLAGS_AT] &= !DATA_LINK_LAYER);
                }
            }
            if entry.id.is_some() {
                declare_id(&mut content, board.firmware.is_some())?;
            }
            Ok(Self {
                id_address: Sii::parse(&content).general.id_address,
                id: entry.id.map(|id| id.wrapping_add(copy as u16)),
                model: entry.controller.applied_to(board.controller)?,
                chip: entry.eeprom.chip(content, copy)?,
                firmware: board.firmware,
            })
        })
    }
}

/// Changes the general category of `image`, if it has one.
fn change_general(image: &mut [u8], change: impl Fn(&mut [u8; 20])) {
    let mut at = sii::HEADER_LEN;
    for category in Sii::parse(image).categories {
        let data = image.get_mut(at + 4..at + 4 + category.data.len());
        if let (Category::GENERAL, Some(data)) =
            (category.kind, data.and_then(<[u8]>::first_chunk_mut))
        {
            change(data);
        }
        at += 4 + category.data.len();
    }
}

/// Makes `image` say where the device's ID is found, unless it does.
fn declare_id(image: &mut [u8], has_firmware: bool) -> Result<()> {
    let Sii { general, layout, .. } = Sii::parse(image);
    if general.id_in_status_code || general.id_address.is_some() {
        return Ok(());
    } else if !has_firmware && layout.sync_managers.iter().any(|sm| sm.start == PROCESS_RAM) {
        return Err(Error::file("its inputs leave no pins for an ID switch")
            .hint("give `id` to its coupler, or give it an `eeprom.alias`"));
    }
    change_general(image, |general| {
        general[FLAGS_AT] |= if has_firmware { ID_BY_REQUEST } else { ID_IN_MEMORY };
        general[18..].copy_from_slice(&if has_firmware { 0 } else { PROCESS_RAM }.to_le_bytes());
    });
    Ok(())
}

fn board_maker<'a>(
    entry: &'a Entry,
    folder: &Path,
    loaded: &mut LoadedFiles,
    image: Option<&[u8]>,
) -> Result<BoardMaker<'a>> {
    if entry.drive.is_some() && !matches!(entry.kind, Some(Kind::Tmcm3213 | Kind::Servo)) {
        return Err(Error::file("`drive` needs a `kind` that has motors"));
    }
    if (entry.modules.is_some() || entry.revision.is_some()) && entry.esi.is_none() {
        return Err(Error::file(
            "`modules` and `revision` pick from an ESI file, but `esi` is missing",
        ));
    }
    if entry.type_name.is_some() && entry.esi.is_none() {
        return Err(Error::file("`type` picks a device from an ESI file, but `esi` is missing"));
    }
    let is_board = matches!(entry.kind, Some(Kind::Tmc8462 | Kind::Tamagawa));
    if entry.board.is_some() && !is_board {
        return Err(Error::file("`board` needs `kind = \"tmc8462\"` or `kind = \"tamagawa\"`"));
    }
    if entry.quirks().is_some() && is_board {
        return Err(Error::file("`quirks` and `stack` need a device that has firmware"));
    }
    let quirks = entry.quirks().unwrap_or_default();
    let (eeprom, description) = match (entry.kind, &entry.esi, image) {
        _ if is_board => {
            let has_converter = entry.kind == Some(Kind::Tamagawa);
            let eeprom = match &entry.esi {
                Some(path) => pick_device(&folder.join(path), loaded, entry, image)?,
                None => tmc8462::example(has_converter)?,
            }
            .to_sii()?;
            let settings = entry.board.clone().unwrap_or_default().with_converter(has_converter);
            return Ok(Box::new(move || tmc8462::board(eeprom.clone(), &settings)));
        }
        (Some(Kind::Servo), path, _) => {
            let pick = |path| pick_device(&folder.join(path), loaded, entry, image);
            let vendor =
                with_modules(path.as_ref().map(pick).transpose()?, entry.modules.as_deref())?;
            let settings = entry.drive.clone().unwrap_or_default();
            return Ok(Box::new(servo::maker(settings, quirks, vendor.as_deref())?));
        }
        (Some(_), Some(_), _) => return Err(Error::file("give `kind` or `esi`, not both")),
        (Some(Kind::Tmcm3213), ..) => {
            let settings = entry.drive.clone().unwrap_or_default();
            return Ok(Box::new(tmcm3213::maker(settings, quirks)?));
        }
        (Some(kind), ..) => {
            let device = terminals::description(kind)?;
            (device.to_sii()?, Some(device))
        }
        (None, Some(path), _) => {
            let device = pick_device(&folder.join(path), loaded, entry, image)?;
            (image.map_or_else(|| device.to_sii(), |image| Ok(image.to_vec()))?, Some(device))
        }
        (None, None, Some(image)) => (image.to_vec(), None),
        (None, None, None) => {
            return Err(Error::file("nothing says what the device is")
                .hint("give `kind`, `esi` or `eeprom.image`"));
        }
    };
    let description = with_modules(description, entry.modules.as_deref())?;
    let sii = Sii::parse(&eeprom);
    let layout = description.as_ref().map_or(&sii.layout, |device| &device.layout);
    let controller = match entry.kind {
        Some(Kind::DigitalIn | Kind::DigitalOut | Kind::Analog) => Model::ET1200,
        _ => Model::with_room_for(layout),
    };
    let plan = (!works_alone(&sii, layout)).then(|| {
        let mut plan = match &description {
            Some(device) => Blueprint::from_esi(device, &sii),
            None => Blueprint::from_sii(&sii),
        };
        plan.add_quirks(quirks);
        plan
    });
    Ok(Box::new(move || {
        let firmware = plan
            .clone()
            .map(|plan| Box::new(Stack::new(plan, terminals::application(entry.kind))) as _);
        Ok(Board { controller, eeprom: eeprom.clone(), firmware })
    }))
}

/// Whether a device has no firmware.
pub(super) fn works_alone(sii: &Sii, layout: &sii::Layout) -> bool {
    // A single buffer takes outputs again only once a processor has read it.
    let waits_for_reader = |sm: &sii::SyncManager| {
        sm.kind == SmKind::Outputs && SmKind::from_control(sm.control) == SmKind::MailboxOut
    };
    let needs_processor =
        layout.mailbox.is_some() || layout.sync_managers.iter().any(waits_for_reader);
    sii.config[1] & DEVICE_EMULATION != 0 && !needs_processor
}

/// The newest revision in an ESI file that fits the entry and the image's identity.
fn pick_device(
    path: &Path,
    loaded: &mut LoadedFiles,
    entry: &Entry,
    image: Option<&[u8]>,
) -> Result<Arc<esi::Device>> {
    if !loaded.contains_key(path) {
        loaded.insert(path.to_owned(), esi::File::load(path)?.devices);
    }
    let (devices, name) = (&loaded[path], entry.type_name.as_deref());
    let identity = image.map(|image| Sii::parse(image).identity);
    let fits = |device: &&Arc<esi::Device>| match (name, identity) {
        (Some(name), _) => device.name().eq_ignore_ascii_case(name.trim()),
        (None, Some(identity)) => device.identity.product_code == identity.product_code,
        (None, None) => devices.iter().all(|other| other.name() == device.name()),
    };
    let newest = devices
        .iter()
        .filter(fits)
        .filter(|device| entry.revision.is_none_or(|it| it == device.identity.revision))
        .max_by_key(|device| {
            let revision = device.identity.revision;
            (identity.is_some_and(|identity| identity.revision == revision), revision)
        });
    newest.cloned().ok_or_else(|| {
        let mut names: Vec<&str> = devices.iter().map(|device| device.name()).collect();
        names.dedup();
        let near = name.and_then(|name| files::nearest(name, names.iter().copied()));
        let choice = near.map_or_else(|| names[..names.len().min(8)].join(", "), String::from);
        let wanted = name.map_or("one device that fits".into(), |name| format!("a type {name:?}"));
        let revision =
            entry.revision.map(|it| format!(" in revision 0x{it:08X}")).unwrap_or_default();
        Error::file(format!("{} does not describe {wanted}{revision}", path.display()))
            .hint(format!("set `type` to a device's name, such as {choice}"))
    })
}

/// A modular device with the modules of these types, names or idents, else with its usual ones.
fn with_modules(
    device: Option<Arc<esi::Device>>,
    names: Option<&[String]>,
) -> Result<Option<Arc<esi::Device>>> {
    let Some(modular) = device.as_ref().filter(|it| !it.slots.is_empty() || names.is_some()) else {
        return Ok(device);
    };
    let find = |name: &String| {
        let is_it = |module: &&esi::Module| {
            [&module.type_name, &module.name].iter().any(|it| it.eq_ignore_ascii_case(name.trim()))
                || parse_integer(name) == Ok(module.ident)
        };
        modular.modules.iter().find(is_it).map(|module| module.ident).ok_or_else(|| {
            let mut error = Error::file(format!("{} has no module {name:?}", modular.name()));
            let near = files::nearest(name, modular.modules.iter().map(|it| it.type_name.as_str()));
            error.hint = near.map(|near| format!("did you mean {near:?}?"));
            error
        })
    };
    let idents = match names {
        Some(names) => {
            within("the number of modules", names.len(), 0..=modular.places().count())?;
            names.iter().map(find).collect::<Result<_>>()?
        }
        None => modular.default_modules(),
    };
    Ok(Some(Arc::new(modular.with_modules(&idents))))
}

fn one_of(key: &str, value: u8, allowed: &[u8]) -> Result<u8> {
    let wrong = || Error::file(format!("`{key}` is {value}, but must be one of {allowed:?}"));
    allowed.contains(&value).then_some(value).ok_or_else(wrong)
}

impl ControllerSettings {
    fn applied_to(&self, mut model: Model) -> Result<Model> {
        if let Some(typed) = &self.model {
            let named =
                Model::NAMED.iter().find(|(name, _)| typed.trim().eq_ignore_ascii_case(name));
            (_, model) = *named.ok_or_else(|| {
                let names = Model::NAMED.map(|(name, _)| name).join(", ");
                Error::file(format!("unknown controller model {typed:?}"))
                    .hint(format!("the models are {names}"))
            })?;
        }
        if let Some(core) = &self.ip_core {
            core.apply_to(&mut model)?;
        }
        let info = &mut model.info;
        for (key, wanted, field, most) in [
            ("fmmus", self.fmmus, &mut info.fmmus, MAX_CHANNELS),
            ("sync_managers", self.sync_managers, &mut info.sync_managers, MAX_CHANNELS),
            ("ram_kib", self.ram_kib, &mut info.ram_kib, Model::MAX_RAM_KIB),
        ] {
            *field = within(key, wanted.unwrap_or(*field), 0..=most)?;
        }
        (model.ignores_lrw, model.lrw_needs_overlap) = (self.ignores_lrw, self.lrw_needs_overlap);
        model.whole_mailboxes = self.whole_mailboxes;
        if self.no_lrw {
            info.features |= ControllerInfo::NO_LRW;
        }
        if let Some(bits) = self.clock_bits {
            model.set_clock_bits(one_of("clock_bits", bits, &[0, 32, 64])?);
        }
        if let Some(bytes) = self.eeprom_read_bytes {
            model.eeprom_read_bytes = one_of("eeprom_read_bytes", bytes, &[4, 8])?;
        }
        Ok(model)
    }
}

impl EepromSettings {
    /// The chip of the nth `copy` of a device. Aliases and serial numbers count up.
    fn chip(&self, mut image: Vec<u8>, copy: usize) -> Result<Chip> {
        let declared = Sii::parse(&image).eeprom_size.unwrap_or(USUAL_EEPROM_BYTES);
        let usual = declared.max(image.len().next_power_of_two()).min(MAX_EEPROM_BYTES);
        let size =
            within("bytes", self.bytes.unwrap_or(usual), sii::HEADER_LEN..=MAX_EEPROM_BYTES)?;
        if self.erased {
            image.clear();
        } else if self.header_only {
            image.truncate(sii::HEADER_LEN);
        }
        let mut chip = Chip::new(image, size);
        if let Some(alias) = self.alias {
            chip.patch(Chip::ALIAS_WORD, alias.wrapping_add(copy as u16))?;
        }
        if let Some(serial) = self.serial {
            let serial = serial.wrapping_add(copy as u32);
            chip.content[SERIAL_AT..][..4].copy_from_slice(&serial.to_le_bytes());
        }
        if self.debug_checksum {
            chip.patch(Chip::CHECKSUM_WORD, Chip::DEBUG_CHECKSUM)?;
        }
        chip.fault = self.fault.unwrap_or(EepromFault::None);
        Ok(chip)
    }
}
