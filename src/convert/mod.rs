//! Other tools' configurations: ENI, TwinCAT's start-up lists, LinuxCNC, ROS 2 and IgH. Pure.

pub(crate) mod export;
pub(crate) mod import;

use crate::wire::ObjectId;

const CONTROL_WORD: u16 = 0x6040;
const TARGET_POSITION: u16 = 0x607A;
const ACTUAL_POSITION: u16 = 0x6064;
const TARGET_VELOCITY: u16 = 0x60FF;
const ACTUAL_VELOCITY: u16 = 0x606C;
const MODE: u16 = 0x6060;

/// The objects by which any master moves a CiA 402 axis, each with its usual name.
const AXIS_OBJECTS: [(u16, &str); 10] = [
    (CONTROL_WORD, "controlword"),
    (0x6041, "statusword"),
    (MODE, "mode"),
    (0x6061, "mode-display"),
    (TARGET_POSITION, "target-position"),
    (ACTUAL_POSITION, "actual-position"),
    (TARGET_VELOCITY, "target-velocity"),
    (ACTUAL_VELOCITY, "actual-velocity"),
    (0x6071, "target-torque"),
    (0x6077, "actual-torque"),
];

/// If `object` is one of those on some axis of a drive: that axis, the first's index, and the name.
fn axis_object(object: ObjectId) -> Option<(u8, u16, &'static str)> {
    let offset =
        object.index.checked_sub(0x6000).filter(|&it| it < 0x4000 && object.subindex == 0)?;
    let (index, name) = AXIS_OBJECTS.into_iter().find(|it| it.0 == 0x6000 + offset % 0x800)?;
    Some(((offset / 0x800) as u8, index, name))
}

/// Hands out names of ASCII letters, digits and one separator, none of them twice.
struct Identifiers {
    separator: char,
    longest: usize,
    /// In lower case, each with the last number that was put behind it.
    taken: std::collections::HashMap<String, usize>,
}

impl Identifiers {
    fn new(separator: char, longest: usize) -> Self {
        Self { separator, longest, taken: Default::default() }
    }

    /// `text` as such a name; `fallback` goes before one that would not start with a letter.
    fn take(&mut self, text: &str, fallback: &str) -> String {
        let words = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|it| !it.is_empty());
        let mut words = Vec::from_iter(words);
        if !words.first().is_some_and(|word| word.starts_with(|c: char| c.is_ascii_alphabetic())) {
            words.insert(0, fallback);
        }
        let whole = words.join(&self.separator.to_string());
        let cut = |room: usize| whole[..whole.len().min(room)].trim_end_matches(self.separator);
        let (first, mut name) = (cut(self.longest).to_lowercase(), cut(self.longest).to_owned());
        while self.taken.contains_key(&name.to_lowercase()) {
            let number = self.taken.entry(first.clone()).and_modify(|it| *it += 1).or_insert(2);
            let suffix = format!("{}{number}", self.separator);
            name = format!("{}{suffix}", cut(self.longest - suffix.len()));
        }
        self.taken.insert(name.to_lowercase(), 1);
        name
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn identifiers_are_plain_short_and_different() {
        let mut names = Identifiers::new('-', 10);
        let all = ["Input 1", "input/1", "*/ 3µm", "", "a very long name", "a very long one"];
        assert_eq!(
            all.map(|text| names.take(text, "pin")),
            ["Input-1", "input-1-2", "pin-3-m", "pin", "a-very-lon", "a-very-l-2"]
        );
    }
}
