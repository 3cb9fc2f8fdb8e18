//! The records: one file for each serial number, with every run that its board has had.

use std::{
    fs,
    path::{Path, PathBuf},
};

use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};

use super::{Board, Verdict};
use crate::{Error, Identity, Result, files};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Record {
    version: u32,
    vendor_id: u32,
    product_code: u32,
    serial: u32,
    /// That of the latest run.
    result: Verdict,
    /// Oldest first. They stay as they were written, whatever later releases add to a run.
    runs: Vec<Json>,
}

/// What the records of one panel have in common.
pub(super) struct Records<'a> {
    pub folder: &'a Path,
    pub recipe: &'a Path,
    pub product: Identity,
    pub started: &'a str,
    pub is_virtual: bool,
}

impl Records<'_> {
    /// Serial numbers count within a product.
    pub fn path_of(&self, serial: u32) -> PathBuf {
        let Identity { vendor_id, product_code, .. } = self.product;
        self.folder.join(format!("{vendor_id:08x}-{product_code:08x}-{serial}.json"))
    }

    /// Adds the board's run, or brings it up to date.
    pub fn save(&self, board: &Board, serial: u32) -> Result<()> {
        let path = self.path_of(serial);
        fs::create_dir_all(self.folder)
            .map_err(|cause| Error::io("create", self.folder, &cause))?;
        let mut runs = if path.exists() { earlier_runs(&path)? } else { Vec::new() };
        runs.pop_if(|run| run["started"] == self.started);
        let mut run = json!(board);
        if let Json::Object(keys) = &mut run {
            keys.retain(|key, _| !matches!(&**key, "record" | "needs_power_cycle"));
            keys.insert("started".into(), self.started.into());
            keys.insert("recipe".into(), self.recipe.to_string_lossy().into());
            keys.insert("program".into(), concat!("ecatctl ", env!("CARGO_PKG_VERSION")).into());
            keys.insert("is_virtual".into(), self.is_virtual.into());
        }
        runs.push(run);
        let Identity { vendor_id, product_code, .. } = self.product;
        let record = Record {
            version: VERSION,
            vendor_id,
            product_code,
            serial,
            result: board.result,
            runs,
        };
        let text =
            serde_json::to_string_pretty(&record).map_err(|it| Error::file(it.to_string()))?;
        files::write_atomic(&path, (text + "\n").as_bytes())
    }
}

fn earlier_runs(path: &Path) -> Result<Vec<Json>> {
    let refusal = |why: String| {
        Error::file(format!("{} is not replaced: {why}", path.display()))
            .hint("move it away, and run the board again")
    };
    let record: Record = serde_json::from_str(&files::read_text(path)?)
        .map_err(|it| refusal(format!("it is no record ({it})")))?;
    match record.version {
        VERSION => Ok(record.runs),
        other => {
            Err(refusal(format!("it has format version {other}; this program reads {VERSION}")))
        }
    }
}
