//! Assertions, expected faults and measurements.

use std::rc::Rc;

use rhai::{Dynamic, Engine, FnPtr, Map, NativeCallContext as Context};
use serde::Deserialize;

use super::{
    define,
    values::{self, number, to_json},
};
use crate::{
    ErrorKind,
    script::{
        Measurement, Outcome, Problem,
        host::{Host, ScriptResult, misuse, raised},
        results::rounded,
    },
};

const MOST_MEASUREMENTS: usize = 1000;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Limits {
    min: Option<f64>,
    max: Option<f64>,
    #[serde(default)]
    unit: String,
}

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
    define!(engine, host, "measure", |at: Context, name: &str, value: Dynamic| {
        measure(&host, &at, name, &value, Map::new())
    });
    define!(engine, host, "measure", |at: Context, name: &str, value: Dynamic, limits: Map| {
        measure(&host, &at, name, &value, limits)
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

/// Notes a value. One outside its limits fails the test, but does not end it.
fn measure(host: &Host, at: &Context, name: &str, value: &Dynamic, limits: Map) -> ScriptResult {
    let (value, Limits { min, max, unit }) = (number(value)?, values::options(limits)?);
    if !host.is_in_test() {
        return Err(misuse("`measure` belongs in a test"));
    } else if min.zip(max).is_some_and(|(min, max)| min > max) {
        return Err(misuse(format!("the `min` of {name:?} is above its `max`")));
    }
    let mut result = host.result.borrow_mut();
    let all = &mut result.measurements;
    let is_same =
        |it: &Measurement| (&*it.name, it.min, it.max, &it.unit) == (name, min, max, &unit);
    let index = all.iter().position(is_same).unwrap_or(all.len());
    if index == MOST_MEASUREMENTS {
        return Err(misuse(format!(
            "a test can have {MOST_MEASUREMENTS} measurements: reuse names"
        )));
    } else if index == all.len() {
        all.push(Measurement { name: name.into(), unit, min, max, ..Measurement::default() });
    }
    let measurement = &mut all[index];
    if !measurement.add(value) && measurement.outside == 1 {
        let found =
            (measurement.limits().unwrap_or_default(), measurement.with_unit(rounded(value)));
        drop(result);
        host.note(
            Outcome::Failed,
            problem(host, at, &format!("{name} is out of its limits"), found),
        );
    }
    Ok(())
}
