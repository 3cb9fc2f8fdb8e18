use proptest::prelude::*;

use super::*;
use crate::wire::frame::{self, Command, Datagram, FrameBuilder};

const RAM: u16 = reg::PROCESS_RAM;

#[test]
fn each_command_reaches_its_devices_and_counts_as_specified() {
    for (command, device, count, reply, stored) in [
        (Nop, 0, 0, 0x80, [1, 2, 4]),
        (Aprd, 0xFFFF, 1, 2, [1, 2, 4]),
        (Apwr, 0xFFFF, 1, 0x80, [1, 0x80, 4]),
        (Aprw, 0xFFFF, 3, 2, [1, 0x80, 4]),
        (Aprd, 0xFFFD, 0, 0x80, [1, 2, 4]),
        (Fprd, 12, 1, 4, [1, 2, 4]),
        (Fpwr, 12, 1, 0x80, [1, 2, 0x80]),
        (Fprw, 12, 3, 4, [1, 2, 0x80]),
        (Fprd, 13, 0, 0x80, [1, 2, 4]),
        (Brd, 0, 3, 0x87, [1, 2, 4]),
        (Bwr, 0, 3, 0x80, [0x80; 3]),
        (Brw, 0, 9, 0x87, [0x80, 0x81, 0x83]),
        (Armw, 0xFFFF, 3, 2, [0x80, 2, 2]),
        (Frmw, 10, 3, 1, [1; 3]),
    ] {
        let bench = couplers(3);
        for position in 0..3 {
            bench.poke(position, reg::STATION_ADDRESS, &[10 + position as u8, 0]);
            bench.poke(position, RAM, &[1 << position]);
        }
        let mut data = [0x80];
        let counted = bench.datagram(command, Address::physical(device, RAM), &mut data);
        let after = [0, 1, 2].map(|position| bench.peek(position, RAM, 1).unwrap());
        assert_eq!((counted, data[0], after), (count, reply, stored), "{command:?}");
    }
}

#[test]
fn absent_and_read_only_registers_are_not_counted() {
    let bench =
        Bench::of_boards(vec![board(Model::ET1100, COUPLER), board(Model::ET1200, TERMINAL)]);
    for (register, len, count) in [
        (reg::TYPE, 2, 0),
        (reg::fmmu(2), 16, 2),
        (reg::fmmu(3), 16, 1),
        (reg::sync_manager(4), 8, 1),
        (reg::DC_RECEIVE_TIMES, 4, 2),
        (reg::DC_SYSTEM_TIME, 8, 1),
        (reg::DC_DIFFERENCE, 4, 0),
        (reg::DC_ACTIVATION, 1, 1),
        (0x1400, 1, 1),
        (0x3000, 1, 0),
    ] {
        assert_eq!(bench.datagram(Bwr, at(0, register), &mut vec![0; len]), count, "{register:X}");
    }
    assert_eq!(bench.peek(1, 0x0008, 2), Some(0x01FC));
    assert_eq!(bench.peek(1, reg::DC_RECEIVE_TIME_UNIT, 8), None);
}

#[test]
fn a_register_write_takes_effect_when_its_frame_ends() {
    let bench = couplers(1);
    let by_station = Address::physical(7, reg::STATION_ADDRESS);
    let parts = [(Apwr, at(0, reg::STATION_ADDRESS), &[7, 0][..]), (Fprd, by_station, &[0, 0])];
    assert_eq!(bench.frame(&parts).unwrap()[1].0, 0);
    assert_eq!(bench.frame(&parts).unwrap()[1], (1, vec![7, 0]));
}

#[test]
fn the_alias_answers_once_it_is_enabled() {
    let bench = couplers(1);
    let by_alias = Address::physical(0x0908, 0);
    assert_eq!(bench.datagram(Fprd, by_alias, &mut [0]), 0);
    bench.poke(0, 0x0103, &[1]);
    assert_eq!(bench.datagram(Fprd, by_alias, &mut [0]), 1);
}

#[test]
fn device_emulation_mirrors_even_the_acknowledge_bit() {
    let bench = couplers(1);
    bench.poke(0, reg::AL_CONTROL, &[0x11, 0]);
    assert_eq!(bench.peek(0, reg::AL_STATUS, 2), Some(0x11));
}

#[test]
fn frames_queue_on_the_wire_and_come_back_marked() {
    let bench = couplers(2);
    let mut builder = FrameBuilder::new([0x10; 6]);
    let read =
        Datagram { command: Brd, index: 0, address: at(0, 0), data: &[0], working_counter: 0 };
    assert!(builder.push(&read));
    let mut bytes = builder.bytes().to_vec();
    let round_trip = 4 * 710 + 2 * 20 + 72 * 80;
    assert_eq!(bench.exchange(&mut bytes, 1000), Some(1000 + round_trip));
    assert!(frame::has_returned(&bytes));
    assert_eq!(frame::datagrams(&bytes).unwrap().next().unwrap().address.device(), 2);
    assert_eq!(bench.exchange(&mut bytes, 1000), Some(1000 + 84 * 80 + round_trip));

    assert_eq!(bench.exchange(&mut bytes[..20], 0), None);
    assert_eq!(bench.peek(1, 0x030C, 1), Some(1));
    bytes[12] = 0x08;
    assert_eq!(bench.exchange(&mut bytes, 0), None);
    assert_eq!(bench.exchange(&mut [], u64::MAX), None);
}

fn any_register() -> impl Strategy<Value = u16> {
    prop_oneof![
        0x100..0x130u16,
        0x400..0x510u16,
        0x600..0x630u16,
        0x800..0x820u16,
        0x900..0x9B0u16,
        0xEF0..0x1200u16,
        any::<u16>()
    ]
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(48))]
    #[test]
    fn no_datagram_upsets_a_device(
        steps in prop::collection::vec(
            (0u8..15, any_register(), prop::collection::vec(prop_oneof![0u8..3, Just(0xFF), any::<u8>()], 0..40), 0..20 * MS),
            1..150,
        ),
    ) {
        let bench = modules(&["", "controller.clock_bits = 32"]);
        for (code, register, data, pause) in steps {
            let command = Command::from_code(code).unwrap();
            let is_logical = matches!(command, Lrd | Lwr | Lrw);
            let address = if is_logical { Address(u32::from(register & 0x101)) } else { at(0, register) };
            bench.frame(&[(command, address, &data)]);
            bench.wait(pause);
        }
        for device in 0..2 {
            bench.inject(Fault::PowerCycle { device }).unwrap();
        }
        bench.wait(200 * MS);
        prop_assert_eq!(bench.count_devices(), Some(2));
    }
}
