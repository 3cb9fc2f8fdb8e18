//! The files that a script imports. They come from its own folder, or from one within that.

use std::{
    collections::HashSet,
    path::{Component, Path, PathBuf},
    rc::Rc,
};

use rhai::{Engine, EvalAltResult, Module, Position, Scope};

#[allow(unused_imports)]
use super::no_module::{ModuleResolver, WithoutModules};
use super::{
    calls,
    host::{Host, ScriptResult, raise},
    suite::{check_calls_of_helpers, compile},
};
use crate::{Error, Result, wire::text::printable};

/// So many imports one script may make, with those of its helpers.
const MOST_IMPORTS: usize = 100;

/// What one script's top level has imported so far.
#[derive(Default)]
pub(super) struct Imports {
    /// The script, and the helpers that are being read.
    open: Vec<PathBuf>,
    count: usize,
    /// As [`calls::words`] has them.
    pub words: HashSet<String>,
    /// The names of the helpers' functions.
    pub functions: HashSet<String>,
}

impl Imports {
    pub fn of(script: &Path) -> Self {
        Self { open: vec![script.into()], ..Self::default() }
    }

    fn find(&self, name: &str) -> Result<PathBuf> {
        let refusal =
            |why: &str| Error::usage(format!("cannot import {:?}: {why}", printable(name)));
        let importer = self.open.last().ok_or_else(|| refusal("that belongs at the top level"))?;
        let ending = if name.to_lowercase().ends_with(".rhai") { "" } else { ".rhai" };
        let path = importer.with_file_name(format!("{name}{ending}"));
        let is_below = |part: Component| matches!(part, Component::Normal(_) | Component::CurDir);
        let outside = || refusal("a helper must be in the script's folder, or in one within that");
        if !Path::new(name).components().all(is_below) {
            return Err(outside());
        }
        let real = |path: &Path| path.canonicalize().map_err(|it| Error::io("read", path, &it));
        if !real(&path)?.starts_with(real(&importer.with_file_name("."))?) {
            Err(outside())
        } else if self.open.iter().any(|open| real(open).ok() == real(&path).ok()) {
            Err(refusal("it would import itself"))
        } else if self.count == MOST_IMPORTS {
            Err(refusal(&format!("a script can make {MOST_IMPORTS} imports")))
        } else {
            Ok(path)
        }
    }
}

pub(super) struct Resolver(pub Rc<Host>);

// The glob brings Rhai's own trait, if it has one.
const _: () = {
    use rhai::*;

    impl ModuleResolver for Resolver {
        fn resolve(
            &self,
            engine: &Engine,
            _: Option<&str>,
            name: &str,
            at: Position,
        ) -> ScriptResult<Rc<Module>> {
            self.import(engine, name, at)
        }
    }
};

impl Resolver {
    fn import(&self, engine: &Engine, name: &str, at: Position) -> ScriptResult<Rc<Module>> {
        let host = &self.0;
        let located = |error: Error| {
            let mut error = raise(error);
            error.set_position(at);
            error
        };
        let path = host.imports.borrow().find(name).map_err(located)?;
        let ast = compile(host, engine, &path).map_err(located)?;
        {
            let mut imports = host.imports.borrow_mut();
            imports.count += 1;
            imports.words.extend(calls::words(&ast));
            imports.functions.extend(ast.iter_functions().map(|it| it.name.to_owned()));
            imports.open.push(path.clone());
        }
        let module = Module::eval_ast_as_new(Scope::new(), &ast, engine);
        host.imports.borrow_mut().open.pop();
        let within = |error| Box::new(EvalAltResult::ErrorInModule(host.name_of(&path), error, at));
        let module = module.map_err(within)?;
        check_calls_of_helpers(&path, &ast, &host.imports.borrow().functions).map_err(located)?;
        Ok(Rc::new(module))
    }
}

/// The file in which `error` came about, if that is known.
pub(super) fn file_of(error: &EvalAltResult) -> Option<&str> {
    match error {
        EvalAltResult::ErrorInFunctionCall(_, file, inner, _)
        | EvalAltResult::ErrorInModule(file, inner, _) => {
            file_of(inner).or(Some(&**file).filter(|it| !it.is_empty()))
        }
        _ => None,
    }
}
