//! How much memory a request takes once it is parsed, found out before that.

use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

/// A value of two bytes in a line takes hundreds as a tree.
pub(super) const MOST_VALUES: usize = 1 << 18;
/// Names are copied, compared and quoted in errors.
const LONGEST_NAME: usize = 1 << 16;
/// The keys whose strings are the content of a file or an object, and no name.
const CONTENTS: [&str; 4] = ["text", "csv", "value", "data"];

/// The JSON values in `line` up to its first mistake, or the limit that it breaks.
pub(super) fn values_in(line: &[u8]) -> Result<usize, String> {
    let mut tally = Ok(0);
    let counter = Counter { tally: &mut tally, is_content: false };
    let _ = counter.deserialize(&mut serde_json::Deserializer::from_slice(line));
    tally
}

struct Counter<'a> {
    tally: &'a mut Result<usize, String>,
    is_content: bool,
}

impl Counter<'_> {
    fn inner(&mut self, is_content: bool) -> Counter<'_> {
        Counter { tally: self.tally, is_content }
    }

    fn refuse<T, E: Error>(self, limit: String) -> Result<T, E> {
        *self.tally = Err(limit);
        Err(E::custom("too large"))
    }
}

impl<'de> DeserializeSeed<'de> for Counter<'_> {
    /// Whether it is one of [`CONTENTS`].
    type Value = bool;

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<bool, D::Error> {
        match self.tally {
            Ok(count @ ..MOST_VALUES) => *count += 1,
            _ => return self.refuse(format!("a request may have {MOST_VALUES} keys and values")),
        }
        json.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($name:ident($($type:ty)?)),*) => {$(
        fn $name<E>(self $(, _: $type)?) -> Result<bool, E> {
            Ok(false)
        }
    )*};
}

impl<'de> Visitor<'de> for Counter<'_> {
    type Value = bool;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    scalars!(visit_unit(), visit_bool(bool), visit_i64(i64), visit_u64(u64), visit_f64(f64));

    fn visit_str<E: Error>(self, text: &str) -> Result<bool, E> {
        if text.len() > LONGEST_NAME && !self.is_content {
            return self.refuse(format!("a name in a request may have {LONGEST_NAME} bytes"));
        }
        Ok(CONTENTS.contains(&text))
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<bool, A::Error> {
        while items.next_element_seed(self.inner(false))?.is_some() {}
        Ok(false)
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut entries: A) -> Result<bool, A::Error> {
        while let Some(is_content) = entries.next_key_seed(self.inner(false))? {
            entries.next_value_seed(self.inner(is_content))?;
        }
        Ok(false)
    }
}
