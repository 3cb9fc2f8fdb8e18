//! SDO Information: asks a device to describe its own dictionary.

use super::{Patience, sdo::MAX_NUMBERS};
use crate::{
    Error, ErrorKind, Result,
    esi::{Access, Entry, Object, ObjectKind, States},
    master::device::{Device, mailbox_state::Question},
    wire::{
        AbortCode, DataType, ObjectId,
        mailbox::{
            Protocol,
            coe::Coe,
            sdo_info::{EntryInfo, Fragment, Info, extras, list},
        },
        reader,
        text::device_string,
    },
};

/// The longest reply that can make sense: a list of every index.
const LONGEST_REPLY: usize = 2 + 2 * 0x1_0000;
/// The operation of a refusal.
const ERROR: u8 = 7;
/// Lower indexes describe data types.
const FIRST_OBJECT: u16 = 0x1000;
/// Access rights, category and mappability, which older devices send only when asked.
const BASICS: u8 = 0x07;
const LIMITS: u8 = extras::DEFAULT | extras::MINIMUM | extras::MAXIMUM;

impl Device {
    /// Whether it declares SDO Information. One that does may still describe nothing.
    pub fn has_online_dictionary(&self) -> bool {
        self.has_coe() && self.sources().offers(|coe| coe.sdo_info)
    }

    /// The indexes of all its objects, in order; `None` if it does not list them.
    pub async fn online_indexes(&self) -> Result<Option<Vec<u16>>> {
        let request = Info::GetList { list: list::ALL };
        let reply = self.ask(request, "its list of objects", |info| match info {
            Info::List { indexes, .. } => Some(indexes.as_chunks().0.to_vec()),
            _ => None,
        });
        let Some(words) = reply.await? else { return Ok(None) };
        let mut indexes: Vec<u16> = words.into_iter().map(u16::from_le_bytes).collect();
        indexes.retain(|&index| index >= FIRST_OBJECT);
        indexes.sort_unstable();
        indexes.dedup();
        Ok(Some(indexes))
    }

    /// A listed object with its entries, but without their defaults and limits; `None` if the
    /// device does not describe it. Entries that it has but does not describe join `undescribed`.
    pub async fn online_object(
        &self,
        index: u16,
        undescribed: &mut Vec<ObjectId>,
    ) -> Result<Option<Object>> {
        let what = format!("the description of 0x{index:04X}");
        let reply = self.ask(Info::GetObject { index }, &what, |info| match info {
            Info::Object { index: of, last_subindex, object_code, name, .. } if of == index => {
                Some((last_subindex, object_code, device_string(name)))
            }
            _ => None,
        });
        let Some((last, code, name)) = reply.await? else {
            undescribed.push(ObjectId::new(index, 0));
            return Ok(None);
        };
        let shapes = [ObjectKind::Array, ObjectKind::Record];
        let kind = shapes.into_iter().find(|&kind| kind as u8 == code).unwrap_or_default();
        let mut entries = Vec::new();
        let mut next_offset = 0;
        for subindex in 0..=if kind == ObjectKind::Variable { 0 } else { last } {
            let id = ObjectId::new(index, subindex);
            // Only a record has gaps.
            if kind == ObjectKind::Record && subindex > 0 && self.lacks(id).await? {
                continue;
            }
            let Some(mut entry) = self.ask_entry(id, 0, entry_of).await? else {
                undescribed.push(id);
                continue;
            };
            entry.bit_offset = next_offset;
            next_offset += if subindex == 0 { 16 } else { entry.bits };
            if kind == ObjectKind::Variable && entry.name.is_empty() {
                entry.name.clone_from(&name);
            }
            // Padding is described too, as entries that allow no access.
            if entry.bits > 0 && !(entry.access.read.is_empty() && entry.access.write.is_empty()) {
                entries.push(entry);
            }
        }
        Ok(Some(Object { index, name, kind, entries }))
    }

    /// One entry, with its default and limits where the device gives them; `None` if the device
    /// does not describe it.
    pub async fn online_entry(&self, id: ObjectId) -> Result<Option<Entry>> {
        if !self.has_online_dictionary() || self.lacks(id).await? {
            return Ok(None);
        }
        let plain = self.ask_entry(id, 0, entry_of).await?;
        let Some(entry) = plain.filter(|entry| entry.bits > 0) else { return Ok(None) };
        if entry.data_type.bits().is_none() {
            return Ok(Some(entry));
        }
        let full = self.ask_entry(id, LIMITS, |info| with_limits(&entry, info)).await?;
        Ok(full.flatten().or(Some(entry)))
    }

    /// Finds out by a read, since some firmware hangs when it is to describe what it lacks.
    async fn lacks(&self, id: ObjectId) -> Result<bool> {
        let refusal = self.try_upload_at_most(id.into(), MAX_NUMBERS).await?.err();
        Ok(refusal.is_some_and(|error| {
            error.kind == ErrorKind::Timeout
                || matches!(error.abort_code, Some(AbortCode::NO_OBJECT | AbortCode::NO_SUBINDEX))
        }))
    }

