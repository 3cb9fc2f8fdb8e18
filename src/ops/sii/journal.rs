//! The folder of backups, and what each was about to be overwritten with.
//!
//! Knowing both sides of a write, a later run recognises a board by its content, wherever the
//! write was cut and whatever is left of its identity. No backup is ever replaced or removed.

use std::{
    collections::BTreeMap,
    fs::{self, File, TryLockError},
    path::{Path, PathBuf},
    thread,
    time::Duration,
};

use serde::{Deserialize, Serialize};

use super::boards::Board;
use crate::{
    Error, Identity, Position, Result, files,
    ops::{Call, Session},
    sii::{HEADER_LEN, MAX_CHIP_LEN, Sii, program},
    wire::text,
};

/// The `.json` file beside a backup.
#[derive(Serialize, Deserialize)]
struct Note {
    position: Position,
    /// The new image, in hex.
    written: String,
    /// The backup that `sii restore` returns to, if that is an earlier one.
    origin: Option<u32>,
    finished: bool,
}

/// One write.
#[derive(Debug, Clone)]
pub(super) struct Record {
    pub number: u32,
    pub backup: PathBuf,
    pub old: Vec<u8>,
    pub new: Vec<u8>,
    pub position: Position,
    origin: Option<u32>,
    finished: bool,
}

impl Record {
    fn load(number: u32, backup: PathBuf, finished_too: bool) -> Option<Self> {
        let note =
            files::read_bytes(&backup.with_extension("json"), 4 * MAX_CHIP_LEN as u64).ok()?;
        let Note { position, written, origin, finished } = serde_json::from_slice(&note).ok()?;
        if finished && !finished_too {
            return None;
        }
        let old = files::read_bytes(&backup, MAX_CHIP_LEN as u64).ok()?;
        let new = text::from_hex(&written).ok()?;
        Some(Self { number, backup, old, new, position, origin, finished })
    }

    /// Stores the backup, unless it is there already, and the note.
    pub fn save(&self, finished: bool) -> Result<()> {
        if !self.backup.exists() {
            files::write_atomic(&self.backup, &self.old)?;
        }
        let Self { position, origin, .. } = *self;
        let note = Note { position, written: text::to_hex(&self.new), origin, finished };
        let json = serde_json::to_vec(&note).unwrap_or_default();
        files::write_atomic(&self.backup.with_extension("json"), &json)
    }

    /// Whether `content` shows this write at any stage, from not begun to complete.
    fn explains(&self, content: &[u8]) -> bool {
        program::lies_between(content, &self.old, &self.new)
    }

    pub fn is_under_way(&self, content: &[u8]) -> bool {
        let differs = |image| !program::changed_words(content, image).is_empty();
        differs(&self.old) && differs(&self.new)
    }
}

pub(super) struct Journal {
    pub folder: PathBuf,
    records: Vec<Record>,
    last_number: u32,
    /// Keeps other processes from handing out the same backup and serial numbers.
    _lock: File,
}

/// Waits until no other process has `file` locked.
pub(super) fn lock(file: &File, path: &Path, call: &Call) -> Result<()> {
    const LOOK_PERIOD: Duration = Duration::from_millis(20);
    for look in 0.. {
        match file.try_lock() {
            Ok(()) => break,
            Err(TryLockError::Error(cause)) => return Err(Error::io("lock", path, &cause)),
            Err(TryLockError::WouldBlock) if look == 500 => {
                call.warn(format!("waiting for another program to let go of {}", path.display()));
            }
            Err(TryLockError::WouldBlock) => call.check()?,
        }
        thread::sleep(LOOK_PERIOD);
    }
    Ok(())
}

/// `folder` or the user's own, in which virtual boards are kept apart from real ones.
pub(crate) fn backup_folder(folder: Option<&Path>, session: &Session) -> Result<PathBuf> {
    let own = if session.bench()?.is_some() { "eeprom-sim" } else { "eeprom" };
    let folder = folder.map(Path::to_owned).or_else(|| Some(files::state_folder()?.join(own)));
    folder.ok_or_else(|| {
        Error::file("there is no home folder to keep backups in").hint("give --backup-dir")
    })
}

