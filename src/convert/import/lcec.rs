//! LinuxCNC's `ethercat-conf.xml`. Identities, indexes and the activation word are hex, with or
//! without `0x`; all else is decimal.

use std::{collections::BTreeMap, time::Duration};

use super::{Counts, Device, Imported, Include, MOST_DEVICES, Signal, Write, watchdog_time};
use crate::{
    Identity, Result,
    config::{Channel, SyncSignals},
    esi::{IdnCommand, Transition},
    files::xml::{Document, Element, Field},
    sii::{Pdo, PdoEntry, SmKind, SyncManager},
    wire::{
        ObjectId,
        idn::{Idn, MOST_DRIVES},
        mailbox::coe::SdoAddress,
        registers::MAX_CHANNELS,
        text::{self, printable},
    },
};

fn hex<T: TryFrom<i128>>(field: Field) -> Result<T> {
    let expected = format!("a hex number of {} bits", 8 * size_of::<T>());
    text::parse_hex(&field.text()).map_err(|_| field.error(expected))
}

fn real(field: Field, usual: f64) -> Result<f64> {
    let number = if field.is_absent() { Some(usual) } else { field.text().parse().ok() };
    number.filter(|it| it.is_finite()).ok_or_else(|| field.error("a number such as 0.001"))
}

/// Nanoseconds, or `*2` for twice the `cycle`; 0 if it is absent.
fn period(field: Field, cycle: Option<Duration>) -> Result<u32> {
    let typed = field.text();
    let Some(factor) = typed.strip_prefix('*') else { return field.number() };
    let nanos = factor
        .trim()
        .parse::<u32>()
        .ok()
        .zip(cycle)
        .map(|(n, cycle)| cycle.as_nanos() * u128::from(n));
    nanos
        .and_then(|it| it.try_into().ok())
        .ok_or_else(|| field.error("a multiple of appTimePeriod"))
}

/// The product code of a Beckhoff terminal that has a driver of its own: its number, then its series.
fn beckhoff_product(type_name: &str) -> Option<u32> {
    let (series, number) = type_name.split_at_checked(2)?;
    let low = [("EK", 0x2C52), ("EL", 0x3052)].into_iter().find(|it| it.0 == series)?.1;
    Some(u32::from(number.parse::<u16>().ok().filter(|_| number.len() == 4)?) << 16 | low)
}

pub(super) fn read(root: Element, include: Include<'_>) -> Result<Imported> {
    let mut masters = root.all("master");
    let master = masters.next().ok_or_else(|| root.error("<masters> has no <master>"))?;
    let nanos = master.attribute("appTimePeriod").optional::<u32>()?.filter(|&nanos| nanos > 0);
    let mut imported =
        Imported { cycle: nanos.map(|it| Duration::from_nanos(it.into())), ..Imported::default() };
    for other in masters {
        let (number, count) = (other.attribute("idx").string(), other.all("slave").count());
        imported
            .skipped
            .push(format!("master {number} with its {count} devices, which is another ring"));
    }
    if !master.attribute("refClockSlaveIdx").is_absent() {
        imported.skipped.push("the choice of the reference clock; it is the first".into());
    }
    let mut placed = BTreeMap::new();
    for slave in master.all("slave") {
        let position = usize::from(slave.attribute("idx").required::<u16>()?);
        if position >= MOST_DEVICES {
            return Err(slave.error(format!("a ring may have {MOST_DEVICES} devices")));
        }
        let device = read_slave(slave, imported.cycle, &mut imported.counts, include)?;
        if placed.insert(position, device).is_some() {
            return Err(slave.error(format!("a second slave has idx {position}")));
        }
    }
    let last = *placed.keys().last().ok_or_else(|| master.error("<master> has no <slave>"))?;
    imported.devices = (0..=last).map(|at| placed.remove(&at).unwrap_or_default()).collect();
    Ok(imported)
}

