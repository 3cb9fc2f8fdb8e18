use super::fixture::*;
use crate::{
    sim::firmware::Blueprint,
    wire::{
        AbortCode,
        AlState::{PreOp, SafeOp},
        ObjectId,
        mailbox::coe::{Coe, Initiate, SdoAddress, Segment},
    },
};

const fn id(index: u16, subindex: u8) -> ObjectId {
    ObjectId::new(index, subindex)
}

fn whole(index: u16, subindex: u8) -> SdoAddress {
    SdoAddress { object: id(index, subindex), complete: true }
}

#[test]
fn values_start_at_their_defaults_and_keep_what_is_written() {
    let mut fixture = Fixture::at(PreOp);
    assert_eq!(fixture.upload(id(0x1008, 0)), Ok(b"TMCM-3213".to_vec()));
    assert_eq!(fixture.upload(id(0x1018, 2)), Ok(3213u32.to_le_bytes().to_vec()));
    assert_eq!(fixture.upload(CURRENT), Ok(vec![128]));
    assert_eq!(fixture.download(TARGET, &(-5i32).to_le_bytes()), Ok(()));
    assert_eq!(fixture.upload(TARGET), Ok((-5i32).to_le_bytes().to_vec()));
}

#[test]
fn each_broken_rule_has_its_abort_code() {
    let mut fixture = Fixture::at(SafeOp);
    for (object, data, code) in [
        (id(0x5FFF, 0), &[0][..], AbortCode::NO_OBJECT),
        (id(0x1018, 4), &[0], AbortCode::NO_SUBINDEX),
        (POSITION, &[0; 4], AbortCode::READ_ONLY),
        (TARGET, &[0; 2], AbortCode::TOO_SHORT),
        (TARGET, &[0; 8], AbortCode::TOO_LONG),
        (id(0x6060, 0), &[10], AbortCode::TOO_HIGH),
        (id(0x6060, 0), &[0xFF], AbortCode::TOO_LOW),
        (SECRET, &[0], AbortCode::WRONG_STATE),
        (id(0x1C12, 0), &[0], AbortCode::WRONG_STATE),
        (CURRENT, &[13], AbortCode::OUT_OF_RANGE),
    ] {
        assert_eq!(fixture.download(object, data), Err(code), "{object}");
    }
    assert_eq!(fixture.upload(CURRENT), Ok(vec![128]));
    assert_eq!(fixture.upload(SECRET), Err(AbortCode::WRITE_ONLY));
    assert_eq!(fixture.upload(whole(0x1018, 0)), Err(AbortCode::UNSUPPORTED_ACCESS));
}

#[test]
fn long_values_travel_in_segments_both_ways() {
    let mut fixture = Fixture::at(PreOp);
    // 112 bytes fit the first message, and 119 each segment.
    for len in [112, 113, 119, 120, 231, 232, 1000] {
        let value: Vec<u8> = (0..len).map(|at| (at % 251) as u8).collect();
        let (first, rest) = value.split_at(112);
        fixture
            .ask(Coe::Download(Initiate { target: NOTES.into(), size: len, data: first }))
            .unwrap();
        for (at, data) in rest.chunks(119).enumerate() {
            let (toggle, last) = (at % 2 == 1, (at + 1) * 119 >= rest.len());
            let reply = fixture.ask(Coe::DownloadSegment(Segment { toggle, last, data }));
            assert_eq!(reply, Ok(Coe::DownloadSegmentReply { toggle }.emit()));
        }

        let opening = Coe::UploadReply(Initiate { target: NOTES.into(), size: len, data: first });
        assert_eq!(fixture.ask(Coe::Upload(NOTES.into())), Ok(opening.emit()));
        for (at, data) in rest.chunks(119).enumerate() {
            let (toggle, last) = (at % 2 == 1, (at + 1) * 119 >= rest.len());
            let segment = Coe::UploadSegmentReply(Segment { toggle, last, data });
            assert_eq!(fixture.ask(Coe::UploadSegment { toggle }), Ok(segment.emit()));
        }
    }
}

#[test]
fn a_segment_out_of_turn_ends_the_transfer_and_stores_nothing() {
    let mut fixture = Fixture::at(PreOp);
    fixture.download(NOTES, b"before").unwrap();
    let segment = |toggle, data| Coe::DownloadSegment(Segment { toggle, last: true, data });
    for (wrong, code) in [
        (segment(true, &[0; 10][..]), AbortCode::TOGGLE),
        (segment(false, &[0; 9]), AbortCode::WRONG_LENGTH),
        (segment(false, &[0; 11]), AbortCode::WRONG_LENGTH),
        (Coe::UploadSegment { toggle: false }, AbortCode::BAD_COMMAND),
    ] {
        fixture
            .ask(Coe::Download(Initiate { target: NOTES.into(), size: 12, data: &[0; 2] }))
            .unwrap();
        assert_eq!(fixture.ask(wrong), Err(code));
        assert_eq!(fixture.ask(segment(false, &[0; 10])), Err(AbortCode::BAD_COMMAND));
    }
    assert_eq!(fixture.upload(NOTES), Ok(b"before".to_vec()));
}

