//! Inputs and outputs as people know them: channels, named signals and counters.

mod channels;
mod counters;
mod named;
mod status;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use self::{
    channels::{Channel, find, find_one, is_channel},
    counters::{Counter, Counters, described_counters},
    named::{NamedSignal, RingImage},
};
use crate::{
    config::Placement,
    machine::io::CHANNEL_PREFIXES,
    master::Variable,
    sii::{Pdo, PdoEntry},
};

/// What a channel is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// `in0` and so on.
    DigitalInput,
    /// `out0` and so on.
    DigitalOutput,
    /// `ain0` and so on.
    AnalogInput,
    /// `aout0` and so on.
    AnalogOutput,
}

impl Kind {
    fn of(is_analog: bool, is_output: bool) -> Self {
        match (is_analog, is_output) {
            (false, false) => Self::DigitalInput,
            (false, true) => Self::DigitalOutput,
            (true, false) => Self::AnalogInput,
            (true, true) => Self::AnalogOutput,
        }
    }

    fn prefix(self) -> &'static str {
        CHANNEL_PREFIXES[self as usize]
    }

    fn is_analog(self) -> bool {
        matches!(self, Self::AnalogInput | Self::AnalogOutput)
    }

    pub(crate) fn is_output(self) -> bool {
        matches!(self, Self::DigitalOutput | Self::AnalogOutput)
    }
}

/// A mapped entry with its PDO.
#[derive(Clone, Copy)]
struct Placed<'a> {
    pdo: &'a Pdo,
    entry: &'a PdoEntry,
    at: Variable,
}

impl<'a> Placed<'a> {
    fn all(placement: &'a Placement) -> Vec<Self> {
        let pdos = placement.channels.iter().flat_map(|(channel, _)| &channel.pdos);
        let entries = pdos.flat_map(|pdo| pdo.entries.iter().map(move |entry| (pdo, entry)));
        let entries = entries.filter(|(_, entry)| !entry.is_gap()).zip(placement.variables());
        entries.map(|((pdo, entry), mapped)| Self { pdo, entry, at: mapped.variable }).collect()
    }

    fn shares_pdo(&self, other: &Self) -> bool {
        std::ptr::eq(self.pdo, other.pdo)
    }

    fn name(&self) -> String {
        format!("{} {}", self.pdo.name, self.entry.name).trim().to_owned()
    }
}
