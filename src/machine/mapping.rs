//! The machine file's `[device.rx_pdo]` and `[device.tx_pdo]` tables.

use std::collections::BTreeMap;

use toml::Spanned;

use super::device::{Mistake, in_file_order};
use crate::{
    sii::{Pdo, PdoEntry},
    wire::{
        ObjectId,
        mailbox::coe::{INPUT_PDOS, OUTPUT_PDOS},
        text::{self, ParseError},
    },
};

pub(super) type PdoTable = BTreeMap<Spanned<String>, Vec<Spanned<String>>>;

/// A mapping in which some entries have to be looked up. Such a one has what was typed as its name,
/// and a length of 0 unless one was given.
#[derive(Debug, Clone, Default)]
pub(crate) struct NamedMapping {
    /// Those of the outputs, and those of the inputs.
    pub pdos: [Option<Vec<Pdo>>; 2],
    /// The line of each name.
    pub names: BTreeMap<String, usize>,
}

pub(super) fn interpret(
    tables: [Option<PdoTable>; 2],
    line_at: &impl Fn(usize) -> usize,
) -> Result<NamedMapping, Mistake> {
    let mut mapping = NamedMapping::default();
    let directions = [("rx_pdo", OUTPUT_PDOS), ("tx_pdo", INPUT_PDOS)];
    for ((table, pdos), (heading, indexes)) in
        tables.into_iter().zip(&mut mapping.pdos).zip(directions)
    {
        let Some(table) = table else { continue };
        let pdos: &mut Vec<Pdo> = pdos.insert(Vec::new());
        let wrong = |at, why: &dyn std::fmt::Display| (at, format!("in [device.{heading}], {why}"));
        for (at, key, lines) in in_file_order(table) {
            let (index, sm) = pdo_key(&key).map_err(|error| wrong(at, &error))?;
            if !indexes.contains(&index) {
                let (first, last) = indexes.clone().into_inner();
                let why = format!("PDOs are 0x{first:04X} to 0x{last:04X}, not 0x{index:04X}");
                return Err(wrong(at, &why));
            } else if pdos.iter().any(|pdo| pdo.index == index) {
                return Err(wrong(at, &format_args!("0x{index:04X} stands twice")));
            }
            let mut entries = Vec::new();
            for line in lines {
                let at = line.span().start;
                let entry = pdo_entry(line.get_ref()).map_err(|error| wrong(at, &error))?;
                if !entry.name.is_empty() {
                    mapping.names.insert(entry.name.clone(), line_at(at));
                }
                entries.push(entry);
            }
            pdos.push(Pdo { index, sm, entries, ..Pdo::default() });
        }
    }
    Ok(mapping)
}

/// `0x1600`, or `0x1600@4` for a PDO on SM4.
fn pdo_key(typed: &str) -> Result<(u16, Option<u8>), ParseError> {
    let (index, sm) = typed.split_once('@').map_or((typed, None), |(index, sm)| (index, Some(sm)));
    Ok((text::parse_hex(index)?, sm.map(text::parse_integer).transpose()?))
}

/// `0x6040:0/16`, `gap/4`, or an object or a name with or without its length.
fn pdo_entry(typed: &str) -> Result<PdoEntry, ParseError> {
    let bad = || {
        let expected = "an object or a name, perhaps with its length of 1 to 255 bits, such as \
                        \"0x6040:0/16\", \"Controlword\" or \"gap/4\"";
        ParseError::new(typed, expected)
    };
    // A name may have a slash of its own, as `Torque/force` does.
    let has_length = |(_, bits): &(&str, &str)| text::parse_integer::<i64>(bits).is_ok();
    let (what, bits) = match typed.rsplit_once('/').filter(has_length) {
        Some((what, bits)) => (
            what.trim(),
            text::parse_integer::<u8>(bits).ok().filter(|&it| it > 0).ok_or_else(bad)?,
        ),
        None => (typed.trim(), 0),
    };
    let gap = ObjectId::new(0, 0);
    match what.parse::<ObjectId>() {
        _ if what.eq_ignore_ascii_case("gap") => {
            (bits > 0).then(|| PdoEntry::new(gap, bits.into())).ok_or_else(bad)
        }
        Ok(object) if bits > 0 => Ok(PdoEntry::new(object, bits.into())),
        Err(_) if !what.starts_with(char::is_alphabetic) => Err(bad()),
        _ => Ok(PdoEntry { name: what.to_owned(), ..PdoEntry::new(gap, bits.into()) }),
    }
}
