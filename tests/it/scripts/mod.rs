//! `ecatctl test run`.

mod endings;
mod examples;
mod language;
mod loading;
mod measurements;
mod reports;
mod signed;

use serde_json::Value;

use crate::support::Workspace;

/// A folder whose `t.rhai` holds `script`.
fn with_script(script: &str) -> Workspace {
    let folder = Workspace::new();
    folder.write("t.rhai", script);
    folder
}

/// The JSON reply of running `script` on the default bench, which must exit with `code`.
#[track_caller]
fn run(script: &str, flags: &str, code: i32) -> Value {
    with_script(script).run(&format!("--sim --json test run t.rhai {flags}")).exits(code).json()
}

/// Runs `body` as one test, with `x` for axis 0, and gives that test's result.
#[track_caller]
fn one_test(body: &str, code: i32) -> Value {
    run(&format!("let x = axis(0); test(\"it\", || {{{body}\n}});"), "", code)["tests"][0].take()
}

fn outcomes(reply: &Value) -> Vec<&str> {
    reply["tests"]
        .as_array()
        .unwrap()
        .iter()
        .map(|test| test["outcome"].as_str().unwrap())
        .collect()
}
