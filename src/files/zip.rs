//! Reading files in a zip archive. Nothing is ever unpacked to disk.

use std::{
    fs::File,
    io::{self, BufReader},
    path::Path,
};

use zip::ZipArchive;

use super::read_limited;
use crate::{Error, Result};

const MOST_MEMBERS: usize = 5000;
const MOST_UNPACKED: u128 = 4 << 30;

pub(crate) struct Zip {
    archive: ZipArchive<BufReader<File>>,
    /// The members' names in the archive's order, with forward slashes.
    pub names: Vec<String>,
}

impl Zip {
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