#[test]
fn a_mapping_is_written_in_order_and_then_decides_the_layout() {
    let mut fixture = Fixture::at(PreOp);
    let map = |fixture: &mut Fixture, at, word: u32| {
        fixture.download(id(0x1A00, at), &word.to_le_bytes())
    };
    assert_eq!(map(&mut fixture, 1, 0x607A_0020), Err(AbortCode::COUNT_NOT_ZERO));
    fixture.download(id(0x1A00, 0), &[0]).unwrap();
    assert_eq!(map(&mut fixture, 1, 0x2003_0008), Err(AbortCode::NOT_MAPPABLE));
    assert_eq!(map(&mut fixture, 1, 0x607A_0020), Err(AbortCode::NOT_MAPPABLE));
    assert_eq!(map(&mut fixture, 1, 0x6064_0008), Err(AbortCode::NOT_MAPPABLE));
    assert_eq!(map(&mut fixture, 1, 0x5FFF_0008), Err(AbortCode::NO_OBJECT));
    assert_eq!([map(&mut fixture, 1, 4), map(&mut fixture, 2, 0x6064_0020)], [Ok(()); 2]);
    assert_eq!(fixture.download(id(0x1A00, 0), &[10]), Err(AbortCode::TOO_HIGH));
    fixture.download(id(0x1A00, 0), &[2]).unwrap();

    assert_eq!(fixture.request(4), (0x12, 0x1E));
    fixture.set_up(3, (0x1400, 5, 0x20));
    assert_eq!(fixture.request(0x14), (4, 0));
    fixture.exchange(0);
    assert_eq!(fixture.request(8), (8, 0));
    fixture.exchange(-0xFF);
    fixture.wait(MS);
    assert_eq!(fixture.read(0x1400, 5), Some(vec![0x10, 0xF0, 0xFF, 0xFF, 0x0F]));
}

#[test]
fn a_sync_manager_without_pdos_must_be_off() {
    let mut fixture = Fixture::at(PreOp);
    fixture.download(id(0x1C12, 0), &[0]).unwrap();
    assert_eq!(fixture.download(id(0x1C12, 1), &[0, 0x1A]), Err(AbortCode::OUT_OF_RANGE));
    assert_eq!(fixture.request(4), (0x12, 0x1D));
    fixture.set_up(2, (0, 0, 0));
    assert_eq!([fixture.request(0x14), fixture.request(8)], [(4, 0), (8, 0)]);
}

#[test]
fn complete_access_moves_a_whole_object_or_leaves_a_mapping_as_it_was() {
    let mut fixture = Fixture::with(|plan, _| plan.coe.complete_access = true).raised_to(PreOp);
    assert_eq!(fixture.upload(whole(0x1C00, 0)), Ok(vec![4, 0, 1, 2, 3, 4]));
    assert_eq!(fixture.upload(whole(0x1C00, 1)), Ok(vec![1, 2, 3, 4]));
    assert_eq!(fixture.upload(whole(0x1C00, 2)), Err(AbortCode::UNSUPPORTED_ACCESS));
    assert_eq!(fixture.upload(whole(0x607A, 0)), Err(AbortCode::NO_COMPLETE_ACCESS));
    assert_eq!(fixture.download(whole(0x1C00, 1), &[0; 4]), Err(AbortCode::READ_ONLY));

    let mapping = [1, 0, 0x20, 0, 0x7A, 0x60];
    assert_eq!(fixture.download(whole(0x1600, 0), &mapping), Ok(()));
    assert_eq!(fixture.download(whole(0x1600, 0), &[2, 0, 8, 0, 0, 0]), Err(AbortCode::TOO_SHORT));
    let unmappable = [2, 0, 8, 0, 0, 0, 8, 0, 0x03, 0x20];
    assert_eq!(fixture.download(whole(0x1600, 0), &unmappable), Err(AbortCode::NOT_MAPPABLE));
    assert_eq!(fixture.upload(whole(0x1600, 0)), Ok(mapping.to_vec()));
}

#[test]
fn a_bare_eeprom_image_gives_a_working_device() {
    let mut fixture = Fixture::with(|plan, sii| *plan = Blueprint::from_sii(sii)).raised_to(SafeOp);
    assert_eq!(fixture.upload(id(0x1018, 1)), Ok(vec![0x86, 2, 0, 0]));
    assert_eq!(fixture.upload(id(0x1C13, 1)), Ok(vec![0, 0x1A]));
    assert_eq!(fixture.upload(id(0x1600, 2)), Ok(vec![0x20, 0, 0x7A, 0x60]));
    fixture.exchange(0);
    assert_eq!(fixture.request(8), (8, 0));
    fixture.exchange(7);
    assert_eq!(fixture.upload(TARGET), Ok(vec![7, 0, 0, 0]));
}
