//! What every write shares: the report of what will change, the backup, and the programming.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    path::PathBuf,
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    boards::{self, Board},
    journal::{Journal, Record},
    numbering::Assigned,
    serials::{Line, SerialLog, Status},
};
use crate::{
    Error, ErrorKind, Identity, Position, Result, files,
    ops::{Call, Session},
    sii::{Difference, Sii, program},
};

/// Whether a write is to be made.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Confirmation {
    /// No: only report what would change.
    #[default]
    No,
    /// Only if the changes are still those of the report with this `plan`.
    Plan(String),
    /// Yes.
    Yes,
}

/// What all requests that write an EEPROM have in common.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct WriteOptions {
    /// Whether to write at all.
    pub confirm: Confirmation,
    /// Also write what could leave the device dead. A bad checksum or size is still refused.
    pub force: bool,
    /// The chip's size in bytes, in place of what the device or the image declares.
    pub eeprom_size: Option<usize>,
    /// Where backups are kept; by default `ecatctl/eeprom` in the XDG state folder.
    pub backup_dir: Option<PathBuf>,
}

/// What a write changes, or would change.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct WriteReport {
    /// The devices, by position.
    pub devices: Vec<BoardReport>,
    /// Whether the changes have been written and read back.
    pub written: bool,
    /// Names these very changes, for [`Confirmation::Plan`].
    pub plan: String,
    /// The log of serial numbers, if any are given.
    pub log: Option<PathBuf>,
}

/// One device's part in a [`WriteReport`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct BoardReport {
    /// Its place on the ring.
    pub position: Position,
    /// Its name before the write.
    pub name: String,
    /// Where the new content comes from.
    pub source: String,
    /// Its identity after the write.
    #[serde(flatten)]
    pub identity: Identity,
    /// Its alias after the write.
    pub alias: u16,
    /// How many words differ.
    pub words: usize,
    /// The fields that differ.
    pub changes: Vec<Difference>,
    /// What the new content makes of a TMC8462's pins and regulators, a line each.
    pub pins: Vec<String>,
    /// The file that holds, or will hold, the old content; `None` if nothing differs.
    pub backup: Option<PathBuf>,
    /// Whether this goes on from a write that was cut short.
    pub resumed: bool,
    /// Whether the device must be power-cycled for the change to take effect.
    pub power_cycle: bool,
    /// What would have been refused without `force`, and other things to know beforehand.
    pub warnings: Vec<String>,
}

/// One board and its new content.
pub(super) struct Programming {
    pub board: Board,
    pub image: Vec<u8>,
    pub source: String,
    /// The earlier write that this one completes, replaces or undoes.
    pub after: Option<Record>,
    pub warnings: Vec<String>,
    /// What it gets from the log of serial numbers.
    pub number: Option<Assigned>,
}

/// A job for which something is to be written.
struct Step {
    board: Board,
    record: Record,
    replaces: Option<Record>,
    first_backup: PathBuf,
    /// Its serial number is one that the log gives.
    is_logged: bool,
}

impl Step {
    fn line(&self, status: Status) -> Option<Line> {
        self.is_logged.then(|| Line {
            position: self.board.position,
            identity: Sii::parse(&self.record.new).identity,
            status,
            last: self.first_backup.file_name().unwrap_or_default().display().to_string(),
        })
    }
}

impl Programming {
    /// As [`Writing::carry_out`], for one board and with no log.
    pub fn carry_out(
        self,
        confirm: &Confirmation,
        journal: Journal,
        ring: (&Session, &Call),
    ) -> Result<WriteReport> {
        Writing { confirm, log: None, marks_stale: false }
            .carry_out(vec![self], journal, ring)?
            .into_result()
    }
}

/// How boards are written.
pub(super) struct Writing<'a> {
    pub confirm: &'a Confirmation,
    pub log: Option<SerialLog>,
    /// Whether a board that will need a power cycle is first marked as such.
    pub marks_stale: bool,
}

/// What a write has come to.
pub(super) struct Written {
    pub report: WriteReport,
    /// Each with its board's position.
    pub failures: Vec<Error>,
}

impl Written {
    pub fn into_result(self) -> Result<WriteReport> {
        let count = self.report.devices.iter().filter(|device| device.words > 0).count();
        let written = count - self.failures.len();
        let all = self.failures.into_iter().reduce(|all, next| all.detail(next.message));
        let Some(mut error) = all else { return Ok(self.report) };
        if written > 0 {
            error = error.detail(format!("{written} of {count} devices were written"));
        }
        let way_on = "run the same command again to finish, or `ecatctl sii restore` to undo it";
        let hint =
            error.hint.take().map_or(way_on.to_owned(), |hint| format!("{hint}; then {way_on}"));
        Err(error.hint(hint))
    }
}

