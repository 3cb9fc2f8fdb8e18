//! The 24 MFC pins, and the signals that the crossbar can put on them (datasheet table 190).

use std::{fmt, str::FromStr};

use crate::{files::nearest, wire::text::printable};

/// 0 to 15 are the low-voltage pins `io0`…, 16 to 23 the high-voltage pins `hv0`….
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Pin(u8);

impl Pin {
    /// The pairs that can be differential inputs. The first of each carries the signal.
    pub const PAIRS: [(Self, Self); 4] =
        [(Self(16), Self(19)), (Self(17), Self(20)), (Self(18), Self(21)), (Self(22), Self(23))];

    pub fn all() -> impl Iterator<Item = Self> {
        (0..24).map(Self)
    }

    /// The high-voltage pins whose bits are set in `mask`.
    pub fn high_voltage_in(mask: u8) -> impl Iterator<Item = Self> {
        Self::all().filter(move |pin| pin.high_voltage_bit() & mask != 0)
    }

    pub fn index(self) -> usize {
        self.0.into()
    }

    /// Its bit in the bytes that describe the high-voltage pins; 0 for a low-voltage pin.
    pub fn high_voltage_bit(self) -> u8 {
        self.0.checked_sub(16).map_or(0, |bit| 1 << bit)
    }
}

impl fmt::Display for Pin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.checked_sub(16) {
            Some(number) => write!(f, "hv{number}"),
            None => write!(f, "io{}", self.0),
        }
    }
}

impl FromStr for Pin {
    type Err = String;

    /// Also takes the datasheet's `MFCIO04` and `MFC_HV0`.
    fn from_str(typed: &str) -> Result<Self, String> {
        let plain = typed.trim().to_lowercase().replace('_', "");
        let plain = plain.strip_prefix("mfc").unwrap_or(&plain);
        let numbered = |prefix, first: u8| {
            plain.strip_prefix(prefix)?.parse::<u8>().ok()?.checked_add(first).filter(|&n| n < 24)
        };
        numbered("io", 0).or_else(|| numbered("hv", 16)).map(Self).ok_or_else(|| {
            format!("`{}` is no pin; the pins are io0 to io15 and hv0 to hv7", printable(typed))
        })
    }
}

/// What a pin carries. Numbers are channels.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Signal {
    Unused,
    Low,
    High,
    Floating,
    /// Line 0, 1 or 2 for A, B or N.
    Encoder {
        line: u8,
        inverted: bool,
    },
    SpiClock,
    SpiIn,
    SpiOut,
    ChipSelect(u8),
    I2cClock,
    I2cData,
    Step {
        channel: u8,
        inverted: bool,
    },
    Direction {
        channel: u8,
        inverted: bool,
    },
    PwmHigh(u8),
    PwmLow(u8),
    Input(u8),
    Output(u8),
    Dac,
    PwmPulse(u8),
    /// A code that the datasheet does not list.
    Unknown(u8),
}

impl Signal {
    const LAST_CODE: u8 = 76;

    pub fn from_code(code: u8) -> Self {
        match code {
            0 => Self::Unused,
            1 => Self::Low,
            2 => Self::High,
            3 => Self::Floating,
            4..=9 => Self::Encoder { line: (code - 4) / 2, inverted: code % 2 == 1 },
            10 => Self::SpiClock,
            11 => Self::SpiIn,
            12 => Self::SpiOut,
            13..=16 => Self::ChipSelect(code - 13),
            17 => Self::I2cClock,
            18 => Self::I2cData,
            19..=30 => {
                let (channel, inverted) = ((code - 19) % 6 / 2, code >= 25);
                match code % 2 {
                    1 => Self::Step { channel, inverted },
                    _ => Self::Direction { channel, inverted },
                }
            }
            31..=38 if code % 2 == 1 => Self::PwmHigh((code - 31) / 2),
            31..=38 => Self::PwmLow((code - 31) / 2),
            39..=54 => Self::Input(code - 39),
            55..=70 => Self::Output(code - 55),
            71 => Self::Dac,
            72..=Self::LAST_CODE => Self::PwmPulse(code - 72),
            _ => Self::Unknown(code),
        }
    }

