//! Finding, compiling and selecting tests.

use std::fs;

use super::{run, with_script};
use crate::support::assert_mentions;

#[test]
fn no_frame_is_sent_before_every_script_is_sound() {
    for (script, named) in [
        ("test(\"a\", || {\n  let = 1;\n});", "z.rhai:2:7"),
        ("test(\"a\", || {\n  nowhere.enable();\n});", "z.rhai:2:3"),
        (
            "test(\"a\", || {\n  axis(0).mvoe_to(5);\n});",
            "z.rhai:2:11: there is no function `mvoe_to`",
        ),
        ("fn f() { if true { slep(1) } }", "there is no function `slep`"),
        ("\naxis(0).move_to(5);", "z.rhai:2: the ring can be used only in a test"),
        ("test(\"a\", || {}); test(\"a\", || {});", "two tests"),
        ("test(\"a\", #{ timout: 1 }, || {});", "timout"),
        ("import \"/etc/passwd\";", "z.rhai:1"),
        ("eval(\"1\");", "z.rhai:1"),
    ] {
        let folder = with_script("test(\"moves\", || axis(0).move_to(5));");
        let error =
            folder.write("z.rhai", script).failure("--sim --pcap p test run . --junit j", 2);
        assert_mentions(&error["message"], &[named]);
        assert!(!folder.path("p").exists());
        assert_mentions(fs::read_to_string(folder.path("j")).unwrap(), &["errors=\"1\"", "z.rhai"]);
    }
}

#[test]
fn functions_of_the_language_and_of_the_script_are_known() {
    let script = r#"fn twice(n) { 2 * n }
        test("it", || {
            let tools = #{ triple: |n| 3 * n };
            tools.half = |n| n / 2;
            let all = [twice(1), tools.triple(1), tools.half(8), (-5).abs(), Fn("twice").call(3)];
            assert(4 in all && 7 !in all && type_of(all) == "array" && (1..9).contains(2));
            assert_eq(all, [2, 3, 4, 5, 6]);
        });"#;
    run(script, "", 0);
    assert_mentions(run("slep(1);", "", 2), &["did you mean `sleep`?"]);
}

#[test]
fn a_run_with_no_tests_is_an_error() {
    assert_mentions(run("// none", "", 2), &["no tests"]);
    assert_mentions(run("test(\"a\", || {});", "--filter b", 2), &["no tests"]);
    assert_mentions(with_script("").failure("--sim test run missing.rhai", 2), &["missing.rhai"]);
}

#[test]
fn folders_run_in_the_order_of_names_filtered_and_repeated() {
    let folder = with_script("test(\"Keep t\", || {}); test(\"drop\", || fail(\"ran\"));");
    fs::create_dir(folder.path("a")).unwrap();
    folder.write("a/first.RHAI", "\u{FEFF}#!/usr/bin/env x\r\ntest(\"keep a\", || {});\r\n");
    folder.write(".hidden.rhai", "(").write("notes.txt", "(");
    let reply = folder.json("--sim test run . t.rhai --filter KEEP --repeat 2");
    let names: Vec<_> =
        reply["tests"].as_array().unwrap().iter().map(|test| &test["name"]).collect();
    assert_eq!(names, ["keep a (1 of 2)", "Keep t (1 of 2)", "keep a (2 of 2)", "Keep t (2 of 2)"]);
}

#[test]
fn parameters_keep_the_type_of_their_default() {
    let script = r#"let all = [param("n", 1), param("r", 1.0), param("on", false), param("s", "")];
        test("it", || assert_eq(all, [16, 2.0, true, "7=8"]));"#;
    run(script, "--set n=0x10 --set r=2 --set on=True --set s=7=8", 0);
    assert_mentions(run(script, "--set n=1.5", 2), &["whole number"]);
    assert_mentions(run(script, "--set onn=true", 2), &["no script has a parameter `onn`"]);
}

#[test]
fn a_report_that_cannot_or_must_not_be_written_is_refused_at_the_start() {
    let script = "test(\"it\", || {});";
    for flags in
        ["--junit t.rhai", "--junit a --report ./a", "--report no/r.html", "--trace no/t.csv"]
    {
        let folder = with_script(script);
        folder.failure(&format!("--sim --pcap p test run t.rhai {flags}"), 2);
        assert!(!folder.path("p").exists(), "{flags}");
        assert_eq!(fs::read_to_string(folder.path("t.rhai")).unwrap(), script);
    }
}
