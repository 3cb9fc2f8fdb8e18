//! A working directory for one connection, so that a client's relative paths mean its own files.

use std::{
    env,
    path::{Path, PathBuf},
};

use nix::sched::{CloneFlags, unshare};

use crate::{Error, Result};

/// Operations whose names start so take no paths.
const WITHOUT_FILES: [&str; 16] = [
    "scan",
    "state",
    "sdo.",
    "pdo.",
    "param.",
    "dc.",
    "io.",
    "reg.",
    "sim.",
    "ring.",
    "doctor",
    "axis.",
    "encoder.read",
    "encoder.check",
    "encoder.latch",
    "encoder.reset",
];

pub(super) struct WorkingFolder {
    /// The server's own.
    home: Option<PathBuf>,
    /// Whether this thread can change it without changing it for all. Some containers forbid that.
    is_own: bool,
}

impl WorkingFolder {
    pub fn of_this_thread() -> Self {
        Self { home: env::current_dir().ok(), is_own: unshare(CloneFlags::CLONE_FS).is_ok() }
    }

    /// Makes `wanted`, else the server's own folder, the start of relative paths for `operation`.
    pub fn enter(&self, wanted: Option<&Path>, operation: &str) -> Result<()> {
        let Some(folder) = wanted.or(self.home.as_deref()) else { return Ok(()) };
        let is_there = match self.is_own {
            true => env::set_current_dir(folder).is_ok(),
            false => self.home.as_deref() == Some(folder),
        };
        let is_exempt = WITHOUT_FILES.iter().any(|start| operation.starts_with(start));
        if is_there || is_exempt && operation != "axis.path" {
            return Ok(());
        }
        let home = self.home.as_deref().unwrap_or(Path::new("/")).display();
        Err(Error::file(format!("the server cannot work in {}", folder.display()))
            .hint(format!("run this command from the server's own folder, {home}")))
    }
}
