//! What a server tells of itself.

use std::{
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    net::SocketAddr,
    path::{Path, PathBuf},
    time::SystemTime,
};

use serde::{Deserialize, Serialize};

use crate::files;

/// What a server holds, and what it was started with.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Info {
    pub version: String,
    pub pid: u32,
    pub socket: PathBuf,
    /// The interface or the bench, in words.
    pub ring: String,
    /// The interface on which it is the master.
    pub interface: Option<String>,
    /// The one at the ring's other end.
    #[serde(default)]
    pub redundant: Option<String>,
    pub cycle_ns: Option<u64>,
    /// The TAP interface of its EoE tunnel.
    #[serde(default)]
    pub eoe: Option<String>,
    /// Where its mailbox gateway listens.
    #[serde(default)]
    pub gateway: Option<SocketAddr>,
    /// As a full path.
    pub machine_file: Option<PathBuf>,
    /// When that file had last been changed.
    pub machine_file_time: Option<SystemTime>,
    /// Stands for all that it said, apart from its named positions, which are read at each use.
    #[serde(default)]
    pub machine_file_digest: Option<u32>,
    /// Its ESI files, folders and zips, as full paths.
    #[serde(default)]
    pub esi: Vec<PathBuf>,
    /// Where it saves the seconds around each fault, as a full path.
    #[serde(default)]
    pub faults: Option<PathBuf>,
}

impl Info {
    /// The same, with the machine file as it is now.
    pub fn with_machine_file(self, file: Option<PathBuf>) -> Self {
        let machine_file = file.and_then(|file| file.canonicalize().ok());
        Self {
            machine_file_time: machine_file.as_deref().and_then(changed_at),
            machine_file_digest: machine_file.as_deref().and_then(digest),
            machine_file,
            ..self
        }
    }

    /// The machine file, if it no longer says what the server has read.
    pub fn changed_machine_file(&self) -> Option<&Path> {
        let file =
            self.machine_file.as_deref().filter(|it| changed_at(it) != self.machine_file_time);
        file.filter(|it| digest(it).is_none_or(|now| Some(now) != self.machine_file_digest))
    }
}

fn changed_at(file: &Path) -> Option<SystemTime> {
    fs::metadata(file).and_then(|found| found.modified()).ok()
}

fn digest(file: &Path) -> Option<u32> {
    let mut table: toml::Table = files::parse_toml(&files::read_text(file).ok()?, "").ok()?;
    let mut hasher = DefaultHasher::new();
    table.retain(|key, _| !key.eq_ignore_ascii_case("position"));
    table.to_string().hash(&mut hasher);
    Some(hasher.finish() as u32)
}
