//! Every register. A `#` in a name stands for the number of a port, a channel or a signal.

use super::{
    Copies::{self, *},
    Entry, Field,
    Reading::{self, *},
    fields as f,
};
use crate::wire::registers::*;

const fn ro(address: u16, len: u16, name: &'static str, about: &'static str) -> Entry {
    let (writable, disturbs) = (false, false);
    Entry { name, address, len, about, writable, disturbs, reading: Hex, fields: &[], copies: One }
}

const fn rw(address: u16, len: u16, name: &'static str, about: &'static str) -> Entry {
    Entry { writable: true, ..ro(address, len, name, about) }
}

/// A counter that any write clears.
const fn counter(address: u16, name: &'static str, about: &'static str) -> Entry {
    rw(address, 1, name, about).reads(Count)
}

const fn edge(address: u16, name: &'static str, about: &'static str) -> Entry {
    Entry { disturbs: true, ..ro(address, 8, name, about).reads(Clock) }
}

const PAIR: Copies = Row { count: 2, stride: 1 };
const LATCHES: Copies = Row { count: 4, stride: 16 };

impl Entry {
    const fn reads(self, reading: Reading) -> Self {
        Self { reading, ..self }
    }

    const fn with(self, fields: &'static [Field]) -> Self {
        Self { fields, ..self }
    }

    const fn each(self, copies: Copies) -> Self {
        Self { copies, ..self }
    }
}

