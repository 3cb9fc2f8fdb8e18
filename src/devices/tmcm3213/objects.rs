//! The module's own objects, by their indices for motor 0.

use crate::{
    devices::cia402::objects::Object,
    wire::DataType::{Int, Uint},
};

pub(crate) const MICROSTEP_EXPONENT: Object = Object::new(0x2000, 0, Uint(8));
pub(crate) const FULL_STEPS: Object = Object::new(0x2001, 0, Uint(16));
pub(crate) const BRAKE_APPLY_DELAY: Object = Object::new(0x2002, 1, Uint(16));
pub(crate) const BRAKE_RELEASE_DELAY: Object = Object::new(0x2002, 2, Uint(16));
pub(crate) const RUN_CURRENT: Object = Object::new(0x2003, 0, Uint(8));
pub(crate) const STANDBY_CURRENT: Object = Object::new(0x2004, 0, Uint(8));
pub(crate) const SWITCHES: Object = Object::new(0x2005, 0, Uint(32));
pub(crate) const ENABLE_DELAY: Object = Object::new(0x200A, 0, Uint(16));
pub(crate) const ENCODER_REVERSED: Object = Object::new(0x200B, 2, Uint(8));
pub(crate) const START_FROM_ENCODER: Object = Object::new(0x200B, 3, Uint(8));
pub(crate) const BRAKE_APPLY_CURRENT: Object = Object::new(0x200C, 1, Uint(8));
pub(crate) const BRAKE_RELEASE_CURRENT: Object = Object::new(0x200C, 2, Uint(8));
pub(crate) const LATCH_ARMED: Object = Object::new(0x200F, 1, Uint(8));
pub(crate) const LATCHED_STEPS: Object = Object::new(0x200F, 2, Int(32));
pub(crate) const LATCHED_ENCODER: Object = Object::new(0x200F, 3, Int(32));
pub(crate) const START_VELOCITY: Object = Object::new(0x2010, 0, Uint(32));
pub(crate) const RAMP_A1: Object = Object::new(0x2011, 0, Uint(32));
pub(crate) const RAMP_V1: Object = Object::new(0x2012, 0, Uint(32));
pub(crate) const RAMP_D1: Object = Object::new(0x2013, 0, Uint(32));
pub(crate) const RAMP_WAIT: Object = Object::new(0x2015, 0, Uint(16));
pub(crate) const STANDBY_DELAY: Object = Object::new(0x2089, 0, Uint(16));
pub(crate) const COOL_STEP_MINIMUM: Object = Object::new(0x2098, 0, Uint(8));
pub(crate) const COOL_STEP_DOWN: Object = Object::new(0x2099, 0, Uint(8));
pub(crate) const COOL_STEP_HYSTERESIS: Object = Object::new(0x209A, 0, Uint(8));
pub(crate) const COOL_STEP_UP: Object = Object::new(0x209B, 0, Uint(8));
pub(crate) const COOL_STEP_START: Object = Object::new(0x209C, 0, Uint(8));
pub(crate) const STALL_FILTER: Object = Object::new(0x209D, 0, Uint(8));
pub(crate) const STALL_THRESHOLD: Object = Object::new(0x209E, 0, Int(8));
pub(crate) const STOP_ON_STALL: Object = Object::new(0x20A4, 0, Uint(32));
pub(crate) const COOL_STEP_SPEED: Object = Object::new(0x20A5, 0, Uint(32));
pub(crate) const PWM_SPEED: Object = Object::new(0x20B0, 0, Uint(32));
pub(crate) const PWM_GRADIENT: Object = Object::new(0x20B1, 0, Uint(8));
pub(crate) const PWM_AMPLITUDE: Object = Object::new(0x20B2, 0, Uint(8));
pub(crate) const DC_STEP_SPEED: Object = Object::new(0x20B3, 0, Uint(32));
pub(crate) const DC_STEP_TIME: Object = Object::new(0x20B4, 0, Uint(16));
pub(crate) const DC_STEP_STALL: Object = Object::new(0x20B5, 0, Uint(8));
pub(crate) const LOAD: Object = Object::new(0x2101, 0, Uint(16));
pub(crate) const DRIVER_FLAGS: Object = Object::new(0x2102, 0, Uint(8));