    async fn ask_entry<T>(
        &self,
        id: ObjectId,
        extras: u8,
        take: impl Fn(EntryInfo<'_>) -> T,
    ) -> Result<Option<T>> {
        let (request, what) =
            (Info::GetEntry { id, extras: BASICS | extras }, format!("the description of {id}"));
        let reply = self.ask(request, &what, |info| match info {
            Info::Entry(entry) if entry.id == id => Some(take(entry)),
            _ => None,
        });
        reply.await
    }

    /// What `take` makes of the reply to `request`; `None` if the device gives no usable one.
    async fn ask<T>(
        &self,
        request: Info<'_>,
        what: &str,
        take: impl Fn(Info<'_>) -> Option<T>,
    ) -> Result<Option<T>> {
        if !self.has_online_dictionary() {
            return Ok(None);
        }
        let once = |patience| self.ask_once(request, what, &take, patience);
        Ok(self.inquire(Question::Description, once).await?.ok().flatten())
    }

    async fn ask_once<T>(
        &self,
        request: Info<'_>,
        what: &str,
        take: impl Fn(Info<'_>) -> Option<T>,
        patience: Patience,
    ) -> Result<Option<T>> {
        let mut mailbox =
            self.open_mailbox(Protocol::COE, format!("a request for {what}"), patience).await?;
        // `None` stands for a refusal, which may be too short to hold its code.
        let fragment = |payload: &[u8]| match Coe::parse(payload).ok()? {
            Coe::Information(body) => {
                let Fragment { operation, more_follows, data, .. } = Fragment::parse(body).ok()?;
                Some((operation != ERROR).then(|| (operation, more_follows, data.to_vec())))
            }
            Coe::Abort { .. } => Some(None),
            _ => None,
        };
        let body = request.emit(usize::MAX).concat();
        let asked = Fragment::parse(&body).map_err(|cause| self.garbled(what, cause))?;
        // A reply begins as its request does. Any other is left over from an earlier one.
        let subject = &asked.data[..asked.data.len().min(3)];
        let first = |payload: &[u8]| {
            fragment(payload).filter(|reply| {
                reply.as_ref().is_none_or(|(operation, _, data)| {
                    *operation == asked.operation + 1 && data.starts_with(subject)
                })
            })
        };
        let mut next = mailbox.transact(&Coe::Information(&body).emit(), first).await?;
        let mut whole = Vec::new();
        let operation = loop {
            let Some((operation, more_follows, data)) = next else { return Ok(None) };
            whole.extend(&data);
            if !more_follows {
                break operation;
            } else if data.is_empty() || whole.len() > LONGEST_REPLY {
                return Err(self.error(ErrorKind::Protocol, format_args!("never ends {what}")));
            }
            next = mailbox.receive(fragment).await?;
        };
        let info = Info::parse(operation, &whole).map_err(|cause| self.garbled(what, cause))?;
        take(info).map(Some).ok_or_else(|| self.garbled(what, "it answers something else"))
    }

    fn garbled(&self, what: &str, why: impl std::fmt::Display) -> Error {
        self.error(ErrorKind::Protocol, format_args!("garbled {what}: {why}"))
    }
}

/// For a description without extras.
fn entry_of(info: EntryInfo<'_>) -> Entry {
    let bits = usize::from(info.bits);
    let by_width = if bits <= 64 { DataType::Uint(bits as u8) } else { DataType::OctetString };
    // An array of numbers may carry its elements' type, and an enumeration a type of its own.
    let known = DataType::from_code(info.type_code);
    let data_type = known.filter(|known| known.bits().is_none_or(|own| own == bits));
    Entry {
        subindex: info.id.subindex,
        name: device_string(info.rest),
        data_type: data_type.unwrap_or(by_width),
        bits: info.bits.into(),
        bit_offset: 0,
        access: Access {
            read: States(info.access as u8 & 7),
            write: States(info.access as u8 >> 3 & 7),
        },
        rx_mappable: info.access & 1 << 6 != 0,
        tx_mappable: info.access & 1 << 7 != 0,
        default: None,
        min: None,
        max: None,
        choices: Vec::new(),
        unit: None,
    }
}

/// `entry` with the extras of `info`. Some devices claim extras that they do not send, which shows
/// in the name no longer being where it should.
fn with_limits(entry: &Entry, info: EntryInfo<'_>) -> Option<Entry> {
    let mut reader = reader::Reader::new(info.rest, "entry description");
    let mut take = |extra: u8, len| match info.extras & extra {
        0 => Some(None),
        _ => reader.take(len).ok().map(|bytes| Some(bytes.to_vec())),
    };
    let len = usize::from(info.bits.div_ceil(8));
    take(extras::UNIT, 4)?;
    let default = take(extras::DEFAULT, len)?;
    let (min, max) = (take(extras::MINIMUM, len)?, take(extras::MAXIMUM, len)?);
    (device_string(reader.rest()) == entry.name).then(|| Entry {
        default,
        min,
        max,
        ..entry.clone()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extras_that_are_only_claimed_are_not_taken_from_the_name() {
        let id = ObjectId::new(0x2000, 0);
        let plain = EntryInfo { id, extras: 0, type_code: 5, bits: 8, access: 0x3F, rest: b"Gain" };
        let entry = entry_of(plain);
        assert_eq!(with_limits(&entry, EntryInfo { extras: LIMITS, ..plain }), None);
        let full = EntryInfo { extras: LIMITS, rest: b"\x05\x01\x09Gain", ..plain };
        assert_eq!(with_limits(&entry, full).unwrap().max, Some(vec![9]));
    }
}
