//! From XML to devices.
//!
//! A value that can be done without is ignored with a warning. One that must not be guessed costs
//! the smallest part that can be left out without changing the rest: an object, a spare PDO or
//! clock mode, a module, else the device. A file is refused if it is no XML, or has no device left.

mod commands;
mod device;
mod dictionary;
mod layout;
mod modes;
mod modules;
mod pdo;
mod types;

use std::{
    collections::{BTreeSet, HashSet},
    sync::Arc,
};

pub(crate) use self::{
    commands::{read_idn_command, read_transitions},
    pdo::Templates,
};
use self::{
    device::{read_device, read_identity},
    dictionary::read_dictionary,
    modules::read_modules,
};
use super::{Device, File, Module, source::Source};
use crate::{
    Result,
    files::xml::{Document, Element, Field},
    wire::Identity,
};

/// The roots of files that only serve other files.
const HELPER_ROOTS: [&str; 3] = ["EtherCATModule", "EtherCATDict", "EtherCATDiag"];

/// The `EtherCATInfo` elements of a document; `None` if it is no ESI at all.
fn infos<'a>(document: &'a Document) -> Option<Vec<Element<'a>>> {
    let root = document.root();
    match root.which(&["EtherCATInfo", "EtherCATInfoList"]) {
        Some("EtherCATInfo") => Some(vec![root]),
        Some(_) => Some(root.all("EtherCATInfo").collect()),
        None => root.which(&HELPER_ROOTS).map(|_| Vec::new()),
    }
}

fn devices(info: Element) -> impl Iterator<Item = Element> {
    let lists = info.all("Descriptions").flat_map(|descriptions| descriptions.all("Devices"));
    lists.flat_map(|list| list.all("Device"))
}

/// The identity of each device that has a readable one, in file order. Other XML has none.
pub(super) fn identities(text: &str, file: &str) -> Result<Vec<Identity>> {
    let document = Document::parse(text, file)?;
    let infos = infos(&document).unwrap_or_default().into_iter();
    let all = infos.flat_map(|info| devices(info).map(move |device| read_identity(device, info)));
    let (read, unread): (Vec<_>, Vec<_>) = all.partition(Result::is_ok);
    if read.is_empty() { unread } else { read }.into_iter().collect()
}

/// The names of the other files that a file refers to.
pub(super) fn references(text: &str, file: &str) -> Result<BTreeSet<String>> {
    let document = Document::parse(text, file)?;
    let names = document
        .root()
        .descendants()
        .filter(|it| it.is("InfoReference") || it.is("DictionaryFile"));
    Ok(names.map(|element| element.value().text().into_owned()).collect())
}

/// Reads those devices of `source` whose identity is `wanted`.
pub(super) fn source(source: &Source, wanted: &dyn Fn(&Identity) -> bool) -> Result<File> {
    file(&source.text()?, &source.to_string(), Some(source), wanted)
}

/// Reads the devices whose identity is `wanted`. `source` is where references are looked up.
pub(super) fn file(
    text: &str,
    name: &str,
    source: Option<&Source>,
    wanted: &dyn Fn(&Identity) -> bool,
) -> Result<File> {
    let document = Document::parse(text, name)?;
    let root = document.root();
    let not_esi = || root.error(format!("not an ESI file: its root is <{}>", root.name()));
    let mut reader = FileReader { source, file: File::default() };
    if root.is("EtherCATModule") {
        reader.file.modules = read_modules(root)?;
    }
    let mut first_loss = None;
    for info in infos(&document).ok_or_else(not_esi)? {
        let templates = Templates::of(info);
        let mut modules = None;
        for element in devices(info) {
            if read_identity(element, info).is_ok_and(|identity| !wanted(&identity)) {
                continue;
            }
            let device = read_device(element, info, &templates);
            first_loss = first_loss.or_else(|| device.as_ref().err().cloned());
            let Some(mut device) = element.salvage(device)? else { continue };
            device.file = name.to_owned();
            reader.read_dictionaries(element, &mut device)?;
            if !device.slots.is_empty() {
                if modules.is_none() {
                    modules = Some(reader.modules(info)?);
                }
                device.modules = modules.clone().unwrap_or_default();
            }
            reader.file.devices.push(Arc::new(device));
        }
    }
    let mut file = reader.file;
    if let Some(error) = first_loss.filter(|_| file.devices.is_empty()) {
        return Err(error);
    }
    file.omissions.splice(0..0, document.omissions());
    file.warnings.splice(0..0, document.warnings());
    file.warnings.splice(0..0, file.omissions.clone());
    // Devices may share a file that they refer to.
    let mut said = HashSet::new();
    file.warnings.retain(|warning| said.insert(warning.clone()));
    Ok(file)
}

/// Reads the parts of a file that may lie in other files.
struct FileReader<'a> {
    source: Option<&'a Source>,
    file: File,
}

impl FileReader<'_> {
    fn read_dictionaries(&mut self, element: Element, device: &mut Device) -> Result<()> {
        for part in element.all("Profile").flat_map(Element::children) {
            match part.which(&["Dictionary", "DictionaryFile"]) {
                Some("Dictionary") => read_dictionary(part, &mut device.dictionary)?,
                Some("DictionaryFile") if device.layout.protocols.coe => {
                    self.follow(part.value(), |root| {
                        let dictionary = root.child("Dictionary").unwrap_or(root);
                        read_dictionary(dictionary, &mut device.dictionary)
                    });
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn modules(&mut self, info: Element) -> Result<Arc<[Module]>> {
        let mut modules = read_modules(info)?;
        let mut references: Vec<Field> = info.all("InfoReference").map(Element::value).collect();
        references.sort_by_key(|reference| reference.text());
        references.dedup_by_key(|reference| reference.text());
        for reference in references {
            self.follow(reference, |root| read_modules(root).map(|more| modules.extend(more)));
        }
        Ok(modules.into())
    }

    /// Calls `read` on the root of the file that `reference` names, if there is a readable one.
    fn follow(&mut self, reference: Field, read: impl FnOnce(Element) -> Result<()>) {
        let Some(source) = self.source.and_then(|source| source.beside(&reference.text())) else {
            reference.ignore::<()>("a file in this file's folder or below it");
            return;
        };
        let followed = source.text().and_then(|text| {
            let name = source.to_string();
            let document = Document::parse(&text, &name)?;
            read(document.root())?;
            self.file.warnings.extend(document.warnings());
            self.file.omissions.extend(document.omissions());
            Ok(())
        });
        if let Err(error) = followed {
            self.file.omissions.push(format!("{}; that file is left out", error.message));
        }
    }
}
