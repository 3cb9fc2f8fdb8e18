//! What Beckhoff's FPGA core tells about itself (its data sheet, tables 5, 6 and 11).

use std::ops::RangeInclusive;

/// The type register's value.
pub(crate) const KIND: u8 = 0x04;

/// Something that the FPGA's designer may leave out.
#[derive(Debug)]
pub(crate) struct Feature {
    /// Its bit in user RAM after a reset. The first byte there counts the bits that follow.
    pub bit: u8,
    pub name: &'static str,
    /// The registers that exist only with it.
    pub registers: Option<RangeInclusive<u16>>,
}

const fn with(bit: u8, name: &'static str, registers: RangeInclusive<u16>) -> Feature {
    Feature { bit, name, registers: Some(registers) }
}

const fn plain(bit: u8, name: &'static str) -> Feature {
    Feature { bit, name, registers: None }
}

/// Without it the watchdog divider is fixed.
pub(crate) const EXTENDED_WATCHDOG: u8 = 16;

pub(crate) const FEATURES: [Feature; 27] = [
    with(8, "extended-dl-control", 0x0102..=0x0103),
    with(9, "al-status-code", 0x0134..=0x0135),
    with(10, "event-mask", 0x0200..=0x0201),
    with(11, "station-alias", 0x0012..=0x0013),
    with(12, "general-inputs", 0x0F18..=0x0F1F),
    with(13, "general-outputs", 0x0F10..=0x0F17),
    plain(14, "al-event-mask"),
    with(15, "read-write-offset", 0x0108..=0x0109),
    with(EXTENDED_WATCHDOG, "extended-watchdog", 0x0410..=0x0411),
    with(17, "watchdog-counters", 0x0442..=0x0443),
    with(18, "write-protection", 0x0020..=0x0031),
    with(19, "reset", 0x0040..=0x0041),
    with(21, "event-times", 0x09F0..=0x09FF),
    with(22, "processing-error-counters", 0x030C..=0x030D),
    plain(23, "large-eeproms"),
    with(27, "lost-link-counters", 0x0310..=0x0313),
    with(28, "mii-management", 0x0510..=0x0515),
    plain(29, "enhanced-link-mii"),
    plain(30, "enhanced-link-ebus"),
    plain(31, "run-led"),
    plain(32, "link-led"),
    plain(38, "pdi-time-loop"),
    plain(39, "link-by-mii-management"),
    plain(40, "pdi-mii-management"),
    plain(41, "automatic-tx-shift"),
    plain(42, "eeprom-emulation"),
    with(50, "led-override", 0x0138..=0x0139),
];

/// The features that the first eight bytes of user RAM announce. `None` if they do not look like
/// the list any more: firmware is free to use that RAM.
pub(crate) fn features(user_ram: u64) -> Option<Vec<&'static str>> {
    const ALWAYS_SET: u64 = 1 << 24;
    const NEVER_SET: u64 = 1 << 20;
    let end = 8 + (user_ram & 0xFF);
    let has = |feature: &&Feature| u64::from(feature.bit) < end && user_ram >> feature.bit & 1 != 0;
    (end > 24 && user_ram & (ALWAYS_SET | NEVER_SET) == ALWAYS_SET)
        .then(|| FEATURES.iter().filter(has).map(|feature| feature.name).collect())
}

/// The version in both of its maker's spellings.
pub(crate) fn version(revision: u8, build: u16) -> String {
    let [patch, low] = build.to_be_bytes();
    let (minor, maintenance) = (low >> 4, low & 0x0F);
    let letter = char::from(b'a' + maintenance);
    let version = format!("{revision}.{minor}.{maintenance} ({revision}.{minor:02}{letter})");
    if patch == 0 { version } else { format!("{version} patch {patch}") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn versions_read_as_in_the_data_sheet() {
        assert_eq!(version(2, 0x0044), "2.4.4 (2.04e)");
        assert_eq!(version(1, 0x0200), "1.0.0 (1.00a) patch 2");
    }

    #[test]
    fn overwritten_user_ram_is_not_taken_for_features() {
        assert_eq!(features(0x0100_0A20).unwrap(), ["al-status-code", "station-alias"]);
        assert_eq!(features(0), None);
        assert_eq!(features(u64::MAX), None);
    }
}
