use super::fixture::*;
use crate::{
    sim::firmware::{Quirks, blueprint::Channel},
    wire::{
        AlState::{Op, PreOp, SafeOp},
        reader, registers as reg,
    },
};

const SYNC0: u8 = 0x03;

impl Fixture {
    fn system_time(&mut self) -> u64 {
        reader::unsigned(&self.read(reg::DC_SYSTEM_TIME, 8).unwrap())
    }

    /// Starts SYNC0 on a whole millisecond, `lead_ms` from now.
    fn arm(&mut self, activation: u8, cycle_ns: u32, lead_ms: i64) {
        let start = (self.system_time() / MS).wrapping_add_signed(lead_ms) * MS;
        self.write(reg::DC_ACTIVATION, &[0]);
        self.write(reg::DC_SYNC0_CYCLE, &cycle_ns.to_le_bytes());
        self.write(reg::DC_START_TIME, &start.to_le_bytes());
        self.write(reg::DC_ACTIVATION, &[activation]);
    }

    /// Waits until about `phase` past the next whole millisecond.
    fn wait_for_phase(&mut self, phase: u64) {
        let past = self.system_time() % MS;
        self.wait(MS - past + phase);
    }

    /// Exchanges process data in every `nth` of `cycles` cycles, half-way between two edges.
    fn cycle(&mut self, cycles: usize, nth: usize) {
        for cycle in 0..cycles {
            self.wait_for_phase(MS / 2);
            if cycle % nth == 0 {
                self.exchange(0);
            }
        }
    }

    fn synchronised() -> Self {
        let mut fixture = Self::at(PreOp);
        fixture.arm(SYNC0, MS as u32, 5);
        assert_eq!([fixture.request(4), fixture.request(8)], [(4, 0); 2]);
        fixture.cycle(20, 1);
        assert_eq!(fixture.status(), (8, 0));
        fixture
    }
}

#[test]
fn outputs_count_only_in_op_and_not_at_once() {
    assert_eq!(Fixture::at(PreOp).exchange(5), None);
    let mut fixture = Fixture::at(SafeOp);
    fixture.exchange(5);
    fixture.wait(MS);
    assert_eq!(fixture.exchange(5), Some(0));
    assert_eq!(fixture.request(8), (8, 0));
    assert_eq!(fixture.exchange(6), Some(0));
    fixture.wait(MS);
    assert_eq!(fixture.exchange(6), Some(6));
}

#[test]
fn single_buffers_are_handed_back_and_forth() {
    let mut fixture = Fixture::with(|plan, _| {
        let single = |&channel| Channel { is_single_buffer: true, ..channel };
        plan.channels = plan.channels.iter().map(single).collect();
    });
    fixture.set_up(2, (0x1100, 30, 0x66));
    fixture.set_up(3, (0x1400, 30, 0x22));
    let mut fixture = fixture.raised_to(Op);
    for (target, position) in [(5, 0), (6, 5), (7, 6)] {
        assert_eq!([fixture.exchange(target), fixture.exchange(target)], [Some(position), None]);
        fixture.wait(MS);
    }
}

#[test]
fn the_cycle_overwrites_an_sdo_write_to_a_mapped_object() {
    let mut fixture = Fixture::at(Op);
    fixture.download(TARGET, &[9, 0, 0, 0]).unwrap();
    assert_eq!(fixture.upload(TARGET), Ok(vec![9, 0, 0, 0]));
    fixture.exchange(1);
    assert_eq!(fixture.upload(TARGET), Ok(vec![1, 0, 0, 0]));
}

#[test]
fn with_sync0_outputs_wait_for_the_edge() {
    let mut fixture = Fixture::synchronised();
    fixture.wait_for_phase(100 * US);
    fixture.exchange(7);
    fixture.wait(700 * US);
    assert_eq!(fixture.exchange(7), Some(0));
    fixture.wait(300 * US);
    assert_eq!(fixture.exchange(7), Some(7));
}

#[test]
fn clock_settings_are_checked_at_safe_op() {
    let mut fixture = Fixture::at(PreOp);
    for (activation, cycle, code) in
        [(1, 1_000_000, 0x30), (2, 1_000_000, 0x30), (SYNC0, 0, 0x36), (SYNC0, 1_000, 0x36)]
    {
        fixture.arm(activation, cycle, 5);
        assert_eq!(fixture.request(0x14), (0x12, code));
    }
    let mut fixture = Fixture::with(|plan, _| plan.sync.supported = false).raised_to(PreOp);
    fixture.arm(SYNC0, MS as u32, 5);
    assert_eq!(fixture.request(4), (0x12, 0x28));
}

#[test]
fn op_is_refused_without_pulses_or_with_frames_out_of_step() {
    for (lead_ms, nth, code) in [(-5, 1, 0x2D), (5, 2, 0x1A)] {
        let mut fixture =
            Fixture::with(|plan, _| plan.timing.op_patience_ns = 100 * MS).raised_to(PreOp);
        fixture.arm(SYNC0, MS as u32, lead_ms);
        assert_eq!([fixture.request(4), fixture.request(8)], [(4, 0); 2]);
        fixture.cycle(100, nth);
        assert_eq!(fixture.status(), (0x14, code));
    }
}

#[test]
fn op_outlasts_a_stalled_master_but_not_one_that_keeps_missing_cycles() {
    let mut fixture = Fixture::synchronised();
    for _ in 0..5 {
        fixture.wait(30 * MS);
        fixture.cycle(100, 1);
    }
    assert_eq!(fixture.status(), (8, 0));
    fixture.cycle(450, 2);
    assert_eq!(fixture.status(), (0x14, 0x1A));
}

#[test]
fn op_ends_when_sync0_stops_or_frames_do() {
    let mut fixture = Fixture::synchronised();
    fixture.write(reg::DC_ACTIVATION, &[0]);
    fixture.cycle(5, 1);
    assert_eq!(fixture.status(), (0x14, 0x2C));

    let mut fixture = Fixture::synchronised();
    fixture.wait(200 * MS);
    assert_eq!(fixture.status(), (0x14, 0x1B));
}

#[test]
fn a_demanding_device_needs_its_clock_settles_long_and_forgives_little() {
    let mut fixture = Fixture::with_quirks(Quirks {
        needs_sync: true,
        max_cycle_us: Some(1_000),
        sync_settle_cycles: Some(100),
        sync_error_limit: Some(4),
        sync_error_code: Some(0x32),
        ..Quirks::default()
    })
    .raised_to(PreOp);
    assert_eq!(fixture.request(4), (0x12, 0x30));
    fixture.arm(SYNC0, 2 * MS as u32, 5);
    assert_eq!(fixture.request(0x14), (0x12, 0x36));
    fixture.arm(SYNC0, MS as u32, 5);
    assert_eq!([fixture.request(0x14), fixture.request(8)], [(4, 0); 2]);
    for (cycles, nth, status) in [(90, 1, (4, 0)), (20, 1, (8, 0)), (5, 3, (0x14, 0x32))] {
        fixture.cycle(cycles, nth);
        assert_eq!(fixture.status(), status);
    }
}