impl Writing<'_> {
    /// Reports what `jobs` change and, if that is confirmed, carries them out.
    pub fn carry_out(
        mut self,
        jobs: Vec<Programming>,
        mut journal: Journal,
        (session, call): (&Session, &Call),
    ) -> Result<Written> {
        let mut lines = Vec::new();
        let (mut devices, mut steps, mut complete) = (Vec::new(), Vec::new(), Vec::new());
        let mut hasher = DefaultHasher::new();
        for Programming { board, image, source, after, warnings, number } in jobs {
            (board.position, &board.content, &image).hash(&mut hasher);
            let words = program::changed_words(&board.content, &image).len();
            let resumed = after.as_ref().filter(|after| after.is_under_way(&board.content));
            let before = resumed.map_or(&board.content, |after| &journal.origin(after).old);
            let outcome = [&image, board.content.get(image.len()..).unwrap_or_default()].concat();
            let new = Sii::parse(&outcome);
            let mut report = BoardReport {
                position: board.position,
                name: board.name.clone(),
                source,
                identity: new.identity,
                alias: new.alias,
                words,
                changes: Sii::parse(&board.content).diff(&new),
                pins: board.design(&outcome).map(|design| design.in_words()).unwrap_or_default(),
                backup: None,
                resumed: resumed.is_some(),
                power_cycle: [before, &board.content]
                    .iter()
                    .any(|old| program::needs_power_cycle(old, &outcome)),
                warnings,
            };
            lines.extend(number.iter().flat_map(|number| self.news(&report, number)));
            if words == 0 {
                complete.extend(after);
            } else {
                let (record, replaces) = match after {
                    Some(after) if after.new == image => (after, None),
                    after => (journal.draft(&board, image, after.as_ref())?, after),
                };
                let first_backup = journal.origin(&record).backup.clone();
                report.backup =
                    Some(if report.resumed { &first_backup } else { &record.backup }.clone());
                let is_logged = number.is_some_and(|number| !number.is_foreign);
                steps.push(Step { board, record, replaces, first_backup, is_logged });
            }
            devices.push(report);
        }
        let plan = format!("{:016x}", hasher.finish());
        let failures = match self.confirm {
            Confirmation::No => None,
            Confirmation::Plan(shown) if *shown != plan => {
                let message = "an EEPROM or a file has changed since the write was confirmed";
                return Err(Error::new(ErrorKind::Refused, message)
                    .hint("nothing was written; run it again"));
            }
            Confirmation::Plan(_) | Confirmation::Yes => {
                complete.iter().try_for_each(|record| record.save(true))?;
                Some(self.write(&steps, lines, session, call)?)
            }
        };
        let (written, log) = (failures.is_some(), self.log.map(|log| log.path));
        Ok(Written {
            report: WriteReport { devices, written, plan, log },
            failures: failures.unwrap_or_default(),
        })
    }

    /// What the log is to be told of a board before any word is written, but for a reservation.
    fn news(&self, report: &BoardReport, number: &Assigned) -> Vec<Line> {
        let &BoardReport { position, identity, .. } = report;
        let status = match self.log.as_ref().and_then(|log| log.status(&identity)) {
            None if number.is_foreign => Some(Status::Kept),
            // The run that wrote it was cut before it could say so.
            Some(Status::Reserved | Status::Failed) if report.words == 0 => Some(Status::Written),
            _ => None,
        };
        let line = |status, last| Line { position, identity, status, last };
        let alias = number.has_new_alias.then(|| line(Status::Alias, report.alias.to_string()));
        status.map(|status| line(status, String::new())).into_iter().chain(alias).collect()
    }

    /// Returns the failures of single boards.
    fn write(
        &mut self,
        steps: &[Step],
        news: Vec<Line>,
        session: &Session,
        call: &Call,
    ) -> Result<Vec<Error>> {
        // All is on the disk before the first word is written.
        let reserved = steps.iter().filter_map(|step| step.line(Status::Reserved));
        let lines = Vec::from_iter(reserved.chain(news));
        let save = |step: &Step| {
            step.record.save(false)?;
            step.replaces.iter().try_for_each(|replaced| replaced.save(true))
        };
        files::save_each(steps, save).into_iter().collect::<Result<()>>()?;
        self.log.iter_mut().try_for_each(|log| log.add(&lines))?;
        if steps.is_empty() {
            return Ok(Vec::new());
        }
        let jobs = steps.iter().map(|step| (step.board.clone(), step.record.new.clone())).collect();
        let outcomes = boards::program(session, call, jobs, self.marks_stale)?;
        let (mut done, mut lines, mut failures) = (Vec::new(), Vec::new(), Vec::new());
        for (step, outcome) in steps.iter().zip(outcomes) {
            lines.extend(step.line(if outcome.is_ok() { Status::Written } else { Status::Failed }));
            let (position, backup) = (step.board.position, step.first_backup.display());
            match outcome {
                Ok(()) => done.push(&step.record),
                Err(error) => failures.push(Error {
                    position: Some(position),
                    ..error.detail(format!("the old content of device {position} is in {backup}"))
                }),
            }
        }
        let noted = files::save_each(&done, |record| record.save(true)).into_iter();
        for error in
            noted.chain(self.log.iter_mut().map(|log| log.add(&lines))).filter_map(Result::err)
        {
            call.warn(error.message);
        }
        Ok(failures)
    }
}
