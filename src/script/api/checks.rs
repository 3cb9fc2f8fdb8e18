//! Assertions and expected faults.

use std::rc::Rc;

use rhai::{Dynamic, Engine, FnPtr, NativeCallContext as Context};
use serde_json::json;

use super::{
    define,
    motion::probe_one,
    values::{Axis, number, quantity, to_json},
};
use crate::{
    ErrorKind,
    report::{Amount, rounded},
    script::{
        Outcome, Problem,
        host::{Host, ScriptResult, misuse, raised},
    },
};

/// What a check wanted and what it found, if those differ.
type Mismatch = Option<(String, String)>;

pub(super) fn register(engine: &mut Engine, host: &Rc<Host>) {
    /// Registers an assertion without a message and with one.
    macro_rules! assertion {
        ($name:literal, |$($argument:ident: $type:ty),*| $mismatch:expr) => {
            define!(engine, host, $name, |at: Context, $($argument: $type),*| {
                judge(&host, &at, concat!($name, " failed"), $mismatch)
            });
            define!(engine, host, $name, |at: Context, $($argument: $type,)* message: &str| {
                judge(&host, &at, message, $mismatch)
            });
        };
    }
    assertion!("assert", |holds: bool| (!holds).then(|| ("true".into(), "false".into())));
    assertion!("assert_eq", |actual: Dynamic, expected: Dynamic| unequal(actual, expected)?);
    assertion!("assert_near", |actual: Dynamic, expected: Dynamic, tolerance: Dynamic| {
        distant(number(&actual)?, number(&expected)?, number(&tolerance)?)?
    });
    define!(engine, host, "assert_at", |at: Context, axis: Axis, to: Dynamic, within: Dynamic| {
        let message = format!("axis {axis} is not where it should be");
        judge(&host, &at, &message, elsewhere(&host, axis, to, within)?)
    });
    define!(engine, host, "assert_at", |at: Context,
                                        axis: Axis,
                                        to: Dynamic,
                                        within: Dynamic,
                                        message: &str| {
        judge(&host, &at, message, elsewhere(&host, axis, to, within)?)
    });
    for (name, outcome) in [("fail", Outcome::Failed), ("skip", Outcome::Skipped)] {
        define!(engine, host, name, |at: Context, message: &str| {
            Err::<(), _>(host.end(outcome, host.problem_at(&at, message)))
        });
    }
    define!(engine, host, "expect_fault", |at: Context, body: FnPtr| expect_fault(
        &host, &at, "", &body
    ));
    define!(engine, host, "expect_fault", |at: Context, words: &str, body: FnPtr| {
        expect_fault(&host, &at, words, &body)
    });
}

pub(super) fn judge(host: &Host, at: &Context, message: &str, mismatch: Mismatch) -> ScriptResult {
    mismatch
        .map_or(Ok(()), |found| Err(host.end(Outcome::Failed, problem(host, at, message, found))))
}

fn problem(
    host: &Host,
    at: &Context,
    message: &str,
    (expected, actual): (String, String),
) -> Problem {
    Problem { expected: Some(expected), actual: Some(actual), ..host.problem_at(at, message) }
}

fn unequal(actual: Dynamic, expected: Dynamic) -> ScriptResult<Mismatch> {
    let shown = (format!("{expected:?}"), format!("{actual:?}"));
    let equal = match actual.is_float() || expected.is_float() {
        true => number(&actual).is_ok_and(|actual| number(&expected).is_ok_and(|it| it == actual)),
        false => to_json(actual)? == to_json(expected)?,
    };
    Ok((!equal).then_some(shown))
}

fn distant(actual: f64, expected: f64, tolerance: f64) -> ScriptResult<Mismatch> {
    if tolerance < 0.0 {
        return Err(misuse(format!("a tolerance cannot be negative, but is {tolerance}")));
    }
    let distant = (actual - expected).abs() > tolerance;
    Ok(distant.then(|| (format!("{expected} ± {tolerance}"), actual.to_string())))
}

fn elsewhere(
    host: &Host,
    axis: Axis,
    position: Dynamic,
    tolerance: Dynamic,
) -> ScriptResult<Mismatch> {
    let probe = |what: &str, distance: &Dynamic| {
        probe_one(host, axis.clone(), json!({what: quantity(distance.clone())?}))
    };
    let (allowed, off) = (probe("counts", &tolerance)?, probe("deviation", &position)?);
    if distant(off, 0.0, allowed)?.is_none() {
        return Ok(None);
    }
    // In the unit in which the position was given.
    let unit = Amount::parse(&position.to_string()).map_or(String::new(), |it| it.unit);
    let size = probe("counts", &format!("1000{unit}").into()).map(|counts| counts / 1e3);
    let (size, unit) = size.map_or((1.0, ""), |size| (size, &unit));
    let actual = rounded((probe("counts", &position)? + off) / size);
    Ok(Some((format!("{position} ± {tolerance}"), format!("{actual}{unit}"))))
}

/// Runs `body`, which must be refused by a device or run into a fault, and returns that error.
fn expect_fault(host: &Host, at: &Context, words: &str, body: &FnPtr) -> ScriptResult<Dynamic> {
    let error = match body.call_within_context::<Dynamic>(at, ()) {
        Ok(_) => None,
        Err(thrown) => {
            let is_mistake = |kind| matches!(kind, ErrorKind::Usage | ErrorKind::File);
            Some(raised(&thrown).filter(|error| !is_mistake(error.kind)).ok_or(thrown)?)
        }
    };
    let mentions = |message: &str| message.to_lowercase().contains(&words.to_lowercase());
    let mismatch = (!error.as_ref().is_some_and(|error| mentions(&error.message))).then(|| {
        let expected =
            if words.is_empty() { String::new() } else { format!(" that mentions {words:?}") };
        (format!("a fault{expected}"), error.clone().map_or("none".into(), |error| error.message))
    });
    judge(host, at, "the expected fault did not come", mismatch)?;
    rhai::serde::to_dynamic(error)
}
