//! What was written for a release still works. `docs/compatibility.md` explains the data, which
//! is in `tests/released`. A failure here is mended in the program, not in that data.

mod eeprom;
mod grammar;
mod host;
mod shape;
mod transcript;

use std::{
    fs,
    path::{Path, PathBuf},
};

use crate::support::Workspace;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released");

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.sort();
    paths
}

/// The folder of each release.
fn releases() -> Vec<PathBuf> {
    let folders: Vec<_> = entries(ROOT.as_ref()).into_iter().filter(|it| it.is_dir()).collect();
    assert!(!folders.is_empty());
    folders
}

/// A workspace with a copy of a release's stored files.
fn files_of(release: &Path) -> Workspace {
    fn copy(from: &Path, to: &Path) {
        fs::create_dir_all(to).unwrap();
        for path in entries(from) {
            let target = to.join(path.file_name().unwrap());
            if path.is_dir() {
                copy(&path, &target);
            } else {
                fs::copy(&path, target).unwrap();
            }
        }
    }
    let folder = Workspace::new();
    copy(&release.join("files"), &folder.path(""));
    folder
}

/// The lines that are neither empty nor comments, with their numbers.
fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines()).filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
}
