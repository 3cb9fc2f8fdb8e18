//! Finding entries by the names that people type.

use std::collections::{HashMap, HashSet};

use crate::files;

/// An entry's own name, and that of the object or PDO around it; either may be empty.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Name<'a> {
    pub group: &'a str,
    pub own: &'a str,
}

impl Name<'_> {
    pub fn full(self) -> String {
        match (self.group, self.own) {
            ("", name) | (name, "") => name.to_owned(),
            (group, own) if group == own => own.to_owned(),
            (group, own) => format!("{group}: {own}"),
        }
    }

    /// How well `key` fits; lower is better.
    fn rank(self, key: &str) -> Option<usize> {
        let full = self.full();
        let forms = [&full, self.own, &without_axis(&full), &without_axis(self.own)];
        forms.iter().position(|form| key_of(form) == key)
    }
}

/// What is left of a name when letter case, spaces and punctuation do not count.
pub(crate) fn key_of(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// `name` without a mark such as ` (axis 1)`.
fn without_axis(name: &str) -> String {
    let parts = name.split_once(" (axis ").and_then(|(a, rest)| Some((a, rest.split_once(')')?.1)));
    parts.map_or_else(|| name.to_owned(), |(before, after)| format!("{before}{after}"))
}

/// Those of `named` that `typed` fits best.
pub(crate) fn matches<'a, T>(
    typed: &str,
    named: impl IntoIterator<Item = (Name<'a>, T)>,
) -> Vec<T> {
    best(named.into_iter().filter_map(ranking(typed)).collect())
}

/// The first half of [`matches`]: gives a rank to each item that `typed` fits at all.
pub(super) fn ranking<'a, T>(typed: &str) -> impl FnMut((Name<'a>, T)) -> Option<(usize, T)> {
    // On a ring of many like devices, most names come again.
    let (key, mut known) = (key_of(typed), HashMap::new());
    move |(name, item)| {
        let rank = *known.entry(name).or_insert_with(|| name.rank(&key));
        Some((rank.filter(|_| !key.is_empty())?, item))
    }
}

pub(super) fn best<T>(ranked: Vec<(usize, T)>) -> Vec<T> {
    let best = ranked.iter().map(|(rank, _)| *rank).min();
    ranked.into_iter().filter(|(rank, _)| Some(*rank) == best).map(|(_, item)| item).collect()
}

/// A question that offers the names nearest to `typed`, if any is near.
pub(crate) fn suggestion<'a>(
    typed: &str,
    names: impl IntoIterator<Item = Name<'a>>,
) -> Option<String> {
    const MOST_OFFERED: usize = 4;
    let mut seen = HashSet::new();
    let names: Vec<String> = names
        .into_iter()
        .filter(|&name| seen.insert(name))
        .map(|name| without_axis(if name.own.is_empty() { name.group } else { name.own }))
        .collect();
    let key = key_of(typed);
    let containing = names.iter().filter(|name| key.len() > 2 && key_of(name).contains(&key));
    let nearest = files::nearest(typed, names.iter().map(String::as_str));
    let mut offered = Vec::new();
    for name in containing.map(String::as_str).take(8 * MOST_OFFERED).chain(nearest) {
        let quoted = format!("`{name}`");
        if offered.len() < MOST_OFFERED && !offered.contains(&quoted) {
            offered.push(quoted);
        }
    }
    (!offered.is_empty()).then(|| format!("did you mean {}?", offered.join(" or ")))
}

#[cfg(test)]
mod tests {
    use super::*;

    const NAMES: [Name; 4] = [
        Name { group: "", own: "Statusword (axis 0)" },
        Name { group: "", own: "Statusword (axis 1)" },
        Name { group: "Channel 1", own: "Output" },
        Name { group: "Channel 2", own: "Output" },
    ];

    #[test]
    fn the_closest_form_of_a_name_decides() {
        for (typed, expected) in [
            ("status_word", &[0, 1][..]),
            ("STATUSWORD axis 1", &[1]),
            ("output", &[2, 3]),
            ("Channel 2.Output", &[3]),
            ("status", &[]),
            ("--", &[]),
        ] {
            assert_eq!(matches(typed, NAMES.into_iter().zip(0..)), expected, "{typed}");
        }
    }

    #[test]
    fn slips_and_parts_get_a_suggestion() {
        for typed in ["statsword", "word"] {
            assert_eq!(suggestion(typed, NAMES).unwrap(), "did you mean `Statusword`?");
        }
        assert_eq!(suggestion("zzz", NAMES), None);
    }
}
