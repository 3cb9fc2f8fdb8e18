//! What `families/tmcm-3213.toml` cannot say of the TMCM-3213.

use super::{Driver, Object, Setting};
use crate::{
    machine::axis::{AxisConfig, LimitSwitches, Switch},
    wire::DataType::{Int, Uint},
};

const SWITCHES: Object = Object::new(0x2005, 0, Uint(32));
const START_FROM_ENCODER: Object = Object::new(0x200B, 3, Uint(8));
const SENSOR_SELECTION: Object = Object::new(0x606A, 0, Int(16));
/// In the switch object, the limit switches that are ignored.
const BOTH: i64 = 0b11;

#[derive(Debug)]
pub(super) struct Tmcm3213;

impl Driver for Tmcm3213 {
    fn implied_settings(&self, axis: &AxisConfig) -> Vec<Setting<'static>> {
        let (mut implied, has) = (Vec::new(), |key| axis.family_keys.contains_key(key));
        if has("encoder_resolution") {
            // Left to itself, the module rounds its step counter to the encoder at every enable,
            // and trusts an encoder that may be set up wrongly.
            if !has("start_from_encoder") {
                implied.push(("start_from_encoder", START_FROM_ENCODER, 0));
            }
            implied.push(("encoder_resolution", SENSOR_SELECTION, 0));
        }
        implied
    }

    fn switch_object(&self) -> Option<Object> {
        Some(SWITCHES)
    }

    fn switch_value(&self, mut bits: i64, axis: &AxisConfig) -> i64 {
        if let Some(wired) = axis.limit_switches {
            let unused = match wired {
                LimitSwitches::Both => 0b00,
                LimitSwitches::Positive => 0b01,
                LimitSwitches::Negative => 0b10,
                LimitSwitches::None => BOTH,
            };
            bits = bits & !BOTH | unused;
        }
        if let Some(inverted) = &axis.inverted_switches {
            for (switch, bit) in [(Switch::Negative, 2), (Switch::Positive, 3), (Switch::Home, 5)] {
                bits = bits & !(1 << bit) | i64::from(inverted.contains(&switch)) << bit;
            }
        }
        bits
    }

    /// That is only inferred: the manual does not say which bits of 0x60FD are its limit switches.
    fn seems_unwired(&self, bits: i64, inputs: i64) -> bool {
        bits & BOTH == 0 && inputs & BOTH == BOTH
    }
}
