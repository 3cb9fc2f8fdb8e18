//! How much memory a request takes once it is parsed, found out before that.

use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

/// A value of two bytes in a line takes hundreds as a tree.
pub(super) const MOST_VALUES: usize = 65_536;

/// The JSON values in `line`, up to one more than [`MOST_VALUES`] or to its first mistake.
pub(super) fn values_in(line: &[u8]) -> usize {
    let mut count = 0;
    let _ = Counter(&mut count).deserialize(&mut serde_json::Deserializer::from_slice(line));
    count
}

struct Counter<'a>(&'a mut usize);

impl<'de> DeserializeSeed<'de> for Counter<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        *self.0 += 1;
        if *self.0 > MOST_VALUES {
            Err(Error::custom("too many"))
        } else {
            json.deserialize_any(self)
        }
    }
}

macro_rules! scalars {
    ($($name:ident($($type:ty)?)),*) => {$(
        fn $name<E>(self $(, _: $type)?) -> Result<(), E> {
            Ok(())
        }
    )*};
}

impl<'de> Visitor<'de> for Counter<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    scalars!(
        visit_unit(),
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_f64(f64),
        visit_str(&str)
    );

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(Counter(self.0))?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while entries.next_key_seed(Counter(self.0))?.is_some() {
            entries.next_value_seed(Counter(self.0))?;
        }
        Ok(())
    }
}
