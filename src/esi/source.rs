//! Where ESI text comes from.

use std::{
    collections::{BTreeSet, HashSet},
    fmt, fs,
    path::{Path, PathBuf},
};

use crate::{
    Error, Result,
    files::{self, zip::Zip},
    wire::text::printable,
};

/// The most that one ESI file may hold, zipped or not.
const SIZE_LIMIT: u64 = 256 << 20;

/// The file at `path` or, for a folder, the XML and zip files below it in the order of their names.
pub(super) fn find_files(path: &Path, warnings: &mut Vec<String>) -> Result<Vec<PathBuf>> {
    let metadata = fs::metadata(path).map_err(|cause| Error::io("read", path, &cause))?;
    if !metadata.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let (mut found, mut folders) = (Vec::new(), vec![path.to_owned()]);
    // Links may lead in a circle.
    let mut seen = HashSet::new();
    while let Some(folder) = folders.pop() {
        if !seen.insert(fs::canonicalize(&folder).unwrap_or_else(|_| folder.clone())) {
            continue;
        }
        let entries = fs::read_dir(&folder)
            .inspect_err(|cause| warnings.push(Error::io("read", &folder, cause).message));
        for entry in entries.into_iter().flatten().flatten() {
            let path = entry.path();
            let followed = |kind: fs::FileType| match kind.is_symlink() {
                true => fs::metadata(&path).map(|target| target.file_type()),
                false => Ok(kind),
            };
            let Ok(kind) = entry.file_type().and_then(followed) else { continue };
            if kind.is_dir() && !is_hidden(&path) {
                folders.push(path);
            } else if kind.is_file() && is_listed(&path, &["xml", "esi", "zip"]) {
                found.push(path);
            }
        }
    }
    found.sort();
    Ok(found)
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

fn is_listed(path: &Path, extensions: &[&str]) -> bool {
    let end = path.extension().unwrap_or_default();
    !is_hidden(path) && extensions.iter().any(|known| end.eq_ignore_ascii_case(known))
}

/// One XML file, on its own or in a zip.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Source {
    pub path: PathBuf,
    /// Its name in the zip at `path`.
    pub member: Option<String>,
}

impl Source {
    /// The file itself or, for a zip, the XML files in it.
    pub fn within(path: &Path) -> Result<Vec<Self>> {
        let source = |member| Self { path: path.to_owned(), member };
        if !is_listed(path, &["zip"]) && !Zip::is_at(path) {
            return Ok(vec![source(None)]);
        }
        let zip = Zip::open(path)?;
        let names = zip
            .names
            .iter()
            .map(String::as_str)
            .filter(|name| is_listed(Path::new(name), &["xml", "esi"]));
        Ok(BTreeSet::from_iter(names).into_iter().map(|name| source(Some(name.into()))).collect())
    }

    pub fn text(&self) -> Result<String> {
        let bytes = match &self.member {
            None => files::read_bytes(&self.path, SIZE_LIMIT)?,
            Some(name) => (Zip::open(&self.path)?.read(name, SIZE_LIMIT))
                .map_err(|cause| Error::file(format!("cannot read {self}: {cause}")))?,
        };
        Ok(files::xml::decode(bytes))
    }

    /// The file that this one names in the manner of Windows: with backslashes, and in any case.
    ///
    /// A name that leads out of this file's folder finds nothing.
    pub fn beside(&self, name: &str) -> Option<Self> {
        let parts = name.split(['\\', '/']).filter(|part| *part != ".");
        if let Some(own) = &self.member {
            let folder = own.rsplit_once('/').map(|(folder, _)| folder);
            let wanted = folder.into_iter().chain(parts).collect::<Vec<_>>().join("/");
            let zip = Zip::open(&self.path).ok()?;
            let member = zip
                .names
                .iter()
                .map(String::as_str)
                .find(|name| name.eq_ignore_ascii_case(&wanted))?;
            return Some(Self { path: self.path.clone(), member: Some(member.to_owned()) });
        }
        let mut path = self.path.parent()?.to_owned();
        for part in parts {
            let folder = if path.as_os_str().is_empty() { Path::new(".") } else { &path };
            let names = fs::read_dir(folder).ok()?.flatten().map(|entry| entry.file_name());
            let matching = names.filter(|name| name.eq_ignore_ascii_case(part));
            path.push(matching.max_by_key(|name| name == part)?);
        }
        path.is_file().then_some(Self { path, member: None })
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&printable(&self.path.to_string_lossy()))?;
        self.member.iter().try_for_each(|name| write!(f, "/{}", printable(name)))
    }
}
