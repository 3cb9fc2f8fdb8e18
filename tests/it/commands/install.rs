//! What ships beside the program: completions, man pages and licences.

use std::{fs, path::Path, process::Command};

use serde_json::Value;

use crate::support::{Run, Workspace, assert_mentions, ecatctl};

#[test]
fn the_shipped_completions_are_current() {
    for (shell, file) in [("bash", "ecatctl.bash"), ("zsh", "_ecatctl"), ("fish", "ecatctl.fish")] {
        let shipped = Path::new(env!("CARGO_MANIFEST_DIR")).join("completions").join(file);
        let current = ecatctl(&format!("completions {shell}")).exits(0).stdout;
        assert!(
            fs::read_to_string(shipped).is_ok_and(|shipped| shipped == current),
            "run: cargo run -- completions {shell} > completions/{file}"
        );
    }
}

#[test]
fn each_command_gets_a_man_page_with_its_example() {
    let folder = Workspace::new();
    folder.run("man -o man/man1").exits(0);
    let page = |name| fs::read_to_string(folder.path("man/man1").join(name)).unwrap();
    assert_mentions(page("ecatctl.1"), &["SUBCOMMANDS", "Exit codes"]);
    assert_mentions(page("ecatctl-sdo-read.1"), &["OBJECT", "sdo read 0x1008"]);
}

#[test]
#[ignore = "asks cargo, which may have to download the dependencies"]
fn every_dependency_can_be_shipped_under_our_licence() {
    const PERMISSIVE: [&str; 9] = [
        "MIT",
        "0BSD",
        "Apache-2.0",
        "BSD-2-Clause",
        "BSD-3-Clause",
        "ISC",
        "Zlib",
        "CC0-1.0",
        "Unicode-3.0",
    ];
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["metadata", "--locked", "--format-version=1", "--filter-platform=host-tuple"]);
    let run = Run::from(cargo.current_dir(env!("CARGO_MANIFEST_DIR")).output().unwrap());
    let metadata: Value = run.exits(0).json();
    for package in metadata["packages"].as_array().unwrap() {
        let (name, licence) = (&package["name"], package["license"].as_str().unwrap_or("none"));
        // This reads `a OR b AND c` as `(a OR b) AND c`, which can only be too strict.
        let offers_one =
            |part: &str| part.split([' ', '/', '(', ')']).any(|it| PERMISSIVE.contains(&it));
        // The second only writes the C header, and is in nothing that is shipped.
        let is_documented = name == "smartstring" && licence == "MPL-2.0+" || name == "cbindgen";
        assert!(licence.split(" AND ").all(offers_one) || is_documented, "{name}: {licence}");
    }
}
