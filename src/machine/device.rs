//! What the machine file says about one device. The `[[device]]` tables stand in ring order.

use std::{collections::BTreeMap, ops::RangeInclusive, time::Duration};

use serde::{Deserialize, Deserializer, de};
use toml::Spanned;

use super::units;
use crate::{
    config::{SyncChoice, Wishes},
    sii::{MailboxLayout, Pdo, PdoEntry, SmKind, SyncManager},
    wire::{
        DataType, Identity, ObjectId,
        registers::MAX_CHANNELS,
        text::{self, ParseError, printable},
    },
};

/// The settings and the expected identity of one device. What is left out is not checked or changed.
#[derive(Debug, Clone, Default)]
pub(crate) struct DeviceConfig {
    /// For people; it is not compared.
    pub name: Option<String>,
    pub vendor_id: Option<u32>,
    pub product_code: Option<u32>,
    pub revision: Option<u32>,
    pub serial: Option<u32>,
    pub alias: Option<u16>,
    /// All but the start-up writes, which need the device to be made from `sdos`.
    pub wishes: Wishes,
    pub sdos: Vec<StartupSdo>,
}

/// One line of `[device.sdo]`. Names and types are looked up once the device is known.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct StartupSdo {
    /// The object's number or name.
    pub object: String,
    pub data_type: Option<DataType>,
    pub value: String,
    pub line: usize,
}

/// A `[[device]]` table as it is written.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct DeviceTable {
    name: Option<String>,
    vendor_id: Option<Number<u32>>,
    product_code: Option<Number<u32>>,
    revision: Option<Number<u32>>,
    serial: Option<Number<u32>>,
    alias: Option<Number<u16>>,
    dc_mode: Option<String>,
    #[serde(deserialize_with = "shift")]
    dc_shift: Option<i32>,
    no_lrw: bool,
    #[serde(deserialize_with = "units::time")]
    settle: Option<Duration>,
    mailbox: Option<Mailbox>,
    whole_mailbox: bool,
    coe: Option<bool>,
    #[serde(deserialize_with = "axes")]
    drive: Option<RangeInclusive<u8>>,
    sm: BTreeMap<Spanned<String>, Sm>,
    sdo: BTreeMap<Spanned<String>, toml::Value>,
    rx_pdo: Option<PdoTable>,
    tx_pdo: Option<PdoTable>,
}

type PdoTable = BTreeMap<Spanned<String>, Vec<Spanned<String>>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Mailbox {
    out_start: Number<u16>,
    out_size: Number<u16>,
    in_start: Number<u16>,
    in_size: Number<u16>,
}

/// One line of `[device.sm]`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Sm {
    #[serde(rename = "type")]
    direction: SmDirection,
    start: Number<u16>,
    size: Option<Number<u16>>,
    control: Option<Number<u8>>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
enum SmDirection {
    Outputs,
    Inputs,
}

impl Sm {
    fn interpret(self, key: &str) -> Result<(u8, SyncManager), String> {
        let number = key.trim().parse().ok().filter(|&number| number < MAX_CHANNELS);
        let number = number.ok_or_else(|| {
            format!("`{}` is not the number of a sync manager, from 0 to 15", printable(key))
        })?;
        let (kind, usual) = match self.direction {
            SmDirection::Outputs => (SmKind::Outputs, 0x64),
            SmDirection::Inputs => (SmKind::Inputs, 0x20),
        };
        let control = self.control.map_or(usual, |control| control.0);
        if (control ^ usual) & 0x04 != 0 {
            return Err(format!("the control byte 0x{control:02X} is for the other direction"));
        }
        let (start, len) = (self.start.0, self.size.map_or(0, |size| size.0));
        Ok((number, SyncManager { kind, start, len, control, enable: true, ..Default::default() }))
    }
}

/// `drive`: whether it is one, or how many axes it has.
fn axes<'de, D: Deserializer<'de>>(from: D) -> Result<Option<RangeInclusive<u8>>, D::Error> {
    const MOST: u8 = 8;
    Ok(Some(match toml::Value::deserialize(from)? {
        toml::Value::Boolean(true) => 1..=MOST,
        toml::Value::Boolean(false) => 0..=0,
        toml::Value::Integer(count @ 0..=8) => count as u8..=count as u8,
        _ => return Err(de::Error::custom("`drive` is true, false or a number of axes up to 8")),
    }))
}

/// An integer, or one in quotes in any form that the command line takes.
struct Number<T>(T);

impl<'de, T: TryFrom<i128>> Deserialize<'de> for Number<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        units::number_or_text(from, text::parse_integer).map(Self)
    }
}

fn shift<'de, D: Deserializer<'de>>(from: D) -> Result<Option<i32>, D::Error> {
    let typed = String::deserialize(from)?;
    let (sign, time) =
        typed.trim().strip_prefix('-').map_or((1, typed.as_str()), |time| (-1, time));
    let nanos = text::parse_duration(time).map_err(de::Error::custom)?.as_nanos();
    i32::try_from(nanos)
        .map(|nanos| Some(sign * nanos))
        .map_err(|_| de::Error::custom("a shift is at most 2s"))
}

