//! `RxPdo` and `TxPdo` elements, written out or given by reference.

use std::collections::HashMap;

use super::{modes::modes, types::base_type};
use crate::{
    Result,
    files::xml::Element,
    sii::{Pdo, PdoEntry},
    wire::ObjectId,
};

/// The PDOs that a file defines once for many devices, by name.
#[derive(Default)]
pub(crate) struct Templates<'a>(HashMap<String, Element<'a>>);

impl<'a> Templates<'a> {
    pub fn of(info: Element<'a>) -> Self {
        let pdos = info.find(&["Descriptions", "Pdos"]).into_iter().flat_map(Element::children);
        Self(pdos.map(|pdo| (pdo.attribute("RefName").string(), pdo)).collect())
    }

    /// The children of `parent` that are called `direction`.
    pub fn read(&self, parent: Element<'a>, direction: &'static str) -> Result<Vec<Pdo>> {
        let is_blank = |pdo: &Element| pdo.children().next().is_none();
        let given = |pdo: &Element| !is_blank(pdo) || !pdo.attribute("Ref").is_absent();
        let modes_assign = modes(parent).any(|mode| mode.child("Sm").is_some());
        let mut pdos = Vec::new();
        for element in parent.all(direction).filter(given) {
            let sm = element.attribute("Sm");
            // Without one that is assigned, all that follows it would lie in the wrong place.
            let is_spare = !modes_assign && (sm.is_absent() || sm.integer() == Some(0xFF));
            let pdo = self.read_pdo(element);
            pdos.extend(if is_spare { element.salvage(pdo)? } else { Some(pdo?) });
        }
        Ok(pdos)
    }

    fn read_pdo(&self, pdo: Element<'a>) -> Result<Pdo> {
        let reference = pdo.attribute("Ref");
        let body = if reference.is_absent() {
            pdo
        } else {
            let name = reference.text();
            let template = self.0.get(&*name).filter(|_| !name.is_empty());
            *template.ok_or_else(|| reference.error("the name of a PDO in this file"))?
        };
        let channel = Channel(pdo.attribute("Chn").number::<u8>()?.into());
        let entries = body.all("Entry").map(|entry| {
            let entry = read_entry(entry, channel)?;
            pdo.spend(size_of::<PdoEntry>() + entry.name.len())?;
            Ok(entry)
        });
        let excludes = body
            .all("Exclude")
            .map(|index| index.salvage(pdo.spend(8).and(channel.number::<u16>(index))));
        let name = channel.name(body);
        pdo.spend(name.len())?;
        Ok(Pdo {
            index: channel.number(index_of(body)?)?,
            name,
            sm: pdo.attribute("Sm").optional::<u8>()?.filter(|&sm| sm != 0xFF),
            fixed: pdo.attribute("Fixed").flag(),
            mandatory: pdo.attribute("Mandatory").flag(),
            is_virtual: pdo.attribute("Virtual").flag(),
            excludes: excludes.filter_map(Result::transpose).collect::<Result<_>>()?,
            entries: entries.collect::<Result<_>>()?,
        })
    }
}

fn index_of(parent: Element) -> Result<Element> {
    parent.child("Index").ok_or_else(|| parent.error(format!("<{}> has no Index", parent.name())))
}

fn read_entry(entry: Element, channel: Channel) -> Result<PdoEntry> {
    let index = channel.number(index_of(entry)?)?;
    let subindex = entry.child("SubIndex").filter(|subindex| !subindex.value().is_absent());
    Ok(PdoEntry {
        object: ObjectId::new(index, subindex.map_or(Ok(0), |given| channel.number(given))?),
        bits: entry.field("BitLen").required()?,
        name: channel.name(entry),
        data_type: base_type(&entry.field("DataType").text()),
    })
}

/// The channel for which a template is used. What is marked `ChnFac` counts up with it.
#[derive(Clone, Copy)]
struct Channel(i128);

impl Channel {
    fn step(self, element: Element) -> Result<i128> {
        if self.0 == 0 {
            return Ok(0);
        }
        Ok(self.0 * i128::from(element.attribute("ChnFac").number::<u16>()?))
    }

    fn number<T: TryFrom<i128> + Into<i128>>(self, element: Element) -> Result<T> {
        let number = element.value().required::<T>()?.into() + self.step(element)?;
        T::try_from(number).map_err(|_| element.value().error("low enough for all its channels"))
    }

    /// The name of `parent`; `Channel #1` becomes `Channel 1`, `Channel 2` and so on.
    fn name(self, parent: Element) -> String {
        let name = parent.english("Name");
        let counted = name.rsplit_once('#').and_then(|(stem, first)| {
            let element = parent.child("Name").filter(|e| !e.attribute("ChnFac").is_absent())?;
            Some((stem, i128::from(first.parse::<u16>().ok()?), element))
        });
        let Some((stem, first, element)) = counted else { return name };
        let factor: u16 = element.attribute("ChnFac").lenient().unwrap_or(0);
        format!("{stem}{}", first + self.0 * i128::from(factor))
    }
}
