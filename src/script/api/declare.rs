//! What the top level of a script calls: `test`, `setup`, `teardown` and `param`.

use std::{cell::RefMut, rc::Rc};

use rhai::{Dynamic, Engine, FnPtr, Map};
use serde::Deserialize;

use super::{define, values};
use crate::{
    script::{
        host::{Host, ScriptResult, misuse},
        suite::{Declarations, Test},
    },
    wire::text,
};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TestOptions {
    timeout: Option<Dynamic>,
    #[serde(default)]
    bench: bool,
}

pub(super) fn register(engine: &mut Engine, host: &Rc<Host>) {
    define!(engine, host, "test", |name: &str, body: FnPtr| test(&host, name, Map::new(), body));
    define!(engine, host, "test", |name: &str, options: Map, body: FnPtr| test(
        &host, name, options, body
    ));
    define!(engine, host, "setup", |body: FnPtr| {
        declarations(&host, "setup").map(|mut all| all.script.setup.push(body))
    });
    define!(engine, host, "teardown", |body: FnPtr| {
        declarations(&host, "teardown").map(|mut all| all.script.teardown.push(body))
    });
    define!(engine, host, "param", |name: &str, default: Dynamic| param(&host, name, default));
    // Rhai's own would end a test as if it had passed.
    let exit = || -> ScriptResult { Err(misuse("a script cannot exit: use return, skip or fail")) };
    engine.register_fn("exit", exit).register_fn("exit", move |_: Dynamic| exit());
}

fn declarations<'a>(host: &'a Host, what: &str) -> ScriptResult<RefMut<'a, Declarations>> {
    if host.is_in_test() {
        return Err(misuse(format!(
            "`{what}` belongs at the top level of a script, not in a test"
        )));
    }
    Ok(host.declarations.borrow_mut())
}

fn test(host: &Host, name: &str, options: Map, body: FnPtr) -> ScriptResult {
    let TestOptions { timeout, bench } = values::options(options)?;
    let timeout = timeout.as_ref().map(values::time).transpose()?;
    let tests = &mut declarations(host, "test")?.script.tests;
    if name.trim().is_empty() {
        return Err(misuse("a test needs a name"));
    } else if tests.iter().any(|test| test.name == name) {
        return Err(misuse(format!("two tests are named {name:?}")));
    }
    tests.push(Test { name: name.into(), body, timeout, needs_bench: bench });
    Ok(())
}

/// What `--set` gives for `name`, as the type of `default`.
fn param(host: &Host, name: &str, default: Dynamic) -> ScriptResult<Dynamic> {
    let mut declarations = declarations(host, "param")?;
    let value = match declarations.given.get(name) {
        None => default,
        Some(typed) => {
            let whole = text::parse_integer::<i64>(typed).ok();
            let real = typed.trim().parse().ok().filter(|real: &f64| real.is_finite());
            let (value, wanted) = match default.type_name() {
                "i64" => (whole.map(Dynamic::from), "a whole number"),
                "f64" => (real.map(Dynamic::from), "a number"),
                "bool" => (
                    typed.trim().to_lowercase().parse::<bool>().ok().map(Into::into),
                    "true or false",
                ),
                "string" => (Some(typed.into()), ""),
                _ => (None, "a number, a string or a bool, and cannot be set"),
            };
            value
                .ok_or_else(|| misuse(format!("--set {name}={typed}: `{name}` must be {wanted}")))?
        }
    };
    let entry = (name.to_owned(), value.to_string());
    if !declarations.parameters.contains(&entry) {
        declarations.parameters.push(entry);
    }
    Ok(value)
}
