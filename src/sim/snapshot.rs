//! Where the files of a bench are: in a folder, or in the zip of a snapshot.

use std::{
    cell::{Cell, RefCell},
    path::{Path, PathBuf},
};

use serde::de::IgnoredAny;

use super::recorded::VERSION;
use crate::{
    Error, Result,
    files::{self, TEXT_LIMIT, zip::Zip},
    wire::text::printable,
};

/// The members by which a snapshot is known and opened.
pub(crate) const MANIFEST: &str = "snapshot.json";
pub(crate) const BENCH: &str = "bench.toml";
/// The folders with vendors' files, and with the user's drive families.
pub(crate) const DESCRIPTIONS: &str = "esi/";
pub(crate) const FAMILIES: &str = "families/";
/// All that is read from one snapshot to build its ring.
const MOST_READ: u64 = 512 << 20;

/// What a snapshot has for the master.
pub(crate) struct Belongings {
    /// The zip, if it has vendors' files.
    pub descriptions: Option<PathBuf>,
    /// The name and the text of each family file.
    pub families: Vec<(String, String)>,
}

pub(super) enum Folder<'a> {
    Plain(&'a Path),
    Snapshot(&'a Snapshot),
}

impl Folder<'_> {
    pub fn read(&self, path: &Path, limit: u64) -> Result<Vec<u8>> {
        match self {
            Self::Plain(folder) => files::read_bytes(&folder.join(path), limit),
            Self::Snapshot(snapshot) => snapshot.read(&path.to_string_lossy(), limit),
        }
    }

    /// Where a file is on the disk. Nothing in a snapshot leads to one.
    pub fn on_disk(&self, path: &Path) -> Option<PathBuf> {
        match self {
            Self::Plain(folder) => Some(folder.join(path)),
            Self::Snapshot(_) => None,
        }
    }
}

pub(super) struct Snapshot {
    path: PathBuf,
    zip: RefCell<Zip>,
    /// The folder that holds all, in one that was unpacked and packed again.
    prefix: String,
    room: Cell<u64>,
}

impl Snapshot {
    /// By its name or its first bytes.
    pub fn is_at(path: &Path) -> bool {
        path.extension().is_some_and(|end| end.eq_ignore_ascii_case("zip")) || Zip::is_at(path)
    }

    pub fn open(path: &Path) -> Result<Self> {
        let zip = Zip::open(path)?;
        let folders = zip.names.iter().filter_map(|name| name.strip_suffix(MANIFEST));
        let folders = folders.filter(|folder| folder.is_empty() || folder.ends_with('/'));
        let prefix =
            folders.min_by_key(|folder| folder.len()).map(String::from).ok_or_else(|| {
                Error::file(format!("{} is no snapshot: it has no {MANIFEST}", path.display()))
                    .hint("`ecatctl snapshot` makes one; a zip of ESI files goes to --esi")
            })?;
        let snapshot = Self { path: path.into(), zip: zip.into(), prefix, room: MOST_READ.into() };
        let manifest = snapshot.read(MANIFEST, TEXT_LIMIT)?;
        files::parse_json::<IgnoredAny>(
            manifest,
            &path.display().to_string(),
            "a snapshot",
            VERSION,
        )?;
        Ok(snapshot)
    }

    /// What to call a member in messages.
    pub fn name_of(&self, member: &str) -> String {
        format!("{}/{}", self.path.display(), printable(member))
    }

    pub fn read(&self, member: &str, limit: u64) -> Result<Vec<u8>> {
        let read = self.zip.borrow_mut().read(&format!("{}{member}", self.prefix), limit);
        let bytes = read.map_err(|cause| {
            Error::file(format!("cannot read {}: {cause}", self.name_of(member)))
        })?;
        let room = self.room.get().checked_sub(bytes.len() as u64).ok_or_else(|| {
            Error::file(format!("{} holds more than {} MiB", self.path.display(), MOST_READ >> 20))
        })?;
        self.room.set(room);
        Ok(bytes)
    }

    pub fn belongings(&self) -> Result<Belongings> {
        let names = self.zip.borrow().names.clone();
        let members = names.iter().filter_map(|name| name.strip_prefix(&self.prefix));
        let families =
            members.clone().filter(|it| it.starts_with(FAMILIES) && it.ends_with(".toml"));
        let families =
            families.map(|it| Ok((self.name_of(it), files::text_of(self.read(it, TEXT_LIMIT)?))));
        Ok(Belongings {
            families: families.collect::<Result<_>>()?,
            descriptions: members
                .clone()
                .any(|it| it.starts_with(DESCRIPTIONS))
                .then(|| self.path.clone()),
        })
    }
}
