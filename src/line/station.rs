//! The steps. Each looks at the boards as they are, so a run that was cut needs only to be repeated.

use std::{collections::BTreeMap, fs, sync::Arc};

use chrono::SecondsFormat;

use super::{
    Board, Panel, Stage, Verdict,
    recipe::{Recipe, Serial, in_recipe_words},
    records::Records,
};
use crate::{
    Error, ErrorKind, Position, Result, files,
    ops::{
        Call, Session,
        foe::UpdateAll,
        panel::{Scope, Seen},
        sii::Serials,
    },
    script::{self, Outcome, Run},
};

pub(super) struct Station<'a> {
    session: &'a Arc<Session>,
    recipe: &'a Recipe,
    /// With it, the machine file describes each board.
    call: Call,
}

impl<'a> Station<'a> {
    pub fn new(session: &'a Arc<Session>, recipe: &'a Recipe, call: &Call) -> Self {
        let mut call = call.clone();
        call.scope = Some(Scope::Panel(None));
        Self { session, recipe, call }
    }

    /// Finds what is wrong with the recipe's files before any board is touched.
    pub fn check(&self) -> Result<()> {
        let Recipe { eeprom, firmware, parameters, log, records, inputs, .. } = self.recipe;
        eeprom.warnings().iter().for_each(|warning| self.call.warn(warning));
        firmware.iter().try_for_each(|update| update.transfer.firmware().map(drop))?;
        parameters.iter().try_for_each(|file| file.check_syntax())?;
        self.can_move()?;
        if self.recipe.needs_firmware() {
            self.session.check_machine_for_boards(&eeprom.product())?;
        }
        self.session.check_outputs(std::slice::from_ref(log), inputs)?;
        let folders = log.parent().into_iter().chain([&**records]);
        for folder in folders {
            fs::create_dir_all(folder).map_err(|cause| Error::io("create", folder, &cause))?;
        }
        Ok(())
    }

    fn can_move(&self) -> Result<bool> {
        let check = |tests| script::boards::can_move(self.session, tests, &self.call);
        self.recipe.tests.as_ref().map_or(Ok(false), check)
    }

    pub fn advance(&self, panel: Option<Panel>, is_started: bool) -> Result<Panel> {
        let mut panel = match panel {
            Some(panel) if panel.next != Stage::Removal => panel,
            last => return self.await_next(last),
        };
        if panel.next == Stage::Start && !is_started {
            return Err(Error::new(
                ErrorKind::Refused,
                "the tests can move something, and wait for the start key",
            )
            .hint("once the operator has pressed it, repeat the request with `start`"));
        }
        let stage = match panel.next {
            Stage::Labels | Stage::Program => self.program(&mut panel),
            Stage::PowerCycle => self.await_power_cycle(&mut panel),
            Stage::SetUp => self.set_up(&mut panel),
            _ => self.test(&mut panel, is_started),
        };
        panel.next = match stage {
            Ok(next) if !panel.positions().is_empty() => next,
            Ok(_) => Stage::Removal,
            // What no board is to blame for would fail the next panel too.
            Err(error)
                if matches!(
                    error.kind,
                    ErrorKind::Interrupted | ErrorKind::File | ErrorKind::Usage
                ) =>
            {
                return Err(in_recipe_words(error));
            }
            Err(error) => {
                panel.unfinished().for_each(|board| board.fail(error.clone()));
                Stage::Removal
            }
        };
        if panel.next == Stage::Removal {
            panel.unfinished().for_each(|board| board.result = Verdict::Pass);
        }
        self.record(&mut panel);
        Ok(panel)
    }

    fn await_next(&self, last: Option<Panel>) -> Result<Panel> {
        if let Some(Panel { boards, .. }) = last {
            let tried = boards.iter().filter(|board| board.result != Verdict::Skip);
            let positions = tried.map(|board| board.position).collect();
            self.session.await_removal(positions, boards.len(), &self.call)?;
        }
        let seen = loop {
            self.session.await_panel(&self.call)?;
            match self.survey() {
                // It was pulled off again.
                Err(error) if matches!(error.kind, ErrorKind::NoRing | ErrorKind::Fault) => {}
                outcome => break outcome?,
            }
        };
        let mut boards = Vec::from_iter(seen.into_iter().map(|seen| {
            let result = if seen.is_board { Verdict::Unfinished } else { Verdict::Skip };
            Board::new(seen.position, seen.name, result)
        }));
        let count = boards.iter().filter(|board| board.result != Verdict::Skip).count();
        let wanted = self.recipe.boards.filter(|_| count > 0).unwrap_or(0);
        for position in (boards.len()..).take(wanted.saturating_sub(count)) {
            let mut board = Board::new(Position(position as u16), "no board".into(), Verdict::Fail);
            let message = format!("the recipe has {wanted} boards, and the panel only {count}");
            board.fail(
                Error::new(ErrorKind::Difference, message)
                    .hint("check this board's power and cable"),
            );
            boards.push(board);
        }
        let next = match self.recipe.serial {
            _ if count == 0 => Stage::Removal,
            Serial::Barcode => Stage::Labels,
            Serial::First(_) => Stage::Program,
        };
        Ok(Panel { next, started: files::time_stamp(SecondsFormat::Millis), passed: false, boards })
    }

