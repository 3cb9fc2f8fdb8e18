use super::*;

const ABN: [u8; 3] = [4, 6, 8];
const SPI: [u8; 4] = [10, 11, 12, 13];

#[test]
fn registers_sit_four_bytes_apart_in_the_order_of_their_numbers() {
    // ENC_STATUS (1 byte), X_ENC (4), SPI_RX_DATA (8), GPI (2).
    let fixture = Fixture::new("high_pins = [3]", &[4, 6, 8, 40], &[48, 6, 3, 1]);
    fixture.inject(BoardFault::TurnEncoder(0x0102));
    fixture.frame_for_nobody();
    assert_eq!(
        fixture.peek(INPUTS, 256)[..18],
        [1, 0, 0, 0, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0]
    );
}

#[test]
fn only_a_first_category_1_is_loaded_and_only_by_a_reset() {
    let mut image = eeprom(&[2], &[]);
    image[0x80] = 10;
    let fixture = Fixture::of("", image);
    assert_eq!(fixture.truth().pins[0], None);
    fixture.bench.network().devices[0].controller.chip().content[0x80] = 1;
    fixture.poke(reg::EEPROM_CONTROL, &reg::eeprom::RELOAD.to_le_bytes());
    fixture.bench.wait(10 * MS);
    assert_eq!(fixture.peek(0x0580, 1), [0]);
    fixture.bench.inject(Fault::PowerCycle { device: 0 }).unwrap();
    fixture.bench.wait(500 * MS);
    assert_eq!((fixture.peek(0x0580, 1), fixture.truth().pins[0]), (vec![2], None));
    fixture.poke(reg::AL_CONTROL, &[8, 0]);
    assert_eq!(fixture.truth().pins[0], Some(1.0));
}

#[test]
fn a_zero_image_clears_the_encoder_constant_and_a_mapped_position_pins_the_count() {
    let mut fixture = Fixture::new("", &ABN, &[3, 4]);
    fixture.write(&[]);
    fixture.inject(BoardFault::TurnEncoder(100));
    assert_eq!(fixture.read(3), 0);

    let mut fixture = Fixture::new("", &ABN, &[2, 3]);
    fixture.write(&[(2, 7)]);
    fixture.inject(BoardFault::TurnEncoder(100));
    fixture.frame_for_nobody();
    assert_eq!(fixture.read(3), 7);
}

#[test]
fn any_frame_repeats_a_transfer_whose_start_bit_is_still_set() {
    let mut fixture = Fixture::new("spi_loopback = [0]", &SPI, &[6, 7, 8, 10]);
    fixture.write(&[(10, 7), (8, 0x0700)]);
    let before = fixture.truth().spi_transfers;
    assert_eq!(fixture.transfer(0, 0x1A5), 0xA5);
    assert_eq!(fixture.truth().spi_transfers, before + 1);
    fixture.write(&[(8, 0x8700)]);
    fixture.bench.wait(MS);
    fixture.frame_for_nobody();
    assert_eq!(fixture.truth().spi_transfers, before + 3);
}

#[test]
fn a_slow_bridge_misses_a_bit_that_lasts_one_frame_and_shows_inputs_late() {
    let registers = [6, 7, 8, 9, 10].map(|register| (register, FRAME_END));
    let mut fixture = Fixture::delayed(300, "spi_loopback = [0]", eeprom(&SPI, &registers));
    fixture.write(&[(10, 7), (8, 0x0700)]);
    fixture.bench.wait(MS);
    fixture.frame_for_nobody();
    fixture.bench.wait(MS);
    let before = fixture.truth().spi_transfers;
    assert_eq!((fixture.transfer(0, 0xA5), fixture.read(9)), (0, 1));
    assert_eq!(fixture.truth().spi_transfers, before);
    fixture.write(&[(8, 0x8700)]);
    fixture.bench.wait(MS);
    fixture.write(&[(8, 0x0700)]);
    fixture.bench.wait(MS);
    assert_eq!((fixture.truth().spi_transfers, fixture.read(6)), (before + 1, 0));
    fixture.bench.wait(MS);
    assert_eq!(fixture.read(6), 0xA5);
}

#[test]
fn the_master_can_change_a_trigger_in_parameter_ram() {
    let mut fixture = Fixture::of("", eeprom(&[71], &[(50, 0x1E)]));
    fixture.write(&[(50, 0x4000)]);
    assert_eq!(fixture.truth().pins[0], Some(0.0));
    fixture.poke(0x05D4, &[FRAME_END]);
    assert_eq!(fixture.truth().pins[0], Some(0.25));
}

#[test]
fn a_register_on_sync0_waits_for_the_pulse() {
    let mut fixture = Fixture::of("", eeprom(&[71], &[(50, 0x11), (63, 0x10)]));
    fixture.write(&[(50, 0x8000)]);
    fixture.poke(reg::DC_SYNC0_CYCLE, &1_000_000u32.to_le_bytes());
    fixture.poke(reg::DC_START_TIME, &(5 * MS).to_le_bytes());
    fixture.poke(reg::DC_ACTIVATION, &[3]);
    assert_eq!(fixture.truth().pins[0], Some(0.0));
    fixture.bench.advance_to(7 * MS + MS / 2);
    assert_eq!((fixture.truth().pins[0], fixture.read(63)), (Some(0.5), 3));
}

#[test]
fn outputs_need_op_and_inputs_safe_op() {
    let mut fixture = Fixture::new("", &[55, 39], &[47, 48, 49]);
    fixture.write(&[(47, 1), (49, 1)]);
    assert_eq!(fixture.truth().pins[0], Some(1.0));
    fixture.poke(reg::AL_CONTROL, &[2, 0]);
    fixture.inject(BoardFault::PinHigh(1));
    assert_eq!((fixture.truth().pins[0], fixture.read(48)), (None, 0));
    fixture.poke(reg::AL_CONTROL, &[4, 0]);
    assert_eq!((fixture.truth().pins[0], fixture.read(48)), (None, 1));
}

#[test]
fn no_configuration_and_no_image_upsets_the_block() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..60 {
        let mut image = eeprom(&[], &[]);
        image[0x84..0x9C].fill_with(|| random.u8(..80));
        image[0xA6..].fill_with(|| random.u8(..));
        if random.u8(..4) == 0 {
            random.fill(&mut image[0xA2..0xA6]);
        }
        let wiring = "tmc8100.reset_pin = 1\ni2c = [{ address = 0x7F }]\njumpers = [[2, 3]]";
        let mut fixture = Fixture::of(wiring, image);
        for _ in 0..10 {
            fixture.outputs.fill_with(|| [0, 0xFF, 0x80, random.u8(..)][random.usize(..4)]);
            fixture.write(&[]);
            fixture.bench.wait(1 << random.u32(..42));
            assert!(fixture.truth().pins.iter().flatten().all(|level| (0.0..=1.0).contains(level)));
        }
    }
}
