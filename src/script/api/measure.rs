//! Measurements: values with their units and limits.

use std::rc::Rc;

use rhai::{Dynamic, Engine, Map, NativeCallContext as Context};
use serde::Deserialize;
use serde_json::json;

use super::{
    checks::problem,
    define,
    motion::{probe_one, with_options},
    values::{self, Axis, number},
};
use crate::{
    Error,
    ops::axis::AxisRef,
    report::{Amount, Measurement, Outcome, Reading, is_distance},
    script::host::{Host, ScriptResult, misuse, raise},
};

const MOST_MEASUREMENTS: usize = 1000;
const LONGEST_TEXT: usize = 2000;
const COUNTS: &str = "counts";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Limits {
    min: Option<Reading>,
    max: Option<Reading>,
    equals: Option<Reading>,
    unit: Option<String>,
    /// Bare numbers are its counts.
    axis: Option<AxisRef>,
}

pub(super) fn register(engine: &mut Engine, host: &Rc<Host>) {
    with_options!(engine, host, "measure", |at: Context, name: &str, value: Dynamic; limits| {
        let mut limits = limits;
        if let Some(truth) = limits.get_mut("equals").filter(|it| it.is_bool()) {
            *truth = truth.to_string().into();
        }
        measure(&host, &at, name, &value, values::options(limits)?)
    });
}

fn amount(reading: &Reading) -> ScriptResult<Amount> {
    match reading {
        Reading::Number(value) => Ok(Amount { value: *value, unit: String::new() }),
        Reading::Text(typed) => {
            Amount::parse(typed).map_err(|why| misuse(format!("cannot take {typed:?}: {why}")))
        }
    }
}

/// The counts of `axis` in one `unit`.
fn counts_in(host: &Host, axis: &AxisRef, unit: &str) -> ScriptResult<f64> {
    let one = Amount { value: 1.0, unit: unit.into() };
    let base = one.base_unit();
    let (distance, per) = base.split_once('/').unwrap_or((&base, "s"));
    let size = one.in_unit(&base).filter(|_| is_distance(unit) && matches!(per, "s" | "s2"));
    let size = size.ok_or_else(|| misuse(format!("an axis has no counts for {unit:?}")))?;
    // Whole counts are too coarse for just one. These degrees are whole turns.
    let many = json!({"counts": format!("3600000{distance}")});
    Ok(probe_one(host, Axis(axis.clone()), many)? / 3.6e6 * size)
}

impl Limits {
    /// The unit in which `value` and the limits, which are the `others`, are to be kept.
    fn unit_for(&self, name: &str, value: &Amount, others: &[&Amount]) -> ScriptResult<String> {
        let mut named = others.iter().map(|it| &it.unit).filter(|unit| !unit.is_empty());
        let Some(first) = named.next().filter(|_| self.unit.is_none() && value.unit.is_empty())
        else {
            let own =
                if value.unit.is_empty() && self.axis.is_some() { COUNTS } else { &value.unit };
            return Ok(self.unit.clone().unwrap_or(own.into()));
        };
        if self.axis.is_some() || !is_distance(first) && named.all(|unit| unit == first) {
            return Ok(first.clone());
        }
        let error =
            Error::usage(format!("the limits of {name:?} have a unit, and its value has none"));
        Err(raise(
            error.hint("name that with `unit: \"mm\"`, or with `axis: x` if it is in counts"),
        ))
    }

    /// The measurement that `value` belongs to, still empty, and `value` in its unit.
    fn apply(
        self,
        host: &Host,
        name: &str,
        value: Reading,
    ) -> ScriptResult<(Measurement, Reading)> {
        let empty = Measurement { name: name.into(), ..Measurement::default() };
        let is_ranged = self.min.is_some() || self.max.is_some();
        let is_numeric = is_ranged || self.unit.is_some() || self.axis.is_some();
        if self.equals.is_some() && is_ranged {
            return Err(misuse(format!("{name:?} can have `equals`, or else `min` and `max`")));
        } else if value.number().is_none() && !is_numeric {
            let equals = self.equals.as_ref().map(Reading::to_string);
            return Ok((Measurement { is_text: true, equals, ..empty }, value));
        }
        let limit =
            |own: &Option<Reading>| own.as_ref().or(self.equals.as_ref()).map(amount).transpose();
        let (value, min, max) = (amount(&value)?, limit(&self.min)?, limit(&self.max)?);
        let unit = self.unit_for(name, &value, &Vec::from_iter(min.iter().chain(&max)))?;
        let convert = |it: &Amount| match (&self.axis, it.unit.is_empty(), unit == COUNTS) {
            (Some(axis), true, false) => Ok(it.value / counts_in(host, axis, &unit)?),
            (Some(axis), false, true) => Ok(it.value * counts_in(host, axis, &it.unit)?),
            _ => it.in_unit(&unit).ok_or_else(|| {
                let error = Error::usage(format!("{name:?} is in {unit:?}, not in {:?}", it.unit));
                raise(if unit == COUNTS {
                    error.hint("say whose counts with `axis: x`")
                } else {
                    error
                })
            }),
        };
        let [min, max] = [min, max].map(|limit| limit.as_ref().map(convert).transpose());
        let (min, max, value) = (min?, max?, number(&convert(&value)?.into())?);
        if min.zip(max).is_some_and(|(min, max)| min > max) {
            return Err(misuse(format!("the `min` of {name:?} is above its `max`")));
        }
        Ok((Measurement { unit, min, max, ..empty }, Reading::Number(value)))
    }
}

/// Notes a value. One outside its limits fails the test, but does not end it.
fn measure(host: &Host, at: &Context, name: &str, value: &Dynamic, limits: Limits) -> ScriptResult {
    let value = values::reading(value)?;
    host.require_test("measure")?;
    let length = if let Reading::Text(text) = &value { text.len() } else { 0 };
    if length > LONGEST_TEXT {
        return Err(misuse(format!("the text of {name:?} is longer than {LONGEST_TEXT} bytes")));
    }
    let (fresh, value) = limits.apply(host, name, value)?;
    let time =
        host.keeps_reading(1 + length / 32).then(|| (host.now() - host.start.get()).as_secs_f64());
    let mut result = host.result.borrow_mut();
    let all = &mut result.measurements;
    let index = all.iter().position(|it| it.is_like(&fresh)).unwrap_or(all.len());
    if index == MOST_MEASUREMENTS {
        return Err(misuse(format!(
            "a test can have {MOST_MEASUREMENTS} measurements: reuse names"
        )));
    } else if index == all.len() {
        all.push(fresh);
    }
    let measurement = &mut all[index];
    if !measurement.add(&value, time) && measurement.outside == 1 {
        let found = (measurement.limits().unwrap_or_default(), measurement.with_unit(value));
        drop(result);
        host.note(
            Outcome::Failed,
            problem(host, at, &format!("{name} is out of its limits"), found),
        );
    }
    Ok(())
}
