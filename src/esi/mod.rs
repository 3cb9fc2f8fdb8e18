//! EtherCAT slave information (ESI): vendors' XML descriptions of their devices, after ETG.2000.

mod abridged;
mod check;
mod device;
mod dictionary;
mod fields;
mod image;
mod index;
mod library;
mod modules;
mod read;
mod source;
mod write;

use std::{
    path::Path,
    sync::{Arc, LazyLock},
};

pub use check::{Problem, Severity};
pub use device::{Device, Eeprom, InitCommand, RegisterCommand, Timeouts, Transition};
pub use dictionary::{Access, Dictionary, Entry, Object, ObjectKind, States};
pub use image::BuiltImage;
pub use library::Library;
pub use modules::{Module, Slot};

use self::source::Source;
pub(crate) use self::{
    device::IdnCommand,
    read::{Templates, read_idn_command, read_transitions},
    write::{pdo_element, physics, type_name},
};
use crate::{
    Error, Result,
    sii::{FmmuUsage, SmKind},
};

/// The texts of an `Fmmu` element.
const FMMU_WORDS: [(&str, FmmuUsage); 6] = [
    ("", FmmuUsage::Unused),
    ("Outputs", FmmuUsage::Outputs),
    ("Inputs", FmmuUsage::Inputs),
    ("MBoxState", FmmuUsage::MailboxState),
    ("DynamicOutputs", FmmuUsage::DynamicOutputs),
    ("DynamicInputs", FmmuUsage::DynamicInputs),
];

/// The texts of an `Sm` element.
const SM_WORDS: [(&str, SmKind); 6] = [
    ("MBoxOut", SmKind::MailboxOut),
    ("MBoxIn", SmKind::MailboxIn),
    ("Outputs", SmKind::Outputs),
    ("Inputs", SmKind::Inputs),
    ("DynamicOutputs", SmKind::DynamicOutputs),
    ("DynamicInputs", SmKind::DynamicInputs),
];

/// The letters of the `Physics` attribute, with the SII's codes for them.
pub(crate) const PORT_LETTERS: [(char, u16); 3] = [('Y', 1), ('K', 3), ('H', 4)];

/// What one ESI file describes.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct File {
    /// One for each `Device` element, in file order.
    pub devices: Vec<Arc<Device>>,
    /// The modules of a file that has modules alone. Others belong to their devices.
    pub modules: Vec<Module>,
    /// The slips that were overlooked and the parts that were left out, each with its file and line.
    pub warnings: Vec<String>,
    /// Those of the warnings that tell of a part which was left out.
    pub(crate) omissions: Vec<String>,
}

impl File {
    /// Reads the file at `path`, and the module and dictionary files that it names.
    pub fn load(path: &Path) -> Result<Self> {
        read::source(&Source { path: path.to_owned(), member: None }, &|_| true)
    }

    /// Reads each ESI file in a folder or a zip, or the one at `path`, when its turn comes.
    pub fn load_each(path: &Path) -> Result<impl Iterator<Item = Result<Self>> + use<>> {
        let mut unreadable = Vec::new();
        let sources = source::find_files(path, &mut unreadable)?.into_iter().flat_map(|file| {
            Source::within(&file)
                .map_or_else(|error| vec![Err(error)], |all| all.into_iter().map(Ok).collect())
        });
        let files = sources.map(|source| read::source(&source?, &|_| true));
        Ok(unreadable.into_iter().map(|message| Err(Error::file(message))).chain(files))
    }

    /// Reads XML text, which messages call `name`. No other file is opened.
    pub fn parse(text: &str, name: &str) -> Result<Self> {
        read::file(text, name, None, &|_| true)
    }
}

/// The description that the program itself has of a product, if any.
pub(crate) fn built_in(identity: &crate::Identity) -> Option<Arc<Device>> {
    ((identity.vendor_id, identity.product_code) == (0x286, 3213)).then(tmcm_3213)
}

/// The built-in description of the TMCM-3213, whose layout is assumed.
pub fn tmcm_3213() -> Arc<Device> {
    static DEVICE: LazyLock<Arc<Device>> = LazyLock::new(|| {
        let file = File::parse(include_str!("../../esi/tmcm-3213.xml"), "built-in tmcm-3213.xml");
        file.expect("the built-in ESI is sound").devices.remove(0)
    });
    Arc::clone(&DEVICE)
}
