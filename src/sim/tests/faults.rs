//! Faults that alter a device while the bench runs.

use super::*;

#[test]
fn swapped_cables_change_the_order_until_they_are_swapped_back_or_mended() {
    let bench = modules(&["eeprom.alias = 1\ncount = 3"]);
    let order = || [0, 1, 2].map(|position| bench.peek(position, reg::STATION_ALIAS, 2).unwrap());
    for undo in [Fault::SwapPorts { device: 1 }, Fault::Mend { device: 1 }] {
        bench.inject(Fault::SwapPorts { device: 1 }).unwrap();
        assert_eq!(order(), [1, 3, 2]);
        bench.inject(undo).unwrap();
        assert_eq!(order(), [1, 2, 3]);
    }
}

#[test]
fn an_eeprom_is_altered_as_asked_and_can_be_mended() {
    let bench = modules(&[""]);
    let sound = bench.eeprom(0).unwrap();
    let after = |fault| {
        bench.inject(fault).unwrap();
        sii::Sii::parse(&bench.eeprom(0).unwrap())
    };
    let patched = after(Fault::PatchEeprom { device: 0, word: 3, value: 0x1234 });
    assert!(patched.checksum_ok && patched.config[6..8] == [0x34, 0x12]);
    assert_eq!(after(Fault::Alias { device: 0, alias: 7 }).alias, 7);
    assert_eq!(bench.peek(0, reg::STATION_ALIAS, 2), Some(7));
    assert!((0..2).all(|_| !after(Fault::CorruptEeprom { device: 0 }).checksum_ok));
    assert!(after(Fault::EraseEeprom { device: 0 }).blank);
    after(Fault::Mend { device: 0 });
    assert_eq!((bench.eeprom(0).unwrap(), bench.peek(0, reg::STATION_ALIAS, 2)), (sound, Some(0)));

    let outside = bench.inject(Fault::PatchEeprom { device: 0, word: 1024, value: 0 });
    assert_eq!(outside.unwrap_err().message, "the EEPROM has no word 1024: it has 1024");
}

#[test]
fn a_clock_jumps_either_way() {
    let bench = couplers(1);
    for ns in [5_000_000, -3_000_000] {
        let before = bench.peek(0, reg::DC_SYSTEM_TIME, 8).unwrap();
        bench.inject(Fault::ClockJump { device: 0, ns }).unwrap();
        let moved = bench.peek(0, reg::DC_SYSTEM_TIME, 8).unwrap().wrapping_sub(before) as i64;
        assert!((0..20_000).contains(&(moved - ns)), "{moved}");
    }
}
