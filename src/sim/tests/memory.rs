//! Sync managers, FMMUs and the watchdog.

use super::*;
use crate::{sim::controller::Pdi, wire::registers::Fmmu};

impl Bench {
    fn pdi<T>(&self, look: impl FnOnce(&mut Pdi) -> T) -> T {
        look(&mut self.network().device(0).unwrap().controller)
    }

    /// Maps `bits` from logical bit `logical` on to bit `physical.1` of byte `physical.0`.
    fn map(
        &self,
        (position, number): (u16, u8),
        logical: u32,
        bits: u32,
        physical: (u16, u8),
        writes: bool,
    ) {
        let last = logical + bits - 1;
        let fmmu = Fmmu {
            logical_start: logical / 8,
            length: (last / 8 - logical / 8 + 1) as u16,
            logical_start_bit: logical as u8 % 8,
            logical_stop_bit: last as u8 % 8,
            physical_start: physical.0,
            physical_start_bit: physical.1,
            reads: !writes,
            writes,
            enabled: true,
        };
        assert_eq!(self.poke(position, reg::fmmu(number), &fmmu.pack()), 1);
    }
}

#[test]
fn a_mailbox_is_handed_over_by_its_last_byte_and_only_once() {
    let bench = couplers(1);
    bench.set_sync_manager(0, 0x1000, 8, 0x26);
    assert_eq!(bench.poke(0, 0x1007, &[9]), 0, "not opened at its first byte");
    assert_eq!(bench.poke(0, 0x1000, &[1, 2]), 1);
    assert!(bench.pdi(|pdi| pdi.mailbox(0).is_none()));
    let replies = bench.frame(&[(Apwr, at(0, 0x1007), &[9]), (Aprd, at(0, 0x0805), &[0])]).unwrap();
    assert_eq!(replies[1].1[0] & SyncManager::MAILBOX_FULL, 0, "full only after the frame");
    assert_eq!(bench.peek(0, 0x0805, 1), Some(0x09));
    assert_eq!(bench.poke(0, 0x1000, &[7; 8]), 0);
    assert_eq!(bench.peek(0, 0x1000, 8), None);
    assert_eq!(bench.pdi(|pdi| pdi.mailbox(0).unwrap().0.to_vec()), [1, 2, 0, 0, 0, 0, 0, 9]);

    bench.set_sync_manager(1, 0x1008, 8, 0x22);
    assert_eq!(bench.peek(0, 0x1008, 8), None);
    assert!(bench.pdi(|pdi| pdi.put_mailbox(1, &[5]) && !pdi.put_mailbox(1, &[6])));
    assert_eq!(bench.peek(0, 0x1008, 4), Some(5));
    assert_eq!(bench.peek(0, 0x1008, 8), Some(5));
    assert_eq!(bench.peek(0, 0x1008, 8), None);
}

#[test]
fn an_enabled_sync_manager_keeps_its_settings() {
    let bench = couplers(1);
    bench.set_sync_manager(0, 0x1000, 8, 0x26);
    bench.set_sync_manager(0, 0x1200, 16, 0x26);
    assert_eq!(bench.peek(0, 0x0800, 4), Some(0x0008_1000));
    bench.poke(0, 0x0806, &[0]);
    bench.set_sync_manager(0, 0x1200, 16, 0x26);
    assert_eq!(bench.peek(0, 0x0800, 4), Some(0x0010_1200));
}

