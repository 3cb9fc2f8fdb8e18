//! Files in a zip archive. Nothing is ever unpacked to disk.

use std::{
    fs::File,
    io::{self, BufReader, Cursor, Write},
    os::unix::fs::FileExt,
    path::Path,
};

use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use super::{read_limited, write_atomic};
use crate::{Error, Result};

const MOST_MEMBERS: usize = 10_000;
const MOST_UNPACKED: u128 = 4 << 30;

/// Writes an archive of these names and contents, whole or not at all.
pub(crate) fn write(path: &Path, members: &[(String, Vec<u8>)]) -> Result<()> {
    let pack = || {
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, content) in members {
            archive.start_file(name, SimpleFileOptions::default())?;
            archive.write_all(content)?;
        }
        io::Result::Ok(archive.finish()?.into_inner())
    };
    write_atomic(path, &pack().map_err(|cause| Error::io("write", path, &cause))?)
}

pub(crate) struct Zip {
    archive: ZipArchive<BufReader<File>>,
    /// The members' names in the archive's order, with forward slashes.
    pub names: Vec<String>,
}

impl Zip {
    /// Whether `path` is a plain file that starts as an archive does.
    pub fn is_at(path: &Path) -> bool {
        let mut start = [0; 4];
        path.is_file()
            && File::open(path).and_then(|file| file.read_exact_at(&mut start, 0)).is_ok()
            && start == *b"PK\x03\x04"
    }

    pub fn open(path: &Path) -> Result<Self> {
        let file = File::open(path).map_err(|cause| Error::io("read", path, &cause))?;
        let archive = ZipArchive::new(BufReader::new(file)).map_err(|cause| {
            Error::file(format!("{}: not a sound zip file: {cause}", path.display()))
        })?;
        let refuse = |what| Err(Error::file(format!("{}: {what}", path.display())));
        if archive.len() > MOST_MEMBERS {
            return refuse(format!("it has more than {MOST_MEMBERS} members"));
        } else if archive.decompressed_size().is_some_and(|size| size > MOST_UNPACKED) {
            return refuse(format!("it unpacks to more than {} GiB", MOST_UNPACKED >> 30));
        }
        let name = |number| Some(archive.name_for_index(number)?.ok()?.replace('\\', "/"));
        let names = (0..archive.len()).map(|number| name(number).unwrap_or_default()).collect();
        Ok(Self { archive, names })
    }

    /// The content of a member that unpacks to no more than `limit` bytes.
    pub fn read(&mut self, name: &str, limit: u64) -> io::Result<Vec<u8>> {
        let number = self.names.iter().position(|known| known == name);
        let member = self.archive.by_index(number.ok_or(io::ErrorKind::NotFound)?)?;
        // A member is not believed to be any longer than it says.
        let len = member.size();
        read_limited(member, len, limit.min(len))
    }
}
