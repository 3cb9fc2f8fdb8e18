//! Finds calls of functions that do not exist. Rhai itself notices one only when it comes to it,
//! which may be in the middle of a motion.

use std::collections::HashSet;

use rhai::{AST, ASTNode, Engine, Expr, FnPtr, Position, Stmt};

#[allow(unused_imports)]
use super::no_module::WithoutModules;
use crate::files;

/// Functions that are part of the language, and so in no module.
const KEYWORDS: [&str; 9] =
    ["print", "debug", "type_of", "Fn", "call", "curry", "is_shared", "is_def_var", "is_def_fn"];

pub(super) struct UnknownCall {
    pub name: String,
    pub position: Position,
    pub nearest: Option<String>,
}

pub(super) fn first_unknown(engine: &Engine, ast: &AST) -> Option<UnknownCall> {
    let native = engine.collect_fn_metadata(None, |it| Some(it.metadata.name.to_string()), true);
    let own = ast.iter_functions().map(|function| function.name);
    let functions: HashSet<&str> =
        native.iter().map(String::as_str).chain(own).chain(KEYWORDS).collect();
    // A closure in a variable or in a map is called by whatever name the script has given it.
    let (mut calls, mut names) = (Vec::new(), HashSet::new());
    ast.walk(&mut |path| {
        match path.last() {
            Some(
                ASTNode::Expr(Expr::FnCall(call, at) | Expr::MethodCall(call, at))
                | ASTNode::Stmt(Stmt::FnCall(call, at)),
            ) if call.op_token.is_none()
                && !call.is_qualified()
                && call.name.starts_with(char::is_alphabetic) =>
            {
                calls.push((*at, call.name.to_string()));
            }
            Some(ASTNode::Expr(Expr::Map(map, _))) => {
                names.extend(map.0.iter().map(|(key, _)| key.name.to_string()));
            }
            Some(ASTNode::Expr(Expr::Property(it, _))) => _ = names.insert(it.2.to_string()),
            Some(ASTNode::Expr(Expr::StringConstant(text, _))) => {
                names.insert(text.to_string());
            }
            Some(ASTNode::Expr(Expr::DynamicConstant(value, _))) => {
                let map = value.read_lock::<rhai::Map>();
                names.extend(map.iter().flat_map(|map| map.keys().map(ToString::to_string)));
            }
            _ => {}
        }
        true
    });
    calls.retain(|(_, name)| !functions.contains(&**name) && !names.contains(name));
    first_of(calls, functions)
}

/// The same among calls such as `helper::name()`, given the `functions` of all helpers.
pub(super) fn first_unknown_of_helper(
    ast: &AST,
    functions: &HashSet<String>,
) -> Option<UnknownCall> {
    let mut calls = Vec::new();
    ast.walk(&mut |path| {
        if let Some(ASTNode::Expr(Expr::FnCall(call, at)) | ASTNode::Stmt(Stmt::FnCall(call, at))) =
            path.last()
            && call.is_qualified()
            && !functions.contains(call.name.as_str())
        {
            calls.push((*at, call.name.to_string()));
        }
        true
    });
    first_of(calls, functions.iter().map(String::as_str).collect())
}

fn first_of(calls: Vec<(Position, String)>, functions: HashSet<&str>) -> Option<UnknownCall> {
    let (position, name) = calls.into_iter().min()?;
    let mut candidates = Vec::from_iter(functions.into_iter().filter(|it| !it.contains('$')));
    candidates.sort_unstable();
    let nearest = files::nearest(&name, candidates).map(Into::into);
    Some(UnknownCall { name, position, nearest })
}

/// The names of all functions that a script calls, and all its texts, which `Fn` could make such.
pub(super) fn words(ast: &AST) -> HashSet<String> {
    let mut found = HashSet::new();
    ast.walk(&mut |path| {
        found.extend(match path.last() {
            Some(
                ASTNode::Expr(Expr::FnCall(call, _) | Expr::MethodCall(call, _))
                | ASTNode::Stmt(Stmt::FnCall(call, _)),
            ) => Some(call.name.to_string()),
            Some(ASTNode::Expr(Expr::StringConstant(text, _))) => Some(text.to_string()),
            Some(ASTNode::Expr(Expr::DynamicConstant(value, _))) => {
                value.read_lock::<FnPtr>().map(|function| function.fn_name().into())
            }
            _ => None,
        });
        true
    });
    found
}
