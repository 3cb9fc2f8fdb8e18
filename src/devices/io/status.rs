//! The bits beside an input that say when its value is not to be trusted.

use std::collections::HashMap;

use super::Placed;
use crate::{
    devices::dictionary::names::key_of,
    master::{Cycle, Device, Variable},
};

/// What a bit's name has in it, and what it then means. The first that fits counts.
const MEANINGS: [(&str, &str); 13] = [
    ("underrange", "underrange"),
    ("overrange", "overrange"),
    ("opencircuit", "open circuit"),
    ("wirebreak", "open circuit"),
    ("linebreak", "open circuit"),
    ("dataerror", "data error"),
    ("frameerror", "frame error"),
    ("datamismatch", "data mismatch"),
    ("powerfail", "power failure"),
    ("syncerror", "sync error"),
    ("txpdostate", "invalid"),
    ("invalid", "invalid"),
    ("error", "error"),
];

/// The status byte of Beckhoff's analogue inputs, in the PDOs that do not name its bits.
const STATUS_BYTE: [(usize, &str); 3] = [(0, "underrange"), (1, "overrange"), (6, "error")];

#[derive(Debug, Clone, Default)]
pub(crate) struct StatusBits(Vec<(&'static str, Variable)>);

impl StatusBits {
    /// The meanings of those that are set.
    pub fn raised(&self, cycle: &Cycle) -> Vec<String> {
        let raised = self.0.iter().filter(|(_, bit)| cycle.get(*bit) != 0);
        raised.map(|(meaning, _)| (*meaning).to_owned()).collect()
    }

    fn in_entry(device: &Device, Placed { entry, at, .. }: &Placed<'_>) -> Self {
        let key = key_of(&entry.name);
        Self(match at.bits {
            1 => {
                Vec::from_iter(MEANINGS.iter().find(|it| key.contains(it.0)).map(|it| (it.1, *at)))
            }
            8 | 16 if key == "status" && device.identity.beckhoff_series() == Some(3) => {
                STATUS_BYTE.map(|(number, meaning)| (meaning, at.bit(number))).into()
            }
            _ => Vec::new(),
        })
    }

    /// Those of each input that `is_value`, by its offset. A bit belongs to the next value of its own
    /// object, else to the one before, else to the next of its PDO.
    pub(super) fn by_value(
        device: &Device,
        placed: &[Placed<'_>],
        is_value: impl Fn(&Placed<'_>) -> bool,
    ) -> HashMap<usize, Self> {
        let inputs = || placed.iter().filter(|it| !it.at.is_output);
        let values = Vec::from_iter(inputs().filter(|it| is_value(it)));
        let mut found = HashMap::<usize, Self>::new();
        for status in inputs().filter(|_| !values.is_empty()) {
            let bits = Self::in_entry(device, status).0;
            if bits.is_empty() {
                continue;
            }
            let (before, after) = values
                .split_at(values.partition_point(|it| it.at.bit_offset < status.at.bit_offset));
            let nearest_first = || after.iter().chain(before.iter().rev());
            let owner = nearest_first()
                .find(|value| value.entry.object.index == status.entry.object.index)
                .or_else(|| nearest_first().find(|value| value.shares_pdo(status)));
            if let Some(owner) = owner {
                found.entry(owner.at.bit_offset).or_default().0.extend(bits);
            }
        }
        found
    }
}
