//! Finds the scripts, compiles them, and runs their top levels to learn their tests.

use std::{
    collections::{BTreeMap, HashSet},
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use rhai::{AST, Engine, FnPtr, Module, NativeCallContext, Position, Scope};

#[allow(unused_imports)]
use super::no_module::WithoutModules;
use super::{
    Options, Outcome, TestResult, calls,
    helpers::Imports,
    host::{Host, ScriptResult},
};
use crate::{Error, Result, files, wire::text::printable};

pub(super) struct Test {
    pub name: String,
    pub body: FnPtr,
    pub timeout: Option<Duration>,
    pub needs_bench: bool,
}

/// What the top level of one script declares.
#[derive(Default)]
pub(super) struct Tests {
    pub tests: Vec<Test>,
    pub setup: Vec<FnPtr>,
    pub teardown: Vec<FnPtr>,
}

#[derive(Default)]
pub(super) struct Declarations {
    pub script: Tests,
    /// What `--set` gives.
    pub given: BTreeMap<String, String>,
    /// The parameters of all scripts so far, and their values.
    pub parameters: Vec<(String, String)>,
    /// The first that a script has given.
    pub title: Option<String>,
}

pub(super) struct Script {
    pub path: PathBuf,
    ast: AST,
    /// What its top level has left, with the helpers under their names.
    module: Module,
    /// Its own and its helpers', as [`calls::words`] has them.
    pub words: HashSet<String>,
    pub declared: Tests,
}

impl Script {
    /// Calls one of its closures. `FnPtr::call` would not let that see what the script has imported.
    pub fn call(&self, engine: &Engine, part: &FnPtr) -> ScriptResult {
        let mut global = engine.new_global_runtime_state();
        global.lib.push(self.ast.shared_lib().clone());
        global.source = self.ast.source().map(Into::into);
        for (name, helper) in self.module.iter_sub_modules() {
            global.push_import(name, helper.clone());
        }
        let context =
            NativeCallContext::from((engine, part.fn_name(), None, &global, Position::NONE));
        part.call_raw(&context, None, []).map(drop)
    }
}

pub(super) fn load(host: &Host, engine: &Engine, options: &Options) -> Result<Vec<Script>> {
    let mut paths = Vec::new();
    for path in &options.scripts {
        find(path, &mut paths)?;
    }
    let compiled =
        paths.iter().map(|path| compile(host, engine, path)).collect::<Result<Vec<_>>>()?;
    host.declarations.borrow_mut().given = options.parameters.iter().cloned().collect();
    let mut scripts = Vec::new();
    for (path, ast) in paths.into_iter().zip(compiled) {
        host.result.replace(TestResult { file: host.name_of(&path), ..Default::default() });
        host.imports.replace(Imports::of(&path));
        let mut module = Module::new();
        host.attempt(None, || {
            Module::eval_ast_as_new(Scope::new(), &ast, engine).map(|it| module = it)
        });
        let Imports { mut words, functions, .. } = host.imports.take();
        let result = host.result.take();
        match result.problems.first() {
            Some(_) if result.outcome == Outcome::Interrupted => return Err(Error::interrupted()),
            Some(problem) => return Err(Error::file(problem.to_string().replace("\n  ", "\n"))),
            None => {}
        }
        let declared = std::mem::take(&mut host.declarations.borrow_mut().script);
        check_calls_of_helpers(&path, &ast, &functions)?;
        words.extend(calls::words(&ast));
        scripts.push(Script { path, ast, module, words, declared });
    }
    check_parameters(&host.declarations.borrow())?;
    select(&mut scripts, options)?;
    Ok(scripts)
}

/// Adds the scripts that `path` means. Folders within a folder are searched too, but not links to
/// them, nor anything hidden.
fn find(path: &Path, found: &mut Vec<PathBuf>) -> Result<()> {
    if !path.is_dir() {
        let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.into());
        if !found.iter().any(|other| real(other) == real(path)) {
            found.push(path.into());
        }
        return Ok(());
    }
    let entries = fs::read_dir(path).and_then(Iterator::collect::<std::io::Result<Vec<_>>>);
    let mut entries = entries.map_err(|cause| Error::io("read", path, &cause))?;
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in
        entries.iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
    {
        let path = entry.path();
        let is_script = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("rhai"));
        if is_script && !path.is_dir() || entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            find(&path, found)?;
        }
    }
    Ok(())
}

