//! Injecting faults and seeing the truth. On a real ring each of these skips the test.

use std::rc::Rc;

use rhai::{Dynamic, Engine, Map, NativeCallContext as Context};
use serde_json::{Value as Json, json};

use super::{
    define,
    motion::probe_one,
    values::{Axis, from_json, to_json},
};
use crate::script::{
    Outcome,
    host::{Host, ScriptResult},
};

pub(in crate::script) const NEEDS_BENCH: &str = "it needs the virtual bench";

pub(super) fn register(engine: &mut Engine, host: &Rc<Host>) {
    define!(engine, host, "on_bench", || Ok(host.is_virtual()));
    for (name, fault) in [("block", "block"), ("mend", "clear")] {
        define!(engine, host, name, |at: Context, axis: Axis| harm(&host, &at, axis, fault.into()));
    }
    for (name, fault) in [
        ("press", "press"),
        ("release", "release"),
        ("slip", "slip"),
        ("load", "load"),
        ("driver_fault", "driver"),
    ] {
        define!(engine, host, name, |at: Context, axis: Axis, value: Dynamic| {
            harm(&host, &at, axis, json!({fault: to_json(value)?}))
        });
    }
    for name in ["unplug", "plug", "power_cycle"] {
        define!(engine, host, name, |at: Context, device: i64| {
            inject(&host, &at, json!({name: {"device": device}}))
        });
    }
    define!(engine, host, "inject", |at: Context, fault: Map| inject(&host, &at, to_json(fault)?));
    define!(engine, host, "truth", |at: Context, axis: Axis| {
        require(&host, &at)?;
        let number = number_of(&host, axis)?;
        from_json(&host.op("sim.truth", json!({}))?[number])
    });
}

fn require(host: &Host, at: &Context) -> ScriptResult {
    if host.is_virtual() {
        Ok(())
    } else {
        Err(host.end(Outcome::Skipped, host.problem_at(at, NEEDS_BENCH)))
    }
}

fn number_of(host: &Host, axis: Axis) -> ScriptResult<usize> {
    Ok(probe_one(host, axis, "place".into())? as usize)
}

fn inject(host: &Host, at: &Context, fault: Json) -> ScriptResult {
    require(host, at)?;
    host.op("sim.inject", fault).map(drop)
}

fn harm(host: &Host, at: &Context, axis: Axis, fault: Json) -> ScriptResult {
    inject(host, at, json!({"axis": {"axis": number_of(host, axis)?, "fault": fault}}))
}
