//! Dependencies point one way, as docs/architecture.md lists them.

use std::{collections::BTreeSet, fs, path::Path};

/// Each folder of `src`, and those that it may use beside `files`. `wire` holds the plain types.
const MAY_USE: &[(&str, &str)] = &[
    ("wire", ""),
    ("files", "wire"),
    ("sii", "wire"),
    ("esi", "wire sii"),
    ("link", "wire"),
    ("master", "wire sii esi link"),
    ("machine", "wire sii esi"),
    ("devices", "wire sii esi link master"),
    ("sim", "wire sii esi"),
    ("ring", "wire sii esi link master machine devices sim"),
    ("ops", "wire sii esi link master machine devices sim ring"),
    // The fronts see `sii`, `esi` and `sim` only as types in requests and replies.
    ("script", "wire sii esi sim ops"),
    ("serve", "wire sii esi sim ops"),
    ("cli", "wire sii esi sim ops script serve"),
];

/// The first segments of all paths that start at `crate::`.
fn crate_paths(source: &str) -> BTreeSet<String> {
    let word = |text: &str| {
        text.trim_start()
            .chars()
            .take_while(|c| c.is_alphanumeric() || *c == '_')
            .collect::<String>()
    };
    let mut found = BTreeSet::new();
    for path in source.split("crate::").skip(1) {
        found.insert(word(path));
        let mut depth = 0;
        for (at, c) in path.char_indices() {
            depth += i32::from(c == '{') - i32::from(c == '}');
            if depth == 0 {
                break;
            } else if depth == 1 && matches!(c, '{' | ',') {
                found.insert(word(&path[at + 1..]));
            }
        }
    }
    found
}

/// Calls `visit` with each file's path and its code, tests left out.
fn walk(folder: &Path, visit: &mut dyn FnMut(&Path, &str)) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.file_stem().is_some_and(|name| name == "tests") {
            continue;
        } else if path.is_dir() {
            walk(&path, visit);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let source = fs::read_to_string(&path).unwrap();
            let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            visit(
                &path,
                &code
                    .filter(|line| !line.trim_start().starts_with("//"))
                    .collect::<Vec<_>>()
                    .join("\n"),
            );
        }
    }
}

#[test]
fn paths_are_found_in_nested_imports() {
    let found = crate_paths(
        "use crate::{Error, sim::{Bench, x}, wire::text};\nfn f() { crate::ops::run() }",
    );
    assert_eq!(
        found.iter().filter(|name| !name.is_empty()).collect::<Vec<_>>(),
        ["Error", "ops", "sim", "wire"]
    );
}

#[test]
fn each_layer_uses_only_those_below_it() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut breaches = Vec::new();
    for folder in
        fs::read_dir(src).unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_dir())
    {
        let own = folder.file_name().unwrap().to_str().unwrap();
        let (_, allowed) = MAY_USE
            .iter()
            .find(|(layer, _)| *layer == own)
            .unwrap_or_else(|| panic!("src/{own} is no known layer"));
        walk(&folder, &mut |path, code| {
            let is_layer = |name: &String| MAY_USE.iter().any(|(layer, _)| layer == name);
            let is_allowed = |name: &String| {
                name == own
                    || name == "files" && own != "wire"
                    || allowed.split(' ').any(|layer| layer == name)
            };
            let used =
                crate_paths(code).into_iter().filter(is_layer).filter(|name| !is_allowed(name));
            breaches.extend(used.map(|name| format!("{} uses {name}", path.display())));
            // So that none of its types can reach the public API.
            if code.contains("ethercrab::") && own != "link" {
                breaches.push(format!("{} uses ethercrab", path.display()));
            }
        });
    }
    assert_eq!(breaches, [""; 0]);
}
