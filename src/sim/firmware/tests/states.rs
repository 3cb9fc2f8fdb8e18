use super::fixture::*;
use crate::{
    sim::Fault,
    wire::{
        AlState::{Init, Op, PreOp, SafeOp},
        registers as reg,
    },
};

#[test]
fn every_request_in_every_state_gets_the_standard_answer() {
    let refused = |state: u16| (0x10 | state, 0x11);
    let unknown = |state: u16| (0x10 | state, 0x12);
    for (from, answers) in [
        (Init, [(1, 0), (2, 0), (0x11, 0x15), refused(1), refused(1), unknown(1)]),
        (PreOp, [(1, 0), (2, 0), refused(2), (4, 0), refused(2), unknown(2)]),
        (SafeOp, [(1, 0), (2, 0), refused(4), (4, 0), (8, 0), unknown(4)]),
        (Op, [(1, 0), (2, 0), refused(4), (4, 0), (8, 0), unknown(4)]),
    ] {
        let mut fixture = Fixture::at(Init);
        for (control, answer) in [1, 2, 3, 4, 8, 5].into_iter().zip(answers) {
            fixture.request(1);
            fixture = fixture.raised_to(from);
            fixture.exchange(0);
            assert_eq!(fixture.request(control), answer, "{control} in {from}");
        }
    }
}

#[test]
fn a_step_takes_time_and_the_next_must_wait_for_it() {
    let mut fixture = Fixture::at(Init);
    fixture.write(reg::AL_CONTROL, &[2, 0]);
    fixture.wait(MS);
    assert_eq!(fixture.status(), (1, 0));
    assert_eq!(fixture.request(4), (0x11, 0x11));
}

#[test]
fn an_error_stays_until_it_is_acknowledged() {
    let mut fixture = Fixture::at(PreOp);
    assert_eq!(fixture.request(8), (0x12, 0x11));
    assert_eq!(fixture.request(4), (0x12, 0x11));
    assert_eq!(fixture.request(0x14), (4, 0));
}

#[test]
fn each_wrong_sync_manager_setting_has_its_code() {
    for (number, from, answer) in [
        (0, Init, (0x11, 0x16)),
        (1, Init, (0x11, 0x16)),
        (2, PreOp, (0x12, 0x1D)),
        (3, PreOp, (0x12, 0x1E)),
    ] {
        let (start, length, control) = SYNC_MANAGERS[usize::from(number)];
        let mut fixture = Fixture::at(from);
        let next = 0x10 | (2 * from as u16);
        for wrong in [
            (start + 0x800, length, control),
            (start, length - 2, control),
            (start, length, control ^ 0x04),
            (start, length, control ^ 0x02),
            (start, 0, control),
        ] {
            fixture.set_up(number, wrong);
            assert_eq!(fixture.request(next), answer, "SM{number} {wrong:x?}");
        }
        fixture.set_up(number, (start, length, control));
        assert_eq!(fixture.request(next), (next & 0x0F, 0));
    }
}

#[test]
fn a_sync_manager_that_is_taken_away_ends_the_states_that_use_it() {
    let mut fixture = Fixture::at(Op);
    for (number, answer) in [(3, (0x12, 0x1E)), (1, (0x11, 0x16))] {
        fixture.set_up(number, (0, 0, 0));
        fixture.wait(MS);
        assert_eq!(fixture.status(), answer);
    }
}

#[test]
fn op_waits_for_outputs_and_gives_up_without_them() {
    let mut fixture = Fixture::at(SafeOp);
    assert_eq!(fixture.request(8), (4, 0));
    fixture.wait(10_000 * MS);
    assert_eq!(fixture.status(), (0x14, 0x19));

    assert_eq!(fixture.request(0x18), (4, 0));
    fixture.exchange(0);
    fixture.wait(MS);
    assert_eq!(fixture.status(), (8, 0));
}

#[test]
fn a_starved_watchdog_ends_op_and_shuts_the_outputs_until_acknowledged() {
    let mut fixture = Fixture::at(Op);
    fixture.exchange(0);
    fixture.wait(99 * MS);
    assert_eq!(fixture.status(), (8, 0));
    fixture.wait(2 * MS);
    assert_eq!(fixture.status(), (0x14, 0x1B));
    assert_eq!(fixture.exchange(0), None);
    assert_eq!(fixture.request(0x14), (4, 0));
    assert_eq!(fixture.exchange(0), Some(0));
}

#[test]
fn an_injected_fault_ends_op_with_its_code() {
    let mut fixture = Fixture::at(Op);
    let fault = Fault::DropToSafeOp { device: 0, code: 0x8001 };
    fixture.bench.inject(fault.clone()).unwrap();
    assert_eq!(fixture.status(), (0x14, 0x8001));
    assert!(fixture.bench.inject(fault).unwrap_err().message.contains("not in OP"));
}

#[test]
fn a_power_cycle_forgets_state_and_values() {
    let mut fixture = Fixture::at(Op);
    fixture.download(CURRENT, &[1]).unwrap();
    fixture.bench.inject(Fault::PowerCycle { device: 0 }).unwrap();
    fixture.wait(200 * MS);
    assert_eq!(fixture.status(), (1, 0));
    assert_eq!(Fixture::on(fixture.bench).raised_to(PreOp).upload(CURRENT), Ok(vec![128]));
}

#[test]
fn boot_needs_its_own_mailbox_and_leads_only_to_init() {
    let mut fixture = Fixture::at(Init);
    fixture.set_up(0, (0x1000, 0x200, 0x26));
    fixture.set_up(1, (0x1200, 0x200, 0x22));
    assert_eq!(fixture.request(3), (3, 0));
    assert_eq!(fixture.request(2), (0x13, 0x11));
    assert_eq!(fixture.request(1), (1, 0));
    assert_eq!(Fixture::with(|plan, _| plan.boot_mailbox = None).request(3), (0x11, 0x13));
}
