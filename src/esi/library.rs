//! The ESI files that a user has, and the choice among them.

use std::{
    collections::HashMap,
    path::Path,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use super::{
    Device, TMCM_3213,
    index::{self, key},
    read,
    source::{Source, find_files},
    tmcm_3213,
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
    found: HashMap<Identity, Option<Arc<Device>>>,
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
        let identity = Identity { serial: 0, ..*identity };
        let State { found, warnings } = &mut *self.state();
        found.entry(identity).or_insert_with(|| self.load_best(&identity, warnings)).clone()
    }

    /// What was wrong with the files that were read so far.
    pub fn warnings(&self) -> Vec<String> {
        self.state().warnings.clone()
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn load_best(&self, identity: &Identity, warnings: &mut Vec<String>) -> Option<Arc<Device>> {
        let [vendor, product, revision] = key(identity);
        let mut candidates: Vec<(&Source, &[u32; 3])> = (self.files.iter())
            .flat_map(|(source, devices)| devices.iter().map(move |device| (source, device)))
            .filter(|(_, device)| device[..2] == [vendor, product])
            .collect();
        candidates.sort_by_key(|(_, device)| distance(device[2], revision));
        for (source, device) in candidates {
            match read::source(source, &|other| key(other) == *device) {
                Ok(file) => {
                    warnings.extend(file.warnings);
                    if let Some(device) = file.devices.into_iter().next() {
                        return Some(device);
                    }
                }
                Err(error) => warnings.push(error.message),
            }
        }
        ((vendor, product) == TMCM_3213).then(tmcm_3213)
    }
}

/// How badly a description's revision fits a device's; the lowest fits best.
///
/// Many makers count releases in the high word and tell variants apart by the low word, so a
/// description with the device's low word goes first.
fn distance(described: u32, actual: u32) -> impl Ord {
    (described as u16 != actual as u16, described > actual, described.abs_diff(actual))
}
