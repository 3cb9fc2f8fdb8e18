//! The log of serial numbers and aliases, which keeps any from being given twice.

use std::{
    collections::{HashMap, HashSet},
    fs::{File, OpenOptions},
    io::Write,
    path::{Path, PathBuf},
};

use chrono::SecondsFormat;

use crate::{Error, Identity, Position, Result, files, ops::Call, wire::text};

const HEADINGS: &str = "time,position,vendor_id,product_code,serial,result,backup";
/// Room for a million boards.
const SIZE_LIMIT: u64 = 256 << 20;

/// A serial number counts within its vendor and product.
type Key = (u32, u32, u32);

fn key(id: &Identity) -> Key {
    (id.vendor_id, id.product_code, id.serial)
}

/// What a line says of a number.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Status {
    /// It is about to be written.
    Reserved,
    Written,
    Failed,
    /// A board came with it from elsewhere.
    Kept,
    /// Its board has the alias that stands in the last column.
    Alias,
}

impl Status {
    const WORDS: [(Self, &str); 5] = [
        (Self::Reserved, "reserved"),
        (Self::Written, "written"),
        (Self::Failed, "failed"),
        (Self::Kept, "kept"),
        (Self::Alias, "alias"),
    ];
}

pub(super) struct Line {
    pub position: Position,
    pub identity: Identity,
    pub status: Status,
    /// The backup's name, or the alias.
    pub last: String,
}

pub(super) struct SerialLog {
    pub path: PathBuf,
    /// Once a board is known to have a number, later failures do not change that.
    numbers: HashMap<Key, Status>,
    aliases: HashSet<u16>,
    /// Keeps other stations out from when the log is read until the first lines are added.
    locked: Option<File>,
}

fn lock(path: &Path, call: &Call) -> Result<File> {
    let file = OpenOptions::new().append(true).create(true).open(path);
    let file = file.map_err(|cause| Error::io("write", path, &cause))?;
    super::journal::lock(&file, path, call).map(|()| file)
}

impl SerialLog {
    /// A line that cannot be read is an error, since its number could be given again.
    pub fn open(path: PathBuf, will_add: bool, call: &Call) -> Result<Self> {
        let locked = will_add.then(|| lock(&path, call)).transpose()?;
        let bytes = if path.exists() { files::read_bytes(&path, SIZE_LIMIT)? } else { Vec::new() };
        if will_add && bytes.contains(&0) {
            let message =
                format!("{} is in UTF-16 or damaged, so no line can be added", path.display());
            return Err(Error::file(message).hint("save it as UTF-8"));
        }
        let content = files::decode(bytes, encoding_rs::WINDOWS_1252).replace("\r\n", "\n");
        let (mut numbers, mut aliases) = (HashMap::new(), HashSet::new());
        for (number, line) in (1..).zip(content.split(['\n', '\r'])) {
            let cells: Vec<_> =
                line.split([',', ';', '\t']).map(|c| c.trim().trim_matches('"')).collect();
            if cells.iter().all(|cell| cell.is_empty()) || cells[0].eq_ignore_ascii_case("time") {
                continue;
            }
            let cell = |at: usize| text::parse_integer::<u32>(cells.get(at)?).ok();
            let (Some(vendor), Some(product), Some(serial)) = (cell(2), cell(3), cell(4)) else {
                let message = format!("{}:{number}: not a line of a serial log", path.display());
                return Err(Error::file(message).hint(format!("the columns are {HEADINGS}")));
            };
            let word = cells.get(5).copied().unwrap_or_default();
            let known = Status::WORDS.iter().find(|(_, it)| it.eq_ignore_ascii_case(word));
            match known.map_or(Status::Written, |(status, _)| *status) {
                Status::Alias => aliases.extend(cell(6).and_then(|it| u16::try_from(it).ok())),
                status => {
                    let latest = numbers.entry((vendor, product, serial)).or_insert(status);
                    if matches!(latest, Status::Reserved | Status::Failed) {
                        *latest = status;
                    }
                }
            }
        }
        Ok(Self { path, numbers, aliases, locked })
    }

    pub fn status(&self, id: &Identity) -> Option<Status> {
        self.numbers.get(&key(id)).copied()
    }

    pub fn has_alias(&self, alias: u16) -> bool {
        self.aliases.contains(&alias)
    }

    /// Adds `lines`, returns once they are on the disk, and lets other stations have the log.
    pub fn add(&mut self, lines: &[Line]) -> Result<()> {
        // What has been written to a chip is logged even after Ctrl-C.
        let mut file = self.locked.take().map_or_else(|| lock(&self.path, &Call::default()), Ok)?;
        if lines.is_empty() {
            return Ok(());
        }
        let time = files::time_stamp(SecondsFormat::Secs);
        let text =
            String::from_iter(lines.iter().map(|Line { position, identity, status, last }| {
                let (vendor, product, serial) = key(identity);
                let word = Status::WORDS.iter().find(|it| it.0 == *status).map_or("", |it| it.1);
                format!("{time},{position},0x{vendor:08X},0x{product:08X},{serial},{word},{last}\n")
            }));
        let mut append = || {
            let lead = match files::last_byte(&self.path)? {
                None => format!("{HEADINGS}\n"),
                Some(b'\n') => String::new(),
                Some(_) => "\n".to_owned(),
            };
            file.write_all(format!("{lead}{text}").as_bytes())?;
            file.sync_all()
        };
        append().map_err(|cause| Error::io("write", &self.path, &cause))
    }
}
