use super::*;

/// A junction with one device on each of its ports 1, 2 and 3, told apart by their aliases.
fn star() -> Bench {
    modules(&[
        "eeprom.alias = 0\ncrystal_ppm = 0",
        "eeprom.alias = 1",
        "eeprom.alias = 2\ncable = { from_device = 0, from_port = 2, ebus = true }",
        "eeprom.alias = 3\ncable = { from_device = 0, from_port = 3, length_m = 100 }",
    ])
}

fn aliases(bench: &Bench) -> Vec<u64> {
    (0..).map_while(|position| bench.peek(position, reg::STATION_ALIAS, 2)).collect()
}

#[test]
fn a_frame_takes_the_ports_in_the_order_0_3_1_2() {
    let bench = star();
    assert_eq!(aliases(&bench), [0, 3, 1, 2]);
    assert_eq!(bench.peek(0, reg::DL_STATUS, 2), Some(0xAAF3));
    assert_eq!(bench.peek(1, reg::DL_STATUS, 2), Some(0x5613));
    bench.datagram(Bwr, at(0, reg::DC_RECEIVE_TIMES), &mut [0; 4]);
    let times = [0, 3, 1, 2].map(|port| bench.peek(0, 0x0900 + 4 * port, 4).unwrap() as u32);
    let spent = [1, 2, 3].map(|next| times[next].wrapping_sub(times[next - 1]));
    assert_eq!(spent, [2440, 1440, 300]);
}

#[test]
fn a_device_cabled_backwards_is_processed_after_those_behind_it() {
    let bench =
        modules(&["eeprom.alias = 0", "eeprom.alias = 1\ncable.to_port = 1", "eeprom.alias = 2"]);
    assert_eq!(aliases(&bench), [0, 2, 1]);
    bench.datagram(Bwr, at(0, reg::DC_RECEIVE_TIMES), &mut [0; 4]);
    assert!(bench.peek(2, 0x0904, 4) < bench.peek(2, 0x0900, 4));
}

#[test]
fn a_pulled_cable_closes_the_loop_and_is_counted() {
    let bench = couplers(3);
    bench.inject(Fault::Unplug { device: 1 }).unwrap();
    assert_eq!(bench.count_devices(), Some(1));
    assert_eq!(bench.peek(0, 0x0310, 2), Some(0x0100));
    bench.inject(Fault::Plug { device: 1 }).unwrap();
    assert_eq!(bench.count_devices(), Some(1));
    bench.wait(50 * MS);
    assert_eq!(bench.count_devices(), Some(3));
    bench.inject(Fault::Unplug { device: 0 }).unwrap();
    assert_eq!(bench.count_devices(), None);
}

#[test]
fn the_master_can_close_a_port_or_have_it_stay_closed() {
    let bench = couplers(2);
    bench.poke(0, 0x0101, &[0b1100]);
    assert_eq!(bench.count_devices(), Some(1));
    bench.poke(0, 0x0101, &[0b0100]);
    assert_eq!(bench.count_devices(), Some(2));
    bench.inject(Fault::PowerCycle { device: 1 }).unwrap();
    bench.wait(200 * MS);
    assert_eq!(bench.count_devices(), Some(1));
    bench.poke(0, 0x0101, &[0b0100]);
    assert_eq!(bench.count_devices(), Some(2));
}

#[test]
fn a_power_cycle_or_a_reset_forgets_address_and_time() {
    let power_cycle = |bench: &Bench| bench.inject(Fault::PowerCycle { device: 1 }).unwrap();
    let reset = |bench: &Bench| b"RES".iter().for_each(|&it| _ = bench.poke(1, 0x0040, &[it]));
    for restart in [&power_cycle as &dyn Fn(&Bench), &reset] {
        let bench = modules(&["count = 2"]);
        bench.poke(1, reg::STATION_ADDRESS, &[5, 0]);
        restart(&bench);
        assert_eq!(bench.count_devices(), Some(1));
        bench.wait(200 * MS);
        assert_eq!(bench.peek(1, reg::STATION_ADDRESS, 2), Some(0));
        assert_eq!(bench.peek(1, reg::DC_SYSTEM_TIME, 8).map(|time| time / MS), Some(200));
    }
}

#[test]
fn a_damaged_frame_is_carried_out_before_the_bad_cable_and_counted_behind_it() {
    let bench = couplers(3);
    bench.inject(Fault::BadCable { device: 1, every: 1 }).unwrap();
    assert_eq!(bench.frame(&[(Bwr, at(0, reg::STATION_ADDRESS), &[9])]), None);
    bench.inject(Fault::BadCable { device: 1, every: 0 }).unwrap();
    let each = |register, len| [0, 1, 2].map(|it| bench.peek(it, register, len).unwrap());
    assert_eq!(each(reg::STATION_ADDRESS, 2), [9, 0, 0]);
    assert_eq!(each(0x0300, 4), [0, 0x0101, 0]);
    assert_eq!(each(0x0308, 2), [0x0100, 0x0100, 0x0001]);
    bench.datagram(Bwr, at(0, 0x0300), &mut [0]);
    assert_eq!(each(0x0308, 2), [0; 3]);
}

#[test]
fn a_lost_request_does_nothing_and_a_lost_reply_does() {
    for (fault, stored) in
        [(Fault::LoseFrames { count: 1 }, 0), (Fault::LoseReplies { count: 1 }, 9)]
    {
        let bench = couplers(1);
        bench.inject(fault).unwrap();
        assert_eq!(bench.frame(&[(Apwr, at(0, reg::STATION_ADDRESS), &[9])]), None);
        assert_eq!(bench.peek(0, reg::STATION_ADDRESS, 2), Some(stored));
    }
}
