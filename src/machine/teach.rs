//! Writes a named position into the text of a machine file, and leaves the rest as it is.

use toml_edit::{DocumentMut, InlineTable, Item, Table, TableLike, Value};

use super::{Machine, axis::is_word};
use crate::{Error, Result, files::mend_syntax, wire::text::printable};

/// The table in `parent` with this name in any letter case, made if there is none.
fn table_in<'a>(parent: &'a mut Item, name: &str, is_implicit: bool) -> Option<&'a mut Item> {
    let mut new = Table::new();
    new.set_implicit(is_implicit);
    let new = if parent.is_inline_table() { InlineTable::new().into() } else { Item::Table(new) };
    let parent = parent.as_table_like_mut()?;
    let key = key_in(parent, |key| key.to_lowercase() == name.to_lowercase());
    Some(parent.entry(key.as_deref().unwrap_or(name)).or_insert(new))
}

fn key_in(table: &dyn TableLike, is_it: impl Fn(&str) -> bool) -> Option<String> {
    table.iter().map(|(key, _)| key).find(|key| is_it(key)).map(String::from)
}

impl Machine {
    /// This machine's `text`, with the `places` of some axes set in the position `name`.
    pub(crate) fn with_position(
        &self,
        text: &str,
        name: &str,
        places: &[(usize, String)],
    ) -> Result<String> {
        if !is_word(name) {
            return Err(Error::usage(format!("`{}` is no name for a position", printable(name)))
                .hint("give one word that starts with a letter"));
        }
        let unfit = |cause: &str| Error::file(format!("cannot change {}: {cause}", self.name()));
        // A table that is added last would otherwise take the file's last comments below it.
        let is_new = !self.positions.contains_key(&name.to_lowercase());
        let mut document: DocumentMut = (text.parse().or_else(|_| mend_syntax(text).parse()))
            .map_err(|it: toml_edit::TomlError| unfit(it.message()))?;
        let mut tail = None;
        if is_new
            && document
                .iter()
                .all(|(key, it)| !key.eq_ignore_ascii_case("position") || it.is_table())
        {
            tail = document.trailing().as_str().map(|tail| tail.trim_end().to_owned() + "\n");
            document.set_trailing("");
        }
        let item = table_in(document.as_item_mut(), "position", true)
            .and_then(|positions| table_in(positions, name, false))
            .ok_or_else(|| unfit("`position` is no table"))?;
        if let Some((table, tail)) = item.as_table_mut().zip(tail) {
            table.set_position(Some(isize::MAX));
            table.decor_mut().set_prefix(if tail == "\n" { tail } else { tail + "\n" });
        }
        let table = item.as_table_like_mut().ok_or_else(|| unfit("that position is no table"))?;
        for (number, place) in places {
            let own_name = self.axes.get(number).and_then(|axis| axis.name.clone());
            let key = key_in(table, |key| self.axis_number(key) == Some(*number));
            let item =
                table.entry(&key.or(own_name).unwrap_or(number.to_string())).or_insert(Item::None);
            let mut value = place.parse::<i64>().map_or_else(|_| Value::from(place), Value::from);
            if let Some(old) = item.as_value() {
                *value.decor_mut() = old.decor().clone();
            }
            *item = Item::Value(value);
        }
        Ok(document.to_string())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn taught(text: &str) -> String {
        let places = [(0, "1.5mm".into()), (1, "-7".into())];
        let new =
            Machine::parse(text, "m", &[]).unwrap().with_position(text, "park", &places).unwrap();
        assert_eq!(Machine::parse(&new, "m", &[]).unwrap().positions["park"].len(), 2, "{new}");
        new
    }

    #[test]
    fn a_position_is_added_or_changed_and_every_comment_keeps_its_place() {
        let axis = "# Mine\n[axis.0] # left\nname = 'x'\n# speed = 5\n";
        assert_eq!(taught(axis), format!("{axis}\n[position.park]\nx = \"1.5mm\"\n1 = -7\n"));
        assert!(taught(&format!("{axis}vertical\u{A0}= True\n")).contains(axis));
        let old = format!("[Position.Park] # safe\nX   = 3 # clear of the clamp\n\n{axis}");
        let new = old.replace("3 # clear of the clamp", "\"1.5mm\" # clear of the clamp\n1 = -7");
        assert_eq!(taught(&old), new);
        for other in
            ["position = { a = { x = 1 } }\n", "position.a.x = 1\n", "[position.a]\nx = 1\n"]
        {
            let new = taught(&format!("{other}{axis}"));
            assert!(new.contains(axis), "{new}");
        }
    }
}