#[rustfmt::skip]
pub(super) static REGISTERS: &[Entry] = &[
    ro(TYPE, 1, "type", "kind of controller").reads(Words(f::CONTROLLERS)),
    ro(0x0001, 1, "revision", "its revision"),
    ro(0x0002, 2, "build", "its build"),
    ro(0x0004, 1, "fmmu-count", "how many FMMUs it has").reads(Count),
    ro(0x0005, 1, "sm-count", "how many sync managers it has").reads(Count),
    ro(0x0006, 1, "ram-size", "process RAM in KiB").reads(Count),
    ro(0x0007, 1, "ports", "what each port is").with(f::PORTS),
    ro(0x0008, 2, "features", "what it can do").with(f::FEATURES),
    rw(STATION_ADDRESS, 2, "station-address", "the address that a master gave it"),
    ro(STATION_ALIAS, 2, "station-alias", "the address from its EEPROM").reads(Count),
    rw(0x0020, 1, "register-write-enable", "lets this frame write protected registers"),
    rw(0x0021, 1, "register-write-protection", "1 protects the registers"),
    rw(0x0030, 1, "esc-write-enable", "lets this frame write protected memory"),
    rw(0x0031, 1, "esc-write-protection", "1 protects all memory"),
    rw(0x0040, 1, "reset", "0x52, 0x45 and 0x53 in three frames reset the controller"),
    ro(0x0041, 1, "pdi-reset", "how far the firmware is with its reset sequence"),
    rw(DL_CONTROL, 4, "dl-control", "how frames are forwarded").with(f::DL_CONTROL),
    rw(0x0108, 2, "read-write-offset", "how far behind its read a read-write command writes"),
    ro(DL_STATUS, 2, "dl-status", "links and loops").with(f::DL_STATUS),
    rw(AL_CONTROL, 2, "al-control", "the state asked for").with(f::AL_CONTROL),
    ro(AL_STATUS, 2, "al-status", "the state that it is in").with(f::AL_STATUS),
    ro(AL_STATUS_CODE, 2, "al-status-code", "why it refused or left a state").reads(StatusCode),
    rw(0x0138, 1, "run-led", "the RUN light").with(f::LED),
    rw(0x0139, 1, "error-led", "the ERR light").with(f::LED),
    ro(PDI_CONTROL, 1, "pdi-control", "what is behind the controller").reads(Words(f::INTERFACES)),
    ro(ESC_CONFIGURATION, 1, "esc-configuration", "EEPROM word 0").with(f::CONFIGURATION),
    ro(0x0142, 2, "esc-configuration-a5", "EEPROM word 5"),
    ro(0x0144, 2, "esc-configuration-a6", "EEPROM word 6"),
    ro(0x014E, 2, "pdi-information", "the state of the interface behind it"),
    ro(0x0150, 1, "pdi-configuration", "that interface's settings"),
    ro(0x0151, 1, "sync-latch-configuration", "what the sync and latch pins are").with(f::SYNC_PINS),
    ro(0x0152, 2, "pdi-extended-configuration", "more settings; for digital I/O, 1 for each pair of outputs"),
    rw(0x0158, 2, "pdi-user-mode-ecat", "a word from the master to the firmware"),
    ro(0x015C, 2, "pdi-user-mode-pdi", "a word from the firmware to the master"),
    ro(0x0180, 1, "pdi1-control", "what is behind the second interface").reads(Words(f::INTERFACES)),
    ro(0x0181, 1, "esc-configuration-b0", "word 0 of the second configuration area"),
    ro(0x0182, 2, "esc-configuration-b5", "word 5 of that area"),
    ro(0x0184, 2, "esc-configuration-b6", "word 6 of that area"),
    ro(0x0188, 2, "esc-configuration-b4", "word 4 of that area"),
    ro(0x018E, 2, "pdi1-information", "the state of the second interface"),
    ro(0x0190, 4, "pdi1-configuration", "the second interface's settings"),
    rw(0x0198, 2, "pdi1-user-mode-ecat", "a word from the master to the second interface"),
    ro(0x019C, 2, "pdi1-user-mode-pdi", "a word from the second interface to the master"),
    rw(0x0200, 2, "ecat-event-mask", "which events are flagged in frames").with(f::MASTER_EVENTS),
    ro(0x0204, 4, "al-event-mask", "which events interrupt the firmware").with(f::FIRMWARE_EVENTS),
    ro(0x020A, 4, "pdi1-event-mask", "the same for the second interface").with(f::FIRMWARE_EVENTS),
    ro(0x0210, 2, "ecat-event-request", "events waiting for the master").with(f::MASTER_EVENTS),
    ro(0x0220, 4, "al-event-request", "events waiting for the firmware").with(f::FIRMWARE_EVENTS),
    rw(ERROR_COUNTERS, 2, "rx-errors#", "damage first seen at this port").with(f::RX_ERRORS).each(Ports),
    counter(0x0308, "forwarded-errors#", "frames that an earlier device marked as damaged").each(Ports),
    counter(0x030C, "processing-errors", "frames that the processing unit could not use"),
    counter(0x030D, "pdi-errors", "faulty accesses by the firmware"),
    ro(0x030E, 2, "pdi-error-code", "what was wrong with the last of them"),
    counter(0x0310, "lost-links#", "how often this port's link went down").each(Ports),
    ro(0x0314, 1, "extended-rx-errors#", "errors at this port, also between frames").reads(Count).each(Ports),
    ro(0x0320, 2, "rx-error-code#", "what this port's error was").each(Ports),
    counter(0x0340, "pdi1-errors", "faulty accesses on the second interface"),
    ro(0x0341, 2, "pdi1-error-code", "what was wrong with the last of them"),
    rw(WATCHDOG_DIVIDER, 2, "watchdog-divider", "a watchdog tick is (this + 2) x 40 ns").reads(Count),
    rw(0x0410, 2, "watchdog-time-pdi", "ticks that the firmware may be silent; 0 is off").reads(Count),
    rw(0x0412, 2, "watchdog-time-pdi1", "the same for the second interface").reads(Count),
    rw(WATCHDOG_TIME_PROCESS_DATA, 2, "watchdog-time", "ticks that outputs may be missing; 0 is off").reads(Count),
    ro(WATCHDOG_STATUS_PROCESS_DATA, 2, "watchdog-status", "the process data watchdog").reads(Words(f::WATCHDOG)),
    counter(WATCHDOG_COUNTER_PROCESS_DATA, "watchdog-counter", "how often it expired"),
    counter(0x0443, "watchdog-counter-pdi", "how often the firmware's watchdog expired"),
    counter(0x0444, "watchdog-counter-pdi1", "the same for the second interface"),
    ro(0x0448, 1, "watchdog-status-pdi", "0 for each interface whose watchdog has expired"),
    rw(EEPROM_CONFIGURATION, 1, "eeprom-configuration", "who may use the EEPROM").with(f::EEPROM_OWNER),
    ro(EEPROM_PDI_ACCESS, 1, "eeprom-pdi-access", "1 while the firmware holds the EEPROM"),
    rw(EEPROM_CONTROL, 2, "eeprom-control", "EEPROM command and status").with(f::EEPROM_CONTROL),
    rw(EEPROM_ADDRESS, 4, "eeprom-address", "the EEPROM word to read or write"),
    rw(EEPROM_DATA, 4, "eeprom-data", "the words read, or the word to write"),
    ro(0x050C, 4, "eeprom-data-high", "the rest of an 8-byte read"),
    rw(0x0510, 2, "phy-control", "PHY command and status").with(f::PHY_CONTROL),
    rw(0x0512, 1, "phy-address", "which PHY the command is for").reads(Count),
    rw(0x0513, 1, "phy-register", "which of its registers").reads(Count),
    rw(0x0514, 2, "phy-data", "the value read, or to write"),
    rw(0x0516, 1, "phy-ecat-access", "1 keeps the firmware away from the PHYs"),
    rw(0x0517, 1, "phy-pdi-access", "1 while the firmware holds the PHYs"),
    rw(0x0518, 1, "phy-status#", "this port's PHY").with(f::PHY_STATUS).each(Ports),
    rw(FMMU_BASE, 16, "fmmu#", "maps the process image to memory").with(f::FMMU).each(Fmmus),
    rw(SYNC_MANAGER_BASE, 8, "sm#", "guards a mailbox or process data").with(f::SYNC_MANAGER).each(SyncManagers),
    rw(DC_RECEIVE_TIMES, 4, "receive-time#", "when the latching frame reached this port").reads(Time(1)).each(Ports),
    rw(DC_SYSTEM_TIME, 8, "system-time", "its copy of the ring's time").reads(Clock),
    ro(DC_RECEIVE_TIME_UNIT, 8, "receive-time-unit", "when the latching frame reached the processing unit").reads(Clock),
    rw(DC_OFFSET, 8, "system-time-offset", "system time less local time").reads(Clock),
    rw(DC_DELAY, 4, "system-time-delay", "a frame's time from the reference clock").reads(Time(1)),
    ro(DC_DIFFERENCE, 4, "system-time-difference", "the reference's time less its own").reads(Difference),
    rw(DC_SPEED_COUNTER_START, 2, "speed-counter-start", "the clock loop's bandwidth; a write restarts it"),
    ro(0x0932, 2, "speed-counter-difference", "how much its clock's speed is corrected"),
    rw(DC_FILTER_DEPTHS, 1, "difference-filter-depth", "smoothing of the time difference").reads(Count),
    rw(0x0935, 1, "speed-filter-depth", "smoothing of the speed correction").reads(Count),
    rw(0x0936, 1, "receive-time-latch-mode", "1 latches for frames that run backwards"),
    rw(0x0938, 2, "speed-counter-direct", "sets the speed correction directly"),
    rw(0x0940, 4, "sync2-cycle", "the SYNC2 cycle").reads(Time(1)),
    rw(0x0944, 4, "sync3-cycle", "the SYNC3 cycle").reads(Time(1)),
    ro(0x0950, 8, "sync2-next", "the next SYNC2 pulse").reads(Clock),
    ro(0x0958, 8, "sync3-next", "the next SYNC3 pulse").reads(Clock),
    rw(DC_UNIT_CONTROL, 1, "cyclic-unit-control", "who sets up sync and latch").with(f::UNIT_OWNERS),
    rw(DC_ACTIVATION, 1, "sync-activation", "which sync signals run").with(f::SYNC_ACTIVATION),
    ro(0x0982, 2, "sync-pulse-length", "a sync pulse's length; 0 lasts until acknowledged").reads(Time(10)),
    ro(0x0984, 1, "sync-activation-status", "whether the first pulses are still to come").with(f::SYNC_START),
    rw(0x0986, 1, "sync23-activation", "bit 0 runs SYNC2, bit 1 SYNC3"),
    ro(0x098C, 1, "sync2-status", "1 while a pulse waits to be acknowledged"),
    ro(0x098D, 1, "sync3-status", "1 while a pulse waits to be acknowledged"),
    ro(0x098E, 1, "sync#-status", "1 while a pulse waits to be acknowledged").each(PAIR),
    rw(DC_START_TIME, 8, "sync0-next", "the next SYNC0 pulse; written, the first").reads(Clock),
    ro(0x0998, 8, "sync1-next", "the next SYNC1 pulse").reads(Clock),
    rw(DC_SYNC0_CYCLE, 4, "sync0-cycle", "from one SYNC0 pulse to the next").reads(Time(1)),
    rw(DC_SYNC1_CYCLE, 4, "sync1-cycle", "from a SYNC0 pulse to SYNC1").reads(Time(1)),
    rw(DC_LATCH_CONTROL, 1, "latch#-control", "which edges are held").with(f::LATCH_CONTROL).each(PAIR),
    rw(0x09AA, 1, "latch2-control", "which edges are held").with(f::LATCH_CONTROL),
    rw(0x09AB, 1, "latch3-control", "which edges are held").with(f::LATCH_CONTROL),
    ro(0x09AC, 1, "latch2-status", "the input and its held edges").with(f::LATCH_STATUS),
    ro(0x09AD, 1, "latch3-status", "the input and its held edges").with(f::LATCH_STATUS),
    ro(DC_LATCH_STATUS, 1, "latch#-status", "the input and its held edges").with(f::LATCH_STATUS).each(PAIR),
    edge(DC_LATCH_TIMES, "latch#-rising", "when the input rose").each(LATCHES),
    edge(0x09B8, "latch#-falling", "when the input fell").each(LATCHES),
    ro(0x09F0, 4, "buffer-change-time", "when the master last swapped a buffer").reads(Time(1)),
    ro(0x09F8, 4, "pdi-buffer-start-time", "when the firmware last opened one").reads(Time(1)),
    ro(0x09FC, 4, "pdi-buffer-change-time", "when the firmware last swapped one").reads(Time(1)),
    ro(PRODUCT_ID, 8, "product-id", "an IP core's product; on chips, the levels of the strap pins"),
    ro(VENDOR_ID, 8, "vendor-id", "who holds an IP core's licence"),
    rw(0x0F00, 4, "digital-outputs", "the output pins of a controller that works alone"),
    rw(0x0F10, 8, "general-outputs", "general-purpose output pins"),
    ro(0x0F18, 8, "general-inputs", "general-purpose input pins"),
    rw(USER_RAM, 8, "user-ram", "the start of 128 free bytes; an IP core's features after a reset"),
    ro(PROCESS_RAM, 4, "digital-inputs", "the input pins of a controller that works alone"),
];
