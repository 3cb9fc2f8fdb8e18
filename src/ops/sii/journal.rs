//! The folder of backups, and what each was about to be overwritten with.
//!
//! Knowing both sides of a write, a later run recognises a board by its content, wherever the
//! write was cut and whatever is left of its identity. No backup is ever replaced or removed.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
};

use serde::{Deserialize, Serialize};

use super::boards::Board;
use crate::{
    Error, Position, Result, files,
    ops::Session,
    sii::{MAX_CHIP_LEN, Sii, program},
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
    position: Position,
    origin: Option<u32>,
    finished: bool,
}

impl Record {
    fn load(number: u32, backup: PathBuf) -> Option<Self> {
        let note =
            files::read_bytes(&backup.with_extension("json"), 4 * MAX_CHIP_LEN as u64).ok()?;
        let Note { position, written, origin, finished } = serde_json::from_slice(&note).ok()?;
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

impl Journal {
    /// Opens `folder` or the user's own, in which virtual boards are kept apart from real ones.
    pub fn open(folder: Option<&Path>, session: &Session) -> Result<Self> {
        let own = if session.bench()?.is_some() { "eeprom-sim" } else { "eeprom" };
        let folder = folder.map(Path::to_owned).or_else(|| Some(files::state_folder()?.join(own)));
        let folder = folder.ok_or_else(|| {
            Error::file("there is no home folder to keep backups in").hint("give --backup-dir")
        })?;
        let open = || {
            fs::create_dir_all(&folder)?;
            let lock = File::open(&folder)?;
            lock.lock()?;
            Ok((lock, fs::read_dir(&folder)?.collect::<std::io::Result<Vec<_>>>()?))
        };
        let (lock, entries) = open().map_err(|cause| {
            Error::io("keep backups in", &folder, &cause).hint("give another --backup-dir")
        })?;
        let (mut records, mut last_number) = (Vec::new(), 0);
        for entry in entries {
            let name = entry.file_name().to_string_lossy().into_owned();
            let number = name.split_once("-pos").and_then(|(number, _)| number.parse().ok());
            last_number = last_number.max(number.unwrap_or(0));
            let backup = number.filter(|_| name.ends_with(".bin"));
            records.extend(backup.and_then(|number| Record::load(number, entry.path())));
        }
        Ok(Self { folder, records, last_number, _lock: lock })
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
