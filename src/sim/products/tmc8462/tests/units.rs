use super::*;

/// The accumulation constant for 10,000 steps a second.
const TEN_KHZ: u64 = 1_717_987;

#[test]
fn the_encoder_constant_scales_in_binary_and_in_decimal() {
    for (mode, constant, count) in
        [(0, 0xFFFF_0000, -1000), (0x400, 0x0019_1770, 25_600), (0x400, 0xFFE6_0FA0, -25_600)]
    {
        let mut fixture = Fixture::new("encoder.counts = 100", &[4, 6], &[0, 3, 4]);
        fixture.write(&[(0, mode), (4, constant)]);
        fixture.inject(BoardFault::TurnEncoder(1000));
        assert_eq!(fixture.read(3) as i32, count);
    }
}

#[test]
fn swapped_lines_count_backwards_and_a_missing_one_not_at_all() {
    for (pins, count) in [("[0, 1]", 40), ("[1, 0]", -40), ("[0, 9]", 0)] {
        let fixture = Fixture::new(&format!("encoder.pins = {pins}"), &[4, 6], &[3]);
        fixture.inject(BoardFault::TurnEncoder(40));
        assert_eq!(fixture.read(3) as i32, count);
    }
}

#[test]
fn the_index_latches_and_clears_and_its_flag_is_read_once() {
    let mut fixture = Fixture::new("", &[4, 6, 8], &[0, 1, 3, 5]);
    fixture.write(&[(0, 0x005C)]);
    fixture.inject(BoardFault::TurnEncoder(10 * 4096));
    assert_eq!((fixture.read(1), fixture.read(1), fixture.read(5)), (1, 0, 9 * 4096 + 1000));
    fixture.write(&[(0, 0x015C)]);
    fixture.inject(BoardFault::TurnEncoder(10 * 4096));
    assert_eq!((fixture.read(5), fixture.read(3)), (4096, 3096));
}

#[test]
fn steps_stop_at_their_target_or_at_the_compare_value() {
    let mut fixture =
        Fixture::new("encoder.step_channel = 1", &[21, 22, 4, 6], &[3, 19, 22, 25, 28, 31, 35]);
    fixture.write(&[(19, TEN_KHZ.wrapping_neg()), (25, 50), (35, 0x0100)]);
    fixture.bench.wait(100 * MS);
    assert_eq!((fixture.truth().steps, fixture.truth().encoder_count), ([0, -50, 0], -50));
    fixture.write(&[(19, TEN_KHZ), (28, 200), (35, 0x4300)]);
    fixture.bench.wait(100 * MS);
    assert_eq!((fixture.read(22), fixture.truth().steps[1]), (200, 200));
}

#[test]
fn steps_outlive_the_master_unless_the_watchdog_takes_their_pin() {
    for (mask, steps) in [(0, 10_000), (1 << 32, 100)] {
        let mut fixture = Fixture::new("", &[19], &[18, 35, 53, 54, 55, 56]);
        fixture.write(&[(18, TEN_KHZ), (35, 3), (53, 250_000), (54, 8), (55, mask), (56, 1)]);
        fixture.bench.inject(Fault::Unplug { device: 0 }).unwrap();
        fixture.bench.wait(1000 * MS + 10_000);
        let truth = fixture.truth();
        assert_eq!((truth.steps[0], truth.watchdog_expired), (steps, true));
        assert_eq!(truth.step_rates[0] == 0.0, mask != 0);
    }
}

#[test]
fn a_pulse_as_long_as_its_period_is_no_step() {
    let mut fixture = Fixture::new("", &[19], &[18, 21, 33, 35]);
    fixture.write(&[(18, TEN_KHZ), (33, 2500), (35, 3)]);
    fixture.bench.wait(10 * MS);
    assert_eq!((fixture.read(21), fixture.truth().steps[0]), (100, 0));
}

#[test]
fn the_emergency_input_holds_the_outputs_until_it_is_armed_again() {
    let mut fixture = Fixture::new("", &[55, 31, 32, 19], &[18, 35, 36, 37, 47, 49, 51]);
    fixture.write(&[(18, TEN_KHZ), (35, 3), (36, 0x0007_03E7), (37, 250), (47, 1), (49, 1)]);
    let outputs = |fixture: &Fixture| {
        (fixture.truth().pins[..3].to_vec(), fixture.truth().step_rates[0].round())
    };
    let running = (vec![Some(1.0), Some(0.25), Some(0.75)], 10_000.0);
    fixture.inject(BoardFault::Emergency(true));
    assert_eq!(outputs(&fixture), running);
    fixture.write(&[(51, 1 << 23)]);
    fixture.inject(BoardFault::Emergency(false));
    fixture.write(&[]);
    assert_eq!(outputs(&fixture), (vec![Some(0.0); 3], 0.0));
    fixture.write(&[(51, 0)]);
    fixture.write(&[(51, 1 << 23)]);
    assert_eq!(outputs(&fixture), running);
}

#[test]
fn i2c_writes_a_memory_and_reads_it_back() {
    let mut fixture =
        Fixture::new("i2c = [{ address = 0x50 }]", &[17, 18], &[12, 13, 14, 15, 16, 17]);
    let mut step = |command, byte| {
        fixture.write(&[(12, 50), (13, command), (15, byte), (17, byte)]);
        fixture.write(&[(13, 0)]);
        fixture.bench.wait(MS);
        fixture.read(14)
    };
    #[rustfmt::skip]
    let dialogue = [
        (0x08, 0xA0, 0xE4), (0x10, 0, 0), (0x20, 0, 0x01), (0x08, 0xA2, 0x54), (0x20, 0, 0x02),
        (0x08, 0xA0, 0x34), (0x04, 5, 0x30), (0x04, 0x77, 0x30), (0x20, 0, 0x02),
        (0x08, 0xA0, 0x34), (0x04, 5, 0x30), (0x20, 0, 0x02), (0x08, 0xA1, 0x2C), (0x01, 0, 0x28),
    ];
    for (command, byte, status) in dialogue {
        assert_eq!(step(command, byte), status, "command {command:#x}");
    }
    assert_eq!((fixture.read(16), fixture.truth().i2c_memories[0][5]), (0x77, 0x77));
}
