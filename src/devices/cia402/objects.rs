//! The objects of a drive that this program uses, by their indices for the first axis.

use crate::wire::{
    DataType::{self, Int, Uint},
    ObjectId, reader,
};

/// How many axes the profile has room for, and how far apart their objects are.
pub(crate) const MOST_AXES: u8 = 8;
pub(crate) const AXIS_SPACING: u16 = 0x800;

/// An integer entry that each axis of a drive has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Object {
    first: ObjectId,
    pub data_type: DataType,
}

impl Object {
    pub const fn new(index: u16, subindex: u8, data_type: DataType) -> Self {
        Self { first: ObjectId::new(index, subindex), data_type }
    }

    /// The entry for axis `channel` (0 to 7) of a device. The profile spaces its axes 0x800
    /// apart; the manufacturer's area is spaced as on the TMCM-3213.
    pub fn on(self, channel: u8) -> ObjectId {
        let spacing = match self.first.index {
            0x2000..0x2200 => 0x200,
            0x6000..0x6800 => AXIS_SPACING,
            _ => 0,
        };
        ObjectId::new(self.first.index + spacing * u16::from(channel), self.first.subindex)
    }

    /// The length of a value in bytes.
    pub fn len(self) -> usize {
        self.data_type.bits().unwrap_or(64) / 8
    }

    /// The number that the low bits of `raw` stand for.
    pub fn value_of(self, raw: u64) -> i64 {
        match self.data_type {
            Int(bits) => reader::sign_extend(raw, bits.into()),
            _ => (raw & u64::MAX >> (64 - 8 * self.len())) as i64,
        }
    }
}

pub(crate) const DEVICE_TYPE: Object = Object::new(0x1000, 0, Uint(32));
pub(crate) const ERROR_REGISTER: Object = Object::new(0x1001, 0, Uint(8));
pub(crate) const ERROR_CODE: Object = Object::new(0x603F, 0, Uint(16));
pub(crate) const CONTROL_WORD: Object = Object::new(0x6040, 0, Uint(16));
pub(crate) const STATUS_WORD: Object = Object::new(0x6041, 0, Uint(16));
pub(crate) const QUICK_STOP_OPTION: Object = Object::new(0x605A, 0, Int(16));
pub(crate) const MODE: Object = Object::new(0x6060, 0, Int(8));
pub(crate) const MODE_DISPLAY: Object = Object::new(0x6061, 0, Int(8));
pub(crate) const POSITION_DEMAND: Object = Object::new(0x6062, 0, Int(32));
pub(crate) const POSITION: Object = Object::new(0x6064, 0, Int(32));
pub(crate) const FOLLOWING_ERROR_WINDOW: Object = Object::new(0x6065, 0, Uint(32));
pub(crate) const POSITION_WINDOW: Object = Object::new(0x6067, 0, Uint(32));
pub(crate) const SENSOR_SELECTION: Object = Object::new(0x606A, 0, Int(16));
pub(crate) const VELOCITY: Object = Object::new(0x606C, 0, Int(32));
pub(crate) const MAX_TORQUE: Object = Object::new(0x6072, 0, Uint(16));
pub(crate) const MAX_CURRENT: Object = Object::new(0x6073, 0, Uint(16));
pub(crate) const TARGET_POSITION: Object = Object::new(0x607A, 0, Int(32));
pub(crate) const HOME_OFFSET: Object = Object::new(0x607C, 0, Int(32));
pub(crate) const MIN_POSITION: Object = Object::new(0x607D, 1, Int(32));
pub(crate) const MAX_POSITION: Object = Object::new(0x607D, 2, Int(32));
pub(crate) const POLARITY: Object = Object::new(0x607E, 0, Uint(8));
pub(crate) const MAX_PROFILE_VELOCITY: Object = Object::new(0x607F, 0, Uint(32));
pub(crate) const MAX_MOTOR_SPEED: Object = Object::new(0x6080, 0, Uint(32));
pub(crate) const PROFILE_VELOCITY: Object = Object::new(0x6081, 0, Uint(32));
pub(crate) const END_VELOCITY: Object = Object::new(0x6082, 0, Uint(32));
pub(crate) const ACCELERATION: Object = Object::new(0x6083, 0, Uint(32));
pub(crate) const DECELERATION: Object = Object::new(0x6084, 0, Uint(32));
pub(crate) const QUICK_STOP_DECELERATION: Object = Object::new(0x6085, 0, Uint(32));
pub(crate) const ENCODER_INCREMENTS: Object = Object::new(0x608F, 1, Uint(32));
pub(crate) const HOMING_METHOD: Object = Object::new(0x6098, 0, Int(8));
pub(crate) const HOMING_SPEED: Object = Object::new(0x6099, 1, Uint(32));
pub(crate) const HOMING_SLOW_SPEED: Object = Object::new(0x6099, 2, Uint(32));
pub(crate) const HOMING_ACCELERATION: Object = Object::new(0x609A, 0, Uint(32));
pub(crate) const INTERPOLATION_PERIOD: Object = Object::new(0x60C2, 1, Uint(8));
pub(crate) const INTERPOLATION_EXPONENT: Object = Object::new(0x60C2, 2, Int(8));
pub(crate) const POSITIVE_TORQUE_LIMIT: Object = Object::new(0x60E0, 0, Uint(16));
pub(crate) const NEGATIVE_TORQUE_LIMIT: Object = Object::new(0x60E1, 0, Uint(16));
pub(crate) const DIGITAL_INPUTS: Object = Object::new(0x60FD, 0, Uint(32));
pub(crate) const TARGET_VELOCITY: Object = Object::new(0x60FF, 0, Int(32));
pub(crate) const SUPPORTED_MODES: Object = Object::new(0x6502, 0, Uint(32));

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_area_has_its_own_spacing() {
        assert_eq!(CONTROL_WORD.on(2), ObjectId::new(0x7040, 0));
        assert_eq!(MAX_POSITION.on(1), ObjectId::new(0x687D, 2));
        assert_eq!(Object::new(0x2102, 0, Uint(8)).on(2).index, 0x2502);
        assert_eq!(Object::new(0x2702, 0, Uint(32)).on(2).index, 0x2702);
        assert_eq!(ERROR_REGISTER.on(2).index, 0x1001);
    }
}
