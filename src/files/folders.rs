//! The user's folders, after the XDG base directory specification. They may not exist yet.

use std::path::PathBuf;

use etcetera::{BaseStrategy, base_strategy::Xdg};

fn folder(base: impl FnOnce(&Xdg) -> Option<PathBuf>) -> Option<PathBuf> {
    Some(base(&Xdg::new().ok()?)?.join("ecatctl"))
}

/// Where to keep what can be made again.
pub(crate) fn cache_folder() -> Option<PathBuf> {
    folder(|xdg| Some(xdg.cache_dir()))
}

/// Where the user keeps files for every project.
pub(crate) fn data_folder() -> Option<PathBuf> {
    folder(|xdg| Some(xdg.data_dir()))
}

/// Where to keep backups and logs.
pub(crate) fn state_folder() -> Option<PathBuf> {
    folder(Xdg::state_dir)
}
