use super::*;
use crate::sim::{TamagawaFault, TamagawaTruth, Tmc8100State};

const NOTE: &str =
    "running = true\nencoder = { single_turn = 89958, multi_turn = 3, alarms = 0x40 }";

fn converter(keys: &str) -> Fixture {
    let wiring = format!("[tmc8100]\n{keys}");
    let mut fixture = Fixture::new(&wiring, &[10, 11, 12, 13, 39, 55], &[6, 7, 8, 10, 47, 48, 49]);
    fixture.write(&[(8, 0x0700), (10, 31)]);
    fixture
}

impl Fixture {
    /// Sends a command and clocks out words while the ready pin is high.
    fn ask(&mut self, command: u64) -> Vec<u64> {
        self.transfer(0, command);
        std::iter::from_fn(|| (self.read(48) == 1).then(|| self.transfer(0, 0))).take(9).collect()
    }

    fn ask_bootloader(&mut self, command: u64) -> u64 {
        self.transfer(0, command);
        assert_eq!(self.read(48), 1);
        self.transfer(0, command)
    }

    fn chip(&self) -> TamagawaTruth {
        self.truth().tamagawa.unwrap()
    }
}

#[test]
fn the_bootloader_identifies_stores_and_starts() {
    let mut fixture = converter("");
    assert_eq!(fixture.ask_bootloader(0), 0xB500_0000);
    assert_eq!(fixture.ask_bootloader(0xB000_0000), 0x3831_3030);
    fixture.transfer(0, 0x0901_ABCD);
    assert_eq!(fixture.ask_bootloader(0x8901_0000) & 0xFFFF, 0xABCD);
    assert_eq!(fixture.chip().program[0x101], 0xABCD);
    fixture.transfer(0, 0x1000_0000);
    assert_eq!(fixture.ask(0xFF00_0000), [0xFF00_0100]);
    assert_eq!(fixture.ask(0xFE00_0000), [0x5441_4D54]);
    fixture.bench.inject(Fault::PowerCycle { device: 0 }).unwrap();
    assert_eq!((fixture.chip().state, fixture.chip().program), (Tmc8100State::Bootloader, vec![]));
}

#[test]
fn replies_match_the_application_note() {
    let mut fixture = converter(NOTE);
    assert_eq!(fixture.ask(0x8000_0000), [0x1066_5F01, 0x7020_1A1A]);
    assert_eq!(
        fixture.ask(0x8300_0000),
        [0x1066_5F01, 0x4000_0011, 0x2003_0000, 0x5000_0040, 0x7020_5050]
    );
    fixture.inject(BoardFault::Tamagawa(TamagawaFault::DamageReplies(1)));
    assert_eq!(fixture.ask(0x8000_0000), [0x1076_5F01, 0x7020_1A0A]);
}

#[test]
fn each_reset_needs_ten_requests_and_resets_only_its_own() {
    let mut fixture = converter(NOTE);
    for (command, after) in [(0x87, (89958, 3, 0)), (0x88, (0, 3, 0)), (0x8C, (0, 0, 0))] {
        let before = fixture.chip();
        (0..9).for_each(|_| drop(fixture.ask(command << 24)));
        assert_eq!(fixture.chip(), before);
        fixture.ask(command << 24);
        let chip = fixture.chip();
        assert_eq!((chip.single_turn, chip.multi_turn, chip.alarms), after);
    }
}

#[test]
fn the_eeprom_is_busy_after_a_write() {
    let mut fixture = converter(NOTE);
    assert_eq!(fixture.ask(0x8600_5A07)[0], 0x5000_5A07);
    assert_eq!(fixture.ask(0x8D00_0007)[0], 0x5000_0087);
    fixture.bench.wait(18 * MS);
    assert_eq!(fixture.ask(0x8D00_0007), [0x5000_5A07, 0x7000_B7B7]);
}

#[test]
fn without_an_encoder_only_a_reset_helps() {
    let mut fixture = converter("running = true\nencoder.unplugged = true");
    assert!(fixture.ask(0x8000_0000).is_empty() && fixture.ask(0xFE00_0000).is_empty());
    fixture.write(&[(49, 1)]);
    assert_eq!(fixture.chip().state, Tmc8100State::Reset);
    fixture.write(&[(47, 1)]);
    fixture.bench.wait(MS);
    assert_eq!(fixture.ask_bootloader(0xB800_0000), 0x1100_0000);
}

#[test]
fn a_wrong_mode_order_or_length_gets_no_answer() {
    for (conf, length) in [(0x20, 31), (0x10, 31), (0, 30), (1, 31)] {
        let mut fixture = converter(NOTE);
        fixture.write(&[(10, length)]);
        fixture.transfer(conf, 0xFE00_0000);
        assert_eq!(fixture.read(48), 0);
    }
}
