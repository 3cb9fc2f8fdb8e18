//! The machine file's `[device.sdo]` tables.

use std::str::FromStr;

use toml::Value;

use crate::wire::{AlState, DataType, ObjectId};

const SHAPE: &str = "needs a number, a string, true or false, or { type = \"uint16\", value = 5 }";

/// One line of `[device.sdo]`. Names and types are looked up once the device is known.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct StartupSdo {
    /// The object's number or name.
    pub object: String,
    pub data_type: Option<DataType>,
    pub value: String,
    /// Whether the value is the bytes of the whole object.
    pub complete: bool,
    pub in_safe_op: bool,
    pub line: usize,
}

/// TOML has no key twice, so a second write to a `T` is `0x2000:1 #2`.
pub(super) fn without_repeat_mark<T: FromStr>(key: &str) -> &str {
    let is_repeat = |(target, count): &(&str, &str)| {
        target.parse::<T>().is_ok() && count.parse::<u32>().is_ok()
    };
    key.rsplit_once(" #").filter(is_repeat).map_or(key, |(target, _)| target)
}

/// What stands behind the key of a start-up write: a table, or just its `value`.
pub(super) struct Line(toml::Table);

impl Line {
    pub fn new(value: Value) -> Self {
        Self(match value {
            Value::Table(table) => table,
            plain => toml::Table::from_iter([("value".into(), plain)]),
        })
    }

    pub fn take(&mut self, key: &str) -> Option<Value> {
        let own = self.0.keys().find(|own| own.eq_ignore_ascii_case(key))?.clone();
        self.0.remove(&own)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl StartupSdo {
    pub(super) fn interpret(key: &str, value: Value, line: usize) -> Result<Self, String> {
        let (object, mut table) = (without_repeat_mark::<ObjectId>(key), Line::new(value));
        let mut take = |key: &str| table.take(key);
        let data_type = take("type").map(|name| {
            name.as_str()
                .ok_or(SHAPE)?
                .parse()
                .map_err(|error| format!("has a wrong type: {error}"))
        });
        let complete = take("complete").map(|it| it.as_bool().ok_or("needs `complete = true`"));
        let state = take("state").map(|name| match name.as_str().map(str::parse) {
            Some(Ok(state @ (AlState::PreOp | AlState::SafeOp))) => Ok(state),
            _ => Err("can be written in the `state` \"preop\" or \"safeop\""),
        });
        let value = match (take("value"), table.is_empty()) {
            (Some(Value::String(text)), true) => text,
            (Some(Value::Integer(number)), true) => number.to_string(),
            (Some(Value::Float(number)), true) => number.to_string(),
            (Some(Value::Boolean(set)), true) => u8::from(set).to_string(),
            _ => return Err(SHAPE.into()),
        };
        Ok(Self {
            object: object.to_owned(),
            data_type: data_type.transpose()?,
            value,
            complete: complete.transpose()?.unwrap_or(false),
            in_safe_op: state.transpose()? == Some(AlState::SafeOp),
            line,
        })
    }
}
