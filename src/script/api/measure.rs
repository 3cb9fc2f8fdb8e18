//! Measurements: values with their units and limits.

use std::rc::Rc;

use rhai::{Dynamic, Engine, Map, NativeCallContext as Context};
use serde_json::json;

use super::{
    define,
    motion::{probe_one, with_options},
    values::{self, Axis},
};
use crate::{
    Error,
    ops::axis::AxisRef,
    report::{Limits, Outcome, Problem},
    script::{
        Progress,
        host::{Host, ScriptResult, raise, raised},
    },
};

pub(super) fn register(engine: &mut Engine, host: &Rc<Host>) {
    with_options!(engine, host, "measure", |at: Context, name: &str, value: Dynamic; limits| {
        let mut limits = limits;
        if let Some(truth) = limits.get_mut("equals").filter(|it| it.is_bool()) {
            *truth = truth.to_string().into();
        }
        measure(&host, &at, name, &value, values::options(limits)?)
    });
}

/// Notes a value. One outside its limits fails the test, but does not end it.
fn measure(host: &Host, at: &Context, name: &str, value: &Dynamic, limits: Limits) -> ScriptResult {
    let value = values::reading(value)?;
    host.require_test("measure")?;
    let counts = |axis: &AxisRef, distance: &str| {
        probe_one(host, Axis(axis.clone()), json!({"counts": distance}))
            .map_err(|thrown| raised(&thrown).unwrap_or_else(Error::interrupted))
    };
    let measured = limits.apply(name, value, &counts).map_err(raise)?;
    let time = (host.now() - host.start.get()).as_secs_f64();
    let warn = |warning: &str| (host.show)(Progress::Warning(warning.into()));
    let found = host.room.measure(&mut host.result.borrow_mut(), measured, time, warn);
    if let Some(problem) = found.map_err(raise)? {
        let Problem { file, line, .. } = host.problem_at(at, "");
        host.note(Outcome::Failed, Problem { file, line, ..problem });
    }
    Ok(())
}
