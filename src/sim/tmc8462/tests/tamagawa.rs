use super::*;
use crate::sim::{TamagawaFault, TamagawaTruth, Tmc8100State};

const NOTE: &str =
    "running = true\nencoder = { single_turn = 89958, multi_turn = 3, alarms = 0x40 }";

fn converter(keys: &str) -> Rig {
    let wiring = format!("[tmc8100]\n{keys}");
    let mut rig = Rig::new(&wiring, &[10, 11, 12, 13, 39, 55], &[6, 7, 8, 10, 47, 48, 49]);
    rig.write(&[(8, 0x0700), (10, 31)]);
    rig
}

impl Rig {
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
    let mut rig = converter("");
    assert_eq!(rig.ask_bootloader(0), 0xB500_0000);
    assert_eq!(rig.ask_bootloader(0xB000_0000), 0x3831_3030);
    rig.transfer(0, 0x0901_ABCD);
    assert_eq!(rig.ask_bootloader(0x8901_0000) & 0xFFFF, 0xABCD);
    assert_eq!(rig.chip().program[0x101], 0xABCD);
    rig.transfer(0, 0x1000_0000);
    assert_eq!(rig.ask(0xFF00_0000), [0xFF00_0100]);
    assert_eq!(rig.ask(0xFE00_0000), [0x5441_4D54]);
    rig.bench.inject(Fault::PowerCycle { device: 0 }).unwrap();
    assert_eq!((rig.chip().state, rig.chip().program), (Tmc8100State::Bootloader, vec![]));
}

#[test]
fn replies_match_the_application_note() {
    let mut rig = converter(NOTE);
    assert_eq!(rig.ask(0x8000_0000), [0x1066_5F01, 0x7020_1A1A]);
    assert_eq!(
        rig.ask(0x8300_0000),
        [0x1066_5F01, 0x4000_0011, 0x2003_0000, 0x5000_0040, 0x7020_5050]
    );
    rig.inject(BoardFault::Tamagawa(TamagawaFault::DamageReplies(1)));
    assert_eq!(rig.ask(0x8000_0000), [0x1076_5F01, 0x7020_1A0A]);
}

#[test]
fn each_reset_needs_ten_requests_and_resets_only_its_own() {
    let mut rig = converter(NOTE);
    for (command, after) in [(0x87, (89958, 3, 0)), (0x88, (0, 3, 0)), (0x8C, (0, 0, 0))] {
        let before = rig.chip();
        (0..9).for_each(|_| drop(rig.ask(command << 24)));
        assert_eq!(rig.chip(), before);
        rig.ask(command << 24);
        let chip = rig.chip();
        assert_eq!((chip.single_turn, chip.multi_turn, chip.alarms), after);
    }
}

#[test]
fn the_eeprom_is_busy_after_a_write() {
    let mut rig = converter(NOTE);
    assert_eq!(rig.ask(0x8600_5A07)[0], 0x5000_5A07);
    assert_eq!(rig.ask(0x8D00_0007)[0], 0x5000_0087);
    rig.bench.wait(18 * MS);
    assert_eq!(rig.ask(0x8D00_0007), [0x5000_5A07, 0x7000_B7B7]);
}

#[test]
fn without_an_encoder_only_a_reset_helps() {
    let mut rig = converter("running = true\nencoder.unplugged = true");
    assert!(rig.ask(0x8000_0000).is_empty() && rig.ask(0xFE00_0000).is_empty());
    rig.write(&[(49, 1)]);
    assert_eq!(rig.chip().state, Tmc8100State::Reset);
    rig.write(&[(47, 1)]);
    rig.bench.wait(MS);
    assert_eq!(rig.ask_bootloader(0xB800_0000), 0x1100_0000);
}

#[test]
fn a_wrong_mode_order_or_length_gets_no_answer() {
    for (conf, length) in [(0x20, 31), (0x10, 31), (0, 30), (1, 31)] {
        let mut rig = converter(NOTE);
        rig.write(&[(10, length)]);
        rig.transfer(conf, 0xFE00_0000);
        assert_eq!(rig.read(48), 0);
    }
}