fn read_slave(
    slave: Element,
    cycle: Option<Duration>,
    counts: &mut Counts,
    include: Include<'_>,
) -> Result<Device> {
    let (kind, name) = (slave.attribute("type").string(), slave.attribute("name").string());
    let (is_generic, known) = (kind.eq_ignore_ascii_case("generic"), beckhoff_product(&kind));
    let given =
        |name| Some(slave.attribute(name)).filter(|it| !it.is_absent()).map(hex).transpose();
    let mut device = Device {
        name: [name, kind.clone()]
            .into_iter()
            .take(if is_generic { 1 } else { 2 })
            .find(|it| !it.is_empty()),
        vendor_id: given("vid")?.or(known.map(|_| Identity::BECKHOFF)),
        product_code: given("pid")?.or(known),
        sync: is_generic.then_some(None),
        ..Device::default()
    };
    if !is_generic {
        device.skipped.push(format!("what LinuxCNC's driver for the {kind} sets up, and its pins"));
    }
    if !slave.attribute("syncUnit").or(slave.attribute("syncUnitCycle")).is_absent() {
        device.skipped.push("its sync unit; all data goes in every cycle".into());
    }
    for child in slave.children() {
        let kinds = ["dcConf", "watchdog", "sdoConfig", "initCmds", "syncManager", "idnConfig"];
        let number = |name| child.attribute(name).number::<i32>();
        match child.which(&kinds) {
            Some("dcConf") => {
                let sync1 = i64::from(period(child.attribute("sync1Cycle"), cycle)?);
                let signals = SyncSignals {
                    assign_activate: hex(child.attribute("assignActivate"))?,
                    sync0_cycle: period(child.attribute("sync0Cycle"), cycle)?,
                    sync1_cycle: (sync1 + i64::from(number("sync1Shift")?)).try_into().unwrap_or(0),
                    shift: number("sync0Shift")?.into(),
                };
                device.sync = Some(Some(signals).filter(|it| it.assign_activate != 0));
            }
            // Zero leaves the controller's own value.
            Some("watchdog") => {
                let value = |name| Ok(child.attribute(name).optional()?.filter(|&it: &u16| it > 0));
                let (divider, steps): (Result<_>, Result<_>) =
                    (value("divider"), value("intervals"));
                device.watchdog = Some(watchdog_time(divider?, steps?.unwrap_or(1000)));
            }
            Some("sdoConfig") => {
                counts.coe += 1;
                device.writes.push(read_write(child)?);
            }
            Some("initCmds") => {
                let file = child.attribute("filename").string();
                match include(&file) {
                    Ok(text) => {
                        device.add_startup_list(Document::parse(&text, &file)?.root(), counts)?
                    }
                    Err(error) => {
                        device.skipped.push(format!("its start-up list: {}", error.message))
                    }
                }
            }
            Some("syncManager") => device.channels.extend(read_channel(child)?),
            Some(_) => {
                counts.soe += 1;
                device.idns.push(read_idn(child)?);
            }
            None => {
                let (tag, name) = (printable(child.name()), child.attribute("name").string());
                device.skipped.push(format!("<{tag}> {name}").trim_end().to_owned());
            }
        }
    }
    device.channels.sort_by_key(|channel| channel.number);
    device.sets_mapping = [slave.attribute("configPdos").strict_flag()?; 2];
    device.fold_lists(&[]);
    for pdo in slave.all("syncManager").flat_map(|it| it.all("pdo")) {
        let index = hex(pdo.attribute("idx"))?;
        pdo.all("pdoEntry").try_for_each(|entry| device.add_pins(index, entry))?;
    }
    Ok(device)
}

fn read_data(element: Element, tag: &'static str) -> Result<Vec<u8>> {
    let mut data = Vec::new();
    for field in element.all(tag).map(|raw| raw.attribute("data")) {
        data.extend(text::from_hex(&field.text()).map_err(|_| field.error("pairs of hex digits"))?);
    }
    if data.is_empty() {
        Err(element.error(format!("<{}> has no data", element.name())))
    } else {
        Ok(data)
    }
}

