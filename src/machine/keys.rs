//! The keys of an `[axis.N]` table that come from drive families.
//!
//! Which family an axis belongs to shows only on the ring. So a key that any family has is taken
//! as it is written, and gets its meaning when the drive is set up.

use std::{collections::BTreeMap, mem, ops::RangeInclusive, time::Duration};

use serde::Deserialize;
use toml::de::{DeTable, DeValue, ValueDeserializer};

use super::{
    axis::{AXIS_KEYS, BRAKE_KEYS},
    units::{self, Acceleration, Current, Distance, Speed},
};
use crate::{
    Error, Result,
    files::{self, Unknown},
    wire::text,
};

/// By their dotted names.
pub(crate) type FamilyKeys = BTreeMap<String, toml::Value>;

/// How a key's value is written.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Form {
    #[default]
    Number,
    Boolean,
    /// A power of two, of which the drive takes the exponent.
    Exponent,
    Current,
    Position,
    Speed,
    Acceleration,
    Time,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum KeyValue {
    Number(i64),
    Current(Current),
    Position(Distance),
    Speed(Speed),
    Acceleration(Acceleration),
    Time(Duration),
}

/// What a family says of one of its keys.
#[derive(Debug, Clone)]
pub(crate) struct KeySyntax<'a> {
    pub name: &'a str,
    pub form: Form,
    /// Of a plain number or a power of two.
    pub range: RangeInclusive<i64>,
}

impl KeySyntax<'_> {
    pub fn read(&self, typed: &toml::Value) -> Result<KeyValue> {
        let (Self { name, form, range }, typed) = (self, typed.clone());
        let value = match form {
            Form::Number | Form::Exponent => {
                units::number_or_text(typed, text::parse_integer).map(KeyValue::Number)
            }
            Form::Boolean => bool::deserialize(typed).map(|is_set| KeyValue::Number(is_set.into())),
            Form::Current => Current::deserialize(typed).map(KeyValue::Current),
            Form::Position => Distance::deserialize(typed).map(KeyValue::Position),
            Form::Speed => Speed::deserialize(typed).map(KeyValue::Speed),
            Form::Acceleration => Acceleration::deserialize(typed).map(KeyValue::Acceleration),
            Form::Time => units::number_or_text(typed, text::parse_duration).map(KeyValue::Time),
        };
        match (form, value.map_err(|cause| Error::file(cause.message()))?) {
            (Form::Number, KeyValue::Number(number)) => {
                files::within(name, number, range.clone()).map(KeyValue::Number)
            }
            (Form::Exponent, KeyValue::Number(number)) => {
                if number < 1 || number.count_ones() != 1 || !range.contains(&number) {
                    let (least, most) = (range.start().max(&1), range.end());
                    return Err(Error::file(format!(
                        "`{name}` must be a power of two from {least} to {most}"
                    )));
                }
                Ok(KeyValue::Number(number.ilog2().into()))
            }
            (_, value) => Ok(value),
        }
    }
}

/// Takes the families' keys out of a machine file, whose other keys have a fixed form.
pub(super) struct Extraction<'a> {
    pub text: &'a str,
    pub file_name: &'a str,
    pub keys: &'a [KeySyntax<'a>],
}

impl Extraction<'_> {
    /// The keys of each axis, by its heading.
    pub fn run(&self, document: &mut DeTable<'_>) -> Result<BTreeMap<String, FamilyKeys>> {
        let mut found = BTreeMap::new();
        for (key, axes) in document.iter_mut() {
            let typed = Unknown { what: "key", typed: key.get_ref(), known: vec!["axis"] };
            let (Some(_), DeValue::Table(axes)) = (typed.same_name(), axes.get_mut()) else {
                continue;
            };
            for (heading, axis) in axes.iter_mut() {
                if let DeValue::Table(axis) = axis.get_mut() {
                    self.take(axis, "", found.entry(heading.get_ref().to_string()).or_default())?;
                }
            }
        }
        Ok(found)
    }

    /// For a table whose keys' names start with `prefix`.
    fn take(&self, table: &mut DeTable<'_>, prefix: &str, found: &mut FamilyKeys) -> Result<()> {
        let own = match prefix {
            "" => AXIS_KEYS,
            "brake." => BRAKE_KEYS,
            _ => "",
        };
        let mut known = Vec::from_iter(own.split_whitespace());
        for name in
            self.keys.iter().filter_map(|it| it.name.strip_prefix(prefix)?.split('.').next())
        {
            if !known.contains(&name) {
                known.push(name);
            }
        }
        for (key, mut value) in mem::take(table) {
            let mistake = |message: &str| {
                files::mistake_at(self.text, self.file_name, key.span().start, message)
            };
            let typed = Unknown { what: "key", typed: key.get_ref(), known: known.clone() };
            let path = typed.same_name().map(|name| (name, format!("{prefix}{name}")));
            let Some((name, path)) = path.filter(|(_, path)| !found.contains_key(path)) else {
                let (message, hint) = typed.explain();
                return Err(Error { hint, ..mistake(&message) });
            };
            let (is_own, group) = (own.split_whitespace().any(|it| it == name), format!("{path}."));
            let syntaxes = Vec::from_iter(self.keys.iter().filter(|it| it.name == path));
            if let DeValue::Table(inner) = value.get_mut()
                && self.keys.iter().any(|it| it.name.starts_with(&group))
            {
                self.take(inner, &group, found)?;
            } else if let Some(first) = syntaxes.first() {
                let given = toml::Value::deserialize(ValueDeserializer::from(value.clone()));
                let given = given.map_err(|cause| mistake(cause.message()))?;
                if syntaxes.iter().all(|syntax| syntax.read(&given).is_err()) {
                    first.read(&given).map_err(|error| mistake(&error.message))?;
                }
                found.insert(path, given);
            } else if !is_own {
                return Err(mistake(&format!("`{path}` must be a table of keys")));
            }
            if is_own {
                table.insert(key, value);
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::axis::{AxisConfig, Brake};

    #[test]
    fn the_lists_of_fixed_keys_are_those_of_their_tables() {
        fn keys_of<T: serde::de::DeserializeOwned>() -> String {
            let message = toml::from_str::<T>("none = 1").err().unwrap().message().to_owned();
            Vec::from_iter(message.split('`').skip(3).step_by(2)).join(" ")
        }
        assert_eq!((&*keys_of::<AxisConfig>(), &*keys_of::<Brake>()), (AXIS_KEYS, BRAKE_KEYS));
    }
}
