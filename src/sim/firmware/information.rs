//! The SDO Information server: lists and describes the dictionary.

use super::{Dictionary, Quirks, application::Host, dictionary::is_number};
use crate::{
    esi::{Entry, Object, ObjectKind},
    wire::{
        AbortCode, ObjectId, WireError,
        mailbox::{
            MailboxError,
            coe::Coe,
            sdo_info::{EntryInfo, Fragment, Info, extras, list},
        },
    },
};

type Payloads = Vec<Vec<u8>>;

/// The CoE payloads that answer `body`, none of them longer than `capacity`, or why it is declined.
pub(super) fn serve(
    host: &Host,
    body: &[u8],
    capacity: usize,
) -> Result<Result<Payloads, AbortCode>, MailboxError> {
    let (objects, quirks) = (&host.device.objects, &host.device.quirks);
    let request = Fragment::parse(body).and_then(|it| Info::parse(it.operation, it.data));
    let bodies = match request {
        Ok(Info::GetList { list }) => Ok(list_objects(host, list, capacity)),
        Ok(Info::GetObject { index } | Info::GetEntry { id: ObjectId { index, .. }, .. })
            if host.lacks_yet(index) =>
        {
            Err(AbortCode::NO_OBJECT)
        }
        Ok(Info::GetEntry { id, .. }) if id.subindex > 0 && quirks.short_info_errors => {
            Err(AbortCode::NO_SUBINDEX)
        }
        Ok(Info::GetObject { index }) => describe_object(objects, index, capacity),
        Ok(Info::GetEntry { id, extras }) => describe_entry(objects, id, extras, capacity),
        Err(WireError::Truncated(_)) => return Err(MailboxError::TOO_SHORT),
        _ => Err(AbortCode::BAD_COMMAND),
    };
    Ok(bodies.map(|bodies| payloads(&bodies)))
}

pub(super) fn refusal(code: AbortCode, capacity: usize, quirks: &Quirks) -> Payloads {
    let mut replies = payloads(&Info::Error(code).emit(capacity));
    for reply in replies.iter_mut().filter(|_| quirks.short_info_errors) {
        reply.truncate(reply.len() - 2);
    }
    replies
}

/// The description of the first object, which a master that has gone since asked for.
pub(super) fn leftover(objects: &Dictionary, capacity: usize) -> Payloads {
    let first = objects.objects().first().map_or(0, |object| object.index);
    payloads(&describe_object(objects, first, capacity).unwrap_or_default())
}

fn payloads(bodies: &[Vec<u8>]) -> Payloads {
    bodies.iter().map(|body| Coe::Information(body).emit()).collect()
}

fn list_objects(host: &Host, list: u16, capacity: usize) -> Vec<Vec<u8>> {
    let members = |list| {
        let belongs = move |entry: &Entry| match list {
            list::RX_MAPPABLE => entry.rx_mappable,
            list::TX_MAPPABLE => entry.tx_mappable,
            _ => list == list::ALL,
        };
        let all = host.device.objects.objects().iter().filter(|it| !host.lacks_yet(it.index));
        all.filter(move |object| object.entries.iter().any(belongs))
    };
    let indexes: Vec<u8> = match list {
        list::LENGTHS => {
            (1..=5).flat_map(|it| (members(it).count() as u16).to_le_bytes()).collect()
        }
        _ => members(list).flat_map(|object| object.index.to_le_bytes()).collect(),
    };
    Info::List { list, indexes: &indexes }.emit(capacity)
}

fn describe_object(
    objects: &Dictionary,
    index: u16,
    capacity: usize,
) -> Result<Vec<Vec<u8>>, AbortCode> {
    let Object { name, kind, entries, .. } = objects.object(index).ok_or(AbortCode::NO_OBJECT)?;
    let last = entries.last().ok_or(AbortCode::NO_OBJECT)?;
    let info = Info::Object {
        index,
        type_code: if *kind == ObjectKind::Record { 0 } else { type_code(last) },
        last_subindex: last.subindex,
        object_code: *kind as u8,
        name: name.as_bytes(),
    };
    Ok(info.emit(capacity))
}

fn describe_entry(
    objects: &Dictionary,
    id: ObjectId,
    wanted: u8,
    capacity: usize,
) -> Result<Vec<Vec<u8>>, AbortCode> {
    let entry = objects.entry(objects.find(id)?);
    let (mut extras, mut rest) = (0, Vec::new());
    for (extra, value) in [
        (extras::DEFAULT, &entry.default),
        (extras::MINIMUM, &entry.min),
        (extras::MAXIMUM, &entry.max),
    ] {
        if let Some(value) = value.as_ref().filter(|_| wanted & extra != 0 && is_number(entry)) {
            extras |= extra;
            rest.extend(value.iter().chain(&[0; 8]).take(entry.bits.div_ceil(8) as usize));
        }
    }
    rest.extend(entry.name.bytes());
    let access = entry.access.read.0
        | entry.access.write.0 << 3
        | u8::from(entry.rx_mappable) << 6
        | u8::from(entry.tx_mappable) << 7;
    let info = EntryInfo {
        id,
        extras,
        type_code: type_code(entry),
        bits: entry.bits.try_into().unwrap_or(u16::MAX),
        access: access.into(),
        rest: &rest,
    };
    Ok(Info::Entry(info).emit(capacity))
}

fn type_code(entry: &Entry) -> u16 {
    entry.data_type.code().unwrap_or(0)
}