    pub fn code(self) -> u8 {
        (0..=u8::MAX).find(|&code| Self::from_code(code) == self).unwrap_or(0)
    }

    /// Whether the chip reads the pin.
    pub fn is_input(self) -> bool {
        matches!(self, Self::Encoder { .. } | Self::SpiIn | Self::Input(_) | Self::I2cData)
    }

    /// Whether the chip can drive the pin.
    pub fn is_output(self) -> bool {
        self == Self::I2cData || !self.is_input() && !matches!(self, Self::Unused | Self::Floating)
    }

    /// Whether it keeps a machine moving when the master is gone.
    pub fn needs_watchdog(self) -> bool {
        matches!(self, Self::Step { .. } | Self::PwmHigh(_) | Self::PwmLow(_))
    }
}

impl fmt::Display for Signal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let not = |inverted| if inverted { ".inverted" } else { "" };
        match *self {
            Self::Unused => f.write_str("unused"),
            Self::Low => f.write_str("low"),
            Self::High => f.write_str("high"),
            Self::Floating => f.write_str("floating"),
            Self::Encoder { line, inverted } => {
                write!(f, "encoder.{}{}", ["a", "b", "n"][usize::from(line)], not(inverted))
            }
            Self::SpiClock => f.write_str("spi.sck"),
            Self::SpiIn => f.write_str("spi.sdi"),
            Self::SpiOut => f.write_str("spi.sdo"),
            Self::ChipSelect(number) => write!(f, "spi.cs{number}"),
            Self::I2cClock => f.write_str("i2c.scl"),
            Self::I2cData => f.write_str("i2c.sda"),
            Self::Step { channel, inverted } => write!(f, "step{channel}{}", not(inverted)),
            Self::Direction { channel, inverted } => write!(f, "dir{channel}{}", not(inverted)),
            Self::PwmHigh(channel) => write!(f, "pwm{channel}.high"),
            Self::PwmLow(channel) => write!(f, "pwm{channel}.low"),
            Self::Input(number) => write!(f, "in{number}"),
            Self::Output(number) => write!(f, "out{number}"),
            Self::Dac => f.write_str("dac"),
            Self::PwmPulse(which) => {
                write!(f, "pwm.pulse_{}", ["a", "center", "b", "ab", "zero"][usize::from(which)])
            }
            Self::Unknown(code) => write!(f, "unknown code 0x{code:02X}"),
        }
    }
}

impl FromStr for Signal {
    type Err = String;

    fn from_str(typed: &str) -> Result<Self, String> {
        let names: Vec<_> =
            (0..=Self::LAST_CODE).map(|code| Self::from_code(code).to_string()).collect();
        let plain = typed.trim().to_lowercase();
        (0..)
            .zip(&names)
            .find(|(_, name)| **name == plain)
            .map(|it| Self::from_code(it.0))
            .ok_or_else(|| {
                let advice = match nearest(typed, names.iter().map(String::as_str)) {
                    Some(name) => format!("did you mean `{name}`?"),
                    None => "signals look like encoder.a, spi.sck, step0, pwm0.high or out0".into(),
                };
                format!("`{}` is no signal; {advice}", printable(typed))
            })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn signals_have_the_datasheets_codes() {
        let table = [
            ("encoder.b", 6),
            ("encoder.n.inverted", 9),
            ("spi.cs3", 16),
            ("dir2", 24),
            ("step0.inverted", 25),
            ("dir2.inverted", 30),
            ("pwm1.high", 33),
            ("pwm3.low", 38),
            ("in15", 54),
            ("out0", 55),
            ("pwm.pulse_center", 73),
        ];
        for (name, code) in table {
            assert_eq!(name.parse().map(Signal::code), Ok(code), "{name}");
        }
        assert!((0..=u8::MAX).all(|code| Signal::from_code(code).code() == code));
    }

    #[test]
    fn a_pin_goes_by_all_its_names() {
        for name in ["hv2", "MFC_HV2", "MFCIO18", "io18"] {
            assert_eq!(name.parse(), Ok(Pin(18)));
        }
        assert!(["hv8", "io24", "hv255", "3"].iter().all(|name| name.parse::<Pin>().is_err()));
    }
}