    fn survey(&self) -> Result<Vec<Seen>> {
        self.session.survey(&self.recipe.eeprom, &self.call)
    }

    /// Scans afresh, and fails the boards that are no longer the ones that were programmed.
    fn confirm(&self, panel: &mut Panel) -> Result<()> {
        let seen = self.survey()?;
        for board in panel.unfinished() {
            let at = board.position;
            let what = match seen.get(at.index()) {
                Some(seen) if seen.is_product && Some(seen.identity.serial) == board.serial => {
                    board.name.clone_from(&seen.name);
                    board.needs_power_cycle =
                        seen.needs_power_cycle && self.recipe.needs_firmware();
                    continue;
                }
                Some(_) => "is no longer the board that was programmed there",
                None => "no longer answers",
            };
            board.fail(Error::new(ErrorKind::Difference, format!("device {at} {what}")));
        }
        Ok(())
    }

    fn program(&self, panel: &mut Panel) -> Result<Stage> {
        // The operator may have taken a while over the labels.
        let seen = self.survey()?;
        let mut labels = BTreeMap::new();
        for board in panel.unfinished() {
            let Some(seen) = seen.get(board.position.index()).filter(|seen| seen.is_board) else {
                let message = format!("device {} no longer answers", board.position);
                board.fail(Error::new(ErrorKind::Difference, message));
                continue;
            };
            board.serial = Some(seen.identity.serial)
                .filter(|&it| seen.is_product && it != 0 && it != u32::MAX);
            match board.label.as_deref().map(|label| self.recipe.serial_in(label)) {
                Some(Ok(serial)) => drop(labels.insert(board.position, serial)),
                Some(Err(error)) => board.fail(error),
                None => {}
            }
        }
        let serials = match self.recipe.serial {
            Serial::First(first) => Serials::Counted { first, renumber: self.recipe.renumber },
            Serial::Barcode => Serials::Labels(labels),
        };
        let (report, failures) = loop {
            let (positions, numbers) = (panel.positions(), (serials.clone(), self.recipe.alias));
            if positions.is_empty() {
                return Ok(Stage::Removal);
            }
            match self.recipe.eeprom.write(positions, numbers, (self.session, &self.call)) {
                // Nothing has been written yet, so the others start over without this one.
                Err(error)
                    if error
                        .position
                        .is_some_and(|at| panel.fail(at, &in_recipe_words(error.clone()))) => {}
                outcome => break outcome?,
            }
        };
        for written in report.devices {
            let Some(board) = panel.at(written.position) else { continue };
            (board.serial, board.alias) = (Some(written.identity.serial), Some(written.alias));
            board.words = Some(written.words);
            written
                .warnings
                .iter()
                .for_each(|it| self.call.warn(format!("device {}: {it}", written.position)));
        }
        self.call.check()?;
        for (position, error) in failures.iter().filter_map(|it| Some((it.position?, it))) {
            panel.at(position).into_iter().for_each(|board| board.words = None);
            panel.fail(position, error);
        }
        self.confirm(panel)?;
        if panel.unfinished().any(|board| board.needs_power_cycle) {
            return Ok(Stage::PowerCycle);
        }
        self.after_eeprom()
    }

    fn after_eeprom(&self) -> Result<Stage> {
        let needs_set_up = self.recipe.firmware.is_some() || self.recipe.parameters.is_some();
        if needs_set_up { Ok(Stage::SetUp) } else { self.after_set_up() }
    }

    fn after_set_up(&self) -> Result<Stage> {
        Ok(match self.recipe.tests {
            None => Stage::Removal,
            Some(_) if self.can_move()? => Stage::Start,
            Some(_) => Stage::Test,
        })
    }

