//! The functions that scripts can call, and the engine that knows them.

mod ask;
mod bench;
mod checks;
mod declare;
mod exhibits;
mod measure;
mod motion;
mod ring;
mod values;

use std::rc::Rc;

pub(super) use bench::NEEDS_BENCH;
use rhai::{Dynamic, Engine, ImmutableString};

#[allow(unused_imports)]
use super::no_module::WithoutModules;
use super::{
    helpers::Resolver,
    host::{Host, ScriptResult, misuse},
};

const LONGEST_STRING: usize = 1 << 24;

/// Registers a function that uses the host: `define!(engine, host, "name", |a: T| body)`.
macro_rules! define {
    ($engine:ident, $host:ident, $name:expr, |$($argument:ident: $type:ty),*| $body:expr) => {{
        let $host = $host.clone();
        $engine.register_fn($name, move |$($argument: $type),*| -> $crate::script::host::ScriptResult<_> {
            $body
        });
    }};
    ($engine:ident, $host:ident, $name:expr, || $body:expr) => {
        $crate::script::api::define!($engine, $host, $name, | | $body)
    };
}
use define;

/// An engine that can reach nothing but the ring and its helpers, and that cannot exhaust the host's memory by
/// one value or by recursion.
pub(super) fn engine(host: &Rc<Host>) -> Engine {
    let mut engine = Engine::new();
    engine
        .set_strict_variables(true)
        .set_fail_on_invalid_map_property(true)
        .set_max_call_levels(100)
        .set_max_expr_depths(128, 128)
        .set_max_string_size(LONGEST_STRING)
        .set_max_array_size(1 << 20)
        .set_max_map_size(1 << 20)
        .set_module_resolver(Resolver(host.clone()))
        .disable_symbol("eval")
        .register_fn("replace", |text: &mut _, old: &str, new: &str| replace(text, old, new))
        .register_fn("replace", |text: &mut _, old: char, new: &str| {
            replace(text, &old.to_string(), new)
        });
    let [stepping, printing, debugging] = [(); 3].map(|()| host.clone());
    engine
        .on_progress(move |_| (!stepping.step()).then_some(Dynamic::UNIT))
        .on_print(move |text| printing.print(text))
        .on_debug(move |text, _, _| debugging.print(text));
    for register in [
        declare::register,
        checks::register,
        measure::register,
        exhibits::register,
        ask::register,
        motion::register,
        ring::register,
        bench::register,
    ] {
        register(&mut engine, host);
    }
    engine
}

/// Rhai's own builds its result before it looks at the length, which may be terabytes.
fn replace(text: &mut ImmutableString, old: &str, new: &str) -> ScriptResult {
    let growth = text.matches(old).count() * new.len().saturating_sub(old.len());
    if text.len() + growth > LONGEST_STRING {
        return Err(misuse(format!("a string may have {} MiB at most", LONGEST_STRING >> 20)));
    } else if !text.is_empty() {
        *text = text.replace(old, new).into();
    }
    Ok(())
}
