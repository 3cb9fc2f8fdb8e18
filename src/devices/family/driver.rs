//! What a family's data cannot say.

use std::fmt::Debug;

use serde::{Deserialize, Deserializer, de};

use super::{Object, tmcm3213::Tmcm3213};
use crate::machine::axis::AxisConfig;

/// By the names that a family file's `driver` takes.
const DRIVERS: &[(&str, &dyn Driver)] = &[("tmcm-3213", &Tmcm3213)];

/// A key for messages, the object that it sets, and its value.
pub(crate) type Setting<'a> = (&'a str, Object, i64);

pub(crate) trait Driver: Debug + Send + Sync + std::panic::RefUnwindSafe {
    /// What the keys that decide the meaning of positions imply for further objects.
    fn implied_settings(&self, _axis: &AxisConfig) -> Vec<Setting<'static>> {
        Vec::new()
    }

    /// The object that says how the limit and home switches are wired.
    fn switch_object(&self) -> Option<Object> {
        None
    }

    /// That object's `value` with what the machine file says of the switches.
    fn switch_value(&self, value: i64, _axis: &AxisConfig) -> i64 {
        value
    }

    /// Whether an axis with this `value` there, and these digital inputs, seems to be stopped in
    /// both directions by switches that are not wired.
    fn seems_unwired(&self, _value: i64, _inputs: i64) -> bool {
        false
    }
}

#[derive(Debug)]
struct Plain;

impl Driver for Plain {}

pub(super) fn plain() -> &'static dyn Driver {
    &Plain
}

pub(super) fn named<'de, D: Deserializer<'de>>(from: D) -> Result<&'static dyn Driver, D::Error> {
    let name = String::deserialize(from)?;
    DRIVERS.iter().find(|row| row.0 == name).map(|row| row.1).ok_or_else(|| {
        let names = Vec::from_iter(DRIVERS.iter().map(|row| row.0)).join(", ");
        de::Error::custom(format!(
            "there is no driver `{name}`, only {names}; most families need none"
        ))
    })
}