/// What is wrong, and at which byte of the file.
pub(super) type Mistake = (usize, String);

/// A table's entries in the order in which they are written, which TOML itself does not keep.
fn in_file_order<T>(table: BTreeMap<Spanned<String>, T>) -> Vec<(usize, String, T)> {
    let mut entries: Vec<_> =
        table.into_iter().map(|(key, value)| (key.span().start, key.into_inner(), value)).collect();
    entries.sort_by_key(|(at, ..)| *at);
    entries
}

impl DeviceTable {
    /// `line_at` gives the line of a byte in the file.
    pub(super) fn interpret(
        self,
        line_at: &impl Fn(usize) -> usize,
    ) -> Result<DeviceConfig, Mistake> {
        let sdos = in_file_order(self.sdo).into_iter().map(|(at, object, value)| {
            let (data_type, value) =
                sdo_value(value).map_err(|why| (at, format!("`{}` {why}", printable(&object))))?;
            Ok(StartupSdo { object, data_type, value, line: line_at(at) })
        });
        let sync_managers = in_file_order(self.sm).into_iter().map(|(at, number, sm)| {
            sm.interpret(&number).map_err(|why| (at, format!("in [device.sm], {why}")))
        });
        let (sync_managers, sdos) =
            (sync_managers.collect::<Result<_, Mistake>>()?, sdos.collect::<Result<_, Mistake>>()?);
        let wishes = Wishes {
            sync: match self.dc_mode.as_deref().map(str::trim) {
                None => SyncChoice::Default,
                Some(name) if name.eq_ignore_ascii_case("off") => SyncChoice::Off,
                Some(name) if name.eq_ignore_ascii_case("on") => SyncChoice::On,
                Some(name) => SyncChoice::Named(name.to_owned()),
            },
            sync_shift: self.dc_shift,
            no_lrw: self.no_lrw,
            settle: self.settle.unwrap_or_default(),
            mailbox: self.mailbox.map(|mailbox| MailboxLayout {
                out_start: mailbox.out_start.0,
                out_len: mailbox.out_size.0,
                in_start: mailbox.in_start.0,
                in_len: mailbox.in_size.0,
            }),
            whole_mailbox: self.whole_mailbox,
            coe: self.coe,
            axes: self.drive,
            sync_managers,
            rx_pdos: self.rx_pdo.map(|table| pdos(table, "rx_pdo", 0x1600)).transpose()?,
            tx_pdos: self.tx_pdo.map(|table| pdos(table, "tx_pdo", 0x1A00)).transpose()?,
            ..Wishes::default()
        };
        Ok(DeviceConfig {
            name: self.name,
            vendor_id: self.vendor_id.map(|number| number.0),
            product_code: self.product_code.map(|number| number.0),
            revision: self.revision.map(|number| number.0),
            serial: self.serial.map(|number| number.0),
            alias: self.alias.map(|number| number.0),
            wishes,
            sdos,
        })
    }
}

/// A plain value, or `{ type = "uint16", value = 5 }`, as text for the type to read.
fn sdo_value(value: toml::Value) -> Result<(Option<DataType>, String), String> {
    use toml::Value;
    let shape = "needs a number, a string, true or false, or { type = \"uint16\", value = 5 }";
    match value {
        Value::String(text) => Ok((None, text)),
        Value::Integer(number) => Ok((None, number.to_string())),
        Value::Float(number) => Ok((None, number.to_string())),
        Value::Boolean(set) => Ok((None, u8::from(set).to_string())),
        Value::Table(mut table) => {
            match (table.remove("type"), table.remove("value"), table.is_empty()) {
                (Some(Value::String(name)), Some(value), true) if !value.is_table() => {
                    let data_type =
                        name.parse().map_err(|error| format!("has a wrong type: {error}"))?;
                    Ok((Some(data_type), sdo_value(value)?.1))
                }
                _ => Err(shape.to_owned()),
            }
        }
        Value::Array(_) | Value::Datetime(_) => Err(shape.to_owned()),
    }
}

/// The PDOs of one direction, whose mapping objects start at `first`.
fn pdos(table: PdoTable, heading: &str, first: u16) -> Result<Vec<Pdo>, Mistake> {
    let mut pdos: Vec<Pdo> = Vec::new();
    for (at, key, entries) in in_file_order(table) {
        let wrong = |at, why: &dyn std::fmt::Display| (at, format!("in [device.{heading}], {why}"));
        let (index, sm) = pdo_key(&key).map_err(|error| wrong(at, &error))?;
        let last = first + 0x1FF;
        if !(first..=last).contains(&index) {
            return Err(wrong(
                at,
                &format_args!("PDOs are 0x{first:04X} to 0x{last:04X}, not 0x{index:04X}"),
            ));
        }
        if pdos.iter().any(|pdo| pdo.index == index) {
            return Err(wrong(at, &format_args!("0x{index:04X} stands twice")));
        }
        let entries = entries.iter().map(|entry| {
            pdo_entry(entry.get_ref()).map_err(|error| wrong(entry.span().start, &error))
        });
        pdos.push(Pdo { index, sm, entries: entries.collect::<Result<_, _>>()?, ..Pdo::default() });
    }
    Ok(pdos)
}

