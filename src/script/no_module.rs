//! Stand-ins for what Rhai lacks under its feature `no_module`.
//!
//! A program that uses Rhai itself may turn that on, and Cargo then does so for this crate too. It
//! must still build and run its scripts, which then cannot `import`. Wherever Rhai has its own item
//! of one of these names, that one wins. `.ci/api` builds the crate both ways.

#![allow(dead_code)]

use std::rc::Rc;

use rhai::{AST, Engine, FnCallExpr, GlobalRuntimeState, Module, Position, Scope};

use super::host::ScriptResult;

pub(super) trait ModuleResolver {
    fn resolve(
        &self,
        _: &Engine,
        _: Option<&str>,
        _: &str,
        _: Position,
    ) -> ScriptResult<Rc<Module>>;
}

pub(super) trait WithoutModules {
    fn set_module_resolver(&mut self, _: impl Sized) -> &mut Self {
        self
    }

    fn eval_ast_as_new(_: Scope, ast: &AST, engine: &Engine) -> ScriptResult<Module> {
        engine.run_ast(ast).map(|()| Module::new())
    }

    fn push_import(&mut self, _: &str, _: Rc<Module>) {}

    fn is_qualified(&self) -> bool {
        false
    }
}

impl WithoutModules for Engine {}
impl WithoutModules for Module {}
impl WithoutModules for GlobalRuntimeState {}
impl WithoutModules for FnCallExpr {}
