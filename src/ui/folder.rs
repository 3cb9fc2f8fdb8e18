//! The files that the page offers and makes. They are on this host, and its user is not.

use std::{
    collections::VecDeque,
    fs,
    path::{Path, PathBuf},
};

use include_dir::{Dir, include_dir};

use crate::{Error, Result, files, wire::text::printable};

static EXAMPLES: Dir = include_dir!("$CARGO_MANIFEST_DIR/examples/scripts");

const LARGEST_REPORT: u64 = 256 << 20;
/// A search looks at so many names, so deep, and offers so many.
const MOST_SEEN: usize = 20_000;
const DEEPEST: usize = 4;
const MOST_OFFERED: usize = 500;

/// `ecatctl/ui` in the user's state folder.
pub(super) struct Folder(PathBuf);

/// The files below `root` whose names end in one of `endings`, the nearest first.
pub(super) fn search(root: &Path, endings: &[String]) -> Vec<PathBuf> {
    let (mut found, mut folders, mut seen) =
        (Vec::new(), VecDeque::from([(root.to_owned(), 1)]), 0);
    while let Some((folder, depth)) = folders.pop_front() {
        let entries = fs::read_dir(&folder).into_iter().flatten().flatten();
        let mut entries = Vec::from_iter(entries.take(MOST_SEEN - seen));
        seen += entries.len();
        entries.sort_by_key(fs::DirEntry::file_name);
        for entry in entries {
            let Ok(name) = entry.file_name().into_string() else { continue };
            if name.starts_with('.') || ["target", "node_modules"].contains(&name.as_str()) {
                continue;
            } else if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                folders.extend((depth < DEEPEST).then(|| (entry.path(), depth + 1)));
            } else if endings.iter().any(|ending| name.to_lowercase().ends_with(ending)) {
                found.push(entry.path());
            }
        }
    }
    found.truncate(MOST_OFFERED);
    found
}

impl Folder {
    pub fn open() -> Result<Self> {
        let homeless = || {
            Error::file("there is no folder for the page's files")
                .hint("set HOME or XDG_STATE_HOME")
        };
        let folder = Self(files::state_folder().ok_or_else(homeless)?.join("ui"));
        for part in ["uploads", "reports", "backups"].map(|part| folder.0.join(part)) {
            fs::create_dir_all(&part).map_err(|cause| Error::io("create", &part, &cause))?;
        }
        Ok(folder)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// Scripts to try on a virtual bench. One that the user has changed stays so.
    pub fn add_examples(&self) -> Result<()> {
        let folder = self.0.join("examples");
        files::make_folder(&folder)?;
        let all = EXAMPLES.files().map(|file| (folder.join(file.path()), file.contents()));
        let mut missing = all.filter(|(path, _)| !path.exists());
        missing.try_for_each(|(path, bytes)| files::write_atomic(&path, bytes))
    }

    /// Those of the working folder, by relative paths, and then its own.
    pub fn offer(&self, endings: &[String], with_examples: bool) -> Vec<PathBuf> {
        let near = search(".".as_ref(), endings);
        let near = near.iter().flat_map(|path| path.strip_prefix(".")).map(PathBuf::from);
        let parts = ["uploads", "backups"].into_iter().chain(with_examples.then_some("examples"));
        near.chain(parts.flat_map(|part| search(&self.0.join(part), endings))).collect()
    }

    fn file(&self, part: &str, name: &str) -> Result<PathBuf> {
        match name.is_empty() || name.starts_with('.') || name.contains('/') {
            true => Err(Error::usage(format!("`{}` is no plain name of a file", printable(name)))),
            false => Ok(self.0.join(part).join(name)),
        }
    }

    /// It replaces an earlier upload of the same name.
    pub fn save_upload(&self, name: &str, bytes: &[u8]) -> Result<PathBuf> {
        let path = self.file("uploads", name)?;
        files::write_atomic(&path, bytes).map(|()| path)
    }

    pub fn read_report(&self, name: &str) -> Result<Vec<u8>> {
        files::read_bytes(&self.file("reports", name)?, LARGEST_REPORT)
    }
}
