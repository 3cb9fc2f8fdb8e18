//! The bit fields of the registers, and the words for their values.

use super::{
    Field,
    Reading::{self, *},
};

type Codes = &'static [(u64, &'static str)];
type Fields = &'static [Field];

const fn field(first_bit: usize, bits: usize, name: &'static str, reading: Reading) -> Field {
    Field { name, first_bit, bits, reading }
}

const fn flag(bit: usize, name: &'static str) -> Field {
    field(bit, 1, name, Count)
}

pub(super) const CONTROLLERS: Codes =
    &[(0x04, "IP core"), (0x11, "ET1100"), (0x12, "ET1200"), (0xC0, "LAN9252"), (0xD0, "Trinamic")];

pub(super) const INTERFACES: Codes = &[
    (0x00, "nothing"),
    (0x01, "4 inputs"),
    (0x02, "4 outputs"),
    (0x03, "2 inputs and 2 outputs"),
    (0x04, "digital I/O"),
    (0x05, "SPI"),
    (0x06, "oversampling I/O"),
    (0x07, "a bridge to another ring"),
    (0x08, "a wide asynchronous bus"),
    (0x09, "a narrow asynchronous bus"),
    (0x0A, "a wide synchronous bus"),
    (0x0B, "a narrow synchronous bus"),
    (0x0C, "a wide multiplexed asynchronous bus"),
    (0x0D, "a narrow multiplexed asynchronous bus"),
    (0x0E, "a wide multiplexed synchronous bus"),
    (0x0F, "a narrow multiplexed synchronous bus"),
    (0x10, "32 inputs"),
    (0x11, "24 inputs and 8 outputs"),
    (0x12, "16 inputs and 16 outputs"),
    (0x13, "8 inputs and 24 outputs"),
    (0x14, "32 outputs"),
    (0x15, "SPI, as its master"),
    (0x80, "an on-chip bus"),
];

pub(super) const WATCHDOG: Codes = &[(0, "expired"), (1, "fed or off")];

const PORT: Reading = Words(&[(0, "none"), (1, "unused"), (2, "E-bus"), (3, "Ethernet")]);
const LOOP: Reading = Words(&[(0, "auto"), (1, "auto-close"), (2, "open"), (3, "closed")]);
const STATE: Reading = Words(&[(1, "INIT"), (2, "PRE-OP"), (3, "BOOT"), (4, "SAFE-OP"), (8, "OP")]);
const OWNER: Reading = Words(&[(0, "master"), (1, "firmware")]);
const PIN_USE: Reading = Words(&[(0, "latch"), (1, "sync")]);

pub(super) const PORTS: Fields = &[
    field(0, 2, "port0", PORT),
    field(2, 2, "port1", PORT),
    field(4, 2, "port2", PORT),
    field(6, 2, "port3", PORT),
];

pub(super) const FEATURES: Fields = &[
    flag(0, "byte-fmmus"),
    flag(1, "no-unused-access"),
    flag(2, "clock"),
    flag(3, "clock-64-bit"),
    flag(4, "low-jitter-ebus"),
    flag(5, "enhanced-link-ebus"),
    flag(6, "enhanced-link-mii"),
    flag(7, "forwarded-errors"),
    flag(8, "enhanced-sync-activation"),
    flag(9, "no-lrw"),
    flag(10, "no-read-write"),
    flag(11, "fixed-channels"),
    flag(12, "sequential-sm"),
];

pub(super) const DL_CONTROL: Fields = &[
    flag(0, "drop-other-frames"),
    flag(1, "temporary"),
    field(8, 2, "loop0", LOOP),
    field(10, 2, "loop1", LOOP),
    field(12, 2, "loop2", LOOP),
    field(14, 2, "loop3", LOOP),
    field(16, 3, "rx-fifo", Count),
    flag(19, "low-jitter"),
    flag(22, "quick-link-down"),
    flag(24, "use-alias"),
];

pub(super) const DL_STATUS: Fields = &[
    flag(0, "eeprom-loaded"),
    flag(1, "pdi-watchdog-fed"),
    flag(2, "enhanced-link"),
    flag(4, "link0"),
    flag(5, "link1"),
    flag(6, "link2"),
    flag(7, "link3"),
    flag(8, "closed0"),
    flag(9, "talking0"),
    flag(10, "closed1"),
    flag(11, "talking1"),
    flag(12, "closed2"),
    flag(13, "talking2"),
    flag(14, "closed3"),
    flag(15, "talking3"),
];

pub(super) const AL_CONTROL: Fields = &[
    field(0, 4, "state", STATE),
    flag(4, "acknowledge"),
    flag(5, "identify"),
    flag(6, "acknowledge-warning"),
];

pub(super) const AL_STATUS: Fields =
    &[field(0, 4, "state", STATE), flag(4, "error"), flag(5, "identified"), flag(6, "warning")];

const BLINKING: Reading = Words(&[
    (0, "off"),
    (1, "single flash"),
    (2, "double flash"),
    (13, "blinking"),
    (14, "flickering"),
    (15, "on"),
]);

pub(super) const LED: Fields = &[field(0, 4, "pattern", BLINKING), flag(4, "override")];

