//! Keeps the axes' references from one command to the next, in a file for each interface.

use std::{collections::BTreeMap, fs, path::PathBuf};

use serde::{Deserialize, Serialize};

use super::reference::{Reference, References};
use crate::{Error, Result, files};

const VERSION: u32 = 1;
const MOST_BYTES: u64 = 16 << 20;
/// No count that this program writes is beyond it.
const MOST_COUNTS: u64 = 1 << 60;

#[derive(Serialize, Deserialize)]
struct Content {
    version: u32,
    axes: BTreeMap<usize, Reference>,
}

pub(crate) struct ZeroFile {
    path: PathBuf,
    /// What it holds.
    saved: BTreeMap<usize, Reference>,
}

impl ZeroFile {
    /// `None` for a user who has no home.
    pub fn of(interface: &str) -> Option<Self> {
        Some(Self::at(files::state_folder()?.join("zeros").join(format!("{interface}.json"))))
    }

    fn at(path: PathBuf) -> Self {
        Self { path, saved: BTreeMap::new() }
    }

    /// If the file cannot be read, every axis has lost its zero, and a warning says why.
    pub fn load(&mut self) -> (References, Option<String>) {
        let outcome = self.read().map(|axes| self.saved = axes);
        let references = References { axes: self.saved.clone(), are_incomplete: outcome.is_err() };
        (references, outcome.err().map(|error| format!("{}; all axes need homing", error.message)))
    }

    fn read(&self) -> Result<BTreeMap<usize, Reference>> {
        if !self.path.exists() {
            return Ok(BTreeMap::new());
        }
        let wrong =
            |cause: String| Error::file(format!("cannot use {}: {cause}", self.path.display()));
        let json: serde_json::Value =
            serde_json::from_slice(&files::read_bytes(&self.path, MOST_BYTES)?)
                .map_err(|cause| wrong(cause.to_string()))?;
        if json["version"] != VERSION {
            return Err(wrong(format!("it has format version {}, not {VERSION}", json["version"])));
        }
        let Content { axes, .. } =
            serde_json::from_value(json).map_err(|cause| wrong(cause.to_string()))?;
        let numbers = |it: &Reference| [it.origin, it.count, it.goal.map_or(0, |goal| goal.0)];
        let is_wild = |it: &Reference| it.goal.is_some_and(|goal| goal.1.abs() > 1.0);
        if axes
            .values()
            .any(|it| is_wild(it) || numbers(it).iter().any(|it| it.unsigned_abs() > MOST_COUNTS))
        {
            return Err(wrong("a position in it is out of range".into()));
        }
        Ok(axes)
    }

    /// Writes `references`, unless it holds them already. While an axis is in use, where it stands
    /// is no news: that is saved at the end.
    pub fn save(&mut self, References { mut axes, .. }: References) -> Result<()> {
        axes.retain(|_, reference| reference.is_worth_keeping());
        let is_known = |(number, new): (&usize, &Reference)| {
            self.saved.get(number).is_some_and(|old| match new.is_in_use {
                true => *old == Reference { count: old.count, goal: old.goal, ..new.clone() },
                false => old == new,
            })
        };
        if axes.len() == self.saved.len() && axes.iter().all(is_known) {
            return Ok(());
        }
        let content = Content { version: VERSION, axes };
        let folder = self.path.parent().unwrap_or(&self.path);
        fs::create_dir_all(folder).map_err(|cause| Error::io("make", folder, &cause))?;
        let json =
            serde_json::to_vec_pretty(&content).map_err(|cause| Error::file(cause.to_string()))?;
        files::write_atomic(&self.path, &json).map(|()| self.saved = content.axes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::motion::reference::Zero;

    const FIRST_VERSION: &str = r#"{"version": 1, "axes": {"2": {
        "zero": {"homed": {"mark": 528}},
        "drive": {"vendor_id": 646, "product_code": 3213, "serial": 0, "alias": 0, "channel": 2},
        "meaning": {"counts_per_rev": 51200.0, "resolution": 10.24, "is_reversed": false, "polarity": 0},
        "zero_offset": null, "home_offset": 5, "origin": 0, "count": 5000000000,
        "goal": [5000000000, 0.25], "is_in_use": false}}}"#;

    #[test]
    fn a_file_comes_back_whole_or_else_loses_every_zero() {
        let folder = tempfile::tempdir().unwrap();
        let load = |name: &str, text: &str| {
            fs::write(folder.path().join(name), text).unwrap();
            ZeroFile::at(folder.path().join(name)).load()
        };
        let (references, warning) = load("a", FIRST_VERSION);
        assert_eq!((references.axes[&2].zero, warning), (Zero::Homed { mark: Some(528) }, None));
        let copy = folder.path().join("new/b");
        ZeroFile::at(copy.clone()).save(references.clone()).unwrap();
        assert_eq!(ZeroFile::at(copy).load().0, references);
        let wild = FIRST_VERSION.replace("5000000000,\n", &format!("{},", i64::MIN));
        for (text, words) in
            [("{", "EOF"), (r#"{"version": 2}"#, "version 2"), (&wild, "out of range")]
        {
            let (references, warning) = load("c", text);
            assert!(references.are_incomplete && warning.unwrap().contains(words));
        }
    }
}
