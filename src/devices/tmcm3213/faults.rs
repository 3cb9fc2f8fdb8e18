//! The module's emergency messages and driver flags in words.

use crate::wire::Emergency;

const MOTOR_WIRING: &str = "switch off, then check the motor's cable and connector";
const SHORT_CIRCUIT: &str = "switch off, then look for a short circuit in the motor and its cable";
const HEAT: &str = "lower `current` in the machine file, or cool the module";
const SOFT_LIMIT: &str = "see `min_position` and `max_position` in the machine file";
const LIMIT_SWITCH: &str = "move the other way; if no limit switches are wired, say so in the \
    machine file with limit_switches = \"none\" (object 0x2005 = 3)";

/// Error code, first additional byte, meaning and remedy.
const EMERGENCIES: [(u16, u8, &str, &str); 16] = [
    (0x1000, 1, "open load on coil A", MOTOR_WIRING),
    (0x1000, 2, "open load on coil B", MOTOR_WIRING),
    (0x2310, 0, "overcurrent on the high side", SHORT_CIRCUIT),
    (0x2311, 0, "overcurrent on coil B", SHORT_CIRCUIT),
    (0x2312, 0, "overcurrent on coil A", SHORT_CIRCUIT),
    (0x3230, 0, "the motor stalled (StallGuard)", "free the axis, slow down, or raise `current`"),
    (0x4310, 1, "the driver is getting too hot", HEAT),
    (0x4310, 2, "the driver switched off from overtemperature", HEAT),
    (0x5441, 0, "the shutdown input is active", "wire the module's enable (shutdown) input"),
    (0x6320, 0, "a parameter in the process data was refused", "check the PDO mapping"),
    (
        0x8611,
        0,
        "following error: the encoder is too far from the step counter",
        "free the axis or slow down; `ecatctl encoder check` tests the encoder's set-up",
    ),
    (0xFF00, 0, "undervoltage", "switch on the motor supply, or check its voltage"),
    (0xFF01, 1, "beyond the positive software limit", SOFT_LIMIT),
    (0xFF01, 2, "beyond the negative software limit", SOFT_LIMIT),
    (0xFF01, 3, "the positive limit switch is active", LIMIT_SWITCH),
    (0xFF01, 4, "the negative limit switch is active", LIMIT_SWITCH),
];

/// The motor that a message is about; `None` for the whole module.
pub(crate) fn motor(emergency: &Emergency) -> Option<u8> {
    Some(emergency.data[1]).filter(|&motor| motor != 255)
}

/// Whether the message is about this motor, or about the whole module.
pub(crate) fn concerns(emergency: &Emergency, channel: u8) -> bool {
    motor(emergency).is_none_or(|motor| motor == channel)
}

/// The meaning of a message, and what to do about it.
pub(crate) fn explain(emergency: &Emergency) -> Option<(&'static str, &'static str)> {
    let row = EMERGENCIES.iter().find(|row| (row.0, row.1) == (emergency.code, emergency.data[0]));
    row.map(|row| (row.2, row.3))
}

/// The set bits of object 0x2102.
pub(crate) fn driver_flags(flags: i64) -> impl Iterator<Item = &'static str> {
    [
        "overcurrent on coil A",
        "overcurrent on coil B",
        "open load on coil A",
        "open load on coil B",
        "overcurrent on the high side",
        "undervoltage",
        "temperature warning",
        "overtemperature",
    ]
    .into_iter()
    .enumerate()
    .filter(move |(bit, _)| flags >> bit & 1 != 0)
    .map(|(_, name)| name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_message_names_its_motor_and_its_cause() {
        let limit = Emergency { code: 0xFF01, register: 0x81, data: [4, 2, 0, 0, 0] };
        assert_eq!(explain(&limit).unwrap().0, "the negative limit switch is active");
        assert_eq!([0, 1, 2].map(|motor| concerns(&limit, motor)), [false, false, true]);
        let shutdown = Emergency { code: 0x5441, register: 1, data: [0, 255, 0, 0, 0] };
        assert!(concerns(&shutdown, 1));
        assert_eq!(explain(&Emergency { code: 0x1234, ..limit }), None);
    }

    #[test]
    fn driver_flags_are_named_from_bit_0() {
        let flags: Vec<_> = driver_flags(0xA4).collect();
        assert_eq!(flags, ["open load on coil A", "undervoltage", "overtemperature"]);
    }
}
