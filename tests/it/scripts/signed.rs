//! What a customer gets: the report's head, the results file, comparisons and the positioning test.

use std::fs;

use serde_json::json;

use super::*;
use crate::support::assert_mentions;

const ISO: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/scripts/iso-230-2.rhai");

fn read(folder: &Workspace, name: &str) -> String {
    fs::read_to_string(folder.path(name)).unwrap()
}

#[test]
fn a_report_says_what_was_tested_and_all_text_stays_text() {
    let folder = with_script(
        r#"title("Acceptance <i>"); test("it", || { measure("<u>", "<s>");
            note("<b>note"); table("<t>", ["<c>", "n"], [["<d>", 1.5], ["e", 20]]);
            plot("<p1>", [0, 1], #{ "<a1>": [1, 2], b: [2, 1] }, #{ x: "<x>", y: "<y>" }); });"#,
    );
    folder
        .run("--sim test run t.rhai --serial <7> --operator <o> --report r.html --results r.json")
        .exits(0);
    let page = read(&folder, "r.html");
    for tag in ["i", "u", "s", "t", "c", "d", "p1", "a1", "x", "y", "7", "o"] {
        assert!(
            page.contains(&format!("&lt;{tag}&gt;")) && !page.contains(&format!("<{tag}>")),
            "{tag}"
        );
    }
    let (head, rest) = page.split_once("<h2>").unwrap();
    assert_mentions(
        head,
        &["Serial number", "Operator", "UTC", ">1.09<", "encoder_resolution = 4096"],
    );
    assert_mentions(rest, &["&lt;b&gt;note", ">20.0<", "Accepted by"]);
    let results: Value = serde_json::from_str(&read(&folder, "r.json")).unwrap();
    let facts = ["version", "passed", "serial", "title", "firmware"].map(|key| &results[key]);
    assert_eq!(json!(facts), json!([1, true, "<7>", "Acceptance <i>", [[0, "1.09"]]]));
    assert_eq!(
        results["tests"][0]["exhibits"][2]["plot"]["curves"][1]["points"],
        json!([[0.0, 2.0], [1.0, 1.0]])
    );

    folder.write("t.rhai", "test(").run("--sim test run t.rhai --results r.json").exits(2);
    assert_mentions(read(&folder, "r.json"), &["\"passed\": false", "t.rhai:1"]);
}

#[test]
fn tables_and_plots_refuse_what_they_cannot_show() {
    for (body, words) in [
        (r#"table("t", ["a", "b"], [[1]])"#, "array of 2 cells"),
        (r#"plot("p", [1, 2], [1])"#, "2 x, and 1 y"),
        (r#"plot("p", [], [])"#, "needs a point"),
        (r#"plot("p", [1, 2], [1e300, 0])"#, "1e15"),
        (r#"iso_230_2([0], [[1]], [[1]])"#, "two or more deviations"),
        (r#"mean([])"#, "no statistics"),
        (r#"let n = []; n.pad(600000, 1); plot("p", n, n); plot("q", n, n)"#, "a million points"),
        (
            r#"op("axis.tune", #{ axis: 0, method: "stall", travel: 51200, output: "t.rhai" })"#,
            "writes no file",
        ),
    ] {
        assert_mentions(&one_test(body, 1)["problems"][0]["message"], &[words]);
    }
    let flat = r#"test("it", || { plot("p", [1e14, 1e14], [0, 1e-300]); plot("q", [5], [-7]); });"#;
    let folder = with_script(flat);
    folder.run("--sim test run t.rhai --report r.html").exits(0);
    assert_eq!(read(&folder, "r.html").matches("<svg").count(), 2);
}

#[test]
fn a_comparison_finds_the_trend_the_outlier_and_the_other_firmware() {
    let folder = with_script(
        r#"let n = param("n", 0); test("it", || {
            measure("drifts", 10 + 2 * n + n % 2 * 0.5, #{ unit: "um", max: 21 });
            measure("jumps", [5.0, 5.2, 4.9, 9.0, 5.1, 4.8, 5.0][n]);
            measure("steady", [5.0, 5.2, 4.9, 5.3, 5.1, 4.8, 5.0][n]); });"#,
    );
    for n in 0..7 {
        let line = format!(
            "--sim test run t.rhai --set n={n} --serial sn{n} --results {n}.json --repeat 2"
        );
        folder.run(&line).exits(i32::from(n == 6));
        let mut results: Value =
            serde_json::from_str(&read(&folder, &format!("{n}.json"))).unwrap();
        (results["started"], results["firmware"][0][1]) =
            (n.into(), if n == 2 { "1.07" } else { "1.09" }.into());
        folder.write(&format!("{n}.json"), format!("\u{FEFF}{results}"));
    }
    let line = "test compare 6.json 0.json 1.json 2.json 3.json 4.json 5.json";
    let compared = folder.json(&format!("{line} -o c.html"));
    let seen = compared["rows"].as_array().unwrap().iter();
    let seen = seen.map(|row| json!([row["name"], row["trend"], row["outliers"], row["outside"]]));
    let expected = json!([
        ["outcome", null, [6], [6]],
        ["drifts", 2.0, [], [6]],
        ["jumps", null, [3], []],
        ["steady", null, [], []],
        ["0 TMCM-3213", null, [2], []],
    ]);
    assert_eq!(Value::from_iter(seen), expected);
    assert_mentions(
        folder.run(line).exits(0).stdout,
        &["sn6", "rises by 2 um a run", "outlier: sn3"],
    );
    assert_mentions(read(&folder, "c.html"), &["<mark>9</mark>", "<svg"]);

    folder.write("new.json", "{\"version\": 2}");
    for (files, words) in [
        ("0.json t.rhai", "t.rhai does not hold the results"),
        ("new.json", "version 2"),
        ("0.json 1.json -o 1.json", "not written"),
    ] {
        assert_mentions(folder.failure(&format!("test compare {files}"), 2), &[words]);
    }
}

#[test]
fn the_positioning_figures_agree_with_a_worked_example() {
    // Each side's five deviations have this mean and this standard deviation. The reversals are
    // -2, 7 and 1. The second target has R = 2×2 + 2×1 + 7, and A is (8 + 2×2) - (-4 - 2×3).
    one_test(
        r#"let five = |mean, s| [mean - s, mean + s, mean, mean + s, mean - s];
        let up = [five.call(0, 1), five.call(8, 2), five.call(-3, 1)];
        let down = [five.call(2, 1), five.call(1, 1), five.call(-4, 3)];
        assert_eq(iso_230_2([0, 50, 100], up, down), #{
            accuracy: 22.0, accuracy_up: 17.0, accuracy_down: 14.0,
            systematic: 12.0, systematic_up: 11.0, systematic_down: 6.0,
            repeatability: 13.0, repeatability_up: 8.0, repeatability_down: 12.0,
            mean_deviation: 8.0, reversal: 7.0, mean_reversal: 2.0 });"#,
        0,
    );
}

/// The shipped test on a screw of 5.12 mm, on which the bench's unit is 0.1 um.
fn positioning(mechanics: &str, flags: &str) -> (Value, Workspace) {
    let folder = Workspace::new();
    let keys =
        "travel_per_rev = '5.12mm'\nspeed = '50mm/s'\nacceleration = '2000mm/s2'\ncurrent = 200";
    let answers = (0..20).map(|at| format!("{}\n", [7.0, 9.0, 9.004, 7.002][at % 4]));
    folder
        .write("machine.toml", format!("[axis.0]\n{keys}\nlimit_switches = 'none'\nencoder_resolution = 51200"))
        .write("a.txt", String::from_iter(answers))
        .write("b.toml", format!("version = 1\n[[device]]\nkind = 'tmcm3213'\n[[device.drive.axis]]\nencoder_counts = 51200\n{mechanics}"));
    let line = format!("--sim=b.toml test run {ISO} --set dwell=5ms --report r.html {flags}");
    (folder.json(&line)["tests"][0].take(), folder)
}

/// A cell of the table whose title starts so.
fn cell(test: &Value, title: &str, row: usize, column: usize) -> f64 {
    let is_it = |it: &&Value| it["table"]["title"].as_str().is_some_and(|it| it.starts_with(title));
    let table = test["exhibits"].as_array().unwrap().iter().find(is_it).unwrap();
    table["table"]["rows"][row][column].as_f64().unwrap()
}

#[test]
fn the_positioning_test_finds_the_benchs_backlash_scatter_and_pitch_error() {
    let screw = "backlash = 150\npitch_error = 0.002\nposition_scatter = 10";
    let flags = "--set length=20mm --set runs=30";
    let (test, folder) = positioning(screw, flags);
    let near = |value: f64, expected: f64| {
        assert!((value / expected - 1.0).abs() < 0.1, "{value} is not {expected}")
    };
    let of_target = |row, column| cell(&test, "Deviations at", row, column);
    near(cell(&test, "Figures", 5, 3), -15.0);
    near(cell(&test, "Figures", 3, 3), 2.0 * (of_target(4, 0) - of_target(0, 0)));
    near((0..10).map(|at| of_target(at / 2, 3 + at % 2)).sum::<f64>() / 10.0, 1.0);
    near(test["measurements"][2]["mean"].as_f64().unwrap(), 15.0 + 4.0);
    assert_mentions(
        read(&folder, "r.html"),
        &["motor&apos;s encoder", "Positioning deviations", "± 2s ↓"],
    );

    // An encoder on the motor sees none of it, and the report says so.
    let hidden = format!("{screw}\nencoder_on_motor = true");
    let (test, folder) = positioning(&hidden, "");
    assert_eq!(cell(&test, "Figures", 0, 3), 0.0);
    assert_mentions(read(&folder, "r.html"), &["sees neither backlash"]);
    near(cell(&positioning(&hidden, "--set source=bench").0, "Figures", 5, 3), -15.0);
}

#[test]
fn the_positioning_test_takes_an_outside_instruments_readings() {
    let (test, folder) = positioning("", "--set source=gauge --set targets=2 --answers a.txt");
    assert_eq!(test["measurements"][0]["readings"], json!(["an outside instrument: a dial gauge"]));
    assert_eq!((cell(&test, "Figures", 4, 3), cell(&test, "Figures", 5, 3)), (4.0, -3.0));
    assert_mentions(read(&folder, "r.html"), &["outside instrument: a dial gauge", ">9.004<"]);
}
