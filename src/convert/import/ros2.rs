//! One device's YAML file for ethercat_driver_ros2.

use std::{collections::BTreeMap, time::Duration};

use serde::{Deserialize, de::IgnoredAny};

use super::{Counts, Device, Imported, Signal, Write};
use crate::{
    DataType, Error, Result,
    config::{Channel, SyncSignals},
    convert::{MODE, axis_object},
    sii::{Pdo, PdoEntry, SmKind, SyncManager},
    wire::{ObjectId, registers::MAX_CHANNELS, text::printable},
};

const SIZE_LIMIT: usize = 1 << 20;

#[derive(Deserialize)]
struct File {
    vendor_id: u32,
    product_id: u32,
    assign_activate: Option<u16>,
    sdo: Option<Vec<Sdo>>,
    rpdo: Option<Vec<PdoList>>,
    tpdo: Option<Vec<PdoList>>,
    sm: Option<Vec<Sm>>,
}

#[derive(Deserialize)]
struct Sdo {
    index: u16,
    sub_index: u8,
    #[serde(rename = "type")]
    data_type: String,
    value: i64,
}

#[derive(Deserialize)]
struct PdoList {
    index: u16,
    channels: Option<Vec<Entry>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    index: u16,
    sub_index: u8,
    #[serde(rename = "type")]
    data_type: String,
    command_interface: Option<String>,
    state_interface: Option<String>,
    default: Option<f64>,
    factor: Option<f64>,
    offset: Option<f64>,
    mask: Option<u8>,
}

#[derive(Deserialize)]
struct Sm {
    index: u8,
    pdo: Option<String>,
    watchdog: Option<String>,
}

const KEYS: [&str; 7] = ["vendor_id", "product_id", "assign_activate", "sdo", "rpdo", "tpdo", "sm"];

pub(super) fn is_device_file(text: &str) -> bool {
    let is_mark = |c: char| c.is_whitespace() || "{\"'\u{FEFF}".contains(c);
    let lines = text.split(['\n', '\r']).map(|line| line.trim_start_matches(is_mark));
    let mut after = lines.filter_map(|line| line.strip_prefix("vendor_id"));
    after.any(|rest| rest.trim_start_matches(is_mark).starts_with(':'))
}

/// A type of the driver's: one of IgH's, or `bit5`.
fn type_of(name: &str) -> Result<(DataType, u16), String> {
    let lower = name.trim().to_lowercase();
    let field = lower.strip_prefix("bit").and_then(|bits| bits.parse::<u8>().ok());
    let known = lower.parse::<DataType>().ok().and_then(|it| Some((it, it.bits()? as u16)));
    let typed =
        field.filter(|&bits| bits > 0).map(|bits| (DataType::Uint(bits), bits.into())).or(known);
    typed.ok_or_else(|| format!("`{name}` is not a type such as uint16, bool or bit4"))
}

pub(super) fn read(text: &str, name: &str) -> Result<Imported> {
    let wrong = |cause: String| {
        let cause = String::from_iter(cause.lines().next().unwrap_or_default().chars().take(300));
        Error::file(format!("{name}: {}", printable(&cause)))
    };
    if text.len() > SIZE_LIMIT {
        return Err(wrong("it is larger than 1 MiB".into()));
    }
    let yaml = |cause: serde_saphyr::Error| wrong(cause.without_snippet().to_string());
    let keys: BTreeMap<String, IgnoredAny> = serde_saphyr::from_str(text).map_err(yaml)?;
    let file: File = serde_saphyr::from_str(text).map_err(yaml)?;
    let counts = Counts { coe: file.sdo.as_ref().map_or(0, Vec::len), ..Counts::default() };
    let mut device = file.interpret().map_err(wrong)?;
    let others = keys.keys().filter(|key| !KEYS.contains(&key.as_str()));
    device.skipped.extend(others.map(|key| format!("the key `{}`", printable(key))));
    Ok(Imported { devices: vec![device], counts, ..Imported::default() })
}

