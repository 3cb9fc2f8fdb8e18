//! The machine file's `[io.NAME]` tables: signals with a name, a scale and a unit.

use serde::Deserialize;

use super::{Machine, axis::is_word};
use crate::wire::text::printable;

/// How the names of channels and of encoders on terminals begin, before their number.
pub(crate) const CHANNEL_PREFIXES: [&str; 5] = ["in", "out", "ain", "aout", "enc"];
const LONGEST_WORD: usize = 64;

/// An `[io.NAME]` table as it is written.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct IoTable {
    entry: String,
    bit: Option<u8>,
    raw: Option<[f64; 2]>,
    range: Option<[f64; 2]>,
    unit: Option<String>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct IoConfig {
    pub name: String,
    /// An entry or a channel, as it would be typed.
    pub entry: String,
    /// Only this bit of it.
    pub bit: Option<u8>,
    pub scaling: Option<Scaling>,
    pub unit: Option<String>,
}

/// A straight line through two of a device's own numbers and the values that they stand for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Scaling {
    pub raw: [f64; 2],
    pub range: [f64; 2],
}

impl Scaling {
    /// `None` unless each pair is two different numbers, of a size that a signal can have.
    pub fn new(raw: [f64; 2], range: [f64; 2]) -> Option<Self> {
        let is_span =
            |[a, b]: [f64; 2]| a.abs().max(b.abs()) <= 1e30 && (1e-30..).contains(&(b - a).abs());
        (is_span(raw) && is_span(range)).then_some(Self { raw, range })
    }

    /// What one count adds to the value.
    pub fn factor(self) -> f64 {
        (self.range[1] - self.range[0]) / (self.raw[1] - self.raw[0])
    }

    pub fn value(self, raw: f64) -> f64 {
        let share = (raw - self.raw[0]) / (self.raw[1] - self.raw[0]);
        self.range[0] + share * (self.range[1] - self.range[0])
    }

    /// The value of a whole number, with no more decimals than tell one count from the next.
    pub fn rounded(self, raw: f64) -> f64 {
        let power = 10f64.powf((-self.factor().abs().log10()).ceil().max(0.0) + 1.0);
        (self.value(raw) * power).round() / power + 0.0
    }

    /// The device's number for a `value` within the range.
    pub fn raw_of(self, value: f64) -> Option<f64> {
        let share = (value - self.range[0]) / (self.range[1] - self.range[0]);
        (0.0..=1.0).contains(&share).then(|| self.raw[0] + share * (self.raw[1] - self.raw[0]))
    }
}

/// Whether `name` is one of `prefixes`, in any letter case, and a number.
pub(crate) fn is_numbered(name: &str, prefixes: &[&str]) -> bool {
    let lower = name.to_lowercase();
    prefixes.iter().any(|it| lower.strip_prefix(it).is_some_and(|rest| rest.parse::<u32>().is_ok()))
}

/// Whether `name` can be that of a signal, whatever else is named.
pub(crate) fn is_signal_name(name: &str) -> bool {
    is_word(name) && name.len() <= LONGEST_WORD && !is_numbered(name, &CHANNEL_PREFIXES)
}

impl Machine {
    /// The signal with this name, in any letter case.
    pub(crate) fn io_named(&self, name: &str) -> Option<&IoConfig> {
        self.io.get(&name.trim().to_lowercase())
    }

    /// Once axes and encoders are known.
    pub(super) fn add_io(&mut self, name: &str, table: IoTable) -> Result<(), String> {
        let IoTable { entry, bit, raw, range, unit } = table;
        let unit = unit.map(|unit| unit.trim().to_owned()).filter(|unit| !unit.is_empty());
        let is_odd = |unit: &String| {
            unit.len() > LONGEST_WORD || printable(unit) != *unit || unit.contains(['[', ']'])
        };
        let scaling = raw.zip(range).and_then(|(raw, range)| Scaling::new(raw, range));
        let mistake = if !is_signal_name(name) {
            "the name must be one word of up to 64 bytes that starts with a letter, and not a \
             channel's such as out0"
        } else if self.axis_named(name).is_some() || self.encoder_named(name).is_some() {
            "the name is already that of an axis or an encoder"
        } else if self.io_named(name).is_some() {
            "the name is used twice"
        } else if raw.is_some() != range.is_some() {
            "`raw` and `range` go together, as raw = [0, 32767] and range = [0, 10]"
        } else if raw.is_some() && scaling.is_none() {
            "`raw` and `range` each need two different numbers, within ±1e30"
        } else if unit.as_ref().is_some_and(is_odd) {
            "`unit` must be a short text without square brackets"
        } else {
            let config = IoConfig { name: name.into(), entry, bit, scaling, unit };
            self.io.insert(name.to_lowercase(), config);
            return Ok(());
        };
        Err(mistake.into())
    }
}
