//! The objects of a drive that this program uses, by their indices for the first axis.

pub(crate) use crate::devices::family::{MOST_AXES, Object};
use crate::wire::DataType::{Int, Uint};

pub(crate) const DEVICE_TYPE: Object = Object::new(0x1000, 0, Uint(32));
pub(crate) const ERROR_REGISTER: Object = Object::new(0x1001, 0, Uint(8));
pub(crate) const ERROR_CODE: Object = Object::new(0x603F, 0, Uint(16));
pub(crate) const CONTROL_WORD: Object = Object::new(0x6040, 0, Uint(16));
pub(crate) const STATUS_WORD: Object = Object::new(0x6041, 0, Uint(16));
pub(crate) const VL_TARGET: Object = Object::new(0x6042, 0, Int(16));
pub(crate) const VL_VELOCITY: Object = Object::new(0x6044, 0, Int(16));
/// Each of these three ramps is a change of speed, and the seconds that it takes.
pub(crate) const VL_ACCELERATION: [Object; 2] = vl_ramp(0x6048);
pub(crate) const VL_DECELERATION: [Object; 2] = vl_ramp(0x6049);
pub(crate) const VL_QUICK_STOP: [Object; 2] = vl_ramp(0x604A);
pub(crate) const QUICK_STOP_OPTION: Object = Object::new(0x605A, 0, Int(16));
pub(crate) const MODE: Object = Object::new(0x6060, 0, Int(8));
pub(crate) const MODE_DISPLAY: Object = Object::new(0x6061, 0, Int(8));
pub(crate) const POSITION_DEMAND: Object = Object::new(0x6062, 0, Int(32));
pub(crate) const POSITION: Object = Object::new(0x6064, 0, Int(32));
pub(crate) const FOLLOWING_ERROR_WINDOW: Object = Object::new(0x6065, 0, Uint(32));
pub(crate) const POSITION_WINDOW: Object = Object::new(0x6067, 0, Uint(32));
pub(crate) const SENSOR_SELECTION: Object = Object::new(0x606A, 0, Int(16));
pub(crate) const VELOCITY: Object = Object::new(0x606C, 0, Int(32));
pub(crate) const TARGET_TORQUE: Object = Object::new(0x6071, 0, Int(16));
pub(crate) const MAX_TORQUE: Object = Object::new(0x6072, 0, Uint(16));
pub(crate) const MAX_CURRENT: Object = Object::new(0x6073, 0, Uint(16));
pub(crate) const TORQUE: Object = Object::new(0x6077, 0, Int(16));
pub(crate) const TARGET_POSITION: Object = Object::new(0x607A, 0, Int(32));
pub(crate) const HOME_OFFSET: Object = Object::new(0x607C, 0, Int(32));
pub(crate) const MIN_POSITION: Object = Object::new(0x607D, 1, Int(32));
pub(crate) const MAX_POSITION: Object = Object::new(0x607D, 2, Int(32));
pub(crate) const POLARITY: Object = Object::new(0x607E, 0, Uint(8));
pub(crate) const MAX_PROFILE_VELOCITY: Object = Object::new(0x607F, 0, Uint(32));
pub(crate) const MAX_MOTOR_SPEED: Object = Object::new(0x6080, 0, Uint(32));
pub(crate) const PROFILE_VELOCITY: Object = Object::new(0x6081, 0, Uint(32));
pub(crate) const ACCELERATION: Object = Object::new(0x6083, 0, Uint(32));
pub(crate) const DECELERATION: Object = Object::new(0x6084, 0, Uint(32));
pub(crate) const QUICK_STOP_DECELERATION: Object = Object::new(0x6085, 0, Uint(32));
pub(crate) const TORQUE_SLOPE: Object = Object::new(0x6087, 0, Uint(32));
pub(crate) const ENCODER_INCREMENTS: Object = Object::new(0x608F, 1, Uint(32));
pub(crate) const HOMING_METHOD: Object = Object::new(0x6098, 0, Int(8));
pub(crate) const HOMING_SPEED: Object = Object::new(0x6099, 1, Uint(32));
pub(crate) const HOMING_SLOW_SPEED: Object = Object::new(0x6099, 2, Uint(32));
pub(crate) const HOMING_ACCELERATION: Object = Object::new(0x609A, 0, Uint(32));
pub(crate) const POSITION_UNIT: Object = Object::new(0x60A8, 0, Uint(32));
pub(crate) const VELOCITY_UNIT: Object = Object::new(0x60A9, 0, Uint(32));
pub(crate) const ACCELERATION_UNIT: Object = Object::new(0x60AA, 0, Uint(32));
pub(crate) const VELOCITY_OFFSET: Object = Object::new(0x60B1, 0, Int(32));
pub(crate) const TORQUE_OFFSET: Object = Object::new(0x60B2, 0, Int(16));
pub(crate) const PROBE_FUNCTION: Object = Object::new(0x60B8, 0, Uint(16));
pub(crate) const PROBE_STATUS: Object = Object::new(0x60B9, 0, Uint(16));
pub(crate) const PROBE_POSITION: Object = Object::new(0x60BA, 0, Int(32));
pub(crate) const INTERPOLATION_PERIOD: Object = Object::new(0x60C2, 1, Uint(8));
pub(crate) const INTERPOLATION_EXPONENT: Object = Object::new(0x60C2, 2, Int(8));
pub(crate) const POSITIVE_TORQUE_LIMIT: Object = Object::new(0x60E0, 0, Uint(16));
pub(crate) const NEGATIVE_TORQUE_LIMIT: Object = Object::new(0x60E1, 0, Uint(16));
pub(crate) const FOLLOWING_ERROR: Object = Object::new(0x60F4, 0, Int(32));
pub(crate) const DIGITAL_INPUTS: Object = Object::new(0x60FD, 0, Uint(32));
pub(crate) const TARGET_VELOCITY: Object = Object::new(0x60FF, 0, Int(32));
pub(crate) const SUPPORTED_MODES: Object = Object::new(0x6502, 0, Uint(32));

const fn vl_ramp(index: u16) -> [Object; 2] {
    [Object::new(index, 1, Uint(32)), Object::new(index, 2, Uint(16))]
}
