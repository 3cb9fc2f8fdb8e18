//! The log of serial numbers, which keeps any from being given twice.

use std::{
    collections::HashSet,
    fs::OpenOptions,
    io::Write,
    path::{Path, PathBuf},
    time::SystemTime,
};

use chrono::{DateTime, SecondsFormat, Utc};

use crate::{Error, Identity, Position, Result, files, wire::text};

const HEADINGS: &str = "time,position,vendor_id,product_code,serial,result,backup";

/// A serial number counts within its vendor and product.
type Key = (u32, u32, u32);

fn key(id: &Identity) -> Key {
    (id.vendor_id, id.product_code, id.serial)
}

pub(super) struct SerialLog {
    pub path: PathBuf,
    logged: HashSet<Key>,
    /// The numbers that boards of this run have or get.
    claimed: HashSet<Key>,
}

impl SerialLog {
    /// A line that cannot be read is an error, since its number could be given again.
    pub fn open(path: PathBuf) -> Result<Self> {
        let content = if path.exists() { files::read_text(&path)? } else { String::new() };
        let mut logged = HashSet::new();
        for (number, line) in (1..).zip(content.lines()) {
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
            logged.insert((vendor, product, serial));
        }
        Ok(Self { path, logged, claimed: HashSet::new() })
    }

    pub fn has(&self, id: &Identity) -> bool {
        self.logged.contains(&key(id))
    }

    /// Whether a board may keep `id`: an earlier run of this batch gave it, and to this board alone.
    pub fn confirm(&mut self, id: &Identity, first: u32) -> bool {
        id.serial >= first && self.has(id) && self.claimed.insert(key(id))
    }

    /// The lowest number from `first` on that this product has never had.
    pub fn next(&mut self, product: &Identity, first: u32) -> Result<u32> {
        // All ones is what an erased chip has.
        let mut ids = (first..u32::MAX).map(|serial| Identity { serial, ..*product });
        let free = ids.find(|id| !self.has(id) && self.claimed.insert(key(id)));
        Ok(free
            .ok_or_else(|| Error::usage(format!("no serial number from {first} is free")))?
            .serial)
    }

    /// Adds a line, and returns once it is on the disk.
    pub fn add(
        &self,
        position: Position,
        id: &Identity,
        result: &str,
        backup: &Path,
    ) -> Result<()> {
        let (vendor, product, serial) = key(id);
        let backup = backup.file_name().unwrap_or_default().display();
        let time =
            DateTime::<Utc>::from(SystemTime::now()).to_rfc3339_opts(SecondsFormat::Secs, true);
        let line =
            format!("{time},{position},0x{vendor:08X},0x{product:08X},{serial},{result},{backup}");
        let append = || {
            let old = std::fs::read(&self.path).unwrap_or_default();
            let lead = match old.last() {
                None => format!("{HEADINGS}\n"),
                Some(b'\n') => String::new(),
                Some(_) => "\n".to_owned(),
            };
            let mut file = OpenOptions::new().append(true).create(true).open(&self.path)?;
            file.write_all(format!("{lead}{line}\n").as_bytes())?;
            file.sync_all()
        };
        append().map_err(|cause| Error::io("write", &self.path, &cause))
    }
}
