//! Each release's commands, flags and enumerated values still parse.
//!
//! Words are parsed in order, so a last `--help` succeeds only if all before it are understood.

use std::fs;

use super::{numbered_lines, releases};
use crate::support::Workspace;

/// A line for each of the alternatives in `{a|b|c}`.
fn alternatives(line: &str) -> Vec<String> {
    let Some((before, rest)) = line.split_once('{') else { return vec![line.into()] };
    let (choices, after) = rest.split_once('}').unwrap();
    choices
        .split('|')
        .flat_map(|choice| alternatives(&format!("{before}{choice}{after}")))
        .collect()
}

#[test]
fn every_command_line_parses() {
    let (folder, mut failures) = (Workspace::new(), Vec::new());
    for release in releases() {
        let text = fs::read_to_string(release.join("command-lines.txt")).unwrap();
        let mut globals = "";
        for (_, line) in numbered_lines(&text) {
            if let Some(flags) = line.strip_prefix("globals:") {
                globals = flags;
                continue;
            }
            for line in alternatives(line) {
                let run = folder.run(&format!("{line} {globals} --help"));
                if run.code != Some(0) {
                    failures.push(format!("{line}\n{}{}", run.stdout, run.stderr));
                }
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn help_hides_no_mistake_before_it() {
    for line in ["axis fly", "scan --fly", "scan --cycle=x", "scan --yes=1", "state x", "scan -c"] {
        Workspace::new().run(&format!("{line} --help")).exits(2);
    }
}
