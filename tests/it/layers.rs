//! Dependencies point one way, as docs/architecture.md lists them.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use syn::{UseTree, visit::Visit};

/// Each folder uses only those before it.
const LAYERS: &str = "wire files plot sii esi capture link call config master machine convert devices \
    motion record sim ring ops report script line serve connection ui cli";
const ROOMS: [(&str, &str); 2] = [
    ("master", "device mailbox clocks cycle start"),
    ("sim", "controller firmware drive products"),
];
/// Folders that use fewer still. The fronts see `sii`, `esi` and `sim` only as types in requests.
const ONLY: [(&str, &str); 11] = [
    ("link", "wire"),
    ("config", "wire sii esi"),
    ("convert", "wire files sii esi config machine"),
    ("sim", "wire files sii esi"),
    ("report", "wire files ops"),
    ("script", "wire files sii esi sim ops report"),
    ("line", "wire files ops script"),
    ("serve", "wire files sii esi call sim ops script line"),
    ("connection", "wire ops serve"),
    ("ui", "wire files ops serve connection"),
    ("cli", "wire files sii esi sim ops report script line serve connection ui"),
];

/// A file without its tests: its module's path, its text, and the paths in the crate that it names.
struct Source {
    file: PathBuf,
    module: Vec<String>,
    text: String,
    uses: BTreeSet<Vec<String>>,
}

impl Source {
    fn new(file: PathBuf, text: &str) -> Self {
        let parts = file.with_extension("");
        let module =
            parts.iter().map(|it| it.to_str().unwrap().to_owned()).filter(|it| it != "mod");
        let text = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let mut source =
            Self { module: module.collect(), file, text: text.into(), uses: BTreeSet::new() };
        source.visit_file(&syn::parse_file(text).unwrap());
        source
    }

    fn note(&mut self, path: Vec<String>) {
        let up = path.iter().take_while(|part| *part == "super").count();
        let full = match &*path[0] {
            "crate" => path[1..].to_vec(),
            "super" => [&self.module[..self.module.len().saturating_sub(up)], &path[up..]].concat(),
            "ethercrab" | "tracing" => path,
            _ => return,
        };
        self.uses.insert(full);
    }

    fn note_tree(&mut self, before: &[String], tree: &UseTree) {
        let with = |name: &syn::Ident| [before, &[name.to_string()]].concat();
        match tree {
            UseTree::Path(path) => self.note_tree(&with(&path.ident), &path.tree),
            UseTree::Name(name) => self.note(with(&name.ident)),
            UseTree::Rename(name) => self.note(with(&name.ident)),
            UseTree::Glob(_) => self.note(before.to_vec()),
            UseTree::Group(group) => group.items.iter().for_each(|it| self.note_tree(before, it)),
        }
    }
}

impl Visit<'_> for Source {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.note_tree(&[], &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.note(path.segments.iter().map(|part| part.ident.to_string()).collect());
        syn::visit::visit_path(self, path);
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

fn src() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

/// The files in the folders of `src`.
fn sources() -> Vec<Source> {
    let (mut found, mut folders) = (Vec::new(), vec![src()]);
    while let Some(folder) = folders.pop() {
        for path in fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.file_stem().unwrap() == "tests" {
                continue;
            } else if path.is_dir() {
                folders.push(path);
            } else if folder != src() && path.extension().is_some_and(|it| it == "rs") {
                let text = fs::read_to_string(&path).unwrap();
                found.push(Source::new(path.strip_prefix(src()).unwrap().into(), &text));
            }
        }
    }
    found
}

fn rank(list: &str, name: &str) -> Option<usize> {
    list.split_whitespace().position(|listed| listed == name)
}

#[track_caller]
fn assert_no_use(is_breach: impl Fn(&[String], &[String]) -> bool) {
    let mut breaches = Vec::new();
    for Source { file, module, uses, .. } in sources() {
        let bad = uses.iter().filter(|used| !used.is_empty() && is_breach(&module, used));
        breaches.extend(bad.map(|used| format!("{} uses {}", file.display(), used.join("::"))));
    }
    assert_eq!(breaches, [""; 0]);
}

#[test]
fn paths_are_found_in_nested_imports_and_in_code() {
    let text =
        "use crate::{Error, sim::{Bench, x}};\nfn f() -> super::super::T { crate::ops::run() }";
    let uses = Source::new("a/b/c.rs".into(), text).uses;
    let found = Vec::from_iter(uses.iter().map(|path| path.join("::")));
    assert_eq!(found, ["Error", "a::T", "ops::run", "sim::Bench", "sim::x"]);
}

#[test]
fn each_layer_uses_only_those_before_it() {
    assert_no_use(|module, used| {
        let (own, other) = (&*module[0], &*used[0]);
        let own_rank = rank(LAYERS, own).unwrap_or_else(|| panic!("src/{own} is no known layer"));
        let is_barred = ONLY.iter().any(|row| row.0 == own && rank(row.1, other).is_none());
        own != other && rank(LAYERS, other).is_some_and(|rank| rank > own_rank || is_barred)
    });
}

#[test]
fn each_room_uses_only_those_before_it() {
    assert_no_use(|module, used| {
        let Some((_, rooms)) = ROOMS.iter().find(|row| row.0 == module[0]) else { return false };
        let own = module.get(1).and_then(|room| rank(rooms, room));
        // What the layer's own files hold or pass on could come from any room.
        let other = || used.get(1).and_then(|room| rank(rooms, room)).unwrap_or(usize::MAX);
        let extends_master = *used == ["master", "Master"] && own == rank(rooms, "start");
        used[0] == module[0] && own.is_some_and(|own| other() > own) && !extends_master
    });
}

#[test]
fn no_folders_import_each_other() {
    let mut edges = BTreeMap::<PathBuf, BTreeSet<PathBuf>>::new();
    for Source { module, uses, .. } in sources() {
        for used in uses {
            let shared = module.iter().zip(&used).take_while(|(a, b)| a == b).count();
            let folder = |path: &[String]| Some(PathBuf::from_iter(path.get(..=shared)?));
            if let Some((from, to)) = folder(&module).zip(folder(&used))
                && [&from, &to].iter().all(|it| src().join(it).is_dir())
            {
                edges.entry(from).or_default().insert(to);
            }
        }
    }
    assert!(edges[Path::new("master/start")].contains(Path::new("master/cycle")));
    // What is left once all are gone that use nothing else is a circle, or leads into one.
    while let Some(leaf) =
        edges.iter().find(|(_, used)| used.iter().all(|it| !edges.contains_key(it)))
    {
        edges.remove(&leaf.0.clone());
    }
    assert_eq!(edges, BTreeMap::new());
}

#[test]
fn ethercrab_stays_in_its_file_and_the_log_off_the_ring_thread() {
    assert_no_use(|module, used| match &*used[0] {
        // So that none of its types can reach the public API.
        "ethercrab" => *module != ["link", "engine"],
        "tracing" => rank("esi call cli", &module[0]).is_none(),
        _ => false,
    });
}

#[test]
fn what_serves_every_drive_names_none() {
    let general =
        ["config", "master", "machine", "motion", "record", "ring", "ops", "devices/cia402"];
    let names_one = |source: &Source| {
        let text = source.text.to_lowercase();
        general.iter().any(|folder| source.file.starts_with(folder))
            && ["tmcm", "3213", "trinamic"].iter().any(|name| text.contains(name))
    };
    let files = Vec::from_iter(sources().into_iter().filter(names_one).map(|source| source.file));
    assert_eq!(files, Vec::<PathBuf>::new());
}