/// `0x1600`, or `0x1600@4` for a PDO on SM4.
fn pdo_key(typed: &str) -> Result<(u16, Option<u8>), ParseError> {
    let (index, sm) = typed.split_once('@').map_or((typed, None), |(index, sm)| (index, Some(sm)));
    Ok((text::parse_hex(index)?, sm.map(text::parse_integer).transpose()?))
}

/// `0x6040:0/16`, or `gap/4`.
fn pdo_entry(typed: &str) -> Result<PdoEntry, ParseError> {
    let bad = || {
        ParseError::new(
            typed,
            "an object with its length in bits, such as \"0x6040:0/16\" or \"gap/4\"",
        )
    };
    let (object, bits) = typed.split_once('/').ok_or_else(bad)?;
    let object = if object.trim().eq_ignore_ascii_case("gap") {
        ObjectId::new(0, 0)
    } else {
        object.parse()?
    };
    let bits = text::parse_integer::<u8>(bits).ok().filter(|&bits| bits > 0).ok_or_else(bad)?;
    Ok(PdoEntry::new(object, bits.into()))
}

impl DeviceConfig {
    /// Whether a device is the product that is expected.
    pub fn is_product(&self, found: &Identity) -> bool {
        self.vendor_id.is_none_or(|id| id == found.vendor_id)
            && self.product_code.is_none_or(|code| code == found.product_code)
    }

    /// How a device differs from what is expected, one phrase each: `serial 5, not 7`.
    pub fn differences(&self, found: &Identity, alias: u16) -> Vec<String> {
        let hex = |key, expected: Option<u32>, found| {
            expected
                .filter(|&expected| expected != found)
                .map(|expected| format!("{key} 0x{found:08X}, not 0x{expected:08X}"))
        };
        let decimal = |key, expected: Option<u32>, found| {
            expected
                .filter(|&expected| expected != found)
                .map(|expected| format!("{key} {found}, not {expected}"))
        };
        let all = [
            hex("vendor_id", self.vendor_id, found.vendor_id),
            hex("product_code", self.product_code, found.product_code),
            hex("revision", self.revision, found.revision),
            decimal("serial", self.serial, found.serial),
            decimal("alias", self.alias.map(u32::from), alias.into()),
        ];
        all.into_iter().flatten().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::Machine;

    fn parse(table: &str) -> Result<DeviceConfig, String> {
        let machine = Machine::parse(&format!("[[device]]\n{table}"), "m.toml", &[]);
        machine.map(|mut machine| machine.devices.remove(0)).map_err(|error| error.to_string())
    }

    #[test]
    fn writes_and_pdos_keep_the_order_of_the_file() {
        let device = parse(
            "vendor_id = \"#x286\"\ndc_shift = \"-20us\"\n\
             [device.sdo]\n\"Standby current\" = 8\n0x2003 = { type = \"uint8\", value = 0x10 }\n\
             [device.rx_pdo]\n0x1601 = []\n\"1600@4\" = [\"6040/16\", \"gap/8\"]",
        )
        .unwrap();
        assert_eq!((device.vendor_id, device.wishes.sync_shift), (Some(0x286), Some(-20_000)));
        let sdos: Vec<_> = device
            .sdos
            .iter()
            .map(|sdo| (&*sdo.object, sdo.data_type, &*sdo.value, sdo.line))
            .collect();
        assert_eq!(
            sdos,
            [("Standby current", None, "8", 5), ("0x2003", Some(DataType::Uint(8)), "16", 6)]
        );
        let pdos = device.wishes.rx_pdos.unwrap();
        assert_eq!(
            pdos.iter().map(|pdo| (pdo.index, pdo.sm, pdo.bits())).collect::<Vec<_>>(),
            [(0x1601, None, 0), (0x1600, Some(4), 24)]
        );
    }

    #[test]
    fn mistakes_name_their_line() {
        for (table, words) in [
            ("vendor = 2", "m.toml:2: unknown key `vendor`"),
            (
                "[device.rx_pdo]\n0x1A00 = []",
                "m.toml:3: in [device.rx_pdo], PDOs are 0x1600 to 0x17FF",
            ),
            (
                "[device.tx_pdo]\n0x1A00 = [\n\"6064\"]",
                "m.toml:4: in [device.tx_pdo], `6064` is not an object with",
            ),
            ("[device.sdo]\n0x2003.1 = 5", "m.toml:3: `0x2003` needs a number"),
        ] {
            let error = parse(table).unwrap_err();
            assert!(error.starts_with(words), "{error}");
        }
    }
}
