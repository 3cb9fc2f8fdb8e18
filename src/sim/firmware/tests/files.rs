use super::fixture::*;
use crate::{
    sim::firmware::Quirks,
    wire::{
        AlState::PreOp,
        mailbox::{
            Protocol,
            foe::{Foe, FoeError},
        },
    },
};

/// The data in a full packet.
const FULL: usize = MAILBOX_LEN - 12;
const WRITE: Foe<'_> = Foe::Write { password: 0, name: b"a" };
const READ: Foe<'_> = Foe::Read { password: 0, name: b"a" };

fn error(code: FoeError) -> Option<Foe<'static>> {
    Some(Foe::Error { code, text: &[] })
}

#[track_caller]
fn expect(fixture: &mut Fixture, request: Foe<'_>, reply: Option<Foe<'_>>) {
    assert!(fixture.post(Protocol::FOE, 0, &request.emit()));
    let payload = fixture.fetch().map(|(_, _, payload)| payload);
    assert_eq!(payload.as_deref().map(|payload| Foe::parse(payload).unwrap()), reply);
}

#[test]
fn a_file_ends_with_a_short_packet_and_reads_back() {
    let mut fixture = Fixture::at(PreOp);
    for len in [0, 1, FULL, FULL + 1, 2 * FULL] {
        let content: Vec<u8> = (0..len).map(|at| at as u8).collect();
        let packets = (0..=len / FULL).map(|at| &content[at * FULL..len.min((at + 1) * FULL)]);
        expect(&mut fixture, WRITE, Some(Foe::Ack { packet: 0 }));
        for (packet, data) in (1..).zip(packets.clone()) {
            expect(&mut fixture, Foe::Data { packet, data }, Some(Foe::Ack { packet }));
        }
        let mut request = READ;
        for (packet, data) in (1..).zip(packets) {
            expect(&mut fixture, request, Some(Foe::Data { packet, data }));
            request = Foe::Ack { packet };
        }
        expect(&mut fixture, request, None);
    }
}

#[test]
fn a_broken_transfer_stores_nothing() {
    let mut fixture = Fixture::at(PreOp);
    expect(&mut fixture, WRITE, Some(Foe::Ack { packet: 0 }));
    expect(&mut fixture, Foe::Data { packet: 1, data: &[0; FULL] }, Some(Foe::Ack { packet: 1 }));
    expect(&mut fixture, Foe::Data { packet: 1, data: &[] }, error(FoeError::WRONG_PACKET));
    expect(&mut fixture, Foe::Data { packet: 2, data: &[] }, error(FoeError::ILLEGAL));
    expect(&mut fixture, READ, error(FoeError::NOT_FOUND));
}

#[test]
fn a_busy_device_wants_the_same_packet_again() {
    let mut fixture =
        Fixture::with_quirks(Quirks { foe_busy_replies: 1, ..Quirks::default() }).raised_to(PreOp);
    let data = Foe::Data { packet: 1, data: &[7] };
    expect(&mut fixture, WRITE, Some(Foe::Ack { packet: 0 }));
    expect(&mut fixture, data, Some(Foe::Busy { done: 0, total: 1, text: &[] }));
    expect(&mut fixture, data, Some(Foe::Ack { packet: 1 }));
    expect(&mut fixture, READ, Some(data));
}

#[test]
fn files_can_need_a_password_or_boot() {
    for (quirks, code) in [
        (Quirks { foe_password: Some(1), ..Quirks::default() }, FoeError::ACCESS_DENIED),
        (Quirks { foe_only_in_boot: true, ..Quirks::default() }, FoeError::BOOT_ONLY),
    ] {
        expect(&mut Fixture::with_quirks(quirks).raised_to(PreOp), WRITE, error(code));
    }
}
