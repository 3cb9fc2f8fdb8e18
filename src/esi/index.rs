//! Which devices each file of a library describes, remembered from one run to the next.

use std::{
    collections::HashMap,
    fs,
    num::NonZero,
    os::unix::fs::MetadataExt,
    path::{self, Path, PathBuf},
    sync::atomic::{AtomicUsize, Ordering},
    thread,
};

use serde::{Deserialize, Serialize};

use super::{read, source::Source};
use crate::{files, wire::Identity};

const CACHE_LIMIT: u64 = 256 << 20;
/// Each thread holds one whole file in memory.
const MAX_THREADS: usize = 4;

/// Changes whenever a file does: its inode, length, and the time of its last change of any kind.
type Stamp = (u64, u64, i64, i64);

/// What one XML or zip file holds.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(super) struct Contents {
    stamp: Option<Stamp>,
    pub members: Vec<Member>,
    /// Why the file, or files in it, could not be read.
    pub errors: Vec<String>,
}

/// One ESI file.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Member {
    pub in_zip: Option<String>,
    /// Vendor, product and revision of each device.
    pub devices: Vec<[u32; 3]>,
}

/// What tells one description from another.
pub(super) fn key(id: &Identity) -> [u32; 3] {
    [id.vendor_id, id.product_code, id.revision]
}

#[derive(Default, Serialize, Deserialize)]
struct Cache {
    /// Another version may read the same file differently.
    version: String,
    files: HashMap<String, Contents>,
}

/// The contents of each of `paths`. Only files that `cache_file` does not know are read.
///
/// A cache that cannot be read or written costs time and nothing else.
pub(super) fn contents(paths: &[PathBuf], cache_file: Option<&Path>) -> Vec<Contents> {
    let cache_file = cache_file.filter(|_| !paths.is_empty());
    let mut cache = cache_file.and_then(load).unwrap_or_default();
    let name = |path: &Path| path::absolute(path).unwrap_or_default().display().to_string();
    let mut known: Vec<Option<Contents>> = (paths.iter())
        .map(|path| {
            let cached = cache.files.get(&name(path))?;
            (cached.stamp.is_some() && cached.stamp == stamp(path)).then(|| cached.clone())
        })
        .collect();
    let missing: Vec<usize> = (0..paths.len()).filter(|&at| known[at].is_none()).collect();
    for (at, contents) in scan_all(paths, &missing) {
        cache.files.insert(name(&paths[at]), contents.clone());
        known[at] = Some(contents);
    }
    if let Some(file) = cache_file.filter(|_| !missing.is_empty()) {
        store(cache, file);
    }
    known.into_iter().map(Option::unwrap_or_default).collect()
}

fn stamp(path: &Path) -> Option<Stamp> {
    let file = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
    Some((file.ino(), file.len(), file.ctime(), file.ctime_nsec()))
}

fn load(file: &Path) -> Option<Cache> {
    let cache: Cache = serde_json::from_slice(&files::read_bytes(file, CACHE_LIMIT).ok()?).ok()?;
    (cache.version == env!("CARGO_PKG_VERSION")).then_some(cache)
}

fn store(mut cache: Cache, file: &Path) {
    cache.version = env!("CARGO_PKG_VERSION").to_owned();
    cache.files.retain(|path, _| Path::new(path).exists());
    let _ = file.parent().map(fs::create_dir_all);
    if let Err(error) = files::write_atomic(file, &serde_json::to_vec(&cache).unwrap_or_default()) {
        tracing::info!("the ESI index is not kept: {error}");
    }
}

/// Scans those of `paths` whose places are `wanted`, on several threads.
fn scan_all(paths: &[PathBuf], wanted: &[usize]) -> Vec<(usize, Contents)> {
    let next = AtomicUsize::new(0);
    let work = || {
        let places = std::iter::from_fn(|| wanted.get(next.fetch_add(1, Ordering::Relaxed)));
        places.map(|&at| (at, scan(&paths[at]))).collect::<Vec<_>>()
    };
    let cores = || thread::available_parallelism().map_or(1, NonZero::get).min(MAX_THREADS);
    let threads = if wanted.len() > 1 { cores() } else { 1 };
    thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
        let others: Vec<_> = (1..threads).filter_map(spawn).collect();
        let own = work();
        others.into_iter().flat_map(|other| other.join().unwrap_or_default()).chain(own).collect()
    })
}

fn scan(path: &Path) -> Contents {
    let mut contents = Contents { stamp: stamp(path), ..Contents::default() };
    let sources = Source::within(path).map_err(|error| contents.errors.push(error.message));
    for source in sources.unwrap_or_default() {
        match source.text().and_then(|text| read::identities(&text, &source.to_string())) {
            Ok(identities) => {
                let devices = identities.iter().map(key).collect();
                contents.members.push(Member { in_zip: source.member, devices });
            }
            Err(error) => contents.errors.push(error.message),
        }
    }
    contents
}
