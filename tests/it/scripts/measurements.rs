//! Readings, units, statistics, helper files and questions.

use std::fs;

use serde_json::json;

use super::*;
use crate::support::assert_mentions;

/// Runs `body` as a test on a screw of 5 mm.
fn on_a_screw(body: &str, code: i32) -> Value {
    let folder = with_script(&format!("let x = axis(0); test(\"it\", || {{ {body} }});"));
    let keys = "travel_per_rev = '5mm'\nspeed = '20mm/s'\nacceleration = '200mm/s2'\ncurrent = 100";
    folder.write("machine.toml", format!("[axis.0]\n{keys}\nencoder_resolution = 4096"));
    folder.run("--sim --json test run t.rhai").exits(code).json()["tests"][0].take()
}

#[test]
fn a_measurement_keeps_every_reading_and_may_be_text() {
    let test = one_test(
        r#"for i in [3, 1.5, 9] { measure("n", i); sleep(1); }
        measure("version", "1.09", #{ equals: "1.09" });
        measure("ok", false, #{ equals: true });
        assert_eq(stats(readings("n")), #{ count: 3, mean: 4.5, median: 3.0, min: 1.5, max: 9.0,
            range: 7.5, std_dev: sqrt(15.75) });
        assert_eq(fit([0, 1, 2], [1, 4, 5]).slope, 2);
        assert_eq([mean([1, 2]), std_dev([1, 3, 5])], [1.5, 2.0]);"#,
        1,
    );
    let [numbers, version, ok] = &test["measurements"].as_array().unwrap()[..] else {
        panic!("{test}")
    };
    assert_eq!(numbers["readings"], json!([3.0, 1.5, 9.0]));
    assert!((numbers["times"][2].as_f64().unwrap() - 2.0).abs() < 0.01);
    assert_eq!(
        (&version["readings"], &version["outside"], &ok["outside"]),
        (&json!(["1.09"]), &json!(0), &json!(1))
    );
    assert_eq!(test["problems"].as_array().unwrap().len(), 1, "{test}");
}

#[test]
fn limits_take_units() {
    for (call, unit, value, max) in [
        (r#"0.012, #{ unit: "mm", max: "20um" }"#, "mm", 0.012, 0.02),
        (r#""0.3mm", #{ unit: "um", max: 300 }"#, "um", 300.0, 300.0),
        (r#"128, #{ axis: x, max: "20um" }"#, "um", 12.5, 20.0),
        (r#"128, #{ axis: x, unit: "counts", max: "0.1mm" }"#, "counts", 128.0, 1024.0),
        (r#"51200, #{ axis: x, max: "90rpm" }"#, "rpm", 60.0, 90.0),
        (r#"23.9, #{ min: "23 V", max: "25 V" }"#, "V", 23.9, 25.0),
        (r#""450mV", #{ max: "0.5V" }"#, "mV", 450.0, 500.0),
    ] {
        let it = &on_a_screw(&format!("measure(\"m\", {call});"), 0)["measurements"][0];
        let is_near =
            |key: &str, expected: f64| (it[key].as_f64().unwrap() / expected - 1.0).abs() < 1e-9;
        assert!(
            it["unit"] == unit && is_near("mean", value) && is_near("max", max),
            "{call}: {it}"
        );
    }
    for (call, words) in [
        (r#"x.encoder(), #{ max: "20um" }"#, "its value has none"),
        (r#"1, #{ unit: "mm", max: "2deg" }"#, "not in \\\"deg\\\""),
        (r#"1, #{ axis: x, max: "2V" }"#, "no counts for"),
        (r#""high", #{ max: 3 }"#, "not one number"),
    ] {
        assert_mentions(&on_a_screw(&format!("measure(\"m\", {call});"), 1)["problems"], &[words]);
    }
}

#[test]
fn assert_at_goes_by_the_encoder_and_speaks_in_units() {
    let test = on_a_screw(
        r#"x.enable(); x.move_to("12.5mm"); x.assert_at("12.5mm", "2um"); x.assert_at(128000, 0);
        x.slip(-1024); sleep(0.01); x.assert_at("12.5mm", "0.05mm");"#,
        1,
    );
    let problem = &test["problems"][0];
    assert_eq!((&problem["line"], &problem["expected"]), (&json!(2), &json!("12.5mm ± 0.05mm")));
    assert_mentions(&problem["actual"], &["12.", "mm"]);
    let actual: f64 = problem["actual"].as_str().unwrap().trim_end_matches("mm").parse().unwrap();
    assert!((actual - 12.4).abs() < 0.001, "{problem}");
}

#[test]
fn helpers_come_from_the_scripts_folder_and_errors_name_them() {
    let folder = Workspace::new();
    fs::create_dir_all(folder.path("rig/lib")).unwrap();
    folder
        .write("secret.rhai", "fn f() { 1 }")
        .write("rig/lib/sums.rhai", "fn twice(n) { 2 * n }")
        .write(
            "rig/lib/moves.rhai",
            "import \"sums\" as sums; export const STEP = 64;
            fn nudge(x, n) { x.move_by(sums::twice(n)); x.position() }
            fn check() {\n assert(false); }\n fn crash() {\n 1 / (now() * 0).to_int() }",
        );
    std::os::unix::fs::symlink("../secret.rhai", folder.path("rig/link.rhai")).unwrap();
    let run = |script: &str, code| {
        folder
            .write("rig/t.rhai", script)
            .run("--sim --json test run rig/t.rhai")
            .exits(code)
            .json()
    };
    let reply = run(
        r#"import "lib/moves" as m;
        test("a", || assert_eq(m::nudge(axis(0), m::STEP), 128));
        test("b", || m::check());
        test("c", || m::crash());
        test("d", || { import "lib/sums" as s; s::twice(1) });"#,
        1,
    );
    assert_eq!(outcomes(&reply), ["passed", "failed", "error", "error"]);
    for (test, line) in [(1, 4), (2, 6)] {
        let problem = &reply["tests"][test]["problems"][0];
        assert_eq!(
            (&problem["file"], &problem["line"]),
            (&json!("rig/lib/moves.rhai"), &json!(line))
        );
    }
    assert_mentions(&reply["tests"][3]["problems"], &["top level"]);
    let outside = folder.path("secret").display().to_string();
    for (name, words) in [
        ("../secret", "in the script's folder"),
        (&outside, "in the script's folder"),
        ("link", "in the script's folder"),
        ("t", "import itself"),
        ("none", "rig/none.rhai"),
        ("lib/sums", "did you mean `twice`"),
    ] {
        let script = format!("import \"{name}\" as h; test(\"a\", || h::twise(1));");
        assert_mentions(run(&script, 2), &["rig/t.rhai:1", words]);
    }
    folder.write("rig/lib/late.rhai", "import \"sums\" as sums;\nfn late() { sums::twise(1) }");
    let refusal = run("import \"lib/late\" as h; test(\"a\", || h::late());", 2);
    assert_mentions(refusal, &["rig/lib/late.rhai:2", "did you mean `twice`"]);
}

const ASKING: &str = r#"test("gauge", || {
    measure("gauge", ask("Dial gauge?", #{ unit: "mm" }), #{ unit: "mm" });
    measure("gauge", ask("Again?", #{ unit: "mm" }), #{ unit: "mm" });
    measure("lamp", ask("Lamp?", #{ text: true })); });"#;

fn readings(reply: &Value) -> Value {
    let all = &reply["tests"][0]["measurements"];
    json!([all[0]["readings"], all[1]["readings"]])
}

#[test]
fn answers_come_from_a_file_however_it_was_saved() {
    let folder = with_script(ASKING);
    let run = |text: &str| {
        folder.write("a.txt", text).run("--sim --json test run t.rhai --answers a.txt")
    };
    for text in [
        "0.015\n-0.02\ngrün\n",
        "\u{FEFF}version = 1\r\n# gauge\r\n\"0,015\"\r\n\r\n -20 µm \r\ngrün",
    ] {
        assert_eq!(readings(&run(text).exits(0).json()), json!([[0.015, -0.02], ["grün"]]));
    }
    assert_mentions(run("1\n2\nred\n4\n").exits(0).stderr, &["a.txt:4: 1 answers"]);
    for (text, code, words) in [
        ("1\n1,234\nred", 1, "a.txt:2: cannot take the answer \\\"1,234\\\": its comma"),
        ("1\n2 V\nred", 1, "does not convert to mm"),
        ("1\n", 1, "no answer left for: Again? [mm]"),
        ("version = 2\n1", 2, "version 2"),
    ] {
        assert_mentions(run(text).exits(code).stdout, &[words]);
    }
}

#[test]
fn an_operator_is_asked_again_after_a_slip_and_ctrl_c_ends_the_wait() {
    let folder = with_script(ASKING);
    let mut run = folder.spawn("--sim --json test run t.rhai");
    run.type_in("o.5\n0.5\n1\ngreen\n");
    let run = run.end().exits(0);
    assert_mentions(&run.stderr, &["Dial gauge? [mm]", "cannot take the answer \"o.5\""]);
    assert_eq!(readings(&run.json()), json!([[0.5, 1.0], ["green"]]));
    assert_eq!(run.json()["tests"][0]["answers"][2], json!(["Lamp?", "green"]));
    assert_mentions(
        folder.run("--sim test run t.rhai").exits(1).stdout,
        &["nobody is there", "--answers"],
    );

    let mut run = folder
        .write("t.rhai", "test(\"it\", || { print(1); ask(\"?\"); });")
        .spawn("--sim test run t.rhai");
    run.line();
    assert_mentions(
        run.end_by(nix::sys::signal::Signal::SIGINT).exits(130).stdout,
        &["interrupted"],
    );
}
