//! The machine file's `[[copy]]` tables: inputs that become outputs in every cycle.

use serde::Deserialize;

#[derive(Debug, Clone, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CopyConfig {
    /// Each a position and a slash, then an entry, a PDO, or `inputs` or `outputs` for all.
    pub from: String,
    pub to: String,
    /// Where to start within each, and how much to copy; by default all, which must be as long.
    #[serde(default)]
    pub from_bit: u32,
    #[serde(default)]
    pub to_bit: u32,
    pub bits: Option<u32>,
    /// It may write what commands a drive or works a brake.
    #[serde(default)]
    pub force: bool,
    #[serde(skip)]
    pub line: usize,
}
