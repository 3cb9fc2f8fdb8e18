//! The machine file's `[device.soe]` tables.

use toml::Value;

use super::startup::{Line, without_repeat_mark};
use crate::{
    config::{IdnValue, IdnWrite},
    esi::Transition,
    wire::{AlState, idn::IdnAddress, text},
};

const SHAPE: &str = "needs a number, a string, a list of those, or { hex = \"0700\" }";

/// A number, a text or a list of those, as it would be typed on the command line.
fn typed_value(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Integer(_) | Value::Float(_) => Some(value.to_string()),
        Value::Array(items) => {
            let items = items.iter().map(|it| typed_value(it).filter(|_| !it.is_array()));
            Some(items.collect::<Option<Vec<_>>>()?.join(", "))
        }
        _ => None,
    }
}

/// `place` is the file and the line.
pub(super) fn interpret(key: &str, value: Value, place: &str) -> Result<IdnWrite, String> {
    let address = without_repeat_mark::<IdnAddress>(key).parse::<IdnAddress>();
    let address = address.map_err(|error| format!("is wrong: {error}"))?;
    let mut line = Line::new(value);
    let transition = match line.take("state").map(|it| it.as_str().map(str::parse)) {
        Some(Some(Ok(AlState::Init))) => Transition::INIT_TO_PRE_OP,
        Some(Some(Ok(AlState::PreOp))) | None => Transition::PRE_OP_TO_SAFE_OP,
        Some(Some(Ok(AlState::SafeOp))) => Transition::SAFE_OP_TO_OP,
        _ => {
            return Err(
                "can be written on leaving the `state` \"init\", \"preop\" or \"safeop\"".into()
            );
        }
    };
    let value = match (line.take("value"), line.take("hex"), line.is_empty()) {
        (Some(value), None, true) => match typed_value(&value).ok_or(SHAPE)? {
            typed if address.idn.is_cycle_time() && typed.eq_ignore_ascii_case("cycle") => {
                IdnValue::Cycle
            }
            typed => IdnValue::Typed(typed),
        },
        (None, Some(Value::String(digits)), true) => {
            IdnValue::Bytes(text::from_hex(&digits).map_err(|error| format!("is wrong: {error}"))?)
        }
        _ => return Err(SHAPE.into()),
    };
    Ok(IdnWrite {
        transition,
        address,
        value,
        origin: format!("this is a start-up write from {place}"),
    })
}
