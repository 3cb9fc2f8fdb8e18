//! The commands and links that the README and the manual show.
//!
//! Each page's commands run in order, in a folder of their own. A bench stands in for `eth1`.

use std::{
    fs,
    os::unix::fs::symlink,
    path::{Path, PathBuf},
};

use crate::support::{Background, Workspace};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Commands with these words need an interface or a port, a terminal or a device's own files. Only their
/// syntax is checked.
const NOT_RUN: [&str; 7] =
    ["veth", " ui", " monitor", " latency", " foe ", " --eoe ", " --gateway &"];

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(Path::new(ROOT).join(path)).unwrap()
}

fn pages() -> Vec<PathBuf> {
    let files = fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|it| it.unwrap().path());
    let pages = files.filter(|path| path.extension().is_some_and(|it| it == "md"));
    pages.chain([Path::new(ROOT).join("README.md")]).collect()
}

/// Writes the files that a page takes for granted, and returns the bench that is its `eth1`.
fn stage(page: &str, text: &str, folder: &Workspace) -> &'static str {
    let modules = "version = 1\n[[device]]\nkind = \"tmcm3213\"\ncount = 3\n";
    folder.write("rig.toml", modules);
    symlink(Path::new(ROOT).join("examples"), folder.path("examples")).unwrap();
    let example = |name: &str| {
        for file in ["bench.toml", "machine.toml"] {
            folder.write(file, read(format!("examples/{name}/{file}")));
        }
        "bench.toml"
    };
    match page {
        "eeprom.md" => {
            folder.write("board.xml", read("esi/tmc8462.xml"));
            "blank"
        }
        "firmware.md" => {
            folder.write("drive-2.1.bin", "TMCM-3213 V1.09");
            "rig.toml"
        }
        "eoe.md" | "hot-connect.md" | "soe.md" => example("cell"),
        "machines.md" => example("gantry"),
        "production.md" => {
            folder.write("recipe.toml", "image = 'examples/tmc8462.board.toml'\nserial = 1");
            "examples/line/bench.toml"
        }
        "recording.md" | "registers.md" | "troubleshooting.md" => "mixed",
        "reports.md" => {
            folder
                .write("accept.rhai", text.split("```").nth(1).unwrap().trim_start_matches("rust"));
            folder.write("answers.txt", "0.012");
            "tmcm3213"
        }
        "tuning.md" => example("tuning"),
        "scripts.md" => {
            let script = text.split("```").nth(1).unwrap().trim_start_matches("rust");
            folder.write("repeat.rhai", script.replace("0..20", "0..1"));
            "tmcm3213"
        }
        "tamagawa.md" => {
            folder.write("tamagawa.hex", ":020000003412B8\n:00000001FF\n");
            "tamagawa"
        }
        "tmc8462.md" => {
            folder.write("board.toml", read("examples/tmc8462.board.toml"));
            "tmc8462"
        }
        _ => "tmcm3213",
    }
}

/// The lines of a page's code blocks, without prompts and comments.
fn code_lines(text: &str) -> impl Iterator<Item = &str> {
    let mut is_fenced = false;
    let code = text.lines().filter(move |line| {
        is_fenced ^= line.trim_start().starts_with("```");
        is_fenced || line.starts_with("    ")
    });
    code.map(|line| line.trim().trim_start_matches("$ ").split(" # ").next().unwrap().trim())
}

fn run_page(path: &Path) -> Vec<String> {
    let (page, text) = (path.file_name().unwrap().to_str().unwrap(), read(path));
    let folder = Workspace::new();
    let bench = format!("--sim={}", stage(page, &text, &folder));
    let (mut server, mut failures) = (None::<Background>, Vec::new());
    for line in code_lines(&text) {
        if let Some((content, file)) =
            line.strip_prefix("echo ").and_then(|it| it.split_once(" > "))
        {
            folder.write(file, content.trim_matches('"'));
        }
        let Some(words) =
            line.strip_prefix("ecatctl ").or(line.strip_prefix("cargo run --release -- "))
        else {
            continue;
        };
        let mut words = words.split(['>', '|']).next().unwrap().replace("-i eth1", &bench);
        if NOT_RUN.iter().any(|word| line.contains(word))
            || words.contains("-i ")
            || words.contains("--iface")
        {
            words = words.trim_end_matches('&').to_owned() + " --help";
        } else if let Some(words) = words.strip_suffix('&') {
            drop(server.take());
            server.insert(folder.spawn(words)).line();
            continue;
        } else if words.split(' ').any(|word| word == "watch") && !words.contains("--for") {
            words += " -n 2";
        }
        let run = folder.run(&if words.contains(" -y") { words } else { words + " -y" });
        if run.code != Some(0) {
            failures.push(format!("{page}: {line}\n{}{}", run.stdout, run.stderr));
        }
        if page == "README.md" {
            // The file that `init` writes there is the real ring's, and not for later examples.
            let _ = fs::remove_file(folder.path("machine.toml"));
        }
    }
    failures
}

#[test]
fn the_commands_in_code_blocks_succeed() {
    let failures: Vec<String> = pages().iter().flat_map(|page| run_page(page)).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn the_commands_for_users_of_other_masters_exist() {
    let (text, folder) = (read("docs/igh-and-soem.md"), Workspace::new());
    let commands =
        text.split('`').skip(1).step_by(2).filter_map(|span| span.strip_prefix("ecatctl "));
    assert!(commands.map(|words| folder.run(&format!("{words} --help")).exits(0)).count() > 20);
}

fn source_in(folder: &Path) -> String {
    let paths = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path());
    let wanted = paths.filter(|it| it.is_dir() || it.extension().is_some_and(|it| it == "rs"));
    wanted.map(|path| if path.is_dir() { source_in(&path) } else { read(path) }).collect()
}

#[test]
fn each_feature_that_is_claimed_names_a_test() {
    let source = ["src", "tests/it"].map(|it| source_in(&Path::new(ROOT).join(it))).concat();
    let table = read("docs/master-features.md");
    let rows = table.lines().filter(|it| it.starts_with('|')).skip(2);
    let claims = Vec::from_iter(rows.filter(|it| !it.ends_with("| no | |")));
    assert!(claims.len() > 30);
    for row in claims {
        assert!(source.contains(&format!("fn {}()", row.rsplit('`').nth(1).unwrap())), "{row}");
    }
}

#[test]
fn the_readme_shows_what_the_first_move_prints() {
    let printed = Workspace::new().run("--sim axis move 0=51200 1=-25600 2=12800").exits(0).stdout;
    assert!(read("README.md").contains(&printed), "{printed}");
}

#[test]
fn the_readmes_program_is_the_one_that_the_library_documents_and_tests() {
    let (readme, source) = (read("README.md"), read("src/ops/session.rs"));
    let program = readme.split("```rust\n").nth(1).unwrap().split("```").next().unwrap();
    let documented: String =
        program.lines().map(|line| format!("{}\n", format!("/// {line}").trim_end())).collect();
    assert!(source.contains(&documented));
}

#[test]
fn links_lead_to_files_and_the_readme_lists_every_page() {
    let readme = read("README.md");
    for page in pages() {
        let name = page.file_name().unwrap().to_str().unwrap();
        assert!(name == "README.md" || readme.contains(&format!("](docs/{name})")), "{name}");
        for rest in read(&page).split("](").skip(1) {
            let target = rest.split([')', '#']).next().unwrap();
            assert!(
                target.contains("://") || page.parent().unwrap().join(target).exists(),
                "{name}: {target}"
            );
        }
    }
}
