use super::fixture::*;
use crate::{
    sim::{Bench, firmware::Quirks},
    wire::{
        AbortCode,
        AlState::PreOp,
        ObjectId,
        mailbox::{Protocol, coe::Coe},
        registers as reg,
    },
};

fn fixture(quirks: &str) -> Fixture {
    Fixture::with_quirks(toml::from_str::<Quirks>(quirks).unwrap())
}

#[test]
fn a_slow_step_shows_no_error_meanwhile() {
    let mut fixture = fixture("pre_op_ms = 3000");
    assert_eq!(fixture.request(2), (1, 0));
    fixture.wait(3000 * MS);
    assert_eq!(fixture.status(), (2, 0));
}

#[test]
fn firmware_that_reads_its_eeprom_must_be_offered_it() {
    let mut fixture = fixture("needs_eeprom = true");
    assert_eq!(fixture.request(2), (0x11, 0x50));
    fixture.write(reg::EEPROM_CONFIGURATION, &[1]);
    fixture.write(reg::AL_CONTROL, &[0x12, 0]);
    fixture.wait(MS);
    assert_eq!(fixture.read(reg::EEPROM_PDI_ACCESS, 1), Some(vec![1]));
    fixture.wait(10 * MS);
    assert_eq!(
        (fixture.status(), fixture.read(reg::EEPROM_PDI_ACCESS, 1)),
        ((2, 0), Some(vec![0]))
    );
}

#[test]
fn a_mapping_can_be_refused_until_time_has_passed_and_it_is_assigned() {
    let mut fixture = fixture("cold_start_ms = 500\nneeds_assignment = true").raised_to(PreOp);
    assert_eq!(fixture.request(4), (0x12, 0x24));
    fixture.wait(500 * MS);
    assert_eq!(fixture.request(0x14), (0x12, 0x25));
    fixture.download(ObjectId::new(0x1C12, 0), &[1]).unwrap();
    assert_eq!(fixture.request(0x14), (4, 0));
}

#[test]
fn a_bench_file_switches_quirks_on() {
    let text = "version = 1\n[[device]]\nkind = 'tmcm3213'\nquirks.fixed_mapping = true";
    let fixture = Fixture::on(Bench::from_toml(text).unwrap());
    let refusal = fixture.raised_to(PreOp).download(ObjectId::new(0x1C12, 0), &[0]);
    assert_eq!(refusal, Err(AbortCode::READ_ONLY));
}

#[test]
fn hidden_gaps_still_take_room() {
    let mut fixture = fixture("hides_gaps = true").raised_to(PreOp);
    let at = |subindex| ObjectId::new(0x1A00, subindex);
    for (subindex, data) in [(0, &[0][..]), (1, &[16, 0, 0, 0]), (0, &[9])] {
        fixture.download(at(subindex), data).unwrap();
    }
    assert_eq!(fixture.upload(at(0)), Ok(vec![8]));
    assert_eq!(fixture.upload(at(1)), Ok(vec![32, 0, 0x64, 0x60]));
    assert_eq!(fixture.request(4), (4, 0));
}

#[test]
fn stray_messages_come_before_the_reply() {
    let mut fixture =
        fixture("eoe_before_reply = 1\nemergencies_before_reply = 2").raised_to(PreOp);
    fixture.post(Protocol::COE, 1, &Coe::Upload(READS.into()).emit());
    let kinds: Vec<_> =
        std::iter::from_fn(|| fixture.fetch()).map(|it| (it.0, it.2[1] >> 4)).collect();
    let coe = |service| (Protocol::COE, service);
    assert_eq!(kinds, [(Protocol::EOE, 0), coe(1), coe(1), coe(3)]);
}