pub(super) fn compile(host: &Host, engine: &Engine, path: &Path) -> Result<AST> {
    let mut text = files::read_text(path)?;
    if text.starts_with("#!") {
        text.replace_range(..2, "//");
    }
    let compiled = engine.compile(&text);
    let mut ast = compiled.map_err(|it| located(path, &text, it.position(), it.err_type()))?;
    ast.set_source(host.name_of(path));
    calls::first_unknown(engine, &ast).map_or(Ok(ast), |it| Err(unknown_function(path, &text, it)))
}

/// For a file whose top level has run, and has imported helpers with these `functions`.
pub(super) fn check_calls_of_helpers(
    path: &Path,
    ast: &AST,
    functions: &HashSet<String>,
) -> Result<()> {
    let Some(unknown) = calls::first_unknown_of_helper(ast, functions) else { return Ok(()) };
    Err(unknown_function(path, &files::read_text(path)?, unknown))
}

fn located(path: &Path, text: &str, position: Position, what: impl std::fmt::Display) -> Error {
    let (file, line) = (path.display(), position.line().unwrap_or(1));
    let column = position.position().unwrap_or(1);
    let source = text.lines().nth(line - 1).unwrap_or_default().trim();
    let source: String = source.chars().take(120).collect();
    Error::file(format!("{file}:{line}:{column}: {what}")).detail(printable(&source))
}

fn unknown_function(path: &Path, text: &str, unknown: calls::UnknownCall) -> Error {
    let what = format!("there is no function `{}`", unknown.name);
    let hint = unknown.nearest.map(|near| format!("did you mean `{near}`?"));
    Error { hint, ..located(path, text, unknown.position, what) }
}

fn check_parameters(declarations: &Declarations) -> Result<()> {
    let names = || declarations.parameters.iter().map(|(name, _)| name.as_str());
    let Some(unknown) = declarations.given.keys().find(|key| !names().any(|name| name == *key))
    else {
        return Ok(());
    };
    let hint = match files::nearest(unknown, names()) {
        Some(near) => format!("did you mean `{near}`?"),
        None if names().next().is_none() => {
            "a script declares one with param(name, default)".into()
        }
        None => format!("the parameters are {}", names().collect::<Vec<_>>().join(", ")),
    };
    Err(Error::usage(format!("no script has a parameter `{}`", printable(unknown))).hint(hint))
}

/// Drops the tests that the filters leave out. A run with none left would prove nothing.
fn select(scripts: &mut [Script], options: &Options) -> Result<()> {
    let count = |scripts: &[Script]| scripts.iter().map(|s| s.declared.tests.len()).sum::<usize>();
    let declared = count(scripts);
    if declared == 0 {
        let paths: Vec<_> = options.scripts.iter().map(|path| path.display().to_string()).collect();
        return Err(Error::usage(format!("there are no tests in {}", paths.join(", ")))
            .hint("a script ends in .rhai, and declares a test with test(\"name\", || { ... });"));
    }
    for script in scripts.iter_mut().filter(|_| !options.filters.is_empty()) {
        script.declared.tests.retain(|test| {
            let name = test.name.to_lowercase();
            options.filters.iter().any(|filter| name.contains(&filter.to_lowercase()))
        });
    }
    if count(scripts) == 0 {
        let filters = options.filters.join("\" or \"");
        return Err(Error::usage(format!(
            "no tests match: none of {declared} has \"{filters}\" in its name"
        )));
    }
    Ok(())
}