#[test]
fn buffers_are_seen_whole_and_take_three_times_their_length() {
    let bench = couplers(1);
    bench.set_sync_manager(2, 0x1100, 2, 0x64);
    let outputs = || bench.pdi(|pdi| pdi.outputs(2).map(|outputs| outputs.data.to_vec()));
    assert_eq!(outputs(), None);
    bench.poke(0, 0x1100, &[1, 2]);
    bench.poke(0, 0x1100, &[3]);
    assert_eq!(outputs(), Some(vec![1, 2]));
    bench.poke(0, 0x1101, &[4]);
    assert_eq!(outputs(), Some(vec![3, 4]));
    assert_eq!(bench.peek(0, 0x1102, 2), Some(0x0403));

    bench.set_sync_manager(3, 0x1200, 2, 0x20);
    bench.pdi(|pdi| pdi.write_inputs(3, &[1, 1]));
    assert_eq!(bench.peek(0, 0x1200, 1), Some(1));
    (2..6).for_each(|value| bench.pdi(|pdi| pdi.write_inputs(3, &[value; 2])));
    assert_eq!(bench.peek(0, 0x1201, 1), Some(1));
    assert_eq!(bench.peek(0, 0x1200, 2), Some(0x0505));
    bench.pdi(|pdi| pdi.lock_sync_manager(3, true));
    assert_eq!(bench.peek(0, 0x1200, 2), None);
}

#[test]
fn fmmus_map_single_bits_and_leave_their_neighbours() {
    let bench = couplers(2);
    bench.map((0, 0), 0, 4, (0x0F00, 0), true);
    bench.map((1, 0), 4, 6, (0x0F00, 1), true);
    bench.map((1, 1), 13, 2, (0x1000, 6), false);
    bench.poke(1, 0x0F00, &[0x81]);
    bench.inject(Fault::Inputs { device: 1, bytes: vec![0x7F] }).unwrap();
    let mut image = [0xA5, 0xC2];
    assert_eq!(bench.datagram(Lrw, Address(0), &mut image), 2 + 3);
    assert_eq!(image, [0xA5, 0xA2]);
    assert_eq!([0, 1].map(|it| bench.peek(it, 0x0F00, 1)), [Some(0x05), Some(0b1101_0101)]);
    assert_eq!(bench.datagram(Lrd, Address(0), &mut image), 1);
    assert_eq!(bench.datagram(Lwr, Address(0), &mut image), 2);
    assert_eq!(bench.datagram(Lrw, Address(2), &mut image), 0);
}

#[test]
fn inputs_and_outputs_may_share_addresses_and_datagrams_may_split_them() {
    let bench = couplers(1);
    bench.map((0, 0), 0, 32, (0x1000, 0), false);
    bench.map((0, 1), 0, 32, (0x1100, 0), true);
    bench.poke(0, 0x1000, &[1, 2, 3, 4]);
    let replies = bench.frame(&[(Lrw, Address(0), &[5]), (Lrw, Address(1), &[6, 7, 8, 9])]);
    assert_eq!(replies.unwrap(), [(3, vec![1]), (3, vec![2, 3, 4, 9])]);
    assert_eq!(bench.peek(0, 0x1100, 5), Some(0x0807_0605));
}

#[test]
fn an_fmmu_can_show_the_mailbox_state() {
    let bench = couplers(1);
    bench.set_sync_manager(1, 0x1080, 8, 0x22);
    bench.map((0, 0), 2, 1, (0x080D, 3), false);
    assert_eq!(bench.frame(&[(Lrd, Address(0), &[0])]).unwrap(), [(1, vec![0])]);
    assert!(bench.pdi(|pdi| pdi.put_mailbox(1, &[])));
    assert_eq!(bench.frame(&[(Lrd, Address(0), &[0])]).unwrap(), [(1, vec![4])]);
}

#[test]
fn the_watchdog_drops_the_outputs_until_they_are_written_again() {
    let bench = couplers(1);
    bench.set_sync_manager(0, 0x0F00, 1, 0x44);
    bench.poke(0, reg::WATCHDOG_TIME_PROCESS_DATA, &[50, 0]);
    let look = || (bench.devices()[0].digital_outputs, bench.peek(0, 0x0440, 3).unwrap());
    for expiries in 0..2 {
        bench.poke(0, 0x0F00, &[3]);
        bench.wait(4_900_000);
        assert_eq!(look(), (3, expiries << 16 | 1));
        bench.wait(100_000);
        assert_eq!(look(), (0, (expiries + 1) << 16));
    }
}
