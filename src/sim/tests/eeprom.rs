use super::*;
use crate::{sim::EepromFault, wire::registers::eeprom::*};

impl Bench {
    fn start_eeprom(&self, command: u16, word: u32, value: u16) -> u16 {
        let bytes = [&command.to_le_bytes()[..], &word.to_le_bytes(), &value.to_le_bytes()];
        self.poke(0, reg::EEPROM_CONTROL, &bytes.concat())
    }

    fn eeprom_flags(&self) -> u16 {
        self.peek(0, reg::EEPROM_CONTROL, 2).unwrap() as u16 & 0xF800
    }

    /// Runs a command to its end and gives the error bits.
    fn run_eeprom(&self, command: u16, word: u32, value: u16) -> u16 {
        assert_eq!(self.start_eeprom(command, word, value), 1);
        self.wait(1_300_000);
        self.eeprom_flags()
    }
}

#[test]
fn a_read_takes_its_time_and_gives_four_or_eight_bytes() {
    for (model, busy_ns, data) in
        [(Model::ET1100, 680_000, 0x1716_1514_1312_1110), (Model::TMC8462, 440_000, 0x1312_1110)]
    {
        let bench = Bench::of_boards(vec![board(model, COUPLER)]);
        bench.start_eeprom(READ, 1024 + 8, 0);
        bench.wait(busy_ns - 30_000);
        assert_eq!(bench.eeprom_flags(), BUSY);
        assert_eq!(bench.start_eeprom(READ, 0, 0), 0);
        bench.wait(30_000);
        assert_eq!(bench.eeprom_flags(), 0);
        assert_eq!(bench.peek(0, reg::EEPROM_DATA, 8), Some(data));
    }
}

#[test]
fn a_write_needs_enabling_and_leaves_the_chip_deaf_for_a_while() {
    let bench = couplers(1);
    bench.poke(0, reg::EEPROM_CONTROL, &[1]);
    assert_eq!(bench.run_eeprom(WRITE, 8, 0xBEEF), WRITE_ENABLE_ERROR);
    assert_eq!(bench.run_eeprom(WRITE | WRITE_ENABLE, 8, 0xBEEF), 0);
    assert_eq!(bench.run_eeprom(WRITE | WRITE_ENABLE, 9, 0xBEEF), COMMAND_ERROR);
    assert_eq!(bench.eeprom(0).unwrap()[16..20], [0xEF, 0xBE, 18, 19]);
    bench.wait(MS);
    assert_eq!(bench.run_eeprom(READ, 8, 0), 0);
    assert_eq!(bench.run_eeprom(READ | WRITE, 8, 0), COMMAND_ERROR);
}

#[test]
fn a_bad_checksum_shows_at_the_next_load_and_takes_the_ram_away() {
    let bench = couplers(1);
    bench.run_eeprom(WRITE | WRITE_ENABLE, 4, 1);
    bench.wait(3 * MS);
    assert_eq!(bench.peek(0, reg::PROCESS_RAM, 1), Some(0));
    assert_eq!(bench.run_eeprom(RELOAD, 0, 0), CHECKSUM_ERROR | NOT_LOADED);
    assert_eq!(bench.peek(0, reg::PROCESS_RAM, 1), None);
}

#[test]
fn a_blank_device_stays_in_init() {
    let bench = Bench::open("blank").unwrap();
    assert_eq!(bench.eeprom_flags(), CHECKSUM_ERROR | NOT_LOADED);
    assert_eq!([2, 2].map(|state| bench.poke(0, reg::AL_CONTROL, &[state, 0])), [1, 0]);
    bench.wait(100 * MS);
    assert_eq!(bench.peek(0, reg::AL_STATUS, 2), Some(1));
}

#[test]
fn the_firmware_keeps_the_eeprom_until_it_is_forced() {
    let bench = couplers(1);
    bench.poke(0, reg::EEPROM_CONFIGURATION, &[1]);
    bench.network().devices[0].controller.hold_eeprom(true);
    bench.poke(0, reg::EEPROM_CONFIGURATION, &[0]);
    assert_eq!(bench.start_eeprom(READ, 0, 0), 0);
    bench.poke(0, reg::EEPROM_CONFIGURATION, &[2]);
    assert_eq!(bench.start_eeprom(READ, 0, 0), 1);
}

#[test]
fn faulty_chips_fail_in_their_own_ways() {
    for (fault, flags, word) in [
        (EepromFault::WriteProtected, 0, 16),
        (EepromFault::Absent, COMMAND_ERROR, 16),
        (EepromFault::Stuck, BUSY, 16),
        (EepromFault::FailsAfterWords(0), COMMAND_ERROR, 16),
        (EepromFault::FailsAfterWords(1), 0, 0),
    ] {
        let bench = couplers(1);
        bench.inject(Fault::Eeprom { device: 0, fault }).unwrap();
        assert_eq!(bench.run_eeprom(WRITE | WRITE_ENABLE, 8, 0), flags, "{fault:?}");
        assert_eq!(bench.eeprom(0).unwrap()[16], word, "{fault:?}");
    }
}
