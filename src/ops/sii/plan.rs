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
    serials::SerialLog,
};
use crate::{
    Error, ErrorKind, Identity, Position, Result,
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
}

/// A job for which something is to be written.
struct Step {
    board: Board,
    record: Record,
    replaces: Option<Record>,
    first_backup: PathBuf,
}

/// Reports what `jobs` change and, if that is confirmed, carries them out.
pub(super) fn carry_out(
    jobs: Vec<Programming>,
    confirm: &Confirmation,
    mut journal: Journal,
    log: Option<SerialLog>,
    (session, call): (&Session, &Call),
) -> Result<WriteReport> {
    let (mut devices, mut steps, mut complete) = (Vec::new(), Vec::new(), Vec::new());
    let mut hasher = DefaultHasher::new();
    for Programming { board, image, source, after, warnings } in jobs {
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
            steps.push(Step { board, record, replaces, first_backup });
        }
        devices.push(report);
    }
    let plan = format!("{:016x}", hasher.finish());
    let written = match confirm {
        Confirmation::No => false,
        Confirmation::Plan(shown) if *shown != plan => {
            let message = "an EEPROM or a file has changed since the write was confirmed";
            return Err(
                Error::new(ErrorKind::Refused, message).hint("nothing was written; run it again")
            );
        }
        Confirmation::Plan(_) | Confirmation::Yes => {
            complete.iter().try_for_each(|record| record.save(true))?;
            write(&steps, log.as_ref(), session, call)?;
            true
        }
    };
    Ok(WriteReport { devices, written, plan, log: log.map(|log| log.path) })
}

fn write(steps: &[Step], log: Option<&SerialLog>, session: &Session, call: &Call) -> Result<()> {
    if steps.is_empty() {
        return Ok(());
    }
    let note = |step: &Step, result| {
        let identity = Sii::parse(&step.record.new).identity;
        log.map_or(Ok(()), |log| {
            log.add(step.board.position, &identity, result, &step.first_backup)
        })
    };
    // All is on the disk before the first word is written.
    for step in steps {
        step.record.save(false)?;
        step.replaces.iter().try_for_each(|replaced| replaced.save(true))?;
        note(step, "reserved")?;
    }
    let jobs = steps.iter().map(|step| (step.board.clone(), step.record.new.clone())).collect();
    let mut failures = Vec::new();
    for (step, outcome) in steps.iter().zip(boards::program(session, call, jobs)?) {
        let noted = match outcome {
            Ok(()) => step.record.save(true).and_then(|()| note(step, "written")),
            Err(error) => {
                let (position, backup) = (step.board.position, step.first_backup.display());
                failures.push(
                    error.detail(format!("the old content of device {position} is in {backup}")),
                );
                note(step, "failed")
            }
        };
        noted.unwrap_or_else(|error| call.warn(error.message));
    }
    let written = steps.len() - failures.len();
    let Some(mut error) = failures.into_iter().reduce(|all, next| all.detail(next.message)) else {
        return Ok(());
    };
    if written > 0 {
        error = error.detail(format!("{written} of {} devices were written", steps.len()));
    }
    let way_on = "run the same command again to finish, or `ecatctl sii restore` to undo it";
    let hint = error.hint.take().map_or(way_on.to_owned(), |hint| format!("{hint}; then {way_on}"));
    Err(error.hint(hint))
}
