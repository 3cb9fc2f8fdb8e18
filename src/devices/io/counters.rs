//! Encoders on terminals, incremental or absolute, whose counts are in the process data.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use super::{Placed, status::StatusBits};
use crate::{
    ErrorKind, ObjectId, Result,
    config::Slot,
    devices::dictionary::names::key_of,
    master::{Cycle, Device, Master, Variable},
    sii::{Pdo, PdoEntry},
    wire::reader::sign_extend,
};

fn is_count(device: &Device, entry: &PdoEntry) -> bool {
    let key = key_of(&entry.name);
    let is_named = ["countervalue", "encodervalue"].iter().any(|it| key.contains(it));
    // Beckhoff's encoder terminals have plainer names too.
    let is_plain = ["value", "position", "counter"].contains(&&*key);
    (16..=64).contains(&entry.bits)
        && !entry.is_gap()
        && (is_named || is_plain && device.identity.beckhoff_series() == Some(5))
}

fn is_absolute(device: &Device, pdo: &Pdo, entry: &PdoEntry) -> bool {
    let long_name = device.description().map_or(&device.sii.general.name, |it| &it.general.name);
    let mut words = [&pdo.name, &entry.name, long_name]
        .into_iter()
        .flat_map(|name| name.split(|c: char| !c.is_alphabetic()));
    words.any(|word| ["ssi", "endat", "biss"].iter().any(|it| it.eq_ignore_ascii_case(word)))
}

/// How many encoders a terminal has, going by the machine file's mapping or else by its description.
pub(crate) fn described_counters(device: &Device) -> usize {
    let sources = device.sources();
    let pdos = match sources.wishes.pdos(false) {
        Some(wished) => wished.iter().map(|pdo| sources.with_known_entries(pdo)).collect(),
        None => {
            let layout = sources.layouts().find(|layout| !layout.tx_pdos.is_empty());
            let all = layout.into_iter().flat_map(|layout| &layout.tx_pdos);
            Vec::from_iter(all.filter(|pdo| pdo.sm.is_some()).cloned())
        }
    };
    pdos.iter().flat_map(|pdo| &pdo.entries).filter(|entry| is_count(device, entry)).count()
}

pub(crate) struct Counter {
    pub object: ObjectId,
    pub is_absolute: bool,
    pub status: StatusBits,
    variable: Variable,
    /// Of an incremental one, whose low bits are those that the terminal showed last.
    count: Cell<i64>,
    /// Its device is optional and has left, so the next count starts afresh.
    has_left: Cell<bool>,
}

impl Counter {
    /// An incremental one counts on where the terminal's number wraps.
    pub fn count(&self, cycle: &Cycle) -> i64 {
        let raw = cycle.get(self.variable);
        if self.is_absolute {
            return raw as i64;
        }
        let step = sign_extend(raw.wrapping_sub(self.count.get() as u64), self.variable.bits);
        self.count.update(|count| count.wrapping_add(step));
        self.count.get()
    }
}

/// A cycle's number, a device, and which of its encoders.
type Key = (u64, Slot, u8);

/// The counters that have been read. Each is watched from then on, until its cycle ends.
#[derive(Default)]
pub(crate) struct Counters(RefCell<Vec<(Key, Rc<Counter>)>>);

impl Counters {
    pub fn watch(
        &self,
        master: &Master,
        cycle: &Rc<Cycle>,
        device: &Device,
        channel: u8,
    ) -> Result<Rc<Counter>> {
        let (key, mut known) = ((cycle.id, device.slot, channel), self.0.borrow_mut());
        known.retain(|((id, ..), counter)| *id == cycle.id && !counter.has_left.get());
        if let Some((_, counter)) = known.iter().find(|(other, _)| *other == key) {
            return Ok(counter.clone());
        }
        device.require_started()?;
        let placement = cycle.placement(device.slot);
        let placed = placement.as_ref().map(Placed::all).unwrap_or_default();
        let is_value = |it: &Placed<'_>| !it.at.is_output && is_count(device, it.entry);
        let Some(found) = placed.iter().filter(|it| is_value(it)).nth(channel.into()) else {
            let count = placed.iter().filter(|it| is_value(it)).count();
            let what = format!("has no encoder {channel}: it maps {count}, counted from 0");
            return Err(device.error(ErrorKind::Usage, what).hint(
                "a count that has another name can be a signal, under [io.NAME] in the machine file",
            ));
        };
        let mut status = StatusBits::by_value(device, &placed, is_value);
        let counter = Rc::new(Counter {
            object: found.entry.object,
            is_absolute: is_absolute(device, found.pdo, found.entry),
            status: status.remove(&found.at.bit_offset).unwrap_or_default(),
            variable: found.at,
            count: Cell::new(0),
            has_left: Cell::new(false),
        });
        known.push((key, counter.clone()));
        let (cycle, watched) = (cycle.clone(), counter.clone());
        let optional = device.esc.is_optional.then_some(device.slot);
        master.spawn(async move {
            while cycle.next_any().await.is_ok() && !optional.is_some_and(|it| cycle.is_out(it)) {
                watched.count(&cycle);
            }
            watched.has_left.set(true);
        });
        Ok(counter)
    }
}
