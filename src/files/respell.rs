//! Mends TOML whose meaning is plain: keys and words in another letter case, and odd spaces.

use std::{mem, ops::Range};

use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

/// What two spellings of one name have in common.
pub(super) fn plain(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// `text` with `True` and `0X` in lower case and no-break spaces as plain ones, where the parser stumbles
/// over them. Every byte keeps its offset.
pub(crate) fn mend_syntax(text: &str) -> String {
    let mut mended = text.to_owned();
    let is_odd_space =
        |c: char| !c.is_ascii() && (c.is_whitespace() || "\u{200B}\u{FEFF}".contains(c));
    let mut done = 0;
    let mut starts: Vec<_> =
        DeTable::parse_recoverable(text).1.iter().flat_map(|e| e.span()).collect();
    starts.sort_by_key(|span| span.start);
    for Range { start, end } in starts {
        if start < done || !text.is_char_boundary(start) {
            continue;
        }
        // The rest of the line, up to what may be a string or a comment.
        let is_code = |c: char| !"\n\"'#".contains(c);
        let from = done + text[done..start].trim_end_matches(is_code).len();
        done = text.len() - text[start..].trim_start_matches(is_code).len();
        let blank = |c: char| if is_odd_space(c) { " ".repeat(c.len_utf8()) } else { c.into() };
        let mut code: String = text[from..done].chars().map(blank).collect();
        if end > start {
            code = code.split_inclusive([' ', '=', ',', ']', '}']).map(lower_if_literal).collect();
        }
        mended.replace_range(from..done, &code);
    }
    mended
}

fn lower_if_literal(word: &str) -> String {
    let is_literal = matches!(&*plain(word), "true" | "false") || plain(word).starts_with("0x");
    if is_literal { word.to_ascii_lowercase() } else { word.to_owned() }
}

/// The keys that lead to the key or string value that starts at `offset`, arrays aside.
pub(super) fn path_to(table: &DeTable, offset: usize) -> Option<Vec<String>> {
    fn within(value: &Spanned<DeValue>, offset: usize) -> Option<Vec<String>> {
        match value.get_ref() {
            DeValue::Table(table) => path_to(table, offset),
            DeValue::Array(items) => items.iter().find_map(|item| within(item, offset)),
            _ => (value.span().start == offset).then(Vec::new),
        }
    }
    table.iter().find_map(|(key, value)| {
        let rest = if key.span().start == offset { Vec::new() } else { within(value, offset)? };
        Some([key.get_ref().to_string()].into_iter().chain(rest).collect())
    })
}

/// Writes `right` for all its other spellings, as the last key of `path` or as a value there, in
/// every table of an array. A key that is also there in the right spelling is left as it is.
///
/// Returns whether anything has changed.
pub(super) fn respell(table: &mut DeTable, path: &[String], right: &str) -> bool {
    let Some((first, rest)) = path.split_first() else { return false };
    let wanted = plain(right);
    let mut changed = false;
    let mut is_taken = table.keys().any(|key| key.get_ref() == right);
    for (mut key, mut value) in mem::take(table) {
        if key.get_ref() == first {
            changed |= respell_within(value.get_mut(), rest, right);
        }
        if rest.is_empty() && !is_taken && plain(first) == wanted && plain(key.get_ref()) == wanted
        {
            *key.get_mut() = right.to_owned().into();
            (changed, is_taken) = (true, true);
        }
        table.insert(key, value);
    }
    changed
}

fn respell_within(value: &mut DeValue, path: &[String], right: &str) -> bool {
    match value {
        DeValue::Table(table) => respell(table, path, right),
        DeValue::Array(items) => {
            let changes = items.iter_mut().map(|item| respell_within(item.get_mut(), path, right));
            changes.filter(|&changed| changed).count() > 0
        }
        DeValue::String(word)
            if path.is_empty() && word != right && plain(word) == plain(right) =>
        {
            *word = right.to_owned().into();
            true
        }
        _ => false,
    }
}
