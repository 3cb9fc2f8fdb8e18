use proptest::prelude::*;

use super::fixture::*;
use crate::wire::{
    AlState::{Init, PreOp},
    mailbox::{MailboxError, Protocol, coe::Coe},
    registers::{self as reg, SyncManager},
};

fn post_read(fixture: &mut Fixture, counter: u8) -> bool {
    fixture.post(Protocol::COE, counter, &Coe::Upload(READS.into()).emit())
}

/// The next reply's counter, and how many reads the device had served when it made it.
fn fetch_read(fixture: &mut Fixture) -> Option<(u8, u8)> {
    fixture.fetch().map(|(_, counter, payload)| (counter, payload[6]))
}

#[test]
fn the_mailbox_is_shut_in_init() {
    assert!(!post_read(&mut Fixture::at(Init), 1));
}

#[test]
fn a_reply_takes_time() {
    let mut fixture = Fixture::at(PreOp);
    assert!(post_read(&mut fixture, 1));
    fixture.wait(100 * US);
    assert_eq!(fixture.read(SYNC_MANAGERS[1].0, MAILBOX_LEN), None);
    assert!(!post_read(&mut fixture, 2));
    assert_eq!(fetch_read(&mut fixture), Some((1, 1)));
}

#[test]
fn a_repeated_counter_is_ignored_unless_it_is_zero() {
    let mut fixture = Fixture::at(PreOp);
    let replies = [5, 5, 0, 0, 5].map(|counter| {
        assert!(post_read(&mut fixture, counter));
        fetch_read(&mut fixture)
    });
    assert_eq!(replies, [Some((1, 1)), None, Some((2, 2)), Some((3, 3)), Some((4, 4))]);
}

#[test]
fn a_repeat_request_brings_back_the_last_reply_ahead_of_an_unread_one() {
    let mut fixture = Fixture::at(PreOp);
    post_read(&mut fixture, 1);
    assert_eq!(fetch_read(&mut fixture), Some((1, 1)));
    post_read(&mut fixture, 2);
    fixture.wait(MS);
    let activate = reg::sync_manager(1) + SyncManager::ACTIVATE_OFFSET;
    fixture.write(activate, &[SyncManager::ENABLE | SyncManager::REPEAT]);
    assert_eq!(fixture.read(activate + 1, 1), Some(vec![0]));
    fixture.wait(MS);
    assert_eq!(fixture.read(activate + 1, 1), Some(vec![SyncManager::REPEAT]));
    assert_eq!([(); 3].map(|()| fetch_read(&mut fixture)), [Some((1, 1)), Some((2, 2)), None]);
}

#[test]
fn unread_replies_hold_up_requests_and_none_is_lost() {
    let mut fixture = Fixture::at(PreOp);
    let taken = [1, 2, 3, 4].map(|counter| {
        fixture.wait(MS);
        post_read(&mut fixture, counter)
    });
    assert_eq!(taken, [true, true, true, false]);
    let replies = [(); 4].map(|()| fetch_read(&mut fixture));
    assert_eq!(replies, [Some((1, 1)), Some((2, 2)), Some((3, 3)), None]);
}

#[test]
fn an_emergency_can_come_before_the_reply() {
    let mut fixture = Fixture::at(PreOp);
    assert_eq!(fixture.ask(download(CURRENT, &[99])), Ok(Coe::Emergency(ALARM).emit()));
    assert_eq!(fixture.fetch().unwrap().2, Coe::DownloadReply(CURRENT.into()).emit());
}

#[test]
fn a_message_that_cannot_be_served_gets_a_mailbox_error() {
    let mut fixture = Fixture::at(PreOp);
    let information = Coe::Information(&[1, 0, 0, 0, 1, 0]).emit();
    for (protocol, payload, error) in [
        (Protocol::EOE, &[0; 10][..], MailboxError::UNSUPPORTED_PROTOCOL),
        (Protocol::COE, &[0, 0x20, 0x40, 0, 0x10, 0], MailboxError::TOO_SHORT),
        (Protocol::COE, &information, MailboxError::UNSUPPORTED_SERVICE),
        (Protocol::COE, &[0; MAILBOX_LEN], MailboxError::INVALID_SIZE),
    ] {
        fixture.post(protocol, 0, payload);
        let (protocol, _, reply) = fixture.fetch().unwrap();
        assert_eq!((protocol, MailboxError::parse(&reply)), (Protocol::ERROR, Ok(error)));
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(8))]

    #[test]
    fn the_server_survives_any_requests(
        requests in prop::collection::vec((
            prop::sample::select(vec![0x1018u16, 0x1600, 0x1C12, 0x2003, 0x5000]),
            any::<u8>(), 0u8..3, prop::collection::vec(prop::sample::select(vec![0u8, 1, 9, 255]), 0..20),
        ), 200),
    ) {
        let mut fixture = Fixture::with(|plan, _| plan.coe.complete_access = true).raised_to(PreOp);
        for (index, command, subindex, data) in requests {
            let [low, high] = index.to_le_bytes();
            let payload = [&[0, 0x20, command, low, high, subindex], &data[..]].concat();
            prop_assert!(fixture.post(Protocol::COE, 0, &payload));
            fixture.fetch();
        }
        prop_assert_eq!(fixture.upload(READS), Ok(vec![1, 0, 0, 0]));
    }
}
