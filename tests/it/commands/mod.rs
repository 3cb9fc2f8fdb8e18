//! Each command's output, exit codes and errors.

mod dc;
mod first_use;
mod foe;
mod install;
mod manual;
mod param;
mod pdo;
mod reference;
mod reg;
mod scan;
mod sdo;
mod serve;
mod session;
mod ui;
mod unattended;
mod usage;

use crate::support::Workspace;

/// A folder whose `bench.toml` has one `[[device]]` for each of `devices`.
fn bench_of(devices: &[&str]) -> Workspace {
    let folder = Workspace::new();
    let tables: String = devices.iter().map(|keys| format!("[[device]]\n{keys}\n")).collect();
    folder.write("bench.toml", format!("version = 1\n{tables}"));
    folder
}

const MODULE: &str = "kind = \"tmcm3213\"";
const SERVO: &str = "kind = \"servo\"";
/// A servo of which nothing is known but the standards.
const MUTE_SERVO: &str = "kind = \"servo\"\nquirks.no_sdo_info = true";
