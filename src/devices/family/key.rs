//! A key of the machine file that a family brings, and the object that it sets.

use std::time::Duration;

use serde::Deserialize;

use super::object::{Object, integer_type, object_id};
use crate::{
    machine::{
        axis::{AXIS_KEYS, BRAKE_KEYS},
        keys::{Form, KeySyntax},
        units::{self, Current},
    },
    wire::{DataType, ObjectId},
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Key {
    pub name: String,
    #[serde(deserialize_with = "object_id")]
    object: ObjectId,
    #[serde(rename = "type", deserialize_with = "integer_type")]
    data_type: DataType,
    #[serde(default)]
    pub form: Form,
    min: Option<i64>,
    /// For a current, the value that stands for 100%.
    max: Option<i64>,
    /// The object's unit of time.
    #[serde(default, deserialize_with = "units::time")]
    step: Option<Duration>,
    /// It decides what positions mean, and so is also written before one is only read.
    #[serde(default)]
    pub measures: bool,
}

impl Key {
    pub fn object(&self) -> Object {
        Object { first: self.object, data_type: self.data_type }
    }

    pub fn syntax(&self) -> KeySyntax<'_> {
        let (least, most) = self.data_type.range().map_or((0, 0), |range| range.into_inner());
        let range = self.min.unwrap_or(least as i64)..=self.max.unwrap_or(most as i64);
        KeySyntax { name: &self.name, form: self.form, range }
    }

    /// A current in the object's unit, rounded down.
    pub fn of_current(&self, current: Current) -> i64 {
        self.full_current().saturating_mul(current.0.into()) / 255
    }

    /// The value that stands for 100%.
    pub fn full_current(&self) -> i64 {
        self.max.unwrap_or(255)
    }

    /// A time in the object's unit, never shorter than asked.
    pub fn of_time(&self, time: Duration) -> i64 {
        let step = self.step.unwrap_or_default().as_nanos().max(1);
        time.as_nanos().div_ceil(step).try_into().unwrap_or(i64::MAX)
    }

    /// The number that a value of the object stands for.
    pub fn number_of(&self, value: i64) -> i64 {
        match self.form {
            Form::Exponent => (1 << value.clamp(0, 31)).min(*self.syntax().range.end()),
            _ => value,
        }
    }

    /// What is wrong with it, if anything.
    pub(super) fn mistake(&self) -> Option<&'static str> {
        let is_word = |word: &str| {
            word.starts_with(|c: char| c.is_ascii_lowercase())
                && word.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9' | '_'))
        };
        let is_among = |list: &str, word| list.split_whitespace().any(|it| it == word);
        let (first, second) = self.name.split_once('.').unzip();
        let (first, is_time) = (first.unwrap_or(&self.name), self.form == Form::Time);
        let is_brakes = second.filter(|_| first == "brake");
        Some(if !is_word(first) || !second.is_none_or(is_word) {
            "needs a name in lower case such as `gain` or `gain.position`"
        } else if is_among(AXIS_KEYS, first) && is_brakes.is_none() {
            "has a name that every axis has already"
        } else if is_brakes.is_some_and(|key| is_among(BRAKE_KEYS, key)) && !is_time {
            "must have form = \"time\""
        } else if is_time == self.step.unwrap_or_default().is_zero() {
            "needs a `step`, such as \"1ms\", if and only if it is a time"
        } else if self.syntax().range.is_empty() {
            "has a `min` above its `max`"
        } else {
            return None;
        })
    }
}
