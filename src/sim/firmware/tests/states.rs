use super::rig::*;
use crate::sim::Fault;
use crate::wire::{
    AlState::{Init, Op, PreOp, SafeOp},
    registers as reg,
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
        let mut rig = Rig::at(Init);
        for (control, answer) in [1, 2, 3, 4, 8, 5].into_iter().zip(answers) {
            rig.request(1);
            rig = rig.raised_to(from);
            rig.exchange(0);
            assert_eq!(rig.request(control), answer, "{control} in {from}");
        }
    }
}

#[test]
fn a_step_takes_time_and_the_next_must_wait_for_it() {
    let mut rig = Rig::at(Init);
    rig.write(reg::AL_CONTROL, &[2, 0]);
    rig.wait(MS);
    assert_eq!(rig.status(), (1, 0));
    assert_eq!(rig.request(4), (0x11, 0x11));
}

#[test]
fn an_error_stays_until_it_is_acknowledged() {
    let mut rig = Rig::at(PreOp);
    assert_eq!(rig.request(8), (0x12, 0x11));
    assert_eq!(rig.request(4), (0x12, 0x11));
    assert_eq!(rig.request(0x14), (4, 0));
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
        let mut rig = Rig::at(from);
        let next = 0x10 | (2 * from as u16);
        for wrong in [
            (start + 0x800, length, control),
            (start, length - 2, control),
            (start, length, control ^ 0x04),
            (start, length, control ^ 0x02),
            (start, 0, control),
        ] {
            rig.set_up(number, wrong);
            assert_eq!(rig.request(next), answer, "SM{number} {wrong:x?}");
        }
        rig.set_up(number, (start, length, control));
        assert_eq!(rig.request(next), (next & 0x0F, 0));
    }
}

#[test]
fn a_sync_manager_that_is_taken_away_ends_the_states_that_use_it() {
    let mut rig = Rig::at(Op);
    for (number, answer) in [(3, (0x12, 0x1E)), (1, (0x11, 0x16))] {
        rig.set_up(number, (0, 0, 0));
        rig.wait(MS);
        assert_eq!(rig.status(), answer);
    }
}

#[test]
fn op_waits_for_outputs_and_gives_up_without_them() {
    let mut rig = Rig::at(SafeOp);
    assert_eq!(rig.request(8), (4, 0));
    rig.wait(10_000 * MS);
    assert_eq!(rig.status(), (0x14, 0x19));

    assert_eq!(rig.request(0x18), (4, 0));
    rig.exchange(0);
    rig.wait(MS);
    assert_eq!(rig.status(), (8, 0));
}

#[test]
fn a_starved_watchdog_ends_op_and_shuts_the_outputs_until_acknowledged() {
    let mut rig = Rig::at(Op);
    rig.exchange(0);
    rig.wait(99 * MS);
    assert_eq!(rig.status(), (8, 0));
    rig.wait(2 * MS);
    assert_eq!(rig.status(), (0x14, 0x1B));
    assert_eq!(rig.exchange(0), None);
    assert_eq!(rig.request(0x14), (4, 0));
    assert_eq!(rig.exchange(0), Some(0));
}

#[test]
fn an_injected_fault_ends_op_with_its_code() {
    let mut rig = Rig::at(Op);
    let fault = Fault::DropToSafeOp { device: 0, code: 0x8001 };
    rig.bench.inject(fault.clone()).unwrap();
    assert_eq!(rig.status(), (0x14, 0x8001));
    assert!(rig.bench.inject(fault).unwrap_err().message.contains("not in OP"));
}

#[test]
fn a_power_cycle_forgets_state_and_values() {
    let mut rig = Rig::at(Op);
    rig.download(CURRENT, &[1]).unwrap();
    rig.bench.inject(Fault::PowerCycle { device: 0 }).unwrap();
    rig.wait(200 * MS);
    assert_eq!(rig.status(), (1, 0));
    assert_eq!(Rig::on(rig.bench).raised_to(PreOp).upload(CURRENT), Ok(vec![128]));
}

#[test]
fn boot_needs_its_own_mailbox_and_leads_only_to_init() {
    let mut rig = Rig::at(Init);
    rig.set_up(0, (0x1000, 0x200, 0x26));
    rig.set_up(1, (0x1200, 0x200, 0x22));
    assert_eq!(rig.request(3), (3, 0));
    assert_eq!(rig.request(2), (0x13, 0x11));
    assert_eq!(rig.request(1), (1, 0));
    assert_eq!(Rig::with(|plan, _| plan.boot_mailbox = None).request(3), (0x11, 0x13));
}