fn read_idn(element: Element) -> Result<IdnCommand> {
    let (idn, drive, state) =
        (element.attribute("idn"), element.attribute("drive"), element.attribute("state"));
    let idn = idn.text().parse::<Idn>().map_err(|_| idn.error("an IDN such as S-0-0015"))?;
    let number = Some(drive.number()?).filter(|&it| it < MOST_DRIVES);
    let steps = [("PREOP", Transition::PRE_OP_TO_SAFE_OP), ("SAFEOP", Transition::SAFE_OP_TO_OP)];
    Ok(IdnCommand {
        transitions: vec![state.keyword(&steps).ok_or_else(|| state.error("PREOP or SAFEOP"))?],
        address: idn.on(number.ok_or_else(|| drive.error("a drive, 0 to 7"))?),
        data: read_data(element, "idnDataRaw")?,
        comment: String::new(),
    })
}

fn read_write(element: Element) -> Result<Write> {
    let complete = element.attribute("subIdx").text().eq_ignore_ascii_case("complete");
    let subindex = if complete { 0 } else { hex(element.attribute("subIdx"))? };
    let data = read_data(element, "sdoDataRaw")?;
    let target =
        SdoAddress { object: ObjectId::new(hex(element.attribute("idx"))?, subindex), complete };
    Ok(Write { target, data, is_signed: false, in_safe_op: false, comment: String::new() })
}

fn read_entry(entry: Element) -> Result<PdoEntry> {
    let object = ObjectId::new(hex(entry.attribute("idx"))?, hex(entry.attribute("subIdx"))?);
    let bits = entry.attribute("bitLen").required::<u8>()?;
    if bits == 0 {
        return Err(entry.attribute("bitLen").error("a length of 1 to 255 bits"));
    }
    Ok(PdoEntry { name: entry.attribute("halPin").string(), ..PdoEntry::new(object, bits.into()) })
}

/// `None` for one of the mailbox.
fn read_channel(element: Element) -> Result<Option<Channel>> {
    let (number, direction) = (element.attribute("idx"), element.attribute("dir"));
    let number = Some(number.required()?)
        .filter(|&it| it < MAX_CHANNELS)
        .ok_or_else(|| number.error("0 to 15"))?;
    let kind = direction.keyword(&[("out", SmKind::Outputs), ("in", SmKind::Inputs)]);
    let sm = SyncManager {
        kind: kind.ok_or_else(|| direction.error("in or out"))?,
        ..Default::default()
    };
    let pdo = |pdo: Element| -> Result<Pdo> {
        let entries = pdo.all("pdoEntry").map(read_entry).collect::<Result<_>>()?;
        Ok(Pdo { index: hex(pdo.attribute("idx"))?, entries, ..Pdo::default() })
    };
    let pdos = element.all("pdo").map(pdo).collect::<Result<Vec<_>>>()?;
    Ok((number > 1 || !pdos.is_empty()).then_some(Channel { number, sm, pdos }))
}

impl Device {
    fn add_pins(&mut self, pdo: u16, element: Element) -> Result<()> {
        let PdoEntry { object, bits, name, .. } = read_entry(element)?;
        let mut offset = 0u16;
        for part in element.all("complexEntry") {
            let (name, len) =
                (part.attribute("halPin").string(), part.attribute("bitLen").required::<u8>()?);
            match (name.is_empty(), len, u8::try_from(offset)) {
                (true, ..) => {}
                (_, 1, Ok(bit @ ..64)) if offset < bits => {
                    self.signals.push(Signal { name, pdo, object, bit: Some(bit), scaling: None });
                }
                _ => self.skipped.push(format!("pin `{name}`, which is {len} bits of {object}")),
            }
            offset = offset.saturating_add(len.into());
        }
        if name.is_empty() || object.index == 0 {
            return Ok(());
        }
        let kind = element.attribute("halType").text().to_lowercase();
        let (scale, shift) =
            (real(element.attribute("scale"), 1.0)?, real(element.attribute("offset"), 0.0)?);
        let is_output =
            self.of_direction(true).flat_map(Channel::entries).any(|it| it.object == object);
        // An output is sent as (pin + offset) * scale, and an input shown as raw * scale + offset.
        let (factor, shift) = if is_output { (scale.recip(), 0.0 - shift) } else { (scale, shift) };
        let signal = Signal { name, pdo, object, bit: None, scaling: None };
        self.add_signal(signal, (bits, kind != "float-unsigned"), factor, shift);
        Ok(())
    }
}