impl Journal {
    /// The writes that are finished, of which a factory has many, are read only if they are needed.
    pub fn open(
        folder: Option<&Path>,
        finished_too: bool,
        (session, call): (&Session, &Call),
    ) -> Result<Self> {
        let folder = backup_folder(folder, session)?;
        let failed =
            |cause| Error::io("keep backups in", &folder, &cause).hint("give another --backup-dir");
        let locked =
            fs::create_dir_all(&folder).and_then(|()| File::open(&folder)).map_err(failed)?;
        lock(&locked, &folder, call)?;
        let (mut backups, mut last_number) = (Vec::new(), 0);
        for entry in fs::read_dir(&folder).map_err(failed)? {
            let entry = entry.map_err(failed)?;
            let name = entry.file_name().to_string_lossy().into_owned();
            let number = name.split_once("-pos").and_then(|(number, _)| number.parse().ok());
            last_number = last_number.max(number.unwrap_or(0));
            backups.extend(number.filter(|_| name.ends_with(".bin")).map(|it| (it, entry.path())));
        }
        let load =
            |(number, path): &(u32, PathBuf)| Record::load(*number, path.clone(), finished_too);
        let mut records = Vec::from_iter(backups.iter().filter_map(load));
        if !finished_too {
            let paths = BTreeMap::from_iter(backups);
            let origins = Vec::from_iter(records.iter().filter_map(|record| record.origin));
            let load = |number| Record::load(number, paths.get(&number)?.clone(), true);
            records.extend(origins.into_iter().filter_map(load).filter(|origin| origin.finished));
        }
        Ok(Self { folder, records, last_number, _lock: locked })
    }

    fn explaining(&self, board: &Board, finished_too: bool) -> impl Iterator<Item = &Record> {
        let considered = self.records.iter().filter(move |record| finished_too || !record.finished);
        considered.filter(|record| record.explains(&board.content))
    }

    /// How much of a board, whose start has been read, must be read for [`find`](Self::find).
    pub fn needed_len(&self, board: &Board, finished_too: bool) -> usize {
        self.explaining(board, finished_too).map(|record| record.old.len()).max().unwrap_or(0)
    }

    /// The latest write that left `board` as it is, preferably one made at its position.
    pub fn find(&self, board: &Board, finished_too: bool) -> Option<&Record> {
        let whole = |record: &&Record| record.old.len() <= board.content.len();
        let explaining = self.explaining(board, finished_too).filter(whole);
        explaining.max_by_key(|record| (record.position == board.position, record.number))
    }

    /// The record whose backup undoes `record`.
    pub fn origin<'a>(&'a self, record: &'a Record) -> &'a Record {
        self.records.iter().find(|other| Some(other.number) == record.origin).unwrap_or(record)
    }

    /// Whether the last write of this number has been undone, so that no board has it.
    pub fn has_undone(&self, id: &Identity) -> bool {
        let has_it = |record: &&Record| {
            let found = Sii::parse(&record.new[..record.new.len().min(HEADER_LEN)]).identity;
            found == Identity { revision: found.revision, ..*id }
        };
        self.records.iter().filter(has_it).max_by_key(|it| it.number).is_some_and(|last| {
            let first = self.origin(last);
            let mut later = self.records.iter().filter(|it| it.finished && it.number > last.number);
            later.any(|it| it.origin == Some(first.number) && it.new == first.old)
        })
    }

    pub fn has_backup(&self, image: &[u8]) -> bool {
        self.records.iter().any(|record| record.old == image)
    }

    /// A record, not yet saved, of writing `new` to `board`, which goes on from the write `after`.
    pub fn draft(&mut self, board: &Board, new: Vec<u8>, after: Option<&Record>) -> Result<Record> {
        let number = self.last_number.checked_add(1).ok_or_else(|| {
            Error::file(format!("{} has no backup number left", self.folder.display()))
        })?;
        self.last_number = number;
        let (position, old) = (board.position, board.content.clone());
        let kind = match Sii::parse(&old) {
            sii if sii.blank => "blank".to_owned(),
            Sii { identity: id, .. } => format!("{:08x}-{:08x}", id.vendor_id, id.product_code),
        };
        let backup = self.folder.join(format!("{number:04}-pos{position}-{kind}.bin"));
        let origin = after.map(|after| self.origin(after).number);
        Ok(Record { number, backup, old, new, position, origin, finished: false })
    }
}