impl File {
    fn interpret(self) -> Result<Device, String> {
        // The driver sends SYNC0 once in each of its cycles, whose length another file gives.
        let signals = |assign_activate| SyncSignals {
            assign_activate,
            sync0_cycle: 0,
            sync1_cycle: 0,
            shift: 0,
        };
        let mut device = Device {
            vendor_id: Some(self.vendor_id),
            product_code: Some(self.product_id),
            sync: Some(self.assign_activate.filter(|&word| word != 0).map(signals)),
            sets_mapping: [true; 2],
            ..Device::default()
        };
        for Sdo { index, sub_index, data_type, value } in self.sdo.unwrap_or_default() {
            let (object, (data_type, bits)) =
                (ObjectId::new(index, sub_index), type_of(&data_type)?);
            // The driver takes a number of either sign for any type.
            let fits = data_type.range().is_some()
                && (bits >= 64 || (-1 << (bits - 1)..=(1i128 << bits) - 1).contains(&value.into()));
            if !fits || bits > 64 {
                return Err(format!("the value {value} for {object} is no {data_type}"));
            }
            let data = value.to_le_bytes()[..bits.div_ceil(8).into()].to_vec();
            let is_signed = matches!(data_type, DataType::Int(_));
            let (target, comment) = (object.into(), String::new());
            device.writes.push(Write { target, data, is_signed, in_safe_op: false, comment });
        }
        let sides =
            [(self.rpdo, "rpdo", SmKind::Outputs, 2), (self.tpdo, "tpdo", SmKind::Inputs, 3)];
        let mut entries = Vec::new();
        for (lists, key, kind, usual) in sides {
            let Some(lists) = lists else { continue };
            let sm = self.sm.iter().flatten().find(|sm| sm.pdo.as_deref() == Some(key));
            let number = Some(sm.map_or(usual, |sm| sm.index)).filter(|&it| it < MAX_CHANNELS);
            if kind == SmKind::Outputs
                && sm.is_some_and(|sm| sm.watchdog.as_deref() == Some("disable"))
            {
                device.watchdog = Some(Duration::ZERO);
            }
            let mut pdos = Vec::new();
            for PdoList { index, channels } in lists {
                let mut pdo = Pdo { index, ..Pdo::default() };
                for entry in channels.unwrap_or_default() {
                    pdo.entries.push(entry.mapped()?);
                    entries.push((entry, pdo.index, kind == SmKind::Outputs));
                }
                pdos.push(pdo);
            }
            let (number, sm) = (
                number.ok_or("sync managers are 0 to 15")?,
                SyncManager { kind, ..Default::default() },
            );
            device.channels.push(Channel { number, sm, pdos });
        }
        device.channels.sort_by_key(|channel| channel.number);
        device.fold_lists(&[]);
        entries
            .iter()
            .try_for_each(|(entry, pdo, is_output)| entry.add_to(&mut device, *pdo, *is_output))?;
        Ok(device)
    }
}

impl Entry {
    fn mapped(&self) -> Result<PdoEntry, String> {
        let name = self.command_interface.as_ref().or(self.state_interface.as_ref());
        let entry =
            PdoEntry::new(ObjectId::new(self.index, self.sub_index), type_of(&self.data_type)?.1);
        Ok(PdoEntry { name: name.map(|name| printable(name)).unwrap_or_default(), ..entry })
    }

    fn add_to(&self, device: &mut Device, pdo: u16, is_output: bool) -> Result<(), String> {
        let PdoEntry { object, bits, name, .. } = self.mapped()?;
        // Each motion chooses its own mode.
        let is_mode = axis_object(object).is_some_and(|(_, index, _)| index == MODE);
        if let Some(value) = self.default.filter(|it| *it != 0.0 && !it.is_nan() && !is_mode) {
            device.skipped.push(format!("the default {value} of the output {object}"));
        }
        if name.is_empty() || object.index == 0 {
            return Ok(());
        }
        let (factor, offset) = (self.factor.unwrap_or(1.0), self.offset.unwrap_or(0.0));
        // An output is sent as command * factor + offset.
        let (factor, offset) =
            if is_output { (factor.recip(), 0.0 - offset / factor) } else { (factor, offset) };
        let mask = self.mask.filter(|mask| {
            mask.is_power_of_two() && bits == 8 && self.data_type.starts_with("bit")
        });
        let signal = Signal {
            name,
            pdo,
            object,
            bit: mask.map(|it| it.trailing_zeros() as u8),
            scaling: None,
        };
        let is_signed = matches!(type_of(&self.data_type)?.0, DataType::Int(_));
        device.add_signal(signal, (bits, is_signed), factor, offset);
        Ok(())
    }
}
