//! The ESI files that a user has, and the choice among them.

use std::{
    collections::HashMap,
    path::Path,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use super::{
    Device, built_in,
    index::{self, key},
    read,
    source::{Source, find_files},
};
use crate::{Result, wire::Identity};

/// Device descriptions to choose from. The default has the built-in ones alone.
///
/// A file is read in full only when one of its devices is asked for.
#[derive(Debug, Default)]
pub struct Library {
    files: Vec<(Source, Vec<[u32; 3]>)>,
    state: Mutex<State>,
}

#[derive(Debug, Default)]
struct State {
    /// For an identity: the number of each file that has its product, with the revision there.
    candidates: HashMap<[u32; 3], Vec<(usize, [u32; 3])>>,
    /// By the number of a file, and the identity that was looked for in it.
    loaded: HashMap<(usize, [u32; 3]), Vec<Arc<Device>>>,
    warnings: Vec<String>,
}

impl Library {
    /// Takes in files, folders and zips; earlier ones win a tie.
    ///
    /// A path that does not exist is an error. A file that cannot be understood is a warning.
    pub fn open(paths: &[impl AsRef<Path>]) -> Result<Self> {
        Self::open_cached(paths, None)
    }

    /// As [`open`](Self::open), but keeps in `cache_file` which devices each file has, so that a
    /// file is not opened again until it changes or is needed.
    pub fn open_cached(paths: &[impl AsRef<Path>], cache_file: Option<&Path>) -> Result<Self> {
        let (mut found, mut files, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
        for path in paths {
            found.extend(find_files(path.as_ref(), &mut warnings)?);
        }
        for (contents, path) in index::contents(&found, cache_file).into_iter().zip(found) {
            warnings.extend(contents.errors);
            files.extend(contents.members.into_iter().map(|member| {
                (Source { path: path.clone(), member: member.in_zip }, member.devices)
            }));
        }
        Ok(Self { files, state: Mutex::new(State { warnings, ..State::default() }) })
    }

    /// The best description of a device of this vendor and product.
    ///
    /// That is the one of its revision, else the newest that is older, else the oldest that is
    /// newer. A built-in description is used only where no file has one.
    pub fn find(&self, identity: &Identity) -> Option<Arc<Device>> {
        self.load_until(identity, |_| true).into_iter().next()
    }

    /// As [`find`](Self::find), for makers who give several products one identity: an SII's `order` code
    /// and `name` choose among them. More than one is a tie between descriptions that differ.
    pub(crate) fn find_named(
        &self,
        identity: &Identity,
        order: &str,
        name: &str,
    ) -> Vec<Arc<Device>> {
        let same = |a: &str, b: &str| !a.is_empty() && a.trim().eq_ignore_ascii_case(b.trim());
        let fit = |it: &Device| (same(order, &it.general.order), same(name, &it.general.name));
        let mut found = self.load_until(identity, |device| fit(device).0);
        let best = found.iter().map(|device| fit(device)).max();
        found.retain(|device| Some(fit(device)) == best);
        // Of two files with one product, the earlier wins.
        if let Some(first) = found.first().cloned() {
            found.retain(|other| {
                Arc::ptr_eq(other, &first)
                    || other.layout != first.layout
                        && (other.file == first.file || other.name() != first.name())
            });
        }
        found
    }

    /// The file that `device` is from and those that it refers to, each with its path from that
    /// one's folder. None for a built-in description.
    pub(crate) fn files_of(&self, device: &Device) -> Result<Vec<(String, String)>> {
        let Some((source, _)) = self.files.iter().find(|it| it.0.to_string() == device.file) else {
            return Ok(Vec::new());
        };
        let text = source.text()?;
        let mut files = Vec::new();
        for name in read::references(&text, &device.file)? {
            let parts = Vec::from_iter(name.split(['\\', '/']).filter(|part| *part != "."));
            if let Some(other) = source.beside(&name).filter(|_| !parts.contains(&"..")) {
                files.push((parts.join("/"), other.text()?));
            }
        }
        let own = Path::new(&device.file).file_stem().unwrap_or_default().to_string_lossy();
        files.push((format!("{}.xml", own.trim_start_matches('.')), text));
        files.sort();
        files.dedup_by_key(|(name, _)| name.to_lowercase());
        Ok(files)
    }

    /// Without any, a search reads nothing.
    pub(crate) fn has_files(&self) -> bool {
        !self.files.is_empty()
    }

    /// What was wrong with the files that were read so far.
    pub fn warnings(&self) -> Vec<String> {
        self.state().warnings.clone()
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The descriptions of the revision that fits best, file by file until one `is_enough`.
    fn load_until(
        &self,
        identity: &Identity,
        is_enough: impl Fn(&Device) -> bool,
    ) -> Vec<Arc<Device>> {
        let State { loaded, candidates, warnings } = &mut *self.state();
        let [vendor, product, revision] = key(identity);
        let candidates = candidates.entry(key(identity)).or_insert_with(|| {
            let mut all: Vec<(usize, [u32; 3])> = (self.files.iter().enumerate())
                .flat_map(|(file, (_, devices))| devices.iter().map(move |&device| (file, device)))
                .filter(|(_, device)| device[..2] == [vendor, product])
                .collect();
            all.sort_by_key(|(_, device)| distance(device[2], revision));
            all.dedup();
            all
        });
        let mut found: Vec<Arc<Device>> = Vec::new();
        for &(file, wanted) in candidates.iter() {
            if found.iter().any(|device| is_enough(device) || key(&device.identity) != wanted) {
                break;
            }
            let load = || match read::source(&self.files[file].0, &|other| key(other) == wanted) {
                Ok(file) => {
                    warnings.extend(file.warnings);
                    file.devices
                }
                Err(error) => {
                    warnings.push(error.message);
                    Vec::new()
                }
            };
            found.extend(loaded.entry((file, wanted)).or_insert_with(load).iter().cloned());
        }
        if found.is_empty() {
            found.extend(built_in(identity));
        }
        found
    }
}

/// How badly a description's revision fits a device's; the lowest fits best.
///
/// Many makers count releases in the high word and tell variants apart by the low word, so a
/// description with the device's low word goes first.
fn distance(described: u32, actual: u32) -> impl Ord {
    (described as u16 != actual as u16, described > actual, described.abs_diff(actual))
}
