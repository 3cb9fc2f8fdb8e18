//! Where a server's socket lies, so that commands find the one for their ring.

use std::{
    env,
    fs::{self, DirBuilder},
    os::unix::fs::{DirBuilderExt, MetadataExt},
    path::{Path, PathBuf},
};

use nix::unistd::Uid;

use crate::{Error, ErrorKind, Result, sim::Bench};

/// Where a system service keeps its socket.
const SYSTEM_FOLDER: &str = "/run/ecatctl";

/// What a server holds.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Place<'a> {
    /// The ring on this interface.
    Interface(&'a str),
    /// The virtual ring of this bench.
    Sim(&'a str),
    /// A bench that answers frames on this interface.
    BenchOn(&'a str),
}

/// Ends the names of sockets. An interface's name means something only in one network namespace.
fn suffix() -> String {
    format!("@{:x}.sock", fs::metadata("/proc/self/ns/net").map_or(0, |namespace| namespace.ino()))
}

fn own_folder() -> PathBuf {
    match env::var_os("XDG_RUNTIME_DIR").map(PathBuf::from).filter(|folder| folder.is_dir()) {
        Some(folder) => folder.join("ecatctl"),
        None => format!("/tmp/ecatctl-{}", Uid::effective()).into(),
    }
}

/// Whether nobody else can have put a socket into `folder`.
fn is_private(folder: &Path) -> bool {
    let is_mine = |found: fs::Metadata| {
        found.is_dir() && found.uid() == Uid::effective().as_raw() && found.mode() & 0o022 == 0
    };
    fs::symlink_metadata(folder).is_ok_and(is_mine)
}

fn folders() -> impl Iterator<Item = PathBuf> {
    Some(own_folder()).filter(|folder| is_private(folder)).into_iter().chain([SYSTEM_FOLDER.into()])
}

impl Place<'_> {
    fn file_name(self) -> String {
        let name = match self {
            Self::Interface(name) => format!("ring-{name}"),
            Self::Sim(name) if Bench::built_in_names().any(|known| known == name) => {
                format!("sim-{name}")
            }
            Self::Sim(file) => {
                let path = fs::canonicalize(file).unwrap_or(file.into());
                let mix =
                    |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3);
                format!("sim-{:016x}", path.as_os_str().as_encoded_bytes().iter().fold(0, mix))
            }
            Self::BenchOn(name) => format!("bench-{name}"),
        };
        format!("{}{}", name.replace('/', "_"), suffix())
    }

    /// The path at which this user's server for it listens. The folder is made if need be.
    pub fn prepare(self) -> Result<PathBuf> {
        let folder = own_folder();
        let made = DirBuilder::new().recursive(true).mode(0o700).create(&folder);
        made.map_err(|cause| Error::io("create", &folder, &cause))?;
        if !is_private(&folder) {
            let message = format!("{} is not a folder of this user alone", folder.display());
            return Err(
                Error::new(ErrorKind::File, message).hint("remove it, or give --socket PATH")
            );
        }
        Ok(folder.join(self.file_name()))
    }

    /// The paths at which a server for it may listen.
    pub fn sockets(self) -> Vec<PathBuf> {
        folders().map(|folder| folder.join(self.file_name())).collect()
    }

    /// The sockets of all servers that hold a ring.
    pub fn all_rings() -> Vec<PathBuf> {
        starting_with(["ring-", "sim-"])
    }

    /// The sockets of all servers that have a virtual bench.
    pub fn all_benches() -> Vec<PathBuf> {
        starting_with(["bench-", "sim-"])
    }
}

fn starting_with(prefixes: [&str; 2]) -> Vec<PathBuf> {
    let suffix = suffix();
    let fits =
        |name: &str| name.ends_with(&suffix) && prefixes.iter().any(|it| name.starts_with(it));
    let files = folders().flat_map(fs::read_dir).flatten().flatten();
    let mut found: Vec<_> = files
        .filter(|file| fits(&file.file_name().to_string_lossy()))
        .map(|file| file.path())
        .collect();
    found.sort();
    found.dedup();
    found
}
