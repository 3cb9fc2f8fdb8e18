//! Time, objects, process data, and any other operation that touches no file.

use std::{rc::Rc, time::Duration};

use rhai::{Dynamic, Engine, FnPtr, Map, NativeCallContext as Context};
use serde_json::{Value as Json, json};

use super::{
    checks::judge,
    define,
    motion::with_options,
    values::{from_json, request, time, to_json},
};
use crate::{
    Error,
    script::host::{Host, ScriptResult, misuse, raise},
    wire::text::format_duration,
};

const DEFAULT_PATIENCE: Duration = Duration::from_secs(10);

/// The families of operations that `op` allows. None takes the ring out of OP.
const ALLOWED: [&str; 10] =
    ["axis", "dc", "doctor", "encoder", "io", "mfc", "pdo", "reg", "scan", "sdo"];
/// Those among them that can write a file or an EEPROM.
const BARRED: [&str; 3] = ["encoder.eeprom.write", "mfc.build", "reg.write"];

pub(super) fn register(engine: &mut Engine, host: &Rc<Host>) {
    define!(engine, host, "now", || Ok((host.now() - host.start.get()).as_secs_f64()));
    // By type, to take the place of Rhai's own, which would sleep on the host's clock.
    define!(engine, host, "sleep", |seconds: i64| sleep(&host, time(&seconds.into())?));
    define!(engine, host, "sleep", |seconds: f64| sleep(&host, time(&seconds.into())?));
    define!(engine, host, "sleep", |typed: &str| sleep(&host, time(&typed.into())?));
    define!(engine, host, "wait_until", |at: Context, condition: FnPtr| {
        wait_until(&host, &at, &condition, DEFAULT_PATIENCE)
    });
    define!(engine, host, "wait_until", |at: Context, condition: FnPtr, limit: Dynamic| {
        wait_until(&host, &at, &condition, time(&limit)?)
    });
    with_options!(engine, host, "sdo_read", |object: Dynamic; options| {
        let request = for_device(options, [("object", object_of(&object))])?;
        from_json(&host.op("sdo.read", request)?["value"])
    });
    with_options!(engine, host, "sdo_write", |object: Dynamic, value: Dynamic; options| {
        let fields = [("object", object_of(&object)), ("value", value.to_string().into())];
        host.op("sdo.write", for_device(options, fields)?).map(drop)
    });
    for (family, list, item) in [("pdo", "entries", "entry"), ("io", "channels", "channel")] {
        with_options!(engine, host, format!("{family}_read"), |name: Dynamic; options| {
            let request = for_device(options, [(list, json!([object_of(&name)]))])?;
            match host.op(&format!("{family}.read"), request)?[list].as_array().map(Vec::as_slice) {
                Some([only]) => from_json(&only["value"]),
                _ => Err(misuse(format!("{name:?} fits several {list}: give a `position`"))),
            }
        });
        with_options!(engine, host, format!("{family}_write"), |name: Dynamic, value: Dynamic; options| {
            let value = value.as_bool().map_or(value.to_string(), |on| u8::from(on).to_string());
            let values = json!([{item: object_of(&name), "value": value}]);
            host.op(&format!("{family}.write"), for_device(options, [("values", values)])?).map(drop)
        });
    }
    with_options!(engine, host, "op", |name: &str; fields| {
        if BARRED.contains(&name) || !ALLOWED.contains(&name.split('.').next().unwrap_or(name)) {
            let (allowed, barred) = (ALLOWED.join(", "), BARRED.join(", "));
            let error = Error::usage(format!("a script cannot run `{name}`"));
            return Err(raise(error.hint(format!("it has the operations of {allowed}, but not {barred}"))));
        }
        if name == "axis.tune" && fields.contains_key("output") {
            return Err(misuse("a script writes no file, so its `axis.tune` takes no `output`"));
        }
        from_json(&host.op(name, to_json(fields)?)?)
    });
}

fn sleep(host: &Host, duration: Duration) -> ScriptResult {
    host.op("ring.sleep", json!({"duration": format_duration(duration)})).map(drop)
}

/// Asks `condition` once in every cycle in which it is not still being asked.
fn wait_until(host: &Host, at: &Context, condition: &FnPtr, limit: Duration) -> ScriptResult {
    let deadline = host.now() + limit;
    while !condition.call_within_context::<bool>(at, ())? {
        let late = (host.now() >= deadline)
            .then(|| (format!("true within {}", format_duration(limit)), "false".into()));
        judge(host, at, "the condition of wait_until did not come true", late)?;
        host.op("ring.sleep", json!({}))?;
    }
    Ok(())
}

/// An object's name or number as the operations read it.
fn object_of(object: &Dynamic) -> Json {
    object.as_int().map_or_else(|_| object.to_string(), |index| format!("{index:#X}")).into()
}

/// A request whose options may name a device by `position` or `alias`.
fn for_device<const N: usize>(mut options: Map, fields: [(&str, Json); N]) -> ScriptResult<Json> {
    let named = ["position", "alias"].into_iter().filter_map(|key| options.remove_entry(key));
    let device: Map = named.collect();
    if !device.is_empty() {
        options.insert("device".into(), device.into());
    }
    request(options, fields)
}
