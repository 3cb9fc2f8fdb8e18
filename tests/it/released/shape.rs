//! The key paths of a JSON document with their types, and what counts as keeping them.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

/// The type of a key that only some elements of an array have.
const ABSENT: &str = "absent";
const NULL: &str = "null";

/// Paths such as `/devices/*/alias`, each with the types found there.
#[derive(Debug, Default, PartialEq)]
pub struct Shape(BTreeMap<String, BTreeSet<String>>);

fn type_of(value: Option<&Value>) -> &'static str {
    match value {
        None => ABSENT,
        Some(Value::Null) => NULL,
        Some(Value::Bool(_)) => "bool",
        Some(Value::Number(number)) if number.is_f64() => "float",
        Some(Value::Number(_)) => "integer",
        Some(Value::String(_)) => "string",
        Some(Value::Array(_)) => "array",
        Some(Value::Object(_)) => "object",
    }
}

impl Shape {
    pub fn of(document: &Value) -> Self {
        let mut shape = Self::default();
        shape.add_children("", &[document]);
        shape
    }

    fn add(&mut self, path: String, values: Vec<Option<&Value>>) {
        // Whether there is a warning or a hint is a matter of wording.
        if values.is_empty() || path.ends_with("/warnings/*") {
            return;
        }
        let is_hint = path.ends_with("/hint");
        let types =
            values.iter().map(|&it| type_of(it.map(|v| if is_hint { &Value::Null } else { v })));
        self.0.insert(path.clone(), types.map(Into::into).collect());
        self.add_children(&path, &Vec::from_iter(values.into_iter().flatten()));
    }

    fn add_children(&mut self, path: &str, values: &[&Value]) {
        let elements = values.iter().filter_map(|value| value.as_array()).flatten();
        self.add(format!("{path}/*"), elements.map(Some).collect());
        let objects: Vec<_> = values.iter().filter_map(|value| value.as_object()).collect();
        for key in BTreeSet::from_iter(objects.iter().flat_map(|object| object.keys())) {
            self.add(format!("{path}/{key}"), objects.iter().map(|it| it.get(key)).collect());
        }
    }

    /// What a reader of this shape would miss in `now`.
    pub fn losses(&self, now: &Self) -> Vec<String> {
        let is_real = |name: &&String| ![NULL, ABSENT].contains(&name.as_str());
        let loss = |(path, old): (&String, &BTreeSet<String>)| {
            let Some(new) = now.0.get(path) else { return Some(format!("{path} is gone")) };
            let is_untyped = !old.iter().any(|name| is_real(&name));
            let same_types =
                is_untyped || old.iter().filter(is_real).eq(new.iter().filter(is_real));
            let is_kept = same_types && (old.contains(ABSENT) || !new.contains(ABSENT));
            (!is_kept).then(|| format!("{path} was {old:?}, and is {new:?}"))
        };
        self.0.iter().filter_map(loss).collect()
    }

    pub fn to_text(&self) -> String {
        let line = |(path, types): (_, &BTreeSet<String>)| {
            format!("{path} {}\n", Vec::from_iter(types.iter().cloned()).join("|"))
        };
        self.0.iter().map(line).collect()
    }

    pub fn parse(text: &str) -> Self {
        let entry = |line: &str| {
            let (path, types) = line.rsplit_once(' ').unwrap();
            (path.into(), types.split('|').map(Into::into).collect())
        };
        Self(text.lines().map(entry).collect())
    }
}

#[test]
fn a_shape_may_grow_but_not_lose_a_key_or_change_a_type() {
    use serde_json::json;

    let old = Shape::of(&json!({"list": [{"a": 1, "b": null}], "warnings": ["w"]}));
    let losses = |list| {
        let now = Shape::of(&json!({"list": list, "warnings": [], "new": true}));
        Shape::parse(&old.to_text()).losses(&now).len()
    };
    assert_eq!(losses(json!([{"a": 2, "b": "set", "c": 3}])), 0);
    assert_eq!(losses(json!([{"a": 2}])), 1);
    assert_eq!(losses(json!([{"a": 2.5, "b": null}])), 1);
    assert_eq!(losses(json!([{"a": null, "b": null}])), 1);
    assert_eq!(losses(json!([{"a": 2, "b": null}, {"a": 2}])), 1);
}