    fn await_power_cycle(&self, panel: &mut Panel) -> Result<Stage> {
        let waiting = panel.unfinished().filter(|board| board.needs_power_cycle);
        self.session
            .await_power_cycle(waiting.map(|board| board.position).collect(), &self.call)?;
        self.confirm(panel)?;
        for board in panel.unfinished().filter(|board| board.needs_power_cycle) {
            let message =
                format!("device {} has not loaded its EEPROM at power-on", board.position);
            board.fail(Error::new(ErrorKind::Fault, message).hint("see `ecatctl doctor`"));
        }
        self.after_eeprom()
    }

    fn set_up(&self, panel: &mut Panel) -> Result<Stage> {
        if let Some(update) = &self.recipe.firmware {
            let request = UpdateAll { positions: Some(panel.positions()), ..update.clone() };
            let reply = self.session.run_with(request, &self.call)?;
            for updated in reply.replies() {
                if let Some(board) = panel.at(updated.file.position) {
                    board.firmware = Some(updated.clone());
                }
            }
            reply.failures().for_each(|(position, error)| _ = panel.fail(position, error));
        }
        // Also for a device that the firmware's step has not found.
        self.confirm(panel)?;
        if let Some(file) = &self.recipe.parameters {
            let reply = file.load_into(panel.positions(), self.session, &self.call)?;
            for changes in reply.replies() {
                if let Some(board) = panel.at(changes.position) {
                    board.parameters = Some(changes.clone());
                }
            }
            reply.failures().for_each(|(position, error)| _ = panel.fail(position, error));
        }
        self.after_set_up()
    }

    fn test(&self, panel: &mut Panel, is_started: bool) -> Result<Stage> {
        self.confirm(panel)?;
        let Some(tests) = self.recipe.tests.as_ref().filter(|_| !panel.positions().is_empty())
        else {
            return Ok(Stage::Removal);
        };
        for (position, error) in self.session.start_boards(&panel.positions(), &self.call)? {
            panel.fail(position, &error);
        }
        let (positions, first) = (panel.positions(), self.session.dropouts(0)?.1);
        let runs = script::boards::run(self.session, tests, &positions, is_started, &self.call)?;
        self.call.check()?;
        let mut dropouts = self.session.dropouts(first)?.0;
        dropouts.retain(|(position, _)| positions.contains(position));
        for (position, run) in positions.into_iter().zip(runs) {
            let Some(board) = panel.at(position) else { continue };
            let own = dropouts.iter().find(|it| it.0 == position).map(|it| it.1.clone());
            let failure = run.as_ref().map_or_else(|error| Some(error.clone()), failure_of);
            board.tests = run.map(|run| run.tests).unwrap_or_default();
            match (own, failure) {
                (None, None) => board.result = Verdict::Pass,
                // A board that leaves OP stops the whole ring, so the others get another turn.
                (None, Some(_)) if !dropouts.is_empty() => {}
                (Some(error), _) | (None, Some(error)) => board.fail(error),
            }
        }
        self.after_set_up()
    }

    /// A board whose record cannot be written has not passed.
    fn record(&self, panel: &mut Panel) {
        let records = Records {
            folder: &self.recipe.records,
            recipe: &self.recipe.path,
            product: self.recipe.eeprom.product(),
            started: &panel.started,
            is_virtual: self.session.is_virtual(),
        };
        // Of two boards with one number, the one that was not refused for it has the record.
        let mut numbered = BTreeMap::new();
        let mut boards = Vec::from_iter(panel.boards.iter().enumerate());
        boards.sort_by_key(|(_, board)| board.words.is_some());
        numbered.extend(boards.into_iter().filter_map(|(at, board)| Some((board.serial?, at))));
        let numbered = Vec::from_iter(numbered);
        let saved =
            files::save_each(&numbered, |&(serial, at)| records.save(&panel.boards[at], serial));
        for ((serial, at), outcome) in numbered.into_iter().zip(saved) {
            match outcome {
                Ok(()) => panel.boards[at].record = Some(records.path_of(serial)),
                Err(error) if panel.boards[at].result == Verdict::Fail => {
                    self.call.warn(error.message)
                }
                Err(error) => panel.boards[at].fail(error),
            }
        }
        if panel.positions().is_empty() {
            (panel.next, panel.passed) = (Stage::Removal, panel.count(Verdict::Fail) == 0);
        }
    }
}

fn failure_of(run: &Run) -> Option<Error> {
    let bad = run.tests.iter().find(|it| !matches!(it.outcome, Outcome::Passed | Outcome::Skipped));
    let error = |message| Error::new(ErrorKind::Difference, message);
    match bad {
        Some(test) => {
            Some(error(format!("test \"{}\": {}", test.name, test.outcome)).listing(&test.problems))
        }
        None => {
            (run.count(Outcome::Passed) == 0).then(|| error("all of its tests were skipped".into()))
        }
    }
}
