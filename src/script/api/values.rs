//! Between a script's values and the operations' JSON.

use std::{fmt, time::Duration};

use rhai::{Dynamic, Map};
use serde::de::DeserializeOwned;
use serde_json::Value as Json;

use crate::{
    ops::axis::AxisRef,
    report::Reading,
    script::host::{ScriptResult, misuse, raise},
    wire::text,
};

/// Deeper than any request, and a map may hold itself.
const DEEPEST: usize = 32;

/// What `axis(...)` returns.
#[derive(Debug, Clone)]
pub(super) struct Axis(pub AxisRef);

impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

pub(super) fn to_json(value: impl Into<Dynamic>) -> ScriptResult<Json> {
    fn convert(value: Dynamic, depth: usize) -> ScriptResult<Json> {
        let (value, inner) = (value.flatten(), |value| convert(value, depth + 1));
        if depth > DEEPEST {
            return Err(misuse("a value is nested too deeply"));
        } else if let Some(axis) = value.read_lock::<Axis>() {
            return Ok(serde_json::json!(axis.0));
        } else if value.is_float() {
            return Ok(number(&value)?.into());
        }
        match value.type_name() {
            "array" => value.cast::<rhai::Array>().into_iter().map(inner).collect(),
            "map" => value.cast::<Map>().into_iter().map(|(k, v)| Ok((k, inner(v)?))).collect(),
            _ => rhai::serde::from_dynamic(&value),
        }
    }
    convert(value.into(), 0)
}

pub(super) fn from_json(json: &Json) -> ScriptResult<Dynamic> {
    rhai::serde::to_dynamic(json)
}

/// `options` with `fields` added: the request of an operation.
pub(super) fn request<const N: usize>(
    options: Map,
    fields: [(&str, Json); N],
) -> ScriptResult<Json> {
    let mut request = to_json(options)?;
    for (key, value) in fields {
        request[key] = value;
    }
    Ok(request)
}

/// A map of options as a struct.
pub(super) fn options<T: DeserializeOwned>(map: Map) -> ScriptResult<T> {
    serde_json::from_value(to_json(map)?).map_err(|cause| misuse(format!("bad option: {cause}")))
}

pub(super) fn number(value: &Dynamic) -> ScriptResult<f64> {
    let number = value.as_float().or_else(|_| value.as_int().map(|whole| whole as f64));
    let number = number.ok().filter(|number| number.is_finite());
    number.ok_or_else(|| misuse(format!("expected a number, not {value:?}")))
}

/// A number, or else text. A truth value is text too.
pub(super) fn reading(value: &Dynamic) -> ScriptResult<Reading> {
    let value = value.flatten_clone();
    match value.is_string() || value.is_bool() {
        true => Ok(Reading::Text(value.to_string())),
        false => number(&value).map(Reading::Number),
    }
}

/// A distance or a speed: text with a unit, or counts, which are rounded.
pub(super) fn quantity(value: Dynamic) -> ScriptResult<Json> {
    if value.is_string() { to_json(value) } else { Ok((number(&value)?.round() as i64).into()) }
}

/// Text with a unit, or seconds.
pub(super) fn time(value: &Dynamic) -> ScriptResult<Duration> {
    let typed = if value.is_string() { value.to_string() } else { format!("{}s", number(value)?) };
    text::parse_duration(&typed).map_err(raise)
}

/// Makes the time under `key`, if there is one, what the operations take.
pub(super) fn normalise_time(options: &mut Map, key: &str) -> ScriptResult {
    if let Some(value) = options.get_mut(key) {
        *value = text::format_duration(time(value)?).into();
    }
    Ok(())
}
