//! Axes: motion and readings.

use std::rc::Rc;

use rhai::{Array, Dynamic, Engine, Map};
use serde_json::{Value as Json, json};

use super::{
    define,
    values::{Axis, from_json, normalise_time, number, quantity, request, to_json},
};
use crate::{
    ops::axis::AxisRef,
    script::host::{Host, ScriptResult, misuse},
};

/// Registers a function without a last argument of options, and with one.
macro_rules! with_options {
    ($engine:ident, $host:ident, $name:expr, |$($argument:ident: $type:ty),*; $options:ident| $body:expr) => {
        define!($engine, $host, $name, |$($argument: $type),*| {
            let $options = Map::new();
            $body
        });
        define!($engine, $host, $name, |$($argument: $type,)* $options: Map| $body);
    };
}
pub(super) use with_options;

pub(super) fn register(engine: &mut Engine, host: &Rc<Host>) {
    engine
        .register_type_with_name::<Axis>("Axis")
        .register_fn("axis", |name: &str| Axis(name.into()))
        .register_fn("axis", |number: i64| Axis(number.to_string().as_str().into()))
        .register_fn("to_string", |axis: Axis| axis.to_string())
        .register_fn("to_debug", |axis: Axis| format!("axis({axis})"));
    define!(engine, host, "axes", || {
        let names =
            host.axis_names.get().ok_or_else(|| misuse("`axes` can be used only in a test"))?;
        let axis = |name: &String| Dynamic::from(Axis(AxisRef::from(name.as_str())));
        Ok(names.iter().map(axis).collect::<Array>())
    });
    commands::<Axis>(engine, host);
    commands::<Array>(engine, host);
    for (name, background) in [("go_to", false), ("start_go_to", true)] {
        with_options!(engine, host, name, |position: &str; options| {
            go(&host, json!({"to": position}), options, background)
        });
    }
    readings(engine, host);
}

/// One axis, or an array of them. A command to an array takes an array of values.
trait Axes: Clone + 'static {
    fn list(self) -> ScriptResult<Vec<Json>>;
    fn values(values: Dynamic) -> Array;
}

impl Axes for Axis {
    fn list(self) -> ScriptResult<Vec<Json>> {
        Ok(vec![json!(self.0)])
    }

    fn values(value: Dynamic) -> Array {
        vec![value]
    }
}

impl Axes for Array {
    fn list(self) -> ScriptResult<Vec<Json>> {
        // To the operations, no axes would mean all.
        if self.is_empty() {
            return Err(misuse("the array of axes is empty"));
        }
        self.into_iter().map(to_json).collect()
    }

    fn values(values: Dynamic) -> Array {
        values.try_cast().unwrap_or_default()
    }
}

/// Each axis with its value under `key`.
fn pairs<A: Axes>(
    axes: A,
    key: &str,
    values: Dynamic,
    convert: fn(Dynamic) -> ScriptResult<Json>,
) -> ScriptResult<Json> {
    let (axes, values) = (axes.list()?, A::values(values));
    if axes.len() != values.len() {
        return Err(misuse(format!("{0} axes need an array of {0} values", axes.len())));
    }
    axes.into_iter()
        .zip(values)
        .map(|(axis, value)| Ok(json!({"axis": axis, key: convert(value)?})))
        .collect()
}

fn commands<A: Axes>(engine: &mut Engine, host: &Rc<Host>) {
    for name in ["enable", "disable", "stop", "reset", "wait"] {
        with_options!(engine, host, name, |axes: A; options| {
            host.op(&format!("axis.{name}"), request(options, [("axes", axes.list()?.into())])?).map(drop)
        });
    }
    for (prefix, background) in [("", false), ("start_", true)] {
        for (name, relative) in [("move_to", false), ("move_by", true)] {
            with_options!(engine, host, format!("{prefix}{name}"), |axes: A, targets: Dynamic; options| {
                let targets = json!({"targets": pairs(axes, "position", targets, quantity)?, "relative": relative});
                go(&host, targets, options, background)
            });
        }
        with_options!(engine, host, format!("{prefix}home"), |axes: A; options| {
            let mut options = options;
            normalise_time(&mut options, "timeout")?;
            let fields = [("axes", axes.list()?.into()), ("background", background.into())];
            host.op("axis.home", request(options, fields)?).map(drop)
        });
        with_options!(engine, host, format!("{prefix}apply_torque"), |axes: A, torques: Dynamic; options| {
            let mut dynamics = options;
            normalise_time(&mut dynamics, "duration")?;
            let request = json!({
                "torques": pairs(axes, "torque", torques, to_json)?,
                "duration": dynamics.remove("duration").map(|time| time.to_string()),
                "dynamics": rates(dynamics)?,
                "background": background,
            });
            host.op("axis.torque", request).map(drop)
        });
        with_options!(engine, host, format!("{prefix}follow"), |axes: A, points: Array; options| {
            let path = json!({"file": "the points", "csv": csv_of(axes.list()?, points)?});
            follow(&host, path, options, background)
        });
        with_options!(engine, host, format!("{prefix}follow_file"), |_axes: A, file: &str; options| {
            follow_file(&host, file, options, background)
        });
    }
    define!(engine, host, "teach", |axes: A, name: &str| {
        host.op("axis.teach", json!({"name": name, "axes": axes.list()?})).map(drop)
    });
    with_options!(engine, host, "jog", |axes: A, velocities: Dynamic; options| {
        let mut dynamics = options;
        normalise_time(&mut dynamics, "duration")?;
        let duration = dynamics.remove("duration").map(|time| time.to_string());
        let request = json!({
            "velocities": pairs(axes, "velocity", velocities, quantity)?,
            "background": duration.is_none(),
            "duration": duration,
            "dynamics": rates(dynamics)?,
        });
        host.op("axis.jog", request).map(drop)
    });
}