pub(super) const CONFIGURATION: Fields = &[
    flag(0, "emulation"),
    flag(1, "enhanced-link"),
    flag(2, "sync-unit"),
    flag(3, "latch-unit"),
    field(4, 4, "enhanced-link-ports", Hex),
];

pub(super) const SYNC_PINS: Fields = &[
    field(0, 2, "driver0", Count),
    field(2, 1, "pin0", PIN_USE),
    flag(3, "sync0-interrupts"),
    field(4, 2, "driver1", Count),
    field(6, 1, "pin1", PIN_USE),
    flag(7, "sync1-interrupts"),
];

pub(super) const MASTER_EVENTS: Fields = &[
    flag(0, "latch"),
    flag(2, "dl-status"),
    flag(3, "al-status"),
    field(4, 8, "sync-managers", Hex),
];

pub(super) const FIRMWARE_EVENTS: Fields = &[
    flag(0, "al-control"),
    flag(1, "latch"),
    flag(2, "sync0"),
    flag(3, "sync1"),
    flag(4, "sm-activation"),
    flag(5, "eeprom"),
    flag(6, "watchdog"),
    field(8, 16, "sync-managers", Hex),
    flag(24, "sync2"),
    flag(25, "sync3"),
];

pub(super) const RX_ERRORS: Fields = &[field(0, 8, "frames", Count), field(8, 8, "symbols", Count)];

pub(super) const EEPROM_OWNER: Fields = &[field(0, 1, "owner", OWNER), flag(1, "take-back")];

pub(super) const EEPROM_CONTROL: Fields = &[
    flag(0, "write-enable"),
    flag(3, "missing"),
    flag(5, "emulated"),
    flag(6, "reads-8-bytes"),
    flag(7, "large"),
    field(8, 3, "command", Words(&[(0, "none"), (1, "read"), (2, "write"), (4, "reload")])),
    flag(11, "checksum-error"),
    flag(12, "not-loaded"),
    flag(13, "command-error"),
    flag(14, "write-enable-error"),
    flag(15, "busy"),
];

pub(super) const PHY_CONTROL: Fields = &[
    flag(0, "write-enable"),
    flag(1, "shared"),
    flag(2, "detects-links"),
    field(3, 5, "first-phy", Count),
    field(8, 3, "command", Words(&[(0, "none"), (1, "read"), (2, "write")])),
    flag(12, "clause-45"),
    flag(13, "read-error"),
    flag(14, "command-error"),
    flag(15, "busy"),
];

pub(super) const PHY_STATUS: Fields = &[
    flag(0, "physical-link"),
    flag(1, "link"),
    flag(2, "link-error"),
    flag(3, "read-error"),
    flag(4, "partner-error"),
    flag(5, "reconfigured"),
    flag(6, "detection-off"),
];

pub(super) const FMMU: Fields = &[
    field(0, 32, "logical", Hex),
    field(32, 16, "length", Count),
    field(48, 3, "start-bit", Count),
    field(56, 3, "stop-bit", Count),
    field(64, 16, "physical", Hex),
    field(80, 3, "physical-bit", Count),
    flag(88, "reads"),
    flag(89, "writes"),
    flag(96, "enabled"),
];

pub(super) const SYNC_MANAGER: Fields = &[
    field(0, 16, "start", Hex),
    field(16, 16, "length", Count),
    field(32, 2, "mode", Words(&[(0, "buffered"), (2, "mailbox")])),
    field(34, 2, "master", Words(&[(0, "reads"), (1, "writes")])),
    flag(36, "master-interrupt"),
    flag(37, "pdi-interrupt"),
    flag(38, "watchdog"),
    flag(39, "sequential"),
    flag(40, "written"),
    flag(41, "read"),
    flag(42, "out-of-sequence"),
    flag(43, "full"),
    field(44, 2, "buffer", Words(&[(0, "first"), (1, "second"), (2, "third"), (3, "none")])),
    flag(46, "reading"),
    flag(47, "writing"),
    flag(48, "enabled"),
    flag(49, "repeat"),
    flag(54, "time-master"),
    flag(55, "time-pdi"),
    flag(56, "locked"),
    flag(57, "repeat-done"),
];

pub(super) const UNIT_OWNERS: Fields =
    &[field(0, 1, "sync", OWNER), field(4, 1, "latch0", OWNER), field(5, 1, "latch1", OWNER)];

pub(super) const SYNC_ACTIVATION: Fields = &[
    flag(0, "run"),
    flag(1, "sync0"),
    flag(2, "sync1"),
    flag(3, "run-on-start-time"),
    flag(4, "extend-start-time"),
    flag(5, "check-start-time"),
    flag(6, "short-near-future"),
    flag(7, "test-pulse"),
];

pub(super) const SYNC_START: Fields =
    &[flag(0, "sync0-pending"), flag(1, "sync1-pending"), flag(2, "start-time-implausible")];

pub(super) const LATCH_CONTROL: Fields = &[flag(0, "hold-rising"), flag(1, "hold-falling")];

pub(super) const LATCH_STATUS: Fields = &[flag(0, "rose"), flag(1, "fell"), flag(2, "high")];
