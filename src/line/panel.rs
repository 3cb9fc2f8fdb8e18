//! A panel on its way through the line.

use std::path::PathBuf;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Error, Position,
    ops::{foe::Updated, param::Changes},
    script::TestResult,
};

/// The devices that were found together, and how far they have come.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Panel {
    /// What the next step does.
    pub next: Stage,
    /// When it was found, in UTC.
    pub started: String,
    /// Whether it is finished, has boards, and all of them have passed.
    pub passed: bool,
    /// One for each position.
    pub boards: Vec<Board>,
}

/// What a step does.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Stage {
    /// As `program`, once the caller has put each board's barcode into its `label`.
    Labels,
    /// Writes and verifies the EEPROMs.
    Program,
    /// Waits for the operator to power-cycle the panel.
    PowerCycle,
    /// Updates the firmware and loads the parameters.
    SetUp,
    /// Runs tests that can move something, if the request has `start`.
    Start,
    /// Runs tests that move nothing.
    Test,
    /// The panel is finished. The step waits until it is gone, and then for the next.
    Removal,
}

/// What has come of a position.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// It has passed every step so far, and more are to come.
    #[default]
    Unfinished,
    /// It has passed every step.
    Pass,
    /// It has failed one.
    Fail,
    /// It is another product, and was left alone.
    Skip,
}

/// One position of a panel.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Board {
    /// Its place on the ring.
    pub position: Position,
    /// Its name.
    pub name: String,
    /// What has come of it.
    pub result: Verdict,
    /// Its serial number, or the one that it was to get.
    pub serial: Option<u32>,
    /// Its station alias.
    pub alias: Option<u16>,
    /// What the barcode reader has read.
    pub label: Option<String>,
    /// Why it has failed.
    pub error: Option<Error>,
    /// How many words of its EEPROM were written; 0 if it held the image already.
    pub words: Option<usize>,
    /// Whether the operator is to power-cycle it.
    pub needs_power_cycle: bool,
    /// Its firmware update.
    pub firmware: Option<Updated>,
    /// What loading the parameters has changed.
    pub parameters: Option<Changes>,
    /// Its tests.
    pub tests: Vec<TestResult>,
    /// The file with its record.
    pub record: Option<PathBuf>,
}

impl Board {
    pub(super) fn new(position: Position, name: String, result: Verdict) -> Self {
        let (serial, alias, label, error, words) = Default::default();
        let (needs_power_cycle, firmware, parameters, tests, record) = Default::default();
        Self {
            position,
            name,
            result,
            serial,
            alias,
            label,
            error,
            words,
            needs_power_cycle,
            firmware,
            parameters,
            tests,
            record,
        }
    }

    pub(super) fn fail(&mut self, error: Error) {
        (self.result, self.needs_power_cycle) = (Verdict::Fail, false);
        self.error.get_or_insert(error);
    }
}

impl Panel {
    /// How many positions have this result.
    pub fn count(&self, result: Verdict) -> usize {
        self.boards.iter().filter(|board| board.result == result).count()
    }

    pub(super) fn unfinished(&mut self) -> impl Iterator<Item = &mut Board> {
        self.boards.iter_mut().filter(|board| board.result == Verdict::Unfinished)
    }

    pub(super) fn positions(&mut self) -> Vec<Position> {
        self.unfinished().map(|board| board.position).collect()
    }

    /// The board at `position`, unless it is finished.
    pub(super) fn at(&mut self, position: Position) -> Option<&mut Board> {
        self.unfinished().find(|board| board.position == position)
    }

    /// Says whether the board was unfinished.
    pub(super) fn fail(&mut self, position: Position, error: &Error) -> bool {
        self.at(position).map(|board| board.fail(error.clone())).is_some()
    }
}