/// A move with the targets of `request`.
fn go(host: &Host, mut request: Json, mut options: Map, background: bool) -> ScriptResult {
    // Rhai reserves the word `sync`.
    for (option, key) in [("straight", "sync"), ("direction", "direction")] {
        if let Some(value) = options.remove(option) {
            request[key] = to_json(value)?;
        }
    }
    (request["dynamics"], request["background"]) = (rates(options)?, background.into());
    host.op("axis.move", request).map(drop)
}

/// Speeds and accelerations, with computed ones rounded to whole counts.
fn rates(options: Map) -> ScriptResult<Json> {
    options.into_iter().map(|(key, value)| Ok((key, quantity(value)?))).collect()
}

fn follow(host: &Host, mut path: Json, dynamics: Map, background: bool) -> ScriptResult {
    (path["dynamics"], path["background"]) = (rates(dynamics)?, background.into());
    host.memory.excuse(|| host.op("axis.path", path).map(drop))
}

fn follow_file(host: &Host, file: &str, dynamics: Map, background: bool) -> ScriptResult {
    let file = host.script.borrow().with_file_name(file);
    follow(host, json!({"file": file.to_string_lossy()}), dynamics, background)
}

/// A path file for `points`, each of which is a time in seconds and a position for every axis.
fn csv_of(axes: Vec<Json>, points: Array) -> ScriptResult<String> {
    let cell =
        |value: &Json| value.as_str().map_or(value.to_string(), |text| format!("\"{text}\""));
    let row = |first: String, cells: &[Json]| {
        cells.iter().fold(first, |row, it| row + "," + cell(it).as_str()) + "\n"
    };
    // With its unit, no axis's name can be taken for another column's.
    let heading = |axis: &Json| format!("{} [counts]", cell(axis).trim_matches('"')).into();
    let mut csv = row("time [s]".into(), &Vec::from_iter(axes.iter().map(heading)));
    for point in points {
        let point = Array::values(point);
        let Some((time, positions)) =
            point.split_first().filter(|(_, rest)| rest.len() == axes.len())
        else {
            return Err(misuse(format!(
                "a point is an array of a time and {} positions",
                axes.len()
            )));
        };
        let positions =
            positions.iter().cloned().map(quantity).collect::<ScriptResult<Vec<_>>>()?;
        csv += &row(number(time)?.to_string(), &positions);
    }
    Ok(csv)
}

pub(super) fn probe(host: &Host, axes: Vec<Json>, what: Json) -> ScriptResult<Vec<f64>> {
    let reply = host.op("axis.probe", json!({"axes": axes, "what": what}))?;
    Ok(reply.as_array().into_iter().flatten().filter_map(Json::as_f64).collect())
}

pub(super) fn probe_one(host: &Host, axis: Axis, what: Json) -> ScriptResult<f64> {
    Ok(probe(host, axis.list()?, what)?[0])
}

fn readings(engine: &mut Engine, host: &Rc<Host>) {
    define!(engine, host, "encoder", |name: &str| {
        Ok(probe_one(&host, Axis(name.into()), "encoder".into())? as i64)
    });
    for name in ["position", "encoder", "velocity"] {
        define!(engine, host, name, |axis: Axis| Ok(probe_one(&host, axis, name.into())? as i64));
        define!(engine, host, name, |axes: Array| {
            let values = probe(&host, axes.list()?, name.into())?;
            Ok(values.into_iter().map(|value| Dynamic::from(value as i64)).collect::<Array>())
        });
    }
    define!(
        engine,
        host,
        "is_busy",
        |axis: Axis| Ok(probe_one(&host, axis, "busy".into())? != 0.0)
    );
    define!(engine, host, "is_homed", |axis: Axis| Ok(
        probe_one(&host, axis, "homed".into())? != 0.0
    ));
    define!(engine, host, "torque", |axis: Axis| probe_one(&host, axis, "torque".into()));
    define!(engine, host, "counts", |axis: Axis, distance: Dynamic| {
        Ok(probe_one(&host, axis, json!({"counts": quantity(distance)?}))? as i64)
    });
    define!(engine, host, "in_units", |axis: Axis, counts: i64| probe_one(
        &host,
        axis,
        json!({"long_units": counts})
    ));
    define!(engine, host, "status", |axis: Axis| {
        from_json(&host.op("axis.status", json!({"axes": axis.list()?}))?["axes"][0])
    });
    for (name, background) in [("follow_file", false), ("start_follow_file", true)] {
        with_options!(engine, host, name, |file: &str; options| {
            follow_file(&host, file, options, background)
        });
    }
}
