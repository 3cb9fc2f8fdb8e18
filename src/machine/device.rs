//! What the machine file says about one device. The `[[device]]` tables stand in ring order.

use std::{collections::BTreeMap, ops::RangeInclusive, time::Duration};

use serde::{Deserialize, Deserializer, de};
use toml::Spanned;

use super::{
    mapping::{self, NamedMapping, PdoTable},
    startup::StartupSdo,
    units,
};
use crate::{
    config::{DeviceId, Expected, SyncChoice, Wishes},
    sii::{DcMode, MailboxLayout, SmKind, SyncManager},
    wire::{
        mailbox::eoe::IpSettings,
        registers::MAX_CHANNELS,
        text::{self, printable},
    },
};

/// The settings and the expected identity of one device. What is left out is not checked or changed.
#[derive(Debug, Clone, Default)]
pub(crate) struct DeviceConfig {
    pub expected: Expected,
    /// All but what needs the device to be made from `sdos` and `named_mapping`.
    pub wishes: Wishes,
    pub sdos: Vec<StartupSdo>,
    pub named_mapping: Option<NamedMapping>,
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
    optional: bool,
    #[serde(deserialize_with = "super::id::id")]
    id: Option<DeviceId>,
    #[serde(deserialize_with = "modules")]
    modules: Option<Vec<String>>,
    #[serde(deserialize_with = "dc_mode")]
    dc_mode: SyncChoice,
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
    soe: BTreeMap<Spanned<String>, toml::Value>,
    #[serde(deserialize_with = "super::eoe::eoe")]
    eoe: Option<IpSettings>,
    rx_pdo: Option<PdoTable>,
    tx_pdo: Option<PdoTable>,
}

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

/// `modules`: types and idents.
fn modules<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Vec<String>>, D::Error> {
    let typed = |module| match module {
        toml::Value::String(name) => Some(name),
        toml::Value::Integer(ident) => u32::try_from(ident).ok().map(|it| format!("0x{it:08X}")),
        _ => None,
    };
    let all = Vec::<toml::Value>::deserialize(from)?.into_iter().map(typed);
    let all = all.collect::<Option<Vec<_>>>().filter(|all| all.len() <= u8::MAX.into());
    let wrong = || de::Error::custom("`modules` is a list of up to 255 types or idents");
    all.map(Some).ok_or_else(wrong)
}

/// `dc_mode` as the values of the sync unit.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SyncUnit {
    assign_activate: Number<u16>,
    #[serde(default, deserialize_with = "shift")]
    sync0: Option<i32>,
    #[serde(default, deserialize_with = "shift")]
    sync1: Option<i32>,
}

/// `dc_mode`: a mode's name, or a table.
fn dc_mode<'de, D: Deserializer<'de>>(from: D) -> Result<SyncChoice, D::Error> {
    struct Visitor;
    impl<'de> de::Visitor<'de> for Visitor {
        type Value = SyncChoice;

        fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("a mode's name, or a table such as { assign_activate = 0x0300 }")
        }

        fn visit_str<E>(self, name: &str) -> Result<SyncChoice, E> {
            Ok(match name.trim() {
                name if name.eq_ignore_ascii_case("off") => SyncChoice::Off,
                name if name.eq_ignore_ascii_case("on") => SyncChoice::On,
                name => SyncChoice::Named(name.to_owned()),
            })
        }

        fn visit_map<A: de::MapAccess<'de>>(self, table: A) -> Result<SyncChoice, A::Error> {
            let unit = SyncUnit::deserialize(de::value::MapAccessDeserializer::new(table))?;
            let [sync0, sync1] = [unit.sync0, unit.sync1].map(|nanos| nanos.unwrap_or(0));
            if sync0 < 0 || sync1 < 0 {
                return Err(de::Error::custom("`sync0` and `sync1` cannot be negative"));
            }
            Ok(SyncChoice::Given(DcMode {
                name: "of the machine file".into(),
                assign_activate: unit.assign_activate.0,
                sync0_cycle: sync0.unsigned_abs(),
                sync1_shift: sync1,
                ..DcMode::default()
            }))
        }
    }
    from.deserialize_any(Visitor)
}

/// An integer, or one in quotes in any form that the command line takes.
pub(super) struct Number<T>(pub T);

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
        .map_err(|_| de::Error::custom("a time of the clock is at most 2s"))
}

/// What is wrong, and at which byte of the file.
pub(super) type Mistake = (usize, String);

/// A table's entries in the order in which they are written, which TOML itself does not keep.
pub(super) fn in_file_order<T>(table: BTreeMap<Spanned<String>, T>) -> Vec<(usize, String, T)> {
    let mut entries: Vec<_> =
        table.into_iter().map(|(key, value)| (key.span().start, key.into_inner(), value)).collect();
    entries.sort_by_key(|(at, ..)| *at);
    entries
}

impl DeviceTable {
    /// `line_at` gives the line of a byte in the `file`.
    pub(super) fn interpret(
        self,
        file: &str,
        line_at: &impl Fn(usize) -> usize,
    ) -> Result<DeviceConfig, Mistake> {
        let sdos = in_file_order(self.sdo).into_iter().map(|(at, key, value)| {
            StartupSdo::interpret(&key, value, line_at(at))
                .map_err(|why| (at, format!("`{}` {why}", printable(&key))))
        });
        let idns = in_file_order(self.soe).into_iter().map(|(at, key, value)| {
            super::soe::interpret(&key, value, &format!("{file}:{}", line_at(at)))
                .map_err(|why| (at, format!("in [device.soe], `{}` {why}", printable(&key))))
        });
        let sync_managers = in_file_order(self.sm).into_iter().map(|(at, number, sm)| {
            sm.interpret(&number).map_err(|why| (at, format!("in [device.sm], {why}")))
        });
        let (sync_managers, sdos) =
            (sync_managers.collect::<Result<_, Mistake>>()?, sdos.collect::<Result<_, Mistake>>()?);
        let mut mapping = mapping::interpret([self.rx_pdo, self.tx_pdo], line_at)?;
        let is_named = !mapping.names.is_empty();
        let [rx_pdos, tx_pdos] = mapping.pdos.each_mut().map(|pdos| pdos.take_if(|_| !is_named));
        let wishes = Wishes {
            modules: self.modules,
            sync: self.dc_mode,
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
            idns: idns.collect::<Result<_, _>>()?,
            eoe: self.eoe,
            sync_managers,
            rx_pdos,
            tx_pdos,
            ..Wishes::default()
        };
        let expected = Expected {
            name: self.name,
            vendor_id: self.vendor_id.map(|number| number.0),
            product_code: self.product_code.map(|number| number.0),
            revision: self.revision.map(|number| number.0),
            serial: self.serial.map(|number| number.0),
            alias: self.alias.map(|number| number.0),
            id: self.id,
            optional: self.optional,
        };
        Ok(DeviceConfig { expected, wishes, sdos, named_mapping: is_named.then_some(mapping) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{DataType, machine::Machine};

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
        assert_eq!(
            (device.expected.vendor_id, device.wishes.sync_shift),
            (Some(0x286), Some(-20_000))
        );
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
                "[device.tx_pdo]\n0x1A00 = [\n\"gap\"]",
                "m.toml:4: in [device.tx_pdo], `gap` is not an object or a name",
            ),
            ("[device.sdo]\n0x2003.1 = 5", "m.toml:3: `0x2003` needs a number"),
        ] {
            let error = parse(table).unwrap_err();
            assert!(error.starts_with(words), "{error}");
        }
    }
}
