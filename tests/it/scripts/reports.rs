//! JUnit XML, the trace and the HTML page.

use std::{collections::HashMap, fs};

use quick_xml::{Reader, events::Event};

use super::with_script;
use crate::support::{Workspace, assert_mentions};

type Row = HashMap<String, String>;

fn trace(folder: &Workspace, axis: &str) -> Vec<Row> {
    let mut reader = csv::Reader::from_path(folder.path("t.csv")).unwrap();
    let rows = reader.deserialize::<Row>().map(Result::unwrap);
    rows.filter(|row| row["axis"] == axis && !row["test"].is_empty()).collect()
}

#[test]
fn the_trace_has_every_cycle_with_steps_and_encoder_apart() {
    let folder = with_script(
        "let x = axis(0); test(\"it\", || { x.move_to(51200); x.block(); x.move_by(6400); });",
    );
    folder.run("--sim test run t.rhai --trace t.csv").exits(0);
    let rows = trace(&folder, "x");
    let column =
        |name: &str| rows.iter().map(|row| row[name].parse().unwrap_or(0.0)).collect::<Vec<f64>>();
    assert!(column("time").windows(2).all(|two| (two[1] - two[0] - 0.001).abs() < 2e-5));
    let fastest = column("velocity").into_iter().fold(0.0, f64::max);
    assert!((fastest - 51_200.0).abs() < 200.0, "{fastest}");
    let last = ["target", "demand", "position", "encoder", "following_error"]
        .map(|name| &*rows[rows.len() - 1][name]);
    assert_eq!(last, ["57600", "57600", "57600", "51200", "6400"]);
}

#[test]
fn a_step_count_is_never_traced_as_an_encoder_value() {
    let folder = with_script("test(\"it\", || axis(0).move_to(3000));");
    folder.write("machine.toml", "version = 1\n[axis.0]\nspeed = 50000\nacceleration = 500000");
    folder.run("--sim test run t.rhai --trace t.csv").exits(0);
    let rows = trace(&folder, "0");
    assert!(rows.iter().all(|row| row["encoder"].is_empty() && row["following_error"].is_empty()));
    assert_eq!(rows[rows.len() - 1]["position"], "3000");
}

#[test]
fn step_counters_are_polled_where_the_module_keeps_its_mapping() {
    let folder =
        with_script("test(\"it\", || { axis(0).enable(); axis(0).move_to(3000); sleep(0.1) });");
    folder.write("machine.toml", include_str!("../../../src/sim/benches/tmcm3213.machine.toml"));
    let bench = include_str!("../../../src/sim/benches/tmcm3213.toml");
    folder.write("b.toml", bench.replacen("kind =", "quirks.fixed_mapping = true\nkind =", 1));
    folder.run("--sim=b.toml test run t.rhai --trace t.csv").exits(0);
    let rows = trace(&folder, "x");
    assert!(rows.iter().any(|row| row["demand"].is_empty() && !row["velocity"].is_empty()));
    assert!(rows.iter().any(|row| row["demand"] == "3000" && row["encoder"] == "3000"));
}

#[test]
fn a_servo_is_traced_too() {
    let folder = with_script(
        "test(\"it\", || axis(0).move_to(900, #{ speed: 4000, acceleration: 40000 }));",
    );
    folder.write("b.toml", "version = 1\n[[device]]\nkind = \"servo\"");
    folder.run("--sim=b.toml test run t.rhai --trace t.csv").exits(0);
    let rows = trace(&folder, "0");
    assert!(rows.iter().any(|row| row["velocity"] == "4000" && !row["demand"].is_empty()));
    assert_eq!(rows[rows.len() - 1]["encoder"], "900");
}

#[test]
fn users_text_stays_text() {
    let folder = with_script(
        r#"let odd = "=1+<script>\"a\",&amp;]]>\x1b[31m\x00\uFFFF\n</pre>";
        let given = param(odd, odd);
        test(odd, || { axis(0).move_by(99); print(odd); measure(odd, 1, #{ unit: odd }); fail(odd); });
        test("skipped", || skip(odd));
        test("thrown", || { throw odd; });"#,
    );
    let run =
        folder.run("--sim test run t.rhai --junit j.xml --report r.html --trace t.csv").exits(1);
    let [xml, html] =
        ["j.xml", "r.html"].map(|name| fs::read_to_string(folder.path(name)).unwrap());
    assert!([&run.stdout, &xml, &html].iter().all(|text| !text.contains(['\x1b', '\0'])));

    let (mut reader, mut elements) = (Reader::from_str(&xml), Vec::new());
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) | Event::Empty(tag) => elements.push(format!("{:?}", tag.name())),
            Event::Eof => break,
            _ => {}
        }
    }
    let count = |name: &str| elements.iter().filter(|element| element.contains(name)).count();
    assert_eq!(["testcase", "failure", "skipped", "error", "script"].map(count), [3, 1, 1, 1, 0]);
    assert!(!xml.contains('\u{FFFF}') && !html.contains("<script"));
    assert_eq!(html.matches("<pre").count(), html.matches("</pre>").count());
    assert!(trace(&folder, "x")[0]["test"].starts_with("'=1+<script>\"a\",&amp;"));
}

#[test]
fn the_page_stands_alone_and_shows_ring_plots_limits_emergencies_and_cycle() {
    let folder = with_script(
        r#"test("it", || {
            axis(1).move_by(3000);
            axis(1).driver_fault("temperature_warning");
            measure("gap", 2.5, #{ min: 1, max: 3, unit: "mm" });
        });"#,
    );
    folder.run("--sim test run t.rhai --report r.html").exits(0);
    let page = fs::read_to_string(folder.path("r.html")).unwrap();
    assert_mentions(
        &page,
        &["TMCM-3213", "0x00000286", "1 to 3 mm", "0x4310", "Worst lateness", ">y</span>"],
    );
    assert_eq!(page.matches("<svg").count(), 3);
    assert!(!page.contains("src=") && !page.contains("<link") && !page.contains(">x</span>"));
}
