//! The entries that a mapping in the machine file gives by name, or without their length.

use super::{
    names::{self, Name},
    resolve,
};
use crate::{
    Error, ErrorKind, ObjectId, Result,
    devices::family::Family,
    machine::mapping::NamedMapping,
    master::Device,
    sii::{Pdo, PdoEntry},
    wire::text::printable,
};

/// The PDOs of outputs and of inputs, with every entry's object and length. `file` is for errors.
pub(crate) async fn resolve_mapping(
    device: &Device,
    family: &Family,
    mapping: &NamedMapping,
    file: &str,
) -> Result<[Option<Vec<Pdo>>; 2]> {
    if device.has_coe() {
        device.ensure_mailbox().await?;
        device.find_modules().await?;
    }
    let mut both = mapping.pdos.clone();
    for (pdos, is_output) in both.iter_mut().zip([true, false]) {
        for pdo in pdos.iter_mut().flatten() {
            for entry in pdo.entries.iter_mut().filter(|entry| !entry.name.is_empty()) {
                let line = mapping.names[&entry.name];
                *entry = look_up(device, family, entry, (pdo.index, is_output)).await.map_err(
                    |error| Error { message: format!("{file}:{line}: {}", error.message), ..error },
                )?;
            }
        }
    }
    Ok(both)
}

async fn look_up(
    device: &Device,
    family: &Family,
    typed: &PdoEntry,
    (index, is_output): (u16, bool),
) -> Result<PdoEntry> {
    let sources = device.whole_sources().await?;
    let pdos = sources.layouts().flat_map(|it| if is_output { &it.rx_pdos } else { &it.tx_pdos });
    let described = pdos.flat_map(|pdo| pdo.entries.iter().map(move |entry| (pdo, entry)));
    let described = described.filter(|(_, entry)| !entry.is_gap());
    let mut found = match typed.name.parse::<ObjectId>() {
        Ok(object) => Vec::from_iter(described.filter(|(_, entry)| entry.object == object)),
        Err(_) => names::matches(
            &typed.name,
            described.map(|it| (Name { group: &it.0.name, own: &it.1.name }, it)),
        ),
    };
    // Every channel of a terminal has a `Value`.
    if found.iter().any(|(pdo, _)| pdo.index == index) {
        found.retain(|(pdo, _)| pdo.index == index);
    }
    let mut entry = match found.split_first() {
        Some(((_, first), others)) if others.iter().all(|it| it.1.object == first.object) => {
            (*first).clone()
        }
        _ if device.has_coe() => {
            let known = resolve(device, family, &typed.name).await?;
            let bits = known.entry.as_ref().and_then(|it| u8::try_from(it.bits).ok()).unwrap_or(0);
            PdoEntry::new(known.object, bits.into())
        }
        _ => {
            let what = format!("describes no single entry `{}`", printable(&typed.name));
            return Err(device.error(ErrorKind::Usage, what).hint("give it as 0x6000:1/16"));
        }
    };
    if typed.bits > 0 {
        entry.bits = typed.bits;
    } else if entry.bits == 0 {
        let what = format!("has no dictionary that gives the length of {}", entry.object);
        return Err(device
            .error(ErrorKind::Usage, what)
            .hint(format!("give it as {}/16", entry.object)));
    }
    Ok(entry)
}
