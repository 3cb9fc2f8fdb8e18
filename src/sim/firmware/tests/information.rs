use super::fixture::*;
use crate::wire::{
    AbortCode,
    AlState::PreOp,
    ObjectId,
    mailbox::{
        Protocol,
        coe::Coe,
        sdo_info::{EntryInfo, Fragment, Info, extras, list},
    },
};

#[track_caller]
fn expect(fixture: &mut Fixture, request: Info<'_>, reply: Info<'_>) {
    fixture.post(Protocol::COE, 0, &Coe::Information(&request.emit(MAILBOX_LEN)[0]).emit());
    let mut data = Vec::new();
    loop {
        let (_, _, payload) = fixture.fetch().unwrap();
        let fragment = Fragment::parse(&payload[2..]).unwrap();
        data.extend(fragment.data);
        if !fragment.more_follows {
            return assert_eq!(Info::parse(fragment.operation, &data), Ok(reply));
        }
    }
}

#[test]
fn the_dictionary_is_listed_and_described() {
    let fixture = &mut Fixture::with(|plan, _| plan.coe.sdo_info = true).raised_to(PreOp);
    let objects = description().dictionary.objects;
    let indexes: Vec<u8> = objects.iter().flat_map(|object| object.index.to_le_bytes()).collect();
    expect(
        fixture,
        Info::GetList { list: list::ALL },
        Info::List { list: list::ALL, indexes: &indexes },
    );

    let (index, name) = (0x1600, b"Receive PDO mapping");
    let record = Info::Object { index, type_code: 0, last_subindex: 9, object_code: 9, name };
    expect(fixture, Info::GetObject { index }, record);

    let (id, extras) = (ObjectId::new(0x6060, 0), extras::MINIMUM | extras::MAXIMUM);
    let rest = b"\x00\x09Modes of operation (axis 0)";
    let entry = EntryInfo { id, extras, type_code: 2, bits: 8, access: 0x7F, rest };
    expect(fixture, Info::GetEntry { id, extras: extras | extras::UNIT }, Info::Entry(entry));

    expect(fixture, Info::GetObject { index: 0x5FFF }, Info::Error(AbortCode::NO_OBJECT));
}
