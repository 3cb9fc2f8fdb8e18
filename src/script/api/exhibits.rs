//! Statistics, and a report's title, notes, tables and plots.

use std::rc::Rc;

use rhai::{Array, Dynamic, Engine, Map, serde::to_dynamic};
use serde::Deserialize;

use super::{
    define,
    motion::with_options,
    values::{self, number},
};
use crate::{
    report::{Chart, Curve, CurveStyle, Exhibit, Line, Positioning, Statistics},
    script::host::{Host, ScriptResult, misuse, raise},
};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct PlotOptions {
    x: String,
    y: String,
    style: Option<CurveStyle>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Units {
    /// Of the targets.
    unit: String,
    deviation_unit: Option<String>,
}

pub(super) fn register(engine: &mut Engine, host: &Rc<Host>) {
    define!(engine, host, "readings", |name: &str| {
        let result = host.result.borrow();
        let named = result.measurements.iter().filter(|it| it.name == name);
        named.flat_map(|it| &it.readings).map(to_dynamic).collect::<ScriptResult<Array>>()
    });
    engine
        .register_fn("stats", |values: Array| to_dynamic(statistics(&values)?))
        .register_fn("mean", |values: Array| statistics(&values).map(|it| it.mean))
        .register_fn("std_dev", |values: Array| statistics(&values).map(|it| it.std_dev))
        .register_fn("fit", |xs: Array, ys: Array| {
            let (xs, ys) = (numbers(&xs)?, numbers(&ys)?);
            let line = Line::fit(&xs, &ys).filter(|_| xs.len() == ys.len());
            to_dynamic(
                line.ok_or_else(|| misuse("`fit` needs a y for each x, and two different x"))?,
            )
        });
    define!(engine, host, "title", |title: &str| {
        host.declarations.borrow_mut().title.get_or_insert(title.chars().take(200).collect());
        Ok(())
    });
    define!(engine, host, "note", |text: &str| exhibit(&host, "note", Exhibit::Note(text.into())));
    define!(engine, host, "table", |title: &str, columns: Array, rows: Array| {
        let row = |row: Dynamic| match row.into_array() {
            Ok(cells) if cells.len() == columns.len() => {
                cells.iter().map(values::reading).collect()
            }
            _ => {
                Err(misuse(format!("each row of {title:?} is an array of {} cells", columns.len())))
            }
        };
        let rows = rows.into_iter().map(row).collect::<ScriptResult<_>>()?;
        let columns = columns.iter().map(ToString::to_string).collect();
        exhibit(&host, "table", Exhibit::Table { title: title.into(), columns, rows })
    });
    with_options!(engine, host, "plot", |title: &str, xs: Array, ys: Array; options| {
        plot(&host, title, &xs, Map::from([("".into(), ys.into())]), options)
    });
    with_options!(engine, host, "plot", |title: &str, xs: Array, curves: Map; options| {
        plot(&host, title, &xs, curves, options)
    });
    with_options!(engine, host, "iso_230_2", |targets: Array, up: Array, down: Array; options| {
        let Units { unit, deviation_unit } = values::options(options)?;
        let side = |all: Array| all.iter().map(inner_numbers).collect::<ScriptResult<Vec<_>>>();
        let test = Positioning::of(&numbers(&targets)?, &side(up)?, &side(down)?).ok_or_else(|| {
            misuse("`iso_230_2` needs two or more deviations from each side for each target")
        })?;
        for part in test.exhibits([&unit, deviation_unit.as_ref().unwrap_or(&unit)]) {
            exhibit(&host, "iso_230_2", part)?;
        }
        to_dynamic(test.figures())
    });
}

fn numbers(values: &Array) -> ScriptResult<Vec<f64>> {
    values.iter().map(number).collect()
}

fn inner_numbers(values: &Dynamic) -> ScriptResult<Vec<f64>> {
    let array = values.read_lock::<Array>();
    numbers(&*array.ok_or_else(|| misuse(format!("expected an array, not {values:?}")))?)
}

fn statistics(values: &Array) -> ScriptResult<Statistics> {
    Statistics::of(&numbers(values)?).ok_or_else(|| misuse("an empty array has no statistics"))
}

fn plot(host: &Host, title: &str, xs: &Array, curves: Map, options: Map) -> ScriptResult {
    let (PlotOptions { x, y, style }, xs) = (values::options(options)?, numbers(xs)?);
    let style = style.unwrap_or(if xs.len() <= 50 { CurveStyle::Marked } else { CurveStyle::Line });
    let curve = |(colour, (name, ys)): (usize, (&_, &Dynamic))| match inner_numbers(ys)? {
        ys if ys.len() == xs.len() => Ok(Curve::new(
            AsRef::<str>::as_ref(name),
            colour,
            style,
            xs.iter().zip(ys).map(|(&x, y)| [x, y]),
        )),
        ys => Err(misuse(format!("{title:?} has {} x, and {} y", xs.len(), ys.len()))),
    };
    let curves = curves.iter().enumerate().map(curve).collect::<ScriptResult<_>>()?;
    exhibit(host, "plot", Exhibit::Plot(Chart { title: title.into(), x, y, curves }))
}

fn exhibit(host: &Host, function: &str, exhibit: Exhibit) -> ScriptResult {
    host.require_test(function)?;
    host.room.exhibit(&mut host.result.borrow_mut(), exhibit).map_err(raise)
}
